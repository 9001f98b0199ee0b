"""Lines that stand in columns, as rows of cells."""

import re
from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

from grader.intake.formats.pdf.lines import NUMBER, Line, phrase_of
from grader.intake.formats.pdf.shapes import Box, Note, Text, around

_RAGGED = "the columns of this table do not line up, so a number may be read in the wrong one"
_WRAPPED = "a cell of this table runs over two lines"
_NAME = re.compile(r"[^\W\d]_?\d{0,2}['+-]*")
_BROKEN = re.compile(r"[\dM)(][-–+/]$|[\dM] [-–+]$")  # an entry that is cut after a sign


class Row(NamedTuple):
    line: Line
    cells: list[str]


def names_in(texts: Sequence[Text]) -> int:
    return sum(bool(_NAME.fullmatch(text.text.lstrip("-"))) for text in texts)


def is_head(line: Line) -> bool:
    """Whether it names the variables of a tableau."""
    names = names_in(line.words)
    numbers = sum(bool(re.match(r"\W*(?:\d|M\b)", phrase.text)) for phrase in line.phrases)
    return names > 1 and 3 * names >= len(line.words) and numbers < 2


def rows_of(lines: Sequence[Line]) -> list[Row]:
    """A doubt about the table is noted on its lines."""
    _set_costs_over_names(lines)
    walls = sorted({round(rule.x) for line in lines for rule in line.rules})
    columns = _without_needless(_columns(lines, walls), lines, walls)
    placed = [_placed(line, columns) for line in lines]
    rows = [Row(line, list(map(_text, own))) for line, own in zip(lines, placed, strict=True)]
    if not _is_regular(placed, columns, walls):
        if len({len(line.phrases) for line in lines}) == 1 and len(columns) != len(lines[0].phrases):
            rows = [Row(line, [phrase.text for phrase in line.phrases]) for line in lines]  # spaced out by eye
        if _has_holes(rows) or any(len(c) > 1 for own in placed for c in own):
            for line in lines:
                line.notes.append(Note(line.whole, "doubt", _RAGGED))
    rows = [row for band in _bands(rows) for row in _unwrapped(band)]
    for row in filter(_is_scrap, rows[2:]):
        row.line.notes.append(Note(row.line.whole, "doubt", _WRAPPED))
    return rows


def _set_costs_over_names(lines: Sequence[Line]) -> None:
    """They are often spaced out by eye in one wide cell, so only their order tells whose they are."""
    if len(lines) > 2 and is_head(lines[1]):
        costs = [phrase for phrase in lines[0].phrases if NUMBER.fullmatch(phrase.text)]
        names = [phrase for phrase in lines[1].phrases if re.fullmatch(r"[^\W\d]_?\d{1,2}", phrase.text)]
        if len(costs) == len(names) == len(lines[1].phrases):
            for cost, name in zip(costs, names, strict=True):
                cost.left, cost.right = name.left, name.right


def _text(cell: list[Text]) -> str:
    """The sentence's own stop may stand beside the middle row."""
    return re.sub(r"(?:^| )[.,;]$", "", phrase_of(cell).text) if cell else ""


def _has_holes(rows: Sequence[Row]) -> bool:
    """Where every row of numbers is full, their order alone puts each in its column."""
    body = [row.cells for row in rows if sum(bool(NUMBER.fullmatch(cell)) for cell in row.cells) > 2]
    spans = ([at for at, cell in enumerate(cells) if NUMBER.fullmatch(cell)] for cells in body)
    start = max((span[0] for span in spans), default=0)
    shapes = {"".join("x" if cell else " " for cell in cells[start:]).rstrip() for cells in body}
    longest = max(shapes, key=len, default="")
    return not body or any(not longest.startswith(shape) or len(shape) + 2 < len(longest) for shape in shapes)


def _is_scrap(row: Row) -> bool:
    """A few figures with no label and no value, which may be the ends of the cells above them."""
    filled = list(filter(None, row.cells))
    has_figures = any(re.match(r"\W*[\dM]", cell) for cell in filled)
    return has_figures and 2 * len(filled) < len(row.cells) and not any(row.cells[:2]) and not row.cells[-1]


def _columns(lines: Sequence[Line], walls: list[int]) -> list[Box]:
    """The fullest lines go first, so that a cell that spans two columns does not make them one."""
    columns: list[Box] = []
    for line in sorted(lines, key=lambda line: -len(line.phrases)):
        for phrase in line.phrases:
            met = [column for column in columns if column.shares_x(phrase)]
            if not met:
                columns.append(around([phrase]))
            elif len(met) == 1 and sum(map(met[0].shares_x, line.phrases)) > 1:
                if len(walls) < 4 and any(NUMBER.fullmatch(p.text) for p in line.phrases if p.shares_x(met[0])):
                    columns.remove(met[0])  # it came from two headings that were taken for one
                    columns += [around([own]) for own in line.phrases if own.shares_x(met[0])]
            elif len(met) == 1:
                spans = any(phrase.left < wall < phrase.right for wall in walls)
                columns[columns.index(met[0])] = met[0] if spans else around([met[0], phrase])
    return sorted(columns, key=lambda column: column.left)


def _without_needless(columns: list[Box], lines: Sequence[Line], walls: list[int]) -> list[Box]:
    """A heading at the left of its column and numbers at the right seem to be two columns."""
    heads = set(filter(is_head, lines))
    heads |= set(lines[:1] if lines[1:] and lines[1] in heads else ())  # the costs
    kept = columns[:1]
    for column in columns[1:]:
        first, second = ({ln for ln in lines if any(map(own.shares_x, ln.phrases))} for own in (kept[-1], column))
        if len(walls) > 3 and walls[0] < column.x < walls[-1]:
            is_one = not any(kept[-1].x < wall < column.x for wall in walls)
        else:
            is_near = column.left - kept[-1].right < 2 * max(column.width, lines[0].whole.size)
            is_one = is_near and ((first <= heads and not second & heads) or (second <= heads and not first <= heads))
        if is_one and not first & second:
            kept[-1] = around([kept[-1], column])
        else:
            kept.append(column)
    return kept


