"""The immutable records of a marking. Reports and platforms read these and nothing else."""

from collections.abc import Iterable
from dataclasses import dataclass, replace
from fractions import Fraction
from functools import cached_property
from math import lcm
from typing import Literal, NamedTuple

from grader.errors import Fault

Verdict = Literal["correct", "partial", "wrong", "missing", "unreadable", "manual", "error"]
Reveal = Literal["score", "hints", "full"]

WAITING: frozenset[Verdict] = frozenset({"unreadable", "manual", "error"})
_NOTHING = Fraction(0)
# These codes would give away what becomes of the problem.
_UNTELLING = {"missed-unbounded": "status", "missed-infeasible": "status"}


def total(marks: Iterable[Fraction]) -> Fraction:
    """The sum, several times as fast as adding fractions one by one.

    >>> total([Fraction(1, 2), Fraction(2, 3), Fraction(5)]), total([])
    (Fraction(37, 6), Fraction(0, 1))
    """
    ratios = [mark.as_integer_ratio() for mark in marks]
    common = lcm(*{below for _, below in ratios})
    return Fraction(sum([above * (common // below) for above, below in ratios]), common)


class Slip(NamedTuple):
    """A wrong cell, in terms that no notation, name or order of rows changes. Its numbers are in hundredths."""

    found: int
    right: int
    place: tuple[int, ...]  # the sizes of the numbers that should stand with it
    tempting: bool = False  # it is what a lost sign, a blank or an entry left unchanged gives


# Without slots, which make a record slow to pass between processes.
@dataclass(frozen=True)
class Finding:
    """One mistake, or a remark if it costs nothing.

    `message` may give reference values. `hint` gives the place, the kind and advice, and never does.
    """

    code: str
    message: str
    hint: str = ""
    cost: Fraction = _NOTHING
    step: int | None = None
    row: str | None = None
    column: str | None = None
    found: str | None = None
    expected: str | None = None
    file: str | None = None
    line: int | None = None
    slip: Slip | None = None


@dataclass(frozen=True, slots=True)
class Grid:
    """A tableau laid out for display. Positions are (row, column) in `rows`, from 0.

    A dictionary has no headings, and its rows read `("x1", "=", "3", "- 2 x2", "")`.
    """

    caption: str
    headings: tuple[str, ...]
    rows: tuple[tuple[str, ...], ...]
    above: tuple[str, ...] = ()  # the cost row over the headings
    objective_rows: tuple[int, ...] = ()
    pivot: tuple[int, int] | None = None
    wrong: tuple[tuple[int, int, str], ...] = ()  # with the right value, or "" where that is withheld
    followed: tuple[tuple[int, int], ...] = ()  # differ from the true value only through an earlier slip
    notes: tuple[str, ...] = ()  # what happens next: the choice of pivot, the row operations


@dataclass(frozen=True)
class PartResult:
    id: str
    verdict: Verdict
    score: Fraction
    max: Fraction
    findings: tuple[Finding, ...] = ()
    answer: str = ""  # as the student wrote it
    file: str | None = None
    line: int | None = None
    grids: tuple[Grid, ...] = ()  # the student's own tableaus
    path: tuple[tuple[Fraction, ...], ...] = ()  # the points that the working visits, in the exercise's variables
    route: int = 0  # as a rule the same for two workings only if they make the same pivots
    comment: str = ""  # from the person who marked it
    by_hand: bool = False
    mended: bool = False  # `answer` is what a person read in the student's work

    @property
    def waiting(self) -> bool:
        return self.verdict in WAITING

    def revealing(self, reveal: Reveal) -> "PartResult":
        """This result with no more of the reference answer than `reveal` allows."""
        if reveal == "full":
            return self
        # Why a part could not be read is always told: it holds nothing of the answer.
        shown = [f for f in self.findings if reveal == "hints" or f.code in WAITING]
        findings = tuple(
            replace(f, code=_UNTELLING.get(f.code, f.code), message=f.hint or f.code, hint="", expected=None, slip=None)
            for f in shown
        )
        grids = tuple(
            replace(grid, wrong=tuple((r, c, "") for r, c, _ in grid.wrong if reveal == "hints"), followed=())
            for grid in self.grids
        )
        return replace(self, findings=findings, grids=grids)


@dataclass(frozen=True)
class ExerciseResult:
    id: str
    parts: tuple[PartResult, ...]
    partly_read: bool = False  # the answers hold more than their text shows, such as a picture

    @cached_property
    def score(self) -> Fraction:
        return total([part.score for part in self.parts])

    @cached_property
    def max(self) -> Fraction:
        return total([part.max for part in self.parts])


@dataclass(frozen=True)
class StudentResult:
    id: str
    exercises: tuple[ExerciseResult, ...]
    name: str = ""
    unread: tuple[Fault, ...] = ()  # files or passages that a person must look at
    remarks: tuple[Fault, ...] = ()
    submitted: bool = True
    late: bool = False
    penalty: Fraction = _NOTHING  # points taken off for lateness
    variant: str = ""  # the student's key in variants.yaml

    @cached_property
    def score(self) -> Fraction:
        return total([exercise.score for exercise in self.exercises]) - self.penalty

    @cached_property
    def max(self) -> Fraction:
        return total([exercise.max for exercise in self.exercises])

    @property
    def waiting(self) -> bool:
        """Whether the total may still change when a person has looked."""
        return bool(self.unread) or any(part.waiting for exercise in self.exercises for part in exercise.parts)

    def revealing(self, reveal: Reveal) -> "StudentResult":
        if reveal == "full":
            return self
        shown = (replace(e, parts=tuple(part.revealing(reveal) for part in e.parts)) for e in self.exercises)
        return replace(self, exercises=tuple(shown))


@dataclass(frozen=True, slots=True)
class ClassResult:
    title: str
    students: tuple[StudentResult, ...]
    notices: tuple[Fault, ...] = ()  # about the class as a whole
