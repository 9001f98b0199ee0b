"""The one internal tableau, which every notation maps onto and back from.

It always maximises. A row is its coefficients and then its value. The objective rows hold each column's gain and then
minus their value, so that a pivot treats every row alike. Artificial variables are priced in a row of their own, the
penalty: Phase I maximises it first, and big M writes `objective + M * penalty` as one row.
"""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from typing import NamedTuple

from grader.lp.rational import ONE, ZERO, Q, Vector, plus, scaled

NO_VARIABLE = -1
"""In place of a basic variable, for a row that has none."""


@dataclass(frozen=True, eq=False)
class Form:
    """What the columns mean. A point of the problem is `origin` plus each column's value times its direction."""

    names: tuple[str, ...]
    origin: Vector
    directions: Mapping[int, Vector]
    artificial: frozenset[int] = frozenset()
    upper: Mapping[int, Q] = field(default_factory=dict)
    slack_of: Mapping[int, int] = field(default_factory=dict)  # the wall of the problem that a column measures
    big_m: bool = False
    m: Q | None = None  # where a course fixes a number for M
    auxiliary: int | None = None  # the column of x0
    rows: tuple[tuple[int, int, Q], ...] = ()  # in the grader's own first tableau: each row's wall, side and scale
    free: frozenset[int] = frozenset()  # columns that may be negative, in a student's tableau
    dual: bool = False  # the work starts from negative values, and so may take dual pivots

    def index(self, column: int) -> tuple[int, Vector, int]:
        """A column's place for Bland's rule: decision variables, then slacks by row, then artificials."""
        if column in self.directions:
            return 0, tuple(-abs(entry) for entry in self.directions[column]), column
        return 2 if column in self.artificial else 1, (Q(self.slack_of.get(column, 0)),), column


class Tableau(NamedTuple):
    form: Form
    basis: tuple[int, ...]
    rows: tuple[Vector, ...]
    objective: Vector
    penalty: Vector | None = None
    flipped: frozenset[int] = frozenset()  # columns that now stand for u - x

    def pivot(self, row: int, column: int) -> "Tableau":
        lead = self.rows[row]
        if lead[column] != 1:
            lead = scaled(lead, 1 / lead[column])
        rows = tuple([lead if i == row else eliminated(old, lead, column) for i, old in enumerate(self.rows)])
        return Tableau(
            self.form,
            (*self.basis[:row], column, *self.basis[row + 1 :]),
            rows,
            eliminated(self.objective, lead, column),
            self.penalty and eliminated(self.penalty, lead, column),
            self.flipped,
        )

    def flip(self, column: int) -> "Tableau":
        """Replace x by u - x. The row of a basic x is negated, to keep it basic."""
        upper = self.form.upper[column]
        rows = (flipped(row, column, upper) for row in self.rows)
        return Tableau(
            self.form,
            self.basis,
            tuple(scaled(row, -1) if basic == column else row for basic, row in zip(self.basis, rows, strict=True)),
            flipped(self.objective, column, upper),
            self.penalty and flipped(self.penalty, column, upper),
            self.flipped ^ {column},
        )

    def with_flips(self, wanted: frozenset[int]) -> "Tableau":
        tableau = self
        for column in self.flipped ^ wanted:
            tableau = tableau.flip(column)
        return tableau

    def with_basis(self, wanted: Iterable[int]) -> "Tableau | None":
        """The tableau in which these columns are basic. None if they cannot all be."""
        tableau, columns = self, set(wanted) - {NO_VARIABLE}
        for column in sorted(columns - set(self.basis)):
            rows = (i for i, basic in enumerate(tableau.basis) if basic not in columns and tableau.rows[i][column])
            if (row := next(rows, None)) is None:
                return None
            tableau = tableau.pivot(row, column)
        return tableau

    def without_row(self, row: int) -> "Tableau":
        return self._replace(
            basis=self.basis[:row] + self.basis[row + 1 :], rows=self.rows[:row] + self.rows[row + 1 :]
        )

    def priced(self, costs: Vector) -> Vector:
        """An objective row with the basic variables priced out of it."""
        priced = costs
        for basic, row in zip(self.basis, self.rows, strict=True):
            if basic != NO_VARIABLE and costs[basic] and row[basic]:
                priced = plus(priced, -costs[basic] / row[basic], row)
        return priced

    def priced_out(self) -> "Tableau":
        return self._replace(objective=self.priced(self.objective), penalty=self.penalty and self.priced(self.penalty))

    def normalised(self) -> "Tableau":
        """Each row divided so that its basic variable has a 1."""
        scales = [row[basic] if basic != NO_VARIABLE else ONE for basic, row in zip(self.basis, self.rows, strict=True)]
        if all(scale == 1 for scale in scales):
            return self
        return self._replace(
            rows=tuple(scaled(row, 1 / scale) if scale else row for row, scale in zip(self.rows, scales, strict=True))
        )

    @property
    def numbers(self) -> tuple[tuple[Vector, ...], Vector, Vector | None]:
        return self.rows, self.objective, self.penalty

    @property
    def state(self) -> tuple[frozenset[int], frozenset[int]]:
        """What tells one basic solution from another."""
        basic = frozenset(self.basis)
        return basic, self.flipped - basic

    @property
    def feasible(self) -> bool:
        upper, free = self.form.upper, self.form.free
        return all(
            basic != NO_VARIABLE and (row[-1] >= 0 or basic in free) and (basic not in upper or row[-1] <= upper[basic])
            for basic, row in zip(self.basis, self.rows, strict=True)
        )

    @property
    def value(self) -> Q:
        return -self.objective[-1]

    @property
    def infeasibility(self) -> Q:
        """The sum of the artificial variables."""
        return self.penalty[-1] if self.penalty else ZERO

    def values(self) -> Vector:
        """The basic solution, a value for each column as it was before any flip."""
        basic = {column: row[-1] for column, row in zip(self.basis, self.rows, strict=True)}
        values = (basic.get(column, ZERO) for column in range(len(self.form.names)))
        return tuple(self.form.upper[j] - value if j in self.flipped else value for j, value in enumerate(values))

    def point(self) -> Vector:
        """The basic solution in the problem's own variables."""
        values, point = self.values(), self.form.origin
        for column, direction in self.form.directions.items():
            if values[column]:
                point = plus(point, values[column], direction)
        return point


def eliminated(row: Vector, lead: Vector, column: int) -> Vector:
    factor = row[column]
    return plus(row, -factor, lead) if factor else row


def flipped(row: Vector, column: int, upper: Q) -> Vector:
    return (*row[:column], -row[column], *row[column + 1 : -1], row[-1] - row[column] * upper)
