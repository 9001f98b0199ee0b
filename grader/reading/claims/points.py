"""The points and the objective values that an answer mentions, and which of them it announces."""

import re
from collections.abc import Collection, Sequence
from dataclasses import dataclass, field
from itertools import takewhile

from grader.lp.rational import ZERO
from grader.notation.numbers import Number
from grader.notation.unreadable import UnreadableError, quoted
from grader.reading.claims.conclusions import Place, places
from grader.reading.statements.chains import Item, Side
from grader.reading.statements.sentences import Sentence, any_means

_OBJECTIVE = re.compile(r"(?:z|zeta|p|f|w|c|g|u|l|obj)(?:max|min|opt|value)?'?")
_BEST = ("optimal", "max", "min", "answer")
_NO_POINTS = ("c", "b", "y", "w", "u", "d", "pi", "lambda", "cb", "xb")  # vectors that are written as tuples too


@dataclass(eq=False)
class Point:
    place: Place  # where it is last mentioned
    named: dict[str, Number] = field(default_factory=dict)  # by the keys of the names
    entries: tuple[Number, ...] = ()
    label: str = ""
    value: Number | None = None  # that the objective is said to have there
    announced: bool = False  # as the best, or as the answer
    rejected: bool = False
    one_of_two: bool = False


@dataclass
class Value:
    number: Number
    place: Place
    name: str = ""
    point: Point | None = None

    @property
    def negated(self) -> bool:
        return self.name.startswith("-") or self.name.endswith("'")

    @property
    def announced(self) -> bool:
        return any_means(self.place.sentence.items, *_BEST) or self.place.concludes


@dataclass
class Claim:
    points: list[Point] = field(default_factory=list)
    values: list[Value] = field(default_factory=list)  # of the objective
    loose: list[Place] = field(default_factory=list)  # numbers that no name is given
    unsettled: dict[str, Place] = field(default_factory=dict)  # names whose last value is no number


def is_objective(name: str, known: Collection[str]) -> bool:
    return name not in known and bool(_OBJECTIVE.fullmatch(name.lstrip("-")))


def read_claim(sentences: Sequence[Sentence], variables: Collection[str]) -> Claim:
    """`variables` holds their keys."""
    reader = _Reader(variables)
    for place in places(sentences):
        if place.asserted and (place.item.sides or place.item.means("origin")):
            reader.take(place)
    reader.merge()
    for place in places(sentences):
        if place.asserted and place.item.means(*_BEST) and not place.denied:
            _announce(place, reader.claim.points)
    for point in reader.claim.points:
        point.announced |= not point.place.sentence.heading.isdisjoint(_BEST) and point.value is None
    return reader.claim


