"""Many students copy the question out above their answer. Its words are the instructor's, and no part of the answer."""

import re
from dataclasses import replace
from functools import lru_cache

from grader.answers import Answer
from grader.course.exercises import Exercise, Part
from grader.errors import Fault

_FEWEST_WORDS = 4
_POINTS = r"\(?\d[\d./]* (?:points?|marks?)\)?"
_MARKUP = r"[\W_]{0,12}"


def without_question(answer: Answer, exercise: Exercise, part: Part) -> Answer:
    """Every line keeps its place."""
    text, end = "\n".join(answer.texts), 0
    # A pattern is slow to make, and with variants each student has a statement of their own.
    folded, sentences = text.casefold(), _sentences(exercise.statement, part.shown_prompt, part.how_to_answer)
    asked = _asked(tuple(words for words in sentences if all(word.casefold() in folded for word in words)))
    while found := asked.match(text, end):
        end = found.end()
    if not end or re.fullmatch(rf"\W*{_POINTS}\W*", text[:end]):
        return answer
    if not re.search(r"\w", text[end:]):
        first = next(line for line in answer.lines if line.text.strip())
        return replace(answer, faults=(Fault(first.file, first.number, "this only repeats the question"),))
    texts = ("\n" * text.count("\n", 0, end) + text[end:]).split("\n")
    if len(texts) != len(answer.lines):  # a cell may hold several lines
        return answer
    return replace(answer, lines=tuple(line._replace(text=new) for line, new in zip(answer.lines, texts, strict=True)))


@lru_cache(maxsize=256)
def _sentences(*texts: str) -> tuple[tuple[str, ...], ...]:
    sentences = (re.findall(r"[^\W_]+", each) for text in texts for each in re.split(r"(?<=[.?!])\s+(?=[A-Z])", text))
    return tuple(tuple(words) for words in sentences if len(words) >= _FEWEST_WORDS)


@lru_cache(maxsize=256)
def _asked(sentences: tuple[tuple[str, ...], ...]) -> re.Pattern[str]:
    """Any one of them, whatever its markup and wherever its lines break."""
    patterns = [_MARKUP.join(map(re.escape, words)) for words in sentences]
    return re.compile(
        rf"[\s>*_#]*(?:{'|'.join((*patterns, _POINTS))})(?:[ .]*[.?!:)][*_]*|[*_]*(?=\n|$))", re.IGNORECASE
    )
