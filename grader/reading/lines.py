"""An answer as lines, with each row of a table parted into its cells, whatever the table was typed in."""

import re
from collections.abc import Iterator, Sequence
from functools import lru_cache
from itertools import pairwise
from typing import NamedTuple

from grader.notation.spelling import same_width, tidy
from grader.notation.unreadable import UnreadableError, at_line
from grader.reading.arrays import array_rows, html_rows
from grader.reading.printouts import printed_rows
from grader.reading.products import multiplied_out

MOST_LINES = 5000
_QUOTATION = re.compile(r"^(?: {0,3}>(?![=\d]) ?)+")
_ESCAPED_FORMULA = re.compile(r"\\\\\(((?:(?!\\\\\().)*?)\\\\\)")  # Markdown doubles the backslash of its brackets
_RULE = re.compile(r"[-+=|:_~\s]*[-=_]{2}[-+=|:_~\s]*|[|:\s]*-[-|:\s]*")
_GAP = re.compile(r"[\s|,;$>]*|\s*(?:```|~~~).*|\s*\\[\[\]]\s*")
_RELATION_AT_AN_EDGE = re.compile(r"^(?:[<>]?=|[<>])|(?:[<>]?=|[<>])$")
_ABSOLUTE = re.compile(r"[^|]*\| ?[^|\s]{1,12} ?\| ?(?:[<≤]|\\le)[^|]*")
_TERM = re.compile(r"[-+][\d./ ()]*[^\W\dM]_?\d*[\d/()]*")
_LOOSE_INDICES = re.compile(r"x +1 +x +2 |^ *x \d+ {3}", re.IGNORECASE)  # as programs print x 1
_SIGNED_NAME = re.compile(r"^[-+].*[^\W\dM]", re.MULTILINE)
_MAY_RELATE = re.compile(r"[=<>\\]|[^\x00-\x7f]")
_OPERAND = re.compile(r"(?P<number>[-+]? ?[\d./,]*\d)|(?P<name>-?[^\W\d]_?\d*)")


class Line(NamedTuple):
    """`index` counts the lines that were handed in, from 0. A gap has no text."""

    index: int  # type: ignore[assignment]
    text: str
    cells: tuple[str, ...] = ()


def lines_of(texts: Sequence[str], multiply: bool = True) -> list[Line]:
    """Ruled lines are left out. With `multiply`, a matrix times the variables becomes its equations."""
    if len(texts) > MOST_LINES:
        raise UnreadableError(f"the answer has more than {MOST_LINES} lines", MOST_LINES)
    return list(_lines(texts, multiply))


def _lines(texts: Sequence[str], multiply: bool) -> Iterator[Line]:
    unquoted = [_QUOTATION.sub("", text) if ">" in text[:8] else text for text in texts]
    unquoted = [_ESCAPED_FORMULA.sub(r"$\1$", text) if "\\\\(" in text else text for text in unquoted]
    rows = array_rows(html_rows(printed_rows(unquoted)))
    for index, row in multiplied_out(rows) if multiply else rows:
        try:
            found = _typed(row) if isinstance(row, str) else _of_array(row)
        except UnreadableError:
            with at_line(index):
                raise
        if found is not None:
            yield Line(index, *found)


@lru_cache(maxsize=8192)
def _typed(text: str) -> tuple[str, tuple[str, ...]] | None:
    text = same_width(text)
    if _GAP.fullmatch(text):
        return "", ()
    if _RULE.fullmatch(text.replace("`", "")):
        return None
    text = text.replace("\\mid", "|").replace("| \\| |", "| |")  # Markdown has no other way to rule a column off
    if _LOOSE_INDICES.search(text):
        text = re.sub(r"(?<!\S)([xX])( +)(\d+)(?!\S)", r"\1\3\2", text)
    if "|" in text and not _ABSOLUTE.fullmatch(text):
        inner = text.strip()
        cells = (inner[1:].removesuffix("|") if inner[0] == "|" else inner).split("|")
    else:
        cells = text.split("\t") if "\t" in text.strip() else []
    parted = tuple(map(str.strip, cells))
    return (formula, ()) if (formula := _as_formula(parted)) else (text, parted)


def _of_array(cells: tuple[str, ...]) -> tuple[str, tuple[str, ...]] | None:
    cells = tuple(map(str.strip, map(same_width, cells)))
    if not any(map(tidy, cells)):
        return None
    formula = cells[0] if len(cells) == 1 else _as_formula(cells)
    return (formula, ()) if formula else (f"| {' | '.join(cells)} |", cells)


def _as_formula(cells: Sequence[str]) -> str:
    """In a dictionary, a rule may stand for the equals sign."""
    if _SIGNED_NAME.search("\n".join(cells[2:])):
        label, constant, *terms = map(tidy, cells)
        terms = list(filter(None, terms))
        is_header = constant == "1" and all(re.fullmatch(r"-[^\W\d]\w*", term) for term in terms)
        is_row = re.fullmatch(r"-?[^\W\d][\w']*", label) and re.fullmatch(r"[-+]? ?[\d./]*", constant)
        if is_row and not is_header and terms and all(_TERM.fullmatch(term) for term in terms):
            return f"{label} = {constant} {' '.join(terms)}"
    return " ".join(cells) if _reads_on(cells) else ""


def _reads_on(cells: Sequence[str]) -> bool:
    """Whether the cells only line up the terms of one formula. A table has two numbers or two names side by side."""
    if "+" not in cells and not _MAY_RELATE.search("".join(cells)):
        return False
    plain = list(filter(None, map(tidy, cells)))
    related = any("->" not in text for text in filter(_RELATION_AT_AN_EDGE.search, plain))
    if len(plain) < 2 or not (related or "+" in plain[1:-1]):
        return False
    kinds = [(found := _OPERAND.fullmatch(text)) and found.lastgroup for text in plain]
    return not any(first and first == second for first, second in pairwise(kinds))
