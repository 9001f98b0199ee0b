"""A tableau that an exercise gives. There is no problem to match it with, so its headings and labels must say all."""

from collections.abc import Mapping, Sequence

from grader.lp.problem import region
from grader.lp.rational import Q
from grader.notation.spelling import key
from grader.notation.unreadable import Guesses
from grader.reading.page import page_of
from grader.reading.shown import Broken, Shown
from grader.results import Grid
from grader.working.display import trimmed
from grader.working.matching.equation_rows import shown_of
from grader.working.matching.first import likeliest
from grader.working.names import names_objective


def given_tableaus(texts: Sequence[str], unknowns: Mapping[str, Q]) -> list[Shown | Broken]:
    """With these values for its unknown entries."""
    page = page_of(Guesses(), tuple(texts), (), tuple(unknowns.items()))
    if tables := [shown for block in page.blocks if (shown := likeliest(block, region(0, ()), page.spelling))]:
        return tables
    rows = tuple(equation for run in page.runs for equation in run)
    objectives = frozenset(key(name) for row in rows for name, _ in row.left if names_objective(name))
    return [shown] if rows and (shown := shown_of(rows, objectives)) else []


def as_grid(shown: Shown) -> Grid:
    goals = tuple(row.spot for row in shown.rows if row.kind != "body" and row.spot >= 0)
    return trimmed(Grid("", shown.headings, shown.table, shown.above, goals))
