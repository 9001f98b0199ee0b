import random
import sys
from collections import Counter
from dataclasses import replace

import pytest

from grader.lp import solve as solving
from grader.lp.certificate import Tight, proves
from grader.lp.large import solve_from
from grader.lp.optimal_set import is_unique
from grader.lp.problem import Constraint, Problem
from grader.lp.rational import NONNEGATIVE, ONE, Interval, Q
from grader.lp.solve import solve
from grader.lp.suggested import suggested_basis
from tests.lp.problems import random_problem


def any_walls(problem, rng):
    chosen = rng.sample(range(len(problem.walls)), len(problem.variables))
    sides = ([side for side in (1, -1) if problem.limits[wall].end(side) is not None] for wall in chosen)
    return tuple(Tight(wall, rng.choice(side or [0])) for wall, side in zip(chosen, sides, strict=True))


def test_any_basis_leads_to_the_answer_however_bad_it_is():
    seen = Counter()
    for seed in range(600):
        problem = random_problem(seed)
        if any(limits.empty for limits in problem.limits):
            continue
        found, right = solve_from(problem, any_walls(problem, random.Random(seed))), solve(problem)
        seen[found and found.status] += 1
        assert found is None or (proves(problem, found), found.status, found.value) == (True, right.status, right.value)
    assert min(seen[status] for status in ("optimal", "infeasible", "unbounded", None)) > 20


def test_a_start_in_floats_changes_neither_the_value_nor_whether_it_is_unique(monkeypatch):
    pytest.importorskip("highspy")
    problems = [random_problem(seed) for seed in range(200)]

    def answers():
        found = [(solve(copy), copy) for copy in map(replace, problems)]
        return [(each.status, each.value, each.status == "optimal" and is_unique(copy)) for each, copy in found]

    exact = answers()
    monkeypatch.setattr(solving, "_LARGE", 0)
    assert answers() == exact
    assert sum(bool(suggested_basis(problem)) for problem in problems) > 150


@pytest.mark.parametrize("edge", [Q(1, 10**30), Q(10**400)])
def test_numbers_that_floats_cannot_tell_apart_or_hold(monkeypatch, edge):
    monkeypatch.setattr(solving, "_LARGE", 0)
    row = Constraint("c1", (ONE, ONE), Interval(None, ONE))
    for costs in ((ONE, 1 + edge), (1 + edge, ONE)):
        assert solve(Problem(("x", "y"), costs, (row,), (NONNEGATIVE,) * 2)).value == 1 + edge


def test_a_long_solve_without_the_extra_names_it(monkeypatch, caplog):
    monkeypatch.setitem(sys.modules, "highspy", None)
    monkeypatch.setattr(solving, "_LARGE", 0)
    monkeypatch.setattr(solving, "_QUIET", 0)
    assert solve(Problem(("x",), (ONE,), (Constraint("c1", (ONE,), Interval(None, Q(3))),), (NONNEGATIVE,))).value == 3
    assert 'after 1 exact pivots. The extra "solver"' in caplog.text
