"""A document cut at its headings into passages, each under an exercise and a part or under none."""

import re
from bisect import bisect_left, bisect_right
from collections.abc import Sequence
from dataclasses import dataclass, field

from grader.answers import Line
from grader.errors import Fault
from grader.intake import line_kinds
from grader.intake.documents import NOTES, Item, Role
from grader.intake.headings import choosing
from grader.intake.headings.choosing import Candidate, Doubt
from grader.intake.headings.contexts import Context
from grader.intake.headings.labels import ExerciseName, Form, Headings, PartName
from grader.intake.headings.subparts import is_whole, with_subparts

_UNDERLINE = re.compile(r"\s*(?:=+|-{3,})\s*")
_CONTINUED = re.compile(r"[(\[,]?\s*(?:continued|cont'?d|cont)\.?[)\]]?:?", re.IGNORECASE)
# What is headed `(a) and (b)` is under no one part.
_OTHER_PARTS = re.compile(r"(?:(?:and|&|,|to|-|–)\s?(?:\(?[a-z]\)|(?<=\s)[b-h](?=$|[:,]))\s?)+:?")
NO_MATCH = "matches no exercise or part"
_ELSEWHERE = "is not an exercise of this assignment; this may be work for another assignment"


@dataclass(slots=True)
class Passage:
    exercise: str | None
    part: str | None = None
    heading: Item | None = None
    level: int = 0
    rest: str = ""  # what follows the label on the heading's own line
    stray: str = ""  # why the passage belongs nowhere
    labelled: bool = True  # a stray heading reads like that of an exercise or part
    continues: bool = False
    items: list[Item] = field(default_factory=list)
    doubts: list[tuple[Fault, str, str | None]] = field(default_factory=list)  # with what each may be the heading of
    closings: list[Item] = field(default_factory=list)  # such as `## Solution`, beside the headings of parts
    own: list[Item] = field(default_factory=list)  # the student's own headings within an answer

    @property
    def texts(self) -> list[str]:
        return [item.line.text for item in self.items if item.role not in NOTES and item.line.text.strip()]

    @property
    def has_mathematics(self) -> bool:
        return any(map(line_kinds.is_mathematics, self.texts))


def passages(items: Sequence[Item], headings: Headings, context: Context) -> list[Passage]:
    """The first passage is whatever stands above the first heading."""
    lines = list(choosing.candidates(items))
    doubts: list[Doubt] = []
    exercises = choosing.exercise_headings(lines, headings, context, doubts)
    exercises = _outside_answers(_unless_own_numbers(exercises, lines, context, doubts), lines, headings, doubts)
    parts = _part_headings(lines, exercises, headings, context, doubts)
    cutter = _Cutter(items, headings, context, doubts)
    for line in lines:
        if line.at in exercises:
            cutter.exercise(line, exercises[line.at])
        elif line.at in parts:
            cutter.part(line, parts[line.at])
        elif line.level and not line.quoted:
            cutter.unknown(line)
    return cutter.finish()


def _unless_own_numbers(
    exercises: dict[int, ExerciseName], lines: Sequence[Candidate], context: Context, doubts: list[Doubt]
) -> dict[int, ExerciseName]:
    """Numbers that would leave nothing for the exercise that the file is named after are a book's, or its steps'."""
    if not exercises or not context.by_id or any(name.form == Form.NAME for name in exercises.values()):
        return exercises
    above = (line.text for line in lines if line.at < min(exercises))
    if context.exercise in (name.exercise for name in exercises.values()) or any(map(line_kinds.is_mathematics, above)):
        return exercises
    doubts += [Doubt(at, name.exercise, None) for at, name in exercises.items() if name.exercise]
    return {}


