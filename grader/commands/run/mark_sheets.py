"""A run's sheets of manual marks, and the desk's decisions. What a person has touched is only ever read."""

import csv
import io
import json
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import replace
from itertools import count
from pathlib import Path

from grader.classroom import decisions
from grader.classroom.by_hand import Waiting
from grader.classroom.directory import Directory
from grader.classroom.manual_marks import COLUMNS, FILES, Entry, Points, contradictions, read_marks
from grader.course.assignment import Assignment
from grader.course.faults import Faults, read_bytes
from grader.errors import Fault, GraderError
from grader.intake import kinds
from grader.reports.gradebook import safe_cell
from grader.reports.marks import show
from grader.reports.wording import part_name
from grader.running.outputs import Outputs

STEM = "manual-marks"
_SEEN = ".marks-seen.json"  # the fingerprints of the answers that rows without one were first applied to


def sheets_in(folder: Path) -> list[Path]:
    found = (path for suffix in kinds.TABLES for path in folder.glob(f"{STEM}*.{suffix}"))
    return sorted(found, key=lambda path: (len(path.name), path.name))


class MarkSheets:
    def __init__(self, outputs: Outputs, submissions: Path, given: Path | None) -> None:
        self._outputs = outputs
        own = [path for path in sheets_in(outputs.folder) if not outputs.is_untouched(path.name)]
        paths = [*filter(None, [given]), *sheets_in(submissions), *own]
        self.paths = list({path.resolve(): path for path in paths}.values())
        self._seen: dict[str, str] = {}
        with suppress(OSError, ValueError, TypeError):
            self._seen = dict(json.loads((outputs.folder / _SEEN).read_bytes()))
        self._kept: dict[str, str] = {}
        self.decisions: dict[tuple[str, str, str], decisions.Decision] = {}  # by student, exercise and part
        self.notices: list[Fault] = []

    def read(
        self, assignment: Assignment | None, students: Directory | None, encoding: str | None, faults: Faults
    ) -> dict[str, list[Entry]]:
        """The rows, by student."""
        points = {e.id: {p.id: p.points for p in e.parts} for e in assignment.exercises} if assignment else None
        entries: list[Entry] = []
        for path in self.paths:
            with faults.gathering():
                entries += read_marks(str(path), read_bytes(path), encoding, points, students)
        faults += contradictions(entries)
        if points and students and (path := self._outputs.folder / decisions.NAME).exists():
            with faults.gathering():
                entries += self._decided(path, points, students, faults)
        rows: dict[str, list[Entry]] = {}
        for entry in entries:
            if not entry.fingerprint and _key(entry) in self._seen:
                self._kept[_key(entry)] = self._seen[_key(entry)]
                entry = replace(entry, fingerprint=self._seen[_key(entry)])
            # By its name alone, since a report is the same wherever it is written.
            rows.setdefault(entry.student, []).append(replace(entry, file=Path(entry.file).name))
        return rows

    def _decided(self, path: Path, points: Points, students: Directory, faults: Faults) -> Iterator[Entry]:
        """No one mistyped these, so one whose student or part has gone stops nothing. It stays in the file."""
        for line, decision in enumerate(decisions.read_decisions(str(path), read_bytes(path)), decisions.FIRST_LINE):
            student, exercise, part = decision.student, decision.exercise, decision.part
            try:
                student = students.find(student)
                if exercise != FILES and part not in points.get(exercise, ()):
                    raise GraderError(f"there is no {part_name(exercise, part)} in this assignment")
                yield decision.entry(student, line)
            except GraderError as error:
                self.notices.append(Fault(path.name, line, f"not applied: {error}"))
            if self.decisions.setdefault((student, exercise, part), decision) is not decision:
                faults.append(Fault(str(path), line, f"a second decision on {part_name(exercise, part)} of {student}"))

    def remember(self, seen: Mapping[Entry, str]) -> None:
        self._kept |= {_key(entry): fingerprint for entry, fingerprint in seen.items()}

    def write(self, assignment: Assignment, waiting: Sequence[tuple[str, Waiting]]) -> None:
        """What waits, and is in no sheet yet, goes in the first sheet that holds nothing of a person's."""
        outputs = self._outputs
        if self._kept:
            outputs.add(_SEEN, json.dumps(self._kept, indent=0, sort_keys=True).encode())
        if waiting:
            names = (f"{STEM}.csv" if number == 1 else f"{STEM}-{number}.csv" for number in count(1))
            name = next(n for n in names if outputs.is_untouched(n) or not (outputs.folder / n).exists())
            outputs.add(name, _sheet(assignment, waiting))


def _key(entry: Entry) -> str:
    return "\n".join((entry.student, entry.exercise, entry.part, str(entry.mark)))


def _sheet(assignment: Assignment, waiting: Iterable[tuple[str, Waiting]]) -> bytes:
    """A part at a time, as essays are marked. The byte-order mark tells Excel that this is UTF-8."""
    rubrics = {(e.id, p.id): getattr(p.question, "rubric", "") for e in assignment.exercises for p in e.parts}
    order = {place: position for position, place in enumerate(rubrics)}
    out = io.StringIO()
    writer = csv.writer(out)
    writer.writerow(COLUMNS)
    for student, row in sorted(waiting, key=lambda each: order.get(each[1][:2], -1)):
        texts = (" ".join(text.split()) for text in (row.why, row.answer, rubrics.get(row[:2], "")))
        out_of = "" if row.out_of is None else show(row.out_of)
        writer.writerow(map(safe_cell, (student, row.exercise, row.part, "", out_of, "", *texts, row.fingerprint)))
    return out.getvalue().encode("utf-8-sig")
