"""The formulas in some unknowns that an answer gives."""

from collections.abc import Sequence

from grader.notation.formulas import Ratio, branches, equal
from grader.notation.spelling import key
from grader.notation.unreadable import UnreadableError, quoted
from grader.reading.claims.conclusions import Place, Said, refuse_doubts, refuse_turning, statements
from grader.reading.statements.sentences import Sentence, any_means


def read_formulas(
    sentences: Sequence[Sentence], unknowns: Sequence[str], variable: str, minimize: bool
) -> list[Said[list[Ratio]]]:
    """Up to the conclusion. `variable` is the key of the one whose value is wanted; empty for the objective's gain."""
    refuse_doubts(sentences)
    found, error = [], UnreadableError("no expression in the unknowns was found")
    for place in statements(sentences):
        tree = place.item.sides[-1].tree
        if tree is None and not place.item.sides[-1].entries and _is_announced(place, variable):
            raise place.sentence.in_doubt(f"{quoted(place.item.text)} cannot be read as an expression")
        if tree is not None and place.item.is_equation and place.item.mood.isdisjoint(("check", "example")):
            try:
                found.append((place, branches(tree, unknowns)))
            except UnreadableError as cause:
                error = place.sentence.in_doubt(cause.cause)
                found = [] if place.item.sides[-1].names <= set(map(key, unknowns)) else found  # it may outdo them
    for kept in (
        lambda place: bool(place.item.sides[-1].names),
        lambda place: not place.item.sides[-1].name or _is_announced(place, variable),
        lambda place: place.item.mood.isdisjoint(("aside", "because")),
    ):
        found = [pair for pair in found if kept(pair[0])] or found
    if not found:
        raise error
    end = next((k for k in reversed(range(len(found))) if _is_announced(found[k][0], variable)), len(found) - 1)
    last = found[end][0]
    if any_means(last.clause[0], "rises" if minimize and not variable else "falls", "loses", "minus"):
        raise last.sentence.in_doubt("the words give the expression a sign of their own")
    if found[-1][0].one_of_two and not equal(found[-1][1][0], found[len(found) - 2][1][0]):
        raise last.sentence.in_doubt("one expression is wanted, and there are several")
    refuse_turning(sentences, last.sentence, last.item.text)
    plain = end == len(found) - 1 and _is_announced(last, variable)
    said = [Said(ratios, place.sentence, place.item.text, plain and place is last) for place, ratios in found]
    return [*said[:end], *said[end + 1 :], said[end]]


def _is_announced(place: Place, variable: str) -> bool:
    name, before = place.item.sides[0].name if place.item.signs else "", place.clause[0]
    subjects = [item.name for item in before if item.name]
    if any_means(before, "answer") or "answer" in place.sentence.heading:
        return True
    if variable:
        return name in (variable, "theta") or (
            variable in subjects and not any_means(before, "value", "improves") and "z" not in subjects
        )
    return name.startswith("delta") or (
        any_means(before, "improves", "rises", "change")
        and not any(s[0] == "x" for s in subjects[-1:])
        and not name.startswith("x")
    )
