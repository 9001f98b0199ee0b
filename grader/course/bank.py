"""A folder of exercises, each known by its file's stem."""

import os
from collections.abc import Iterator
from pathlib import Path

from grader.course.faults import read_bytes
from grader.errors import GraderError
from grader.intake.kinds import is_clutter
from grader.notation.spelling import natural
from grader.questions.question import near_miss

SUFFIXES = (".yaml", ".yml")
VARIANTS = "variants.yaml"
_FEW = 12  # ids that are worth listing in a message


class Bank:
    """By default `./exercises`, or else the exercises inside the package."""

    def __init__(self, folder: Path | None = None, skip: Path | None = None) -> None:
        if folder is None:
            folder = Path("exercises") if Path("exercises").is_dir() else packaged_folder()
        if not folder.is_dir():
            raise GraderError(f"{folder}: no such folder of exercises")
        self.folder = folder
        # Students' headings are read whatever their case, so ids that differ only in case are one id.
        self._files: dict[str, list[Path]] = {}
        for path in sorted(yaml_files(folder), key=lambda path: (natural(path.stem), path)):
            if path.stem.lower() != "assignment" and not (skip and os.path.realpath(path) == os.path.realpath(skip)):
                self._files.setdefault(path.stem.casefold(), []).append(path)

    @property
    def ids(self) -> list[str]:
        return [paths[0].stem for paths in self._files.values()]

    def __contains__(self, id: str) -> bool:
        return id.casefold() in self._files

    def file(self, id: str) -> Path:
        """Raises `GraderError` unless exactly one file has this id."""
        paths = self._files.get(id.casefold(), [])
        if len(paths) > 1:
            raise GraderError(f'the id "{id}" is used by {" and ".join(map(str, paths))}; rename one')
        if not paths:
            raise GraderError(f'there is no exercise "{id}" in {self.folder}{self._advice(id)}')
        return paths[0]

    def _advice(self, id: str) -> str:
        # The packaged one is never taken instead: the course's own may have other numbers under the same id.
        if self.folder != packaged_folder() and id in (packaged := Bank(packaged_folder())):
            return f"; to use the bank's, copy {packaged.file(id)}"
        advice = near_miss(id, self.ids)
        return f"; {advice}" if self.ids and (advice.endswith("?") or len(self.ids) <= _FEW) else ""


def packaged_folder() -> Path:
    """A wheel holds the bank. An editable install uses the checkout's."""
    package = Path(__file__).resolve().parents[1]
    return package / "bank" if (package / "bank").is_dir() else package.parent / "exercises"


def yaml_files(folder: Path) -> Iterator[Path]:
    for root, folders, names in os.walk(folder):
        folders[:] = sorted(name for name in folders if not is_clutter(name))
        paths = (Path(root, n) for n in sorted(names) if n.lower().endswith(SUFFIXES) and not is_clutter(n))
        yield from (path for path in paths if not _holds_variants(path))


def _holds_variants(path: Path) -> bool:
    """An exercise may have that name too."""
    return path.name == VARIANTS and b"\nstudents:" in read_bytes(path)
