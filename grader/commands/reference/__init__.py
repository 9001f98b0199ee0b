"""A problem's answer as SymPy objects. No command imports this folder, since SymPy is slow to load."""

import os
from collections.abc import Iterable, Mapping

from sympy import Basic, Expr, Symbol

from grader.commands.arguments import PathLike, require_choice
from grader.commands.reference.answer import Reference
from grader.commands.reference.expressions import problem_of
from grader.commands.solving import find_exercise, usual_steps
from grader.course.exercises import Exercise
from grader.errors import GraderError
from grader.parts.context import Setting
from grader.questions.steps import Steps


def reference(
    file: PathLike | None = None,
    *,
    part: str | None = None,
    exercises: PathLike | None = None,
    encoding: str | None = None,
    maximize: Expr | int | None = None,
    minimize: Expr | int | None = None,
    subject_to: Iterable[Basic] | Mapping[str, Basic] | None = None,
    free: Iterable[Symbol] | None = None,
    bounds: Iterable[Basic] | None = None,
) -> Reference:
    """Solve a file, the id of an exercise, or a problem in SymPy expressions.

    As in an exercise, variables are nonnegative unless they are `free` or have a lower limit in `bounds`.
    """
    if file is None:
        if (part, exercises, encoding) != (None, None, None):
            raise GraderError("part, exercises and encoding go with an exercise's id or path, and none is given")
        problem, symbols = problem_of(maximize, minimize, subject_to, free, bounds)
        return Reference(Setting(problem), symbols, Steps())
    if not isinstance(file, str | os.PathLike):
        raise GraderError(f"{file} is not an exercise's id or path; give an objective as maximize= or minimize=")
    if any(given is not None for given in (maximize, minimize, subject_to, free, bounds)):
        raise GraderError("give an exercise or a problem in expressions, not both")
    exercise = find_exercise(file, exercises, encoding)
    setting = _setting(exercise, part)
    return Reference(setting, tuple(map(Symbol, setting.problem.variables)), usual_steps(exercise, setting))


def _setting(exercise: Exercise, part: str | None) -> Setting:
    parts = {each.id: each.setting for each in exercise.parts if each.setting.stated is not None}
    if exercise.setting.stated is None and not parts:
        raise GraderError(f"{exercise.id} has no problem to solve")
    require_choice("part", part, parts)
    if part is None and exercise.setting.stated is None:
        raise GraderError(f"only the parts of {exercise.id} have problems; give part= one of {', '.join(parts)}")
    return exercise.setting if part is None else parts[part]
