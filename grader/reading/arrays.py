"""The rows and cells of LaTeX's arrays and HTML's tables. What is in a cell is left as it is."""

import re
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field

Rows = Iterable[tuple[int, str | tuple[str, ...]]]
"""Lines of text, and rows of cells, each with the index of the line where it begins."""

_BRACED = r"\{(?:[^{}]|\{(?:[^{}]|\{[^{}]*\})*\})*\}"
_STRUCTURE = re.compile(
    rf"""\\begin\s*\{{(?P<begin>[\w*]+)\}}
    | \\end\s*\{{(?P<end>[\w*]+)\}}
    | (?P<row>\\\\\*?(?:\s*\[\s*-?[\d.]+\s*[a-z]{{2}}\s*\])?|\\(?:cr|tabularnewline|newline)\b|\\\s*$)
    | (?P<rule>\\(?:h(?:dash)?line|(?:top|mid|bottom)rule|(?:c(?:dash)?line|cmidrule(?:\(\w*\))?)\s*{_BRACED}))
    | \\multicolumn\s*\{{(?P<span>\d{{1,2}})\}}\s*{_BRACED}
    | \\. | &\#?\w{{2,8}}; | (?P<cell>&) | (?P<brace>[{{}}])""",
    re.VERBOSE,
)
_LAID_OUT = re.compile(r"array|tabu|matrix|tblr|longtable|align|gather|split|cases|block", re.IGNORECASE)
_WITH_COLUMNS = re.compile(r"(?!eqn).*(?:array|tabu|tblr|longtable|align(?:ed)?at|block)|minipage", re.IGNORECASE)
_COLUMNS = re.compile(rf"(?:\s*\[[^\]]*\])?(?:\s*\{{[\d.]*\\\w+\}})?(?:\s*{_BRACED})?(?:\[[a-z][^\]]*\])?")


@dataclass
class _Array:
    name: str
    rows: list[tuple[int, tuple[str, ...]]] = field(default_factory=list)
    cells: list[str] = field(default_factory=lambda: [""])
    start: int | None = None
    braces: int = 0  # a line break within braces is within a cell

    def write(self, text: str, index: int) -> None:
        self.cells[-1] += text
        if self.start is None and text.strip():
            self.start = index

    def end_row(self, index: int) -> None:
        if len(self.cells) > 1 or self.cells[0].strip():
            aligned = ("align" in self.name or "cases" in self.name) and re.search(
                r"[=<>]|\\[lg]e|max|min", "".join(self.cells)
            )
            joined = ("; " if "cases" in self.name and _has_cases(self.cells) else " ").join(self.cells)
            self.rows.append((index if self.start is None else self.start, (joined,) if aligned else tuple(self.cells)))
        self.cells, self.start, self.braces = [""], None, 0


def _has_cases(cells: list[str]) -> bool:
    """A value and then its condition, rather than the two sides of one equation."""
    return len(cells) == 2 and not re.match(r"\s*(?:[+=<>]|\\[lg]e|-(?![\d./ ]+(?:[<≤]|\\le)))", cells[1])


def array_rows(rows: Rows) -> Rows:
    arrays = [_Array("")]  # the first is the page itself, whose rows end with its lines
    index = 0
    for index, line in rows:
        if not isinstance(line, str) or (len(arrays) == 1 and "\\" not in line and line.count("&") < 2):
            yield index, line
            continue
        yield from _scanned(line, index, arrays)
        if len(arrays) == 1:
            yield from _flushed(arrays[0], index)
        else:
            arrays[-1].write(" ", index)
    for array in arrays:
        yield from _flushed(array, index)


def _scanned(line: str, index: int, arrays: list[_Array]) -> Rows:
    at = 0
    while found := _STRUCTURE.search(line, at):
        array, kind = arrays[-1], found.lastgroup
        array.write(line[at : found.start()], index)
        at = found.end()
        if kind == "begin":
            columns = _COLUMNS.match(line, at) if _WITH_COLUMNS.match(found[kind]) else None
            at = columns.end() if columns else at
            arrays += [_Array(found[kind])] if _LAID_OUT.search(found[kind]) and len(arrays) < 20 else []
        elif kind == "end" and len(arrays) > 1 and _LAID_OUT.search(found[kind]):
            yield from _closed(arrays, index)
        elif kind == "row" and (not array.braces or not array.name):
            array.end_row(index)
        elif kind in ("cell", "span"):
            array.cells += [""] * (1 if kind == "cell" else int(found["span"]) - 1)
            array.braces = 0
        elif kind not in ("rule", "end"):
            array.braces = max(array.braces + (found[0] == "{") - (found[0] == "}"), 0)
            array.write(" " if kind == "row" else found[0], index)
    arrays[-1].write(line[at:], index)


def _closed(arrays: list[_Array], index: int) -> Rows:
    inner = arrays.pop()
    inner.end_row(index)
    outer = arrays[-1]
    if outer.name and "align" not in outer.name and len(inner.rows) < 3 and all(len(row) == 1 for _, row in inner.rows):
        outer.write(" ".join(row[0] for _, row in inner.rows), index)  # a cell of two lines
        return
    for array in arrays:
        yield from _flushed(array, index)
    yield inner.rows[0][0] if inner.rows else index, ""
    yield from inner.rows
    yield index, ""


def _flushed(array: _Array, index: int) -> Rows:
    array.end_row(index)
    rows, array.rows = array.rows, []
    return [(at, row[0]) if len(row) == 1 and not array.name else (at, row) for at, row in rows]


_HTML = re.compile(r"(</?(?:table|tr|t[dh]|tbody|thead|tfoot)\b[^<>]*>)", re.IGNORECASE)


def html_rows(rows: Iterable[tuple[int, str]]) -> Iterator[tuple[int, str | tuple[str, ...]]]:
    cells: list[str] | None = None  # of the row that is open
    start, count = 0, 0
    covered: dict[int, int] = {}  # the last row in which a cell from above takes each column
    for index, line in rows:
        if cells is None and ("<" not in line or not _HTML.search(line)):
            yield index, line
            continue
        for piece in _HTML.split(line):
            tag = re.split(r"[\s>]", piece.lower())[0] if _HTML.fullmatch(piece) else ""
            if tag in ("<tr", "</tr", "</table") and cells:
                yield start, tuple(cells)
            if tag in ("<tr", "</tr", "</table"):
                cells, start, count = [] if tag == "<tr" else None, index, count + (tag == "<tr")
                covered = {} if tag == "</table" else covered
            elif tag in ("<td", "<th") and cells is not None:
                while covered.get(len(cells), -1) >= count:
                    cells.append("")
                for _ in range(_span("colspan", piece)):
                    covered[len(cells)] = count + _span("rowspan", piece) - 1
                    cells.append("")
            elif not tag and cells:
                cells[-1] += piece
            elif tag == "<table" or (not tag and piece.strip()):
                yield index, "" if tag else piece


def _span(attribute: str, tag: str) -> int:
    found = re.search(rf"{attribute}\W+(\d{{1,2}})", tag, re.IGNORECASE)
    return int(found[1]) if found else 1
