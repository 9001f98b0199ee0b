"""Large problems: prove a basis that was found in floats, or pivot on from it, in exact sparse arithmetic.

A basis is a set of walls that fixes a point. A pivot lets go of one, and moves until it meets another.
"""

from contextlib import suppress

from grader.lp.certificate import Basis, Solution, Tight
from grader.lp.problem import Problem
from grader.lp.rational import ONE, ZERO, Q, Vector, primitive
from grader.lp.sparse import Factors, Sparse, product


def solve_from(problem: Problem, basis: Basis) -> Solution | None:
    """None if these walls are no basis."""
    held = dict(basis)
    if len(held) != len(problem.variables):
        return None
    with suppress(ZeroDivisionError):
        return _Simplex(problem, held).solve()
    return None


class _Simplex:
    """Bland's rule throughout. While the point breaks walls, the objective is to break them by less."""

    def __init__(self, problem: Problem, held: dict[int, int]) -> None:
        self.problem, self.held, self.limits = problem, held, problem.limits
        self.walls = [_sparse(row.coefficients) for row in problem.constraints]
        self.walls += [{j: ONE} for j in range(len(problem.variables))]

    def solve(self) -> Solution:
        problem, held, limits = self.problem, self.held, self.limits
        while True:
            factors = Factors({wall: self.walls[wall] for wall in held})
            x = factors.solve({wall: limits[wall].end(side) or ZERO for wall, side in held.items() if side})
            levels = [product(wall, x) for wall in self.walls]
            broken = {wall: side for wall, level in enumerate(levels) if (side := self._broken(wall, level))}
            prices = factors.weights(self._objective(broken))
            for wall, way in self._ways_off(prices):
                ray = factors.solve({wall: Q(way)})
                if met := self._first_met(ray, levels, broken):
                    del held[wall]
                    held[met.wall] = met.side
                    break
                if prices[wall]:
                    return Solution("unbounded", self._dense(x), ray=primitive(self._dense(ray)))
            else:
                rows = range(len(problem.constraints))
                if broken:
                    return Solution("infeasible", prices=primitive([prices.get(i, Q(broken.get(i, 0))) for i in rows]))
                point, shadow = self._dense(x), tuple(problem.sense * prices.get(i, ZERO) for i in rows)
                # An equation is held at whichever side its price pushes against.
                sides = {wall: (1 if prices[wall] > 0 else -1) if prices[wall] else held[wall] for wall in held}
                basis = tuple(sorted(Tight(*each) for each in sides.items()))
                return Solution("optimal", point, problem.value(point), shadow, basis=basis)

    def _broken(self, wall: int, level: Q) -> int:
        lower, upper = self.limits[wall]
        return -1 if lower is not None and level < lower else int(upper is not None and level > upper)

    def _objective(self, broken: dict[int, int]) -> Sparse:
        total = Sparse() if broken else {j: self.problem.sense * c for j, c in enumerate(self.problem.costs)}
        for wall, side in broken.items():
            for j, entry in self.walls[wall].items():
                total[j] = total.get(j, ZERO) - side * entry
        return total

    def _ways_off(self, prices: Sparse) -> list[tuple[int, int]]:
        """The improving ones; then those of a free variable, which stays out only along a line that nothing limits."""
        loose = sorted((wall, side) for wall, side in self.held.items() if not self.limits[wall].single)
        priced = ((wall, side, 1 if prices[wall] > 0 else -1) for wall, side in loose if prices[wall])
        improving = [(wall, way) for wall, side, way in priced if way != side]
        return improving or [(wall, way) for wall, side in loose if not side for way in (1, -1)]

    def _first_met(self, ray: Sparse, levels: list[Q], broken: dict[int, int]) -> Tight | None:
        ratios = []
        for wall, row in enumerate(self.walls):
            if change := product(row, ray):
                way = 1 if change > 0 else -1
                side = broken.get(wall, way)  # a broken wall is met where it begins to hold
                if broken.get(wall) != way and (end := self.limits[wall].end(side)) is not None:
                    ratios.append(((end - levels[wall]) / change, Tight(wall, side)))
        return min(ratios)[1] if ratios else None

    def _dense(self, x: Sparse) -> Vector:
        return tuple(x.get(j, ZERO) for j in range(len(self.problem.variables)))


def _sparse(vector: Vector) -> Sparse:
    return {j: entry for j, entry in enumerate(vector) if entry}
