"""Runs of rows of numbers, each with the headings above it. Only layout is known here: no row has a role yet."""

import re
from collections.abc import Sequence
from dataclasses import replace
from functools import lru_cache
from typing import NamedTuple

from grader.notation.spelling import key, tidy
from grader.notation.unreadable import at_line
from grader.reading.cells import Pieces, Spelling, pieces_of, unmarked
from grader.reading.lines import Line
from grader.reading.words import heading_meanings

_SYMBOL = re.compile(r"-?[^\W\d]\d*(?:'+|[⁺⁻])?|[^\W\d]{2,10}\d{1,3}")
_VECTOR = re.compile(r"\[([^\[\]]{7,300})\]")
_BARRED = re.compile(r"\([^()]*(?:\||\\mid)")
_EQUATION = re.compile(r" *[^\W\d][\w'{}]* *= (?!.*\|)(?![-\d./ ]+$|(?:[-+\d./,M]+ {2,}){2})")


class NumberRow(NamedTuple):
    line: int
    text: str
    ways: tuple[Pieces, ...]
    parted: bool  # by a gap from the row before


class Block(NamedTuple):
    header: Pieces | None
    above: NumberRow | None  # a lone row of numbers over the header
    rows: tuple[NumberRow, ...]
    line: int


@lru_cache(maxsize=2048)
def is_symbol(text: str) -> bool:
    return bool(_SYMBOL.fullmatch(key(unmarked(text))))


def blocks_of(lines: Sequence[Line], spelling: Spelling) -> list[Block]:
    runs: list[tuple[list[tuple[Line, Pieces]], list[NumberRow]]] = [([], [])]  # words, and the rows under them
    parted = True
    for line in lines:
        if not line.text:
            parted = True
            continue
        if ("[" in line.text or ("(" in line.text and _BARRED.search(line.text))) and (
            vector := _last_vector(line, spelling)
        ):
            runs += [([], [vector]), ([], [])]
            continue
        if _EQUATION.match(line.text):
            runs.append(([], []))
            continue
        with at_line(line.index):
            ways = pieces_of(line, spelling)
        words, rows = runs[-1]
        if _counts_columns(ways[0]) and (parted or not rows):
            runs.append(([], []))
        elif _is_row(ways, None if parted or not rows else len(rows[-1].ways[0].texts)):
            rows.append(NumberRow(line.index, line.text, ways, parted))
        elif rows or parted:
            runs.append(([(line, ways[-1])], []))
        else:
            words.append((line, ways[-1]))
        parted = False
    return _headed(runs)


def _last_vector(line: Line, spelling: Spelling) -> NumberRow | None:
    """What a row operation comes to, where it is written out in brackets."""
    if line.text.count(",") + line.text.count(" ") < 3 or (line.cells and len(line.cells) > 3):
        return None
    with at_line(line.index):
        text = re.sub(r"\(([^()|]*\|[^()|]*)\)", r"[\1]", tidy(line.text)).replace("|", ",")
        vectors = _VECTOR.findall(text)
        ways = (
            pieces_of(Line(line.index, vectors[-1].replace(" ,", ",")), spelling)
            if vectors and line.text.strip()[0] != "|"
            else ()
        )
    return NumberRow(line.index, line.text, ways, True) if ways and len(ways[0].run) == len(ways[0].texts) > 3 else None


def _is_row(ways: tuple[Pieces, ...], cells_before: int | None) -> bool:
    pieces = ways[0]
    if len(pieces.run) > 3 and pieces.texts[pieces.run.start][-1].isdigit() and len(pieces.texts) - len(pieces.run) < 4:
        return True  # as most rows are
    words = [text for text, number in zip(pieces.texts, pieces.numbers, strict=True) if number is None]
    if len(pieces.run) > 1 and all(number is None or number.text == "-" for number in pieces.numbers):
        return False  # a ruled line
    if pieces.spans:
        run = max(len(way.run) for way in ways)
        return run >= 2 and (run > 3 or (pieces.run.start <= 2 and len(words) <= run + 1))
    count = sum(1 for number in pieces.numbers if number is not None and number.text)
    if cells_before == len(pieces.texts) and len(words) == 1:
        return count > 0 or len(words[0]) < 6  # its zeros may be left blank
    sentences = sum(text.count(" ") > 2 for text in words)
    return count >= 2 and count >= sum(map(is_symbol, words)) and sentences < count


