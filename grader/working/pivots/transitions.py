"""The simplest account of how a tableau came from the one before."""

import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from functools import cache
from itertools import chain

from grader.lp.rational import ONE, Q, Vector, plus, scaled
from grader.lp.tableau import NO_VARIABLE, Tableau
from grader.notation.expressions import NAME
from grader.notation.layouts import Role
from grader.notation.spelling import key
from grader.working.mistakes import DoubtError
from grader.working.pivots import conventions
from grader.working.pivots.changes import Change, Pivots, changed, every_pivot, likely_changes, row_order
from grader.working.pivots.conventions import Convention, goal_row, with_goal
from grader.working.pivots.cost_rows import Foot, foot_of
from grader.working.pivots.frames import Frame, Line
from grader.working.pivots.rows import Comparison, Written, compare, plainly, within_rounding
from grader.working.pivots.rows import State as RowState
from grader.working.pivots.state import State

FAULT = 10
"""The weight of one fault. A row left for the next tableau to finish weighs far less."""


@dataclass(slots=True)
class Checked:
    line: Line
    found: Comparison
    row: int | None  # of the internal tableau; None for an objective row
    role: Role = "objective"
    convention: Convention = Convention(1, 1)  # noqa: RUF009
    multiple: bool = False  # it is off by a multiple of the pivot row, or of itself
    wrong_z: list[int] = field(default_factory=list)

    @property
    def weight(self) -> int:
        cells = 1 if self.multiple else len(self.found.wrong)
        return FAULT * (cells + len(self.wrong_z)) + 2 * self.multiple + (self.found.state != "done")


