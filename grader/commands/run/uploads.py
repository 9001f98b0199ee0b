"""The files in `upload/`, which go back to the course site."""

from collections.abc import Iterator, Mapping, Sequence
from pathlib import Path

from grader.classroom.class_list import ClassList
from grader.classroom.feedback_zip import TAKE_FEEDBACK, feedback_zip
from grader.classroom.gradebook import Gradebook
from grader.errors import Fault
from grader.reports.marks import show
from grader.results import StudentResult
from grader.running.outputs import Outputs

FOLDER = "upload"
_ZIP = f"{FOLDER}/feedback.zip"


def add_gradebook(
    outputs: Outputs, gradebook: Gradebook, students: Sequence[StudentResult], listed: ClassList
) -> Iterator[Fault]:
    name = f"{FOLDER}/{Path(gradebook.table.file).name}"
    data, notes = gradebook.filled(students, {each.id: each.person for each in listed.hand_ins})
    outputs.add(name, data)
    if gradebook.column.percent:
        yield Fault(name, None, "the column takes percentages, so the totals are entered as those")
    elif gradebook.maximum and gradebook.maximum != students[0].max:
        scale = f"from {show(students[0].max)} points to the column's {show(gradebook.maximum)}"
        yield Fault(name, None, f"totals are scaled {scale}")
    yield from _notices(name, notes)


def add_feedback_zip(outputs: Outputs, listed: ClassList, feedback: Mapping[str, Mapping[str, str]]) -> Iterator[Fault]:
    """`feedback` holds the names of the reports, by format and student."""
    hand_ins = [each for each in listed.hand_ins if each.site in TAKE_FEEDBACK]
    if hand_ins and any(feedback.values()):
        data, notes = feedback_zip(hand_ins, feedback, outputs.staged)
        outputs.add(_ZIP, data)
        yield from _notices(_ZIP, notes)


def _notices(file: str, notes: Mapping[str, Sequence[str]]) -> Iterator[Fault]:
    return (Fault(file, None, f"{reason}: {', '.join(ids)}") for reason, ids in notes.items())
