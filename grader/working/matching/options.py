"""The ways to read one block, likeliest first. Most are settled by the first few, so each is made only on demand."""

from collections.abc import Collection, Iterator
from heapq import merge
from itertools import chain, islice, starmap
from typing import NamedTuple

from grader.lp.problem import Problem
from grader.notation.spelling import key
from grader.notation.unreadable import UnreadableError
from grader.reading.blocks import Block
from grader.reading.shown import Broken, Shown
from grader.working.matching.layouts import PLAIN, Labelled, Layout, labelled, layouts_of
from grader.working.matching.tables import Table, tables_of

MOST_TRIED = 100  # readings of one block
MOST_SEARCHES = 100  # blocks of one working whose layout has to be searched for
_MOST_TABLES = 12
_USUAL = 6  # evidence that stands against many an ordinary layout


class Option(NamedTuple):
    doubt: int
    found: Labelled
    layout: Layout


class Reading(NamedTuple):
    found: Labelled
    layout: Layout
    shown: Shown


def options_for(block: Block, problem: Problem, known: frozenset[str], sizes: range) -> Iterator[Option]:
    """`known` holds the keys of the variables, and `sizes` the numbers of constraint rows to expect."""

    def of_table(lost: int, table: Table) -> Iterator[Option]:
        found = labelled(table, known)
        yield from (Option(doubt + lost, found, layout) for doubt, layout in layouts_of(found, problem, known, sizes))

    def loss(table: Table) -> int:
        if block.header is None or table.shift is None:
            return PLAIN // 2 * (block.header is not None)
        return PLAIN * sum(key(text) in known and text not in table.headings for text in block.header.texts if text)

    tables = islice(tables_of(block.rows, block.header), _MOST_TABLES)
    usual = of_table(loss(table := next(tables)), table)
    option = next(usual, None)
    while option is not None and option.doubt <= _USUAL:
        yield option
        option = next(usual, None)
    others = sorted(((loss(table) + 1, table) for table in tables), key=lambda pair: pair[0])
    while option is not None and others and option.doubt <= others[0][0]:
        yield option
        option = next(usual, None)
    near = [pair for pair in others if option is None or pair[0] < option.doubt + PLAIN]
    merged = merge(filter(None, chain([option], usual)), *starmap(of_table, near), key=lambda each: each.doubt)
    yield from islice(merged, 3 * MOST_TRIED)


def broken(error: UnreadableError, block: Block) -> Broken:
    return Broken(error.line or block.line, error.cause)


def over_budget(block: Block, most: int = MOST_SEARCHES) -> UnreadableError:
    return UnreadableError(f"more than {most} blocks of numbers have layouts of their own", block.line)


def fewest_columns(problem: Problem) -> int:
    """The nonbasic variables, which even a condensed tableau shows."""
    return max(len(problem.variables) - sum(row.limits.single for row in problem.constraints), 1)


def width_of(block: Block) -> int:
    return max(sum(1 for cell in row.ways[0].numbers if cell and cell.text) for row in block.rows)


def is_large(block: Block, problem: Problem, size: int) -> bool:
    """Whether it has the rows and the columns to be a tableau."""
    return len(block.rows) >= max(size, 2) and width_of(block) > min(fewest_columns(problem), 2)


def says_costs(block: Block) -> bool:
    texts = block.above.ways[0].texts if block.above else ()
    return any(key(text).strip("=:→") in ("cj", "c") for text in texts if text)


def without_labels(shown: Shown, keys: Collection[str]) -> Shown:
    if not keys:
        return shown
    rows = (row._replace(label="") if row.kind == "body" and key(row.label) in keys else row for row in shown.rows)
    return shown._replace(rows=tuple(rows))
