"""The ways to put a block's cells in columns, and its headings over them."""

import re
from collections.abc import Iterator, Sequence
from itertools import compress, pairwise
from typing import NamedTuple

from grader.reading.blocks import NumberRow, is_symbol
from grader.reading.cells import Pieces, Spelling, unmarked, value_in
from grader.reading.shown import BLANK, Cell

_VALUED = re.compile(r"(-?[^\W\d][\w']*) ?= ?([^=]+)")
_RUN = 2
"""Where spaces part the cells, a column for a cost and one for words come before the run of numbers."""


class TableRow(NamedTuple):
    line: int
    text: str
    texts: tuple[str, ...]
    numbers: tuple[Cell | None, ...]
    loose: tuple[Cell, ...] = ()  # its run of numbers, if it is short and nothing shows which cells are missing


class Table(NamedTuple):
    headings: tuple[str, ...]
    rows: tuple[TableRow, ...]
    shift: int | None  # of the header against the columns; None if there is no header
    spaced: bool

    @property
    def numeric(self) -> list[int]:
        """The columns that hold numbers, or only blanks under a heading."""
        found = []
        columns = (
            zip(*[row.texts for row in self.rows], strict=True),
            zip(*[row.numbers for row in self.rows], strict=True),
        )
        for j, (heading, texts, numbers) in enumerate(zip(self.headings, *columns, strict=True)):
            filled = list(compress(numbers, texts))
            count = sum(map(bool, filled))
            if 2 * count > len(filled) or count > 1 or (not filled and heading and not self.spaced):
                found.append(j)
        return found


def tables_of(rows: Sequence[NumberRow], header: Pieces | None) -> Iterator[Table]:
    """Likeliest first."""
    if not any(row.ways[0].spans for row in rows):
        table = _delimited(rows)
    else:
        table = _by_count(rows)
        if header is not None and header.spans and (placed := _by_position(rows, header)):
            yield placed
    if header is not None:
        yield from _headed(table, header)
    yield table


def _delimited(rows: Sequence[NumberRow]) -> Table:
    pieces = _with_values_apart([row.ways[0] for row in rows])
    lengths = [len(each.texts) for each in pieces]
    width, usual = max(lengths), pieces[lengths.index(max(lengths, key=lambda n: (lengths.count(n), n)))]
    found = []
    for row, each in zip(rows, pieces, strict=True):
        texts, numbers, run = each.texts, each.numbers, each.run
        loose: tuple[Cell, ...] = ()
        if len(texts) < len(usual.texts):
            if row.text.lstrip()[0] == "|" and not all(other.text.lstrip()[0] == "|" for other in rows):
                texts, numbers = ("", *texts), (BLANK, *numbers)  # the bar stands after an empty cell
            elif run.start != usual.run.start and all(texts[: run.start]):
                loose = tuple(filter(None, numbers[run.start : run.stop]))
        spare = width - len(texts)
        found.append(TableRow(row.line, row.text, texts + ("",) * spare, numbers + (BLANK,) * spare, loose))
    return Table(("",) * width, tuple(found), None, False)


