"""What keeps one student from holding up the rest."""

import asyncio
import ipaddress
import pickle
import time
from collections import Counter
from collections.abc import AsyncIterator, Callable
from concurrent.futures import ThreadPoolExecutor
from contextlib import asynccontextmanager, suppress
from typing import Any
from weakref import WeakValueDictionary

from grader.running.worker import Lost, Worker

USUAL_RATE = 600
_PATIENCE = 30  # seconds in the queue, after which a student has given up


class Busy(Exception):
    pass


class Rate:
    """Counts each address's checks in each minute. 0 is no limit.

    Unless a limit is given, this machine's own address has none: it may be a proxy with a whole class behind it.
    """

    def __init__(self, limit: int | None, clock: Callable[[], float] = time.monotonic) -> None:
        self._limit, self._clock = limit, clock
        self._counts: Counter[str] = Counter()
        self._end = 0.0

    def wait(self, address: str) -> int:
        """0 if this check may go ahead, and otherwise the seconds until one may."""
        now = self._clock()
        if now >= self._end:
            self._counts, self._end = Counter(), now + 60
        self._counts[address] += 1
        usual = 0 if _is_own(address) else USUAL_RATE
        limit = usual if self._limit is None else self._limit
        return int(self._end - now) + 1 if 0 < limit < self._counts[address] else 0


def _is_own(address: str) -> bool:
    with suppress(ValueError):
        return ipaddress.ip_address(address).is_loopback
    return False


class Workers:
    """Processes that each hold `job`, and are killed at the time limit. No address has more than half at once."""

    def __init__(self, job: object, count: int, seconds: float) -> None:
        pickled = pickle.dumps(job)
        self._all = [Worker(pickled, seconds) for _ in range(count)]
        self._idle: asyncio.LifoQueue[Worker] = asyncio.LifoQueue()  # the one last used has the warmest caches
        self._threads = ThreadPoolExecutor(count)  # each only waits on a process
        self._shares: WeakValueDictionary[str, asyncio.Semaphore] = WeakValueDictionary()

    @asynccontextmanager
    async def running(self, _: object) -> AsyncIterator[None]:
        try:
            await asyncio.gather(*map(self._enlist, self._all))
            yield
        finally:
            for worker in self._all:
                worker.close()
            self._threads.shutdown()

    async def call(self, address: str, function: Callable[..., object], *arguments: object) -> Any:
        """`function(job, *arguments)`. Raises `Lost` or `Busy`."""
        asked = time.monotonic()
        async with self._shares.setdefault(address, asyncio.Semaphore(max(len(self._all) // 2, 1))):
            worker = await self._idle.get()
            release: Callable[[Worker], object] = self._idle.put_nowait
            try:
                if time.monotonic() - asked > _PATIENCE:
                    raise Busy
                return await asyncio.wrap_future(self._threads.submit(worker.call, function, *arguments))
            except Lost:
                release = self._enlist
                raise
            finally:
                release(worker)

    def _enlist(self, worker: Worker) -> "asyncio.Future[Any]":
        """It takes no request until its process has started, so that no student waits for that."""
        started = asyncio.wrap_future(self._threads.submit(worker.live_process))
        started.add_done_callback(lambda _: self._idle.put_nowait(worker))
        return started
