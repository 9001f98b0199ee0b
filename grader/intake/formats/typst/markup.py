"""Typst's markup: headings, numbered lists, raw text, and the ways into formulas and code."""

import re
from collections.abc import Sequence

from grader.intake.documents import Role
from grader.intake.formats import typeset
from grader.intake.formats.typst import code, formulas
from grader.intake.formats.typst.content import Content, Piece, flat, notes_in
from grader.intake.formats.typst.source import RAW, Source

_OPENING = re.compile(r"([^\S\n]*)(?:(=+|\+|-|\d{1,4}\.)(?:[^\S\n]+|(?=\n|\Z)))?")
_WORDS = re.compile(r"https?://[^\s\[\]]*|<[^\W\d][\w:.-]*>|(?:(?!https?://)[^\n\\$#`\[\]/<~*])+|.")
_IN_A_WORD = re.compile(r"(?<=[^\W_])\*[^\W_]")
_COUNTER = re.compile("[1aAiI]")
_ESCAPE = re.compile(r"(?s)\\(?:u\{([0-9a-fA-F]{1,5})\}|(\S))?")


def read(source: Source, closed: bool = True) -> Content:
    """Up to the closing bracket, or with `closed` false to the end of the file."""
    opened, content, block = source.line, Content(), _Block(source)
    with source.nested(), source.scope():
        content += block.line(closed, is_first=True)
        while source.takes("\n"):
            content += [Piece("\n", source.line), *block.line(closed)]
    if closed and not source.takes("]"):
        raise source.invalid("a [ is never closed", opened)
    return content


def escaped(source: Source) -> Piece:
    """A backslash alone breaks the line."""
    found = source.match(_ESCAPE)
    character = (found and (chr(int(found[1], 16)) if found[1] else found[2])) or "\n"
    return Piece(character.encode(errors="replace").decode(), source.line)  # half a character cannot be written out


def heading(source: Source, title: Content, level: int, line: int) -> Content:
    """Only a heading with no words needs its number: `1. Problem 2` is the second problem."""
    level = min(level, 9)
    counts = [*source.headings, *[0] * level][:level]
    source.headings = [*counts[:-1], counts[-1] + 1]
    pattern, text = source.names.get("heading numbering"), " ".join(typeset.finished(flat(title)).split())
    if not text and isinstance(pattern, str):
        text = _numbered(pattern, source.headings)
    return [source.upload.item(text, line, Role.HEADING, level), *notes_in(title)] if text else [*notes_in(title)]


def label(source: Source, count: int, depth: int, pattern: object) -> Content:
    if not isinstance(pattern, str) or not _COUNTER.search(pattern):
        return [source.note("the labels of this list are computed, and nothing is run", source.at, Role.TANGLE)]
    styles, gaps = _COUNTER.findall(pattern), _COUNTER.split(pattern)
    text = gaps[0] + typeset.label(count, styles[min(depth, len(styles) - 1)]) + gaps[-1]
    return [Piece(f"{'  ' * depth}{text} ", source.line)]


def _numbered(pattern: str, counts: Sequence[int]) -> str:
    styles, gaps = _COUNTER.findall(pattern), _COUNTER.split(pattern)
    numbers = (gap + typeset.label(count, style) for gap, style, count in zip(gaps, styles, counts, strict=False))
    return "".join(numbers) + gaps[-1]


def _raw(source: Source, found: re.Match[str], line: int) -> Content:
    if found[2] is None:
        return source.shown(found[3], found.start())
    return [source.upload.item(text, at, Role.LITERAL) for at, text in enumerate(found[2].split("\n"), line)]


class _Block:
    def __init__(self, source: Source) -> None:
        self._source = source
        self._lists: list[tuple[int, int]] = []  # each open list's indent and last number
        self._brackets = 0  # those of the text itself, as in [1, 2]

    def line(self, closed: bool, is_first: bool = False) -> Content:
        source, line = self._source, self._source.line
        found = source.match(_OPENING)
        indent, mark = (len(found[1]), found[2] or "") if found else (0, "")
        if not mark and not is_first and source.sees("\n"):
            return [source.upload.item("", line)]
        if mark.endswith(("+", ".")):
            return [*self._item(indent, mark), *self._rest(closed)]
        if not source.sees("//", "/*"):
            self._lists = [each for each in self._lists if each[0] < indent]
        if mark.startswith("="):
            return heading(source, self._rest(closed), len(mark), line)
        # A bullet is left out, or `- 3 is the least ratio` would be negative. In a cell, `[- 3]` is meant so.
        return [Piece(mark if is_first and closed else "", line), *self._rest(closed)]

    def _item(self, indent: int, mark: str) -> Content:
        source = self._source
        start = source.names.get("enum start")
        last = next((count for at, count in self._lists if at == indent), start - 1 if isinstance(start, int) else 0)
        count = last + 1 if mark == "+" else int(mark[:-1])
        self._lists = [*(each for each in self._lists if each[0] < indent), (indent, count)]
        return label(source, count, min(len(self._lists) - 1, 9), source.names.get("enum numbering", "1."))

    def _rest(self, closed: bool) -> Content:
        source, content = self._source, Content()
        while not source.ended and not source.sees("\n"):
            if source.sees("]") and closed and not self._brackets:
                break
            if not source.takes_comment():
                content += self._next()
        return content

    def _next(self) -> Content:
        source, line = self._source, self._source.line
        if source.takes("$"):
            return formulas.read(source)
        if source.takes("#"):
            return code.embedded(source)
        if source.sees("\\"):
            return [escaped(source)]
        if raw := source.match(RAW):
            return _raw(source, raw, line)
        if _IN_A_WORD.match(source.text, source.at) is None and source.takes("*"):
            return [Piece("**", line)]
        found = source.match(_WORDS)
        text = found[0] if found else ""
        self._brackets = max(self._brackets + (text == "[") - (text == "]"), 0)
        is_label = len(text) > 2 and text[0] == "<"
        return [] if is_label else [Piece(text.replace("~", " "), line)]
