"""What a class's marks add up to: the figures behind the class page."""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from fractions import Fraction
from statistics import median
from typing import NamedTuple

from grader.reports.wording import VERDICTS, part_name, place_in_file, why_held
from grader.results import WAITING, PartResult, StudentResult, total

BANDS = 10


@dataclass(slots=True)
class PartSummary:
    exercise: str
    part: str
    verdicts: Counter[str]
    earned: Fraction
    possible: Fraction  # of the answers that have a mark

    @property
    def share(self) -> Fraction | None:
        return self.earned / self.possible if self.possible else None

    @property
    def waiting(self) -> int:
        return sum(self.verdicts[verdict] for verdict in WAITING)


@dataclass(slots=True)
class Mistake:
    code: str
    cost: Fraction = Fraction(0)
    students: dict[str, None] = field(default_factory=dict)  # a set that keeps the class's order
    places: Counter[str] = field(default_factory=Counter)


class Task(NamedTuple):
    """Something for a person to look at."""

    student: str
    anchor: tuple[int, ...]  # the exercise's and the part's number in the student's report
    cause: str


class Spread(NamedTuple):
    """Of the shares that students earned of what has been marked."""

    bands: list[int]
    mean: Fraction
    median: Fraction
    lowest: Fraction
    highest: Fraction


def spread(students: Sequence[StudentResult]) -> Spread | None:
    """Work that waits counts neither way: one essay on the sheet must not leave the class without figures."""
    marked = ((student, _marked(student)) for student in students if student.submitted)
    shares = sorted(max(student.score / possible, Fraction(0)) for student, possible in marked if possible)
    if not shares:
        return None
    bands = Counter(min(BANDS - 1, int(share * BANDS)) for share in shares)
    mean = total(shares) / len(shares)
    return Spread([bands[band] for band in range(BANDS)], mean, median(shares), shares[0], shares[-1])


def _marked(student: StudentResult) -> Fraction:
    return total(part.max for exercise in student.exercises for part in exercise.parts if not part.waiting)


def hardest_parts(students: Sequence[StudentResult]) -> list[PartSummary]:
    """Every part, the lowest average first. Work that waits counts neither way."""
    answers: dict[tuple[str, str], list[PartResult]] = {}
    for _, exercise, part in _parts(students):
        answers.setdefault((exercise, part.id), []).append(part)
    summaries = []
    for place, parts in answers.items():
        marked = [part for part in parts if not part.waiting]
        earned, possible = total(part.score for part in marked), total(part.max for part in marked)
        summaries.append(PartSummary(*place, Counter(part.verdict for part in parts), earned, possible))
    return sorted(summaries, key=lambda summary: (summary.share is None, summary.share or 0))


def commonest_mistakes(students: Sequence[StudentResult]) -> list[Mistake]:
    mistakes: dict[str, Mistake] = {}
    for student, exercise, part in _parts(students):
        if part.waiting or part.by_hand or part.verdict == "missing":
            continue
        for finding in part.findings:
            if finding.cost:
                mistake = mistakes.get(finding.code) or mistakes.setdefault(finding.code, Mistake(finding.code))
                mistake.cost += finding.cost
                mistake.students[student] = None
                mistake.places[part_name(exercise, part.id)] += 1
    ranked = sorted(mistakes.values(), key=lambda mistake: (-len(mistake.students), -mistake.cost, mistake.code))
    # Common as it is, following through is only the echo of the other mistakes.
    return sorted(ranked, key=lambda mistake: mistake.code == "follow-through")


def tasks(students: Sequence[StudentResult]) -> dict[str, list[Task]]:
    """What waits for a person, in groups that can be dealt with in one sitting: faults, then each part to mark."""
    groups: dict[str, list[Task]] = {VERDICTS["error"]: [], VERDICTS["unreadable"]: []}
    for student in students:
        groups[VERDICTS["unreadable"]] += [Task(student.id, (), str(fault)) for fault in student.unread]
        for (group, cause), places in _waiting(student).items():
            parts = "" if group not in VERDICTS.values() else f"{', '.join(places.values())}. "
            groups.setdefault(group, []).append(Task(student.id, min(places), parts + cause))
    return {name: group for name, group in groups.items() if group}


def _waiting(student: StudentResult) -> dict[tuple[str, str], dict[tuple[int, int], str]]:
    """Parts by group and cause, so that one unread scan is one task and not one for every part."""
    found: dict[tuple[str, str], dict[tuple[int, int], str]] = {}
    for number, exercise in enumerate(student.exercises, 1):
        for index, part in enumerate(exercise.parts, 1):
            if cause := why_held(part):
                found.setdefault((f"Numbers in doubt in {exercise.id}", cause), {})[number, index] = exercise.id
            elif part.waiting:
                name = part_name(exercise.id, part.id)
                group = f"To mark in {name}" if part.verdict == "manual" else VERDICTS[part.verdict]
                found.setdefault((group, _cause(part)), {})[number, index] = name
    return found


def _cause(part: PartResult) -> str:
    messages = " ".join(finding.message for finding in part.findings if finding.code in WAITING)
    return (messages or VERDICTS[part.verdict]) + place_in_file(part.file, part.line)


def _parts(students: Sequence[StudentResult]) -> Iterator[tuple[str, str, PartResult]]:
    for student in students:
        if student.submitted:
            for exercise in student.exercises:
                for part in exercise.parts:
                    yield student.id, exercise.id, part
