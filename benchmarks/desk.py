"""The real `grade review` on a class of 1,000, asked over loopback as a browser asks."""

import re
import subprocess
import sys
import tempfile
import time
from pathlib import Path

import httpx

from benchmarks.timing import Figure
from tests.simulated.classes import write_class

SCAN = Path(__file__).parents[1] / "submissions/s10/scan.pdf"
ESSAY = "parts:\n  a: {ask: essay, points: 2, rubric: One point for each reason.}\n"
ITEMS = 300


def measure():
    with tempfile.TemporaryDirectory() as folder:
        _write(Path(folder))
        start, command = time.perf_counter(), (sys.executable, "-m", "grader", "review", "submissions", "--no-browser")
        with subprocess.Popen(command, cwd=folder, stdout=subprocess.PIPE, text=True) as desk:
            try:
                address = desk.stdout.readline().split()[-1]
                opened = time.perf_counter() - start
                items, pictures = _mark(address)
            finally:
                desk.terminate()
    yield _figure("Desk of 1,000, ms from Save to the next item", items, at_most=200)
    yield _figure("Desk of 1,000, ms to draw a page of a scan", pictures)
    yield Figure("Desk of 1,000, seconds to open", opened, "the class is marked first")


def _write(folder):
    """Everyone has an essay, a tenth of them the same one, and a third hand in a scan instead of typed work."""
    write_class(folder, 1000, plain=True)
    (folder / "exercises/essay.yaml").write_text(ESSAY)
    assignment = folder / "submissions/assignment.yaml"
    assignment.write_text(assignment.read_text().replace("[", "[essay, "))
    for number, file in enumerate(sorted(folder.glob("submissions/s*.yaml"))):
        if number % 3:
            essay = f"The region is convex, for {number * (number % 10 > 0)} reasons."
            file.write_text(f"{file.read_text('utf-8')}essay:\n  a: {essay}\n", "utf-8")
        else:
            file.rename(file.with_suffix(".pdf")).write_bytes(SCAN.read_bytes() + b"%% %d\n" % number)


def _mark(address):
    origin, items, pictures = address.partition("/?")[0], [], []
    with httpx.Client(base_url=origin, headers={"Origin": origin}, follow_redirects=True, trust_env=False) as client:
        client.get(address)
        page = client.get("/next/0")
        for number in range(ITEMS):
            version = re.search(r'data-version="(\w+)"', page.text)[1]
            decision = {"version": version, "mark": "1", "comment": f"Remark {number % 8}.", "for_all": True}
            start = time.perf_counter()
            page = client.get(client.post(f"{page.url}/save", json=decision).json()["next"]).raise_for_status()
            items.append(time.perf_counter() - start)
            if picture := re.search(r'src="(/work[^"]+)"', page.text):
                start = time.perf_counter()
                client.get(picture[1]).raise_for_status()
                pictures.append(time.perf_counter() - start)
    return items, pictures


def _figure(title, seconds, at_most=None):
    times = sorted(1000 * each for each in seconds)
    detail = f"95th percentile of {len(times)}; median {times[len(times) // 2]:.0f}, slowest {times[-1]:.0f}"
    return Figure(title, times[len(times) * 95 // 100], detail, at_most=at_most)
