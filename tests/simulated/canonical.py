"""A student's own reduction of a problem to the first tableau."""

from dataclasses import dataclass, replace
from fractions import Fraction
from itertools import count
from math import gcd, lcm

from tests.simulated.penalty import M
from tests.simulated.problems import NEED_PHASE_ONE, Constraint, dot
from tests.simulated.tableau import RHS, Discard, Tableau, W, Z

ZERO, ONE = Fraction(0), Fraction(1)


@dataclass(frozen=True)
class Reduction:
    tableau: Tableau  # before pricing out
    meanings: dict  # each variable of the problem -> (offset, column -> coefficient)
    order: tuple  # the columns as Bland's rule counts them

    def point(self, values):
        return {name: offset + dot(terms, values) for name, (offset, terms) in self.meanings.items()}


def reduce(rng, problem, method, habits):
    lettered = habits.slack == "letters" and len(problem.objective) == 2 and not problem.bounds
    meanings = {name: _meaning(problem, name, method, habits) for name in problem.objective}
    if lettered:
        meanings = {"x1": (0, {"x": 1}), "x2": (0, {"y": 1})}
    rows = [_upright(_substituted(row, meanings), method) for row in _constraints(problem, method)]
    if habits.rows_scaled and not problem.isolated:
        rows = [row if row.width else _in_lowest_terms(row) for row in rows]
    if habits.rows_shuffled and not habits.numbered_by_row:
        rng.shuffle(rows)
    isolated = {column for name in problem.isolated for column in meanings[name][1]}
    equations, slacks, artificials = _equations(rows, method, isolated, _Names(problem, habits, lettered))
    if method in NEED_PHASE_ONE and not any(row.relation != "<=" or row.rhs < 0 for row in rows):
        raise Discard("the slack basis is feasible, so this would be the primal method")
    decisions = list(dict.fromkeys(column for _, terms in meanings.values() for column in terms))
    columns = decisions + _added_columns(rng, equations, slacks, artificials, habits)
    upper = _upper_bounds(problem, meanings, rows, equations) if method == "bounded" else {}
    if habits.rows_shuffled and habits.numbered_by_row:
        rng.shuffle(equations)
    body = {basic: _dense(terms, columns) for basic, terms in equations}
    costs = _costs(problem, meanings, method, artificials, columns)
    tableau = Tableau(body, {}, costs, upper, frozenset(artificials))
    shown = [Z] if W not in costs else [Z, W] if habits.carries_z else [W]
    return Reduction(tableau.unpriced(shown), meanings, (*decisions, *slacks, *artificials))


def _meaning(problem, name, method, habits):
    lower, upper = problem.limits(name)
    index = name[1:]
    # In the bounded method a prime means a variable measured from its upper bound.
    style = "letters" if method == "bounded" and habits.substitutes in ("primes", "shared") else habits.substitutes
    other = f"{name}'" if style in ("primes", "shared") else f"u{index}"
    if lower is not None:
        return lower, {other if lower else name: 1}
    if upper is not None:
        return upper, {other: -1}
    plus, minus = {
        "primes": (f"{name}'", f"{name}''"),
        "suffixes": (f"{name}p", f"{name}m"),
        "letters": (f"u{index}", f"v{index}"),
        "signs": (f"{name}+", f"{name}-"),
        "shared": (f"{name}'", "x0"),
    }[style]
    return 0, {plus: 1, minus: -1}


def _constraints(problem, method):
    """Only the bounded method can do without a row for each upper bound."""
    if method == "bounded":
        return problem.constraints
    rows = []
    for row in problem.constraints:
        rows.append(replace(row, width=None))
        if row.width:
            rows.append(Constraint(row.terms, ">=", row.rhs - row.width))
    boxed = {name: upper for name, (lower, upper) in problem.bounds.items() if None not in (lower, upper)}
    return rows + [Constraint({name: ONE}, "<=", Fraction(upper)) for name, upper in boxed.items()]


def _substituted(row, meanings):
    terms, rhs = {}, row.rhs
    for name, coefficient in row.terms.items():
        offset, columns = meanings[name]
        rhs -= coefficient * offset
        for column, factor in columns.items():
            terms[column] = terms.get(column, 0) + coefficient * factor
    return replace(row, terms=terms, rhs=rhs)


def _upright(row, method):
    if method in ("auxiliary", "dual"):
        return row.times(-1) if row.relation == ">=" else row
    return row.times(-1) if row.rhs < 0 or (row.rhs == 0 and row.relation == ">=") else row


def _in_lowest_terms(row):
    numbers = [*row.terms.values(), row.rhs]
    return row.times(Fraction(lcm(*(n.denominator for n in numbers)), gcd(*(n.numerator for n in numbers))))


class _Names:
    """Hands out names for added variables."""

    def __init__(self, problem, habits, lettered):
        self.habits = habits
        self.letters = iter("rstuv") if lettered else None
        self.counters = {"x": count(len(problem.objective) + 1)}

    def slack(self, index, relation):
        if self.letters:
            return next(self.letters)
        letter = {"letters": "s", "e": "e" if relation == ">=" else "s"}.get(self.habits.slack, self.habits.slack)
        return self._numbered(letter, index)

    def artificial(self, index):
        return self._numbered("a" if self.letters else self.habits.artificial, index)

    def _numbered(self, letter, index):
        by_row = self.habits.numbered_by_row and letter != "x"
        return f"{letter}{index + 1 if by_row else next(self.counters.setdefault(letter, count(1)))}"


def _equations(rows, method, isolated, names):
    """Each row with its basic variable; then the slack and the artificial variables."""
    slacks = {i: names.slack(i, row.relation) for i, row in enumerate(rows) if row.relation != "="}
    equations, artificials = [], ["x0"] if method == "auxiliary" else []
    for index, row in enumerate(rows):
        terms = row.terms | {RHS: row.rhs}
        if index in slacks:
            terms[slacks[index]] = 1 if row.relation == "<=" else -1
        basic = slacks[index] if row.relation == "<=" else next((c for c in terms if c in isolated), None)
        if method == "auxiliary":
            terms["x0"] = -1
        elif basic is None:
            basic = names.artificial(index)
            artificials.append(basic)
            terms[basic] = 1
        equations.append((basic, terms))
    return equations, list(slacks.values()), artificials


def _added_columns(rng, equations, slacks, artificials, habits):
    added = slacks + artificials
    if habits.columns == "by-row":
        return list(dict.fromkeys(column for _, terms in equations for column in terms if column in added))
    return rng.sample(added, len(added)) if habits.columns == "shuffled" else added


def _upper_bounds(problem, meanings, rows, equations):
    upper = {basic: Fraction(row.width) for row, (basic, _) in zip(rows, equations, strict=True) if row.width}
    for name, (lower, limit) in problem.bounds.items():
        if None not in (lower, limit):
            (column,) = meanings[name][1]
            upper[column] = Fraction(limit - lower)
    return upper


def _dense(terms, columns):
    return {column: ZERO + terms.get(column, 0) for column in (*columns, RHS)}


def _costs(problem, meanings, method, artificials, columns):
    goal = _substituted(Constraint(problem.objective, "=", -problem.constant), meanings).times(problem.sense)
    gains = goal.terms | {RHS: goal.rhs}
    if method == "big-m":
        return {Z: _dense(gains | dict.fromkeys(artificials, -M), columns)}
    phase_one = {W: _dense(dict.fromkeys(artificials, -1), columns)} if artificials else {}
    return {Z: _dense(gains, columns)} | phase_one
