"""A problem's whole answer: its solution, every optimum, and the sensitivity report."""

from collections.abc import Sequence
from dataclasses import replace
from typing import Any

from grader.keys import Block, Formulas, Prose, Table
from grader.lp.certificate import reduced_costs
from grader.lp.optimal_set import is_degenerate, is_unique, optimal_set, tight_at
from grader.lp.polyhedra import TooLargeError
from grader.lp.problem import Problem
from grader.lp.rational import ONE, ZERO, Interval, Vector, dot, unit
from grader.lp.sensitivity import BasisView, cost_range, price_range, right_hand_side, with_cost, with_right_hand_side
from grader.lp.solve import solved
from grader.notation import writing
from grader.questions.shared import witnesses

_LINE = 100
MOST_RANGED = 40
"""Each range is a linear program of its own, so the report gives them only up to this many variables and rows."""


def solution_record(problem: Problem, all_optima: bool) -> dict[str, Any]:
    """The fields of `grade solve --json`. Exact numbers are strings."""
    found, rows = solved(problem), [row.name for row in problem.constraints]

    def named(vector: Vector) -> dict[str, str]:
        return dict(zip(problem.variables, map(str, vector), strict=True))

    prices = dict(zip(rows, map(str, found.prices), strict=False))
    if found.status == "infeasible":
        return {"status": found.status, "certificate": {"farkas": prices}}
    if found.status == "unbounded":
        return {"status": found.status, "certificate": {"point": named(found.point), "ray": named(found.ray)}}
    record = {
        "status": found.status,
        "value": str(found.value),
        "point": named(found.point),
        "unique": is_unique(problem),
        "shadow_prices": prices,
        "reduced_costs": named(reduced_costs(problem, problem.costs, found.prices)),
    }
    if all_optima:
        record["optimal_set"] = {name: list(map(named, kind)) for name, kind in optimal_set(problem)._asdict().items()}
    return record


def summary(problem: Problem, all_optima: bool = True, sensitivity: bool = True) -> tuple[Block, ...]:
    found = solved(problem)
    if found.status != "optimal":
        return (Prose(witnesses.outcome(problem)),)
    point = [writing.assignments(problem.variables, found.point)]
    if len(point[0]) > _LINE:
        point = [f"{name} = {value}" for name, value in zip(problem.variables, found.point, strict=True)]
    lines = [f"{writing.objective_name(problem)} = {found.value}"] * any(problem.costs) + point
    blocks: list[Block] = [Formulas("Optimal solution" if any(problem.costs) else "A feasible point", tuple(lines))]
    if is_unique(problem):
        blocks.append(Prose("It is the only one."))
    else:
        blocks += _optima(problem) if all_optima else [Prose("It is not the only one.")]
    return (*blocks, *(_sensitivity(problem) if sensitivity and any(problem.costs) else ()))


def _optima(problem: Problem) -> list[Block]:
    try:
        found = optimal_set(problem)
    except TooLargeError as error:
        return [Prose(f"It is not the only one. The others are not shown: {error}.")]
    ways = " and any distance along the rays and lines" if found.directions else ""
    return [
        Prose(f"It is not the only one: so is every weighted average of these corners{ways}."),
        Formulas(f"All of them, as {writing.point(problem.variables)}", (writing.generators(found),)),
    ]


def _sensitivity(problem: Problem) -> list[Block]:
    found, count = solved(problem), len(problem.constraints)
    ranged = max(count, len(problem.variables)) <= MOST_RANGED
    prices = [Interval(p, p) for p in (*found.prices, *reduced_costs(problem, problem.costs, found.prices))]
    tight = tight_at(problem, found.point)
    degenerate = is_degenerate(problem, found.point)
    if ranged:
        prices = [price_range(problem, wall) for wall in range(len(prices))]
    variables = [
        (name, str(x), _span(prices[count + j]), str(problem.costs[j]))
        for j, (name, x) in enumerate(zip(problem.variables, found.point, strict=True))
    ]
    rows = [
        (row.name, str(dot(row.coefficients, found.point)), _span(prices[i]), str(right_hand_side(row)))
        for i, row in enumerate(problem.constraints)
    ]
    tables = [
        Table("Sensitivity to the costs", ("Variable", "Value", "Reduced cost", "Cost"), tuple(variables)),
        Table(
            "Sensitivity to the right-hand sides",
            ("Constraint", "Level", "Shadow price", "Right-hand side"),
            tuple(rows),
        ),
    ]
    notes = [f"Ranges are given only for problems of up to {MOST_RANGED} variables and constraints."]
    if ranged:
        view, size = BasisView(problem, found.basis), len(variables)
        costs = [cost_range(with_cost(problem, j, ZERO), tight, unit(size, j)) for j in range(size)]
        sides = [view.range(*(with_right_hand_side(problem, i, at) for at in (ZERO, ONE))) for i in range(count)]
        tables = [_with_ranges(tables[0], costs), _with_ranges(tables[1], sides)]
        notes = ["A cost's range keeps this point optimal, and a right-hand side's range keeps this basis optimal."]
    if degenerate:
        notes.append("The optimum is degenerate, so a price may be any number in a range.")
    return [*(table for table in tables if table.rows), Prose(" ".join(notes))]


def _with_ranges(table: Table, spans: Sequence[Interval | None]) -> Table:
    rows = tuple((*row, _span(span)) for row, span in zip(table.rows, spans, strict=True))
    return replace(table, headings=(*table.headings, "Range"), rows=rows)


def _span(span: Interval | None) -> str:
    assert span is not None  # the present value is always in its own range
    return str(span.lower) if span.single else writing.span(span)
