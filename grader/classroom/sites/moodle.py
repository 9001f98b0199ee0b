"""Moodle.

Its download: `Name_PARTICIPANT_assignsubmission_file`, as a folder or as the start of a file's name.
In a team assignment the name and the number are the group's.
Its gradebook: one assignment's grading worksheet, whose headings are in the language of whoever downloads it.
"""

import re
from collections.abc import Sequence

from grader.classroom.hand_ins import FeedbackSlot, HandIn
from grader.classroom.people import Identifier, Person
from grader.classroom.roster import people_of
from grader.classroom.sites.entries import Entry, grouped
from grader.classroom.sites.site import Column, Known, Site
from grader.classroom.tables import Row, Table, heading, number
from grader.intake.archives.unpacking import Source

_NAME = re.compile(r"(?P<prefix>(?P<name>.*?)_(?P<id>\d+)_assignsubmission_(?P<kind>[a-z]+)_?)(?P<own>.*)")

# The heading of the first column, in English, German, French, Spanish and Portuguese, Italian and Dutch.
_IDENTIFIERS = ("identifier", "id", "identifiant", "identificador", "identificativo", "identificatie")
_PARTICIPANT = re.compile(r"\D{5,}(\d+)")
_ANONYMOUS = re.compile(r"particip\w+|partecipante|teilnehmer\S*|deelnemer", re.IGNORECASE)
_FEWEST = 6  # columns of a worksheet


def claim(sources: Sequence[Source], known: Known) -> tuple[list[HandIn], list[Source]]:
    groups, rest = grouped(sources, _NAME, "name", "id")
    return [_hand_in(name, id, entries) for (name, id), entries in groups.items()], rest


def _hand_in(name: str, id: str, entries: Sequence[Entry]) -> HandIn:
    first = min((found for found, _ in entries), key=lambda found: found["kind"] != "file")
    return HandIn(
        id=f"{name}_{id}",
        name="" if _ANONYMOUS.fullmatch(name) else name,
        site="moodle",
        ids=(Identifier("moodle", id),),
        slots=(FeedbackSlot(first["prefix"]),),
        sources=tuple(source for _, source in entries),
    )


def _are_headings(cells: Sequence[str]) -> bool:
    headings = list(map(heading, cells))
    return {"identifier", "grade"} <= set(headings) or (headings[0] in _IDENTIFIERS and len(cells) >= _FEWEST)


def _columns(table: Table) -> list[Column]:
    titles, rows = table.headings.cells, list(_people(table))
    if not rows:
        return []
    if (grade := table.column("grade")) is not None:
        maximum, scale = (rows[0].cell(table.column(name)) for name in ("maximumgrade", "scale"))
        return [Column(grade, titles[grade], maximum, scale=_scale(scale) if scale or not maximum else "")]
    # In another language, the grade is told by what follows it on every row: a number with decimals, or a scale.
    cells = enumerate(rows[0].cells[: len(titles)])
    same = [(at - 1, cell) for at, cell in cells if at > 1 and all(row.cell(at) == cell for row in rows)]
    maxima = [Column(at, titles[at], cell) for at, cell in same if number(cell) and not cell.isdigit()]
    return maxima or [Column(at, titles[at], scale=_scale(cell)) for at, cell in same if "\n" in cell][:1]


def _scale(words: str) -> str:
    return f"a scale ({', '.join(words.splitlines())})" if words else "no points, as it has no maximum"


def _people(table: Table) -> dict[Row, Person]:
    known, column = people_of(table), table.column("identifier") or 0
    people = {}
    for row in table.rows:
        if found := _PARTICIPANT.fullmatch(row.cell(column)):
            person = known.get(row, Person())
            ids = [each for each in person.ids if each.text != found[0] and each.kind != "moodle"]
            ids += [Identifier("address", cell) for cell in row.cells[:4] if "@" in cell]
            # With names hidden, the next column is the status, which all share.
            name = person.name or (row.cell(column + 1) if table.column("grade") is None and ids else "")
            people[row] = Person((*dict.fromkeys(ids), Identifier("moodle", found[1])), name, person.group)
    return people


SITE = Site("Moodle", _are_headings, _columns, _people)
