"""The body of a student's report: each question, the student's work on it, and what was found."""

import re
from collections.abc import Iterator
from functools import cached_property, lru_cache

from grader.keys import ExerciseKey, Graph, PartKey, Region
from grader.reports import blocks
from grader.reports.document import (
    Box,
    Fold,
    Heading,
    Node,
    Paragraph,
    Shared,
    Span,
    Tone,
    Verbatim,
    label,
    quiet,
    said,
)
from grader.reports.marks import fraction_of, points
from grader.reports.plot_figures import RegionPicture
from grader.reports.tableaus import legend, tableau
from grader.reports.wording import VERDICTS, WHY_WAITING, exercise_name, lesson, place_in_file, why_held
from grader.results import WAITING, ExerciseResult, Finding, Grid, PartResult, Reveal, Verdict

TONES: dict[Verdict, Tone] = {"correct": "good", "partial": "mixed", "wrong": "bad", "missing": "bad"}
_NUMBER = re.compile(r"\d+")
_LONGEST_ANSWER = 8000  # characters; a pasted log should not swamp the report


def anchor(exercise: int, part: int | None = None) -> str:
    return f"e{exercise}" if part is None else f"e{exercise}p{part}"


def _standing(exercise: ExerciseResult) -> str:
    """An exercise's score, which is never a zero while a person has yet to look."""
    score = exercise.score
    if not any(part.waiting for part in exercise.parts):
        return fraction_of(score, exercise.max)
    return f"{fraction_of(score, exercise.max)} so far" if score else "waits for a person"


class ExerciseFeedback:
    """Sets out students' work on one exercise, and keeps what is the same for all of them."""

    def __init__(self, key: ExerciseKey, reveal: Reveal) -> None:
        self._name = exercise_name(key)
        self._statement = Shared(blocks.statement(key))
        self._questions = {part.id: blocks.question(part) for part in key.parts}
        self._solutions = {part.id: Solution(part) for part in key.parts if reveal == "full"}

    def heading(self, number: int, result: ExerciseResult) -> Heading:
        return Heading(2, f"{number}. {self._name}", _standing(result), "", anchor(number))

    def nodes(self, number: int, result: ExerciseResult) -> list[Node]:
        nodes: list[Node] = [self._statement]
        drawn: list[Region] = []
        # The student may yet be asked to do it again, with the right numbers.
        solutions = {} if any(map(why_held, result.parts)) else self._solutions
        for index, part in enumerate(result.parts, 1):
            nodes.append(_heading(part, anchor(number, index)))
            if part.id in self._questions:
                nodes.append(self._questions[part.id])
            nodes += _from_a_person(part)
            nodes += marked_work(part)
            if part.id in solutions:
                nodes += solutions[part.id].nodes(part, drawn)
        return nodes


class Solution:
    """What only full feedback shows of a part. Each piece is made when a student first needs it."""

    def __init__(self, key: PartKey) -> None:
        self._key = key

    def nodes(self, part: PartResult, drawn: list[Region]) -> Iterator[Node]:
        """`drawn` holds the regions that this exercise has shown so far, so that none is repeated idly."""
        region = self._key.region
        if part.verdict != "correct":
            yield self._reference
        if region and (part.path or not any(region.half_planes == other.half_planes for other in drawn)):
            drawn.append(region)
            yield self._picture.beside(part.path, right=part.verdict == "correct")

    @cached_property
    def _picture(self) -> RegionPicture:
        assert self._key.region
        return RegionPicture(self._key.region)

    @cached_property
    def _reference(self) -> Shared:
        key = self._key
        if not key.answer.strip():
            return Shared(())
        if key.ask == "steps":
            working = [block for block in key.working if not isinstance(block, Region)]
            typeset = any(isinstance(block, Grid) for block in working)
            return Shared((Fold("One right working", blocks.nodes_of(working) if typeset else blocks.answer(key)),))
        title = label("A model answer" if key.ask == "essay" else "A right answer")
        graphs = blocks.nodes_of(block for block in key.working if isinstance(block, Graph))
        return Shared((Box((title, *blocks.answer(key)), "good"), *graphs))


def _heading(part: PartResult, anchor: str) -> Heading:
    if part.waiting:
        return Heading(3, f"Part {part.id}", f"Waits for a person: worth {points(part.max)}", "waiting", anchor)
    aside = f"{VERDICTS[part.verdict]}: {fraction_of(part.score, part.max)}"
    return Heading(3, f"Part {part.id}", aside, TONES[part.verdict], anchor)


def _from_a_person(part: PartResult) -> Iterator[Node]:
    if part.waiting:
        causes = [finding for finding in part.findings if finding.code in WAITING and finding.message != finding.code]
        yield Box((said(WHY_WAITING[part.verdict]), *(_cause(finding) for finding in causes)), "waiting")
    if part.mended:
        yield quiet("A person read your work and typed in what is marked here. Tell them if it is not what you wrote.")
    if part.comment:
        lines = (said(line) for line in part.comment.splitlines() if line.strip())
        yield Box((label("From the person who marked this"), *lines), "waiting")
    elif part.by_hand:
        yield quiet("A person gave this mark.")


def _cause(finding: Finding) -> Paragraph:
    # Left untypeset, as it may quote the very characters that could not be read.
    return Paragraph((Span(finding.message), _place(finding)))


def finding_box(finding: Finding, part: PartResult) -> Box:
    charged = finding.cost and not part.by_hand and not part.waiting
    name, advice = lesson(finding.code)
    title = f"{name} (−{points(finding.cost)})." if charged else f"{name}."
    message = advice if finding.message == finding.code else finding.message
    spans = (Span(title, bold=True), Span(f" {message}", "prose"), _place(finding))
    return Box((Paragraph(spans),), "bad" if charged else "quiet")


def _place(finding: Finding) -> Span:
    return Span(place_in_file(finding.file, finding.line), italic=True)


@lru_cache(maxsize=1024)
def _tableau(grid: Grid) -> Shared:
    """Students who take the same path in the same notation write the same tableaus."""
    return Shared((tableau(grid),))


def grid_of(finding: Finding, part: PartResult) -> int | None:
    """Found by the number in its caption, since an abandoned first attempt may not be shown."""
    numbers = (_NUMBER.search(grid.caption) for grid in part.grids)
    return next((index for index, number in enumerate(numbers) if number and number[0] == str(finding.step)), None)


def marked_work(part: PartResult) -> Iterator[Node]:
    """The findings and the student's work, with each finding under the tableau that it is about."""
    findings: dict[int | None, list[Node]] = {}
    for finding in part.findings:
        if finding.code not in WAITING:
            findings.setdefault(grid_of(finding, part), []).append(finding_box(finding, part))
    yield from findings.get(None, ())
    for index, grid in enumerate(part.grids):
        yield _tableau(grid)
        yield from findings.get(index, ())
    if marks := legend(part.grids):
        yield quiet(marks)
    # Tableaus that were read may be only a piece of an answer that was not.
    if part.answer.strip() and (not part.grids or part.waiting):
        yield label("Your answer, as that person read it" if part.mended else "Your answer")
        yield Verbatim(part.answer[:_LONGEST_ANSWER].strip("\n"))
        if len(part.answer) > _LONGEST_ANSWER:
            yield quiet("Only the beginning is shown here.")
