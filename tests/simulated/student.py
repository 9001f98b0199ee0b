"""A student who takes a random legal path, but for the mistakes in their plan."""

from dataclasses import dataclass, field, replace

from tests.simulated import mistakes
from tests.simulated.penalty import parts, sign
from tests.simulated.tableau import RHS, Discard, Move, Tableau, W, Z, complement

MOST_TABLEAUS = 16


@dataclass(frozen=True)
class Frame:
    """One tableau on the page."""

    tableau: Tableau
    kind: str  # how it came about: unpriced, start, half, pivot, substitution, phase-two, repeat
    move: Move | None = None  # what the student does next
    labels: dict = field(default_factory=dict)  # basic variable -> the wrong label that its row has


class Student:
    planters = mistakes.PLANTERS

    def __init__(self, rng, reduction, method, rule, habits, plan):
        self.rng, self.reduction, self.method, self.rule, self.habits = rng, reduction, method, rule, habits
        self.plan = list(plan)
        self.frames, self.mistakes = [], []
        self.tableau = reduction.tableau
        self.exact = None  # what the tableau would be without rounding, where rounding is carried
        self.status = None
        self.insists = False  # the conclusion is itself the mistake, so it must be written
        self.visited = set()

    def work(self):
        rows = self.tableau.rows
        if any(row[basic] for basic in rows for label, row in rows.items() if label != basic):
            raise Discard("the row of a bound holds another row's basic variable")
        mistakes.tempt(self, "set-up")
        self.price_out("start")
        if self.method == "auxiliary":
            self.enter_x0()
        if W in self.tableau.objectives:
            self.phase_one()
        if self.status is None:
            self.phase_two()
        if self.plan or not any(frame.kind in ("pivot", "substitution") for frame in self.frames):
            raise Discard("no pivot, or no chance for a mistake")

    # The page

    def change(self, operation):
        habits = self.habits

        def tidily(tableau):
            tableau = operation(tableau)
            # The foot of this notation is never pivoted: it is worked out from the cost column.
            return tableau.priced_out() if habits.notation == "cj-zj" else tableau

        if not habits.carries_rounding:
            self.tableau = tidily(self.tableau)
            return
        self.exact = tidily(self.exact or self.tableau)
        self.tableau = operation(self.tableau).rounded(habits.places)
        if habits.notation == "cj-zj":
            self.tableau = self.tableau.priced_out().rounded(habits.places)

    def adopt(self, tableau):
        """Go on from a wrong tableau as if it were right."""
        self.tableau, self.exact = tableau, None
        self.change(lambda same: same)

    def show(self, kind):
        if len(self.frames) == MOST_TABLEAUS:
            raise Discard("too long for homework")
        if self.exact and _signs(self.exact) != _signs(self.tableau):
            raise Discard("rounding has changed a sign")
        if any(row[basic] != 1 for basic, row in self.tableau.rows.items()):
            raise Discard("a slip has spread until the basis cannot be read")
        if self.mistakes and self.frames and self.frames[-1].tableau != self.tableau == self.frames[0].tableau:
            raise Discard("this reads as a fresh start")
        self.frames.append(Frame(self.tableau, kind))

    def announce(self, move):
        if self.habits.repeats and self.rng.random() < 0.6:
            self.frames.append(replace(self.frames[-1], kind="repeat"))
        self.frames[-1] = replace(self.frames[-1], move=move)

    def arrive(self, kind):
        # Back at an earlier basis, the student has cycled or has started again.
        place = (W in self.tableau.objectives, frozenset(self.tableau.rows), frozenset(self.tableau.upper))
        if place in self.visited:
            raise Discard("a basis came round again")
        self.visited.add(place)
        self.show(kind)

    # Choices

    def rank(self, name):
        order = self.reduction.order
        return order.index(name if name in order else complement(name))

    def entering(self, tableau):
        """Every column that the rule allows."""
        columns, goal = tableau.improving(), tableau.goal
        barred = [c for c in tableau.columns if goal[c] > 0 and c not in columns]
        if barred and (self.rule != "any" or any(column in tableau.rows for column in barred)):
            raise Discard("a basic or artificial column looks improving")
        if self.rule == "largest-coefficient":
            return [column for column in columns if goal[column] == max(goal[c] for c in columns)]
        return sorted(columns, key=self.rank)[:1] if self.rule == "bland" else columns

    def leaving(self, tableau, column):
        moves = tableau.winners(column)
        if self.rule != "bland" or len(moves) < 2:
            return moves
        if any(move.row is None or move.row in tableau.artificials for move in moves):
            raise Discard("Bland's rule does not settle this tie")
        return [min(moves, key=lambda move: self.rank(move.row))]

    def allows(self, tableau, move):
        return move.column in self.entering(tableau) and move in self.leaving(tableau, move.column)

    def choose(self):
        """A legal move, or None if the chosen column has no limit."""
        columns = self.entering(self.tableau)
        moves = self.leaving(self.tableau, self.rng.choice(columns)) if columns else []
        move = self.rng.choice(moves) if moves else None
        if move and self.exact and not self.allows(self.exact, move):
            raise Discard("rounding has changed a choice")
        return move

    # Steps

    def pivot(self, move, halves=False):
        """Do the arithmetic of a pivot. The caller shows the result."""
        if self.habits.rounding == "carried-row" or halves:
            self.change(lambda tableau: tableau.divided(move.row, move.column))
            if halves:
                self.show("half")
            self.change(lambda tableau: tableau.eliminated(move.column))
        else:
            self.change(lambda tableau: tableau.pivoted(move.row, move.column))
        if self.habits.artificials == "vanishing":
            self.change(Tableau.without_spent_artificials)

    def advance(self, move):
        self.announce(move)
        if move.row is None:
            self.change(lambda tableau: tableau.substituted(move.column))
            self.arrive("substitution")
        elif move.at_upper:
            self.leave_at_upper(move)
        else:
            self.pivot(move, self.habits.half_pivots and self.tableau.rows[move.row][move.column] != 1)
            self.arrive("pivot")

    def leave_at_upper(self, move):
        if self.habits.at_upper == "pivot-first":
            self.pivot(move)
            self.show("half")
            self.change(lambda tableau: tableau.substituted(move.row))
        else:
            self.change(lambda tableau: tableau.substituted(move.row))
            if self.habits.at_upper == "substitute-first":
                self.show("half")
            self.pivot(Move(move.column, complement(move.row)))
        self.arrive("substitution")

    def price_out(self, kind):
        if mistakes.tempt(self, "pricing", kind):
            return
        if self.habits.shows_unpriced and self.tableau != self.tableau.priced_out():
            self.show("unpriced")
        self.change(Tableau.priced_out)
        self.arrive(kind)

    def climb(self):
        """Pivot until no column improves. Sets the status if the work ends for another reason."""
        while self.status is None and self.entering(self.tableau):
            if self.habits.stops_at_penalty and self.tableau.penalty_is_least():
                return
            if mistakes.tempt(self, "pivot"):
                continue
            if move := self.choose():
                self.advance(move)
            else:
                self.status = "unbounded"

    # Phases

    def enter_x0(self):
        values = {basic: row[RHS] for basic, row in self.tableau.rows.items()}
        lowest = [basic for basic, value in values.items() if value == min(values.values()) < 0]
        if not lowest:
            raise Discard("a miscopied number made Phase I needless")
        self.advance(Move("x0", lowest[0] if self.rule == "bland" else self.rng.choice(lowest)))

    def phase_one(self):
        self.climb()
        if self.status == "stopped":
            return
        if self.status or self.tableau.goal[RHS] != self.tableau.infeasibility:
            raise Discard("after a slip, w and the artificial variables tell different stories")
        if not self.tableau.infeasibility:
            self.drive_out_artificials()
            mistakes.tempt(self, "feasible")
        elif not mistakes.tempt(self, "infeasible"):
            self.status = "infeasible"
        if self.status is None:
            self.begin_phase_two()

    def drive_out_artificials(self):
        for basic in [basic for basic in self.tableau.rows if basic in self.tableau.artificials]:
            if columns := [column for column in self.tableau.nonbasic if self.tableau.rows[basic][column]]:
                self.advance(Move(self.rng.choice(columns), basic))

    def begin_phase_two(self):
        for basic in [basic for basic in self.tableau.rows if basic in self.tableau.artificials]:
            if self.habits.drops_redundant and not self.tableau.rows[basic][RHS]:
                self.change(lambda tableau, basic=basic: tableau.without_row(basic))
        if self.habits.artificials == "zeroed" and "x0" not in self.tableau.rows:
            self.change(lambda tableau: tableau.mapped(lambda line: line | {"x0": 0 * line["x0"]}))
        elif self.habits.artificials != "kept":
            self.change(Tableau.without_spent_artificials)
        if not self.habits.carries_z:
            self.change(lambda tableau: tableau.unpriced([Z]))
            self.price_out("phase-two")
            return
        self.change(lambda tableau: replace(tableau, objectives={Z: tableau.objectives[Z]}))
        if self.habits.restates_phase_two or self.tableau.infeasibility:
            self.arrive("phase-two")

    def phase_two(self):
        self.climb()
        if self.method == "big-m" and self.status != "stopped":
            self.read_penalty()
        if self.status is None:
            self.status = "optimal"
            if self.habits.second_optimum and not self.tableau.infeasibility:
                self.visit_second_optimum()

    def read_penalty(self):
        tableau, made = self.tableau, {mistake.code for mistake in self.mistakes}
        muddled = parts(tableau.goal[RHS])[1] != tableau.infeasibility
        if (muddled or (tableau.infeasibility and self.status)) and not made & {"penalty-sign", "not-priced-out"}:
            raise Discard("the last tableau does not settle feasibility")
        if tableau.infeasibility and self.status is None and not mistakes.tempt(self, "infeasible"):
            self.status = "infeasible"

    def visit_second_optimum(self):
        level = [column for column in self.tableau.nonbasic if self.tableau.goal[column] == 0]
        moves = [move for column in level for move in self.tableau.winners(column)]
        if moves and not self.exact:
            self.advance(self.rng.choice(moves))
            if self.entering(self.tableau):
                raise Discard("after a slip, the second optimum is none")


def _signs(tableau):
    return {name: [sign(cell) for cell in line.values()] for name, line in tableau.lines.items()}
