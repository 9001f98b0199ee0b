"""`ask: phase-one`: the Phase I objective, priced out or not, maximised or minimised."""

import re
from collections.abc import Iterator, Sequence
from itertools import combinations, islice
from typing import ClassVar

from grader.keys import Block
from grader.lp.canonical import first_tableau
from grader.lp.problem import Problem
from grader.lp.rational import ZERO, Q, Vector, plus, scaled
from grader.lp.tableau import NO_VARIABLE, Tableau
from grader.notation import writing
from grader.notation.expressions import names_in
from grader.notation.polynomials import linear
from grader.notation.spelling import key
from grader.notation.unreadable import Guesses, UnreadableError, at_line
from grader.parts.context import Context, Setting
from grader.parts.mark import HALF, RIGHT, WHOLE, Mark, best_reading, marked_down
from grader.questions.question import OptionError, Question
from grader.questions.shared.equations import equations_of, expanded
from grader.questions.shared.flaws import priced, setup_faults
from grader.reading.claims.conclusions import narrowed, statements
from grader.reading.claims.systems import Objective, System, read_system
from grader.reading.statements.sentences import sentences_of
from grader.working.start.column_names import column_named
from grader.working.start.setup import Bounded, as_first
from grader.working.worked import canonical_form

_Terms = dict[str, Q]
"""A coefficient for each name, and the constant under ""."""


class PhaseOne(Question):
    """The student may add the equations that it belongs to. They are then checked too."""

    how_to_answer: ClassVar[str] = "Write max or min, then the Phase I objective. You may add its equations."

    def check(self, setting: Setting) -> None:
        if first_tableau(setting.problem).penalty is None:
            raise OptionError("ask", "this problem has a first basis ready, and needs no Phase I")

    def prompt(self, setting: Setting) -> str:
        return "Give the Phase I objective."

    def answer(self, context: Context) -> str:
        first = first_tableau(context.setting.problem)
        total = " + ".join(first.form.names[j] for j in sorted(first.form.artificial))
        row = scaled(first.priced_out().penalty or (), -1)
        return f"min w = {total} = {writing.expression(row, first.form.names, -row[-1])}"

    def working(self, context: Context) -> tuple[Block, ...]:
        return (canonical_form(context.setting.problem, first_tableau(context.setting.problem)),)

    def mark(self, lines: Sequence[str], context: Context) -> Mark:
        return best_reading(lambda guess: self._mark(read_system(lines, context.setting.names, guess), lines, context))

    def _mark(self, system: System, lines: Sequence[str], context: Context) -> Mark:
        problem, values = context.setting.problem, context.setting.parameters
        equations, goals = equations_of(system, problem, values), _phase_one_objectives(system, lines, context.setting)
        if not goals:
            raise UnreadableError("no objective was found; write it like min w = a1 + a2")
        own, flaws = context.earlier.first, []
        if stated := len(equations.rows) >= len(problem.constraints):
            setup = as_first(equations.shown(), problem, Bounded.DECLARED)
            own, flaws = setup.first, list(setup_faults(setup, equations, True))
            if NO_VARIABLE in own.basis and not flaws:
                text = "This equation has no basic variable, so it needs an artificial one too."
                line = equations.rows[own.basis.index(NO_VARIABLE)].line
                return marked_down("setup", HALF, f"{text} One right form is {self.answer(context)}.", text, line)
        marks = (self._judged(goal, own, stated, context) for goal in goals)
        worst = min(marks, key=lambda mark: mark.share)
        return Mark(
            worst.findings
            + (priced(flaws, 2 * max(len(flaws), len(problem.constraints))).findings if worst.share else ())
        )

    def _judged(self, goal: Objective, own: Tableau | None, stated: bool, context: Context) -> Mark:
        problem = context.setting.problem
        with at_line(goal.line):
            polynomial = expanded(goal.expression, context.setting.parameters)
            if any("m" in term and len(term) > 1 for term in polynomial):
                hint = "This is the big M objective. Phase I prices the artificial variables alone."
                return marked_down(
                    "method", WHOLE, f"{hint} One right form is {self.answer(context)}.", hint, goal.line
                )
            names = [term[0] for term, value in polynomial.items() if term and value]
            coefficients, constant = linear(polynomial, names)

        def fits(sign: int) -> bool:
            """Whether sign times the objective is the one to minimise."""
            terms = {name: sign * value for name, value in zip((*names, ""), (*coefficients, constant), strict=True)}
            if own is not None and _is_penalty(terms, own):
                return True
            return not stated and (_is_sum(terms, problem) or _is_priced(terms, problem))

        wanted = (1, -1) if goal.maximize is None else (-1,) if goal.maximize else (1,)
        if any(map(fits, wanted)):
            return RIGHT
        text = f"One right form is {self.answer(context)}."
        if fits(-wanted[0]):
            hint = "This pushes the artificial variables up. Phase I drives them down to zero."
            return marked_down("sign", HALF, f"{hint} {text}", hint, goal.line)
        hint = "This is not the sum of the artificial variables."
        return marked_down("setup", WHOLE, f"{hint} {text}", hint, goal.line)


