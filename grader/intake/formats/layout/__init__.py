"""A grid in the order in which a person reads it. What stands side by side is put one below the other.

`lanes` goes by headings, and `panes` by the tables' own shapes. What they leave side by side, `grids` reports.
"""

from collections.abc import Sequence

from grader.answers import Line
from grader.intake.documents import Item
from grader.intake.formats import grids
from grader.intake.formats.layout.lanes import lanes
from grader.intake.formats.layout.panes import panes
from grader.intake.headings.labels import Headings


def items_of(rows: Sequence[grids.Row], file: str, headings: Headings) -> list[Item]:
    items: list[Item] = []
    for lane in lanes(rows, headings):
        for piece in filter(None, panes(lane, headings)):
            if items and items[-1].line.text:
                items.append(Item(Line("", file, piece[0].number)))
            items += grids.items_of(piece, file, headings)
    return items
