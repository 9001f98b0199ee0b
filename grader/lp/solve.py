"""Solve any linear program exactly."""

from collections.abc import Callable
from functools import lru_cache
from importlib.util import find_spec
from logging import getLogger
from time import monotonic

from grader.lp.certificate import Basis, Solution, Tight, certified
from grader.lp.kernel import Kernel
from grader.lp.large import solve_from
from grader.lp.problem import Problem
from grader.lp.rational import ZERO, Interval, Q, Vector, dot, integers, primitive, scaled, unit
from grader.lp.suggested import suggested_basis

_LARGE = 2500  # entries of the matrix. Exercises are far smaller, so their keys do not depend on what is installed.
_QUIET = 5  # seconds


def solve(problem: Problem) -> Solution:
    """The problem's outcome, checked against its certificate."""
    if any(limits.empty for limits in problem.limits):
        return certified(problem, Solution("infeasible", prices=(ZERO,) * len(problem.constraints)))
    if len(problem.constraints) * len(problem.variables) <= _LARGE:
        return certified(problem, _StandardForm(problem).solve())
    start = suggested_basis(problem)
    return certified(problem, (start and solve_from(problem, start)) or _StandardForm(problem, _Progress()).solve())


solved = lru_cache(maxsize=256)(solve)
"""`solve` for a problem that a whole class is marked against."""


def extent(problem: Problem, direction: Vector) -> Interval | None:
    """The values that direction . x takes over the feasible region. None if the region is empty."""
    highest = solve(problem.maximizing(direction))
    if highest.status == "infeasible":
        return None
    lowest = solve(problem.maximizing(scaled(direction, -1)))
    return Interval(
        -lowest.value if lowest.status == "optimal" else None, highest.value if highest.status == "optimal" else None
    )


class _Progress:
    """Says now and then that a long solve is going on."""

    def __init__(self) -> None:
        self.pivots, self.due = 0, monotonic() + _QUIET

    def __call__(self) -> None:
        self.pivots += 1
        if monotonic() >= self.due:
            self.due = monotonic() + _QUIET
            advice = "" if find_spec("highspy") else ' The extra "solver" is far quicker: pip install highspy'
            getLogger("grader").warning("Still solving, after %d exact pivots.%s", self.pivots, advice)


class _StandardForm:
    """The problem in variables measured from a bound, with a row of integers for each other limit."""

    def __init__(self, problem: Problem, on_pivot: Callable[[], None] = lambda: None) -> None:
        self.problem = problem
        bounds, count = problem.bounds, len(problem.constraints)
        self.size = len(bounds)
        sides = [-1 if bound.lower is not None else 1 if bound.upper is not None else 0 for bound in bounds]
        self.origin = tuple(bound.end(side) or ZERO for bound, side in zip(bounds, sides, strict=True))
        self.reversed = [j for j, side in enumerate(sides) if side > 0]
        # For each of the kernel's variables: the wall that it measures the distance from, and the unit it uses.
        self.tight = [Tight(count + j, side) for j, side in enumerate(sides)]
        self.factors = [1] * self.size
        self.rows: list[list[int]] = []
        zero = set()
        for i, (_, coefficients, limits) in enumerate(problem.constraints):
            if limits.single:
                zero.add(len(self.tight))
            for side in (1,) if limits.single else (1, -1):
                self._add_row(Tight(i, side), coefficients, limits.end(side))
        for j, bound in enumerate(bounds):
            if bound.lower is not None and bound.upper is not None:
                self._add_row(Tight(count + j, 1), unit(self.size, j), bound.upper)
        objective, self.cost_factor = self._integers(problem.costs, ZERO, -problem.sense)
        self.kernel = Kernel(self.rows, objective, {j for j, side in enumerate(sides) if not side}, zero, on_pivot)

    def _add_row(self, tight: Tight, coefficients: Vector, limit: Q | None) -> None:
        if limit is not None:
            room = limit - dot(coefficients, self.origin) if any(self.origin) else limit
            row, factor = self._integers(coefficients, room, tight.side)
            self.rows.append(row)
            self.tight.append(tight)
            self.factors.append(factor)

    def _integers(self, coefficients: Vector, last: Q, sign: int) -> tuple[list[int], int]:
        row, factor = integers((*coefficients, last))
        for j in self.reversed:
            row[j] = -row[j]
        return row if sign > 0 else [-entry for entry in row], factor

    def solve(self) -> Solution:
        kernel, problem = self.kernel, self.problem
        contradiction = kernel.settle_equations()
        if contradiction is not None:
            sign = -1 if kernel.rows[contradiction][-1] > 0 else 1
            return Solution("infeasible", prices=primitive(scaled(self._prices(contradiction), sign)))
        kernel.settle_free_variables()
        if not kernel.phase_one():
            return Solution("infeasible", prices=primitive(self._prices(-1)))
        line = next((c for c, v in enumerate(kernel.nonbasic) if v in kernel.free and kernel.rows[-1][c]), None)
        column = kernel.maximize() if line is None else line
        point = tuple(start + step for start, step in zip(self.origin, self._column(-1), strict=True))
        if column is not None:
            ray = scaled(self._column(column), -1 if kernel.rows[-1][column] < 0 else 1)
            return Solution("unbounded", point, ray=primitive(ray))
        prices = scaled(self._prices(-1), Q(problem.sense, self.cost_factor))
        return Solution("optimal", point, problem.value(point), prices, basis=self._basis())

    def _column(self, c: int) -> Vector:
        """A column of the tableau (-1 for the values) in the problem's own variables."""
        kernel, entries = self.kernel, [ZERO] * self.size
        for r, variable in enumerate(kernel.basic):
            if 0 <= variable < self.size:
                entries[variable] = Q(kernel.rows[r][c], kernel.denominators[r])
        if c >= 0 and kernel.nonbasic[c] < self.size:
            entries[kernel.nonbasic[c]] = Q(-1)
        for j in self.reversed:
            entries[j] = -entries[j]
        return tuple(entries)

    def _prices(self, r: int) -> Vector:
        """How much of each constraint row r is made of."""
        kernel, prices = self.kernel, [ZERO] * len(self.problem.constraints)
        below = kernel.denominators[r]
        for variable, entry in zip((kernel.basic[r], *kernel.nonbasic), (below, *kernel.rows[r]), strict=False):
            if variable >= self.size and entry:
                wall, side = self.tight[variable]
                if wall < len(prices):
                    prices[wall] += Q(entry * side * self.factors[variable], below)
        return tuple(prices)

    def _basis(self) -> Basis:
        # An equation is held at whichever side its price pushes against.
        costs, tight = self.kernel.rows[-1], self.tight
        return tuple(
            sorted(Tight(tight[v].wall, -1) if costs[c] < 0 else tight[v] for c, v in enumerate(self.kernel.nonbasic))
        )
