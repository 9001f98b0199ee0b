"""The matrices, vectors, lists of names and single values of an answer, each with the words that lead up to it."""

import re
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from grader.notation.numbers import Number
from grader.notation.spelling import tidy
from grader.notation.unreadable import at_line
from grader.reading.cells import Spelling, number_in, unmarked
from grader.reading.lines import Line, lines_of

_NAME = r"[^\W\d]_?\d+'*"
_FOUND = re.compile(
    rf"""(?P<nested>[\[(]\s*(?:[\[(][^\[\]()]+[\])][\s,;]*){{2,}}[\])])
    | (?P<list>[\[({{](?:[^\[\](){{}}=<>]|\([-\d./ ]+\))+[\])}}])
    | (?P<names>(?<![\w']){_NAME}(?:(?:,|,?\ and)\ ?{_NAME})+(?!\ ?[=<>\w]))
    | (?<![<>!])[=:]\ ?(?P<value>[-+]?\ ?\d+(?:[.,/]\d+)*)(?![.,/]?\d)
      (?=\s*$|\s*[,;<>]|\ */[^\W\d]{{2}}|\.(?!\d)|\ +(?:[^\W\d]{{2}}|\([^\W\d]|(?:[ey]\ )?[^\W\d]\w*\ ?=))""",
    re.VERBOSE,
)
_FACTOR = re.compile(r"(?:^|= ?)\(?(-?1/\d+)\)? ?\*? ?$")
_PRINTED_NAME = re.compile(r"\s*(\w+) *= *(?:[\w.]+\()?\[")


class Matrix(NamedTuple):
    """A single value is a matrix of one entry."""

    line: int
    label: str
    texts: tuple[tuple[str, ...], ...]
    numbers: tuple[tuple[Number | None, ...], ...]

    @property
    def transposed(self) -> "Matrix":
        return self._replace(texts=tuple(zip(*self.texts, strict=True)), numbers=tuple(zip(*self.numbers, strict=True)))

    @property
    def rows(self) -> list[tuple[Number, ...]]:
        """Its numbers, without headings, labels or blanks."""
        return [found for row in self.numbers if (found := tuple(number for number in row if number is not None))]

    @property
    def entries(self) -> tuple[Number, ...]:
        """Those of a row or a column. Any other shape has none."""
        rows = self.rows
        return rows[0] if len(rows) == 1 else tuple(row[0] for row in rows) if {*map(len, rows)} == {1} else ()


def matrices_in(texts: Sequence[str], spelling: Spelling) -> list[Matrix]:
    reader = _Reader(spelling)
    for line in lines_of(texts, multiply=False):
        with at_line(line.index):
            reader.take(line, _PRINTED_NAME.match(texts[line.index]))
    reader.close()
    return reader.found


