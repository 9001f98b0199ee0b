"""Marks stand only if they were given against the student's own numbers."""

from dataclasses import replace
from fractions import Fraction
from functools import lru_cache

from grader.course.assignment import Assignment
from grader.course.exercises import Exercise
from grader.errors import Fault
from grader.marking.classmates import Classmates
from grader.results import ExerciseResult, Finding, StudentResult

# A student reads these, so they name no one.
_NONE = "No numbers of your own were found for this exercise, so it could not be marked."
_NOT_DRAWN = "This exercise has other numbers for each student, and yours were not given to the grader."
_ANOTHER_SHEET = "This work fits the numbers on another sheet, and not those on your own."


class OwnNumbers:
    """Keep it for the whole class. `set_for` is the assignment's."""

    def __init__(self, assignment: Assignment) -> None:
        self.set_for = lru_cache(maxsize=1)(assignment.set_for)
        drawn = ((e, assignment.variants.of_exercise(e.id)) for e in assignment.exercises if e.varying)
        self.drawn = {e.id: Classmates(e, students, assignment.policy) for e, students in drawn if students}

    def checked(self, student: StudentResult, variant: str) -> tuple[StudentResult, list[Fault]]:
        """Given the marks against `set_for(variant)`. The notices name classmates, and are for the staff alone."""
        exercises, notices = [], []
        for exercise, result in zip(self.set_for(variant).exercises, student.exercises, strict=True):
            if exercise.varying and student.submitted:
                result, others = self._checked(exercise, result)
                if others:
                    cause = f"the work on {exercise.id} fits the numbers of {' and '.join(others[:3])}, not their own"
                    notices.append(Fault(student.id, None, cause))
            exercises.append(result)
        return replace(student, exercises=tuple(exercises), variant=variant), notices

    def _checked(self, exercise: Exercise, result: ExerciseResult) -> tuple[ExerciseResult, list[str]]:
        if exercise.id not in self.drawn:
            # Everyone may have had the sample, or variants.yaml may have been left behind.
            loses = any(part.verdict in ("partial", "wrong") for part in result.parts)
            return _withheld(result, _NOT_DRAWN) if loses else result, []
        if not exercise.numbers:
            return _withheld(result, _NONE, blanks=True), []
        others = self.drawn[exercise.id].fitted_by(exercise, result)
        return _withheld(result, _ANOTHER_SHEET) if others else result, others


def _withheld(result: ExerciseResult, reason: str, blanks: bool = False) -> ExerciseResult:
    findings = (Finding("manual", reason, reason),)
    parts = (
        replace(part, verdict="manual", score=Fraction(0), findings=findings, grids=(), path=())
        if part.answer or (blanks and not part.waiting)
        else part
        for part in result.parts
    )
    return replace(result, parts=tuple(parts))
