"""`ask: point`: any witness that a problem is feasible, unbounded or infeasible."""

from collections.abc import Sequence
from typing import ClassVar, Literal

from grader.lp.certificate import Solution, proves
from grader.lp.duality import direction
from grader.lp.problem import Problem
from grader.lp.rational import ONE, ZERO, Vector, dot, scaled
from grader.lp.solve import solved
from grader.notation import writing
from grader.notation.expressions import names_in
from grader.notation.numbers import Number
from grader.notation.polynomials import among, expand, linear
from grader.notation.spelling import key
from grader.notation.unreadable import Guesses, UnreadableError
from grader.parts.context import Context, Setting
from grader.parts.mark import RIGHT, WHOLE, Mark, best_reading, for_a_person, marked_down
from grader.questions.question import OptionError, Question
from grader.questions.shared import witnesses
from grader.questions.shared.concluding import concluded
from grader.questions.shared.named_points import named_point
from grader.questions.shared.vectors import mark_last, read_matrices, vectors_among
from grader.reading.claims.conclusions import Said, refuse_doubts
from grader.reading.claims.outcomes import claimed_outcomes
from grader.reading.claims.points import read_claim
from grader.reading.statements.sentences import Sentence, sentences_of

_PROMPTS = {
    "feasible": "Give a feasible point.",
    "ray": "Give a direction along which the objective improves without limit.",
    "infeasibility": "Give a multiplier for each constraint, so that their sum shows that no point is feasible.",
}


class Witness(Question):
    """Any point, direction or multipliers that show it."""

    that: Literal["feasible", "ray", "infeasibility"] = "feasible"

    how_to_answer: ClassVar[str] = "Give the numbers in order, in round brackets."

    def check(self, setting: Setting) -> None:
        best = solved(setting.problem)
        if not self.witness(best) or not (self.that == "feasible" or any(self.witness(best))):
            raise OptionError("that", f"there is none. {witnesses.outcome(setting.problem)}")

    def witness(self, best: Solution) -> Vector:
        prices = best.prices if best.status == "infeasible" else ()
        return {"feasible": best.point, "ray": best.ray, "infeasibility": prices}[self.that]

    def prompt(self, setting: Setting) -> str:
        return _PROMPTS[self.that]

    def answer(self, context: Context) -> str:
        return writing.point(self.witness(solved(context.setting.problem)))

    def mark(self, lines: Sequence[str], context: Context) -> Mark:
        return best_reading(lambda guess: self._mark(lines, context, guess))

    def _mark(self, lines: Sequence[str], context: Context, guess: Guesses) -> Mark:
        problem, sentences = context.setting.problem, sentences_of(lines, context.setting.names, guess)
        if self.that == "feasible":
            return _of_feasible(sentences, context)
        if self.that == "ray" and (slopes := _slopes(sentences, len(problem.variables))):
            return _of_ray(slopes[-1], problem)
        size, rows = len(problem.variables), len(problem.constraints)
        sizes, judge = ([size, size + rows], _of_ray) if self.that == "ray" else ([rows], _of_multipliers)
        found = vectors_among(read_matrices(lines, context.setting, guess), sizes)
        mark = mark_last(found, lambda each: judge(witnesses.values(each.entries[: sizes[0]]), problem), "a vector")
        if mark.share < 1 and any(number.places > 1 for number in found[-1].entries):
            return for_a_person("These numbers are no witness as they stand, but they may be rounded.")
        return mark


def _of_feasible(sentences: Sequence[Sentence], context: Context) -> Mark:
    problem = context.setting.problem
    refuse_doubts(sentences)
    points = [each for each in read_claim(sentences, list(map(key, problem.variables))).points if not each.rejected]
    if not points and any(status == "infeasible" for status, _ in claimed_outcomes(sentences)):
        return marked_down("status", WHOLE, f"{writing.point(solved(problem).point)} is feasible.", "There is one.")
    if not points:
        raise UnreadableError("no point was found")
    if points[-1].one_of_two:
        raise points[-1].place.sentence.in_doubt("one point is wanted, and there are several")

    def mark(numbers: Sequence[Number]) -> Mark:
        if witnesses.meant(problem.maximizing((ZERO,) * len(numbers)), numbers, context.policy) is not None:
            return RIGHT
        shown = witnesses.spelled(numbers)
        text = f"{shown} {witnesses.breach(problem, numbers)}."
        return marked_down("infeasible-point", WHOLE, text, f"{shown} is not feasible. Put it into every constraint.")

    said = [Said(named_point(p, points, problem).numbers, p.place.sentence, p.place.item.text) for p in points]
    return concluded(said, mark)


def _slopes(sentences: Sequence[Sentence], size: int) -> list[Vector]:
    """The directions of rays that are written with a parameter, as in (2, 0) + t (1, 1)."""
    found = []
    for side in (side for sentence in sentences for item in sentence.statements for side in item.sides):
        names = sorted({key(name) for entry in side.entries for name in names_in(entry)})
        if len(names) == 1 and len(side.entries) >= size:
            found.append(tuple(linear(expand(entry, among(names)), names)[0][0] for entry in side.entries[:size]))
    return found


def _of_ray(way: Vector, problem: Problem) -> Mark:
    shown, gain = writing.point(way), dot(problem.costs, way)
    if wall := next((wall for wall in problem.walls if not wall.allows(way)), None):
        text = f"Going far enough along {shown} breaks"
        stated = writing.constraint(wall, problem.variables)
        return marked_down("infeasible-point", WHOLE, f"{text} {stated}.", f"{text} a constraint.")
    text = f"Each step along {shown} changes z by {gain}, which is no improvement."
    return RIGHT if problem.sense * gain > 0 else marked_down("value", WHOLE, text, text)


def _of_multipliers(weights: Vector, problem: Problem) -> Mark:
    """The rows may be added up as they stand, or each turned round first, to `<=` or to `>=`."""
    signs = [direction(row.limits) or 1 for row in problem.constraints]
    turned = tuple(ONE * sign * weight for sign, weight in zip(signs, weights, strict=True))
    to_at_least = tuple(w if direction(row.limits) else -w for row, w in zip(problem.constraints, turned, strict=True))
    readings = (weights, scaled(weights, -1), turned, to_at_least)
    if any(proves(problem, Solution("infeasible", prices=each)) for each in readings):
        return RIGHT
    text = "These multiples of the constraints add up to no contradiction."
    return marked_down("value", WHOLE, f"{text} {witnesses.outcome(problem)}", text)
