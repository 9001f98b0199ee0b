"""An answer, parted once into its lines and into the blocks and equations that they hold."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

from grader.lp.rational import Q
from grader.notation.spelling import key
from grader.notation.unreadable import Guesses, remembered
from grader.reading.blocks import Block, blocks_of
from grader.reading.cells import Spelling, spelling_of
from grader.reading.equations import Equation, equation_runs
from grader.reading.lines import Line, lines_of

_NAME = re.compile(r"[^\W\d][\w₀-₉]*['′⁺⁻]*")


@dataclass(frozen=True, eq=False)
class Page:
    texts: Sequence[str]
    lines: Sequence[Line]
    spelling: Spelling
    variables: Sequence[str]

    @cached_property
    def blocks(self) -> list[Block]:
        return blocks_of(self.lines, self.spelling)

    @cached_property
    def runs(self) -> list[list[Equation]]:
        return equation_runs(self.lines, self.variables, self.spelling)

    @cached_property
    def own_names(self) -> dict[str, str]:
        """By their keys, the names that are written with subscripts or Greek letters."""
        text = "\n".join([text for text in self.texts if not text.isascii()])
        return {key(name): name for name in _NAME.findall(text) if not name.isascii()}

    def equations_in(self, lines: Sequence[Line]) -> list[Equation]:
        return [each for run in equation_runs(lines, self.variables, self.spelling) for each in run]


@remembered(4)  # for the other readings of the same answer
def page_of(
    guess: Guesses, texts: tuple[str, ...], variables: tuple[str, ...], parameters: tuple[tuple[str, Q], ...]
) -> Page:
    return Page(texts, lines_of(texts), spelling_of(texts, guess, parameters), variables)
