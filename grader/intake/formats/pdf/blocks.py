"""A document's lines, gathered into tables and runs of text. Either may go on over a page break."""

import re
from collections.abc import Iterator, Sequence
from itertools import groupby, pairwise, takewhile
from statistics import median_low
from typing import NamedTuple

from grader.intake.formats.pdf.lines import NUMBER, Line
from grader.intake.formats.pdf.shapes import Note
from grader.intake.formats.pdf.tables import is_head, names_in

_RELATION = re.compile(r"(?<![-<=])[=≤≥<>](?![->])|[<>]=")
_PROSE = re.compile(r"[^\W\d]{2,}[,.]? [^\W\d]+[,.]? [^\W\d]+[,.]? [^\W\d]{2,}")
_ENTRIES = re.compile(r"(?!-?\d+ \d+/\d+$)(?:\S{0,6}[\w)'] )?(?:-?\d[\d./M]* )+-?\d[\d./M]*|[^\W\d]\d -?\d[\d./]*")
_PARAGRAPH = 0.45  # times the size of the type, beyond the usual gap


class Block(NamedTuple):
    lines: list[Line]
    is_table: bool


def blocks_of(lines: Sequence[Line]) -> list[Block]:
    """Rows with no head, just after a table with one, are its foot or may be."""
    blocks: list[Block] = []
    last, between = None, 0
    for block in _blocks(lines):
        first = block.lines[0]
        if block.is_table and last and any(map(is_head, last.lines)) and not any(map(is_head, block.lines)):
            if not between and len(block.lines) < 3 and abs(len(first.phrases) - len(last.lines[-1].phrases)) < 3:
                last.lines.extend(block.lines)
                continue
            if not between or (between < 5 and first.page is not last.lines[-1].page):
                first.notes.append(Note(first.whole, "doubt", "these rows may belong to the table before them"))
        for line in filter(_is_cramped, block.lines):
            line.notes.append(Note(line.whole, "doubt", "only spaces part these numbers, so their columns are unsure"))
        blocks.append(block)
        last, between = (block, 0) if block.is_table else (last, between + len(block.lines))
    return blocks


def _blocks(lines: Sequence[Line]) -> Iterator[Block]:
    kinds = [_is_row(line) for line in lines]
    for at in range(1, len(lines) - 1):
        # A label or an arrow may stand half way between two rows.
        gap = _gap(lines[at - 1], lines[at + 1])
        kinds[at] |= kinds[at - 1] and kinds[at + 1] and gap is not None and 0 < gap < 1.3 * lines[at].whole.size
    for order in (range(1, len(lines)), range(len(lines) - 2, -1, -1)):
        for at in order:
            kinds[at] = kinds[at] or (kinds[at - order.step] and _belongs(lines[at], lines[at - order.step]))
    for is_table, pairs in groupby(zip(lines, kinds, strict=True), key=lambda pair: pair[1]):
        for run in _parted([line for line, _ in pairs], is_table):
            for own in _at_heads(run) if is_table else [run]:
                yield Block(own, is_table and (len(own) > 1 or len(own[0].phrases) > 3))


def _is_row(line: Line) -> bool:
    phrases = [phrase.text for phrase in line.phrases]
    is_ruled = any(line.whole.left < rule.x < line.whole.right for rule in line.rules)
    if len(phrases) < 3 - is_ruled or (not is_ruled and _is_typed(line)):
        return False
    numbers = [bool(NUMBER.fullmatch(text)) for text in phrases]
    if any(map(all, pairwise(numbers))) or is_ruled:
        return True
    if any(names_in(line.phrases[at : at + 3]) == 3 for at in range(len(phrases))):
        return True
    return "+" not in phrases and not _RELATION.search(line.whole.text) and not _PROSE.search(line.whole.text)


def _is_cramped(line: Line) -> bool:
    """Whether a phrase holds several entries of a row."""
    return not _is_typed(line) and any(_ENTRIES.fullmatch(phrase.text) for phrase in line.phrases)


def _is_typed(line: Line) -> bool:
    """A table that was typed with spaces or bars is passed on as it was typed."""
    return line.whole.fixed or line.whole.text.count("|") > 1


