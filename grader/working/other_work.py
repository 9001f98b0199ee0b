"""Work on something else, after a working that is whole, faultless and concluded."""

from collections.abc import Sequence

from grader.notation.unreadable import Guesses
from grader.parts.context import Context
from grader.reading.shown import Shown
from grader.working.conclusion import concludes_rightly
from grader.working.matching.fit import as_start
from grader.working.matching.working import read_working
from grader.working.pivots.transitions import FAULT
from grader.working.pivots.walk import Task
from grader.working.readings import Reading, fair_readings

OTHER_WORK = "other-work"


def before_other_work(
    plain: Reading, lines: Sequence[str], context: Context, task: Task, needed: int
) -> tuple[Reading, int] | None:
    """The reading of that working alone, and the line at which the rest begins.

    The rest must neither go on from the last tableau, nor start this problem again.
    """
    line = _first_break(plain)
    if line is None or task.pivots is not None:
        return None
    reading = fair_readings(lines[:line], context, task, needed)[0]
    if reading.badness or not concludes_rightly(reading.working, task.problem, outright=True):
        return None
    rest = read_working(lines[line:], task.problem, context.setting.parameters, Guesses()).tableaus
    starts = (as_start(shown, task.problem) for shown in rest if isinstance(shown, Shown))
    return None if any(start.is_fresh and start.misfit < 3 * FAULT for start in starts) else (reading, line)


def _first_break(reading: Reading) -> int | None:
    """Where the first block begins that is not at most a pivot on from the tableau before."""
    working, walk = reading
    followed = {visit.account.frame.shown.line for visit in walk.visits}
    followed -= {mistake.line for mistake in walk.mistakes if mistake.skipped}
    breaks = [shown.line for shown in working.tableaus if shown.line not in followed and walk.badness]
    breaks += filter(None, [working.later_attempt(len(walk.task.problem.constraints), working.end)])
    start = min(followed, default=None)
    return None if start is None else min((line for line in breaks if line > start), default=None)
