"""Seeded random problems. Small whole numbers and many zeros make ties and degeneracy common."""

import random

from scipy.optimize import linprog

from grader.lp.problem import Constraint, Problem
from grader.lp.rational import FREE, NONNEGATIVE, Interval, Q


def random_problem(seed, most=4):
    rng = random.Random(seed)
    size = rng.randint(1, most)

    def vector():
        return tuple(Q(rng.choice([0, 0, 1, 1, 2, 3, -1, -2]), rng.choice([1, 1, 1, 2])) for _ in range(size))

    def limits():
        end = Q(rng.choice([0, 0, 1, 2, 4, 6, -1]))
        return rng.choice(
            [Interval(None, end)] * 5 + [Interval(-end, None), Interval(end, end), Interval(end, end + 2)]
        )

    rows = [Constraint(f"c{i + 1}", vector(), limits()) for i in range(rng.randint(0, most))]
    if rows and rng.random() < 0.15:
        rows.append(rng.choice(rows)._replace(name="again"))
    odd = [FREE, Interval(None, Q(0)), Interval(None, Q(2)), Interval(Q(-1), Q(2)), Interval(Q(0), Q(3))]
    bounds = tuple(rng.choice(odd) if rng.random() < 0.3 else NONNEGATIVE for _ in range(size))
    costs = rng.choice(rows).coefficients if rows and rng.random() < 0.3 else vector()
    names = tuple(f"x{j + 1}" for j in range(size))
    return Problem(names, costs, tuple(rows), bounds, rng.random() < 0.6, Q(rng.choice([0, 0, 5])))


def highs(problem, costs):
    rows = [
        ([float(side * a) for a in c.coefficients], float(side * c.limits.end(side)))
        for c in problem.constraints
        for side in (1, -1)
        if c.limits.end(side) is not None
    ]
    bounds = [tuple(None if end is None else float(end) for end in bound) for bound in problem.bounds]
    return linprog(costs, [a for a, _ in rows] or None, [b for _, b in rows] or None, bounds=bounds)
