"""Runs of linear equations: dictionaries and systems, with no roles yet."""

import re
from collections.abc import Collection, Iterator, Sequence
from functools import lru_cache
from itertools import pairwise
from typing import NamedTuple

from grader.lp.rational import ONE, ZERO, Q
from grader.notation import writing
from grader.notation.expressions import NAME, Node, Product, Sum, leaves, parse, places_in
from grader.notation.polynomials import Meaning, Polynomial, expand, number
from grader.notation.spelling import key, tidy
from grader.notation.unreadable import UnreadableError, at_line, quoted
from grader.reading.cells import Spelling
from grader.reading.lines import Line
from grader.reading.shown import Cell
from grader.reading.statements.chains import Item, side_of
from grader.reading.statements.sentences import sentences_in

Terms = tuple[tuple[str, Cell], ...]
"""A cell for each name as it was spelled, and the constant under ""."""

_SIZE = r"\d+(?:[./]\d+)?"
_PLAIN_NAME = r"[A-LN-Za-ln-z]_?\d*'*"
_PLAIN_TERM = re.compile(rf"([-+]?) ?({_SIZE})? ?({_PLAIN_NAME})?")
_ONE_TERM = rf"(?:{_SIZE}(?: {_PLAIN_NAME})?|{_PLAIN_NAME})"
_PLAIN_ROW = re.compile(rf"({_PLAIN_NAME}|zeta'?|xi) += +(-?{_ONE_TERM}(?: +[-+] {_ONE_TERM})*)")
# Where terms stand in columns, some leave the plus signs out.
_UNSIGNED_TERMS = re.compile(r"(?:z +)?(?:[-+]?[\d./]*[A-Za-z]_?\d+ +){2,}= *-?[\d./]+")
_WITH_RATIO = re.compile(r"([^=]+=[^=]*[^\W\d]_?\d*) +[-\d.,()]+ ?/ ?[-\d.,()]+ ?= ?[\d.,/]+")  # in the margin
_NUMBERED = re.compile(r"\(\d{1,2}'+\) ")
_ROW_OPERATION = re.compile(r"([rl]\d)'*")
_UNNAMED_OBJECTIVE = re.compile(r"(?:max|min)(?:imi[sz]e)?\b[:.]? +(?=[-\d(]|[^\W\d]_?\d)(?!.*[=<>,{])", re.IGNORECASE)
_VECTOR = re.compile(r"[(\[]-?[\d./]+(?:[,;]? -?[\d./]+){2,}[)\]]|\([^()]*[,;] [^()]*\)")
_FUNCTION = re.compile(rf"{NAME}\((?:{NAME}, ?)+{NAME}\)")  # as f(x1, x2)
_INDICES = {"i"}, {"j"}  # as in x_i >= 0, i = 1, 2, 3
_MOST_WORDS = 4  # before an equation, in a line that is still a row and not a sentence


class Equation(NamedTuple):
    line: int
    left: Terms
    right: Terms
    fault: str = ""
    worked: bool = False  # it is a substitution, or the end of a calculation

    @property
    def solved_for(self) -> str:
        """The one name on its left."""
        return self.left[0][0] if len(self.left) == 1 else ""

    @property
    def names(self) -> set[str]:
        return {key(name) for name, _ in self.left + self.right if name}


def equation_runs(lines: Sequence[Line], variables: Collection[str], spelling: Spelling) -> list[list[Equation]]:
    """Prose and gaps end a run. A limit such as x1 >= 0 does not."""
    labels = (re.match(rf"\W*({NAME}) *=", line.text) for line in lines)
    known = frozenset(key(name) for name in (*variables, *(label[1] for label in labels if label)) if len(name) > 1)
    runs: list[list[Equation]] = [[]]
    for line in lines:
        with at_line(line.index):
            likely = "=" in line.text or "\\" in line.text or line.text.lstrip()[:3].lower() in ("max", "min")
            found = _equations(line.text, known, spelling) if likely else ()
        for equation in found:
            if equation.left or not runs[-1]:
                runs[-1].append(equation._replace(line=line.index))
            else:  # a calculation carried on to the next line
                runs[-1][-1] = equation._replace(line=runs[-1][-1].line, left=runs[-1][-1].left, worked=True)
        if not found and runs[-1] and not _is_only_a_link(line.text):
            runs.append([])
    return [kept for run in runs if (kept := [equation for equation in run if equation.left])]


def _is_only_a_link(text: str) -> bool:
    """As "subject to" on a line of its own."""
    return 0 < len(text) < 30 and any(s.means("subject-to") for s in sentences_in([Line(0, text)], (), Spelling()))


@lru_cache(maxsize=4096)
def _equations(text: str, known: frozenset[str], spelling: Spelling) -> tuple[Equation, ...]:
    plain = tidy(text.replace("|", " "))
    if numbered := _NUMBERED.match(plain):
        plain = text = plain[numbered.end() :]
    if margin := _WITH_RATIO.fullmatch(plain):
        plain = text = margin[1]
    if goal := _UNNAMED_OBJECTIVE.match(plain):
        return _equations(f"z = {plain[goal.end() :]}", known, spelling)
    if _UNSIGNED_TERMS.fullmatch(plain):
        plain = text = re.sub(r"(?<=[^\s+=-]) +(?=[\d.]*[^\W\d])", " + ", plain)
    if spelling == Spelling() and (row := _PLAIN_ROW.fullmatch(plain)):  # as most are, and they need no grammar
        terms = [(name, _coefficient(sign, size)) for sign, size, name in _PLAIN_TERM.findall(row[2]) if size or name]
        if len(dict(terms)) == len(terms):
            equation = Equation(0, ((row[1], _coefficient("", "")),), tuple(terms))
            return () if _is_row_operation(equation) else (equation,)
    sentences = sentences_in([Line(0, text.replace("|", " "))], known, spelling)
    # The stop in "Max. z = ..." ends nothing.
    items = next((sentence.items for sentence in sentences if len(sentence.items) > 1 or sentence.statements), ())
    rows = (i for i, item in enumerate(items) if _is_a_row(item, items[:i]) and not _opens_a_list(items[i:]))
    found = [_solved_leftwards(_equation(items[i], items[:i], spelling)) for i in rows]
    kept = [each for each in found if not _is_row_operation(each) and each.names not in _INDICES]
    if len(kept) == 1 and (stray := _stray_terms([item for sentence in sentences for item in sentence.items])):
        return (kept[0]._replace(fault=f"{quoted(stray)} stands apart from its equation"),)
    # Several on one line are rows only if each is a whole one. Otherwise the rest are notes, or all are values.
    whole = [equation for equation in kept if len(equation.names) > 1]
    return tuple(whole if len(whole) > 1 else kept[:1] if len(kept) == 1 or whole[:1] == kept[:1] else ())


