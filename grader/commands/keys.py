"""Answer keys."""

from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path
from typing import get_args

from grader.classroom.variant_holders import named
from grader.commands.arguments import PathLike, path_or_none, require_choice
from grader.course.assignment import UNTITLED, Assignment, load_assignment
from grader.errors import Fault, GraderError
from grader.intake.kinds import printable
from grader.keys import ExerciseKey
from grader.marking.key import exercise_key
from grader.notation.layouts import Notation
from grader.reports.blocks import picture_files
from grader.reports.key import KEY_FORMATS, render_key
from grader.running.outputs import write_file


def answer_key(
    ids: str | Sequence[str] = (),
    *,
    format: str = "md",
    exercises: PathLike | None = None,
    assignment: PathLike | None = None,
    notation: Notation | None = None,
    encoding: str | None = None,
    sensitivity: bool = False,
    beside: PathLike | None = None,
    student: str | None = None,
) -> bytes:
    """The key to the exercises named, or else to the assignment's, or else to all, as `grade key` writes it.

    `format` is html, pdf, md, tex, json or answers. All but PDF are UTF-8 text. `sensitivity` adds those tables
    even where no part asks about them. The pictures of a LaTeX key are written `beside` the path that it will have.
    `student` is one of variants.yaml, whose numbers are used.
    """
    require_choice("format", format, KEY_FORMATS)
    require_choice("notation", notation, get_args(Notation))
    chosen = load_chosen(ids, exercises, assignment, encoding, student)
    policy = replace(chosen.policy, notation=notation or chosen.policy.notation)
    sensitivity |= format == "json"  # which programs read, and may look for the tables in
    keys = [exercise_key(exercise, policy, format == "answers", sensitivity) for exercise in chosen.exercises]
    written = render_key(chosen.title, keys, format)
    if beside is not None and format == "tex":
        for name, data in picture_files(keys, written).items():
            write_file(Path(beside).parent / name, data)
    return written


def load_chosen(
    ids: str | Sequence[str],
    exercises: PathLike | None,
    assignment: PathLike | None,
    encoding: str | None,
    student: str | None = None,
) -> Assignment:
    ids = [ids] if isinstance(ids, str) else ids
    chosen = load_assignment(path_or_none(assignment), exercises=path_or_none(exercises), ids=ids, encoding=encoding)
    if student is not None:
        own = chosen.set_for(key := named(student, chosen.variants))
        if lacking := [exercise.id for exercise in own.exercises if exercise.varying and not exercise.numbers]:
            raise GraderError(f'"{student}" has no numbers for {", ".join(lacking)} in a variants.yaml beside -a')
        return with_name_in_title(own, key)
    if any(chosen.variants.of_exercise(exercise.id) for exercise in chosen.exercises):
        return replace(chosen, title=f"{chosen.title} (sample numbers)")  # so that it is not handed out by mistake
    return replace(chosen, title="Exercises") if chosen.title == UNTITLED and assignment is None else chosen


def with_name_in_title(own: Assignment, key: str) -> Assignment:
    """With the student's name in its title, so that no one works from another's sheet."""
    name = printable(" ".join(own.variants.roster.get(key, {}).get("name", ())))
    who = f"{name} ({key})" if name not in ("", key) else key
    return replace(own, title=f"{own.title}, for {who}") if key else own


def feedback_keys(assignment: Assignment) -> tuple[list[ExerciseKey], list[Fault]]:
    """The keys that feedback quotes, and a notice for each that cannot be made. The marks do not depend on them."""
    keys, notices = [], []
    for exercise in assignment.exercises:
        try:
            keys.append(exercise_key(exercise, assignment.policy))
        except Exception as error:
            cause = f"the grader failed on the key ({type(error).__name__}: {error}), so feedback shows no answer"
            notices.append(Fault(exercise.id, None, cause))
    return keys, notices
