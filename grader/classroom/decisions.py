"""The file in which the desk keeps what a person has decided. Each decision is applied as a row of a sheet is."""

import json
from collections.abc import Iterable
from fractions import Fraction
from typing import Annotated

from pydantic import BaseModel, ConfigDict, Field, ValidationError

from grader.classroom.manual_marks import Entry
from grader.errors import CourseError, Fault

NAME = "decisions.json"
FORMAT = 1
FIRST_LINE = 2  # and then one decision a line

_Exact = Annotated[str, Field(pattern=r"^[0-9]{1,50}(/[1-9][0-9]{0,50})?$")]


class Decision(BaseModel):
    """About one part of one student's work, or about the files that were not read."""

    model_config = ConfigDict(frozen=True, extra="forbid", defer_build=True)

    student: str
    exercise: str
    part: str
    fingerprint: str = Field(pattern=r"^v[0-9a-f]{16}$")
    out_of: _Exact
    mark: _Exact | None = None
    comment: str = ""
    text: str = ""

    def entry(self, student: str, line: int) -> Entry:
        """`student` is what this run calls them."""
        mark = None if self.mark is None else Fraction(self.mark)
        return Entry(student, self.exercise, self.part, mark, self.comment, self.fingerprint, NAME, line, 0, self.text)


def read_decisions(file: str, data: bytes) -> list[Decision]:
    """Raises `CourseError`: a file that is not wholly understood must neither be applied nor written over."""
    try:
        document = json.loads(data)
    except (ValueError, RecursionError) as error:
        raise CourseError([Fault(file, getattr(error, "lineno", None), f"damaged: {error}")]) from None
    match document:
        case {"format": int(version)} if version > FORMAT:
            raise CourseError([Fault(file, 1, f"written in format {version}, by a later release of the grader")])
        case {"format": 1, "decisions": list(records)}:
            return [_decision(record, file, line) for line, record in enumerate(records, FIRST_LINE)]
    raise CourseError([Fault(file, 1, "not a file of the desk's decisions; move it out of the reports folder")])


def _decision(record: object, file: str, line: int) -> Decision:
    try:
        decision = Decision.model_validate(record)
    except ValidationError as error:
        causes = (f"{' '.join(map(str, each['loc']))}: {each['msg']}" for each in error.errors())
        raise CourseError(Fault(file, line, cause) for cause in causes) from None
    if Fraction(decision.mark or 0) > Fraction(decision.out_of):
        raise CourseError([Fault(file, line, f"the mark {decision.mark} is more than the part's {decision.out_of}")])
    return decision


def decisions_json(decisions: Iterable[Decision]) -> bytes:
    lines = ",\n".join(decision.model_dump_json(exclude_defaults=True) for decision in decisions)
    return f'{{"format": {FORMAT}, "decisions": [\n{lines}\n]}}\n'.encode()
