"""Put what is wrong with a tableau's numbers into words, in the student's own notation."""

from collections.abc import Iterator
from dataclasses import replace

from grader.lp.rational import ZERO, Q, Vector, fraction
from grader.notation import writing
from grader.results import Slip
from grader.working.mistakes import Charge, Mistake
from grader.working.names import MOST_WORDS
from grader.working.pivots.conventions import Convention, goal_row
from grader.working.pivots.frames import Line
from grader.working.pivots.rows import Comparison
from grader.working.pivots.transitions import Account, Checked

_MOST_SEPARATE_CELLS = 2


class Diagnosis:
    def __init__(self, account: Account, flips: frozenset[int]) -> None:
        self.account, self.frame, self.flips = account, account.frame, flips
        self.width = len(account.body.objective)
        self.is_setup = account.opening and not account.state.under_way

    def mistakes(self) -> list[Mistake]:
        found = [mistake for row in self.account.checked for mistake in self._of_row(row)]
        if self.flips and len(found) > 1 and self._all_in_substitution():
            found = [self._substitution(found)]
        return [*found, *self._of_signs(), *self._of_foot(), *self._of_labels()]

    def label(self, line: Line, row: int | None = None) -> str:
        if row is None or 0 < len(line.row.label.split()) <= MOST_WORDS:
            return line.row.label or {"zj": "Zj", "costs": "Cj"}.get(line.row.kind, "objective")
        return self.frame.name(self.account.body.basis[row]) or str(self.account.order[row] + 1)

    def spelled(self, row: Checked, numbers: Vector, j: int) -> str:
        """Entry j of an internal row as the student would write it."""
        sign = row.convention.sign(j, self.width) * self.frame.sign(j)
        m = numbers[j + self.width] if len(numbers) > self.width else ZERO
        return writing.with_m(sign * numbers[j], sign * m, self._places(sign * numbers[j], m))

    def _places(self, *values: Q) -> int:
        places = self.account.state.precision.places
        exact = all((value * 10**6).denominator == 1 for value in values)
        needed = next((p for p in range(7) if all((value * 10**p).denominator == 1 for value in values)), 0)
        return 0 if not places else needed if exact and needed <= places + 1 else min(max(places, 2), 6)

    def _new(self, code: str, row: Checked, text: str, hint: str, columns: list[int]) -> Mistake:
        frame, label, found = self.frame, self.label(row.line, row.row), row.found
        single = len(columns) == 1
        place = f"{frame.title}, row {label}" + (
            f", column {frame.name(columns[0]).removeprefix('column ')}" if single else ""
        )
        terms = (j for j in columns if single or not self._is_label(row, j))
        right = dict.fromkeys(columns, "0") | {j: self.spelled(row, found.expected, j) for j in terms}
        spots = tuple((row.line.row.spot, spot, right[j]) for j in columns if (spot := frame.spot(j)) is not None)
        is_lead = self.account.pivot is not None and row.row == self.account.pivot[0]
        charge: Charge = "setup-number" if self.is_setup else "pivot-row" if is_lead else "other-rows"
        mistake = Mistake(code, charge, f"{place}: {text}", f"{place}: {hint}", frame.step, row.line.row.line, label)
        mistake.spots, mistake.one_cell = spots, single
        if single or code == "arithmetic":
            j = columns[0]
            mistake.column, mistake.found, mistake.expected = frame.name(j), self._text(row.found, j), right[j]
            mistake.slip = self._slip(row, j)
        return mistake

    def _slip(self, row: Checked, j: int) -> Slip:
        found, used = row.found, self._rows_used(row)
        lines = found.written.filled(found.expected), found.expected, used[0] if used else found.expected
        own, right, old = (sum(line[j :: self.width], ZERO) / found.scale for line in lines)
        column = sorted(abs(line[j]) for line in self.account.expected[0].rows)
        numbers = own, right, abs(found.expected[self.width - 1] / found.scale), *column
        written, meant, *place = (round(100 * fraction(number)) for number in numbers)
        return Slip(written, meant, tuple(place), own in (-right, ZERO, old, 2 * old - right))

    @staticmethod
    def _text(found: Comparison, j: int) -> str:
        cell = found.written.cells[j]
        return (cell.text if cell else "") or "0"

    def _of_row(self, row: Checked) -> Iterator[Mistake]:
        wrong = list(row.found.wrong)
        code = "setup" if self.is_setup else "arithmetic"
        if row.multiple and not self.is_setup:
            hint = "the whole row is off in one way. Check the multiple that you used, and its sign."
            yield self._new("row-operation", row, f"the whole row is off in one way. {self._recipe(row)}", hint, wrong)
        elif len(wrong) > _MOST_SEPARATE_CELLS or row.multiple:
            cells = [f"{self.spelled(row, row.found.expected, j)} under {self.frame.name(j)}" for j in wrong]
            text = f"{len(wrong)} entries are wrong. The row should have {writing.listed(cells)}."
            yield self._new(code, row, f"{text} {self._recipe(row)}".strip(), "several entries are wrong.", wrong)
        elif len(wrong) == 2 and self._are_exchanged(row, *wrong):
            names = writing.listed([self.frame.name(j) for j in wrong])
            slip = self._new(
                code, row, f"the entries for {names} have changed places.", "two entries are wrong.", wrong
            )
            yield replace(slip, one_cell=True)
        else:
            yield from (self._of_cell(code, row, j) for j in wrong)
        for k in row.wrong_z:
            yield self._of_z(code, row, k)

    def _are_exchanged(self, row: Checked, j: int, k: int) -> bool:
        """One slip, as when a dictionary's term is given the wrong variable."""
        written, right = row.found.written.values, row.found.expected
        terms = [ZERO if self._is_label(row, column) else right[column] for column in (k, j)]
        return self.width - 1 not in (j, k) and [written[j], written[k]] == terms

    def _is_label(self, row: Checked, j: int) -> bool:
        """A dictionary's row has no term in the variable that it is solved for."""
        return self.frame.shown.dictionary and row.row is not None and j == self.account.body.basis[row.row]

    def _of_cell(self, code: str, row: Checked, j: int) -> Mistake:
        found, right = self._text(row.found, j), self.spelled(row, row.found.expected, j)
        if self.is_setup:
            return self._new(
                code, row, f"the problem gives {right} here, not {found}.", "check it against the problem.", [j]
            )
        if self.flips and (j in self.flips or j == self.width - 1) and self._left_unsubstituted(row, j):
            text = f"the substitution makes this {right}, not {found}."
            return self._new("bound", row, text, "check the substitution of the bounded variable.", [j])
        sum_ = self._calculation(row, j)
        text = f"{sum_} is {right}, not {found}." if sum_ else f"this should be {right}, not {found}."
        return self._new(code, row, text, "this entry is wrong. Work it out again from the one before.", [j])

    def _left_unsubstituted(self, row: Checked, j: int) -> bool:
        own = self.account.state.own
        if self.account.pivots or self.account.dropped:
            return False
        old = goal_row(own, row.role) if row.row is None else own.rows[row.row]
        return row.found.written.values[j] == old[j]

    def _rows_used(self, row: Checked) -> tuple[Vector, Vector] | None:
        """The old row and the new pivot row that the expected numbers came from, if it was as simple as that."""
        account, found = self.account, row.found
        if account.pivot is None or self.flips or found.scale != 1 or found.state != "done":
            return None
        for before, after in zip(account.before, account.expected, strict=True):
            old, new = (goal_row(t, row.role) if row.row is None else t.rows[row.row] for t in (before, after))
            if all(new[j] == found.expected[j] for k in found.wrong for j in range(k, len(new), self.width)):
                return old, after.rows[account.pivot[0]]
        return None

    def _calculation(self, row: Checked, j: int) -> str:
        account, frame = self.account, self.frame
        used = self._rows_used(row)
        if (
            used is None
            or account.pivot is None
            or (row.row is None and (account.foot or row.role not in account.state.roles))
        ):
            return ""
        (old, lead), (r, c) = used, account.pivot
        if row.row == r and frame.shown.dictionary:
            return f"{_whole(str(frame.sign(j) * old[j]))} / {_whole(writing.bracketed(str(old[c])))}"
        entry, factor = self.spelled(row, old, j), writing.bracketed(self.spelled(row, old, c))
        if row.row == r:
            return f"{_whole(entry)} / {_whole(factor)}"
        signs = row.convention.sign(j, self.width) * row.convention.entries * frame.sign(c)
        below = writing.bracketed(writing.rounded(frame.sign(j) * lead[j], self._places(lead[j])))
        return f"{entry} {'-' if signs > 0 else '+'} {factor} * {below}"

    def _recipe(self, row: Checked) -> str:
        account, frame = self.account, self.frame
        used = self._rows_used(row)
        if used is None or account.pivot is None:
            return ""
        entering, factor = frame.name(account.pivot[1]), self.spelled(row, used[0], account.pivot[1])
        if frame.shown.dictionary:
            return (
                f"Solve it for {entering}."
                if row.row == account.pivot[0]
                else f"Substitute the new row for {entering}."
            )
        if row.row == account.pivot[0]:
            return f"Divide every entry of the old row by the pivot, {factor}."
        return f"It should be the old row minus {writing.bracketed(factor)} times the new row {entering}."

    def _of_z(self, code: str, row: Checked, k: int) -> Mistake:
        frame, right = self.frame, "0" if row.row is not None else str(row.convention.z or 1)
        spot, label, found = frame.shown.z_spots[k], self.label(row.line, row.row), row.line.row.z[k].text
        return self._beside(code, row.line, label, frame.shown.headings[spot], spot, found, right)

    def _beside(self, code: str, line: Line, label: str, column: str, spot: int, found: str, right: str) -> Mistake:
        place = f"{self.frame.title}, row {label}, column {column}"
        return Mistake(
            code,
            "setup-number" if self.is_setup else "other-rows",
            f"{place}: this should be {right}, not {found}.",
            f"{place}: this entry is wrong.",
            self.frame.step,
            line.row.line,
            label,
            column,
            found,
            right,
            ((line.row.spot, spot, right),),
            one_cell=True,
        )

    def _of_signs(self) -> Iterator[Mistake]:
        if self.account.turned:
            row = self.account.checked[-1]
            text = f"every sign is the opposite of what the {self.frame.noun} before gives. Keep to one convention."
            yield self._new("row-operation", row, text, "check this row's signs.", [])

    def _of_foot(self) -> Iterator[Mistake]:
        foot, shown = self.account.foot, self.frame.shown
        if foot is None:
            return
        for line, found in foot.checked:
            yield from self._of_row(Checked(line, found, None, convention=Convention(foot.sign, foot.sign)))
        for line, found in foot.beside:
            right = writing.with_m(foot.sign * found.expected[0], foot.sign * (*found.expected, ZERO)[1])
            spot = shown.cost_spot or 0
            code, heading = "setup" if self.is_setup else "arithmetic", shown.headings[spot] or "CB"
            yield self._beside(code, line, line.row.label, heading, spot, self._text(found, 0), right)

    def _of_labels(self) -> Iterator[Mistake]:
        account, frame = self.account, self.frame
        rows = sorted(account.mislabelled, key=account.order.__getitem__)
        if not rows:
            return
        right = {i: frame.name(account.body.basis[i]) for i in rows}
        line, spot = account.lines[rows[0]], frame.shown.label_spot or 0
        wrong = writing.listed([f"the row labelled {account.lines[i].row.label} belongs to {right[i]}" for i in rows])
        yield Mistake(
            "basis-label",
            "setup-number" if self.is_setup else "choice",
            f"{frame.title}: {wrong}. A row is labelled by the variable that has its 1 there.",
            f"{frame.title}, row {line.row.label}: the label is not this row's basic variable.",
            frame.step,
            line.row.line,
            line.row.label,
            found=line.row.label,
            expected=right[rows[0]],
            spots=tuple((account.lines[i].row.spot, spot, right[i]) for i in rows),
            one_cell=True,
        )

    def _all_in_substitution(self) -> bool:
        basis = self.account.expected[0].basis
        return all(
            (row.row is not None and basis[row.row] in self.flips)
            or set(row.found.wrong) <= {*self.flips, self.width - 1}
            for row in self.account.checked
        )

    def _substitution(self, slips: list[Mistake]) -> Mistake:
        frame, column = self.frame, min(self.flips)
        name, upper = frame.name(column), frame.form.upper[column]
        text = f"{frame.title}: the substitution that brings in {name} was made wrongly."
        how = f"Change the sign of its column, and take {upper} times the old column from the right-hand sides."
        spots = tuple(spot for slip in slips for spot in slip.spots)
        return Mistake("bound", "other-rows", f"{text} {how}", text, frame.step, slips[0].line, None, name, spots=spots)

    def unfinished(self, row: Checked) -> Mistake:
        """What a row that is not yet done amounts to, if no later tableau finishes it."""
        frame, account, label = self.frame, self.account, self.label(row.line, row.row)
        if row.found.state == "unpriced":
            values = row.found.written.filled(row.found.expected)
            left = [frame.name(j) for j in account.body.basis if j >= 0 and any(values[j :: self.width])]
            names = writing.listed(left) or "a basic variable"
            text = f"{frame.title}, row {label}: {names} must be priced out of this row"
            text += " before any pivot. A basic variable needs a 0 here, or the other entries mislead."
            return Mistake("not-priced-out", "setup", text, text, frame.step, row.line.row.line, label)
        after = account.expected[0]
        done = goal_row(after, row.role) if row.row is None else after.rows[row.row]
        finished = Checked(row.line, Comparison(row.found.written, done), row.row, row.role, row.convention)
        finished.found.wrong = row.found.written.misses([done], account.state.precision)
        text = "this row was copied through unchanged."
        return self._new(
            "row-not-updated", finished, f"{text} {self._recipe(finished)}".strip(), text, list(finished.found.wrong)
        )

    def rounding(self) -> Mistake | None:
        precision = self.account.state.precision
        for row in self.account.checked:
            for j in row.found.coarse(precision):
                advice = precision.policy.rounding_advice
                mistake = self._new("rounding", row, f"{self._text(row.found, j)} is too rough. {advice}", advice, [j])
                mistake.charge = "rounding"
                return mistake
        return None


def _whole(number: str) -> str:
    """A number that is safe on either side of a division."""
    return f"({number})" if "/" in number and "(" not in number else number
