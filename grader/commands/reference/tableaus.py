"""A tableau as a SymPy matrix with its labels. It has one layout, so that a script need not know the notation."""

import re
from collections.abc import Iterable
from dataclasses import dataclass, field

from sympy import ImmutableMatrix, Rational, Symbol, latex

from grader.lp.paths import Step
from grader.lp.rational import Q
from grader.notation.layouts import Role, View
from grader.notation.spelling import tidy
from grader.reports.formats.latex_text import escape

_M = Symbol("M")


@dataclass(frozen=True, slots=True)
class Tableau:
    """`matrix` has a row for each of `basis`, then the objectives; and a column for each of `columns`, then values."""

    basis: tuple[Symbol, ...]
    columns: tuple[Symbol, ...]
    matrix: ImmutableMatrix
    pivot: tuple[int, int] | None
    _objectives: tuple[Symbol, ...] = field(repr=False)

    def _repr_latex_(self) -> str:
        return f"$\\displaystyle {self._array()}$"

    def _array(self) -> str:
        cells = [list(map(latex, row)) for row in self.matrix.tolist()]
        if self.pivot:
            i, j = self.pivot
            cells[i][j] = f"\\boxed{{{cells[i][j]}}}"
        lines = [" & ".join(("", *map(_label, self.columns), r"\text{RHS}"))]
        for i, (label, row) in enumerate(zip((*self.basis, *self._objectives), cells, strict=True)):
            lines.append(r"\hline " * (i in (0, len(self.basis))) + " & ".join((_label(label), *row)))
        return f"\\begin{{array}}{{c|{'r' * len(self.columns)}|r}}" + r" \\ ".join(lines) + r"\end{array}"


class Tableaus(tuple[Tableau, ...]):
    """A tuple that a notebook typesets as a whole."""

    def _repr_latex_(self) -> str:
        arrays = r" \\ \\ ".join(tableau._array() for tableau in self)
        return f"$\\displaystyle \\begin{{array}}{{l}}{arrays}\\end{{array}}$"


def rational(value: Q) -> Rational:
    return Rational(int(value.numerator), int(value.denominator))


def sympy_tableau(step: Step, sense: int, symbols: Iterable[Symbol]) -> Tableau:
    tableau, move = step.tableau, step.move
    phase_one = tableau.penalty and not tableau.form.big_m and (tableau.infeasibility or not tableau.feasible)
    roles: list[Role] = ["objective", "penalty"] if phase_one else ["objective"]
    view = View(tableau, tableau, sense, roles)
    columns, own = view.columns, {symbol.name: symbol for symbol in symbols}

    def named(some: Iterable[int]) -> tuple[Symbol, ...]:
        return tuple(own.get(name, Symbol(name)) for name in map(view.name, some))

    rows = [[rational(row[j]) for j in (*columns, -1)] for row in tableau.rows]
    for role in roles:
        (plain, m), sign = view.parts(tableau, role), -view.own_sense(role, -1)
        rows.append([sign * (rational(plain[j]) + rational(m[j]) * _M) for j in (*columns, -1)])
    pivot = None if move is None or move.row is None else (move.row, columns.index(move.entering))
    objectives = tuple(Symbol(view.letter(role, "z" if role == "objective" else "w")) for role in roles)
    return Tableau(named(tableau.basis), named(columns), ImmutableMatrix(rows), pivot, objectives)


def _label(symbol: Symbol) -> str:
    """SymPy passes any name through as TeX, and a name from a solver's file may hold anything."""
    plain = re.fullmatch(r"([^\W_]+(?:_[^\W_]+)*)('*)", tidy(symbol.name))
    return latex(Symbol(plain[1])) + plain[2] if plain else f"\\text{{{escape(symbol.name)}}}"
