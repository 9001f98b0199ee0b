"""The cells of a line, and the numbers in them. Only spelling is known here."""

import csv
import re
from collections.abc import Sequence
from dataclasses import dataclass
from functools import lru_cache
from itertools import repeat
from typing import NamedTuple

from grader.lp.rational import ZERO, Q
from grader.notation.expressions import Sum, names_in, parse, places_in
from grader.notation.numbers import has_decimal_comma, without_commas
from grader.notation.polynomials import among, expand, linear
from grader.notation.spelling import tidy
from grader.notation.unreadable import Guesses, UnreadableError
from grader.reading.lines import Line
from grader.reading.shown import BLANK, Cell
from grader.reading.words import heading_meanings

_ARROWS = re.compile(r"<-+|-+>|<=+$|[←-⇿■-➿⬀-⯿\U0001f300-\U0001faff\ufe0f]|\((?:piv|key|min)\w*\)", re.IGNORECASE)
_DOTTED_THOUSANDS = re.compile(r"(?<![\d.,])[1-9]\d{0,2}(?:\.\d{3})+(?!\.?\d)")
_REMARK = re.compile(r"(?<=[\dM)*]) *(?:(?:[←→↑↓]|<-|->) *[^\W\d]{3}.*|\([^\W\d]{3}[^()]*\))$")
_WAS = re.compile(r"^[-+\d./M ]*[\dM] *(?:→|->) *(?=-? ?[\dM])")  # the old entry, before the new
_BRACKETED_CELL = re.compile(r"\| ?\([\d.,/]+\) ?(?=\|)")
_NAMED_VALUE = re.compile(r"^( *[^\W\d][\w']* *)=(?=(?: *[-+]?[\dM][-+\d./,M]*(?: |$)){3})")  # z = 8, and then its row
_CIRCLED = str.maketrans("①②③④⑤⑥⑦⑧⑨", "123456789")


class Spelling(NamedTuple):
    """How one document writes its numbers."""

    decimal_comma: bool = False  # so that 1,500 is one and a half
    dotted_thousands: bool = False  # so that 12.000 is twelve thousand
    parameters: tuple[tuple[str, Q], ...] = ()
    accounting: bool = False  # so that (3) is minus three, and not the pivot

    def in_figures(self, text: str) -> str:
        if self.dotted_thousands:
            text = _DOTTED_THOUSANDS.sub(lambda found: found[0].replace(".", ""), text)
        return without_commas(text, lambda: self.decimal_comma)


def spelling_of(texts: Sequence[str], guess: Guesses, parameters: tuple[tuple[str, Q], ...] = ()) -> Spelling:
    """One guess for the whole document, from the numbers that can be read in only one way."""
    # A line that commas part into cells has no decimal commas outside quotes.
    loose = [t for t in texts if "," in t and (t.count(",") < 3 or re.search(r'["|;\t&=]|\d,\d+\s+(?!\d+/)', t))]
    commas = [found for text in loose for found in re.findall(r"(?<![\w,])\d+,\d+(?![\d,])", _without_pairs(text))]
    comma = any(map(has_decimal_comma, commas))
    if not all(map(has_decimal_comma, commas)) and guess("the other comma"):
        comma = not comma
    dotted = [found for text in texts if "." in text for found in re.findall(r"\d+(?:\.\d+)+", text)]
    grouped = [found for found in dotted if _DOTTED_THOUSANDS.match(found)]
    plain = any(found.count(".") > 1 for found in grouped) or (
        grouped == dotted and any(re.search(r"\d\.\d{3},\d", text) for text in loose)
    )
    likely = comma or grouped == dotted or any(found.endswith("00") for found in grouped)
    thousands = plain or (bool(grouped) and likely and guess("points mark thousands"))
    bracketed = any(map(_BRACKETED_CELL.search, texts))
    return Spelling(comma, thousands, parameters, bracketed and guess("brackets mark negatives"))


def _without_pairs(text: str) -> str:
    return re.sub(r"(?<!\d)[(\[]-?\d+,-?\d+[)\]]", "", text.replace("{,}", ","))


