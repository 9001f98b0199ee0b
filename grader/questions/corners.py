"""`ask: corners`: the corner points of the region, or those on a simplex path."""

from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from fractions import Fraction
from functools import lru_cache
from itertools import groupby, pairwise
from typing import ClassVar

from grader.lp.canonical import first_tableau
from grader.lp.optimal_set import rank, tight_at
from grader.lp.paths import path
from grader.lp.polyhedra import generators
from grader.lp.problem import Problem
from grader.lp.rational import Vector, dot, fraction
from grader.lp.solve import solved
from grader.notation import writing
from grader.notation.numbers import Number
from grader.notation.spelling import key
from grader.notation.unreadable import UnreadableError
from grader.parts.context import Context, Setting
from grader.parts.mark import HALF, ROUNDING, WHOLE, Mark, best_reading, followed_through, too_rough
from grader.questions.question import OptionError, Question
from grader.questions.shared import witnesses
from grader.questions.shared.named_points import named_point
from grader.questions.solution import VALUE
from grader.reading.claims.conclusions import refuse_doubts
from grader.reading.claims.points import Point, read_claim
from grader.reading.numerals import numerals_in
from grader.reading.statements.sentences import Sentence, sentences_of
from grader.results import Finding

_region = lru_cache(maxsize=256)(generators)


class Corners(Question):
    """With `path`, any legal simplex path from the first basic solution to the end.

    With `values`, the objective's value is wanted at each corner.
    """

    path: bool = False
    values: bool = False

    pictured: ClassVar[bool] = True
    how_to_answer: ClassVar[str] = "List the points, each in brackets."

    def check(self, setting: Setting) -> None:
        if not _region(setting.problem).vertices or _region(setting.problem).lines:
            raise OptionError("ask", "the feasible region has no corners")

    def prompt(self, setting: Setting) -> str:
        names = writing.point(setting.problem.variables)
        valued = ", each with the objective's value" * self.values
        if self.path:
            return f"List in order the corner points {names} that the simplex method visits{valued}."
        return f"List the corner points {names} of the feasible region{valued}."

    def advice(self) -> str:
        return "Give one point a line, as in (..., ...): z = ..." if self.values else self.how_to_answer

    def answer(self, context: Context) -> str:
        problem = context.setting.problem
        points, z = _usual_path(problem) if self.path else _region(problem).vertices, writing.objective_name(problem)
        if self.values:
            return "\n".join(f"{writing.point(point)}: {z} = {problem.value(point)}" for point in points)
        return ", ".join(map(writing.point, points))

    def mark(self, lines: Sequence[str], context: Context) -> Mark:
        return best_reading(lambda guess: self._mark(sentences_of(lines, context.setting.names, guess), context))

    def _mark(self, sentences: Sequence[Sentence], context: Context) -> Mark:
        problem, corners = context.setting.problem, _region(context.setting.problem).vertices
        listed, others = _listed(sentences, problem)
        written = [named_point(point, (), problem).numbers for point in listed]

        def exact(numbers: Sequence[Number], strictly: bool) -> Vector:
            policy = context.policy if strictly else None
            own = witnesses.values(numbers)
            return (
                own if own in corners else next((c for c in corners if witnesses.stands_for(numbers, c, policy)), own)
            )

        points = [exact(numbers, False) for numbers in written]
        findings = _path_faults(points, problem) if self.path else _list_faults(points, problem)
        if findings and self.path and others:  # the list may be only the end of the path
            whole = [named_point(point, (), problem).numbers for point in (*others, *listed)]
            if not _path_faults(visited := [exact(numbers, False) for numbers in whole], problem):
                written, points, findings = whole, visited, []
        if findings:
            _refuse_reasoning(
                listed, points, {exact(named_point(p, (), problem).numbers, False) for p in others}, corners, self.path
            )
        if self.values:
            findings += _value_faults([*others, *listed], lambda numbers: exact(numbers, False), sentences, problem)
        if points != [exact(numbers, True) for numbers in written] and sum(f.cost for f in findings) <= 1 - ROUNDING:
            findings.append(too_rough("A corner is", context.policy))
        mark, own = Mark(tuple(findings)), _distinct([t.point() for t in context.earlier.tableaus.values()])
        follows = self.path and findings and len(own) > 1 and own == _distinct(points)
        return followed_through(context, mark, "working") if follows else mark


