"""Assignment files: which exercises are set, and the choices about marks."""

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass, field, replace
from fractions import Fraction
from pathlib import Path
from typing import Annotated, Any, NamedTuple

from pydantic import BaseModel, BeforeValidator, ConfigDict, Field, WithJsonSchema

from grader.answers import Outline
from grader.course.bank import VARIANTS, Bank
from grader.course.documents import Document, usual_spelling
from grader.course.exercises import Exercise, load_exercise
from grader.course.faults import Faults, read_bytes, require_encoding
from grader.course.late import LatePolicy, read_late
from grader.course.variants import Variants, read_variants
from grader.course.weights import Share, Step, read_weights
from grader.errors import CourseError, Fault
from grader.intake.archives.unpacking import File
from grader.notation.layouts import Notation
from grader.parts.policy import Policy

UNTITLED = "Assignment"
_MOST_DECIMALS = 12


@dataclass(frozen=True, slots=True)
class Assignment:
    title: str
    exercises: tuple[Exercise, ...]
    policy: Policy = field(default_factory=Policy)
    late: LatePolicy | None = None
    variants: Variants = field(default_factory=Variants)

    @property
    def outlines(self) -> tuple[Outline, ...]:
        return tuple(exercise.outline for exercise in self.exercises)

    def set_for(self, student: str) -> "Assignment":
        """With the numbers of this key of variants.yaml. Without any that can be used, an exercise stays the sample."""
        own, exercises = self.variants.students.get(student, {}), []
        for exercise in self.exercises:
            with suppress(CourseError):
                exercise = exercise.with_numbers(own[exercise.id]) if exercise.id in own else exercise
            exercises.append(exercise)
        return replace(self, exercises=tuple(exercises))


def _decimals(value: object) -> int | None:
    text = str(value).strip().lower()
    if text != "exact" and text not in map(str, range(_MOST_DECIMALS + 1)):
        raise ValueError(f'should be "exact", or a whole number from 0 to {_MOST_DECIMALS}')
    return None if text == "exact" else int(text)


def _ids(value: object) -> object:
    return [id.strip() for id in value.split(",") if id.strip()] if isinstance(value, str) else value


Decimals = Annotated[
    Any,
    BeforeValidator(_decimals),
    WithJsonSchema({"anyOf": [{"type": "integer", "minimum": 0, "maximum": _MOST_DECIMALS}, {"const": "exact"}]}),
]


class AssignmentSpec(BaseModel):
    """An assignment."""

    model_config = ConfigDict(extra="forbid", defer_build=True)

    title: str = UNTITLED
    exercises: Annotated[list[str], BeforeValidator(_ids)] = Field(default=[], description="Ids, in the order set.")
    decimals: Decimals = Field(default=2, description="The fewest decimal places of a rounded value.")
    follow_through: Share = Field(default=Fraction(1, 2), description="For following one's own slip rightly.")
    notation: Notation | None = Field(default=None, description="Of the tableaus in the key.")
    round_to: Step = Field(default=None, description="The marks of each part are multiples of this, such as 0.5.")
    weights: Any = None
    late: Any = None


def load_assignment(
    file: Path | File | None = None,
    *,
    exercises: Path | None = None,
    ids: Sequence[str] = (),
    encoding: str | None = None,
    variants: File | None = None,
) -> Assignment:
    """The assignment in `file`, or with no file every exercise. `ids` take the place of its own list.

    `exercises` is the folder, and `variants` stands in if there is no such file beside the assignment.
    Raises `CourseError` with every fault of the assignment and of its exercises.
    """
    require_encoding(encoding)
    bank, faults = Bank(exercises, skip=file if isinstance(file, Path) else None), Faults()
    if file is None:
        chosen = _load(bank, list(map(_Wanted, ids or bank.ids)), encoding, faults)
        faults.finish()
        return Assignment(UNTITLED, chosen, variants=read_variants(variants, chosen))
    if isinstance(file, Path) and (beside := file.with_name(VARIANTS)).exists():
        variants = File(str(beside), read_bytes(beside))
    file = File(str(file), read_bytes(file)) if isinstance(file, Path) else file
    document = Document(file.name, file.data, encoding)
    fields = document.fields(document.data, ())
    if document.data == {}:
        document.complain((), 'the file is empty; an assignment has at least a "title" or "exercises"')
    spec = document.validate(AssignmentSpec, fields, ()) or AssignmentSpec()
    policy = Policy(
        spec.decimals, spec.follow_through, read_weights(document, spec.weights), spec.notation, spec.round_to
    )
    late = None if spec.late is None else read_late(document, spec.late)
    wanted = list(map(_Wanted, ids)) or _listed(document, spec, bank)
    with faults.gathering():
        document.finish()
    chosen = _load(bank, wanted, encoding, faults)
    faults.finish()
    return Assignment(spec.title, chosen, policy, late, read_variants(variants, chosen))


class _Wanted(NamedTuple):
    """An exercise's id, with the file and line that ask for it."""

    id: str
    file: str = ""
    line: int | None = None


def _listed(document: Document, spec: AssignmentSpec, bank: Bank) -> list[_Wanted]:
    """Every exercise, if a sound assignment lists none."""
    if spec.exercises:
        return [_Wanted(id, document.file, document.line(("exercises", i))) for i, id in enumerate(spec.exercises)]
    if not document.faults and "exercises" in map(usual_spelling, document.data):
        document.complain(("exercises",), '"exercises" is empty; leave it out to set every exercise')
    return [] if document.faults else list(map(_Wanted, bank.ids))


def _load(bank: Bank, wanted: Sequence[_Wanted], encoding: str | None, faults: Faults) -> tuple[Exercise, ...]:
    if not wanted and not faults:
        faults.append(Fault(str(bank.folder), None, "holds no exercises, which are .yaml files"))
    loaded, seen = [], set()
    for id, file, line in wanted:
        if id.casefold() in seen:
            faults.append(Fault(file, line, f'"{id}" is listed twice'))
        seen.add(id.casefold())
        with faults.gathering(file, line):
            loaded.append(load_exercise(bank.file(id), encoding))
    return tuple(loaded)
