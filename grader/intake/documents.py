"""What every file format is turned into: lines, each with what the format knows about it."""

import re
from collections.abc import Sequence
from enum import Enum, auto
from typing import NamedTuple

from grader.answers import Line
from grader.errors import Fault


class Role(Enum):
    TEXT = auto()  # a heading if it reads like one
    HEADING = auto()  # marked as one by the format
    KEY = auto()  # a heading that cannot be a caption: a key of a YAML or JSON file
    QUOTED = auto()  # in a code fence: not a heading, unless the fence was left open by mistake
    LITERAL = auto()  # never a heading
    FAULT = auto()  # the text is the reason why something here was not read
    TANGLE = auto()  # a fault that may also hide the answers to other parts
    ASIDE = auto()  # a fault only if the answer holds nothing else
    DOUBT = auto()  # something here may have been misread: a fault only if the answer would lose marks
    BLOT = auto()  # a stroke or a sign that may change what is said: a fault, but in a working only a doubt


NOTES = (Role.FAULT, Role.TANGLE, Role.ASIDE, Role.DOUBT, Role.BLOT)
PICTURE = "there is a picture or an embedded object here, which is not read"
CROSSED_OUT = "there is crossed-out text here"
INCLUDED = "another file is brought in here, which is read only on its own"


class Item(NamedTuple):
    line: Line
    role: Role = Role.TEXT
    level: int = 0  # of a heading, from 1

    def fault(self, cause: str = "") -> Fault:
        return Fault(self.line.file, self.line.number, cause or self.line.text)


class Document(NamedTuple):
    """A file, or one sheet of a workbook."""

    items: Sequence[Item]
    sheet: str = ""
    hidden: bool = False


def on_page(file: str, page: int) -> str:
    return f"{file} [page {page}]"


def place(file: str | None, line: int | None) -> tuple[str, int, int]:
    """The file, the page and the line, which sort in the order of reading.

    >>> place(on_page("hw.pdf", 12), 3), place("hw.md", None)
    (('hw.pdf', 12, 3), ('hw.md', 0, 0))
    """
    paged = re.fullmatch(r"(.*) \[page (\d{1,4})\]", file or "")
    return (paged[1], int(paged[2]), line or 0) if paged else (file or "", 0, line or 0)


class Unreadable(Exception):
    """The file as a whole cannot be read."""

    def __init__(self, cause: str, line: int | None = None) -> None:
        super().__init__(cause)
        self.cause = cause
        self.line = line


class NotAnAnswer(Exception):
    """The file is the course's, the grader's or some tool's."""
