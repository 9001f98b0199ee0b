"""Which variables an answer calls basic, nonbasic or at their upper bounds."""

from collections.abc import Sequence
from dataclasses import dataclass, field

from grader.reading.claims.conclusions import Place, places
from grader.reading.statements.chains import Item
from grader.reading.statements.sentences import Sentence, any_means

_KINDS = ("nonbasic", "basic", "upper", "lower")


@dataclass
class Lists:
    names: dict[str, list[str]] = field(default_factory=dict)  # by kind
    whole: set[str] = field(default_factory=set)  # the kinds of which all are listed, and not only some


def read_lists(sentences: Sequence[Sentence]) -> Lists:
    lists = Lists()
    for place in places(sentences):
        kind = next((kind for kind in _KINDS if place.item.means(kind)), None)
        if kind is None or not place.asserted:
            continue
        subjects, listed = _subjects(place), _introduced(place)
        if place.denied and not any_means(place.clause[0][-1:], "not") and not subjects:
            names, whole = [], kind == "upper"  # none is at its bound
        elif subjects:
            names, whole = subjects, len(subjects) > 1
            kind = "nonbasic" if kind == "basic" and place.denied else kind
        else:
            names, whole = listed or [], listed is not None
        if whole and not subjects:
            lists.names[kind] = []
        if names or whole:
            lists.names.setdefault(kind, []).extend(names)
            lists.whole |= {kind} if whole else set()
    return lists


def _name(item: Item) -> list[str]:
    names = [side.name for side in item.sides] if item.is_equation else []
    tuples = [entry for side in item.sides[:1] for entry in side.entries if isinstance(entry, str)]
    return [name for name in (*names, *(entry.lower().replace("_", "") for entry in tuples)) if name and name != "z"]


def _subjects(place: Place) -> list[str]:
    """The names in "x1 and s2 are basic", "x1 at its upper bound" and "x1 = 2 (basic)"."""
    before, at = place.before, place.at
    if any_means(place.after[:1], ":"):
        return []
    while (
        at and not before[at - 1].sides and before[at - 1].means("is", "must", "common", "in", "not", "(", "nonbasic")
    ):
        at -= 1
    link = before[at:]
    if (
        not at
        or not link
        or not _name(before[at - 1])
        or (not any_means(link, "is", "(") and place.item.means("basic", "nonbasic"))
    ):
        return []
    start = at - 1
    while (
        start > 1 and before[start - 1].means(",", "and") and (_name(before[start - 2]) or before[start - 2].means(","))
    ):
        start -= 1 if before[start - 2].means(",") else 2
    plural = any(item.means("and") for item in before[start:at]) or not before[at - 1].signs
    in_a_list = any_means(before[max(start - 1, 0) : start], ":")
    if in_a_list and any_means(before[start:at], "and"):
        raise place.sentence.in_doubt("it is not clear where one list of variables ends; put a semicolon there")
    subjects = before[start:at] if plural and not in_a_list and not any_means(link, "(") else before[at - 1 : at]
    return [name for item in subjects for name in _name(item)]


def _introduced(place: Place) -> list[str] | None:
    """The names in "basic: x1, s2" and "the basic variables are x1 = 2 and s2 = 4". None if no list follows."""
    after = place.after
    start = next(
        (k for k, item in enumerate(after[:5]) if item.sides or item.means(",", ";", "therefore", *_KINDS)),
        len(after[:5]),
    )
    if not any_means(after[:start], ":", "is", "(") and not (start < 2 and after[start:] and after[start].sides):
        return None
    if any_means(after[:start], "not"):
        return [] if place.item.means("upper") else None
    names: list[str] = []
    for k, item in enumerate(after[start:], start):
        own = after[k + 1 : k + 5]
        ends = next((i for i, other in enumerate(own) if other.sides or other.means(",", ";", "(")), len(own))
        if item.sides and any_means(own[:ends], *_KINDS) and not any_means(own[:1], "and"):
            break  # the subject of what follows
        if names and place.item.means("basic") and len(_name(item)) > 1 and item.sides[-1].text == "0":
            break  # the rest, as in "x1 = x2 = 0"
        if "aside" in item.mood and not any_means(after[:start], "("):
            continue
        is_a_unit = bool(k and after[k - 1].number) and not item.meanings
        if not item.sides and not item.means(",", "and", "(") and not is_a_unit:
            break
        names += _name(item)
    return names or None
