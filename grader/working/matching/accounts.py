"""What matching makes of the blocks of a working."""

from dataclasses import dataclass, field
from typing import NamedTuple

from grader.reading.shown import Broken, Shown


class Aside(NamedTuple):
    """A block that is no tableau."""

    line: int
    rows: int
    wide: bool  # enough for its rows to be a tableau's
    explained: bool  # it is the problem's data, or its rows come from the tableau before it


@dataclass
class Matched:
    tableaus: list[Shown | Broken] = field(default_factory=list)
    asides: list[Aside] = field(default_factory=list)
    others: list[Shown] = field(default_factory=list)  # tables beside dictionaries, or dictionaries beside tables
    rivals: int = 0  # other readings of the first tableau that fit about as well
    odd: bool = False  # some are broken or of an odd shape, and may be only side work
    fits: bool = True  # False if they only look like tableaus

    @property
    def count(self) -> int:
        return sum(isinstance(each, Shown) for each in self.tableaus)