@lru_cache(maxsize=8192)
def unmarked(text: str) -> str:
    """A cell without arrows, emphasis or markup."""
    return _ARROWS.sub(" ", tidy(text)).strip(" *:;").strip()


@lru_cache(maxsize=16384)
def number_in(text: str, spelling: Spelling) -> Cell | None:
    """The number in a cell, whatever marks it as the pivot. None if it holds anything else."""
    if not text:
        return BLANK
    try:
        shown = unmarked(_REMARK.sub("", _WAS.sub("", tidy(text.translate(_CIRCLED)))))
        shown = shown.replace(" ", "") if re.fullmatch(r"-? ?[1-9]\d{0,2}(?: \d{3})+", shown) else shown
        calculation, _, plain = shown.rpartition("=")
        if re.search(r"[^\W\dM]", calculation):  # "x1 = 3" is a statement, and "4 - 1 = 3" a cell
            return None
        if not plain.strip(" -."):
            return Cell(shown and "-", ZERO) if "=" not in shown else None
        plain = re.sub(r"^\(([\d.,/]+)\)$", r"-\1", plain) if spelling.accounting else plain
        plain = re.sub(r"^[(\[<{]([^()\[\]]*)[)\]>}]$", r"\1", plain.strip(" *").removesuffix(",")).strip("*")
        tree = parse(spelling.in_figures(plain))
        # "1 -2" is two cells run together, not a sum.
        if isinstance(tree, Sum) and not names_in(tree) and re.search(r" [-+]\S", plain):
            return None
        (m,), value = linear(expand(tree, among(("M",), dict(spelling.parameters))), ("M",))
    except UnreadableError:
        return None
    return Cell((shown if re.search(r"[\\<$`]|\*\*", text) else text).removesuffix("."), value, m, places_in(tree))


def value_in(text: str, spelling: Spelling) -> Cell | None:
    """An objective's value may come with its name: `z = 12`, `12 = z`, `z - 800`, or the name alone."""
    plain = re.sub(r"^([-\d][^=]*)= *(-?[^\W\dM][\w']*)$", r"\2=\1", unmarked(text))
    found = re.fullmatch(r"-?[^\W\d][\w']*(?:\(\w+\))? *(?:=(.+)|([-+].+))?", plain)
    if found is None or not (found[1] or found[2]):
        return found and BLANK
    return number_in((found[1] or found[2]).strip(), spelling)


@dataclass(eq=False, slots=True)  # equal lines share one, so its identity will do
class Pieces:
    """The cells of a line. Those that only spaces part have `spans`, and leave no trace where they are empty."""

    texts: tuple[str, ...]
    numbers: tuple[Cell | None, ...]
    run: range  # the longest stretch of numbers
    spans: tuple[tuple[int, int], ...] = ()


@lru_cache(maxsize=8192)
def _pieces(text: str, cells: tuple[str, ...], spelling: Spelling) -> tuple[Pieces, ...]:
    cells = cells or _listed(text)
    if cells:
        pieces = _read(cells, (), spelling)
        if len(pieces.run) > 3 or not any(_holds_several(cell, spelling) for cell in cells if " " in cell):
            return (pieces,)
        if sum(1 for number in pieces.numbers if number and number.text) > 3:
            return (pieces,)
    text = (tidy(text) if "\\" in text else text).expandtabs().replace("|", "\0")
    text = _NAMED_VALUE.sub(r"\1 ", text) if "=" in text else text
    both = _NARROW_GAP.search(text)
    if not both and "=" not in text and text.isascii() and "*" not in text and ":" not in text:
        spans = tuple([piece.span() for piece in _WIDE.finditer(text)])
        return (_read(tuple([text[a:b] for a, b in spans]), spans, spelling),)
    ways = dict.fromkeys(tuple(_spaced(text, spelling, wide)) for wide in (True, False)[: 1 + bool(both)])
    return tuple(_read(tuple([text[a:b] for a, b in spans]), spans, spelling) for spans in ways)


