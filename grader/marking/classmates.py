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
from grader.lp.optimal_set import rank, tight_at
from grader.lp.solve import solve
from grader.marking.exercise import mark_exercise
from grader.notation import writing
from grader.notation.spelling import tidy
from grader.parts.context import Setting
from grader.parts.policy import Policy
from grader.results import ExerciseResult, PartResult

_NUMERAL = re.compile(r"(?<![\w./])\d{1,12}(?:\.\d{1,12}|/[1-9]\d{0,11})?")
_FEWEST_NUMBERS = 3  # in short answers; fewer would fit someone in any large class
_MOST_SHARING = 200  # a row that more variants have points at none of them
_MOST_WORKINGS, _MOST_ANSWERS = 2, 10  # the variants that such work is marked against

_Row = tuple[Fraction, ...]


class Classmates:
    """A working is slow to mark against numbers that it does not fit, so its rows first pick out the likely ones."""

    def __init__(self, sample: Exercise, students: Mapping[str, Numbers], policy: Policy) -> None:
        self._sample, self._policy = sample, policy
        holders: dict[object, tuple[Numbers, list[str]]] = {}
        for student, numbers in students.items():
            holders.setdefault(frozenset(numbers.items()), (numbers, []))[1].append(student)
        self._variants = [*holders.values(), ({}, ["the sample sheet"])]

    def fitted_by(self, own: Exercise, marked: ExerciseResult) -> list[str]:
        """The students for whose numbers this work is, if it is not for those that it was marked against."""
        answered = [(part, result) for part, result in zip(own.parts, marked.parts, strict=True) if result.answer]
        parts = [(part, result) for part, result in answered if not is_own_working(part, result)]
        # Beside a working of the student's own, one wrong answer is likelier a slip than a copy.
        fewest = 1 if len(parts) == len(answered) else 2
        unfit = {part.id: result for part, result in parts if part.ask != "essay" and not _fits(part, result)}
        workings = {part.id for part, _ in parts if part.question.is_working}
        if len(unfit) < fewest:
            return []
        answers: dict[str | None, Answer] = {part.id: Answer.of(result.answer) for part, result in parts}
        for variant, students in self._likeliest(own, [result.answer for result in unfit.values()], bool(workings)):
            if not workings and _is_a_corner_too(variant.main, own.main):
                continue
            other = mark_exercise(variant, answers, self._policy)
            better = (each for each in other.parts if each.id in unfit and each.score > unfit[each.id].score)
            telling = [each.answer for each in better if each.id in workings or each.verdict == "correct"]
            gains = other.score > sum(result.score for _, result in parts)
            if gains and len(telling) >= fewest and len(_numerals("\n".join(telling))) >= _FEWEST_NUMBERS:
                return students
        return []

    def _likeliest(self, own: Exercise, answers: list[str], is_slow: bool) -> Iterator[tuple[Exercise, list[str]]]:
        lines = map(_numerals, {text for answer in answers for text in (answer, *answer.splitlines())})
        # A tableau may have a cost before each row, and a ratio after it.
        written = {_row(kept) for line in lines for kept in (line, line[1:], line[:-1], line[1:-1])}
        sharing = (self._index.get(row, ()) for row in written)
        near = Counter(at for each in sharing if len(each) <= _MOST_SHARING for at in each)
        own_rows = _rows(own.main)
        # More than of their own; or as many, if those are all there, since the same numbers may stand in another order.
        count, found = len(own_rows), len(own_rows & written)
        fewest = max(found + (found < count - 1), count // 2) if is_slow else 1
        for at in sorted(near, key=lambda at: (-near[at], at))[: _MOST_WORKINGS if is_slow else _MOST_ANSWERS]:
            numbers, students = self._variants[at]
            if numbers != own.numbers and len(self._rows[at] & written) >= fewest:
                with suppress(CourseError):
                    yield self._sample.with_numbers(numbers) if numbers else self._sample, students

    @cached_property
    def _rows(self) -> list[set[_Row]]:
        rows = [set[_Row]() for _ in self._variants]
        for at, (numbers, _) in enumerate(self._variants):
            with suppress(CourseError):
                rows[at] = _rows(self._sample.problem_with(numbers) if numbers else self._sample.main)
        return rows

    @cached_property
    def _index(self) -> dict[_Row, list[int]]:
        index: dict[_Row, list[int]] = {}
        for at, rows in enumerate(self._rows):
            for row in rows:
                index.setdefault(row, []).append(at)
        return index


def is_own_working(part: Part, result: PartResult) -> bool:
    return part.question.is_working and _fits(part, result)


def _fits(part: Part, result: PartResult) -> bool:
    """A working fits if it starts from the right numbers, whatever it then does."""
    if part.question.is_working and result.verdict == "partial":
        return not any(finding.code == "setup" for finding in result.findings)
    return result.verdict == "correct"


def _is_a_corner_too(other: Setting, own: Setting) -> bool:
    """Stopping early, or taking a wrong row, ends at such a point. In a large class it is someone's optimum."""
    best, problem = solve(other.problem), own.problem
    if best.status != "optimal" or problem.value(best.point) != best.value:
        return False
    return rank(problem, tight_at(problem, best.point)) == len(problem.variables)


def _rows(setting: Setting) -> set[_Row]:
    """Those of its problem, and its solution."""
    if setting.stated is None:
        return set()
    best = solve(setting.problem)
    texts = (*writing.problem(setting.problem), writing.point((*best.point, best.value)))
    return {_row(_numerals(text)) for text in texts} - {()}


def _numerals(text: str) -> list[Fraction]:
    return list(map(Fraction, _NUMERAL.findall(tidy(text))))


def _row(numbers: Iterable[Fraction]) -> _Row:
    """What no notation changes: not signs, nor the order, nor the 0s and 1s."""
    return tuple(sorted(number for number in numbers if number not in (0, 1)))