class _Reader:
    def __init__(self, variables: Collection[str]) -> None:
        self.variables, self.claim = variables, Claim()
        self._given_in: dict[str, int] = {}  # the sentence in which each name was last given a value

    def take(self, place: Place) -> None:
        item = place.item
        if item.means("origin"):
            if not any(side.numbers for other in place.clause[1][:2] for side in other.sides):
                self._add(Point(place, entries=(Number(ZERO),) * len(self.variables)))
        elif not item.is_equation:
            return
        elif tuples := [side for side in item.sides if side.numbers]:
            self._take_tuple(place, tuples[-1])
        elif item.sides[0].head and item.number and is_objective(item.sides[0].head, self.variables):
            self._take_value(place, item.number, item.sides[0].head)  # f(x1, x2) = 7
        elif item.number is not None:
            self._take_number(place, item.number)
        elif item.signs and item.sides[0].name:
            self.claim.unsettled[item.sides[0].name] = place
        elif item.sides[0].tree is None and not item.signs:
            self.claim.loose.append(place)

    def _add(self, point: Point) -> None:
        point.rejected = point.place.denied or _is_rejected(point.place)
        point.one_of_two = point.place.one_of_two
        self.claim.points.append(point)

    def _take_tuple(self, place: Place, side: Side) -> None:
        item = place.item
        if side.text[0] == "[" and " ; " in side.text:  # a range in words
            return
        heads = next(
            (other.entries for other in item.sides if other.entries and all(isinstance(e, str) for e in other.entries)),
            (),
        )
        label = (
            side.head
            or item.sides[0].name
            or "".join(i.name for i in place.before[-2:-1] if place.before[-1].means(":"))
        )
        if heads and len(heads) != len(side.numbers):
            raise place.sentence.in_doubt(f"{len(heads)} names are given {len(side.numbers)} values")
        if heads:
            for name, number in zip(heads, side.numbers, strict=True):
                self._give(place, Side("", name).name, number)
        elif item.sides[0].name not in _NO_POINTS or (item.sides[0].text.isupper() and item.sides[0].name != "xb"):
            self._add(Point(place, entries=side.numbers, label=label))
            if item.number is not None:
                self._take_value(place, item.number, side.head)

    def _take_number(self, place: Place, number: Number) -> None:
        item, before = place.item, place.clause[0]
        names = [side.name for side in item.sides if side.name] or _named_after(place, self.variables)
        plain = [side.number for side in item.sides if side.number and re.fullmatch(r"[-+]?[\d./ ]+", side.text)]
        if names and any(not (a.stands_for(b.value) or b.stands_for(a.value)) for a in plain for b in plain):
            self.claim.unsettled |= dict.fromkeys(names, place)
        elif names and not (item.worded and item.text[0] != "(" and _is_an_aside(before)):
            for name in names:
                self._give(place, name, number)
        elif names and names[0] in self.variables and not any_means(before, "value", "price", "ratio"):
            self.claim.unsettled[names[0]] = place
        elif (
            any_means(before, "value", "max", "min", "optimal")
            and not any_means(before, "price", "ratio")
            and (not item.names or any_means(before, "value", "max", "min"))
            and _is_linked(before, place)
        ):
            self._take_value(place, number, "")
        elif not item.names:
            last = self.claim.points[-1] if self.claim.points else None
            beside = last is not None and last.place.order == place.order and last.value is None
            near = last is not None and place.at - last.place.at < 4 and not place.clause[1] and bool(before[1:])
            follows = last is not None and bool(last.entries) and (near or any_means(place.before[-2:], "is"))
            if beside and (follows or any_means(place.before[-1:], ":", "→")):
                self._take_value(place, number, "")
            else:
                self.claim.loose.append(place)

    def _give(self, place: Place, name: str, number: Number) -> None:
        if place.denied and any_means(place.before[-2:], "not"):
            self.claim.unsettled[name] = place
            return
        if is_objective(name, self.variables):
            self._take_value(place, number, name)
            return
        if name.startswith("-"):
            name, number = name[1:], Number(-number.value, number.places)
        self.claim.unsettled.pop(name, None)
        last = next((point for point in reversed(self.claim.points) if point.named), None)
        if last is None or name in last.named or (last is not self.claim.points[-1] and name in self.variables):
            # What this sentence has said so far belongs with what follows.
            moved = (
                [n for n in last.named if self._given_in[n] == place.order]
                if last and self._given_in.get(name) != place.order
                else []
            )
            if last is None or not moved or last.named.get(name) != number:  # or else it only completes that point
                self._add(Point(place, {n: last.named.pop(n) for n in moved} if last else {}))
                last = self.claim.points[-1]
        last.named[name], self._given_in[name] = number, place.order
        if name in self.variables:
            last.place = place

    def _take_value(self, place: Place, number: Number, name: str) -> None:
        last = self.claim.points[-1] if self.claim.points else None
        point = last if last is not None and last.place.order == place.order and last.value is None else None
        if point is not None:
            point.value = number
        self.claim.values.append(Value(number, place, name, point))

    def merge(self) -> None:
        """Values that only repeat or add to those of the point before belong to it."""
        merged: list[Point] = []
        for point in (point for point in self.claim.points if point.named or point.entries):
            last = merged[-1] if merged else None
            whole = point.named.keys() >= set(self.variables)
            if last and last.named and point.named and not whole and _agree(last.named, point.named):
                last.named |= point.named
                last.place = point.place if point.named.keys() & set(self.variables) else last.place
                for value in (value for value in self.claim.values if value.point is point):
                    value.point = last
            else:
                merged.append(point)
        self.claim.points = merged


