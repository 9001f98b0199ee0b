"""The first tableau that the student meant to write: the problem, in their own columns, rows and scales."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from enum import IntEnum

from grader.lp.canonical import cost_rows
from grader.lp.problem import Constraint, Problem, region
from grader.lp.rational import NONNEGATIVE, ONE, ZERO, Interval, Q, Vector, plus, scaled
from grader.lp.solve import solve
from grader.lp.tableau import NO_VARIABLE, Form, Tableau
from grader.notation import writing
from grader.notation.numbers import Number
from grader.notation.spelling import key
from grader.reading.shown import Shown
from grader.working.names import looks_artificial
from grader.working.start.constraints import (
    RowReading,
    Side,
    give_homes,
    give_roles,
    match,
    may_state,
    sides_of,
    untangle,
)
from grader.working.start.variables import Substitution, substitutions


class Bounded(IntEnum):
    """Which upper limits may go without a row, to be handled as bounds. Each takes in those before it."""

    DECLARED = 0  # the problem's own bounds
    INTERVALS = 1  # the far side of a two-sided constraint
    ROWS = 2  # any constraint on one variable


@dataclass
class Setup:
    first: Tableau  # before pricing out
    rows: list[RowReading]
    plain: bool
    unsigned: tuple[str, ...] = ()
    faults: list[str] = field(default_factory=list)  # of structure: what no one cell can put right
    remarks: list[str] = field(default_factory=list)
    under_way: bool = False  # the tableau shown is some pivots on from `first`
    given: Tableau | None = None  # where the exercise has the work start, which need not be copied out

    @property
    def misses(self) -> int:
        return sum(row.misses for row in self.rows) + len(self.faults)


def as_first(shown: Shown, problem: Problem, bounded: Bounded) -> Setup:
    """The closest reading of the tableau as a starting one."""
    best = None
    for setup in _readings(shown, problem, bounded, False):
        best = setup if best is None or setup.misses < best.misses else best
        if not best.misses:
            break
    assert best is not None
    return best


def as_later(shown: Shown, problem: Problem, bounded: Bounded) -> Setup | None:
    """The reading in which the student left out the first tableau, if it is exactly that."""
    return next((setup for setup in _readings(shown, problem, bounded, True) if not setup.misses), None)


def _readings(shown: Shown, problem: Problem, bounded: Bounded, under_way: bool) -> Iterator[Setup]:
    has_equations = any(constraint.limits.single for constraint in problem.constraints)
    spare_rows = len(shown.of_kind("body")) > len(problem.constraints)
    for substitution in substitutions(shown, problem, under_way):
        for split in (False, True) if has_equations and spare_rows else (False,):
            rows, sides = _written_rows(shown), sides_of(problem, substitution, split, spare_rows)
            if under_way:
                rows, sides = _unwound(rows, sides, substitution, shown.names)
                if not all(may_state(row, sides, list(substitution.directions)) for row in rows):
                    continue
            yield _Builder(shown, problem, substitution, rows).build(sides, bounded, under_way)


def _written_rows(shown: Shown) -> list[RowReading]:
    body, column = shown.of_kind("body"), {key(name): j for j, name in enumerate(shown.names)}
    return [
        RowReading(tuple([c.value for c in row.cells]), max(c.places for c in row.cells), column.get(key(row.label)))
        for row in body
    ]


def _unwound(
    rows: list[RowReading], sides: list[Side], substitution: Substitution, names: Sequence[str]
) -> tuple[list[RowReading], list[Side]]:
    """Pivot the added variables back in. Rows left without one are equations, and are cleared from the problem too."""
    columns = list(substitution.directions)
    form = Form(tuple(names), (), {})
    tableau = Tableau(form, (NO_VARIABLE,) * len(rows), tuple(row.numbers for row in rows), rows[0].numbers)
    added = sorted((j for j in range(len(names)) if j not in columns), key=lambda j: not looks_artificial(names[j]))
    for j in (*added, *columns):
        open_rows = (i for i, basic in enumerate(tableau.basis) if basic == NO_VARIABLE and tableau.rows[i][j])
        if (i := next(open_rows, None)) is not None:
            tableau = tableau.pivot(i, j)
    used: set[int] = set()
    for c in (c for c, j in enumerate(columns) if j in tableau.basis):
        s = next((s for s, side in enumerate(sides) if not side.slack and side.numbers[c] and s not in used), None)
        if s is not None:
            used.add(s)
            lead = scaled(sides[s].numbers, 1 / sides[s].numbers[c])
            sides = [
                o if k == s else o._replace(numbers=plus(o.numbers, -o.numbers[c], lead)) for k, o in enumerate(sides)
            ]
    labels = [None if basic == NO_VARIABLE else basic for basic in tableau.basis]
    return [RowReading(row, 0, label) for row, label in zip(tableau.rows, labels, strict=True)], sides


class _Builder:
    def __init__(self, shown: Shown, problem: Problem, substitution: Substitution, rows: list[RowReading]) -> None:
        self.names, self.problem, self.substitution, self.rows = shown.names, problem, substitution, rows
        self.columns = list(substitution.directions)
        self.upper: dict[int, Q] = {}
        self.faults = [
            f"{name} may be negative, but its column holds it at 0 or more." for name in substitution.unsigned
        ]
        self.remarks: list[str] = []
        self.lost: set[int] = set()
        added = [j for j in range(len(self.names)) if j not in substitution.directions]
        self.x0 = next((j for j in added if self._is_auxiliary(j)), None)
        give_homes(rows, [j for j in added if j != self.x0])

    def _is_auxiliary(self, column: int) -> bool:
        entries = [row.numbers[column] for row in self.rows if row.numbers[column]]
        if any(row.label == column for row in self.rows):
            return False
        needed = any(row.numbers[-1] < 0 and row.numbers[column] < 0 for row in self.rows)
        named = key(self.names[column]) == "x0" or (needed and looks_artificial(self.names[column]))
        return named or (needed and len(entries) > 1 and all(entry == -1 for entry in entries))

    def build(self, sides: list[Side], bounded: Bounded, under_way: bool) -> Setup:
        unstated = match(self.rows, sides, self.columns)
        untangle(self.rows, self.names)
        for i, row in enumerate(self.rows):
            give_roles(row, self.names)
            if row.side is None:
                self.faults.append(f"Row {i + 1} states no constraint of this problem.")
            elif row.side.slack and row.slack is None:
                self.faults.append(f"The row for {self._stated(row.side)} has no slack or surplus variable.")
                row.misses = max(row.misses - 1, 0)
        for side in unstated:
            self._account_for(side, bounded)
        artificial = {row.artificial for row in self.rows if row.artificial is not None}
        form = Form(
            self.names,
            self.substitution.origin,
            self.substitution.directions,
            frozenset(artificial if self.x0 is None else {*artificial, self.x0}),
            self.upper,
            {row.slack: row.side.wall for row in self.rows if row.slack is not None and row.side is not None},
            auxiliary=self.x0,
        )
        rows = tuple(map(self._meant, self.rows))
        basis = tuple(self._basic(i, rows) for i in range(len(rows)))
        first = Tableau(form, basis, rows, *cost_rows(self.problem, form))
        substitution = self.substitution
        return Setup(first, self.rows, substitution.plain, substitution.unsigned, self.faults, self.remarks, under_way)

    def _stated(self, side: Side) -> str:
        wall = self.problem.walls[side.wall]
        end = wall.limits.end(side.slack)
        limits = Interval(end if side.slack <= 0 else None, end if side.slack >= 0 else None)
        return writing.constraint(wall._replace(limits=limits), self.problem.variables)

    def _account_for(self, side: Side, bounded: Bounded) -> None:
        """A limit with no row may be a bound on a column, or be needless. Otherwise it was lost."""
        if side.implied:
            return
        other = next((row for row in self.rows if row.side is not None and row.side.wall == side.wall), None)
        entries = [(j, entry) for j, entry in zip(self.columns, side.numbers, strict=False) if entry]
        if bounded >= Bounded.INTERVALS and other is not None and other.side is not None and other.slack is not None:
            width = abs((other.side.numbers[-1] - side.numbers[-1]) * other.scale)
            self.upper[other.slack] = width / abs(self._unit(other, other.slack))
        elif len(entries) == 1 and entries[0][1] * side.slack > 0 and (bounded == Bounded.ROWS or side.is_bound):
            limit = side.numbers[-1] / entries[0][1]
            self.upper[entries[0][0]] = min(limit, self.upper.get(entries[0][0], limit))
        elif self._follows_from_rows(side):
            self.remarks.append(f"{self._stated(side)} has no row. It follows from the others, so nothing is lost.")
        elif side.wall not in self.lost:
            self.lost.add(side.wall)
            self.faults.append(f"The constraint {self._stated(side)} has no row.")

    def _follows_from_rows(self, side: Side) -> bool:
        kept = [
            Constraint("", s.numbers[:-1], Interval(*(None if s.slack == k else s.numbers[-1] for k in (1, -1))))
            for row in self.rows
            if (s := row.side) is not None
        ]
        allowed = region(len(self.columns), kept, [NONNEGATIVE] * len(self.columns))
        for sign in (side.slack,) if side.slack else (1, -1):
            reach = solve(allowed.maximizing(scaled(side.numbers[:-1], sign)))
            if reach.status != "optimal" or reach.value > sign * side.numbers[-1]:
                return False
        return True

    @staticmethod
    def _unit(row: RowReading, column: int) -> Q:
        """The size of an added variable's entry: 1, unless the row was scaled after the variable was added."""
        if abs(row.scale) == 1:
            return ONE
        return abs(row.scale) if Number(abs(row.numbers[column]), row.places).stands_for(abs(row.scale)) else ONE

    def _meant(self, row: RowReading) -> Vector:
        if row.side is None:
            return row.numbers
        meant = [ZERO] * len(row.numbers)
        for j, entry in zip((*self.columns, -1), row.side.numbers, strict=True):
            meant[j] = entry * row.scale
        slack_sign = 1 if row.side.slack * row.scale > 0 else -1
        if row.slack is not None:
            meant[row.slack] = slack_sign * self._unit(row, row.slack)
        if row.artificial is not None:
            downward = row.numbers[row.artificial] < 0 and meant[-1] <= 0
            meant[row.artificial] = (-1 if downward else 1) * self._unit(row, row.artificial)
        if self.x0 is not None and (row.numbers[self.x0] or meant[-1] * slack_sign < 0):
            meant[self.x0] = -slack_sign * self._unit(row, self.x0)
        return tuple(meant)

    def _basic(self, i: int, rows: Sequence[Vector]) -> int:
        reading, row = self.rows[i], rows[i]
        if reading.artificial is not None:
            return reading.artificial
        if reading.slack is not None and row[reading.slack] > 0 and (row[-1] >= 0 or reading.label == reading.slack):
            return reading.slack
        alone = [j for j in self.columns if row[j] and sum(1 for other in rows if other[j]) == 1]
        if reading.label is not None and row[reading.label] and (reading.label in alone or reading.slack is None):
            return reading.label
        isolated = [j for j in alone if row[j] > 0 and row[-1] >= 0 and (reading.slack is None or row[j] == 1)]
        if isolated and (reading.label is None or reading.slack is None):
            return min(isolated, key=lambda j: row[j] != 1)
        return NO_VARIABLE if reading.slack is None else reading.slack
