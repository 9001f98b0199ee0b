"""A short answer that is marked down gets a second look, in case the fault is in the reading."""

import re
from collections.abc import Sequence
from dataclasses import replace

from grader.notation.spelling import tidy
from grader.notation.unreadable import Guesses, UnreadableError
from grader.parts.context import Context
from grader.parts.mark import Mark, for_a_person
from grader.questions.question import Question
from grader.questions.solution import Solution
from grader.reading.claims.conclusions import refuse_other_units
from grader.reading.numerals import numerals_in
from grader.reading.statements.sentences import sentences_of
from grader.reading.words import heading_meanings

_ELLIPSIS = re.compile(r"[-+] ?(?:\.{2,}|…|⋯|\* ?\* ?\*) ?[-+]")
_EVEN_SUM = re.compile(r"(?<![\w./])([\d./]* ?[^\W\d]_?)(\d\d?) ?\+ ?(?:\.{2,}|…|⋯) ?\+ ?\1(\d\d?)\b")


def second_look(question: Question, lines: Sequence[str], context: Context, mark: Mark) -> Mark:
    refuse_other_units(sentences_of(lines, (), Guesses()))
    if any(_ELLIPSIS.search(tidy(line)) for line in lines):
        return _with_sums_filled(question, lines, context)
    if (in_own_units := _marked_again(question, lines, _without_sizes(lines), context)) and in_own_units.share == 1:
        return in_own_units
    if (reordered := _in_written_order(question, lines, context)) and reordered.share == 1:
        return reordered
    if (undashed := _marked_again(question, lines, _without_dashes(lines), context)) and undashed.share > mark.share:
        return for_a_person("It is not clear whether a dash here is a minus sign.")
    has_halves = isinstance(question, Solution) and not question.only
    codes = ("incomplete", "objective-value") if has_halves else ("incomplete",) * (not mark.share)
    absent = next((finding for finding in mark.findings if finding.code in codes), None)
    if absent is not None and _may_be_elsewhere(question, lines, context):
        return for_a_person(f"Every number of the right answer is here, but not where it was looked for. {absent.hint}")
    return mark


def _with_sums_filled(question: Question, lines: Sequence[str], context: Context) -> Mark:
    """`x1 + ... + x4` is filled in evenly. Other terms may be meant, so no mark is lost by that."""

    def filled(found: re.Match[str]) -> str:
        return " + ".join(f"{found[1]}{k}" for k in range(int(found[2]), int(found[3]) + 1)) or found[0]

    whole = [_EVEN_SUM.sub(filled, text) if _ELLIPSIS.search(text := tidy(line)) else line for line in lines]
    mark = None if any(map(_ELLIPSIS.search, whole)) else _marked_again(question, lines, whole, context)
    return mark if mark and mark.share == 1 else for_a_person("A sum here leaves terms out, and it is not clear which.")


def _may_be_elsewhere(question: Question, lines: Sequence[str], context: Context) -> bool:
    """A bare interval or list has nowhere else to hold the right numbers."""
    has_words = isinstance(question, Solution) or len(re.findall(r"[^\W\d]{3,}", tidy(" ".join(lines)))) > 1
    return has_words and set() < numerals_in([question.answer(context)]) <= numerals_in(lines)


def _marked_again(question: Question, lines: Sequence[str], other: list[str], context: Context) -> Mark | None:
    try:
        return None if other == list(lines) else question.mark(other, context)
    except UnreadableError:
        return None


def _in_written_order(question: Question, lines: Sequence[str], context: Context) -> Mark | None:
    """Variables such as m and b have no order of their own, so a point may list them as the objective does."""
    setting = context.setting
    if setting.symbolic is None or not re.search(r"[(\[][^()]*[,;]", "".join(lines)):
        return None
    names = setting.problem.variables
    written = [name for term in setting.symbolic.objective for name in term if name in names]
    order = [names.index(name) for name in dict.fromkeys((*written, *names))]
    if order == sorted(order) or any(name[-1].isdigit() for name in names) or "".join(names).lower() in "abcd uvwxyz":
        return None
    try:
        return question.mark(lines, Context(replace(setting, stated=setting.problem.reordered(order)), context.policy))
    except UnreadableError:
        return None


def _without_sizes(lines: Sequence[str]) -> list[str]:
    """The problem may itself count in thousands or in millions."""

    def unit(word: re.Match[str]) -> str:
        return word[0] if heading_meanings(word[0]).isdisjoint(("thousand", "million")) else ""

    return [re.sub(r"(?<=\d )[^\W\d]{3,}", unit, line) for line in lines]


def _without_dashes(lines: Sequence[str]) -> list[str]:
    """A dash with a space after it, at the start of a line or after a word, may be punctuation and not a minus."""
    unlisted = (re.sub(r"^\s*[-–—] +", "", line) for line in lines)
    return [re.sub(r"(?<=[^\W\d]{3}) [-–—] (?=[\d.(])", ": ", line) for line in unlisted]
