"""Markdown's marks, wherever they are typed: comments are taken out, and fences and pictures are noted."""

import re
from collections.abc import Iterator, Sequence

from grader.intake.documents import PICTURE, Document, Item, Role
from grader.intake.formats import latex_macros
from grader.intake.formats.upload import Upload

_FENCE = re.compile(r"\s*(`{3,}|~{3,})\s*([\w{}-]*)\s*")
_PICTURE = re.compile(r"!\[[^\[\]]{0,300}\][(\[]|!\[\[|<img\b|\\includegraphics", re.IGNORECASE)
# An answer sheet's hints open with the points, and close with a full stop.
_HINT = re.compile(r"<!-- \([\d./]+ points?\) ")
_HINT_END = re.compile(r"\.\s*-->|^\s*-->")
_EMBEDDED = re.compile(r";base64,[A-Za-z0-9+/=]+")


def read_text(upload: Upload, text: str) -> list[Document]:
    lines = text.removesuffix("\n").split("\n")
    return [Document(marked_up([upload.item(line, number) for number, line in enumerate(lines, 1)]))]


def without_embedded(text: str) -> str:
    """A pasted picture may be megabytes on one line."""
    return _EMBEDDED.sub("", text)


def marked_up(items: Sequence[Item]) -> list[Item]:
    """Markdown means the same wherever it is typed, so every format's lines come through here."""
    whole = "\n".join(item.line.text for item in items)
    if "\\" in whole and (plain := latex_macros.expanded(whole)) != whole and whole.count("\n") == len(items) - 1:
        texts, whole = plain.split("\n"), plain
        items = [item._replace(line=item.line._replace(text=text)) for item, text in zip(items, texts, strict=True)]
    found = list(_without_comments(items) if "<!--" in whole else items)
    if "```" in whole or "~~~" in whole:
        found = _fenced(found)
    return list(_with_pictures(found)) if _PICTURE.search(whole) else found


def _without_comments(items: Sequence[Item]) -> Iterator[Item]:
    """A comment that is not closed before the next one opens is text, so that it swallows no answer."""
    closed_at = _comment_ends(items)
    until = -1
    for at, item in enumerate(items):
        text = item.line.text
        if _HINT.match(text) and not _HINT_END.search(items[closed_at.get(at, at)].line.text):
            yield Item(item.line._replace(text="something seems to be typed inside the hint's comment"), Role.FAULT)
        if at < until:
            continue
        if at == until:
            text = text.partition("-->")[2]
        text = re.sub(r"<!--(?:(?!<!--).)*?-->", "", text)
        if "<!--" in text and at in closed_at:
            text, until = text.rpartition("<!--")[0], closed_at[at]
        if text == item.line.text:
            yield item
        elif text.strip():
            yield item._replace(line=item.line._replace(text=text.rstrip()))


def _comment_ends(items: Sequence[Item]) -> dict[int, int]:
    ends = {}
    opened = None
    for at, item in enumerate(items):
        for mark in re.findall("<!--|-->", item.line.text):
            if mark == "-->" and opened is not None and opened < at:
                ends[opened] = at
            opened = at if mark == "<!--" else None
    return ends


def _fenced(items: list[Item]) -> list[Item]:
    fences = [(at, found) for at, item in enumerate(items) if (found := _FENCE.fullmatch(item.line.text))]
    filled = [at for at, item in enumerate(items) if item.line.text.strip()]
    if len(fences) == 2 and [at for at, _ in fences] == [filled[0], filled[-1]]:
        return items[filled[0] + 1 : filled[-1]]  # the whole file was pasted with its fence
    opened, mark = None, ""
    for at, found in fences:
        if opened is None:
            opened, mark = at, found[1]
        elif found[1].startswith(mark) and not found[2]:
            items[opened:at] = [i._replace(role=Role.QUOTED) if i.role is Role.TEXT else i for i in items[opened:at]]
            opened = None
    return items


def _with_pictures(items: Sequence[Item]) -> Iterator[Item]:
    for item in items:
        yield item
        if item.role is not Role.QUOTED and _PICTURE.search(item.line.text):
            yield Item(item.line._replace(text=PICTURE), Role.FAULT)
