"""Mark a working: price the mistakes that its readings find, or say what is in doubt."""

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import replace
from fractions import Fraction
from functools import partial
from itertools import groupby

from grader.lp.canonical import Method
from grader.lp.duality import nonnegative_dual
from grader.lp.problem import Problem
from grader.lp.rational import fraction
from grader.lp.sensitivity import right_hand_side
from grader.notation.unreadable import Guesses, UnreadableError
from grader.parts.context import Context
from grader.parts.mark import Mark, for_a_person
from grader.reading.numerals import numerals_in
from grader.reading.shown import Broken, Shown
from grader.results import Finding
from grader.working import scoring
from grader.working.certainty import doubt_about, understood
from grader.working.conclusion import concludes_rightly
from grader.working.display import grids
from grader.working.dual_phase_one import after_dual_phase_one
from grader.working.follow_through import carried
from grader.working.later_effects import charge_sign_of_z_once, excuse_chosen_pivot, say_what_followed
from grader.working.matching.fit import as_start
from grader.working.matching.working import read_working
from grader.working.mistakes import ABSENCES, Mistake
from grader.working.other_work import OTHER_WORK, before_other_work
from grader.working.pivots.transitions import FAULT
from grader.working.pivots.walk import Task, Walk
from grader.working.readings import Reading, fair_readings
from grader.working.referrals import unfamiliar
from grader.working.revised.marking import mark_revised, speaks_of_it
from grader.working.worked import reference

_MOST_DOUBTS = 3
TITLES: dict[Method, str] = {
    "primal": "the primal simplex method",
    "two-phase": "the two-phase method",
    "big-m": "the big M method",
    "bounded": "the bounded-variable method",
    "auxiliary": "the auxiliary problem",
    "dual": "the dual simplex method",
    "revised": "the revised simplex method",
    "any": "the simplex method",
}


def mark_working(lines: Sequence[str], context: Context, task: Task, method: Method, needed: int) -> Mark:
    """A working that is not this problem's in tableaus may be by the revised method, or the dual's."""
    if method == "revised" and any("-1" in line and "B" in line for line in lines):  # no tableau need be searched for
        with suppress(UnreadableError):
            if revised := mark_revised(lines, context, task, method, needed):
                return revised
    readings = fair_readings(lines, context, task, needed)
    readings = after_dual_phase_one(readings[0], lines, context, task, needed) or readings
    working, walk = readings[0]
    if walk.opening is not None and _starts_afresh(walk):
        return _afresh(lines, context, task)
    if walk.opening is None or walk.opening.weight >= FAULT or not walk.shown_pivots:
        is_its_own = walk.opening is not None and walk.opening.weight <= 2 * FAULT and not walk.doubts
        may_be_revised = not is_its_own or method == "revised" or speaks_of_it(lines[working.end :])
        if may_be_revised and not walk.shown_pivots and (revised := mark_revised(lines, context, task, method, needed)):
            return revised
        is_its_own |= any(visit.account.own.form.artificial for visit in walk.visits)
        if not is_its_own and (of_dual := _through_the_dual(lines, context, task, method, readings[0])):
            return of_dual
    if not working.tableaus:
        raise UnreadableError("no tableau or dictionary was found in this answer")
    if whole := before_other_work(readings[0], lines, context, task, needed):
        mark = _surest([whole[0]], context, method, needed)
        text = "The working has ended by here. What follows is other work, and is not marked."
        if mark.share == 1 and not mark.waits:
            return replace(mark, findings=(*mark.findings, Finding(OTHER_WORK, text, text, line=whole[1])))
    return _surest(readings, context, method, needed)


def _surest(readings: Sequence[Reading], context: Context, method: Method, needed: int) -> Mark:
    marks = [_mark(reading, context, method, needed) for reading in readings]
    doubt = None if marks[0].waits else doubt_about(readings, marks)
    return marks[0] if doubt is None else _in_doubt(marks[0], readings[0], [doubt])


def _pivots_in(task: Task) -> int:
    count = len(reference(task.problem, "any", task.rule, "z-first")[1]) - 1
    return count if task.pivots is None else min(count, task.pivots)


def _starts_afresh(walk: Walk) -> bool:
    """Whether it begins with the slacks basic, where another start was given that does not lead there."""
    assert walk.opening is not None
    setup, account, _ = walk.opening
    is_first = setup.given and account.pivots and set(account.own.basis) == set(setup.first.basis)
    return bool(is_first) and any(m.step == account.frame.step and m.charge != "choice" for m in walk.mistakes)


def _afresh(lines: Sequence[str], context: Context, task: Task) -> Mark:
    task = task._replace(problem=replace(task.problem, start=None), dual=False)
    mark = mark_working(lines, context, task, "any", _pivots_in(task))
    text = "The question gives a basis to start from, and this working starts from the beginning."
    cost = min(context.policy.weights.method, mark.share)
    return replace(mark, findings=(Finding("method", text, text, cost, 1), *mark.findings))


def _opens_as_the_dual(lines: Sequence[str], problem: Problem, context: Context) -> bool:
    """The dual's variables have no names to go by, which makes its search slow. So its rows are looked for first."""
    dual, written = nonnegative_dual(problem), [{*map(abs, numerals_in([line])), 0, 1} for line in lines]
    rows = (dual.costs, *((*row.coefficients, right_hand_side(row)) for row in dual.constraints))
    lacking = sum(not any({abs(fraction(entry)) for entry in row} <= line for line in written) for row in rows)
    if not dual.variables or lacking > (len(rows) > 3):
        return False
    first = read_working(lines, dual, context.setting.parameters, Guesses()).tableaus[:1]
    return any(isinstance(each, Shown) and as_start(each, dual).misfit < 2 * FAULT for each in first)


