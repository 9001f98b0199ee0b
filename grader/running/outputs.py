"""Files that appear whole or not at all."""

import json
import os
import shutil
import signal
import tempfile
import threading
import zlib
from collections.abc import Iterable, Iterator
from contextlib import ExitStack, contextmanager, suppress
from itertools import count
from pathlib import Path, PurePosixPath

from grader.errors import GraderError
from grader.running.locks import locked

LEDGER = ".written.json"
EDITED = "edited"
_STAGE = ".unfinished-"


def write_file(path: Path, data: bytes) -> None:
    """Replace one file. Through a link it is the target that is replaced, and a device is simply written to."""
    with writing(path):
        if path.exists() and not path.is_file():
            path.write_bytes(data)
            return
        target = Path(os.path.realpath(path))
        target.parent.mkdir(parents=True, exist_ok=True)
        with tempfile.TemporaryDirectory(prefix=".writing-", dir=target.parent) as stage:
            Path(stage, "file").write_bytes(data)
            if target.exists():
                shutil.copymode(target, Path(stage, "file"))
            os.replace(Path(stage, "file"), target)


@contextmanager
def writing(path: Path) -> Iterator[None]:
    try:
        yield
    except OSError as error:
        raise GraderError(f"{path}: cannot be written: {error.strerror or error}") from None


class Outputs:
    """A folder of reports. All are written aside first, and replace the earlier ones only when all are there.

    A ledger of what was written lets a rerun remove its own stale files, and no others.
    """

    def __init__(self, folder: Path) -> None:
        self.folder = folder
        self._written: dict[str, int] = {}
        self._staged: dict[str, str] = {}
        self._copies: dict[str, Path] = {}

    def __enter__(self) -> "Outputs":
        folder = self.folder
        with writing(folder), ExitStack() as stack:
            for new in reversed([each for each in (folder, *folder.parents) if not each.exists()]):
                new.mkdir(exist_ok=True)
                stack.callback(_remove_if_empty, new)
            folder.mkdir(exist_ok=True)
            stack.enter_context(locked(folder))
            for left in folder.glob(f"{_STAGE}*"):  # by a run that was killed
                shutil.rmtree(left, ignore_errors=True)
            self._stage = tempfile.mkdtemp(prefix=_STAGE, dir=folder)
            stack.callback(shutil.rmtree, self._stage, ignore_errors=True)
            self._leave = stack.pop_all()
        self._before = _read_ledger(folder)
        # Reports that were copied without their hidden ledger are still ours to replace.
        self._adopted = not self._before and _read(folder / "results.json").startswith(b'{"format": 1, "title"')
        return self

    def __exit__(self, *_: object) -> None:
        self._leave.close()

    def is_foreign(self, name: str) -> bool:
        """Whether someone else's file has this name."""
        return name not in self._before and os.path.lexists(self.folder / name)

    def keep_edits(self, to_come: Iterable[str]) -> dict[str, str]:
        """Where a copy will be of each report that someone has edited, and that this run replaces."""
        for name in (*self._written, *to_come):
            if name in self._before and (self.folder / name).is_file() and not self.is_untouched(name):
                path = Path(EDITED, name)
                places = (path.with_stem(f"{path.stem}-{n}") if n > 1 else path for n in count(1))
                self._copies[name] = next(place for place in places if not os.path.lexists(self.folder / place))
        return {name: path.as_posix() for name, path in self._copies.items()}

    def add(self, name: str, data: bytes) -> None:
        is_ours = name in self._before or self._adopted
        if not is_ours and os.path.lexists(path := self.folder / name) and _read(path) != data:
            raise GraderError(f"{path}: not written by the grader, so not replaced; move it, or use another -o")
        self._written[name] = zlib.crc32(data)
        self._staged[name] = self._set_aside(str(len(self._staged)), data)

    def staged(self, name: str) -> bytes:
        return Path(self._staged[name]).read_bytes()

    def is_untouched(self, name: str) -> bool:
        """Whether a file is just as an earlier run wrote it."""
        return name in self._before and self._before[name] == zlib.crc32(_read(self.folder / name))

    def edited_and_stale(self) -> list[str]:
        """Earlier files that this run has not written again, and will keep since they hold someone's edits."""
        return [name for name in self._stale() if not self.is_untouched(name)]

    def _stale(self) -> list[str]:
        return [name for name in self._before if name not in self._written and (self.folder / name).is_file()]

    def commit(self) -> None:
        """Put the reports in place, and remove the stale ones."""
        stale, kept = self._stale(), set(self.edited_and_stale())
        # Whatever needs room on the disk comes first. A kill halfway leaves a ledger that owns both sets of files.
        both = self._set_aside("both", _ledger(self._before | self._written))
        final = self._set_aside("final", _ledger({name: self._before[name] for name in kept} | self._written))
        with writing(self.folder), _uninterrupted():
            for folder in {os.path.dirname(name) for name in self._staged}:
                (self.folder / folder).mkdir(parents=True, exist_ok=True)
            for name, copy in self._copies.items():
                (self.folder / copy).parent.mkdir(parents=True, exist_ok=True)
                shutil.copy2(self.folder / name, self.folder / copy)
            os.replace(both, self.folder / LEDGER)
            for name, staged in self._staged.items():
                self._replace(staged, name)
            self._remove([name for name in stale if name not in kept])
            os.replace(final, self.folder / LEDGER)

    def _replace(self, staged: str, name: str) -> None:
        try:
            os.replace(staged, os.path.join(self.folder, name))
        except OSError as error:  # Windows locks a file that a spreadsheet has open
            raise GraderError(f"{self.folder / name}: cannot be replaced: {error.strerror}") from None

    def _remove(self, names: list[str]) -> None:
        # On a disk that ignores case, a stale S01.md is the s01.md just written.
        twins = {name.casefold(): self.folder / name for name in self._written}
        for name in names:
            twin = twins.get(name.casefold())
            if twin is None or not twin.samefile(self.folder / name):
                (self.folder / name).unlink()
        for folder in {os.path.dirname(name) for name in names} - {""}:
            _remove_if_empty(self.folder / folder)

    def _set_aside(self, name: str, data: bytes) -> str:
        path = os.path.join(self._stage, name)
        with writing(self.folder), open(path, "wb") as file:
            file.write(data)
        return path


def _remove_if_empty(folder: Path) -> None:
    with suppress(OSError):
        folder.rmdir()


def _read(path: Path) -> bytes:
    try:
        return path.read_bytes()
    except OSError:
        return b""


def _ledger(files: dict[str, int]) -> bytes:
    return json.dumps(files, indent=0, sort_keys=True).encode()


def _read_ledger(folder: Path) -> dict[str, int]:
    try:
        files = dict(json.loads(_read(folder / LEDGER)))
    except (ValueError, TypeError):
        return {}
    return {name: check for name, check in files.items() if _stays_inside(str(name))}


def _stays_inside(name: str) -> bool:
    return not name.startswith("/") and ".." not in PurePosixPath(name).parts and not set("\\:") & set(name)


@contextmanager
def _uninterrupted() -> Iterator[None]:
    """Ctrl-C comes too late once the reports are being moved: stopping would leave half of each run."""
    if threading.current_thread() is not threading.main_thread():
        yield
        return
    usual = signal.signal(signal.SIGINT, signal.SIG_IGN)
    try:
        yield
    finally:
        signal.signal(signal.SIGINT, signal.SIG_DFL if usual is None else usual)
