"""What `grade serve` does for one request, as pure functions of the course and a student's text."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any, get_args

from grader.answers import Answer
from grader.commands.arguments import PathLike, require_choice
from grader.commands.keys import load_chosen
from grader.course.assignment import Assignment
from grader.course.exercises import Exercise
from grader.errors import GraderError
from grader.keys import ExerciseKey
from grader.marking.drawing import drawn
from grader.marking.exercise import mark_exercise
from grader.marking.key import exercise_key
from grader.reading.lines import Line, lines_of
from grader.reports import practice_feedback
from grader.reports.answer_page import answer_page
from grader.reports.results_file import exercise_json
from grader.results import ExerciseResult, Finding, Grid, PartResult, Reveal

Place = tuple[int, int]  # of a cell in an answer: its line, and how many cells are before it, both from 0


@dataclass(frozen=True)
class Attempt:
    exercise: str
    answers: Mapping[str, str]
    variant: int = 0


@dataclass(frozen=True)
class Practice:
    assignment: Assignment
    keys: Mapping[str, ExerciseKey]
    reveal: Reveal

    @classmethod
    def load(
        cls, exercises: PathLike | None, assignment: PathLike | None, reveal: Reveal, encoding: str | None = None
    ) -> "Practice":
        require_choice("reveal", reveal, get_args(Reveal))
        chosen = load_chosen((), exercises, assignment, encoding)
        keys = {each.id: exercise_key(each, chosen.policy, brief=reveal != "full") for each in chosen.exercises}
        return cls(chosen, keys, reveal)

    def with_variants(self, variants: Mapping[str, int]) -> "Practice":
        """A number stands for the same variant in every copy of the server. 0 is the sample."""
        exercises, keys = [], dict(self.keys)
        for each in self.assignment.exercises:
            if each.varying and variants.get(each.id):
                each = drawn(each, f"practice {variants[each.id]}")
                keys[each.id] = exercise_key(each, self.assignment.policy, brief=self.reveal != "full")
            exercises.append(each)
        return replace(self, assignment=replace(self.assignment, exercises=tuple(exercises)), keys=keys)

    def sheet(self, variants: Mapping[str, int]) -> str:
        shown = {each.id: variants.get(each.id, 0) for each in self.assignment.exercises if each.varying}
        return answer_page(self.assignment.title, list(self.with_variants(shown).keys.values()), True, shown)

    def exercise(self, attempt: Attempt) -> Exercise:
        """Raises `GraderError` if the attempt names an exercise or a part that is not set."""
        exercise = next((each for each in self.assignment.exercises if each.id == attempt.exercise), None)
        if exercise is None:
            raise GraderError(f'There is no exercise "{attempt.exercise[:80]}" here.')
        parts = [part.id for part in exercise.parts]
        if strange := [name for name in attempt.answers if name not in parts]:
            raise GraderError(f'{exercise.id} has no part "{strange[0][:80]}". Its parts are {", ".join(parts)}.')
        return exercise

    def record(self, attempt: Attempt) -> dict[str, Any]:
        return exercise_json(self.with_variants({attempt.exercise: attempt.variant})._marked(attempt))

    def feedback(self, attempt: Attempt) -> dict[str, Any]:
        """For checking.js."""
        own, parts = self.with_variants({attempt.exercise: attempt.variant}), {}
        for part, key in zip(own._marked(attempt).parts, own.keys[attempt.exercise].parts, strict=True):
            if (part.verdict == "unreadable" and part.grids) or _ends_in_a_copy(part):
                part = own._as_far_as_it_goes(part, attempt)
            places = list(_places(part, attempt.answers.get(part.id, "")))
            notes = practice_feedback.notes(part, key if self.reveal == "full" else None)
            parts[part.id] = {
                "verdict": practice_feedback.verdict(part),
                "notes": [_placed(n, part, places) for n in notes],
            }
        return {"parts": parts}

    def _as_far_as_it_goes(self, part: PartResult, attempt: Attempt) -> PartResult:
        """A half-written last step is left out, with the reason, and the steps before it are marked."""
        before = attempt.answers[part.id].rstrip().rpartition("\n\n")[0]
        shorter = self._marked(replace(attempt, answers={**attempt.answers, part.id: before}))
        marked = next(each for each in shorter.parts if each.id == part.id)
        if marked.waiting or all(finding.code != practice_feedback.UNFINISHED for finding in marked.findings):
            return part
        reasons = [f for f in part.findings if f.code == "unreadable"]
        if not part.waiting:
            if len(marked.grids) != len(part.grids) - 1:  # a conclusion follows it, so the student has finished
                return part
            reasons = [Finding(practice_feedback.COPIED, "", line=before.count("\n") + 3)]
        return replace(marked, findings=(*marked.findings, *reasons))

    def _marked(self, attempt: Attempt) -> ExerciseResult:
        """All that is sent is made from this, which holds no more than may be revealed."""
        exercise = self.exercise(attempt)
        answers: dict[str | None, Answer] = {
            part.id: Answer.of(attempt.answers.get(part.id, ""), "answer") for part in exercise.parts
        }
        result = mark_exercise(exercise, answers, self.assignment.policy)
        return ExerciseResult(result.id, tuple(part.revealing(self.reveal) for part in result.parts))


def _ends_in_a_copy(part: PartResult) -> bool:
    """Whether the last tableau has a row of the one before, which should have changed."""
    last = part.grids[-1] if len(part.grids) > 1 else None
    return last is not None and any(last.rows[row] in part.grids[-2].rows for row, _, _ in last.wrong)


def _placed(note: practice_feedback.Note, part: PartResult, places: Sequence[Sequence[Place]]) -> dict[str, Any]:
    if note.grid is None:
        return {"html": note.html, "line": note.line and note.line - 1}
    grid, rows = part.grids[note.grid], places[note.grid]
    placed: dict[str, Any] = {"html": note.html, "line": rows[0][0] if rows else None}
    if note.is_tableau:
        marks = [*((r, c, "followed") for r, c in grid.followed), *((r, c, "wrong") for r, c, _ in grid.wrong)]
        placed["marks"] = [(rows[r][0], rows[r][1] + c, kind) for r, c, kind in marks if rows]
    return placed


def _places(part: PartResult, text: str) -> Iterator[Sequence[Place]]:
    """Where each row of each tableau begins. None for a tableau that was not typed as it is shown."""
    lines = [line for line in lines_of(text.splitlines()) if line.cells] if part.grids else []
    for grid in part.grids:
        places = _find(grid, lines)
        lines = [line for line in lines if not places or line.index > places[-1][0]]
        yield places


def _find(grid: Grid, lines: Sequence[Line]) -> Sequence[Place]:
    """The first run of lines that holds its rows, but for blank cells at either side."""
    rows = [_without_margins(row) for row in grid.rows]
    typed = [_without_margins(line.cells) for line in lines]
    for start in range(len(lines) - len(rows) + 1):
        pairs = list(zip(lines[start:], typed[start:], rows, strict=False))
        if all(cells == row for _, (_, cells), (_, row) in pairs):
            return [(line.index, margin - shown) for line, (margin, _), (shown, _) in pairs]
    return ()


def _without_margins(cells: Sequence[str]) -> tuple[int, Sequence[str]]:
    """How many blank cells come first, and the cells from there to the last that is not blank."""
    filled = [index for index, cell in enumerate(cells) if cell] or [0]
    return filled[0], cells[filled[0] : filled[-1] + 1]
