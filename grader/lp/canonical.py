"""Reduce a problem to canonical form: the first tableau of each method."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import Literal, NamedTuple

from grader.lp.problem import Problem
from grader.lp.rational import ONE, ZERO, Interval, Q, Vector, dot, scaled, unit
from grader.lp.tableau import NO_VARIABLE, Form, Tableau

Method = Literal["primal", "two-phase", "big-m", "bounded", "auxiliary", "dual", "revised", "any"]


class Naming(NamedTuple):
    """The letters of the added variables. With none, they are numbered on from the problem's own."""

    slack: str = "s"
    artificial: str = "a"


class _Equation(NamedTuple):
    """coefficients . x + slack * s = value, for a slack of 1, -1 or 0."""

    wall: int
    coefficients: Vector
    value: Q
    slack: int
    slack_upper: Q | None = None
    sign: int = 1

    def negated(self) -> "_Equation":
        return _Equation(
            self.wall, scaled(self.coefficients, -1), -self.value, -self.slack, self.slack_upper, -self.sign
        )


def first_tableau(problem: Problem, method: Method = "any", naming: Naming = Naming()) -> Tableau:  # noqa: B008
    """The tableau that the method starts from, before pricing out."""
    builder = _Builder(problem, naming, bounded=method == "bounded")
    equations = list(builder.equations(split=method in ("auxiliary", "dual")))
    if method in ("auxiliary", "dual"):
        return builder.with_slacks(equations, auxiliary=method == "auxiliary")
    turned = [row.negated() if row.value < 0 or (not row.value and row.slack < 0) else row for row in equations]
    return builder.with_artificials(turned, "primal" if method == "revised" else method)


def slack_tableau(problem: Problem, naming: Naming = Naming()) -> Tableau:  # noqa: B008
    """Every slack is basic, whatever its value, and an equation has no basic variable."""
    builder = _Builder(problem, naming, bounded=False)
    return builder.with_slacks(list(builder.equations(split=False)), auxiliary=False)


def at_basis(first: Tableau, basis: Sequence[int]) -> Tableau | None:
    """Its rows solved for these columns, in their order, and its costs as they were. None if they are no basis."""
    found = first.with_basis(basis)
    if found is None or sorted(found.basis) != sorted(basis):
        return None
    rows = tuple(found.rows[found.basis.index(column)] for column in basis)
    moved = first._replace(basis=tuple(basis), rows=rows)
    return moved._replace(form=replace(first.form, dual=not moved.feasible))


def starting_tableau(problem: Problem, method: Method = "any", naming: Naming = Naming()) -> Tableau:  # noqa: B008
    """The tableau of the problem's own start if it has one, and else the method's first."""
    given = problem.start and at_basis(slack_tableau(problem, naming), problem.start)
    return given or first_tableau(problem, method, naming)


