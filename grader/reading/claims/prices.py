"""The numbers that an answer offers as a rate of change: a shadow price or a reduced cost."""

import re
from collections.abc import Collection, Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

from grader.notation.numbers import Number
from grader.notation.spelling import key
from grader.notation.unreadable import UnreadableError, quoted
from grader.reading.claims.conclusions import Place, Said, refuse_doubts, refuse_turning, statements
from grader.reading.statements.chains import Item
from grader.reading.statements.sentences import Sentence, any_means

_EFFECTS = ("rises", "falls", "improves", "loses")
_DUAL = re.compile(r"(?:[yuwvpc]|pi|lambda|r|d)'?(\d+)'?")
_Z_MINUS_C = re.compile(r"z\w?-c\w?")


class Asked(NamedTuple):
    """Which of a list of prices is wanted."""

    number: int  # from 1
    count: int  # type: ignore[assignment]
    variables: Collection[str]  # their keys
    maximize: bool


class Rate(NamedTuple):
    number: Number
    opposite: bool = False  # it is written as zj - cj


def read_rates(sentences: Sequence[Sentence], asked: Asked) -> list[Said[Rate]]:
    refuse_doubts(sentences)
    found = [said for place in statements(sentences) for said in _rates(place, asked)]
    if not found:
        raise UnreadableError("no number was found that is given as the answer")
    last = next((said for said in reversed(found) if said.plain), found[-1])
    refuse_turning(sentences, last.sentence, last.text)
    for later in found[found.index(last) + 1 :]:
        if (
            later.value.number.value
            and later.value.number.stands_for(-last.value.number.value)
            and not later.value.opposite
        ):
            raise later.sentence.in_doubt(f"the words give {last.text} the other sign")
    at = found.index(last)
    rivals = [
        later
        for later in found[at + 1 :]
        if later.sentence.means("price" if later.sentence is not last.sentence else "therefore")
    ]
    return [*found[:at], *rivals, Said(last.value, last.sentence, last.text, last.plain and not rivals)]


def _rates(place: Place, asked: Asked) -> Iterator[Said[Rate]]:
    item, announced = place.item, _is_announced(place)
    if not item.is_equation and announced:
        raise place.sentence.in_doubt(f"{quoted(item.text)} is a limit, where one number is wanted")
    listed = listed_from(place) if announced else []
    if len(listed) == asked.count > 1 or (
        len(item.sides[-1].numbers) == asked.count and item.sides[0].name[:1] not in ("x", "c", "b")
    ):
        entry = (listed if len(listed) == asked.count > 1 else item.sides[-1].numbers)[asked.number - 1]
        yield from [Said(Rate(entry), place.sentence, item.text, announced)] * (announced or bool(item.signs))
        return
    is_the_opening = not place.order and not place.before and not item.signs  # as in "14 a kilo. I checked ..."
    if item.number is None or "check" in item.mood or (not announced and not _may_be_a_rate(place, asked)):
        return
    if place.denied and any_means(place.before[-2:], "not"):
        return
    if (place.one_of_two and not _repeats(place)) or len({number.value for number in listed}) > 1:
        raise place.sentence.in_doubt("one number is wanted, and there are several")
    number = item.number if announced and not _effect(place) else _signed(place, item.number, asked.maximize)
    dual = _DUAL.fullmatch(item.sides[0].name)
    own = dual is not None and int(dual[1]) == asked.number and dual[0][0] != "c"
    if dual and int(dual[1]) != asked.number and not item.worded:
        return
    if number is not None:
        opposite = len(item.sides) > 1 and bool(_Z_MINUS_C.fullmatch(key(item.sides[0].text)))
        yield Said(
            Rate(number, opposite),
            place.sentence,
            item.text,
            announced or own or (is_the_opening and _stands_alone(place)),
        )


def _stands_alone(place: Place) -> bool:
    after = place.clause[1]
    return len(after) < 4 and not any(item.sides or item.meanings - {"common", "when"} for item in after)


