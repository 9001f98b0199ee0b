"""The record of a planted mistake, and the slips made in the arithmetic of a rightly chosen pivot."""

from dataclasses import dataclass, replace
from typing import NamedTuple

from tests.simulated.tableau import RHS, Discard, subtract


class Place(NamedTuple):
    """None stands for a coordinate that the mistake does not have."""

    step: int | None = None
    row: str | None = None
    column: str | None = None


@dataclass(frozen=True)
class Mistake:
    code: str
    step: int | None = None
    row: str | None = None
    column: str | None = None
    variant: str = ""
    also: tuple = ()  # other places that the rules of marking allow just as well

    @property
    def places(self):
        return (Place(self.step, self.row, self.column), *self.also)


def record(student, code, place, *also, variant=""):
    student.mistakes.append(Mistake(code, *place, variant, also))
    return True


def misread(rng, number):
    """Off by a whole number, which no rounding explains, or with its sign lost."""
    lost_sign = (number >= 1 or number <= -1) and rng.random() < 0.25
    return -number if lost_sign else number + rng.choice((-3, -2, -1, 1, 2, 3))


def is_pivot(move):
    return move is not None and move.row is not None and not move.at_upper


def _slip(spoil):
    """A planter that pivots rightly and lets `spoil` change the result: it returns a tableau and what to record."""

    def plant(student):
        before, move = student.tableau, student.choose()
        if not is_pivot(move):
            return False
        student.announce(move)
        student.pivot(move)
        tableau, code, row, column, variant = spoil(student, before, student.tableau, move)
        student.adopt(tableau)
        student.arrive("pivot")
        return record(student, code, Place(len(student.frames), row, column), variant=variant)

    return plant


def _pick(student, choices):
    if not choices:
        raise Discard("this pivot has no room for the slip")
    return student.rng.choice(choices)


def _computed(student, tableau):
    """The rows that a pivot works on. The foot of a cj-zj tableau is not one."""
    return list(tableau.rows if student.habits.notation == "cj-zj" else tableau.lines)


def _width(tableau, move):
    """How many cells of a row the pivot changes, besides the one that becomes zero."""
    return sum(bool(cell) for cell in tableau.rows[move.column].values()) - 1


@_slip
def row_not_updated(student, before, after, move):
    basic = _pick(student, [b for b, row in before.rows.items() if b != move.row and row[move.column]])
    copied = {column: before.rows[basic][column] for column in after.rows[basic]}
    return after.with_line(basic, copied), "row-not-updated", basic, None, ""


@_slip
def row_operation(student, before, after, move):
    names = [name for name in _computed(student, before) if name != move.row and before.lines[name][move.column]]
    # With fewer cells changed, "single cells are wrong" is as simple an account.
    name = _pick(student, names if _width(after, move) >= 3 else [])
    factor = before.lines[name][move.column]
    used = student.rng.choice([wrong for wrong in (-factor, -factor, factor + 1, factor - 1, factor * 2) if wrong])
    line = subtract(after.lines[name], used - factor, after.rows[move.column])
    # Most students write the zero that they expect, whatever the operation gives.
    if name in after.objectives or student.habits.condensed or student.rng.random() < 0.7:
        line = line | {move.column: 0 * factor}
    variant = "added for subtracted" if used == -factor else "wrong multiple"
    return after.with_line(name, line), "row-operation", name, None, variant


@_slip
def arithmetic(student, before, after, move):
    name = _pick(student, _computed(student, after) if _width(after, move) >= 2 else [])
    column = student.rng.choice([*after.nonbasic, RHS])
    right = after.lines[name][column]
    wrong = misread(student.rng, right)
    is_bounded = column == RHS and name in after.rows and student.method != "dual"
    if is_bounded and not 0 <= wrong <= after.upper.get(name, wrong):
        raise Discard("the student would notice a value out of bounds")
    after = after.with_cell(name, column, wrong)
    if name != move.column or student.rng.random() < 0.4:
        return after, "arithmetic", name, column, "carried"
    for other in _computed(student, after):
        if other != name:
            spread = after.lines[other][column] - before.lines[other][move.column] * (wrong - right)
            after = after.with_cell(other, column, spread)
    return after, "arithmetic", name, column, "carried from the pivot row into the others"


def miscopy(student):
    """A cell of the last tableau was written down wrongly, and the next tableau uses the right value."""
    frame, step, move = student.frames[-1], len(student.frames), student.choose()
    taken = any(place.step == step for mistake in student.mistakes for place in mistake.places)
    if frame.kind != "pivot" or frame.tableau != student.tableau or taken or not is_pivot(move):
        return False
    name = student.rng.choice(_computed(student, frame.tableau))
    column = student.rng.choice([*frame.tableau.nonbasic, RHS])
    shown = frame.tableau.with_cell(name, column, misread(student.rng, frame.tableau.lines[name][column]))
    if not student.allows(shown, move):
        return False
    student.frames[-1] = replace(frame, tableau=shown)
    student.advance(move)
    return record(student, "arithmetic", Place(step, name, column), variant="not carried")


def basis_label(student):
    """The leaving variable keeps its place in the list of basic variables, for one tableau."""
    move = student.choose()
    if not is_pivot(move):
        return False
    student.announce(move)
    student.pivot(move)
    student.arrive("pivot")
    student.frames[-1] = replace(student.frames[-1], labels={move.column: move.row})
    step = len(student.frames)
    return record(student, "basis-label", Place(step, move.column), Place(step, move.row))
