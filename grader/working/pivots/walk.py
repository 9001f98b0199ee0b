"""Go through a working, judging each tableau against the student's own previous one."""

from copy import copy
from dataclasses import dataclass, field, replace
from functools import partial
from typing import NamedTuple

from grader.lp import rules
from grader.lp.problem import Problem
from grader.lp.rational import dot
from grader.lp.rules import Move, Rule
from grader.lp.tableau import NO_VARIABLE, Tableau
from grader.notation.layouts import Role
from grader.notation.unreadable import Guesses
from grader.reading.shown import Broken, Shown
from grader.working.mistakes import DoubtError, Mistake
from grader.working.names import word
from grader.working.pivots.choices import Judge, is_repair
from grader.working.pivots.conventions import goal_row
from grader.working.pivots.diagnosis import Diagnosis
from grader.working.pivots.frames import Frame
from grader.working.pivots.opening import Opening, open_with
from grader.working.pivots.precision import Precision
from grader.working.pivots.sources import in_mind, priced_unseen, state_after
from grader.working.pivots.state import State
from grader.working.pivots.transitions import FAULT, Account, Checked, explain
from grader.working.start.setup import Bounded


class Task(NamedTuple):
    problem: Problem
    rule: Rule
    pivots: int | None  # to stop after
    bounded: Bounded
    dual: bool = False  # negative values are to be put right by the dual method, and by no other
    of_the_dual: bool = False  # the problem is the dual of the one that was set, which the closing words are about


class Visit(NamedTuple):
    account: Account
    state: State
    pivots: int  # made so far


