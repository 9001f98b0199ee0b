"""The problem sheet and the blank answer sheets."""

from collections.abc import Collection, Sequence
from pathlib import Path

from grader.commands.arguments import PathLike, formats
from grader.commands.keys import load_chosen
from grader.course.assignment import Assignment
from grader.keys import ExerciseKey
from grader.marking.key import exercise_key
from grader.reports.blocks import picture_files
from grader.reports.formats import FORMATS
from grader.reports.sheets import ANSWER_FORMATS, USUAL_ANSWER_FORMATS, answer_sheet, problem_sheet
from grader.running.outputs import write_file


def write_handouts(
    ids: str | Sequence[str] = (),
    *,
    out: PathLike = "handouts",
    problems: str | Collection[str] = ("html",),
    answers: str | Collection[str] = USUAL_ANSWER_FORMATS,
    exercises: PathLike | None = None,
    assignment: PathLike | None = None,
    encoding: str | None = None,
) -> list[Path]:
    """Write the sheets in the formats named to the folder `out`, as `grade template` does. Returns their paths."""
    problems, answers = formats("problems", problems, FORMATS), formats("answers", answers, ANSWER_FORMATS)
    chosen = load_chosen(ids, exercises, assignment, encoding)
    keys = [exercise_key(exercise, chosen.policy, brief=True) for exercise in chosen.exercises]
    files = sheets(chosen, keys, problems, answers)
    for name, data in files.items():
        write_file(Path(out, name), data)
    return [Path(out, name) for name in files]


def sheets(
    chosen: Assignment, keys: Sequence[ExerciseKey], problems: Collection[str], answers: Collection[str]
) -> dict[str, bytes]:
    """By the names of their files."""
    due = chosen.late.due if chosen.late else None
    files = {f"problems.{kind}": problem_sheet(chosen.title, keys, kind, due) for kind in problems}
    files |= picture_files(keys, files.get("problems.tex", b""))
    return files | {f"answers.{kind}": answer_sheet(chosen.title, keys, kind) for kind in answers}
