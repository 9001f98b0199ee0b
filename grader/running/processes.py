"""Starting and ending a worker's process. Light to import, so that one can start before the rest has loaded."""

import os
import subprocess
import sys
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from typing import TypeAlias

Process: TypeAlias = "subprocess.Popen[bytes]"

# Modules and caches hold many small objects for good, which the collector would otherwise walk again and again.
GC_THRESHOLDS = (1_000_000, 50, 100)
# The parent's path, in place of one that begins with the current folder, where students' files may lie.
_PROGRAM = (
    f"import gc, sys; sys.path[:] = sys.argv[1:]; gc.set_threshold{GC_THRESHOLDS}; "
    "from grader.running.worker import serve; serve()"
)
_spare: list[Process] = []


@contextmanager
def head_start() -> Iterator[None]:
    """The first worker loads the grader on another core while its parent does."""
    with suppress(OSError):  # it is reported when a worker is really needed
        _spare.append(start())
    try:
        yield
    finally:
        while _spare:
            end(_spare.pop())


def start() -> Process:
    with suppress(IndexError):
        return _spare.pop()
    return subprocess.Popen(
        [sys.executable, "-c", _PROGRAM, *map(str, sys.path)],
        stdin=subprocess.PIPE,
        stdout=subprocess.PIPE,
        stderr=None if os.environ.get("GRADE_DEBUG") else subprocess.DEVNULL,
        start_new_session=True,  # Ctrl-C is the parent's to handle
    )


def end(process: Process) -> None:
    process.kill()
    process.wait()
    for pipe in filter(None, (process.stdin, process.stdout)):
        with suppress(OSError):
            pipe.close()
