"""Rounded points, and the evidence that a point is wrong."""

from collections.abc import Sequence
from dataclasses import replace

from grader.lp.problem import Constraint, Problem
from grader.lp.rational import Interval, Q, Vector, dot
from grader.lp.solve import solve, solved
from grader.notation import writing
from grader.notation.numbers import Number
from grader.parts.policy import Policy

Written = Sequence[Number]


def values(point: Written) -> Vector:
    return tuple(number.value for number in point)


def places(number: Number, beside: Written, policy: Policy | None) -> int:
    """The places to which a number counts as rounded. With no policy, however few it has."""
    if policy is None or policy.allows(number.places):
        return number.places
    # 3.3 beside 2.65 is 3.30.
    kept = max(other.places for other in beside)
    return kept if number.places and policy.allows(kept) else 0


def stands_for(point: Written, exact: Vector, policy: Policy | None) -> bool:
    return all(n.stands_for(value, places(n, point, policy)) for n, value in zip(point, exact, strict=True))


def near(problem: Problem, point: Written, policy: Policy | None) -> Problem:
    """The part of the problem's region that rounds to the point."""
    spans = (number.span(places(number, point, policy)) for number in point)
    return replace(problem, bounds=tuple(map(Interval.meet, problem.bounds, spans)))


def meant(problem: Problem, point: Written, policy: Policy | None) -> Vector | None:
    """The best feasible point that rounds to the written one."""
    if not any(number.places for number in point):
        return None if problem.violated(values(point)) else values(point)
    found = solve(near(problem, point, policy))
    return found.point if found.status == "optimal" else None


def is_optimal(problem: Problem, point: Written, policy: Policy | None) -> bool:
    exact = meant(problem, point, policy)
    return exact is not None and problem.value(exact) == solved(problem).value


def spelled(point: Written) -> str:
    return f"({', '.join(writing.rounded(*number) for number in point)})"


def breach(problem: Problem, point: Written) -> str:
    """The constraint that a point breaks, with its numbers."""
    exact = values(point)
    broken = [wall for wall in problem.walls if not wall.holds(exact)]
    wall = max(broken, key=lambda wall: _excess(wall, exact))
    level = writing.rounded(dot(wall.coefficients, exact), max(number.places for number in point))
    stated = writing.constraint(wall, problem.variables)
    return f"breaks {stated}: there, {writing.expression(wall.coefficients, problem.variables)} is {level}"


def _excess(wall: Constraint, point: Vector) -> Q:
    level = dot(wall.coefficients, point)
    return min(abs(level - end) for end in wall.limits if end is not None) / (sum(map(abs, wall.coefficients)) or 1)


def shortfall(problem: Problem, point: Written) -> str:
    """Why a feasible point is not optimal."""
    best, z = solved(problem), writing.objective_name(problem)
    own = writing.rounded(problem.value(values(point)), max(number.places for number in point))
    return f"gives {z} = {own}, but {writing.point(best.point)} is feasible and gives {best.value}"


def outcome(problem: Problem) -> str:
    """What becomes of the problem, with the evidence."""
    found, z = solved(problem), writing.objective_name(problem)
    if found.status == "optimal":
        return f"The problem has the optimum {z} = {found.value} at {writing.point(found.point)}."
    if found.status == "unbounded":
        return (
            f"The problem is unbounded: from {writing.point(found.point)}, every step along {writing.point(found.ray)}"
            f" stays feasible and changes {z} by {dot(problem.costs, found.ray)}."
        )
    used = [(weight, row) for weight, row in zip(found.prices, problem.constraints, strict=True) if weight]
    if not used:
        return "The problem is infeasible: a lower limit lies above its upper limit."
    total = [dot((w for w, _ in used), (row.coefficients[j] for _, row in used)) for j in range(len(problem.costs))]
    limit = sum(weight * (row.limits.end(1 if weight > 0 else -1) or 0) for weight, row in used)
    recipe = writing.listed([f"{weight} times ({writing.constraint(row, problem.variables)})" for weight, row in used])
    return (
        f"The problem is infeasible: {recipe} {'add up to' if len(used) > 1 else 'gives'}"
        f" {writing.expression(total, problem.variables)} <= {limit}, which no allowed values satisfy."
    )