def _outside_answers(
    exercises: dict[int, ExerciseName], lines: Sequence[Candidate], headings: Headings, doubts: list[Doubt]
) -> dict[int, ExerciseName]:
    """Within a working or at the top of an answer, "Problem 2" may be only the number that it has in a book.

    It is taken so where it looks less like an exercise's heading than the one that it stands under.
    """
    kept: dict[int, ExerciseName] = {}
    current: ExerciseName | None = None
    part: str | None = None
    level, opened = 0, -1
    for k, line in enumerate(lines):
        name = exercises.get(line.at)
        exercise = current.exercise if current else None
        if name is None:
            found = headings.part(line.text, exercise, True) if exercise and 0 < level < line.level else None
            part, opened = (found.part, k) if found and found.part else (part, opened)
            continue
        lesser = current is not None and (name.exercise is None or name.form < current.form == Form.NAME)
        inside = part is not None and (part in headings.workings[exercise or ""] or (opened == k - 1 and line.level))
        idle = name.exercise in (None, exercise) and not (name.part and name.part.part)  # it would open nothing new
        if (lesser and inside and not 0 < line.level <= level) or (idle and part and opened == k - 1):
            if name.exercise and not idle:
                doubts.append(Doubt(line.at, name.exercise, None))
        else:
            kept[line.at], level, current, part = name, line.level, name, None
    return kept


def _part_headings(
    lines: Sequence[Candidate],
    exercises: dict[int, ExerciseName],
    headings: Headings,
    context: Context,
    doubts: list[Doubt],
) -> dict[int, PartName]:
    places = [line.at for line in lines]
    named = PartName(context.part, context.part, "X", "") if context.part else None
    openings = [(-1, context.exercise, named), *((at, name.exercise, name.part) for at, name in exercises.items())]
    ends = [*exercises, places[-1] + 1 if places else 0]
    found: dict[int, PartName] = {}
    for (start, exercise, opening), end in zip(openings, ends, strict=True):
        if exercise:
            within = lines[bisect_right(places, start) : bisect_left(places, end)]
            taken = choosing.part_headings(within, headings, exercise, opening, doubts)
            found |= with_subparts(within, headings.parts[exercise], taken, opening)
    return found


