"""Phase I by the dual method: an easy objective stands in for the real one until the basis is feasible."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from grader.lp import rules
from grader.lp.canonical import slack_tableau, starting_tableau
from grader.lp.problem import Problem
from grader.lp.rational import ONE, ZERO, Vector, scaled
from grader.parts.context import Context
from grader.reading.shown import Shown
from grader.working.pivots.walk import Task, Walk
from grader.working.readings import Reading, fair_readings

_MOST_STEPS = 8  # that are tried as the first of Phase II


def after_dual_phase_one(
    plain: Reading, lines: Sequence[str], context: Context, task: Task, needed: int
) -> list[Reading]:
    """The readings of Phase II, if a faultless Phase I of this kind leads to its start. Otherwise none."""
    problem, opening = task.problem, plain.walk.opening
    if not plain.badness or problem.start is not None or (opening and opening.setup.first.form.artificial):
        return []
    first = slack_tableau(problem)
    if first.feasible or not rules.improving_columns(starting_tableau(problem, "dual").priced_out()):
        return []
    starts = [shown.line for shown in plain.working.tableaus[:_MOST_STEPS] if isinstance(shown, Shown)]
    for start in (start for start in starts if sum(map(bool, lines[:start])) > 2 * len(first.rows)):
        readings = fair_readings([*[""] * start, *lines[start:]], context, task, needed)
        walk = readings[0].walk
        own = walk.visits[0].state.own.normalised() if walk.visits and not walk.doubts else None
        if own and own.feasible and (done := _phase_one(lines[:start], context, task, own.point())):
            for _, each in readings:
                each.mistakes[:] = [mistake for mistake in each.mistakes if mistake.pivot or not mistake.skipped]
                each.shown_pivots += done.shown_pivots
            return readings
    return []


def _phase_one(lines: Sequence[str], context: Context, task: Task, end: Vector) -> Walk | None:
    for problem in _stand_ins(task.problem):
        _, walk = fair_readings(lines, context, task._replace(problem=problem, dual=True, pivots=None), 1)[0]
        # From a feasible basis, the same pivots only go the wrong way.
        is_right = walk.shown_pivots and not walk.badness and not walk.visits[0].state.own.normalised().feasible
        if is_right and walk.state.own.normalised().point() == end:
            return walk
    return None


def _stand_ins(problem: Problem) -> Iterator[Problem]:
    """The objectives that books use: every cost made -1, or the gains made losses, or the gains dropped."""
    gains = scaled(problem.costs, problem.sense)
    usual = ((-ONE,) * len(gains), tuple(-abs(g) for g in gains), tuple(min(g, ZERO) for g in gains))
    return (replace(problem, costs=scaled(each, problem.sense), constant=ZERO) for each in dict.fromkeys(usual))
