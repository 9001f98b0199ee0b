from collections import Counter
from dataclasses import replace
from itertools import combinations, product

import pytest

from grader.lp import polyhedra
from grader.lp.canonical import first_tableau
from grader.lp.certificate import proves
from grader.lp.optimal_set import is_unique, optimal_set
from grader.lp.paths import path
from grader.lp.problem import Constraint, Problem, region
from grader.lp.rational import NONNEGATIVE, Interval, Q, dot, inverse, unit
from grader.lp.rules import outcome
from grader.lp.solve import solve
from tests.lp.problems import highs, random_problem


def test_our_numbers_are_sympys_rationals():
    from sympy import QQ

    found = [solve(random_problem(seed)) for seed in range(50)]
    numbers = [number for each in found for number in (each.value, *each.point, *each.prices, *each.ray)]
    assert {type(number) for number in numbers} == {Q} == {QQ.dtype}


def test_agrees_with_highs():
    seen = Counter()
    for seed in range(2000):
        problem = random_problem(seed)
        ours, theirs = solve(problem), highs(problem, [float(-problem.sense * c) for c in problem.costs])
        seen[ours.status] += 1
        if theirs.status == 0:
            assert ours.status == "optimal", seed
            assert float(ours.value - problem.constant) == pytest.approx(-problem.sense * theirs.fun, abs=1e-7), seed
        else:  # HiGHS may say only "infeasible or unbounded", so ask it about feasibility alone
            feasible = highs(problem, [0] * len(problem.costs)).status == 0
            assert ours.status == ("unbounded" if feasible else "infeasible"), seed
    assert min(seen.values()) > 200


def corners_by_brute_force(problem):
    corners = set()
    for walls in combinations(problem.walls, len(problem.variables)):
        if inverted := inverse([wall.coefficients for wall in walls]):
            for ends in product(*({end for end in wall.limits if end is not None} for wall in walls)):
                corners.add(tuple(dot(row, ends) for row in inverted))
    return {corner for corner in corners if not problem.violated(corner)}


def test_optimal_set_is_every_optimal_corner_and_nothing_redundant():
    several = 0
    for seed in range(3000):
        problem = random_problem(seed)
        solution, found = solve(problem), optimal_set(problem)
        if solution.status != "optimal":
            continue
        if not found.lines:
            expected = {c for c in corners_by_brute_force(problem) if problem.value(c) == solution.value}
            assert sorted(found.vertices) == sorted(expected), seed
        for way in found.directions:
            assert not dot(problem.costs, way) and all(wall.allows(way) for wall in problem.walls), seed
        for ray in found.rays:
            assert not found._replace(rays=tuple(r for r in found.rays if r != ray)).allows(ray), seed
        level = solution.value - problem.constant
        face = problem.cut(Constraint("", problem.costs, Interval(level, level)))
        assert is_unique(problem) == polyhedra.generators(face).single, seed
        probe = solve(face.maximizing(tuple(Q((seed >> j) % 3 - 1) for j in range(len(problem.costs)))))
        assert found.holds(probe.point) and (not probe.ray or found.allows(probe.ray)), seed
        several += not found.single
    assert several > 300


@pytest.mark.parametrize("method", ["two-phase", "big-m", "bounded", "auxiliary"])
@pytest.mark.parametrize("rule", ["any", "bland"])
def test_every_method_reaches_the_solvers_answer(method, rule):
    for seed in range(400):
        problem = random_problem(seed)
        last, solution = path(first_tableau(problem, method).priced_out(), rule)[-1].tableau, solve(problem)
        assert outcome(last) == solution.status, seed
        if solution.status == "optimal":
            assert problem.sense * last.value == problem.value(last.point()) == solution.value, seed
            assert not problem.violated(last.point()), seed


def test_beales_problem_does_not_cycle():
    rows = [(Q(1, 4), -8, -1, 9, 0), (Q(1, 2), -12, Q(-1, 2), 3, 0), (0, 0, 1, 0, 1)]
    constraints = tuple(Constraint("", tuple(map(Q, row[:4])), Interval(None, Q(row[4]))) for row in rows)
    problem = Problem(tuple("abcd"), (Q(3, 4), Q(-20), Q(1, 2), Q(-6)), constraints, (NONNEGATIVE,) * 4)
    assert solve(problem).value == path(first_tableau(problem))[-1].tableau.value == Q(5, 4)


def test_a_false_certificate_is_refused():
    problem = Problem(("x",), (Q(1),), (Constraint("c1", (Q(1),), Interval(None, Q(2))),), (NONNEGATIVE,))
    right = solve(problem)
    assert proves(problem, right)
    assert not proves(problem, replace(right, point=(Q(1),), value=Q(1)))
    assert not proves(problem, replace(right, point=(Q(3),), value=Q(3)))
    assert not proves(problem, replace(right, status="infeasible"))
    assert not proves(problem, replace(right, status="unbounded", ray=(Q(1),)))


def test_an_enumeration_that_would_explode_says_so():
    cube = region(12, [Constraint("", unit(12, j), Interval(Q(0), Q(1))) for j in range(12)])
    with pytest.raises(polyhedra.TooLargeError, match="2000"):
        polyhedra.generators(cube)
