"""The simulated students' own arithmetic: one tableau, whatever notation it is later written in.

Every objective is maximised. Its row holds the reduced costs and, under RHS, minus its value.
"""

from dataclasses import dataclass, replace
from fractions import Fraction
from typing import NamedTuple

from tests.simulated.penalty import parts

RHS = "RHS"
Z, W = "z", "w"  # the problem's objective, and that of Phase I


class Discard(Exception):
    """Two teachers could disagree about this attempt, or it lacks the mistake that was ordered."""


class Move(NamedTuple):
    column: str
    row: str | None  # None where the entering variable meets its own bound
    at_upper: bool = False  # the row's basic variable leaves at its upper bound
    dual: bool = False  # the row was chosen first


def subtract(row, factor, other):
    return {column: cell - factor * other[column] for column, cell in row.items()} if factor else row


def complement(name):
    return name[:-1] if name.endswith("'") else name + "'"


def rounded(number, places):
    """Halves go away from zero, as they do on paper."""
    size = Fraction(int(abs(number) * 10**places + Fraction(1, 2)), 10**places)
    return size if number >= 0 else -size


@dataclass(frozen=True)
class Tableau:
    rows: dict  # basic variable -> column -> cell
    objectives: dict  # the objective rows on the page
    costs: dict  # each objective before pricing out
    upper: dict
    artificials: frozenset

    @property
    def columns(self):
        return [column for column in self.costs[Z] if column != RHS]

    @property
    def nonbasic(self):
        """The columns that may enter: an artificial variable never comes back."""
        return [column for column in self.columns if column not in self.rows and column not in self.artificials]

    @property
    def goal(self):
        return self.objectives[W if W in self.objectives else Z]

    @property
    def lines(self):
        return self.rows | self.objectives

    @property
    def infeasibility(self):
        return sum(abs(row[RHS]) for basic, row in self.rows.items() if basic in self.artificials)

    def improving(self):
        return [column for column in self.nonbasic if self.goal[column] > 0]

    def penalty_is_least(self):
        """Whether big M already shows infeasibility, though the plain costs may still improve."""
        penalties = [parts(self.goal[column])[1] for column in self.columns]
        return self.infeasibility > 0 and any(penalties) and max(penalties) <= 0

    def limits(self, column):
        """How far each row, and the column's own bound, lets the entering variable rise."""
        limits = {Move(column, None): self.upper[column]} if column in self.upper else {}
        for basic, row in self.rows.items():
            if row[column] > 0:
                limits[Move(column, basic)] = row[RHS] / row[column]
            elif row[column] < 0 and basic in self.upper:
                limits[Move(column, basic, True)] = (row[RHS] - self.upper[basic]) / row[column]
        return limits

    def winners(self, column):
        limits = self.limits(column)
        least = min(limits.values(), default=0)
        if least < 0:
            raise Discard("books differ on the ratio test of an infeasible tableau")
        return [move for move, limit in limits.items() if limit == least]

    def dual_ratios(self, basic):
        """Of the columns that would raise this row's value. Sizes are compared, even if a slip has turned a sign."""
        row = self.rows[basic]
        return {column: abs(self.goal[column] / row[column]) for column in self.nonbasic if row[column] < 0}

    def with_line(self, name, line):
        if name in self.rows:
            return replace(self, rows=self.rows | {name: line})
        return replace(self, objectives=self.objectives | {name: line})

    def with_cell(self, name, column, cell):
        return self.with_line(name, self.lines[name] | {column: cell})

    def with_cost(self, column, cost):
        costs = self.costs | {Z: self.costs[Z] | {column: cost}}
        return replace(self, costs=costs).unpriced(self.objectives)

    def mapped(self, change):
        """Apply one change to every row, costs included."""
        groups = (self.rows, self.objectives, self.costs)
        rows, objectives, costs = ({name: change(line) for name, line in group.items()} for group in groups)
        return replace(self, rows=rows, objectives=objectives, costs=costs)

    def divided(self, leaving, entering):
        """The first half of a pivot."""
        pivot_row = {column: cell / self.rows[leaving][entering] for column, cell in self.rows[leaving].items()}
        rows = dict((entering, pivot_row) if basic == leaving else (basic, row) for basic, row in self.rows.items())
        return replace(self, rows=rows)

    def eliminated(self, entering):
        """The second half of a pivot."""
        pivot_row = self.rows[entering]
        rows = {b: row if b == entering else subtract(row, row[entering], pivot_row) for b, row in self.rows.items()}
        objectives = {name: subtract(row, row[entering], pivot_row) for name, row in self.objectives.items()}
        return replace(self, rows=rows, objectives=objectives)

    def pivoted(self, leaving, entering):
        return self.divided(leaving, entering).eliminated(entering)

    def substituted(self, variable):
        """Replace x by x' = u - x."""
        bound, other = self.upper[variable], complement(variable)

        def change(line):
            line = line | {RHS: line[RHS] - bound * line[variable]}
            return dict((other, -cell) if column == variable else (column, cell) for column, cell in line.items())

        changed = self.mapped(change)
        rows = dict(
            (other, {column: -cell for column, cell in row.items()}) if basic == variable else (basic, row)
            for basic, row in changed.rows.items()
        )
        upper = {other if name == variable else name: limit for name, limit in self.upper.items()}
        return replace(changed, rows=rows, upper=upper)

    def unpriced(self, names):
        return replace(self, objectives={name: self.costs[name] for name in names})

    def priced_out(self):
        """Work the objective rows out afresh from the costs."""
        objectives = {name: self.costs[name] for name in self.objectives}
        for basic, row in self.rows.items():
            objectives = {name: subtract(line, self.costs[name][basic], row) for name, line in objectives.items()}
        return replace(self, objectives=objectives)

    def without_row(self, basic):
        return replace(self, rows={name: row for name, row in self.rows.items() if name != basic}).without({basic})

    def without(self, columns):
        return self.mapped(lambda line: {column: cell for column, cell in line.items() if column not in columns})

    def without_spent_artificials(self):
        return self.without(self.artificials - set(self.rows))

    def rounded(self, places):
        return self.mapped(lambda line: {column: rounded(cell, places) for column, cell in line.items()})
