"""Apply a person's marks to one student's result, and list what still waits."""

import hashlib
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from fractions import Fraction
from typing import NamedTuple

from grader.classroom.hand_ins import HandIn
from grader.classroom.manual_marks import FILES, Entry
from grader.errors import Fault
from grader.reports.marks import show
from grader.results import WAITING, ExerciseResult, Finding, PartResult, StudentResult, Verdict

_MOST_QUOTED = 32_000  # characters of an answer in the sheet; a cell of Excel holds few more
_REMARKED = "This part was marked by hand, and must be looked at again."


class Waiting(NamedTuple):
    """A row for the sheet of manual marks."""

    exercise: str
    part: str
    out_of: Fraction | None
    why: str
    answer: str
    fingerprint: str


def files_digest(hand_in: HandIn) -> str:
    """Of the contents alone, since a site may name the same upload differently in the next download."""
    files, faults = hand_in.unpacked()
    contents = sorted(hashlib.sha256(file.data).hexdigest() for file in files)
    return _digest(*contents, *(fault.cause for fault in faults))


def fingerprint_of(points: Fraction, files: str, answer: str | None = None) -> str:
    """A letter, so that no spreadsheet sees a number, then a half for the files and a half for the answer, if known."""
    return f"v{_digest(str(points), files)}{_digest(str(points), files if answer is None else answer)}"


def part_fingerprint(student: StudentResult, exercise: ExerciseResult, part: PartResult, files: str) -> str:
    """What was not read may hold the answer, so then only the same files show that it is the same."""
    is_known = not (student.unread or exercise.partly_read or part.verdict in ("unreadable", "error"))
    return fingerprint_of(part.max, files, " ".join(part.answer.split()) if is_known else None)


def mended_texts(entries: Iterable[Entry], exercise: ExerciseResult, files: str) -> dict[str, str]:
    """By part. A person may have taken the text from anywhere in the files, so it stands only while they all do."""
    current = {(exercise.id, part.id, fingerprint_of(part.max, files)) for part in exercise.parts}
    return {e.part: e.text for e in entries if e.text and (e.exercise, e.part, e.fingerprint) in current}


