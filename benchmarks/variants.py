"""Drawing variants, and finding copies in a class: `python -m benchmarks.variants SEED` for the latter alone."""

import random
import sys
import tempfile
import time
from collections import Counter
from dataclasses import replace
from itertools import combinations
from math import comb
from pathlib import Path

import grader
from benchmarks.timing import GRADE, Figure, command, side_by_side
from grader.reports.shared_slips import likenesses
from tests.simulated import classes
from tests.simulated.copying import copied, holds_a_slip

STUDENTS, SMALL_CLASS, COPIES = 1000, 30, 100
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
    yield from _copies("own habits", seed)
    # With nothing but their mistakes to tell students apart, more copies cannot be told from chance.
    yield from _copies("one way of working", seed, plain=True, rule="largest-coefficient")


def _copies(title, seed, **habits):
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
    alone = [each for each in students if each.id[0] == "s"]
    yield Figure(f"{title}: pairs listed of 1,000 alone", len(_pairs(alone)), "", at_most=1)
    planted = {(f"c{id}", id) for id in sources}
    share = 100 * len(planted & _pairs(students)) / COPIES
    yield Figure(f"{title}: % of copies found", share, f"of {COPIES} whole hand-ins", at_least=90)
    by_id = {each.id: each for each in students}
    slipped = {id: next(name for name, working in work[id].items() if holds_a_slip({name: working})) for id in sources}
    for size in (STUDENTS, SMALL_CLASS):
        found = sum(_is_found_alone(by_id[f"c{id}"], by_id[id], slipped[id], alone, size, rng) for id in sources)
        share = 100 * found / COPIES
        yield Figure(f"{title}: % of one exercise, in {size:,}", share, "the rest being own work", at_least=90)
    yield Figure(f"{title}: pairs alone with the same slip", _chance_pairs(alone), "as a copy of one exercise has")
    yield _growth(title, alone, rng)


def _pairs(students):
    return {pair for each in likenesses(students) for pair in combinations(sorted(each.students), 2)}


def _is_found_alone(copier, source, exercise, alone, size, rng):
    """In a class of that size, one student hands in this copied exercise in place of their own."""
    host, *rest = rng.sample([each for each in alone if each is not source], size - 1)
    both = zip(copier.exercises, host.exercises, strict=True)
    host = replace(copier, exercises=tuple(copy if copy.id == exercise else own for copy, own in both))
    return (copier.id, source.id) in _pairs([source, host, *rest])


def _chance_pairs(students):
    """Those with the same pivots and the same wrong cell in an exercise, where no misconception would give it."""
    parts = ((exercise.id, part) for each in students for exercise in each.exercises for part in exercise.parts)
    slips = ((id, p.route, f.slip) for id, p in parts for f in p.findings if f.slip and not f.slip.tempting)
    return sum(comb(count, 2) for count in Counter(slips).values())


def _growth(title, alone, rng):
    """The same students, searched as ten classes and as one.

    There each working stands ten times, the most that is still rare, so the one class has more pairs than a real one.
    """
    tenths = [[replace(each, id=f"{each.id}/{n}") for each in _mixed(alone, rng)] for n in range(10)]
    whole = [each for tenth in tenths for each in tenth]
    jobs = lambda: list(map(likenesses, tenths)), lambda: likenesses(whole)
    ten, one = side_by_side(*jobs, rounds=7, clock=time.process_time)
    detail = f"{one:.2f} s against {ten / 10:.3f} s"
    return Figure(f"{title}: search, 10,000 / 1,000", 10 * one / ten, detail, at_most=13)


def _mixed(students, rng):
    """As many new students, each made of exercises by different ones."""
    columns = [rng.sample(column, len(column)) for column in zip(*(each.exercises for each in students), strict=True)]
    return [replace(each, exercises=row) for each, row in zip(students, zip(*columns, strict=True), strict=True)]


if __name__ == "__main__":
    for figure in copies(*sys.argv[1:]):
        print(figure, flush=True)
