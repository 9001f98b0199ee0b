"""From a seed to a finished working, with the truth about it."""

import random
from dataclasses import dataclass, replace

from tests.simulated import dual, page
from tests.simulated.canonical import Reduction, reduce
from tests.simulated.habits import NOTATIONS, Habits, random_habits
from tests.simulated.mistakes import PLANTERS
from tests.simulated.penalty import Penalised
from tests.simulated.problems import METHODS, NEED_PHASE_ONE, Problem, random_problem
from tests.simulated.slips import Mistake, Place
from tests.simulated.spelling import Pen, decimal
from tests.simulated.student import Student
from tests.simulated.tableau import RHS, Discard, Z, complement

KINDS = (*PLANTERS, "leaving")
RULES = ("any", "largest-coefficient", "bland")
_ENDINGS = ("stopped-early", "missed-unbounded", "missed-infeasible")
_MIDWAY = (*(kind for kind in PLANTERS if "pivot" in PLANTERS[kind] and kind not in _ENDINGS), "leaving")
_INSTEAD = {"two-phase": "big-m", "big-m": "two-phase", "auxiliary": "big-m", "bounded": "primal", "dual": "two-phase"}
_SHAPE_FOR = {"missed-unbounded": "unbounded", "missed-infeasible": "infeasible", "leaving-rule": "tied"}


class Unsuitable(Exception):
    """No attempt gave a working with these mistakes."""


@dataclass(frozen=True)
class Working:
    model: Problem
    part: dict
    method: str  # the one that the problem was set for; the part may say `any`
    habits: Habits
    reduction: Reduction
    frames: tuple
    mistakes: tuple
    status: str  # as the student believes: optimal, unbounded, infeasible, or stopped
    concludes: bool
    text: str = ""

    @property
    def problem(self):
        return self.model.mapping()

    @property
    def notation(self):
        return self.habits.notation

    @property
    def point(self):
        """The student's own last basic solution, in the problem's variables."""
        tableau = self.frames[-1].tableau
        values = {basic: row[RHS] for basic, row in tableau.rows.items()}
        flipped = {name: bound for name, bound in tableau.upper.items() if name.endswith("'")}
        return self.reduction.point(values | {complement(n): bound - values.get(n, 0) for n, bound in flipped.items()})

    @property
    def value(self):
        line = self.frames[-1].tableau.objectives.get(Z)
        if line is None or isinstance(line[RHS], Penalised):
            return self.model.value(self.point)
        return -self.model.sense * line[RHS]

    @property
    def answer(self):
        """The final answer, read from the student's own last tableau."""
        if self.status in ("unbounded", "infeasible"):
            return self.status
        places = self.habits.places
        values = self.point | {"z": self.value}
        return ", ".join(f"{n} = {decimal(v, places) if places and v % 1 else v}" for n, v in values.items())

    def showing(self, frames, disguise=None):
        """The same student's page with these tableaus on it."""
        working = replace(self, frames=tuple(frames))
        pen = Pen(self.habits, self.model.sense)
        return replace(working, text=page.write(pen, frames, self.reduction.meanings, working._conclusion(), disguise))

    def _conclusion(self):
        answer = self.answer
        if not self.concludes or self.status == "stopped":
            return ""
        return f"So the optimal solution is {answer}." if self.status == "optimal" else f"So the problem is {answer}."


def _student(method):
    return dual.DualStudent if method == "dual" else Student


def kinds_for(method, notation, rule=None):
    """The mistakes that can be made, and seen, in this method and notation, and under the rule if one is set."""
    possible = {
        "method": method in _INSTEAD,
        "penalty-sign": method == "big-m",
        "not-priced-out": notation != "cj-zj",
        "entering-rule": rule != "any",
        "leaving-rule": rule in (None, "bland") or (method == "dual" and rule != "any"),
        "bound": method == "bounded",
        "basis-label": notation != "dictionary",
        "missed-infeasible": method in (*NEED_PHASE_ONE, "dual"),
    }
    return [kind for kind in _student(method).planters if possible.get(kind, True)]


def random_plan(rng, kinds, count):
    """No, one or two kinds of mistake, in an order in which they can be made."""
    if count < 2:
        return tuple(rng.sample(kinds, count))
    # The others leave too little sound working behind them for a second mistake to be told apart.
    first = rng.choice([kind for kind in kinds if kind in ("setup", *_MIDWAY) and kind != "leaving-rule"])
    later = [kind for kind in kinds if kind in (*_MIDWAY, "stopped-early") and not kind.endswith("-rule")]
    return first, rng.choice(later)


