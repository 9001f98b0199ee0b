"""What a Word paragraph's style adds to its text: a heading's level, or a list's label such as `b)`."""

import re
from collections.abc import Iterator
from xml.etree.ElementTree import Element

from grader.intake.formats import office, typeset

_STYLES = {"lowerLetter": "a", "upperLetter": "A", "lowerRoman": "i", "upperRoman": "I"}


def _value(element: Element | None, path: str) -> str | None:
    found = None if element is None else element.find(path)
    return None if found is None else found.get("val")


class Styles:
    def __init__(self, package: office.Package) -> None:
        parts = (package.related(package.main(), kind) for kind in ("styles", "numbering"))
        styles, numbering = (office.parse(package.read(part)) if part else Element("none") for part in parts)
        self._styles = {style.get("styleId"): style for style in styles.iterfind("style")}
        self._lists = {each.get("numId"): each for each in numbering.iterfind("num")}
        self._levels = {
            (shape.get("abstractNumId"), office.integer(level.get("ilvl"), 0)): level
            for shape in numbering.iterfind("abstractNum")
            for level in shape.iterfind("lvl")
        }
        self._counts: dict[str | None, dict[int, int]] = {}
        self._restarted: set[tuple[str | None, int]] = set()

    def _lineage(self, paragraph: Element) -> Iterator[Element]:
        yield paragraph
        style = self._styles.get(_value(paragraph, "pPr/pStyle"))
        for _ in range(10):  # a damaged file's styles may be based on each other
            if style is None:
                return
            yield style
            style = self._styles.get(_value(style, "basedOn"))

    def _inherited(self, paragraph: Element, path: str) -> str | None:
        return next((value for each in self._lineage(paragraph) if (value := _value(each, path)) is not None), None)

    def level(self, paragraph: Element) -> int:
        """0 unless it is a heading. A style's name is in English whatever the language of Word."""
        for style in self._lineage(paragraph):
            if found := re.fullmatch(r"heading ([1-9])", _value(style, "name") or "", re.IGNORECASE):
                return int(found[1])
        outline = office.integer(self._inherited(paragraph, "pPr/outlineLvl"), 9)
        return outline + 1 if outline < 9 else 0

    def label(self, paragraph: Element) -> str:
        """Counts the paragraph, so it is asked once for each, in order."""
        id = self._inherited(paragraph, "pPr/numPr/numId")
        if id is None or id not in self._lists:
            return ""
        depth = min(office.integer(self._inherited(paragraph, "pPr/numPr/ilvl"), 0), 8)
        counts = self._count(id, depth)
        if _value(self._shape(id, depth), "numFmt") == "bullet":
            return ""

        def counter(found: re.Match[str]) -> str:
            at = int(found[1]) - 1
            return typeset.label(counts.get(at, 1), _STYLES.get(_value(self._shape(id, at), "numFmt") or "", "1"))

        text = re.sub(r"%([1-9])", counter, (_value(self._shape(id, depth), "lvlText") or "")[:40])
        return f"{'  ' * depth}{text} " if text else ""

    def _shape(self, id: str, depth: int) -> Element | None:
        own = self._lists[id].find(f"lvlOverride[@ilvl='{depth}']/lvl")
        return self._levels.get((_value(self._lists[id], "abstractNumId"), depth)) if own is None else own

    def _count(self, id: str, depth: int) -> dict[int, int]:
        """Lists of one shape count on from each other, unless one says that it starts again."""
        counts = self._counts.setdefault(_value(self._lists[id], "abstractNumId"), {})
        restart = _value(self._lists[id], f"lvlOverride[@ilvl='{depth}']/startOverride")
        if restart is not None and (id, depth) not in self._restarted:
            self._restarted.add((id, depth))
            counts[depth] = office.integer(restart, 1)
        else:
            counts[depth] = counts.get(depth, office.integer(_value(self._shape(id, depth), "start"), 1) - 1) + 1
        for deeper in range(depth + 1, 9):
            counts.pop(deeper, None)
        return counts
