"""Mark what one student handed in."""

from collections.abc import Sequence
from dataclasses import replace
from fractions import Fraction

from grader.answers import Submission
from grader.classroom.by_hand import files_digest, mended_texts
from grader.classroom.hand_ins import HandIn
from grader.classroom.manual_marks import Entry
from grader.classroom.submissions import read_submission
from grader.course.assignment import Assignment
from grader.marking.exercise import mark_exercise
from grader.marking.lost_headings import with_lost_exercise
from grader.results import ExerciseResult, Finding, PartResult, StudentResult


def mark_hand_in(
    hand_in: HandIn, assignment: Assignment, encoding: str | None = None, entries: Sequence[Entry] = ()
) -> StudentResult:
    """The automatic marks, before any given by hand or taken off for lateness. Never raises."""
    try:
        submission = read_submission(hand_in, assignment.outlines, encoding, title=assignment.title)
        exercises: list[ExerciseResult] = []
        for exercise in assignment.exercises:
            answers = submission.answers.get(exercise.id, {})
            result = mark_exercise(exercise, answers, assignment.policy, submission.unread)
            exercises.append(with_lost_exercise(exercises[-1], result) if exercises and not answers else result)
        marked = _with_mends(exercises, hand_in, assignment, submission, entries)
    except Exception as error:
        return failed(hand_in, assignment, f"{type(error).__name__}: {error}")
    unread, remarks = submission.unread, submission.remarks
    return StudentResult(hand_in.id, marked, hand_in.name, unread, remarks, late=hand_in.late)


def failed(hand_in: HandIn, assignment: Assignment, cause: str) -> StudentResult:
    """Every part an `error`, for a student on whose work the grader gave up."""
    text = f"The grader failed on this submission ({cause}). A person will mark it."
    findings = (Finding("error", text, "The grader failed on this submission. A person will mark it."),)
    exercises = tuple(
        ExerciseResult(e.id, tuple(PartResult(p.id, "error", Fraction(0), p.points, findings) for p in e.parts))
        for e in assignment.exercises
    )
    return StudentResult(hand_in.id, exercises, hand_in.name, late=hand_in.late)


def absent(hand_in: HandIn, assignment: Assignment, entries: Sequence[Entry] = ()) -> StudentResult:
    """For a student on the roster who handed in nothing."""
    exercises = [mark_exercise(exercise, {}, assignment.policy) for exercise in assignment.exercises]
    marked = _with_mends(exercises, hand_in, assignment, Submission(), entries)
    return StudentResult(hand_in.id, marked, hand_in.name, submitted=False)


def _with_mends(
    results: Sequence[ExerciseResult],
    hand_in: HandIn,
    assignment: Assignment,
    submission: Submission,
    entries: Sequence[Entry],
) -> tuple[ExerciseResult, ...]:
    """An exercise in which a person has mended a reading is marked again whole, so that later parts follow through."""
    if not any(entry.text for entry in entries):
        return tuple(results)
    files, marked = files_digest(hand_in), []
    for exercise, result in zip(assignment.exercises, results, strict=True):
        if texts := mended_texts(entries, result, files):
            answers = submission.answers.get(exercise.id, {})
            again = mark_exercise(exercise, answers, assignment.policy, submission.unread, texts)
            # A part that may lie within a mended answer goes on waiting, though the new text no longer holds it.
            parts = (new if new.answer else old for old, new in zip(result.parts, again.parts, strict=True))
            result = replace(again, parts=tuple(_as_mended(p) if p.id in texts else p for p in parts))
        marked.append(result)
    return tuple(marked)


def _as_mended(part: PartResult) -> PartResult:
    """Its lines are not those of any file of the student's."""
    findings = tuple(replace(finding, file=None, line=None) for finding in part.findings)
    return replace(part, findings=findings, file=None, line=None, mended=True)
