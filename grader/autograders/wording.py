"""What every format says of a check, as plain text that is safe in a log and within every platform's limits."""

import json
import re
from collections.abc import Iterable, Iterator
from fractions import Fraction
from typing import NamedTuple

from grader.autograders.check import Check
from grader.reports.marks import fraction_of, percent, points, show
from grader.reports.wording import VERDICTS, WHY_WAITING, counted, lesson, part_name, place_in_file
from grader.results import WAITING, Finding, PartResult

# In characters. At 12 bytes each, the most that JSON spends on one, the two stay under 1 MB.
_ALL_FEEDBACK = 60_000
_OVERVIEW = 10_000
_LINE = 1_000
_PLACES = 6

_UNSAFE = re.compile("[\x00-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069\ud800-\udfff\ufffe\uffff]")
# GitHub obeys `::` at the start of a line, and its runners obey `##[` anywhere in one.
_COMMAND = re.compile(r"^\W*?:(?=:)|##(?=(?:vso)?\[)")


class Entry(NamedTuple):
    """A part, as a platform's test."""

    exercise: str
    number: str
    name: str
    standing: str
    feedback: str
    part: PartResult

    @property
    def label(self) -> str:
        """For a platform that knows only pass and fail, the name has to tell that a part was not marked."""
        return f"{self.name}: {self.standing}" if self.part.waiting else self.name


def inert(text: str) -> str:
    r"""One line that no terminal, log or XML parser takes for anything but text.

    >>> inert("::error::a\n\x1b[2J ##[group]")
    ': :error::a ?[2J ## [group]'
    """
    line = _UNSAFE.sub(lambda found: " " if found[0].isspace() else "?", text)
    return _COMMAND.sub(r"\g<0> ", _clipped(line, _LINE))


def entries(check: Check) -> list[Entry]:
    found = [
        Entry(inert(exercise.id), f"{i}.{j}", inert(part_name(exercise.id, p.id)), _standing(p), _feedback(p), p)
        for i, exercise in enumerate(check.student.exercises, 1)
        for j, p in enumerate(exercise.parts, 1)
    ]
    longest = _ALL_FEEDBACK
    while sum(min(len(entry.feedback), longest) for entry in found) > _ALL_FEEDBACK:
        longest = longest * 3 // 4
    return [entry._replace(feedback=_clipped(entry.feedback, longest)) for entry in found]


def headline(check: Check) -> str:
    score, maximum = check.student.score, check.student.max
    if check.final:
        return fraction_of(score, maximum) + (f" ({percent(score, maximum)}%)" if maximum else "")
    return f"{fraction_of(score, maximum)} so far" if score else "No total yet"


def overview(check: Check) -> str:
    """What there is to say beside the headline and the parts."""
    lines = [*caveats(check), minimum(check), *unread(check), *(f"Note: {fault}" for fault in check.student.remarks)]
    return _clipped(_joined(lines), _OVERVIEW)


def headline_and_overview(check: Check) -> str:
    return f"{headline(check)}\n{overview(check)}".strip()


def caveats(check: Check) -> Iterator[str]:
    if check.failure:
        yield inert(f"Nothing was marked, and this is not a zero. {check.failure}")
    elif waiting := sum(part.waiting for part in check.parts):
        yield f"Not final: a person has still to mark {counted(waiting, 'part')}, worth {points(check.open_points)}."
    elif check.student.unread:
        yield "Not final: a person has still to look at some of what was handed in."


def unread(check: Check) -> list[str]:
    return [inert(f"Not read: {fault}") for fault in check.student.unread]


def minimum(check: Check) -> str:
    if check.min_score is None:
        return ""
    name = f"The minimum of {show(check.min_score)}%"
    if not check.shortfall:
        return f"{name} is met."
    if check.shortfall <= check.open_points:
        return f"{name} is not met yet: that depends on the parts that wait for a person."
    return f"{name} is not met."


def finding_text(finding: Finding, part: PartResult) -> str:
    if finding.code in WAITING:
        return inert(lesson(finding.code).name if finding.message == finding.code else finding.message)
    name, advice = lesson(finding.code)
    cost = f" (-{points(finding.cost)})" if finding.cost and not part.waiting else ""
    return inert(f"{name}{cost}. {advice if finding.message == finding.code else finding.message}")


def located(finding: Finding, part: PartResult) -> str:
    return inert(finding_text(finding, part) + place_in_file(finding.file, finding.line))


def number(mark: Fraction, out_of: Fraction | None = None) -> int | float:
    """A float only because JSON has nothing else. It has the digits of a class run's results.json."""
    return mark.numerator if mark.denominator == 1 else float(show(mark, out_of, _PLACES))


def as_json(data: object) -> str:
    return json.dumps(data, indent=1) + "\n"


def _standing(part: PartResult) -> str:
    marks = f"worth {points(part.max)}" if part.waiting else fraction_of(part.score, part.max)
    return f"{VERDICTS[part.verdict]}, {marks}"


def _feedback(part: PartResult) -> str:
    lines = [located(finding, part) for finding in part.findings]
    if part.waiting and (part.verdict == "unreadable" or not lines):
        lines.insert(0, WHY_WAITING[part.verdict])
    if part.verdict == "missing":
        lines.append("If you did answer, check that the answer stands under its exercise and part.")
    return _joined(lines)


def _joined(lines: Iterable[str]) -> str:
    return "\n".join(inert(line) for line in lines if line)


def _clipped(text: str, longest: int) -> str:
    return text if len(text) <= longest else f"{text[: max(longest - 6, 0)]} [cut]"