def pieces_of(line: Line, spelling: Spelling) -> tuple[Pieces, ...]:
    """The ways to part a line, likeliest first: `10 1/2` may be one cell or two."""
    return _pieces(line.text, line.cells, spelling)


def _read(texts: tuple[str, ...], spans: tuple[tuple[int, int], ...], spelling: Spelling) -> Pieces:
    numbers = tuple(map(number_in, texts, repeat(spelling)))
    longest, start = range(0), 0
    ratios = bool(spans) and ("-" in texts or "=" in "".join(texts))
    for i, number in enumerate((*numbers, None)):
        if number is None or not number.text or (ratios and _is_ratio(texts, i, start)):
            longest, start = range(start, i) if i - start > len(longest) else longest, i + 1
    return Pieces(texts, numbers, longest, spans)


def _is_ratio(texts: Sequence[str], i: int, start: int) -> bool:
    """`120/4 = 30` is no cell, and nor is a dash before the numbers begin."""
    worked = i + 1 < len(texts) and texts[i + 1] == "=" and "/" in texts[i]
    return "=" in texts[i] or worked or (texts[i] == "-" and i == start)


def _listed(text: str) -> tuple[str, ...]:
    if text.count(";") > 1:
        return tuple([cell.strip() for cell in text.split(";")])
    if text.count(",") > 1 and not re.search(r"\d,\d+\s+(?!\d+/\d)[-\d]|=.*[({]", text):
        plain = text.replace("\0", "").replace("\r", "")
        return tuple([cell.strip() for cell in next(csv.reader([plain], skipinitialspace=True))])
    return ()


def _holds_several(cell: str, spelling: Spelling) -> bool:
    """Whether bars only rule off groups of columns, as in `x1 x2 s1 | b`."""
    words = unmarked(cell).split()
    if len(words) < 2 or number_in(cell, spelling) is not None or any(word in "-+=/" for word in words):
        return False
    named = sum(bool(re.fullmatch(r"[^\W\d]_?\d+", word)) for word in words)
    return all(number_in(word, spelling) for word in words[-2:]) or (named > 1 and named + 1 >= len(words))


_FINE = re.compile(r"[^\s\0]+(?: ?/ \(?-?\d[^\s\0]*| /\d[^\s\0]*)?")
_NARROW_GAP = re.compile(r"[^\s\0] [^\s\0]|[<>]")
_WIDE = re.compile(r"[^\s\0]+(?: [^\s\0]+)*")


def _spaced(text: str, spelling: Spelling, wide: bool) -> list[tuple[int, int]]:
    spans: list[tuple[int, int]] = []
    for piece in _WIDE.finditer(text):
        if " " not in piece[0] or (wide and len(piece[0]) < 24 and number_in(piece[0], spelling) is not None):
            spans.append(piece.span())
            continue
        first = len(spans)
        for token in _FINE.finditer(text, *piece.span()):
            before = text[slice(*spans[-1])] if len(spans) > first else ""
            if before and _goes_on(before, token[0], text[token.end() : piece.end()], wide):
                spans[-1] = spans[-1][0], token.end()
            else:
                spans.append(token.span())
    kept = [span for span in spans if unmarked(text[slice(*span)])]
    signs = [i for i, span in enumerate(kept) if text[slice(*span)] == "="]
    if len(signs) == 1 and signs[0] > 2 and "/" not in text[slice(*kept[signs[0] - 1])]:
        del kept[signs[0]]  # between a row and its value
    return kept


def _goes_on(before: str, token: str, after: str, wide: bool) -> bool:
    """Whether a space is inside a cell: `Row 0`, `Cj - Zj`, `3 - 4M`."""
    if token in ("+", "-"):
        following = (after.split() or [""])[0]
        return "M" in before + following or (before[-1].isalpha() and following[:1].isalpha())
    if before[-1] in "+-":
        return len(before) > 2 or (wide and before in "+-")
    return token.isdigit() and len(before) > 2 and before.isalpha() and "counted" in heading_meanings(before)