def _placed(line: Line, columns: list[Box]) -> list[list[Text]]:
    cells: list[list[Text]] = [[] for _ in columns]
    for phrase in line.phrases:
        met = [at for at, column in enumerate(columns) if column.shares_x(phrase)]
        words = [word for word in line.words if phrase.left <= word.x <= phrase.right] if len(met) > 1 else []
        # Cells may stand so close that they were taken for one.
        if len(words) == len(met) > 1 and all(columns[at].shares_x(word) for at, word in zip(met, words, strict=True)):
            for at, word in zip(met, words, strict=True):
                cells[at].append(word)
        else:
            cells[max(range(len(columns)), key=lambda at: _overlap(columns[at], phrase))].append(phrase)
    return cells


def _overlap(first: Box, second: Box) -> float:
    return min(first.right, second.right) - max(first.left, second.left)


def _is_regular(placed: list[list[list[Text]]], columns: list[Box], walls: list[int]) -> bool:
    """Whether each number is alone in one column, and either between rules or in line with the others."""
    for at in range(len(columns)):
        cells = [own[at] for own in placed if any(NUMBER.fullmatch(part.text) for part in own[at])]
        boxes = [cell[0] for cell in cells]
        if any(len(cell) > 1 for cell in cells):
            return False
        if any(sum(map(box.shares_x, columns)) > 1 for box in boxes):
            return False
        if boxes and len(walls) < len(columns) - 1:
            sides = ([box.left for box in boxes], [box.x for box in boxes], [box.right for box in boxes])
            if min(max(side) - min(side) for side in sides) > 0.6 * boxes[0].size:
                return False
    return True


def _bands(rows: list[Row]) -> Iterator[list[Row]]:
    """The rows within each ruled box."""
    band = rows[:1]
    for above, row in pairwise(rows):
        page, first, second = row.line.page, above.line.whole, row.line.whole
        between = (rule for rule in page.across if first.y < rule.y < second.y and rule.shares_x(second))
        is_boxed = min(len(above.line.rules), len(row.line.rules)) > 3
        if above.line.page is not page or any(between) or not (is_boxed or _runs_on(above, row)):
            yield band
            band = []
        band.append(row)
    yield band


def _runs_on(above: Row, row: Row) -> bool:
    """Whether a line of a table with no rules is only the rest of the row above it."""
    pairs = [(first, second) for first, second in zip(above.cells, row.cells, strict=True) if second]
    if row.line.top - above.line.bottom > row.line.whole.size / 3:
        return False
    if any(map(_BROKEN.search, above.cells + row.cells)) and all(not a or _is_cut(a, b) for a, b in pairs):
        return True
    if len(pairs) < 3 and all(re.search(r"[^\W\d]{3}", second) for _, second in pairs):
        return True
    if 2 * len(pairs) > sum(map(bool, above.cells)):
        return False
    # In the first column, a label for several rows may be the number of the iteration.
    is_label = len(pairs) == 1 and not pairs[0][0] and bool(row.cells[0] or not NUMBER.fullmatch(pairs[0][1]))
    return is_label or all(first and _is_cut(first, second) for first, second in pairs)


def _is_cut(above: str, below: str) -> bool:
    """Whether the two can only be the halves of one entry."""
    return above[-1] in "-–+/" or below[0] in "+/" or (above[-1] == ")" and below[0] == "M")


def _unwrapped(band: list[Row]) -> list[Row]:
    """Lines with no rule between them are one row, unless they hold whole entries one above another."""
    columns = [[cell for cell in column if cell] for column in zip(*(row.cells for row in band), strict=True)]
    stacks = [column for column in columns if len(column) > 1]
    whole = sum(all(_is_whole(cell) for cell in column) for column in stacks)
    filled = sum(map(bool, columns))
    first = band[0].line
    if len(band) == 2 and sum(bool(NUMBER.fullmatch(a) and _NAME.fullmatch(b)) for a, b, *_ in stacks) > 2:
        return band  # the costs, and the variables under them
    if len(band) == 1 or len(stacks) == filled or (whole > 1 and 4 * whole >= filled and _has_ends(columns)):
        if 0 < 2 * len(stacks) < filled:
            first.notes.append(Note(first.whole, "doubt", _WRAPPED))
        return band
    first.notes += [note for row in band[1:] for note in row.line.notes]
    first.notes += [Note(word, "doubt", word.doubt) for row in band[1:] for word in row.line.words if word.doubt]
    cuts = (pair for column in stacks for pair in pairwise(column) if re.search(r"\d", "".join(pair)))
    if not all(_is_cut(*pair) for pair in cuts):
        first.notes.append(Note(first.whole, "doubt", _WRAPPED))
    return [Row(first, [re.sub(r"(?<=[-–+/])\n|\n(?=[+/])", "", "\n".join(column)) for column in columns])]


def _has_ends(columns: list[list[str]]) -> bool:
    """Each true row has a label or a value, at one end or the other."""
    filled = list(filter(None, columns))
    return len(filled[0]) > 1 or len(filled[-1]) > 1


def _is_whole(cell: str) -> bool:
    text = cell.replace(" ", "")
    return bool(NUMBER.fullmatch(text) or _NAME.fullmatch(text)) and text[0] != "+" and text[-1] not in "-–+/"