def _stray_terms(items: Sequence[Item]) -> str:
    """Signed terms that only some sign or stop parts from an equation. To leave them out would change the row."""
    said = [item for item in items if item.sides or item.text[0].isalnum() or item.means(",", ";", "(", "→", ":")]
    strays = (b for a, b in pairwise(said) if a.signs and not b.signs and b.names and b.text[0] in "+-")
    return next((item.text for item in strays), "")


def _is_a_row(item: Item, before: Sequence[Item]) -> bool:
    if not item.sides or "aside" in item.mood or not item.is_equation or _VECTOR.fullmatch(item.sides[-1].text):
        return False
    if [word.text for word in before] == ["="]:
        return True
    words = sum(word.text[0].isalpha() and not word.sides for word in before)
    return (
        bool(item.signs)
        and not item.worded
        and words <= _MOST_WORDS
        and (bool(item.names) or item.sides[-1].tree is None)
    )


def _opens_a_list(items: Sequence[Item]) -> bool:
    """As in B = s1, s2."""
    return len(items) > 2 and bool(items[0].sides[-1].name and items[1].means(",") and items[2].name)


def _equation(item: Item, before: Sequence[Item], spelling: Spelling) -> Equation:
    carried = [word.text for word in before] == ["="]
    first, last = re.sub(r"^\(\d{1,2}\) ", "", item.sides[0].text), item.sides[-1]
    first = item.sides[0].head if _FUNCTION.fullmatch(first) else first
    try:
        left = () if carried else _terms(_tree(first), spelling)
        worked = len(item.sides) > 2 or _is_substituted(last.tree)
        return Equation(
            0, left, _terms(_tree(re.sub(r"(?<=[^\W\d]|\d) \(\d{1,2}\)$", "", last.text)), spelling), "", worked
        )
    except UnreadableError as error:
        return Equation(0, ((item.sides[0].text, _coefficient("", "")),), (), error.cause)


def _solved_leftwards(equation: Equation) -> Equation:
    """Some write a dictionary's rows the other way round, as 4 - x1 = s1."""
    if len(equation.left) > 1 and len(equation.right) == 1:
        ((name, cell),) = equation.right
        if name and cell.value == ONE and not cell.m:
            return equation._replace(left=equation.right, right=equation.left)
    return equation


def _tree(text: str) -> Node:
    tree = side_of(text).tree
    return parse(text) if tree is None else tree


def _is_substituted(tree: Node | None) -> bool:
    """Whether a bracket with several terms and a variable in it is still to be multiplied out."""
    inner = [branch for _, branch in tree[0]] if isinstance(tree, Sum | Product) else []
    sums = (b for b in inner if isinstance(b, Sum) and len(b.terms) > 1)
    return any(isinstance(leaf, str) and leaf != "M" for b in sums for leaf in leaves(b)) or any(
        map(_is_substituted, inner)
    )


def _is_row_operation(equation: Equation) -> bool:
    own = _ROW_OPERATION.fullmatch(key(equation.solved_for))
    return own is not None and any(key(name).rstrip("'") == own[1] for name, _ in equation.right)


@lru_cache(maxsize=4096)
def _coefficient(sign: str, size: str) -> Cell:
    value, places = number(sign + (size or "1"))
    return Cell(writing.rounded(value, places), value, ZERO, places)


def _terms(tree: Node, spelling: Spelling) -> Terms:
    parameters = {key(name): value for name, value in spelling.parameters}

    def meaning(name: str) -> Polynomial:
        if key(name) in parameters:
            return {(): parameters[key(name)]}
        run_on = re.fullmatch(r"M([A-Za-z]\w*\d.*)", name)
        return {("M", run_on[1]): ONE} if run_on else {(name,): ONE}

    parts: dict[str, tuple[Q, Q, int]] = {}
    for names, coefficient, places in _products(tree, meaning):
        others = [name for name in names if name != "M"]
        if len(others) > 1 or len(names) - len(others) > 1:
            raise UnreadableError(f"the term {' '.join(names)} is not linear")
        plain, m, most = parts.get("".join(others), (ZERO, ZERO, 0))
        plain, m = (plain, m + coefficient) if "M" in names else (plain + coefficient, m)
        parts["".join(others)] = plain, m, max(most, places)
    return tuple((name, Cell(writing.with_m(*part), *part)) for name, part in parts.items())


def _products(tree: Node, meaning: Meaning) -> Iterator[tuple[tuple[str, ...], Q, int]]:
    for sign, term in tree.terms if isinstance(tree, Sum) else ((1, tree),):
        yield from ((names, sign * value, places_in(term)) for names, value in expand(term, meaning).items())
