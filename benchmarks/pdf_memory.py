"""The memory that PDF feedback takes for long workings on a large problem."""

import random
import tempfile
from fractions import Fraction
from pathlib import Path

import yaml

from benchmarks.timing import GRADE, Figure, watched

VARIABLES, CONSTRAINTS, TABLEAUS = 10, 20, 13
NAMES = [*(f"x{j + 1}" for j in range(VARIABLES)), *(f"s{i + 1}" for i in range(CONSTRAINTS))]


def measure():
    rows, tableaus = _long_problem()
    for students in (1, 8):
        with tempfile.TemporaryDirectory() as scratch:
            folder = Path(scratch)
            _write_course(folder, rows, tableaus, students)
            seconds, peak = watched(GRADE, "submissions", "-j", "1", "--feedback", "pdf", cwd=folder)
            assert len(list(folder.glob("reports/feedback/*.pdf"))) == students
        title = f"PDF of {TABLEAUS} tableaus of 21 x 31, class of {students}, MB"
        yield Figure(title, peak / 1e6, f"in all processes; {seconds:.1f} s", at_most=500)


def _long_problem():
    """The first seeded problem that takes just so many tableaus."""
    for seed in range(10_000):
        draw = random.Random(seed).randint
        rows = [[-draw(6, 9) for _ in range(VARIABLES)] + [0] * (CONSTRAINTS + 1)]
        for i in range(CONSTRAINTS):
            slacks = [int(i == k) for k in range(CONSTRAINTS)]
            rows.append([*(draw(1, 9) for _ in range(VARIABLES)), *slacks, draw(80, 99)])
        if len(tableaus := list(_tableaus(rows))) == TABLEAUS:
            return rows, tableaus
    raise RuntimeError("no problem is that long")


def _tableaus(rows):
    basis, rows = ["z", *NAMES[VARIABLES:]], [list(map(Fraction, row)) for row in rows]
    yield basis, rows
    while (cost := min(rows[0][:-1])) < 0:
        j = rows[0].index(cost)
        _, i = min((row[-1] / row[j], i) for i, row in enumerate(rows) if row[j] > 0)
        unit = [entry / rows[i][j] for entry in rows[i]]
        rows = [[a - row[j] * b for a, b in zip(row, unit, strict=True)] for row in rows]
        rows[i], basis = unit, [*basis[:i], NAMES[j], *basis[i + 1 :]]
        yield basis, rows


def _write_course(folder, rows, tableaus, students):
    def expression(row):
        return " + ".join(f"{abs(entry)} {name}" for entry, name in zip(row, NAMES[:VARIABLES], strict=False))

    problem = {"maximize": expression(rows[0]), "subject_to": [f"{expression(row)} <= {row[-1]}" for row in rows[1:]]}
    files = {"exercises/shop.yaml": yaml.safe_dump({"problem": problem, "parts": {"a": "steps"}})}
    files["submissions/assignment.yaml"] = "title: Large tableaus\n"
    for student in range(1, students + 1):
        tables = (_with_a_slip(basis, rows, student) for basis, rows in tableaus)
        files[f"submissions/s{student:02}.md"] = "# shop\n## a\n" + "\n\n".join(tables)
    for name, text in files.items():
        (folder / name).parent.mkdir(exist_ok=True)
        (folder / name).write_text(text, "utf-8")


def _with_a_slip(basis, rows, student):
    """So that a right working is shown too. Each student has their own order of rows, so that no layout is shared."""
    lines = [[name, *row] for name, row in zip(basis, rows, strict=True)]
    lines[2][-1] += 1
    lines = [["Basis", *NAMES, "RHS"], lines[0], *lines[student:], *lines[1:student]]
    return "\n".join(f"| {' | '.join(map(str, line))} |" for line in lines)
