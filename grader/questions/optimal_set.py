"""`ask: optimal-set`: every optimum, compared as sets."""

from collections.abc import Iterator, Sequence
from fractions import Fraction
from typing import ClassVar

from grader.keys import Block, Prose
from grader.lp.optimal_set import optimal_face, optimal_set
from grader.lp.polyhedra import Generators
from grader.lp.problem import Problem
from grader.lp.rational import Q, Vector, dot, plus
from grader.lp.solve import solved
from grader.notation import writing
from grader.notation.numbers import Number
from grader.notation.spelling import key
from grader.notation.unreadable import UnreadableError
from grader.parts.context import Context, Setting
from grader.parts.mark import HALF, RIGHT, WHOLE, Mark, best_reading, for_a_person, marked_down, too_rough
from grader.questions.question import Question
from grader.questions.shared import witnesses
from grader.questions.shared.concluding import concluded
from grader.questions.shared.described_sets import Described, described
from grader.reading.claims.outcomes import claimed_outcomes
from grader.reading.claims.sets import read_sets
from grader.reading.statements.sentences import Sentence, sentences_of
from grader.results import Finding

_SMALL = Fraction(1, 5)


class OptimalSet(Question):
    """All the optimal points."""

    pictured: ClassVar[bool] = True
    how_to_answer: ClassVar[str] = (
        "List the optimal corners, with ray (...) for any direction in which the set is unbounded;"
        " or give a family of points with a parameter; or give equations and inequalities."
    )

    def check(self, setting: Setting) -> None:
        optimal_set(setting.problem)

    def warnings(self, setting: Setting) -> Iterator[str]:
        if (status := solved(setting.problem).status) != "optimal":
            yield f"the problem is {status}, so it has no optimal set to describe"

    def prompt(self, setting: Setting) -> str:
        kind = "optimal solution" if any(setting.problem.costs) else "feasible point"
        return f"Describe every {kind} {writing.point(setting.problem.variables)}."

    def answer(self, context: Context) -> str:
        return writing.generators(optimal_set(context.setting.problem)) or solved(context.setting.problem).status

    def working(self, context: Context) -> tuple[Block, ...]:
        found = optimal_set(context.setting.problem)
        ways = ", plus any distance along each ray or line" if found.directions else ""
        return (
            (Prose(f"The set holds every weighted average of its corners{ways}."),)
            if found.vertices and not found.single
            else ()
        )

    def mark(self, lines: Sequence[str], context: Context) -> Mark:
        return best_reading(lambda guess: self._mark(sentences_of(lines, context.setting.names, guess), context))

    def _mark(self, sentences: Sequence[Sentence], context: Context) -> Mark:
        problem = context.setting.problem
        status, outcomes = solved(problem).status, {outcome for outcome, _ in claimed_outcomes(sentences)}
        described_too = any(
            item.signs or item.sides[0].entries for sentence in sentences for item in sentence.statements
        )
        denied = any(sentence.means("no-optimum", "not") for sentence in sentences[-1:]) or not sentences
        says_none = (bool(outcomes) or denied) and (status != "optimal" or not described_too)
        if says_none and status == "optimal" and not outcomes and sum(len(each.items) for each in sentences) > 5:
            raise sentences[-1].in_doubt("no points were found")
        if any(each.means("infeasible") and each.means("region") for each in sentences) and status == "unbounded":
            outcomes -= {"infeasible"}  # it is the optimal set that is empty
        if says_none or status != "optimal":
            if says_none and status != "optimal" and outcomes <= {status}:
                return RIGHT
            return marked_down("status", WHOLE, witnesses.outcome(problem), "This is not what becomes of the problem.")
        said = read_sets(sentences, list(map(key, problem.variables)))
        mark = concluded(said, lambda written: _compared(described(written, problem), written.value, context))
        if (
            mark.share < 1
            and not said[-1].plain
            and len(sentences) > 1
            and (said[-1].value.relations or len(said[-1].value.points) > 2)
        ):
            raise UnreadableError("it is not clear which of the statements describe the set, and which lead up to it")
        return mark


