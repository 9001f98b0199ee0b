"""Canvas.

Its download: flat files named `name[_LATE]_USER_ATTACHMENT_original.ext`, or `name_USER_text.html`.
Its gradebook: a column `Title (id)` for each assignment, and a row of `Points Possible`.
"""

import re
from collections.abc import Sequence
from typing import NamedTuple

from grader.classroom.hand_ins import FeedbackSlot, HandIn
from grader.classroom.people import Identifier, is_named
from grader.classroom.roster import is_canvas
from grader.classroom.sites.site import Column, Known, Site
from grader.classroom.tables import Table, heading
from grader.intake import kinds
from grader.intake.archives.unpacking import Source

_IDS = re.compile(r"(?=_([1-9]\d*)_(?:([1-9]\d*)_(.+)|(?:text|link)\.html)$)")
_ANONYMOUS = re.compile(r"((?:LATE_)?anon)_([A-Za-z0-9]+)_(?:(\d+)_(.+)|(?:text|link)\.html)")
_COURSE = re.compile(r"[A-Z]{2,5}\d*|(?i:hw|homework|assignment|pset|lab|math)[\d_]*")
_DATE = re.compile(r"20\d\d_\d\d?|\d\d?_20\d\d|20\d\d[01]\d[0-3]\d_\d{4}(?:\d\d)?")
_ENDS_IN_A_YEAR = re.compile(r"_20\d\d(?:_\d\d)?$")

_ASSIGNMENT = re.compile(r"(.+?)\s*\(\d+\)")
_TOTAL = re.compile(r"(?:current|final|override) (?:score|points|grade|status)$", re.IGNORECASE)
_ABOUT_THE_STUDENT = (
    *("student", "lastname", "firstname", "id", "sisuserid", "sisloginid", "integrationid", "rootaccount"),
    *("section", "notes"),
)


class _Reading(NamedTuple):
    before: str
    user: str
    attachment: str
    own: str

    @property
    def name(self) -> str:
        return re.sub(r"^LATE_|_(?:LATE|late)$", "", self.before)


class _File(NamedTuple):
    source: Source
    reading: _Reading
    readings: list[_Reading]  # a student's own name, or their file's, may hold numbers too
    is_sure: bool


def claim(sources: Sequence[Source], known: Known) -> tuple[list[HandIn], list[Source]]:
    users = {number: person for person in known.people for number in person.of_kind("canvas")}
    students: dict[tuple[str, str], list[_File]] = {}
    rest = []
    for source in sources:
        if readings := _readings(source):
            # Canvas takes the first two numbers. A later pair is right only if the export has that user by that name.
            named = [each for each in readings if each.user in users and is_named(users[each.user], each.name)]
            is_sure = bool(named) or not any(each.user in users for each in readings[1:2])
            reading = (named or readings)[0]
            students.setdefault((reading.name, reading.user), []).append(_File(source, reading, readings, is_sure))
        else:
            rest.append(source)
    hand_ins = []
    for (name, _), files in students.items():
        attachments = [file.reading.attachment for file in files if file.reading.attachment]
        # No two files share an attachment's id, so `hw_3_1_s01.md` and `hw_3_1_s02.md` are not Canvas's.
        # Nor are `MATH_340_1001_s01.md` and `MATH_340_1002_s02.md`, which only a course's name begins.
        if len(set(attachments)) < len(attachments) or (len(files) > 1 and _COURSE.fullmatch(name)):
            rest += [file.source for file in files]
        else:
            hand_ins.append(_hand_in(files))
    return hand_ins, rest


def is_certain(hand_in: HandIn) -> bool:
    """A student may well call their own files `q_1_1_a.md` and `q_2_1_a.md`."""
    return any(len(slot.prefix.rpartition("_")[2]) > 2 for slot in hand_in.slots) or not hand_in.sources[0].given


def _readings(source: Source) -> list[_Reading]:
    name = kinds.printable(source.node.name)
    if source.node.is_folder or "_" not in name:
        return []
    if found := _ANONYMOUS.fullmatch(name):
        return [_Reading(*found.groups(""))]
    readings = [_Reading(name[: found.start()], *found.groups("")) for found in _IDS.finditer(name)]
    if readings and _DATE.fullmatch(f"{readings[0].user}_{readings[0].attachment}"):
        return []
    return [reading for reading in readings if not _ENDS_IN_A_YEAR.search(reading.before)]


def _hand_in(files: Sequence[_File]) -> HandIn:
    readings = [file.reading for file in files]
    name, user = readings[0].name, readings[0].user
    # Typed text has no attachment. Canvas would give feedback with a number in the name to another user.
    returnable = [file.reading for file in files if file.reading.attachment and file.reading is file.readings[0]]
    is_identified = name != "anon" and any(file.is_sure for file in files)
    return HandIn(
        id=f"{name}_{user}",
        name="" if name == "anon" else name,
        late=any(reading.before != name for reading in readings),
        site="canvas",
        ids=(Identifier("canvas", user),) if is_identified else (),
        former_ids=tuple(f"{each.name}_{each.user}" for file in files for each in file.readings),
        slots=tuple(FeedbackSlot(f"{each.before}_{user}_{each.attachment}", each.own) for each in returnable),
        sources=tuple(file.source._replace(given=(file.reading.own,) if file.reading.own else ()) for file in files),
    )


def _columns(table: Table) -> list[Column]:
    # Above the students, and with no ID: a row of posting policies, perhaps, and then the maxima.
    above = [row for row in table.rows[:3] if not row.cell(table.column("id"))]
    cells = [(at, cell) for at, cell in enumerate(table.headings.cells) if heading(cell) not in _ABOUT_THE_STUDENT]
    found = [(position, match[1]) for position, cell in cells if (match := _ASSIGNMENT.fullmatch(cell))]
    # A column that was added by hand has no id yet. Canvas's own totals are marked read only.
    found += [(at, cell) for at, cell in cells if cell and not _ASSIGNMENT.fullmatch(cell) and not _TOTAL.search(cell)]
    return [Column(position, title, above[-1].cell(position) if above else "") for position, title in found]


SITE = Site("Canvas", is_canvas, _columns, feedback_name="{}_feedback.{}".format)