def _with_values_apart(rows: list[Pieces]) -> list[Pieces]:
    """Some books put a row's value in the cell of its label, as `x4 = 20`, and the objective's value above them."""
    if "=" not in rows[len(rows) // 2].texts[0]:
        return rows
    found = [_VALUED.fullmatch(unmarked(row.texts[0])) if "=" in row.texts[0] else None for row in rows]
    if sum(map(bool, found)) < max(len(rows) - 2, 1) or not any(
        each and is_symbol(each[1]) and each[1][-1].isdigit() for each in found
    ):
        return rows
    apart = []
    for row, each in zip(rows, found, strict=True):
        label, value = (each[1], each[2]) if each else ("", row.texts[0]) if row.numbers[0] else (row.texts[0], "")
        numbers = (None if label else BLANK, row.numbers[0] or value_in(f"z = {value}", Spelling()) if value else BLANK)
        apart.append(Pieces((label, value, *row.texts[1:]), (*numbers, *row.numbers[1:]), row.run))
    return apart


def _by_count(rows: Sequence[NumberRow]) -> Table:
    counts = [count for row in rows for count in {len(way.run) for way in row.ways}]
    chosen = [max(row.ways, key=lambda way: counts.count(len(way.run))) for row in rows]
    if any(
        way is row.ways[0] and len(way.texts) < len(row.ways[-1].texts) for row, way in zip(rows, chosen, strict=True)
    ):
        chosen = [row.ways[0] if _is_widely_spaced(row.ways[0]) else way for row, way in zip(rows, chosen, strict=True)]
    width, found = max(len(way.run) for way in chosen), []
    for row, way in zip(rows, chosen, strict=True):
        texts, numbers, run = way.texts, way.numbers, way.run
        lead = next((i for i in reversed(range(run.start)) if numbers[i] and texts[i] not in ("", "-")), None)
        cost = ("", BLANK) if lead is None else (texts[lead], numbers[lead])
        left = " ".join(text for i, text in enumerate(texts[: run.start]) if text and i != lead)
        right, spare = " ".join(filter(None, texts[run.stop :])), width - len(run)
        cells = numbers[run.start : run.stop]
        found.append(
            TableRow(
                row.line,
                row.text,
                (cost[0], left, *texts[run.start : run.stop], *("",) * spare, right),
                (cost[1], None, *cells, *(BLANK,) * spare, None),
                tuple(filter(None, cells)),
            )
        )
    return Table(("",) * (width + _RUN + 1), tuple(found), None, True)


def _is_widely_spaced(pieces: Pieces) -> bool:
    """Then in a table that has mixed numbers, a single space is within one."""
    spans = pieces.spans[pieces.run.start : pieces.run.stop]
    return all(after[0] - before[1] > 1 for before, after in pairwise(spans))


def _by_position(rows: Sequence[NumberRow], header: Pieces) -> Table | None:
    """Where zeros are left blank, each cell goes under the heading that it stands under."""
    if max(len(row.ways[0].texts) for row in rows) >= len(header.texts) + (header.spans[0][0] > 2):
        return None
    heads, found = header.spans, []
    for row in rows:
        texts, numbers = [""] * (len(heads) + 2), list[Cell | None]([BLANK] * (len(heads) + 2))
        pieces = row.ways[0]
        if not pieces.spans or "  " not in row.text.strip():
            return None
        for text, number, (start, end) in zip(pieces.texts, pieces.numbers, pieces.spans, strict=True):
            under = [j for j, (a, b) in enumerate(heads, 1) if start < b and a < end]
            under = under or [j for j, (a, b) in enumerate(heads, 1) if start <= b and a <= end]
            under = under or [j for j, outside in ((0, end < heads[0][0]), (-1, start > heads[-1][1])) if outside]
            if number is not None and (len(under) != 1 or (texts[under[0]] and under[0] > 0)):
                return None
            j = under[0] if under else 0
            texts[j], numbers[j] = f"{texts[j]} {text}".strip(), None if texts[j] else number
        found.append(TableRow(row.line, row.text, tuple(texts), tuple(numbers)))
    return Table(("", *header.texts, ""), tuple(found), 0, False)


def _headed(table: Table, header: Pieces) -> Iterator[Table]:
    width, texts = len(table.headings), header.texts
    if not header.spans and not table.spaced:
        exact = any(
            len(texts) == len(row.texts) - _blanks_after(row.texts) or len(texts) == width for row in table.rows
        )
        for shift in (0,) if len(texts) == width else (0, 1, -1, 2) if exact else (1, 0, -1, 2):
            shifted = [texts[j - shift] if 0 <= j - shift < len(texts) else "" for j in range(width)]
            yield table._replace(headings=tuple(shifted), shift=shift)
        return
    columns = list(range(_RUN, width - 1)) if table.spaced else table.numeric
    words = [text for text in texts if text]
    usual = len(words) - len(columns)
    for shift in sorted(range(-3, max(usual, 0) + 3), key=lambda shift: (abs(shift - usual), -shift)):
        over = {j: words[k + shift] for k, j in enumerate(columns) if 0 <= k + shift < len(words)}
        if columns and shift > 0:  # what is left over heads the labels, and the costs beside them
            over |= {columns[0] - 1: words[min(shift, len(words)) - 1]} | ({0: words[0]} if shift > 1 else {})
        yield table._replace(headings=tuple(over.get(j, "") for j in range(width)), shift=shift)


def _blanks_after(texts: Sequence[str]) -> int:
    return next((k for k, text in enumerate(reversed(texts)) if text), 0)
