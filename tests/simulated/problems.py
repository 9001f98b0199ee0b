"""Small random problems, each suited to one method."""

from dataclasses import dataclass, field, replace
from fractions import Fraction

METHODS = ("primal", "two-phase", "big-m", "auxiliary", "bounded")
NEED_PHASE_ONE = ("two-phase", "big-m", "auxiliary")
OPPOSITE = {"<=": ">=", ">=": "<=", "=": "="}


@dataclass(frozen=True)
class Constraint:
    terms: dict
    relation: str
    rhs: Fraction
    width: int | None = None  # makes a <= row the interval from rhs - width to rhs

    def times(self, factor):
        terms = {name: factor * coefficient for name, coefficient in self.terms.items()}
        return Constraint(terms, self.relation if factor > 0 else OPPOSITE[self.relation], factor * self.rhs)

    def holds(self, point):
        room = self.rhs - dot(self.terms, point)
        within = {"<=": room >= 0, ">=": room <= 0, "=": room == 0}[self.relation]
        return within and (self.width is None or room <= self.width)

    def __str__(self):
        start = "" if self.width is None else f"{self.rhs - self.width} <= "
        return f"{start}{expression(self.terms)} {self.relation} {self.rhs}"


@dataclass(frozen=True)
class Problem:
    sense: int  # 1 to maximise, -1 to minimise
    objective: dict  # names every variable, in order
    constant: int
    constraints: tuple
    bounds: dict = field(default_factory=dict)  # name -> (lower, upper), None for no limit; else (0, None)
    isolated: tuple = ()  # variables that give an equation its basic variable

    def limits(self, name):
        return self.bounds.get(name, (0, None))

    def value(self, point):
        return dot(self.objective, point) + self.constant

    def mapping(self):
        """The `problem:` of an exercise file."""
        goal = expression(self.objective, self.constant)
        mapping = {
            "maximize" if self.sense > 0 else "minimize": goal,
            "subject_to": [str(constraint) for constraint in self.constraints],
            "free": [name for name, (lower, _) in self.bounds.items() if lower is None],
            "bounds": [_bound(name, *limits) for name, limits in self.bounds.items() if limits != (None, None)],
        }
        return {key: entry for key, entry in mapping.items() if entry}


def dot(terms, point):
    return sum(coefficient * point.get(name, 0) for name, coefficient in terms.items())


def expression(terms, constant=0):
    pieces = [(c, name if abs(c) == 1 else f"{abs(c)} {name}") for name, c in terms.items() if c]
    pieces += [(constant, str(abs(constant)))] if constant else []
    text = " ".join(f"{'+' if c > 0 else '-'} {piece}" for c, piece in pieces)
    return text[2:] if text.startswith("+") else "-" + text[2:]


def _bound(name, lower, upper):
    if upper is None:
        return f"{name} >= {lower}"
    return f"{name} <= {upper}" if lower is None else f"{lower} <= {name} <= {upper}"


def shapes(method):
    """What a problem may be built to show. Chance adds more of each."""
    common = ("ordinary", "ordinary", "ordinary", "degenerate", "tied", "alternate", "unbounded")
    if method == "dual":
        return ("ordinary", "ordinary", "ordinary", "degenerate", "alternate", "infeasible")
    if method not in NEED_PHASE_ONE:
        return (*common, "isolated")
    return (*common, "infeasible") if method == "auxiliary" else (*common, "infeasible", "redundant")


def random_problem(rng, method, shape=None, *, natural=False, size=None):
    """`natural` keeps to nonnegative variables and one row a constraint, so that "lowest index" has one meaning."""
    shape = shape or rng.choice(shapes(method))
    while True:
        problem = _nonnegative_problem(rng, method, shape, size or (rng.choice((2, 2, 3)), rng.choice((2, 3, 3))))
        used = all(any(row.terms.get(name) for row in problem.constraints) for name in problem.objective)
        if used and any(problem.objective.values()) and all(any(r.terms.values()) for r in problem.constraints):
            break
    if method == "bounded" or (not natural and shape != "unbounded" and rng.random() < 0.1):
        problem = _with_upper_bounds(rng, problem, method, shape)
    return problem if natural else _disguised(rng, problem, method)


def _nonnegative_problem(rng, method, shape, size):
    names = [f"x{index + 1}" for index in range(size[0])]
    # Rows are laid around a point, which keeps the problem feasible.
    point = {name: rng.randint(0, 4) if method in (*NEED_PHASE_ONE, "dual") else 0 for name in names}
    relations = _relations(rng, method, shape, size[1])
    rows = [_row(rng, point, relation, index == 0) for index, relation in enumerate(relations)]
    gains = {name: Fraction(rng.choice((-3, -2, -1, 0, 1, 2, 2, 3, 3, 4, 5, 6, 7))) for name in names}
    rows, gains = _SHAPES.get(shape, lambda *_: (rows, gains))(rng, rows, gains, point)
    if method == "dual":
        gains = {name: -abs(gain) for name, gain in gains.items()}
    rng.shuffle(rows)
    rows = [row.times(rng.choice((-1, -1, -1, 2, Fraction(1, 2)))) if _may_scale(rng, shape) else row for row in rows]
    sense = rng.choice((1, 1, -1))
    objective = {name: sense * gain for name, gain in gains.items()}
    constant = rng.choice((-7, -2, 3, 10)) if rng.random() < 0.12 else 0
    return Problem(sense, objective, constant, tuple(rows), isolated=tuple(gains)[len(names) :])


