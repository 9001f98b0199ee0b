"""What an answer says in words of the problem, or of a basic solution: that it is infeasible, unique and so on."""

from collections.abc import Iterator, Sequence
from itertools import takewhile
from typing import NamedTuple

from grader.lp.certificate import Status
from grader.notation.unreadable import UnreadableError
from grader.reading.claims.conclusions import Place, places, refuse_doubts
from grader.reading.statements.sentences import Sentence, any_means

# Each word says that a property holds, or that it does not.
_PROPERTIES = {
    "feasible": ("feasible", True),
    "infeasible": ("feasible", False),
    "bounded": ("bounded", True),
    "unbounded": ("bounded", False),
    "unique": ("unique", True),
    "multiple": ("unique", False),
    "degenerate": ("degenerate", True),
    "nondegenerate": ("degenerate", False),
    "redundant": ("redundant", True),
    "optimal": ("optimal", True),
    "done": ("optimal", True),
    "no-optimum": ("optimal", False),
}
_OUTCOMES: dict[str, Status] = {"feasible": "infeasible", "bounded": "unbounded"}


class Property(NamedTuple):
    name: str
    holds: bool
    place: Place
    subject: str  # region, dual or point; empty for the problem
    outright: bool  # it is said of something, and does not only describe it as in "the optimal tableau"


def properties(sentences: Sequence[Sentence]) -> Iterator[Property]:
    for place in places(sentences):
        item = place.item
        infinite = bool(item.sides) and item.is_equation and item.sides[-1].name in ("inf", "-inf")
        if infinite and place.asserted and (item.signs or any_means(place.before[-1:], "→", "is", "to")):
            yield Property("bounded", False, place, "", True)
        meanings = item.meanings.intersection(_PROPERTIES)
        if item.means("no-optimum") and any_means(place.after[:1], "multiple", "degenerate"):
            continue  # where the adjective comes last, this says only that there is no such solution
        for meaning in meanings if meanings and place.asserted and not _is_a_rule(place) else ():
            name, holds = _PROPERTIES[meaning]
            denied = place.denied or (holds and _is_denied_after(place))
            outright = denied or not holds or meaning not in ("feasible", "optimal") or _is_said_of_something(place)
            yield Property(name, holds != denied, place, _subject(place), outright)


def properties_of_dual(sentences: Sequence[Sentence]) -> list[Property]:
    """For a question about the dual. If that is never named, it is whatever is not said of the primal."""
    found = list(properties(sentences))
    named = [each._replace(subject="") for each in found if each.subject == "dual"]
    return named or [each for each in found if not any_means(each.place.clause[0], "primal")]


def _is_a_rule(place: Place) -> bool:
    """As in "it is unique when no reduced cost is 0", or "at first it looked unbounded"."""
    before, after = place.clause
    condition = any_means(place.after[: len(after) + 1], "when", "if") and not any(item.signs for item in place.after)
    return condition or any_means(before, "when") or ("earlier" in place.item.mood and any_means(place.after, "but"))


def _is_denied_after(place: Place) -> bool:
    """As in "a feasible point does not exist"."""
    after = place.clause[1]
    at = next((k for k, item in enumerate(after) if item.means("not", "and")), None)
    rest = [] if at is None else after[at + 1 :]
    return (
        at is not None
        and after[at].means("not")
        and len(rest) < 2
        and not any(i.meanings - {"common"} or i.sides for i in rest)
    )


def _is_said_of_something(place: Place) -> bool:
    before, after = place.clause
    described = any_means(after[:1], "answer", "region", "value", "counted", "corner", "basic")
    return (any_means(before[-3:], "is") and not described) or not any(item.text[0].isalnum() for item in after)


def _subject(place: Place) -> str:
    before, after = place.clause
    if any_means(after[:1], "region", "direction", "ray"):
        return "region"
    for k, item in reversed(list(enumerate(before))):
        if item.means("and", "value", "optimal", "max", "min", "primal"):
            break
        if item.means("dual", "region"):
            return "dual" if item.means("dual") else "region"
        started = item.means("answer", "basic", "basic-solution", "counted") and any_means(before[:k], "earlier")
        if item.means("origin", "basic-solution") or started or any(side.numbers for side in item.sides):
            return "point"
    return ""


