"""The simulated students are only worth their evidence if they are right themselves."""

import random
import subprocess
import sys
from fractions import Fraction
from itertools import pairwise
from pathlib import Path

import pytest
import yaml
from scipy.optimize import linprog

from tests.simulated import KINDS, METHODS, NOTATIONS, TRANSFORMATIONS, kinds_for, revised, simulate, simulate_revised
from tests.simulated.classes import write_class
from tests.simulated.problems import dot
from tests.simulated.tableau import RHS


def highs(problem, objective=True):
    names = list(problem.objective)
    sides = {"<=": [1], ">=": [-1], "=": [1, -1]}
    rows = [(side, row, row.rhs) for row in problem.constraints for side in sides[row.relation]]
    rows += [(-1, row, row.rhs - row.width) for row in problem.constraints if row.width]
    return linprog(
        [-problem.sense * float(problem.objective[name]) * objective for name in names],
        A_ub=[[side * float(row.terms.get(name, 0)) for name in names] for side, row, _ in rows],
        b_ub=[side * float(rhs) for side, _, rhs in rows],
        bounds=[problem.limits(name) for name in names],
    )


def second_opinion(problem):
    # Feasibility is asked by itself, since presolve may call an unbounded problem infeasible.
    if not highs(problem, objective=False).success:
        return "infeasible", None
    result = highs(problem)
    return ("optimal", problem.constant - problem.sense * result.fun) if result.success else ("unbounded", None)


@pytest.mark.parametrize("method", [*METHODS, "dual"])
def test_right_workings_end_where_highs_does(method):
    statuses = set()
    for seed in range(60):
        working = simulate(seed, method, places=None)
        status, value = second_opinion(working.model)
        statuses.add(status)
        assert working.status == status, seed
        if status == "optimal":
            assert float(working.value) == pytest.approx(value), seed
            assert working.value == working.model.value(working.point), seed
            assert all(row.holds(working.point) for row in working.model.constraints), seed
    assert statuses >= {"optimal", "infeasible" if method == "dual" else "unbounded"}


def test_dual_pivots_keep_the_objective_row_optimal_and_a_wrong_ratio_does_not():
    for seed in range(30):
        assert not any(frame.tableau.improving() for frame in simulate(seed, "dual").frames), seed
        working = simulate(seed, "dual", None, ["ratio-test"])
        before, after = working.frames[working.mistakes[0].step - 2 : working.mistakes[0].step]
        assert after.tableau.improving() or before.tableau.rows[before.move.row][before.move.column] > 0, seed


def test_right_revised_workings_end_where_highs_does():
    statuses = set()
    for seed in range(60):
        working = simulate_revised(seed)
        status, value = second_opinion(working.model)
        statuses.add(status)
        assert working.status == status, seed
        if status == "optimal":
            assert float(working.model.value(working.stages[-1].values)) == pytest.approx(value), seed
    assert statuses == {"optimal", "unbounded"}


@pytest.mark.parametrize("kind", revised.KINDS)
def test_every_kind_of_mistake_can_be_planted_in_a_revised_working(kind):
    (mistake,) = simulate_revised(0, None, [kind]).mistakes
    assert mistake.code == ("arithmetic" if kind in revised.SLIPS else kind)


def test_the_bounded_method_meets_all_three_cases():
    moves = [frame.move for seed in range(40) for frame in simulate(seed, "bounded").frames if frame.move]
    assert {(move.row is None, move.at_upper) for move in moves} == {(True, False), (False, False), (False, True)}


def solves(tableau, other):
    """Whether the basic solution of one tableau satisfies the equations of the other."""
    values = {basic: row[RHS] for basic, row in tableau.rows.items()}
    return all(dot(row, values) == row[RHS] for row in other.rows.values())


def test_the_page_holds_the_tableaus():
    working = simulate(3, "primal", "z-last", plain=True)
    for frame, table in zip(working.frames, working.text.split("\n\n"), strict=True):
        rows = [[cell.strip() for cell in line.strip("|").split("|")] for line in table.splitlines()[2:-1]]
        read = {cells[-1]: [Fraction(cell) for cell in cells[:-1]] for cells in rows}
        assert read == {basic: list(row.values()) for basic, row in frame.tableau.rows.items()}
    assert all(solves(after.tableau, before.tableau) for before, after in pairwise(working.frames))


@pytest.mark.parametrize("kind", ["arithmetic", "miscopy"])
def test_a_slip_is_where_the_truth_says(kind):
    for seed in range(20):
        working = simulate(seed, "primal", "z-first", [kind], plain=True, keeps_minimising=True)
        (mistake,) = working.mistakes
        before, after = working.frames[mistake.step - 2 : mistake.step]
        right = before.tableau.pivoted(before.move.row, before.move.column).lines
        wrong = {(name, c) for name, line in after.tableau.lines.items() for c in line if line[c] != right[name][c]}
        assert (mistake.row, mistake.column) in wrong
        assert {column for _, column in wrong} == {mistake.column}


@pytest.mark.parametrize("kind", KINDS)
def test_every_kind_of_mistake_can_be_planted(kind):
    code = {"miscopy": "arithmetic", "lost-row": "setup"}.get(kind, kind)
    for method, notation in [*zip(METHODS, NOTATIONS, strict=True), ("dual", "z-first")]:
        if kind in kinds_for(method, notation):
            assert [mistake.code for mistake in simulate(0, method, notation, [kind]).mistakes] == [code]


@pytest.mark.parametrize("transformation", TRANSFORMATIONS)
def test_a_transformation_changes_the_page(transformation):
    workings = [simulate(seed, mistakes=seed % 2) for seed in range(30)]
    texts = [transformation(working, random.Random(0)) for working in workings]
    assert any(texts)
    assert all(text != working.text for text, working in zip(texts, workings, strict=True))


def test_a_seed_gives_one_working_in_any_process_without_the_grader():
    script = (
        "import sys; from tests.simulated import simulate;"
        "print(ascii([simulate(seed, mistakes=seed % 3).text for seed in range(30)]), 'grader' in sys.modules)"
    )
    run = subprocess.run([sys.executable, "-c", script], cwd=Path(__file__).parents[2], capture_output=True, text=True)
    assert run.stdout.strip() == f"{[simulate(seed, mistakes=seed % 3).text for seed in range(30)]!a} False"


def test_a_class_is_written_as_described(tmp_path):
    truth = write_class(tmp_path, 30)
    files = sorted((tmp_path / "submissions").glob("s*.yaml"))
    submissions = [yaml.safe_load(file.read_text(encoding="utf-8")) for file in files]
    exercises = {file.stem for file in (tmp_path / "exercises").iterdir()}
    assert [file.stem for file in files] == list(truth)
    assert all(set(submission) == exercises for submission in submissions)
    assert len({parts["a"] for submission in submissions for parts in submission.values()}) > 145
    assert 4000 < sum(file.stat().st_size for file in files) / 30 < 5000
    assert 45 < sum(bool(mistakes) for student in truth.values() for mistakes in student.values()) < 75
