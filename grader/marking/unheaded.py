"""Share out text that stands under no part's heading, where the parts can be told apart."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import replace

from grader.answers import Answer
from grader.course.exercises import Exercise, Part
from grader.errors import Fault
from grader.intake.line_kinds import is_mathematics, is_sentence
from grader.notation.unreadable import Guesses, UnreadableError
from grader.questions.solution import Solution
from grader.reading.shown import Shown
from grader.working.matching.working import read_working

_ANSWER_LIKE = re.compile(r"\d|\b(?:yes|no|unbounded|infeasible)\b", re.IGNORECASE)


def shared_out(exercise: Exercise, answers: Mapping[str | None, Answer]) -> dict[str, Answer]:
    placed = {part: answer for part, answer in answers.items() if part is not None and not answer.blank}
    loose = answers.get(None, Answer())
    waiting = [part for part in exercise.parts if part.id not in placed]
    if loose.blank and (closing := _closing(exercise, placed, answers)):
        return placed | closing
    if loose.blank:
        return placed
    if not waiting or (placed and not loose.faults and not _may_answer(loose, waiting)):
        return _beside(placed, loose, exercise)
    if len(exercise.parts) == 1 or loose.faults:
        return placed | {part.id: loose for part in waiting}
    workings = [part for part in waiting if part.question.is_working]
    end = _end_of_working(loose, workings[0]) if workings else 0
    if len(workings) == 1 and end:
        placed[workings[0].id], loose = loose, replace(loose, lines=loose.lines[end:])
    if len(workings) < 2 or not end:
        waiting = [part for part in waiting if part not in workings]
    if loose.blank:
        return placed
    # Beside headed parts, loose text is as likely to be the question copied out as an answer.
    if len(waiting) == 1 and not any(part is not None and not a.blank for part, a in answers.items()):
        return placed | {waiting[0].id: loose} if not end or _may_answer(loose, waiting) else placed
    first = next(line for line in loose.lines if line.text.strip())
    cause = f"it is not clear which part of {exercise.id} this answers; put each answer under its part's heading"
    unplaced = Answer(loose.lines, (Fault(first.file, first.number, cause),))
    return placed | {part.id: unplaced for part in (waiting if end else [*waiting, *workings])}


def _may_answer(loose: Answer, waiting: Sequence[Part]) -> bool:
    in_words = any(part.question.is_in_words for part in waiting) and any(map(is_sentence, loose.texts))
    return in_words or bool(_ANSWER_LIKE.search(" ".join(loose.texts)))


def _beside(placed: Mapping[str, Answer], loose: Answer, exercise: Exercise) -> dict[str, Answer]:
    """Like a picture, mathematics under no part's heading may be what a working seems to lack."""
    rows = [line for line in loose.lines if is_mathematics(line.text)]
    cause = f"this is under no part of {exercise.id}, and may belong to the working"
    faults = tuple(Fault(line.file, line.number, cause) for line in rows[:1] if len(rows) > 1)
    workings = (part.id for part in exercise.parts if part.question.is_working and part.id in placed)
    return {**placed, **{id: replace(placed[id], pictures=placed[id].pictures + faults) for id in workings}}


def _closing(
    exercise: Exercise, placed: Mapping[str, Answer], headed: Mapping[str | None, Answer]
) -> dict[str, Answer]:
    """The conclusion under a working also answers a `solution` part that has no heading."""
    found = {}
    for part in (part for part in exercise.parts if isinstance(part.question, Solution) and part.id not in headed):
        for other in exercise.parts:
            if other.question.is_working and other.setting is part.setting and other.id in placed:
                answer = placed[other.id]
                end = 0 if answer.faults else _end_of_working(answer, other)
                if end and _ANSWER_LIKE.search(" ".join(answer.texts[end:])):
                    found[part.id] = replace(answer, lines=answer.lines[end:])
    return found


def _end_of_working(answer: Answer, part: Part) -> int:
    """How many lines there are up to the end of the last tableau; 0 if there is none."""
    try:
        working = read_working(answer.texts, part.setting.problem, part.setting.parameters, Guesses())
    except UnreadableError:
        return 0
    return working.end if working.tableaus and isinstance(working.tableaus[-1], Shown) else 0