def _may_scale(rng, shape):
    return shape != "isolated" and rng.random() < 0.15


def _relations(rng, method, shape, count):
    if method == "dual":
        return ["<=" if shape == "infeasible" else ">=", ">="] + [rng.choice(("<=", ">=")) for _ in range(count - 2)]
    if method not in NEED_PHASE_ONE:
        return ["<="] * count
    awkward = (">=",) if method == "auxiliary" else (">=", ">=", "=")
    return ["<=", rng.choice(awkward)] + [rng.choice(("<=", *awkward)) for _ in range(count - 2)]


def _row(rng, point, relation, closing):
    """A closing row has only positive coefficients, so that it bounds the region."""
    pool = (1, 1, 2, 2, 3, 4) if closing else (-2, -1, -1, 0, 1, 1, 1, 2, 2, 3, 4, 5)
    terms = {name: Fraction(rng.choice(pool)) for name in point}
    room = {"<=": rng.randint(2, 16), ">=": -rng.randint(0, 3), "=": 0}[relation]
    return Constraint(terms, relation, dot(terms, point) + room)


def _degenerate(rng, rows, gains, point):
    tight = rows[-1:] if not any(point.values()) else rows
    return [replace(row, rhs=dot(row.terms, point)) if row in tight else row for row in rows], gains


def _tied(rng, rows, gains, point):
    name, ratio = max(gains, key=gains.get), rng.randint(2, 6)
    return [replace(row, rhs=ratio * row.terms[name]) if row.terms[name] > 0 else row for row in rows], gains


def _alternate(rng, rows, gains, point):
    return rows, rows[0].times(rng.randint(1, 3)).terms


def _unbounded(rng, rows, gains, point):
    name = rng.choice(list(gains))
    loosening = {"<=": -1, ">=": 1, "=": 0}
    rows = [replace(r, terms=r.terms | {name: loosening[r.relation] * abs(r.terms[name])}) for r in rows]
    return rows, gains | {name: Fraction(rng.randint(1, 4))}


def _infeasible(rng, rows, gains, point):
    smaller = {name: coefficient - rng.randint(0, 1) for name, coefficient in rows[0].terms.items()}
    return [*rows[:-1], Constraint(smaller, ">=", rows[0].rhs + rng.randint(1, 6))], gains


def _redundant(rng, rows, gains, point):
    first, second = (replace(row, relation="=", rhs=dot(row.terms, point)) for row in rows[:2])
    if len(point) == 2:
        return [rows[0], second, second.times(2)], gains
    total = {name: first.terms[name] + second.terms[name] for name in point}
    return [first, second, Constraint(total, "=", first.rhs + second.rhs)], gains


def _isolated(rng, rows, gains, point):
    own = [f"x{len(gains) + index + 1}" for index in range(len(rows))]
    rows = [Constraint(row.terms | {name: Fraction(1)}, "=", row.rhs) for row, name in zip(rows, own, strict=True)]
    return rows, gains | {name: Fraction(rng.choice((0, 0, -1, -2, 1))) for name in own}


_SHAPES = {
    "degenerate": _degenerate,
    "tied": _tied,
    "alternate": _alternate,
    "unbounded": _unbounded,
    "infeasible": _infeasible,
    "redundant": _redundant,
    "isolated": _isolated,
}


def _with_upper_bounds(rng, problem, method, shape):
    names = [name for name in problem.objective if name not in problem.isolated]
    count = rng.choice((len(names), len(names), 1)) if method == "bounded" and shape != "unbounded" else 1
    bounds = {name: (0, rng.randint(1, 7)) for name in sorted(rng.sample(names, count))}
    for row in problem.constraints if method == "bounded" else ():
        bounds |= {name: (0, row.rhs + rng.randint(0, 4) or 1) for name in problem.isolated if name in row.terms}
    return replace(problem, bounds=bounds)


def _disguised(rng, problem, method):
    """Give the student something to undo before the first tableau."""
    for name in problem.objective:
        if name in problem.isolated or rng.random() > 0.14:
            continue
        kind = "shifted" if name in problem.bounds else rng.choice(("shifted", "free", "free", "nonpositive"))
        if kind == "shifted":
            problem = _shifted(problem, name, rng.choice((-3, -2, -1, 1, 2)))
        elif kind == "free" and method != "dual":  # one of its halves would improve the objective
            problem = replace(problem, bounds=problem.bounds | {name: (None, None)})
        else:
            problem = _mirrored(problem, name)
    first, *others = problem.constraints
    if first.relation == "<=" and rng.random() < (0.25 if method == "bounded" else 0.04):
        start = {name: problem.limits(name)[0] or 0 for name in problem.objective}
        width = max(int(first.rhs - dot(first.terms, start)), 0) + rng.randint(1, 4)
        problem = replace(problem, constraints=(replace(first, width=width), *others))
    return problem


def _shifted(problem, name, lower):
    upper = problem.limits(name)[1]
    rows = tuple(replace(row, rhs=row.rhs + lower * row.terms.get(name, 0)) for row in problem.constraints)
    bounds = problem.bounds | {name: (lower, None if upper is None else upper + lower)}
    return replace(problem, constraints=rows, bounds=bounds)


def _mirrored(problem, name):
    rows = tuple(replace(row, terms=row.terms | {name: -row.terms[name]}) for row in problem.constraints)
    objective = problem.objective | {name: -problem.objective[name]}
    return replace(problem, objective=objective, constraints=rows, bounds=problem.bounds | {name: (None, 0)})
