"""`ask: model`: a program with the same feasible region and the same objective."""

import re
from collections.abc import Iterable, Sequence
from dataclasses import replace
from fractions import Fraction
from functools import lru_cache, partial
from itertools import islice, permutations
from typing import ClassVar, Literal

from grader.lp.polyhedra import Generators, generators
from grader.lp.problem import Constraint, Problem
from grader.lp.rational import FREE, NONNEGATIVE, ZERO, Interval, Q, Vector, dot, echelon, plus, primitive, scaled
from grader.lp.solve import solve
from grader.notation import writing
from grader.notation.expressions import NAME, names_in, places_in
from grader.notation.numbers import Number
from grader.notation.polynomials import Meaning, among, expand, linear, minus
from grader.notation.spelling import key, tidy
from grader.notation.unreadable import Guesses, UnreadableError, at_line
from grader.parts.context import Context, Setting
from grader.parts.mark import WHOLE, Mark, best_reading, for_a_person
from grader.parts.policy import Policy
from grader.questions.question import Question
from grader.questions.shared.named_points import spellings
from grader.questions.shared.regions import REGION, region_findings, rows_of, sides_of
from grader.reading.claims.systems import System, names_used, read_system
from grader.results import Finding

_OBJECTIVE = 1 - REGION
_CONSTANT = Fraction(1, 10)
_MOST_NAMINGS = 24
_corners = lru_cache(maxsize=256)(generators)


class Model(Question):
    """The problem sheet names the variables and does not show the problem."""

    only: Literal["objective", "constraints"] | None = None

    of_the_program: ClassVar[bool] = True
    how_to_answer: ClassVar[str] = "Write max or min and the objective, then one constraint a line."

    def check(self, setting: Setting) -> None:
        _corners(setting.problem)

    def prompt(self, setting: Setting) -> str:
        what = f"the problem's {self.only}" if self.only else "the problem as a linear program"
        return f"Write {what} in {writing.listed(setting.problem.variables)}."

    def advice(self) -> str:
        parts = {"objective": "Write max or min and the objective.", "constraints": "Write one constraint a line."}
        return parts[self.only] if self.only else self.how_to_answer

    def answer(self, context: Context) -> str:
        lines = writing.problem(context.setting.problem)
        return "\n".join({"objective": lines[:1], "constraints": lines[1:], None: lines}[self.only])

    def mark(self, lines: Sequence[str], context: Context) -> Mark:
        mark = best_reading(lambda guess: self._best(lines, context, guess))
        program, present = context.setting.symbolic, context.setting.parameters
        used = set(map(key, re.findall(NAME, tidy(" ".join(lines)))))
        if mark.share < 1 or program is None or used.isdisjoint(map(key, present)):
            return mark
        # A parameter that stays a symbol must be right at other values too.
        values = {
            name: value + Q(k + 1, 7) if key(name) in used else value for k, (name, value) in enumerate(present.items())
        }
        elsewhere = context._replace(setting=replace(context.setting, stated=program.at(values), parameters=values))
        if best_reading(lambda guess: self._best(lines, elsewhere, guess)).share < 1:
            return for_a_person("This model is right at the parameters' present values, but not at others.")
        return mark

    def _best(self, lines: Sequence[str], context: Context, guess: Guesses) -> Mark:
        system = read_system(lines, known := context.setting.names, guess)
        if words := {key(name) for goal in system.objectives[-1:] for name in names_in(goal.expression)} - known:
            system = read_system(lines, known | words, guess)  # so that "wheat <= 36" is a constraint too
        if self.only == "objective" and not system.objectives:
            raise UnreadableError("no objective was found")
        if self.only != "objective" and not system.relations:
            raise UnreadableError("no constraints were found")
        system = replace(system, objectives=system.objectives[-1:])  # any before it lead up to it
        marks = (self._mark(system, names, context) for names in _namings(system, context.setting.problem))
        return max(marks, key=lambda mark: mark.share)

    def _mark(self, system: System, names: Sequence[str], context: Context) -> Mark:
        right = context.setting.problem
        own, line_of = _problem(system, names, context.setting, context.policy)
        if self.only == "objective":
            own = replace(own, constraints=right.constraints, bounds=right.bounds)
        elif self.only == "constraints":
            own = replace(right, constraints=own.constraints, bounds=own.bounds)
        if solve(right).status == "infeasible" and rows_of(own) != rows_of(right) and solve(own).status == "infeasible":
            return for_a_person("This model and the problem are both infeasible, so no point can tell them apart.")
        findings = region_findings(own, right, line_of)
        objective = None if self.only == "constraints" else _objective_finding(system, own, right)
        differing = sum(a * own.sense != b * right.sense for a, b in zip(own.costs, right.costs, strict=True))
        slips = sum(bool(finding.cost) for finding in findings) + (
            min(differing, 1 if sorted(own.costs) == sorted(right.costs) else 2) if objective else 0
        )
        asked = {"objective": _OBJECTIVE, "constraints": REGION, None: WHOLE}[self.only]
        mark = Mark(tuple(replace(each, cost=each.cost / asked) for each in (objective, *findings) if each))
        if mark.findings and system.unread:
            raise system.unread[0].in_doubt("there may be a part of the model, but it is in words")
        if slips > 1 or (self.only and not slips):  # a right half leaves a slip in the other half standing
            return mark
        return replace(mark, earlier=lambda earlier: replace(earlier, model=_named(own, right)))


