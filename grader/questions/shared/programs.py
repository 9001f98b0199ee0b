"""Compare a program in the student's own variables with the one that was asked for, row by row."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import replace
from fractions import Fraction
from itertools import islice, product
from typing import NamedTuple

from grader.lp.duality import turned
from grader.lp.problem import Problem
from grader.lp.rational import Q, Vector, primitive, scaled, unit
from grader.notation import writing
from grader.notation.expressions import names_in
from grader.notation.polynomials import among, expand, linear, minus
from grader.notation.spelling import key, natural, tidy
from grader.notation.unreadable import Guesses, UnreadableError, at_line
from grader.parts.context import Setting
from grader.reading.claims.systems import System, read_system
from grader.results import Finding

OBJECTIVE, ROWS, SIGNS = Fraction(3, 10), Fraction(1, 2), Fraction(1, 5)
_MOST_TURNINGS = 256
_MOST_SWAPPED = 6


class Half(NamedTuple):
    """numbers[:-1] . x <= numbers[-1]"""

    numbers: Vector
    line: int | None = None
    sign: str = "<="  # as it was written

    @property
    def restricted(self) -> int | None:
        """The variable, if it is a sign restriction."""
        used = [j for j, entry in enumerate(self.numbers) if entry]
        return used[0] if len(used) == 1 and not self.numbers[-1] else None


class Written(NamedTuple):
    names: list[str]
    maximize: bool | None
    costs: Vector
    constant: Q
    halves: list[Half]
    system: System


def read_program(lines: Sequence[str], setting: Setting, guess: Guesses) -> Written:
    """The last one. The problem itself may be written out before it, and substitutions beside it."""
    letters = {
        key(name) for name in re.findall(r"(?<=[-+\d] )[^\W\d]_?\d*(?!\w)|(?<=\d)[^\W\d]\d*", tidy(" ".join(lines)))
    }
    words = {name for name in setting.names if len(name) > 2}  # which would otherwise pass for prose
    system = read_system(lines, letters - {"z"} | words | set(map(key, setting.parameters)), guess)
    if not system.objectives or not system.relations:
        raise UnreadableError(f"no {'constraints were' if system.objectives else 'objective was'} found")
    goal, earlier = system.objectives[-1], system.objectives[:-1]
    constants = set(map(key, setting.parameters))
    links = [
        (line, *link) for line, row in system.relations for link in row.links() if line >= goal.line or not earlier
    ]
    used = [{key(name) for side in (left, right) for name in names_in(side)} - constants for _, left, _, right in links]
    own = {key(name) for name in names_in(goal.expression)} - constants
    stated = (each for each, link in zip(used, links, strict=True) if link[2] != "=" and link[0] >= goal.line)
    own = own.union(*(each for each in stated if len(each) > 1))
    own = own.union(*(each for each in used if each & own and not each & (setting.names - constants - own)))
    names = sorted(own, key=natural)
    meaning, halves = among(names, setting.parameters), list[Half]()
    for (line, left, sign, right), each in zip(links, used, strict=True):
        if not each <= own:
            system.nonnegative |= sign == ">=" and all(
                name.startswith(min(each).rstrip("ijk")) for name in names
            )  # y >= 0
            continue
        with at_line(line):
            if sign not in ("<=", ">=", "="):
                raise UnreadableError("a linear program has only <=, >= and =")
            entries, constant = linear(minus(expand(left, meaning), expand(right, meaning)), names)
        sides = {"<=": (1,), ">=": (-1,), "=": (1, -1)}[sign]
        halves += [Half(scaled((*entries, -constant), side), line, sign) for side in sides]
    said = {half.restricted for half in halves} | {j for j, name in enumerate(names) if name in system.free}
    unsaid = [j for j in range(len(names)) if j not in said] if system.nonnegative else []
    halves += [Half(scaled(unit(len(names) + 1, j), -1), None, ">=") for j in unsaid]
    with at_line(goal.line):
        costs, constant = linear(expand(goal.expression, meaning), names)
    return Written(names, goal.maximize, costs, constant, halves, replace(system, objectives=[goal]))


def closest(own: Written, right: Problem, may_turn: bool) -> list[Finding]:
    """The faults of the likeliest way to pair the variables. With `may_turn`, each may be minus its partner."""
    turnings = list(islice(product((1, -1) if may_turn else (1,), repeat=len(own.names)), _MOST_TURNINGS))
    ways = (turned(right.reordered(order), signs) for order in _orders(own, right) for signs in turnings)
    best = None
    for way in ways:
        faults = list(_faults(own, replace(way, variables=tuple(own.names))))
        best = faults if best is None or _badness(faults) < _badness(best) else best
        if not best:
            break
    return best or []


def _badness(faults: Sequence[Finding]) -> tuple[int, Fraction]:
    return len(faults), sum((fault.cost for fault in faults), Fraction(0))


def _orders(own: Written, right: Problem) -> list[list[int]]:
    """By their names, and by the sizes of their numbers."""
    rows = {primitive(h.numbers): h.numbers for h in own.halves if h.restricted is None}.values()

    def likeness(pair: tuple[int, ...]) -> int:
        j, k = pair
        written, stated = (
            Counter(abs(row[j]) for row in rows),
            Counter(abs(c.coefficients[k]) for c in right.constraints),
        )
        signed = own.costs[j] == right.costs[k]
        return 4 * (abs(own.costs[j]) == abs(right.costs[k])) + 2 * (written & stated).total() + signed

    size, paired = len(own.names), dict[int, int]()
    for j, k in sorted(product(range(size), repeat=2), key=likeness, reverse=True):
        if j not in paired and k not in paired.values():
            paired[j] = k
    by_name = sorted(range(size), key=lambda k: natural(right.variables[k]))
    swaps = [
        [by_name[i + (i == j) - (i == j + 1)] for i in range(size)] for j in range(size - 1)
    ]  # of a split's halves
    return [by_name, [paired[j] for j in range(size)], *swaps * (size <= _MOST_SWAPPED)]


def _halves(problem: Problem) -> Iterator[tuple[int, Half]]:
    for i, wall in enumerate(problem.walls):
        ends = ((side, wall.limits.end(side)) for side in (1, -1))
        yield from ((i, Half(scaled((*wall.coefficients, end), side))) for side, end in ends if end is not None)


def _faults(own: Written, right: Problem) -> Iterator[Finding]:
    line, stated = own.system.objectives[0].line, writing.problem(right)[0].replace("z = ", "")
    sense = 1 if own.maximize else -1
    if own.maximize is None or scaled(own.costs, sense) != scaled(right.costs, right.sense):
        is_direction = own.costs == right.costs
        hint = "Check whether to maximise or minimise." if is_direction else "The objective is wrong."
        yield Finding("objective", f"The objective is {stated}.", hint, OBJECTIVE, line=line)
    written, wanted = {primitive(half.numbers): half for half in own.halves}, list(_halves(right))
    allowed = {primitive(half.numbers) for _, half in wanted}
    missing = {i for i, half in wanted if primitive(half.numbers) not in written and any(half.numbers[:-1])}
    extra = [half for numbers, half in written.items() if numbers not in allowed and any(numbers[:-1])]
    count = len(right.constraints)
    signs = {i - count for i in missing if i >= count} | {j for half in extra if (j := half.restricted) is not None}
    for j in sorted(signs):
        name, at = own.names[j], next((half.line for half in own.halves if half.restricted == j), None)
        text = f"The sign restriction on {name} should be: {writing.between(name, *right.bounds[j])}."
        yield Finding("sign", text, f"Check the sign restriction on {name}.", SIGNS / len(own.names), line=at)
    rows = list({half.line: half for half in extra if half.restricted is None}.values())
    wrong = [right.constraints[i] for i in sorted(missing) if i < count]
    cost = ROWS / max(count, 1) if len(wrong) < count else Fraction(1, max(count, 1))
    for row in wrong:
        near = max(
            rows,
            key=lambda half: sum(abs(a) == abs(b) for a, b in zip(half.numbers, row.coefficients, strict=False)),
            default=None,
        )
        rows, needed = [half for half in rows if half is not near], writing.constraint(row, own.names)
        text, hint = (
            (f"This should be {needed}.", "This constraint is wrong.")
            if near
            else (f"{needed} is missing.", "A constraint is missing.")
        )
        yield Finding("setup", text, hint, cost, line=near.line if near else None)
    for half in rows:
        text = "This constraint does not belong."
        yield Finding("setup", text, text, ROWS / max(count, 1), line=half.line)
