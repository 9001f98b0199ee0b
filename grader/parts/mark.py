"""What marking a part gives back."""

from collections.abc import Callable
from dataclasses import dataclass
from fractions import Fraction
from functools import cached_property

from grader.lp.rational import Vector
from grader.notation.unreadable import Guesses, UnreadableError
from grader.parts.context import Context, Earlier
from grader.parts.policy import Policy
from grader.results import Finding, Grid, Verdict, total

WHOLE = Fraction(1)
HALF = Fraction(1, 2)
ROUNDING = Fraction(1, 4)


@dataclass(frozen=True)
class Mark:
    """Each finding's cost is a share of the part, and its line counts the answer's lines from 0."""

    findings: tuple[Finding, ...] = ()
    waits: Verdict | None = None
    grids: tuple[Grid, ...] = ()
    path: tuple[Vector, ...] = ()
    earlier: Callable[[Earlier], Earlier] | None = None  # what later parts may build on
    route: int = 0  # a hash of the values that a working's basic variables take

    @cached_property
    def share(self) -> Fraction:
        if not self.findings and not self.waits:
            return WHOLE
        return Fraction(0) if self.waits else max(WHOLE - total(f.cost for f in self.findings), Fraction(0))


RIGHT = Mark()


def marked_down(code: str, cost: Fraction, message: str, hint: str, line: int | None = None) -> Mark:
    return Mark((Finding(code, message, hint, cost, line=line),))


def too_rough(subject: str, policy: Policy) -> Finding:
    """`subject` ends in its verb, as in "An end is"."""
    text = f"{subject} rounded too far. {policy.rounding_advice}"
    return Finding("rounding", text, text, ROUNDING)


def for_a_person(reason: str, line: int | None = None) -> Mark:
    return Mark((Finding("manual", reason, reason, line=line),), "manual")


def best_reading(mark: Callable[[Guesses], Mark]) -> Mark:
    """Mark an answer that may be read in two ways by the way that makes it right, if one does."""
    plain, best, doubt = Guesses(), None, None
    try:
        best = mark(plain)
    except UnreadableError as error:
        doubt = error
    for question in plain.asked if best is None or best.share < 1 else ():
        try:
            other = mark(Guesses(frozenset({question})))
        except UnreadableError:
            continue
        if other.share == 1 if best is None else other.share > best.share:
            best = other
    if best is None:
        raise doubt or UnreadableError("it has no reading")
    return best


def followed_through(context: Context, direct: Mark, source: str) -> Mark:
    """For an answer that is wrong, but right for the student's own earlier work."""
    share = context.policy.follow_through
    if share <= direct.share or direct.waits:
        return direct
    text = f"This is right for your own {source}, but not for the problem."
    return marked_down("follow-through", 1 - share, f"{text} {direct.findings[0].message}", text)
