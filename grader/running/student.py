"""Mark what one student handed in."""

from fractions import Fraction

from grader.classroom.hand_ins import HandIn
from grader.classroom.submissions import read_submission
from grader.course.assignment import Assignment
from grader.marking import lost_headings
from grader.marking.exercise import mark_exercise
from grader.results import ExerciseResult, Finding, PartResult, StudentResult


def mark_hand_in(hand_in: HandIn, assignment: Assignment, encoding: str | None = None) -> StudentResult:
    """The automatic marks, before any given by hand or taken off for lateness. Never raises."""
    try:
        submission = read_submission(hand_in, assignment.outlines, encoding, title=assignment.title)
        exercises: list[ExerciseResult] = []
        for exercise in assignment.exercises:
            answers = submission.answers.get(exercise.id, {})
            result = mark_exercise(exercise, answers, assignment.policy, submission.unread)
            exercises.append(lost_headings.after(exercises[-1], result) if exercises and not answers else result)
    except Exception as error:
        return failed(hand_in, assignment, f"{type(error).__name__}: {error}")
    unread, remarks = submission.unread, submission.remarks
    return StudentResult(hand_in.id, tuple(exercises), hand_in.name, unread, remarks, late=hand_in.late)


def failed(hand_in: HandIn, assignment: Assignment, cause: str) -> StudentResult:
    """Every part an `error`, for a student on whose work the grader gave up."""
    text = f"The grader failed on this submission ({cause}). A person will mark it."
    findings = (Finding("error", text, "The grader failed on this submission. A person will mark it."),)
    exercises = tuple(
        ExerciseResult(e.id, tuple(PartResult(p.id, "error", Fraction(0), p.points, findings) for p in e.parts))
        for e in assignment.exercises
    )
    return StudentResult(hand_in.id, exercises, hand_in.name, late=hand_in.late)


def absent(hand_in: HandIn, assignment: Assignment) -> StudentResult:
    """For a student on the roster who handed in nothing."""
    exercises = tuple(mark_exercise(exercise, {}, assignment.policy) for exercise in assignment.exercises)
    return StudentResult(hand_in.id, exercises, hand_in.name, submitted=False)
