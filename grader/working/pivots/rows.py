"""Compare one written row with what it might have been."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from operator import attrgetter
from typing import Literal, NamedTuple

from grader.lp.rational import ONE, ZERO, Q, Vector, scaled
from grader.reading.shown import Cell
from grader.working.pivots.precision import Precision

State = Literal["done", "stale", "unpriced"]
_M = attrgetter("m")


class Written(NamedTuple):
    """A row's numbers with the internal tableau's signs. Under big M, its multiples of M follow its plain parts."""

    values: Sequence[Q | None]
    cells: Sequence[Cell | None]

    @property
    def width(self) -> int:
        return len(self.cells)

    def misses(self, options: Sequence[Vector], precision: Precision) -> list[int]:
        """The columns whose cells agree with none of the options."""
        values, cells = self
        width = len(cells)
        if values == options[0] and (len(values) > width or not any(map(_M, filter(None, cells)))):
            return []
        wrong = [j for j, cell in enumerate(cells) if cell is not None]
        for option in options:
            if len(values) > width:
                wrong = [j for j in wrong if values[j] != option[j] or values[j + width] != option[j + width]]
            else:
                wrong = [j for j in wrong if values[j] != option[j] or cells[j].m]  # type: ignore[union-attr]
            if precision.places:
                wrong = [j for j in wrong if not self._rounds(j, option, precision)]
            if not wrong:
                break
        return wrong

    def _rounds(self, j: int, option: Vector, precision: Precision) -> bool:
        values, cell, m = self.values, self.cells[j], j + len(self.cells)
        if cell is None or not precision.agrees(cell, values[j] or ZERO, option[j]):
            return False
        return precision.agrees(cell, values[m] or ZERO, option[m]) if m < len(values) else not cell.m

    def filled(self, expected: Vector) -> Vector:
        if self.values == expected:
            return expected
        return tuple([meant if value is None else value for value, meant in zip(self.values, expected, strict=True)])


@dataclass(slots=True)
class Comparison:
    """The closest account of a row. `expected` is what it should read, at the student's own scale."""

    written: Written
    expected: Vector
    wrong: Sequence[int] = ()
    state: State = "done"
    scale: Q = ONE
    options: Sequence[Vector] = ()
    source: int = 0  # which of the options is the closest

    def mended(self, precision: Precision) -> Vector:
        """The row as written, with only its wrong cells put right, to the working's own places."""
        pairs = enumerate(zip(self.written.filled(self.expected), precision.rounded(self.expected), strict=True))
        return tuple(right if j % self.written.width in self.wrong else own for j, (own, right) in pairs)

    def coarse(self, precision: Precision) -> list[int]:
        """The columns that are right only to too few decimals."""
        values, width = self.written.values, self.written.width
        return [
            j
            for j, cell in enumerate(self.written.cells)
            if cell is not None and cell.places and j not in self.wrong and self.options
            if all(
                any(
                    not precision.agrees(cell, values[k] or ZERO, option[k])
                    or precision.too_coarse(cell, values[k] or ZERO, option[k])
                    for k in range(j, len(values), width)
                )
                for option in self.options
            )
        ]


def plainly(written: Written, expected: Vector, precision: Precision) -> bool:
    """Whether the row is right with nothing to remark on. Most are, and need no search."""
    if written.misses([expected], precision):
        return False
    allows = precision.policy.allows
    return not precision.places or all(cell is None or not cell.places or allows(cell.places) for cell in written.cells)


def compare(
    written: Written,
    families: Sequence[tuple[State, Sequence[Vector]]],
    precision: Precision,
    anchor: int | None = None,
    any_scale: bool = False,
) -> Comparison:
    """A cell is right if it follows by any of a family's options: from the student's own numbers, or the true ones.

    The row may be any multiple that its `anchor` column shows; with `any_scale`, any that most of its cells show.
    """
    if plainly(written, families[0][1][0], precision):
        return Comparison(written, families[0][1][0])
    best: tuple[int, State, list[int], Sequence[Vector], Sequence[Vector]] | None = None
    for state, options in families:
        for tried in _scalings(written, options, anchor, any_scale):
            wrong = written.misses(tried, precision)
            weight = 2 * len(wrong) + (state != "done")
            if best is None or weight < best[0]:
                best = weight, state, wrong, tried, options
            if not wrong:
                break
        if best is not None and best[0] < 2:
            break
    assert best is not None
    _, state, wrong, tried, options = best
    source = 0
    if len(tried) > 1 and len(written.misses(tried[:1], precision)) > len(wrong):
        source = min(range(len(tried)), key=lambda s: len(written.misses([tried[s]], precision)))
    scale = next((a / b for a, b in zip(tried[source], options[source], strict=True) if b), ONE)
    return Comparison(written, tried[source], wrong, state, scale, tried, source)


def _scalings(
    written: Written, options: Sequence[Vector], anchor: int | None, any_scale: bool
) -> Iterator[Sequence[Vector]]:
    yield options
    entry = None if anchor is None else written.values[anchor]
    if anchor is not None and entry and any(option[anchor] not in (0, entry) for option in options):
        yield [scaled(option, entry / option[anchor]) if option[anchor] else option for option in options]
    if any_scale or (entry and entry != 1 and any(cell and cell.places for cell in written.cells)):
        yield [scaled(option, usual_ratio(written.values, option)) for option in options]


def usual_ratio(values: Sequence[Q | None], option: Vector) -> Q:
    ratios = [a / b for a, b in zip(values, option, strict=True) if a and b and (a > 0) == (b > 0)]
    return max(ratios, key=ratios.count, default=ONE)


def within_rounding(written: Written, old: Vector, lead: Vector, column: int, is_lead: bool, places: int) -> Vector:
    """What a pivot makes of a row, with each written cell kept that the digits not shown could have led to.

    A calculator or a program carries more places than the page shows, so the last tableau's decimals are only near
    the numbers that the student worked from.
    """
    half, width, found = Q(1, 2 * 10**places), len(lead), []

    def blur(number: Q) -> Q:
        return ZERO if number.denominator == 1 else half

    for j, value in enumerate(written.values):
        entry, factor = lead[j % width] / lead[column], old[j - j % width + column]
        spread = (blur(lead[j % width]) + abs(entry) * blur(lead[column])) / abs(lead[column])
        exact = entry if is_lead else old[j] - factor * entry
        spread = spread if is_lead else blur(old[j]) + abs(entry) * blur(factor) + abs(factor) * spread
        found.append(value if value is not None and spread and abs(value - exact) <= spread + half else exact)
    return tuple(found)
