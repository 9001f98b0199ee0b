"""What the revised simplex method works out at a basis, in the problem's own signs."""

from dataclasses import dataclass, field, replace
from functools import cached_property

from grader.lp.rational import ONE, Q, Vector, dot, inverse, plus, scaled
from grader.lp.tableau import Tableau


@dataclass(frozen=True, eq=False)
class Revised:
    """Each quantity comes from those before it, unless `written` replaces it. That is how a slip is carried on."""

    first: Tableau  # the equations and the costs, before pricing out
    sense: int
    basis: tuple[int, ...]
    inverse: tuple[Vector, ...]
    written: dict[object, Vector] = field(default_factory=dict)  # by the quantity's name, or a column's number

    def data(self, column: int) -> Vector:
        """A column of the equations. The last holds the right-hand sides."""
        return tuple(row[column] for row in self.first.rows)

    @cached_property
    def costs(self) -> Vector:
        return scaled(self.first.objective[:-1], self.sense)

    @cached_property
    def nonbasic(self) -> list[int]:
        return [j for j in range(len(self.costs)) if j not in self.basis]

    def column(self, column: int) -> Vector:
        data = self.data(column)
        return self.written.get(column) or tuple(dot(row, data) for row in self.inverse)

    @property
    def values(self) -> Vector:
        return self.column(-1)

    @cached_property
    def multipliers(self) -> Vector:
        costs = [self.costs[j] for j in self.basis]
        return self.written.get("multipliers") or tuple(dot(costs, each) for each in zip(*self.inverse, strict=True))

    @cached_property
    def reduced_costs(self) -> Vector:
        """Of every column."""
        found = (cost - dot(self.multipliers, self.data(j)) for j, cost in enumerate(self.costs))
        return self.written.get("reduced-costs") or tuple(found)

    @property
    def value(self) -> Q:
        return dot((self.costs[j] for j in self.basis), self.values) + self.sense * self.first.value

    @cached_property
    def tableau(self) -> Tableau:
        """To judge a choice by."""
        rows = tuple(zip(*map(self.column, (*range(len(self.costs)), -1)), strict=True))
        gains = scaled((*self.reduced_costs, -self.value), self.sense)
        return Tableau(self.first.form, self.basis, rows, gains)

    def pivot(self, row: int, column: int) -> "Revised | None":
        """The inverse and the values are updated by the entering column. None if the pivot is 0."""
        entries = self.column(column)
        if not entries[row]:
            return None
        old = [(*each, value) for each, value in zip(self.inverse, self.values, strict=True)]
        lead = scaled(old[row], ONE / entries[row])
        new = [lead if i == row else plus(each, -entries[i], lead) for i, each in enumerate(old)]
        basis = (*self.basis[:row], column, *self.basis[row + 1 :])
        written: dict[object, Vector] = {-1: tuple(each[-1] for each in new)}
        return replace(self, basis=basis, inverse=tuple(each[:-1] for each in new), written=written)


def as_written(first: Tableau) -> Tableau:
    """With each row as the problem has it, which may be the other way round from the tableau's."""
    rows = (scaled(row, 1 / scale) for row, (_, _, scale) in zip(first.rows, first.form.rows, strict=True))
    return first._replace(rows=tuple(rows))


def revised_at(first: Tableau, sense: int, basis: tuple[int, ...]) -> Revised | None:
    """None if the columns are no basis."""
    matrix = [tuple(row[j] for j in basis) for row in first.rows]
    inverted = inverse(matrix) if len(basis) == len(matrix) else None
    return None if inverted is None else Revised(first, sense, basis, tuple(inverted))
