"""Follow a student: from the pivots and slips that a person sees on the page, to the working as it would be typed.

Nothing here judges. The text is marked as any typed working is.
"""

from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple, get_args

from pydantic import BaseModel, Field

from grader.commands.review.cells import Cells, Place
from grader.course.exercises import Part
from grader.errors import GraderError
from grader.lp import rules
from grader.lp.canonical import Method, starting_tableau
from grader.lp.paths import Step
from grader.lp.rules import Move
from grader.notation.layouts import NAMINGS, Notation, Role, View, as_text, laid_out
from grader.questions.steps import Steps
from grader.reading.shown import MOST_TABLEAUS
from grader.results import Grid
from grader.working.marking import TITLES
from grader.working.revised.worked import worked_bases
from grader.working.worked import usual_method

NOTATIONS: tuple[Notation, ...] = get_args(Notation)


class Stage(BaseModel):
    """What the student did at one tableau. A place counts rows from the top, headings and all."""

    typed: list[tuple[int, int, str]] = []
    pivot: Place | None = None
    ends_phase: bool = False
    unpriced: bool = False  # basic variables are left in the objective row
    left_out: bool = False  # it is not on the page


class Path(BaseModel):
    notation: Notation
    method: Method
    stages: list[Stage] = Field([], max_length=MOST_TABLEAUS)
    conclusion: str = ""


class Shown(NamedTuple):
    """One tableau of the path, and which of a stage's choices apply to it."""

    grid: Grid
    in_phase_one: bool
    needs_pricing: bool


def set_ups(part: Part) -> dict[Method, str]:
    """The ways to start that differ on this problem, with the key's first. None if the part is not a working."""
    if not isinstance(question := part.question, Steps):
        return {}
    problem, usual = question.problem(part.setting), usual_method(question.method, part.setting.notation)
    found: dict[object, Method] = {}
    for method in (usual, *(each for each in get_args(Method) if each != "any")):
        first = starting_tableau(problem, method)
        if method not in ("primal", "revised") or (first.feasible and not first.form.artificial):
            is_plain = first.feasible and not first.form.artificial and not first.form.upper
            name: Method = "primal" if is_plain and method != "revised" else method
            found.setdefault((first.rows, first.form.big_m, method == "revised"), name)
    return {method: TITLES[method] for method in found.values()}


def followed(part: Part, path: Path) -> tuple[list[Shown], str]:
    """Every tableau up to the first from which the student does not go on, and the text of them all."""
    if not isinstance(part.question, Steps) or path.method not in set_ups(part):
        raise GraderError(f"This part cannot be followed by {TITLES[path.method]}.")
    problem, notation = part.question.problem(part.setting), path.notation
    first = starting_tableau(problem, path.method, NAMINGS[notation])
    roles: list[Role] = ["objective"]
    if first.penalty is not None and not first.form.big_m:
        roles = ["objective", "penalty"] if notation == "minus-z" else ["penalty"]
    view, is_fresh = View(first, first._replace(basis=(), rows=()), problem.sense, roles), True
    shown, steps = list[Shown](), list[Step]()
    for number, stage in enumerate((*path.stages, Stage()), 1):
        cells = Cells(view, notation, f"{'Dictionary' if notation == 'dictionary' else 'Tableau'} {number}")
        view, here = _as_written(cells, stage, is_fresh)
        move = stage.pivot and _move(view, cells, stage.pivot)
        shown.append(here)
        steps.append(Step(view.tableau, move))
        if move:
            view, is_fresh = replace(view, tableau=rules.apply(view.tableau, move)), False
        elif stage.ends_phase and here.in_phase_one:
            view, is_fresh = replace(view, roles=["objective"]), "objective" not in view.roles
        else:
            break
    if path.method != "revised":
        return shown, _text([as_text(each.grid) for each in shown], path)
    if any(stage.typed for stage in path.stages):
        raise GraderError("The revised method has no tableaus. Choose the pivots here, then type any slip in the text.")
    return shown, _text(["\n".join(each.lines) for each in worked_bases(problem, steps)], path)


def _as_written(cells: Cells, stage: Stage, is_fresh: bool) -> tuple[View, Shown]:
    """The objective row is worked out from the other rows where it first appears, and every time in cj-zj."""
    view, notation, needs_pricing = cells.taken_in(cells.view, stage.typed), cells.notation, False
    if is_fresh or notation == "cj-zj":
        costs = view.costs.with_flips(view.tableau.flipped)
        unpriced = view.tableau._replace(objective=costs.objective, penalty=costs.penalty)
        ways = [replace(view, tableau=each) for each in (unpriced.priced_out(), unpriced)]
        can_show = notation not in ("cj-zj", "dictionary")
        needs_pricing = can_show and laid_out(ways[0], notation, "") != laid_out(ways[1], notation, "")
        view = ways[stage.unpriced and needs_pricing]
        view = view if notation == "cj-zj" else cells.taken_in(view, stage.typed)
    return view, Shown(cells.grid(view, stage.typed), "penalty" in view.roles, needs_pricing)


def _move(view: View, cells: Cells, place: Place) -> Move:
    """Any entry that can be divided by will do, since the student's choice may be wrong."""
    tableau, upper = view.tableau, view.tableau.form.upper
    row, column = cells.position(place)
    if column is not None and row is None and column in upper:
        return Move(column, None)
    if column is None or row is None or column == tableau.basis[row] or not tableau.rows[row][column]:
        raise GraderError(f"{cells.caption}: a pivot is an entry other than 0, in a constraint and a nonbasic column.")
    return Move(column, row, to_upper=tableau.rows[row][column] < 0 and tableau.basis[row] in upper)


def _text(blocks: Sequence[str], path: Path) -> str:
    left_out = {at for at, stage in enumerate(path.stages) if stage.left_out}
    return "\n\n".join((*(block for at, block in enumerate(blocks) if at not in left_out), path.conclusion)).strip()
