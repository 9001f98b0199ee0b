"""HTML as a tree in which each element knows its line. Tags left open are closed as a browser would."""

from html.parser import HTMLParser
from xml.etree.ElementTree import Element, SubElement

from grader.intake import limits
from grader.intake.documents import Unreadable

TEXT = "#text"
_VOID = frozenset({"area", "base", "br", "col", "embed", "hr", "img", "input", "link", "meta", "source", "wbr"})
# An opening tag closes the open ones in the first set, looking no further up than one in the second.
_CLOSES = {
    **dict.fromkeys(("td", "th"), ({"td", "th"}, {"tr", "table"})),
    "tr": ({"tr"}, {"table"}),
    "li": ({"li"}, {"ol", "ul"}),
    "body": ({"head"}, set()),
    **dict.fromkeys(("p", "div", "table", "ol", "ul", "pre", "h1", "h2", "h3", "h4"), ({"p"}, {"td", "th", "li"})),
}


def parse(text: str) -> Element:
    if text.count("<") > limits.HTML_TAGS:
        raise Unreadable(f"more than {limits.HTML_TAGS:,} tags of HTML")
    builder = _Builder()
    try:
        builder.feed(text)
        # What the parser still holds was swallowed by a tag, a comment or a script that never ends.
        if builder.rawdata.count("<") > 1 or ">" in builder.rawdata:
            raise Unreadable("not valid HTML: a tag or a comment is never closed", builder.getpos()[0])
        builder.close()
    except AssertionError:  # how some versions of the parser refuse a malformed declaration
        raise Unreadable("not valid HTML", builder.getpos()[0]) from None
    return builder.open[0]


def line_of(element: Element) -> int:
    return int(element.get("#line", 1))


class _Builder(HTMLParser):
    def __init__(self) -> None:
        super().__init__()
        self.open = [Element("root")]

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        if tag in _CLOSES:
            self._close(*_CLOSES[tag])
        attributes = {name: value or "" for name, value in attrs} | {"#line": str(self.getpos()[0])}
        element = SubElement(self.open[-1], tag, attributes)
        if tag not in _VOID:
            self.open.append(element)
        if len(self.open) > 2 * limits.NESTING:
            raise Unreadable("tags are nested too deeply", self.getpos()[0])

    def handle_endtag(self, tag: str) -> None:
        self._close({tag}, set() if tag == "table" else {"table"})

    def handle_data(self, data: str) -> None:
        parent = self.open[-1]
        if parent.tag in ("mi", "mn", "mo", "mtext"):
            parent.text = (parent.text or "") + data
        else:
            SubElement(parent, TEXT, {"#line": str(self.getpos()[0])}).text = data

    def _close(self, tags: set[str], bounds: set[str]) -> None:
        for at in range(len(self.open) - 1, 0, -1):
            if self.open[at].tag in tags:
                del self.open[at:]
                return
            if self.open[at].tag in bounds:
                return
