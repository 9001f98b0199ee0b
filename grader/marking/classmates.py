"""Work that is for a classmate's numbers: copied, or done from the wrong sheet."""

import re
from collections import Counter
from collections.abc import Iterable, Iterator, Mapping
from contextlib import suppress
from fractions import Fraction
from functools import cached_property

from grader.answers import Answer
from grader.course.exercises import Exercise, Part
from grader.course.varying import Numbers
from grader.errors import CourseError
from grader.lp.solve import solve
from grader.marking.exercise import mark_exercise
from grader.notation import writing
from grader.notation.spelling import tidy
from grader.parts.policy import Policy
from grader.results import ExerciseResult, PartResult

_NUMERAL = re.compile(r"(?<![\w./])\d{1,12}(?:\.\d{1,12}|/[1-9]\d{0,11})?")
_FEWEST_NUMBERS = 3  # in short answers; fewer would fit someone in any large class
_MOST_SHARING = 200  # a row that more variants have points at none of them
_MOST_MARKED = 4

_Row = tuple[Fraction, ...]


class Classmates:
    """Marking against everyone's numbers would take too long, so the rows of the work pick out a few."""

    def __init__(self, exercise: Exercise, students: Mapping[str, Numbers], policy: Policy) -> None:
        self._exercise, self._policy = exercise, policy
        holders: dict[object, tuple[Numbers, list[str]]] = {}
        for student, numbers in students.items():
            holders.setdefault(frozenset(numbers.items()), (numbers, []))[1].append(student)
        self._variants = list(holders.values())

    def fitted_by(self, own: ExerciseResult) -> list[str]:
        """The students for whose numbers this work is, if it is not for those that it was marked against."""
        parts = [(part, result) for part, result in zip(self._exercise.parts, own.parts, strict=True) if result.answer]
        unfit = {part.id for part, result in parts if part.ask != "essay" and not _fits(part, result)}
        if not unfit or any(part.question.is_working and part.id not in unfit for part, _ in parts):
            return []
        answers: dict[str | None, Answer] = {part.id: Answer.of(result.answer) for part, result in parts}
        for variant, students in self._likeliest([result.answer for part, result in parts if part.id in unfit]):
            other = mark_exercise(variant, answers, self._policy)
            gained = (r for p, r in zip(variant.parts, other.parts, strict=True) if p.id in unfit and _fits(p, r))
            if other.score > own.score and sum(len(_numerals(r.answer)) for r in gained) >= _FEWEST_NUMBERS:
                return students
        return []

    def _likeliest(self, answers: list[str]) -> Iterator[tuple[Exercise, list[str]]]:
        lines = map(_numerals, {text for answer in answers for text in (answer, *answer.splitlines())})
        # A tableau may have a cost before each row, and a ratio after it.
        rows = {_row(kept) for line in lines for kept in (line, line[1:], line[:-1], line[1:-1])}
        votes = Counter[int]()
        for sharing in (self._index.get(row, ()) for row in sorted(rows)):
            if len(sharing) <= _MOST_SHARING:
                votes.update({at: _MOST_SHARING // len(sharing) for at in sharing})
        for numbers, students in (self._variants[at] for at, _ in votes.most_common(_MOST_MARKED)):
            with suppress(CourseError):
                yield self._exercise.with_numbers(numbers), students
        yield self._exercise, ["the sample sheet"]

    @cached_property
    def _index(self) -> dict[_Row, list[int]]:
        """The variants that have each row, in their problem or as their solution."""
        index: dict[_Row, list[int]] = {}
        for at, (numbers, _) in enumerate(self._variants):
            with suppress(CourseError):
                if problem := self._exercise.problem_with(numbers).stated:
                    best = solve(problem)
                    texts = [*writing.problem(problem), writing.point((*best.point, best.value))]
                    for row in {_row(_numerals(text)) for text in texts} - {()}:
                        index.setdefault(row, []).append(at)
        return index


def _fits(part: Part, result: PartResult) -> bool:
    """A working fits if it starts from the right numbers, whatever it then does."""
    if part.question.is_working and result.verdict == "partial":
        return not any(finding.code == "setup" for finding in result.findings)
    return result.verdict == "correct"


def _numerals(text: str) -> list[Fraction]:
    return list(map(Fraction, _NUMERAL.findall(tidy(text))))


def _row(numbers: Iterable[Fraction]) -> _Row:
    """What no notation changes: not signs, nor the order, nor the 0s and 1s."""
    return tuple(sorted(number for number in numbers if number not in (0, 1)))
