"""A student's equations as a first tableau, so that the reader of set-ups can say what they mean."""

import re
from collections.abc import Mapping, Sequence
from typing import NamedTuple

from grader.lp.problem import Problem
from grader.lp.rational import ONE, ZERO, Q, Vector, scaled
from grader.notation.expressions import Node, places_in
from grader.notation.polynomials import Polynomial, expand, itself, linear, minus
from grader.notation.spelling import key, natural
from grader.notation.unreadable import UnreadableError, at_line
from grader.reading.claims.systems import System
from grader.reading.shown import Cell, Row, Shown


class Equation(NamedTuple):
    terms: Polynomial  # equal to zero
    places: int
    line: int


class Equations(NamedTuple):
    names: tuple[str, ...]
    rows: list[Equation]
    lower: dict[str, Q]
    upper: dict[str, Q]
    inequalities: list[int]  # the lines of any that are more than bounds

    def numbers(self, terms: Polynomial) -> Vector:
        """The coefficients, then the right-hand side."""
        coefficients, constant = linear(terms, self.names)
        return (*coefficients, -constant)

    def shown(self) -> Shown:
        rows = tuple(
            Row("body", "", tuple(Cell(str(n), n, ZERO, row.places) for n in self.numbers(row.terms)), row.line, i)
            for i, row in enumerate(self.rows)
        )
        return Shown(self.names, "right-hand side", rows, rows[0].line, (), (), (None,) * (len(self.names) + 1))


def expanded(tree: Node, values: Mapping[str, Q]) -> Polynomial:
    numbers = {key(name): value for name, value in values.items()}

    def meaning(name: str) -> Polynomial:
        if priced := re.fullmatch(r"M([A-Za-z]_?\d+)", name):  # M times an artificial, run together
            return {tuple(sorted(("m", key(priced[1])))): ONE}
        return {(): numbers[key(name)]} if key(name) in numbers else itself(key(name))

    return expand(tree, meaning)


def equations_of(system: System, problem: Problem, values: Mapping[str, Q]) -> Equations:
    rows, lower, upper, inequalities = [], {}, {}, []
    for line, relation in system.relations:
        for left, sign, right in relation.links():
            with at_line(line):
                terms = minus(expanded(left, values), expanded(right, values))
                names = _names_in([terms])
                coefficients, constant = linear(terms, names)
            if sign == "=":
                rows.append(Equation(terms, max(places_in(left), places_in(right)), line))
            elif len(names) != 1 or not coefficients[0]:
                inequalities.append(Equation(terms, 0, line))
            elif sign not in ("<=", ">="):
                raise UnreadableError("a linear program has only <=, >= and =", line)
            elif (sign[0] == "<") == (coefficients[0] > 0):
                upper[names[0]] = -constant / coefficients[0]
            elif constant:
                lower[names[0]] = -constant / coefficients[0]
    if len(rows) > 60:
        raise UnreadableError("there are more than 60 equations")
    rows = [row for i, row in enumerate(rows) if not _is_restated(row, rows[i + 1 :], problem)]
    substitutions = [row for row in rows if _is_substitution(row, rows, problem)]
    for row in substitutions:
        halves = [value for term, value in row.terms.items() if term and term[0] not in map(key, problem.variables)]
        if len(halves) == 2 and halves[0] != -halves[1]:
            raise UnreadableError("a variable is split into a sum, where a difference is needed", row.line)
    rows = [row for row in rows if row not in substitutions]
    # The problem's own inequalities may be copied out, above their equations or beside them.
    restated = len(rows) >= len(problem.constraints)
    unmet = [
        each.line for each in inequalities if not restated and not any(_same_part(each, row, problem) for row in rows)
    ]
    return Equations(_names_in([row.terms for row in rows]), rows, lower, _not_rows(upper, rows, problem), unmet)


def _names_in(polynomials: Sequence[Polynomial]) -> tuple[str, ...]:
    return tuple(sorted({name for terms in polynomials for term in terms for name in term}, key=natural))


def _own_part(row: Equation, problem: Problem) -> Vector:
    return tuple(row.terms.get(term, ZERO) for term in (*((key(name),) for name in problem.variables), ()))


def _same_part(first: Equation, second: Equation, problem: Problem) -> bool:
    """Whether they say the same of the problem's variables, whatever is added to them."""
    own = _own_part(first, problem)
    return any(own[:-1]) and _own_part(second, problem) in (own, scaled(own, -1))


def _is_restated(row: Equation, later: Sequence[Equation], problem: Problem) -> bool:
    """A row may be shown before it is multiplied by -1, or before its artificial variable is added."""
    negated = {term: -value for term, value in row.terms.items()}
    added = row.terms.keys() - {(), *((key(name),) for name in problem.variables)}
    twice = (
        sum(_own_part(row, problem)[:-1] in (c.coefficients, scaled(c.coefficients, -1)) for c in problem.constraints)
        > 1
    )
    grown = (other for other in later if _same_part(row, other, problem) and added <= other.terms.keys() and not twice)
    return any(other.terms in (negated, row.terms) for other in later if added or not twice) or any(grown)


def _not_rows(upper: dict[str, Q], rows: Sequence[Equation], problem: Problem) -> dict[str, Q]:
    """A limit that has an equation of its own is only copied out."""
    limits = {name: Equation({(name,): ONE, (): -limit}, 0, 0) for name, limit in upper.items()}
    return {
        name: limit for name, limit in upper.items() if not any(_same_part(limits[name], row, problem) for row in rows)
    }


def _is_substitution(row: Equation, rows: Sequence[Equation], problem: Problem) -> bool:
    """As in x2 = u - v, where the other equations have no x2."""
    names, elsewhere = set(_names_in([row.terms])), set(_names_in([other.terms for other in rows if other is not row]))
    replaced = {key(name) for name, bound in zip(problem.variables, problem.bounds, strict=True) if bound.lower != 0}
    plain = all(abs(value) == ONE for term, value in row.terms.items() if term)
    own = names - elsewhere
    is_unused = own == names and len(names) == 3 and len(own & replaced) == 1 and not row.terms.get(())
    is_alone = len(own) == 1 and own <= replaced and not (names & elsewhere) & set(map(key, problem.variables))
    return plain and (is_alone or (is_unused and len(own & set(map(key, problem.variables))) == 1))
