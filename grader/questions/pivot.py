"""`ask: pivot`: which variable enters, and which leaves."""

from collections.abc import Sequence
from dataclasses import replace
from fractions import Fraction
from typing import ClassVar

from grader.lp import rules
from grader.lp.certificate import Status
from grader.lp.problem import Problem
from grader.lp.rational import ZERO
from grader.lp.rules import Move
from grader.lp.tableau import Tableau
from grader.notation import writing
from grader.notation.numbers import Number
from grader.notation.unreadable import Guesses, UnreadableError
from grader.parts.context import Context, Earlier, Setting
from grader.parts.mark import HALF, RIGHT, WHOLE, Mark, marked_down
from grader.questions.question import OptionError
from grader.questions.shared.bases import AtBasis
from grader.reading.claims.conclusions import refuse_doubts
from grader.reading.claims.outcomes import claimed_ends
from grader.reading.claims.pivots import Chosen, read_pivot
from grader.reading.statements.sentences import sentences_of
from grader.working.start.column_names import column_named

_ELEMENT = Fraction(1, 5)
_ENDS: dict[Status | None, str] = {
    "optimal": "the tableau is optimal",
    "unbounded": "the problem is unbounded",
    "infeasible": "the problem is infeasible",
}


class Pivot(AtBasis):
    """With neither `basis` nor `after`, the first pivot."""

    how_to_answer: ClassVar[str] = "Name both variables, as in ... enters, ... leaves, or say why there is no pivot."

    def check(self, setting: Setting) -> None:
        super().check(setting)
        tableau = self.reached(setting.problem)[0]
        if not rules.legal_moves(tableau, self.rule) and rules.outcome(tableau) is None:
            raise OptionError("ask", f"there is no pivot to make {self.place}")

    def prompt(self, setting: Setting) -> str:
        rule = {"any": "", "bland": " by Bland's rule", "largest-coefficient": " by the largest-coefficient rule"}
        return f"Which variable enters the basis {self.place}{rule[self.rule]}, and which leaves?"

    def answer(self, context: Context) -> str:
        tableau = self.keyed(context)
        usual = rules.legal_moves(tableau, "largest-coefficient" if self.rule == "any" else self.rule)
        if not rules.legal_moves(tableau, self.rule):
            return f"There is no pivot: {_ENDS[rules.outcome(tableau)]}."
        move = (usual or rules.legal_moves(tableau))[0]
        return f"{tableau.form.names[move.entering]} enters, {_leaver(tableau, move)} leaves"

    def mark(self, lines: Sequence[str], context: Context) -> Mark:
        sentences, tableaus = sentences_of(lines, context.setting.names, Guesses()), self.right_tableaus(context)
        said, shown = claimed_ends(sentences), set(map(rules.outcome, tableaus))
        try:
            chosen = read_pivot(sentences, context.setting.names)
        except UnreadableError:
            refuse_doubts(sentences)
            if len(said) == 1 and said <= shown:
                return RIGHT
            if len(said) != 1 or any(each.means("enters", "leaves", "replaces", "row", "column") for each in sentences):
                raise
            hint = f"This tableau does not show that {_ENDS[min(said)]}."
            return marked_down("status", WHOLE, f"{hint} The answer is: {self.answer(context)}", hint)
        marks = [mark for tableau in tableaus if (mark := self._of(chosen, tableau, context.setting.problem))]
        best = max(marks, key=lambda mark: mark.share, default=None)
        # Columns may be counted in several ways, so a number is trusted only where it is right.
        if best is None or (best.findings and chosen.entering.isdigit()):
            raise UnreadableError(f"it is not clear which variables {chosen.entering} and {chosen.leaving} are")
        if best.findings and said & shown:
            raise UnreadableError(f"a pivot seems to be chosen, and it is also said that {_ENDS[min(said & shown)]}")
        return best

    def _of(self, chosen: Chosen, tableau: Tableau, problem: Problem) -> Mark | None:
        entering, leaving = (column_named(name, tableau.form, problem) for name in chosen[:2])
        if chosen.entering.isdigit() and 0 < int(chosen.entering) <= len(tableau.form.names):
            entering = int(chosen.entering) - 1
        if chosen.leaving.isdigit() and 0 < int(chosen.leaving) <= len(tableau.basis):
            leaving = tableau.basis[int(chosen.leaving) - 1]
        return None if entering is None or leaving is None else self._judged(tableau, entering, leaving, chosen.element)

    def _judged(self, tableau: Tableau, entering: int, leaving: int, element: Number | None) -> Mark:
        row = tableau.basis.index(leaving) if leaving in tableau.basis else None
        move = next((m for m in rules.ratios(tableau, entering) if m.row == row), Move(entering, row))
        possible = (
            leaving == entering and entering in tableau.form.upper if row is None else tableau.rows[row][entering]
        )
        mark = self._fault(tableau, move, leaving)
        chosen_wrongly, entry = bool(mark.findings), ZERO if row is None else abs(tableau.rows[row][entering])
        if (
            element is not None
            and entry
            and not chosen_wrongly
            and not element._replace(value=abs(element.value)).stands_for(entry)
        ):
            text = "The pivot element is the entry where the entering column meets the leaving row"
            mark = marked_down("arithmetic", _ELEMENT, f"{text}: {entry}, not {writing.rounded(*element)}.", f"{text}.")

        def remember(earlier: Earlier) -> Earlier:
            after = rules.apply(tableau, move)
            tableaus = {**earlier.tableaus, (self.after or 0) + 1: after}
            return replace(earlier, tableaus=tableaus, chosen=after.point() if chosen_wrongly else None)

        return replace(mark, earlier=remember) if possible and self.basis is None else mark

    def _fault(self, tableau: Tableau, move: Move, leaving: int) -> Mark:
        names = tableau.form.names
        name, legal = names[move.entering], rules.legal_moves(tableau)
        if move.entering not in (*(m.entering for m in legal), *rules.improving_columns(tableau)):
            text = f"{name} does not improve the objective."
            others = writing.listed(list(dict.fromkeys(names[m.entering] for m in legal)), "or")
            return marked_down("entering", WHOLE, f"{text} {others} would." if others else text, text)
        if move not in legal or _leaver(tableau, move) != names[leaving]:
            ratios = ", ".join(
                f"{r} for {_leaver(tableau, m)}" for m, r in rules.ratios(tableau, move.entering).items()
            )
            text = f"{names[leaving]} does not win the ratio test for {name}."
            return marked_down("ratio-test", HALF, f"{text} The ratios are {ratios or 'none'}.", text)
        ruled = rules.legal_moves(tableau, self.rule)
        if move in ruled or not ruled:
            return RIGHT
        code = "leaving-rule" if move.entering in (m.entering for m in ruled) else "entering-rule"
        text = "This pivot is legal, but it is not the one that the rule takes."
        right = f"{names[ruled[0].entering]} enters and {_leaver(tableau, ruled[0])} leaves."
        return marked_down(code, HALF, f"{text} By the rule, {right}", text)


def _leaver(tableau: Tableau, move: Move) -> str:
    return tableau.form.names[move.entering if move.row is None else tableau.basis[move.row]]
