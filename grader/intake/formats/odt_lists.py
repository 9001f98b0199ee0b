"""The labels that Writer puts before list items and numbered headings, such as `b)`. It stores only how to count."""

import re
from collections.abc import Iterator, Sequence
from xml.etree.ElementTree import Element

from grader.intake.formats import office, typeset

_Counts = dict[int, int]  # by level, from 1


class Lists:
    def __init__(self, roots: Sequence[Element]) -> None:
        self._levels = {
            (style.get("name", "") if style.tag == "list-style" else None, office.integer(level.get("level"), 1)): level
            for root in roots
            for style in root.iterfind("*/*")
            if style.tag in ("list-style", "outline-style")
            for level in style
        }
        self._open: list[tuple[str, _Counts]] = []
        self._by_id: dict[str | None, _Counts] = {}
        self._by_style: dict[str, _Counts] = {}
        self._outline: _Counts = {}

    def items(self, element: Element) -> Iterator[tuple[str, Element]]:
        """Each item after its label. A list within an item is to be read before the next item is asked for."""
        style, counts = self._open[-1] if self._open else self._begun(element)
        self._open.append((element.get("style-name", style), counts))
        for item in element:
            # An item that opens with a list is there only to indent it.
            is_counted = item.tag == "list-item" and len(item) > 0 and item[0].tag != "list"
            yield self._label(self._open[-1][0], len(self._open), counts, item) if is_counted else "", item
        self._open.pop()

    def outline_label(self, block: Element) -> str:
        """Only a heading with no words needs its number: `1 Problem 2` is the second problem."""
        if block.tag != "h" or self._open or block.get("is-list-header") == "true":
            return ""
        label = self._label(None, min(office.integer(block.get("outline-level"), 1), 10), self._outline, block).lstrip()
        return label if re.search(r"[^\W\d]", label) or not "".join(block.itertext()).strip() else ""

    def _begun(self, element: Element) -> tuple[str, _Counts]:
        style = element.get("style-name", "")
        counts = self._by_style.get(style, {}) if element.get("continue-numbering") == "true" else {}
        counts = self._by_id.get(element.get("continue-list", ""), counts)
        self._by_id[element.get("id")] = self._by_style[style] = counts
        return style, counts

    def _label(self, style: str | None, level: int, counts: _Counts, item: Element) -> str:
        shape = self._levels.get((style, level), Element("none"))
        following = counts.get(level, office.integer(shape.get("start-value"), 1) - 1) + 1
        counts[level] = office.integer(item.get("start-value"), following)
        for deeper in [each for each in counts if each > level]:
            del counts[deeper]
        if not shape.get("num-format"):
            return ""
        shown = range(max(level - office.integer(shape.get("display-levels"), 1), 0) + 1, level + 1)
        numbers = (
            typeset.label(counts.get(at, 1), self._levels.get((style, at), shape).get("num-format", "1"))
            for at in shown
        )
        prefix, suffix = (shape.get(name, "")[:40] for name in ("num-prefix", "num-suffix"))
        return f"{'  ' * (level - 1)}{prefix}{'.'.join(numbers)}{suffix} "
