"""Students who begin alike share the judging of those tableaus."""

from collections.abc import Iterable
from functools import lru_cache

from grader.notation.unreadable import Guesses
from grader.reading.shown import Broken, Shown
from grader.working.pivots.precision import Precision
from grader.working.pivots.walk import Task, Walk


def walked(
    tableaus: Iterable[tuple[int, Shown | Broken]],
    task: Task,
    precision: Precision,
    guess: Guesses,
    to_beat: int | None,
) -> Walk | None:
    """None as soon as it is as bad as `to_beat`."""
    walk = _beginning(task, precision, guess.yes)
    for step, shown in tableaus:
        walk = _one_more(walk, step, shown)
        if to_beat is not None and walk.badness >= to_beat:
            guess.note(walk.guess.asked)
            return None
    guess.note(walk.guess.asked)
    walk = walk.copy()
    walk.finish()
    return walk


@lru_cache(maxsize=256)
def _beginning(task: Task, precision: Precision, yes: frozenset[str]) -> Walk:
    return Walk(task, precision, Guesses(yes))


@lru_cache(maxsize=768)
def _one_more(walk: Walk, step: int, shown: Shown | Broken) -> Walk:
    walk = walk.copy()
    walk.take(step, shown)
    return walk
