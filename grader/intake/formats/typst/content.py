"""The values of Typst's expressions, and how content becomes lines."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import NamedTuple, TypeGuard

from grader.intake.documents import NOTES, Item, Role
from grader.intake.formats import typeset
from grader.intake.formats.upload import Upload


class Piece(NamedTuple):
    text: str
    line: int


Content = list[Piece | Item]  # an item is a finished line, or a note


class Unknown(NamedTuple):
    """Computed, imported, or of no use in an answer, such as a colour."""

    name: str = ""  # if it is only a name, such as `table.cell`


class Function(NamedTuple):
    """The student's own. Like a LaTeX macro, its text is read again wherever it is used."""

    parameters: "Arguments"
    start: int
    names: "dict[str, Value]"


@dataclass
class Arguments:
    """Also a dictionary."""

    plain: "list[Value]" = field(default_factory=list)
    named: "dict[str, Value]" = field(default_factory=dict)


@dataclass
class Array:
    values: "list[Value]"


@dataclass
class Cell:
    content: Content
    columns: int = 1
    rows: int = 1


Value = Content | str | int | Array | Arguments | Cell | Function | Unknown


def lines(content: Content, upload: Upload) -> list[Item]:
    items: list[Item] = []
    for line in _lines(content, upload):
        if line.line.text or (items and items[-1].line.text):
            items.append(line)
    return items


def _lines(content: Content, upload: Upload) -> Iterator[Item]:
    """A note follows the line that it is in."""
    pieces: list[Piece] = []
    notes: list[Item] = []
    for each in [*content, Piece("\n", 0)]:
        if _is_note(each):
            notes.append(each)
        elif isinstance(each, Piece) and each.text != "\n":
            pieces.append(each)
        else:
            if first := next((piece for piece in pieces if piece.text.strip()), None):
                yield upload.item(typeset.finished("".join(piece.text for piece in pieces)).rstrip(), first.line)
            yield from dict.fromkeys(notes)
            yield from [each] if isinstance(each, Item) else []
            pieces, notes = [], []


def flat(content: Content) -> str:
    """Its text, for a cell, a heading or an operand."""
    texts = (
        each.text if isinstance(each, Piece) else f"\n{each.line.text}\n" for each in content if not _is_note(each)
    )
    return "\n".join(filter(None, map(str.strip, "".join(texts).split("\n"))))


def notes_in(content: Content) -> list[Item]:
    return [each for each in content if _is_note(each)]


def _is_note(each: Piece | Item) -> TypeGuard[Item]:
    return isinstance(each, Item) and each.role in NOTES


def has_table(content: Content) -> bool:
    return any(isinstance(each, Item) and each.role in (Role.LITERAL, Role.HEADING) for each in content)