def _namings(system: System, right: Problem) -> Iterable[Sequence[str]]:
    """The student's name for each variable. If all are the story's own words, the numbers tell which is which."""
    used = [*names_used(system), *(name for goal in system.objectives for name in names_in(goal.expression))]
    names = spellings(dict.fromkeys(map(key, used)), right)
    costed = [key(name) for goal in system.objectives for name in names_in(goal.expression)]
    if set(names) & set(map(key, used)) or len(costed) != len(names):
        return [names]
    return islice(permutations(costed), _MOST_NAMINGS)


def _problem(system: System, names: Sequence[str], setting: Setting, policy: Policy) -> tuple[Problem, dict[str, int]]:
    """The student's program. A sign that they do not mention is taken to be as usual."""
    right = setting.problem
    meaning: Meaning = among(names, setting.parameters)
    usual = [
        NONNEGATIVE if (bound.lower is not None and bound.lower >= 0) or system.nonnegative else FREE
        for bound in right.bounds
    ]
    bounds = [FREE if name in system.free else bound for name, bound in zip(names, usual, strict=True)]
    rows, line_of = list[Constraint](), {}
    for line, relation in system.relations:
        for left, sign, other in relation.links():
            with at_line(line):
                coefficients, constant = linear(minus(expand(left, meaning), expand(other, meaning)), names)
                if sign not in ("<=", ">=", "="):
                    raise UnreadableError("a linear program has only <=, >= and =")
            exact = _unrounded((*coefficients, constant), max(places_in(left), places_in(other)), _walls(right), policy)
            coefficients, constant = exact[:-1], exact[-1]
            limits = Interval(None if sign == "<=" else -constant, None if sign == ">=" else -constant)
            row = Constraint(f"own {len(rows)}", coefficients, limits)
            if sum(map(bool, coefficients)) == 1:
                j = next(j for j, entry in enumerate(coefficients) if entry)
                span = Interval(*(None if end is None else end / abs(coefficients[j]) for end in limits))
                span = span if coefficients[j] > 0 else span.negated()
                if (span.lower is not None and span.lower <= 0 and span.upper is None) or span == Interval(None, ZERO):
                    bounds[j] = (
                        span if bounds[j].upper is None or span.lower is None else bounds[j]._replace(lower=span.lower)
                    )
                    continue
            line_of[row.name] = line
            rows.append(row)
    costs, constant, maximize = right.costs, right.constant, right.maximize
    for goal in system.objectives:
        with at_line(goal.line):
            costs, constant = linear(expand(goal.expression, meaning), names)
        costs = _unrounded(costs, places_in(goal.expression), [right.costs], policy)
        maximize = right.maximize if goal.maximize is None else goal.maximize
    return Problem(right.variables, costs, tuple(rows), tuple(bounds), maximize, constant), line_of


