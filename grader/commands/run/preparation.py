"""Read all of the instructor's files for a class, and refuse to start if any is faulty."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from pathlib import Path
from typing import NamedTuple

from grader.classroom import decisions, variant_holders
from grader.classroom.class_list import ClassList
from grader.classroom.downloads import find_class
from grader.classroom.gradebook import Gradebook, read_gradebook
from grader.classroom.hand_ins import ClassFiles, HandIn
from grader.classroom.manual_marks import Entry
from grader.classroom.people import Person
from grader.classroom.roster import read_roster
from grader.classroom.sites.site import Known
from grader.commands.run import uploads
from grader.commands.run.mark_sheets import MarkSheets, sheets_in
from grader.course.assignment import Assignment, load_assignment
from grader.course.faults import Faults, read_bytes
from grader.errors import Fault, GraderError
from grader.intake import kinds
from grader.intake.archives.unpacking import File
from grader.intake.decoding import code_page_doubt
from grader.running.job import Task
from grader.running.outputs import Outputs


class Inputs(NamedTuple):
    submissions: Path
    exercises: Path | None
    assignment: Path | None
    roster: Path | None
    marks: Path | None
    gradebook: Path | None


class Prepared(NamedTuple):
    assignment: Assignment
    listed: ClassList
    tasks: list[Task]
    sheets: MarkSheets
    gradebook: Gradebook | None
    notices: list[Fault]


def prepare(inputs: Inputs, outputs: Outputs, column: str | None, encoding: str | None) -> Prepared:
    if column and not inputs.gradebook:
        raise GraderError("a column can be chosen only in a gradebook; name one with --gradebook")
    faults, found = Faults(), _find(inputs, outputs.folder, Known())
    assignment = gradebook = None
    with faults.gathering():
        own, drawn = (f and File(str(inputs.submissions / f.name), f.data) for f in (found.assignment, found.variants))
        file = inputs.assignment or own
        assignment = load_assignment(file, exercises=inputs.exercises, encoding=encoding, variants=drawn)
    if not found.hand_ins:
        faults.append(Fault(str(inputs.submissions), None, "holds no submissions"))
    before = len(faults)
    roster = _roster(inputs, encoding, faults)
    is_complete = before == len(faults)  # or else a student who is on the roster would be called unknown
    title = assignment.title if assignment else ""
    if inputs.gradebook and (assignment or column):
        with faults.gathering():
            gradebook = read_gradebook(str(inputs.gradebook), read_bytes(inputs.gradebook), encoding, column, title)
    export = list(gradebook.people.values()) if gradebook else []
    if any(each.site for each in found.hand_ins):  # now that there is something to check a site's names against
        titles = [title, gradebook.column.title] if gradebook else [title]
        found = _find(inputs, outputs.folder, Known([*roster, *export], titles))
    listed = ClassList(found.hand_ins, roster, export)
    sheets = MarkSheets(outputs, inputs.submissions, inputs.marks)
    entries = sheets.read(assignment, listed.directory if is_complete else None, encoding, faults)
    lateness = listed.lateness(assignment.late if assignment and is_complete else None, faults)
    faults.finish()
    assert assignment is not None
    keys, of_variants = variant_holders.of_class(listed.hand_ins, assignment)
    tasks = [
        Task(h, h.id in listed.submitted, lateness[h.id], _entries_of(h, entries), variant=keys.get(h.id, ""))
        for h in listed.hand_ins
    ]
    own_files = [inputs.assignment, _roster_file(inputs), *sheets.paths, *(e.file for e in assignment.exercises)]
    notices = [
        *found.notices,
        *listed.notices,
        *of_variants,
        *_guessed_code_pages(own_files, found.assignment, encoding),
    ]
    return Prepared(assignment, listed, tasks, sheets, gradebook, notices)


def _entries_of(hand_in: HandIn, entries: Mapping[str, Sequence[Entry]]) -> tuple[Entry, ...]:
    """A row for a group serves each member who has no mark of their own for that part.

    A sheet and the desk never overrule each other.
    """
    own = entries.get(hand_in.id, ())
    marked = {(e.exercise, e.part, e.from_desk) for e in own if e.decides}
    return (*own, *(e for e in entries.get(hand_in.team, ()) if (e.exercise, e.part, e.from_desk) not in marked))


def _guessed_code_pages(
    paths: Iterable[Path | str | None], zipped: File | None, encoding: str | None
) -> Iterator[Fault]:
    files = [File(str(path), read_bytes(Path(path))) for path in filter(None, paths)]
    for file in [*files, *filter(None, [zipped])]:
        yield from filter(None, [code_page_doubt(file.name, file.data, encoding)])


def _find(inputs: Inputs, out: Path, known: Known) -> ClassFiles:
    """The instructor's own files may lie among the students'."""
    own = [*filter(None, inputs[1:]), out, out / uploads.FOLDER, out / decisions.NAME, *sheets_in(inputs.submissions)]
    return find_class(inputs.submissions, skip=own, known=known)


def _roster_file(inputs: Inputs) -> Path | None:
    usual = (inputs.submissions / f"roster.{suffix}" for suffix in kinds.TABLES)
    return inputs.roster or next(filter(Path.is_file, usual), None)


def _roster(inputs: Inputs, encoding: str | None, faults: Faults) -> list[Person]:
    if path := _roster_file(inputs):
        with faults.gathering():
            return read_roster(str(path), read_bytes(path), encoding)
    return []
