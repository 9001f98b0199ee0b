"""`ask: dual-solution`: any optimal values of the dual variables with their objective value, or why there are none."""

import re
from collections.abc import Iterator, Sequence
from typing import ClassVar, Literal

from grader.lp.duality import dual_of, nonnegative_dual, turned, usual_signs
from grader.lp.problem import Problem
from grader.lp.rational import FREE, ZERO, fraction
from grader.lp.solve import solved
from grader.notation import writing
from grader.notation.numbers import Number
from grader.notation.spelling import key
from grader.notation.unreadable import Guesses, UnreadableError
from grader.parts.context import Context, Setting
from grader.parts.mark import HALF, WHOLE, Mark, best_reading, marked_down, too_rough
from grader.parts.policy import Policy
from grader.questions.question import OptionError, Question
from grader.questions.shared import witnesses
from grader.questions.shared.vectors import given_point, lettered, mark_last, read_matrices, vectors_among
from grader.questions.solution import VALUE
from grader.reading.claims.conclusions import refuse_doubts, statements
from grader.reading.claims.outcomes import claimed_outcomes
from grader.reading.claims.prices import listed_from
from grader.reading.matrices import Matrix
from grader.reading.numerals import numerals_in
from grader.reading.statements.sentences import sentences_of
from grader.results import Finding

_OF_THE_PRIMAL = re.compile(r"(?:^|[\s(])(?:[xsebc](?:_?\d+|_?B)?\*?\)?|slacks?|primal.*)$")
_OBJECTIVE = re.compile(r"(?:^|\s)[wzgWZG]_?(?:min|max|D)?\*?(?: ?=|$)|value|objective|cost")


class DualSolution(Question):
    """`point` is an optimum of the problem, for the student to start from. `only` is as for a solution."""

    point: str | list[str] | None = None
    only: Literal["point"] | None = None

    of_the_program: ClassVar[bool] = True
    how_to_answer: ClassVar[str] = "Give a value for each constraint, and the objective: y1 = ..., y2 = ..., w = ..."

    def check(self, setting: Setting) -> None:
        problem, best = setting.problem, solved(setting.problem)
        if best.status != "optimal" and self.point is not None:
            raise OptionError("point", f"the problem is {best.status}, so no point is optimal")
        if self.point is not None and setting.original is None:
            point = witnesses.values(given_point(self.point, setting))
            if problem.violated(point) or problem.value(point) != best.value:
                raise OptionError("point", f"this point is not optimal; {writing.point(best.point)} is")

    def prompt(self, setting: Setting) -> str:
        wanted = "an optimal solution of the dual" + ("" if self.only else " and its objective value")
        if self.point is None:
            return f"Give {wanted}, or say why there is none."
        return f"The point {witnesses.spelled(given_point(self.point, setting))} is optimal. Use it to find {wanted}."

    def advice(self) -> str:
        return "Give a value for each constraint: y1 = ..., y2 = ..." if self.only else super().advice()

    def answer(self, context: Context) -> str:
        dual = dual_of(context.setting.problem)
        if solved(dual).status != "optimal":
            return f"The dual is {solved(dual).status}."
        point = writing.assignments(dual.variables, solved(dual).point)
        return point if self.only else f"{point}, w = {solved(dual).value}"

    def mark(self, lines: Sequence[str], context: Context) -> Mark:
        return best_reading(
            lambda guess: (
                _of_outcome(lines, context.setting, guess)
                or _mark(read_matrices(lines, context.setting, guess), lines, context, not self.only)
            )
        )


def _of_outcome(lines: Sequence[str], setting: Setting, guess: Guesses) -> Mark | None:
    """None if there is an optimum, and the answer may give it."""
    sentences, status = sentences_of(lines, setting.names, guess), solved(dual_of(setting.problem)).status
    refuse_doubts(sentences)
    said = {outcome for outcome, _ in claimed_outcomes(sentences, of_dual=True)}
    has_values = any(place.item.number or place.item.sides[-1].numbers for place in statements(sentences))
    if status == "optimal" and (has_values or not said):
        return None
    if len(said) > 1 or not (said or has_values):
        raise UnreadableError("it is not clear what is said to become of the dual")
    if said == {status}:
        return Mark()
    truth = "has an optimum" if status == "optimal" else f"is {status}"
    hint = f"The dual is not {min(said)}." if said else "The dual has no such optimum."
    return marked_down("status", WHOLE, f"The dual {truth}. {witnesses.outcome(setting.problem)}", hint)