def _agree(first: dict[str, Number], second: dict[str, Number]) -> bool:
    pairs = ((first[name], second[name]) for name in first.keys() & second.keys())
    return all(a.stands_for(b.value) or b.stands_for(a.value) for a, b in pairs)


def _named_after(place: Place, variables: Collection[str]) -> list[str]:
    """As in "4 kg of oats (x1)"."""
    phrase = takewhile(lambda item: not item.number and not item.means(",", ";", "and"), place.after[:6])
    return [item.name for item in phrase if item.text[0] == "(" and item.name in variables][:1]


def _is_an_aside(before: Sequence[Item]) -> bool:
    """In "the entry under s1 is 20", s1 is not 20."""
    last = before[-1] if before else None
    if (
        last is None
        or not last.text[0].isalpha()
        or last.means("and", "therefore", "optimal", "max", "min", "basic", "value", "because", "when")
    ):
        return False
    return not any_means(before[-3:], "value", "optimal") or any_means(before, "price", "ratio")


def _is_linked(before: Sequence[Item], place: Place) -> bool:
    """Whether a number is the value that the words before it speak of, and no quantity of something else."""
    words = [item for item in before if item.text[0].isalpha() or item.means(":", "is")]
    if any(item.number for item in before) and not any_means(before[-3:], "value"):
        return False
    is_counted = place.after[:1] and not place.after[0].meanings and place.after[0].text.isalpha()
    if is_counted and not any_means(before, "value") and any_means(words[-1:], "of"):  # "best with 9 trays"
        return False
    return any_means(words[-1:], "value", "max", "min", "optimal") or (
        any_means(words[-1:], "is", "of", ":") and (any_means(before, "value") or not any_means(before, "answer"))
    )


def _is_rejected(place: Place) -> bool:
    """Whether it is called infeasible, alone or in a list."""
    for items, follow in ((place.after, True), (place.before[::-1], False)):
        spoken = False
        for item in items:
            if item.means("infeasible") or (
                item.means("feasible", "corner") and any_means(items[: items.index(item)][-3:], "not") and follow
            ):
                return True
            spoken |= item.text[0].isalpha() and not item.sides and not item.means("and", "common")
            listed = any(side.numbers for side in item.sides)
            if (
                item.means("therefore", ";")
                or (listed and (spoken or not follow))
                or (item.means("but", ",") and not follow)
            ):
                break
    return False


def _announce(word: Place, points: list[Point]) -> None:
    """The point that a word such as "optimal" is about: the next one, or one that it names, or the one before."""
    here = [point for point in points if point.place.order == word.order and not point.rejected]
    following = [point for point in here if point.place.at > word.at]
    if len(following) == 2 and any_means(following[0].place.before[-1:], "between"):
        following = following[any_means(following[0].place.after[:1], "to") :]  # it moves from one to the other
    labels = {item.name for item in word.sentence.items if item.name}
    named = [point for point in points if point.label and point.label in labels and point.place.order < word.order]
    turned = following and any_means(word.sentence.items[word.at : following[0].place.at], "but")
    if len(following) < 3 and not turned:
        for point in (following or named)[:1] or here[-1:]:
            point.announced = True
            point.place = word if point in named and not following else point.place


def unsettled_error(claim: Claim, names: Collection[str]) -> UnreadableError | None:
    """For a variable that is set equal to something, and never to a number."""
    given = {name for point in claim.points for name in point.named}
    for name in names if not any(point.entries for point in claim.points) else ():
        if name in claim.unsettled and name not in given:
            place = claim.unsettled[name]
            return place.sentence.in_doubt(f"{quoted(place.item.text)} gives {name} no single number")
    return None
