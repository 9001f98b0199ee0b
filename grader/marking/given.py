"""What students are shown of an exercise's problems. Nothing shown repeats a model that a part asks for."""

from grader.course.exercises import Exercise, Part
from grader.keys import Block, Formulas, Prose
from grader.notation import writing
from grader.notation.changes import changes
from grader.parts.context import Setting


def given_at_the_top(exercise: Exercise) -> tuple[Block, ...]:
    if _is_asked_for(exercise, exercise.setting):
        return _variables(exercise.setting)
    return () if _is_held_back(exercise) else _whole(exercise.setting)


def given_for(exercise: Exercise, part: Part) -> tuple[Block, ...]:
    """The part's problem, unless the reader has it already."""
    setting, index = part.setting, exercise.parts.index(part)
    if index and setting is exercise.parts[index - 1].setting:
        return (Prose(f"With the change of part {exercise.parts[index - 1].id}."),) if setting.changed else ()
    if setting is not exercise.setting and setting.given:
        return (*setting.given, *(_variables(setting) if part.ask == "model" else ()))
    if setting is exercise.setting and not _is_held_back(exercise):
        return ()
    if _is_asked_for(exercise, setting):
        return _variables(setting)
    return _as_changes(exercise, setting) or _whole(setting)


def _models(exercise: Exercise) -> list[Part]:
    return [part for part in exercise.parts if part.ask == "model"]


def _is_asked_for(exercise: Exercise, setting: Setting) -> bool:
    return any(model.setting is setting for model in _models(exercise))


def _is_held_back(exercise: Exercise) -> bool:
    """Whether the exercise's own problem is too like a model to be shown.

    If a part works on it before any asks for a model, that model is an extension of it, and it has to be shown.
    """
    setting = exercise.setting
    if _is_asked_for(exercise, setting) or not _as_changes(exercise, setting):
        return False
    first = next(part for part in exercise.parts if part.setting is setting or part.ask == "model")
    return first.ask == "model" or any(_changes(model.setting, setting) == [] for model in _models(exercise))


def _variables(setting: Setting) -> tuple[Block, ...]:
    return (Prose(f"Use the variables {writing.listed(setting.problem.variables)}."),)


def _whole(setting: Setting) -> tuple[Block, ...]:
    if setting.symbolic is None:
        return setting.given
    note = (Prose(_values(setting, list(setting.parameters))),) if setting.parameters else ()
    return Formulas("", tuple(writing.program(setting.symbolic, named=True))), *note


def _as_changes(exercise: Exercise, setting: Setting) -> tuple[Block, ...]:
    """The problem as changes to the nearest model. Nothing if it is like none."""
    found = [(said, model) for model in _models(exercise) if (said := _changes(model.setting, setting)) is not None]
    if not found:
        return ()
    said, model = min(found, key=lambda each: len(each[0]))
    opening = f"Use the model of part {model.id}{', changed as follows' if said else ''}."
    return (Prose(" ".join((opening, *said))),)


def _changes(model: Setting, setting: Setting) -> list[str] | None:
    said = changes(model.symbolic, setting.symbolic) if model.symbolic and setting.symbolic else None
    names = [name for name, value in setting.parameters.items() if model.parameters.get(name) != value]
    return [*said, _values(setting, names)] if names and said is not None else said


def _values(setting: Setting, names: list[str]) -> str:
    values = writing.assignments(names, (setting.parameters[name] for name in names))
    return f"Where a parameter is not being varied, {values}."