def _mark(matrices: Sequence[Matrix], lines: Sequence[str], context: Context, wants_value: bool) -> Mark:
    problem, names = context.setting.problem, context.setting.names
    size, letters = len(dual_of(problem).variables), {name.rstrip("0123456789") for name in names}
    vectors = [each for each in vectors_among(matrices, [size]) if not _OF_THE_PRIMAL.search(each.label)]
    vectors = [each for each in vectors if key(each.label) not in letters] or lettered(matrices, size, names)
    if vectors and set(vectors[-1].label) & set("wg") and len(vectors[-1].label) == size > 1:
        vectors *= _of_point(vectors[-1].entries, problem, context.policy).share == 1  # or one may be the objective
    loosely = [] if vectors else _loosely_given(matrices, lines, size)
    vectors += [each for each in loosely if _of_point(each.entries, problem, context.policy).share == 1]
    mark = mark_last(
        vectors, lambda each: _of_point(each.entries, problem, context.policy), "a value for each constraint"
    )
    if not mark.share:
        return mark
    values = [each for each in matrices if len(each.entries) == 1 and _OBJECTIVE.search(each.label)]
    values = [each for each in values if each.label[-1] not in vectors[-1].label or len(vectors[-1].label) != size]
    if not values and not wants_value:
        return mark
    return Mark((*mark.findings, *_of_value([each.entries[0] for each in values], vectors[-1], lines, problem)))


def _loosely_given(matrices: Sequence[Matrix], lines: Sequence[str], size: int) -> list[Matrix]:
    """With the zeros left out, or else as the last list in a sentence. Neither is sure enough to be charged."""
    named = {
        int(n[1]): m.entries[0] for m in matrices if len(m.entries) == 1 and (n := re.search(r"\by_?(\d+)$", m.label))
    }
    lists = (listed_from(place) for place in statements(sentences_of(lines, (), Guesses())))
    found = [[named.get(i + 1, Number(ZERO)) for i in range(size)]] if named else [n for n in lists if len(n) == size]
    return [Matrix(0, "y", (("",) * size,), (tuple(numbers),)) for numbers in found[-1:]]


def _conventions(problem: Problem) -> Iterator[Problem]:
    """Shadow prices; or nonnegative values, for rows turned round; or those of the problem with -z in place of z."""
    dual = dual_of(problem)
    yield from (dual, nonnegative_dual(problem))
    signs = [sign for sign, bound in zip(usual_signs(dual), dual.bounds, strict=True) if bound != FREE]
    if not problem.maximize and signs and set(signs) == {-1}:
        yield turned(dual, [-1] * len(dual.variables))


def _of_point(numbers: Sequence[Number], problem: Problem, policy: Policy) -> Mark:
    duals, shown = list(_conventions(problem)), witnesses.spelled(numbers)
    if any(witnesses.is_optimal(dual, numbers, policy) for dual in duals):
        return Mark()
    if any(witnesses.is_optimal(dual, numbers, None) for dual in duals):
        return Mark((too_rough(f"{shown} is", policy),))
    dual, right = duals[0], writing.point(solved(duals[0]).point)
    if all(n.stands_for(y) or n.stands_for(-y) for n, y in zip(numbers, solved(dual).point, strict=True)):
        return marked_down("sign", HALF, f"A sign is wrong: the shadow prices are {right}.", "Check the signs.")
    if witnesses.meant(dual, numbers, None) is None:
        hint = f"{shown} is not feasible for the dual."
        return marked_down("infeasible-point", WHOLE, f"In the dual, {shown} {witnesses.breach(dual, numbers)}.", hint)
    text = f"{shown} is feasible for the dual, but not optimal"
    return marked_down("not-optimal", WHOLE, f"{text}: it {witnesses.shortfall(dual, numbers)}.", f"{text}.")


def _of_value(values: Sequence[Number], point: Matrix, lines: Sequence[str], problem: Problem) -> Iterator[Finding]:
    right = solved(problem).value
    fair = [right, *(dual.value(witnesses.values(point.entries)) for dual in _conventions(problem))]
    if values and any(map(values[-1].stands_for, fair if any(n.places for n in point.entries) else [right])):
        return
    if not values and abs(fraction(right)) in map(abs, numerals_in(lines)):
        return  # it is there, under no name
    if values and (values[-1].stands_for(-right) or any(value.stands_for(right) for value in values)):
        raise UnreadableError("it is not clear which number is the dual's objective value", point.line)
    hint = "The objective value is wrong." if values else "The objective value is missing."
    yield Finding("objective-value", f"{hint} It is {right}, as the problem's is.", hint, VALUE, expected=str(right))
