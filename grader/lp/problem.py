"""A linear program, just as its author wrote it."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import NamedTuple, TypeVar

from grader.lp.rational import FREE, ZERO, Interval, Q, Vector, dot, unit

_T = TypeVar("_T")


class Constraint(NamedTuple):
    name: str
    coefficients: Vector
    limits: Interval

    def holds(self, point: Vector) -> bool:
        return self.limits.holds(dot(self.coefficients, point))

    def allows(self, direction: Vector) -> bool:
        """Whether it goes on holding however far a point moves in this direction."""
        change = dot(self.coefficients, direction)
        return not change or self.limits.end(1 if change > 0 else -1) is None


# Compared by identity, so that a problem is a cheap key for what is cached about it.
@dataclass(frozen=True, eq=False)
class Problem:
    variables: tuple[str, ...]
    costs: Vector
    constraints: tuple[Constraint, ...]
    bounds: tuple[Interval, ...]
    maximize: bool = True
    constant: Q = ZERO
    start: tuple[int, ...] | None = None  # the basis that work is to start from, as columns of `slack_tableau`

    @property
    def sense(self) -> int:
        """The factor that turns the objective into one to maximise."""
        return 1 if self.maximize else -1

    @property
    def limits(self) -> tuple[Interval, ...]:
        """Those of each wall."""
        return (*(row.limits for row in self.constraints), *self.bounds)

    @cached_property
    def walls(self) -> tuple[Constraint, ...]:
        """All that limits a point: the constraints, then each variable's bounds under its own name."""
        size = len(self.variables)
        bounds = (Constraint(name, unit(size, j), self.bounds[j]) for j, name in enumerate(self.variables))
        return (*self.constraints, *bounds)

    def value(self, point: Vector) -> Q:
        return dot(self.costs, point) + self.constant

    def violated(self, point: Vector) -> Constraint | None:
        """The first constraint or bound that the point breaks."""
        broken = next((constraint for constraint in self.constraints if not constraint.holds(point)), None)
        if broken is None and not all(map(Interval.holds, self.bounds, point)):
            return next(wall for wall in self.walls if not wall.holds(point))
        return broken

    def maximizing(self, costs: Vector) -> "Problem":
        return replace(self, costs=costs, maximize=True, constant=ZERO)

    def reordered(self, order: Sequence[int]) -> "Problem":
        def picked(entries: tuple[_T, ...]) -> tuple[_T, ...]:
            return tuple(entries[j] for j in order)

        rows = tuple(row._replace(coefficients=picked(row.coefficients)) for row in self.constraints)
        return Problem(
            picked(self.variables), picked(self.costs), rows, picked(self.bounds), self.maximize, self.constant
        )

    def cut(self, *constraints: Constraint) -> "Problem":
        return replace(self, constraints=(*self.constraints, *constraints))


def region(size: int, constraints: Iterable[Constraint], bounds: Iterable[Interval] | None = None) -> Problem:
    """A set of points with no objective. Its variables are free unless `bounds` are given."""
    names = tuple(f"v{j}" for j in range(size))
    return Problem(names, (ZERO,) * size, tuple(constraints), (FREE,) * size if bounds is None else tuple(bounds))
