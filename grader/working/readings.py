"""Try each way of reading a working, and keep those that need the fewest mistakes."""

from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

from grader.lp.problem import Problem
from grader.notation.spelling import key
from grader.notation.unreadable import Guesses
from grader.parts.context import Context
from grader.reading.shown import Shown
from grader.working.attempts import from_given, last_attempt, without_stages
from grader.working.conclusion import judge_conclusion
from grader.working.matching.working import MIXED, SIDE_WORK, Working, read_working
from grader.working.mistakes import ABSENCES, DoubtError, Mistake
from grader.working.pivots.ending import judge_ending
from grader.working.pivots.opening import open_with
from grader.working.pivots.precision import Precision
from grader.working.pivots.shared_walks import walked
from grader.working.pivots.transitions import FAULT
from grader.working.pivots.walk import Task, Walk
from grader.working.start.setup import Bounded

_MOST_READINGS = 24


class Reading(NamedTuple):
    working: Working
    walk: Walk

    @property
    def badness(self) -> int:
        walk = self.walk
        foreign = walk.opening is None or walk.opening.is_another_problem
        return walk.badness + 1000 * foreign


def fair_readings(lines: Sequence[str], context: Context, task: Task, needed: int) -> list[Reading]:
    """The likeliest first. `needed` is the number of pivots in the key's working."""
    best: list[Reading] = []
    waiting, seen = [frozenset[str]()], {frozenset[str]()}
    for yes in waiting:
        guess = Guesses(yes)
        reading = _read(lines, context, task, needed, guess, best[0].badness + 1 if best else None)
        if reading is not None and (not best or reading.badness <= best[0].badness):
            best = [*best, reading] if best and reading.badness == best[0].badness else [reading]
        if not best[0].badness:
            break
        fresh = [more for question in guess.asked if (more := yes | {question}) not in seen]
        seen.update(fresh)
        waiting += fresh[: _MOST_READINGS - len(waiting)]
    turned = _in_the_other_sense(best[0], lines, context, task, needed)
    return [turned] if turned else best


def _in_the_other_sense(
    best: Reading, lines: Sequence[str], context: Context, task: Task, needed: int
) -> Reading | None:
    """Maximising where the problem minimises is one mistake, not one at every pivot."""
    mistakes, problem = best.walk.mistakes, task.problem
    if len(mistakes) < 2 or not any(mistake.code == "entering" and mistake.pivot == 1 for mistake in mistakes):
        return None
    other = _read(
        lines,
        context,
        task._replace(problem=replace(problem, maximize=not problem.maximize)),
        needed,
        best.walk.guess,
        1,
    )
    if other is None or other.badness:
        return None
    frame, verbs = other.walk.visits[0].account.frame, ("minimises", "maximises")[:: problem.sense]
    text = f"This working {verbs[0]} the objective, and the problem {verbs[1]} it."
    mistakes[:] = [Mistake("setup", "setup", text, text, frame.step, frame.shown.line, undone=max(needed, 1))]
    best.walk.shown_pivots = 0
    return best


def _read(
    lines: Sequence[str], context: Context, task: Task, needed: int, guess: Guesses, to_beat: int | None
) -> Reading | None:
    problem = task.problem
    working = read_working(lines, problem, context.setting.parameters, guess)
    readable = [shown for shown in working.tableaus if isinstance(shown, Shown)]
    precision = Precision.of(readable, context.policy)
    if task.bounded == Bounded.INTERVALS and _treats_rows_as_bounds(readable, problem, guess):
        task = task._replace(bounded=Bounded.ROWS)

    def is_start(shown: Shown) -> bool:
        try:
            opening = open_with(shown, 1, problem, task.bounded, precision, guess)
        except DoubtError:
            return False
        moved = opening.account.pivots if opening.setup.given else opening.setup.under_way
        return opening.weight < FAULT and not moved

    attempt = last_attempt if problem.start is None else from_given
    walk = walked(without_stages(attempt(working.tableaus, is_start)), task, precision, guess, to_beat)
    if walk is None:
        return None
    if walk.opening is not None and not walk.ends_blind and not walk.opening.is_another_problem:
        judge_ending(walk, needed)
        if working.closing and not task.of_the_dual and (task.pivots is None or walk.pivots < task.pivots):
            judge_conclusion(walk, working)
    if SIDE_WORK in guess.yes and any(mistake.code in ABSENCES for mistake in walk.mistakes):
        return None  # what was set aside is what is missing
    if MIXED in guess.yes and walk.badness:
        return None  # each kind has signs of its own, so a fault may be only that
    return Reading(working, walk)


def _treats_rows_as_bounds(tableaus: list[Shown], problem: Problem, guess: Guesses) -> bool:
    """A missing row is taken to be lost, unless the student goes on to substitute for a variable at its bound."""
    if not tableaus or len(tableaus[0].of_kind("body")) >= len(problem.constraints):
        return False
    names = {*map(key, tableaus[0].names), *(key(row.label) for row in tableaus[0].rows)}
    flips = any("'" in key(name) and key(name) not in names for shown in tableaus[1:] for name in shown.names)
    return flips and (all(bound.upper is None for bound in problem.bounds) or guess("rows as bounds"))
