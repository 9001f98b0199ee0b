"""What each objective row is, and its signs. Signs are settled once, so that a slip cannot pass for a convention."""

from collections import Counter
from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace
from typing import NamedTuple

from grader.lp.rational import ZERO, Q, Vector, plus, scaled
from grader.lp.tableau import Form, Tableau
from grader.notation.layouts import Role
from grader.notation.unreadable import Guesses
from grader.reading.shown import UNSEEN, Cell
from grader.working.names import is_foot, word
from grader.working.pivots.frames import Frame, Line
from grader.working.pivots.precision import Precision
from grader.working.pivots.rows import Written


class Convention(NamedTuple):
    """A written entry is `entries` times the internal one, and the written value is `value` times it."""

    entries: int
    value: int
    label: str = ""
    z: Q = ZERO  # its entry in the objective's own column
    undecided: bool = False  # the value may have either sign, and has not yet been shown

    @property
    def turned(self) -> "Convention":
        return self._replace(entries=-self.entries, value=-self.value)

    def sign(self, column: int, width: int) -> int:
        return self.value if column % width == width - 1 else self.entries


def goal_row(tableau: Tableau, role: Role) -> Vector:
    """The row that a student writes for this role. Under a symbolic M it is the plain parts, then the multiples."""
    form, penalty = tableau.form, tableau.penalty
    if penalty is None or (role == "objective" and not form.big_m):
        return tableau.objective
    if role == "penalty":
        return penalty
    return tableau.objective + penalty if form.m is None else plus(tableau.objective, form.m, penalty)


def with_goal(tableau: Tableau, role: Role, row: Vector) -> Tableau:
    form, width = tableau.form, len(tableau.objective)
    if role == "penalty":
        return tableau._replace(penalty=row)
    if len(row) > width:
        return tableau._replace(objective=row[:width], penalty=row[width:])
    return tableau._replace(objective=plus(row, -form.m, tableau.penalty) if form.m and tableau.penalty else row)


def is_symbolic(form: Form) -> bool:
    return form.big_m and form.m is None


def written_goal(line: Line, frame: Frame, convention: Convention) -> Written:
    cells: list[Cell | None] = [None if cell is UNSEEN else cell for cell in line.cells]
    form, value = frame.form, line.row.cells[-1]
    zeros_written = not frame.shown.sparse and any(cell and cell.text == "0" for cell in cells[:-1])
    is_unsaid = line.row.kind != "objective" or zeros_written or is_worked_from_costs(line, frame)
    if value.text in ("", "-") and is_unsaid:
        cells[-1] = None
    # Once Phase I is over, what stands under the artificials no longer matters, and many leave it out.
    if form.artificial and not form.big_m and zeros_written:
        cells = [
            None if j in form.artificial and c is not None and c.text in ("", "-") else c for j, c in enumerate(cells)
        ]
    values = _signed([None if cell is None else cell.value for cell in cells], convention)
    if is_symbolic(form):
        values += _signed([None if cell is None else cell.m for cell in cells], convention)
    return Written(tuple(values), cells)


def _signed(values: list[Q | None], convention: Convention) -> list[Q | None]:
    if convention.entries < 0:
        values = [value and -value for value in values]
    if convention.value != convention.entries:
        values[-1] = values[-1] and -values[-1]
    return values


def is_worked_from_costs(line: Line, frame: Frame) -> bool:
    return is_foot(line.row.label) or bool(frame.zj or frame.costs) or frame.shown.cost_spot is not None


def fit(line: Line, frame: Frame, sign: int, options: Sequence[Vector], precision: Precision) -> int:
    """How many entries of the line are wrong if it is one of these rows, with this sign."""
    values, cells = written_goal(line, frame, Convention(sign, sign))
    entries, scale, fewest = Written(values, [*cells[:-1], None]), abs(line.z) or 1, len(cells)
    for option in options:
        fewest = min(fewest, len(entries.misses([option if scale == 1 else scaled(option, scale)], precision)))
        if not fewest:
            break
    return fewest


def settle(
    line: Line, frame: Frame, role: Role, options: Sequence[Vector], sense: int, precision: Precision, guess: Guesses
) -> Convention:
    """The convention of an objective row at its first appearance."""
    label = word(line.row.label)
    own = sense if role == "objective" else 1
    usual = own if label.startswith(("-", "c")) else -1 if "'" in label else -own
    misses = {sign: fit(line, frame, sign, options, precision) for sign in (usual, -usual)}
    entries = min(misses, key=misses.__getitem__)
    # With so little between them, the value or the later tableaus must decide.
    if misses[-entries] - misses[entries] <= bool(line.row.cells[-1].value) and guess(f"the other sign of the {role}"):
        entries = -entries
    # An equation fixes the value's sign. Only a row of gains, under the objective's own name, may show it either way.
    named = not (label.startswith("-") or "'" in label or line.row.z or frame.shown.dictionary)
    either = is_worked_from_costs(line, frame) or (named and (entries == own or role == "penalty"))
    return Convention(entries, entries, label, line.z, either)