def simulate(seed, method=None, notation=None, mistakes=0, *, rule=None, problem=None, tries=3000, **habits):
    """One working. Whatever is not given is drawn from the seed.

    The dual method is never drawn: it must be asked for. `mistakes` is how many to plant, or their kinds in order.
    `habits` fixes fields of `Habits`, where they make sense; `plain=True` leaves the rest at their defaults.
    """
    rng = random.Random(seed)
    method, notation = method or rng.choice(METHODS), notation or rng.choice(NOTATIONS)
    kinds = kinds_for(method, notation, rule)
    for attempt in range(tries):
        # Mistakes that are hard to plant get many tries, or easy ones would crowd them out.
        if attempt % max(tries // 10, 1) == 0:
            plan = random_plan(rng, kinds, mistakes) if isinstance(mistakes, int) else tuple(mistakes)
        try:
            return _attempt(rng, method, notation, plan, rule or rule_for(rng, method, plan), problem, habits)
        except Discard:
            continue
    raise Unsuitable(f"{method}, {notation}: {mistakes}")


def rule_for(rng, method, plan):
    if "leaving-rule" in plan:
        return rng.choice(RULES[1:]) if method == "dual" else "bland"
    return rng.choice(RULES[1:]) if "entering-rule" in plan or ("method" not in plan and rng.random() < 0.2) else "any"


def _problem_for(rng, method, plan, rule):
    shape = next((_SHAPE_FOR[kind] for kind in plan if kind in _SHAPE_FOR), None)
    if method == "dual" and shape == "tied":
        shape = None  # its rule chooses between any two negative values
    if "not-priced-out" in plan and method not in NEED_PHASE_ONE:
        shape = "isolated"
    return random_problem(rng, method, shape, natural=rule == "bland", size=(3, 3) if len(plan) > 1 else None)


def _attempt(rng, method, notation, plan, rule, problem, fixed):
    asked = method if "method" in plan or problem or rng.random() < 0.75 else "any"
    if method == "dual" and {"ratio-test", "leaving"} & set(plan):
        asked = method  # to another way out of an infeasible basis, these may be no mistakes
    problem = problem or _problem_for(rng, method, plan, rule)
    used = _INSTEAD[method] if "method" in plan else method
    habits = random_habits(rng, used, notation, rule, plan, **fixed)
    reduction = reduce(rng, problem, used, habits)
    if reduction.tableau.artificials and used not in NEED_PHASE_ONE:
        raise Discard("this method has no basis to start from")
    student = _student(used)(rng, reduction, used, rule, habits, [kind for kind in plan if kind != "method"])
    student.work()
    pen = Pen(habits, problem.sense)
    made = [Mistake("method")] * ("method" in plan) + [_spelled(pen, mistake) for mistake in student.mistakes]
    part = {"ask": "steps", "method": asked} | ({} if rule == "any" else {"rule": rule})
    concludes = habits.concludes or student.insists
    working = Working(problem, part, method, habits, reduction, (), tuple(made), student.status, concludes)
    working = working.showing(student.frames)
    _check_visible(working, plan)
    return working


def _spelled(pen, mistake):
    def spell(place):
        # A dictionary has no heading over its constants.
        column = None if place.column == RHS and pen.habits.notation == "dictionary" else place.column
        row = None if place.row == Z and pen.habits.notation == "cj-zj" else place.row
        return Place(place.step, row and pen.name(row), column and pen.name(column))

    first, *others = map(spell, mistake.places)
    return Mistake(mistake.code, *first, mistake.variant, tuple(others))


def _check_visible(working, plan):
    breaks_a_row = not all(row.holds(working.point) for row in working.model.constraints)
    if "lost-row" in plan and (working.status == "infeasible" or not breaks_a_row):
        raise Discard("the lost row may be redundant, and then nothing is wrong")
    for frame in working.frames if working.habits.unlabelled or "basis-label" in plan else ():
        tableau = frame.tableau
        columns = [tuple(row[column] for row in tableau.rows.values()) for column in tableau.columns]
        if any(columns.count(columns[tableau.columns.index(basic)]) > 1 for basic in tableau.rows):
            raise Discard("two columns could be basic in one row")
