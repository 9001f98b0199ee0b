"""What `conditions` and `formula` share: a tableau with unknown entries, given in the exercise."""

import re
from functools import lru_cache
from typing import ClassVar, NamedTuple

from grader.keys import Block, Formulas
from grader.lp.criteria import Entry, OpenTableau
from grader.lp.rational import ONE, ZERO, Q, Vector, dot, scaled, unit
from grader.notation.expressions import NAME
from grader.notation.spelling import key, natural, tidy
from grader.parts.context import Setting
from grader.questions.question import OptionError, Question
from grader.questions.shared.bases import Names
from grader.reading.shown import Broken, Shown
from grader.working.matching.given import as_grid, given_tableaus
from grader.working.names import is_foot, suggestion, word

_GOALS = {"z", "zeta", "p"}
_UNKNOWN = re.compile(r"[^\W\d](?:_?\d+|_\w)?\W*|(?:lambda|alpha|beta|gamma|delta|theta|mu)_?\d*", re.IGNORECASE)


class Opened(NamedTuple):
    unknowns: tuple[str, ...]
    tableau: OpenTableau
    shown: Shown


class WithUnknowns(Question):
    """`unknowns` is needed only for a dictionary, where they cannot be told from the variables."""

    tableau: str
    unknowns: Names = []  # noqa: RUF012
    minimize: bool = False

    needs_problem: ClassVar[bool] = False

    @property
    def opened(self) -> Opened:
        return _opened(self.tableau, tuple(self.unknowns), self.minimize)

    def handout(self, setting: Setting) -> tuple[Block, ...]:
        if not self.opened.shown.headings:  # equations are held only as the numbers that they come to
            return (Formulas("", tuple(filter(None, map(tidy, self.tableau.splitlines())))),)
        return (as_grid(self.opened.shown),)


@lru_cache(maxsize=64)
def _opened(text: str, unknowns: tuple[str, ...], minimize: bool) -> Opened:
    lines = text.splitlines()
    unknowns = unknowns or _unknowns_in(lines)
    if not unknowns:
        raise OptionError("tableau", 'no unknown entry was found; list them under "unknowns"')
    size = len(unknowns)
    # An entry that is linear in the unknowns is known from its values at 0 and at each unit. One more value checks it.
    probe = tuple(Q(2 + k * k) for k in range(size))
    shown = [_read(lines, unknowns, at) for at in (probe, (ZERO,) * size, *(unit(size, k) for k in range(size)))]
    probed, origin, *units = ([[cell.value for cell in row.cells] for row in each.rows] for each in shown)

    def entry(i: int, j: int) -> Entry:
        found = (*(other[i][j] - origin[i][j] for other in units), origin[i][j])
        if dot(found, (*probe, ONE)) != probed[i][j]:
            raise OptionError("tableau", "every entry must be linear in the unknowns")
        return found

    first = shown[0]
    names = list(map(key, first.names))
    if any(len(name) > 1 and set(name) <= set(unknowns) for name in names):  # ab is a product, and no variable
        raise OptionError("tableau", "every entry must be linear in the unknowns")
    rows = {i: tuple(entry(i, j) for j in range(len(names) + 1)) for i in range(len(first.rows))}
    body = [i for i, row in enumerate(first.rows) if row.kind == "body"]
    goals = [i for i, row in enumerate(first.rows) if row.kind == "objective"]
    if len(goals) != 1 or any(key(first.rows[i].label) not in names for i in body):
        raise OptionError("tableau", "it needs one objective row, and a basic variable at each other row")
    label = word(first.rows[goals[0]].label)
    holds_costs = label.startswith("-") or (is_foot(label) and not label.startswith("z"))
    gains = tuple(scaled(each, 1 if holds_costs != minimize else -1) for each in rows[goals[0]][:-1])
    basis = tuple(names.index(key(first.rows[i].label)) for i in body)
    return Opened(unknowns, OpenTableau(first.names, basis, tuple(rows[i] for i in body), gains), first)


def _read(lines: list[str], unknowns: tuple[str, ...], values: Vector) -> Shown:
    found = given_tableaus(lines, dict(zip(unknowns, values, strict=True)))
    if len(found) != 1:
        raise OptionError("tableau", "it should hold one tableau, with headings and labels")
    if isinstance(found[0], Broken):
        raise OptionError("tableau", f"its line {found[0].line + 1} cannot be read: {found[0].cause}")
    return found[0]


def _unknowns_in(lines: list[str]) -> tuple[str, ...]:
    """The letters that are neither headings nor labels."""
    header, *rows = [found for line in lines if (found := re.findall(NAME, tidy(line)))] or [[]]
    variables = {key(name) for name in header if suggestion(name) in ("symbol", "letter", "objective")}
    names = {name for row in rows for name in row if _UNKNOWN.fullmatch(name) and key(name) not in variables}
    ends = ((key(row[0]), key(row[-1])) for row in rows)
    labels = {name for pair in ends if variables.isdisjoint(set(pair) - _GOALS) for name in pair} & _GOALS
    return tuple(sorted((name for name in names if key(name) not in labels), key=natural))