@dataclass(eq=False)
class Walk:
    task: Task
    precision: Precision
    guess: Guesses
    opening: Opening | None = None
    visits: list[Visit] = field(default_factory=list)
    mistakes: list[Mistake] = field(default_factory=list)
    doubts: list[Broken] = field(default_factory=list)
    pivots: int = 0
    shown_pivots: int = 0
    detours: int = 0  # pivots that brought the end no nearer
    repairs: int = 0  # pivots that a known method takes against negative values
    strays: int = 0  # other pivots that were made while there were such values
    over: bool = False  # nothing after this point is judged
    explores: bool = False  # the working has ended, and what follows only shows where else it could have led
    misled: bool = False  # the objective row no longer tells which columns improve
    _blind: bool = False  # the last tableau could not be read
    _unfinished: dict[int | Role, Mistake] = field(default_factory=dict)
    _awaiting_flip: int | None = None
    _stale_label: Mistake | None = None  # which the next tableau may put right, before it pivots

    @property
    def state(self) -> State:
        return self.visits[-1].state

    @property
    def ends_blind(self) -> bool:
        return self._blind

    @property
    def progress(self) -> int:
        return self.pivots - self.detours

    @property
    def badness(self) -> int:
        """How much this reading has to blame on the student or leave in doubt. Going on seldom lowers it."""
        charged = (m for m in self.mistakes if m.charge != "nothing")
        cells = sum(
            max(len(m.spots), 1) if m.code in ("setup", "arithmetic") and not m.one_cell else 1 for m in charged
        )
        # Stopping while a free variable could still fall is what holding it at 0 or more looks like.
        held = bool(self.visits and self.state.own.form.free) and any(m.charge == "stopping" for m in self.mistakes)
        return cells + held + 20 * len(self.doubts)

    def copy(self) -> "Walk":
        """One that can go on, or be judged, without changing this."""
        other = Walk(**vars(self))
        other.guess, other.visits, other.doubts = self.guess.copy(), [*self.visits], [*self.doubts]
        other.mistakes = [Mistake(**vars(mistake)) for mistake in self.mistakes]
        other._unfinished = {place: Mistake(**vars(mistake)) for place, mistake in self._unfinished.items()}
        return other

    def take(self, step: int, shown: Shown | Broken) -> None:
        if self.over or self.explores:
            return
        try:
            if isinstance(shown, Broken):
                raise DoubtError(shown.cause, shown.line)
            if self.visits:
                self._follow(Frame(shown, step, self.state.own.form, self.visits[-1].account.frame, self.guess))
            else:
                self._open(step, shown)
            self._blind = False
        except DoubtError as doubt:
            self.doubts.append(Broken(doubt.line, f"Tableau {step} cannot be read: {doubt.cause}."))
            self._blind = True

    def finish(self) -> None:
        if not self._blind:
            self._charge_unfinished()

    def _open(self, step: int, shown: Shown) -> None:
        problem, blind = self.task.problem, self._blind
        opening = open_with(shown, step, problem, self.task.bounded, self.precision, self.guess)
        setup, account = copy(opening.setup), copy(opening.account)  # the originals are shared
        opening = opening._replace(setup=setup, account=account)
        if blind and opening.weight >= FAULT:
            raise DoubtError("it cannot be matched with the problem", shown.line)
        if opening.weight >= FAULT and any(word(line.row.label) == "x0" for line in account.frame.body):
            raise DoubtError("x0 has already entered, and what came before is not shown", shown.line)
        if opening.is_another_problem:
            started = any(line.label in setup.first.form.directions for line in account.frame.body)
            if started or setup.given or not setup.plain or opening.has_the_numbers(problem):
                raise DoubtError("it cannot be matched with the problem", shown.line)
            self.over = True
        self.opening, title = opening, account.frame.title
        if setup.under_way and not account.pivots and _is_ready_basis(setup.first, problem):
            setup.under_way = False
        if setup.under_way and not blind:
            self._skipped(account, max(len(account.pivots), 1), "is not the starting one.")
        hint = f"{title} is not the same problem. Check that it has every constraint, each with the right variables."
        self.mistakes += [
            Mistake("setup", "setup", f"{title}: {text}", hint, step, shown.line) for text in setup.faults
        ]
        self.mistakes += [Mistake("setup", "nothing", text, text, step, shown.line) for text in setup.remarks]
        if opening.rewards_artificials:
            text = f"{title}: M rewards the artificial variables. It must count against them, to drive them to zero."
            self.mistakes.append(Mistake("penalty-sign", "setup", text, text, step, shown.line))
            costs = setup.first._replace(basis=(), rows=())
            account.state = replace(account.state, true=setup.first.priced_out(), true_costs=costs)
            self.misled = True
        if setup.given:
            self._count(account, self._moves(account, frozenset()))
            self.over = False  # there must be a tableau to judge the ending by
        self._record(account, frozenset())

    def _follow(self, frame: Frame) -> None:
        state = self.state
        account = explain(state, frame)
        flips = state.own.flipped ^ frame.flipped
        most = FAULT * max(5, len(frame.body) * len(frame.form.directions) // 2 + 2)
        if not self._blind and account.weight > most and not self._is_plainly_next(frame):
            raise DoubtError("too little of it follows from the one before to tell what was done", frame.shown.line)
        moves = self._moves(account, flips)
        if moves and self.task.pivots is not None and self.pivots >= self.task.pivots:
            self.over = True
            return
        if self._is_the_other_way_out_of_a_tie(account):
            self.explores = True
            return
        if self._blind:
            self._unfinished.clear()
        elif moves:
            self._charge_unfinished(account)
        if not self._blind and self._abandons_phase_one(account):
            return
        self._count(account, moves)
        if not self.over:
            self._record(account, flips)

    def _count(self, account: Account, moves: list[Move]) -> None:
        if len(moves) == 1:
            self.pivots, self.shown_pivots = self.pivots + 1, self.shown_pivots + 1
            self._judge(account, moves[0])
            self.detours += self._is_detour(account)
        elif moves and not self._blind:
            self._skipped(account, len(moves) - 1, f"is {len(moves)} pivots on from the one before.")
            self.pivots, self.shown_pivots = self.pivots + 1, self.shown_pivots + 1

    def _is_plainly_next(self, frame: Frame) -> bool:
        """Whether it goes on with an unfinished working in just the same layout, so that it cannot be misread."""
        unfinished = rules.outcome(self.state.own.normalised()) is None
        return unfinished and frame.is_plain and frame.shown.spots == self.visits[-1].account.frame.shown.spots

    def _is_the_other_way_out_of_a_tie(self, account: Account) -> bool:
        """After the end, a student may show where the row that they did not choose would have led."""
        entered = self.state.last_entered
        earlier = [visit for visit in self.visits if visit.pivots < self.pivots]
        if not earlier or entered is None or not account.pivots or account.weight:
            return False
        before = earlier[-1].state.own.normalised()
        reached = [rules.apply(before, move).state for move in rules.winning_moves(before, entered)]
        own = self.state.own.normalised()
        is_the_end = self.state.roles == ["objective"] and not own.form.artificial & set(own.basis)
        is_the_end = is_the_end and not rules.improving_columns(own) and rules.outcome(own) == "optimal"
        return is_the_end and self.state.own.state in reached and account.own.state in reached

    def _is_detour(self, account: Account) -> bool:
        """A pivot the wrong way, one past the end, or one back to where the student has been."""
        if not self.mistakes:  # legal pivots from right numbers lead only forward, or along the optimal set
            return False
        wrong_way = any(m.pivot == self.pivots and m.code == "entering" for m in self.mistakes)
        again = any(visit.state.own.state == account.own.state for visit in self.visits)
        return not self.over and (wrong_way or again or bool(rules.outcome(account.state.own.normalised())))

    def _moves(self, account: Account, flips: frozenset[int]) -> list[Move]:
        own = account.state.own
        # Giving a row its first basic variable is part of setting up.
        pivots = [(row, column) for row, column in account.change.pivots if own.basis[row] != NO_VARIABLE]
        moves = [Move(column, row, own.basis[row] in flips) for row, column in pivots]
        # Replacing a basic variable by its complement moves nothing. Nor does replacing one that left at its bound.
        moves += [Move(j, None) for j in sorted(flips) if j not in own.basis and j != self._awaiting_flip]
        return moves

    def _skipped(self, account: Account, count: int, why: str) -> None:
        frame = account.frame
        text = f"{frame.title} {why} Show a {frame.noun} for the start and for every pivot."
        mistake = Mistake("skipped-steps", "skipped", text, text, frame.step, frame.shown.line, skipped=count)
        mistake.pivot = len(self.visits)
        self.mistakes.append(mistake)
        self.pivots += count

    def _in_mind(self, account: Account) -> list[Tableau]:
        """In a rounded working with no slip, a choice is right if it is right for the rounded numbers or the exact."""
        slipped = any(mistake.spots and mistake.code != "rounding" for mistake in self.mistakes)
        return in_mind(account.state, account if slipped or not self.precision.places else None)

    def _judge(self, account: Account, move: Move) -> None:
        if self._blind:
            return
        before, tableaus = self.visits[-1].account if self.visits else account, self._in_mind(account)
        if before.roles == account.roles == ["penalty"]:  # the problem's own objective is not on the page
            tableaus = [t._replace(objective=t.penalty or t.objective) for t in tableaus]
        if self.pivots > 1:  # x0 enters only at the very start
            tableaus = [t if t.feasible else t._replace(form=replace(t.form, auxiliary=None)) for t in tableaus]
        entry = partial(_entry, before) if self.visits else lambda _: "its entry"
        judge = Judge(before.frame, account.frame, self.task.rule, entry, self.task.dual)
        fault = judge.fault(tableaus, move)
        basis = account.state.own.basis
        if all(map(rules.negative_rows, tableaus)):
            self.strays += fault is not None and fault.charge == "pivot"
            self.repairs += any(is_repair(tableau, move) for tableau in tableaus)
        self._awaiting_flip = None
        if fault and move.row is not None and not move.to_upper and basis[move.row] in tableaus[0].form.upper:
            # The pivot may come first, and the substitution in the next tableau.
            later = judge.fault(tableaus, move._replace(to_upper=True))
            if later is None or later.charge == "choice":
                fault, self._awaiting_flip = later, basis[move.row]
        if fault is None or (self.misled and fault.code.startswith("entering")):
            return
        if fault.code == "entering" and all(rules.outcome(tableau) == "infeasible" for tableau in tableaus):
            fault = self._missed_infeasible(before.frame)
        fault.pivot = self.pivots
        self.mistakes.append(fault)
        if fault.charge == "stopping":
            self.over, self.pivots = True, self.pivots - 1

    def _abandons_phase_one(self, account: Account) -> bool:
        """Whether Phase II begins while the artificial variables are still positive."""
        state = self.state
        if self.misled or "penalty" not in state.roles or "penalty" in account.roles:
            return False
        tableaus = [*in_mind(state), *account.expected, account.own]
        if not all(tableau.infeasibility for tableau in tableaus):
            return False
        frame = self.visits[-1].account.frame
        if any(rules.outcome(tableau) == "infeasible" for tableau in in_mind(state)):
            self.mistakes.append(self._missed_infeasible(frame))
        else:
            text = f"{frame.title}: Phase II begins after this, while the artificials are still positive."
            self.mistakes.append(Mistake("stopped-early", "stopping", text, text, frame.step, frame.shown.line))
        self.over = True
        return True

    @staticmethod
    def _missed_infeasible(frame: Frame) -> Mistake:
        text = f"{frame.title}: the artificials are positive and can go no lower, so the problem is infeasible."
        hint = f"{frame.title}: look again at what the artificial variables show here."
        return Mistake("missed-infeasible", "stopping", text, hint, frame.step, frame.shown.line)

    def _charge_unfinished(self, following: Account | None = None) -> None:
        waits = following is not None and self._leaves_the_costs_for_phase_two(following)
        kept = self._unfinished.pop("objective", None) if waits else None
        for place, mistake in self._unfinished.items():
            if mistake.code == "not-priced-out":
                if self.misled or (following is not None and priced_unseen(following, place)):
                    continue
                self.misled = True
            self.mistakes.append(mistake)
        self._unfinished = {"objective": kept} if kept else {}

    def _leaves_the_costs_for_phase_two(self, account: Account) -> bool:
        """Some texts copy the objective down untouched all through Phase I, and price it out only then."""
        first = self.visits[0].account
        has_both = {*first.roles} == {*account.roles} == {"objective", "penalty"}
        return has_both and goal_row(account.own, "objective") == goal_row(first.own, "objective")

    def _record(self, account: Account, flips: frozenset[int]) -> None:
        if account.weight or self.precision.places:
            self._diagnose(account, flips)
        for row in account.checked:
            if row.found.state == "done" and not _is_repeated(account, row):
                self._unfinished.pop(row.role if row.row is None else row.row, None)
        self.visits.append(Visit(account, state_after(account), self.pivots))
        label = self._stale_label
        if label is not None and label.step != account.frame.step:
            before, self._stale_label = self.visits[-2].account, None
            same = (
                not account.pivots
                and account.roles == before.roles
                and account.frame.shown.names == before.frame.shown.names
            )
            if same and not self.state.mislabelled:
                self.mistakes = [mistake for mistake in self.mistakes if mistake != label]

    def _diagnose(self, account: Account, flips: frozenset[int]) -> None:
        diagnosis = Diagnosis(account, flips)
        found = [] if self._blind else diagnosis.mistakes()
        if not any(mistake.code == "rounding" for mistake in self.mistakes) and (rough := diagnosis.rounding()):
            found.append(rough)
        for row in account.checked:
            place = row.role if row.row is None else row.row
            if row.found.state == "unpriced" or (row.found.state == "stale" and account.pivots and not self._blind):
                self._unfinished[place] = diagnosis.unfinished(row)
                self._unfinished[place].pivot = self.pivots
        for mistake in found:
            mistake.pivot = self.pivots
        self.mistakes += found
        if account.pivots:
            self._stale_label = next((mistake for mistake in found if mistake.code == "basis-label"), None)


def _is_repeated(account: Account, row: Checked) -> bool:
    """Copying out a row that was left unfinished does not finish it."""
    before, after = account.state.own, account.own
    if account.pivots or account.dropped or account.opening:
        return False
    if row.row is None:
        return row.role in account.state.roles and goal_row(before, row.role) == goal_row(after, row.role)
    return before.rows[row.row] == after.rows[row.row]


def _is_ready_basis(first: Tableau, problem: Problem) -> bool:
    """Whether the equations already isolate the basic variables, which the student only cleared from other rows."""
    equations = [row.coefficients for row in problem.constraints if row.limits.single]
    ways = [first.form.directions[j] for j in first.basis if j in first.form.directions]
    if first.form.artificial - set(first.basis):
        return False  # an artificial variable has already left
    pairs = zip(first.form.origin, problem.bounds, strict=True)
    if any(bound.lower is not None and start == bound.upper != bound.lower for start, bound in pairs):
        return False  # a variable has already run to its upper bound
    return first.normalised().feasible and all(sum(bool(dot(row, way)) for row in equations) == 1 for way in ways)


def _entry(account: Account, column: int) -> str:
    goals = [row for row in account.checked if row.row is None]
    role = "penalty" if account.own.infeasibility and "penalty" in account.roles else "objective"
    cell = next((row.line.cells[column] for row in goals if row.role == role), None)
    return cell.text if cell and cell.text else "0"