def claimed_outcomes(sentences: Sequence[Sentence], of_dual: bool = False) -> list[tuple[Status, Place]]:
    """Where the problem is called infeasible or unbounded. A region may be unbounded while the objective is not."""
    return [
        (_OUTCOMES[found.name], found.place)
        for found in (properties_of_dual if of_dual else properties)(sentences)
        if found.name in _OUTCOMES and not found.holds
        if not found.subject or (found.subject, found.name) == ("region", "feasible")
        if not any_means(found.place.after[:1], "ratio", "row", "direction", "pivot") and not _is_compared(found.place)
    ]


def claimed_ends(sentences: Sequence[Sentence]) -> set[Status]:
    """The reasons that are given for stopping."""
    is_optimal = any(each.name == "optimal" and each.holds and each.outright for each in properties(sentences))
    return {status for status, _ in claimed_outcomes(sentences)} | ({"optimal"} if is_optimal else set())


def _is_compared(place: Place) -> bool:
    """As in "no feasible plan does better", which says that there is an optimum."""
    rest = list(takewhile(lambda item: not item.means("and", "of"), place.clause[1]))
    is_more = any(item.text[:1] == ">" for item in rest) or any_means(rest, "improves", "more-than", "rises")
    return place.item.means("infeasible") and is_more


def yes_or_no(sentences: Sequence[Sentence], that: str, of_problem: bool, of_dual: bool = False) -> bool:
    """A yes or a no; failing that, the last thing that is said of the property."""
    refuse_doubts(sentences)
    answers = [(place.item.means("yes"), place) for place in places(sentences) if _is_an_answer(place)]
    said = [
        (holds, found.place)
        for found in (properties_of_dual if of_dual else properties)(sentences)
        if (holds := _bears_on(found, that, of_problem)) is not None
    ]
    if not answers and not said:
        raise UnreadableError(f"neither yes nor no was found, nor whether it is {that}")
    answer, place = (answers or said)[-1]
    concluded = place.concludes or any_means(place.before, "but")
    rivals = [*answers, *said[-1:]] if answers else [] if concluded else said
    if rival := next((other for holds, other in rivals if holds != answer), None):
        raise rival.sentence.in_doubt(
            f"the answer seems to be {'no' if answer else 'yes'}, and elsewhere it is {'yes' if answer else 'no'}"
        )
    return answer


def _is_an_answer(place: Place) -> bool:
    """In "no other optimum exists", no is not the answer."""
    item, before, after = place.item, place.before[-1:], place.after[:1]
    is_bare_denial = item.means("not") and not before and all(each.text in ",.:;!" for each in after)
    if not (item.means("yes", "no") or is_bare_denial) or not place.asserted:
        return False
    opens = (
        not before
        or any_means(before, ":", ",", ";", "(", "→", "therefore", "answer", "or")
        or (any_means(before, "is") and not after)
    )
    alone = not after or not after[0].text[0].isalnum() or any_means(after, "because", "or", "but")
    return opens and (alone or not item.means("not"))


def _bears_on(found: Property, that: str, of_problem: bool) -> bool | None:
    """What a property makes the answer, if anything."""
    elsewhere = (
        found.subject == "dual"
        or (found.subject, found.name) == ("region", "bounded")
        or (found.subject == "point" and of_problem and found.name == "feasible")
    )
    # In "since s2 < 0 it is not feasible", the reason ends with its mathematics.
    reasons = found.place.sentence.items[0].means("because") and any(item.signs for item in found.place.clause[0])
    if elsewhere or ("because" in found.place.item.mood and not reasons):
        return None
    if found.name == ("bounded" if that == "unbounded" else that):
        return found.holds != (that == "unbounded") if found.outright else None
    return False if that == "optimal" and found.name in _OUTCOMES and not found.holds else None
