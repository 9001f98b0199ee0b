"""Everything that a revised working may rightly show at a basis. The numbers tell which of them a vector is."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import NamedTuple

from grader.lp.rational import ONE, ZERO, Q, Vector, plus, scaled, unit
from grader.lp.revised import Revised
from grader.notation.numbers import Number

LABELS = {
    "inverse": re.compile(r"B\S* ?[-⁻]\S?1\)?$|[iI]nv"),
    "multipliers": re.compile(r"^(?:[yuwp]|pi|lambda)\b|c_?B.*B\S*1$|[mM]ultipli|[pP]rice"),
    "reduced costs": re.compile(r"[rR]educ|^\(?r[\W_]|^r$|c_?[Nj]'|c_?[Nj] ?- ?\w|- ?c_?[Nj]"),
    "values": re.compile(r"^x_?B|-1 ?\*? ?b$|^b'|[vV]alues"),
    "column": re.compile(r"-1 ?\*? ?[aAP]|^(?:[du]|alpha)\b|[cC]olumn"),
}
"""Evidence of what a wrong vector was meant to be."""


class Quantity(NamedTuple):
    kind: str  # a key of `LABELS`, or else data, point or ratios
    entries: Vector
    at: Revised
    sign: int = 1
    index: int = 0  # type: ignore[assignment]  # which row of the inverse, or which column
    across: bool = True  # a row of the inverse, and not a column
    ordered: bool = True  # False where it may list the nonbasic variables in any order

    def misses(self, written: Sequence[Number]) -> list[tuple[Number, int]] | None:
        """Each wrong number, with the place of the entry that it stands for. None if the lengths differ."""
        if len(written) > len(self.entries) or (len(written) < len(self.entries) and self.kind != "ratios"):
            return None
        if self.ordered:
            return [(number, k) for k, number in enumerate(written) if not number.stands_for(self.entries[k])]
        spare, wrong = list(range(len(self.entries))), []
        for number in written:
            if (k := next((k for k in spare if number.stands_for(self.entries[k])), None)) is None:
                wrong.append(number)
            else:
                spare.remove(k)
        return list(zip(wrong, spare, strict=False))

    def carried(self, place: int, value: Q) -> Iterator[Revised]:
        """What follows if this entry is taken to be that value."""
        at, value = self.at, self.sign * value
        if self.kind == "inverse":
            i, j = (self.index, place) if self.across else (place, self.index)
            inverse = (*at.inverse[:i], _with(at.inverse[i], j, value), *at.inverse[i + 1 :])
            yield from (
                replace(at, inverse=inverse, written=kept) for kept in ({}, dict[object, Vector]({-1: at.values}))
            )
        elif self.kind == "reduced costs":
            column = place if self.ordered else at.nonbasic[place]
            yield replace(at, written=at.written | {"reduced-costs": _with(at.reduced_costs, column, value)})
        else:
            name = "multipliers" if self.kind == "multipliers" else self.index
            yield replace(at, written=at.written | {name: _with(scaled(self.entries, self.sign), place, value)})


def _with(vector: Vector, place: int, value: Q) -> Vector:
    return (*vector[:place], value, *vector[place + 1 :])


def quantities_at(at: Revised) -> Iterator[Quantity]:
    columns = list(zip(*at.inverse, strict=True))
    yield from (Quantity("inverse", row, at, index=i) for i, row in enumerate(at.inverse))
    yield from (Quantity("inverse", column, at, index=j, across=False) for j, column in enumerate(columns))
    yield Quantity("values", at.values, at, index=-1)
    yield from (Quantity("point", point, at) for point in (at.tableau.values(), at.tableau.point()))
    # A minimum may be found as a maximum, and a reduced cost written either way round.
    for sign in (1, -1):
        reduced, priced = scaled(at.reduced_costs, sign), scaled(plus(at.costs, -1, at.reduced_costs), sign)
        yield Quantity("multipliers", scaled(at.multipliers, sign), at, sign)
        yield Quantity("reduced costs", reduced, at, sign)
        yield Quantity("reduced costs", tuple(reduced[j] for j in at.nonbasic), at, sign, ordered=False)
        if (count := len(at.first.form.directions)) > 1 and set(range(count)) != set(at.nonbasic):
            yield Quantity("data", reduced[:count], at)  # those of the problem's own variables
        for i in range(len(at.basis)):  # the pivot row, which updates them
            yield Quantity("data", tuple(sign * at.column(j)[i] for j in at.nonbasic), at, ordered=False)
        yield from (Quantity("column", scaled(at.column(j), sign), at, sign, j) for j in at.nonbasic)
        for row in (scaled(at.costs, sign), priced):
            yield from (Quantity("data", each, at) for each in (row, row[: len(at.first.form.directions)]))
            yield Quantity("data", tuple(row[j] for j in at.basis), at)
            yield Quantity("data", tuple(row[j] for j in at.nonbasic), at, ordered=False)
        # A revised tableau has a row for the objective over or under these.
        bordered = [*zip(at.multipliers, columns, strict=True), (at.value, at.values)]
        for top, column in (*bordered, *((at.reduced_costs[j], at.column(j)) for j in at.nonbasic)):
            yield from (Quantity("point", each, at) for each in ((sign * top, *column), (*column, sign * top)))
    yield from (Quantity("data", each, at) for each in _data(at))
    for j in at.nonbasic:
        yield Quantity(
            "ratios", tuple(b / a for a, b in zip(at.column(j), at.values, strict=True) if a), at, ordered=False
        )


def _data(at: Revised) -> Iterator[Vector]:
    """The problem's numbers, and what a pivot is made of."""
    size, width = len(at.basis), len(at.costs)
    yield from map(at.data, range(-1, width))
    yield from (unit(count, i) for count in (size, size + 1) for i in range(count))
    yield from ((ZERO,) * len(at.nonbasic), *(row[:-1] for row in at.first.rows))
    for j in at.nonbasic:
        column = at.column(j)
        falls = dict(zip(at.basis, column, strict=True))
        yield tuple(ONE if k == j else -falls.get(k, ZERO) for k in range(width))
        yield from (_with(scaled(column, -1 / a), i, 1 / a) for i, a in enumerate(column) if a)


def values_named(label: str, column: int | None, at: Revised) -> list[Q] | None:
    """What a single number may be under this label. None if the label does not tell."""
    if column is not None:
        return [at.tableau.values()[column]]
    if re.fullmatch(r"[zZ]\*?", label):
        return [at.value, -at.value]
    if (found := re.match(r"[zcr]_?(?:x_?)?(\d+)", label)) and (j := int(found[1]) - 1) in range(len(at.costs)):
        cost, reduced = at.costs[j], at.reduced_costs[j]
        alone = re.fullmatch(r"[zc]_?\d+", label.partition("=")[0].strip())
        return [reduced, -reduced, *([cost, cost - reduced, at.value] if alone else [])]
    return None
