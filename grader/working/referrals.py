"""Workings that may well be right, by a way that is not marked here."""

from itertools import pairwise

from grader.lp import rules
from grader.lp.canonical import Method
from grader.lp.solve import solved
from grader.lp.tableau import NO_VARIABLE
from grader.notation.spelling import key
from grader.reading.shown import Shown
from grader.working.mistakes import Mistake
from grader.working.pivots.ending import shown_outcome
from grader.working.pivots.walk import Walk


def unfamiliar(walk: Walk, needed: int, method: Method) -> str:
    """Why a working that may well be right cannot be vouched for. Empty if it can be marked."""
    assert walk.opening is not None
    setup, problem, true = walk.opening.setup, walk.task.problem, walk.state.true
    reference = solved(problem)
    last = true and true.normalised()
    arrives = last is not None and last.feasible and not last.infeasibility and not problem.violated(last.point())
    arrives = arrives and last is not None and problem.value(last.point()) == reference.value
    charged = [m for m in walk.mistakes if m.charge not in ("nothing", "rounding")]
    first = setup.first.normalised()
    if charged and _holds_a_variable_at_its_bound(walk, charged[0].step):
        return "The working seems to keep a variable at its upper bound with no substitution, which is not marked here."
    if charged and _leaves_basic_variables_in(walk.visits[0].account.frame.shown):
        return "The dictionaries keep basic variables on the right from the start, so their rows may all be true."
    wrong_rows = {(m.step, m.row) for m in charged if m.spots and m.code != "basis-label"}
    plain = all(visit.account.frame.is_plain for visit in walk.visits) and not walk.precision.places
    is_riddled = len(wrong_rows) > max(5, len(walk.visits)) * (1 + plain) or (
        not plain and len({m.step for m in charged}) > 4
    )
    if is_riddled or (setup.faults and len(charged) > len(setup.faults) + 2):
        return "So much of this working seems wrong that it may have been misread."
    if _has_a_strange_last_row(walk):
        return "A line under one tableau fits nothing, and the tableau before has no such row. It may be a remark."
    if len({m.step for m in charged}) > 1 and _has_ended_rightly(walk, charged[0].step or 0):
        return "The working reaches the optimum rightly and then goes on, in a way that may be meant as a remark."
    # Elimination may find a feasible basis, unless the question is about a method that does.
    ready = method in ("any", "primal") and any(not v.pivots and v.state.own.normalised().feasible for v in walk.visits)
    repaired = not walk.strays and (walk.repairs or walk.pivots > walk.shown_pivots)
    repaired = repaired or (not walk.pivots and bool(rules.blocked_rows(first)))
    # Where only the set-up is asked for, and by no method, the slacks are a basis whatever their values.
    ready = ready or (method == "any" and walk.task.pivots == 0 and NO_VARIABLE not in first.basis)
    by_dual = setup.given or (first.form.dual and (walk.task.dual or repaired))
    if not (first.feasible or ready or by_dual or rules.opening_moves(first) or setup.under_way):
        sound = not any(m.spots for m in charged) and not setup.faults
        moved = walk.state.own.basis != first.basis and (arrives or walk.state.own.normalised().feasible)
        if (sound and (moved or reference.status != "optimal")) or (walk.strays and (walk.repairs or not sound)):
            return "The working starts from an infeasible basis, by a method that is not marked here."
        if sound:
            walk.mistakes[:] = [_no_basis(walk)]
        elif not walk.pivots and not setup.faults:  # or a slip would raise the mark
            walk.mistakes[:] = [*(mistake for mistake in walk.mistakes if mistake.spots), _no_basis(walk)]
        return ""
    if setup.unsigned and len(setup.faults) == len(setup.unsigned) and arrives:
        return f"The working reaches the optimum, though it holds {setup.unsigned[0]} at 0 or more."
    is_unworked = needed and not walk.pivots and not charged and not setup.given
    if is_unworked and first.feasible and set(first.basis) & set(first.form.directions):
        return "This is a last tableau with no pivots, but its basis is also one that the problem could start from."
    finished = walk.task.pivots is None or walk.pivots < walk.task.pivots
    if not charged and finished and (name := _passed_over(walk)):
        return f"The working stops at the optimum, with an artificial variable basic at 0 and {name} still improving."
    if not charged and finished and not walk.precision.places:
        agrees = shown_outcome(walk) == reference.status and (arrives or reference.status != "optimal")
        return (
            "" if agrees else "Each step follows, but the working does not end where the problem does. Is M too small?"
        )
    return ""


def _leaves_basic_variables_in(first: Shown) -> bool:
    body = first.of_kind("body") if first.dictionary else []
    columns = {key(name): j for j, name in enumerate(first.names)}
    basic = [columns[key(row.label)] for row in body if key(row.label) in columns]
    return any(sum(bool(row.cells[j].value) for row in body) > 1 for j in basic) and not first.headings


def _has_a_strange_last_row(walk: Walk) -> bool:
    shown = [visit.account.frame.shown for visit in walk.visits] if walk.mistakes else []
    ends = (b.last_line for a, b in pairwise(shown) if len(b.rows) > len(a.rows) and "=" in b.rows[-1].label)
    return any(sum(len(m.spots) for m in walk.mistakes if m.line == end) > 1 for end in ends)


def _has_ended_rightly(walk: Walk, before: int) -> bool:
    sound = [visit.state for visit in walk.visits if visit.account.frame.step < before and visit.pivots]
    return any(state.roles == ["objective"] and rules.outcome(state.own.normalised()) == "optimal" for state in sound)


def _passed_over(walk: Walk) -> str:
    """A column that improves a row on the page, though the point is optimal. Some texts stop there."""
    own, frame = walk.state.own.normalised(), walk.visits[-1].account.frame
    if own.form.big_m or not own.form.artificial & set(own.basis) or rules.outcome(own) != "optimal":
        return ""
    columns = rules.idle_phase_one_columns(own) if "penalty" in walk.state.roles else rules.improving_columns(own)
    shown = {key(name) for name in frame.shown.names}
    return next((name for name in map(frame.name, columns) if key(name) in shown), "")


def _holds_a_variable_at_its_bound(walk: Walk, step: int | None) -> bool:
    """Some texts leave the column as it is, and show the values with its variable at the upper bound."""
    if any(visit.account.frame.flipped for visit in walk.visits):
        return False
    for account in (visit.account for visit in walk.visits if visit.account.frame.step == step):
        right, values = account.expected[0], [row[-1] for row in account.own.rows]
        same = [row[:-1] for row in account.own.rows] == [row[:-1] for row in right.rows]
        for j, limit in right.form.upper.items():
            shifted = [row[-1] - row[j] * limit for row in right.rows]
            if j not in right.basis and same and values == shifted != [r[-1] for r in right.rows]:
                return True
    return False


def _no_basis(walk: Walk) -> Mistake:
    frame = walk.visits[0].account.frame
    text = (
        f"{frame.title} has no feasible basis: every row needs a basic variable with a value of 0 or more."
        " Where a row has none, it needs an artificial variable."
    )
    return Mistake("setup", "setup", text, text, frame.step, frame.shown.line, undone=1, ends_wrongly=True)
