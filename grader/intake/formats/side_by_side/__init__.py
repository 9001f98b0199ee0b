"""A grid in the order in which a person reads it. What stands side by side is put one below the other.

It is cut into lanes by its `headings`, and those into panes by their `tables`. `grids` reports what stays side by side.
"""

from collections.abc import Sequence

from grader.answers import Line
from grader.intake.documents import Item
from grader.intake.formats import grids
from grader.intake.formats.side_by_side.headings import lanes
from grader.intake.formats.side_by_side.tables import panes
from grader.intake.headings.labels import Headings


def items_of(rows: Sequence[grids.Row], file: str, headings: Headings) -> list[Item]:
    items: list[Item] = []
    for lane in lanes(rows, headings):
        for piece in filter(None, panes(lane, headings)):
            if items and items[-1].line.text:
                items.append(Item(Line("", file, piece[0].number)))
            items += grids.items_of(piece, file, headings)
    return items
