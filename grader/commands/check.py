"""Check one student."""

import os
import re
from collections.abc import Collection, Iterator
from dataclasses import replace
from fractions import Fraction
from pathlib import Path
from typing import get_args

from grader.autograders.check import Check
from grader.classroom.downloads import find_student
from grader.classroom.hand_ins import HandIn
from grader.classroom.variant_holders import named, of_submitters
from grader.commands.arguments import PathLike, path_or_none, require_choice
from grader.course.assignment import Assignment, load_assignment
from grader.course.bank import VARIANTS
from grader.errors import Fault, GraderError
from grader.intake.archives.unpacking import Contents
from grader.reports.wording import why_held
from grader.results import Reveal, StudentResult
from grader.running.own_numbers import OwnNumbers
from grader.running.student import mark_hand_in


def check(
    path: PathLike,
    *,
    exercises: PathLike | None = None,
    assignment: PathLike | None = None,
    reveal: Reveal = "hints",
    min_score: Fraction | int | str | None = None,
    encoding: str | None = None,
    skip: Collection[PathLike] = (),
    student: str | None = None,
    submitters: PathLike | None = None,
) -> Check:
    """Mark one student's file, zip or folder as a class run would, before any lateness or marks given by hand.

    `min_score` is a percentage. `skip` names files in the folder that are not the student's work.
    Whose numbers to use is told by Gradescope's file of `submitters`, or else by `student`, or else by the path's name.
    """
    require_choice("reveal", reveal, get_args(Reveal))
    minimum = percentage(min_score)
    hand_in, chosen = work_and_assignment(Path(path), exercises, assignment, encoding, skip)
    variant = of_submitters(Path(submitters), chosen) if submitters else named(student or hand_in.id, chosen.variants)
    numbers = OwnNumbers(chosen)
    # The notices are left behind, since a student reads the result.
    result, _ = numbers.checked(mark_hand_in(hand_in, numbers.set_for(variant), encoding), variant)
    if not (variant or submitters) and any(why_held(part) for each in result.exercises for part in each.parts):
        cause = f'no numbers were found for "{student or hand_in.id}"; say whose work this is with --student'
        remark = Fault("", None, cause if assignment else f"{cause}, and name the assignment with -a")
        result = replace(result, remarks=(*result.remarks, remark))
    return Check(chosen.title, result.revealing(reveal), minimum, dict(_on_disk(result, Path(path))))


def percentage(given: Fraction | int | str | None) -> Fraction | None:
    """
    >>> percentage("62.5%")
    Fraction(125, 2)
    """
    if given is None:
        return None
    text = str(given).strip().removesuffix("%").strip()
    if not re.fullmatch(r"\d{1,9}(\.\d{1,20}|/[1-9]\d{0,9})?", text) or Fraction(text) > 100:
        raise GraderError(f'the minimum score cannot be "{given}"; give a percentage from 0 to 100')
    return Fraction(text)


def work_and_assignment(
    path: Path,
    exercises: PathLike | None,
    assignment: PathLike | None,
    encoding: str | None,
    skip: Collection[PathLike] = (),
) -> tuple[HandIn, Assignment]:
    """Nothing among the student's files sets the questions, unless the caller names it."""
    hand_in = find_student(path)
    if exercises is None and os.path.isdir("exercises") and Path.cwd().is_relative_to(path.resolve()):
        raise GraderError("./exercises is among the files being checked; name the course's exercises with -e")
    chosen = load_assignment(path_or_none(assignment), exercises=path_or_none(exercises), encoding=encoding)
    others = (exercises, assignment, assignment and Path(assignment).with_name(VARIANTS), *skip)
    return _without(hand_in, path, [Path(each) for each in others if each and os.path.lexists(each)]), chosen


def _without(hand_in: HandIn, folder: Path, others: list[Path]) -> HandIn:
    """The course's files and an earlier result may lie among the student's, and are not answers."""
    root = folder.resolve()
    inside = [path.relative_to(root) for path in map(Path.resolve, others) if root in path.parents]
    if not inside:
        return hand_in

    def is_work(name: str) -> bool:
        return not any(map(Path(name).is_relative_to, inside))

    files, faults = hand_in.unpacked()
    kept = Contents(tuple(f for f in files if is_work(f.name)), tuple(f for f in faults if is_work(f.file)))
    return replace(hand_in, sources=(), contents=kept)


def _on_disk(student: StudentResult, path: Path) -> Iterator[tuple[str, str]]:
    """A file inside a zip has no place of its own to be annotated."""
    parts = [part for exercise in student.exercises for part in exercise.parts]
    names = {part.file for part in parts} | {fault.file for fault in student.unread}
    names |= {finding.file for part in parts for finding in part.findings}
    folder = path if path.is_dir() else path.parent
    for name in filter(None, names):
        if os.path.isfile(folder / name):
            yield name, (folder / name).as_posix()
