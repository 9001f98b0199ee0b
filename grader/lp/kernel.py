"""The simplex method on a condensed tableau of integers: the fast engine behind `solve`.

Row i reads `basic[i] + sum(row[j] * nonbasic[j]) = row[-1]`, every entry over `denominators[i]`. Pivots are
fraction-free (Edmonds and Bareiss), so they need no gcd, and a row with a zero in the pivot column is left alone.
"""

from collections.abc import Callable

from gmpy2 import mpz

_ARTIFICIAL = -1
_OBJECTIVE = -2
# The largest coefficient is quick but can cycle. Bland's rule cannot, and takes over after this many idle pivots.
_PATIENCE = 30


class Kernel:
    """Variables are numbered: the columns first, then a slack for each row. The last row is the objective."""

    def __init__(
        self, rows: list[list[int]], objective: list[int], free: set[int], zero: set[int], on_pivot: Callable[[], None]
    ) -> None:
        width = len(objective) - 1
        self.rows = [*rows, objective]
        self.nonbasic = list(range(width))
        self.basic = [*range(width, width + len(rows)), _OBJECTIVE]
        self.determinant: int = mpz(1)
        self.denominators = [self.determinant] * len(self.rows)
        self.free = free | {_OBJECTIVE}
        self.zero = zero  # the slacks of equations
        self.on_pivot = on_pivot

    def pivot(self, r: int, c: int) -> None:
        rows, denominators, determinant = self.rows, self.denominators, self.determinant
        lead = rows[r]
        if denominators[r] != determinant:
            lead = [entry * determinant // denominators[r] for entry in lead]
        if lead[c] < 0:
            lead, determinant = [-entry for entry in lead], -determinant
        pivot = lead[c]
        lead[c] += determinant  # so that one formula also yields the column of the variable that leaves
        for i, row in enumerate(rows):
            factor = row[c]
            if factor and i != r:
                below = denominators[i]
                rows[i] = [(pivot * a - factor * b) // below for a, b in zip(row, lead, strict=True)]
                denominators[i] = pivot
        lead[c] = determinant
        rows[r] = lead
        denominators[r] = self.determinant = pivot
        self.basic[r], self.nonbasic[c] = self.nonbasic[c], self.basic[r]
        self.on_pivot()

    def settle_equations(self) -> int | None:
        """Pivot each equation's slack out for good. Gives the row of an equation that contradicts the others."""
        for r in [r for r, variable in enumerate(self.basic) if variable in self.zero]:
            columns = [c for c in self._movable() if self.rows[r][c]]
            if columns:
                self.pivot(r, min(columns, key=lambda c: (self.nonbasic[c] not in self.free, self._count(c))))
            elif self.rows[r][-1]:
                return r
        return None

    def settle_free_variables(self) -> None:
        """Pivot them in for good. One that stays out moves along a line that no constraint limits."""
        for c in [c for c, variable in enumerate(self.nonbasic) if variable in self.free]:
            r = next((r for r in self._restricted() if self.rows[r][c]), None)
            if r is not None:
                self.pivot(r, c)

    def phase_one(self) -> bool:
        """Find a feasible basis by the auxiliary problem. If there is none, the last row is left as the proof."""
        negative = {r for r in self._restricted() if self.rows[r][-1] < 0}
        if not negative:
            return True
        c = len(self.nonbasic)
        for r, row in enumerate(self.rows):
            row.insert(c, -self.denominators[r] if r in negative else mpz(0))
        self.nonbasic.append(_ARTIFICIAL)
        self.rows.append([*[mpz(0)] * c, self.determinant, mpz(0)])
        self.denominators.append(self.determinant)
        self.basic.append(_OBJECTIVE)
        self.pivot(min(negative, key=lambda r: self.rows[r][-1] * self.determinant // self.denominators[r]), c)
        self.maximize()
        if self.rows[-1][-1]:
            return False
        self._drop_artificial()
        return True

    def maximize(self) -> int | None:
        """Pivot to the best value of the last row. Gives a column along which it grows without limit, if any."""
        idle = 0
        while True:
            costs = self.rows[-1]
            improving = [c for c in self._movable() if costs[c] < 0]
            if not improving:
                return None
            c = min(improving, key=(costs if idle < _PATIENCE else self.nonbasic).__getitem__)
            r = self._leaving(c)
            if r is None:
                return c
            idle = 0 if self.rows[r][-1] else idle + 1
            self.pivot(r, c)

    def _leaving(self, c: int) -> int | None:
        rows, best = self.rows, None
        for r in self._restricted():
            if rows[r][c] > 0:
                order = -1 if best is None else rows[r][-1] * rows[best][c] - rows[best][-1] * rows[r][c]
                if best is None or order < 0 or (order == 0 and self.basic[r] < self.basic[best]):
                    best = r
        return best

    def _drop_artificial(self) -> None:
        # It has the lowest number, so it leaves at the very pivot that brings it to zero and is nonbasic by now.
        c = self.nonbasic.index(_ARTIFICIAL)
        del self.rows[-1], self.denominators[-1], self.basic[-1], self.nonbasic[c]
        for row in self.rows:
            del row[c]

    def _movable(self) -> list[int]:
        return [c for c, variable in enumerate(self.nonbasic) if variable not in self.zero]

    def _restricted(self) -> list[int]:
        return [r for r, variable in enumerate(self.basic) if variable not in self.free]

    def _count(self, c: int) -> int:
        return sum(1 for row in self.rows if row[c])
