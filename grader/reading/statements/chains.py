"""Tokens gathered into statements: a value, a tuple, or a chain of relations between them."""

import re
from collections.abc import Iterator, Sequence
from functools import lru_cache
from typing import NamedTuple

from grader.notation.expressions import NAME, Node, Sum, names_in, parse
from grader.notation.numbers import Number
from grader.notation.polynomials import number_of
from grader.notation.relations import split_outside_brackets
from grader.notation.spelling import key
from grader.notation.unreadable import UnreadableError
from grader.reading.statements.tokens import Token
from grader.reading.words import NOTHING, Meanings

_SPELLED = {"=<": "<=", "=>": ">=", "==": "=", "<>": "!=", ":=": "="}
_TUPLE = re.compile(r"[(\[]((?:[^()\[\]]|\([^(),;]*\))*[,;](?:[^()\[\]]|\([^(),;]*\))*)[)\]]")
_FUNCTION = re.compile(r"([zZfFvVwWP]\w*'?) ?\( ?[^\W\d]\w* ?\)|\((- ?[^\W\d]'?)\)")
_IS = frozenset({"is"})


class Side(NamedTuple):
    """One side of a relation. It has a `tree` if it is arithmetic, and `entries` if it is a tuple or a sum of them."""

    text: str
    tree: Node | None = None
    entries: tuple[Node, ...] = ()
    head: str = ""  # the A of A(0, 0)
    number: Number | None = None  # what it comes to, if it has no names

    @property
    def name(self) -> str:
        """Its key, if it is a name alone or minus one."""
        if isinstance(self.tree, Sum) and len(self.tree.terms) == 1 and isinstance(self.tree.terms[0][1], str):
            return "-" + key(self.tree.terms[0][1])
        return key(self.tree) if isinstance(self.tree, str) else ""

    @property
    def names(self) -> set[str]:
        return {key(name) for tree in self.entries or (self.tree,) if tree is not None for name in names_in(tree)}

    @property
    def numbers(self) -> tuple[Number, ...]:
        """Its entries, if they are all numbers."""
        try:
            return () if self.names else tuple(map(number_of, self.entries))
        except UnreadableError:
            return ()


class Item(NamedTuple):
    """A statement, which has sides; or a word or a mark, which has meanings. A mark means itself."""

    text: str
    meanings: Meanings = NOTHING
    sides: tuple[Side, ...] = ()
    signs: tuple[str, ...] = ()
    mood: Meanings = NOTHING  # what the words before it make of it: if, because, therefore, check, aside
    worded: bool = False  # its equals sign was a word or a colon

    @property
    def name(self) -> str:
        return self.sides[0].name if len(self.sides) == 1 else ""

    @property
    def names(self) -> set[str]:
        return {name for side in self.sides for name in side.names}

    @property
    def is_equation(self) -> bool:
        return all(sign == "=" for sign in self.signs)

    @property
    def number(self) -> Number | None:
        """The end of a chain of equalities, or the fraction that it only rounds."""
        last = self.sides[-1].number if self.sides and self.is_equation else None
        for side in reversed(self.sides[:-1]) if last is not None else ():
            if last and (earlier := side.number) and last.stands_for(earlier.value):
                last = earlier if not earlier.places or earlier.places > last.places else last
        return last

    def means(self, *meanings: str) -> bool:
        return not self.meanings.isdisjoint(meanings)


def items_of(tokens: list[Token]) -> Iterator[Item]:
    tokens, stretch, depth = _with_asides(tokens), list[Token](), 0
    for i, token in enumerate(tokens):
        if token.text == "=>" and _implies(stretch, tokens[i + 1 :]):
            token = Token("mark", "→")
        if token.kind == "word" or (token.kind == "mark" and not depth):
            yield from _statement(stretch)
            stretch = []
            yield Item(token.text, token.meanings if token.kind == "word" else frozenset({token.text}))
            continue
        if stretch and not depth and _begins_another(stretch, tokens[i:]):
            yield from _statement(stretch)
            stretch = []
        depth += (token.kind == "open") - (token.kind == "close")
        stretch.append(token)
    yield from _statement(stretch)


def _with_asides(tokens: list[Token]) -> list[Token]:
    """Brackets around words or a relation are only punctuation, and so are braces and those with no partner."""
    tokens, opened = list(tokens), list[int]()

    def punctuate(*places: int) -> None:
        for k in places:
            tokens[k] = Token("mark", "(" if tokens[k].kind == "open" else ")")

    for i, token in enumerate(tokens):
        if token.kind == "open":
            opened.append(i)
        elif token.kind == "close" and not opened:
            punctuate(i)
        elif token.kind == "close":
            start = opened.pop()
            braces = tokens[start].text == "{" and (not start or tokens[start - 1].text.lower() not in ("min", "max"))
            inner = tokens[start + 1 : i]
            if braces or any(
                t.kind in ("word", "relation") or t.meanings or (t.kind == "mark" and t.text not in ",;") for t in inner
            ):
                punctuate(start, i)
    punctuate(*opened)
    return tokens


