"""A part's `change`: the problem with new numbers, a new constraint or a new variable."""

from dataclasses import replace
from typing import Any

from pydantic import BaseModel, ConfigDict, model_validator

from grader.course.documents import Exact
from grader.course.problems import Texts
from grader.keys import Prose
from grader.lp import rules
from grader.lp.canonical import at_basis, slack_tableau, starting_tableau
from grader.lp.paths import path
from grader.lp.problem import Constraint, Problem
from grader.lp.rational import NONNEGATIVE, Q
from grader.lp.sensitivity import with_cost, with_right_hand_side
from grader.notation import writing
from grader.notation.polynomials import among, linear
from grader.notation.programs import limited
from grader.notation.relations import chain
from grader.notation.spelling import key, tidy
from grader.notation.unreadable import UnreadableError
from grader.parts.context import Setting
from grader.questions.prices import constraint_index
from grader.questions.question import OptionError, index_of


class NewVariable(BaseModel):
    """A nonnegative variable. `column` gives its coefficients, in order or by the constraints' names."""

    model_config = ConfigDict(extra="forbid", defer_build=True)

    name: str
    cost: Exact
    column: list[Exact] | dict[str, Exact]

    @model_validator(mode="before")
    @classmethod
    def _under_its_name(cls, data: Any) -> Any:
        is_nested = isinstance(data, dict) and len(data) == 1 and isinstance(inner := next(iter(data.values())), dict)
        return {"name": next(iter(data)), **inner} if is_nested else data


class ChangeSpec(BaseModel):
    """The part is about the problem with these changes. The numbers are new values, not amounts to add."""

    model_config = ConfigDict(extra="forbid", defer_build=True)

    rhs: dict[str, Exact] = {}
    cost: dict[str, Exact] = {}
    add_constraint: Texts | dict[str, str] = []
    add_variable: NewVariable | None = None


def changed(setting: Setting, change: ChangeSpec) -> Setting:
    """Raises `OptionError`, with the key at fault."""
    problem, said = setting.problem, list[str]()
    for name, value in change.rhs.items():
        row = constraint_index("rhs", name, setting)
        problem = with_right_hand_side(problem, row, Q(value))
        said.append(
            f"The right-hand side of {writing.constraint_title(problem.constraints[row].name)} becomes {value}."
        )
    for name, value in change.cost.items():
        problem = with_cost(problem, index_of("cost", name, problem.variables, "variable"), Q(value))
        said.append(f"The coefficient of {name} in the objective becomes {value}.")
    if new := change.add_variable:
        problem = _with_variable(problem, new, setting)
        column = writing.point(row.coefficients[-1] for row in problem.constraints)
        said.append(f"A new variable {new.name} >= 0 has {new.cost} in the objective, and the column {column}.")
    added = change.add_constraint
    for own, text in added.items() if isinstance(added, dict) else (("", text) for text in added):
        problem = problem.cut(_constraint(own or f"c{len(problem.constraints) + 1}", text, problem, setting))
        said.append(f"The constraint {writing.constraint(problem.constraints[-1], problem.variables)} is added.")
    problem = replace(problem, start=_old_optimal_basis(setting.problem, problem))
    return replace(setting, stated=problem, symbolic=None, given=(Prose(" ".join(said)),), changed=True)


def _with_variable(problem: Problem, new: NewVariable, setting: Setting) -> Problem:
    count, column = len(problem.constraints), new.column
    if key(new.name) in setting.names:
        raise OptionError("add_variable", f'the name "{new.name}" is taken')
    if isinstance(column, dict):
        by_row = {constraint_index("add_variable", name, setting): value for name, value in column.items()}
        column = [by_row.get(i, 0) for i in range(count)]
    if len(column) != count:
        raise OptionError("add_variable", f'"column" needs a number for each of the {count} constraints')
    rows = (
        row._replace(coefficients=(*row.coefficients, Q(a))) for row, a in zip(problem.constraints, column, strict=True)
    )
    return replace(
        problem,
        variables=(*problem.variables, new.name),
        costs=(*problem.costs, Q(new.cost)),
        constraints=tuple(rows),
        bounds=(*problem.bounds, NONNEGATIVE),
    )


def _constraint(name: str, text: str, problem: Problem, setting: Setting) -> Constraint:
    if any(row.name == name for row in problem.constraints):
        raise OptionError("add_constraint", f'the name "{name}" is taken')
    names = list(map(key, problem.variables))
    try:
        row = limited(name, chain(tidy(text), noisy=False), (), among(names, setting.parameters))
        return Constraint(name, linear(row.body, names)[0], row.limits({}))
    except UnreadableError as error:
        raise OptionError("add_constraint", error.cause) from None


def _old_optimal_basis(old: Problem, new: Problem) -> tuple[int, ...] | None:
    """The one that the key's working ends at, with the slack of any new row. None if that is no basis."""
    last, first = path(starting_tableau(old, "two-phase").priced_out())[-1].tableau, slack_tableau(new)
    if rules.outcome(last) != "optimal" or last.form.artificial & set(last.basis):
        return None
    before, after = _meanings(old), _meanings(new)
    slacks = [j for j in first.form.slack_of if after[j] not in before]
    basis = (*(after.index(before[j]) for j in last.basis), *slacks)
    return basis if at_basis(first, basis) else None


def _meanings(problem: Problem) -> list[object]:
    """What each column stands for, whatever its number."""
    first = slack_tableau(problem)
    slacks = [
        (problem.walls[wall].name, wall < len(problem.constraints), side) for wall, side, _ in first.form.rows if side
    ]
    return [*(first.form.names[j] for j in first.form.directions), *slacks]
