"""Questions about one basic solution: a named basis, or the one reached after so many pivots."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import lru_cache
from typing import Annotated

from pydantic import BeforeValidator, NonNegativeInt

from grader.lp import rules
from grader.lp.canonical import Method, at_basis, first_tableau, slack_tableau, starting_tableau
from grader.lp.certificate import Tight
from grader.lp.problem import Problem
from grader.lp.rational import echelon
from grader.lp.rules import Rule
from grader.lp.sensitivity import BasisView
from grader.lp.tableau import Tableau
from grader.notation import writing
from grader.notation.layouts import NAMINGS
from grader.parts.context import Context, Setting
from grader.questions.question import OptionError, Question, near_miss
from grader.working.start.column_names import column_named

Names = Annotated[
    list[str], BeforeValidator(lambda value: value.replace(",", " ").split() if isinstance(value, str) else value)
]
_MOST_BRANCHES = 300


def column_of(option: str, name: str, first: Tableau, problem: Problem) -> int:
    column = column_named(name, first.form, problem)
    if column is None:
        real = [own for j, own in enumerate(first.form.names) if j not in first.form.artificial]
        raise OptionError(option, f'there is no variable "{name}"; {near_miss(name, real)}')
    return column


@lru_cache(maxsize=256)
def starting_from(problem: Problem, names: tuple[str, ...]) -> Problem:
    first = slack_tableau(problem)
    basis = tuple(column_of("basis", name, first, problem) for name in names)
    if at_basis(first, basis) is None:
        raise OptionError("basis", f"{writing.listed(names)} do not form a basis of the {len(first.rows)} rows")
    return replace(problem, start=basis)


def tableau_of(problem: Problem, names: Sequence[str]) -> tuple[Tableau, Tableau]:
    """The first tableau, and the one for a basis that an exercise names."""
    first = first_tableau(problem, "bounded")
    form, columns = first.form, [column_of("basis", name, first, problem) for name in names]
    tableau = first.priced_out().with_basis(columns)
    spare = (
        [] if tableau is None else [row for b, row in zip(tableau.basis, tableau.rows, strict=True) if b not in columns]
    )
    if tableau is None or any(entry for row in spare for j, entry in enumerate(row) if j not in form.artificial):
        raise OptionError("basis", f"{writing.listed(names)} do not form a basis of the {len(first.rows)} rows")
    for j, way in form.directions.items():  # a free variable that is negative is its other half
        twin = next((k for k, other in form.directions.items() if k != j and other == tuple(-a for a in way)), None)
        if twin is not None and j in tableau.basis and tableau.rows[tableau.basis.index(j)][-1] < 0:
            tableau = tableau.pivot(tableau.basis.index(j), twin)
    return first, tableau


def view_of(problem: Problem, names: Sequence[str]) -> BasisView:
    """A named basis, as the walls that it holds tight."""
    _, tableau = tableau_of(problem, names)
    form, count = tableau.form, len(problem.constraints)
    loose = {form.slack_of[j] for j in tableau.basis if j in form.slack_of}
    loose |= {count + v for j in tableau.basis for v, entry in enumerate(form.directions.get(j, ())) if entry}
    sides = {wall: side or 1 for wall, side, _ in form.rows}
    tight: list[Tight] = []
    for i, wall in enumerate(problem.walls):
        held = [*(problem.walls[t.wall].coefficients for t in tight), wall.coefficients]
        if i not in loose and len(echelon(held)) == len(held):
            tight.append(
                Tight(i, sides.get(i, -1 if wall.limits.lower is not None else int(wall.limits.upper is not None)))
            )
    return BasisView(problem, tuple(tight))


class AtBasis(Question):
    """`method` and `rule` say which pivots `after` counts."""

    basis: Names | None = None
    after: NonNegativeInt | None = None
    method: Method = "any"
    rule: Rule = "any"

    def check(self, setting: Setting) -> None:
        if self.basis is not None and self.after is not None:
            raise OptionError("after", 'give "basis" or "after", not both')
        if not self.reached(setting.problem):
            raise OptionError("after", f"the method ends before {self.after} pivots")

    @property
    def place(self) -> str:
        if self.basis is not None:
            return f"for the basis {writing.listed(self.basis)}"
        return (
            "at the start" if not self.after else f"after {'one pivot' if self.after == 1 else f'{self.after} pivots'}"
        )

    def reached(self, problem: Problem, first: Tableau | None = None, rule: Rule | None = None) -> list[Tableau]:
        """Every tableau that the question may rightly be about. Those of the largest-coefficient rule come first."""
        if self.basis is not None:
            return [tableau_of(problem, self.basis)[1]]
        bounded = self.method == "any" and any(bound.upper is not None for bound in problem.bounds)
        level = [(first or starting_tableau(problem, "bounded" if bounded else self.method)).normalised().priced_out()]
        for _ in range(self.after or 0):
            following = (rules.apply(t, move) for t in level for move in _moves(t, rule or self.rule))
            level = list({tableau.state: tableau for tableau in following}.values())[:_MOST_BRANCHES]
        return level

    def keyed(self, context: Context) -> Tableau:
        """The one that the key answers for, with its variables named as in the key's working."""
        problem, tableau = context.setting.problem, self.reached(context.setting.problem)[0]
        method: Method = "bounded" if self.basis or tableau.form.upper else self.method
        names = starting_tableau(problem, method, NAMINGS[context.notation]).form.names
        return (
            tableau._replace(form=replace(tableau.form, names=names))
            if len(names) == len(tableau.form.names)
            else tableau
        )

    def right_tableaus(self, context: Context) -> list[Tableau]:
        problem, own = context.setting.problem, context.earlier.first
        theirs = self.reached(problem, own) if own is not None and self.basis is None else []
        return theirs + self.reached(problem)

    def own_tableau(self, context: Context) -> Tableau | None:
        return context.earlier.tableaus.get(self.after or 0) if self.basis is None else None


def _moves(tableau: Tableau, rule: Rule) -> Iterator[rules.Move]:
    if rule == "any":
        yield from rules.legal_moves(tableau, "largest-coefficient")
    yield from rules.legal_moves(tableau, rule)
