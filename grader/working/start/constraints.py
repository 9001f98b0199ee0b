"""Which constraint each row of a first tableau states, and which added variables are its slack and artificial."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import lru_cache
from itertools import product
from typing import NamedTuple

from grader.lp.problem import Problem
from grader.lp.rational import ONE, Q, Vector, dot, scaled
from grader.notation.numbers import Number
from grader.working.names import looks_artificial
from grader.working.start.variables import Substitution


class Side(NamedTuple):
    """One limit of a wall, in the student's columns: the coefficients, then the limit. `slack` is 0 for an equation."""

    wall: int
    numbers: Vector
    slack: int
    is_bound: bool

    @property
    def implied(self) -> bool:
        """Whether it holds just because the columns are nonnegative."""
        signed = [self.slack * entry for entry in self.numbers]
        return not any(self.numbers) or (
            bool(self.slack) and signed[-1] >= 0 and all(entry <= 0 for entry in signed[:-1])
        )


@dataclass
class RowReading:
    numbers: Vector
    places: int
    label: int | None
    added: list[int] = field(default_factory=list)  # the added columns that belong to this row
    side: Side | None = None
    scale: Q = ONE
    misses: int = 0
    slack: int | None = None
    artificial: int | None = None


def sides_of(problem: Problem, substitution: Substitution, split: bool, signs: bool) -> list[Side]:
    """With `split`, an equation is two inequalities. With `signs`, x >= 0 may have a row too."""
    plain = substitution.plain and not signs
    return _sides(problem, substitution.origin, tuple(substitution.directions.values()), plain, split)


@lru_cache(maxsize=1024)
def _sides(problem: Problem, origin: Vector, ways: tuple[Vector, ...], plain: bool, split: bool) -> list[Side]:
    sides = []
    for i, (_, coefficients, limits) in enumerate(problem.walls):
        is_bound = i >= len(problem.constraints)
        if is_bound and plain and limits.upper is None:
            continue
        numbers, base = tuple([dot(coefficients, way) for way in ways]), dot(coefficients, origin)
        for slack in (0,) if limits.single and not (split or is_bound) else (1, -1):
            if (end := limits.end(slack)) is not None:
                sides.append(Side(i, (*numbers, end - base), slack, is_bound))
    return sides


def give_homes(rows: Sequence[RowReading], added: Sequence[int]) -> None:
    """Each added column belongs to one row, even if a slip has put it in two, or in none."""
    homeless = []
    for j in added:
        labelled = [row for row in rows if row.label == j and row.numbers[j]]
        holding = labelled or [row for row in rows if row.numbers[j]] or [row for row in rows if row.label == j]
        if len(holding) == 1:
            holding[0].added.append(j)
        elif holding:
            homeless.append((j, holding))
    for j, holding in homeless:
        min(holding, key=lambda row: (abs(row.numbers[j]) != 1, _has_like(row, j), len(row.added))).added.append(j)


def _has_like(row: RowReading, column: int) -> bool:
    return any(row.numbers[j] * row.numbers[column] > 0 for j in row.added)


def match(rows: Sequence[RowReading], sides: Sequence[Side], columns: Sequence[int]) -> list[Side]:
    """Pair rows with sides, the closest first. Gives the sides that no row states."""
    written = [(*(row.numbers[j] for j in columns), row.numbers[-1]) for row in rows]
    free, waiting = dict(enumerate(sides)), []
    for i, row in enumerate(rows):
        if i in free and free[i].numbers == written[i] and _has_slack(row, free[i], ONE):
            row.side = free.pop(i)
        else:
            waiting.append(i)
    for i in list(waiting):  # most of the rest are exact too, only moved or scaled
        alike = [
            (s, k)
            for s, side in free.items()
            if (k := _multiple(written[i], side.numbers)) and _has_slack(rows[i], side, k)
        ]
        if len(alike) == 1:
            rows[i].side, rows[i].scale = free.pop(alike[0][0]), alike[0][1]
            waiting.remove(i)
    pairs = []
    for i in waiting:
        for s, side in free.items():
            misses, unusual, scale = _closeness(rows[i], written[i], side)
            # A row that only resembles a sign restriction is more likely a constraint, miscopied.
            needless = side.is_bound and side.implied and misses > 0
            pairs.append((needless, misses, (unusual, side.is_bound), abs(i - s), i, s, scale))
    for needless, misses, _, _, i, s, scale in sorted(pairs):
        if rows[i].side is None and s in free and not (needless and misses > 1):
            rows[i].side, rows[i].scale, rows[i].misses = free.pop(s), scale, misses
    return list(free.values())


