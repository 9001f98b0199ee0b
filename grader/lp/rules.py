"""What the simplex method allows at a tableau: every legal choice, and when to stop.

The tableau's rows are normalised and its objective rows priced out.
"""

from typing import Literal, NamedTuple

from grader.lp.certificate import Status
from grader.lp.rational import ZERO, Q
from grader.lp.tableau import Tableau

Rule = Literal["any", "largest-coefficient", "bland"]
Gain = tuple[Q, Q]
"""A column's worth per unit: the part that outweighs any number, then the number."""

NO_GAIN: Gain = (ZERO, ZERO)


class Move(NamedTuple):
    """With no row, the entering variable runs to its own bound. With `to_upper`, the leaving one runs to its."""

    entering: int
    row: int | None
    to_upper: bool = False


def apply(tableau: Tableau, move: Move) -> Tableau:
    if move.row is None:
        return tableau.flip(move.entering)
    if move.to_upper:
        tableau = tableau.flip(tableau.basis[move.row])
    return tableau.pivot(move.row, move.entering)


def in_phase_one(tableau: Tableau) -> bool:
    return bool(tableau.infeasibility) and not tableau.form.big_m


def gain(tableau: Tableau, column: int) -> Gain:
    """A free variable moves whichever way gains."""
    worth = _gain_from_rising(tableau, column)
    return max(worth, (-worth[0], -worth[1])) if column in tableau.form.free else worth


def _gain_from_rising(tableau: Tableau, column: int) -> Gain:
    form, penalty = tableau.form, tableau.penalty[column] if tableau.penalty else ZERO
    if form.m is not None:
        return ZERO, tableau.objective[column] + form.m * penalty
    if form.big_m:
        return penalty, tableau.objective[column]
    if tableau.infeasibility:
        return penalty, ZERO
    return NO_GAIN if column in form.artificial else (ZERO, tableau.objective[column])


def improving_columns(tableau: Tableau) -> list[int]:
    objective, penalty, free = tableau.objective, tableau.penalty, tableau.form.free
    hopeful = [j for j in range(len(objective) - 1) if objective[j] > 0 or (penalty and penalty[j] > 0) or j in free]
    return [j for j in hopeful if j not in tableau.basis and gain(tableau, j) > NO_GAIN]


def idle_phase_one_columns(tableau: Tableau) -> list[int]:
    """Columns by which Phase I may go on although the artificials are already zero."""
    if tableau.penalty is None or tableau.infeasibility or tableau.form.big_m:
        return []
    return [j for j, entry in enumerate(tableau.penalty[:-1]) if entry > 0 and j not in tableau.basis]


def entering_columns(tableau: Tableau, rule: Rule) -> list[int]:
    columns = improving_columns(tableau)
    if rule == "any" or not columns:
        return columns
    if rule == "bland":
        if tableau.infeasibility:  # under big M, a column that nothing limits settles nothing yet
            columns = [j for j in columns if ratios(tableau, j)] or columns
        return [min(columns, key=tableau.form.index)]
    best = max(gain(tableau, j) for j in columns)
    return [j for j in columns if gain(tableau, j) == best]


def ratios(tableau: Tableau, column: int) -> dict[Move, Q]:
    """How far the column can rise before each thing that limits it."""
    form, limits = tableau.form, {}
    phase_two = not form.big_m and not tableau.infeasibility and not (tableau.penalty and tableau.penalty[column] > 0)
    falls = column in form.free and _gain_from_rising(tableau, column) < NO_GAIN
    for i, (basic, row) in enumerate(zip(tableau.basis, tableau.rows, strict=True)):
        entry, value = -row[column] if falls else row[column], row[-1]
        if value < 0 or not entry or basic in form.free:
            continue
        if entry > 0:
            limits[Move(column, i)] = value / entry
        elif basic in form.upper and value <= form.upper[basic]:
            limits[Move(column, i, to_upper=True)] = (value - form.upper[basic]) / entry
        elif basic in form.artificial and phase_two:  # it may not come back to life
            limits[Move(column, i)] = ZERO
    if column in form.upper:
        limits[Move(column, None)] = form.upper[column]
    return limits


def winning_moves(tableau: Tableau, column: int, rule: Rule = "any") -> list[Move]:
    """Every move that wins the ratio test. Empty if nothing limits the column."""
    limits = ratios(tableau, column)
    least = min(limits.values(), default=None)
    moves = [move for move, ratio in limits.items() if ratio == least]
    if rule == "bland" and len(moves) > 1:
        return [min(moves, key=lambda m: tableau.form.index(column if m.row is None else tableau.basis[m.row]))]
    return moves