def _counts_columns(pieces: Pieces) -> bool:
    """Columns may be headed by their numbers."""
    if len(pieces.run) < 4 or pieces.texts[pieces.run.start + 2] not in ("2", "3"):
        return False
    texts = [text for text in pieces.texts if text]
    return texts[0] in "01" and texts == [str(int(texts[0]) + k) for k in range(len(texts))]


def _headed(runs: list[tuple[list[tuple[Line, Pieces]], list[NumberRow]]]) -> list[Block]:
    blocks: list[Block] = []
    for words, rows in runs:
        if not rows:
            continue
        line, header = _header(words[-3:], rows[0].ways[0])
        above = None
        if header is not None and blocks and blocks[-1].rows[-1].line >= words[0][0].index - 2:
            last = blocks[-1].rows[-1]
            labelled = any(key(unmarked(text)).strip("=") == "cj" for text in last.ways[0].texts if text)
            is_foot = any("z" in text.lower() for text in last.ways[0].texts[:3])
            is_alone = len(blocks[-1].rows) == 1 or (last.parted and not rows[0].parted)
            is_prose = any(text.count(" ") > 3 for text in last.ways[0].texts)
            if labelled or (not is_foot and not is_prose and is_alone and len(words) == 1):
                rest = blocks.pop()
                above, blocks = last, blocks + [rest._replace(rows=rest.rows[:-1])] * (len(rest.rows) > 1)
                header = _filled(header, _words_of(above.ways[0]))
        blocks.append(
            Block(header, above, tuple(rows), above.line if above else rows[0].line if line is None else line)
        )
    return blocks


def _header(words: Sequence[tuple[Line, Pieces]], row: Pieces) -> tuple[int | None, Pieces | None]:
    """The line that names the most columns. A header of several lines has its blanks filled from the others."""
    likely = [(line, pieces) for line, pieces in words if _may_head(pieces, row)]
    if not likely:
        return None, None
    line, header = likely[0] if len(likely) == 1 else max(likely[::-1], key=lambda p: sum(map(is_symbol, p[1].texts)))
    for _, other in words:
        header = header if other is header else _filled(header, other)
    return line.index, header


def _filled(header: Pieces, other: Pieces) -> Pieces:
    if other.spans or header.spans or len(other.texts) != len(header.texts):
        return header
    texts = tuple(a or b for a, b in zip(header.texts, other.texts, strict=True))
    return header if texts == header.texts else replace(header, texts=texts)


def _words_of(costs: Pieces) -> Pieces:
    """The headings that stand to the right of a row of costs."""
    texts = (text * (j >= costs.run.stop and costs.numbers[j] is None) for j, text in enumerate(costs.texts))
    return replace(costs, texts=tuple(texts))


def _may_head(pieces: Pieces, row: Pieces) -> bool:
    texts = [text for text in pieces.texts if text]
    if len(texts) < 2 or 2 * sum(text.count(" ") > 4 for text in texts) > len(texts):  # commas part a sentence too
        return False
    if not pieces.spans and not row.spans and abs(len(pieces.texts) - len(row.texts)) <= 2:
        return True
    if any(
        text in ("+", "-", "<=", ">=") or text[-1] == "," or (text == "=" and text is not texts[-1]) for text in texts
    ):
        return False
    named = "".join("n" if is_symbol(text) else " " for text in texts)
    if "nn" in named and 2 * named.count("n") >= min(len(row.run), len(texts)):
        return True
    spoken = sum(
        not heading_meanings(text).isdisjoint(("common", "is", "and", "enters")) for text in texts if len(text) > 1
    )
    return not spoken and texts[-1][-1] not in ".:" and -2 <= len(texts) - len(row.run) <= 3