def may_state(row: RowReading, sides: Sequence[Side], columns: Sequence[int]) -> bool:
    """A quick test that an exact row passes: it has its zeros where some side has."""
    zeros = [not row.numbers[j] for j in (*columns, -1)]
    return any(zeros == [not entry for entry in side.numbers] for side in sides)


def untangle(rows: Sequence[RowReading], names: Sequence[str]) -> None:
    """An equation and an inequality may have the same numbers. The added variables' names then tell which is which."""
    single = [row for row in rows if row.side is not None and len(row.added) == 1 and not row.misses]
    slacked = [row for row in single if names[row.added[0]][:1] in ("s", "S")]
    slacked = slacked or [row for row in single if not looks_artificial(names[row.added[0]])]
    for row, other in product(slacked, (row for row in single if all(row is not each for each in slacked))):
        if row.side and other.side and not row.side.slack and other.side.slack:
            ratio = _multiple(row.side.numbers, other.side.numbers)
            if ratio and _has_slack(row, other.side, row.scale * ratio):
                row.side, other.side = other.side, row.side
                row.scale, other.scale = row.scale * ratio, other.scale / ratio


def _multiple(written: Vector, numbers: Vector) -> Q | None:
    scale = next((a / b for a, b in zip(written, numbers, strict=True) if b), None)
    return scale if scale and scaled(numbers, scale) == written else None


def _closeness(row: RowReading, written: Vector, side: Side) -> tuple[int, bool, Q]:
    """How many numbers differ at the best scale, whether that scale is an unusual one, and the scale."""
    ratios = [a / b for a, b in zip(written, side.numbers, strict=True) if a and b]

    def misses(scale: Q) -> int:
        pairs = zip(written, side.numbers, strict=True)
        wrong = [(a, b) for a, b in pairs if a != scale * b]
        if row.places:
            wrong = [(a, b) for a, b in wrong if not Number(a, row.places).stands_for(scale * b)]
        return len(wrong) + (not _has_slack(row, side, scale))

    counts = {scale: misses(scale) for scale in dict.fromkeys((ONE, -ONE, *ratios))}
    scale = min(counts, key=counts.__getitem__)
    return counts[scale], abs(scale) != 1, scale


def _has_slack(row: RowReading, side: Side, scale: Q) -> bool:
    entries = [row.numbers[j] for j in row.added]
    if side.slack and len(entries) > 1 and min(entries) < 0 < max(entries):  # the positive one is an artificial
        return side.slack * scale < 0
    return any(entry * side.slack * scale > 0 for entry in entries) if side.slack else len(entries) < 2


def give_roles(row: RowReading, names: Sequence[str]) -> None:
    if row.side is None:
        row.slack = row.added[0] if row.added else None
        return
    sign = row.side.slack * row.scale

    def artificial_like(j: int) -> tuple[bool, ...]:
        return row.numbers[j] * sign < 0, looks_artificial(names[j]), row.label == j, row.numbers[j] > 0

    ranked = sorted(row.added, key=artificial_like)
    lone_artificial = len(ranked) == 1 and sign < 0 < row.numbers[ranked[0]] and looks_artificial(names[ranked[0]])
    if sign and ranked and not lone_artificial:
        row.slack = ranked.pop(0)
    row.artificial = ranked[-1] if ranked else None
