"""HTML, as a course site's text box writes it. A paragraph is a line, since that is what the Enter key makes."""

import re
from xml.etree.ElementTree import Element

from grader.intake.documents import CROSSED_OUT, PICTURE, Document, Item, Role
from grader.intake.formats import equations, grids, html_tree, side_by_side, typeset
from grader.intake.formats.html_tree import TEXT, line_of
from grader.intake.formats.markdown_marks import marked_up, without_embedded
from grader.intake.formats.office import integer
from grader.intake.formats.upload import Upload

_BLOCK = re.compile(r"p|div|h[1-6]|li|pre|blockquote|section|article|caption|dt|dd|hr|figure|td|th")
_UNSEEN = frozenset({"script", "style", "title", "template", "noscript"})
_EMBEDDED = frozenset({"img", "svg", "iframe", "object", "embed", "video", "audio", "canvas"})
_LIST_STYLES = {"lower-alpha": "a", "lower-latin": "a", "upper-alpha": "A", "lower-roman": "i", "upper-roman": "I"}


def read(upload: Upload) -> list[Document]:
    text = without_embedded(upload.text)
    upload.require_small(text)
    root = html_tree.parse(text)
    page = _Page(upload, _text_of(root.find(".//title")))
    page.take(root)
    return [Document(marked_up(page.finished()))]


def _text_of(element: Element | None) -> str:
    return "" if element is None else " ".join("".join(element.itertext()).split())


