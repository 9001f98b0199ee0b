"""Give an account of each block of numbers in turn: a tableau, side work, or the problem's data."""

from collections.abc import Iterator, Sequence
from itertools import permutations
from operator import ne

from grader.lp.problem import Problem
from grader.lp.rational import plus
from grader.notation.spelling import key
from grader.reading.blocks import Block
from grader.reading.cells import Spelling
from grader.reading.shown import MOST_COLUMNS, MOST_ROWS, Broken, Row, Shown
from grader.working.matching import options
from grader.working.matching.abreast import side_by_side
from grader.working.matching.accounts import Aside, Matched
from grader.working.matching.cutting import cut, rejoined
from grader.working.matching.first import first_among, likeliest
from grader.working.matching.fit import span_of
from grader.working.matching.following import Trail, following
from grader.working.matching.loose_rows import assembled, with_rows


def matched_grids(blocks: Sequence[Block], problem: Problem, spelling: Spelling, rival: int, strict: bool) -> Matched:
    """With `rival`, the first tableau is read in its next best way. With `strict`, no odd block is a tableau."""
    size, fewest = len(problem.constraints), options.fewest_columns(problem)
    pieces = rejoined([piece for block in blocks for piece in cut(block, size)], size)
    pieces = [each for piece in pieces for each in side_by_side(piece, problem)]
    at, first = first_among(pieces, problem, spelling) or (len(pieces), None)
    matched = Matched(asides=[_before_the_first(piece, problem, fewest) for piece in pieces[:at]])
    if first is None:
        return _unmatched(pieces, problem, spelling) or matched
    trail, loose, searches = first.trails[rival], list[Block](), 0
    matched.tableaus, matched.rivals = [first.fault or trail.first], len(first.trails) - 1
    for piece in pieces[at + 1 :]:
        after, searched = following(trail, piece)
        if (searches := searches + searched) > options.MOST_SEARCHES:
            raise options.over_budget(piece)
        found = after.last.shown if isinstance(after, Trail) else after
        odd = found is not None and (_is_odd(found, trail.last.shown) or _is_stacked(piece) > _is_stacked(pieces[at]))
        matched.odd |= odd
        if found is None or (strict and odd):
            loose.append(piece)
            continue
        _account_for(loose, trail, found, matched)
        matched.tableaus.append(found)
        trail, loose = after if isinstance(after, Trail) else trail, []
    _account_for(loose, trail, None, matched)
    return matched


def _unmatched(blocks: Sequence[Block], problem: Problem, spelling: Spelling) -> Matched | None:
    """With no tableau of this problem, the large blocks are judged as they look: they may be another's."""
    size = len(problem.constraints)
    large = [block for block in blocks if options.is_large(block, problem, size + (block.header is None))]
    for block in large[:1]:
        if max(len(row.ways[0].texts) for row in block.rows) > MOST_COLUMNS or len(block.rows) > MOST_ROWS:
            return Matched([Broken(block.line, f"it has more than {MOST_ROWS} rows or {MOST_COLUMNS} columns")])
    tableaus = [shown for block in large if (shown := likeliest(block, problem, spelling))]
    return Matched(tableaus, fits=False) if tableaus else None


def _is_odd(found: Shown | Broken, before: Shown) -> bool:
    """Whether it may be only rows that are stacked to be added up."""
    if isinstance(found, Broken) or len(found.table) > len(before.table):
        return True
    body = found.of_kind("body")
    lacks_a_row = len(body) < len(before.of_kind("body")) and len(found.table) == len(before.table)
    usual = {*map(key, found.names), *(key(row.label) for row in before.rows)}
    is_strange = lacks_a_row or any(row.label and key(row.label) not in usual for row in found.rows)
    return is_strange and len({key(row.label) or row.spot for row in body}) < len(body)


def _is_stacked(block: Block) -> bool:
    """Whether it may be several lone rows, one under another."""
    return sum([row.parted for row in block.rows[1:]]) > 1


def _account_for(blocks: Sequence[Block], trail: Trail, after: Shown | Broken | None, matched: Matched) -> None:
    """The blocks between two tableaus. Their rows may add up to a tableau that is never written out."""
    before, problem, done = trail.last.shown, trail.problem, -1
    loose = [row for block in blocks for row in _loose(block, before)]
    while loose and (found := assembled(before, [row.cells for row in loose], after)):
        before = with_rows(before, [None if k is None else loose[k] for k in found.sources], found.row, found.column)
        matched.tableaus.append(before)
        done = before.last_line
        loose = [row for row in loose if row.line > done]
    for block in (block for block in blocks if block.rows[-1].line > done):
        rows = list(_loose(block, before))
        if len(rows) == len(block.rows):
            explained = _adds_up(rows) or span_of(before, before.names).explains(rows)
            matched.asides.append(Aside(block.line, len(rows), True, explained))
        else:
            fewest = options.fewest_columns(problem) if trail.is_condensed else len(problem.variables)
            matched.asides.append(_aside(block, problem, fewest))


def _adds_up(rows: Sequence[Row]) -> bool:
    """Whether it is one row operation, set out as a sum: an old row, a multiple of another, and the result.

    A long one may have a slip.
    """
    if not 3 <= len(rows) <= 4:
        return False
    *terms, total = (tuple(cell.value for cell in row.cells) for row in rows)
    sums = (plus(first, sign, second) for first, second in permutations(terms, 2) for sign in (1, -1))
    return any(5 * sum(map(ne, each, total)) < len(total) for each in sums)


def _loose(block: Block, before: Shown) -> Iterator[Row]:
    """Its rows that have a cell for each column of the last tableau."""
    order = sorted(spot for spot in (*before.spots, *before.z_spots) if spot is not None)
    for row in block.rows if None not in before.spots else ():
        pieces = row.ways[0]
        run = [cell for cell in pieces.numbers[pieces.run.start : pieces.run.stop] if cell]
        if 0 <= len(run) - len(order) <= 1:
            cells = dict(zip(order, run, strict=False))
            yield Row("body", "", tuple(cells[spot or 0] for spot in before.spots), row.line, 0)


def _before_the_first(block: Block, problem: Problem, fewest: int) -> Aside:
    """With room for the slacks as well, the problem's own numbers may be a first tableau that could not be read."""
    aside = _aside(block, problem, fewest)
    return aside._replace(explained=aside.explained and options.width_of(block) <= len(problem.variables) + 2)


def _aside(block: Block, problem: Problem, fewest: int) -> Aside:
    """A tableau has more than `fewest` columns."""
    data = {0, *map(abs, problem.costs)}
    data |= {abs(n) for row in problem.walls for n in (*row.coefficients, *row.limits) if n is not None}
    is_data = all(abs(cell.value) in data for row in block.rows for cell in row.ways[0].numbers if cell)
    wide = sum(len(row.ways[0].run) > fewest for row in block.rows)
    return Aside(block.line, min(len(block.rows), wide + 1 if 2 * wide > len(block.rows) else wide), wide > 0, is_data)