class Review:
    """`result` has the marks applied. `seen` gives the fingerprint of each row that came without one.

    `doubts` says, by exercise and part, why a mark that was given must be looked at again.
    """

    def __init__(self, student: StudentResult, entries: Sequence[Entry], files: str) -> None:
        self._student, self._entries, self._files = student, entries, files
        self.waiting: list[Waiting] = []
        self.notices: list[Fault] = []
        self.seen: dict[Entry, str] = {}
        self.doubts: dict[tuple[str, str], str] = {}
        self.result = student
        if not entries and not student.waiting:
            return
        exercises = tuple(replace(e, parts=tuple(self._part(e, p) for p in e.parts)) for e in student.exercises)
        submitted = student.submitted or any(entry.mark or entry.text for entry in entries)  # on paper, say
        self.result = self._unread(replace(student, exercises=exercises, submitted=submitted))

    def _part(self, exercise: ExerciseResult, part: PartResult) -> PartResult:
        entries = self._rows(exercise.id, part.id)
        if not entries and not part.waiting:
            return part
        fingerprint = part_fingerprint(self._student, exercise, part, self._files)
        current, doubt = self._current(entries, fingerprint, f"the answer to {exercise.id} ({part.id})")
        marks = {entry.mark for entry in current if entry.mark is not None}
        if doubt := doubt or self._clash(_marks_given(current, part)):
            self.doubts[exercise.id, part.id] = doubt
            part = replace(
                part, verdict="manual", score=Fraction(0), findings=(Finding("manual", _REMARKED, _REMARKED),)
            )
        elif marks:
            part = _marked(part, marks.pop())
        if part.waiting and not _listed(current):
            causes = (finding.message for finding in part.findings if finding.code in WAITING)
            why = (doubt or " ".join(causes)) + (f" ({part.file}, line {part.line})" if part.line else "")
            self.waiting.append(Waiting(exercise.id, part.id, part.max, why, _quoted(part), fingerprint))
        return part if doubt else replace(part, comment="\n".join(_comments(current)))

    def _unread(self, student: StudentResult) -> StudentResult:
        entries = self._rows(FILES, "")
        if not student.unread:
            return student
        fingerprint = fingerprint_of(Fraction(0), self._files)
        current, _ = self._current(entries, fingerprint, "what was handed in")
        all_by_hand = all(part.by_hand or part.mended for exercise in student.exercises for part in exercise.parts)
        notes = tuple(Fault("", None, comment) for comment in _comments(current))
        if all_by_hand or any(entry.mark is not None for entry in current):
            seen = (Fault(fault.file, fault.line, "a person has looked at this") for fault in student.unread)
            return replace(student, unread=(), remarks=(*student.remarks, *dict.fromkeys(seen), *notes))
        if not _listed(current):
            why = f'Not read: {"; ".join(map(str, student.unread))}. Look, then put "ok" as the mark.'
            self.waiting.insert(0, Waiting(FILES, "", None, why[-_MOST_QUOTED:], "", fingerprint))
        return replace(student, remarks=(*student.remarks, *notes))

    def _rows(self, exercise: str, part: str) -> list[Entry]:
        return [entry for entry in self._entries if (entry.exercise, entry.part) == (exercise, part)]

    def _current(self, entries: Sequence[Entry], fingerprint: str, what: str) -> tuple[list[Entry], str]:
        """The rows that are about this very answer, and why a person must look again, if one must."""
        self.seen |= {entry: fingerprint for entry in entries if entry.filled and not entry.fingerprint}
        current = [entry for entry in entries if _share_a_half(entry.fingerprint or fingerprint, fingerprint)]
        if any(entry.decides for entry in current):
            return current, ""
        stale = [entry for entry in entries if entry.filled and entry not in current]
        cause = f"not applied to {self._student.id}: {what}, or what it is worth, has changed since it was marked"
        self.notices += [entry.fault(cause) for entry in stale]
        changed = [entry for entry in stale if entry.decides]
        return current, f"Changed since {changed[0].source} marked it." if changed else ""

    def _clash(self, given: Mapping[Entry, Fraction]) -> str:
        if len(set(given.values())) < 2:
            return ""
        first = next(iter(given))
        other = next(entry for entry in given if given[entry] != given[first])
        self.notices.append(other.fault(f"{first.source} gives this part of {self._student.id} another mark"))
        return f"The marks differ: {', and '.join(f'{e.source} gives {show(given[e])}' for e in (first, other))}."


def _marks_given(current: Iterable[Entry], part: PartResult) -> dict[Entry, Fraction]:
    """Whoever mends a reading and gives no mark has agreed to the grader's."""
    agreed = part.score if part.mended and not part.waiting else None
    marks = {entry: agreed if entry.text and entry.mark is None else entry.mark for entry in current}
    return {entry: mark for entry, mark in marks.items() if mark is not None}


def _quoted(part: PartResult) -> str:
    if len(part.answer) <= _MOST_QUOTED:
        return part.answer
    return f"{part.answer[:_MOST_QUOTED]} [... cut here: the rest is in {part.file}]"


def _marked(part: PartResult, mark: Fraction) -> PartResult:
    verdict: Verdict = "correct" if mark == part.max else "partial" if mark else "wrong"
    # The person's mark says what was lost. The grader's findings remain as remarks, unless they were overruled.
    kept = (replace(f, cost=Fraction(0)) for f in part.findings if f.code not in WAITING and verdict != "correct")
    return replace(part, verdict=verdict, score=mark, findings=tuple(kept), by_hand=True)


def _listed(current: Sequence[Entry]) -> bool:
    """A blank row that was typed in is not enough: it has neither the answer nor its fingerprint."""
    return any(entry.fingerprint or entry.filled for entry in current if not entry.from_desk)


def _comments(entries: Iterable[Entry]) -> list[str]:
    return list(dict.fromkeys(entry.comment for entry in entries if entry.comment))


def _share_a_half(one: str, other: str) -> bool:
    """Whether two fingerprints are of the same files, or of the same answer."""
    return one[1:9] == other[1:9] or one[9:] == other[9:]


def _digest(*texts: str) -> str:
    return hashlib.sha256("\n".join(texts).encode(errors="replace")).hexdigest()[:8]
