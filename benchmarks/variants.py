"""Drawing variants, and finding copies in a class: `python -m benchmarks.variants SEED` for the latter alone."""

import random
import sys
import tempfile
from dataclasses import replace
from itertools import combinations
from pathlib import Path

import grader
from benchmarks.timing import GRADE, Figure, command, side_by_side
from grader.reports.shared_slips import likenesses
from tests.simulated import classes
from tests.simulated.copying import copied, holds_a_slip

STUDENTS, COPIES = 1000, 100
BANK = Path(__file__).parents[1] / "exercises"


def drawing():
    with tempfile.TemporaryDirectory() as folder:
        Path(folder, "assignment.yaml").write_text("exercises: [own-workshop]\n")
        Path(folder, "roster.csv").write_text("".join(f"s{number:04}\n" for number in range(STUDENTS)))
        words = GRADE, "variants", "-a", "assignment.yaml", "--roster", "roster.csv", "-e", BANK
        no_sheets = "--problems=none", "--answers=none", "--keys=none"
        (drawn,) = side_by_side(command(*words, *no_sheets, cwd=folder), rounds=1)
        Path(folder, "variants.yaml").unlink()
        (written,) = side_by_side(command(*words, cwd=folder), rounds=1)
    yield Figure(
        "1,000 variants of a 3 x 3 problem, seconds", drawn, f"{written:.0f} s with sheets and keys", at_most=30
    )


def copies(seed="copies"):
    yield from _copies("own habits", seed, 90)
    # With nothing but their mistakes to tell students apart, more copies cannot be told from chance.
    yield from _copies("one way of working", seed, None, plain=True, rule="largest-coefficient")


def _copies(title, seed, target, **habits):
    seed = f"{seed}/{title}"
    rng = random.Random(seed)
    work = {f"s{number:04}": classes.homework(f"{seed}/{number}", **habits) for number in range(STUDENTS)}
    sources = [id for id, workings in work.items() if holds_a_slip(workings)][:COPIES]
    work |= {f"c{id}": {name: copied(working, rng) for name, working in work[id].items()} for id in sources}
    with tempfile.TemporaryDirectory() as folder:
        classes.write_work(folder, work.items())
        submissions, exercises = Path(folder, "submissions"), Path(folder, "exercises")
        students = grader.grade_class(
            submissions, exercises=exercises, out=Path(folder, "out"), feedback="none"
        ).students
    alone, copiers = ([each for each in students if each.id[0] == letter] for letter in "sc")
    yield Figure(f"{title}: pairs listed of 1,000 alone", len(_pairs(alone)), "", at_most=1)
    planted = {(f"c{id}", id) for id in sources}
    share = 100 * len(planted & _pairs(students)) / COPIES
    yield Figure(f"{title}: % of copies found", share, f"of {COPIES} whole hand-ins", at_least=target)
    pieces = [_one_exercise(copier, rng.choice(alone)) for copier in copiers]
    share = 100 * len(planted & _pairs([*alone, *pieces])) / COPIES
    yield Figure(f"{title}: % found of one exercise", share, "the rest being other work")
    larger = [replace(each, id=f"{each.id}/{n}") if n else each for n in range(10) for each in _mixed(alone, rng)]
    short, long = side_by_side(lambda: likenesses(alone), lambda: likenesses(larger), rounds=5)
    yield Figure(f"{title}: search, 10,000 / 1,000", long / short, f"{long:.2f} s against {short:.3f} s", at_most=13)


def _pairs(students):
    return {pair for each in likenesses(students) for pair in combinations(sorted(each.students), 2)}


def _one_exercise(copier, other):
    """The first that holds a slip, among someone else's work."""
    slipped = next((e.id for e in copier.exercises for part in e.parts for f in part.findings if f.slip), None)
    both = zip(copier.exercises, other.exercises, strict=True)
    return replace(copier, exercises=tuple(own if own.id == slipped else others for own, others in both))


def _mixed(students, rng):
    """As many new students, each made of exercises by different ones."""
    columns = [rng.sample(column, len(column)) for column in zip(*(each.exercises for each in students), strict=True)]
    return [replace(each, exercises=row) for each, row in zip(students, zip(*columns, strict=True), strict=True)]


if __name__ == "__main__":
    for figure in copies(*sys.argv[1:]):
        print(figure, flush=True)
