"""A student of the revised simplex method. Each number comes from their own earlier ones, so a slip is carried on."""

import random
from dataclasses import dataclass, field

from tests.simulated.canonical import reduce
from tests.simulated.problems import Problem, dot, random_problem
from tests.simulated.revised_pages import LAYOUTS, Style, random_style, write
from tests.simulated.slips import Mistake, misread
from tests.simulated.tableau import RHS, Discard, Z, subtract
from tests.simulated.workings import Unsuitable, rule_for

SLIPS = ("inverse", "values", "multipliers", "reduced-costs", "column")
KINDS = (*SLIPS, "entering", "entering-rule", "ratio-test", "stopped-early")
MOST_BASES = 6


@dataclass
class Stage:
    """What is worked out at one basis. The objective is maximised, and a row is known by its slack variable."""

    inverse: dict  # basic variable -> row -> entry
    values: dict
    multipliers: dict
    reduced: dict  # of the nonbasic variables
    entering: str | None = None
    column: dict = field(default_factory=dict)
    leaving: str | None = None

    @property
    def ratios(self):
        return {basic: self.values[basic] / entry for basic, entry in self.column.items() if entry > 0}


@dataclass(frozen=True)
class RevisedWorking:
    model: Problem
    part: dict
    habits: Style
    stages: tuple
    mistakes: tuple
    status: str
    text: str
    method = "revised"

    @property
    def problem(self):
        return self.model.mapping()

    @property
    def notation(self):
        return self.habits.layout


def _exchanged(rows, column, entering, leaving):
    """The row operations that make this column a unit one."""
    new = {key: entry / column[leaving] for key, entry in rows[leaving].items()}
    return dict((entering, new) if b == leaving else (b, subtract(row, column[b], new)) for b, row in rows.items())


