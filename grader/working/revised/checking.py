"""Account for every number of a revised working. What is neither right nor plainly one slip is a doubt."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import groupby

from grader.lp.problem import Problem
from grader.lp.rational import Q
from grader.lp.revised import Revised
from grader.notation import writing
from grader.notation.numbers import Number
from grader.notation.unreadable import UnreadableError, quoted
from grader.reading.matrices import Matrix
from grader.working.mistakes import Mistake
from grader.working.revised.labels import convention_of, cost_of, kind_of
from grader.working.revised.quantities import LABELS, Quantity, quantities_at, values_named
from grader.working.start.column_names import column_named

_MOST_VERSIONS = 60
_MOST_SLIPS = 3
_LISTS_COSTS = r"(?:[rR]educ|[cz]_?j ?- ?[cz]_?j)(?:(?!optim|\bso\b)[^.])*"
_Vector = tuple[str, tuple[Number, ...]]
"""With its label."""
_Miss = tuple[Quantity, tuple[Number, int]]
"""A wrong number, and the entry of a quantity that it stands for."""


class Stage:
    """One basis, in every version that the student may hold of it: the true ones first, then those with their slips."""

    def __init__(self, number: int, line: int) -> None:
        self.number, self.line = number, line
        self.versions: list[Revised] = []
        self.quantities: list[Quantity] = []
        self.shown: set[str] = set()  # the kinds of quantity that were found for it

    def add(self, at: Revised) -> None:
        if _state(at) not in map(_state, self.versions) and len(self.versions) < _MOST_VERSIONS:
            self.versions.append(at)
            self.quantities += quantities_at(at)

    def reorder(self, basis: Sequence[int]) -> None:
        for at in list(self.versions):
            order = [at.basis.index(j) for j in basis]
            inverse, values = tuple(at.inverse[i] for i in order), tuple(at.values[i] for i in order)
            self.add(replace(at, basis=tuple(basis), inverse=inverse, written={-1: values}))

    def follow(self, before: "Stage", entering: int, leaving: int) -> None:
        for at in before.versions:
            if (after := at.pivot(at.basis.index(leaving), entering)) is not None:
                self.add(after)
                self.add(replace(after, written={}))  # the values may be worked out afresh
                true = next((each for each in self.versions if each.basis == after.basis), after)
                self.add(replace(true, written=after.written))  # or the inverse


def _state(at: Revised) -> object:
    return at.first.rows, at.basis, at.inverse, at.multipliers, at.reduced_costs, at.tableau.rows


class Checker:
    def __init__(self, problem: Problem, lines: Sequence[str]) -> None:
        self.problem, self.lines, self.slips = problem, lines, list[Mistake]()
        self.signs: dict[str, int] = {}  # settled once, so that a slip cannot pass for a convention

    def check(self, matrix: Matrix, stage: Stage, others: Sequence[Stage]) -> None:
        """It belongs to this stage. It may be recalled from, or worked out ahead for, one of the others."""
        stages = [stage, *others]
        at = stage.versions[0]
        if len(matrix.entries) == 1 and (column := cost_of(matrix.label)) in range(len(at.costs)):
            return self._check_as("reduced costs", matrix, stages, column)
        if kind := kind_of(matrix, len(at.basis)):
            return self._check_as(kind, matrix, stages, None)
        if len(matrix.entries) == 1:
            return self._check_value(matrix, stages)
        while True:
            ways = [list(_vectors(each)) for each in (matrix.transposed, matrix)]
            strange = [[vector for vector in way if not _is_known(vector, matrix.label, stages)] for way in ways]
            best = min((0, 1), key=lambda way: (len(strange[way]) * len(ways[1 - way]), -len(ways[1 - way])))
            if not strange[best]:
                return self._note(ways[best], stages)
            if not any(
                self._take_slip(vector, ways[way], matrix, stage) for way in (best, 1 - best) for vector in strange[way]
            ):
                numbers = writing.point(writing.rounded(*number) for number in strange[best][0][1])
                raise UnreadableError(f"{numbers} is nothing that basis {stage.number} gives", matrix.line)

    def _check_as(self, kind: str, matrix: Matrix, stages: Sequence[Stage], column: int | None) -> None:
        """Its label is plain, so it is that or it is wrong."""
        rows = matrix.rows if kind == "inverse" else [matrix.entries]
        convention, turn = convention_of(kind, matrix.label)
        named = re.search(r"[aAP]_?x?_?(\d+)$", matrix.label) if kind == "column" else None
        readings = [
            (stage, list(misses))
            for stage in stages
            for parts in _wholes(stage, kind, int(named[1]) - 1 if named else None)
            if self.signs.get(convention) in (None, turn * parts[0].sign)
            and (misses := _misses(parts, rows, column)) is not None
        ]
        right = [(stage, misses) for stage, misses in readings if not any(wrong for _, wrong in misses)]
        if right:
            stage, ((quantity, _), *_) = right[0]
            stage.shown.add(kind)
            if len({each.sign for _, ((each, _), *_) in right}) == 1:
                self.signs[convention] = turn * quantity.sign
            return
        own = ([(q, miss) for q, wrong in misses for miss in wrong] for stage, misses in readings if stage is stages[0])
        near = [wrong[0] for wrong in own if len(wrong) == 1]
        if not near or len(self.slips) >= _MOST_SLIPS:
            raise UnreadableError(f"what is given as the {kind} is not that of basis {stages[0].number}", matrix.line)
        stages[0].shown.add(kind)
        self._charge(near, near[0], matrix, stages[0])

    @staticmethod
    def _note(vectors: Sequence[_Vector], stages: Sequence[Stage]) -> None:
        for _, numbers in vectors:
            for stage in stages:
                stage.shown |= {each.kind for each in stage.quantities if each.misses(numbers) == []}

    def _check_value(self, matrix: Matrix, stages: Sequence[Stage]) -> None:
        (number,), label = matrix.entries, matrix.label
        name = re.split(r"[ :]", label.partition("=")[0].strip())[-1]
        if name in ("i", "j", "k") and number.value in range(1, len(stages[0].versions[0].costs) + 1):
            return  # it numbers a variable
        column = column_named(name, stages[0].versions[0].first.form, self.problem) if name[:1] in "xs" else None
        column = column if re.search(r"(?:^|, |and |so |: )[^\W\d]_?\d*\*?$", label) else None
        is_a_cost = rf"{_LISTS_COSTS}\b{re.escape(name)} ?[:=] ?{re.escape(matrix.texts[0][0])}"
        if column is not None and re.search(is_a_cost, self.lines[matrix.line]):
            label, column = f"r_{column + 1}", None  # as in "reduced costs: x1: 4, x2: 3"
        for stage in stages:
            named = [values_named(label, column, at) for at in stage.versions]
            known = [value for values in named for value in values or ()]
            if None in named:
                known = [sign * value for each in stage.quantities for value in each.entries for sign in (1, -1)]
                known += [Q(stage.number), Q(stage.number - 1)]  # it may count the iterations
            elif column is None and label[:1] in "zcr" and len(label) > 2 and any(map(number.stands_for, known)):
                stage.shown.add("reduced costs")
            if any(map(number.stands_for, known)):
                return
        said = quoted(f"{label} = {matrix.texts[0][0]}")
        raise UnreadableError(f"{said} is nothing that basis {stages[0].number} gives", matrix.line)

    def _take_slip(self, vector: _Vector, beside: Sequence[_Vector], matrix: Matrix, stage: Stage) -> bool:
        """Whether it is what its label says but for one entry, which later numbers may then follow from."""
        label, numbers = vector
        inverses = (each for each in stage.quantities if each.kind == "inverse")
        is_square = len(beside) >= len(numbers) > 2 and any(q.misses(n) == [] for q in inverses for _, n in beside)
        kinds = {kind for kind, pattern in LABELS.items() if pattern.search(label or matrix.label)}
        kinds = kinds or ({"inverse"} if is_square and any(map(LABELS["inverse"].search, matrix.texts[0])) else kinds)
        near = [
            (q, misses[0]) for q in stage.quantities if q.kind in kinds and len(misses := q.misses(numbers) or []) == 1
        ]
        if not near or len(self.slips) >= _MOST_SLIPS:
            return False
        self._charge(near, min(near, key=lambda pair: _rank(pair[0], beside, vector)), matrix, stage)
        return True

    def _charge(self, near: Sequence[_Miss], likeliest: _Miss, matrix: Matrix, stage: Stage) -> None:
        for quantity, (number, place) in near:
            for at in quantity.carried(place, number.value):
                stage.add(at)
        quantity, (number, place) = likeliest
        found, right = writing.rounded(*number), str(quantity.entries[place])
        where = f"Basis {stage.number}, in the {quantity.kind}"
        text, hint = f"{where}: {found} should be {right}.", f"{where}: {found} is wrong. Work it out again."
        slip = Mistake("arithmetic", "other-rows", text, hint, stage.number, matrix.line, found=found, expected=right)
        slip.one_cell, slip.pivot = True, stage.number
        self.slips.append(slip)


def _wholes(stage: Stage, kind: str, column: int | None) -> Iterator[list[Quantity]]:
    """Each way that the thing may rightly be: one vector, or the rows of an inverse."""
    found = [each for each in stage.quantities if each.kind == kind and each.across]
    if kind == "inverse":
        return (list(rows) for _, rows in groupby(found, key=lambda each: id(each.at)))
    return ([each] for each in found if column in (None, each.index))


def _misses(
    parts: Sequence[Quantity], rows: Sequence[Sequence[Number]], column: int | None
) -> list[tuple[Quantity, list[tuple[Number, int]]]] | None:
    """With a `column`, the one number is that entry. None if the shapes differ."""
    if column is not None:
        (quantity,), ((number,),) = parts, rows
        is_right = quantity.ordered and number.stands_for(quantity.entries[column])
        return [(quantity, [] if is_right else [(number, column)])] if quantity.ordered else None
    found = [(quantity, quantity.misses(row)) for quantity, row in zip(parts, rows, strict=True)]
    return [(q, wrong) for q, wrong in found if wrong is not None] if all(w is not None for _, w in found) else None


def _rank(quantity: Quantity, beside: Sequence[_Vector], vector: _Vector) -> tuple[bool, bool]:
    """Of the quantities that are one entry off, the likeliest has the usual sign and no other vector for it."""
    return any(other is not vector and quantity.misses(other[1]) == [] for other in beside), quantity.sign < 0


def _vectors(matrix: Matrix) -> Iterator[_Vector]:
    for texts, row in zip(matrix.texts, matrix.numbers, strict=True):
        if numbers := tuple(number for number in row if number is not None):
            yield " ".join(text for text, number in zip(texts, row, strict=True) if number is None).strip(), numbers


def _is_known(vector: _Vector, label: str, stages: Sequence[Stage]) -> bool:
    """What is labelled as one thing must not pass for the ratios, which almost any numbers may be among."""
    heading, numbers = vector
    is_labelled = any(pattern.search(heading or label) for pattern in LABELS.values()) and "/" not in (heading or label)
    found = (each for stage in stages for each in stage.quantities if each.misses(numbers) == [])
    return (len(numbers) > 1 or bool(heading)) and any(each.kind != "ratios" or not is_labelled for each in found)
