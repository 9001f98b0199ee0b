"""What is wrong with a problem that is written out as equations, and what that costs."""

from collections.abc import Iterator, Mapping, Sequence
from fractions import Fraction

from grader.lp.problem import Problem
from grader.lp.rational import ZERO, Q, Vector, scaled
from grader.lp.tableau import Tableau
from grader.notation import writing
from grader.notation.expressions import places_in
from grader.notation.numbers import Number
from grader.notation.polynomials import linear
from grader.notation.spelling import key
from grader.notation.unreadable import UnreadableError, at_line
from grader.parts.mark import Mark
from grader.questions.shared.equations import Equations, expanded
from grader.reading.claims.systems import Objective, System
from grader.results import Finding
from grader.working.start.setup import Setup

Flaw = tuple[str, str, str, int | None]
"""A code, what is wrong, the reference to add where it may be shown, and a line."""


def priced(faults: Sequence[Flaw], pieces: int) -> Mark:
    """An equal share for each piece of the answer. A line with several flaws is charged for its first."""
    firsts = {flaw[3] if flaw[3] is not None else flaw[:3]: flaw for flaw in reversed(faults)}
    cost = Fraction(1, max(pieces, len(firsts)))
    return Mark(
        tuple(
            Finding(code, f"{text} {right}".strip(), text, cost, line=line)
            for code, text, right, line in reversed(firsts.values())
        )
    )


def setup_faults(setup: Setup, equations: Equations, ready: bool) -> Iterator[Flaw]:
    """With `ready`, each equation is to have a basic variable."""
    hint = "The equations are not the same problem."
    rows, shared = (
        [equations.numbers(written.terms) for written in equations.rows],
        in_several_equations(setup.first, equations),
    )
    for j in shared:
        yield "setup", f"{equations.names[j]} is added to more than one equation. Each needs its own.", "", None
    yield from (("setup", hint, text, None) for text in setup.faults[len(shared) :])
    for meant, row, written in zip(setup.first.rows, rows, equations.rows, strict=True):
        if not agree(tuple(meant[j] if j in shared else entry for j, entry in enumerate(row)), meant, written.places):
            yield "setup", "This equation is wrong.", _mended(meant, setup.first, equations.names, ready), written.line
    for j, limit in setup.first.form.upper.items():
        name = equations.names[j]
        if equations.upper.get(name) != limit:
            yield "bound", f"The upper bound of {name} is missing or wrong.", f"It is {limit}.", None
    yield from _stray_bounds(setup.first, equations)


def _mended(row: Vector, first: Tableau, names: Sequence[str], ready: bool) -> str:
    """The equation as it should stand, with a right-hand side that is not negative."""
    if row[-1] < 0 and first.form.auxiliary is None:
        row = tuple(abs(entry) if j in first.form.artificial else -entry for j, entry in enumerate(row))
    own = (j for j, entry in enumerate(row[:-1]) if entry == 1 and sum(bool(other[j]) for other in first.rows) == 1)
    lacking = ready and next(own, None) is None
    return should_be(row, names) + " It then needs an artificial variable." * lacking


def in_several_equations(first: Tableau, equations: Equations) -> list[int]:
    """The added variables that belong to one equation, and are written in several."""
    rows = [equations.numbers(written.terms) for written in equations.rows]
    added = (j for j in range(len(equations.names)) if j not in first.form.directions)
    return [j for j in added if sum(bool(row[j]) for row in rows) > 1 >= sum(bool(row[j]) for row in first.rows)]


def unsigned(system: System, problem: Problem, equations: Equations) -> Iterator[Flaw]:
    free = [name for name in equations.names if name in system.free and name not in map(key, problem.variables)]
    if free:
        yield "bound", f"{writing.listed(free)} must be nonnegative, like every added variable.", "", None


def _stray_bounds(first: Tableau, equations: Equations) -> Iterator[Flaw]:
    """A bound that an added variable should not have changes the problem, however right the equations are."""
    for j, name in enumerate(equations.names):
        if j in first.form.directions:
            continue
        if name in equations.lower:
            yield "bound", f"The lower bound of {name} is wrong.", "It is 0.", None
        elif name in equations.upper and j not in first.form.upper:
            if equations.upper[name] > 0:  # the constraints may imply it
                raise UnreadableError(f"it is not clear why {name} is given an upper bound")
            yield "bound", f"{name} is given the wrong sign.", "It is nonnegative.", None


def agree(written: Vector, meant: Vector, places: int) -> bool:
    return all(Number(a, places if places > 1 else 0).stands_for(b) for a, b in zip(written, meant, strict=True))


def should_be(row: Vector, names: Sequence[str]) -> str:
    return f"It should be {writing.expression(row, names)} = {row[-1]}."


def objective_faults(
    goals: Sequence[Objective], tableau: Tableau, names: Sequence[str], values: Mapping[str, Q], problem: Problem
) -> Iterator[Flaw]:
    """`names` are the student's own for the tableau's columns."""
    tableau, form = tableau.normalised(), tableau.form
    right = tableau.priced(tableau.objective)
    real = [j for j in range(len(right)) if j not in form.artificial]
    shown = [problem.sense * entry if j in real else ZERO for j, entry in enumerate(right)]
    spelled = f"It should be {writing.goal(problem)} = {writing.expression(shown, names, -shown[-1])}."
    if not goals:
        unchanged = [right[j] for j in form.directions] == list(scaled(problem.costs, problem.sense))
        if any(problem.costs) and not unchanged:
            yield "incomplete", "The objective is missing.", spelled, None
        return
    goal = goals[-1]
    with at_line(goal.line):
        whole = expanded(goal.expression, values)
        terms = {term: value for term, value in whole.items() if "m" not in term or "m" in names}
        of_m = {tuple(n for n in term if n != "m"): value for term, value in whole.items() if term not in terms}
        coefficients, constant = linear(terms, names)
    strangers = any(value and term and term[0] not in names for term, value in terms.items())
    unsaid = (problem.sense,) if goal.name in ("z", "zeta") else (1, -1)
    signs = unsaid if goal.maximize is None else (1 if goal.maximize else -1,)
    rows = [scaled((*coefficients, -constant), sign) for sign in signs]
    wanted, places = tuple(right[j] for j in real), places_in(goal.expression)
    same = [row for row in rows if agree(tuple(tableau.priced(row)[j] for j in real), wanted, places)]
    if strangers or not same:
        yield "setup", "The objective is wrong.", spelled, goal.line
    elif any(same[0][j] for j in tableau.basis if j in real):
        yield "not-priced-out", "A basic variable is still in the objective.", spelled, goal.line
    elif of_m and tableau.penalty and form.artificial <= set(tableau.basis):
        penalties, constant = linear(of_m, names)
        written = scaled((*penalties, -constant), signs[rows.index(same[0])])
        if tableau.priced(written) != tableau.priced(tableau.penalty):
            yield "penalty-sign", "M must count against each artificial variable, and nothing else.", "", goal.line
