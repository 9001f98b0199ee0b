"""`ask: solution`: any optimal point with its value, or the reason that there is none."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from fractions import Fraction
from typing import ClassVar, Literal

from grader.keys import Block, Prose
from grader.lp.problem import Problem
from grader.lp.rational import Vector, fraction
from grader.lp.solve import solved
from grader.notation import writing
from grader.notation.unreadable import Guesses, UnreadableError, remembered
from grader.parts.context import Context, Ending, Setting
from grader.parts.mark import WHOLE, Mark, best_reading, marked_down, too_rough
from grader.parts.policy import Policy
from grader.questions.question import Question
from grader.questions.shared import witnesses
from grader.questions.shared.named_points import NamedPoint, meanings
from grader.questions.shared.optimum import Optimum, read_optimum
from grader.reading.numerals import numerals_in
from grader.reading.statements.sentences import sentences_of
from grader.results import Finding

VALUE = Fraction(3, 10)
SIGN = Fraction(3, 20)
SLACK = Fraction(3, 20)


class Solution(Question):
    """The final answer. With `only: point`, its objective value is not wanted, but is checked if given."""

    only: Literal["point"] | None = None

    pictured: ClassVar[bool] = True
    how_to_answer: ClassVar[str] = "Give each variable and z, as in x1 = ..., z = ...; or say infeasible or unbounded."

    def prompt(self, setting: Setting) -> str:
        if any(setting.problem.costs):
            return (
                f"Give an optimal solution{'' if self.only else ' and its objective value'}, or say why there is none."
            )
        return "Give a feasible point, or say that there is none."

    def advice(self) -> str:
        return "Give each variable, as in x1 = ...; or say infeasible or unbounded." if self.only else super().advice()

    def answer(self, context: Context) -> str:
        problem = context.setting.problem
        found = solved(problem)
        if found.status != "optimal":
            return found.status
        point = writing.assignments(problem.variables, found.point)
        name = writing.objective_name(problem)
        return f"{point}, {name} = {found.value}" if any(problem.costs) and not self.only else point

    def working(self, context: Context) -> tuple[Block, ...]:
        problem = context.setting.problem
        return () if solved(problem).status == "optimal" else (Prose(witnesses.outcome(problem)),)

    def mark(self, lines: Sequence[str], context: Context) -> Mark:
        def marked(guess: Guesses) -> Mark:
            claim = _read(guess, tuple(lines), context.setting)
            mark = _mark(claim, context, WHOLE if self.only else WHOLE - VALUE)
            if not mark.share and _may_be_misread(claim, lines, context.setting.problem):
                shown = witnesses.spelled(claim.points[0].numbers)
                raise UnreadableError(f"{shown} seems to be the conclusion, but the right numbers are here too")
            return mark

        return best_reading(marked)


def _may_be_misread(claim: Optimum, lines: Sequence[str], problem: Problem) -> bool:
    """Whoever concludes with a wrong point works out its value, unless they have only its entries in another order."""
    best = solved(problem)
    if len(claim.points) != 1 or best.status != "optimal" or len(numerals_in(lines)) <= len(problem.variables) + 1:
        return False
    written, point = numerals_in(lines), witnesses.values(claim.points[0].numbers)
    is_all_there = {fraction(number) for number in (*best.point, best.value) if number} <= written
    is_own = not set(point) - set(best.point) or fraction(problem.value(point)) in written
    return is_all_there and any(best.point) and not is_own


@remembered(1024)
def _read(guess: Guesses, lines: Sequence[str], setting: Setting) -> Optimum:
    """Many in a class end on the same words."""
    return read_optimum(sentences_of(lines, setting.names, guess), setting)


def _mark(claim: Optimum, context: Context, of_point: Fraction) -> Mark:
    """`of_point` is the share that the point alone earns."""
    problem, policy, points = context.setting.problem, context.policy, claim.points
    if len(claim.outcomes) > 1:
        text = "The answer says both infeasible and unbounded. A problem is only one of them."
        return marked_down("status", WHOLE, f"{text} {witnesses.outcome(problem)}", text)
    direct = _against_problem(claim, points, context, of_point)
    if (
        direct.share == 1
        or (ending := context.earlier.ending) is None
        or not _reads_from(ending, claim, points, policy)
    ):
        return direct
    # Only what was lost is shared: a right point keeps its marks whatever z it is given.
    read = WHOLE if claim.outcomes or claim.values or not ending.value else of_point
    lost = 1 - direct.share - max(read - direct.share, Fraction(0)) * policy.follow_through
    if lost == 1 - direct.share:
        return direct
    text = "This is read correctly from your last tableau, but it is not the problem's answer."
    return marked_down("follow-through", lost, f"{text} {witnesses.outcome(problem)}", text)


def _against_problem(claim: Optimum, points: list[NamedPoint], context: Context, of_point: Fraction) -> Mark:
    problem, policy = context.setting.problem, context.policy
    best = solved(problem)
    said = min(claim.outcomes, default="optimal")
    if said != best.status:
        text = f"The problem is not {said}." if claim.outcomes else "The problem has no such optimum."
        return marked_down("status", WHOLE, witnesses.outcome(problem), text)
    if claim.outcomes:
        return Mark()
    findings: dict[str, Finding] = {}
    for point in points:
        for finding in _point_faults(point, context):
            if finding.cost == WHOLE:
                return Mark((finding,))
            findings.setdefault(finding.code, finding)
    if not points:
        text = "No point is given. Say where the optimum is reached."
        findings["incomplete"] = Finding("incomplete", text, text, of_point)
    is_valued = any(problem.costs) and (claim.values or of_point < WHOLE)
    if is_valued and (fault := _value_fault(claim, points, problem, policy)):
        findings.setdefault(fault.code, fault)
    return Mark(tuple(findings.values()))


def _point_faults(point: NamedPoint, context: Context) -> Iterator[Finding]:
    problem, policy, numbers = context.setting.problem, context.policy, point.numbers
    best, shown = solved(problem), witnesses.spelled(point.numbers)
    exact = witnesses.meant(problem, numbers, policy)
    if exact is None or problem.value(exact) != best.value:
        rough = witnesses.meant(problem, numbers, None)
        _check_names(point, context)
        if rough is not None and problem.value(rough) == best.value:
            yield too_rough(f"{shown} is an optimum", policy)
        elif rough is None:
            hint = f"{shown} is not feasible. Put it into every constraint."
            yield Finding(
                "infeasible-point", f"{shown} {witnesses.breach(problem, numbers)}.", hint, WHOLE, found=shown
            )
        else:
            text = f"{shown} is feasible but not optimal: it {witnesses.shortfall(problem, numbers)}."
            yield Finding(
                "not-optimal", text, f"{shown} is feasible, but another point does better.", WHOLE, found=shown
            )
        return
    yield from _slack_faults(point, exact, context)


def _check_names(point: NamedPoint, context: Context) -> None:
    """A variable taken to be 0 because it is not named may be there under another name."""
    for name, number in point.added.items() if not all(witnesses.values(point.numbers)) else ():
        if number.value and not meanings(name, context.setting.problem, context.earlier.added)[1]:
            raise UnreadableError(f"it is not clear what {name} stands for")


def _slack_faults(point: NamedPoint, exact: Vector, context: Context) -> Iterator[Finding]:
    for name, number in point.added.items():
        ending = context.earlier.ending
        measures, certain = meanings(name, context.setting.problem, context.earlier.added)
        if any(
            number.stands_for(measure(at)) for measure in measures for at in (exact, witnesses.values(point.numbers))
        ):
            continue
        if not certain and ending and name in ending.columns and number.stands_for(ending.columns[name]):
            continue  # a shifted variable, or half of a split one
        if not certain:
            raise UnreadableError(f"it is not clear what {name} stands for")
        found, right = writing.rounded(*number), str(measures[0](exact))
        text = f"At this point {name} is {right}, not {found}."
        yield Finding("slack-value", text, f"{name} does not fit your point.", SLACK, found=found, expected=right)


def _value_fault(claim: Optimum, points: list[NamedPoint], problem: Problem, policy: Policy) -> Finding | None:
    right, z = solved(problem).value, writing.objective_name(problem)
    written = claim.values
    if not written:
        text = "The objective value is missing."
        return Finding("objective-value", f"{text} It is {z} = {right}.", text, VALUE, expected=str(right))
    for number in written:
        beside = [number, *(entry for point in points for entry in point.numbers)]
        places, found = witnesses.places(number, beside, policy), writing.rounded(*number)
        # It may have been worked out from the rounded point.
        own = [problem.value(witnesses.values(p.numbers)) for p in points if any(n.places for n in p.numbers)]
        if any(number.stands_for(value, places) for value in (right, *own)):
            continue
        if number.stands_for(right):
            return replace(too_rough(f"{z} = {found} is", policy), found=found, expected=str(right))
        if number.stands_for(-right):
            text = f"{z} is {right}, not {found}. Check whether your last tableau shows {z} or -{z}."
            return Finding("sign", text, f"Check the sign of {z}.", SIGN, found=found, expected=str(right))
        hint = "The objective value is wrong. Put your point into the objective."
        return Finding(
            "objective-value",
            f"At the optimum {z} is {right}, not {found}.",
            hint,
            VALUE,
            found=found,
            expected=str(right),
        )
    return None


def _reads_from(ending: Ending, claim: Optimum, points: list[NamedPoint], policy: Policy) -> bool:
    if claim.outcomes or ending.status != "optimal":
        return claim.outcomes == {ending.status}

    return (
        len(points) == 1
        and witnesses.stands_for(points[0].numbers, ending.point, policy)
        and all(number.stands_for(ending.columns.get(name, number.value)) for name, number in points[0].added.items())
        and all(number.stands_for(ending.value) for number in claim.values)
    )
