"""Cut a run of rows where one tableau may end and the next begin."""

from collections.abc import Iterator, Sequence
from itertools import pairwise

from grader.reading.blocks import Block, NumberRow, is_symbol
from grader.working.names import is_foot, names_objective, word

_MOST_OTHER_ROWS = 4  # beside the constraint rows
_LONGEST_BREAK = 3  # lines


def cut(block: Block, size: int) -> list[Block]:
    """`size` is the number of constraints. Only the first piece keeps the header."""
    if len(block.rows) <= size + 2 and not any(row.parted for row in block.rows[1:]):
        return [block]
    headings = set(block.header.texts if block.header else ()) - {""}
    # Where each tableau ends in its objective, a bare row under the header holds the costs.
    has_costs = bool(headings) and not _label(block.rows[0]) and all(map(_label, block.rows[1:]))
    costs = block.rows[: has_costs and _is_goal(block.rows[-1]) and not _is_goal(block.rows[1])]
    runs = _between_gaps(block.rows[len(costs) :], size)
    first, *others = (piece for rows in runs for piece in _by_period(rows, size, headings))
    return [block._replace(rows=costs + first), *(Block(None, None, rows, rows[0].line) for rows in others)]


def rejoined(pieces: Sequence[Block], size: int) -> list[Block]:
    """A gap or a remark may come in the middle of a tableau, and some lines of working before its objective rows."""
    joined: list[Block] = []
    for piece in pieces:
        if joined and joined[-1].header and piece.header is None and _goes_on(joined[-1].rows, piece.rows, size):
            joined[-1] = joined[-1]._replace(rows=joined[-1].rows + piece.rows)
        else:
            joined.append(piece)
    return joined


def _goes_on(rows: tuple[NumberRow, ...], more: tuple[NumberRow, ...], size: int) -> bool:
    body, later = ([row for row in each if not _is_goal(row)] for each in (rows, more))
    if len(rows) == len(body) == size and not later:
        return len(more) < 3 and all(map(_label, rows))
    labels = {"".join(_label(row)[:1]) for row in (*body, *later)}
    distinct = len(labels) == len(body) + len(later) <= size and all(map(is_symbol, labels))
    return distinct and len(body) < size and more[0].line - rows[-1].line <= _LONGEST_BREAK


def _between_gaps(rows: tuple[NumberRow, ...], size: int) -> list[tuple[NumberRow, ...]]:
    starts = [i for i, row in enumerate(rows) if row.parted or not i]
    if 4 * len(starts) > 3 * len(rows):  # double spacing
        return [rows]
    pieces: list[tuple[NumberRow, ...]] = []
    for start, end in pairwise([*starts, len(rows)]):
        piece, before = rows[start:end], pieces[-1] if pieces else ()
        goals, body = sorted((piece, before), key=len)
        apart = len(body) == size and 0 < len(goals) <= 2 and not any(map(_is_goal, body))
        # Where there is nothing else, and the rows are of one width, the objective's label does not matter.
        is_all = len(rows) == len(goals) + size and len({len(row.ways[0].texts) for row in rows}) == 1
        if apart and (is_all or all(map(_is_goal, goals)) or (goals is piece and not _label(piece[0]))):
            pieces[-1] += piece  # the objective is set apart from its constraints
        else:
            pieces.append(piece)
    return pieces


def _label(row: NumberRow) -> list[str]:
    pieces = row.ways[0]
    return [text for text, number in zip(pieces.texts, pieces.numbers, strict=True) if number is None]


def _is_goal(row: NumberRow) -> bool:
    return any(is_foot(text) or names_objective(text) or word(text) in ("zj", "cj") for text in _label(row))


def _by_period(rows: tuple[NumberRow, ...], size: int, headings: set[str]) -> Iterator[tuple[NumberRow, ...]]:
    """Several tableaus share a header if the rows turn from constraints to objectives and back, or fill it evenly."""
    named = [not _is_goal(row) and any(text in headings or is_symbol(text) for text in _label(row)) for row in rows]
    goals = [_is_goal(row) or (not own and 2 * sum(named) >= len(rows)) for row, own in zip(rows, named, strict=True)]
    starts = [0, *(i for i in range(1, len(rows)) if goals[i] == goals[0] != goals[i - 1])]
    if not _are_tableaus(starts, len(rows), size):
        if any(map(_is_goal, rows)):
            return iter([rows])
        fitting = (n for n in range(size + 1, size + _MOST_OTHER_ROWS + 1) if not len(rows) % n)
        starts = list(range(0, len(rows), next(fitting, len(rows))))
    return (rows[start:end] for start, end in pairwise([*starts, len(rows)]))


def _are_tableaus(starts: Sequence[int], count: int, size: int) -> bool:
    lengths = [end - start for start, end in pairwise([*starts, count])]
    return len(lengths) > 1 and lengths[0] >= size and sum(length >= max(size, 2) for length in lengths) > 1
