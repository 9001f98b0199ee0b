"""The solver, certificate included, against SymPy's `linprog` and against pplpy, on dense random problems."""

import os
import random
import shutil
import subprocess
from functools import partial
from importlib.util import find_spec
from pathlib import Path

from sympy.solvers.simplex import linprog

from benchmarks.timing import GRADE, Figure, command, side_by_side
from grader.lp.problem import Constraint, Problem
from grader.lp.rational import NONNEGATIVE, Interval, Q
from grader.lp.solve import solve

PROBLEMS = 10


def dense(seed, rows, columns):
    """Maximise c . x with A x <= b. Every number is positive, so there is an optimum."""
    rng = random.Random(seed)
    matrix = [[rng.randint(1, 99) for _ in range(columns)] for _ in range(rows)]
    return [rng.randint(1, 99) for _ in range(columns)], matrix, [rng.randint(500, 999) for _ in range(rows)]


# Each starts from the same lists of integers, so that building its own form of the problem is timed too.
def ours(costs, matrix, limits):
    rows = (Constraint("", tuple(map(Q, row)), Interval(None, Q(b))) for row, b in zip(matrix, limits, strict=True))
    names = tuple(f"x{j}" for j in range(len(costs)))
    return str(solve(Problem(names, tuple(map(Q, costs)), tuple(rows), (NONNEGATIVE,) * len(costs))).value)


def sympys(costs, matrix, limits):
    return str(-linprog([-cost for cost in costs], matrix, limits)[0])


def pplpys(costs, matrix, limits):
    import ppl

    system = ppl.Constraint_System()
    for row, limit in zip(matrix, limits, strict=True):
        system.insert(ppl.Linear_Expression(row, 0) <= limit)
    for j in range(len(costs)):
        system.insert(ppl.Variable(j) >= 0)
    return str(ppl.MIP_Problem(len(costs), system, ppl.Linear_Expression(costs, 0)).optimal_value())


def _all(solver, problems):
    return [solver(*problem) for problem in problems]


def measure():
    solvers = [ours, sympys, pplpys] if find_spec("ppl") else [ours, sympys]
    for rows, columns in ((10, 15), (30, 50)):
        problems = [dense(seed, rows, columns) for seed in range(PROBLEMS)]
        if len({tuple(_all(solver, problems)) for solver in solvers}) > 1:
            raise ArithmeticError("the solvers disagree")
        jobs = (partial(_all, solver, problems) for solver in solvers)
        own, sympy, *ppl = (1000 * taken / PROBLEMS for taken in side_by_side(*jobs, rounds=3))
        size = f"{rows}x{columns}"
        yield Figure(
            f"SymPy's linprog / ours, {size}", sympy / own, f"{sympy:.1f} ms against {own:.2f} ms", at_least=10
        )
        for taken in ppl:
            yield Figure(f"ours / pplpy, {size}", own / taken, f"{own:.2f} ms against {taken:.2f} ms", at_most=1.5)
    if pplpys not in solvers:
        yield "pplpy is not installed, so it was not timed. It is under the GPL, and no dependency of this project."
    yield _against_esolver()


def _against_esolver():
    files = sorted(Path(os.environ["MPS_FOLDER"]).glob("*.mps")) if "MPS_FOLDER" in os.environ else []
    if not files or not shutil.which("esolver"):
        return "To time large problems, install QSopt_ex's esolver and set MPS_FOLDER to a folder of .mps files."

    def theirs():
        for file in files:
            subprocess.run(["esolver", file], check=True, capture_output=True)

    own, other = side_by_side(command(GRADE, "solve", "--json", *files), theirs, rounds=5)
    return Figure(f"ours / esolver, {len(files)} files", own / other, f"{own:.2f} s against {other:.2f} s", at_most=10)
