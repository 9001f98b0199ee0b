"""`ask: matrix`: one of the things that the revised method works out at a basis."""

import re
from collections.abc import Sequence
from fractions import Fraction
from itertools import takewhile
from typing import ClassVar, Literal

from grader.lp import rules
from grader.lp.canonical import slack_tableau, starting_tableau
from grader.lp.paths import path
from grader.lp.rational import Vector, scaled, unit
from grader.lp.revised import Revised, as_written, revised_at
from grader.notation import writing
from grader.notation.numbers import Number
from grader.notation.spelling import key
from grader.parts.context import Context, Setting
from grader.parts.mark import HALF, WHOLE, Mark, best_reading, marked_down, too_rough
from grader.parts.policy import Policy
from grader.questions.question import OptionError, Question
from grader.questions.shared import witnesses
from grader.questions.shared.bases import Names, column_of, starting_from
from grader.questions.shared.vectors import mark_last, read_matrices, vectors_among
from grader.reading.matrices import Matrix, gathered
from grader.results import Finding

_Rows = Sequence[Sequence[Number]]
_LEAST_FOR_A_CELL = Fraction(1, 4)


class MatrixAtBasis(Question):
    """With no `basis`, the one that is given, or else the optimal one. `variable` says which `column`."""

    of: Literal["inverse", "multipliers", "reduced-costs", "column"]
    basis: Names | None = None
    variable: str | None = None

    of_the_program: ClassVar[bool] = True
    how_to_answer: ClassVar[str] = "Write the numbers in order, a row to a line."

    def check(self, setting: Setting) -> None:
        self.keyed(setting)

    def versions(self, setting: Setting) -> list[Revised]:
        """For the rows as the problem has them, and with each `>=` row turned round."""
        problem = starting_from(setting.problem, tuple(self.basis)) if self.basis else setting.problem
        basis = problem.start or path(starting_tableau(problem, "two-phase").priced_out())[-1].tableau.basis
        first = slack_tableau(problem)
        found = [
            revised_at(each, problem.sense, basis)
            for each in (as_written(first), first)
            if max(basis, default=0) < len(first.form.names)
        ]
        if not basis or not found or None in found:
            raise OptionError("ask", 'the working of this problem ends at no basis; give a "basis"')
        return [each for each in found if each is not None]

    def column(self, at: Revised, setting: Setting) -> int:
        if self.variable is not None:
            return column_of("variable", self.variable, at.first, setting.problem)
        if len(columns := rules.entering_columns(at.tableau, "largest-coefficient")) != 1:
            raise OptionError("of", 'no one variable enters at this basis, so say which with "variable"')
        return columns[0]

    def forms(self, at: Revised, setting: Setting) -> list[Sequence[Vector]]:
        """Each right way to write it, the key's first."""
        if self.of == "reduced-costs":
            return [[at.reduced_costs], [tuple(at.reduced_costs[j] for j in at.nonbasic)]]
        if self.of == "column":
            return [[at.column(self.column(at, setting))]]
        return [at.inverse if self.of == "inverse" else [at.multipliers]]

    def keyed(self, setting: Setting) -> Sequence[Vector]:
        return self.forms(self.versions(setting)[0], setting)[0]

    def prompt(self, setting: Setting) -> str:
        at = self.versions(setting)[0]
        names = at.first.form.names
        wanted = {
            "inverse": "the inverse of the basis matrix",
            "multipliers": "the simplex multipliers",
            "reduced-costs": f"the reduced costs cj - zj of {writing.listed(names)}",
        }.get(self.of) or f"the tableau's column of {self.variable or names[self.column(at, setting)]}"
        return f"For the basis {writing.listed(self.basis or [names[j] for j in at.basis])}, give {wanted}."

    def answer(self, context: Context) -> str:
        rows = [list(map(str, row)) for row in self.keyed(context.setting)]
        widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
        return "\n".join("  ".join(map(str.rjust, row, widths)) for row in rows)

    def mark(self, lines: Sequence[str], context: Context) -> Mark:
        setting = context.setting
        forms = [form for at in self.versions(setting) for form in self.forms(at, setting)]
        if self.of == "reduced-costs" and re.search(r"z\w?-c", key("".join(lines))):  # they have said which sign
            forms = [*([scaled(form[0], -1)] for form in forms), *forms]

        def mark(matrix: Matrix) -> Mark:
            rows = _inverse_in(matrix) if len(forms[0]) > 1 else [matrix.entries]
            fitting = (form for form in forms if len(form[0]) == len(rows[0]))
            return max((_compared(rows, form, matrix.line, context.policy) for form in fitting), key=lambda m: m.share)

        def found(matrices: Sequence[Matrix]) -> Sequence[Matrix]:
            if len(forms[0]) > 1:
                return [each for each in matrices if [*map(len, _inverse_in(each))] == [len(forms[0])] * len(forms[0])]
            sizes = sorted({len(form[0]) for form in forms})
            singles = list(takewhile(lambda each: len(each.entries) == 1, reversed(matrices)))[::-1]
            one_by_one = (gathered(singles[-size:], "") for size in sizes if 1 < size <= len(singles))
            return [*vectors_among(matrices, sizes), *(each for each in one_by_one if mark(each).share)]

        return best_reading(lambda guess: mark_last(found(read_matrices(lines, setting, guess)), mark, "the answer"))


def _inverse_in(matrix: Matrix) -> _Rows:
    """Elimination leaves it beside the unit matrix."""
    rows, size = matrix.rows, len(matrix.rows)
    beside = all(len(row) == 2 * size and witnesses.values(row[:size]) == unit(size, i) for i, row in enumerate(rows))
    return [row[size:] for row in rows] if beside else rows


def _compared(rows: _Rows, right: Sequence[Vector], line: int, policy: Policy) -> Mark:
    numbers, exact = [number for row in rows for number in row], tuple(value for row in right for value in row)
    if witnesses.stands_for(numbers, exact, policy):
        return Mark()
    if witnesses.stands_for(numbers, exact, None):
        return Mark((too_rough("This is", policy),))
    whole = "; ".join(map(writing.point, right))
    if witnesses.stands_for(numbers, scaled(exact, -1), None):
        return marked_down("sign", HALF, f"Every sign is the wrong way round. It is {whole}.", "Check the signs.")
    wrong = [k for k, number in enumerate(numbers) if not number.stands_for(exact[k])]
    # Zeros and ones cost nothing to get right, so they earn nothing.
    cost = max(_LEAST_FOR_A_CELL, WHOLE / max(sum(value not in (0, 1) for value in exact), 2))
    if len(wrong) * cost >= WHOLE:
        return marked_down("value", WHOLE, f"It is {whole}.", "Too many of these numbers are wrong.")
    findings = []
    for k in wrong:
        row, column = divmod(k, len(right[0]))
        place, found = (
            f"Row {row + 1}, column {column + 1}" if len(right) > 1 else f"Entry {k + 1}",
            writing.rounded(*numbers[k]),
        )
        text = f"{place} is {exact[k]}, not {found}."
        findings.append(
            Finding("arithmetic", text, f"{place} is wrong.", cost, found=found, expected=str(exact[k]), line=line)
        )
    return Mark(tuple(findings))
