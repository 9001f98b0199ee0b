"""`ask: joint-range`: where a basis stays optimal, as all the parameters move together."""

from collections.abc import Sequence
from typing import ClassVar

from grader.lp.conditions import Condition, all_of, compared, example, negation
from grader.lp.rational import ZERO
from grader.lp.sensitivity import BasisView, optimal_bases
from grader.lp.solve import solved
from grader.notation import writing
from grader.notation.conditions import spelled
from grader.parts.context import Context, Setting
from grader.parts.mark import HALF, Mark, best_reading
from grader.questions.question import OptionError, Question
from grader.questions.shared.bases import Names, view_of
from grader.questions.shared.concluding import concluded
from grader.questions.shared.parametric import joint_limits
from grader.reading.claims.logic import read_conditions
from grader.results import Finding


class JointRange(Question):
    """With no `basis`, the optimal one."""

    basis: Names | None = None

    how_to_answer: ClassVar[str] = "Give inequalities in the parameters, joined by and."

    def check(self, setting: Setting) -> None:
        if example(self.region(setting), len(setting.parameters)) is None:
            raise OptionError("basis", "this basis is optimal for no values of the parameters")

    def view(self, setting: Setting) -> BasisView:
        if self.basis is None and (status := solved(setting.problem).status) != "optimal":
            raise OptionError("ask", f'the problem is {status}, so there is no optimum to keep; name a "basis"')
        views = [view_of(setting.problem, self.basis)] if self.basis else optimal_bases(setting.problem)
        if len(views) != 1:
            raise OptionError("ask", f'the problem has {len(views)} optimal bases, so name a "basis"')
        return views[0]

    def region(self, setting: Setting) -> Condition:
        if (limits := joint_limits(setting, self.view(setting))) is None:
            raise OptionError("ask", "this needs parameters that are linear, and in costs or right-hand sides alone")
        return all_of(*(compared((*row.coefficients, -(row.limits.lower or ZERO)), ">=") for row in limits))

    def prompt(self, setting: Setting) -> str:
        basis = f"the basis {writing.listed(self.basis)}" if self.basis else "the optimal basis"
        return f"For which values of {writing.listed(list(setting.parameters))} together does {basis} stay optimal?"

    def answer(self, context: Context) -> str:
        return spelled(self.region(context.setting), tuple(context.setting.parameters))

    def mark(self, lines: Sequence[str], context: Context) -> Mark:
        names = tuple(context.setting.parameters)
        return best_reading(
            lambda guess: concluded(read_conditions(lines, names, guess), lambda said: self._mark(said, context))
        )

    def _mark(self, said: Condition, context: Context) -> Mark:
        names, region, findings = list(context.setting.parameters), self.region(context.setting), []
        for code, gap, hint, verb in (
            ("too-wide", all_of(said, negation(region)), "This takes in too much.", "is not"),
            ("incomplete", all_of(region, negation(said)), "This leaves something out.", "is still"),
        ):
            if (values := example(gap, len(names))) is not None:
                text = f"{hint} With {writing.assignments(names, values)}, the basis {verb} optimal."
                findings.append(Finding(code, f"{text} The condition is {self.answer(context)}.", hint, HALF))
        return Mark(tuple(findings))
