"""Tell a conclusion from the reasoning that leads to it."""

from collections.abc import Callable, Iterator, Sequence
from typing import Generic, NamedTuple, TypeVar

from grader.notation.unreadable import quoted
from grader.reading.statements.chains import Item
from grader.reading.statements.sentences import Sentence, any_means

T = TypeVar("T")
_NEAREST = 6  # how many words a "not" reaches over


class Said(Generic[T]):
    """Something of the shape that was asked for. It is `plain` if words announce it as the answer."""

    def __init__(self, value: T, sentence: Sentence, text: str, plain: bool = False) -> None:
        self.value, self.sentence, self.text, self.plain = value, sentence, text, plain


class Place(NamedTuple):
    """An item, in its sentence."""

    sentence: Sentence
    at: int
    order: int  # of the sentence in the answer

    @property
    def item(self) -> Item:
        return self.sentence.items[self.at]

    @property
    def before(self) -> Sequence[Item]:
        return self.sentence.items[: self.at]

    @property
    def after(self) -> Sequence[Item]:
        return self.sentence.items[self.at + 1 :]

    @property
    def clause(self) -> tuple[Sequence[Item], Sequence[Item]]:
        return self.sentence.clause(self.at)

    @property
    def asserted(self) -> bool:
        return self.item.mood.isdisjoint(("if", "check", "doubt"))

    @property
    def concludes(self) -> bool:
        return "therefore" in self.item.mood or "answer" in self.sentence.heading or any_means(self.before, "answer")

    @property
    def denied(self) -> bool:
        """Whether a "not" is about it. One that has another thing to deny on the way is not."""
        for item in reversed(self.clause[0][-_NEAREST:]):
            if item.means("not"):
                return True
            if item.means("and", "negative", "positive", "zero", "ratio", "enters", "leaves", "pivot") or item.sides:
                break
        return False

    @property
    def one_of_two(self) -> bool:
        """Whether "or" joins it to a statement."""
        words = [item for item in self.before if not item.means(",", ";", "common", "(")]
        return len(words) > 1 and words[-1].means("or") and any(item.sides for item in words[-3:])


def places(sentences: Sequence[Sentence]) -> Iterator[Place]:
    return (Place(sentence, at, k) for k, sentence in enumerate(sentences) for at in range(len(sentence.items)))


def statements(sentences: Sequence[Sentence]) -> Iterator[Place]:
    return (place for place in places(sentences) if place.item.sides)


def refuse_doubts(sentences: Sequence[Sentence]) -> None:
    """A question at the end is a doubt. One further up may be the question that was set.

    A doubt on the way is settled by a sentence that opens with its conclusion.
    """
    settled = max((k for k, sentence in enumerate(sentences) if sentence.items[0].means("therefore")), default=0)
    for sentence in sentences[settled:]:
        if sentence.means("doubt") or (sentence is sentences[-1] and sentence.means("?")):
            raise sentence.in_doubt("the answer does not commit itself")


def refuse_turning(sentences: Sequence[Sentence], since: Sentence, understood: str) -> None:
    """Some words take back what the mathematics seems to say, if they come with the conclusion or after it."""
    for sentence in sentences[sentences.index(since) :]:
        if word := next((item.text for item in sentence.items if item.means("turning")), None):
            raise sentence.in_doubt(f"{quoted(word)} may change what {quoted(understood)} means")


def refuse_other_units(sentences: Sequence[Sentence]) -> None:
    """For an answer that is wrong as it stands: 50 cents may be the 0.5 that is wanted."""
    for place in places(sentences):
        if place.item.means("scaled"):
            raise place.sentence.in_doubt(f"{quoted(place.item.text)} may not be the problem's own unit")


def narrowed(found: list[T], *preferences: Callable[[T], bool]) -> list[T]:
    """Each preference in turn keeps those that meet it, unless none does."""
    for is_preferred in preferences:
        found = list(filter(is_preferred, found)) or found
    return found