def _announces(word: Item) -> bool:
    return word.means("price", "answer") and not word.means("plan")


def _is_announced(place: Place) -> bool:
    """Whether it is the first number after "the shadow price is"."""
    before, item = place.before, place.item
    at = next((k for k in reversed(range(len(before))) if _announces(before[k])), None)
    if at is None:
        return "answer" in place.sentence.heading and not any(other.number for other in before)
    between = before[at + 1 :]
    link = next(
        (k for k, other in enumerate(between) if other.means("is", ":") or (other.worded and other.number)), None
    )
    if link is None:  # a reduced cost of 0; the reduced cost of x3 is 0
        direct = not between or (between[-1].means("of") and not any_means(place.clause[1], "is") and len(between) < 3)
        return (direct or item.worded) and not any_means(between, "therefore", "because", "and", "→") and place.asserted
    if any(side.numbers for other in between for side in other.sides):
        return False
    rest = [other for k, other in enumerate(between) if k >= link and not (k == link + 1 and other.means("therefore"))]
    return (
        not any(other.number for other in rest)
        and not any_means(rest, "therefore", "because", "and", "if", "when")
        and "if" not in item.mood
    )


def listed_from(place: Place) -> list[Number]:
    numbers = []
    for before, item in pairwise((place.item, place.item, *place.after)):
        if item.number is not None and (not item.signs or item is place.item):
            numbers.append(item.number)
        elif not item.means(",", "and"):
            counts_a_noun = before.number is not None and item.text[0].isalpha() and not item.means("respectively")
            return numbers[:-1] if len(numbers) > 1 and counts_a_noun else numbers
    return numbers


def _repeats(place: Place) -> bool:
    """As in "1/2 or 0.5"."""
    number, others = place.item.number, [item.number for item in place.before if item.number]
    return (
        number is not None
        and bool(others)
        and (number.stands_for(others[-1].value) or others[-1].stands_for(number.value))
    )


def _may_be_a_rate(place: Place, asked: Asked) -> bool:
    """The value of a variable is not, and nor is the one unit that a rate is for."""
    item, after = place.item, place.after[:1]
    name = item.sides[0].name
    if item.text[0] == "(" and item.signs and place.before and place.before[-1].text.isalpha():  # rc(x3) = 7
        return True
    if name and not item.worded and (name in asked.variables or re.fullmatch(r"[xsebz]\d*", name)):
        return False
    if item.signs and not name and item.sides[0].names & set(asked.variables):
        return False
    changed = item.text == "1" and ((bool(after) and after[0].text[0].isalpha()) or any_means(place.after, *_EFFECTS))
    return not (changed and any(other.number and other is not item for other in place.sentence.items)) and (
        "if" not in item.mood or bool(_effect(place))
    )


def _effect(place: Place) -> Item | None:
    """The word that gives a number its sign, as in "z falls by 9" or "0.4 lower"."""
    before, after = place.clause
    for item in (*before[::-1], *after[:3]):
        if item.means(*_EFFECTS):
            return item
        if item.means("price") or item.number:
            break
    return None


def _signed(place: Place, number: Number, maximize: bool) -> Number | None:
    """None if the words speak of some other change than one more unit."""
    effect, items = _effect(place), place.sentence.items
    if effect is None:
        return number
    earlier = items[: items.index(effect)]
    needed = any(item.means("must") and " " in item.text for item in earlier[-2:])  # it would have to rise by
    # In "it saves 3 there, so the total rises by 3", the saving is only a step on the way.
    outdone = any(item.means(*_EFFECTS) and "therefore" in item.mood - effect.mood for item in place.after)
    if needed or outdone or any_means(items, "taken-away") or any_means(earlier, "falls"):
        return None
    down = effect.means("falls") or (effect.means("loses") == maximize and not effect.means("rises"))
    return Number(-abs(number.value), number.places) if down else number
