"""Shares of a mark, and an assignment's `weights`."""

from dataclasses import replace
from fractions import Fraction
from typing import Annotated

from pydantic import AfterValidator, BaseModel, ConfigDict, Field

from grader.course.documents import Document, Exact
from grader.parts.policy import Weights

_GROUPS = (("setup", "pivots", "stopping"), ("choice", "pivot_row", "other_rows"))
_WHERE = ("weights",)


def _share(value: Fraction) -> Fraction:
    if not 0 <= value <= 1:
        raise ValueError("should be from 0 to 1, or a percentage such as 25%")
    return value


def _weight(value: Fraction) -> Fraction:
    if value < 0:
        raise ValueError("cannot be negative")
    return value


def _step(value: Fraction) -> Fraction:
    if value <= 0:
        raise ValueError("should be more than 0, such as 0.5")
    return value


Step = Annotated[Exact, AfterValidator(_step)]
Share = Annotated[Exact, AfterValidator(_share)]
Weight = Annotated[Exact, AfterValidator(_weight)]


class WeightsSpec(BaseModel):
    """How the marks of a working are shared. What is left out keeps its default."""

    model_config = ConfigDict(extra="forbid", defer_build=True)

    setup: Weight = Field(default=None, description="The first tableau, against pivots and stopping.")
    pivots: Weight = Field(default=None, description="All the pivots together.")
    stopping: Weight = Field(default=None, description="Stopping at the right tableau.")
    choice: Weight = Field(default=None, description="Choosing a pivot, against pivot_row and other_rows.")
    pivot_row: Weight = Field(default=None, description="Dividing the pivot row.")
    other_rows: Weight = Field(default=None, description="Updating the other rows.")
    one_cell: Share = Field(default=None, description="The most that one wrong cell costs, as a share of the part.")
    method: Share = Field(default=None, description="The cost of another method than the one asked for.")
    rounding: Share = Field(default=None, description="The cost of too few decimals.")


def read_weights(document: Document, data: object) -> Weights:
    written = {} if data is None else document.fields(data, _WHERE)
    spec = document.validate(WeightsSpec, written, _WHERE) or WeightsSpec()
    given: dict[str, Fraction] = {name: getattr(spec, name) for name in spec.model_fields_set}
    for group in _GROUPS:
        # The defaults are out of 100, so 30% stands beside them as 30.
        numbers = [name for name in group if name in given and not written[name].rstrip().endswith("%")]
        given |= {name: 100 * given[name] for name in group if name in given and name not in numbers}
        small = [name for name in numbers if 0 < given[name] <= 1]
        if small and len(numbers) < len(group):
            advice = f"write a percentage, or give all of {_listed(group)} as numbers"
            document.complain((*_WHERE, small[0]), f'"{small[0]}" would stand beside weights out of 100; {advice}')
        elif not any(given.get(name, 1) for name in group):
            document.complain(_WHERE, f"{_listed(group)} cannot all be 0")
    return replace(Weights(), **given)


def _listed(group: tuple[str, str, str]) -> str:
    return '"{}", "{}" and "{}"'.format(*group)
