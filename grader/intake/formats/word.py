"""Word files, from their XML: python-docx gives no text for an equation, a tracked insertion or a list's label.

A Word file has no lines, so `Line.number` counts its paragraphs and the rows of its tables.
"""

import re
from collections.abc import Iterator
from itertools import groupby
from xml.etree.ElementTree import Element

from grader.intake import limits
from grader.intake.documents import CROSSED_OUT, PICTURE, Document, Item, Role, Unreadable
from grader.intake.formats import equations, grids, office, typeset
from grader.intake.formats.markup import marked_up
from grader.intake.formats.upload import Upload
from grader.intake.formats.word_lists import Styles

_CHARACTERS = {"tab": "\t", "ptab": "\t", "br": "\n", "cr": "\n", "noBreakHyphen": "-"}
_DRAWINGS = ("drawing", "pict", "object", "AlternateContent", "contentPart")
_CONTENT = frozenset({"blip", "imagedata", "OLEObject", "chart", "contentPart", "t", "relIds"})
_REMOVED = ("del", "moveFrom")


def read(upload: Upload) -> list[Document]:
    package = office.Package(upload.data)
    root = office.parse(package.read(package.main()))
    if sum(1 for _ in root.iter("p")) > limits.STUDENT_LINES:
        raise Unreadable(f"more than {limits.STUDENT_LINES:,} paragraphs and cells")
    return [Document(marked_up(list(_Reader(upload, Styles(package)).blocks(root))))]


def _within(parent: Element, *tags: str) -> Iterator[Element]:
    """The nearest descendants with these tags: content controls and tracked changes wrap them."""
    for child in parent:
        if child.tag in tags:
            yield child
        elif child.tag not in _REMOVED and not child.tag.endswith("Pr"):
            yield from _within(child, *tags)


def _is_on(run: Element, name: str) -> bool:
    found = run.find(f"rPr/{name}")
    return found is not None and found.get("val") not in ("0", "false", "off")


def _count(parent: Element, path: str, default: int) -> int:
    found = parent.find(path)
    count = default if found is None else office.whole(found.get("val"), default)
    grids.require_within_limits(0, count, 0)
    return count


class _Reader:
    def __init__(self, upload: Upload, styles: Styles) -> None:
        self._upload = upload
        self._styles = styles
        self._number = self._cells = 0
        self._faults: list[str] = []

    def blocks(self, parent: Element) -> Iterator[Item]:
        for block in _within(parent, "p", "tbl", "altChunk", "sdt"):
            if block.tag == "p":
                yield from self._paragraph(block)
            elif block.tag == "tbl":
                yield from self._table(block)
            elif block.tag == "altChunk":
                yield self._upload.item(PICTURE, self._number + 1, Role.TANGLE)
            elif block.find("sdtPr/docPartObj/docPartGallery[@val='Table of Contents']") is None:
                yield from self.blocks(block)

    def _paragraph(self, paragraph: Element) -> Iterator[Item]:
        self._number += 1
        level = self._styles.level(paragraph)
        first, *others = self._text(paragraph).split("\n")
        is_heading = level and first.strip()
        yield self._upload.item(first, self._number, *((Role.HEADING, level) if is_heading else (Role.TEXT, 0)))
        yield from (self._upload.item(text, self._number) for text in others)
        yield from (self._upload.item(fault, self._number, Role.FAULT) for fault in self._taken_faults())

    def _taken_faults(self) -> list[str]:
        faults, self._faults = self._faults, []
        return list(dict.fromkeys(faults))

    def _table(self, table: Element) -> Iterator[Item]:
        rows = [row for row in _within(table, "tr") if row.find("trPr/del") is None]
        cells = [list(_within(row, "tc")) for row in rows]
        if table.find(".//tbl") is not None or all(len(row) == 1 for row in cells):
            yield from self._frame(cells)
            return
        lines = [self._row(row, own) for row, own in zip(rows, cells, strict=True)]
        yield from grids.items_of(lines, self._upload.name, self._upload.headings)
        yield self._upload.item("", self._number)

    def _frame(self, cells: list[list[Element]]) -> Iterator[Item]:
        """A table that only lays out the page."""
        for row in cells:
            if sum(cell.find(".//tbl") is not None for cell in row) > 1:
                yield self._upload.item(grids.SIDE_BY_SIDE, self._number + 1, Role.TANGLE)
            for cell in row:
                yield from self.blocks(cell)

    def _row(self, row: Element, cells: list[Element]) -> grids.Row:
        self._number += 1
        texts = [""] * _count(row, "trPr/gridBefore", 0)
        for cell in cells:
            texts.append("\n".join(self._text(paragraph) for paragraph in _within(cell, "p")))
            texts += [""] * (_count(cell, "tcPr/gridSpan", 1) - 1)
            grids.require_within_limits(0, len(texts), self._cells + len(texts))
        self._cells += len(texts)
        return grids.Row(self._number, texts, self._taken_faults())

    def _text(self, paragraph: Element) -> str:
        label = self._styles.label(paragraph)
        pieces = []
        # Word cuts text into runs wherever it likes, so a raised `12` may be two of them.
        for is_raised, runs in groupby(_within(paragraph, "r", "oMath", "oMathPara"), key=_is_raised):
            text = "".join(
                self._run(run) if run.tag == "r" else equations.spell(run, self._faults.append) for run in runs
            )
            pieces.append(typeset.raised(text) if is_raised else text)
        text = typeset.finished("".join(pieces)).translate(typeset.SYMBOLS)
        if re.search("[\uf000-\uf0ff]", text):
            self._faults.append("there is a sign from a symbol font here, which is not read")
        return label + text

    def _run(self, run: Element) -> str:
        if _is_on(run, "vanish"):
            return ""
        text = "".join(map(self._piece, run))
        if text.strip() and (_is_on(run, "strike") or _is_on(run, "dstrike")):
            self._faults.append(CROSSED_OUT)
        line = run.find("rPr/u")
        return text if line is None or line.get("val") == "none" else typeset.underlined(text)

    def _piece(self, piece: Element) -> str:
        if piece.tag == "t":
            return piece.text or ""
        if piece.tag == "sym":
            code = piece.get("char", "")
            return chr(0xF000 | int(code[-2:], 16)) if re.fullmatch("[0-9A-Fa-f]{2,4}", code) else "\uf000"
        if piece.tag == "instrText" and (piece.text or "").strip().lower().startswith("eq "):
            self._faults.append("there is an equation field here, which is not read")
        # A bare shape, such as an arrow or a ring round the pivot, says nothing that the numbers do not.
        if piece.tag in _DRAWINGS and any(inner.tag in _CONTENT for inner in piece.iter()):
            self._faults.append(PICTURE)
        return _CHARACTERS.get(piece.tag, "")


def _is_raised(run: Element) -> bool:
    return run.find("rPr/vertAlign[@val='superscript']") is not None
