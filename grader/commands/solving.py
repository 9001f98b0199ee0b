"""Solve an exercise's linear programs."""

from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any, NamedTuple, get_args

from grader.commands.arguments import PathLike, path_or_none, require_choice
from grader.commands.terminal_text import for_a_terminal
from grader.course.bank import SUFFIXES, Bank, packaged_folder
from grader.course.exercises import Exercise, load_exercise
from grader.course.faults import require_encoding
from grader.errors import GraderError
from grader.keys import Block, Formulas, Prose
from grader.lp.canonical import Method
from grader.lp.polyhedra import TooLargeError
from grader.lp.rules import Rule
from grader.marking.summary import solution_record, summary
from grader.notation import writing
from grader.notation.decimals import as_written
from grader.notation.layouts import Notation
from grader.parts.context import Context, Setting
from grader.parts.policy import Policy
from grader.questions.question import OptionError
from grader.questions.steps import Steps
from grader.results import Grid

_MOST_SHOWN = 30  # variables and constraints of a problem that is printed above its solution


def solve(
    file: PathLike,
    *,
    all_optima: bool = False,
    steps: bool = False,
    method: Method | None = None,
    rule: Rule | None = None,
    notation: Notation | None = None,
    exercises: PathLike | None = None,
    encoding: str | None = None,
) -> dict[str, Any]:
    """The object that `grade solve --json` prints for a file, or for the id of an exercise.

    Exact numbers are strings, which `fractions.Fraction` reads.
    """
    exercise, working = find_exercise(file, exercises, encoding), _working(steps, method, rule, notation)

    def record(setting: Setting) -> dict[str, Any]:
        fields = solution_record(setting.problem, all_optima)
        if working:
            fields["steps"] = [_grid(block) for block in working.blocks(exercise, setting) if isinstance(block, Grid)]
        return fields

    with as_grader_errors(file):
        own = {setting: record(setting) for setting in _problems(exercise)}
    parts = {p.id: own[p.setting] for p in exercise.parts if p.setting in own and p.setting is not exercise.setting}
    return {"id": exercise.id, **own.get(exercise.setting, {"status": None}), **({"parts": parts} if parts else {})}


def explain(
    file: PathLike,
    *,
    all_optima: bool = False,
    steps: bool = False,
    method: Method | None = None,
    rule: Rule | None = None,
    notation: Notation | None = None,
    exercises: PathLike | None = None,
    encoding: str | None = None,
) -> str:
    """The text that `grade solve` prints: each of an exercise's problems, its solution and its sensitivity report."""
    exercise, working = find_exercise(file, exercises, encoding), _working(steps, method, rule, notation)
    title = exercise.id if exercise.title == exercise.id else f"{exercise.id}: {exercise.title}"
    blocks: list[Block] = []
    for setting in _problems(exercise):
        blocks += _statement(exercise, setting)
        with as_grader_errors(file):
            blocks += working.blocks(exercise, setting) if working else ()
            blocks += summary(setting.problem, all_optima)
    return f"{title}\n{'=' * len(title)}\n\n{for_a_terminal(blocks) or 'This exercise has no problem to solve.'}"


class _Working(NamedTuple):
    """What is None is left to the exercise."""

    method: Method | None
    rule: Rule | None
    notation: Notation | None

    def blocks(self, exercise: Exercise, setting: Setting) -> tuple[Block, ...]:
        usual = usual_steps(exercise, setting)
        question = Steps(method=self.method or usual.method, rule=self.rule or usual.rule)
        question.check(setting)
        return question.working(Context(setting, Policy(notation=self.notation)))


def usual_steps(exercise: Exercise, setting: Setting) -> Steps:
    asked = (part.question for part in exercise.parts if part.setting is setting)
    return next((question for question in asked if isinstance(question, Steps)), Steps())


def _working(steps: bool, method: Method | None, rule: Rule | None, notation: Notation | None) -> _Working | None:
    require_choice("method", method, get_args(Method))
    require_choice("rule", rule, get_args(Rule))
    require_choice("notation", notation, get_args(Notation))
    return _Working(method, rule, notation) if steps or method or rule or notation else None


def find_exercise(file: PathLike, exercises: PathLike | None, encoding: str | None) -> Exercise:
    require_encoding(encoding)
    path = Path(file)
    if path.is_file() or path.suffix.lower() in (*SUFFIXES, ".lp", ".mps") or len(path.parts) > 1:
        return load_exercise(path, encoding)
    bank = Bank(path_or_none(exercises))
    if exercises is None and path.name not in bank and path.name in (packaged := Bank(packaged_folder())):
        bank = packaged
    return load_exercise(bank.file(path.name), encoding)


def _problems(exercise: Exercise) -> list[Setting]:
    settings = dict.fromkeys([exercise.setting, *(part.setting for part in exercise.parts)])
    return [setting for setting in settings if setting.stated is not None]


def _statement(exercise: Exercise, setting: Setting) -> Iterator[Block]:
    if setting is not exercise.setting:
        parts = [part.id for part in exercise.parts if part.setting is setting]
        yield Prose(f"--- Part{'s' * (len(parts) > 1)} {', '.join(parts)} ---")
    decimals = exercise.decimals
    variables, constraints = len(setting.problem.variables), len(setting.problem.constraints)
    if setting.symbolic is None or max(variables, constraints) > _MOST_SHOWN:
        yield Prose(f"Variables: {variables}. Constraints: {constraints}.")
    else:
        yield Formulas("", tuple(as_written(line, decimals) for line in writing.program(setting.symbolic, named=True)))
    if setting.parameters:
        yield Prose(
            as_written(f"With {writing.assignments(setting.parameters, setting.parameters.values())}.", decimals)
        )


def _grid(grid: Grid) -> dict[str, Any]:
    rows = [list(row) for row in grid.rows]
    return {"caption": grid.caption, "headings": list(grid.headings), "rows": rows, "notes": list(grid.notes)}


@contextmanager
def as_grader_errors(file: PathLike | None = None) -> Iterator[None]:
    """For what cannot be asked of a problem."""
    try:
        yield
    except (OptionError, TooLargeError) as error:
        raise GraderError(f"{file}: {error}" if file else str(error)) from None
