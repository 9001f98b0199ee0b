"""Students who wrote the same rare wrong numbers. For the class page alone.

In a large class many pairs share one slip by chance. So each slip gets an estimate of how many classmates would
match it, and only the least likely matches are listed, as many as keep the whole class's chance pairs under a limit.
"""

from collections import Counter
from collections.abc import Hashable, Iterator, Sequence
from fractions import Fraction
from functools import cache, reduce
from itertools import accumulate, combinations
from math import comb
from typing import NamedTuple

from grader.results import ExerciseResult, Finding, Slip, StudentResult

_CHANCE_PAIRS = Fraction(1, 4)  # that a class may be expected to have on the list
_LIKELIEST = Fraction(1, 20)  # no match is listed that more classmates than this are expected to make
_MOST_SHARING = 10  # what more students wrote is not rare, nor is what a seventh of the class wrote
_CELLS = {"setup": 15, "arithmetic": 50}  # about how many a slip of each kind might have fallen on
_FEWEST_VALUES = 6  # that a wrong cell might have had
_ALSO_TEMPTED = 1  # classmates who are taken to share any wrong number that a misconception could give


class Cell(NamedTuple):
    exercise: str
    part: str
    code: str
    slip: Slip

    @property
    def values(self) -> int:
        """How many might as well have stood there. The further it is from the right one, the more."""
        return 2 if self.slip.tempting else max(_FEWEST_VALUES, 2 * abs(self.slip.found - self.slip.right) // 100)

    @property
    def kind(self) -> Hashable:
        return self.exercise, self.part, self.code, min(self.values, _FEWEST_VALUES + 1)


class Shared(NamedTuple):
    """One wrong number, as each of the students wrote it."""

    exercise: str
    part: str
    findings: list[Finding]
    holders: int  # in the whole class


class Likeness(NamedTuple):
    students: list[str]
    numbers: list[Shared]
    throughout: bool  # nothing else that was found tells their work apart


class _Work:
    """One student's."""

    def __init__(self, student: StudentResult) -> None:
        self.id, self.cells = student.id, dict(_cells(student))
        self.mistakes = frozenset((each.id, found) for each in student.exercises if (found := _mistakes(each)))
        routes = tuple(part.route for exercise in student.exercises for part in exercise.parts)
        self.whole = self.mistakes, routes, frozenset(self.cells)

    def elsewhere(self, exercise: str) -> Hashable:
        return exercise, frozenset(each for each in self.mistakes if each[0] != exercise)


def likenesses(students: Sequence[StudentResult]) -> list[Likeness]:
    """Those who share the most come first. It takes time in proportion to the class."""
    works = [_Work(student) for student in students if student.submitted]
    holders: dict[Cell, list[_Work]] = {}
    for work in works:
        for cell in work.cells:
            holders.setdefault(cell, []).append(work)
    most = min(_MOST_SHARING, max(3, len(works) // 7), (len(works) + 1) // 2)
    pairs: dict[tuple[_Work, _Work], list[Cell]] = {}
    for cell, sharing in holders.items():
        for pair in combinations(sharing, 2) if len(sharing) <= most else ():
            pairs.setdefault(pair, []).append(cell)
    if not pairs:
        return []
    chance, groups = _Chance(works), dict[Hashable, tuple[list[Cell], dict[_Work, None]]]()
    for (one, other), cells in pairs.items():
        if chance.of(one, other, cells) < chance.limit:
            groups.setdefault(frozenset(cells), (cells, {}))[1].update({one: None, other: None})
    found = [
        Likeness(
            [work.id for work in group],
            [Shared(c.exercise, c.part, [work.cells[c] for work in group], len(holders[c])) for c in cells],
            len({work.whole for work in group}) == 1,
        )
        for cells, group in groups.values()
    ]
    return sorted(found, key=lambda each: (-len(each.numbers), each.students))


class _Chance:
    """Each figure is how many classmates would be expected to match one student, if all worked alone."""

    def __init__(self, works: Sequence[_Work]) -> None:
        self._size = len(works)
        self._slipped = Counter(kind for work in works for kind in {cell.kind for cell in work.cells})
        self._alone = cache(self._of_one_cell)
        exercises = {cell.exercise for work in works for cell in work.cells}
        self._elsewhere = Counter(work.elsewhere(exercise) for work in works for exercise in exercises)
        # Other pivots clear a pair. This is one share for the whole class, so no one's right work counts against them.
        sound = [work for work in works if not work.cells]
        self._uncleared = Fraction(_pairs([w.whole for w in sound]) + 1, _pairs([w.mistakes for w in sound]) + 1)
        figures = Counter(n for w in works for c in w.cells for n in (self._alone(c), self._with_the_rest(w, c)))
        rising = sorted(figures)
        pairs = accumulate(figure * figures[figure] / 2 for figure in rising)
        too_many = (figure for figure, total in zip(rising, pairs, strict=True) if total > _CHANCE_PAIRS)
        self.limit = min(next(too_many, _LIKELIEST), _LIKELIEST)

    def of(self, one: _Work, other: _Work, cells: Sequence[Cell]) -> Fraction:
        # One cause may show in several cells of a tableau, and one misconception in every exercise.
        causes = {c.slip.tempting or (c.exercise, c.part, one.cells[c].step): self._alone(c) for c in cells}
        together = reduce(lambda so_far, each: so_far * each / self._size, causes.values())
        return min(together, *(self._with_the_rest(one, c) for c in cells)) if one.whole == other.whole else together

    def _of_one_cell(self, cell: Cell) -> Fraction:
        others = Fraction(max(self._slipped[cell.kind] - 1, 1), _CELLS[cell.code] * cell.values)
        return others + _ALSO_TEMPTED * cell.slip.tempting

    def _with_the_rest(self, work: _Work, cell: Cell) -> Fraction:
        return self._alone(cell) * self._elsewhere[work.elsewhere(cell.exercise)] / self._size * self._uncleared


def _pairs(values: Sequence[Hashable]) -> int:
    return sum(comb(count, 2) for count in Counter(values).values())


def _cells(student: StudentResult) -> Iterator[tuple[Cell, Finding]]:
    for exercise in student.exercises:
        for part in exercise.parts:
            for finding in () if part.waiting else part.findings:
                if finding.slip and finding.code in _CELLS:
                    yield Cell(exercise.id, part.id, finding.code, finding.slip), finding


def _mistakes(exercise: ExerciseResult) -> Hashable:
    """None where a misconception may be at work, since it would bring the same mistakes to every exercise."""
    found = [(part.id, f.code, f.slip) for part in exercise.parts for f in part.findings if f.cost]
    blank = (part.id for part in exercise.parts if part.verdict == "missing")
    return frozenset(() if any(slip and slip.tempting for _, _, slip in found) else (*found, *blank))
