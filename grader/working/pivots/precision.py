"""When a written cell counts as a value."""

from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass, field

from grader.lp.rational import Q, Vector, fraction
from grader.notation.numbers import Number
from grader.parts.policy import Policy
from grader.reading.shown import Cell, Shown


@dataclass(frozen=True, slots=True)
class Precision:
    policy: Policy = field(hash=False)
    places: int  # that this working usually keeps; 0 if it has no decimals

    @classmethod
    def of(cls, tableaus: Iterable[Shown], policy: Policy) -> "Precision":
        written = [c.places for shown in tableaus for row in shown.rows for c in row.cells if c.places]
        if not written:
            return cls(policy, 0)
        used = Counter(written)
        enough = [places for places, _ in used.most_common() if policy.allows(places)]
        return cls(policy, enough[0] if enough else max(used))

    def agrees(self, cell: Cell, written: Q, exact: Q) -> bool:
        """Whether the written value is the exact one, or a rounding of it however coarse."""
        if written == exact:
            return True
        return bool(self.places) and (self._rounds(written, exact, cell.places) or self._padded(cell, written, exact))

    def rounded(self, row: Vector) -> Vector:
        scale = 10**self.places
        return tuple(Q(round(fraction(entry) * scale), scale) for entry in row)

    def too_coarse(self, cell: Cell, written: Q, exact: Q) -> bool:
        if written == exact or self.policy.allows(cell.places):
            return False
        # Among longer decimals, 3.3 is 3.30, which is enough whatever further digits the others keep.
        enough = (places for places in range(max(cell.places + 1, 2), self.places + 1) if self.policy.allows(places))
        is_padded = self.policy.allows(self.places) and self._padded(cell, written, exact)
        return not (is_padded or any(self._rounds(written, exact, places) for places in enough))

    def _padded(self, cell: Cell, written: Q, exact: Q) -> bool:
        """People write 3.3 for 3.30, and 3 for 3.00."""
        padded = cell.places < self.places and (self.places > 1 or not written) and "/" not in cell.text
        return padded and self._rounds(written, exact, self.places)

    @staticmethod
    def _rounds(written: Q, exact: Q, places: int) -> bool:
        return Number(written, places).stands_for(exact)
