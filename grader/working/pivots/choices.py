"""Judge a choice of pivot against the tableau that the student chose it from."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass

from grader.lp import rules
from grader.lp.rules import NO_GAIN, Move, Rule
from grader.lp.tableau import Tableau
from grader.notation import writing
from grader.working.mistakes import Charge, Mistake
from grader.working.pivots.frames import Frame

_RULES = {"bland": "Bland's rule", "largest-coefficient": "the largest-coefficient rule"}


def is_repair(tableau: Tableau, move: Move) -> bool:
    """A dual pivot, or the other way that texts teach: a column that raises a negative value, by the usual ratios."""
    if move in rules.dual_moves(tableau):
        return True
    column, negative = move.entering, rules.negative_rows(tableau)
    rows = [i for i, row in enumerate(tableau.rows) if row[column] and (row[column] < 0) == (i in negative)]
    ratios = {i: tableau.rows[i][-1] / tableau.rows[i][column] for i in rows}
    return any(i in negative for i in rows) and move.row in ratios and ratios[move.row] == min(ratios.values())


@dataclass
class Judge:
    before: Frame
    after: Frame
    rule: Rule
    entry: Callable[[int], str]  # a column's entry in the objective row, as the student wrote it
    dual: bool = False  # no other repair of negative values will do

    def fault(self, tableaus: Sequence[Tableau], move: Move) -> Mistake | None:
        """A choice is right if it is right for any tableau that the student may have had in mind."""
        faults = []
        for tableau in tableaus:
            if (fault := self._fault(tableau, move)) is None:
                return None
            faults.append(fault)
        return min(faults, key=lambda fault: fault.charge != "choice")

    def _new(self, code: str, charge: Charge, move: Move, text: str, hint: str) -> Mistake:
        after = self.after
        before = f"the starting {after.noun}" if self.before is after else f"{after.noun} {self.before.step}"
        place = f"From {before} to {after.noun} {after.step}"
        name = self.before.name(move.entering)
        row = None if code.startswith("entering") else after.name(move.entering)
        return Mistake(code, charge, f"{place}: {text}", f"{place}: {hint}", after.step, after.shown.line, row, name)

    def _fault(self, tableau: Tableau, move: Move) -> Mistake | None:
        column = move.entering
        if rules.negative_rows(tableau) and move.row is not None:
            return self._dual_fault(tableau, move, move.row)
        if not tableau.feasible:
            if openings := rules.opening_moves(tableau):
                return None if move in openings else self._opening(tableau, move, openings[0])
            if move.row is not None and tableau.rows[move.row][-1] < 0:
                return None  # an attempt to repair a negative value, for which the method has no rule
        if self._moves_a_free_variable(tableau, move):
            return None
        if tableau.form.artificial and move in rules.clearing_moves(tableau):
            return None
        if (
            self.rule == "any"
            and rules.gain(tableau, column) > NO_GAIN
            and move in rules.winning_moves(tableau, column)
        ):
            return None
        improving = rules.improving_columns(tableau)
        free = column in rules.idle_phase_one_columns(tableau) or self._reaches_another_optimum(tableau, column)
        if column not in improving and not free:
            return self._entering(tableau, move, improving) if tableau.feasible or improving else None
        winners = rules.winning_moves(tableau, column)
        if move not in winners:
            return self._leaving(tableau, move, winners)
        # With only the Phase I row on the page, a column that improves it is chosen by the rule like any other.
        ruled = not free or (column in improving and tableau.objective == tableau.penalty)
        return self._against_rule(tableau, move) if ruled else None

    def _dual_fault(self, tableau: Tableau, move: Move, row: int) -> Mistake | None:
        legal, improving = rules.dual_moves(tableau), rules.improving_columns(tableau)
        name, left = self.before.name(move.entering), self._leaver(tableau, move)
        if move in legal:
            return self._against_dual_rule(tableau, move)
        is_primal = move.entering in improving and move in rules.winning_moves(tableau, move.entering)
        if is_primal or ((improving or not self.dual) and is_repair(tableau, move)):
            return None
        if row in rules.blocked_rows(tableau):
            text = f"nothing can raise {left} to 0, so the problem is infeasible and the work stops there."
            return self._new("missed-infeasible", "stopping", move, text, f"look again at the row of {left}.")
        if row not in rules.negative_rows(tableau):
            names = writing.listed([self.before.name(tableau.basis[i]) for i in rules.negative_rows(tableau)], "or")
            text = f"{left} left, but its value is not negative."
            return self._new("leaving", "pivot", move, f"{text} A dual pivot takes the row of {names}.", text)
        ratios = rules.dual_ratios(tableau, row)
        best = min(ratios, key=ratios.__getitem__)
        chosen = f"{name} has the ratio {ratios[move]}" if move in ratios else f"{name} cannot raise {left}"
        text = f"{chosen}, but {self.before.name(best.entering)} has the ratio {ratios[best]}, and the least decides."
        return self._new("ratio-test", "pivot", move, text, f"{name} does not win the ratio test in the row of {left}.")

    def _against_dual_rule(self, tableau: Tableau, move: Move) -> Mistake | None:
        ruled = rules.dual_moves(tableau, self.rule)
        if move in ruled:
            return None
        if all(other.row != move.row for other in ruled):
            text = f"{self._leaver(tableau, move)} may leave, but {_RULES[self.rule]} takes"
            right = self._leaver(tableau, ruled[0])
            return self._new("leaving-rule", "choice", move, f"{text} {right}.", f"{text} another row.")
        text = f"{self.before.name(move.entering)} ties in the ratio test, but {_RULES[self.rule]} takes"
        right = self.before.name(ruled[0].entering)
        return self._new("entering-rule", "choice", move, f"{text} {right}.", f"{text} another column.")

    @staticmethod
    def _moves_a_free_variable(tableau: Tableau, move: Move) -> bool:
        """One may be brought in at any time, to be rid of it, and a step may stop short where one is 0."""
        free = tableau.form.free
        if not free or move.row is None or not tableau.rows[move.row][move.entering]:
            return False
        after = rules.apply(tableau, move)
        stops_short = tableau.basis[move.row] in free and rules.gain(tableau, move.entering) > NO_GAIN
        return after.feasible and (move.entering in free or (stops_short and after.value >= tableau.value))

    @staticmethod
    def _reaches_another_optimum(tableau: Tableau, column: int) -> bool:
        return (
            rules.outcome(tableau) == "optimal"
            and rules.gain(tableau, column) >= NO_GAIN
            and column not in tableau.form.artificial
        )

    def _opening(self, tableau: Tableau, move: Move, right: Move) -> Mistake:
        x0, row = self.before.name(right.entering), self._leaver(tableau, right)
        hint = f"the first pivot brings in {x0}, in the row that makes every value nonnegative."
        text = (
            f"the first pivot brings in {x0} in the most negative row, {row}. Only that makes every value nonnegative."
        )
        return self._new("ratio-test" if move.entering == right.entering else "entering", "pivot", move, text, hint)

    def _entering(self, tableau: Tableau, move: Move, improving: list[int]) -> Mistake:
        name = self.before.name(move.entering)
        goal = "the Phase I objective" if rules.in_phase_one(tableau) else "the objective"
        others = writing.listed([self.before.name(j) for j in improving], "or")
        advice = f"{others} would." if others else "No column does, so the work stops there."
        text = f"{name} entered, but with {self.entry(move.entering)} in the objective row it does not improve {goal}."
        return self._new(
            "entering", "pivot", move, f"{text} {advice}", f"{name} entered, but it does not improve {goal}."
        )

    def _leaver(self, tableau: Tableau, move: Move) -> str:
        return self.before.name(move.entering if move.row is None else tableau.basis[move.row])

    def _limit(self, tableau: Tableau, move: Move) -> str:
        ratio, name = rules.ratios(tableau, move.entering)[move], self._leaver(tableau, move)
        if move.row is None:
            return f"{name} meets its own upper bound at {ratio}"
        return f"{name} meets its upper bound at {ratio}" if move.to_upper else f"row {name} has the ratio {ratio}"

    def _leaving(self, tableau: Tableau, move: Move, winners: list[Move]) -> Mistake | None:
        name, left = self.before.name(move.entering), self._leaver(tableau, move)
        if not winners:
            if not tableau.feasible:
                return None
            if rules.gain(tableau, move.entering) > NO_GAIN and not tableau.infeasibility:
                text = f"nothing limits {name}, so the objective is unbounded and the work stops there."
                return self._new(
                    "missed-unbounded", "stopping", move, text, f"look again at the ratio test for {name}."
                )
            text = f"no row limits {name}, so there is nothing to pivot on in its column."
            return self._new("ratio-test", "pivot", move, text, f"the pivot for {name} fails the ratio test.")
        best = winners[0]
        if move in rules.ratios(tableau, move.entering):
            chosen = self._limit(tableau, move)
        else:
            chosen = f"row {left} does not limit {name}, since its entry has the wrong sign"
        text = f"{chosen}, but {self._limit(tableau, best)}, and the least decides."
        limiting = move in rules.ratios(tableau, move.entering)
        if move.row is None or move.to_upper or (limiting and (best.row is None or best.to_upper)):
            return self._new("bound", "pivot", move, text, f"check every limit on {name}, upper bounds included.")
        return self._new(
            "ratio-test", "pivot", move, text, f"{left} left, but it does not win the ratio test for {name}."
        )

    def _against_rule(self, tableau: Tableau, move: Move) -> Mistake | None:
        if self.rule == "any":
            return None
        title, columns = _RULES[self.rule], rules.entering_columns(tableau, self.rule)
        if move.entering not in columns:
            name, right = self.before.name(move.entering), self.before.name(columns[0])
            text = f"{name} may enter, but {title} takes"
            return self._new("entering-rule", "choice", move, f"{text} {right}.", f"{text} another column.")
        moves = rules.winning_moves(tableau, move.entering, self.rule)
        if move not in moves:
            text = f"{self._leaver(tableau, move)} ties in the ratio test, but {title} takes"
            right = self._leaver(tableau, moves[0])
            return self._new("leaving-rule", "choice", move, f"{text} {right}.", f"{text} another row.")
        return None
