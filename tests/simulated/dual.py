"""A student of the dual simplex method, and the mistakes of choice and stopping that belong to it."""

from tests.simulated import mistakes
from tests.simulated.slips import Place, record
from tests.simulated.student import Student
from tests.simulated.tableau import RHS, Discard, Move


def negative_rows(tableau):
    return [basic for basic, row in tableau.rows.items() if row[RHS] < 0]


def winners(tableau, basic):
    ratios = tableau.dual_ratios(basic)
    return [Move(column, basic, dual=True) for column, ratio in ratios.items() if ratio == min(ratios.values())]


def _is_sound(tableau):
    """Whether there is a pivot to make, and just one kind. After a slip the objective row may not be optimal."""
    rows = negative_rows(tableau)
    return rows and all(winners(tableau, basic) for basic in rows) and not tableau.improving()


def _ratio_test(student):
    tableau = student.tableau
    if not _is_sound(tableau):
        return False
    basic = student.rng.choice(student.rows(tableau))
    moves = [Move(column, basic, dual=True) for column in tableau.nonbasic if tableau.rows[basic][column]]
    return mistakes.wrong_choice(student, "ratio-test", [m for m in moves if m not in winners(tableau, basic)])


def _leaving(student):
    tableau = student.tableau
    moves = [move for basic, row in tableau.rows.items() if row[RHS] > 0 for move in winners(tableau, basic)]
    return _is_sound(tableau) and mistakes.wrong_choice(student, "leaving", moves)


def _leaving_rule(student):
    tableau = student.tableau
    others = [basic for basic in negative_rows(tableau) if basic not in student.rows(tableau)]
    moves = [move for basic in others for move in student.moves(tableau, basic)]
    return _is_sound(tableau) and mistakes.wrong_choice(student, "leaving-rule", moves)


def _stopped_early(student):
    if student.frames[-1].kind == "start" or not _is_sound(student.tableau):
        return False
    if any(mistake.code in ("leaving", "ratio-test") for mistake in student.mistakes):
        return False  # the negative values belong to the choice that made them
    student.status = "stopped"
    return record(student, "stopped-early", Place(len(student.frames)))


def _missed_infeasible(student):
    tableau = student.tableau
    rows = negative_rows(tableau)
    # While some negative value can be raised, going on is legal.
    if not rows or any(winners(tableau, basic) for basic in rows):
        return False
    if student.rng.random() < 0.5:
        return mistakes.claim_optimum(student, "missed-infeasible")
    moves = [
        Move(column, basic, dual=True) for basic in rows for column in tableau.nonbasic if tableau.rows[basic][column]
    ]
    return mistakes.wrong_choice(student, "missed-infeasible", moves)


_SHARED = "method setup lost-row row-not-updated row-operation arithmetic miscopy basis-label skipped-steps"
PLANTERS = {kind: mistakes.PLANTERS[kind] for kind in _SHARED.split()} | {
    "leaving": {"pivot": _leaving},
    "leaving-rule": {"pivot": _leaving_rule},
    "ratio-test": {"pivot": _ratio_test},
    "stopped-early": {"pivot": _stopped_early},
    "missed-infeasible": {"pivot": _missed_infeasible},
}


class DualStudent(Student):
    """Makes dual pivots while a value is negative, and then any primal ones that a mistake has made necessary."""

    planters = PLANTERS

    def rows(self, tableau):
        """Every row that the rule allows."""
        values = {basic: tableau.rows[basic][RHS] for basic in negative_rows(tableau)}
        if self.rule == "largest-coefficient":
            return [basic for basic, value in values.items() if value == min(values.values())]
        return sorted(values, key=self.rank)[:1] if self.rule == "bland" else list(values)

    def moves(self, tableau, basic):
        moves = winners(tableau, basic)
        return sorted(moves, key=lambda move: self.rank(move.column))[:1] if self.rule == "bland" else moves

    def allows(self, tableau, move):
        if not negative_rows(tableau):
            return super().allows(tableau, move)
        return move.row in self.rows(tableau) and move in self.moves(tableau, move.row)

    def choose(self):
        """A legal move, or None if nothing can raise the chosen row."""
        if not negative_rows(self.tableau):
            return super().choose()
        moves = self.moves(self.tableau, self.rng.choice(self.rows(self.tableau)))
        move = self.rng.choice(moves) if moves else None
        if move and self.exact and not self.allows(self.exact, move):
            raise Discard("rounding has changed a choice")
        return move

    def climb(self):
        if self.tableau.improving() or not negative_rows(self.tableau):
            raise Discard("this is no start for the dual method")
        while self.status is None and (negative_rows(self.tableau) or self.entering(self.tableau)):
            if mistakes.tempt(self, "pivot"):
                continue
            if move := self.choose():
                self.advance(move)
            else:
                self.status = "infeasible" if negative_rows(self.tableau) else "unbounded"
