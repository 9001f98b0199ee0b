"""The duality theorems on seeded problems with every kind of row and bound. HiGHS solves both sides."""

import random
from collections import Counter
from dataclasses import replace
from fractions import Fraction
from functools import cache
from itertools import product

import pytest

from grader.lp.duality import dual_of, in_rows, nonnegative_dual, usual_signs
from grader.lp.rational import Interval, Q, dot
from tests.lp.problems import highs, random_problem

SEEDS = range(300)
each_form = pytest.mark.parametrize("split", [False, True])


@cache
def problem_of(seed):
    """With the bounds that `random_problem` never draws, too: fixed, negative, and from below only."""
    rng, problem = random.Random(f"bounds {seed}"), random_problem(seed)
    odd = [
        Interval(Q(1), Q(1)),
        Interval(Q(-2), Q(0)),
        Interval(None, Q(-1)),
        Interval(Q(1), None),
        Interval(Q(-1), None),
    ]
    return replace(problem, bounds=tuple(rng.choice(odd) if rng.random() < 0.15 else each for each in problem.bounds))


@cache
def solved(problem):
    """The outcome, and the optimum if there is one. A corner of so small a problem is a plain fraction."""
    if not problem.variables:  # the dual of a problem with no rows, which SciPy refuses
        return ("infeasible", None) if problem.violated(()) else ("optimal", ())
    result = highs(problem, [float(-problem.sense * c) for c in problem.costs])
    if result.success:
        point = tuple(Q(Fraction(x).limit_denominator(10_000)) for x in result.x)
        assert not problem.violated(point)
        return "optimal", point
    return "unbounded" if highs(problem, [0] * len(problem.costs)).success else "infeasible", None


def optima(split):
    for seed in SEEDS:
        status, point = solved(problem_of(seed))
        if status == "optimal":
            dual = dual_of(problem_of(seed), split)
            yield seed, in_rows(problem_of(seed), split), point, dual, solved(dual)[1]


def room(row, point):
    (limit,) = {end for end in row.limits if end is not None}
    return limit - dot(row.coefficients, point)


def test_the_problems_have_every_kind_of_row_and_bound():
    def kind(limits):
        return "=" if limits.single else tuple(end if end is None else end == 0 for end in limits)

    problems = [problem_of(seed) for seed, *_ in optima(False)]
    rows = {kind(row.limits) for problem in problems for row in problem.constraints}
    bounds = {kind(bound) for problem in problems for bound in problem.bounds}
    assert rows >= {"=", (None, False), (False, None), (False, False)}
    assert bounds == {"=", *product((None, True, False), repeat=2)} - {(True, True)}
    assert {problem.maximize for problem in problems} == {True, False}


@each_form
def test_strong_duality(split):
    seen = Counter()
    for seed in SEEDS:
        problem, dual = problem_of(seed), dual_of(problem_of(seed), split)
        (status, point), (dual_status, prices) = solved(problem), solved(dual)
        seen[status, dual_status] += 1
        if point is not None and prices is not None:
            assert problem.value(point) == dual.value(prices), seed
    assert set(seen) == {
        ("optimal", "optimal"),
        ("unbounded", "infeasible"),
        ("infeasible", "unbounded"),
        ("infeasible", "infeasible"),
    }


@each_form
def test_complementary_slackness(split):
    seen = Counter()
    for seed, primal, point, dual, prices in optima(split):
        pairs = [(price, room(row, point)) for price, row in zip(prices, primal.constraints, strict=True)]
        pairs += [(value, room(row, prices)) for value, row in zip(point, dual.constraints, strict=True)]
        assert not any(value and slack for value, slack in pairs), seed
        seen.update((bool(value), bool(slack)) for value, slack in pairs)
    assert min(seen[True, False], seen[False, True]) > 100


@each_form
def test_the_dual_of_the_dual_has_the_problems_optimum(split):
    for seed, primal, point, dual, _ in optima(split):
        again = dual_of(dual)
        found = solved(again)[1]
        assert not problem_of(seed).violated(found), seed
        assert again.value(found) == primal.value(found) == primal.value(point), seed


def test_turning_rows_round_changes_only_the_signs_of_the_prices():
    for seed, primal, point, dual, _ in optima(False):
        turned = nonnegative_dual(problem_of(seed))
        found = solved(turned)[1]
        prices = tuple(sign * value for sign, value in zip(usual_signs(dual), found, strict=True))
        assert all(upper is None and lower in (0, None) for lower, upper in turned.bounds), seed
        assert not dual.violated(prices), seed
        assert turned.value(found) == dual.value(prices) == primal.value(point), seed
