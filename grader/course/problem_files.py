"""LP and MPS files, on their own or as the `problem` of an exercise."""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import replace
from pathlib import Path, PureWindowsPath

from grader.course.faults import read_bytes
from grader.errors import CourseError, Fault, GraderError
from grader.intake.decoding import Undecodable, decode
from grader.markup import picture_format
from grader.notation.lp_files import READERS
from grader.notation.programs import Program
from grader.notation.spelling import key
from grader.notation.unreadable import UnreadableError


def is_problem_file(name: str) -> bool:
    return Path(name).suffix.lower() in READERS


def read_problem_file(path: Path, data: bytes, encoding: str | None = None) -> Program:
    try:
        return READERS[path.suffix.lower()](decode(data, encoding))
    except Undecodable as error:
        raise CourseError([Fault(str(path), error.line, error.cause)]) from None
    except UnreadableError as error:
        raise CourseError([Fault(str(path), None if error.line is None else error.line + 1, error.cause)]) from None


class Attachments:
    """The files that one exercise names. They come from its folder, unless they are `carried` along with it."""

    def __init__(self, folder: Path, encoding: str | None, carried: Mapping[str, bytes] | None) -> None:
        self.folder, self.encoding, self.carried = folder, encoding, carried
        self.read: dict[str, bytes] = {}

    def program(self, written: str, variables: Sequence[str], parameters: Collection[str]) -> Program:
        """Raises `CourseError` for a fault within the file, and `GraderError` for one of the exercise."""
        name = written.strip().replace("\\", "/")
        if not is_problem_file(name):
            raise GraderError(f'a problem file ends in {" or ".join(READERS)}, and "{written}" does not')
        self.read[name] = self._bytes(name)
        program = read_problem_file(self.folder / name, self.read[name], self.encoding)
        _refuse_look_alikes([*program.variables, *parameters])
        return _reordered(program, variables) if variables else program

    def picture(self, name: str) -> None:
        if not picture_format(data := self._bytes(name)):
            raise GraderError(f'the picture "{name}" should be a whole PNG or JPEG file')
        self.read[name] = data

    def _bytes(self, name: str) -> bytes:
        if PureWindowsPath(name).anchor:
            raise GraderError(f'give "{name}" relative to the exercise file, so that the two can move together')
        if self.carried is not None:
            if name not in self.carried:
                raise GraderError(f"{name} did not come with this exercise")
            return self.carried[name]
        try:
            return read_bytes(self.folder / name)
        except CourseError as error:
            raise GraderError(str(error)) from None


def _refuse_look_alikes(names: Sequence[str]) -> None:
    """A solver tells x from X, but a student's answer is read whatever its case."""
    seen: dict[str, str] = {}
    for name in names:
        if key(name) in seen:
            raise GraderError(f'an answer could not tell "{name}" from "{seen[key(name)]}"; rename one')
        seen[key(name)] = name


def _reordered(program: Program, variables: Sequence[str]) -> Program:
    if sorted(variables) != sorted(program.variables):
        raise GraderError(f'"variables" should list each of the file\'s once: {", ".join(program.variables)}')
    bounds = {bound.name: bound for bound in program.bounds}
    return replace(program, variables=tuple(variables), bounds=tuple(bounds[name] for name in variables))
