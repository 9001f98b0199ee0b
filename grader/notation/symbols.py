"""Tableaus and formulas that keep parameters as symbols."""

from collections.abc import Sequence
from math import prod
from typing import Any

from grader.lp.rational import ZERO, Q
from grader.lp.tableau import Tableau
from grader.notation import writing
from grader.notation.polynomials import Polynomial
from grader.notation.programs import Program


class Symbols:
    """The field of rational functions in some names."""

    def __init__(self, names: Sequence[str]) -> None:
        from sympy import QQ, Symbol
        from sympy.polys.fields import field

        self.names = tuple(names)
        self.field, *self.letters = field([Symbol(name) for name in names], QQ)

    def number(self, value: Q) -> Any:
        return self.field(int(value.numerator)) / int(value.denominator)

    def of(self, polynomial: Polynomial) -> Any:
        terms = (
            self.number(c) * prod(self.letters[self.names.index(n)] for n in term) for term, c in polynomial.items()
        )
        return sum(terms, self.field.zero)

    def polynomial(self, element: Any) -> Polynomial:
        terms = sorted(element.terms(), key=lambda term: (sum(term[0]), [-power for power in term[0]]))
        return {
            tuple(name for name, power in zip(self.names, powers, strict=True) for _ in range(power)): Q(
                int(value.numerator), int(value.denominator)
            )
            for powers, value in terms
        }

    def spelled(self, value: Any) -> str:
        top, bottom = self.polynomial(value.numer), self.polynomial(value.denom)
        if list(bottom) == [()]:
            return writing.polynomial({term: c / bottom[()] for term, c in top.items()})
        above, below = writing.polynomial(top), writing.polynomial(bottom)
        return f"{f'({above})' if len(top) > 1 else above} / {f'({below})' if ' ' in below else below}"


def in_symbols(
    program: Program, values: dict[str, Q], first: Tableau, basis: Sequence[int], negated: bool = True
) -> list[list[str]] | None:
    """The rows for a basis, then the objective's gains and its value (`negated`), with the parameters kept as symbols.

    `first` is the program's first tableau at `values`. None where a parameter is in a bound, and so in the columns.
    """
    if any(term for bound in program.bounds for end in bound[2:] if end for term in end):
        return None
    symbols, form = Symbols(list(values)), first.form
    walls = (*program.constraints, *program.bounds)
    problem = program.at(values)

    def entries(body: Polynomial) -> list[Any]:
        """A coefficient for each column, then minus the value at the origin."""
        parts = [{tuple(n for n in t if n != v): c for t, c in body.items() if v in t} for v in program.variables]
        own = [symbols.of(part) for part in parts]
        ways = [form.directions.get(j, (ZERO,) * len(own)) for j in range(len(form.names))]
        return [
            sum(c * symbols.number(w) for c, w in zip(own, way, strict=True))
            for way in (*ways, [-x for x in form.origin])
        ]

    rows = []
    for (wall, side, scale), numbers in zip(form.rows, first.rows, strict=True):
        row = entries(walls[wall].body)
        row[-1] += symbols.of((walls[wall].lower if side < 0 else walls[wall].upper) or {})
        added = [j for j in range(len(form.names)) if j not in form.directions]
        rows.append([symbols.number(numbers[j] / scale) if j in added else entry for j, entry in enumerate(row)])
    costs = entries(program.objective)
    costs[-1] -= symbols.of({t: c for t, c in program.objective.items() if not set(t) & set(problem.variables)})
    rows.append(costs)
    for i, column in enumerate(basis):
        r = next(r for r in range(i, len(basis)) if rows[r][column])
        rows[i], rows[r] = rows[r], rows[i]
        rows[i] = lead = [entry / rows[i][column] for entry in rows[i]]
        rows = [row if row is lead else [a - row[column] * b for a, b in zip(row, lead, strict=True)] for row in rows]
    rows[-1][-1] *= 1 if negated else -1
    return [list(map(symbols.spelled, row)) for row in rows]
