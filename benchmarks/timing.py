"""Timing, and figures set against their targets."""

import subprocess
import sys
import time
from dataclasses import dataclass
from pathlib import Path

import psutil

GRADE = str(Path(sys.executable).with_name("grade"))


@dataclass(frozen=True)
class Figure:
    title: str
    value: float
    detail: str
    at_most: float | None = None
    at_least: float | None = None

    def __str__(self):
        target = ""
        if self.at_most is not None:
            target = f"at most {self.at_most}: {'met' if self.value <= self.at_most else 'MISSED'}"
        if self.at_least is not None:
            target = f"at least {self.at_least}: {'met' if self.value >= self.at_least else 'MISSED'}"
        return f"{self.title:<52}{self.value:>8.2f}  {target:<22}{self.detail}"


def side_by_side(*jobs, rounds, clock=time.perf_counter):
    """The least time of each job. They take turns, so that a busy spell on the machine falls on all alike."""
    times = [[] for _ in jobs]
    for _ in range(rounds):
        for job, taken in zip(jobs, times, strict=True):
            start = clock()
            job()
            taken.append(clock() - start)
    return [min(taken) for taken in times]


def command(*words, cwd=None):
    return lambda: subprocess.run(words, cwd=cwd, check=True, stdout=subprocess.DEVNULL)


def watched(*words, cwd):
    """The time of a run, and the most memory that it and its workers held at once."""
    start, peak = time.perf_counter(), 0
    with psutil.Popen(words, cwd=cwd, stdout=subprocess.DEVNULL) as run:
        while run.poll() is None:
            try:
                peak = max(peak, sum(each.memory_info().rss for each in (run, *run.children(recursive=True))))
            except psutil.NoSuchProcess:
                continue  # a worker ended between being listed and being measured
            time.sleep(0.05)
    if run.returncode:
        raise subprocess.CalledProcessError(run.returncode, words)
    return time.perf_counter() - start, peak
