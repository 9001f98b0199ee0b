"""The immutable records of an answer key: what to show, with no word on how. Private.

Mathematics is plain text as a student would type it: `3 x1 + 1/2 x2 <= 7`, `x5'`, `2 - (1/3)M`.
"""

from collections.abc import Mapping
from dataclasses import dataclass, field
from fractions import Fraction

from grader.results import Grid

Pair = tuple[Fraction, Fraction]
Pictures = Mapping[str, bytes]  # by the paths that the Markdown gives


@dataclass(frozen=True, slots=True)
class Prose:
    """A paragraph. Only the instructor's own text is Markdown."""

    text: str
    markdown: bool = False


@dataclass(frozen=True, slots=True)
class Formulas:
    """Mathematics displayed a line at a time."""

    caption: str
    lines: tuple[str, ...]


@dataclass(frozen=True, slots=True)
class Table:
    caption: str
    headings: tuple[str, ...]
    rows: tuple[tuple[str, ...], ...]


@dataclass(frozen=True, slots=True)
class HalfPlane:
    """The points with normal . point <= limit, or on the line itself if `equation`."""

    normal: Pair
    limit: Fraction
    label: str  # empty for a plain sign restriction
    equation: bool = False


@dataclass(frozen=True, slots=True)
class Region:
    """A problem seen in the plane of two of its variables."""

    axes: tuple[str, str]
    indices: tuple[int, int]  # where the two stand in a point of `PartResult.path`
    half_planes: tuple[HalfPlane, ...]
    corners: tuple[Pair, ...]  # none if the region is empty
    status: str  # optimal, unbounded or infeasible
    improving: Pair  # the direction in which the objective gets better; zero if only feasibility is asked
    objective_label: str  # of the line through the optimum, such as "z = 140"
    optimal_corners: tuple[Pair, ...] = ()
    rays: tuple[Pair, ...] = ()  # of the optimal set, or along which the objective is unbounded
    path: tuple[Pair, ...] = ()  # one right simplex path


@dataclass(frozen=True, slots=True)
class Stretch:
    """A piece of a value function. An end of None is infinite."""

    start: Fraction | None
    end: Fraction | None
    status: str
    coefficients: tuple[Fraction, ...]  # of the value, from the constant up; empty unless optimal
    label: str


@dataclass(frozen=True, slots=True)
class Graph:
    """The optimal value against one parameter."""

    parameter: str
    stretches: tuple[Stretch, ...]


Block = Prose | Formulas | Table | Grid | Region | Graph


@dataclass(frozen=True, slots=True)
class PartKey:
    """`prompt`, `given` and `how_to_answer` may be handed out. The rest gives the answer away."""

    id: str
    ask: str
    points: Fraction
    prompt: str  # Markdown
    given: tuple[Block, ...]  # the part's own problem or tableau
    how_to_answer: str
    answer: str  # in a student's spelling; earns full marks
    working: tuple[Block, ...]
    region: Region | None = None  # for the feedback on this part, where a picture helps
    rubric: str = ""
    pictures: Pictures = field(default_factory=dict, compare=False)
    changed: bool = False  # the first of `given` states a change to the problem


@dataclass(frozen=True, slots=True)
class ExerciseKey:
    """`summary` and `region` give the answer away."""

    id: str
    title: str
    source: str
    statement: str  # Markdown
    given: tuple[Block, ...]  # the problem; only its variables' names where the student must find the model
    parts: tuple[PartKey, ...]
    summary: tuple[Block, ...] = ()  # the solution, the optimal set and the sensitivity report
    region: Region | None = None
    pictures: Pictures = field(default_factory=dict, compare=False)
