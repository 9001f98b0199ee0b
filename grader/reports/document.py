"""What a report says, in terms that every format can set. All text in it is plain: the formats escape it."""

import hashlib
from base64 import b64encode
from dataclasses import dataclass, field
from typing import Any, Literal, NamedTuple

from grader.markup import picture_format
from grader.reports.plots.drawing import Drawing

# `text` is left as it is, `prose` may mention variables, `math` is a formula, `code` is a user's own typing.
# `tex` and `displayed` are an instructor's TeX, in the line or apart from it, once it has passed `checked_tex`.
Kind = Literal["text", "prose", "math", "code", "tex", "displayed"]
Tone = Literal["", "good", "mixed", "bad", "waiting", "quiet"]


class Span(NamedTuple):
    text: str
    kind: Kind = "text"
    bold: bool = False
    italic: bool = False
    link: str = ""


# Compared by identity: tableaus share their cells, and a row of them is then a cheap key for how it was last set.
@dataclass(frozen=True, eq=False, slots=True)
class Cell:
    text: str
    kind: Kind = "math"
    ringed: bool = False
    wrong: bool = False
    right: str = ""  # the value that should stand in a wrong cell
    followed: bool = False
    link: str = ""
    spans: tuple[Span, ...] = ()  # in place of `text`, in an instructor's own table


Row = tuple[Cell, ...]


class Heading(NamedTuple):
    level: int
    text: str
    aside: str = ""  # the verdict or the points, set at the right
    tone: Tone = ""
    anchor: str = ""


class Paragraph(NamedTuple):
    spans: tuple[Span, ...]
    style: Literal["", "quiet", "label", "score"] = ""


class Verbatim(NamedTuple):
    text: str


class Display(NamedTuple):
    """Formulas, a line each."""

    lines: tuple[str, ...]
    leads: tuple[str, ...] = ()  # if any, one for each line: words in a margin, such as "subject to"


class Tabular(NamedTuple):
    """Every row is as long as `align`, which holds l, c or r for each column."""

    style: Literal["table", "tableau", "dictionary"]
    caption: str
    head: tuple[Row, ...]
    rows: tuple[Row, ...]
    align: str
    shaded: tuple[int, ...] = ()  # rows set apart from the others
    bars: tuple[int, ...] = ()  # columns with a rule on their left
    notes: tuple[str, ...] = ()


class Figure(NamedTuple):
    """`caption` stands in for the picture in a format that has none."""

    title: str
    drawing: Drawing
    caption: str


class Picture(NamedTuple):
    """An instructor's own."""

    description: str
    data: bytes

    @property
    def file(self) -> str:
        """Where LaTeX looks for it. The name is safe in any document, and two pictures never share one."""
        return f"pictures/{hashlib.sha256(self.data).hexdigest()[:12]}.{picture_format(self.data)}"

    @property
    def address(self) -> str:
        return f"data:image/{picture_format(self.data)};base64,{b64encode(self.data).decode()}"


class Figures(NamedTuple):
    """Side by side where there is room."""

    figures: tuple[Figure, ...]


@dataclass(frozen=True, slots=True)
class Items:
    items: tuple[tuple["Node", ...], ...]
    start: int | None = None  # None for bullets


@dataclass(frozen=True, slots=True)
class Box:
    nodes: tuple["Node", ...]
    tone: Tone = ""


@dataclass(frozen=True, slots=True)
class Fold:
    """Closed at first where the format allows it."""

    label: str
    nodes: tuple["Node", ...]


@dataclass(frozen=True, slots=True, eq=False)
class Shared:
    """A passage that many reports hold. Each format sets it once and leaves the outcome in `ready`."""

    nodes: tuple["Node", ...]
    leading: bool = False  # it stays on the page of what comes next
    ready: dict[str, Any] = field(default_factory=dict)


Node = Heading | Paragraph | Verbatim | Display | Tabular | Picture | Figures | Items | Box | Fold | Shared


class Document(NamedTuple):
    title: str
    subtitle: str
    nodes: tuple[Node, ...]


def said(text: str, kind: Kind = "text") -> Paragraph:
    return Paragraph((Span(text, kind),))


def quiet(text: str, kind: Kind = "text") -> Paragraph:
    return Paragraph((Span(text, kind),), "quiet")


def label(text: str, kind: Kind = "text") -> Paragraph:
    """A few words that name what comes next, and stay on its page."""
    return Paragraph((Span(text, kind),), "label")
