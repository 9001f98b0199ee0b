"""Fill one column of the instructor's own export, and change nothing else in it."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from fractions import Fraction

from grader.classroom.people import Person, pair
from grader.classroom.sites import SITES
from grader.classroom.sites.site import Column
from grader.classroom.tables import Row, Table, number, read_table
from grader.errors import CourseError, Fault
from grader.intake.formats import may_be_workbook
from grader.reports.marks import show
from grader.results import StudentResult

_UNMARKED = re.compile(r"-?|needs (?:grading|marking).*|in progress.*|ready to post.*", re.IGNORECASE)
_ON_A_SCALE = re.compile(r"[A-DF][-+]?|(?i:(?:in)?complete|pass|fail)")


@dataclass(frozen=True, slots=True)
class Gradebook:
    table: Table
    column: Column
    people: Mapping[Row, Person]
    signed: bool  # its percentages are written with their sign

    def filled(
        self, students: Sequence[StudentResult], people: Mapping[str, Person]
    ) -> tuple[bytes, dict[str, list[str]]]:
        """The file, and whoever the instructor should know about, under the reason. Only final totals go in."""
        rows, position = list(self.people), self.column.position
        pairing = pair([people[student.id] for student in students], list(self.people.values()))
        values: dict[Row, str] = {}
        notes: dict[str, list[str]] = {}
        for index, student in enumerate(students):
            row = rows[pairing.rows[index]] if index in pairing.rows else None
            if reason := _withheld(student, None if row is None else row.cell(position)):
                notes.setdefault(f"not entered, {reason}", []).append(student.id)
                continue
            assert row is not None
            values[row] = self._total(student)
            if _mark_in(row.cell(position)) not in (None, _mark_in(values[row])):
                notes.setdefault("entered in place of another mark", []).append(student.id)
            if index in pairing.doubts:
                notes.setdefault(f"matched {pairing.doubts[index]}", []).append(student.id)
        matched = set(pairing.rows.values())
        if others := [each.name or each.title for at, each in enumerate(self.people.values()) if at not in matched]:
            notes["left as they were, with no submission that matches"] = others
        return self.table.filled(position, values), notes

    @property
    def maximum(self) -> Fraction | None:
        return number(self.column.maximum)

    def _total(self, student: StudentResult) -> str:
        maximum = Fraction(100) if self.column.percent else self.maximum or student.max
        total = show(student.score * maximum / student.max if student.max else Fraction(0), maximum)
        # The site reads numbers as it writes them.
        return (total.replace(".", ",") if "," in self.column.maximum else total) + "%" * self.signed


def read_gradebook(file: str, data: bytes, encoding: str | None, column: str | None, title: str) -> Gradebook:
    """The column is the one named, or else the one with the assignment's title, or else the only one."""
    if may_be_workbook(data):  # it goes back to the site with every other byte as it was
        raise CourseError([Fault(file, None, "this is a workbook; export the gradebook as CSV")])
    for site in SITES.values():
        table = read_table(file, data, encoding, site.are_headings)
        if table and (columns := site.columns(table)):
            if faults := table.overfull():
                raise CourseError(faults)
            return _in_its_units(table, _chosen(table, columns, column, title), site.people(table))
    names = ", ".join(site.name for site in SITES.values())
    raise CourseError([Fault(file, None, f"this is not an export with a column for marks from any of {names}")])


def _in_its_units(table: Table, column: Column, people: Mapping[Row, Person]) -> Gradebook:
    """The marks that are there already show the units, where the heading does not."""
    cells = [cell for row in people if not _UNMARKED.fullmatch(cell := row.cell(column.position))]
    words = sorted({cell for cell in cells if _ON_A_SCALE.fullmatch(cell)})
    is_lettered = words and all(_mark_in(cell) is None for cell in cells)
    if column.scale or is_lettered:
        scale = column.scale or f"a scale ({', '.join(words)})"
        cause = f'the column "{column.title}" takes {scale}; set it to points on the site, and export it again'
        raise CourseError([Fault(table.file, table.headings.line, cause)])
    signed = any(cell.endswith("%") for cell in cells)
    return Gradebook(table, column._replace(percent=column.percent or signed), people, signed)


def _mark_in(cell: str) -> Fraction | None:
    return number(cell.removesuffix("%").strip())


def _chosen(table: Table, columns: Sequence[Column], name: str | None, title: str) -> Column:
    def spelled(text: str) -> str:
        return " ".join(text.casefold().split())

    wanted = spelled(name or title)
    found = [each for each in columns if wanted in map(spelled, (each.title, table.headings.cells[each.position]))]
    if not found and name is None and len(columns) == 1 and not _numbers_differ(columns[0].title, title):
        found = list(columns)
    if len(found) != 1:
        titles = ", ".join(f'"{table.headings.cells[each.position] if found else each.title}"' for each in columns)
        cause = f'{"several columns are" if found else "no column is"} called "{name or title}"'
        raise CourseError([Fault(table.file, table.headings.line, f"{cause}; choose with --column from {titles}")])
    maximum = found[0].maximum
    # 1,000 may be a thousand or one, and every total is scaled by it.
    if maximum and (number(maximum) is None or re.fullmatch(r"\d{1,3},\d{3}", maximum)):
        cause = f'the maximum of "{found[0].title}" is "{maximum}", which is not a plain number of points'
        raise CourseError([Fault(table.file, table.headings.line, cause)])
    return found[0]


def _numbers_differ(one: str, other: str) -> bool:
    """Homework 3 must not go in the column of HW 2, even if there is no other."""
    ones, others = ({int(digits) for digits in re.findall(r"[0-9]{1,9}", text)} for text in (one, other))
    return bool(ones and others) and ones.isdisjoint(others)


def _withheld(student: StudentResult, cell: str | None) -> str:
    if not student.submitted:
        return "as nothing was handed in"
    if cell is None:
        return "as no single row matches"
    if student.waiting:
        return "as the total waits for a person"
    if _mark_in(cell) is None and not _UNMARKED.fullmatch(cell):
        return "as the cell holds a word, such as an excuse"
    return ""
