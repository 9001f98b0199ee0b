"""Marks stand only if they were given against the student's own numbers."""

from dataclasses import replace
from fractions import Fraction
from functools import lru_cache

from grader.course.assignment import Assignment
from grader.course.exercises import Exercise
from grader.errors import Fault
from grader.marking.classmates import Classmates, is_own_working
from grader.reports.wording import ANOTHER_SHEET, NO_NUMBERS, NOT_DRAWN
from grader.results import ExerciseResult, Finding, StudentResult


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
                    cause = f"the work on {exercise.id} fits the numbers of {' and '.join(others[:3])}"
                    notices.append(Fault(student.id, None, f"{cause}, not their own" if exercise.numbers else cause))
            exercises.append(result)
        return replace(student, exercises=tuple(exercises), variant=variant), notices

    def _checked(self, exercise: Exercise, result: ExerciseResult) -> tuple[ExerciseResult, list[str]]:
        if exercise.id not in self.drawn:
            # Everyone may have had the sample, or variants.yaml may have been left behind.
            loses = any(part.verdict in ("partial", "wrong") for part in result.parts)
            return _withheld(result, NOT_DRAWN) if loses else result, []
        others = self.drawn[exercise.id].fitted_by(exercise, result)
        if not exercise.numbers:
            return _withheld(result, NO_NUMBERS, blanks=True), others
        if not others:
            return result, []
        both = zip(exercise.parts, result.parts, _withheld(result, ANOTHER_SHEET).parts, strict=True)
        return replace(result, parts=tuple(own if is_own_working(p, own) else held for p, own, held in both)), others


def _withheld(result: ExerciseResult, reason: str, blanks: bool = False) -> ExerciseResult:
    findings = (Finding("manual", reason, reason),)
    parts = (
        replace(part, verdict="manual", score=Fraction(0), findings=findings, grids=(), path=())
        if part.answer or (blanks and not part.waiting)
        else part
        for part in result.parts
    )
    return replace(result, parts=tuple(parts))
