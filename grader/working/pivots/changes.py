"""The pivots that may have led to a tableau, and where its rows went."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from grader.lp.rational import ONE, Vector
from grader.lp.tableau import NO_VARIABLE, Tableau
from grader.notation.spelling import key
from grader.working.pivots.frames import Frame, Line
from grader.working.pivots.rows import usual_ratio
from grader.working.pivots.state import State

Pivots = tuple[tuple[int, int], ...]


class Change(NamedTuple):
    pivots: Pivots
    by_label: bool = False


def likely_changes(state: State, frame: Frame) -> Iterator[Change]:
    """What the labels say, then what the unit columns say."""
    labels = [line.label for line in frame.body]
    if state.mislabelled:  # a wrong label may be carried on
        rows = {state.order[i]: state.own.basis[i] for i, label in state.mislabelled.items() if label}
        carried = {
            k: basic
            for k, basic in rows.items()
            if k < len(labels) and key(frame.body[k].row.label) in state.mislabelled.values()
        }
        meant = [carried.get(k, NO_VARIABLE if label is None else label) for k, label in enumerate(labels)]
        if carried and (pivots := _pivots_to(state, meant)) is not None:
            yield Change(pivots)
    known = [label for label in labels if label is not None]
    if len(set(known)) == len(labels) and (pivots := _pivots_to(state, known)) is not None:
        yield Change(pivots, by_label=True)
    if (pivots := _pivots_to(state, _unit_columns(frame, state.own.basis))) is not None:
        yield Change(pivots)
    yield Change(())


def every_pivot(state: State, frame: Frame) -> Iterator[Change]:
    """In each column that has become a unit column, or nearly, or that has so far left only the objective row."""
    own, rows = state.own, [line.numbers() for line in frame.body]
    goals = [line.numbers() for line in frame.goals]
    for j in range(len(own.form.names)):
        is_begun = bool(own.objective[j]) and any(not goal[j] for goal in goals)
        if j not in own.basis and (is_begun or sum(1 for row in rows if row[j]) <= 2):
            pivots = (i for i in range(len(own.rows)) if any(source.rows[i][j] for source in state.sources))
            yield from (Change(((i, j),)) for i in pivots)


def changed(source: Tableau, pivots: Pivots, flipped: frozenset[int]) -> Tableau | None:
    """With no pivot, the basic columns are cleared: that is how a pivot over several tableaus is finished."""
    tableau = source.with_flips(flipped) if source.flipped != flipped else source
    for row, column in pivots:
        if not tableau.rows[row][column]:
            return None
        tableau = tableau.pivot(row, column)
    return tableau if pivots else _cleared(tableau)


def _cleared(tableau: Tableau) -> Tableau:
    for i, basic in enumerate(tableau.basis):
        others = (*tableau.rows[:i], *tableau.rows[i + 1 :], tableau.objective, tableau.penalty)
        if basic != NO_VARIABLE and tableau.rows[i][basic] and any(row and row[basic] for row in others):
            tableau = tableau.pivot(i, basic)
    return tableau


def _pivots_to(state: State, basis: Sequence[int]) -> Pivots | None:
    entering = [j for j in dict.fromkeys(basis) if j not in state.own.basis and j != NO_VARIABLE]
    for source in state.sources:
        tableau, pivots = source, []
        for j in entering:
            rows = [i for i, basic in enumerate(tableau.basis) if basic not in basis and tableau.rows[i][j]]
            if not rows:
                break
            pivots.append((rows[0], j))
            tableau = tableau.pivot(rows[0], j) if len(entering) > 1 else tableau
        else:
            return tuple(pivots)
    return None


def _unit_columns(frame: Frame, before: Sequence[int]) -> list[int]:
    rows, goals = [line.numbers() for line in frame.body], [line.numbers() for line in frame.goals]
    alone = [j for j in range(len(frame.places)) if sum(1 for row in rows if row[j]) == 1]
    basis = []
    for line, row in zip(frame.body, rows, strict=True):
        columns = [j for j in alone if row[j]]
        ranks = {
            j: (row[j] < 0, any(goal[j] for goal in goals), row[j] != 1, j != line.label, j not in before)
            for j in columns
        }
        basis.append(min(columns, key=ranks.__getitem__, default=NO_VARIABLE))
    return basis


def row_order(expected: Tableau, frame: Frame, change: Change, before: Sequence[int]) -> list[int | None] | None:
    """For each row, its place among those shown; None for one that was dropped. None if a needed row is missing."""
    order: list[int | None] = [None] * len(expected.rows)
    if change.by_label:
        places = {line.label: k for k, line in enumerate(frame.body)}
        order = [places.get(basic) for basic in expected.basis]
    else:
        pairs = sorted(
            (_distance(line, row), k != before[i], line.label != expected.basis[i], i, k)
            for i, row in enumerate(expected.rows)
            for k, line in enumerate(frame.body)
        )
        for *_, i, k in pairs:
            if order[i] is None and k not in order:
                order[i] = k
    dropped = [i for i, place in enumerate(order) if place is None]
    if len(order) - len(dropped) != len(frame.body) or not all(_redundant(expected, i) for i in dropped):
        return None
    return order


def _distance(line: Line, row: Vector) -> int:
    values = [None if cell is None else cell.value for cell in line.cells]
    scale = usual_ratio(values, row)
    pairs = [(cell, entry) for cell, entry in zip(line.cells, row, strict=True) if cell is not None]
    # Rounded cells have drifted, so they need only be near.
    return min(
        sum(abs(cell.value - k * entry) * 10 > (abs(entry) + 1 if cell.places else 0) for cell, entry in pairs)
        for k in {scale, ONE}
    )


def _redundant(tableau: Tableau, row: int) -> bool:
    artificial = tableau.form.artificial
    return not any(entry for j, entry in enumerate(tableau.rows[row]) if j not in artificial)
