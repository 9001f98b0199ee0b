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
    asked = _asked(exercise.statement, part.shown_prompt, part.how_to_answer)
    text, end = "\n".join(answer.texts), 0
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
def _asked(*texts: str) -> re.Pattern[str]:
    """Any one sentence of theirs, whatever its markup and wherever its lines break."""
    sentences = (re.findall(r"[^\W_]+", each) for text in texts for each in re.split(r"(?<=[.?!])\s+(?=[A-Z])", text))
    patterns = [_MARKUP.join(map(re.escape, words)) for words in sentences if len(words) >= _FEWEST_WORDS]
    return re.compile(
        rf"[\s>*_#]*(?:{'|'.join((*patterns, _POINTS))})(?:[ .]*[.?!:)][*_]*|[*_]*(?=\n|$))", re.IGNORECASE
    )
