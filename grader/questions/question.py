"""What every kind of question offers."""

from abc import abstractmethod
from collections.abc import Iterator, Sequence
from difflib import get_close_matches
from typing import ClassVar

from pydantic import BaseModel, ConfigDict

from grader.keys import Block
from grader.parts.context import Context, Setting
from grader.parts.mark import Mark


class OptionError(ValueError):
    """A part's option does not fit its problem."""

    def __init__(self, option: str, cause: str) -> None:
        super().__init__(cause)
        self.option, self.cause = option, cause


def near_miss(word: str, choices: Sequence[str]) -> str:
    close = get_close_matches(word.lower(), choices, n=1)
    return f'did you mean "{close[0]}"?' if close else f"choose from {', '.join(choices) or 'nothing'}"


def index_of(option: str, name: str, choices: Sequence[str], noun: str) -> int:
    if name not in choices:
        raise OptionError(option, f'there is no {noun} "{name}"; {near_miss(name, choices)}')
    return choices.index(name)


class Question(BaseModel):
    """A kind of `ask`. Its fields are the options that an exercise file gives it."""

    model_config = ConfigDict(frozen=True, extra="forbid", defer_build=True)

    needs_problem: ClassVar[bool] = True
    is_working: ClassVar[bool] = False  # its answer is tableaus
    is_in_words: ClassVar[bool] = False  # its answer may have no number in it
    builds_on_model: ClassVar[bool] = False  # so that a slightly wrong one is not charged for again
    of_the_program: ClassVar[bool] = False  # behind a given tableau, and not of its equations
    pictured: ClassVar[bool] = False
    how_to_answer: ClassVar[str]

    def check(self, setting: Setting) -> None:
        """Raise `OptionError` if the question cannot be asked of this problem."""

    def warnings(self, setting: Setting) -> Iterator[str]:
        """Reasons why the question has no single meaning."""
        return iter(())

    @abstractmethod
    def prompt(self, setting: Setting) -> str:
        """The question in words, for a part that has none of its own."""

    def advice(self) -> str:
        """How to answer, where that turns on an option."""
        return self.how_to_answer

    @abstractmethod
    def mark(self, lines: Sequence[str], context: Context) -> Mark:
        """May raise `UnreadableError`."""

    @abstractmethod
    def answer(self, context: Context) -> str:
        """A right answer, as a student would write it."""

    def handout(self, setting: Setting) -> tuple[Block, ...]:
        """What the student is shown besides the problem."""
        return ()

    def working(self, context: Context) -> tuple[Block, ...]:
        """What the key shows on the way to the answer."""
        return ()
