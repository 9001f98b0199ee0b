"""All that is done for one student, as a pure function that can run on any machine."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, replace
from fractions import Fraction
from functools import cached_property, lru_cache
from typing import NamedTuple

from grader.classroom.by_hand import Review, Waiting, files_digest
from grader.classroom.hand_ins import HandIn
from grader.classroom.manual_marks import Entry
from grader.course.assignment import Assignment
from grader.course.late import Lateness
from grader.errors import Fault
from grader.keys import ExerciseKey
from grader.marking.key import exercise_key
from grader.marking.rounding import nearest
from grader.reports.feedback import Feedback
from grader.results import ExerciseResult, Reveal, StudentResult
from grader.running.own_numbers import OwnNumbers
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
    variant: str = ""  # the student's key in variants.yaml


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
    def _numbers(self) -> OwnNumbers:
        return OwnNumbers(self.assignment)

    @cached_property
    def _feedback(self) -> Callable[[str], Feedback]:
        return lru_cache(maxsize=1)(lambda variant: Feedback(self.assignment.title, self.keys_of(variant), self.reveal))

    def keys_of(self, variant: str) -> list[ExerciseKey]:
        """The sample's key is never shown in place of a student's own."""
        own = [exercise_key(e, self.assignment.policy) for e in self._numbers.set_for(variant).exercises if e.numbers]
        return own + [key for key in self.keys if key.id not in self._numbers.drawn]

    def mark(self, task: Task) -> tuple[Done, StudentResult]:
        """With no feedback yet, and the whole result that it is written from."""
        hand_in, assignment = task.hand_in.loaded(), self._numbers.set_for(task.variant)
        if task.failure:
            marked = failed(hand_in, assignment, task.failure)
        elif task.submitted:
            marked = mark_hand_in(hand_in, assignment, self.encoding, task.entries)
        else:
            marked = absent(hand_in, assignment, task.entries)
        marked, notices = self._numbers.checked(marked, task.variant)
        review = Review(marked, task.entries, files_digest(hand_in))
        result = self._penalised(review.result, task.lateness)
        return Done(_slim(result), {}, review.waiting, [*notices, *review.notices], review.seen), result

    def report(self, result: StudentResult, format: str) -> bytes | str:
        """The feedback, or why it could not be written."""
        try:
            return WRITERS[format](self._feedback(result.variant), result)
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