def _compared(theirs: Described, value: Number | None, context: Context) -> Mark:
    problem, right = context.setting.problem, optimal_set(context.setting.problem)
    found = _snapped(theirs, right, problem, context)
    if not found.vertices:
        text = "No point satisfies this description."
        return marked_down("incomplete", WHOLE, f"{text} {witnesses.outcome(problem)}", text)
    stray, missing = _stray(found, problem), _missing(found, right)
    if (stray or missing) and theirs.places and _is_close(found, right, theirs.places):
        if not context.policy.allows(theirs.places):
            return Mark((too_rough("These values are", context.policy),))
        return for_a_person("The set is given in rounded decimals, and is close to the optimal set without being it.")
    findings = []
    if stray:
        cost = HALF if any(not optimal_face(problem).violated(v) for v in found.vertices) or not missing else WHOLE
        findings.append(Finding("too-wide", stray, "Your set holds a point that is not optimal.", cost))
    if missing and not (findings and findings[0].cost == WHOLE):
        text = f"{writing.point(missing)} is optimal too, and your set leaves it out."
        findings.append(Finding("incomplete", text, "Your set leaves out some optimal points.", HALF))
    elif not stray and theirs.open_at is not None:
        text = f"Your strict inequality leaves out {writing.point(theirs.open_at)}, which is optimal too."
        findings.append(Finding("incomplete", text, "Do the ends belong to the set?", _SMALL))
    if not findings and value is not None and not value.stands_for(solved(problem).value):
        text = f"At these points the objective is {solved(problem).value}, not {writing.rounded(*value)}."
        findings.append(Finding("objective-value", text, "The objective value is wrong.", _SMALL))
    return Mark(tuple(findings))


def _snapped(theirs: Described, right: Generators, problem: Problem, context: Context) -> Generators:
    """Each rounded corner as the optimal point that it stands for."""

    def exact(vertex: Vector) -> Vector:
        numbers = theirs.written.get(vertex) or [Number(entry, theirs.places) for entry in vertex]
        corners = (corner for corner in right.vertices if witnesses.stands_for(numbers, corner, context.policy))
        return next(corners, None) or witnesses.meant(optimal_face(problem), numbers, context.policy) or vertex

    return theirs.found._replace(vertices=tuple(map(exact, theirs.found.vertices))) if theirs.places else theirs.found


def _stray(found: Generators, problem: Problem) -> str:
    """A point of the student's set that is not optimal, and why."""
    face = optimal_face(problem)
    point = next((vertex for vertex in found.vertices if face.violated(vertex)), None)
    for way in found.directions if point is None else ():
        if dot(problem.costs, way) or not all(wall.allows(way) for wall in problem.walls):
            point, step = found.vertices[0], Q(1)
            while not face.violated(point):
                point, step = plus(point, step, way), step * 2
            break
    if point is None:
        return ""
    numbers = list(map(Number, point))
    why = witnesses.breach(problem, numbers) if problem.violated(point) else witnesses.shortfall(problem, numbers)
    return f"Your set holds {writing.point(point)}, which {why}."


def _missing(found: Generators, right: Generators) -> Vector | None:
    point = next((vertex for vertex in right.vertices if not found.holds(vertex)), None)
    way = None if point else next((way for way in right.directions if not found.allows(way)), None)
    if way is not None:
        point, step = right.vertices[0], Q(1)
        while found.holds(point):
            point, step = plus(point, step, way), step * 2
    return point


def _is_close(found: Generators, right: Generators, places: int) -> bool:
    def near(first: Sequence[Vector], second: Sequence[Vector], room: Q) -> bool:
        pairs = ((first, second), (second, first))
        return all(any(max(map(abs, plus(a, -1, b))) <= room for b in bs) for these, bs in pairs for a in these)

    def unit_rays(each: Generators) -> list[Vector]:
        return [tuple(entry / max(map(abs, way)) for entry in way) for way in each.directions]

    room = Q(3 if places > 1 else 1, 10**places)
    return near(found.vertices, right.vertices, room) and near(unit_rays(found), unit_rays(right), room)
