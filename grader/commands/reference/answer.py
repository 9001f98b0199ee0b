"""What `reference` returns. Every number is the one that the answer key gives."""

from dataclasses import dataclass
from itertools import groupby
from typing import get_args

from sympy import Expr, Interval, Piecewise, Rational, Symbol, oo

from grader.commands.arguments import require_choice
from grader.commands.reference.tableaus import Tableaus, rational, sympy_tableau
from grader.commands.solving import as_grader_errors
from grader.errors import GraderError
from grader.lp.canonical import Method
from grader.lp.certificate import Status, reduced_costs
from grader.lp.optimal_set import optimal_set
from grader.lp.parametric import piece_at, pieces
from grader.lp.rational import Vector
from grader.lp.rules import Rule
from grader.lp.solve import solved
from grader.parts.context import Setting
from grader.questions.ranges import Range
from grader.questions.steps import Steps

Point = dict[Symbol, Rational]


@dataclass(frozen=True, slots=True)
class OptimalSet:
    """Every weighted average of the vertices, plus any amount of each ray, plus or minus any amount of each line."""

    vertices: tuple[Point, ...]
    rays: tuple[Point, ...]
    lines: tuple[Point, ...]


class Reference:
    """A solved problem."""

    def __init__(self, setting: Setting, symbols: tuple[Symbol, ...], steps: Steps) -> None:
        self._setting, self._symbols, self._steps = setting, symbols, steps
        self._problem, self._solution = setting.problem, solved(setting.problem)

    def __repr__(self) -> str:
        return f"<Reference: {self.status}{f', {self.value} at {self.point}' if self.point else ''}>"

    @property
    def status(self) -> Status:
        return self._solution.status

    @property
    def value(self) -> Expr:
        """A maximum is oo if unbounded and -oo if infeasible, and a minimum the other way round."""
        return rational(self._solution.value) if self.status == "optimal" else self._infinity(self.status)

    @property
    def point(self) -> Point | None:
        return self._named(self._solution.point) if self.status == "optimal" else None

    @property
    def optimal_set(self) -> OptimalSet:
        with as_grader_errors():
            return OptimalSet(*(tuple(map(self._named, kind)) for kind in optimal_set(self._problem)))

    @property
    def shadow_prices(self) -> dict[str, Rational] | None:
        """The change in the value for each unit added to a constraint's right-hand side."""
        prices = zip(self._problem.constraints, self._solution.prices, strict=True)
        return {row.name: rational(price) for row, price in prices} if self.status == "optimal" else None

    @property
    def reduced_costs(self) -> Point | None:
        """The change in the value for each unit of a variable."""
        if self.status != "optimal":
            return None
        return self._named(reduced_costs(self._problem, self._problem.costs, self._solution.prices))

    def range(self, *, cost: Symbol | str | None = None, rhs: str | None = None) -> Interval:
        """The values of a cost that keep `point` optimal, or of a right-hand side that keep its basis optimal."""
        question = _varying(cost, rhs)
        if self.status != "optimal":
            raise GraderError(f"the problem is {self.status}, so there is no optimum to keep")
        with as_grader_errors():
            lower, upper = question.references(self._setting)[0].span
        return Interval(-oo if lower is None else rational(lower), oo if upper is None else rational(upper))

    def value_function(self, t: Symbol, *, cost: Symbol | str | None = None, rhs: str | None = None) -> Expr:
        """What `value` would be with t in place of a cost or a right-hand side. SymPy unwraps a lone piece."""
        if not isinstance(t, Symbol):
            raise GraderError(f"a value function needs a Symbol to be written in, not {t!r}")
        with as_grader_errors():
            found = pieces(_varying(cost, rhs).sweep(self._setting))
        cases = []
        for (status, powers), alike in groupby(found, lambda piece: (piece.status, piece.value)):
            end = list(alike)[-1].span.upper
            formula = sum(rational(c) * t**n for n, c in enumerate(powers)) if powers else self._infinity(status)
            if end is None:
                cases.append((formula, True))
            else:
                closed = piece_at(found, end).status == status
                cases.append((formula, t <= rational(end) if closed else t < rational(end)))
        return Piecewise(*cases)

    def tableaus(self, *, method: Method | None = None, rule: Rule | None = None) -> Tableaus:
        """The first tableau, and the one after each step. What is None is left to the exercise."""
        require_choice("method", method, get_args(Method))
        require_choice("rule", rule, get_args(Rule))
        question = self._steps.model_copy(
            update={"method": method or self._steps.method, "rule": rule or self._steps.rule, "pivots": None}
        )
        with as_grader_errors():
            question.check(self._setting)
            _, steps = question.path(self._setting)
        return Tableaus(sympy_tableau(step, self._problem.sense, self._symbols) for step in steps)

    def _named(self, vector: Vector) -> Point:
        return dict(zip(self._symbols, map(rational, vector), strict=True))

    def _infinity(self, status: Status) -> Expr:
        return self._problem.sense * (oo if status == "unbounded" else -oo)


def _varying(cost: Symbol | str | None, rhs: str | None) -> Range:
    if (cost is None) == (rhs is None):
        raise GraderError("give just one of cost= and rhs=")
    if not isinstance(rhs, str | None):  # a number might count from 0 or from 1
        raise GraderError(f'rhs takes the name of a constraint, such as "c1", not {rhs!r}')
    return Range(cost=None if cost is None else cost.name if isinstance(cost, Symbol) else str(cost), rhs=rhs)
