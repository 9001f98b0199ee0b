"""Writer documents, zipped or flat. A tracked deletion is stored apart from the text, so changes count as accepted."""

import re
from collections.abc import Iterator
from xml.etree.ElementTree import Element

from grader.intake.documents import CROSSED_OUT, Document, Item, Unreadable
from grader.intake.formats import equations, flow, grids, office, opendocument, typeset
from grader.intake.formats.markdown_marks import marked_up
from grader.intake.formats.odt_lists import Lists
from grader.intake.formats.upload import Upload

_UNSEEN = frozenset({"tracked-changes", "table-of-content", "forms", "hidden-text", "hidden-paragraph", "script"})
_RUNNING_HEAD = re.compile(r"(?:header|footer)(?:-\w+)?")
_RAISED = re.compile(r"super|[2-9]\d|1\d\d")  # by percent; a little is only to align the text
_UP, _DOWN = "\ue002", "\ue003"  # raised text is spelled between these until its neighbours are known


def read(upload: Upload) -> list[Document]:
    file = opendocument.File(upload.data)
    body = file.content.find("body/text")
    if body is None:
        raise Unreadable("the file is damaged")
    flow.require_few(each for each in body.iter() if each.tag in ("p", "h"))
    roots = [root for root in (file.part("styles.xml"), file.content) if root is not None]
    lines = flow.Flow(upload)
    heads = lines.running_heads(
        opendocument.text_of(head)
        for root in roots
        for head in root.iterfind("master-styles/master-page/*")
        if _RUNNING_HEAD.fullmatch(head.tag)
    )
    return [Document(marked_up([*heads, *_Reader(file, roots, lines).blocks(body)]))]


def _cells(row: Element) -> list[Element]:
    return [cell for cell in row if cell.tag in ("table-cell", "covered-table-cell")]


def _repeats(element: Element, what: str) -> range:
    count = office.integer(element.get(f"number-{what}-repeated"), 1)
    grids.require_within_limits(0, count, 0)
    return range(count)


class _Reader:
    def __init__(self, file: opendocument.File, roots: list[Element], lines: flow.Flow) -> None:
        self._file = file
        self._flow = lines
        self._styles = {style.get("name"): style for root in roots for style in root.iterfind("*/style")}
        self._lists = Lists(roots)

    def blocks(self, parent: Element) -> Iterator[Item]:
        for label, block in self._within(parent):
            if block.tag == "table":
                yield from self._table(block)
            else:
                level = office.integer(block.get("outline-level"), 1) if block.tag == "h" else 0
                yield from self._flow.paragraph(label + self._text(block), level)

    def _within(self, parent: Element) -> Iterator[tuple[str, Element]]:
        """Paragraphs, tables and what is anchored to the page, each after its label."""
        for child in parent:
            if child.tag == "list":
                for label, item in self._lists.items(child):
                    for at, (own, block) in enumerate(self._within(item)):
                        yield (label if label and not at else own), block
            elif child.tag in ("p", "h", "table"):
                yield self._lists.outline_label(child), child
            elif opendocument.is_picture(child):
                self._flow.picture(is_figure=True)
                yield "", Element("p")
            elif child.tag not in _UNSEEN:
                yield from self._within(child)

    def _table(self, table: Element) -> Iterator[Item]:
        rows = [_cells(row) for row in opendocument.rows(table) for _ in _repeats(row, "rows")]
        is_narrow = all(len(row) == 1 and len(_repeats(row[0], "columns")) == 1 for row in rows)
        if table.find(".//table") is None and not is_narrow:
            yield from self._flow.table([self._flow.row(self._texts(row)) for row in rows])
            return
        for row in map(_cells, opendocument.rows(table)):  # it only lays out the page
            if sum(cell.find(".//table") is not None for cell in row) > 1:
                yield self._flow.tangle(grids.SIDE_BY_SIDE)
            for cell in row:
                yield from self.blocks(cell)

    def _texts(self, row: list[Element]) -> Iterator[str]:
        for cell in row:
            blocks = self._within(cell) if cell.tag == "table-cell" else ()
            text = "\n".join(label + self._text(block) for label, block in blocks)
            yield from (text for _ in _repeats(cell, "columns"))

    def _text(self, paragraph: Element) -> str:
        # Writer may cut a raised `12` into two spans.
        text = self._styled(paragraph).replace(_DOWN + _UP, "")
        return self._flow.finished(re.sub(f"{_UP}([^{_UP}{_DOWN}]*){_DOWN}", lambda up: typeset.raised(up[1]), text))

    def _styled(self, element: Element) -> str:
        if self._property(element, "display") == "none":
            return ""
        pieces = [_collapsed(element.text)]
        for child in element:
            pieces += [self._inline(child), _collapsed(child.tail)]
        text = "".join(pieces)
        if text.strip() and self._property(element, "text-line-through-style") not in ("", "none"):
            self._flow.note(CROSSED_OUT)
        if self._property(element, "text-underline-style") not in ("", "none"):
            text = typeset.underlined(text)
        return _UP + text + _DOWN if _RAISED.match(self._property(element, "text-position")) else text

    def _inline(self, element: Element) -> str:
        if element.tag == "annotation":
            self._flow.side_text("a comment", opendocument.text_of(element))
        elif element.tag == "note":
            self._flow.side_text("a note", "\n".join(map(opendocument.text_of, element.iterfind("note-body"))))
        elif element.tag in opendocument.SHAPES:
            return self._shape(element)
        elif element.tag not in _UNSEEN:
            return opendocument.spacing(element) or self._styled(element)
        return ""

    def _shape(self, shape: Element) -> str:
        embedded = shape.find("object")
        if embedded is not None:
            stored = self._file.part(f"{embedded.get('href', '').rstrip('/')}/content.xml")
            formula = embedded.find("math") if stored is None else stored
            if formula is not None and formula.tag == "math":
                return equations.spell(formula, self._flow.note)
        if opendocument.is_picture(shape):
            self._flow.picture(opendocument.is_tall(shape))
        return ""

    def _property(self, element: Element, name: str) -> str:
        style = self._styles.get(element.get("style-name", ""))
        for _ in range(10):  # a damaged file's styles may be based on each other
            if style is None:
                break
            if (found := style.find(f"text-properties[@{name}]")) is not None:
                return found.attrib[name]
            style = self._styles.get(style.get("parent-style-name", ""))
        return ""


def _collapsed(text: str | None) -> str:
    """White space in the markup counts as one space. More are stored as elements."""
    return re.sub(r"[ \t\r\n]+", " ", text or "")
