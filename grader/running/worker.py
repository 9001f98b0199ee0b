"""A process that marks students, and can be killed at no cost but the one marking or report that it is at.

Not `multiprocessing`: its pools lose every task when one process dies, it runs a caller's script over again
where it cannot fork, and it refuses to start inside a Dask worker.
"""

import gc
import os
import pickle
import sys
import threading
from collections import deque
from collections.abc import Callable, Iterable, Iterator
from contextlib import suppress
from dataclasses import replace
from typing import Any

from grader.running.job import Done, Job, Task
from grader.running.processes import Process, end, start
from grader.running.progress import Progress


class Lost(Exception):
    """The process is gone. Holds the reason."""


class _Died(Lost):
    """It went by itself, and was not stopped for taking too long."""


class Worker:
    """The parent's handle on one process, which is started again whenever it is lost."""

    def __init__(self, job: bytes, seconds: float) -> None:
        self._job, self._seconds = job, seconds
        self._process: Process | None = None
        self._lock = threading.Lock()
        self._closed = False
        self._is_fresh = True  # the process has finished no one yet

    def do(self, tasks: Iterable[Task]) -> list[Done]:
        left, done = deque(tasks), []
        progress: Progress | None = None  # of the first who is left
        while left:
            process = self.live_process()
            _send(process, pickle.dumps((_marking, list(left), progress)))
            try:
                while left:
                    progress = progress or self._receive(process)
                    while progress.owed:
                        progress = progress.after(self._receive(process))
                    done.append(progress.done)
                    left.popleft()
                    progress, self._is_fresh = None, False
            except Lost as lost:
                if isinstance(lost, _Died) and not self._is_fresh:
                    continue  # earlier students' reports may have used up its memory, so a new one has a try
                if progress:
                    progress = progress.after(str(lost))
                else:
                    left[0] = _given_up(left[0], str(lost))
        return done

    def call(self, function: Callable[..., object], *arguments: object) -> Any:
        """`function(job, *arguments)`, which must not be None, worked out in the process. Raises `Lost`."""
        process = self.live_process()
        _send(process, pickle.dumps((_calling, function, *arguments)))
        return self._receive(process)

    def close(self) -> None:
        """May be called from another thread, to end `do`."""
        with self._lock:
            self._closed = True
            if self._process:
                end(self._process)

    def live_process(self) -> Process:
        with self._lock:
            if self._closed:
                raise RuntimeError("the run was stopped")
            if self._process and self._process.poll() is None:
                return self._process
            if self._process:
                end(self._process)
            process = self._process = start()
            self._is_fresh = True
        _send(process, self._job)
        assert process.stdout
        # Starting takes no one's time.
        if not process.stdout.read(1):
            raise RuntimeError("a worker process could not be started")
        return process

    def _receive(self, process: Process) -> Any:
        overran = threading.Event()

        def stop() -> None:
            overran.set()
            process.kill()

        timer = threading.Timer(self._seconds, stop)
        timer.daemon = True
        timer.start()
        try:
            assert process.stdout
            reply = pickle.load(process.stdout)
        except (EOFError, OSError, ValueError, pickle.UnpicklingError):
            reply = None
        timer.cancel()
        timer.join()
        if reply is None or overran.is_set():
            end(process)
            raise Lost(f"it took more than {self._seconds:g} s") if overran.is_set() else _Died("its process died")
        return reply


def _given_up(task: Task, cause: str) -> Task:
    """The student still gets a report. If the mere loading of their files is at fault, it is made without them."""
    if not task.failure:
        return task._replace(failure=cause)
    if task.hand_in.sources or task.hand_in.contents:
        return task._replace(hand_in=replace(task.hand_in, sources=(), contents=None))
    raise RuntimeError(f"not even an empty result could be made for {task.hand_in.id}: {cause}")


def _send(process: Process, data: bytes) -> None:
    assert process.stdin
    with suppress(OSError, ValueError):  # a dead process is noticed when its answer is read
        process.stdin.write(data)
        process.stdin.flush()


def serve() -> None:
    """The process itself: a job comes in, then requests, and the replies to each go out in turn."""
    requests, replies = sys.stdin.buffer, os.fdopen(os.dup(1), "wb")
    os.dup2(2, 1)  # so that nothing a library prints is taken for a result
    job = pickle.load(requests)
    gc.freeze()
    replies.write(b".")
    replies.flush()
    with suppress(EOFError):
        while True:
            work, *arguments = pickle.load(requests)
            for reply in work(job, *arguments):
                replies.write(pickle.dumps(reply))
                replies.flush()


def _calling(job: object, function: Callable[..., object], *arguments: object) -> Iterator[object]:
    yield function(job, *arguments)


def _marking(job: Job, tasks: Iterable[Task], progress: Progress | None) -> Iterator[Progress | bytes | str]:
    for task in tasks:
        yield from _replies(job, task, progress)
        progress = None


def _replies(job: Job, task: Task, progress: Progress | None) -> Iterator[Progress | bytes | str]:
    """The marks, unless an earlier process gave them, and then each report that is owed."""
    if progress and not progress.owed:
        return
    done, result = job.mark(task)
    if progress is None:
        progress = Progress.marked(done, job.formats)
        yield progress
    while progress.owed:
        report = job.report(result, progress.owed[0])
        yield report
        progress = progress.after(report)
