"""A part with no heading and no answer is a final zero only if its answer cannot be lying under another heading."""

from collections.abc import Mapping, Sequence
from dataclasses import replace

from grader.answers import Answer
from grader.course.exercises import Exercise, Part
from grader.lp.polyhedra import TooLargeError
from grader.notation.unreadable import UnreadableError
from grader.parts.context import Context
from grader.parts.policy import Policy
from grader.results import ExerciseResult, Finding, PartResult
from grader.working.other_work import OTHER_WORK

_FEWEST_WORDS = 8  # of a paragraph that may be an essay
_MOST_PARAGRAPHS = 3  # from the end of an answer


def with_lost_headings(
    exercise: Exercise, answers: Mapping[str | None, Answer], results: Sequence[PartResult], policy: Policy
) -> list[PartResult]:
    answered = [result for result in results if result.answer]
    found, above = [], None
    for part, result in zip(exercise.parts, results, strict=True):
        if result.verdict == "missing" and part.id not in answers:
            unread = (other for other in answered if other.verdict in ("unreadable", "error"))
            is_above = above is not None and (_holds_more(above) or _may_end_with(above, part, policy))
            holder = above if is_above else next(unread, None)
            result = _maybe_within(result, f"part {holder.id}", holder) if holder else result
        found.append(result)
        above = result if result.answer else above
    return found


def with_lost_exercise(before: ExerciseResult, result: ExerciseResult) -> ExerciseResult:
    """For an exercise with no heading at all, which may lie in the last answer to the one before."""
    last = next((part for part in reversed(before.parts) if part.answer), None)
    if last is None or not _holds_more(last):
        return result
    where = f"{before.id} part {last.id}"
    parts = (_maybe_within(part, where, last) if part.verdict == "missing" else part for part in result.parts)
    return replace(result, parts=tuple(parts))


def _holds_more(result: PartResult) -> bool:
    """Whether some of its answer was not marked."""
    return result.waiting or any(finding.code == OTHER_WORK for finding in result.findings)


def _maybe_within(result: PartResult, where: str, holder: PartResult) -> PartResult:
    text = f"This part has no heading, but its answer may be within that to {where}."
    finding = Finding("unreadable", text, text, file=holder.file, line=holder.line)
    return replace(result, verdict="unreadable", findings=(finding,), file=holder.file, line=holder.line)


def _may_end_with(above: PartResult, part: Part, policy: Policy) -> bool:
    """Whether the last lines of an answer would earn something for the next part."""
    lines = [line for line in above.answer.splitlines() if line.strip()]
    paragraphs = above.answer.split("\n\n")[1:][-_MOST_PARAGRAPHS:]
    if part.ask == "essay":
        return any(sum(map(str.isalpha, text.split())) >= _FEWEST_WORDS for text in (*paragraphs, *lines[1:][-1:]))
    endings = ["\n\n".join(paragraphs[start:]).splitlines() for start in range(len(paragraphs))]
    return any(_earns(part, ending, policy) for ending in (*endings, lines[1:][-1:]) if ending)


def _earns(part: Part, lines: Sequence[str], policy: Policy) -> bool:
    try:
        return part.question.mark(lines, Context(part.setting, policy)).share > 0
    except (UnreadableError, TooLargeError):
        return False
