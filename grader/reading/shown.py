"""A tableau as it stands on the page, before anyone has asked what it means."""

from typing import Literal, NamedTuple

from grader.lp.rational import ONE, ZERO, Q

MOST_TABLEAUS = 300
MOST_ROWS = 60
MOST_COLUMNS = 120


class Cell(NamedTuple):
    """The number `value + m * M`."""

    text: str
    value: Q
    m: Q = ZERO
    places: int = 0


BLANK = Cell("", ZERO)
UNIT = Cell("1", ONE)
UNSEEN = Cell("?", ZERO)
"""Stands in a row of costs for a column that the student does not show."""

Kind = Literal["body", "objective", "zj", "costs"]


class Row(NamedTuple):
    kind: Kind
    label: str
    cells: tuple[Cell, ...]  # one for each variable, then the value
    line: int
    spot: int  # its place in `Shown.table`; -1 is above the headings
    z: tuple[Cell, ...] = ()  # under the headings of the objectives themselves
    cost: Cell | None = None  # beside the row


class Shown(NamedTuple):
    """A dictionary is held as the z-first tableau that it equals, so its coefficients have changed sign."""

    names: tuple[str, ...]
    value_name: str
    rows: tuple[Row, ...]
    line: int
    # For showing it back to its writer:
    headings: tuple[str, ...]
    table: tuple[tuple[str, ...], ...]
    spots: tuple[int | None, ...]  # the table's column for each variable, then for the value
    label_spot: int | None = None
    cost_spot: int | None = None
    z_spots: tuple[int, ...] = ()
    above: tuple[str, ...] = ()
    dictionary: bool = False  # its rows are solved for their basic variables
    sparse: bool = False  # a variable that is not written has a zero coefficient
    named: bool = True  # False where the names are ours, for want of a header

    def __hash__(self) -> int:
        """Its text alone tells nearly all apart, and is far quicker to hash than its cells."""
        return hash((self.table, self.line))

    @property
    def last_line(self) -> int:
        return max([row.line for row in self.rows])

    @property
    def noun(self) -> str:
        return "dictionary" if self.dictionary and not self.headings else "tableau"

    def of_kind(self, kind: Kind) -> list[Row]:
        return [row for row in self.rows if row.kind == kind]


class Broken(NamedTuple):
    """A tableau that could not be read."""

    line: int
    cause: str
