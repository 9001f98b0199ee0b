"""Begin a walk: settle what the first tableau is, and whether it is this problem at all."""

from collections import Counter
from dataclasses import replace
from typing import NamedTuple

from grader.lp.problem import Problem
from grader.lp.rational import ZERO, scaled
from grader.lp.tableau import NO_VARIABLE, Tableau
from grader.notation.spelling import key
from grader.notation.unreadable import Guesses, remembered
from grader.reading.cells import Spelling, number_in
from grader.reading.shown import MOST_COLUMNS, MOST_ROWS, Shown
from grader.working.mistakes import DoubtError
from grader.working.names import looks_artificial
from grader.working.pivots import conventions
from grader.working.pivots.changes import Change
from grader.working.pivots.frames import Frame
from grader.working.pivots.precision import Precision
from grader.working.pivots.state import State
from grader.working.pivots.transitions import FAULT, Account, account_for, explain
from grader.working.start.given import as_given
from grader.working.start.setup import Bounded, Setup, as_first, as_later


class Opening(NamedTuple):
    setup: Setup
    account: Account
    rewards_artificials: bool = False

    @property
    def weight(self) -> int:
        return self.account.weight + FAULT * (2 * len(self.setup.faults) + self.rewards_artificials)

    @property
    def may_be_under_way(self) -> bool:
        """One wrong number is no sign of a pivot, which changes a column of them and a label."""
        return self.weight >= (2 if self.setup.plain else 1) * FAULT or bool(self.account.mislabelled)

    def has_the_numbers(self, problem: Problem) -> bool:
        """Whether the problem's numbers are all there, wherever they stand. It may then only be misread."""
        first, shown = self.setup.first, self.account.frame.shown
        scaled = Counter(abs(row[j]) for row in first.rows for j in (*first.form.directions, -1) if row[j])
        read = Counter(abs(cell.value) for row in shown.of_kind("body") for cell in row.cells)
        stated = Counter(abs(n) for row in problem.constraints for n in (*row.coefficients, *{*row.limits}) if n)
        cells = (number_in(text, Spelling()) for row in shown.of_kind("body") for text in shown.table[row.spot])
        with_margins = Counter(abs(cell.value) for cell in cells if cell)
        return (scaled - read).total() <= 1 or not stated - with_margins

    @property
    def is_another_problem(self) -> bool:
        """Whether so much differs that no miscopying explains it."""
        if self.weight < FAULT:
            return False
        first = self.setup.first
        data = sum(bool(row[j]) for row in (*first.rows, first.objective) for j in (*first.form.directions, -1))
        wrong = sum(len(row.found.wrong) for row in self.account.checked) + 2 * len(self.setup.faults)
        foot = self.account.foot
        wrong += sum(len(found.wrong) for _, found in foot.checked) if foot else 0
        return wrong >= 4 and 2 * wrong >= data


def open_with(
    shown: Shown, step: int, problem: Problem, bounded: Bounded, precision: Precision, guess: Guesses
) -> Opening:
    """A first tableau is opened once to match it and again to walk on from it, so the answer is shared."""
    if bounded == Bounded.INTERVALS and all(None in row.limits or row.limits.single for row in problem.constraints):
        bounded = Bounded.DECLARED  # which comes to the same
    return _opened(guess, shown, step, problem, bounded, precision)


@remembered(384)
def _opened(
    guess: Guesses, shown: Shown, step: int, problem: Problem, bounded: Bounded, precision: Precision
) -> Opening:
    opener = _Opener(shown, step, problem, precision, guess)
    best = _as_start(opener, bounded) if problem.start is None else opener.from_given(as_given(shown, problem))
    if best.weight >= _faults_allowed(shown, problem) * FAULT:
        raise DoubtError("it cannot be matched with the problem", shown.line)
    return best


