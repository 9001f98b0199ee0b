"""The sheet in which a person gives marks and comments."""

import re
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from fractions import Fraction

from grader.classroom.directory import Directory
from grader.classroom.tables import Row, Table, heading, number, read_table
from grader.course.faults import Faults
from grader.errors import CourseError, Fault, GraderError
from grader.questions.question import near_miss

COLUMNS = ("student", "exercise", "part", "mark", "out of", "comment", "why", "answer", "rubric", "fingerprint")
FILES = "(files)"  # in place of an exercise: the files and passages that were not read

Points = Mapping[str, Mapping[str, Fraction]]  # by exercise and part

_NEEDED = ("student", "exercise", "part", "mark")
_SEEN = ("ok", "yes", "done", "seen", "x")
_PRINTED = Fraction(1, 200)  # how far a maximum printed to two places may lie from the true one


@dataclass(frozen=True, slots=True)
class Entry:
    """A row, or a decision at the desk. For the files, any mark means that a person has looked at them."""

    student: str
    exercise: str
    part: str
    mark: Fraction | None
    comment: str
    fingerprint: str  # of the answer that was marked; empty on a row that was typed in
    file: str
    line: int
    row: int  # 0 for the desk's
    text: str = ""  # what a person reads in the student's work, for the grader to mark

    @property
    def from_desk(self) -> bool:
        return not self.row

    @property
    def decides(self) -> bool:
        return self.mark is not None or bool(self.text)

    @property
    def filled(self) -> bool:
        return self.decides or bool(self.comment)

    @property
    def source(self) -> str:
        return "the desk" if self.from_desk else f"row {self.row} of {self.file}"

    def fault(self, cause: str) -> Fault:
        return Fault(self.file, self.line, cause if self.from_desk else f"row {self.row}: {cause}")


def read_marks(
    file: str, data: bytes, encoding: str | None, points: Points | None, students: Directory | None
) -> list[Entry]:
    """Raises `CourseError` with every faulty row. What is not known, since its own file is faulty, is not checked."""
    table = read_table(file, data, encoding, lambda cells: set(_NEEDED) <= set(map(heading, cells)))
    if table is None:
        raise CourseError([Fault(file, 1, f"no row has the headings {', '.join(_NEEDED)}")])
    columns = {name: table.column(heading(name), f"{name}s") for name in COLUMNS}
    entries, faults = [], Faults(table.overfull())
    for row in table.rows:
        cells = {name: row.cell(column) for name, column in columns.items()}
        try:
            student = students.find(cells["student"]) if students else cells["student"]
            if points:
                entries.append(_entry(table, row, student, cells, points))
        except GraderError as error:
            # A row with nothing filled in may be left from another week, and can change no mark.
            if cells["mark"] or cells["comment"]:
                faults.append(table.fault(row, str(error)))
    faults.finish()
    return entries


def contradictions(entries: Iterable[Entry]) -> list[Fault]:
    """Two different marks for one answer."""
    first: dict[tuple[str, ...], Entry] = {}
    faults = []
    for entry in (entry for entry in entries if entry.mark is not None):
        other = first.setdefault((entry.student, entry.exercise, entry.part, entry.fingerprint), entry)
        if other.mark != entry.mark:
            faults.append(entry.fault(f"{other.source} gives this part another mark"))
    return faults


def _entry(table: Table, row: Row, student: str, cells: Mapping[str, str], points: Points) -> Entry:
    fingerprint = cells["fingerprint"].lower()
    if not re.fullmatch(r"(?:v[0-9a-f]{16})?", fingerprint):
        raise GraderError(f'"{cells["fingerprint"]}" is not a fingerprint; leave that column as it was, or empty')
    if heading(cells["exercise"]) == heading(FILES) and not cells["part"]:
        exercise, part, mark = FILES, "", _seen(cells["mark"])
    else:
        exercise = _one_of(cells["exercise"], list(points), "exercise")
        parts = list(points[exercise])
        part = parts[0] if len(parts) == 1 and not cells["part"] else _one_of(cells["part"], parts, "part")
        mark = read_mark(cells["mark"], points[exercise][part])
        if table.separator == "," and cells["mark"].isdigit() and cells["comment"].isdigit():
            raise GraderError("the comment is a bare number; is it the rest of a mark with a decimal comma?")
        if cells["out of"] and not fingerprint:
            _check_maximum(cells["out of"], points[exercise][part])
    return Entry(student, exercise, part, mark, cells["comment"], fingerprint, table.file, row.line, row.number)


def _one_of(text: str, choices: Sequence[str], noun: str) -> str:
    spellings = (text.casefold(), text.casefold().strip("'()."))
    for spelling in spellings:
        if found := [choice for choice in choices if choice.casefold() == spelling]:
            return found[0]
    raise GraderError(f'there is no {noun} "{text}" in this assignment; {near_miss(text, choices)}')


def _seen(text: str) -> Fraction | None:
    if text and text.lower() not in _SEEN:
        raise GraderError(f'the row for the files takes "ok", not "{text}"; marks go on the rows of the parts')
    return Fraction(0) if text else None


def read_mark(text: str, maximum: Fraction) -> Fraction | None:
    if not text:
        return None
    # No fractions: 1/2 of two points may mean 0.5 or 1, and a spreadsheet makes a date of it.
    mark = number(text.removeprefix("'").removesuffix("%").strip())
    if mark is None:
        raise GraderError(f'"{text}" is not a mark; write a number such as 1.5, or a percentage')
    if text.endswith("%"):
        mark = mark * maximum / 100
    elif (100 * maximum).denominator > 1 and abs(mark - maximum) <= _PRINTED:
        mark = maximum
    if mark > maximum:
        raise GraderError(f"the mark {text} is more than the part's {maximum}")
    return mark


def _check_maximum(text: str, maximum: Fraction) -> None:
    given = number(text)
    if given is None or abs(given - maximum) > _PRINTED:
        raise GraderError(f'the part is out of {maximum}, not "{text}"')
