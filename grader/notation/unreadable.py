"""Doubt about what a text says."""

from collections.abc import Callable, Hashable, Iterable
from functools import lru_cache
from typing import TypeVar

_T = TypeVar("_T")


class UnreadableError(ValueError):
    """`line` counts the lines that were given to the reader, from 0."""

    def __init__(self, cause: str, line: int | None = None) -> None:
        super().__init__(cause)
        self.cause, self.line = cause, line


class at_line:  # a class, since it is entered for every line and a generator is slow to start
    """Gives this line to an `UnreadableError` that has none."""

    __slots__ = ("_line",)

    def __init__(self, line: int) -> None:
        self._line = line

    def __enter__(self) -> None:
        pass

    def __exit__(self, kind: object, error: BaseException | None, trace: object) -> None:
        if isinstance(error, UnreadableError):
            raise UnreadableError(error.cause, self._line if error.line is None else error.line) from None


def quoted(text: str) -> str:
    text = " ".join(text.split())
    return f'"{text}"' if len(text) <= 60 else f'"{text[:57]}..."'


class Guesses:
    """One way to read what a text leaves open. It notes each question asked, so that the other ways can be tried."""

    def __init__(self, yes: frozenset[str] = frozenset()) -> None:
        self.yes = yes
        self.asked: list[str] = []

    def __call__(self, question: str) -> bool:
        if question not in self.asked:
            self.asked.append(question)
        return question in self.yes

    def note(self, questions: Iterable[str]) -> None:
        """For questions that were asked of a copy."""
        for question in questions:
            self(question)

    def copy(self) -> "Guesses":
        other = Guesses(self.yes)
        other.asked = [*self.asked]
        return other


def remembered(most: int) -> Callable[[Callable[..., _T]], Callable[..., _T]]:
    """Cache a function whose first argument is its guesses. Only the answers to the questions that it asks matter."""

    def decorated(read: Callable[..., _T]) -> Callable[..., _T]:
        @lru_cache(maxsize=most)
        def earlier(*given: Hashable) -> list[tuple[Guesses, _T]]:
            return []

        def recall(guess: Guesses, *given: Hashable) -> _T:
            readings = earlier(*given)
            for own, found in readings:
                if (own.yes ^ guess.yes).isdisjoint(own.asked):
                    guess.note(own.asked)
                    return found
            own = Guesses(guess.yes)
            try:
                found = read(own, *given)
            finally:
                guess.note(own.asked)
            readings.append((own, found))
            return found

        return recall

    return decorated
