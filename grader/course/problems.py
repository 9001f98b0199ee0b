"""The `problem` of an exercise file."""

import re
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from typing import Annotated, Any

from pydantic import BaseModel, BeforeValidator, ConfigDict, Field

from grader.course.documents import Document, Where
from grader.lp.rational import ONE, ZERO
from grader.notation.expressions import parse
from grader.notation.polynomials import Polynomial, expand, itself, times
from grader.notation.programs import Limited, Program, limited
from grader.notation.relations import chain, statements
from grader.notation.spelling import key, natural, tidy
from grader.notation.unreadable import UnreadableError, quoted
from grader.questions.question import near_miss
from grader.questions.shared.bases import Names

NAME = re.compile(r"[^\W\d]\w*")
Texts = Annotated[list[str], BeforeValidator(lambda value: value.splitlines() if isinstance(value, str) else value)]


class ProblemSpec(BaseModel):
    """A linear program. Variables are nonnegative unless they are free or given a lower bound."""

    model_config = ConfigDict(extra="forbid", defer_build=True)

    maximize: str | None = None
    minimize: str | None = None
    subject_to: Texts | dict[str, str] = []
    free: Names = []
    bounds: Texts = []
    variables: Names = []
    file: str | None = Field(default=None, description="An .lp or .mps file, in place of the other keys.")


class ProblemReader:
    """`places` says where in the file each key stands, since a part may replace some of its exercise's."""

    def __init__(self, document: Document, places: Mapping[str, Where], parameters: list[str]) -> None:
        self.document, self.places, self.parameters = document, places, parameters
        self.spelled: dict[str, str] = {}
        self.sound = True

    def complain(self, where: Where, cause: str) -> None:
        self.sound = False
        self.document.complain((*self.places.get(str(where[0]), self.places[""]), *where), cause)

    @contextmanager
    def at(self, *where: str | int) -> Iterator[None]:
        try:
            yield
        except UnreadableError as error:
            self.complain(where, error.cause)

    def read(self, spec: ProblemSpec) -> Program | None:
        objective: Polynomial = {}
        goal, label = "minimize" if spec.maximize is None else "maximize", ""
        if (spec.maximize is None) == (spec.minimize is None):
            self.complain(("",), 'a problem needs just one of "maximize" and "minimize"; 0 asks only for feasibility')
        else:
            with self.at(goal):
                label, _, text = tidy(spec.maximize or spec.minimize or "").rpartition("=")
                objective = self._linear(expand(parse(text, noisy=False), self._meaning))
        signs: list[tuple[Where, str]] = [(("bounds", i), text) for i, text in enumerate(spec.bounds)]
        constraints = list(self._constraints(spec, signs))
        if self.sound and self._is_lost(label, objective, constraints):
            self.complain((goal,), f'"{goal}" takes an expression, such as 3 x1 + 4 x2, with at most a name before "="')
        variables = self._variables(spec)
        bounds = self._bounds(spec, signs, variables)
        if not variables and self.sound:
            self.complain(("",), "the problem has no variables")
        return Program(variables, goal == "maximize", objective, tuple(constraints), bounds) if self.sound else None

    def _is_lost(self, label: str, objective: Polynomial, constraints: list[Limited]) -> bool:
        """Whether the variables stand only before the "=", in what was taken for a name: z - 3 x1 = 0."""
        variables = {name for row in constraints for term in row.body for name in term} - set(self.parameters)
        return not variables.isdisjoint(NAME.findall(label)) and all(map(variables.isdisjoint, objective))

    def _meaning(self, name: str) -> Polynomial:
        if name not in self.parameters and self.spelled.setdefault(key(name), name) != name:
            raise UnreadableError(f'"{name}" and "{self.spelled[key(name)]}" differ only in spelling; use one')
        return itself(name)

    def _linear(self, polynomial: Polynomial) -> Polynomial:
        for term in polynomial:
            if sum(name not in self.parameters for name in term) > 1:
                raise UnreadableError(
                    f'the term {" ".join(term)} is not linear; is one of these missing from "parameters"?'
                )
        return polynomial

    def _constraints(self, spec: ProblemSpec, signs: list[tuple[Where, str]]) -> Iterator[Limited]:
        rows: Any = spec.subject_to.items() if isinstance(spec.subject_to, dict) else enumerate(spec.subject_to)
        count = 0
        for at, text in rows:
            with self.at("subject_to", at):
                if "," in text and len(statements(tidy(text))) > 1 and tidy(text).endswith(">= 0"):
                    signs.append((("subject_to", at), text))
                    continue
                count += 1
                name = at if isinstance(at, str) else f"c{count}"
                row = limited(name, chain(tidy(text), noisy=False), self.parameters, self._meaning)
                self._linear(row.body)
                yield row

    def _variables(self, spec: ProblemSpec) -> tuple[str, ...]:
        used = sorted(self.spelled.values(), key=natural)
        if not spec.variables:
            return tuple(used)
        for name in (name for name in used if name not in spec.variables):
            self.complain(("variables",), f'the problem uses "{name}", which "variables" does not list')
        if len(set(map(key, spec.variables))) < len(spec.variables):
            self.complain(("variables",), "a variable is listed twice")
        return tuple(spec.variables)

    def _bounds(
        self, spec: ProblemSpec, signs: list[tuple[Where, str]], variables: tuple[str, ...]
    ) -> tuple[Limited, ...]:
        def known(name: str) -> Polynomial:
            if name not in (*variables, *self.parameters):
                raise UnreadableError(f'there is no variable "{name}"; {near_miss(name, variables)}')
            return itself(name)

        free = [tidy(name) for name in spec.free]
        for i, name in enumerate(free):
            with self.at("free", i):
                known(name)
        given: dict[tuple[str, int], Polynomial] = {}
        for where, text in signs:
            with self.at(*where):
                for statement in statements(tidy(text)):
                    name, ends = _bound(limited("", chain(statement, noisy=False), self.parameters, known), statement)
                    for side, end in ends.items():
                        if given.setdefault((name, side), end) != end:
                            raise UnreadableError(f"{name} has two {'upper' if side > 0 else 'lower'} bounds")
        return tuple(
            Limited(
                name, itself(name), given.get((name, -1), None if name in free else {(): ZERO}), given.get((name, 1))
            )
            for name in variables
        )


def _bound(row: Limited, text: str) -> tuple[str, dict[int, Polynomial]]:
    if len(row.body) != 1 or len(term := next(iter(row.body))) != 1 or not row.body[term]:
        raise UnreadableError(f'a bound limits one variable; put {quoted(text)} under "subject_to"')
    factor, ends = ONE / row.body[term], {-1: row.lower, 1: row.upper}
    turn = 1 if factor > 0 else -1
    return term[0], {
        side * turn: times({(): ZERO} | end, {(): factor}) for side, end in ends.items() if end is not None
    }
