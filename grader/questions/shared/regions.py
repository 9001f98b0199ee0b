"""How the feasible region of a student's model differs from the problem's, with a point to show each difference."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from fractions import Fraction

from grader.lp.problem import Constraint, Problem
from grader.lp.rational import FREE, NONNEGATIVE, ZERO, Vector, dot, plus, primitive, scaled
from grader.lp.solve import solve
from grader.notation import writing
from grader.notation.numbers import Number
from grader.questions.shared import witnesses
from grader.results import Finding

REGION = Fraction(3, 5)


def sides_of(wall: Constraint) -> Iterator[Vector]:
    return (scaled((*wall.coefficients, end), side) for side in (1, -1) if (end := wall.limits.end(side)) is not None)


def rows_of(problem: Problem) -> set[Vector]:
    return {primitive(side) for wall in problem.walls for side in sides_of(wall)}


def _unshared(problem: Problem, other: Problem) -> int:
    stated = rows_of(other)
    return sum(not stated.issuperset(map(primitive, sides_of(wall))) for wall in problem.walls)


def _escapes(inner: Problem, outer: Problem) -> Iterator[tuple[Constraint, Vector]]:
    """Each wall of `outer` that some point of `inner` breaks, with such a point."""
    stated = rows_of(inner)
    for wall in outer.walls:
        for side in (side for side in sides_of(wall) if primitive(side) not in stated):
            found = solve(inner.maximizing(side[:-1]))
            point = found.point
            if found.status == "unbounded":
                point = plus(point, max((side[-1] - dot(side, point)) / dot(side, found.ray), ZERO) + 1, found.ray)
            if point and dot(side, point) > side[-1]:
                yield wall, point
                break


def region_findings(own: Problem, right: Problem, line_of: dict[str, int]) -> list[Finding]:
    allowed, forbidden = list(_escapes(own, right)), list(_escapes(right, own))
    # One miscopied row may both let points in and keep points out. It is one mistake.
    by_line = {line_of.get(wall.name, wall.name): (wall, point) for wall, point in reversed(forbidden)}
    forbidden = list(reversed(by_line.values()))
    limits = sum(wall.limits != NONNEGATIVE or wall in right.constraints for wall in right.walls)
    changed = min(_unshared(own, right), _unshared(right, own), len(allowed) + len(forbidden))
    count = max(len(allowed), len(forbidden), changed)
    hidden = _hidden(own, right, [wall for wall, _ in forbidden], [wall for wall, _ in allowed])
    more = max(len(allowed) + len(hidden) - count, 0)
    cost = REGION / max(count + more, limits, 1)
    findings = []
    for wall, point in forbidden:
        stated = writing.constraint(wall, own.variables)
        text = f"Your constraint {stated} forbids {writing.point(point)}, which the problem allows."
        findings.append(
            Finding(
                "incomplete",
                text,
                f"{stated} forbids points that the problem allows.",
                cost,
                line=line_of.get(wall.name),
            )
        )
    for i, (wall, point) in enumerate(allowed):
        only = replace(right, constraints=(wall,), bounds=(FREE,) * len(point))
        text = f"Your model allows {writing.point(point)}, which {witnesses.breach(only, list(map(Number, point)))}."
        is_charged = len(allowed) - i <= count - len(forbidden)
        findings.append(
            Finding("too-wide", text, "Your model allows points that the problem forbids.", cost * is_charged)
        )
    if more:
        lacking = writing.listed([writing.constraint(wall, right.variables) for wall in hidden])
        hint = "More than one of the problem's constraints is wrong or missing."
        findings.append(Finding("incomplete", f"Your model does not state {lacking}.", hint, cost * more))
    return findings


def _hidden(own: Problem, right: Problem, tight: Sequence[Constraint], known: Sequence[Constraint]) -> list[Constraint]:
    """The constraints that are needed and not stated, whose lack only the rows that are too tight cover up."""

    def without(problem: Problem, rows: Sequence[Constraint]) -> Problem:
        return replace(problem, constraints=tuple(row for row in problem.constraints if row not in rows))

    if not tight or any(row.limits.single for row in right.constraints):  # equations can be combined in many ways
        return []
    lacking = (wall for wall, _ in _escapes(without(own, tight), right) if wall not in known)
    return [wall for wall in lacking if any(_escapes(without(right, [wall]), right))]