def _through_the_dual(
    lines: Sequence[str], context: Context, task: Task, method: Method, plain: Reading
) -> Mark | None:
    if task.problem.start is not None or not _opens_as_the_dual(lines, task.problem, context):
        return None
    of_dual = task._replace(problem=nonnegative_dual(task.problem), dual=False, of_the_dual=True)
    readings = fair_readings(lines, context, of_dual, needed := _pivots_in(of_dual))
    working, walk = readings[0]
    fits = walk.opening is not None and walk.opening.weight < 2 * FAULT and not walk.opening.setup.under_way
    if not fits or readings[0].badness >= plain.badness:
        return None
    mark = replace(_surest(readings, context, "any", needed), path=(), earlier=None)
    reason = "The working solves the dual problem, and " + (
        f"the question asks for {TITLES[method]}."
        if method != "any"
        else "its closing words do not give what its last tableau shows of the problem that was set."
    )
    is_sure = method == "any" and (mark.share < 1 or concludes_rightly(working, task.problem))
    return mark if is_sure or mark.waits else replace(for_a_person(reason), grids=mark.grids)


def _in_doubt(mark: Mark, reading: Reading, doubts: Sequence[Broken]) -> Mark:
    """What was understood stays, but for a charge that the doubt may undo."""
    doubts = list({doubt.cause.partition(":")[2] or doubt.cause: doubt for doubt in doubts[::-1]}.values())
    doubts = sorted(doubts)[:_MOST_DOUBTS]
    first, sure = doubts[0], [finding for finding in mark.findings if finding.code not in ABSENCES]
    texts = [(f"{first.cause} {understood(reading)}".strip(), first.line), *((d.cause, d.line) for d in doubts[1:])]
    findings = [
        *sure,
        *(
            Finding("unreadable", text, doubt.cause, line=line)
            for (text, line), doubt in zip(texts, doubts, strict=True)
        ),
    ]
    return Mark(tuple(sorted(findings, key=lambda finding: finding.line or 0)), "unreadable", mark.grids)


def _mark(reading: Reading, context: Context, method: Method, needed: int) -> Mark:
    working, walk = reading
    task, shown = walk.task, grids(working.tableaus, walk)
    if walk.opening is not None and walk.opening.is_another_problem:
        return _another_problem(walk)
    if walk.opening is not None and not walk.doubts:
        if reason := unfamiliar(walk, needed, method):
            return replace(for_a_person(reason, walk.visits[0].account.frame.shown.line), grids=shown)
        is_given = walk.opening.setup.given and not context.setting.changed
        if is_given and not (walk.pivots or walk.mistakes or working.closing):
            return replace(for_a_person("This only repeats the given tableau, and says nothing of it."), grids=shown)
        walk.mistakes += _wrong_method(walk, method)
    charge_sign_of_z_once(walk)
    say_what_followed(walk)
    excuse_chosen_pivot(walk, context.earlier.chosen)
    mistakes = sorted(walk.mistakes, key=lambda m: (m.step or 0, m.charge == "stopping", m.line or 0))
    findings = scoring.findings(mistakes, context.policy.weights, needed, walk.progress, walk.shown_pivots)
    if walk.doubts:
        return _in_doubt(Mark(findings, None, shown), reading, walk.doubts)
    flat = len(task.problem.variables) - sum(row.limits.single for row in task.problem.constraints) <= 2
    points = [visit.state.own.normalised().point() for visit in walk.visits] if flat else []
    # A point of Phase I that is off an equation has no place in the picture.
    equations = [row for row in task.problem.constraints if row.limits.single and len(task.problem.variables) > 2]
    points = [point for point in points if walk.precision.places or all(row.holds(point) for row in equations)]
    path = tuple(point for point, _ in groupby(points))
    values = frozenset(row[-1] for visit in walk.visits for row in visit.state.own.normalised().rows)
    return Mark(findings, None, shown, path, partial(carried, walk), hash(values))


def _another_problem(walk: Walk) -> Mark:
    frame = walk.visits[0].account.frame
    text = f"{frame.title} is not this problem: most of its numbers differ. Work on another problem earns no marks."
    return Mark((Finding("setup", text, text, Fraction(1), frame.step, line=frame.shown.line),))


def _wrong_method(walk: Walk, asked: Method) -> list[Mistake]:
    frame, problem = walk.visits[0].account.frame, walk.task.problem
    form = frame.form
    priced: Method = "big-m" if form.big_m else "auxiliary" if form.auxiliary is not None else "two-phase"
    used: Method = priced if form.artificial else asked
    if form.dual and (walk.repairs or walk.pivots > walk.shown_pivots) and walk.task.problem.start is None:
        used = "dual"
    elif asked == "revised" or (asked == "dual" and not form.artificial and not form.dual and not walk.mistakes):
        used = "primal" if walk.pivots or asked == "revised" else asked
    elif asked == "bounded":
        as_rows = any(wall >= len(problem.constraints) for wall in form.slack_of.values())
        used = (priced if form.artificial else "primal") if as_rows and not form.upper else asked
    elif any(visit.account.frame.flipped for visit in walk.visits):
        used = "bounded"
    if asked in ("any", used) or (asked, used) == ("two-phase", "auxiliary"):  # which many texts call two-phase
        return []
    instead = "whole tableaus" if asked == "revised" else TITLES[used]
    text = f"The question asks for {TITLES[asked]}, and this working uses {instead}."
    return [Mistake("method", "method", text, text, frame.step, frame.shown.line)]
