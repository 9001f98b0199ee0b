"""Mathematics as plain text that a student could have typed, and that the readers read back."""

import re
from collections.abc import Iterable, Sequence

from grader.lp.polyhedra import Generators
from grader.lp.problem import Constraint, Problem
from grader.lp.rational import FREE, NONNEGATIVE, ZERO, Interval, Q, Vector, fraction
from grader.notation.polynomials import Polynomial
from grader.notation.programs import Limited, Program


def rounded(value: Q, places: int) -> str:
    """The value as a fraction, or to so many decimal places."""
    if not places or value.denominator == 1:
        return str(value)
    digits = str(abs(round(fraction(value) * 10**places))).rjust(places + 1, "0")
    return f"{'-' * (value < 0)}{digits[:-places]}.{digits[-places:]}"


def term(coefficient: Q, name: str, places: int = 0) -> str:
    """One term with its sign in front, such as `- 1/2 x1`."""
    size = "" if abs(coefficient) == 1 and name else rounded(abs(coefficient), places)
    return " ".join(filter(None, ("-" if coefficient < 0 else "+", size, name)))


def summed(terms: Iterable[tuple[Q, str]]) -> str:
    text = " ".join(term(coefficient, name) for coefficient, name in terms if coefficient)
    return "-" + text[2:] if text.startswith("-") else text[2:] or "0"


def expression(coefficients: Iterable[Q], names: Iterable[str], constant: Q = ZERO) -> str:
    return summed([*zip(coefficients, names, strict=False), (constant, "")])


def with_m(plain: Q, m: Q, places: int = 0) -> str:
    """
    >>> with_m(Q(1), Q(-2, 3)), with_m(Q(0), Q(1))
    ('1-(2/3)M', 'M')
    """
    if not m:
        return rounded(plain, places)
    size = rounded(abs(m), places)
    factor = "" if abs(m) == 1 else f"({size})" if "/" in size else size
    return f"{rounded(plain, places) if plain else ''}{'-' if m < 0 else '+' if plain else ''}{factor}M"


def bracketed(text: str) -> str:
    """A factor that is safe to put after a sign."""
    return f"({text})" if "-" in text or "+" in text else text


def point(values: Iterable[Q | str]) -> str:
    return f"({', '.join(map(str, values))})"


def assignments(names: Iterable[str], values: Iterable[Q]) -> str:
    return ", ".join(f"{name} = {value}" for name, value in zip(names, values, strict=True))


def listed(items: Sequence[str], word: str = "and") -> str:
    return f"{', '.join(items[:-1])} {word} {items[-1]}" if len(items) > 1 else "".join(items)


def between(body: str, lower: object | None, upper: object | None) -> str:
    if lower is None:
        return f"{body} free" if upper is None else f"{body} <= {upper}"
    if upper is None:
        return f"{body} >= {lower}"
    return f"{body} = {lower}" if lower == upper else f"{lower} <= {body} <= {upper}"


def interval(name: str, span: Interval) -> str:
    return f"-inf < {name} < inf" if span == FREE else between(name, *span)


def constraint(row: Constraint, names: Sequence[str]) -> str:
    return between(expression(row.coefficients, names), *row.limits)


def generators(found: Generators) -> str:
    rays, lines = (f"ray {point(ray)}" for ray in found.rays), (f"line {point(line)}" for line in found.lines)
    return ", ".join((*map(point, found.vertices), *rays, *lines))


def polynomial(terms: Polynomial, last: Sequence[str] = ()) -> str:
    """With the names in `last` after the others in each product, as in `c x2`."""
    return summed((value, " ".join(sorted(names, key=last.__contains__))) for names, value in terms.items())


def in_powers(coefficients: Vector, name: str) -> str:
    return summed(zip(coefficients, ("", name, f"{name}^2"), strict=False))


def objective_name(shown: Problem | None) -> str:
    """What the objective is called, which is never what a variable is."""
    return "objective" if shown and "z" in map(str.lower, shown.variables) else "z"


def goal(shown: Problem) -> str:
    """Such as `max z`."""
    return _goal(shown.maximize, objective_name(shown))


def about_objective(sentence: str, shown: Problem | None) -> str:
    """A fixed sentence that calls the objective z, and names no variable, reworded for this problem."""
    if objective_name(shown) == "z":
        return sentence
    return re.sub(r"\bz\b", "the objective", re.sub(r"\bz =", "objective =", sentence))


def problem(shown: Problem) -> list[str]:
    objective = expression(shown.costs, shown.variables, shown.constant)
    rows = [constraint(row, shown.variables) for row in shown.constraints]
    limits = [between(name, *bound) for name, bound in zip(shown.variables, shown.bounds, strict=True)]
    return [_goal(shown.maximize, objective), *rows, *_bounds(shown.variables, limits)]


def limited(row: Limited, variables: Sequence[str]) -> str:
    ends = (None if end is None else polynomial(end) for end in (row.lower, row.upper))
    return between(polynomial(row.body, variables), *ends)


def constraint_title(name: str) -> str:
    numbered = re.fullmatch(r"c?(\d+)", name)
    return f"constraint {numbered[1]}" if numbered else f'the constraint "{name}"'


def program(shown: Program, named: bool = False) -> list[str]:
    def row(each: Limited) -> str:
        return limited(each, shown.variables)

    goal = _goal(shown.maximize, polynomial(shown.objective, shown.variables))
    # Questions call a constraint by its name, or else by its number.
    rows = [row(c) + f"  ({c.name})" * (named and c.name != f"c{i}") for i, c in enumerate(shown.constraints, 1)]
    return [goal, *rows, *_bounds(shown.variables, list(map(row, shown.bounds)))]


def _goal(maximize: bool, objective: str) -> str:
    return f"{'max' if maximize else 'min'} {objective}"


def _bounds(names: Sequence[str], limits: list[str]) -> list[str]:
    plain = [name for name, limit in zip(names, limits, strict=True) if limit == between(name, *NONNEGATIVE)]
    others = [limit for name, limit in zip(names, limits, strict=True) if name not in plain]
    return [*others, f"{', '.join(plain)} >= 0"] if plain else others


def span(values: Interval) -> str:
    lower, upper = values
    return f"{'(-inf' if lower is None else f'[{lower}'}, {'inf)' if upper is None else f'{upper}]'}"


def symbolic_sum(terms: Iterable[tuple[str, str]]) -> str:
    """A sum whose coefficients are already text, and may hold symbols."""
    pieces = []
    for text, name in terms:
        sign, size = ("-", text[1:]) if text[0] == "-" and (" " not in text or text[1] == "(") else ("+", text)
        size = f"({size})" if " " in size and size[0] != "(" else size
        pieces += [sign, name if size == "1" and name else f"{size} {name}".strip()] if size.strip("()") != "0" else []
    return "0" if not pieces else " ".join(pieces[1:]) if pieces[0] == "+" else "-" + " ".join(pieces[1:])
