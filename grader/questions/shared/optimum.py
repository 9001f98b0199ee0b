"""Which of the points and values in an answer it gives as the optimum. The problem explains the others."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field

from grader.lp.certificate import Status
from grader.lp.problem import Problem
from grader.lp.rational import ZERO, Q, dot
from grader.lp.solve import solved
from grader.notation.numbers import Number
from grader.notation.spelling import key
from grader.notation.unreadable import UnreadableError, quoted
from grader.parts.context import Setting
from grader.questions.shared import witnesses
from grader.questions.shared.named_points import NamedPoint, named_point
from grader.questions.shared.story_points import add_story_point
from grader.reading.claims.conclusions import Place, narrowed, refuse_doubts, refuse_turning
from grader.reading.claims.outcomes import claimed_outcomes
from grader.reading.claims.points import Claim, Point, Value, read_claim, unsettled_error
from grader.reading.statements.sentences import Sentence, any_means


@dataclass
class Optimum:
    outcomes: set[Status] = field(default_factory=set)
    points: list[NamedPoint] = field(default_factory=list)  # several, if they are offered as alternatives
    values: list[Number] = field(default_factory=list)


def read_optimum(sentences: Sequence[Sentence], setting: Setting) -> Optimum:
    problem = setting.problem
    refuse_doubts(sentences)
    claim, outcomes = read_claim(sentences, list(map(key, problem.variables))), claimed_outcomes(sentences)
    if outcomes and _stands(*outcomes[-1], claim, problem):
        last = outcomes[-1][1]
        offered = (pair for pair in outcomes if pair[1].order == last.order and any_means(pair[1].after, "or"))
        return Optimum({status for status, _ in (*offered, outcomes[-1])})
    if error := unsettled_error(claim, list(map(key, problem.variables))):
        raise error
    add_story_point(claim, sentences, setting)
    chosen = _chosen_points(claim, problem)
    points = [named_point(point, claim.points, problem) for point in chosen]
    values = _chosen_values(claim, chosen, problem)
    if not points and not values:
        raise UnreadableError("no values were found here, and neither of the words infeasible and unbounded")
    first = min([point.place for point in chosen] + [value.place for value in values], key=lambda place: place.order)
    refuse_turning(sentences, first.sentence, first.item.text)
    numbers = [Number(-value.number.value, value.number.places) if value.negated else value.number for value in values]
    _refuse_strays(claim, first, points, numbers, problem)
    return Optimum(set(), points, numbers)


def _stands(status: Status, place: Place, claim: Claim, problem: Problem) -> bool:
    """Whether an outcome is the conclusion. The numbers that come with one are its reason, and are not marked."""
    announced = [point for point in claim.points if point.announced or point.place.concludes]
    if any(point.place.order > place.order for point in announced) and solved(problem).status == "optimal":
        return False
    if solved(problem).status == "optimal" and claim.points and claim.values and not place.concludes:
        raise place.sentence.in_doubt(f"the answer gives a solution and also says {status}")
    backwards = any_means(place.after[:1], "downward" if problem.maximize else "upward")
    if status == "unbounded" and (
        backwards or (place.item.sides and ("-" in place.item.sides[-1].text) == problem.maximize)
    ):
        raise place.sentence.in_doubt("the objective cannot run to infinity in that direction")
    return True


def _chosen_points(claim: Claim, problem: Problem) -> list[Point]:
    variables = {*map(key, problem.variables), "x", "y", "x1", "x2"}
    points = [point for point in claim.points if not point.rejected]
    points = [
        point for point in points if len(point.entries) >= len(problem.variables) or point.named.keys() & variables
    ] or points[-1:]
    if len(points) < 2:
        return points
    best = next((value for value in reversed(claim.values) if value.announced and value.point is None), None)
    after = (place.item.number for place in claim.loose if place.order > points[-1].place.order)
    named = [best.number] if best else list(filter(None, after))
    tied = [point for point in points if point.value and any(point.value.stands_for(each.value) for each in named)]
    announced = [
        point
        for point in points
        if point.announced or (point.place.concludes and "because" not in point.place.item.mood)
    ]
    announced.sort(key=lambda point: (point.place.order, point.announced))
    last = announced[-1] if announced else (tied or points)[-1]
    at = points.index(last)
    # Alternatives, and a bare list of guesses, are all claimed.
    listed = [point for point in points if point.place.order == last.place.order and point is not last]
    words = [item for item in last.place.sentence.items if item.text[0].isalpha() and not item.sides]
    is_bare = not announced and not tied and all(word.means("and", "or") for word in words)
    are_guesses = is_bare and not all(point.value for point in listed)
    if are_guesses or any(point.one_of_two for point in (*listed, last)):
        return [*listed, last]
    if solved(problem).status == "optimal":
        _refuse_rivals(last, points[:at], points[at + 1 :], last.announced or last in tied, claim, problem)
    return [last]


def _refuse_rivals(
    last: Point, earlier: list[Point], later: list[Point], plain: bool, claim: Claim, problem: Problem
) -> None:
    def is_right(point: Point) -> bool:
        try:
            return witnesses.is_optimal(problem, named_point(point, claim.points, problem).numbers, None)
        except UnreadableError:
            return False

    if is_right(last):
        unexplained = [
            point
            for point in later
            if point.value is None and point.place.order >= last.place.order and "because" not in point.place.item.mood
        ]
        table = not plain and not last.place.concludes and all(point.value for point in (*earlier, last))
        rivals = [point for point in (*unexplained, *(earlier if table else ())) if not is_right(point)]
    else:
        partial = not last.entries and len(last.named) < len(problem.variables)
        beside = [point for point in later if point.place.order == last.place.order and point.value is None]
        rivals = [point for point in ((*earlier, *later) if partial or not plain else beside) if is_right(point)]
    if rivals:
        texts = (quoted(point.place.sentence.source) for point in (last, rivals[0]))
        raise UnreadableError(
            "it is not clear whether the optimum is the point in {} or the one in {}".format(*texts),
            last.place.sentence.line,
        )


def _chosen_values(claim: Claim, points: Sequence[Point], problem: Problem) -> list[Value]:
    right = solved(problem).value

    def is_here(value: Value) -> bool:
        other = value.point
        return (
            other is None
            or not points
            or any(other is p or (other.entries, other.named) == (p.entries, p.named) for p in points)
        )

    def is_right(value: Value) -> bool:
        return value.number.stands_for(-right if value.negated else right)

    values = list(filter(is_here, claim.values))
    entries = [number.value for point in points for number in (*point.entries, *point.named.values())]
    for value in [v for v in values if not v.name and not is_right(v) and not any_means(v.place.before, "value")]:
        if any(map(value.number.stands_for, entries)):  # as in "best is 6 kg of oats"
            values.remove(value)
    against = "min" if problem.maximize else "max"
    values = narrowed(
        values,
        lambda v: v.name != "w",  # beside another, it is Phase I's
        lambda v: not v.negated and not any_means(v.place.before[-1:], against),
        lambda v: bool(v.name) or "aside" not in v.place.item.mood,
        lambda v: v.announced or (bool(points) and v.place.order >= points[-1].place.order),
    )
    beside = [place for place in claim.loose if points and place.order >= points[-1].place.order]
    if any(place.item.number and place.item.number.stands_for(right) for place in beside):
        values = [value for value in values if value.name or value.place.order >= points[-1].place.order]
    if not values:
        stated = [
            place for place in claim.loose if place.item.number and place.item.number.stands_for(right) and points
        ]
        claim.loose = [place for place in claim.loose if place not in stated]
        values = [Value(place.item.number or Number(ZERO), place) for place in stated]
        values += [value for value in claim.values if value.point and points and is_right(value)]
        return values[-1:]
    last = values[-1]
    if last.place.one_of_two:
        return values[-2:]
    rival = None if is_right(last) else next((value for value in reversed(values) if is_right(value)), None)
    if rival is None or any_means(last.place.clause[0], "optimal", "max", "min"):
        return [last]
    if not last.name and (rival.name or rival.announced):
        claim.loose.append(last.place)
        return [rival]
    texts = quoted(last.place.item.text), quoted(rival.place.item.text)
    raise last.place.sentence.in_doubt("it is not clear whether z is {} or {}".format(*texts))


def _refuse_strays(
    claim: Claim, first: Place, points: Sequence[NamedPoint], values: Sequence[Number], problem: Problem
) -> None:
    """A number that comes with the conclusion or after it, and that the problem does not explain, may be a rival."""
    strays = [place for place in claim.loose if place.order >= first.order or not values or not points]
    if points and values:  # a whole answer has no rival in a remark, unless the remark offers one
        strays = [place for place in strays if place.one_of_two or any_means(place.before, "but", "answer")]
    known = set(_explained(points, values, problem)) if strays else set()
    known = {sign * value * scale for value in known for sign in (1, -1) for scale in (1, 100, 1000, 10**6)}
    for place in strays:
        number = place.item.number
        if number is None or place.one_of_two or not any(map(number.stands_for, known)):
            raise place.sentence.in_doubt(f"it is not clear what {quoted(place.item.text)} is the value of")


def _explained(points: Sequence[NamedPoint], values: Sequence[Number], problem: Problem) -> Iterator[Q]:
    yield from (ZERO, *(value.value for value in values))
    for point in points:
        exact = witnesses.values(point.numbers)
        yield from (*exact, *problem.costs, *(cost * x for cost, x in zip(problem.costs, exact, strict=True)))
        for row in problem.constraints:
            used, ends = dot(row.coefficients, exact), [end for end in row.limits if end is not None]
            yield from (used, *row.coefficients, *ends, *(end - used for end in ends))