class Account:
    """A frame, explained as one change of the tableaus that the student may have been working from."""

    def __init__(
        self, state: State, frame: Frame, pivots: Pivots, sources: list[tuple[Tableau, Tableau]], order: list[int]
    ) -> None:
        self.state, self.frame, self.pivots, self.order = state, frame, pivots, order
        self.before = [before for before, _ in sources]
        self.expected = [after for _, after in sources]
        self.pivot = self.pivots[0] if len(self.pivots) == 1 else None
        self.opening = not state.order
        self.lines = [frame.body[k] for k in order]
        self.lead: list[Vector] = []  # the pivot row as written
        self.lead_differs = False
        self.checked: list[Checked] = []
        self.foot: Foot | None = None
        self.dropped: list[int] = []  # redundant rows, last first
        self.change = Change(pivots)  # with its rows counted before any was dropped
        self.turned = False  # its objective row has the other signs from here on
        self.body = self._check_body()
        self.own = self._check_goals()
        self.mislabelled = [i for i, line in enumerate(self.lines) if self._is_mislabelled(i, line)]
        faults = bool(self.mislabelled) + self.turned + (self.foot.faults if self.foot else 0)
        # Labels are seldom wrong in a tableau that makes no pivot, or that leaves one unfinished.
        unfinished = any(row.found.state == "stale" for row in self.checked)
        faults += bool(self.mislabelled) and not self.opening and (unfinished or not pivots)
        self.weight = sum(row.weight for row in self.checked) + FAULT * faults
        # A tableau that is only repeated is seldom miscopied, so a pivot with as many faults is the likelier account.
        self.weight += self.weight >= FAULT and not pivots and not self.opening

    def _is_mislabelled(self, i: int, line: Line) -> bool:
        basic, label = self.body.basis[i], line.row.label
        if line.label == basic or not label or basic == NO_VARIABLE or self.state.mislabelled.get(i) == key(label):
            return False
        if line.label is None and key(self.frame.name(basic)) in map(key, re.findall(NAME, label)):
            return False  # a remark that names the right variable
        return line.label is not None or (self.frame.shown.named and any(o.label is not None for o in self.lines))

    def _check_body(self) -> Tableau:
        first, lead = self.expected[0], self.pivot and self._check_lead(*self.pivot)
        self.checked = [lead if lead and lead.row == i else self._check_row(i) for i in range(len(self.lines))]
        rows = tuple([row.found.written.filled(row.found.expected) for row in self.checked])
        return Tableau(first.form, first.basis, rows, first.objective, first.penalty, first.flipped)

    def _check_lead(self, row: int, column: int) -> Checked:
        """The pivot row comes first, since the others may have been worked from it as it is written."""
        checked, precision = self._check_row(row), self.state.precision
        found = checked.found
        lead = found.written.filled(found.expected)
        self.lead = [lead if lead[column] in (0, 1) else scaled(lead, 1 / lead[column])]
        self.lead += [lead] if column in found.wrong else []
        self.lead_differs = bool(found.wrong or precision.places)
        if found.wrong and precision.places:  # the slip may be only in the copying
            self.lead.append(precision.rounded(found.expected))
        return checked

    def _check_row(self, i: int) -> Checked:
        line, basic = self.lines[i], self.expected[0].basis[i]
        written = Written(tuple([None if cell is None else cell.value for cell in line.cells]), line.cells)
        wrong_z = [k for k, cell in enumerate(line.row.z) if cell.value]
        if plainly(written, self.expected[0].rows[i], self.state.precision):
            return Checked(line, Comparison(written, self.expected[0].rows[i]), i, wrong_z=wrong_z)
        olds = [tableau.rows[i] for tableau in self.before]
        is_lead = self.pivot is not None and i == self.pivot[0]
        leads = is_lead or (not self.pivots and basic == self.state.last_entered)
        options = [tableau.rows[i] for tableau in self.expected] + ([] if leads else self._by_written_lead(olds))
        options += self._by_hidden_digits(written, olds[0], is_lead)
        families: list[tuple[RowState, Sequence[Vector]]] = [("done", options)]
        if not is_lead and not self.opening and len(self.pivots) < 2:
            families.append(("stale", olds if self.pivots else olds[:1]))
        exact_scale = self.opening and not self.pivots and not self.state.under_way
        anchor = None if basic == NO_VARIABLE or exact_scale else basic
        any_scale = basic == NO_VARIABLE or (not exact_scale and self.frame.scaled_rows > 1)
        found = compare(written, families, self.state.precision, anchor, any_scale)
        return Checked(line, found, i, multiple=self._off_by_a_multiple(found, basic), wrong_z=wrong_z)

    def _by_written_lead(self, olds: Sequence[Vector]) -> list[Vector]:
        """A slip in the pivot row, or its rounding, rightly spreads down the column."""
        if self.pivot is not None:
            column, leads = self.pivot[1], self.lead
            olds = olds if self.lead_differs else olds[:1]
        elif not self.pivots and (last := self.state.last_entered) is not None and last in self.before[0].basis:
            # The latest pivot may be finished only now.
            column, before = last, self.before[0].normalised()
            leads = [before.rows[before.basis.index(column)]]
        else:
            return []
        return [
            tuple(chain.from_iterable(plus(part, -part[column], lead) for part in _parts(old, len(lead))))
            for old in olds
            for lead in leads
        ]

    def _by_hidden_digits(self, written: Written, old: Vector, is_lead: bool) -> list[Vector]:
        precision = self.state.precision
        if self.pivot is None or not precision.policy.allows(precision.places) or not precision.places:
            return []
        lead = self.before[0].rows[self.pivot[0]]
        return [within_rounding(written, old, lead, self.pivot[1], is_lead, precision.places)]

    def _off_by_a_multiple(self, found: Comparison, basic: int) -> bool:
        if len(found.wrong) < 2 or found.state != "done":
            return False
        written, precision = found.written, self.state.precision
        column = None if self.pivot is None else self.pivot[1]
        sample = next((j for j in found.wrong if j not in (column, basic)), found.wrong[0])
        values, width = written.filled(found.expected), written.width
        ways = [*self.lead[:1], *(t.rows[self.pivot[0]] for t in self.expected)] if self.pivot else []
        guesses = [
            tuple(chain.from_iterable(
                plus(meant, (got[sample] - meant[sample]) / way[sample], way)
                for meant, got in zip(_parts(found.expected, width), _parts(values, width), strict=True)
            ))
            for way in ways
            if way[sample]
        ]  # fmt: skip
        if found.expected[sample]:
            guesses.append(scaled(found.expected, values[sample] / found.expected[sample]))
        # The pivot column is often just filled in with its 1 and 0s. Two cells alone agree with too much to tell.
        others = [j for j in found.wrong if j not in (column, basic)]
        return any(
            set(missed := written.misses([guess], precision)) <= {column, basic} and (len(others) > 1 or not missed)
            for guess in guesses
        )

    def _check_goals(self) -> Tableau:
        state, frame, form = self.state, self.frame, self.body.form
        two_phase = self.body.penalty is not None and not form.big_m
        self.conventions = dict(state.conventions)
        if len(frame.goals) == len(state.conventions) == 1 and (self.pivots or state.last_entered is None):
            self._turn_round(frame.goals[0], *state.conventions)
        if len(frame.goals) > 1 + two_phase:
            raise DoubtError("it has more objective rows than its method needs", frame.goals[-1].row.line)
        if not frame.goals and frame.zj is None and any(goal_row(state.true_costs, "objective")):
            raise DoubtError("it has no objective row", frame.shown.line)
        self.roles: list[Role] = ["objective"] if frame.goals or not two_phase else state.roles or ["penalty"]
        if two_phase and frame.goals:
            options = cache(self._sign_options)
            ends = not all(tableau.infeasibility for tableau in (*self.before, *self.expected))
            self.roles = conventions.roles_of(frame, options, self.conventions, state.roles, ends, state.precision)
        if frame.zj or frame.costs or frame.shown.cost_spot is not None:
            self.foot = foot_of(state, frame, self.roles[0], self.body, self.lines, self.expected)
            if self.foot.faults and state.precision.places:  # it may come from rounded rows that were then miscopied
                mended = self.body._replace(rows=tuple(row.found.mended(state.precision) for row in self.checked))
                other = foot_of(state, frame, self.roles[0], mended, self.lines, self.expected)
                self.foot = min(self.foot, other, key=lambda foot: foot.faults)
        own = self.body
        if len(frame.goals) < 1 + two_phase:  # rows that are not shown follow the body
            costs = state.own_costs.with_flips(own.flipped)
            own = own._replace(objective=costs.objective, penalty=costs.penalty).priced_out()
        if self.foot and not frame.goals:
            own = with_goal(own, self.roles[0], self.foot.options[-1])
        for line, role in zip(frame.goals, self.roles, strict=False):
            row = self._check_goal(line, role)
            self.checked.append(row)
            filled = row.found.written.filled(self.foot.options[-1] if self.foot else row.found.expected)
            own = with_goal(own, role, filled if row.found.scale == 1 else scaled(filled, 1 / row.found.scale))
        return own

    def _turn_round(self, line: Line, role: Role) -> None:
        """The objective row may change its signs for good: freely before the first pivot, and as one slip after it."""
        state, settled = self.state, self.state.conventions[role]
        rows = [goal_row(tableau, role) for tableau in (self.expected[0], state.own)[: 1 if self.pivots else 2]]
        if conventions.is_turned_round(settled, line, self.frame, rows, state.precision):
            self.turned = bool(self.pivots) and self.frame.guess("the objective row turned round")
            self.conventions[role] = settled.turned if self.turned or not self.pivots else settled

    def _raw(self, role: Role) -> list[Vector]:
        return [
            goal_row(costs.with_flips(self.body.flipped), role)
            for costs in (self.state.own_costs, self.state.true_costs)
        ]

    def _priced(self, row: Vector) -> Vector:
        return tuple(chain.from_iterable(map(self.body.priced, _parts(row, len(self.body.objective)))))

    def _priced_as_written(self, costs: Vector) -> Vector:
        """Priced out as if each basic variable had its 1, which a slip may have spoilt."""
        parts = []
        for part in _parts(costs, len(self.body.objective)):
            priced = part
            for basic, row in zip(self.body.basis, self.body.rows, strict=True):
                priced = plus(priced, -part[basic], row) if basic != NO_VARIABLE else priced
            parts.append(priced)
        return tuple(chain.from_iterable(parts))

    def _sign_options(self, role: Role) -> list[Vector]:
        options = [goal_row(tableau, role) for tableau in self.expected]
        if role in self.state.roles and role not in self.state.unpriced:
            return [*options, goal_row(self.before[0], role)]
        return [*options, self._priced(self._raw(role)[0]), *self._raw(role)]

    def _check_goal(self, line: Line, role: Role) -> Checked:
        state, frame = self.state, self.frame
        convention = self.conventions.get(role) or conventions.settle(
            line, frame, role, self._sign_options(role), state.sense, state.precision, frame.guess
        )
        convention = conventions.with_value_settled(convention, line, role, frame.guess)
        written = conventions.written_goal(line, frame, convention)
        z = line.z
        scale = z / (convention.z or z) * abs(convention.z or z) if z else ONE
        options = [goal_row(tableau, role) for tableau in self.expected]
        if scale == 1 and plainly(written, options[0], state.precision):
            return Checked(line, Comparison(written, options[0]), None, role, convention, wrong_z=self._lost_z(line, z))
        fresh = role not in state.roles
        olds = [goal_row(tableau, role) for tableau in self.before]
        options += [] if fresh else [*self._by_written_lead(olds), *self._by_hidden_digits(written, olds[0], False)]
        if fresh and (len(state.sources) > 1 or any(row.found.wrong for row in self.checked)):
            options.append(self._priced_as_written(self._raw(role)[0]))
        options += [*map(self._priced, self._raw(role)), *(self.foot.options if self.foot else ())]
        families: list[tuple[RowState, Sequence[Vector]]] = [("done", options)]
        if fresh or (role in state.unpriced and not self.pivots):
            families += [("unpriced", self._raw(role)), ("unpriced", [self._partly_priced(written, options[0])])]
        if not fresh and len(self.pivots) < 2:
            families.append(("stale", olds if self.pivots else olds[:1]))
        any_scale = not line.row.z and not self.foot and frame.scaled_rows > 0
        found = compare(written, families, state.precision, any_scale=any_scale)
        wrong_z = self._lost_z(line, z)
        if scale != 1:
            larger = [(row_state, [scaled(option, scale) for option in rows]) for row_state, rows in families]
            as_scaled = compare(written, larger, state.precision)
            if (
                len(as_scaled.wrong) <= len(found.wrong)
                or (frame.scaled_rows and found.wrong)
                or not frame.shown.z_spots
            ):
                found, as_scaled.scale = as_scaled, scale
            else:
                wrong_z = [max(range(len(line.row.z)), key=lambda k: abs(line.row.z[k].value))]
        return Checked(line, found, None, role, convention, self._off_by_a_multiple(found, NO_VARIABLE), wrong_z)

    def _lost_z(self, line: Line, z: Q) -> list[int]:
        if z or not line.row.z or not self.frame.shown.z_spots:
            return []
        shown = self.frame.shown
        heads = [key(shown.headings[spot]) for spot in shown.z_spots]
        return [k for k, head in enumerate(heads) if head == key(line.row.label) and line.row.z[k].text]

    def _partly_priced(self, written: Written, priced: Vector) -> Vector:
        """The objective row that has just the written entries under the basic variables."""
        body, width, parts = self.body.normalised(), written.width, list[Q]()
        for part, got in zip(_parts(priced, width), _parts(written.filled(priced), width), strict=True):
            for basic, row in zip(body.basis, body.rows, strict=True):
                part = plus(part, got[basic] - part[basic], row) if basic != NO_VARIABLE else part
            parts += part
        return tuple(parts)