class _Page:
    def __init__(self, upload: Upload, title: str = "") -> None:
        self._upload = upload
        self._title = title
        self._items: list[Item] = []
        self._pieces: list[str] = []
        self._faults: list[str] = []
        self._label = ""
        self._line = 1
        self._level = self._lists = self._preformatted = self._cells = 0

    def finished(self) -> list[Item]:
        self._end_line()
        return self._items

    def take(self, element: Element) -> None:
        tag = element.tag
        if tag == TEXT:
            self._write(element.text or "", line_of(element))
        elif tag in _UNSEEN or (tag == "h1" and ": " in self._title and _text_of(element) == self._title):
            return  # Canvas heads the page with the assignment's name and the student's
        elif tag == "br":
            self._end_line(even_if_empty=True)
        elif tag == "table":
            self._table(element)
        elif tag in ("ol", "ul"):
            self._list(element)
        elif _BLOCK.fullmatch(tag):
            self._block(element)
        else:
            self._inline(element)

    def _children(self, element: Element) -> None:
        for child in element:
            self.take(child)

    def _inline(self, element: Element) -> None:
        tag = element.tag
        if tag == "math":
            for parent in element.iter():
                parent[:] = [child for child in parent if child.tag != TEXT]
            self._write(equations.spell(element, self._faults.append), line_of(element), exact=True)
        elif tag == "sup":
            self._write(typeset.raised(_text_of(element)), line_of(element))
        elif (tag == "u" or "underline" in element.get("style", "")) and _text_of(element) in ("<", ">"):
            self._write(typeset.underlined("".join(element.itertext())), line_of(element))
        elif tag == "img" and (latex := _latex_of(element)):
            self._write(f"${latex}$", line_of(element))
        elif tag in _EMBEDDED:
            self._write("", line_of(element))
            self._faults.append(PICTURE)
        else:
            if (tag in ("s", "del", "strike") or "line-through" in element.get("style", "")) and _text_of(element):
                self._faults.append(CROSSED_OUT)
            if tag == "a" and element.get("href", "#")[:1] != "#" and not element.get("href", "").startswith("mailto"):
                self._faults.append("there is a link here, which is not followed")
            self._children(element)

    def _block(self, element: Element) -> None:
        self._end_line()
        before = len(self._items)
        self._level = int(element.tag[1]) if element.tag[1:].isdigit() else self._level
        self._preformatted += element.tag == "pre"
        self._children(element)
        self._end_line()
        self._preformatted -= element.tag == "pre"
        self._level = 0
        if element.tag in ("p", "hr") and len(self._items) == before:
            self._items.append(self._upload.item("", line_of(element)))

    def _list(self, element: Element) -> None:
        self._end_line(with_label=True)
        styles = (letter for name, letter in _LIST_STYLES.items() if name in element.get("style", ""))
        style, count = next(styles, element.get("type", "1")), integer(element.get("start"), 1)
        self._lists += 1
        for child in element:
            if child.tag == "li" and element.tag == "ol":
                count = integer(child.get("value"), count)
                self._label = f"{'  ' * (self._lists - 1)}{typeset.label(count, style)}. "
                self._line, count = line_of(child), count + 1
            self.take(child)
            self._end_line(with_label=True)
        self._lists -= 1

    def _table(self, table: Element) -> None:
        self._end_line(with_label=True)
        rows = [row for part in (table, *table) for row in part if row.tag == "tr"]
        cells = [[cell for cell in row if cell.tag in ("td", "th")] for row in rows]
        if table.find(".//table") is not None or all(len(row) <= 1 for row in cells):  # it only lays out the page
            if any(sum(cell.find(".//table") is not None for cell in row) > 1 for row in cells):
                self._items.append(self._upload.item(grids.SIDE_BY_SIDE, line_of(table), Role.TANGLE))
            self._children(table)
            return
        for stray in table:
            if stray.tag not in ("tr", "thead", "tbody", "tfoot"):
                self.take(stray)
        self._end_line()
        covered: dict[int, int] = {}
        lines = [self._row(row, own, covered) for row, own in zip(rows, cells, strict=True)]
        self._items += side_by_side.items_of(lines, self._upload.name, self._upload.headings)
        self._items.append(self._upload.item("", lines[-1].number))

    def _row(self, row: Element, cells: list[Element], covered: dict[int, int]) -> grids.Row:
        """`covered`: for how many rows more each column is taken by a cell from above."""
        texts: list[str] = []
        faults = []
        for cell in cells:
            while covered.get(len(texts)):
                texts.append("")
            inner = _Page(self._upload)
            inner.take(cell)
            items = inner.finished()
            faults += [item.line.text for item in items if item.role is Role.FAULT]
            width = max(integer(cell.get("colspan"), 1), 1)
            grids.require_within_limits(0, len(texts) + width, self._cells + len(texts))
            covered.update(dict.fromkeys(range(len(texts), len(texts) + width), integer(cell.get("rowspan"), 1)))
            texts += ["\n".join(item.line.text for item in items if item.role is not Role.FAULT), *[""] * (width - 1)]
        self._cells += len(texts)
        for column in list(covered):
            covered[column] -= 1
            if covered[column] <= 0:
                del covered[column]
        return grids.Row(line_of(row), texts, faults)

    def _write(self, text: str, line: int, exact: bool = False) -> None:
        if not self._preformatted and not exact:
            if not self._pieces:
                line += text.count("\n", 0, len(text) - len(text.lstrip(" \t\n")))
                text = text.lstrip(" \t\n")
            text = re.sub(r"[ \t\n]+", lambda gap: " " if "\n" in gap[0] else gap[0], text)
        for offset, piece in enumerate(text.split("\n")):
            if offset:
                self._end_line(even_if_empty=True)
            if not self._pieces:
                self._line = line if exact else line + offset
            if piece:
                self._pieces.append(piece)

    def _end_line(self, even_if_empty: bool = False, with_label: bool = False) -> None:
        if self._pieces or even_if_empty or (with_label and self._label):
            text = (self._label + typeset.finished("".join(self._pieces))).replace("\xa0", " ").rstrip()
            level = self._level if text else 0
            self._items.append(self._upload.item(text, self._line, Role.HEADING if level else Role.TEXT, level))
            self._label = ""
        self._items += [self._upload.item(fault, self._line, Role.FAULT) for fault in self._faults]
        self._pieces, self._faults = [], []


def _latex_of(image: Element) -> str:
    """Canvas and Moodle show an equation as a picture, and keep its source beside it."""
    if "data-equation-content" in image.attrib:
        return image.attrib["data-equation-content"]
    is_equation = {"equation_image", "texrender"} & set(image.get("class", "").split())
    return image.get("alt", "").removeprefix("LaTeX: ") if is_equation else ""
