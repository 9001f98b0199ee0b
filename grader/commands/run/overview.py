"""What the terminal says after a class is graded."""

import textwrap
from collections.abc import Iterator, Sequence
from fractions import Fraction
from pathlib import Path

from grader.commands.run import uploads
from grader.commands.run.mark_sheets import sheets_in
from grader.commands.terminal_text import aligned
from grader.reports.class_summary import spread
from grader.reports.marks import fraction_of, percent
from grader.reports.wording import counted, part_name, status
from grader.results import WAITING, ClassResult, StudentResult

_MOST_STUDENTS = 30  # in the table of totals
_MOST_LINES = 15  # in each list; the class page has them all
_LINE = 240


def overview(result: ClassResult, out: Path) -> str:
    students = result.students
    sections = [
        [headline(result)],
        _totals(students) if len(students) <= _MOST_STUDENTS else [],
        _listed("Waiting for a person", list(_waiting(students))),
        _listed("Notices", list(map(str, result.notices))),
        list(_files(out, any(student.waiting for student in students))),
    ]
    return "\n\n".join("\n".join(lines) for lines in sections if lines)


def has_errors(result: ClassResult) -> bool:
    return any(part.verdict == "error" for s in result.students for exercise in s.exercises for part in exercise.parts)


def headline(result: ClassResult) -> str:
    states = [status(student) for student in result.students]
    counts = ", ".join(f"{states.count(s):,} {s}" for s in ("complete", "waiting", "absent") if s in states)
    figures = spread(result.students)
    mean = f" Mean of what is marked: {percent(figures.mean, Fraction(1))}%." if figures else ""
    return f"{result.title}: {counted(len(states), 'student')} ({counts}).{mean}"


def _totals(students: Sequence[StudentResult]) -> list[str]:
    notes = {"complete": "", "waiting": "so far", "absent": "nothing handed in"}
    rows = [
        (s.id, fraction_of(s.score, s.max), ", ".join(filter(None, (notes[status(s)], "late" * s.late))))
        for s in students
    ]
    return [f"  {line}" for line in aligned(rows)]


def _waiting(students: Sequence[StudentResult]) -> Iterator[str]:
    """Troubles first, and then each cause once: an essay waits for the whole class."""
    causes: dict[tuple[bool, str], list[str]] = {}
    for student in students:
        for cause in _causes(student):
            causes.setdefault(cause, []).append(student.id)
    for (_, text), ids in sorted(causes.items(), key=lambda each: each[0][0]):
        yield f"{', '.join(ids) if len(ids) <= 5 else counted(len(ids), 'student')}: {text}"


def _causes(student: StudentResult) -> Iterator[tuple[bool, str]]:
    """Each with whether it is routine."""
    yield from ((False, str(fault)) for fault in student.unread)
    parts: dict[tuple[bool, str], list[str]] = {}
    for exercise in student.exercises:
        for part in exercise.parts:
            # A part with no answer only repeats that a file was not read.
            unread = any((fault.file, fault.line) == (part.file, part.line) for fault in student.unread)
            if part.waiting and not unread:
                message = next((f.message for f in part.findings if f.code in WAITING), part.verdict)
                place = f" ({part.file}:{part.line})" if part.verdict == "unreadable" and part.line else ""
                cause = part.verdict == "manual", message + place
                parts.setdefault(cause, []).append(part_name(exercise.id, part.id))
    for (routine, message), names in parts.items():
        yield routine, f"{', '.join(names) if len(names) <= 3 else counted(len(names), 'part')}: {message}"


def _listed(title: str, lines: Sequence[str]) -> list[str]:
    shown = [f"  - {textwrap.shorten(line, _LINE, placeholder=' ...')}" for line in lines[:_MOST_LINES]]
    more = [f"  and {len(lines) - _MOST_LINES:,} more, on the class page"] if len(lines) > _MOST_LINES else []
    return [f"{title}:", *shown, *more] if lines else []


def _files(out: Path, waiting: bool) -> Iterator[str]:
    yield f"Reports: {out / 'index.html'}"
    if waiting and (sheets := sheets_in(out)):
        yield f"Give the remaining marks in {' and '.join(map(str, sheets))}, then grade again."
        yield "Or give them in your browser, beside the work, with `grade review`."
    if files := sorted((out / uploads.FOLDER).glob("*")):
        yield f"For the course site: {', '.join(map(str, files))}"
