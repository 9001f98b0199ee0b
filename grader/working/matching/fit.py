"""How well a reading fits. Every right row is a combination of the rows before it, and so of the problem's."""

from collections.abc import Collection, Sequence
from functools import lru_cache
from typing import NamedTuple

from grader.lp.problem import Problem
from grader.lp.rational import ZERO, Q, Vector, plus, scaled
from grader.notation.spelling import key
from grader.notation.unreadable import Guesses
from grader.parts.policy import Policy
from grader.reading.shown import Broken, Row, Shown
from grader.working.mistakes import DoubtError
from grader.working.pivots.opening import Opening, open_with
from grader.working.pivots.precision import Precision
from grader.working.pivots.transitions import FAULT
from grader.working.start.setup import Bounded

NO_FIT = 100 * FAULT
_USUAL = Policy()
_ROUNDING = Q(1, 30)


class Start(NamedTuple):
    """A tableau, read as the first of a working."""

    misfit: int
    opening: Opening | None = None
    doubt: Broken | None = None  # why it has none

    @property
    def is_under_way(self) -> bool:
        return self.opening is not None and self.opening.setup.under_way

    @property
    def lacks_a_basis(self) -> bool:
        first = self.opening and self.opening.setup.first
        return first is not None and not first.form.artificial and not first.normalised().feasible

    @property
    def is_fresh(self) -> bool:
        return self.opening is not None and self.misfit < NO_FIT and not self.is_under_way


def as_start(shown: Shown, problem: Problem) -> Start:
    try:
        opening = open_with(shown, 1, problem, Bounded.INTERVALS, Precision.of([shown], _USUAL), Guesses())
    except DoubtError as doubt:
        return Start(2 * NO_FIT, None, Broken(doubt.line, doubt.cause))
    return Start(opening.weight + FAULT * opening.setup.under_way + NO_FIT * opening.is_another_problem, opening)


class Span:
    """The combinations of one tableau's constraint rows, in the columns that it shares with another."""

    def __init__(self, before: Shown, names: tuple[str, ...], dropped: Collection[str] = ()) -> None:
        own = {key(name): j for j, name in enumerate(before.names)}
        other = {key(name): j for j, name in enumerate(names)}
        shared = [name for name in own if name in other or (before.sparse and name not in dropped)]
        self._own, self._other = [own[name] for name in shared], [other.get(name) for name in shared]
        self._rounded = any(cell.places for row in before.rows for cell in row.cells)
        self._leads: list[tuple[int, Vector]] = []
        body = [self._of_own(row) for row in before.of_kind("body")]
        crowding = [sum(1 for row in body if row[j]) for j in range(len(shared))]
        for row in body:
            rest = self._reduced(row)
            columns = [j for j in range(len(shared)) if self._shows(rest[j], row[j], False)]
            if columns:
                j = min(columns, key=crowding.__getitem__)
                self._leads.append((j, scaled(rest, 1 / rest[j])))
        self._goals = [self._reduced(self._of_own(row)) for row in before.of_kind("objective")]

    def _of_own(self, row: Row) -> Vector:
        return (*[row.cells[j].value for j in self._own], row.cells[-1].value)

    def _of_other(self, row: Row) -> Vector:
        return (*[ZERO if j is None else row.cells[j].value for j in self._other], row.cells[-1].value)

    def _reduced(self, row: Vector) -> Vector:
        for j, lead in self._leads:
            row = plus(row, -row[j], lead) if row[j] else row
        return row

    def _shows(self, rest: Q, entry: Q, rounded: bool) -> bool:
        return bool(rest) and (not (rounded or self._rounded) or abs(rest) > _ROUNDING * (1 + abs(entry)))

    def _count(self, rest: Vector, row: Row) -> int:
        rounded = any(cell.places for cell in row.cells)
        return sum(self._shows(a, b, rounded) for a, b in zip(rest, self._of_other(row), strict=True))

    def misses(self, row: Row) -> int:
        """How many of its cells keep it from being a constraint row."""
        return self._count(self._reduced(self._of_other(row)), row)

    def is_objective(self, row: Row) -> bool:
        """Whether it is a multiple of an objective row, but for a combination of constraint rows."""
        rest = self._reduced(self._of_other(row))
        for goal in self._goals:
            j = max(range(len(goal) - 1), key=lambda j: abs(goal[j]), default=0)
            telling = sum(map(bool, goal[:-1])) > 1  # or one slip would look like it
            if telling and rest[j] and not self._count((*plus(rest, -rest[j] / goal[j], goal)[:-1], ZERO), row):
                return True
        return False

    def explains(self, rows: Sequence[Row]) -> bool:
        return all(not self.misses(row) or self.is_objective(row) for row in rows)


span_of = lru_cache(maxsize=256)(Span)


def misfit_after(before: Shown, shown: Shown, dropped: frozenset[str] = frozenset()) -> int:
    """A slip in a basic column spoils its whole row here, so no row counts for more than two."""
    span = span_of(before, shown.names, dropped)
    return FAULT * sum(min(span.misses(row), 2) for row in shown.of_kind("body"))


def is_rough(before: Shown, shown: Shown) -> bool:
    """Whether it only stacks rows to add them up: constraint rows stand for the objective, or the other way round."""
    span = span_of(before, shown.names, frozenset())
    goals = [row for row in shown.of_kind("objective") if any(cell.value for cell in row.cells)]
    if any(not span_of(before, before.names, frozenset()).misses(row) for row in before.of_kind("objective")):
        return False
    if {*map(key, shown.names)} == {*map(key, before.names)} and any(
        not span.misses(row) and not any(c.m for c in row.cells) for row in goals
    ):
        return True
    return any(span.misses(row) and span.is_objective(row) for row in shown.of_kind("body"))
