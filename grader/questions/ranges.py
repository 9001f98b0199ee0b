"""`ask: range`: where an optimal point or basis stays optimal."""

import re
from collections.abc import Iterator, Sequence
from functools import lru_cache, partial
from typing import ClassVar, NamedTuple

from grader.keys import Block, Formulas
from grader.lp.optimal_set import optimal_set, tight_at
from grader.lp.parametric import Sweep
from grader.lp.rational import ONE, ZERO, Interval, Q, Vector, scaled
from grader.lp.sensitivity import BasisView, cost_range, optimal_bases
from grader.lp.solve import solve, solved
from grader.notation import writing
from grader.notation.numbers import Number
from grader.notation.spelling import key
from grader.parts.context import Context, Setting
from grader.parts.mark import Mark, best_reading, for_a_person
from grader.questions.prices import constraint_index
from grader.questions.question import OptionError
from grader.questions.shared import witnesses
from grader.questions.shared.bases import tableau_of, view_of
from grader.questions.shared.concluding import concluded
from grader.questions.shared.intervals import compare_range
from grader.questions.shared.parametric import Varying, joint_limits
from grader.reading.claims.ranges import End, Span, read_ranges
from grader.reading.statements.sentences import sentences_of
from grader.working.worked import tableau_in_symbols


class _Reference(NamedTuple):
    span: Interval
    kept: BasisView | Vector


class Range(Varying):
    """For a cost, where the optimal point stays optimal; for a right-hand side or a named basis, the basis."""

    of_the_program: ClassVar[bool] = True
    how_to_answer: ClassVar[str] = "Give one interval, as inequalities or in brackets, with inf for no limit."

    def check(self, setting: Setting) -> None:
        super().check(setting)
        if self.basis is None and (status := solved(setting.problem).status) != "optimal":
            raise OptionError("ask", f'the problem is {status}, so there is no optimum to keep; name a "basis"')
        if self.references(setting)[0].span.empty:
            raise OptionError("basis", f"this basis is optimal for no value of {self.letter}")

    def references(self, setting: Setting) -> list[_Reference]:
        return _references(setting, self.sweep(setting), (self.basis and tuple(self.basis)) or None)

    def warnings(self, setting: Setting) -> Iterator[str]:
        spans = list(dict.fromkeys(writing.span(found.span) for found in self.references(setting)))
        if len(spans) > 1:
            yield f'with several optimal bases, each of {writing.listed(spans)} is right; name a "basis"'

    def prompt(self, setting: Setting) -> str:
        kept = "optimal basis" if self.sweep(setting).moves_limits else "optimal solution"
        what = f"the basis {writing.listed(self.basis)}" if self.basis else f"the {kept}"
        return f"For which values of {self.subject} does {what} stay optimal?"

    def answer(self, context: Context) -> str:
        return writing.interval(self.letter, self.references(context.setting)[0].span)

    def working(self, context: Context) -> tuple[Block, ...]:
        setting = context.setting
        if not self.basis or not setting.parameters:
            return self.analysis(setting)
        symbolic = tableau_in_symbols(setting, *tableau_of(setting.problem, self.basis), "The tableau in symbols")
        return *symbolic, *_joint(setting, view_of(setting.problem, self.basis)), *self.analysis(setting)

    def mark(self, lines: Sequence[str], context: Context) -> Mark:
        known, variables = {*context.setting.names, *self.letters}, list(map(key, context.setting.problem.variables))
        return best_reading(
            lambda guess: concluded(
                read_ranges(sentences_of(lines, known, guess), variables), lambda span: self._mark(span, context)
            )
        )

    def _is_of_another(self, name: str, setting: Setting) -> bool:
        """Whether a letter is another parameter, or has another cost's or right-hand side's number."""
        numbered = re.fullmatch(r"[cb](\d+)", name)
        if self.parameter or not numbered:
            return name not in self.letters and name in map(key, setting.parameters) and bool(self.parameter)
        if self.cost is None:
            return int(numbered[1]) != constraint_index("rhs", self.rhs or "", setting) + 1
        return numbered[1] not in (str(setting.problem.variables.index(self.cost) + 1), re.sub(r"\D", "", self.cost))

    def _mark(self, span: Span, context: Context) -> Mark:
        sweep, present = self.sweep(context.setting), self.present(context.setting)
        if self._is_of_another(span.name, context.setting):
            return for_a_person(f"This is a range of {span.name}, and the question is about {self.subject}.")
        readings = [span]
        if span.name not in self.letters and re.match(r"delta|epsilon", span.name):  # the range of the change
            readings = [_shifted(span, present)]
        elif span.name not in self.letters and span.name in ("d", "theta", "t", "lambda"):
            readings.insert(0, _shifted(span, present))
        if original := context.setting.original:  # they add their own tableau's changes to the real number
            readings.append(_shifted(span, present - self.present(original)))
        marks = (
            compare_range(reading, found.span, self.letter, partial(_evidence, sweep, found.kept), context.policy)
            for reading in readings
            for found in self.references(context.setting)
        )
        return max(marks, key=lambda mark: mark.share)


def _shifted(span: Span, by: Q) -> Span:
    def moved(end: End | None) -> End | None:
        return end and End(Number(end.number.value + by, end.number.places), end.closed)

    return Span(moved(span.lower), moved(span.upper))


@lru_cache(maxsize=256)
def _references(setting: Setting, sweep: Sweep, basis: tuple[str, ...] | None) -> list[_Reference]:
    problem = setting.problem
    if basis or sweep.moves_limits:
        views = [view_of(problem, basis)] if basis else optimal_bases(problem)
        return [_Reference(view.range(sweep.start, sweep.end), view) for view in views]
    points = dict.fromkeys((solved(problem).point, *optimal_set(problem).vertices))
    spans = ((cost_range(sweep.start, tight_at(problem, point), sweep.cost_change), point) for point in points)
    return [_Reference(span, point) for span, point in spans if span is not None]


def _evidence(sweep: Sweep, kept: BasisView | Vector, at: Q, inside: bool) -> str:
    problem = sweep.at(at)
    point = kept.point(problem) if isinstance(kept, BasisView) else kept
    shown = writing.point(point)
    if inside:
        return f", where {shown} is still optimal"
    if problem.violated(point):
        return f", where this basis gives {shown}, which {witnesses.breach(problem, list(map(Number, point)))}"
    best = solve(problem)
    if best.status != "optimal":
        return f", where the problem is {best.status}"
    if best.value == problem.value(point):
        return ", where this basis fails the optimality test"
    return f", where {shown} gives {problem.value(point)} but {writing.point(best.point)} gives {best.value}"


def _joint(setting: Setting, view: BasisView) -> list[Block]:
    names, lines = list(setting.parameters), []
    if len(names) < 2 or (rows := joint_limits(setting, view)) is None:
        return []
    for _, coefficients, limits in rows:
        lead = next((entry for entry in coefficients if entry), ONE)
        limit = (limits.lower or ZERO) / lead
        lines.append(
            f"{writing.expression(scaled(coefficients, 1 / lead), names)} {'>=' if lead > 0 else '<='} {limit}"
        )
    return [Formulas("The basis is optimal just where all of these hold", tuple(sorted(lines)))]
