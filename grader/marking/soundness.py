"""Whether every part of an exercise makes sense, as far as marking its own answers."""

from collections.abc import Iterator, Mapping

from grader.answers import Answer
from grader.course.exercises import Exercise, Part
from grader.course.likely_slips import likely_slips
from grader.errors import Fault
from grader.marking.exercise import mark_exercise
from grader.marking.key import exercise_key
from grader.parts.policy import Policy
from grader.results import PartResult


def flaws(exercise: Exercise) -> tuple[list[Fault], list[Fault]]:
    """Its faults, and its warnings."""

    def at(part: Part, cause: str) -> Fault:
        return Fault(exercise.file, part.line, f"part {part.id}: {cause}")

    first_parts = {part.setting.stated: part for part in reversed(exercise.parts)}
    causes = {cause: part for problem, part in first_parts.items() if problem for cause in likely_slips(problem)}
    faults, warnings = [], [at(part, cause) for cause, part in causes.items()]
    try:
        warnings += [at(p, cause) for p in exercise.parts for cause in p.question.warnings(p.setting)]
        own = {part.id: part.answer for part in exercise_key(exercise, Policy()).parts}
    except Exception as error:
        faults.append(Fault(exercise.file, None, f"the grader failed on the key ({type(error).__name__}: {error})"))
        own = {}
    expected = {part.id: part.expect for part in exercise.parts if part.expect is not None}
    for what, answers in (('"expect"', expected), ("the key's own answer", own)):
        faults += [at(part, f"{what} is marked {_why(result)}") for part, result in _not_right(exercise, answers)]
    return faults, warnings


def _not_right(exercise: Exercise, answers: Mapping[str, str]) -> Iterator[tuple[Part, PartResult]]:
    marked = mark_exercise(exercise, {id: Answer.of(text) for id, text in answers.items()}, Policy())
    for part, result in zip(exercise.parts, marked.parts, strict=True):
        if part.id in answers and part.ask != "essay" and result.verdict != "correct":
            yield part, result


def _why(result: PartResult) -> str:
    causes = (finding.message for finding in result.findings if finding.cost or result.waiting)
    return f"{result.verdict}. {next(causes, '')}".strip()
