"""Mark one student's answers to one exercise."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import replace
from fractions import Fraction
from functools import cache, lru_cache

from grader.answers import Answer
from grader.course.exercises import Exercise, Part
from grader.errors import Fault
from grader.lp.polyhedra import TooLargeError
from grader.lp.problem import Problem
from grader.lp.rational import Vector, fraction
from grader.marking.lost_headings import with_lost_headings
from grader.marking.restated import without_question
from grader.marking.rounding import rounded
from grader.marking.second_look import second_look
from grader.marking.unheaded import shared_out
from grader.marking.unread import may_follow_from, unread_that_matters
from grader.notation.unreadable import UnreadableError
from grader.parts.context import Context, Earlier, Setting
from grader.parts.mark import Mark, followed_through, for_a_person
from grader.parts.policy import Policy
from grader.questions.question import OptionError
from grader.questions.solution import Solution
from grader.results import ExerciseResult, Finding, PartResult, Verdict
from grader.working.conclusion import CONCLUSION

_NOTHING = Fraction(0)


def mark_exercise(
    exercise: Exercise,
    answers: Mapping[str | None, Answer],
    policy: Policy,
    unread: Sequence[Fault] = (),
    mended: Mapping[str, str] | None = None,
) -> ExerciseResult:
    """Never raises: a fault of the grader becomes the verdict `error` on that part alone.

    `mended` holds texts, by part, that a person has put in place of what was read.
    """
    by_part = shared_out(exercise, answers) | {part: Answer.of(text) for part, text in (mended or {}).items()}
    contexts: dict[Setting, Context] = {}
    misread: dict[Setting, tuple[Fault, ...]] = {}  # a later answer may follow from a working that was misread
    waiting: dict[Setting, PartResult | None] = {}
    results = []
    for part in exercise.parts:
        answer = by_part.get(part.id, Answer())
        answer = answer if answer.faults or answer.blank else without_question(answer, exercise, part)
        if answer.faults or answer.blank:
            results.append(_unmarked(part, answer, unread))
            continue
        context = contexts.get(part.setting) or Context(part.setting, policy)
        try:
            mark = _mark(part, answer.texts, context)
            if mark.earlier is not None:
                contexts[part.setting] = _after(context, mark.earlier)
        except Exception as error:
            text = f"The grader failed on this part ({type(error).__name__}: {error}). A person will mark it."
            mark = Mark((Finding("error", text, "The grader failed on this part. A person will mark it."),), "error")
        result = _result(part, answer, mark)
        earlier = misread.get(part.setting, ()) or may_follow_from(waiting.get(part.setting), result)
        doubts = unread_that_matters(
            part, replace(answer, doubts=answer.doubts + earlier) if earlier else answer, result
        )
        if part.question.is_working:
            misread[part.setting] = doubts
            waiting[part.setting] = result if mark.waits else None
        results.append(_unmarked(part, replace(answer, faults=doubts), unread) if doubts else result)
    results = with_lost_headings(exercise, answers, results, policy)
    parts = tuple(rounded(each, policy.round_to) for each in _charged_once(exercise, results))
    partly_read = any(each.faults or each.pictures or each.doubts or each.blots for each in answers.values())
    return ExerciseResult(exercise.id, parts, partly_read)


def _charged_once(exercise: Exercise, results: list[PartResult]) -> Iterator[PartResult]:
    """A false conclusion under a working costs nothing there if a part that asks for it is marked down."""
    pairs = list(zip(exercise.parts, results, strict=True))
    charged = {
        part.setting
        for part, result in pairs
        if isinstance(part.question, Solution) and result.verdict in ("partial", "wrong")
    }
    for part, result in pairs:
        repeated = [f for f in result.findings if f.code == CONCLUSION and part.setting in charged]
        if not repeated or result.verdict not in ("partial", "wrong"):
            yield result
            continue
        free = replace(repeated[0], cost=_NOTHING, message=f"{repeated[0].message} This is charged in another part.")
        findings = tuple(free if finding in repeated else finding for finding in result.findings)
        score = result.score + repeated[0].cost
        yield replace(result, findings=findings, score=score, verdict="correct" if score == part.points else "partial")


def _after(before: Context, added: Callable[[Earlier], Earlier]) -> Context:
    return before._replace(past=cache(lambda: added(before.earlier)))


def _mark(part: Part, lines: Sequence[str], context: Context) -> Mark:
    try:
        mark = part.question.mark(lines, context)
        if mark.share < 1 and not mark.waits and not part.question.is_working:
            mark = second_look(part.question, lines, context, mark)
    except UnreadableError as error:
        text = f"This answer cannot be read: {error.cause}."
        return Mark((Finding("unreadable", text, text, line=error.line),), "unreadable")
    except TooLargeError as error:
        return for_a_person(f"This answer is too large to check: {error}.")
    if mark.share == 1:
        return mark
    for own, noun in ((context.earlier.solved, "last tableau"), (context.earlier.model, "model")):
        if own is not None and mark.share < 1 and not (part.question.builds_on_model and noun != "model"):
            mark = _following(part, lines, context, mark, own, noun)
    return mark


def _following(part: Part, lines: Sequence[str], context: Context, mark: Mark, own: Problem, noun: str) -> Mark:
    """Mark the answer again, as an answer to the problem that the student's own earlier work sets."""
    setting = Setting(
        own, None, context.setting.parameters, context.setting.notation, context.setting, context.setting.story
    )
    try:
        part.question.check(setting)
        other = part.question.mark(lines, context._replace(setting=setting))
    except (OptionError, UnreadableError, TooLargeError):
        return mark
    if part.question.builds_on_model:
        text = f"This is marked against your own {noun}, which is not charged for again."
        remark = Finding("follow-through", text, text)
        return replace(other, findings=(remark, *other.findings)) if other.share > mark.share else mark
    return followed_through(context, mark, noun) if other.share == 1 else mark


def _unmarked(part: Part, answer: Answer, unread: Sequence[Fault]) -> PartResult:
    if answer.faults:
        texts = [(fault, f"This answer cannot be read: {fault.cause}.") for fault in answer.faults]
    else:
        texts = [
            (fault, f"No answer was found, but it may be in what was not read: {fault.cause}.") for fault in unread[:1]
        ]
    findings = tuple(Finding("unreadable", text, text, file=fault.file, line=fault.line) for fault, text in texts)
    verdict: Verdict = "unreadable" if findings else "missing"
    file, line = (findings[0].file, findings[0].line) if findings else (None, None)
    return PartResult(part.id, verdict, _NOTHING, part.points, findings, _text(answer), file, line)


def _result(part: Part, answer: Answer, mark: Mark) -> PartResult:
    first = next(line for line in answer.lines if line.text.strip())
    findings = []
    for finding in mark.findings:
        line = first if finding.line is None else answer.lines[min(finding.line, len(answer.lines) - 1)]
        findings.append(replace(finding, cost=finding.cost * part.points, file=line.file, line=line.number))
    share = mark.share
    verdict: Verdict = mark.waits or ("correct" if share == 1 else "partial" if share else "wrong")
    path = tuple(map(_in_fractions, mark.path))
    score, text, place = share * part.points, _text(answer), (first.file, first.number)
    return PartResult(part.id, verdict, score, part.points, tuple(findings), text, *place, mark.grids, path, mark.route)


@lru_cache(maxsize=1024)
def _in_fractions(point: Vector) -> tuple[Fraction, ...]:
    return tuple(map(fraction, point))


def _text(answer: Answer) -> str:
    return "\n".join(answer.texts).strip("\n")
