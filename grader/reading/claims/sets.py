"""A set of points: corners and rays, a family with parameters, or equations and inequalities."""

import re
from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass, field

from grader.lp.rational import ZERO
from grader.notation.expressions import Node
from grader.notation.numbers import Number
from grader.notation.relations import Chain
from grader.notation.unreadable import UnreadableError, quoted
from grader.reading.claims.conclusions import Place, Said, refuse_doubts, refuse_turning, statements
from grader.reading.claims.points import Claim, Point, is_objective, read_claim
from grader.reading.claims.ranges import span_in
from grader.reading.statements.sentences import Sentence, any_means

Tuple = tuple[Number, ...]
_MOST_ITEMS = 500
_JOINING = ("segment", "between", "ray", "direction", "through")


@dataclass
class WrittenSet:
    points: list[Point] = field(default_factory=list)
    rays: list[Tuple] = field(default_factory=list)
    lines: list[Tuple] = field(default_factory=list)
    family: tuple[Node, ...] = ()  # a coordinate each
    relations: list[tuple[int, Chain]] = field(default_factory=list)  # each with its line
    value: Number | None = None  # of the objective, if it is mentioned
    feasible: bool = False  # "the feasible points with ..."


def read_sets(sentences: Sequence[Sentence], variables: Sequence[str]) -> list[Said[WrittenSet]]:
    """The set that the whole answer describes, and then the one that it ends on. `variables` holds their keys."""
    refuse_doubts(sentences)
    claim = read_claim(sentences, variables)
    if len(claim.points) + sum(1 for _ in statements(sentences)) > 3 * _MOST_ITEMS:
        raise UnreadableError(f"the answer lists more than {_MOST_ITEMS} things")
    starts = [k for k in range(1, len(sentences)) if _describes(sentences, k, claim, variables)]
    found = [(k, _set_from(k, sentences, claim, variables)) for k in starts[-1:]]
    try:
        found.insert(0, (0, _set_from(0, sentences, claim, variables)))
    except UnreadableError:  # the reasoning need not make a set, if the conclusion does
        if not found or found[0][1] is None:
            raise
    said = [Said(written, sentences[k], sentences[k].source, k > 0) for k, written in found if written is not None]
    if not said:
        raise UnreadableError("no corners, family of points or conditions were found")
    first = min((point.place for point in said[-1].value.points), key=lambda place: place.order, default=None)
    since = first.sentence if first and not said[-1].plain and not said[-1].value.relations else said[-1].sentence
    refuse_turning(sentences, since, "the set")
    return said


def _is_a_family(place: Place, size: int) -> bool:
    side = next((side for side in reversed(place.item.sides) if side.entries), None)
    names = (
        side is not None and all(isinstance(entry, str) for entry in side.entries) and len(set(side.entries)) == size
    )
    return side is not None and bool(side.names - {"inf"}) and not names and place.item.is_equation


def _points_in(k: int, claim: Claim, sentences: Sequence[Sentence], variables: Collection[str]) -> list[Point]:
    """Those of one sentence, with the earlier ones that it calls by their letters."""
    letters = {
        name
        for item in sentences[k].items
        for name in (item.name, *(item.text.lower() if re.fullmatch("[A-Z]{2}", item.text) else ""))
    }
    found = (
        p
        for p in claim.points
        if p.place.order == k or (p.label and p.label in letters and p.place.order < k and p.label != "x")
    )
    return [
        point
        for point in found
        if not point.rejected and (point.entries or point.named.keys() & {*variables, "x", "y"})
    ]


def _describes(sentences: Sequence[Sentence], k: int, claim: Claim, variables: Sequence[str]) -> bool:
    sentence, points = sentences[k], _points_in(k, claim, sentences, variables)
    if any(_is_a_family(place, len(variables)) for place in statements([sentence])):
        return True
    joined = sentence.means(*_JOINING) and len(points) > 1
    concluded = sentence.means("therefore", "answer") or "answer" in sentence.heading
    related = any(
        item.signs and len(item.names & set(variables)) > 1 and not item.sides[0].entries for item in sentence.items
    )
    return joined or (
        concluded and (len(points) > 1 or (related and sentence.means("any", "region", "line", "segment")))
    )


