"""An exercise's `such_that`: the shape that each of its variants must have."""

from collections.abc import Iterator
from typing import Literal

from pydantic import BaseModel, ConfigDict, Field, NonNegativeInt, PositiveInt

from grader.lp.optimal_set import is_degenerate, is_unique
from grader.lp.solve import solved
from grader.parts.context import Setting
from grader.questions.steps import Steps


class Shape(BaseModel):
    """What every variant's problem is like. What is left out may differ between them."""

    model_config = ConfigDict(extra="forbid", defer_build=True)

    outcome: Literal["optimal", "unbounded", "infeasible"] | None = None
    pivots: NonNegativeInt | None = Field(default=None, description="How many the key's working takes.")
    unique: bool | None = Field(default=None, description="Whether there is just one optimum.")
    degenerate: bool | None = Field(default=None, description="The optimum is, or else no tableau of the key is.")
    whole: bool | None = Field(default=None, description="Whether the key's optimum is in integers.")
    denominators: PositiveInt | None = Field(default=None, description="The largest in the key's tableaus.")

    def unmet(self, setting: Setting, working: Steps) -> Iterator[str]:
        """The conditions that this problem fails, the cheapest to test first."""
        if not self.model_fields_set:
            return
        tableaus = [step.tableau for step in working.path(setting)[1]]
        problem, point = setting.problem, tableaus[-1].point()
        if self.pivots not in (None, len(tableaus) - 1):
            yield self._said("pivots")
        entries = (
            entry for each in tableaus for row in (*each.rows, each.objective, each.penalty or ()) for entry in row
        )
        if self.denominators and any(entry.denominator > self.denominators for entry in entries):
            yield self._said("denominators")
        if self.degenerate is False and not all(row[-1] for each in tableaus for row in each.rows):
            yield self._said("degenerate")
        if self.whole not in (None, all(value.denominator == 1 for value in point)):
            yield self._said("whole")
        status = solved(problem).status
        outcome = self.outcome or ("optimal" if self.is_of_an_optimum else status)
        if status != outcome:
            yield f'"outcome: {outcome}"'
            return
        if self.unique is not None and self.unique != is_unique(problem):
            yield self._said("unique")
        if self.degenerate and not is_degenerate(problem, point):
            yield self._said("degenerate")

    @property
    def is_of_an_optimum(self) -> bool:
        return self.unique is not None or self.whole is not None or bool(self.degenerate)

    def _said(self, name: str) -> str:
        return f'"{name}: {str(getattr(self, name)).lower()}"'
