"""One run at a time in a folder. The system lets go when the process ends, so no lock is ever left behind."""

import os
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from grader.errors import GraderError


@contextmanager
def locked(folder: Path) -> Iterator[None]:
    try:
        handle = _take(folder)
    except (BlockingIOError, FileExistsError):
        raise GraderError(f"{folder}: in use by another run; wait for it to end, or use another -o") from None
    try:
        yield
    finally:
        os.close(handle)


if sys.platform == "win32":

    def _take(folder: Path) -> int:
        return os.open(folder / ".lock", os.O_CREAT | os.O_EXCL | os.O_TEMPORARY)

else:
    import fcntl

    def _take(folder: Path) -> int:
        handle = os.open(folder, os.O_RDONLY)
        try:
            fcntl.flock(handle, fcntl.LOCK_EX | fcntl.LOCK_NB)
        except BlockingIOError:
            os.close(handle)
            raise
        except OSError:
            pass  # some network disks cannot lock a folder, and must still be usable
        return handle
