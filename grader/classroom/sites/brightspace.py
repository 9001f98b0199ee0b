"""Brightspace.

Its download: `ID-ID - Name - Oct 5, 2026 1130 PM`, as a folder or as the start of a file's name.
Its gradebook: `OrgDefinedId` or `Username`, and columns headed `Title Points Grade <Numeric MaxPoints:20>`.
"""

import re
from collections.abc import Sequence
from dataclasses import replace
from datetime import datetime

from grader.classroom.hand_ins import HandIn
from grader.classroom.people import Identifier, identifier
from grader.classroom.sites.entries import Entry, grouped, with_latest
from grader.classroom.sites.site import Column, Known, Site
from grader.classroom.tables import Table, heading
from grader.errors import Fault
from grader.intake.archives.unpacking import Source

_NAME = re.compile(
    r"(?P<first>\d+)-(?P<second>\d+) - (?P<name>.+?) ?- (?![\w.]+(?: - |$))"  # a number alone is the student's
    r"(?P<time>(?:(?!- ).)*\d{4}(?:(?! - ).)*)(?: - (?P<own>.+))?"
)
_TIME = re.compile(
    r"(?:(?P<month>[a-z]{3})[a-z.]* (?P<day>\d\d?)|(?P<day_first>\d\d?) (?P<month_second>[a-z]{3})[a-z.]*),? "
    r"(?P<year>\d{4}),? (?P<hour>\d\d?)[_:.]?(?P<minute>\d\d) ?(?P<half>[ap])?"
)
# Not strptime, whose month names follow the locale of the machine that marks.
_MONTHS = ("jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec")

_COLUMN = re.compile(
    r"(?P<title>.+?) (?P<holds>Points Grade|Grade Symbol|Scheme Symbol|Text Grade)"
    r"(?:\s*<(?P<type>\w*)(?:.*?MaxPoints:\s*(?P<maximum>[\d.,]+))?.*>)?",
    re.IGNORECASE,
)


def claim(sources: Sequence[Source], known: Known) -> tuple[list[HandIn], list[Source]]:
    groups, rest = grouped(sources, _NAME, "first", "second")
    # One number is the assignment's. The other only tells namesakes apart in the reports: no export has it.
    own = 1 if len({key[0] for key in groups}) < len({key[1] for key in groups}) else 0
    if groups:
        rest = [source for source in rest if source.node.name != "index.html"]
    return [_hand_in(key[own], entries) for key, entries in groups.items()], rest


def _hand_in(id: str, entries: Sequence[Entry]) -> HandIn:
    """The student's number, or their group, may stand before the name."""
    names = sorted({found["name"] for found, _ in entries})
    *before, name = names[0].split(" - ")
    if numbered := re.fullmatch(r"(\S*\d{4}\S*) (.+)", name):
        before, name = [*before, numbered[1]], numbered[2]
    labels = [identifier("label", text) for text in before if re.fullmatch(r"\S*\d\S*", text)]
    hand_in = HandIn(
        f"{name}_{id}",
        name=name,
        site="brightspace",
        ids=(*labels, Identifier("brightspace", id)),
        group="".join(before[:1]),
        former_ids=tuple(f"{other}_{id}" for other in (*names, *before[:1])),
    )
    attempts = [(time, source) for found, source in entries if (time := _time(found["time"]))]
    if len(attempts) == len(entries):
        return with_latest(hand_in, attempts)
    if len({found["time"] for found, _ in entries}) == 1:
        return replace(hand_in, sources=tuple(source for _, source in entries))
    cause = "one of several attempts whose dates cannot be put in order; keep only the last"
    return replace(hand_in, faults=tuple(Fault(source.path, None, cause) for _, source in entries))


def _time(text: str) -> datetime | None:
    found = _TIME.match(text.lower())
    if not found:
        return None
    hour = int(found["hour"])
    if found["half"]:
        hour = hour % 12 + 12 * (found["half"] == "p")
    try:
        month = _MONTHS.index(found["month"] or found["month_second"]) + 1
        return datetime(int(found["year"]), month, int(found["day"] or found["day_first"]), hour, int(found["minute"]))
    except ValueError:
        return None


def _are_headings(cells: Sequence[str]) -> bool:
    return not {"orgdefinedid", "username"}.isdisjoint(map(heading, cells)) and any(map(_COLUMN.fullmatch, cells))


def _columns(table: Table) -> list[Column]:
    found = ((position, _COLUMN.fullmatch(cell)) for position, cell in enumerate(table.headings.cells))
    columns = [Column(at, match["title"], match["maximum"] or "", scale=_scale(match)) for at, match in found if match]
    pointed = {column.title for column in columns if not column.scale}
    return [column for column in columns if not column.scale or column.title not in pointed]


def _scale(column: re.Match[str]) -> str:
    if (column["type"] or "").lower() in ("passfail", "selectbox"):
        return f"a {column['type']} scale"
    return "" if column["holds"].lower() == "points grade" else "symbols or text"


SITE = Site("Brightspace", _are_headings, _columns)
