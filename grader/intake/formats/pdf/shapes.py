"""What lies on a page. Lengths are in points, from the top left corner."""

from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import Literal, NamedTuple

UNKNOWN = "\ufffd"
WRITTEN_OVER = "something is written or drawn over the text here, which is not read"


@dataclass(slots=True)
class Box:
    left: float
    top: float
    right: float
    bottom: float

    @property
    def width(self) -> float:
        return self.right - self.left

    @property
    def height(self) -> float:
        return self.bottom - self.top

    @property
    def x(self) -> float:
        return (self.left + self.right) / 2

    @property
    def y(self) -> float:
        return (self.top + self.bottom) / 2

    def shares_x(self, other: "Box", margin: float = 0) -> bool:
        return self.left - margin < other.right and other.left < self.right + margin

    def meets(self, other: "Box", margin: float = 0) -> bool:
        return self.top - margin < other.bottom and other.top < self.bottom + margin and self.shares_x(other, margin)

    def holds(self, other: "Box") -> bool:
        """Whether the middle of the other is inside."""
        return self.top < other.y < self.bottom and self.left < other.x < self.right

    def grown(self, margin: float) -> "Box":
        return Box(self.left - margin, self.top - margin, self.right + margin, self.bottom + margin)


def edges(boxes: Iterable[Box]) -> tuple[float, float, float, float]:
    lefts, tops, rights, bottoms = zip(*((box.left, box.top, box.right, box.bottom) for box in boxes), strict=True)
    return min(lefts), min(tops), max(rights), max(bottoms)


def around(boxes: Iterable[Box]) -> Box:
    return Box(*edges(boxes))


@dataclass(slots=True)
class Text(Box):
    """A glyph, a fraction, a word or a phrase. It is as wide as its advance, and as tall as its ink."""

    text: str
    baseline: float
    size: float
    order: int  # in which the page is painted, which is nearly always the order in which it was written
    bold: bool = False
    fixed: bool = False  # in a typewriter's font
    doubt: str = ""
    stacked: bool = False


class Note(NamedTuple):
    """Something that is not read."""

    box: Box
    kind: Literal["picture", "doubt", "blot", "fault", "tangle"]
    cause: str = ""
    is_pasted: bool = False  # a picture that was not drawn on the page
    page: int = 0  # if it is not that of the line that it follows


class Stroke(NamedTuple):
    """Anything drawn that is not a rule."""

    box: Box
    is_loop: bool = False  # a plain ring or a rounded frame
    slants: tuple[tuple[float, float, float, float], ...] = ()  # its straight pieces, each from one point to another


@dataclass(slots=True)
class Page:
    number: int
    box: Box
    glyphs: list[Text] = field(default_factory=list)
    across: list[Box] = field(default_factory=list)  # rules
    upright: list[Box] = field(default_factory=list)
    strokes: list[Stroke] = field(default_factory=list)
    notes: list[Note] = field(default_factory=list)
