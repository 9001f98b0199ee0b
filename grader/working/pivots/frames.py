"""A student's tableau, lined up with the columns that their first tableau set out."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

from grader.lp.rational import ZERO, Q, Vector
from grader.lp.tableau import NO_VARIABLE, Form
from grader.notation.spelling import key
from grader.notation.unreadable import Guesses
from grader.reading.shown import BLANK, Cell, Row, Shown
from grader.working.mistakes import DoubtError
from grader.working.names import word


@dataclass(slots=True)
class Line:
    """A row in the form's order of columns. A cell is None where its column is not shown."""

    row: Row
    cells: Sequence[Cell | None]
    label: int | None

    @property
    def z(self) -> Q:
        """The entry under the objective's own heading."""
        return sum([cell.value for cell in self.row.z], ZERO)

    def numbers(self) -> Vector:
        return tuple([ZERO if cell is None else cell.value for cell in self.cells])


class Frame:
    def __init__(self, shown: Shown, step: int, form: Form, previous: "Frame | None", guess: Guesses) -> None:
        self.form, self.step, self.guess = form, step, guess
        self.shown: Shown = shown
        self.places: list[int | None]  # each of the form's columns among those shown
        self.flipped: frozenset[int]
        if previous is not None and previous.shown.names == shown.names:
            self.places, self.flipped = list(previous.places), previous.flipped
        else:
            self.places, self.flipped = _places(shown, form, previous)
        self._column = {key(shown.names[place]): j for j, place in enumerate(self.places) if place is not None}
        self._absent: list[Cell | None] = [
            BLANK if shown.sparse and j not in form.artificial else None for j in range(len(self.places))
        ]
        self._forget_struck_columns()
        lines = [self._line(row) for row in shown.rows]
        self.body = [line for line in lines if line.row.kind == "body"]
        self.goals = [line for line in lines if line.row.kind == "objective"]
        self.zj = next((line for line in lines if line.row.kind == "zj"), None)
        self.costs = next((line for line in lines if line.row.kind == "costs"), None)

    def _forget_struck_columns(self) -> None:
        """An artificial that has left may keep its heading, over blanks or dashes, or over zeros all the way down."""
        for j in self.form.artificial:
            if (place := self.places[j]) is None:
                continue
            cells = [row.cells[place] for row in self.shown.of_kind("body")]
            is_wiped = j == self.form.auxiliary or not any(row.cells[place].value for row in self.shown.rows)
            if not any(cell.value or ("0" in cell.text and (self.form.big_m or not is_wiped)) for cell in cells):
                left = key(self.shown.names[place]) not in (key(row.label) for row in self.shown.rows)
                self.places[j] = None if left or j == self.form.auxiliary else place

    def _line(self, row: Row) -> Line:
        cells = [self._absent[j] if place is None else row.cells[place] for j, place in enumerate(self.places)]
        for j in self.form.artificial if row.kind != "body" else ():  # its price is of no more use once it has left
            cells[j] = None if (cell := cells[j]) and cell.text == "-" else cell
        return Line(row, [*cells, row.cells[-1]], self._column.get(key(row.label)) if row.kind == "body" else None)

    @property
    def noun(self) -> str:
        return self.shown.noun

    @property
    def is_plain(self) -> bool:
        """Whether it has headings, labels and a column for every variable, which leaves no convention to mistake."""
        return self.shown.named and None not in self.shown.spots and all(line.label is not None for line in self.body)

    @property
    def title(self) -> str:
        return f"{self.noun.capitalize()} {self.step}"

    def name(self, column: int) -> str:
        """The student's own name for a column; the last is the value."""
        if column >= len(self.places):
            return self.shown.value_name
        place = self.places[column] if column != NO_VARIABLE else None
        return self.shown.names[place] if place is not None else self.form.names[column] if column >= 0 else ""

    def spot(self, column: int) -> int | None:
        place = -1 if column >= len(self.places) else self.places[column]
        return None if place is None else self.shown.spots[place]

    def sign(self, column: int) -> int:
        """What turns a tableau's entry into the number on the page."""
        return -1 if self.shown.dictionary and column < len(self.places) else 1

    @cached_property
    def scaled_rows(self) -> int:
        """How many rows are not divided through by their basic variable's entry."""
        cells = (line.cells[line.label] for line in self.body if line.label is not None)
        whole = all(cell is None or cell.value.denominator == 1 for line in self.body for cell in line.cells)
        labelled = any(line.label is not None for line in self.body)
        return sum(cell is not None and cell.value not in (0, 1) for cell in cells) if labelled else 2 * whole


def _places(shown: Shown, form: Form, previous: Frame | None) -> tuple[list[int | None], frozenset[int]]:
    places: list[int | None] = [None] * len(form.names)
    known = {key(name): (j, False) for j, name in enumerate(form.names)}
    for j in form.upper:
        for primes in (1, 2, 3):
            known.setdefault(key(form.names[j]) + "'" * primes, (j, primes % 2 == 1))
    if previous is not None:
        known |= {key(previous.name(j)): (j, j in previous.flipped) for j in form.upper}
    flipped, strangers = set(), []
    for place, name in enumerate(shown.names):
        column, flip = known.get(key(name), (None, False))
        if column is None:
            strangers.append(place)
        elif places[column] is not None:
            raise DoubtError(f"two of its columns stand for {form.names[column]}", shown.line)
        else:
            places[column] = place
            flipped |= {column} if flip else set()
    for place in strangers:
        column = _renamed(shown.names[place], places, form, shown)
        places[column] = place
        flipped.add(column)
    lost = [form.names[j] for j, place in enumerate(places) if place is None and j not in form.artificial]
    if lost and not shown.sparse and not form.artificial:
        raise DoubtError(f"it has no column for {lost[0]}", shown.line)
    return places, frozenset(flipped)


def _renamed(name: str, places: list[int | None], form: Form, shown: Shown) -> int:
    """The bounded variable whose complement has a name of its own, as y5 for u - x5."""
    digits = re.sub(r"\D", "", word(name))
    lacking = [j for j in form.upper if places[j] is None]
    alike = [j for j in lacking if re.sub(r"\D", "", form.names[j]) == digits] or lacking
    if len(alike) != 1:
        raise DoubtError(f"{name} is not a variable of the first tableau", shown.line)
    return alike[0]
