"""Conditions on unknowns, joined by and and or."""

from collections.abc import Iterator, Sequence

from grader.lp.conditions import ALWAYS, NEVER, Condition, all_of, any_of, compared, negation
from grader.notation.polynomials import among, expand, linear, minus
from grader.notation.spelling import key
from grader.notation.unreadable import Guesses, UnreadableError, at_line, quoted
from grader.reading.claims.conclusions import Place, Said, refuse_doubts, refuse_turning, statements
from grader.reading.statements.chains import Item
from grader.reading.statements.sentences import Sentence, any_means, sentences_of

_LONGEST = 2000
_MOST_BRACKETS = 30
_Piece = Condition | str  # a comparison, or one of ( ) , and or not. "else" is an or that parts whole lists.


def read_conditions(lines: Sequence[str], unknowns: Sequence[str], guess: Guesses) -> list[Said[Condition]]:
    """What all its comparisons come to together, and then what it ends on, if it sums them up."""
    if len("".join(lines)) > _LONGEST or "".join(lines).count("(") > _MOST_BRACKETS:
        raise UnreadableError("the condition is too long")
    sentences = sentences_of([line.replace("||", " or ") for line in lines], list(map(key, unknowns)), guess)
    refuse_doubts(sentences)
    found = [place for place in statements(sentences) if _is_a_comparison(place.item, unknowns)]
    for mood in ("example", "check", "because"):
        found = [place for place in found if mood not in place.item.mood] or found
    found = [place for place in found if not _is_supposed(place) and not _is_a_remark(place)] or found
    if not found:
        return [Said(_without_comparisons(sentences), sentences[-1], sentences[-1].source)]
    refuse_turning(sentences, found[-1].sentence, found[-1].item.text)
    readings = [found]
    start = next((k for k in reversed(range(1, len(found))) if _sums_up(found[k], found[:k])), None)
    if start is not None:
        readings.append(found[start:])
    return [
        Said(
            _joined(list(_pieces(each, unknowns)), guess),
            each[0].sentence,
            ", ".join(p.item.text for p in each),
            each is not found,
        )
        for each in readings
    ]


def read_given(text: str, unknowns: Sequence[str]) -> Condition:
    """An author's own condition, of which nothing may be passed over."""
    for place in statements(sentences_of([text], list(map(key, unknowns)), Guesses())):
        if place.item.signs:
            _comparison(place, unknowns)
    return read_conditions([text], unknowns, Guesses())[0].value


def _is_a_comparison(item: Item, unknowns: Sequence[str]) -> bool:
    return (
        bool(item.signs and item.names)
        and item.names <= {*map(key, unknowns), "inf"}
        and all(side.text for side in item.sides)
    )


def _is_supposed(place: Place) -> bool:
    """A sentence that opens with "if" tries a case out. "It is optimal if ..." gives the condition."""
    opening = next((k for k, item in enumerate(place.before) if item.means("if", "otherwise")), None)
    return (
        opening is not None
        and "if" in place.item.mood
        and (not opening or any_means(place.before[opening - 1 : opening], ",", ";", "(", "therefore", "but"))
        and not any_means(place.before[opening:], "therefore")
    )


def _is_a_remark(place: Place) -> bool:
    """Words with a comparison in brackets, or a comparison that is said not to be needed."""
    inner = next((k for k in reversed(range(place.at)) if place.before[k].means("(")), 0)
    spoken = any(
        item.text[0].isalpha() and not item.sides and not item.means("and", "or", "not", "either")
        for item in place.before[inner:]
    )
    return "aside" in place.item.mood and spoken


def _sums_up(place: Place, earlier: Sequence[Place]) -> bool:
    """Whether a sentence opens as a conclusion does, and goes over the unknowns that came before."""
    if earlier[-1].order == place.order:
        return False
    again = {name for item in place.sentence.items for name in item.names} & {
        name for p in earlier for name in p.item.names
    }
    opens = any_means(place.before, "therefore", "answer", "range") or not place.sentence.heading.isdisjoint(
        ("answer", "range", "therefore")
    )
    return (opens and bool(again) and earlier[-1].sentence.heading != place.sentence.heading) or (
        bool(again) and any_means(place.before, "therefore", "answer", "range")
    )