def _parts(row: Vector, width: int) -> list[Vector]:
    return [row[start : start + width] for start in range(0, len(row), width)]


def explain(state: State, frame: Frame) -> Account:
    best = _simplest(state, frame, likely_changes(state, frame))
    if best is None or best.weight >= (1 if len(best.pivots) > 1 else 2) * FAULT:
        best = _simplest(state, frame, every_pivot(state, frame), best)
    if best is None:
        cause = f"the one before has {len(state.own.rows)} constraint rows, and only {len(frame.body)} can be made out"
        cause = cause if len(frame.body) < len(state.own.rows) else "it has more constraint rows than the one before"
        raise DoubtError(cause, frame.shown.line)
    return best


def _simplest(state: State, frame: Frame, changes: Iterable[Change], best: Account | None = None) -> Account | None:
    for change in changes:
        account = account_for(state, frame, change)
        if account is not None and (best is None or _rank(account) < _rank(best)):
            best = account
        # One fault in the pivot that the labels name is as simple as an account can be.
        enough = (2 * FAULT - 1 if change.pivots else FAULT) if change.by_label and not state.mislabelled else 0
        if best is not None and best.weight <= enough:
            break
    return best


def _rank(account: Account) -> tuple[int, bool]:
    """Where both have as many faults, one pivot is likelier than a tableau left out."""
    return account.weight, len(account.pivots) > 1


def account_for(state: State, frame: Frame, change: Change, order: list[int | None] | None = None) -> Account | None:
    sources = [
        (source.with_flips(frame.flipped), after)
        for source in state.sources
        if (after := changed(source, change.pivots, frame.flipped)) is not None
    ]
    if not sources:
        return None
    before = state.order or range(len(state.own.rows))
    order = order or next(filter(None, (row_order(after, frame, change, before) for _, after in sources)), None)
    if order is None:
        return None
    dropped = [i for i, place in enumerate(order) if place is None][::-1]
    for i in dropped:
        sources = [(old.without_row(i), new.without_row(i)) for old, new in sources]
    pivots = tuple((row - sum(i < row for i in dropped), c) for row, c in change.pivots) if dropped else change.pivots
    account = Account(state, frame, pivots, sources, [k for k in order if k is not None])
    account.dropped, account.change = dropped, change
    return account
