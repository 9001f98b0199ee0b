"""Which exercise or part a line would name, were it a heading. Whether it is one is settled in `choosing`."""

import re
from collections.abc import Iterator, Sequence
from enum import IntEnum
from functools import lru_cache
from typing import NamedTuple

from grader.answers import Outline
from grader.intake import line_kinds
from grader.intake.headings.names import Names, key_of

_WORDS = "problem|question|exercise|task|aufgabe|exercice|ejercicio|problema|pregunta|задача|задание|prob|ques|ex|qn|q"
_WORD = re.compile(
    rf"(?:(?:answers?|solutions?) (?:to|for|of) )?(?:{_WORDS})(?![^\W\d_])[\s._#:№-]*(?:no\.?\s*)?", re.I
)
_SHORT_WORD = re.compile(r"(?:p|no\.?|nr\.?|[#№])\s?(?=\d)", re.IGNORECASE)
_NUMBER = re.compile(r"\(?(\d{1,3})(?!\d)")
_NUMERALS = ["one", "two", "three", "four", "five", "six", "seven", "eight", "nine", "ten"]
_NUMERALS += ["i", "ii", "iii", "iv", "v", "vi", "vii", "viii", "ix", "x"]
_SPELLED = re.compile(rf"^(?:{'|'.join(_NUMERALS)})(?=$|\s?[.:()])", re.IGNORECASE)
_MISSPELT = re.compile(r"(?:pr?o?b[lem]{2,4}|porblem|qu[estion]{4,6}|ex[ercis]{4,7})\s?(\d{1,2})[.:]?", re.IGNORECASE)
_PART_WORD = re.compile(
    r"(?:(?:answer|solution) (?:to|for|of) )?(?:part|teil|partie|parte)(?![^\W\d_])[\s._-]*", re.IGNORECASE
)
_LABEL = re.compile(r"(?:[^\W\d_]\d?|[ivx]{2,4}|\d{1,2})(?![^\W_])", re.IGNORECASE)
_STOP = re.compile(r"\.\)|\s?[)\]][.:]?|\s?:(?!=)|\.(?=\s|$)|\s[-–—](?=\s|$)")
_BETWEEN = re.compile(r"[\s.,:)_/–—-]*")
_SLUG = re.compile(r"[a-z]{2,}(?:-[a-z]+)*-(?:[a-z]+|\d{1,2})(?![\w-])")
_PROSE_FREE = re.compile(r"[A-Z][a-z]|[A-Za-z]\w{0,3}\s?=|[(\[$]|(?:infeasible|unbounded|yes|no)\W*$")
_OPENING = re.compile(r"\s*(?:#{1,6}\s*|[-*•>]\s+)?")
_BOXED = re.compile(r"\[[^\W\d][\w -]{3,60}\]")
_EMPHASIS = re.compile(r"(\*{1,3}|_{1,3}|`|<[bu]>)(.{1,200}?)(?:\1|</[bu]>)(?![^\W_])")


class Form(IntEnum):
    NUMBER = 1  # 2.
    PAIR = 2  # 2.b)
    WORD = 3  # Problem 2
    NAME = 4  # amp-10, or the exercise's title


class PartName(NamedTuple):
    part: str | None  # None if the exercise has no such part
    label: str
    style: str  # the line with its label as X: `(X)`, `X.`, `part X`
    rest: str


class ExerciseName(NamedTuple):
    exercise: str | None  # None if the assignment has no such exercise
    form: Form
    number: int | None = None
    part: PartName | None = None
    rest: str = ""
    closed: bool = True  # ends as a heading does, and not as a sentence or a row goes on


def undecorated(text: str) -> str:
    """The line without a leading `#` or bullet, and without the emphasis around its first words."""
    text = text.replace("\u200b", "").replace("\xa0", " ")
    text = text[_end(_OPENING, text) :].rstrip().rstrip("#").rstrip()
    if text.startswith(("--", "==", "~~~")):
        text = text.strip("-=~ ")
    elif _BOXED.fullmatch(text):
        text = text[1:-1]
    found = _EMPHASIS.match(text)
    if not found:
        return text
    words, rest = found[2].strip(), text[found.end() :]
    # The end of the emphasis is as good as a colon, unless an equation or a row of numbers goes on.
    return f"{words}:{rest}" if words[-1:].isalnum() and re.match(r" +(?:[$(]|[^\W\d])", rest) else words + rest


def _end(pattern: re.Pattern[str], text: str, start: int = 0) -> int:
    found = pattern.match(text, start)
    return found.end() if found else start


def _mark(stop: str) -> str:
    return ")" if ")" in stop else stop.strip()[:1]


