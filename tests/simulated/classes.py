"""A whole simulated class, written to a folder: `python -m tests.simulated.classes FOLDER STUDENTS`."""

import argparse
import json
import random
from fractions import Fraction
from pathlib import Path
from textwrap import indent

from tests.simulated.problems import Constraint, Problem
from tests.simulated.workings import Unsuitable, simulate

WITH_A_MISTAKE = 0.4


def _problem(sense, costs, *rows, bounds=None):
    def terms(numbers):
        return {f"x{index + 1}": Fraction(number) for index, number in enumerate(numbers)}

    constraints = tuple(Constraint(terms(left), relation, Fraction(rhs)) for left, relation, rhs in rows)
    return Problem(sense, terms(costs), 0, constraints, bounds or {})


# Each has several legal paths, of about two pivots.
EXERCISES = {
    "primal": _problem(1, (5, 3, 4), ((2, 2, 0), "<=", 8), ((1, 3, 1), "<=", 2), ((3, 1, 2), "<=", 16)),
    "two-phase": _problem(1, (6, 3, 3), ((1, 3, 4), "<=", 27), ((1, 0, 5), "<=", 31), ((1, 2, 1), "=", 6)),
    "big-m": _problem(-1, (-4, 0, -1), ((1, -1, 2), "=", 4), ((2, 1, 3), "=", 6), ((1, 4, 4), "<=", 17)),
    "auxiliary": _problem(-1, (2, 4, 6), ((1, 2, 3), ">=", 6), ((2, 1, 1), "<=", 19), ((1, 3, 2), "<=", 23)),
    "bounded": _problem(
        1, (6, 0, 2), ((2, 4, 1), "<=", 7), ((3, 2, 2), "<=", 13), ((1, -1, 3), "<=", 14), bounds={"x1": (0, 3)}
    ),
}
_BRIEF = {"repeats": False, "half_pivots": False, "second_optimum": False, "shows_unpriced": False}


def write_class(folder, students, seed=0, plain=False):
    """Write `exercises/` and `submissions/`, the latter with its `assignment.yaml`.

    If `plain`, the students differ in path, notation and mistakes, but all write ordinary tables and dictionaries.
    Returns the planted mistakes: student -> exercise -> a tuple of `Mistake`.
    """
    width, truth = max(len(str(students)), 2), {}

    def work():
        for number in range(1, students + 1):
            student, workings = f"s{number:0{width}}", homework(f"{seed}/{number}", plain)
            truth[student] = {exercise: working.mistakes for exercise, working in workings.items()}
            yield student, workings

    write_work(folder, work())
    return truth


def write_work(folder, work):
    """`work` gives each student with their workings."""
    exercises, submissions = Path(folder, "exercises"), Path(folder, "submissions")
    for made in (exercises, submissions):
        made.mkdir(parents=True, exist_ok=True)
    for method, problem in EXERCISES.items():
        (exercises / f"{method}.yaml").write_text(_exercise(method, problem), encoding="utf-8")
    assignment = f"title: A simulated class\nexercises: [{', '.join(EXERCISES)}]\n"
    (submissions / "assignment.yaml").write_text(assignment, encoding="utf-8")
    for student, workings in work:
        (submissions / f"{student}.yaml").write_text(_submission(workings), encoding="utf-8")


def homework(seed, plain=False, rule="any"):
    """One student's workings, by exercise. `rule` is the one that they choose to follow."""
    rng = random.Random(seed)
    return {method: _working(rng, method, int(rng.random() < WITH_A_MISTAKE), plain, rule) for method in EXERCISES}


def _working(rng, method, mistakes, plain, rule):
    problem = EXERCISES[method]
    while True:
        # Not every kind of mistake can be made on a given problem, so give each up soon.
        try:
            return simulate(
                rng.random(), method, None, mistakes, rule=rule, problem=problem, tries=30, plain=plain, **_BRIEF
            )
        except Unsuitable:
            continue


def _exercise(method, problem):
    entries = "".join(f"  {key}: {json.dumps(entry)}\n" for key, entry in problem.mapping().items())
    parts = f"  a: {{ask: steps, method: {method}, points: 8}}\n  b: {{ask: solution, points: 2}}\n"
    return f"title: Practice in the {method} method\nproblem:\n{entries}parts:\n{parts}"


def _submission(workings):
    # The 2 gives the block's indentation, since an aligned tableau may begin with spaces.
    return "".join(
        f"{exercise}:\n  a: |2\n{indent(working.text, '    ')}  b: {working.answer}\n"
        for exercise, working in workings.items()
    )


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description="Write a simulated class to a folder.")
    parser.add_argument("folder")
    parser.add_argument("students", type=int)
    parser.add_argument("--seed", type=int, default=0)
    write_class(**vars(parser.parse_args()))
