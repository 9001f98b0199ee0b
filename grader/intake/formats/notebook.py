"""Jupyter notebooks: the Markdown and raw cells. Code is never run, and what it printed is like a picture."""

import json
import re
from collections.abc import Iterator
from typing import Any

from grader.intake import limits, line_kinds
from grader.intake.documents import PICTURE, Document, Item, Role, Unreadable
from grader.intake.formats.markdown_marks import marked_up, without_embedded
from grader.intake.formats.upload import Upload

_STRING = re.compile(r'"[^"\\]*(?:\\.[^"\\]*)*"')
_SOURCE = re.compile(r'(?<!\\)"source"\s*:\s*\[?\s*')
_CODE = "there is only code here, which is never run; answers go in Markdown cells"


def read(upload: Upload) -> list[Document]:
    # Parsed JSON takes many times its size, so its structure counts against the limit and its pictures do not.
    upload.require_small("," * sum(map(upload.text.count, ",[{")))
    try:
        notebook = json.loads(upload.text)
    except json.JSONDecodeError as error:
        raise Unreadable(f"not a valid notebook: {error.msg}", error.lineno) from None
    except (RecursionError, ValueError):
        raise Unreadable("not a valid notebook") from None
    cells = notebook.get("cells") if isinstance(notebook, dict) else None
    if not isinstance(cells, list) or not all(map(_is_cell, cells)):
        raise Unreadable("not a notebook of version 4: its cells cannot be found")
    if len(cells) > limits.NOTEBOOK_CELLS:
        raise Unreadable(f"more than {limits.NOTEBOOK_CELLS:,} cells")
    upload.require_small("".join(without_embedded("".join(cell["source"])) for cell in cells))
    finder = _Finder(upload.text)
    return [Document([item for cell in cells for item in _items(cell, finder, upload)])]


def _is_cell(cell: Any) -> bool:
    source = cell.get("source") if isinstance(cell, dict) else None
    return isinstance(source, str) or (isinstance(source, list) and all(isinstance(piece, str) for piece in source))


def _items(cell: dict[str, Any], finder: "_Finder", upload: Upload) -> list[Item]:
    pieces = [cell["source"]] if isinstance(cell["source"], str) else cell["source"]
    lines: list[tuple[str, int]] = []
    for piece, number in zip(pieces, finder.lines(pieces), strict=True):
        first, *others = without_embedded(piece).replace("\r", "").split("\n")
        start, begun = lines.pop() if lines else ("", number)
        lines += [(start + first, begun if start else number), *((text, number) for text in others)]
    filled = [(text, number) for text, number in lines if text.strip()]
    if not filled:
        return []
    if cell.get("cell_type") == "code":
        return list(_code(cell, filled, upload))
    return marked_up([*(upload.item(text, number) for text, number in lines), upload.item("", lines[-1][1])])


def _code(cell: dict[str, Any], lines: list[tuple[str, int]], upload: Upload) -> Iterator[Item]:
    """A template's `# your code here` is no attempt at an answer, but `# z = 6` is."""
    attempts = (at for text, at in lines if text.strip()[0] != "#" or line_kinds.is_mathematics(text.strip("# ")))
    if (number := next(attempts, None)) is not None:
        yield upload.item(_CODE, number, Role.ASIDE)
    outputs = cell.get("outputs")
    if isinstance(outputs, list) and any(map(_could_answer, outputs)):
        # Past the source: a picture on a line of numbers is taken for one of them, and the file may be one line.
        yield upload.item(PICTURE, lines[-1][1] + 1, Role.FAULT)


def _could_answer(output: Any) -> bool:
    """Whether it shows a result, as against a warning, an error or a line of progress."""
    if not isinstance(output, dict) or output.get("name") == "stderr":
        return False
    text = output.get("text")
    printed = "".join(map(str, text)) if isinstance(text, str | list) else ""
    lines = (line[:2000] for line in printed.split("\n") if line.strip())
    return bool(output.get("data")) or any(map(line_kinds.is_mathematics, lines))


class _Finder:
    """Walks down the file beside the parsed cells, to give each piece of source the line that it is on."""

    def __init__(self, text: str) -> None:
        self._text = text
        self._at = 0
        self._line = 1

    def _move(self, to: int) -> None:
        self._line += self._text.count("\n", self._at, to)
        self._at = to

    def lines(self, pieces: list[str]) -> Iterator[int]:
        for found in _SOURCE.finditer(self._text, self._at) if pieces else ():
            first = _STRING.match(self._text, found.end())
            if first and json.loads(first[0]) == pieces[0]:
                self._move(found.end())
                break
        else:
            self._move(len(self._text) if pieces else self._at)
        for _ in pieces:
            if string := _STRING.search(self._text, self._at):
                self._move(string.end())
            yield self._line