class Headings:
    """The names by which an assignment's exercises and parts may be called."""

    def __init__(self, outlines: Sequence[Outline]) -> None:
        self._outlines = tuple(outlines)
        self.ids = [outline.id for outline in outlines]
        self.parts = {outline.id: outline.parts for outline in outlines}
        self.workings = {outline.id: outline.workings for outline in outlines}
        self._ids = Names((id, id) for id in self.ids)
        self._titles = Names((outline.title, outline.id) for outline in outlines if outline.title)
        self._parts = {outline.id: Names((part, part) for part in outline.parts) for outline in outlines}
        self._families = {key[0] for key in map(key_of, self.ids) if len(key) > 1 and len(key[0]) > 1}
        # A class repeats the same few headings.
        self.exercise = lru_cache(4096)(self._exercise)
        self.part = lru_cache(4096)(self._part)

    def __reduce__(self) -> tuple[object, ...]:
        """For the process that reads PDFs: the caches cannot be pickled."""
        return headings_of, (self._outlines,)

    def _exercise(self, text: str, marked: bool) -> ExerciseName | None:
        """`text` is undecorated. A `marked` one is known to be a heading of some kind."""
        if misspelt := _MISSPELT.fullmatch(text):
            text = f"Problem {misspelt[1]}"
        if _WORD.match(text) and (titled := self._whole_title(text)):  # such as "Question 1(b)"
            return titled
        after_word = text[_end(_WORD, text) or (_end(_SHORT_WORD, text) if marked else 0) :]
        worded = len(after_word) < len(text)
        if len(text) - len(after_word) > 3:
            after_word = _SPELLED.sub(lambda word: str(_NUMERALS.index(word[0].lower()) % 10 + 1), after_word)
            if re.fullmatch(r"[A-Z][.:)]?", after_word) and not self._ids.match(after_word):
                return ExerciseName(None, Form.WORD)
        for start in (text, after_word):
            if (named := self._ids.match(start)) and (worded or not start[0].isdigit()):
                return self._ending(named[0], Form.NAME, None, named[1], text)
        if found := _NUMBER.match(after_word):
            return self._numbered(int(found[1]), worded, after_word[found.end() :], text)
        if self._is_foreign(after_word, marked or worded or bool(re.fullmatch(r"[a-z]{3,}-\d\d?:?", text))):
            return ExerciseName(None, Form.NAME, closed=marked or len(text.split()) <= 1 + worded)
        if (titled := self._whole_title(after_word)) and not self._is_common(after_word):
            return titled
        return self._id_in_brackets(text) if marked else None

    def _whole_title(self, text: str, stops: str = " .:") -> ExerciseName | None:
        """The exercise whose title this is, if only its points and `stops` follow."""
        found = self._titles.match(text)
        if found is None or line_kinds.without_points(found[1]).strip(stops):
            return None
        return ExerciseName(found[0], Form.NAME)

    @staticmethod
    def _is_common(title: str) -> bool:
        """An exercise called `Unbounded` or `Phase I` must not capture an answer or a caption in those words."""
        return line_kinds.is_mathematics(title) or line_kinds.is_caption(title) or line_kinds.is_closing(title)

    def _id_in_brackets(self, text: str) -> ExerciseName | None:
        """`Two optimal corners (amp-10)`, `Homework 3: amp-10`."""
        tail = re.split(r"[(:,]| [-–—] ", text)[-1].strip(" )")
        named = self._ids.match(tail)
        if named and not named[1] and len(tail) > 2 and not tail.isdigit():
            return ExerciseName(named[0], Form.NAME)
        return None

    def _is_foreign(self, text: str, any_family: bool) -> bool:
        """Whether `text` begins like an exercise's id, given that it is not one of ours."""
        if line_kinds.is_front_matter(text) or line_kinds.is_caption(text) or line_kinds.series(text):
            return False
        if any_family and (slug := _SLUG.match(text)) and not text[slug.end() : slug.end() + 2].strip().isalpha():
            return True
        found = re.match(r"([^\W\d_]+)(?:[-_]\w| ?\d)", text)
        return found is not None and found[1].casefold() in self._families

    def _numbered(self, number: int, worded: bool, rest: str, text: str) -> ExerciseName | None:
        after = rest[_end(_BETWEEN, rest) :].lstrip("([")
        named = self._ids.match(after) if not after[:1].isdigit() or after in self.parts else None
        if named and (worded or len(after) - len(named[1]) > 2):  # the id outranks the student's own numbering
            return self._ending(named[0], Form.NAME, None, named[1], text)
        if self._is_foreign(after, worded):
            return ExerciseName(None, Form.NAME)
        if (titled := self._whole_title(after, " .:)")) and not self._is_common(after):
            return titled
        exercise = self.ids[number - 1] if 0 < number <= len(self.ids) else None
        if by_id := self._ids.match(str(number)):
            exercise = by_id[0]
        name = self._ending(exercise, Form.WORD if worded else Form.NUMBER, number, rest, text)
        if re.match(r"[.,/-]\d", rest) and not (name.part and name.part.part):
            # A decimal, or a textbook's numbering: exercise 2.10 is not the second.
            return ExerciseName(None, Form.WORD, closed=name.closed or len(rest) < 6) if worded else None
        is_lacking = name.part and not name.part.part and not worded
        if is_lacking and any(own.part for own in self.as_parts(text)):
            return None  # a part that is called 3(i)
        return name._replace(form=Form.PAIR) if name.part and not worded else name

    def _ending(self, exercise: str | None, form: Form, number: int | None, rest: str, text: str) -> ExerciseName:
        """What follows the name of an exercise: perhaps its title, perhaps a part, perhaps the answer."""
        reference = text[: len(text) - len(rest)]
        gap = rest[: _end(_BETWEEN, rest)]
        titled = self._titles.match(rest[len(gap) :].lstrip("("))
        if titled and titled[0] == exercise and not self._is_common(rest[len(gap) :]):
            rest = titled[1].lstrip(")")
            gap = rest[: _end(_BETWEEN, rest)]
        again = self._ids.match(rest[len(gap) :].lstrip("(")) if "(" in rest[: len(gap) + 1] else None
        if again and again[0] == exercise and again[1].startswith(")"):
            rest = again[1][1:]
            gap = rest[: _end(_BETWEEN, rest)]
        part = self._part(rest[len(gap) :], exercise, False, joined=not gap.endswith(" "))
        if part and (part.part or (part.style != "X" and not part.label.isdigit()) or part.label.isalpha()):
            ends = not line_kinds.without_points(part.rest) or bool(_PROSE_FREE.match(part.rest))
            closed = part.style != "X" or (ends and (form > Form.NUMBER or bool(gap.strip())))
            return ExerciseName(exercise, form, number, part, part.rest, closed)
        stop = _end(_STOP, rest)
        after = rest[stop:].strip()
        # `q1  2  4  1` is a row, and `Problem 2 is harder` a sentence.
        wordy = form > Form.NUMBER and len(reference) > 3 and rest[:1].isspace() and _PROSE_FREE.match(after)
        return ExerciseName(exercise, form, number, None, after, bool(stop or not after or wordy))

    def _part(self, text: str, exercise: str | None, marked: bool, joined: bool = False) -> PartName | None:
        """`joined`: the label follows an exercise's name with no space, as in `Q2b`."""
        known = self._parts.get(exercise or "")
        start = 0 if known and known.match(text) else _end(_PART_WORD, text)
        style = "part " if start else ""
        if text[start : start + 1] in ("(", "["):
            style += text[start]
            start += 1
        if known and (named := known.match(text[start:])) and not named[1][:1].isalnum():
            part, end = named[0], len(text) - len(named[1])
        elif found := _LABEL.match(text, start):
            part, end = None, found.end()
        else:
            return None
        stop = _end(_STOP, text, end)
        rest = text[stop:].strip()
        if style[-1:] in ("(", "[") and text[end:stop].strip()[:1] not in (")", "]"):
            return None
        if stop == end and text[end - 1] == ")":  # a part called c(i) brings its own stop
            return PartName(part, text[start:end], f"{style}X)", rest)
        if stop == end and line_kinds.without_points(rest):
            free = style or (part and (joined or (marked and (text[start] != "A" or not rest[0].islower()))))
            if not free or not text[end].isspace() or rest[0] in "=<>≤≥+|" or (style and rest[:3] in ("is ", "of ")):
                return None
        return PartName(part, text[start:end], f"{style}X{_mark(text[end:stop])}", rest)

    def is_label(self, text: str) -> bool:
        """Whether a cell holds a heading and nothing else."""
        text = undecorated(text)
        if len(text) > 80 or not text or line_kinds.is_number(text):
            return False
        if name := self.exercise(text, False):
            return name.closed and not name.rest and text.count("(") <= text.count(")")
        return any(not part.rest and (part.part or part.style[-1] == ")") for part in self.as_parts(text))

    def as_parts(self, text: str) -> Iterator[PartName]:
        """What an unmarked line would name under each of the exercises."""
        return filter(None, (self.part(text, exercise, False) for exercise in self.ids))


@lru_cache(8)
def headings_of(outlines: tuple[Outline, ...]) -> Headings:
    return Headings(outlines)
