"""From a PDF's pages to the lines that every format gives. A line's number counts within its page."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from itertools import groupby

from grader import answers
from grader.intake.documents import PICTURE, Item, Role, Unreadable, on_page
from grader.intake.formats import grids
from grader.intake.formats.pdf import prose
from grader.intake.formats.pdf.blocks import Block, blocks_of
from grader.intake.formats.pdf.drawings import JUNK, without_drawings
from grader.intake.formats.pdf.lines import Line, flows_of, lines_of, without_equation_numbers
from grader.intake.formats.pdf.margins import drop_logos, without_margins
from grader.intake.formats.pdf.pages import pages_of
from grader.intake.formats.pdf.shapes import UNKNOWN, Box, Note, Page, Text
from grader.intake.formats.pdf.tables import rows_of
from grader.intake.formats.pdf.words import words_of
from grader.intake.formats.upload import Upload

_ROLES = {"picture": Role.FAULT, "fault": Role.FAULT, "tangle": Role.TANGLE, "doubt": Role.DOUBT, "blot": Role.BLOT}
_UNKNOWN = "there is a sign here that the PDF does not name"
_IN_A_WORD = re.compile(rf"[^\W\d]{{2}}{UNKNOWN}|{UNKNOWN}[^\W\d]{{2}}|[^\W\d]{UNKNOWN}[^\W\d]")
_IN_A_VALUE = re.compile(rf"= ?(?:-?[\d.,/]+)?{UNKNOWN}(?:\d|[.,]? *$)")
_ORNAMENT = re.compile(rf"^{UNKNOWN}(?: (?=[^\W\d])|$)|(?<=[^\W\d][.!]) {UNKNOWN}$")  # a bullet, or the end of a proof


def items_of(upload: Upload) -> list[Item]:
    pages = [(page, _words(page)) for page in pages_of(upload.data)]
    drop_logos([page for page, _ in pages])
    lines: list[Line] = []
    opening: list[Note] = []  # above the first line
    for (page, _), words in zip(pages, without_margins(pages, upload.headings.is_label), strict=True):
        flows = (without_equation_numbers(flow, page) for flow in flows_of(words, page))
        own = [line for flow in flows for line in lines_of(flow, page)]
        for note in page.notes:
            host = _host(note, own) or (lines[-1] if lines else None)
            (host.notes if host else opening).append(note._replace(page=page.number))
        lines += own
    if not lines:
        is_junk = any(note.cause == JUNK for note in opening)
        kind = "whose text cannot be made out" if is_junk else "with no typed text, such as a scan"
        raise Unreadable(f"a PDF {kind}: a person must read it")
    writer = _Writer(upload, prose.Prose(lines, upload.headings))
    items = [item for note in opening for item in writer.notes([note], None)]
    return items + [item for block in blocks_of(lines) for item in writer.block(block)]


def _words(page: Page) -> list[Text]:
    words = without_drawings(page, words_of(page))
    page.glyphs, page.strokes = [], []  # all the pages are held at once
    return words


def _host(note: Note, lines: Sequence[Line]) -> Line | None:
    """The line that a note follows: the nearest if it is about text, and the one above if it is a picture."""
    box = note.box
    if note.kind != "picture":
        return min(lines, key=lambda line: _distance(line.whole, box), default=None)
    above = [line for line in lines if line.top < min(box.y, box.top + 2 * line.whole.size)]
    # A line that is followed by a higher one ends a column, and comes before a picture only if it is no further right.
    return next((line for line in reversed(above) if line.whole.left < box.right), above[-1] if above else None)


def _distance(first: Box, second: Box) -> tuple[float, float]:
    across = max(first.left - second.right, second.left - first.right, 0)
    return max(first.top - second.bottom, second.top - first.bottom, 0) + across / 10, abs(first.y - second.y)


class _Writer:
    def __init__(self, upload: Upload, text: prose.Prose) -> None:
        self._upload, self._prose = upload, text
        self._counts: Counter[int] = Counter()

    def _place(self, page: int, step: int = 1) -> answers.Line:
        self._counts[page] += step
        return answers.Line("", on_page(self._upload.name, page), max(self._counts[page], 1))

    def block(self, block: Block) -> Iterator[Item]:
        yield from self._table(block.lines) if block.is_table else self._text(block.lines)
        yield Item(self._place(block.lines[-1].page.number, 0))

    def _text(self, lines: list[Line]) -> Iterator[Item]:
        for own, text, level in self._prose.paragraphs(lines):
            place = self._place(own[0].page.number)
            yield Item(place._replace(text=text), Role.HEADING if level else Role.TEXT, level)
            for line in own[1:]:
                self._place(line.page.number)
            notes = (item for line in own for item in self.notes(_notes(line, line.whole.text), line, place))
            yield from dict.fromkeys(notes)

    def _table(self, lines: list[Line]) -> Iterator[Item]:
        rows = rows_of(lines)
        numbered = [grids.Row(at, row.cells) for at, row in enumerate(rows)]
        for at, items in groupby(grids.items_of(numbered, "", self._upload.headings), lambda item: item.line.number):
            line = rows[at].line
            place = self._place(line.page.number)
            yield from (item._replace(line=place._replace(text=item.line.text)) for item in items)
            yield from self.notes(_notes(line, " ".join(rows[at].cells)), line, place)

    def notes(self, notes: list[Note], line: Line | None, place: answers.Line | None = None) -> Iterator[Item]:
        """A picture has a number of its own, unless it stands in a line as a number might."""
        items = []
        for note in notes:
            page = note.page or (line.page.number if line else 1)
            is_here = line is not None and page == line.page.number
            if line and is_here and note.kind == "picture":
                is_here = note.is_pasted and note.box.height < 3 * line.whole.size and _is_in(note.box, line)
            own = place if place and is_here else self._place(page)
            items.append(Item(own._replace(text=note.cause or PICTURE), _ROLES[note.kind]))
        yield from dict.fromkeys(items)


def _is_in(picture: Box, line: Line) -> bool:
    return picture.top < line.whole.y < picture.bottom and picture.shares_x(line.whole, line.whole.size)


def _notes(line: Line, text: str) -> list[Note]:
    """An unnamed glyph may be a digit or a sign, unless it is an ornament or inside a word."""
    notes = [Note(word, "doubt", word.doubt) for word in line.words if word.doubt]
    if UNKNOWN in text:
        may_count = UNKNOWN in _IN_A_WORD.sub("", _ORNAMENT.sub("", text))
        is_in_a_value = _IN_A_VALUE.search(text)
        notes.append(Note(line.whole, "fault" if is_in_a_value else "blot" if may_count else "doubt", _UNKNOWN))
    return notes + line.notes
