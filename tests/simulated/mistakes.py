"""Mistakes of set-up, choice and stopping, and the table of all that can be planted.

Each planter either makes its mistake and returns True, or leaves the student as it found them.
"""

from tests.simulated import slips
from tests.simulated.penalty import M
from tests.simulated.slips import Place, record
from tests.simulated.tableau import RHS, Discard, Move, Z, complement


def tempt(student, moment, *details):
    """Give the next mistake in the student's plan its chance."""
    if not student.plan or moment not in student.planters[student.plan[0]]:
        return False
    # Passing some chances by spreads the mistakes over the working.
    if moment in ("pivot", "pricing") and student.rng.random() < 0.4:
        return False
    if not student.planters[student.plan[0]][moment](student, *details):
        return False
    student.plan.pop(0)
    return True


def _setup(student):
    return student.rng.choice((_miscopied, _miscopied, _miscopied, _surplus_added))(student) or _miscopied(student)


def _miscopied(student):
    tableau = student.tableau
    decisions = [next(iter(terms)) for _, terms in student.reduction.meanings.values() if len(terms) == 1]
    columns = [column for column in decisions if column not in tableau.rows]
    cells = [(basic, column) for basic in tableau.rows for column in (*columns, RHS)]
    cells += [(Z, column) for column in columns if Z in tableau.objectives]
    name, column = student.rng.choice(cells)
    line = tableau.lines[name]
    wrong = slips.misread(student.rng, line[column])
    # With fewer other numbers to hold it in place, the row could pass for a scaled one.
    anchors = sum(bool(line[other]) for other in (*columns, RHS) if other != column)
    if anchors < 2 or (column == RHS and (wrong * line[RHS] <= 0 or wrong > tableau.upper.get(name, wrong))):
        return False
    student.tableau = tableau.with_cost(column, wrong) if name == Z else tableau.with_cell(name, column, wrong)
    return record(student, "setup", Place(1, name, column), variant="miscopied number")


def _surplus_added(student):
    tableau = student.tableau
    decisions = {column for _, terms in student.reduction.meanings.values() for column in terms}
    cells = [(b, c) for b, row in tableau.rows.items() for c in tableau.nonbasic if c not in decisions and row[c] < 0]
    if not cells:
        return False
    basic, column = student.rng.choice(cells)
    student.tableau = tableau.with_cell(basic, column, -tableau.rows[basic][column])
    return record(student, "setup", Place(1, basic, column), variant="surplus added")


def _lost_row(student):
    tableau = student.tableau
    slacks = [basic for basic in tableau.rows if basic not in tableau.artificials and not tableau.costs[Z][basic]]
    if len(tableau.rows) < 3 or not slacks:
        return False
    student.tableau = tableau.without_row(student.rng.choice(slacks))
    return record(student, "setup", Place(1), variant="lost row")


def _penalty_sign(student):
    for artificial in student.tableau.artificials:
        student.tableau = student.tableau.with_cost(artificial, M)
    return record(student, "penalty-sign", Place(1))


def _not_priced_out(student, kind):
    tableau = student.tableau
    if not any(tableau.goal[basic] for basic in tableau.rows) or not tableau.improving():
        return False
    student.arrive(kind)
    move = student.choose()
    if move is None or move.row is None or move.at_upper:
        raise Discard("no pivot began")
    student.announce(move)
    step = len(student.frames)
    student.pivot(move)
    student.arrive("pivot")
    if student.tableau.goal == student.tableau.priced_out().goal:
        raise Discard("the pivot happened to price the row out")
    first = step - (student.frames[step - 1].kind == "repeat")
    return record(student, "not-priced-out", Place(first), Place(step), Place(step + 1))


def wrong_choice(student, code, moves):
    tableau = student.tableau
    # An artificial variable at zero may leave on any entry, so that would be no mistake.
    moves = [m for m in moves if m.row and not m.at_upper and (m.row not in tableau.artificials or _value(tableau, m))]
    if not moves:
        return False
    move = student.rng.choice(moves)
    student.announce(move)
    student.pivot(move)
    student.arrive("pivot")
    step = len(student.frames)
    if code.startswith("missed-"):
        return record(student, code, Place(step), *_showing(student, step - 1), variant="went on")
    return record(student, code, Place(step, None, move.column if code.startswith("entering") else None))


def _showing(student, step):
    """That tableau, and the one that it repeats."""
    return [Place(step), Place(step - 1)] if student.frames[step - 1].kind == "repeat" else [Place(step)]


def _value(tableau, move):
    return tableau.rows[move.row][RHS]


def _feasible(tableau):
    return all(0 <= row[RHS] <= tableau.upper.get(basic, row[RHS]) for basic, row in tableau.rows.items())


def _entering(student):
    tableau = student.tableau
    if not _has_work_left(tableau):
        return False  # going on from here has a code of its own
    worsening = [column for column in tableau.nonbasic if tableau.goal[column] < 0]
    return wrong_choice(student, "entering", [m for column in worsening for m in student.leaving(tableau, column)])


def _entering_rule(student):
    tableau = student.tableau
    if not any(tableau.winners(column) for column in student.entering(tableau)):
        return False  # the rule's own column has no limit, so the rule names no pivot
    others = [column for column in tableau.improving() if column not in student.entering(tableau)]
    return wrong_choice(student, "entering-rule", [m for column in others for m in student.leaving(tableau, column)])


