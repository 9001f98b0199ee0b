"""Word files, from their XML: python-docx gives no text for an equation, a tracked insertion or a list's label."""

import re
from collections.abc import Iterator
from itertools import groupby
from xml.etree.ElementTree import Element

from grader.intake.documents import CROSSED_OUT, PICTURE, Document, Item
from grader.intake.formats import equations, flow, grids, office, typeset
from grader.intake.formats.markdown_marks import marked_up
from grader.intake.formats.upload import Upload
from grader.intake.formats.word_lists import Styles

_CHARACTERS = {"tab": "\t", "ptab": "\t", "br": "\n", "cr": "\n", "noBreakHyphen": "-"}
_DRAWINGS = ("drawing", "pict", "object", "AlternateContent", "contentPart")
_CONTENT = frozenset({"blip", "imagedata", "OLEObject", "chart", "contentPart", "t", "relIds"})
_REMOVED = ("del", "moveFrom")
_SIDE_TEXTS = {"comment": "a comment", "footnote": "a footnote", "endnote": "an endnote"}


def read(upload: Upload) -> list[Document]:
    package = office.Package(upload.data)
    root = office.parse(package.read(package.main()))
    flow.require_few(root.iter("p"))
    lines = flow.Flow(upload)
    heads = lines.running_heads(map(_text_of, _parts(package, "header", "footer")))
    return [Document(marked_up([*heads, *_Reader(package, lines).blocks(root)]))]


def _parts(package: office.Package, *kinds: str) -> Iterator[Element]:
    links = (link for link in package.links(package.main()) if link.kind in kinds and link.part in package)
    return (office.parse(package.read(link.part)) for link in links)


def _text_of(element: Element) -> str:
    """Enough to tell whether it could be an answer."""
    pieces = (
        inner.text or "" if inner.tag == "t" else {**_CHARACTERS, "p": "\n", "den": "/"}.get(inner.tag, "")
        for inner in element.iter()
    )
    return "".join(pieces).strip()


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
    count = default if found is None else office.integer(found.get("val"), default)
    grids.require_within_limits(0, count, 0)
    return count


class _Reader:
    def __init__(self, package: office.Package, lines: flow.Flow) -> None:
        self._flow = lines
        self._styles = Styles(package)
        self._side_texts = {
            (f"{each.tag}Reference", each.get("id")): each
            for part in _parts(package, *(f"{kind}s" for kind in _SIDE_TEXTS))
            for each in part
            if each.tag in _SIDE_TEXTS
        }

    def blocks(self, parent: Element) -> Iterator[Item]:
        for block in _within(parent, "p", "tbl", "altChunk", "sdt"):
            if block.tag == "p":
                yield from self._flow.paragraph(self._text(block), self._styles.level(block))
            elif block.tag == "tbl":
                yield from self._table(block)
            elif block.tag == "altChunk":
                yield self._flow.tangle(PICTURE)
            elif block.find("sdtPr/docPartObj/docPartGallery[@val='Table of Contents']") is None:
                yield from self.blocks(block)

    def _table(self, table: Element) -> Iterator[Item]:
        rows = [row for row in _within(table, "tr") if row.find("trPr/del") is None]
        cells = [list(_within(row, "tc")) for row in rows]
        if table.find(".//tbl") is not None or all(len(row) == 1 for row in cells):
            yield from self._frame(cells)
        else:
            yield from self._flow.table([self._flow.row(self._texts(row)) for row in rows])

    def _frame(self, cells: list[list[Element]]) -> Iterator[Item]:
        """A table that only lays out the page."""
        for row in cells:
            if sum(cell.find(".//tbl") is not None for cell in row) > 1:
                yield self._flow.tangle(grids.SIDE_BY_SIDE)
            for cell in row:
                yield from self.blocks(cell)

    def _texts(self, row: Element) -> Iterator[str]:
        yield from [""] * _count(row, "trPr/gridBefore", 0)
        for cell in _within(row, "tc"):
            yield "\n".join(self._text(paragraph) for paragraph in _within(cell, "p"))
            yield from [""] * (_count(cell, "tcPr/gridSpan", 1) - 1)

    def _text(self, paragraph: Element) -> str:
        label = self._styles.label(paragraph)
        pieces = []
        # Word cuts text into runs wherever it likes, so a raised `12` may be two of them.
        for is_raised, runs in groupby(_within(paragraph, "r", "oMath", "oMathPara"), key=_is_raised):
            text = "".join(self._run(run) if run.tag == "r" else equations.spell(run, self._flow.note) for run in runs)
            pieces.append(typeset.raised(text) if is_raised else text)
        return label + self._flow.finished("".join(pieces))

    def _run(self, run: Element) -> str:
        if _is_on(run, "vanish"):
            return ""
        text = "".join(map(self._piece, run))
        if text.strip() and (_is_on(run, "strike") or _is_on(run, "dstrike")):
            self._flow.note(CROSSED_OUT)
        line = run.find("rPr/u")
        return text if line is None or line.get("val") == "none" else typeset.underlined(text)

    def _piece(self, piece: Element) -> str:
        if piece.tag == "t":
            return piece.text or ""
        if piece.tag == "sym":
            code = piece.get("char", "")
            return chr(0xF000 | int(code[-2:], 16)) if re.fullmatch("[0-9A-Fa-f]{2,4}", code) else "\uf000"
        if piece.tag == "instrText" and (piece.text or "").strip().lower().startswith("eq "):
            self._flow.note("there is an equation field here, which is not read")
        # A bare shape, such as an arrow or a ring round the pivot, says nothing that the numbers do not.
        if piece.tag in _DRAWINGS and any(inner.tag in _CONTENT for inner in piece.iter()):
            self._flow.picture(is_figure=any(map(office.is_tall, piece.iter("extent"))))
        if (side := self._side_texts.pop((piece.tag, piece.get("id")), None)) is not None:
            self._flow.side_text(_SIDE_TEXTS[side.tag], _text_of(side))
        return _CHARACTERS.get(piece.tag, "")


def _is_raised(run: Element) -> bool:
    return run.find("rPr/vertAlign[@val='superscript']") is not None
