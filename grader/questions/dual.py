"""`ask: dual`: the dual program, in any names and with any row turned round."""

from collections.abc import Sequence
from fractions import Fraction
from typing import ClassVar

from grader.lp.duality import dual_of
from grader.lp.problem import Problem
from grader.notation import writing
from grader.parts.context import Context, Setting
from grader.parts.mark import WHOLE, Mark, best_reading, for_a_person, marked_down
from grader.questions.question import OptionError, Question
from grader.questions.shared.programs import Written, closest, read_program
from grader.results import Finding

_CONSTANT = Fraction(1, 10)


class Dual(Question):
    """The dual program."""

    builds_on_model: ClassVar[bool] = True
    of_the_program: ClassVar[bool] = True
    how_to_answer: ClassVar[str] = (
        "Write max or min and the objective, then one constraint a line, then the sign of each variable."
    )

    def check(self, setting: Setting) -> None:
        if not dual_of(setting.problem).variables:
            raise OptionError("ask", "a problem with no constraints has a dual with no variables")

    def prompt(self, setting: Setting) -> str:
        return "Write the dual of the problem."

    def answer(self, context: Context) -> str:
        return "\n".join(writing.problem(dual_of(context.setting.problem))).replace(" z = ", " ", 1)

    def mark(self, lines: Sequence[str], context: Context) -> Mark:
        return best_reading(lambda guess: _mark(read_program(lines, context.setting, guess), context.setting))


def _mark(own: Written, setting: Setting) -> Mark:
    duals = [dual_of(setting.problem, split) for split in (False, True)]
    right = next((dual for dual in duals if len(dual.variables) == len(own.names)), None)
    if right is None and len(own.names) > len(duals[0].variables) and set(own.names) != setting.names:
        return for_a_person("This program has more variables than the problem has constraints. Some may be slacks.")
    text = f"The dual has a variable for each constraint, and this program has {len(own.names)}."
    mark = marked_down("setup", WHOLE, text, text) if right is None else Mark(tuple(closest(own, right, True)))
    if right is not None and own.constant * (1 if own.maximize else -1) != right.constant * right.sense:
        mark = _with_constant(mark, own, right)
    if mark.findings and own.system.unread:
        raise own.system.unread[0].in_doubt("there may be a part of the dual, but it is in words")
    return mark


def _with_constant(mark: Mark, own: Written, right: Problem) -> Mark:
    if any(finding.code == "objective" for finding in mark.findings):
        return mark
    text, hint = (
        f"The dual's objective has the problem's constant, {right.constant}.",
        "Check the objective's constant.",
    )
    return Mark((Finding("objective", text, hint, _CONSTANT, line=own.system.objectives[0].line), *mark.findings))
