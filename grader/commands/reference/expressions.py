"""A problem from SymPy expressions. Whatever could mean two things is refused."""

from collections.abc import Iterable, Mapping, Set
from fractions import Fraction
from typing import Any, NamedTuple

from sympy import Add, Eq, Expr, Float, Ge, Gt, Le, Lt, MatrixBase, Rational, Symbol
from sympy.logic.boolalg import BooleanAtom

from grader.errors import GraderError
from grader.lp.problem import Constraint, Problem
from grader.lp.rational import FREE, NONNEGATIVE, ZERO, Interval, Q, Vector
from grader.notation.spelling import natural

_ALLOWED = [Symbol("x", **assumed).assumptions0 for assumed in ({}, {"real": True}, {"nonnegative": True})]


class _Row(NamedTuple):
    place: str  # for messages
    terms: dict[Symbol, Q]
    limits: Interval

    def limit_on(self, symbol: Symbol) -> Interval | None:
        """The values left to a symbol, if the row holds no other."""
        if list(self.terms) != [symbol]:
            return None
        factor = self.terms[symbol]
        ends = Interval(*(None if end is None else end / abs(factor) for end in self.limits))
        return ends if factor > 0 else ends.negated()

    @property
    def is_sign(self) -> bool:
        return any(self.limit_on(symbol) == NONNEGATIVE for symbol in self.terms)


def problem_of(
    maximize: Any, minimize: Any, subject_to: Any, free: Any, bounds: Any
) -> tuple[Problem, tuple[Symbol, ...]]:
    """The problem, and the caller's symbol for each of its variables."""
    if (maximize is None) == (minimize is None):
        raise GraderError("give an exercise, or just one of maximize= and minimize=; 0 asks only for feasibility")
    costs, constant = _linear(minimize if maximize is None else maximize, "the objective")
    rows, signs = _constraints(subject_to)
    limits = [*signs, *(_bound(given, f"bounds[{i}]") for i, given in enumerate(_listed(bounds)))]
    symbols = _variables({*costs, *(symbol for row in (*rows.values(), *limits) for symbol in row.terms)})
    free = _listed(free)
    for given in free:
        if given not in symbols:
            raise GraderError(f"free holds {given!r}, which is not one of the problem's symbols")

    def vector(terms: Mapping[Symbol, Q]) -> Vector:
        return tuple(terms.get(symbol, ZERO) for symbol in symbols)

    names = tuple(symbol.name for symbol in symbols)
    constraints = tuple(Constraint(name, vector(row.terms), row.limits) for name, row in rows.items())
    spans = tuple(_span(symbol, symbol in free, limits, rows.values()) for symbol in symbols)
    return Problem(names, vector(costs), constraints, spans, maximize is not None, constant), symbols


def _listed(given: Any) -> list[Any]:
    if given is None:
        return []
    return list(given) if isinstance(given, Iterable | MatrixBase) and not isinstance(given, str) else [given]


def _constraints(given: Any) -> tuple[dict[str, _Row], list[_Row]]:
    """The rows by name, and apart from them any unnamed x >= 0, which belongs in no tableau."""
    if isinstance(given, Mapping):
        return {str(name): _row(each, f"subject_to[{name!r}]") for name, each in given.items()}, []
    if isinstance(given, Set):
        raise GraderError("subject_to is a set, which has no order to number the constraints by; give a list")
    rows = [_row(each, f"subject_to[{i}]") for i, each in enumerate(_listed(given))]
    proper = (row for row in rows if not row.is_sign)
    return {f"c{i}": row for i, row in enumerate(proper, 1)}, [row for row in rows if row.is_sign]


def _bound(given: Any, place: str) -> _Row:
    row = _row(given, place)
    if len(row.terms) != 1:
        raise GraderError(f"{row.place}: a bound limits one variable; put this in subject_to")
    return row


