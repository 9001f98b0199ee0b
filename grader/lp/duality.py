"""The dual of a linear program."""

from collections.abc import Sequence
from dataclasses import replace
from functools import lru_cache

from grader.lp.problem import Constraint, Problem
from grader.lp.rational import FREE, NONNEGATIVE, ZERO, Interval, Q, Vector
from grader.lp.sensitivity import right_hand_side

_SIGNS = {1: NONNEGATIVE, 0: FREE, -1: NONNEGATIVE.negated()}


def direction(limits: Interval) -> int:
    """1 for at most, -1 for at least, and 0 for an equation or no limit at all."""
    return (limits.lower is None) - (limits.upper is None)


@lru_cache(maxsize=256)
def in_rows(problem: Problem, split: bool = False) -> Problem:
    """With one limit to a row, and no bounds but signs. With `split`, an equation is two rows."""
    signs = tuple(
        NONNEGATIVE if lower is not None and lower >= 0 else _SIGNS[-1] if upper is not None and upper <= 0 else FREE
        for lower, upper in problem.bounds
    )
    rows = []
    for wall, sign in zip(problem.walls, (*[FREE] * len(problem.constraints), *signs), strict=True):
        if wall.limits.single and not split:
            rows.append(wall)
        else:
            halves = (Interval(None, wall.limits.upper), Interval(wall.limits.lower, None))
            rows += [wall._replace(limits=half) for half in halves if half not in (FREE, sign)]
    return replace(problem, constraints=tuple(rows), bounds=signs, start=None)


@lru_cache(maxsize=256)
def dual_of(problem: Problem, split: bool = False) -> Problem:
    """Each variable is the shadow price of its row, with whatever sign that has."""
    primal = in_rows(problem, split)
    rows = []
    for j, (name, cost, bound) in enumerate(zip(primal.variables, primal.costs, primal.bounds, strict=True)):
        limits = _SIGNS[-direction(bound) * primal.sense] if bound != FREE else Interval(ZERO, ZERO)
        rows.append(Constraint(name, tuple(row.coefficients[j] for row in primal.constraints), limits.shifted(cost)))
    taken = {name[0].lower() for name in primal.variables}
    letter = next((letter for letter in "yuvp" if letter not in taken), "dual")
    return Problem(
        tuple(f"{letter}{i + 1}" for i in range(len(primal.constraints))),
        tuple(map(right_hand_side, primal.constraints)),
        tuple(rows),
        tuple(_SIGNS[direction(row.limits) * primal.sense] for row in primal.constraints),
        not primal.maximize,
        primal.constant,
    )


def usual_signs(dual: Problem) -> tuple[int, ...]:
    """Those that make every variable that has a sign nonnegative, as turning the problem's rows round does."""
    return tuple(-1 if bound == _SIGNS[-1] else 1 for bound in dual.bounds)


@lru_cache(maxsize=256)
def nonnegative_dual(problem: Problem) -> Problem:
    return turned(dual_of(problem), usual_signs(dual_of(problem)))


def turned(problem: Problem, signs: Sequence[int]) -> Problem:
    """In the variables that are these multiples of its own."""

    def times(entries: Vector) -> Vector:
        return tuple(Q(sign) * entry for sign, entry in zip(signs, entries, strict=True))

    rows = tuple(row._replace(coefficients=times(row.coefficients)) for row in problem.constraints)
    bounds = tuple(bound if sign > 0 else bound.negated() for sign, bound in zip(signs, problem.bounds, strict=True))
    return replace(problem, costs=times(problem.costs), constraints=rows, bounds=bounds)
