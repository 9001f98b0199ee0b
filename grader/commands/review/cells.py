"""From a cell on the page back to the entry of the internal tableau that it shows."""

from collections.abc import Iterable, Sequence
from dataclasses import replace
from functools import cached_property

from grader.errors import GraderError
from grader.lp.rational import ZERO, Q
from grader.notation.layouts import Notation, View, dictionary_term, laid_out
from grader.reading.cells import Spelling, number_in
from grader.reading.shown import Cell
from grader.results import Grid

Place = tuple[int, int]
Typed = Iterable[tuple[int, int, str]]

_FIRST_TAG = 10**9  # so far from 0 that no difference of two tags, as in a row of zj, is a tag


def lines_of(grid: Grid) -> list[list[str]]:
    return [list(row) for row in (grid.above, grid.headings, *grid.rows) if row]


class Cells:
    """Lays out a tableau whose entries are all different, and sees where each lands. So it serves every notation."""

    def __init__(self, view: View, notation: Notation, caption: str) -> None:
        self.view, self.notation, self.caption = view, notation, caption
        self._width = len(view.tableau.objective)

    @cached_property
    def _tags(self) -> dict[Place, Cell]:
        """An entry that is shown twice, as a cost is, belongs to its first cell."""
        count, found = len(_entries(self.view)), dict[Q, tuple[Place, Cell]]()
        tagged = _with_entries(self.view, [Q(_FIRST_TAG + at) for at in range(count)])
        for r, line in enumerate(lines_of(laid_out(tagged, self.notation, ""))):
            for c, text in enumerate(line):
                if (cell := self._number(text, c)) and abs(cell.value) >= _FIRST_TAG:
                    found.setdefault(abs(cell.value), ((r, c), cell))
        return dict(found.values())

    def position(self, place: Place) -> tuple[int | None, int | None]:
        """The constraint's row and the variable's column, each if the cell has one."""
        if place not in self._tags:
            return None, None
        row, column = divmod(_index(self._tags[place].value), self._width)
        return row if row < len(self.view.tableau.rows) else None, column if column < self._width - 1 else None

    def taken_in(self, view: View, typed: Typed) -> View:
        """With the entries that were typed over. A label, or a cell that nothing is worked from, changes none."""
        entries = _entries(view)
        for r, c, text in typed:
            if tag := self._tags.get((r, c)):
                cell = self._number(text, c)
                if cell is None or (cell.m and not tag.m):
                    raise GraderError(f'{self.caption}: "{text}" is not a number that this cell can hold.')
                for part, value in ((tag.value, cell.value), (tag.m, cell.m)):
                    if part:
                        entries[_index(part)] = value if part > 0 else -value
        return _with_entries(view, entries)

    def grid(self, view: View, typed: Typed) -> Grid:
        grid = laid_out(view, self.notation, self.caption)
        lines = lines_of(grid)
        for r, c, text in typed:
            if not (0 <= r < len(lines) and 0 <= c < len(lines[r])) or "|" in text or not text.isprintable():
                raise GraderError(f'{self.caption}: "{text}" cannot be put in that cell.')
            name, cell = self._variable(c), self._number(text, c)
            lines[r][c] = dictionary_term(cell.value, cell.m, name) if name and cell else text.strip()
        rows = iter(map(tuple, lines))
        above, headings = grid.above and next(rows), grid.headings and next(rows)
        return replace(grid, above=above, headings=headings, rows=tuple(rows))

    def _variable(self, column: int) -> str:
        """In a dictionary, the one that the terms of this column hold. They follow the name, = and the value."""
        nonbasic = [j for j in self.view.columns if j not in self.view.tableau.basis]
        is_term = self.notation == "dictionary" and 0 <= column - 3 < len(nonbasic)
        return self.view.name(nonbasic[column - 3]) if is_term else ""

    def _number(self, text: str, column: int) -> Cell | None:
        name, text = self._variable(column), text.strip()
        if name and text.endswith(name):
            text = text.removesuffix(name).strip()
            text += "1" * (text in ("", "+", "-"))
        return number_in(text, Spelling())


def _index(tag: Q) -> int:
    return int(abs(tag).numerator) - _FIRST_TAG


def _entries(view: View) -> list[Q]:
    """Row after row: the constraints, the objective and the penalty, and then those two before pricing out."""
    tableau, nothing = view.tableau, (ZERO,) * len(view.tableau.objective)
    goals = (row or nothing for each in (tableau, view.costs) for row in (each.objective, each.penalty))
    return [entry for row in (*tableau.rows, *goals) for entry in row]


def _with_entries(view: View, entries: Sequence[Q]) -> View:
    tableau, costs, width = view.tableau, view.costs, len(view.tableau.objective)
    *rows, gains, penalty, cost, cost_of_m = (tuple(entries[at : at + width]) for at in range(0, len(entries), width))
    tableau = tableau._replace(rows=tuple(rows), objective=gains, penalty=tableau.penalty and penalty)
    return replace(view, tableau=tableau, costs=costs._replace(objective=cost, penalty=costs.penalty and cost_of_m))
