"""What is known of a working after each tableau."""

from dataclasses import dataclass, field
from functools import cached_property

from grader.lp.rational import Vector
from grader.lp.tableau import Tableau
from grader.notation.layouts import Role
from grader.working.pivots.conventions import Convention
from grader.working.pivots.precision import Precision


@dataclass
class State:
    """The next tableau may follow from any of three: a slip may be carried, or be only a miscopy, or be mended."""

    own: Tableau  # as the student wrote it
    meant: Tableau  # as it should have come from their previous one
    true: Tableau | None  # for this basis in the real problem
    own_costs: Tableau  # the objective rows before pricing out
    true_costs: Tableau
    sense: int
    precision: Precision
    last_entered: int | None = None  # the column of the latest pivot
    under_way: bool = False  # the student left out the first tableau
    order: list[int] = field(default_factory=list)  # where each row stood in the last tableau shown
    conventions: dict[Role, Convention] = field(default_factory=dict)
    cost_signs: dict[Role, int] = field(default_factory=dict)
    cost_slips: dict[int, Vector] = field(default_factory=dict)  # wrong costs beside rows, already charged
    roles: list[Role] = field(default_factory=list)  # of the objective rows last shown
    unpriced: set[Role] = field(default_factory=set)
    mislabelled: dict[int, str] = field(default_factory=dict)

    @cached_property
    def sources(self) -> list[Tableau]:
        found = [self.own]
        for other in (self.meant, self.true):
            if other is not None and other.numbers not in [known.numbers for known in found]:
                found.append(other)
        return found
