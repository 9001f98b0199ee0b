"""Which variables an answer says enter and leave."""

from collections.abc import Collection, Iterator, Sequence
from typing import NamedTuple

from grader.notation.numbers import Number
from grader.notation.unreadable import UnreadableError
from grader.reading.claims.conclusions import Place, narrowed, places, refuse_doubts
from grader.reading.claims.points import is_objective
from grader.reading.statements.chains import Item
from grader.reading.statements.sentences import BREAKS, Sentence, any_means

_VERBS = ("enters", "leaves")


class Chosen(NamedTuple):
    entering: str  # a name, or the number of a column
    leaving: str  # a name, or the number of a row
    element: Number | None


class _Choice(NamedTuple):
    role: str
    name: str
    place: Place
    by_verb: bool = True  # and not only as a row or a column


def read_pivot(sentences: Sequence[Sentence], variables: Collection[str]) -> Chosen:
    sentences = [_without_objective(sentence, variables) for sentence in sentences]
    refuse_doubts(sentences)
    choices = [choice for place in places(sentences) for choice in _choices(place)]
    entering, leaving = (_last(role, choices) for role in _VERBS)
    if entering is None or leaving is None:
        known = entering or leaving
        understood = (
            f"{known.name} {known.role}, but it is not clear what {'leaves' if entering else 'enters'}" if known else ""
        )
        raise UnreadableError(
            understood or 'no entering or leaving variable was found; write it like "x2 enters, s1 leaves"'
        )
    end = max((entering.place.order, entering.place.at), (leaving.place.order, leaving.place.at))
    for place in places(sentences):
        other = (place.order, place.at) > end and _name(place.item) not in ("", entering.name, leaving.name)
        if other and any_means(place.before, "but", "choose", "turning") and not any_means(place.sentence.items, "not"):
            raise place.sentence.in_doubt(
                f"{place.item.text} may be chosen in place of {entering.name} or {leaving.name}"
            )
    elements = (_element(place) for place in places(sentences) if place.item.means("pivot") and place.asserted)
    return Chosen(entering.name, leaving.name, next(filter(None, elements), None))


def _without_objective(sentence: Sentence, variables: Collection[str]) -> Sentence:
    """The z of "the z row" neither enters nor leaves."""
    items = (
        Item(item.text) if item.sides and is_objective(_name(item), variables) and _name(item)[0] in "zpf" else item
        for item in sentence.items
    )
    return sentence._replace(items=tuple(items))


def _last(role: str, choices: Sequence[_Choice]) -> _Choice | None:
    """What is only supposed, or told of an earlier pivot, gives way to what is chosen."""
    own = [choice for choice in choices if choice.role == role]
    own = narrowed(
        own,
        lambda c: c.place.item.mood.isdisjoint(("if", "earlier", "check")),
        lambda c: c.by_verb,
        lambda c: not c.name.isdigit(),
    )
    if not own or (not own[-1].by_verb and "aside" in own[-1].place.item.mood and own[-1].name.isdigit()):
        return None  # a row that is only remarked on
    last = own[-1]
    rival = next((choice for choice in own if choice.name != last.name), None)
    if rival is not None and not last.place.concludes and not any_means(last.place.before, "choose", "but", "must"):
        raise last.place.sentence.in_doubt(f"{last.name} {role}, and elsewhere {rival.name} does")
    return last


def _name(item: Item) -> str:
    name = item.sides[0].name if item.sides and item.is_equation else ""
    return "" if name.startswith("-") else name


def _choices(place: Place) -> Iterator[_Choice]:
    item, before, after = place.item, place.before, place.after
    follows_a_name = bool(before and before[-1].name) and (not after or any_means(after[:1], ",", ";", "and", ")"))
    is_in = item.means("in") and (follows_a_name or any_means(after[:1], ":"))
    if item.sides:
        pair = [str(number.value) for number in item.sides[0].numbers] if any_means(before, "pivot") else []
        if len(pair) == 2 and all(map(str.isdigit, pair)) and not any_means(before, "answer", "corner", "value"):
            yield from (_Choice(role, at, place, False) for role, at in zip(_VERBS, pair[::-1], strict=True))
    elif item.means("replaces", "replaced-by"):
        names = [_nearest(before[::-1]), _nearest(after)][:: -1 if item.means("replaced-by") else 1]
        yield from (_Choice(role, name, place) for role, name in zip(_VERBS, names, strict=True) if all(names))
    elif (item.means(*_VERBS) or is_in) and not place.denied:
        if any_means(place.clause[1], "nonbasic"):
            raise place.sentence.in_doubt("it is not clear whether this is about the basis or what is outside it")
        if name := _subject(place):
            yield _Choice("leaves" if item.means("leaves") else "enters", name, place)
    elif item.means("row", "column"):
        beside = [other for other in (*after[:1], *before[-1:]) if _name(other) or other.means("count")]
        if beside and beside[0].text != "0":
            yield _Choice("leaves" if item.means("row") else "enters", _name(beside[0]) or beside[0].text, place, False)


def _nearest(items: Sequence[Item]) -> str:
    return next(filter(None, map(_name, items[:5])), "")


def _stretches(sentence: Sentence) -> list[list[int]]:
    """Its clauses, parted at "and" too, and without what is in brackets."""
    stretches: list[list[int]] = [[]]
    for at, item in enumerate(sentence.items):
        if "aside" in item.mood or item.means(")"):
            continue
        if item.means(*BREAKS, "and") and (
            len(stretches[-1]) != 1 or not sentence.items[stretches[-1][0]].means(*BREAKS)
        ):
            stretches.append([])
        stretches[-1].append(at)
    return stretches


def _subject(place: Place) -> str:
    """In one stretch, the names either all come before their verbs, or all after them."""
    items = place.sentence.items
    stretches = _stretches(place.sentence) if "aside" not in place.item.mood else [list(range(len(items)))]
    k = next(k for k, stretch in enumerate(stretches) if place.at in stretch)
    marks = [at for at in stretches[k] if _name(items[at]) or items[at].means(*_VERBS) or at == place.at]
    if any_means([items[at] for at in stretches[k]], "or", "either") or (
        any_means(place.clause[0][-3:], "ratio") and any_means(place.clause[1], ":")
    ):
        return ""
    introduces = any_means(place.after[:2], ":", "is") and not any(
        items[at].means(*_VERBS) for at in marks if at > place.at
    )
    step = 1 if not _name(items[marks[0]]) or (introduces and marks[-1] > place.at) else -1
    at = marks.index(place.at) + step
    if 0 <= at < len(marks):
        return _name(items[marks[at]])
    count = next((items[at].text for at in stretches[k] if items[at].means("count")), "")
    count = count or next((item.text for item in place.after[:1] if item.text.isdigit() and " " in place.item.text), "")
    if count and place.item.means("leaves"):
        return count
    # "x1 has the largest cost, so it enters"
    following = stretches[k + 1] if k + 1 < len(stretches) else []
    is_apposed = k + 2 == len(stretches) and len(following) == 2  # a comma, and the name alone
    for stretch in (stretches[k - 1] if k and not introduces else [], following if introduces or is_apposed else []):
        names = {_name(items[at]) for at in stretch} - {""}
        if len(names) == 1 and not any(items[at].means(*_VERBS) for at in stretch):
            return names.pop()
    return ""


def _element(place: Place) -> Number | None:
    following = [item for item in place.clause[1] if not item.means("is", "common", ":")]
    return following[0].number if following and not following[0].names else None