def _belongs(line: Line, row: Line) -> bool:
    """Whether a line of few cells is part of the table beside it."""
    is_beside = line.page is row.page and abs(line.whole.y - row.whole.y) < 0.9 * row.whole.size
    if is_beside or _share_a_rule(line, row):
        return True
    if _is_typed(line) or _PROSE.search(line.whole.text) or (_gap(line, row) or 0) > 1.2 * row.whole.size:
        return False
    if len(line.phrases) > 1:
        return not _RELATION.search(line.whole.text) and line.whole.shares_x(row.whole)
    over = [phrase.text for phrase in row.phrases if phrase.shares_x(line.whole) and phrase.y < line.whole.y]
    if len(over) == 1 and (_gap(line, row) or 0) < row.whole.size / 3 and re.match(r"\W*[\dM]\S*$", line.whole.text):
        return True  # the end of an entry that wraps
    # A head may be set so tightly that it is one phrase.
    return len(line.words) == len(row.phrases) and is_head(line) and "=" not in line.whole.text


def _share_a_rule(first: Line, second: Line) -> bool:
    inner = (rule for line in (first, second) for rule in line.rules if line.whole.left < rule.x < line.whole.right)
    return first.page is second.page and any(rule in first.rules and rule in second.rules for rule in inner)


def _gap(first: Line, second: Line) -> float | None:
    """None over a page break."""
    return max(second.top - first.bottom, first.top - second.bottom) if first.page is second.page else None


def _parted(lines: list[Line], is_table: bool) -> Iterator[list[Line]]:
    """Gaps are judged beside the others, as a whole table or a whole text may be widely spaced."""
    gaps = [_gap(*pair) for pair in pairwise(lines)]
    # A label between two rows says nothing of their spacing.
    full = (_gap(a, b) for a, b in pairwise(lines) if not is_table or min(len(a.phrases), len(b.phrases)) > 1)
    usual = median_low([gap for gap in full if gap is not None and gap > -1] or [0])
    run = lines[:1]
    skipped = 0
    for at, (gap, line) in enumerate(zip(gaps, lines[1:], strict=True), 1):
        if gap is None:
            skipped = _repeated_head(run, lines[at:]) if is_table else 0
            is_new = is_table and not skipped and _opens_a_table(run, line)
        else:
            is_new = _is_break(lines[at - 1], line, gap - usual, is_table)
        if skipped:
            run[-1].notes += line.notes
            skipped -= 1
            continue
        if is_new:
            yield run
            run = []
        run.append(line)
    yield run


def _at_heads(run: list[Line]) -> Iterator[list[Line]]:
    """Tables may touch. Each then has as many lines above its head as the first."""
    heads = [at for at, line in enumerate(run[:-1]) if is_head(line)]
    start = 0
    for at in heads[1:] if heads and heads[0] < 2 else ():
        if at - heads[0] - start > 2:
            yield run[start : at - heads[0]]
            start = at - heads[0]
    yield run[start:]


def _is_break(above: Line, line: Line, extra: float, is_table: bool) -> bool:
    if line.whole.baseline < above.whole.baseline:
        return True  # the next column
    if is_table and _share_a_rule(above, line):
        return False
    if is_table and above.rules and line.rules:
        return not any(rule.meets(other, 4) for rule in above.rules for other in line.rules)
    return extra > _PARAGRAPH * line.whole.size * (1.5 if is_table else 1)


def _opens_a_table(run: list[Line], line: Line) -> bool:
    """A single line before the break may be the costs. After a table with a head, `_at_heads` finds the place."""
    return is_head(line) and len(run) > 1 and not any(map(is_head, run[:2]))


def _repeated_head(run: list[Line], rest: list[Line]) -> int:
    """How many lines at the top of a page only repeat the table's head. A new tableau repeats a row's label too."""
    count = len(list(takewhile(lambda pair: pair[0].whole.text == pair[1].whole.text, zip(run, rest, strict=False))))
    if not 0 < count <= 2 or not is_head(run[count - 1]):
        return 0
    body = list(takewhile(lambda line: not is_head(line), rest[count:]))
    body = next(_parted(body, True)) if body else []
    before, after = _labels(run[count:]), _labels(body)
    return count if len(run) == count or (after and not before & after) else 0


def _labels(lines: Sequence[Line]) -> set[str]:
    texts = (phrase.text.strip("←→ ") for line in lines for phrase in line.phrases)
    return {text for text in texts if re.match(r"\(?-?[^\W\dM]", text)}
