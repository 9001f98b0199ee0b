"""A student who copies another's working, under other names and in another layout."""

import re
from dataclasses import asdict, replace

from tests.simulated.habits import NOTATIONS, random_habits
from tests.simulated.tableau import Discard

_OF_THE_PAGE = """condensed z_column foot foot_omits_constant bounds_row container spelling objective basis_heading
value_heading ratio_heading pivot_mark mixed_numbers real_minus blank_zeros captions prose keeps_minimising"""
_SLACK = re.compile(r"(?<![A-Za-z\\])[sSwe](?=_?\{?[\d₀-₉])")


def copied(working, rng):
    """The same numbers, with the rows in another order, other names for the slacks, and as a rule another notation."""
    kept = {name: habit for name, habit in asdict(working.habits).items() if name not in _OF_THE_PAGE.split()}
    del kept["notation"]
    plan = [mistake.code for mistake in working.mistakes]
    frames = [
        replace(f, tableau=replace(f.tableau, rows=dict(reversed(f.tableau.rows.items())))) for f in working.frames
    ]
    while True:
        habits = random_habits(rng, working.method, rng.choice(_notations(working)), "any", plan, **kept)
        try:
            copy = replace(working, habits=habits).showing(frames)
        except Discard:
            continue
        return replace(copy, text=_SLACK.sub("t", copy.text))


def _notations(working):
    """The foot of cj-zj is worked out afresh, and only some notations have whole rows, or labels to get wrong."""
    if working.notation == "cj-zj" or working.habits.integer_rows or any(frame.labels for frame in working.frames):
        return [working.notation]
    return [notation for notation in NOTATIONS if notation != "cj-zj"]


def holds_a_slip(workings):
    """A wrong number in one cell. A wrong choice, or a whole row that is off in one way, is a misconception."""
    return any(m.code == "arithmetic" or m.variant == "miscopied number" for w in workings.values() for m in w.mistakes)
