"""What Word and Writer share: paragraphs and tables, each followed by notes of what in it was not read.

Such a file has no lines, so `Line.number` counts its paragraphs, its figures and the rows of its tables.
"""

import re
from collections.abc import Iterable, Iterator, Sequence

from grader.intake import limits
from grader.intake.documents import PICTURE, Item, Role, Unreadable
from grader.intake.formats import grids, side_by_side, side_text, typeset
from grader.intake.formats.upload import Upload


def require_few(paragraphs: Iterable[object]) -> None:
    if sum(1 for _ in paragraphs) > limits.STUDENT_LINES:
        raise Unreadable(f"more than {limits.STUDENT_LINES:,} paragraphs and cells")


class Flow:
    def __init__(self, upload: Upload) -> None:
        self._upload = upload
        self._number = self._cells = self._column = 0
        self._notes: list[grids.Note] = []

    def note(self, cause: str, role: Role = Role.FAULT) -> None:
        """About the paragraph or the cell that is being read."""
        self._notes.append(grids.Note(self._column, cause, role, self._number + 1))

    def picture(self, is_figure: bool) -> None:
        """One on a line of numbers is taken for one of them, so a figure counts as a line of its own."""
        self._notes.append(grids.Note(self._column, PICTURE, number=self._number + 1 + is_figure))

    def side_text(self, kind: str, text: str) -> None:
        if text.strip():
            self.note(*side_text.note(kind, text, self._upload.headings))

    def running_heads(self, texts: Iterable[str]) -> list[Item]:
        causes = filter(None, map(side_text.in_running_head, texts))
        return [self._upload.item(cause, 1, Role.FAULT) for cause in causes]

    def tangle(self, cause: str) -> Item:
        return self._upload.item(cause, self._number + 1, Role.TANGLE)

    def finished(self, text: str) -> str:
        text = typeset.finished(text).translate(typeset.SYMBOLS)
        if re.search("[\uf000-\uf0ff]", text):
            self.note("there is a sign from a symbol font here, which is not read")
        return text

    def paragraph(self, text: str, level: int) -> Iterator[Item]:
        number, notes = self._next_line()
        first, *others = text.split("\n")
        level = level if first.strip() else 0
        yield self._upload.item(first, number, Role.HEADING if level else Role.TEXT, level)
        yield from (self._upload.item(other, number) for other in others)
        yield from (self._upload.item(note.cause, note.number, note.role) for note in notes)

    def row(self, cells: Iterable[str]) -> grids.Row:
        """`cells` are read one at a time, so that each note knows its column."""
        texts = []
        for text in cells:
            texts.append(text)
            self._column += 1
            self._cells += 1
            grids.require_within_limits(0, self._column, self._cells)
        number, notes = self._next_line()
        return grids.Row(number, texts, notes=notes)

    def table(self, rows: Sequence[grids.Row]) -> list[Item]:
        upload = self._upload
        return [*side_by_side.items_of(rows, upload.name, upload.headings), upload.item("", self._number)]

    def _next_line(self) -> tuple[int, list[grids.Note]]:
        number, notes = self._number + 1, list(dict.fromkeys(self._notes))
        self._number = max((number, *(note.number for note in notes)))
        self._notes, self._column = [], 0
        return number, notes