def is_turned_round(
    convention: Convention, line: Line, frame: Frame, rows: Sequence[Vector], precision: Precision
) -> bool:
    """Whether the line is one of these rows with every sign changed, and too far from them all for a slip."""

    def wrong(signs: Convention) -> int:
        written = written_goal(line, frame, signs)
        return min(len(written.misses([row], precision)) for row in rows)

    return not line.row.z and wrong(convention) > 1 and not wrong(convention.turned)


def with_value_settled(convention: Convention, line: Line, role: Role, guess: Guesses) -> Convention:
    """The first value that is written settles its sign."""
    if not convention.undecided or not line.row.cells[-1].text:
        return convention
    turned = guess(f"the {role}'s value as it is")
    return convention._replace(value=-convention.entries if turned else convention.entries, undecided=False)


def roles_of(
    frame: Frame,
    options: Callable[[Role], Sequence[Vector]],
    settled: Mapping[Role, Convention],
    shown_before: Sequence[Role],
    may_end: bool,
    precision: Precision,
) -> list[Role]:
    """Which of a two-phase tableau's objective rows is Phase I's. Labels do not tell: many call both z."""

    def misses(line: Line, role: Role) -> int:
        signs = (settled[role].entries,) if role in settled else (1, -1)
        return min(fit(line, frame, sign, options(role), precision) for sign in signs)

    def labelled(line: Line, role: Role) -> bool:
        label = word(line.row.label)
        return label == settled[role].label if role in settled else label.lstrip("-")[:1] in _LETTERS[role]

    orders: list[list[Role]] = [["penalty", "objective"], ["objective", "penalty"]]
    if len(frame.goals) == 2:
        labels = {word(line.row.label): line for line in frame.goals}
        if len(settled) == len(labels) == 2 and set(labels) == {known.label for known in settled.values()}:
            return next(order for order in orders if labelled(frame.goals[0], order[0]))
        for order in orders:
            if all(
                labelled(line, role) and not misses(line, role) for line, role in zip(frame.goals, order, strict=True)
            ):
                return order
        return min(
            orders, key=lambda o: sum(2 * misses(g, r) - labelled(g, r) for g, r in zip(frame.goals, o, strict=True))
        )
    (line,) = frame.goals
    if shown_before and "penalty" not in shown_before:
        return ["objective"]
    fitting = [role for role in orders[0] if not misses(line, role)]
    if len(fitting) == 1 and frame.costs is None:
        return fitting
    if "penalty" in settled and not labelled(line, "penalty"):
        return ["objective" if may_end or misses(line, "objective") <= misses(line, "penalty") else "penalty"]
    if frame.costs is not None:
        real = (cell for j, cell in enumerate(frame.costs.cells[:-1]) if cell and j not in frame.form.artificial)
        costed = sum(bool(cell.value) for cell in real)
        return [
            "objective"
            if costed > 1 or (costed and misses(line, "objective") <= misses(line, "penalty"))
            else "penalty"
        ]
    label = word(line.row.label).strip("-'0")
    if label in ("w", "x", "xi", "r") and ("penalty" in settled or not misses(line, "penalty")):
        return ["penalty"]
    # While the artificials are still positive, only a perfect fit shows that the student has gone on to Phase II.
    allowed = len(line.cells) // 3 if may_end or not shown_before else 0
    return ["objective" if misses(line, "objective") <= min(misses(line, "penalty") - 1, allowed) else "penalty"]


_LETTERS = {"objective": ("z", "p", "f"), "penalty": ("w", "x", "r")}


def pricing_of(first: Tableau, frame: Frame, precision: Precision) -> Form | None:
    """The form with its way of pricing the artificials: M, a number for M, or Phase I. None if nothing prices them."""
    form = first.form
    rows = frame.shown.rows
    if any(cell.m for row in rows for cell in (*row.cells, *filter(None, [row.cost]))):
        return replace(form, big_m=True)
    if len(frame.goals) != 1 or first.penalty is None:
        return form
    (line,), versions = frame.goals, [first.priced_out(), first]
    labels = [row.label for row in frame.body if row.label is not None]
    if set(labels) - set(first.basis) and (later := versions[0].with_basis(labels)):  # the start may be left out
        versions.append(later)

    def misses(m: Q | None) -> int:
        options = [t.penalty or () if m is None else plus(t.objective, m, t.penalty or ()) for t in versions]
        return min(fit(line, frame, sign, options, precision) for sign in (1, -1))

    if not misses(None):
        return form
    sizes = Counter(
        (sign * cell.value - t.objective[j]) / t.penalty[j]
        for t in versions
        for sign in (1, -1)
        for j, cell in enumerate(line.cells[:-1])
        if t.penalty and t.penalty[j] and cell is not None
    )
    # A number for M outweighs every cost.
    large = [m for m, _ in sizes.most_common(6) if abs(m) > max(map(abs, first.objective[:-1])) and abs(m) >= 10]
    best = min((None, ZERO, *sorted(large, reverse=True)), key=misses)
    return form if best is None else replace(form, big_m=True, m=abs(best)) if best else None
