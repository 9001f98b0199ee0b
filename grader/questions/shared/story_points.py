"""A point that is given in the story's words, as in "10 bowls and 12 mugs"."""

from collections.abc import Sequence
from itertools import permutations

from grader.lp.problem import Problem
from grader.lp.rational import ZERO
from grader.lp.solve import solved
from grader.notation.numbers import Number
from grader.notation.spelling import key
from grader.parts.context import Setting
from grader.questions.shared import witnesses
from grader.reading.claims.conclusions import Place
from grader.reading.claims.points import Claim, Point
from grader.reading.claims.story import story_names, variable_of
from grader.reading.statements.sentences import Sentence


def add_story_point(claim: Claim, sentences: Sequence[Sentence], setting: Setting) -> None:
    """Where no point is given in symbols, its values are the quantities of the likeliest sentence."""
    problem = setting.problem
    variables = list(map(key, problem.variables))
    numbers = [place for place in claim.loose if place.item.number]
    numbers = [place for place in numbers if not place.item.text.startswith("(")] or numbers
    counted = [place for place in numbers if any(not i.sides and i.text[0].isalpha() for i in place.after[:1])]
    names = story_names(setting.story, sentences, problem.variables) if numbers else {}
    counted = counted or [place for place in numbers if variable_of(place, names)]
    counted = [place for place in counted if "aside" not in place.item.mood] or counted  # as what is left over
    given = [point for point in claim.points if point.entries or point.named.keys() & {*variables, "x", "y"}]
    if counted and given and not any(n.value for point in given for n in (*point.entries, *point.named.values())):
        _refuse_mixed(given[-1], counted, problem)
    if not counted or given:
        return
    orders = [place.order for place in counted]
    whole = [order for order in orders if orders.count(order) >= len(variables) > 1] or orders[-1:]
    told = {order: {variable_of(place, names) for place in counted if place.order == order} - {""} for order in whole}
    last = max(whole, key=lambda order: (len(told[order]), sentences[order].means("value"), order))
    counted = [place for place in counted if place.order == last or variable_of(place, names)]
    by_weight = sorted(counted, key=lambda place: place.order == last)
    named = {name: place for place in by_weight if (name := variable_of(place, names))}
    if solved(problem).status == "optimal" and len(counted) > len(variables):
        counted = [place for place in counted if place.item.number != Number(solved(problem).value)]
    if len(named) < min(len(counted), len(variables)):
        named = _in_order(counted, named, problem)
    claim.points.append(
        Point(counted[-1], {name: place.item.number or Number(ZERO) for name, place in named.items()}, announced=True)
    )
    claim.loose = [place for place in claim.loose if place not in named.values()]


def _refuse_mixed(point: Point, counted: Sequence[Place], problem: Problem) -> None:
    """Only the zeros may be in symbols, as in "12 rings, 10 bracelets and no pendants (x3 = 0)"."""
    if 0 < len(point.named) < len(problem.variables) and any(place.order == point.place.order for place in counted):
        raise point.place.sentence.in_doubt("it is not clear which variable each quantity is the value of")


def _in_order(counted: Sequence[Place], named: dict[str, Place], problem: Problem) -> dict[str, Place]:
    """Quantities with no names are in the variables' order, unless that alone would make them wrong."""
    variables = list(map(key, problem.variables))

    def is_right(names: Sequence[str]) -> bool:
        given = {name: place.item.number for name, place in zip(names, counted, strict=True)}
        return witnesses.is_optimal(problem, [given.get(name) or Number(ZERO) for name in variables], None)

    orders = list(permutations(variables, len(counted))) if len(variables) < 6 else []
    orders = [
        names
        for names in orders
        if all(named.get(name, place) is place for name, place in zip(names, counted, strict=True))
    ]
    right = [names for names in orders if is_right(names)] if solved(problem).status == "optimal" else []
    kept = [names for names in right or orders if list(names) == sorted(names, key=variables.index)]
    if not kept or (not right and len(counted) < len(variables)):
        raise counted[-1].sentence.in_doubt("it is not clear which variable each quantity is the value of")
    return dict(zip(kept[0], counted, strict=True))