class _Reader:
    def __init__(self, spelling: Spelling) -> None:
        self.spelling, self.found = spelling, list[Matrix]()
        self.label, self.start = "", 0
        self.rows: list[list[str]] = []  # of the matrix that is open

    def take(self, line: Line, name: re.Match[str] | None) -> None:
        text = tidy(line.text)
        if not line.cells and re.fullmatch(r"(?:[-\d./]+[ ,]+)+[-\d./]+ ?;[-\d./ ,;]+\d", text):
            text = f"[{text}]"  # several rows, whose brackets were taken for a printout's
        cells = list(map(unmarked, line.cells)) or self._numbers_in(text)
        if any(" " in cell for cell in cells) and all(groups := list(map(self._numbers_in, cells))):
            cells = [entry for group in groups for entry in group] if min(map(len, groups)) > 1 else cells
        lists = [rows for cell in cells for rows in self._lists(cell)] if line.cells else []
        if lists and (self.rows or any(self._number(rows[0][0]) for rows in lists)):
            self._take_record(line.index, cells)
        elif cells:
            name = name if not self.rows or line.index != self.start else None  # one line may hold every row
            if name or (not line.cells and self.rows and len(cells) != len(self.rows[-1])):
                self.close()
                self.label = name[1] if name else self.label
            self.start = self.start if self.rows else line.index
            self.rows.append(cells)
        else:
            self.close()
            self._take_text(line.index, text)

    def _take_record(self, index: int, cells: list[str]) -> None:
        """A row of a table whose cells hold whole vectors. The headings are their labels."""
        headings = self.rows[0] if self.rows and len(self.rows[0]) == len(cells) else [""] * len(cells)
        for heading, cell in zip(headings, cells, strict=True):
            self.label = heading
            self.found += [self._matrix(index, rows) for rows in self._lists(cell) or [[[cell]]]]

    def _take_text(self, index: int, text: str) -> None:
        at = 0
        for found in _FOUND.finditer(text):
            if rows := self._rows(found):
                self._relabel(text[at : found.start()])
                self.found.append(self._matrix(index, rows))
                at = found.end()
        if at == len(text) > 0 and len(last := self.found[-1].texts) == 1:
            if _FACTOR.search(f"= {last[0][0]}") and len(last[0]) == 1 and "^" in self.label:
                self.label += f" = {self.found.pop().texts[0][0]}"  # it multiplies the matrix that follows
            elif text.endswith("]") and not _FACTOR.search(self.label):  # more rows may follow
                self.start, self.rows = index, [list(self.found.pop().texts[0])]
        self._relabel(text[at:])

    def _relabel(self, text: str) -> None:
        """With no words of its own, a matrix goes on from the one before."""
        words = re.split(r"[.;] |(?<=\S), (?![^()]*\))", text.strip(" ,;."))[-1]
        words = re.sub(r".*= ?[-\d./]+ (?=[^\W\d]+ [^\W\d])", "", words)  # a statement that is over
        if re.search(r"[^\W\d]", words):
            self.label = words
        elif _FACTOR.search(words):
            self.label += f" {words}"

    def _rows(self, found: re.Match[str]) -> list[list[str]]:
        if found["value"]:
            return [[found["value"]]]
        if found["names"]:
            return [re.findall(_NAME, found["names"])]
        inner = found[0][1:-1]
        if found["nested"]:
            return [_entries(row) for row in re.findall(r"[\[(]([^\[\]()]+)", inner)]
        rows = [_entries(row) for row in inner.split(";")]
        rows = rows if min(map(len, rows)) > 1 and not re.search(r"^[^ ]*\d,\d", inner) else [_entries(inner)]
        plain = all(
            self._number(text) or re.fullmatch(r"[^\W\d](?:\w*[\d_]\w*)?'*|-+", text) for row in rows for text in row
        )
        return rows if plain and len(rows[0]) > 1 else []

    def _lists(self, cell: str) -> list[list[list[str]]]:
        return [rows for found in _FOUND.finditer(cell) if not found["value"] and (rows := self._rows(found))]

    def _numbers_in(self, text: str) -> list[str]:
        """The entries of a line that holds nothing else, but for a label."""
        if re.fullmatch(r"[^\W\d]\w*(?: +-?[\d./]+){3,}", text):
            return text.split()
        entries = _entries(text.strip().rstrip(",;")) if re.fullmatch(r"[-+\d\s.,/;]+", text) else []
        return entries if all(map(self._number, entries)) else []

    def _number(self, text: str) -> Number | None:
        cell = number_in(text, self.spelling)
        return Number(cell.value, cell.places) if cell and cell.text.strip("-") and not cell.m else None

    def _matrix(self, line: int, rows: list[list[str]]) -> Matrix:
        width, factor = max(map(len, rows)), _FACTOR.search(self.label)
        texts = tuple((*row, *[""] * (width - len(row))) for row in rows)
        self.label = self.label[: factor.start()] if factor else self.label
        numbers = tuple(
            tuple(
                (n := self._number(text)) and (self._number(f"({factor[1]})*({text})") if factor else n) for text in row
            )
            for row in texts
        )
        return Matrix(line, self.label.strip(" =:"), texts, numbers)

    def close(self) -> None:
        if self.rows:
            self.found.append(self._matrix(self.start, self.rows))
        self.rows = []


def _entries(text: str) -> list[str]:
    """A comma with no space after it is a decimal point, where anything else parts the entries."""
    text = re.sub(r"(?<![\d)])([-+]) (?=\d)", r"\1", text.strip())
    separator = next((each for each in (";", r",\s", r"\s", ",") if re.search(each, text)), ",")
    return [entry.strip() for entry in re.split(separator, text) if entry.strip()]


def numbered_vectors(matrices: Sequence[Matrix], size: int) -> Iterator[Matrix]:
    """Values that are given one at a time, as in `y1 = 2, y2 = 0`, gathered under their letter."""
    groups: dict[str, dict[int, Matrix]] = {}
    for each in (each for each in matrices if len(each.entries) == 1):
        for letter, number in re.findall(r"([^\W\d_]+)_?(\d+)\*?'?(?= ?=|$)", each.label):
            groups.setdefault(letter.lower(), {})[int(number)] = each
    for letter, group in groups.items():
        if sorted(group) == list(range(min(group), min(group) + size)):
            yield gathered([group[number] for number in sorted(group)], letter)


def gathered(values: Sequence[Matrix], label: str) -> Matrix:
    texts, numbers = tuple(each.texts[0][0] for each in values), tuple(each.entries[0] for each in values)
    return Matrix(max(each.line for each in values), label, (texts,), (numbers,))
