"""An objective and constraints, among the words and the side work that come with them."""

import re
from collections.abc import Collection, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from grader.notation.expressions import Node, Sum, names_in
from grader.notation.relations import Chain
from grader.notation.spelling import key
from grader.notation.unreadable import Guesses, quoted
from grader.reading.claims.conclusions import Place, places, refuse_doubts
from grader.reading.claims.points import is_objective
from grader.reading.claims.ranges import span_in
from grader.reading.statements.chains import Item, Side, side_of
from grader.reading.statements.sentences import Sentence, any_means, sentences_of


class Objective(NamedTuple):
    maximize: bool | None  # None if its writer did not say
    expression: Node
    line: int
    name: str = ""
    phase_one: bool | None = None  # where words say which phase it belongs to


@dataclass
class System:
    objectives: list[Objective] = field(default_factory=list)
    relations: list[tuple[int, Chain]] = field(default_factory=list)  # each with its line
    free: list[str] = field(default_factory=list)
    nonnegative: bool = False  # said of all the variables at once
    unread: list[Sentence] = field(default_factory=list)  # whose mathematics may be a part of it, but found no place


def read_system(lines: Sequence[str], known: Collection[str], guess: Guesses) -> System:
    """`known` holds the keys of the problem's variables and parameters."""
    if sum(line.lstrip().startswith("- ") for line in lines) > 1 and guess("dashes are minus signs"):
        lines = [re.sub(r"^\s*- +", "-", line) for line in lines]
    sentences, system = sentences_of(lines, known, guess), System()
    refuse_doubts(sentences)
    senses = {place.item.means("max") for place in places(sentences) if place.item.means("max", "min")}
    pending: bool | None = None  # a max or min that has no objective yet
    for place in places(sentences):
        item = place.item
        if item.means("max", "min") and "if" not in item.mood:
            pending = item.means("max")
        elif not item.sides:
            _take_word(system, place, known)
        elif "check" in item.mood or "if" in item.mood:
            system.unread += [place.sentence] * ("if" in item.mood and len(item.names & set(known)) > 1)
        elif objective := _objective(place, pending, known):
            after = [other.means("max") for other in place.after if other.means("max", "min")]
            sense = pending if pending is not None else after[0] if after else min(senses) if len(senses) == 1 else None
            system.objectives.append(objective._replace(maximize=sense, phase_one=_phase(place)))
            pending = None
            if sense is None and any(
                word.text.isalpha() and not (word.meanings or word.sides) for word in place.before
            ):
                system.unread.append(place.sentence)  # a word that is not known may say which
        else:
            _take_statement(system, place, known)
    named = {goal.name for goal in system.objectives}
    system.relations = [pair for pair in system.relations if not _defines(pair[1], named)]
    # Beside an objective, z = 12 is only its value.
    system.objectives = [goal for goal in system.objectives if names_in(goal.expression)] or system.objectives
    return system


def _defines(relation: Chain, names: Collection[str]) -> bool:
    """An objective with a name of its own may be written out before it is said to be one."""
    return isinstance(relation.sides[0], str) and key(relation.sides[0]) in names and set(relation.signs) == {"="}


def _phase(place: Place) -> bool | None:
    said = (item for item in reversed(place.before) if item.means("phase-one", "phase-two", "earlier"))
    if (word := next(said, None)) is not None:
        return word.means("phase-one")
    heading = place.sentence.heading
    return "phase-one" in heading if heading & {"phase-one", "phase-two", "earlier"} else None


def _take_word(system: System, place: Place, known: Collection[str]) -> None:
    item = place.item
    if item.means("integer") and not place.denied:
        raise place.sentence.in_doubt(f"{quoted(item.text)} asks for whole numbers, which a linear program cannot")
    if item.means("free") and not place.denied:
        listed = []
        for other in reversed(place.before):
            if not other.name and not other.means(",", "and", "is", "must", "("):
                break
            listed.append(other.name)
        system.free += filter(None, listed)
    elif item.means("nonnegative") and any_means(place.before, "any"):
        system.nonnegative = True


def _take_statement(system: System, place: Place, known: Collection[str]) -> None:
    item, sentence = place.item, place.sentence
    sides = _without_numbering(item.sides)
    if any_means(place.after[:1], "compared") and item.names & set(known):
        raise sentence.in_doubt(f"what {quoted(item.text)} is compared with cannot be read")
    if not item.signs:
        system.unread += [sentence] * (not item.name and bool(item.names & set(known)))
    elif _is_of_every_variable(item, known):
        system.nonnegative = True
    elif "in" in item.signs and (found := span_in(item)):
        ends = ((found[0].lower, ">"), (found[0].upper, "<"))
        system.relations += [
            (sentence.line, Chain((item.sides[0].tree or "", e.number), (s + "=" * e.closed,))) for e, s in ends if e
        ]
    elif any(side.tree is None for side in sides):
        if any(key(name) in known for name in re.findall(r"[^\W\d]\w*", item.text)) and not any(
            side.entries for side in sides
        ):
            raise sentence.in_doubt(f"{quoted(item.text)} cannot be read as a constraint")
    elif item.names and not _is_a_value(place, known):
        chain = Chain(tuple(side.tree for side in sides if side.tree is not None), item.signs)
        system.relations.append((sentence.line, _without_arithmetic(chain, sides)))