def _implies(before: Sequence[Token], after: Sequence[Token]) -> bool:
    """Some write => for at least."""
    ends = (t for t in after if t.kind in ("relation", "mark", "word"))
    related = any(t.kind == "relation" for t in (*before, *[next(ends, Token("mark", ""))]))
    return related or not before or not after or after[0].kind == "word"


def _begins_another(stretch: Sequence[Token], ahead: Sequence[Token]) -> bool:
    """Whether statements follow each other with only a space between them."""
    last, token, kinds = stretch[-1], ahead[0], [t.kind for t in ahead[:4]]
    if last.kind not in ("number", "name", "close"):
        return False
    if token.kind == "number":
        return token.spaced and not (last.text.isdigit() and [t.text for t in ahead[1:2]] == ["/"])
    if token.kind == "open":
        return (
            last.kind != "name"
            and _opens_a_tuple(ahead)
            and (last.kind == "close" or token.spaced)
            and _is_closed(stretch)
        )
    named = kinds[:2] == ["name", "relation"] or (
        kinds[:2] == ["name", "open"] and token.text.isupper() and _opens_a_tuple(ahead[1:])
    )
    return token.spaced and named and last.kind != "name" and _is_closed(stretch)


def _opens_a_tuple(ahead: Sequence[Token]) -> bool:
    inner = next((t for t in ahead[1:] if t.kind in ("mark", "close")), None)
    return inner is not None and inner.kind == "mark"


def _is_closed(stretch: Sequence[Token]) -> bool:
    """Whether it ends in a value or a point, and not in the middle of a sum."""
    start = max((i for i, token in enumerate(stretch) if token.kind == "relation"), default=-1)
    side = side_of(_text(stretch[start + 1 :]))
    return bool(side.numbers) or (start >= 0 and side.number is not None)


def _text(tokens: Sequence[Token]) -> str:
    return "".join(" " * token.spaced + token.text for token in tokens).strip()


def _statement(stretch: list[Token]) -> Iterator[Item]:
    """An equals sign beside a word, as in "profit = 30", is the word "is"."""
    while stretch and stretch[-1].kind == "operator":
        stretch.pop()
    while stretch and stretch[0].text in ("*", "/", "^"):
        stretch.pop(0)
    opens = bool(stretch) and _SPELLED.get(stretch[0].text, stretch[0].text) == "="
    closes = len(stretch) > 1 and stretch[-1].kind == "relation"
    inner = stretch[opens : len(stretch) - closes]
    yield from [Item("=", _IS)] * opens
    if inner:
        cuts = [i for i, token in enumerate(inner) if token.kind == "relation"]
        sides = (_text(inner[a + 1 : b]) for a, b in zip([-1, *cuts], [*cuts, len(inner)], strict=True))
        signs = tuple(_SPELLED.get(inner[i].text, inner[i].text) for i in cuts)
        yield Item(_text(inner), NOTHING, tuple(map(side_of, sides)), signs)
    if closes:
        yield Item(stretch[-1].text, _IS if stretch[-1].text == "=" else frozenset({"compared"}))


@lru_cache(maxsize=8192)
def side_of(text: str) -> Side:
    try:
        if _TUPLE.search(text) and not re.search(r"\b(?:min|max) ?[(\[{]", text, re.IGNORECASE):
            return _of_tuples(text)
        if re.fullmatch(r"[A-EG-LNOQ-UXY]\([^\W\d]\w?\)", text):  # C(b) is the objective, whatever c may be
            return Side(text, "z")
        called = _FUNCTION.fullmatch(text)
        tree = parse(called[1] or called[2] if called else re.sub(r"\((- ?[^\W\d]'?)\)(?= ?[-+])", r"\1", text))
        return side_from(tree, text)
    except UnreadableError:
        return Side(text)


def side_from(tree: Node, text: str = "") -> Side:
    return Side(text, tree, number=None if names_in(tree) else number_of(tree))


def _of_tuples(text: str) -> Side:
    """`(0, 1) + t (2, 3)` has the entries `(0) + t (2)` and `(1) + t (3)`."""
    pieces = _TUPLE.split(text)
    tuples = [split_outside_brackets(piece, ";" if ";" in piece else ",") for piece in pieces[1::2]]
    head = re.fullmatch(rf"({NAME}) ?", pieces[0]) if len(pieces) == 3 and not pieces[2] else None
    if head or pieces[::2] == ["", ""]:
        return Side(text, None, tuple(map(parse, tuples[0])), key(head[1]) if head else "")
    terms = split_outside_brackets(text, r"(?<=[\w)\]])\s*[-+]")
    if len(set(map(len, tuples))) > 1 or any(len(_TUPLE.findall(term)) != 1 for term in terms):
        return Side(text)
    entries = (
        "".join(f"({tuples[i // 2][k]})" if i % 2 else piece for i, piece in enumerate(pieces))
        for k in range(len(tuples[0]))
    )
    return Side(text, None, tuple(map(parse, entries)))