def _phase_one_objectives(system: System, lines: Sequence[str], setting: Setting) -> list[Objective]:
    """The problem's own objective may be restated, to say that it is set aside."""
    goals = system.objectives
    goals = narrowed(
        goals,
        lambda goal: goal.phase_one is not False,
        lambda goal: not set(map(key, names_in(goal.expression))) <= setting.names or goal.name[:1] in ("w", "x"),
        lambda goal: goal.name[:1] in ("w", "x") or goal.maximize is not None,
    )
    said = list(statements(sentences_of(lines, setting.names, Guesses()))) if not goals else []
    tree = said[0].item.sides[-1].tree if len(said) == 1 and not said[0].item.signs else None
    return goals if tree is None else [Objective(None, tree, said[0].sentence.line)]


def _is_penalty(terms: _Terms, first: Tableau) -> bool:
    """Whether it is the sum of the artificials of the student's own equations."""
    names = list(map(key, first.form.names))
    penalty, first = first.penalty, first.normalised()
    if penalty is None or not set(terms) <= {*names, ""}:
        return False
    row = (*(-terms.get(name, ZERO) for name in names), terms[""])
    return first.priced(row) == first.priced(penalty)


def _needy_rows(problem: Problem) -> tuple[Tableau, list[int], list[int]]:
    """The rows that must have an artificial variable, and those that may."""
    first = first_tableau(problem)
    ready = first_tableau(problem, "primal")
    needed = [i for i, basic in enumerate(ready.basis) if basic in ready.form.artificial]
    return first, needed, [i for i in range(len(first.rows)) if i not in needed]


def _is_sum(terms: _Terms, problem: Problem) -> bool:
    """Whether it adds up as many new variables as there may be artificials."""
    first, needed, optional = _needy_rows(problem)
    names = [name for name in terms if name]
    if terms[""] or any(terms[name] != 1 or re.fullmatch(r"[swe]\d*", name) for name in names):
        return False
    if any(column_named(name, first.form, problem) in first.form.directions for name in names):
        return False
    signed = [i for i in optional if first.basis[i] not in first.form.slack_of or not first.rows[i][-1]]
    return names == ["x0"] or max(len(needed), 1) <= len(names) <= len(needed) + len(signed)


def _is_priced(terms: _Terms, problem: Problem) -> bool:
    """Whether it is what is left over in some set of rows, with any names for their slacks."""
    first, needed, optional = _needy_rows(problem)
    form = first.form
    columns = {name: column_named(name, form, problem) for name in terms if name}
    structural = {column: terms[name] for name, column in columns.items() if column in form.directions}
    written = (*(structural.get(j, ZERO) for j in form.directions), -terms[""])
    slacks = sorted(terms[name] for name, column in columns.items() if column not in form.directions)
    for extra in islice(_subsets(optional), 4096):
        total: Vector = (ZERO,) * len(first.objective)
        for i in (*needed, *extra):
            total = plus(total, -1 / abs(form.rows[i][2]), first.rows[i])
        if written == (*(total[j] for j in form.directions), total[-1]) and any(total):
            return slacks == sorted(total[j] for j in form.slack_of if total[j])
    return False


def _subsets(rows: list[int]) -> Iterator[tuple[int, ...]]:
    return (chosen for size in range(len(rows) + 1) for chosen in combinations(rows, size))