def _walls(problem: Problem) -> list[Vector]:
    """Each limit, with all its terms on the left."""
    return [(*wall.coefficients, -end) for wall in problem.walls for end in wall.limits if end is not None]


def _unrounded(written: Vector, places: int, rows: Sequence[Vector], policy: Policy) -> Vector:
    """The problem's own row, if these numbers are a rounding of it."""
    numbers = [Number(entry, _places_of(entry, places, policy)) for entry in written]
    turned = (scaled(row, sign) for row in rows for sign in (1, -1)) if places else ()
    return next((row for row in turned if all(map(Number.stands_for, numbers, row))), written)


def _places_of(entry: Q, most: int, policy: Policy) -> int:
    """One row may keep more places in some numbers than in others."""
    return next((p for p in range(1, most + 1) if policy.allows(p) and (entry * 10**p).denominator == 1), 0)


def _objective_finding(system: System, own: Problem, right: Problem) -> Finding | None:
    stated = writing.problem(right)[0]
    if not system.objectives:
        text = "The objective is missing."
        return Finding("objective", f"{text} It is {stated}.", text, _OBJECTIVE) if any(right.costs) else None
    goal, region = system.objectives[0], _corners(right)
    if goal.maximize is None:
        text = "Say whether the objective is to be maximised or minimised."
        return Finding("objective", text, text, _OBJECTIVE / 2, line=goal.line)
    ways = _ways(region) if region.vertices else [wall.coefficients for wall in right.walls]
    theirs, ours = (tuple(p.sense * dot(p.costs, way) for way in ways) for p in (own, right))
    if primitive(theirs) != primitive(ours):
        return Finding(
            "objective",
            f"The objective is {stated}.{_ranking(own, right, region)}",
            "The objective is wrong.",
            _OBJECTIVE,
            line=goal.line,
        )
    at = region.vertices[:1]
    rows = [(*slopes, *(each.sense * each.value(v) for v in at)) for each, slopes in ((own, theirs), (right, ours))]
    if any(ours) and len(echelon(rows)) > 1:
        text, hint = f"The objective's constant is wrong: it is {stated}.", "Check the objective's constant."
        return Finding("objective", text, hint, _CONSTANT, line=goal.line)
    return None


def _ways(region: Generators) -> list[Vector]:
    """Directions that span the region. Objectives need agree only along these."""
    return [*(plus(vertex, -1, region.vertices[0]) for vertex in region.vertices[1:]), *region.rays, *region.lines]


def _ranking(own: Problem, right: Problem, region: Generators) -> str:
    point = next((vertex for vertex in region.vertices if own.value(vertex) != right.value(vertex)), None)
    return (
        f" At {writing.point(point)} that gives {right.value(point)}, and yours gives {own.value(point)}."
        if point
        else ""
    )


def _named(own: Problem, right: Problem) -> Problem:
    """The student's constraints under the exercise's names, and their bounds as bounds, for the later parts."""
    rows, bounds, spare = [], list(own.bounds), list(right.constraints)
    for row in own.constraints:
        j = next((j for j, entry in enumerate(row.coefficients) if entry), 0)
        if sum(map(bool, row.coefficients)) == 1 and row.coefficients[j] == 1 and right.bounds[j] != NONNEGATIVE:
            bounds[j] = bounds[j].meet(row.limits)
        elif spare:
            twin = max(spare, key=partial(_likeness, row))
            spare.remove(twin)
            rows.append(row._replace(name=twin.name))
        else:
            rows.append(row)
    return replace(own, constraints=tuple(rows), bounds=tuple(bounds))


def _likeness(first: Constraint, second: Constraint) -> tuple[bool, int]:
    is_a_multiple = set(map(primitive, sides_of(first))) == set(map(primitive, sides_of(second)))
    pairs = zip((*first.coefficients, first.limits), (*second.coefficients, second.limits), strict=True)
    return is_a_multiple, sum(a == b for a, b in pairs)
