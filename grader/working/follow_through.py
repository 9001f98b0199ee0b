"""What later parts may follow through from a working."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial

from grader.lp import rules
from grader.lp.problem import Constraint, Problem
from grader.lp.rational import ZERO, Interval, Q, Vector, dot, scaled
from grader.lp.tableau import Tableau
from grader.notation.spelling import key
from grader.parts.context import Earlier, Ending
from grader.working.pivots.walk import Walk
from grader.working.start.setup import Setup


def carried(walk: Walk, earlier: Earlier) -> Earlier:
    assert walk.opening is not None
    problem, setup = walk.task.problem, walk.opening.setup
    last = walk.state.own.normalised()
    by_count = {visit.pivots: visit.state.own.normalised() for visit in walk.visits}
    earlier = replace(earlier, tableaus={**earlier.tableaus, **by_count}, added=added_variables(setup, problem))
    if not setup.faults and not setup.under_way:
        earlier = replace(earlier, first=setup.given or setup.first)
    status = rules.outcome(last)
    if not walk.shown_pivots and (status is None or setup.under_way):  # a first or last tableau alone is no working
        return earlier
    value = problem.sense * (last.value + setup.first.objective[-1]) + problem.value(last.form.origin)
    values = {key(name): value for name, value in zip(last.form.names, last.values(), strict=True)}
    ending = Ending(status or "optimal", last.point(), value, values)
    slipped = last.numbers != (walk.state.true.normalised().numbers if walk.state.true else None) or setup.faults
    solved = problem_of(last, setup, problem, value) if slipped and status == "optimal" else None
    return replace(earlier, ending=ending, solved=solved)


def added_variables(setup: Setup, problem: Problem) -> dict[str, Callable[[Vector], Q]]:
    """Each of the student's slack and artificial variables, as a function of the point."""
    added: dict[str, Callable[[Vector], Q]] = {}
    form = setup.first.form
    for reading, row in zip(setup.rows, setup.first.rows, strict=True):
        if reading.slack is not None and reading.side is not None:
            wall = problem.walls[reading.side.wall]
            limit, rate = wall.limits.end(reading.side.slack) or ZERO, reading.scale / row[reading.slack]
            added[key(form.names[reading.slack])] = partial(_slack, wall, limit, rate)
    return added | {key(form.names[j]): lambda _: ZERO for j in form.artificial}


def _slack(wall: Constraint, limit: Q, rate: Q, point: Vector) -> Q:
    return rate * (limit - dot(wall.coefficients, point))


def problem_of(last: Tableau, setup: Setup, problem: Problem, value: Q) -> Problem | None:
    """Undo the pivots, to find the problem whose last tableau this really is."""
    readings = {r.slack: (r, row) for r, row in zip(setup.rows, setup.first.rows, strict=True) if r.slack is not None}
    start = last.with_flips(frozenset()).with_basis(readings)
    if start is None or not setup.plain or setup.faults or len(readings) != len(set(last.form.slack_of.values())):
        return None
    start, columns = start.normalised(), sorted(last.form.directions, key=last.form.index)
    constraints = list(problem.constraints)
    equations = [i for i, constraint in enumerate(constraints) if constraint.limits.single]
    for basic, row in zip(start.basis, start.rows, strict=True):
        if basic in readings and (side := readings[basic][0].side) is not None:
            reading, first = readings[basic]
            wall, row = side.wall, scaled(row, first[basic] / reading.scale)
            limits = Interval(None, row[-1]) if side.slack > 0 else Interval(row[-1], None)
        elif equations:
            wall, limits = equations.pop(0), Interval(row[-1], row[-1])
        else:
            return None
        if wall < len(constraints):
            constraints[wall] = Constraint(constraints[wall].name, tuple(row[j] for j in columns), limits)
    costs = tuple(problem.sense * start.objective[j] for j in columns)
    if len(costs) != len(problem.costs):
        return None
    return replace(problem, costs=costs, constant=value - dot(costs, last.point()), constraints=tuple(constraints))
