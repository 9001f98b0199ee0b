"""A problem as plane geometry, where it has two variables or two nonbasic ones."""

from collections.abc import Sequence
from dataclasses import replace
from itertools import groupby

from grader.keys import HalfPlane, Pair, Region
from grader.lp.optimal_set import optimal_set
from grader.lp.polyhedra import generators
from grader.lp.problem import Problem
from grader.lp.rational import Vector, dot, echelon, fraction, plus
from grader.lp.solve import solved
from grader.notation import writing


def region_of(problem: Problem, path: Sequence[Vector] = ()) -> Region | None:
    size = len(problem.variables)
    equations = [
        (*row.coefficients, row.limits.upper)
        for row in problem.constraints
        if row.limits.single and row.limits.upper is not None
    ]
    if not 2 <= size <= len(equations) + 2:
        return None
    solved_for = _eliminated(equations, size) if size > 2 else {}
    axes = [j for j in range(size) if j not in solved_for]
    if len(axes) != 2 or size in solved_for:
        return None

    def in_plane(row: Vector) -> Vector:
        for j, equation in solved_for.items():
            row = plus(row, -row[j] / equation[j], equation)
        return row

    def pair(vector: Vector) -> Pair:
        return fraction(vector[axes[0]]), fraction(vector[axes[1]])

    half_planes = []
    for i, wall in enumerate(problem.walls):
        for side in (1,) if wall.limits.single else (1, -1):
            end = wall.limits.end(side)
            if end is not None and any((row := in_plane(tuple(side * a for a in (*wall.coefficients, end))))[:-1]):
                plain = i - len(problem.constraints) in axes and not end
                limits = (
                    wall.limits
                    if wall.limits.single
                    else wall.limits._replace(**{"lower" if side > 0 else "upper": None})
                )
                label = "" if plain else writing.constraint(wall._replace(limits=limits), problem.variables)
                half_planes.append(HalfPlane(pair(row), fraction(row[-1]), label, wall.limits.single))
    best, optima = solved(problem), optimal_set(problem)
    gains = in_plane((*(problem.sense * cost for cost in problem.costs), problem.constant))
    region = Region(
        (problem.variables[axes[0]], problem.variables[axes[1]]),
        (axes[0], axes[1]),
        tuple(half_planes),
        tuple(map(pair, generators(problem).vertices)),
        best.status,
        pair(gains),
        f"{writing.objective_name(problem)} = {best.value}" if best.status == "optimal" and any(problem.costs) else "",
        tuple(map(pair, optima.vertices)),
        (pair(best.ray),) if best.ray else tuple(map(pair, optima.directions)),
    )
    path = [point for point in path if not solved_for or all(dot(row, point) == row[-1] for row in equations)]
    visited = [pair(point) for point, _ in groupby(path)]
    return replace(region, path=tuple(visited))


def _eliminated(equations: list[Vector], size: int) -> dict[int, Vector]:
    """Solve the equations for the variables that fewest of them hold, which are the first basis if there is one."""
    order = [*sorted(range(size), key=lambda j: (sum(1 for row in equations if row[j]), -j)), size]
    reduced = echelon(tuple(row[j] for j in order) for row in equations)
    return {order[lead]: tuple(row[order.index(j)] for j in range(size + 1)) for lead, row in reduced.items()}
