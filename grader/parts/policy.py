"""The choices about marks that an assignment may change."""

from dataclasses import dataclass, field, replace
from fractions import Fraction

from grader.notation.layouts import Notation


@dataclass(frozen=True, slots=True)
class Weights:
    """How the marks of a working are shared. Within each of the two groups, only the proportions count."""

    setup: Fraction = Fraction(20)
    pivots: Fraction = Fraction(70)
    stopping: Fraction = Fraction(10)

    choice: Fraction = Fraction(30)
    pivot_row: Fraction = Fraction(30)
    other_rows: Fraction = Fraction(40)

    # Shares of the whole part:
    one_cell: Fraction = Fraction(1, 4)  # the most that one wrong cell costs
    method: Fraction = Fraction(1, 2)  # the cost of using another method than the one asked for
    rounding: Fraction = Fraction(1, 10)  # the cost of keeping too few decimals

    @property
    def without_setup(self) -> "Weights":
        return replace(self, setup=Fraction(0)) if self.pivots or self.stopping else self

    @property
    def setup_alone(self) -> "Weights":
        return replace(self, setup=Fraction(1), pivots=Fraction(0), stopping=Fraction(0))


@dataclass(frozen=True, slots=True)
class Policy:
    decimals: int | None = 2  # the fewest places of a rounded value; None asks for exact values
    follow_through: Fraction = Fraction(1, 2)
    weights: Weights = field(default_factory=Weights)
    notation: Notation | None = None  # of the key; None leaves it to each exercise
    round_to: Fraction | None = None  # the marks of each part are multiples of it

    def allows(self, places: int) -> bool:
        """Whether a value may be rounded to so many places."""
        return self.decimals is not None and places >= self.decimals

    @property
    def rounding_advice(self) -> str:
        if self.decimals is None:
            return "Give exact values, as fractions."
        return f"Give fractions, or at least {self.decimals} decimal places."
