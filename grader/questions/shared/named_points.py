"""From the names and tuples in an answer to points of the problem."""

import re
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import replace
from typing import NamedTuple

from grader.lp.problem import Problem
from grader.lp.rational import FREE, ZERO, Interval, Q, Vector, dot
from grader.lp.solve import solve
from grader.notation.numbers import Number
from grader.notation.spelling import key
from grader.reading.claims.points import Point

Measure = Callable[[Vector], Q]


class NamedPoint(NamedTuple):
    numbers: tuple[Number, ...]
    added: dict[str, Number]  # slacks and the like


def named_point(point: Point, others: Sequence[Point], problem: Problem) -> NamedPoint:
    """Slacks may be given apart from the point, among the `others` that follow it."""
    size, names = len(problem.variables), spellings(point.named, problem)
    following = others[others.index(point) + 1 :][:1] if point in others else []
    added = {
        name: value for other in following if not other.named.keys() & names for name, value in other.named.items()
    }
    given = dict(zip(names, point.entries, strict=False)) or point.named
    if (whole := _completed([given.get(name) for name in names], problem)) is not None:
        return NamedPoint(whole, {})
    if point.entries:
        return NamedPoint(point.entries[:size], _trailing(point, problem) | added)
    added |= {
        name: value for name, value in point.named.items() if name.rstrip("'⁺⁻") not in point.named.keys() & names
    }
    if not point.named.keys() & names and not all(map(_is_added, point.named)):
        raise point.place.sentence.in_doubt(
            f"the variables should be {', '.join(problem.variables)}, not {', '.join(point.named)}"
        )
    return NamedPoint(tuple(point.named.get(name, Number(ZERO)) for name in names), added)


def _completed(numbers: Sequence[Number | None], problem: Problem) -> tuple[Number, ...] | None:
    """The slacks of a given tableau are variables like the rest, and yet need not be listed."""
    is_a_tableau = problem.start is not None and all(row.limits.single for row in problem.constraints)
    count = len(numbers) - len(problem.constraints)
    if not is_a_tableau or None not in numbers[count:] or not any(numbers[:count]):
        return None
    known = [number or Number(ZERO) for number in numbers[:count]]
    spans = [*(number.span(number.places) for number in known), *[FREE] * len(problem.constraints)]
    for bounds in (problem.bounds, [FREE] * len(numbers)):
        found = solve(replace(problem, bounds=tuple(map(Interval.meet, bounds, spans))))
        if found.status == "optimal":
            rest = zip(numbers[count:], found.point[count:], strict=True)
            return *known, *(number or Number(value) for number, value in rest)
    return None


def spellings(used: Mapping[str, object], problem: Problem) -> list[str]:
    """The key under which to look for each variable: its own, or x, y for x1, x2."""
    own = [key(name) for name in problem.variables]
    if not any(name in used for name in own):
        for letters in (["x", "y"], ["x1", "x2", "x3", "x4"][: len(own)]):
            if len(letters) == len(own) and any(letter in used for letter in letters):
                return letters
    return own


def _is_added(name: str) -> bool:
    return bool(re.fullmatch(r"[swe]\d+", name))


def _trailing(point: Point, problem: Problem) -> dict[str, Number]:
    entries, size, slacks = point.entries, len(problem.variables), len(_slacks(problem))
    if len(entries) != size and not size < size + slacks <= len(entries) <= size + slacks + len(problem.constraints):
        raise point.place.sentence.in_doubt(
            f"a point should have {size} values ({', '.join(problem.variables)}), not {len(entries)}"
        )
    return {f"x{size + k + 1}": entry for k, entry in enumerate(entries[size:])}


def _slacks(problem: Problem) -> list[tuple[int, Measure]]:
    def measure(coefficients: Vector, end: Q, side: int) -> Measure:
        return lambda point: side * (end - dot(coefficients, point))

    count = len(problem.constraints)
    return [
        (i, measure(wall.coefficients, end, side))
        for i, wall in enumerate(problem.walls)
        for side in (-1, 1)
        if (end := wall.limits.end(side)) is not None and not wall.limits.single and (i < count or side > 0 or end)
    ]


def meanings(name: str, problem: Problem, own: Mapping[str, Measure]) -> tuple[list[Measure], bool]:
    """What an added variable may measure, and whether its name makes that certain."""
    if name in own:
        return [own[name]], True
    slacks, zero = _slacks(problem), [lambda _: ZERO]
    numbered = re.fullmatch(r"([a-z]+)(\d{1,4})", name)
    if numbered and numbered[1] in ("a", "r") and any(row.limits.lower is not None for row in problem.constraints):
        return list(zero), True
    if numbered and numbered[1] in ("s", "w", "e", "slack", "x"):
        number = int(numbered[2]) - (len(problem.variables) if numbered[1] == "x" else 0)
        found = list(_numbered(number, slacks, problem, surplus_only=numbered[1] == "e"))
        if found:
            return found, all(bound.lower is not None for bound in problem.bounds)
    return [*(measure for _, measure in slacks), *zero], False


def _numbered(
    number: int, slacks: list[tuple[int, Measure]], problem: Problem, surplus_only: bool
) -> Iterator[Measure]:
    """Slacks are numbered by their rows, or one after another, or each kind by itself."""
    yield from (measure for wall, measure in slacks if wall == number - 1)
    kind = [measure for wall, measure in slacks if (problem.walls[wall].limits.upper is None) == surplus_only]
    for measures in ([measure for _, measure in slacks], kind):
        yield from measures[number - 1 : number] if number > 0 else ()
