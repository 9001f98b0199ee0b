"""The intervals that an answer gives."""

import re
from collections.abc import Collection, Iterator, Sequence
from typing import NamedTuple

from grader.notation.numbers import Number
from grader.notation.relations import MIRRORED
from grader.notation.unreadable import UnreadableError
from grader.reading.claims.conclusions import Place, Said, narrowed, refuse_doubts, refuse_turning, statements
from grader.reading.statements.chains import Item, Side, side_from
from grader.reading.statements.sentences import Sentence, any_means

_HUGE = 10**30  # how Excel's Solver writes infinity


class End(NamedTuple):
    number: Number
    closed: bool


class Span(NamedTuple):
    """An end of None is infinite. `name` is the letter that its writer used, if any."""

    lower: End | None = None
    upper: End | None = None
    name: str = ""


def met(spans: Sequence[Span]) -> Span:
    lower = max((s.lower for s in spans if s.lower), key=lambda end: (end.number.value, not end.closed), default=None)
    upper = min((s.upper for s in spans if s.upper), key=lambda end: (end.number.value, end.closed), default=None)
    return Span(lower, upper, next((span.name for span in spans if span.name), ""))


def _is_an_end(side: Side) -> bool:
    return side.number is not None or side.name in ("inf", "-inf")


def _end(side: Side, closed: bool) -> End | None:
    return None if side.number is None or abs(side.number.value) >= _HUGE else End(side.number, closed)


def span_in(item: Item) -> tuple[Span, bool] | None:
    """The interval that a statement gives, and whether it gives both its ends."""
    last = item.sides[-1]
    if len(last.entries) == 2 and not last.head and len(item.sides) < 3 and set(item.signs) <= {"in", "="}:
        ends = list(map(side_from, last.entries))
        if not all(map(_is_an_end, ends)):
            return None
        return Span(_end(ends[0], last.text[0] == "["), _end(ends[1], last.text[-1] == "]"), item.sides[0].name), True
    lettered = [i for i, side in enumerate(item.sides) if not _is_an_end(side)]
    if len(lettered) != 1 or item.is_equation or "!=" in item.signs or "in" in item.signs:
        return None
    at, found = lettered[0], dict[str, End | None]()
    if item.sides[at].text and not re.fullmatch(r"[^-]+", item.sides[at].name):
        return None
    for step in (-1, 1):
        other = at + step
        if 0 <= other < len(item.sides):
            sign = item.signs[at] if step > 0 else MIRRORED[item.signs[other]]
            if sign[0] in found or sign == "=":
                return None
            while step > 0 and other + 1 < len(item.sides) and item.signs[other] == "=":  # c <= 3 + 1 = 4
                other += 1
            found[sign[0]] = _end(item.sides[other], "=" in sign)
    return Span(found.get(">"), found.get("<"), item.sides[at].name), len(found) == 2


class _Found(NamedTuple):
    span: Span
    whole: bool
    place: Place
    worded: bool = False  # as an allowable increase, or a lower limit


def read_ranges(sentences: Sequence[Sentence], variables: Collection[str]) -> list[Said[Span]]:
    """Each whole interval, and the halves that are given for one letter taken together, in order."""
    refuse_doubts(sentences)
    found = [each for place in statements(sentences) if "check" not in place.item.mood for each in _spans(place)]
    found = narrowed(
        found,
        lambda f: f.span.name not in variables and not re.fullmatch(r"[xs]\d+|z", f.span.name),
        lambda f: f.place.item.text[0] != "(" or bool(f.place.item.signs) or "inf" in f.place.item.text,  # or a point
        lambda f: not f.place.denied,
    )
    found = [each for k, each in enumerate(found) if not any(_is_outside(each, other) for other in found[:k])]
    if not found:
        numberless = not any(place.item.number for place in statements(sentences))
        for sentence in sentences[::-1]:
            if sentence.means("any") and (numberless or _is_only_any_value(sentence)):
                return [Said(Span(), sentence, sentence.source)]
        raise UnreadableError("no interval was found; write it like -1 <= c <= 1 or [-1, 1]")
    said = _together(found)
    last = found[-1].place
    if last.denied and any_means(last.before[-3:], "not"):
        raise last.sentence.in_doubt("the interval is denied")
    refuse_turning(sentences, said[-1].sentence, said[-1].text)
    return said


def _is_only_any_value(sentence: Sentence) -> bool:
    """As "all c", with no word that could limit it."""
    rest = [item for item in sentence.items if not item.means("any", "answer", "therefore") and item.text[0].isalnum()]
    return len(rest) == 1 and bool(rest[0].name)


def _spans(place: Place) -> Iterator[_Found]:
    item = place.item
    if found := span_in(item):
        if (place.one_of_two and not found[1]) or (place.one_of_two and not found[0].name):
            raise place.sentence.in_doubt("one interval is wanted, and there are several")
        yield _Found(*found, place)
    elif _is_an_end(item.sides[-1]) and item.is_equation and (item.worded or not item.sides[0].names - {"inf"}):
        before = place.clause[0]
        word = next(
            (w for w in reversed(before) if w.means("rises", "falls", "upper", "lower", "min", "max") or w.number), None
        )
        number = item.number and item.number.value < _HUGE and item.number
        if word is not None and word.means("upper", "lower", "min", "max"):
            end = End(number, True) if number else None
            yield _Found(Span(None, end) if word.means("upper", "max") else Span(end, None), False, place, True)
        elif word is not None and word.means("rises", "falls") and not any_means(before[-1:], "to"):
            end = (
                End(Number(abs(number.value) * (1 if word.means("rises") else -1), number.places), True)
                if number
                else None
            )
            yield _Found(
                Span(None, end, "delta") if word.means("rises") else Span(end, None, "delta"), False, place, True
            )


def _is_outside(later: _Found, earlier: _Found) -> bool:
    """Whether it only says where the earlier one fails, as in "below 2 the solution changes"."""
    pairs = ((later.span.upper, earlier.span.lower), (later.span.lower, earlier.span.upper))
    beyond = any(a and b and not a.closed and a.number.stands_for(b.number.value) for a, b in pairs)
    return not later.whole and later.span.name in (earlier.span.name, "") and beyond


def _together(found: Sequence[_Found]) -> list[Said[Span]]:
    groups: list[list[_Found]] = []
    for each in found:
        alike = (g for g in reversed(groups) if g[0].span.name == each.span.name and g[0].worded == each.worded)
        group = next(alike, None)
        if group is not None and group[0].whole and not each.whole and not each.place.concludes:
            continue  # a remark on one of its ends
        if each.whole or group is None or group[0].whole:
            group = []
        else:
            groups.remove(group)
        groups.append([*group, each])
    if any(not group[0].worded and group[0].whole for group in groups):  # what follows it in words only explains it
        while groups[-1][0].worded or (not groups[-1][0].span.name and not groups[-1][0].whole):
            groups.pop()
    return [
        Said(
            met([each.span for each in group]),
            group[-1].place.sentence,
            " and ".join(each.place.item.text for each in group),
            _is_plain(group),
        )
        for group in groups
    ]


def _is_plain(group: Sequence[_Found]) -> bool:
    place = group[-1].place
    return group[-1].whole and (place.concludes or any_means(place.before, "range"))
