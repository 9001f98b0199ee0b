"""Write variants.yaml, and what is handed out."""

from collections.abc import Collection, Iterator
from dataclasses import replace
from pathlib import Path
from typing import NamedTuple

from grader.classroom.hand_ins import HandIn, told_apart
from grader.classroom.roster import read_roster
from grader.commands.arguments import PathLike, formats, path_or_none
from grader.commands.handouts import sheets
from grader.commands.keys import with_name_in_title
from grader.commands.variants.dealing import dealt, enrolled
from grader.course.assignment import Assignment, load_assignment
from grader.course.bank import VARIANTS
from grader.course.exercises import Exercise
from grader.course.faults import Faults, read_bytes
from grader.errors import Fault, GraderError
from grader.marking.drawing import tried
from grader.marking.key import exercise_key
from grader.reports.blocks import picture_files
from grader.reports.formats import FORMATS
from grader.reports.key import render_key
from grader.reports.sheets import ANSWER_FORMATS
from grader.running.outputs import Outputs, write_file


class Drawn(NamedTuple):
    path: Path  # of variants.yaml
    students: tuple[str, ...]
    new: tuple[str, ...]  # those of them who were given numbers just now
    notices: tuple[Fault, ...]


def draw_variants(
    assignment: PathLike,
    roster: PathLike,
    *,
    out: PathLike = "variants",
    problems: str | Collection[str] = ("html",),
    answers: str | Collection[str] = ("md",),
    keys: str | Collection[str] = ("html",),
    seed: str | None = None,
    exercises: PathLike | None = None,
    encoding: str | None = None,
) -> Drawn:
    """Draw numbers for each student who has none, and write everyone's sheets and key, as `grade variants` does."""
    kinds = (
        formats("problems", problems, FORMATS),
        formats("answers", answers, ANSWER_FORMATS),
        formats("keys", keys, FORMATS),
    )
    chosen = load_assignment(Path(assignment), exercises=path_or_none(exercises), encoding=encoding)
    varied, path = [exercise for exercise in chosen.exercises if exercise.varying], Path(assignment).with_name(VARIANTS)
    if not varied:
        raise GraderError(f'{assignment}: none of its exercises has "vary", so there is nothing to draw')
    with Outputs(Path(out)) as outputs:
        stored, faults = chosen.variants, Faults()
        _require_a_record(outputs, {key for exercise in varied for key in stored.of_exercise(exercise.id)}, path)
        variants, students = enrolled(stored, read_roster(str(roster), read_bytes(Path(roster)), encoding), str(roster))
        for exercise in varied:
            with faults.gathering():
                variants = dealt(variants, exercise, students, seed)
        faults.finish()
        # A student who has left keeps their sheet and key, as they keep their numbers.
        holders = [key for key, own in variants.students.items() if all(exercise.id in own for exercise in varied)]
        for each in told_apart(map(HandIn, holders)):
            own = replace(chosen, variants=variants).set_for(each.id)
            if all(exercise.numbers for exercise in own.exercises if exercise.varying):
                for name, data in _sheets_and_key(with_name_in_title(own, each.id), each.file_stem, *kinds):
                    outputs.add(name, data)
        write_file(path, variants.written())  # first, so that no sheet is out whose numbers are not kept
        outputs.commit()
    new = (key for key in students if variants.students[key] != stored.students.get(key))
    kept = (fault for exercise in varied for fault in _no_longer_drawable(chosen, exercise))
    return Drawn(path, tuple(students), tuple(new), (*variants.notices, *kept))


def _require_a_record(outputs: Outputs, recorded: Collection[str], path: Path) -> None:
    """Sheets may be in students' hands, and be all that is left of their numbers."""
    files = (file.relative_to(outputs.folder) for file in outputs.folder.glob("handouts/*/*"))
    stems = {file.parent.name for file in files if not outputs.is_foreign(file.as_posix())}
    if lost := sorted(stems - {each.file_stem for each in told_apart(map(HandIn, recorded))}):
        whose = lost[0] + (f" and {len(lost) - 1:,} more" if lost[1:] else "")
        raise GraderError(
            f"{outputs.folder / 'handouts'} has sheets for {whose}, who have no numbers for this assignment in {path}. "
            "If the sheets are for it and were handed out, restore that file. If not, delete them or use another -o"
        )


def _sheets_and_key(
    own: Assignment, stem: str, problems: Collection[str], answers: Collection[str], formats: Collection[str]
) -> Iterator[tuple[str, bytes]]:
    """The keys have a folder apart, so that a student's own can be sent as it is."""
    if not (problems or answers or formats):
        return
    keys = [exercise_key(exercise, own.policy, brief=not formats) for exercise in own.exercises]
    written = {f"{stem}.{kind}": render_key(own.title, keys, kind) for kind in formats}
    written |= picture_files(keys, written.get(f"{stem}.tex", b""))
    yield from ((f"handouts/{stem}/{name}", data) for name, data in sheets(own, keys, problems, answers).items())
    yield from ((f"keys/{name}", data) for name, data in written.items())


def _no_longer_drawable(chosen: Assignment, exercise: Exercise) -> Iterator[Fault]:
    """Numbers that were kept through an edit, or typed in, and would not be drawn now."""
    for key, numbers in chosen.variants.of_exercise(exercise.id).items():
        if isinstance(outcome := next(tried(exercise, numbers)), Fault):
            yield replace(outcome, cause=f"{key} keeps numbers that would not be drawn now: they fail {outcome.cause}")
