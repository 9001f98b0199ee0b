"""The words that every report uses for verdicts and for kinds of mistake. None gives an answer away."""

from typing import NamedTuple

from grader.keys import ExerciseKey
from grader.results import PartResult, StudentResult, Verdict

VERDICTS: dict[Verdict, str] = {
    "correct": "Correct",
    "partial": "Partly right",
    "wrong": "Not right",
    "missing": "No answer",
    "unreadable": "Could not be read",
    "manual": "For a person to mark",
    "error": "The grader failed",
}

WHY_WAITING: dict[Verdict, str] = {
    "unreadable": "The grader could not read this part, so a person will look at it.",
    "manual": "A person will mark this part.",
    "error": "The grader failed on this part, through no fault of yours. A person will look at it.",
}

# Why a whole exercise that varies is held. The student and the staff both read these, so they name no one.
NO_NUMBERS = "It is not known which numbers were set for this work, so it could not be marked."
NOT_DRAWN = "This exercise has other numbers for each student, and they were not given to the grader."
ANOTHER_SHEET = "This work fits the numbers on another sheet, and not those that were set for it."


def why_held(part: PartResult) -> str:
    """One of those, if the part still waits for that reason."""
    held = (f.message for f in part.findings if f.message in (NO_NUMBERS, NOT_DRAWN, ANOTHER_SHEET))
    return next(held, "") if part.waiting else ""


class Lesson(NamedTuple):
    name: str
    advice: str = ""


_LESSONS = {
    "setup": Lesson("Setting up", "Before the first pivot, check each row against the problem, signs included."),
    "not-priced-out": Lesson("Pricing out", "Clear every basic variable from the objective row before you pivot."),
    "penalty-sign": Lesson("The sign of M", "An artificial variable must make the objective worse, never better."),
    "entering": Lesson("The entering variable", "Bring in only a variable whose increase improves the objective."),
    "leaving": Lesson("The leaving variable", "A dual pivot takes a row whose value is negative."),
    "entering-rule": Lesson("The rule for entering", "Where several columns improve, follow the rule that was set."),
    "leaving-rule": Lesson("The rule for leaving", "Where ratios tie, follow the rule that was set."),
    "method": Lesson("The method asked for", "Use the method that the question names, even if another would do."),
    "ratio-test": Lesson(
        "The ratio test",
        "Of the rows that limit the entering variable, take the one with the smallest ratio. A ratio of zero counts.",
    ),
    "bound": Lesson("Upper bounds", "A step also ends when the entering variable or a basic one meets its bound."),
    "row-not-updated": Lesson("Updating every row", "A pivot changes each row with a nonzero entry in its column."),
    "row-operation": Lesson("Row operations", "Subtract the multiple of the pivot row that clears the pivot column."),
    "arithmetic": Lesson("Arithmetic", "To catch a slip, put each new basic solution back into the constraints."),
    "basis-label": Lesson("Labelling the basis", "After a pivot, its row takes the name of the entering variable."),
    "skipped-steps": Lesson("Showing every step", "Write out the tableau or dictionary after each pivot."),
    "stopped-early": Lesson("Knowing when to stop", "Go on until no variable can improve the real objective."),
    "missed-unbounded": Lesson("Seeing unboundedness", "At each step, ask whether any row limits the entering column."),
    "missed-infeasible": Lesson("Seeing infeasibility", "When pivoting stops, check that every value is allowed."),
    "status": Lesson("The outcome", "Check what the last step shows: an optimum, no limit, or no feasible point."),
    "conclusion": Lesson("Reading off the answer", "Take each basic variable's value from its row of the last step."),
    "infeasible-point": Lesson("Checking feasibility", "Put your point into every constraint before you report it."),
    "not-optimal": Lesson("Checking optimality", "A point is optimal only if no feasible point does better."),
    "objective-value": Lesson("The objective value", "Put your point into the original objective and state the value."),
    "sign": Lesson("Signs", "If you negated the objective or a row, turn the sign back in your answer."),
    "rounding": Lesson("Rounding", "Keep fractions where you can, and give enough decimals where you cannot."),
    "incomplete": Lesson("Complete answers", "Check that you gave all that was asked, boundary cases included."),
    "too-wide": Lesson("Answers that take in too much", "Test your answer at its edges and just beyond them."),
    "slack-value": Lesson("Slack values", "A slack is the gap between the two sides of its constraint at your point."),
    "objective": Lesson(
        "Modelling the objective", "Check what one unit of each variable adds, and which way is better."
    ),
    "choice": Lesson("Choosing an option", "Test each option against the definition, or against a small example."),
    "fact": Lesson("Yes or no", "Go back to the definition, and look for an example that would settle it."),
    "value": Lesson("Working out a value", "Check it by trying a number and seeing how the objective changes."),
    "follow-through": Lesson("Carried from earlier work", "This follows from an earlier slip, so start with that one."),
    "other-work": Lesson("Other work", "Put each answer under its own heading."),
    "missing": Lesson("No answer"),
    "unreadable": Lesson("Could not be read"),
    "manual": Lesson("For a person to mark"),
    "error": Lesson("The grader failed"),
}


def lesson(code: str) -> Lesson:
    """The name of a kind of mistake, and how to avoid it. A new code is named after itself."""
    return _LESSONS.get(code) or Lesson(code.replace("-", " ").capitalize())


def status(student: StudentResult) -> str:
    """Whether a total is final: `complete`, `waiting` for a person, or `absent` if nothing was handed in."""
    if student.waiting:
        return "waiting"
    return "complete" if student.submitted else "absent"


def exercise_name(key: ExerciseKey) -> str:
    return f"{key.id}: {key.title}" if key.title and key.title != key.id else key.id


def part_name(exercise: str, part: str) -> str:
    return f"{exercise} ({part})"


def place_in_file(file: str | None, line: int | None) -> str:
    """To follow a sentence. Empty if neither is known."""
    place = ", ".join(filter(None, (file, f"line {line}" if line else "")))
    return f" ({place})" if place else ""


def counted(count: int, noun: str) -> str:
    return f"{count:,} {noun}{'' if count == 1 else 's'}"
