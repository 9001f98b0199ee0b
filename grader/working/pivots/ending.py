"""Judge where a working stops, and count the pivots that it never did."""

from grader.lp import rules
from grader.lp.certificate import Status
from grader.lp.paths import pivots_left
from grader.lp.solve import solved
from grader.lp.tableau import Tableau
from grader.notation import writing
from grader.working.mistakes import Mistake
from grader.working.pivots.sources import in_mind
from grader.working.pivots.walk import Walk

_BARE = ("nothing", "rounding", "method", "skipped", "choice")
"""Charges that leave the numbers as they should be."""


def shown_outcome(walk: Walk) -> Status | None:
    """What the last tableau shows, as written or but for a slip made in it."""
    state = walk.state
    tableaus = [state.own.normalised(), state.meant.normalised()]
    if walk.precision.places:  # rounding may have blurred a zero
        tableaus += in_mind(state)
    if not state.own.form.big_m and not state.own.form.artificial & set(state.own.basis):
        tableaus.append(tableaus[0]._replace(penalty=None))
    right, found = solved(walk.task.problem).status, None
    for tableau in tableaus:
        if (outcome := _outcome(tableau, walk)) == right:
            return right
        found = found or outcome
    return found


def _outcome(tableau: Tableau, walk: Walk) -> Status | None:
    # Under big M, a column with no limit ends the work for most lecturers, and rightly if the problem is feasible.
    unlimited = (
        tableau.form.big_m and tableau.feasible and rules.open_columns(tableau) and rules.unbounded_columns(tableau)
    )
    if unlimited and (solved(walk.task.problem).status == "unbounded" or any(m.spots for m in walk.mistakes)):
        return "unbounded"
    return rules.outcome(tableau)


def judge_ending(walk: Walk, needed: int) -> None:
    """`needed` is the number of pivots in the key's working."""
    causes = [m for m in walk.mistakes if m.charge not in _BARE]
    if stop := next((m for m in causes if m.charge == "stopping"), None):
        stop.undone = _undone(walk, causes[0], needed)
        return
    asked = walk.task.pivots
    if asked is not None and walk.pivots >= asked:
        return
    outcome, own = shown_outcome(walk), walk.state.own.normalised()
    in_phase_two = not own.form.big_m and "penalty" not in walk.state.roles
    lost_its_way = (
        walk.misled
        or (not own.feasible and not own.form.dual)
        or bool(walk.strays)
        or bool(in_phase_two and own.form.artificial & set(own.basis) and own.infeasibility)
    )
    if outcome is None and not (causes and lost_its_way):
        mistake = _stopped_early(walk)
        left = [_left(walk, tableau) for tableau in (walk.state.own, walk.state.true)]
        # A slip does not lengthen what is left.
        is_there = bool(causes) and left[1] == 0 and not (walk.opening and walk.opening.setup.faults)
        mistake.undone = 0 if is_there else max(min(left[0] or 0, left[1] or left[0] or 0), 1)
        walk.mistakes.append(mistake)
        return
    true = walk.state.true
    faithful = true is not None and walk.opening is not None and not walk.opening.setup.faults
    if causes and not (faithful and true is not None and _outcome(true.normalised(), walk)):
        cause = next((m for m in causes if m.charge == "pivot"), causes[0]) if not own.feasible else causes[0]
        # However many pivots were made, one more is lacking where they end in another outcome than the problem's.
        is_misjudged = faithful and outcome not in (None, solved(walk.task.problem).status)
        cause.undone = max(_undone(walk, cause, needed), int(is_misjudged))
        cause.ends_wrongly = lost_its_way and not cause.one_cell
    ends_phase_one = outcome == "optimal" and "objective" not in walk.state.roles and rules.outcome(own) != "infeasible"
    if ends_phase_one and not walk.misled and any(walk.task.problem.costs):
        walk.mistakes.append(_stopped_early(walk))


def _left(walk: Walk, tableau: Tableau | None) -> int | None:
    """The pivots still to do from a tableau. None if the method cannot go on from it."""
    if tableau is None:
        return None
    tableau = tableau.normalised().priced_out()
    if not rules.is_on_course(tableau):
        return None
    left, asked = pivots_left(tableau, walk.task.rule), walk.task.pivots
    return left if asked is None else min(left, max(asked - walk.pivots, 0))


def _undone(walk: Walk, cause: Mistake, needed: int) -> int:
    """A slip does not earn the pivots that it spared the student. Pivots done on the wrong numbers still count."""
    faithful = walk.opening is not None and not walk.opening.setup.faults
    left = _left(walk, walk.state.true) if faithful else None
    if left is not None and not cause.one_cell:
        return left
    sound = [visit for visit in walk.visits if visit.account.frame.step <= (cause.step or 0)] or walk.visits[:1]
    for visit in reversed(sound) if faithful else ():
        true = visit.state.true and visit.state.true.normalised()
        if true is not None and rules.is_on_course(true):
            needed = visit.pivots + pivots_left(true, walk.task.rule)
            break
    if walk.task.pivots is not None:
        needed = min(needed, walk.task.pivots)
    spared = max(needed - walk.progress, 0)
    return spared if left is None else min(spared, left)


def _stopped_early(walk: Walk) -> Mistake:
    frame, own = walk.visits[-1].account.frame, walk.state.own.normalised()
    hint = f"{frame.title}: the work is not finished here."
    if negative := [frame.name(own.basis[i]) for i in rules.negative_rows(own)]:
        text = f"{frame.title} is not the end: {negative[0]} is negative, and a dual pivot can raise it."
    elif not rules.is_on_course(own):
        text = f"{frame.title}: this basic solution is not feasible, so the work cannot end here."
        if any(own.rows[i][-1] > own.form.upper.get(basic, own.rows[i][-1]) for i, basic in enumerate(own.basis)):
            return Mistake("bound", "stopping", text, text, frame.step, frame.shown.line)
    elif "objective" not in walk.state.roles and not own.infeasibility and own.feasible:
        text = f"{frame.title} ends Phase I. Phase II, with the problem's own objective, is missing."
    else:
        columns = rules.open_columns(own) if own.feasible else [move.entering for move in rules.opening_moves(own)[:1]]
        names = writing.listed([frame.name(j) for j in columns], "or")
        text = f"{frame.title} is not the end: {names} can still enter and improve the objective."
    return Mistake("stopped-early", "stopping", text, hint, frame.step, frame.shown.line)
