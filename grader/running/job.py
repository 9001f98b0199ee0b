"""All that is done for one student, as a pure function that can run on any machine."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, replace
from fractions import Fraction
from functools import cached_property
from typing import NamedTuple

from grader.classroom.by_hand import Review, Waiting, files_digest
from grader.classroom.hand_ins import HandIn
from grader.classroom.manual_marks import Entry
from grader.course.assignment import Assignment
from grader.course.late import Lateness
from grader.errors import Fault
from grader.keys import ExerciseKey
from grader.marking.rounding import nearest
from grader.reports.feedback import Feedback
from grader.results import ExerciseResult, Reveal, StudentResult
from grader.running.student import absent, failed, mark_hand_in

WRITERS: Mapping[str, Callable[[Feedback, StudentResult], bytes]] = {
    "html": lambda feedback, student: feedback.html(student).encode(),
    "md": lambda feedback, student: feedback.markdown(student).encode(),
    "pdf": Feedback.pdf,
}


class Task(NamedTuple):
    hand_in: HandIn
    submitted: bool = True
    lateness: Lateness = Lateness()
    entries: tuple[Entry, ...] = ()
    failure: str = ""  # why an earlier try at this student was given up


class Done(NamedTuple):
    result: StudentResult  # without the student's own work, which only the feedback shows
    feedback: dict[str, bytes]
    waiting: list[Waiting]
    notices: list[Fault]
    seen: dict[Entry, str]


@dataclass(frozen=True)
class Job:
    """What is the same for every student."""

    assignment: Assignment
    keys: tuple[ExerciseKey, ...]
    formats: tuple[str, ...]
    reveal: Reveal
    encoding: str | None

    @cached_property
    def _feedback(self) -> Feedback:
        return Feedback(self.assignment.title, self.keys, self.reveal)

    def mark(self, task: Task) -> tuple[Done, StudentResult]:
        """With no feedback yet, and the whole result that it is written from."""
        hand_in = task.hand_in.loaded()
        if task.failure:
            marked = failed(hand_in, self.assignment, task.failure)
        elif task.submitted:
            marked = mark_hand_in(hand_in, self.assignment, self.encoding, task.entries)
        else:
            marked = absent(hand_in, self.assignment, task.entries)
        review = Review(marked, task.entries, files_digest(hand_in))
        result = self._penalised(review.result, task.lateness)
        return Done(_slim(result), {}, review.waiting, review.notices, review.seen), result

    def report(self, result: StudentResult, format: str) -> bytes | str:
        """The feedback, or why it could not be written."""
        try:
            return WRITERS[format](self._feedback, result)
        except Exception as error:
            return f"{type(error).__name__}: {error}".removesuffix(": ")

    def _penalised(self, student: StudentResult, lateness: Lateness) -> StudentResult:
        penalty, policy = Fraction(0), self.assignment.late
        if policy and lateness.share:
            penalty = lateness.share * (student.score if policy.spec.of == "score" else student.max)
            penalty = min(nearest(penalty, self.assignment.policy.round_to), student.score)
        doubts = (Fault("", None, lateness.doubt),) if lateness.doubt else ()
        return replace(student, late=lateness.late, penalty=penalty, unread=(*student.unread, *doubts))


def _slim(student: StudentResult) -> StudentResult:
    exercises = (
        ExerciseResult(exercise.id, tuple(replace(part, answer="", grids=(), path=()) for part in exercise.parts))
        for exercise in student.exercises
    )
    return replace(student, exercises=tuple(exercises))