def _listed(sentences: Sequence[Sentence], problem: Problem) -> tuple[list[Point], list[Point]]:
    """The points of the last list, or all if none is gathered; and the rest, which are reasoning."""
    refuse_doubts(sentences)
    size = len(problem.variables)
    points = [point for point in read_claim(sentences, list(map(key, problem.variables))).points if not point.rejected]
    tuples = [point for point in points if len(point.entries) >= size]
    points = (
        tuples
        if len(tuples) > 1
        else [point for point in points if point in tuples or len(point.named) >= size] or points
    )
    if not points:
        raise UnreadableError("no points were found; write each in brackets, like (0, 1)")
    counts = Counter(point.place.order for point in points)
    lists = [
        k
        for k, count in counts.items()
        if count > 2 or (count > 1 and sentences[k].means("corner", "→") and sentences[k].means("therefore", "answer"))
    ]
    titles = [
        k
        for k, sentence in enumerate(sentences[: points[-1].place.order])
        if sentence.means("corner") and sentence.items[-1].means(":")
    ]
    start = max((*lists, *titles), default=0)
    listed = [point for point in points if point.place.order >= start]
    if start in lists:  # what follows the list is a remark on it, unless it adds a corner
        listed = [
            point for point in listed if point.place.order == start or point.place.sentence.means("corner", "origin")
        ]
    return listed, [point for point in points if point not in listed]


def _refuse_reasoning(
    listed: Sequence[Point], points: Sequence[Vector], others: set[Vector], corners: Sequence[Vector], path: bool
) -> None:
    """No mark is lost to a point that may be only a step on the way, or to a corner that is given elsewhere."""
    last = listed[-1].place.sentence
    gathered = listed[0].place.order == listed[-1].place.order
    missing = set(corners) - set(points)
    if not path and missing & others and (not gathered or (missing <= others and last.means("therefore", "of"))):
        raise last.in_doubt("it is not clear whether the corners before this list belong to it")
    for point, numbers in zip(listed, points, strict=True):
        sentence = point.place.sentence
        spoken = sentence.means("not", "but", "turning", "infeasible") or (
            not gathered and len(sentence.statements) > 3
        )
        if numbers not in corners and spoken and set(corners) <= set(points):
            raise sentence.in_doubt(f"it is not clear whether {writing.point(numbers)} is given as a corner")


def _distinct(points: Sequence[Vector]) -> list[Vector]:
    return [point for point, _ in groupby(points)]


@lru_cache(maxsize=256)
def _usual_path(problem: Problem) -> list[Vector]:
    points = (step.tableau.point() for step in path(first_tableau(problem, "bounded").priced_out()))
    return _distinct([point for point in points if point in _region(problem).vertices])


def _no_corner(point: Vector, problem: Problem, cost: Fraction) -> Finding:
    shown = writing.point(point)
    if problem.violated(point):
        text = f"{shown} is no corner: it {witnesses.breach(problem, list(map(Number, point)))}."
        return Finding("infeasible-point", text, f"{shown} is not feasible.", cost, found=shown)
    text = f"{shown} is feasible, but it is no corner: too few constraints meet there."
    return Finding("too-wide", text, text, cost, found=shown)


def _list_faults(points: list[Vector], problem: Problem) -> list[Finding]:
    corners = _region(problem).vertices
    extra = [point for point in dict.fromkeys(points) if point not in corners]
    missing = [corner for corner in corners if corner not in points]
    # A wrong point in place of a right one is one mistake.
    cost = Fraction(1, max(len(corners), len(extra)))
    findings = [_no_corner(point, problem, cost) for point in extra]
    for i, corner in enumerate(missing):
        text = f"The corner {writing.point(corner)} is missing."
        findings.append(Finding("incomplete", text, "A corner is missing.", cost * (i >= len(extra))))
    return findings


