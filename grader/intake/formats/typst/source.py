"""A place in a Typst file, and the names that are known there."""

import re
from bisect import bisect_left
from collections.abc import Iterator
from contextlib import contextmanager

from grader.intake import limits, line_kinds
from grader.intake.documents import Item, Role, Unreadable
from grader.intake.formats.typst.content import Array, Cell, Content, Piece, Value
from grader.intake.formats.upload import Upload

RAW = re.compile(r"(?s)(```+)(?:\w+(?=\s))?(.*?)(?:\1|\Z)|`([^`]*)`")
_COMMENT_MARK = re.compile(r"/\*|\*/")
_GAP = re.compile(r"[^\S\n]+")
_LONG_GAP = re.compile(r"\s+")


class Source:
    def __init__(self, upload: Upload) -> None:
        self.upload = upload
        self.text = upload.text
        self.at = 0
        self.names: dict[str, Value] = {}  # and what `set` has set, under such names as `enum numbering`
        self.changed: set[str] = set()  # assigned to somewhere, and so no constants
        self.headings: list[int] = []  # how many of each level have been passed
        self.problems = 0
        self._breaks = [found.start() for found in re.finditer("\n", self.text)]
        self._depth = self._steps = 0

    @property
    def line(self) -> int:
        return self.line_at(self.at)

    def line_at(self, at: int) -> int:
        return bisect_left(self._breaks, min(at, len(self.text) - 1)) + 1

    @property
    def ended(self) -> bool:
        return self.at >= len(self.text)

    def sees(self, *texts: str) -> bool:
        return self.text.startswith(texts, self.at)

    def takes(self, text: str) -> bool:
        seen = self.sees(text)
        self.at += len(text) * seen
        return seen

    def match(self, pattern: re.Pattern[str]) -> re.Match[str] | None:
        found = pattern.match(self.text, self.at)
        if found:
            self.at = found.end()
            self.spend(1 + len(found[0]) // 20)
        return found

    def skip(self, lines: bool = True) -> None:
        """Past spaces and comments."""
        while self.match(_LONG_GAP if lines else _GAP) or self.takes_comment():
            pass

    def takes_comment(self) -> bool:
        if self.sees("//"):
            end = self.text.find("\n", self.at)
            self.at = len(self.text) if end < 0 else end
            return True
        depth = 0
        for mark in _COMMENT_MARK.finditer(self.text, self.at) if self.sees("/*") else ():
            depth += 1 if mark[0] == "/*" else -1
            if not depth:
                self.at = mark.end()
                return True
        if depth:
            raise self.invalid("a comment is never closed")
        return False

    def invalid(self, cause: str, line: int | None = None) -> Unreadable:
        return Unreadable(f"not valid Typst: {cause}", line or self.line)

    def spend(self, steps: int) -> None:
        """A few definitions, each of which uses the last one twice, could fill the memory."""
        self._steps += steps
        if self._steps > limits.TYPST_STEPS:
            raise Unreadable("too long, with its definitions written out", self.line)

    @contextmanager
    def nested(self) -> Iterator[None]:
        self._depth += 1
        self.spend(1)
        if self._depth > limits.NESTING:
            raise Unreadable("brackets or definitions are nested too deeply", self.line)
        yield
        self._depth -= 1

    @contextmanager
    def scope(self, names: dict[str, Value] | None = None) -> Iterator[None]:
        outer, self.names = self.names, dict(self.names if names is None else names)
        self.spend(len(self.names) // 20)
        yield
        self.names = outer

    def note(self, cause: str, start: int, role: Role = Role.FAULT) -> Item:
        return self.upload.item(cause, self.line_at(start), role)

    def shown(self, value: Value, start: int) -> Content:
        """What a value puts on the page. `start` is where its expression begins."""
        if isinstance(value, Cell):
            value = value.content
        if isinstance(value, list):
            self.spend(sum(1 + len(each.text if isinstance(each, Piece) else each.line.text) // 20 for each in value))
            return value
        if isinstance(value, str | int):
            self.spend(len(str(value)) // 20)
            return [Piece(text, self.line_at(start)) for text in re.split("(\n)", str(value))]
        if isinstance(value, Array) and all(isinstance(each, int) for each in value.values):
            return self.shown(f"({', '.join(map(str, value.values))})", start)
        return [self.not_read(start)]

    def not_read(self, start: int) -> Item:
        typed = self.text[start : min(self.at, start + 20_000)]
        heads = re.search(r"(?m)(?:^|\[)[^\S\n]*(?:=+|\+) ", typed)  # it may hold other parts' answers too
        cause = f"{line_kinds.quoted(typed[:200])} is computed or imported, and nothing is run"
        return self.note(cause, start, Role.TANGLE if heads else Role.FAULT)
