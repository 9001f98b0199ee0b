"""The blocks of a key as plain text, for a terminal."""

import textwrap
from collections.abc import Iterable, Sequence

from grader.keys import Block, Formulas, Prose, Table
from grader.notation.layouts import as_text
from grader.results import Grid

_WIDTH = 100


def for_a_terminal(blocks: Iterable[Block]) -> str:
    return "\n\n".join(filter(None, map(_block, blocks)))


def _block(block: Block) -> str:
    match block:
        case Prose():
            return textwrap.fill(block.text, _WIDTH, break_long_words=False, break_on_hyphens=False)
        case Formulas():
            return _captioned(block.caption, block.lines)
        case Table():
            return _captioned(block.caption, aligned([block.headings, *block.rows]))
        case Grid():
            return _captioned(block.caption, [as_text(block), *block.notes])
    return ""  # a picture


def _captioned(caption: str, lines: Sequence[str]) -> str:
    return "\n".join(filter(None, (caption, textwrap.indent("\n".join(lines), "  "))))


def aligned(rows: Sequence[Sequence[str]]) -> list[str]:
    """
    >>> aligned([("Variable", "Value"), ("x1", "1/2")])
    ['Variable  Value', 'x1        1/2']
    """
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    return ["  ".join(map(str.ljust, row, widths)).rstrip() for row in rows]
