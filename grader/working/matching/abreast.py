"""Tableaus that stand side by side, on the same lines."""

from grader.lp.problem import Problem
from grader.reading.blocks import Block
from grader.reading.cells import Pieces, unmarked

_MOST_ABREAST = 4


def side_by_side(block: Block, problem: Problem) -> list[Block]:
    """Rows that are too long for one tableau are cut into the most equal parts that each have room for one."""
    free = sum(bound.lower is None for bound in problem.bounds)
    widest = len(problem.variables) + free + 2 * len(block.rows) + 1
    if len(block.rows) < 2 or sum(1 for cell in block.rows[0].ways[0].numbers if cell and cell.text) <= widest:
        return [block]
    fewest = len(problem.variables) + (len(block.rows) - 1 if block.header is None else 1)
    for count in range(_MOST_ABREAST, 1, -1):
        rows = [_parts(row.ways[0], count) for row in block.rows]
        heads = _parts(block.header, count) if block.header else [None] * count
        if all(rows) and heads and all(len(part.run) >= fewest for parts in rows for part in parts):
            pairs = list(zip(block.rows, rows, strict=True))
            own = (tuple(row._replace(ways=(parts[k],)) for row, parts in pairs) for k in range(count))
            return [Block(head, None, each, block.line) for head, each in zip(heads, own, strict=True)]
    return [block]


def _parts(whole: Pieces, count: int) -> list[Pieces]:
    """Empty unless words and numbers come in the same order in each. Blanks and arrows only stand between them."""
    filled = [j for j, text in enumerate(whole.texts) if unmarked(text)]
    size = len(filled) // count
    shape = [whole.numbers[j] is None for j in filled]
    if not size or shape != shape[:size] * count:
        return []
    start = shape.index(False) if False in shape else 0
    run = range(start, start + shape[:size].count(False))
    return [
        Pieces(
            tuple(whole.texts[j] for j in columns),
            tuple(whole.numbers[j] for j in columns),
            run,
            tuple(whole.spans[j] for j in columns if whole.spans),
        )
        for columns in (filled[k : k + size] for k in range(0, len(filled), size))
    ]
