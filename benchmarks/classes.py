"""Whole classes of simulated students, graded by the real command on two cores."""

import shutil
import tempfile
from pathlib import Path

import yaml

from benchmarks.timing import GRADE, Figure, command, side_by_side, watched
from tests.simulated.classes import write_class

RUN = (GRADE, "submissions", "-j", "2")


def speed():
    for title, plain, target in (("ordinary tables", True, 2), ("every layout and habit", False, 3)):
        with tempfile.TemporaryDirectory() as folder:
            write_class(folder, 1000, plain=plain)
            yield _against_yaml(f"1,000 students, {title} / safe_load", Path(folder), target)


def _against_yaml(title, folder, target):
    files = sorted((folder / "submissions").glob("s*.yaml"))

    def read():
        for file in files:
            yaml.safe_load(file.read_text(encoding="utf-8"))

    graded, loaded = side_by_side(command(*RUN, cwd=folder), read, rounds=3)
    size = sum(file.stat().st_size for file in files) / len(files) / 1000
    return Figure(title, graded / loaded, f"{graded:.1f} s against {loaded:.1f} s; {size:.1f} kB each", at_most=target)


def growth():
    with tempfile.TemporaryDirectory() as scratch:
        large, small = Path(scratch, "large"), Path(scratch, "small")
        write_class(large, 10_000, plain=True)
        shutil.copytree(large, small)
        for file in sorted((small / "submissions").glob("s*.yaml"))[1000:]:
            file.unlink()
        (short, _), (long, peak) = watched(*RUN, cwd=small), watched(*RUN, cwd=large)
    yield Figure("10,000 students / 1,000", long / short, f"{long:.1f} s against {short:.1f} s", at_most=11)
    yield Figure("10,000 students, MB in all processes", peak / 1e6, "the peak of their resident sizes", at_most=500)