def _leaving_rule(student):
    tableau = student.tableau
    column = student.entering(tableau)[0]
    others = [move for move in tableau.winners(column) if move not in student.leaving(tableau, column)]
    return wrong_choice(student, "leaving-rule", others)


def _ratio_test(student):
    tableau = student.tableau
    column = student.rng.choice(student.entering(tableau))
    winners = tableau.winners(column)
    moves = [Move(column, b) for b, row in tableau.rows.items() if row[column] and row[RHS] > 0]
    # A pivot that passes an upper bound, or lands on one, has a code of its own.
    moves = [move for move in moves if move not in winners and not _touches_bound(tableau, move)]
    return bool(winners) and _feasible(tableau) and wrong_choice(student, "ratio-test", moves)


def _touches_bound(tableau, move):
    rows = tableau.pivoted(move.row, move.column).rows
    return move.row in tableau.upper or any(rows[b][RHS] >= bound for b, bound in tableau.upper.items() if b in rows)


def _bound(student):
    return student.rng.choice((_bound_passed, _bound_passed, _values_not_substituted))(student)


def _bound_passed(student):
    tableau = student.tableau
    column = student.rng.choice(student.entering(tableau))
    usual = {move: limit for move, limit in tableau.limits(column).items() if move.row and not move.at_upper}
    moves = [move for move in usual if usual[move] == min(usual.values()) and move not in tableau.winners(column)]
    return wrong_choice(student, "bound", moves)


def _values_not_substituted(student):
    before, move = student.tableau, student.choose()
    if move is None or move.row or sum(bool(row[move.column]) for row in before.rows.values()) < 2:
        return False
    student.announce(move)
    after = before.substituted(move.column)
    for name, line in before.lines.items():
        after = after.with_cell(name, RHS, line[RHS])
    student.adopt(after)
    student.arrive("substitution")
    return record(student, "bound", Place(len(student.frames)), variant=f"{complement(move.column)} moved no value")


def _skipped_steps(student):
    before, move = student.tableau, student.choose()
    if not slips.is_pivot(move):
        return False
    student.pivot(move)
    move = student.choose()
    if not slips.is_pivot(move):
        raise Discard("no second pivot")
    student.pivot(move)
    if len(set(student.tableau.rows) - set(before.rows)) < 2:
        raise Discard("one pivot leads there too")
    student.arrive("pivot")
    return record(student, "skipped-steps", Place(len(student.frames)))


def _has_work_left(tableau):
    if any(row[RHS] < 0 for row in tableau.rows.values()):
        return False  # what follows a negative value belongs to the mistake that made it
    columns = tableau.improving()
    return columns and all(tableau.winners(column) for column in columns) and not tableau.penalty_is_least()


def _stopped_early(student):
    if student.frames[-1].kind == "start" or not _has_work_left(student.tableau):
        return False
    student.status = "stopped"
    return record(student, "stopped-early", Place(len(student.frames)))


def _phase_two_missing(student):
    carried = student.tableau.objectives.get(Z)
    ahead = student.tableau.unpriced([Z]).priced_out()
    if not _has_work_left(ahead) or carried not in (None, ahead.goal):
        return False
    student.status = "stopped"
    return record(student, "stopped-early", Place(len(student.frames)), variant="no Phase II")


def _missed_unbounded(student):
    tableau = student.tableau
    # While some improving column has a limit, going on is legal.
    if any(tableau.limits(column) for column in tableau.improving()) or tableau.infeasibility or not _feasible(tableau):
        return False
    if student.rng.random() < 0.5:
        return claim_optimum(student, "missed-unbounded")
    column = student.rng.choice(student.entering(tableau))
    moves = [Move(column, basic) for basic, row in tableau.rows.items() if row[column] < 0 < row[RHS]]
    return wrong_choice(student, "missed-unbounded", moves)


def _missed_infeasible(student):
    if student.method == "big-m" or student.rng.random() < 0.5:
        return claim_optimum(student, "missed-infeasible")
    step = len(student.frames)
    return record(student, "missed-infeasible", Place(step), Place(step + 1), variant="went on")


def claim_optimum(student, code):
    student.status, student.insists = "optimal", True
    return record(student, code, Place(len(student.frames)), variant="reported an optimum")


# In the order in which they can happen. "miscopy" is arithmetic that is not carried; "lost-row" is a set-up.
PLANTERS = {
    "method": {},  # planted by asking for another one
    "setup": {"set-up": _setup},
    "lost-row": {"set-up": _lost_row},
    "penalty-sign": {"set-up": _penalty_sign},
    "not-priced-out": {"pricing": _not_priced_out},
    "entering": {"pivot": _entering},
    "entering-rule": {"pivot": _entering_rule},
    "leaving-rule": {"pivot": _leaving_rule},
    "ratio-test": {"pivot": _ratio_test},
    "bound": {"pivot": _bound},
    "row-not-updated": {"pivot": slips.row_not_updated},
    "row-operation": {"pivot": slips.row_operation},
    "arithmetic": {"pivot": slips.arithmetic},
    "miscopy": {"pivot": slips.miscopy},
    "basis-label": {"pivot": slips.basis_label},
    "skipped-steps": {"pivot": _skipped_steps},
    "stopped-early": {"pivot": _stopped_early, "feasible": _phase_two_missing},
    "missed-unbounded": {"pivot": _missed_unbounded},
    "missed-infeasible": {"infeasible": _missed_infeasible},
}
