"""What a part is about, and the student's earlier work that it may follow from."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from functools import cache, cached_property
from typing import NamedTuple

from grader.keys import Block
from grader.lp.certificate import Status
from grader.lp.problem import Problem
from grader.lp.rational import Q, Vector
from grader.lp.tableau import Tableau
from grader.notation.layouts import Notation
from grader.notation.programs import Program
from grader.notation.spelling import key
from grader.parts.policy import Policy


@dataclass(frozen=True, eq=False)
class Setting:
    """What a part is about. Parts that share one follow through from each other."""

    stated: Problem | None
    symbolic: Program | None = None
    parameters: Mapping[str, Q] = field(default_factory=dict)
    notation: Notation = "z-first"
    original: "Setting | None" = None  # where this one is a student's own version of it
    story: str = ""  # the exercise's statement, which may give the variables names in words
    given: tuple[Block, ...] = ()  # what the student is shown in place of the problem
    changed: bool = False  # it is another problem's, changed, and work goes on from that one's optimal basis

    @cached_property
    def problem(self) -> Problem:
        assert self.stated is not None  # an exercise is refused if a part that needs a problem has none
        return self.stated

    @property
    def names(self) -> set[str]:
        """The keys of its variables and parameters."""
        return set(map(key, (*self.problem.variables, *self.parameters)))


class Ending(NamedTuple):
    """What the student's own last tableau says, right or wrong."""

    status: Status
    point: Vector
    value: Q
    columns: Mapping[str, Q]  # by the keys of the student's own names


@dataclass(frozen=True)
class Earlier:
    """The student's own earlier work, for later parts to follow through from."""

    model: Problem | None = None  # a slightly wrong model
    solved: Problem | None = None  # the problem that a wrong last tableau really solves
    ending: Ending | None = None
    tableaus: Mapping[int, Tableau] = field(default_factory=dict)  # after so many pivots
    added: Mapping[str, Callable[[Vector], Q]] = field(default_factory=dict)  # their variables, at a point
    first: Tableau | None = None  # the problem's first tableau, in their columns and under their names
    chosen: Vector | None = None  # where a wrong pivot, already charged, leads


class Context(NamedTuple):
    setting: Setting
    policy: Policy
    past: Callable[[], Earlier] = cache(Earlier)  # worked out only on demand, since few right answers need it

    @property
    def earlier(self) -> Earlier:
        return self.past()

    @property
    def notation(self) -> Notation:
        """The one that the key is written in."""
        return self.policy.notation or self.setting.notation
