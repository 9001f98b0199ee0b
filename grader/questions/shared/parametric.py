"""What the ranges and `value-function` share: numbers of the problem, let vary."""

from fractions import Fraction
from functools import lru_cache

from grader.keys import Block, Graph, Stretch, Table
from grader.lp.parametric import Piece, Sweep, joint_region, piece_at, pieces
from grader.lp.problem import Constraint, Problem
from grader.lp.rational import ONE, ZERO, Q, fraction
from grader.lp.sensitivity import BasisView, right_hand_side, with_cost, with_right_hand_side
from grader.notation import writing
from grader.notation.spelling import key, tidy
from grader.parts.context import Setting
from grader.questions.prices import constraint_index
from grader.questions.question import OptionError, Question, index_of
from grader.questions.shared.bases import Names

pieces_of = lru_cache(maxsize=256)(pieces)


class Varying(Question):
    parameter: str | None = None
    cost: str | None = None
    rhs: str | None = None
    basis: Names | None = None

    def check(self, setting: Setting) -> None:
        if sum(option is not None for option in (self.parameter, self.cost, self.rhs)) != 1:
            raise OptionError("ask", 'give just one of "parameter", "cost" and "rhs"')
        self.sweep(setting)

    def sweep(self, setting: Setting) -> Sweep:
        return _sweep(setting, self.parameter and tidy(self.parameter), self.cost, self.rhs)

    def present(self, setting: Setting) -> Q:
        problem = setting.problem
        if self.cost is not None:
            return problem.costs[problem.variables.index(self.cost)]
        if self.rhs is not None:
            return right_hand_side(problem.constraints[constraint_index("rhs", self.rhs, setting)])
        return setting.parameters[self.letter]

    @property
    def letter(self) -> str:
        return tidy(self.parameter) if self.parameter else "b" if self.cost is None else "c"

    @property
    def letters(self) -> set[str]:
        """The keys that a student may call it by."""
        return {key(self.letter)}

    @property
    def subject(self) -> str:
        if self.cost is not None:
            return f"the objective coefficient c of {self.cost}"
        return self.letter if self.rhs is None else f"the right-hand side b of {writing.constraint_title(self.rhs)}"

    def analysis(self, setting: Setting) -> tuple[Block, ...]:
        """Every piece of the real line, as a table and as a graph."""
        found, problem, letter = pieces_of(self.sweep(setting)), setting.problem, self.letter
        rows = tuple((span_of(piece, found, letter), *_described(piece, problem, letter)) for piece in found)
        headings = (letter, "Basis", writing.point(problem.variables), writing.objective_name(problem))
        stretches = tuple(
            Stretch(*_ends(piece), piece.status, tuple(map(fraction, piece.value)), row[-1])
            for piece, row in zip(found, rows, strict=True)
        )
        return Table(f"The optimum for every {letter}", headings, rows), Graph(letter, stretches)


def _ends(piece: Piece) -> tuple[Fraction | None, Fraction | None]:
    lower, upper = (None if end is None else fraction(end) for end in piece.span)
    return lower, upper


@lru_cache(maxsize=256)
def _sweep(setting: Setting, parameter: str | None, cost: str | None, rhs: str | None) -> Sweep:
    problem, program = setting.problem, setting.symbolic
    if cost is not None:
        column = index_of("cost", cost, problem.variables, "variable")
        return Sweep(with_cost(problem, column, ZERO), with_cost(problem, column, ONE))
    if rhs is not None:
        row = constraint_index("rhs", rhs, setting)
        return Sweep(with_right_hand_side(problem, row, ZERO), with_right_hand_side(problem, row, ONE))
    name = parameter or ""
    index_of("parameter", name, list(setting.parameters), "parameter")
    if program is None or not any(name in term for term in program.terms()):
        raise OptionError("parameter", f"the problem does not use {name}")
    if program.in_matrix(name) or any(term.count(name) > 1 for term in program.terms()):
        raise OptionError("parameter", f"{name} can vary only if it is linear, and in costs or right-hand sides alone")
    return Sweep(*(program.at({**setting.parameters, name: value}) for value in (ZERO, ONE)))


def joint_limits(setting: Setting, view: BasisView) -> list[Constraint] | None:
    """Those on the parameters that keep a basis optimal. None unless they are linear."""
    program, names = setting.symbolic, list(setting.parameters)
    if program is None or not names or any(map(program.in_matrix, names)):
        return None
    if any(sum(name in names for name in term) > 1 for term in program.terms()):
        return None
    origin = dict.fromkeys(names, ZERO)
    return joint_region(view, program.at(origin), [program.at(origin | {name: ONE}) for name in names])


def span_of(piece: Piece, found: list[Piece], letter: str) -> str:
    """A piece's range. An end is open where the neighbour decides what happens there."""
    lower, upper = piece.span
    signs = ["<=" if end is None or piece_at(found, end).status == piece.status else "<" for end in piece.span]
    if lower is None or upper is None:
        if lower is None and upper is None:
            return f"-inf < {letter} < inf"
        return f"{letter} {signs[1]} {upper}" if lower is None else f"{letter} {signs[0].replace('<', '>')} {lower}"
    return f"{letter} = {lower}" if lower == upper else f"{lower} {signs[0]} {letter} {signs[1]} {upper}"


def _described(piece: Piece, problem: Problem, letter: str) -> tuple[str, str, str]:
    if piece.status != "optimal":
        return "", "", piece.status
    tight, count = {wall for wall, _ in piece.basis}, len(problem.constraints)
    basic = [name for j, name in enumerate(problem.variables) if count + j not in tight]
    basic += [f"s{i + 1}" for i, row in enumerate(problem.constraints) if i not in tight and not row.limits.single]
    point = writing.point(writing.in_powers(pair, letter) for pair in zip(piece.point, piece.drift, strict=True))
    return ", ".join(basic), point, writing.in_powers(piece.value, letter)