def _as_start(opener: "_Opener", bounded: Bounded) -> Opening:
    shown, problem, doubt, best = opener.shown, opener.problem, None, None
    try:
        best = opener.best(as_first(shown, problem, bounded))
    except DoubtError as error:
        doubt = error
    if (best is None or best.may_be_under_way) and (later := as_later(shown, problem, bounded)) is not None:
        try:
            other = opener.best(later)
            moved = other.account.pivots or any(j in later.first.form.directions for j in later.first.basis)
            moved = moved or later.first.form.origin != (best or other).setup.first.form.origin
            if best is None or (moved and other.weight + FAULT // 2 < best.weight):
                best = other
        except DoubtError:
            pass  # it is no better read that way
    if best is None:
        assert doubt is not None
        raise doubt
    return best


def _faults_allowed(shown: Shown, problem: Problem) -> int:
    """Where no heading names a variable of the problem, only its numbers show that a block is a tableau at all."""
    if shown.named and not {*map(key, shown.names)}.isdisjoint(map(key, problem.variables)):
        return MOST_ROWS * MOST_COLUMNS
    too_small = len(shown.names) < len(problem.variables) or len(shown.of_kind("body")) < len(problem.constraints)
    return 1 if too_small else 4


def _with_free_columns(setup: Setup, first: Tableau, problem: Problem) -> Tableau:
    """A free variable need not be split: it may enter in either direction, and limits nothing once it is basic."""
    free = [v for v, name in enumerate(problem.variables) if name in setup.unsigned]
    if any(problem.bounds[v].lower is not None for v in free):
        return first
    del setup.faults[: len(free)]
    setup.unsigned = ()
    columns = frozenset(j for j, way in first.form.directions.items() if any(way[v] for v in free))
    return first._replace(form=replace(first.form, free=columns))


def _has_negative_values(first: Tableau, setup: Setup) -> bool:
    """As the student wrote it, and as it should be: a slip alone makes no working the dual method."""
    form = first.form
    if form.artificial or form.upper or form.free or NO_VARIABLE in first.basis:
        return False
    rows = zip(first.rows, setup.rows, first.basis, strict=True)
    return any(row[-1] * row[basic] < 0 and own.numbers[-1] * own.numbers[basic] < 0 for row, own, basic in rows)


class _Opener:
    def __init__(self, shown: Shown, step: int, problem: Problem, precision: Precision, guess: Guesses) -> None:
        self.shown, self.step, self.problem, self.precision, self.guess = shown, step, problem, precision, guess

    def best(self, setup: Setup) -> Opening:
        first = setup.first
        if first.form.artificial:
            first = self._priced(setup)
        if setup.unsigned and self.guess("free variables kept whole"):
            first = _with_free_columns(setup, first, self.problem)
        if _has_negative_values(first, setup):
            first = first._replace(form=replace(first.form, dual=True))
        frame = Frame(self.shown, self.step, first.form, None, self.guess)
        setup.first = first = self._with_constant(first, frame)
        plain = Opening(setup, self._account(setup, first, frame))
        if plain.weight < FAULT or first.penalty is None or not first.form.big_m:
            return plain
        rewarding = Opening(setup, self._account(setup, first._replace(penalty=scaled(first.penalty, -1)), frame), True)
        return rewarding if rewarding.weight <= plain.weight else plain

    def from_given(self, setup: Setup) -> Opening:
        """The first that is shown may be the given tableau, or the one after it."""
        assert setup.given is not None
        start, costs = setup.given.priced_out(), setup.given._replace(basis=(), rows=())
        state = State(start, start, start, costs, costs, self.problem.sense, self.precision)
        state.order, state.roles = list(range(len(start.rows))), ["objective"]
        return Opening(setup, explain(state, Frame(self.shown, self.step, start.form, None, self.guess)))

    def _priced(self, setup: Setup) -> Tableau:
        first, form = setup.first, setup.first.form
        priced = conventions.pricing_of(first, Frame(self.shown, self.step, form, None, self.guess), self.precision)
        if priced is not None or setup.under_way:
            return first._replace(form=priced or form)
        names = [form.names[j] for j in sorted(form.artificial)]
        if any(map(looks_artificial, names)):
            raise DoubtError("it has artificial variables, but neither M nor a Phase I objective", self.shown.line)
        setup.faults.append(f"{names[0]} is added to a row as if it were a slack, which changes the problem.")
        return first._replace(form=replace(form, artificial=frozenset(), auxiliary=None), penalty=None)

    def _with_constant(self, first: Tableau, frame: Frame) -> Tableau:
        """A constant that comes from shifting a variable may be left out, and so may any in cj-zj."""
        if not first.objective[-1] or not frame.goals:
            return first
        own = -self.problem.sense * self.problem.constant
        if first.objective[-1] != own and self.guess("the shift's constant left out"):
            return first._replace(objective=(*first.objective[:-1], own))
        if conventions.is_worked_from_costs(frame.goals[0], frame) and self.guess("the constant left out"):
            return first._replace(objective=(*first.objective[:-1], ZERO))
        return first

    def _account(self, setup: Setup, own: Tableau, frame: Frame) -> Account:
        true, start = setup.first, own.priced_out()
        costs = [tableau._replace(basis=(), rows=()) for tableau in (own, true)]
        state = State(start, start, true.priced_out(), costs[0], costs[1], self.problem.sense, self.precision)
        if own is not true:  # only the wrong sign is on trial here
            state.true, state.true_costs = None, costs[0]
        state.under_way = setup.under_way
        if setup.under_way:
            return explain(state, frame)
        account = account_for(state, frame, Change(()), list(range(len(own.rows))))
        assert account is not None
        return account
