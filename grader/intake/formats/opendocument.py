"""What OpenDocument's workbooks and texts share, zipped or flat."""

import re
from collections.abc import Iterator
from xml.etree.ElementTree import Element

from grader.intake.formats import office
from grader.intake.formats.side_text import TALLEST_SIGN_CM

_ROW_GROUPS = ("table-header-rows", "table-row-group", "table-rows")
_WIDEST_GAP = 40
_CM = {"cm": 1, "mm": 0.1, "in": 2.54, "pt": 2.54 / 72, "pc": 2.54 / 6}
SHAPES = frozenset(
    {"frame", "g", "custom-shape", "rect", "ellipse", "circle", "line", "connector", "path", "polygon", "polyline"}
)


class File:
    def __init__(self, data: bytes) -> None:
        self._package = office.Package(data) if data.startswith(b"PK") else None
        self.content = office.parse(
            self._package.read("content.xml") if self._package else office.checked(data, data.count(b"<"))
        )

    def part(self, name: str) -> Element | None:
        """A flat file has no parts: everything is in its content."""
        name = name.removeprefix("./")
        return office.parse(self._package.read(name)) if self._package and name in self._package else None


def rows(parent: Element) -> Iterator[Element]:
    for child in parent:
        if child.tag == "table-row":
            yield child
        elif child.tag in _ROW_GROUPS:
            yield from rows(child)


def spacing(element: Element) -> str:
    if element.tag == "s":
        return " " * min(office.integer(element.get("c"), 1), _WIDEST_GAP)
    return {"tab": "\t", "line-break": "\n"}.get(element.tag, "")


def text_of(parent: Element) -> str:
    """The text of its paragraphs, without their styles."""
    blocks = (child for child in parent if child.tag in ("p", "h", "list", "list-item"))
    return "\n".join(text_of(block) if "list" in block.tag else "".join(_text(block)) for block in blocks)


def _text(element: Element) -> Iterator[str]:
    yield element.text or ""
    for child in element:
        yield spacing(child)
        yield from _text(child)
        yield child.tail or ""


def is_picture(element: Element) -> bool:
    """A bare shape, such as an arrow or a ring round the pivot, says nothing that the numbers do not."""
    if element.tag not in SHAPES and element.tag != "a":
        return False
    return element.tag == "frame" or any(map(is_picture, element)) or bool(text_of(element).strip())


def is_tall(shape: Element) -> bool:
    found = re.fullmatch(r"(\d{1,6}(?:\.\d+)?)(cm|mm|in|pt|pc)", shape.get("height", ""))
    return float(found[1]) * _CM[found[2]] > TALLEST_SIGN_CM if found else any(map(is_tall, shape))