def opening_moves(tableau: Tableau) -> list[Move]:
    """The auxiliary problem's first pivot: x0 enters in the most negative row."""
    column = tableau.form.auxiliary
    if column is None or any(j == column or j in tableau.form.directions for j in tableau.basis):
        return []
    needs = {i: row[-1] / row[column] for i, row in enumerate(tableau.rows) if row[-1] < 0 and row[column] < 0}
    return [Move(column, i) for i, need in needs.items() if need == max(needs.values())]


def clearing_moves(tableau: Tableau) -> list[Move]:
    """Pivots that put out an artificial left basic at zero. Any nonzero entry will do."""
    artificial = tableau.form.artificial
    if tableau.infeasibility:
        return []
    rows = [i for i, basic in enumerate(tableau.basis) if basic in artificial and not tableau.rows[i][-1]]
    return [Move(j, i) for i in rows for j, entry in enumerate(tableau.rows[i][:-1]) if entry and j not in artificial]


def negative_rows(tableau: Tableau) -> list[int]:
    """The rows that a dual pivot may take."""
    return [i for i, row in enumerate(tableau.rows) if row[-1] < 0] if tableau.form.dual else []


def dual_ratios(tableau: Tableau, row: int) -> dict[Move, Q]:
    """For each column that would raise the row's value, what a unit of that costs the objective."""
    entries = tableau.rows[row][:-1]
    return {Move(j, row): tableau.objective[j] / a for j, a in enumerate(entries) if a < 0 and j not in tableau.basis}


def blocked_rows(tableau: Tableau) -> list[int]:
    """Negative values that nothing can raise: the dual method's sign of infeasibility."""
    return [i for i in negative_rows(tableau) if not dual_ratios(tableau, i)]


def dual_moves(tableau: Tableau, rule: Rule = "any") -> list[Move]:
    """The ratio test keeps the objective row optimal. Where it is not so to begin with, any column will do."""
    rows, index = [i for i in negative_rows(tableau) if dual_ratios(tableau, i)], tableau.form.index
    if improving_columns(tableau):
        return [move for i in rows for move in dual_ratios(tableau, i)]
    order = {i: index(tableau.basis[i]) if rule == "bland" else (tableau.rows[i][-1],) for i in rows}
    moves = []
    for limits in (dual_ratios(tableau, i) for i in rows if rule == "any" or order[i] == min(order.values())):
        moves += [move for move, ratio in limits.items() if ratio == min(limits.values())]
    return sorted(moves, key=lambda move: index(move.entering))[:1] if rule == "bland" else moves


def is_on_course(tableau: Tableau) -> bool:
    """Whether the method can go on from here, or stop."""
    return tableau.feasible or tableau.form.dual or bool(opening_moves(tableau))


def legal_moves(tableau: Tableau, rule: Rule = "any") -> list[Move]:
    if not tableau.feasible:
        return opening_moves(tableau) or dual_moves(tableau, rule)
    return [move for column in entering_columns(tableau, rule) for move in winning_moves(tableau, column, rule)]


def open_columns(tableau: Tableau) -> list[int]:
    """The improving columns that forbid stopping here."""
    form, penalty = tableau.form, tableau.penalty
    columns = [j for j in improving_columns(tableau) if j not in form.artificial]
    if penalty is None:
        return columns
    if tableau.infeasibility:
        return [j for j in columns if penalty[j] > 0 or (penalty[j] and j in form.free)]
    if form.m is not None:
        return columns
    if any(entry > 0 for j, entry in enumerate(penalty[:-1]) if j not in form.artificial):
        return columns
    # At the end of Phase I, a column with a negative penalty can never rise from zero.
    return [j for j in columns if not penalty[j]]


def unbounded_columns(tableau: Tableau) -> list[int]:
    return [j for j in improving_columns(tableau) if j not in tableau.form.artificial and not ratios(tableau, j)]


def outcome(tableau: Tableau) -> Status | None:
    """What the tableau shows about the problem. None if there is more to do."""
    if not tableau.feasible:
        return "infeasible" if blocked_rows(tableau) else None
    if not open_columns(tableau):
        return "infeasible" if tableau.infeasibility else "optimal"
    return "unbounded" if not tableau.infeasibility and unbounded_columns(tableau) else None