class _Cutter:
    """Walks down the headings in order, and hands the items between them to the passage that is open."""

    def __init__(self, items: Sequence[Item], headings: Headings, context: Context, doubts: list[Doubt]) -> None:
        self._items = items
        self._headings = headings
        self._doubts = sorted(doubts, key=lambda doubt: -doubt.at)
        self._next = 0
        self._exercise = context.exercise
        self._exercise_level = 0
        self._part_level = 0
        self._opened_first = False
        stray = f"{line_kinds.quoted(context.foreign)} {_ELSEWHERE}" if context.foreign else ""
        self._passages = [Passage(context.exercise, context.part, stray=stray)]

    def exercise(self, line: Candidate, name: ExerciseName) -> None:
        if len(self._passages) == 1 and name.exercise == self._exercise and not name.part:
            self._opened_first = True
        if len(self._passages) == 2 and 0 < self._passages[1].level < line.level:
            self._passages[1].labelled = False  # `# Exercise 3` over `## Problem 1` is the title
        self._exercise, self._exercise_level, self._part_level = name.exercise, line.level, 0
        if name.exercise is None:
            self._open(line, Passage(None, stray=f"{line_kinds.quoted(line.text)} {_ELSEWHERE}"), name.rest)
        elif name.part:
            self._exercise_level = max(line.level - 1, 0)
            self.part(line, name.part)
        else:
            self._open(line, Passage(name.exercise), name.rest)

    def part(self, line: Candidate, name: PartName) -> None:
        current = self._passages[-1]
        if name.part is None and self._is_only_a_working(current.exercise):
            current.own.append(self._items[line.at])  # the letters are those of the student's book
            return
        self._part_level = line.level
        if self._exercise is None:
            self._open(line, Passage(None, stray=f"{line_kinds.quoted(line.text)} is under no exercise"), name.rest)
        elif name.part is None and is_whole(name.label, self._headings.parts[self._exercise]):
            self._open(line, Passage(self._exercise, continues=True), name.rest)
        elif name.part is None:
            parts = ", ".join(self._headings.parts[self._exercise])
            stray = f"{self._exercise} has no part {name.label}; its parts are {parts}"
            self._open(line, Passage(None, stray=stray), name.rest)
        elif others := _OTHER_PARTS.match(name.rest):
            self._open(line, Passage(self._exercise, continues=True), name.rest[others.end() :].strip())
        else:
            self._open(line, Passage(self._exercise, name.part), name.rest)

    def unknown(self, line: Candidate) -> None:
        """A marked heading that names nothing: a title, a caption, or the start of something that has no place."""
        current, item = self._passages[-1], self._items[line.at]
        is_key = item.role is Role.KEY
        label = self._headings.part(line.text, self._exercise, True)
        inside = line.level > (current.level or self._exercise_level or 1)
        if label and not label.part and not line_kinds.is_caption(line.text):
            beside_parts = not (current.part and inside) and (is_key or not label.label.isdigit())
            if self._exercise and beside_parts:
                self.part(line, label)
                return
        if not is_key and (inside or current.heading is None or line_kinds.is_caption(line.text)):
            return
        if not is_key and line_kinds.is_closing(line.text):
            current.closings.append(item)
            return
        if not is_key and self._goes_on(current, line):
            current.own.append(item)
            return
        if line.level <= self._exercise_level:
            self._exercise = None
        stray = f"the heading {line_kinds.quoted(line.text)} {NO_MATCH}"
        may_continue = not is_key and line.level >= self._part_level and self._exercise is not None
        self._open(line, Passage(None, stray=stray, labelled=False, continues=may_continue), "")

    def _is_only_a_working(self, exercise: str | None) -> bool:
        headings = self._headings
        return exercise is not None and len(headings.parts[exercise]) == len(headings.workings[exercise]) == 1

    def _goes_on(self, current: Passage, line: Candidate) -> bool:
        """A working has headings of its own, and any answer may begin with one."""
        if current.exercise is None:
            return False
        workings = self._headings.workings[current.exercise]
        is_empty = not current.rest and not any(item.line.text.strip() for item in self._items[self._next : line.at])
        return current.part in workings or bool(workings if current.part is None else is_empty)

    def finish(self) -> list[Passage]:
        self._fill(len(self._items))
        top, *others = self._passages
        if others and top.exercise:
            # The top is the exercise's own text, unless the first heading is the one that opens that exercise.
            top.continues = not self._opened_first
        for passage, following in zip(self._passages, [*others, None], strict=True):
            has_parts = following is not None and passage.part is None and following.exercise == passage.exercise
            _settle_rest(passage, has_parts)
        return self._passages

    def _open(self, line: Candidate, passage: Passage, rest: str) -> None:
        self._fill(line.at)
        self._next = line.at + 1
        if self._next < len(self._items) and _UNDERLINE.fullmatch(self._items[self._next].line.text):
            self._next += 1
        passage.heading, passage.level = self._items[line.at], line.level
        if _CONTINUED.fullmatch(rest):
            passage.continues = True
        elif line_kinds.without_points(rest).strip(" :.-–—"):
            passage.rest = rest
        self._passages.append(passage)

    def _fill(self, end: int) -> None:
        passage = self._passages[-1]
        passage.items.extend(self._items[self._next : end])
        while self._doubts and self._doubts[-1].at < end:
            at, exercise, part = self._doubts.pop()
            passage.doubts.append((doubt_about(self._items[at].line, exercise, part), exercise, part))


def doubt_about(line: Line, exercise: str, part: str | None) -> Fault:
    target = exercise if part is None else f"{exercise} part {part}"
    return Fault(line.file, line.number, f"{line_kinds.quoted(line.text)} may be the heading of {target}, or just text")


def _settle_rest(passage: Passage, has_parts: bool) -> None:
    """Words after a label are the answer, as in `b) yes`, unless they are a title over an answer that follows."""
    if not passage.rest or passage.heading is None:
        return
    rest = line_kinds.without_points(passage.rest) if passage.level else passage.rest
    is_answer = line_kinds.is_mathematics(rest) or line_kinds.is_claim(rest) or not rest[0].isalpha()
    is_title = (passage.level > 0 or has_parts) and not is_answer and (has_parts or bool(passage.texts))
    if not is_title and not (rest.endswith("?") and (passage.level or passage.texts)):
        passage.items.insert(0, Item(passage.heading.line._replace(text=rest), Role.LITERAL))
