"""What a student wrote, as lines of text that remember where they came from. Private."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import NamedTuple

from grader.errors import Fault


class Line(NamedTuple):
    """One line of an answer. A row of a sheet or of a document's table is spelled `| a | b |`."""

    text: str
    file: str
    number: int


@dataclass(frozen=True, slots=True)
class Answer:
    """The lines under one heading. With any fault, the part goes to a person."""

    lines: tuple[Line, ...] = ()
    faults: tuple[Fault, ...] = ()
    pictures: tuple[Fault, ...] = ()  # which may be only sketches
    headings: tuple[Fault, ...] = ()  # lines of a working that may head another exercise, or only number a step
    doubts: tuple[Fault, ...] = ()  # places that may have been misread, for which no mark may be lost
    blots: tuple[Fault, ...] = ()  # strokes and signs that may change what is said

    @classmethod
    def of(cls, text: str, file: str = "") -> "Answer":
        return cls(tuple(Line(line, file, number) for number, line in enumerate(text.splitlines(), 1)))

    @property
    def texts(self) -> list[str]:
        return [line.text for line in self.lines]

    @property
    def blank(self) -> bool:
        return not self.faults and not any(line.text.strip() for line in self.lines)


@dataclass(frozen=True, slots=True)
class Outline:
    """What a reader needs to know of an exercise to find its headings."""

    id: str
    title: str
    parts: tuple[str, ...]
    workings: tuple[str, ...] = ()  # the parts that are long enough to have headings of their own


@dataclass(frozen=True, slots=True)
class Submission:
    """One student's answers by exercise and part. The part is None for text under no part's heading.

    `unread` lists whatever may hold an answer and was not read or not placed (a photo, a damaged file,
    a heading that matches no part). While there is any, a part with no answer is `unreadable`, not `missing`.
    `remarks` need no one's attention.
    """

    answers: Mapping[str, Mapping[str | None, Answer]] = field(default_factory=dict)
    unread: tuple[Fault, ...] = ()
    remarks: tuple[Fault, ...] = ()