def _without_comparisons(sentences: Sequence[Sentence]) -> Condition:
    items = [item for sentence in sentences for item in sentence.items if item.text[0].isalnum()]
    if len(items) == 1 and items[0].means("not", "no"):
        return NEVER
    if len(items) < 6 and any_means(items, "any", "yes", "free") and not any_means(items, "not"):
        return ALWAYS
    raise UnreadableError("no comparison of the unknowns was found")


def _comparison(place: Place, unknowns: Sequence[str]) -> Condition:
    item, meaning, parts = place.item, among(unknowns), []
    for left, sign, right in zip(item.sides, item.signs, item.sides[1:], strict=False):
        if left.tree is None or right.tree is None or sign == "in":
            raise place.sentence.in_doubt(f"{quoted(item.text)} cannot be read as a comparison")
        if "inf" not in left.names | right.names:
            with at_line(place.sentence.line):
                coefficients, constant = linear(
                    minus(expand(left.tree, meaning), expand(right.tree, meaning)), unknowns
                )
            parts.append(compared((*coefficients, constant), sign))
    return all_of(*parts)


def _pieces(found: Sequence[Place], unknowns: Sequence[str]) -> Iterator[_Piece]:
    for before, place in zip([None, *found], found, strict=False):
        same = before is not None and before.order == place.order
        between = place.before[before.at + 1 if before and same else 0 :]
        between = between if before is None or same else (*before.after, Item(";", frozenset(";")), *between)
        yield from _links(between, before is None)
        yield _comparison(place, unknowns)


def _links(between: Sequence[Item], first: bool) -> Iterator[str]:
    """What the words between two comparisons come to."""
    depths = [0]
    for item in between:
        depths.append(depths[-1] + item.means("(") - item.means(")"))
    outside = [item for item, depth in zip(between, depths, strict=False) if depth == min(depths)]
    yield from ")" * -min(depths)
    if not first:
        yield _link(outside)
    if any_means([item for item in between if not item.means("(")][-1:], "not"):
        yield "not"
    yield from "(" * (depths[-1] - min(depths) + (any_means(outside[-1:], "either") and not first))


def _link(words: Sequence[Item]) -> str:
    listed, either = any_means(words, ",", ";"), any_means([*words[:2], *words[-3:]], "or")
    speaks_of_cases = any(word.text.lower().startswith(("cas", "fall")) for word in words)
    if (speaks_of_cases and any_means(words[-3:], "count")) or (listed and either):
        return "else"
    if either:
        return "or"
    return "," if listed and not any_means(words[-1:], "and") else "and"


def _joined(pieces: Sequence[_Piece], guess: Guesses) -> Condition:
    """Does "p, q or r" mean p and (q or r), or (p and q) or r? People write both."""
    mixed = len(_split(pieces, "or")) > 1 and len(_split(pieces, ",")) > 1
    order = ("else", "or", ",", "and") if mixed and guess("or parts lists") else ("else", ",", "or", "and")
    for link in order:
        if len(parts := _split(pieces, link)) > 1:
            return (any_of if link in ("else", "or") else all_of)(*(_joined(part, guess) for part in parts))
    if pieces[0] == "not":
        return negation(_joined(pieces[1:], guess))
    if not isinstance(pieces[0], str):
        return pieces[0]
    return _joined(pieces[1 : len(pieces) - (pieces[-1] == ")")], guess)


def _split(pieces: Sequence[_Piece], link: str) -> list[list[_Piece]]:
    parts: list[list[_Piece]] = [[]]
    depth = 0
    for piece in pieces:
        depth = max(depth + (piece == "(") - (piece == ")"), 0)
        if piece == link and not depth:
            parts.append([])
        else:
            parts[-1].append(piece)
    return parts