class RevisedStudent:
    def __init__(self, rng, first, rule, style, plan):
        self.rng, self.first, self.rule, self.style, self.plan = rng, first, rule, style, list(plan)
        self.stages, self.mistakes, self.status = [], [], None
        self.tableau = first  # the truth at the student's basis, from which an inverse is taken afresh

    def work(self):
        while self.status is None:
            if len(self.stages) == MOST_BASES or any(set(s.values) == set(self.tableau.rows) for s in self.stages):
                raise Discard("too long for homework, or a basis came round again")
            self.stages.append(self.price())
            self.choose(self.stages[-1])
        if self.plan or len(self.stages) < 2:
            raise Discard("no pivot, or no chance for a mistake")

    def data(self, column):
        return {slack: row[column] for slack, row in self.first.rows.items()}

    def is_tempted(self, kind):
        # Passing some chances by spreads the mistakes over the working.
        return self.plan[:1] == [kind] and self.rng.random() < 0.6

    def record(self, code, step):
        self.mistakes.append(Mistake(code, step, variant=self.plan.pop(0)))

    def slipped(self, kind, vector, step):
        """The vector, perhaps with one entry wrong. Nothing is calculated at the first basis."""
        if step == 1 or not self.is_tempted(kind):
            return vector
        key = self.rng.choice(list(vector))
        wrong = misread(self.rng, vector[key])
        if kind == "values" and wrong < 0:
            raise Discard("the student would notice a negative value")
        self.record("arithmetic", step)
        return vector | {key: wrong}

    def inverse(self):
        if self.stages and self.style.updates_inverse:
            last = self.stages[-1]
            return _exchanged(last.inverse, last.column, last.entering, last.leaving)
        return {basic: {slack: row[slack] for slack in self.first.rows} for basic, row in self.tableau.rows.items()}

    def values(self, inverse):
        if self.stages and self.style.updates_values:
            last = self.stages[-1]
            rows = {basic: {RHS: value} for basic, value in last.values.items()}
            return {b: row[RHS] for b, row in _exchanged(rows, last.column, last.entering, last.leaving).items()}
        return {basic: dot(row, self.data(RHS)) for basic, row in inverse.items()}

    def price(self):
        step, costs, inverse = len(self.stages) + 1, self.first.costs[Z], self.inverse()
        basic = self.rng.choice(list(inverse))
        inverse[basic] = self.slipped("inverse", inverse[basic], step)
        values = self.slipped("values", self.values(inverse), step)
        multipliers = {slack: sum(costs[b] * row[slack] for b, row in inverse.items()) for slack in self.first.rows}
        multipliers = self.slipped("multipliers", multipliers, step)
        reduced = {name: costs[name] - dot(multipliers, self.data(name)) for name in self.tableau.nonbasic}
        return Stage(inverse, values, multipliers, self.slipped("reduced-costs", reduced, step))

    def choose(self, stage):
        step, gains = len(self.stages), {name: gain for name, gain in stage.reduced.items() if gain > 0}
        # What follows a negative value belongs to the mistake that made it.
        is_sound = min(stage.values.values()) >= 0 and all(map(self.tableau.limits, self.tableau.improving()))
        if not gains:
            self.status = "optimal"
        elif is_sound and step > 1 and self.is_tempted("stopped-early"):
            self.status = "stopped"
            self.record("stopped-early", step)
        else:
            stage.entering = self.entering(stage, gains, is_sound)
            column = {basic: dot(row, self.data(stage.entering)) for basic, row in stage.inverse.items()}
            stage.column = self.slipped("column", column, step)
            self.leave(stage, is_sound)

    def entering(self, stage, gains, is_sound):
        best = [name for name, gain in gains.items() if gain == max(gains.values())]
        allowed = {"any": list(gains), "largest-coefficient": best, "bland": list(gains)[:1]}[self.rule]
        wrong = {
            "entering": [name for name, gain in stage.reduced.items() if gain < 0],
            "entering-rule": [name for name in gains if name not in allowed],
        }
        for code, names in wrong.items():
            if is_sound and names and self.is_tempted(code):
                self.record(code, len(self.stages) + 1)
                return self.rng.choice(names)
        return self.rng.choice(allowed)

    def leave(self, stage, is_sound):
        ratios, step = stage.ratios, len(self.stages)
        if not ratios:
            if self.mistakes and self.mistakes[-1].step > step:
                raise Discard("the wrong choice led to no pivot")
            self.status = "unbounded"
            return
        if min(ratios.values()) < 0:
            raise Discard("books differ on the ratio test of an infeasible basis")
        rows = sorted((b for b in ratios if ratios[b] == min(ratios.values())), key=self.first.columns.index)
        others = [basic for basic in ratios if basic not in rows]
        stage.leaving = rows[0] if self.rule == "bland" else self.rng.choice(rows)
        if is_sound and others and all(m.step <= step for m in self.mistakes) and self.is_tempted("ratio-test"):
            stage.leaving = self.rng.choice(others)
            self.record("ratio-test", step + 1)
        if not self.tableau.rows[stage.leaving][stage.entering]:
            raise Discard("a slip has led to a singular basis")
        self.tableau = self.tableau.pivoted(stage.leaving, stage.entering)


def simulate_revised(seed, layout=None, mistakes=0, *, tries=3000, **style):
    """As `simulate`, with one of `LAYOUTS` for the notation."""
    rng = random.Random(seed)
    layout = layout or rng.choice(LAYOUTS)
    for attempt in range(tries):
        if attempt % (tries // 10) == 0:
            plan = _random_plan(rng, mistakes) if isinstance(mistakes, int) else tuple(mistakes)
        try:
            return _attempt(rng, random_style(rng, layout, plan, **style), plan, rule_for(rng, "revised", plan))
        except Discard:
            continue
    raise Unsuitable(f"revised, {layout}: {mistakes}")


def _random_plan(rng, count):
    if count < 2:
        return tuple(rng.sample(KINDS, count))
    return rng.choice(KINDS[:-1]), rng.choice([kind for kind in KINDS if kind != "entering-rule"])


def _attempt(rng, style, plan, rule):
    shape = rng.choice(("ordinary", "ordinary", "ordinary", "degenerate", "tied", "alternate", "unbounded"))
    problem = random_problem(rng, "primal", shape, natural=True, size=(3, 3) if len(plan) > 1 else None)
    first = reduce(rng, problem, "primal", style.writing).tableau
    if first.artificials:
        raise Discard("this method has no basis to start from")
    student = RevisedStudent(rng, first, rule, style, plan)
    student.work()
    part = {"ask": "steps", "method": rng.choice(("revised", "revised", "revised", "any"))}
    part |= {} if rule == "any" else {"rule": rule}
    text = write(style, problem, first, student.stages, student.status)
    return RevisedWorking(problem, part, style, tuple(student.stages), tuple(student.mistakes), student.status, text)