def _value_faults(
    said: Sequence[Point], exact: Callable[[Sequence[Number]], Vector], sentences: Sequence[Sentence], problem: Problem
) -> Iterator[Finding]:
    """A value is charged as missing only where it cannot merely have been passed over."""
    corners, written = _region(problem).vertices, numerals_in([sentence.source for sentence in sentences])
    own = [(named_point(point, (), problem).numbers, point) for point in said]
    for corner in (corner for corner in corners if any(exact(numbers) == corner for numbers, _ in own)):
        here, right = [pair for pair in own if exact(pair[0]) == corner], problem.value(corner)
        fair = [right, *(problem.value(witnesses.values(numbers)) for numbers, _ in here)]
        given = [point.value for _, point in here if point.value]
        if given and any(map(given[-1].stands_for, fair)):
            continue
        shown, sentence = writing.point(corner), here[-1][1].place.sentence
        if not given and (fraction(right) in written or any(point.value for point in said) or right.denominator > 1):
            raise sentence.in_doubt(f"it is not clear which number is the value at {shown}")
        hint = f"The value at {shown} is {'wrong' if given else 'missing'}."
        yield Finding("objective-value", f"{hint} It is {right}.", hint, VALUE / len(corners), line=sentence.line)


def _path_faults(points: list[Vector], problem: Problem) -> list[Finding]:
    corners, points = _region(problem).vertices, _distinct(points)
    start = first_tableau(problem, "bounded").point()
    while start not in corners and len(points) > 1 and problem.violated(points[0]):  # Phase I passes outside
        points.pop(0)
    findings = [_no_corner(point, problem, HALF) for point in points if point not in corners]
    if start in corners and points[0] != start:
        text = f"The path begins at the first basic solution, {writing.point(start)}."
        findings.append(Finding("incomplete", text, "The path does not begin at the first basic solution.", HALF))
    for here, there in pairwise(points):
        if here in corners and there in corners:
            findings += _step_fault(here, there, problem)
    if points[-1] in corners and not _ends(points[-1], problem):
        hint = f"The path does not end at {writing.point(points[-1])}."
        findings.append(Finding("stopped-early", f"{hint} {witnesses.outcome(problem)}", hint, HALF))
    if len(points) == 1 and findings:  # one point is no path, and the start alone is had for nothing
        return [replace(findings[0], cost=WHOLE)]
    return findings[:2]


def _step_fault(here: Vector, there: Vector, problem: Problem) -> list[Finding]:
    step = f"from {writing.point(here)} to {writing.point(there)}"
    if rank(problem, set(tight_at(problem, here)) & set(tight_at(problem, there))) < len(here) - 1:
        text = f"No edge leads {step}. Each pivot moves to a neighbouring corner."
        return [Finding("skipped-steps", text, text, HALF)]
    gain, best = problem.sense * (problem.value(there) - problem.value(here)), solved(problem)
    if gain < 0 or (not gain and (best.status != "optimal" or problem.value(here) != best.value)):
        text = f"Step {step} takes the objective from {problem.value(here)} to {problem.value(there)}: no better."
        return [Finding("entering", text, f"The step {step} does not improve the objective.", HALF)]
    return []


def _ends(corner: Vector, problem: Problem) -> bool:
    """Whether the corner is optimal, or has an improving edge with no end."""
    if solved(problem).status == "optimal":
        return problem.value(corner) == solved(problem).value
    tight = tight_at(problem, corner)
    return any(
        rank(problem, (t for t in tight if not dot(problem.walls[t.wall].coefficients, ray))) == len(corner) - 1
        for ray in _region(problem).rays
        if problem.sense * dot(problem.costs, ray) > 0
    )
