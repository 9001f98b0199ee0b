"""The student's own tableaus with the marking drawn on them."""

from collections.abc import Sequence
from dataclasses import replace

from grader.reading.shown import Broken, Shown
from grader.results import Grid
from grader.working.pivots.conventions import goal_row
from grader.working.pivots.walk import Visit, Walk


def grids(tableaus: Sequence[Shown | Broken], walk: Walk) -> tuple[Grid, ...]:
    visits = {visit.account.frame.step: i for i, visit in enumerate(walk.visits)}
    slipped = min((m.step or 0 for m in walk.mistakes if m.spots), default=None)
    found = []
    for step, shown in enumerate(tableaus, 1):
        if isinstance(shown, Broken):
            continue
        wrong = tuple(spot for m in walk.mistakes if m.step == step for spot in m.spots if spot[0] >= 0)
        pivot = None
        followed: tuple[tuple[int, int], ...] = ()
        if step in visits:
            pivot = _pivot(*walk.visits[visits[step] : visits[step] + 2])
            if slipped is not None and step >= slipped:
                followed = _followed(walk.visits[visits[step]], {spot[:2] for spot in wrong})
        goals = tuple(row.spot for row in shown.rows if row.kind != "body" and row.spot >= 0)
        caption = f"{shown.noun.capitalize()} {step}"
        found.append(trimmed(Grid(caption, shown.headings, shown.table, shown.above, goals, pivot, wrong, followed)))
    return tuple(found)


def trimmed(grid: Grid) -> Grid:
    """Without the empty columns at either side that the reader keeps for margins."""
    rows = (grid.headings, grid.above, *grid.rows)
    if not grid.headings or (grid.headings[0] and grid.headings[-1]):
        return grid
    filled = [j for row in rows for j, text in enumerate(row) if text] + [j for _, j, _ in grid.wrong]
    first, end = min(filled, default=0), max(filled, default=0) + 1
    return replace(
        grid,
        headings=grid.headings[first:end],
        above=grid.above[first:end],
        rows=tuple(row[first:end] for row in grid.rows),
        pivot=grid.pivot and (grid.pivot[0], grid.pivot[1] - first),
        wrong=tuple((i, j - first, right) for i, j, right in grid.wrong),
        followed=tuple((i, j - first) for i, j in grid.followed),
    )


def _pivot(visit: Visit, following: Visit | None = None) -> tuple[int, int] | None:
    if following is None or len(following.account.change.pivots) != 1:
        return None
    ((row, column),) = following.account.change.pivots
    spot = visit.account.frame.spot(column)
    return None if spot is None else (visit.account.lines[row].row.spot, spot)


def _followed(visit: Visit, wrong: set[tuple[int, int]]) -> tuple[tuple[int, int], ...]:
    account, true = visit.account, visit.state.true
    if true is None:
        return ()
    true, spots = true.normalised(), []
    for row in account.checked:
        basic = None if row.row is None else row.found.written.values[true.basis[row.row]]
        right = goal_row(true, row.role) if row.row is None else true.rows[row.row]
        options = [right, tuple((basic or row.found.scale) * entry for entry in right)]
        columns = row.found.written.misses(options, visit.state.precision) if row.found.state == "done" else ()
        spots += [(row.line.row.spot, spot) for j in columns if (spot := account.frame.spot(j)) is not None]
    return tuple(spot for spot in spots if spot not in wrong)