class _Builder:
    def __init__(self, problem: Problem, naming: Naming, bounded: bool) -> None:
        self.problem, self.naming, self.bounded = problem, naming, bounded
        self.names: list[str] = []
        self.directions: list[Vector] = []
        self.upper: dict[int, Q] = {}
        self.origin = tuple((upper or ZERO) if lower is None else lower for lower, upper in problem.bounds)
        for j, (name, (lower, upper)) in enumerate(zip(problem.variables, problem.bounds, strict=True)):
            if bounded and lower is not None and upper is not None:
                self.upper[len(self.names)] = upper - lower
            signs = (1,) if lower is not None else (-1,) if upper is not None else (1, -1)
            for primes, sign in enumerate(signs, 0 if lower == 0 else 1):
                self.names.append(name + "'" * primes)
                self.directions.append(scaled(unit(len(problem.variables), j), sign))

    def equations(self, split: bool) -> Iterator[_Equation]:
        for i, wall in enumerate(self.problem.walls):
            coefficients = tuple(dot(wall.coefficients, direction) for direction in self.directions)
            lower, upper = limits = wall.limits.shifted(-dot(wall.coefficients, self.origin))
            if i >= len(self.problem.constraints):
                if lower is not None and upper is not None and not self.bounded:
                    yield _Equation(i, coefficients, upper, 1)
            elif lower is None or upper is None or split or not (limits.single or self.bounded):
                yield from (_Equation(i, coefficients, end, s) for s in (-1, 1) if (end := limits.end(s)) is not None)
            elif limits.single:
                yield _Equation(i, coefficients, upper, 0)
            else:
                end, side = (lower, -1) if lower > 0 else (upper, 1)
                yield _Equation(i, coefficients, end, side, upper - lower)

    def with_artificials(self, equations: list[_Equation], method: Method) -> Tableau:
        slacks = self._add_slacks(equations)
        basis, artificial = [], set()
        for i, row in enumerate(equations):
            basic = slacks[i] if row.slack > 0 else None
            if basic is None and (not row.slack or method == "primal"):
                basic = self._isolated(equations, i)
            if basic is None:
                basic = self._add(self.naming.artificial, i + 1)
                artificial.add(basic)
            basis.append(basic)
        entries = [{basic: ONE} if basic in artificial else {} for basic in basis]
        form = self._form(equations, slacks, artificial, big_m=method == "big-m" and bool(artificial))
        return self._tableau(form, basis, equations, slacks, entries)

    def with_slacks(self, equations: list[_Equation], auxiliary: bool) -> Tableau:
        equations = [row.negated() if row.slack < 0 else row for row in equations]
        slacks, negative = self._add_slacks(equations), any(row.value < 0 for row in equations)
        x0 = self._add("x", 0) if auxiliary and negative else None
        form = self._form(equations, slacks, set() if x0 is None else {x0}, auxiliary=x0)
        entries = [{} if x0 is None else {x0: -ONE} for _ in equations]
        basis = [slacks.get(i, NO_VARIABLE) for i in range(len(equations))]
        return self._tableau(replace(form, dual=negative and not auxiliary), basis, equations, slacks, entries)

    def _isolated(self, equations: list[_Equation], i: int) -> int | None:
        """A variable that only this row holds, and that can start basic in it."""
        row, others = equations[i], equations[:i] + equations[i + 1 :]
        columns = [
            j
            for j, entry in enumerate(row.coefficients)
            if entry > 0
            and not any(other.coefficients[j] for other in others)
            and Interval(None, self.upper.get(j)).holds(row.value / entry)
        ]
        return min(columns, key=lambda j: row.coefficients[j] != 1, default=None)

    def _add_slacks(self, equations: list[_Equation]) -> dict[int, int]:
        slacks = {i: self._add(self.naming.slack, i + 1) for i, row in enumerate(equations) if row.slack}
        self.upper.update({slacks[i]: row.slack_upper for i, row in enumerate(equations) if row.slack_upper})
        return slacks

    def _add(self, letter: str, number: int) -> int:
        taken = {name.lower() for name in (*self.names, *self.problem.variables)}
        if not letter:
            letter, number = "x", len(self.problem.variables) + 1
            while f"x{number}" in taken:
                number += 1
        letters = (letter * repeats for repeats in range(1, len(taken) + 2))
        self.names.append(next(name for stem in letters if (name := f"{stem}{number}").lower() not in taken))
        return len(self.names) - 1

    def _form(
        self,
        equations: list[_Equation],
        slacks: dict[int, int],
        artificial: set[int],
        big_m: bool = False,
        auxiliary: int | None = None,
    ) -> Form:
        slack_of = {column: equations[i].wall for i, column in slacks.items()}
        directions = dict(enumerate(self.directions))
        names = tuple(self.names)
        return Form(names, self.origin, directions, frozenset(artificial), self.upper, slack_of, big_m, None, auxiliary)

    def _tableau(
        self,
        form: Form,
        basis: list[int],
        equations: list[_Equation],
        slacks: dict[int, int],
        entries: list[dict[int, Q]],
    ) -> Tableau:
        added, rows = range(len(self.directions), len(self.names)), []
        for i, row in enumerate(equations):
            extra = {slacks[i]: Q(row.slack), **entries[i]} if row.slack else entries[i]
            rows.append((*row.coefficients, *(extra.get(j, ZERO) for j in added), row.value))
        scales = (ONE if basic == NO_VARIABLE else row[basic] for row, basic in zip(rows, basis, strict=True))
        stated = zip(equations, scales, strict=True)
        form = replace(form, rows=tuple((e.wall, e.slack * e.sign, e.sign / scale) for e, scale in stated))
        return Tableau(form, tuple(basis), tuple(rows), *cost_rows(self.problem, form)).normalised()


def cost_rows(problem: Problem, form: Form) -> tuple[Vector, Vector | None]:
    """The objective and the penalty in these columns, before pricing out."""
    columns, sense = range(len(form.names)), problem.sense
    costs = (sense * dot(problem.costs, form.directions[j]) if j in form.directions else ZERO for j in columns)
    penalty = (*(-ONE if j in form.artificial else ZERO for j in columns), ZERO)
    return (*costs, -sense * problem.value(form.origin)), penalty if form.artificial else None
