"""The grader's own revised working."""

from collections.abc import Iterator, Sequence

from grader.keys import Formulas
from grader.lp import rules
from grader.lp.canonical import slack_tableau
from grader.lp.paths import Step
from grader.lp.problem import Problem
from grader.lp.revised import as_written, revised_at
from grader.notation import writing


def worked_bases(problem: Problem, steps: Sequence[Step]) -> list[Formulas]:
    return [Formulas(f"Iteration {count}", tuple(_lines(problem, step))) for count, step in enumerate(steps, 1)]


def _lines(problem: Problem, step: Step) -> Iterator[str]:
    tableau, move = step
    at, names = revised_at(as_written(slack_tableau(problem)), problem.sense, tableau.basis), tableau.form.names
    assert at is not None
    yield f"basis = {writing.point(names[j] for j in at.basis)}"
    yield f"inverse = {writing.point(map(writing.point, at.inverse))}"
    yield f"values = {writing.point(at.values)}, z = {at.value}"
    yield f"multipliers = {writing.point(at.multipliers)}"
    yield f"reduced costs = {writing.point(at.reduced_costs)}"
    if move is not None and move.row is not None:
        ratios = {each.row: str(ratio) for each, ratio in rules.ratios(tableau, move.entering).items()}
        yield f"column = {writing.point(at.column(move.entering))}"
        yield f"ratios = {writing.point(ratios.get(i, '-') for i in range(len(at.basis)))}"
        yield f"{names[move.entering]} enters, and {names[at.basis[move.row]]} leaves."
    elif rules.outcome(tableau) == "unbounded":
        yield f"column = {writing.point(at.column(rules.unbounded_columns(tableau)[0]))}"
        yield "The problem is unbounded."
    elif rules.outcome(tableau):
        yield "This basis is optimal."