def _without_numbering(sides: Sequence[Side]) -> tuple[Side, ...]:
    """An equation's number may stand before it or after it."""
    first = side_of(re.sub(r"^\(\w{1,2}\) (?=\S)", "", sides[0].text))
    last = (first, *sides[1:])[-1]
    return (*(first, *sides[1:])[:-1], side_of(re.sub(r"(?<=\w) +\(\w_?\w?\)$", "", last.text)))


def _without_arithmetic(chain: Chain, sides: Sequence[Side]) -> Chain:
    """As in x + y <= 60 * 8 = 480."""
    while len(chain.signs) > 1 and chain.signs[-1] == "=" and sides[len(chain.signs) - 1].number is not None:
        chain = Chain((*chain.sides[:-2], chain.sides[-1]), chain.signs[:-1])
    return chain


def _is_of_every_variable(item: Item, known: Collection[str]) -> bool:
    name, zero = item.sides[0].name, item.sides[-1].number
    general = (
        not item.sides[0].text
        or bool(item.sides[0].entries)
        or (name not in known and bool(re.fullmatch(r"x|\w[ijk]", name)))
    )
    return general and item.signs == (">=",) and zero is not None and not zero.value


def _is_a_value(place: Place, known: Collection[str]) -> bool:
    """A name with its value is a constraint on a line of its own. Among words or other values it is a solution."""
    item, items = place.item, place.sentence.items
    if item.number is None or not item.sides[0].name:
        return "aside" in item.mood and item.is_equation
    others = sum(other.number is not None and bool(other.sides[0].name) for other in items)
    spoken = any(
        other.text[0].isalpha() and not other.sides and not other.means("subject-to") for other in place.clause[0]
    )
    return item.sides[0].name not in known or others > 1 or (spoken and not any_means(place.before, ":")) or item.worded


def _objective(place: Place, sense: bool | None, known: Collection[str]) -> Objective | None:
    item, line = place.item, place.sentence.line
    sides = _without_numbering(item.sides)
    equal = next((k for k, sign in enumerate(item.signs) if sign != "="), len(item.signs))
    first, last = sides[0], sides[equal]
    asked = any_means(place.clause[0], "max", "min") or (
        sense is not None and not any(other.sides for other in place.before)
    )
    name, alone = first.name or first.head, len(place.sentence.items) == 1
    if last.tree is None or not any(side.names for side in sides):
        return None
    if asked and name == "z" and item.signs == ("=",) and "z" in last.names:  # a variable has its name too
        return Objective(None, last.tree, line)
    if equal and name and (_names_objective(name, known) or (asked and name not in known and equal == len(item.signs))):
        return Objective(None, last.tree, line, name) if last.names - {name.lstrip("-")} or alone else None
    if item.signs == ("=",) and _names_objective(last.name, known) and first.tree is not None and first.names:
        return Objective(None, first.tree, line, last.name)
    valued = any_means(place.before[-1:], "is", ":") and any_means(place.clause[0], "value")
    if item.is_equation and (asked or valued) and last.names and (not item.signs or (first.names and not name)):
        lone = first.name and (
            _names_objective(first.name, known)
            or not any_means(place.before[-1:], "max", "min")
            or any(o.name for o in place.after[:2])
        )
        return None if lone else Objective(None, last.tree, line)
    return _solved_for_objective(sides, line, known) if item.signs == ("=",) else None


def _names_objective(name: str, known: Collection[str]) -> bool:
    return is_objective(name, known) or name == "xi"


def _solved_for_objective(sides: Sequence[Side], line: int, known: Collection[str]) -> Objective | None:
    """`z - 3 x1 = 0` and `-z + 3 x1 = 0` both say z = 3 x1. Such a row begins with its objective, or is about z."""
    left, right = sides[0].tree, sides[-1].tree
    terms = left.terms if isinstance(left, Sum) else ()
    for i, (sign, term) in enumerate(terms):
        if (
            right is not None
            and isinstance(term, str)
            and _names_objective(key(term), known)
            and (i == 0 or key(term)[0] == "z")
        ):
            rest = ((-sign * other_sign, other) for k, (other_sign, other) in enumerate(terms) if k != i)
            return Objective(None, Sum(((sign, right), *rest)), line, key(term))
    return None


def names_used(system: System) -> list[str]:
    return list(dict.fromkeys(name for _, row in system.relations for side in row.sides for name in names_in(side)))
