"""`ask: steps`."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import ClassVar

from pydantic import NonNegativeInt

from grader.keys import Block, Formulas
from grader.lp import rules
from grader.lp.canonical import Method, starting_tableau
from grader.lp.certificate import Status
from grader.lp.paths import Step
from grader.lp.problem import Problem
from grader.lp.rules import Rule
from grader.lp.tableau import Tableau
from grader.notation import writing
from grader.notation.layouts import Notation, View, as_text, laid_out
from grader.parts.context import Context, Setting
from grader.parts.mark import Mark
from grader.questions.question import OptionError, Question
from grader.questions.shared.bases import Names, starting_from
from grader.results import Grid
from grader.working.marking import TITLES, mark_working
from grader.working.pivots.walk import Task
from grader.working.revised.worked import worked_bases
from grader.working.start.setup import Bounded
from grader.working.worked import canonical_form, reference, tableau_in_symbols, usual_method, worked_grids

_RULES = {"any": "", "bland": " Use Bland's rule.", "largest-coefficient": " Use the largest-coefficient rule."}


class Steps(Question):
    """The working: every tableau or dictionary, in order."""

    method: Method = "any"
    rule: Rule = "any"
    pivots: NonNegativeInt | None = None
    basis: Names | None = None

    is_working: ClassVar[bool] = True
    builds_on_model: ClassVar[bool] = True
    pictured: ClassVar[bool] = True
    how_to_answer: ClassVar[str] = "Write every tableau, dictionary or basis in order, with a blank line between them."

    def problem(self, setting: Setting) -> Problem:
        return starting_from(setting.problem, tuple(self.basis)) if self.basis else setting.problem

    def check(self, setting: Setting) -> None:
        problem = self.problem(setting)
        first = starting_tableau(problem, self.method).priced_out()
        if setting.changed and problem.start is None:
            raise OptionError("change", 'the old problem leaves no basis to go on from; give a "basis"')
        if problem.start is not None and self.method not in ("any", "primal", "dual", "revised"):
            raise OptionError("method", "from a given basis, the method is primal, dual, revised or any")
        if self.method in ("primal", "revised") and first.form.artificial:
            raise OptionError("method", "this problem has no ready first basis; use two-phase, big-m, auxiliary or any")
        if self.method in ("primal", "revised") and not first.feasible:
            raise OptionError("method", "the basis to start from is not feasible; use dual or any")
        if self.method == "dual" and (columns := rules.improving_columns(first)):
            name = first.form.names[columns[0]]
            raise OptionError("method", f"the dual method cannot start, since {name} would improve the objective")
        if self.method == "bounded" and any(bound.empty for bound in problem.bounds):
            raise OptionError("method", "a variable's lower bound lies above its upper bound")
        if self.pivots == 0 and (problem.start is not None or self.method == "revised"):
            raise OptionError(
                "pivots", "0 asks for the first tableau, so it goes with no given start and no revised method"
            )
        if not first.rows:
            raise OptionError("ask", "a problem with no constraints has no tableau")
        if setting.original is not None and len(self.path(setting)[1]) == 1 < len(self.path(setting.original)[1]):
            raise OptionError("ask", "a model that needs no pivot earns none by following through")

    def warnings(self, setting: Setting) -> Iterator[str]:
        if self.pivots and (outcome := self._at_once(setting)):
            yield f"the key makes no pivot, since the first tableau is already {outcome}"

    def _at_once(self, setting: Setting) -> Status | None:
        """What the first tableau shows, if it is also the last."""
        steps = self.path(setting)[1]
        return rules.outcome(steps[0].tableau) if len(steps) == 1 else None

    def prompt(self, setting: Setting) -> str:
        title, rule = TITLES[self.method], _RULES[self.rule]
        count = "one pivot" if self.pivots == 1 else f"{self.pivots} pivots"
        if self.problem(setting).start is not None:
            first = self.path(setting)[0]
            names = writing.listed([first.form.names[j] for j in first.basis])
            start = (
                f"Start from the old optimum, with {names} basic"
                if setting.changed and not self.basis
                else "Start from the given tableau"
            )
            how_far = "to the end, showing every step" if self.pivots is None else f"for {count}"
            return f"{start}. Go on by {title} {how_far}.{rule}"
        if self.pivots is None:
            return f"Solve by {title}, showing every step.{rule}"
        return (
            f"Set up {title} and carry out {count}.{rule}" if self.pivots else f"Set up the first tableau of {title}."
        )

    def handout(self, setting: Setting) -> tuple[Block, ...]:
        if not self.basis:
            return ()
        first = self.path(setting)[0]
        view = View(first.priced_out(), first._replace(basis=(), rows=()), setting.problem.sense, ["objective"])
        return (laid_out(view, setting.notation, ""),)

    def path(self, setting: Setting, notation: Notation | None = None) -> tuple[Tableau, list[Step]]:
        method = usual_method(self.method, notation or setting.notation)
        first, steps = reference(self.problem(setting), method, self.rule, notation or setting.notation)
        if self.pivots is not None and len(steps) > self.pivots:
            steps = [*steps[: self.pivots], Step(steps[self.pivots].tableau, None)]
        return first, steps

    def mark(self, lines: Sequence[str], context: Context) -> Mark:
        problem, policy = self.problem(context.setting), context.policy
        if problem.start is not None and (self.basis or not context.setting.changed):  # the set-up is done for them
            context = context._replace(policy=replace(policy, weights=policy.weights.without_setup))
        if self.pivots == 0:
            context = context._replace(policy=replace(policy, weights=policy.weights.setup_alone))
        bounded = Bounded.INTERVALS if self.method in ("bounded", "any") else Bounded.DECLARED
        if self.method == "bounded" and all(bound.upper is None for bound in problem.bounds):
            bounded = Bounded.ROWS
        task = Task(problem, self.rule, self.pivots, bounded, dual=self.method == "dual" or problem.start is not None)
        return mark_working(lines, context, task, self.method, len(self.path(context.setting)[1]) - 1)

    def grids(self, context: Context) -> list[Grid]:
        notation = context.notation
        return worked_grids(context.setting.problem, *self.path(context.setting, notation), notation)

    def answer(self, context: Context) -> str:
        if self.method == "revised":
            return "\n\n".join("\n".join(each.lines) for each in self.bases(context))
        outcome = self.problem(context.setting).start and self._at_once(context.setting)
        return "\n\n".join([*map(as_text, self.grids(context)), *([f"It is {outcome}."] if outcome else [])])

    def bases(self, context: Context) -> list[Formulas]:
        return worked_bases(context.setting.problem, self.path(context.setting, context.notation)[1])

    def working(self, context: Context) -> tuple[Block, ...]:
        first, steps = self.path(context.setting, context.policy.notation)
        setting, tables = context.setting, list[Block]()
        worked = self.bases(context) if self.method == "revised" else self.grids(context)
        if self.problem(setting).start is not None:
            return tuple(worked)
        if setting.symbolic and any(map(setting.symbolic.in_matrix, setting.parameters)):
            for count, step in enumerate(steps):
                tables += tableau_in_symbols(setting, first, step.tableau, f"After {count} of the pivots, in symbols")
        return canonical_form(setting.problem, first), *worked, *tables