def _row(given: Any, place: str) -> _Row:
    if isinstance(given, bool):
        raise GraderError(f"{place} is already {given}; write an equation as Eq(a, b), since == only compares")
    if isinstance(given, BooleanAtom):
        raise GraderError(
            f"{place} is already {given}: SymPy decided it from its numbers or its symbols' assumptions; "
            "leave it out, or write it as Le, Ge or Eq with evaluate=False"
        )
    place = f"{place}, {given!r}"
    if isinstance(given, Lt | Gt):
        raise GraderError(f"{place}: a linear program has no strict inequalities; use <= or >=")
    if not isinstance(given, Le | Ge | Eq):
        raise GraderError(f"{place}: expected one SymPy relation, made with <=, >= or Eq")
    (left, start), (right, end) = _linear(given.lhs, place), _linear(given.rhs, place)
    limits = Interval(None if isinstance(given, Le) else end - start, None if isinstance(given, Ge) else end - start)
    if right and not left:  # as in a file, the number is the right-hand side on whichever side it stands
        return _Row(place, right, limits.negated())
    terms = {symbol: left.get(symbol, ZERO) - right.get(symbol, ZERO) for symbol in left | right}
    return _Row(place, {symbol: factor for symbol, factor in terms.items() if factor}, limits)


def _linear(given: Any, place: str) -> tuple[dict[Symbol, Q], Q]:
    """Each symbol's coefficient, and the constant."""
    if isinstance(given, int | Fraction) and not isinstance(given, bool):
        given = Rational(given.numerator, given.denominator)
    if isinstance(given, float) or (isinstance(given, Expr) and given.has(Float)):
        raise GraderError(f'{place}: a float is not exact; write Rational(1, 3) for 1/3, and Rational("0.1") for 0.1')
    if not isinstance(given, Expr) or given.is_Matrix:
        raise GraderError(f"{place}: expected a SymPy expression, not the {type(given).__name__} {given!r}")
    terms = {}
    for term in Add.make_args(given.expand()):
        factor, rest = term.as_coeff_Mul()
        if not factor.is_Rational or not (rest == 1 or isinstance(rest, Symbol)):
            raise GraderError(f"{place}: each term must be a rational number, or one times a Symbol, and {term} is not")
        terms[rest] = Q(factor.p, factor.q)
    constant = terms.pop(Rational(1), ZERO)
    return terms, constant


def _variables(used: set[Symbol]) -> tuple[Symbol, ...]:
    if not used:
        raise GraderError("the problem has no variables")
    symbols = tuple(sorted(used, key=lambda symbol: (natural(symbol.name), symbol.name)))
    for i, symbol in enumerate(symbols):
        if i and symbol.name == symbols[i - 1].name:
            raise GraderError(f"two different symbols are called {symbol.name}; make it once")
        if symbol.assumptions0 not in _ALLOWED:
            raise GraderError(
                f"{symbol} may be assumed real or nonnegative, and nothing more: "
                "a variable is continuous, and its limits go in bounds"
            )
    return symbols


def _span(symbol: Symbol, free: bool, bounds: list[_Row], rows: Iterable[_Row]) -> Interval:
    span = FREE
    for bound in bounds:
        span = span.meet(bound.limit_on(symbol) or FREE)
    if span.lower is None and not free:
        _refuse_a_hidden_sign(symbol, (*bounds, *rows))
        span = span.meet(NONNEGATIVE)
    if span.empty:
        raise GraderError(f"the bounds of {symbol} leave it no value: {span.lower} <= {symbol} <= {span.upper}")
    if symbol.is_nonnegative and span.meet(NONNEGATIVE) != span:
        raise GraderError(f"{symbol} was made with nonnegative=True, so it cannot be free or have a negative bound")
    return span


def _refuse_a_hidden_sign(symbol: Symbol, rows: Iterable[_Row]) -> None:
    """Whoever writes x >= -5 or x <= 0 hardly expects an unwritten x >= 0 to overrule it."""
    for row in rows:
        lower, upper = row.limit_on(symbol) or FREE
        if (upper is not None and upper <= 0) if lower is None else lower < 0:
            raise GraderError(
                f"{row.place}: {symbol} is nonnegative by default; "
                f"list it in free if it may be negative, or else put {symbol} >= 0 in bounds"
            )
