"""variants.yaml: each student's numbers, written down so that nothing can change them once they are handed out."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from fractions import Fraction
from typing import Annotated, Any, Literal

import yaml
from pydantic import BaseModel, BeforeValidator, ConfigDict

from grader.course.documents import Document, Exact
from grader.course.exercises import Exercise
from grader.course.varying import Numbers
from grader.errors import Fault
from grader.intake.archives.unpacking import File

Details = Mapping[str, Sequence[str]]
"""A student's name and ids, by their kinds."""

_Kind = Literal["name", "canvas", "moodle", "brightspace", "number", "username", "address", "label"]
_Texts = Annotated[list[str], BeforeValidator(lambda value: [value] if isinstance(value, str) else value)]
_SCALE = 50  # the file may be so many times as large as a student's
_OPENING = "# Each student's numbers, from `grade variants`. Keep this file: their work is marked against it.\n"


class _Spec(BaseModel):
    model_config = ConfigDict(extra="forbid", defer_build=True)

    format: Literal["1"]
    exercises: dict[str, str] = {}
    students: dict[str, dict[str, dict[str, Exact]]]
    roster: dict[str, dict[_Kind, _Texts]] = {}


@dataclass(frozen=True)
class Variants:
    """It may also hold the exercises of other assignments in its folder."""

    students: Mapping[str, Mapping[str, Numbers]] = field(default_factory=dict)
    roster: Mapping[str, Details] = field(default_factory=dict)
    fingerprints: Mapping[str, str] = field(default_factory=dict)  # of each exercise, when its numbers were drawn
    notices: tuple[Fault, ...] = ()

    def of_exercise(self, id: str) -> dict[str, Numbers]:
        return {student: own[id] for student, own in self.students.items() if id in own}

    def written(self) -> bytes:
        students = {
            student: {id: {name: _yaml_number(value) for name, value in numbers.items()} for id, numbers in own.items()}
            for student, own in self.students.items()
        }
        roster = {
            student: {kind: texts[0] if len(texts) == 1 else list(texts) for kind, texts in details.items()}
            for student, details in self.roster.items()
        }
        tables = {"exercises": self.fingerprints, "students": students, "roster": roster}
        lines = [line for name, table in tables.items() if table for line in (f"{name}:\n", *_rows(table))]
        return "".join((_OPENING, "format: 1\n", *lines)).encode()


def _yaml_number(value: Fraction) -> int | str:
    return value.numerator if value.denominator == 1 else str(value)


def _rows(table: Mapping[str, Any]) -> Iterator[str]:
    for name, value in table.items():
        flow = yaml.safe_dump({name: value}, default_flow_style=True, sort_keys=False, allow_unicode=True, width=10**6)
        yield f"  {flow.strip()[1:-1]}\n"


def read_variants(file: File | None, exercises: Sequence[Exercise]) -> Variants:
    """Raises `CourseError` if the file is faulty, or if one of these exercises is no longer what was handed out."""
    if file is None:
        return Variants()
    document = Document(file.name, file.data, scale=_SCALE)
    spec = document.validate(_Spec, document.fields(document.data, ()), ())
    document.finish()
    assert spec is not None
    notices = [notice for exercise in exercises for notice in _compared(document, spec, exercise)]
    document.finish()
    roster: dict[str, Details] = {id: dict(each.items()) for id, each in spec.roster.items()}
    return Variants(spec.students, roster, spec.exercises, tuple(notices))


def _compared(document: Document, spec: _Spec, exercise: Exercise) -> Iterator[Fault]:
    id, varying, where = exercise.id, exercise.varying, ("exercises", exercise.id)
    names = set(varying.choices) if varying else set()
    if odd := next((student for student, own in spec.students.items() if set(own.get(id, names)) != names), None):
        cause = f"{exercise.file} varies {', '.join(sorted(names)) or 'nothing'}, and these are not its numbers"
        document.complain(("students", odd), f"{cause}; if it was edited after they were drawn, undo that")
    elif varying and (then := spec.exercises.get(id, varying.fingerprint)) != varying.fingerprint:
        edited = f"{exercise.file} was edited after its variants were drawn"
        if then.partition("-")[0] == varying.fingerprint.partition("-")[0]:
            cause = f"{edited}, though not in its problem; `grade variants` brings the sheets up to date"
            yield Fault(document.file, document.line(where), cause)
        else:
            advice = "Undo the edit; or, to keep the numbers with it, delete this line and run `grade variants` again"
            document.complain(where, f"{edited}, so students' sheets may show another problem. {advice}")