def _set_from(start: int, sentences: Sequence[Sentence], claim: Claim, variables: Sequence[str]) -> WrittenSet | None:
    size = len(variables)
    found = WrittenSet(feasible=any(s.means("feasible", "constraints") for s in sentences[start:]))
    values = [
        value
        for value in claim.values
        if value.point is None or value.place.order >= start > 0 or len(claim.points) < 3
    ]
    found.value = values[-1].number if values else None
    said = [place for place in statements(sentences) if place.item.mood.isdisjoint(("check", "because", "example"))]
    said = [place for place in said if not (place.item.worded and any_means(place.clause[0], "price"))]
    families = [place for place in said if place.order >= start and _is_a_family(place, size)]
    if families:
        side = next(side for side in reversed(families[-1].item.sides) if side.entries)
        found.family = _sized(side.entries, size, families[-1])
        own = [
            place
            for place in said
            if place.item.signs
            and place.item.names & side.names
            and not any(s.entries for s in place.item.sides if "in" not in place.item.signs)
        ]
        limits = [place for place in own if place.item.names <= side.names | {"inf"}]
        found.relations = [
            pair
            for place in [p for p in limits if p.order >= families[0].order] or limits
            for pair in _relations(place)
        ]
        if free := side.names - {"inf"} - {name for place in limits for name in place.item.names}:
            _refuse_unread_limit(free, [place for place in statements(sentences) if place.order >= families[-1].order])
        return found
    points = [point for k in range(start, len(sentences)) for point in _points_in(k, claim, sentences, variables)]
    _sort_points(found, _best_of(list(dict.fromkeys(points)), sentences[start:]), size)
    relations = [place for place in said if place.order >= start and _is_about_the_point(place, variables)]
    if any(place.item.number is None or not place.item.sides[0].name for place in relations):
        found.relations = [pair for place in relations for pair in _relations(place)]
        found.points = [point for point in found.points if point.entries]
    elif size == 1:
        found.points += [Point(place, entries=(place.item.number,)) for place in claim.loose if place.item.number]
    return found if found.points or found.relations else None


def _refuse_unread_limit(parameters: set[str], later: Sequence[Place]) -> None:
    """A parameter that is named again beside numbers has some limit, even if that was not understood."""
    for place in (place for place in later if place.item.name in parameters):
        if any(item.number or (item.sides and item.sides[-1].numbers) for item in place.clause[1]):
            raise place.sentence.in_doubt(f"it is not clear which values {place.item.text} takes")


def _best_of(points: list[Point], sentences: Sequence[Sentence]) -> list[Point]:
    """Of corners that are listed with their values, those that tie with the last that is announced."""
    values = [point.value.value for point in points if point.value is not None]
    if len(set(values)) < 2:
        return points
    best = [value for value in (min(values), max(values)) if values.count(value) > 1]
    if len(best) != 1:
        raise sentences[-1].in_doubt("it is not clear which of the corners that are listed make up the set")
    return [point for point in points if point.value is None or point.value.value == best[0]]


def _sort_points(found: WrittenSet, points: Sequence[Point], size: int) -> None:
    """A tuple is a direction if the words just before it say so."""
    for point in points:
        place, entries = point.place, point.entries
        words = [
            item
            for item in place.before
            if item.means(*_JOINING, "line", "corner") or any(s.numbers for s in item.sides)
        ]
        if entries:
            _sized(entries, size, place)
        whole_line = any_means(place.before, "line") and not any_means(
            place.sentence.items, "ray", "segment", "between"
        )
        ways = found.lines if whole_line else found.rays
        if not entries or not words:
            found.points.append(point)
        elif (
            words[-1].means("through") and found.points and found.points[-1].entries and any_means(place.before, "ray")
        ):
            ways.append(
                tuple(
                    Number(a.value - b.value, max(a.places, b.places))
                    for a, b in zip(entries, found.points[-1].entries, strict=True)
                )
            )
        elif words[-1].means("through") and not any_means(place.after, "direction"):
            raise place.sentence.in_doubt("a line or ray is best given as a corner and a direction")
        elif words[-1].means("direction") or (
            words[-1].means("ray", "line") and any_means(place.before[-1:], "ray", "line", ":") and found.points
        ):
            ways.append(entries)
        else:
            found.points.append(point)
    for place in {p.place.order: p.place for p in points}.values():
        vectors = (
            item.sides[-1].numbers for item in place.sentence.items if item.sides and item.sides[0].name.startswith("d")
        )
        found.rays += [_sized(numbers, size, place) for numbers in vectors if numbers and numbers not in found.rays]


def _sized(entries: tuple, size: int, place: Place) -> tuple:  # type: ignore[type-arg]
    if len(entries) != size:
        raise place.sentence.in_doubt(f"{quoted(place.item.text)} does not have the {size} values of a point")
    return entries


def _is_about_the_point(place: Place, variables: Collection[str]) -> bool:
    """Slacks and the objective are part of the reasoning."""
    item, names = place.item, place.item.names - {"inf"}
    if not item.signs or not names or any(side.entries for side in item.sides if "in" not in item.signs):
        return False
    return not any(
        name not in variables
        and (re.fullmatch(r"[xsew]\d+", name) or (is_objective(name, variables) and item.sides[0].name == name))
        for name in names
    )


def _relations(place: Place) -> Iterator[tuple[int, Chain]]:
    item, line = place.item, place.sentence.line
    if (found := span_in(item)) and found[0].name:
        for end, sign in ((found[0].lower, ">"), (found[0].upper, "<")):
            if end is not None:
                yield line, Chain((found[0].name, end.number), (sign + "=" * end.closed,))
    elif all(side.tree is not None for side in item.sides):
        yield line, Chain(tuple(Number(ZERO) if side.tree is None else side.tree for side in item.sides), item.signs)
    else:
        raise place.sentence.in_doubt(f"{quoted(item.text)} cannot be read as a condition")
