"""The `tableau` of an exercise file: a problem that is given in canonical form, under way."""

import re
from collections.abc import Sequence
from dataclasses import replace

from grader.lp.canonical import at_basis, slack_tableau
from grader.lp.problem import Constraint, Problem
from grader.lp.rational import NONNEGATIVE, ONE, ZERO, Interval, Q, Vector, plus, scaled
from grader.notation.layouts import Notation
from grader.notation.spelling import key, tidy
from grader.notation.unreadable import UnreadableError
from grader.reading.shown import Broken, Row, Shown
from grader.working.matching.given import given_tableaus
from grader.working.names import is_foot, word


def read_tableau(text: str) -> Shown:
    found = given_tableaus(text.splitlines(), {})
    if len(found) != 1:
        raise UnreadableError('"tableau" should hold one tableau or dictionary, with headings and labels')
    if isinstance(found[0], Broken):
        raise UnreadableError(f"the tableau cannot be read: {found[0].cause}", found[0].line)
    if row := next((row for row in found[0].rows if any(cell.m for cell in row.cells)), None):
        raise UnreadableError("a given tableau cannot hold M", row.line)
    return found[0]


def equations_of(shown: Shown, notation: Notation, maximize: bool) -> Problem:
    """All its columns are variables, and its basis is the start."""
    names, body = [tidy(name).replace("_", "") for name in shown.names], shown.of_kind("body")
    rows, basis = list(map(_numbers, body)), [_basic(row, shown) for row in body]
    for row, basic in zip(body, basis, strict=True):
        if [other.cells[basic].value for other in body] != [int(other is row) for other in body]:
            cause = f"the column of {names[basic]} needs a 1 in its own row, and 0 in the others"
            raise UnreadableError(f"the tableau is not in canonical form: {cause}", row.line)
    goal, gains = _objective(shown, notation)
    if basic_cost := next((names[j] for j in basis if gains[j]), None):
        raise UnreadableError(f"the tableau is not in canonical form: {basic_cost} is in the objective row", goal.line)
    for costs in map(_numbers, shown.of_kind("costs")):
        priced = (*costs[:-1], ZERO)
        for basic, numbers in zip(basis, rows, strict=True):
            priced = plus(priced, -costs[basic], numbers)
        if priced[:-1] != gains[:-1]:
            raise UnreadableError("this row does not follow from the costs and the rows above it", goal.line)
        gains = (*costs[:-1], ZERO)
    equations = tuple(Constraint(f"c{i}", row[:-1], Interval(row[-1], row[-1])) for i, row in enumerate(rows, 1))
    return Problem(tuple(names), gains[:-1], equations, (NONNEGATIVE,) * len(names), maximize, gains[-1], tuple(basis))


def _numbers(row: Row) -> Vector:
    return tuple(cell.value for cell in row.cells)


def _basic(row: Row, shown: Shown) -> int:
    """The one that its label names, or else its one unit column."""
    names, others = list(map(key, shown.names)), [each for each in shown.rows if each.kind in ("body", "objective")]
    units = [j for j in range(len(names)) if all(other.cells[j].value == (other is row) for other in others)]
    if key(row.label) not in names and len(units) != 1:
        raise UnreadableError("this row of the tableau needs its basic variable as a label", row.line)
    return names.index(key(row.label)) if key(row.label) in names else units[0]


def _objective(shown: Shown, notation: Notation) -> tuple[Row, Vector]:
    """Its row, and z as its coefficients and then its constant."""
    if len(goals := shown.of_kind("objective")) != 1:
        raise UnreadableError("a given tableau needs just one objective row", shown.line)
    (goal,) = goals
    label, (*entries, value) = word(goal.label), _numbers(goal)
    if is_foot(label):
        values = (row.cells[-1].value for row in (*shown.of_kind("zj"), goal))
        return goal, (*scaled(entries, -1 if label.startswith("z") else 1), next(filter(None, values), ZERO))
    negated = label.startswith("-") or "'" in label or (notation == "minus-z" and not goal.z and not shown.dictionary)
    z = sum((cell.value for cell in goal.z), ZERO) or ONE
    z = -abs(z) if negated else z
    return goal, (*scaled(entries, -1 / z), value / z)


def usual_slacks(equations: Problem) -> Sequence[str]:
    """Those with a slack's letter, or else the last columns."""
    count, names = len(equations.constraints), equations.variables
    lettered = [name for name in names if re.fullmatch(r"[swe]\d+", key(name))]
    if len({key(name)[0] for name in names}) == 1 or len(lettered) == count:
        return sorted(lettered or names, key=lambda name: (len(name), key(name)[1:]))[-count:]
    return names[-count:]


def program_behind(equations: Problem, slacks: Sequence[str]) -> Problem | None:
    """The problem whose tableau this is, with these slacks for its `<=` rows. None if they are no basis."""
    columns = [equations.variables.index(name) for name in slacks]
    own = [j for j in range(len(equations.variables)) if j not in columns]
    if not own or (first := at_basis(slack_tableau(equations), columns)) is None:
        return None
    first, sense = first.priced_out(), Q(equations.sense)
    rows = (
        Constraint(f"c{i}", tuple(row[j] for j in own), Interval(None, row[-1])) for i, row in enumerate(first.rows, 1)
    )
    return replace(
        equations,
        variables=tuple(equations.variables[j] for j in own),
        costs=tuple(sense * first.objective[j] for j in own),
        constraints=tuple(rows),
        bounds=(NONNEGATIVE,) * len(own),
        constant=sense * first.value,
        start=tuple([*own, *columns].index(j) for j in equations.start or ()),
    )
