"""PDFium runs in a process of its own, so that a crash, a loop or a hunger for memory costs only the one file.

The process is kept for the next file, as it takes longer to start than a homework takes to read.
"""

import atexit
import base64
import faulthandler
import gc
import json
import os
import pickle
import subprocess
import sys
import threading
import time
from contextlib import suppress
from typing import Any, NamedTuple

from grader.answers import Line
from grader.intake import limits
from grader.intake.documents import Item, Role, Unreadable
from grader.intake.formats.upload import Upload

# The parent's path, in place of one that begins with the current folder, where students' files may lie.
_PROGRAM = f"import sys; sys.path[:] = sys.argv[2:]; from {__name__} import serve; serve(int(sys.argv[1]))"
_TOO_MUCH = f"the PDF reader crashed on this file, or needed more than {limits.PDF_MEMORY // limits.MB:,} MB of memory"
_lock = threading.Lock()
_kept: dict[int, "subprocess.Popen[bytes]"] = {}  # by the id of its parent, as a fork must not share one


class _Look(NamedTuple):
    data: bytes
    page: int | None  # to draw, from 0; None asks for the sizes of all


def items_of(upload: Upload) -> list[Item]:
    return [Item(Line(*line), Role[role], level) for line, role, level in _answer(upload)]


def page_sizes(data: bytes) -> list[tuple[int, int]]:
    """Of each page's picture, in pixels."""
    return [(width, height) for width, height in _answer(_Look(data, None))]


def page_picture(data: bytes, page: int) -> bytes:
    """As a PNG."""
    return base64.b64decode(_answer(_Look(data, page))[0])


def _answer(request: Upload | _Look) -> Any:
    with _lock:
        reply = _ask(request)
    if isinstance(reply, str):
        raise Unreadable(reply)
    return reply


def _ask(request: Upload | _Look) -> Any:
    process = _kept.get(os.getpid())
    if process is None or process.poll() is not None:
        stop()
        process = _kept[os.getpid()] = _start()
    assert process.stdin and process.stdout
    started, reply = time.monotonic(), None
    try:
        with suppress(OSError, ValueError):
            pickle.dump((request, limits.PDF_SECONDS), process.stdin)
            process.stdin.flush()
            reply = json.loads(process.stdout.readline())
    finally:
        if reply is None or reply == _TOO_MUCH:
            stop()
    if reply is None and time.monotonic() - started >= limits.PDF_SECONDS:
        return f"a PDF that takes more than {limits.PDF_SECONDS:g} s to read"
    return _TOO_MUCH if reply is None else reply


def _start() -> "subprocess.Popen[bytes]":
    return subprocess.Popen(
        [sys.executable, "-I", "-c", _PROGRAM, str(limits.PDF_MEMORY), *map(str, sys.path)],
        stdin=subprocess.PIPE,
        stdout=subprocess.PIPE,
        stderr=None if os.environ.get("GRADE_DEBUG") else subprocess.DEVNULL,
    )


@atexit.register
def stop() -> None:
    if process := _kept.pop(os.getpid(), None):
        with suppress(OSError), process:
            process.kill()


def serve(memory: int) -> None:
    """The process itself. It ends with its parent's pipe, and keeps its own time in case its parent is killed."""
    replies = os.fdopen(os.dup(1), "w")
    os.dup2(2, 1)  # so that nothing the library prints is taken for a reply
    with suppress(ImportError, ValueError, OSError):  # Windows has no such limits, and macOS may refuse them
        import resource

        resource.setrlimit(resource.RLIMIT_CORE, (0, 0))
        resource.setrlimit(resource.RLIMIT_AS, (memory, memory))
    gc.set_threshold(1_000_000)  # or the collector walks the earlier pages again and again
    with suppress(EOFError):
        while True:
            request, seconds = pickle.load(sys.stdin.buffer)
            faulthandler.dump_traceback_later(seconds, exit=True)  # this stops compiled code too
            reply = _reply(request)
            faulthandler.cancel_dump_traceback_later()
            print(json.dumps(reply), file=replies, flush=True)


def _reply(request: Upload | _Look) -> object:
    try:
        from grader.intake.formats.pdf import document, pictures

        if isinstance(request, Upload):
            return [(item.line, item.role.name, item.level) for item in document.items_of(request)]
        if request.page is None:
            return pictures.sizes(request.data)
        return [base64.b64encode(pictures.png(request.data, request.page)).decode()]
    except Unreadable as error:
        return error.cause
    except MemoryError:
        return _TOO_MUCH
    except Exception as error:
        return f"the PDF could not be read ({type(error).__name__}: {error})"
