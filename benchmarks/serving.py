"""Fifty simulated students at the Check button of the real `grade serve`, over loopback."""

import http.client
import json
import random
import statistics
import subprocess
import sys
import tempfile
import time
from concurrent.futures import ThreadPoolExecutor
from itertools import cycle
from urllib.parse import urlsplit

from benchmarks.timing import Figure
from tests.simulated.classes import homework, write_class

STUDENTS = 50
SECONDS = 60
_HOMEWORKS = 8  # for each student, so that few checks are repeats
_SERVE = (sys.executable, "-m", "grader", "serve", "--port", "0", "--no-browser")


def measure(pauses=(1, 0)):
    checks = [list(_checks(student)) for student in range(STUDENTS)]
    for pause in pauses:
        replies = _run(checks, pause)
        times = [1000 * taken for taken, _ in replies]
        title = f"{STUDENTS} students, {f'a check each {pause} s' if pause else 'with no pause'}"
        detail = f"{len(times):,} checks; median {statistics.median(times):.0f}, longest {max(times):.0f}"
        yield Figure(f"{title}: p95, ms", statistics.quantiles(times, n=20)[-1], detail, at_most=500)
        yield Figure(f"{title}: errors", sum(not sound for _, sound in replies), "", at_most=0)


def _checks(student):
    """Each working is checked half-way, and again with its final answer."""
    for week in range(_HOMEWORKS):
        for exercise, working in homework(f"serve/{student}/{week}").items():
            steps = working.text.split("\n\n")
            for answers in ({"a": "\n\n".join(steps[: len(steps) // 2 + 1])}, {"a": working.text, "b": working.answer}):
                yield json.dumps({"exercise": exercise, "answers": answers}).encode()


def _run(checks, pause):
    with tempfile.TemporaryDirectory() as folder:
        write_class(folder, 0)
        with subprocess.Popen([*_SERVE, "-e", f"{folder}/exercises"], stdout=subprocess.PIPE, text=True) as server:
            try:
                url = urlsplit(server.stdout.readline().split()[-1])
                with ThreadPoolExecutor(STUDENTS) as threads:
                    students = threads.map(lambda own: list(_student(url, own, pause)), checks)
                    return [reply for replies in students for reply in replies]
            finally:
                server.terminate()


def _student(url, checks, pause):
    """The time of each check, and whether it was answered soundly. All make their first at the same moment."""
    connection, rng = http.client.HTTPConnection(url.hostname, url.port, timeout=60), random.Random(checks[0])
    connection.request("GET", "/")
    connection.getresponse().read()
    end = time.perf_counter() + SECONDS
    for body in cycle(checks):
        if (start := time.perf_counter()) > end:
            return connection.close()
        try:
            connection.request("POST", "/api/feedback", body)
            reply = connection.getresponse()
            sound = b"The grader failed" not in reply.read() and reply.status == 200
        except (OSError, http.client.HTTPException):
            connection.close()
            sound = False
        yield time.perf_counter() - start, sound
        time.sleep(rng.uniform(0, 2 * pause))
