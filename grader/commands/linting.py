"""Check exercise and assignment files, as far as marking their own answers."""

import os
from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

from grader.commands.arguments import PathLike, path_or_none
from grader.course.assignment import load_assignment
from grader.course.bank import SUFFIXES, Bank, yaml_files
from grader.course.documents import Document
from grader.course.exercise_texts import attach_pictures, tex_warnings
from grader.course.exercises import Exercise, load_exercise
from grader.course.faults import Faults, read_bytes, require_encoding
from grader.course.problem_files import Attachments, is_problem_file
from grader.errors import Fault
from grader.marking.drawing import drawn
from grader.marking.soundness import flaws

_USUAL = (Path("assignment.yaml"), Path("submissions", "assignment.yaml"))


class LintReport(NamedTuple):
    faults: tuple[Fault, ...]
    warnings: tuple[Fault, ...]
    files: tuple[str, ...]


def lint(
    paths: PathLike | Sequence[PathLike] = (),
    *,
    exercises: PathLike | None = None,
    assignment: PathLike | None = None,
    encoding: str | None = None,
) -> LintReport:
    """The `faults` and `warnings` of the files, folders or exercise ids named, and the `files` that were checked.

    With none named: the assignment given and its exercises, or else every exercise and the usual assignment files.
    """
    require_encoding(encoding)
    linter = _Linter(path_or_none(exercises), encoding)
    named = [Path(path) for path in ([paths] if isinstance(paths, str | os.PathLike) else paths)]
    if assignment is not None:
        linter.assignment(Path(assignment))
    elif not named:
        named = [Bank(linter.folder).folder, *(path for path in _USUAL if path.is_file())]
    for path in named:
        linter.path(path)
    return LintReport(tuple(dict.fromkeys(linter.faults)), tuple(linter.warnings), tuple(linter.files.values()))


class _Linter:
    def __init__(self, folder: Path | None, encoding: str | None) -> None:
        self.folder, self.encoding = folder, encoding
        self.faults = Faults()
        self.warnings: list[Fault] = []
        self.files: dict[Path, str] = {}

    def path(self, path: Path) -> None:
        with self.faults.gathering():
            if path.is_dir():
                self._folder(path)
            elif path.exists() or path.suffix.lower() in SUFFIXES or len(path.parts) > 1:
                self._file(path)
            else:
                self._file(Bank(self.folder).file(path.name))

    def assignment(self, path: Path) -> None:
        if self._is_new(path):
            with self.faults.gathering():
                for exercise in load_assignment(path, exercises=self.folder, encoding=self.encoding).exercises:
                    if self._is_new(Path(exercise.file)):
                        self._exercise(exercise)

    def _folder(self, folder: Path) -> None:
        files = list(yaml_files(folder))
        if not files:
            self.faults.append(Fault(str(folder), None, "holds no exercises, which are .yaml files"))
        # The other files beside a class's assignment are students' answers.
        if folder != Bank(self.folder).folder and (folder / "assignment.yaml").is_file():
            self.assignment(folder / "assignment.yaml")
            return
        bank = Bank(folder)
        for id in bank.ids:
            with self.faults.gathering(str(folder)):
                bank.file(id)
        for file in files:
            self.path(file)

    def _file(self, path: Path) -> None:
        if self._is_assignment(path):
            self.assignment(path)
        elif self._is_new(path):
            self._exercise(load_exercise(path, self.encoding))

    def _is_new(self, path: Path) -> bool:
        is_new = path.resolve() not in self.files
        self.files.setdefault(path.resolve(), str(path))
        return is_new

    def _is_assignment(self, path: Path) -> bool:
        if path.stem.lower() == "assignment":
            return True
        if path.suffix.lower() not in SUFFIXES:
            return False
        data = Document(str(path), read_bytes(path), self.encoding).data
        return isinstance(data, dict) and "exercises" in map(str.lower, data)

    def _exercise(self, exercise: Exercise) -> None:
        if not is_problem_file(exercise.file):
            path = Path(exercise.file)
            document = Document(exercise.file, read_bytes(path), self.encoding)
            self.warnings += [
                *tex_warnings(document),
                *attach_pictures(document, Attachments(path.parent, self.encoding, None)),
            ]
        faults, warnings = flaws(exercise)
        self.faults += faults
        self.warnings += warnings
        if exercise.varying:
            if exercise.varying.unshown and (model := next((p for p in exercise.parts if p.ask == "model"), None)):
                cause = f"no text shows {{{{{exercise.varying.unshown[0]}}}}}, which the model may need"
                self.warnings.append(Fault(exercise.file, model.line, f"part {model.id}: {cause}"))
            with self.faults.gathering():
                drawn(exercise, "")
