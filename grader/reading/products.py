"""A matrix times the vector of variables, multiplied out, so that A x = b is read as its equations."""

import re
from collections.abc import Iterator, Sequence
from itertools import groupby

from grader.notation.spelling import tidy
from grader.notation.unreadable import UnreadableError
from grader.reading.arrays import Rows

_Row = tuple[int, str | tuple[str, ...]]
_TIMES_X = re.compile(r"\*? ?([a-z]) ?((?:[-+<>=.,].*)?)")
_RELATION = re.compile(r"[<>]?=")
_CONSTANT = re.compile(r"(?:[-+][\d/. ]+(?![\w(]))?(?! ?[-+*/=<>^\d(])")
_VARIABLE = re.compile(r"[^\W\d]+_?\d*|0")
_UNNAMED = "=\t"
_TUPLE_TIMES_X = re.compile(r"\(((?:[-\d/. ]+,)+[-\d/. ]+)\) ?([a-z])\b")


def multiplied_out(rows: Rows) -> Rows:
    rows = list(rows)
    if not any(isinstance(row, tuple) and len(row) == 1 for _, row in rows):
        return rows
    runs = [list(run) for _, run in groupby(rows, lambda row: isinstance(row[1], tuple))]
    try:
        return _with_names(list(_products(runs)))
    except UnreadableError:
        return rows  # reported with its line when the rows are read


def _products(runs: list[list[_Row]]) -> Iterator[_Row]:
    while runs:
        run, *runs = runs
        matrix = [row for _, row in run if isinstance(row, tuple)]
        names, words, later = _factor(runs, len(matrix[0])) if matrix else ([], [], [])
        at, after = words[0] if words else (run[0][0], "")
        column = _column(later[0]) if later and len(words) == 1 and _RELATION.fullmatch(after) else []
        if names and len(column) == len(matrix):
            sums = (_sum(row, names) for row in matrix)
            yield from ((at, f"{terms} {after} {b}") for (at, _), terms, b in zip(run, sums, column, strict=True))
            runs = later[1:]
        elif names and len(matrix) == 1 and (constant := _CONSTANT.match(after)):
            yield run[0][0], f"{_UNNAMED}{_sum(matrix[0], names)} {constant[0]}"
            yield from ((at, after[constant.end() :].lstrip(",. ")), *words[1:])
            runs = later
        else:
            yield from ((at, _without_tuples(row) if isinstance(row, str) else row) for at, row in run)


def _factor(runs: list[list[_Row]], width: int) -> tuple[list[str], list[tuple[int, str]], list[list[_Row]]]:
    """The variables after a matrix, as a letter or a column; the text after them; and the runs after that."""
    words = _words(runs[0]) if runs else []
    if words and (letter := _TIMES_X.fullmatch(words[0][1])):
        return _numbered(letter[1], width), [(words[0][0], letter[2]), *words[1:]], runs[1:]
    names = _column(runs[1]) if len(runs) > 1 and [text for _, text in words] in ([], ["*"]) else []
    if len(names) == width > 1 and all(map(_VARIABLE.fullmatch, names)) and set(names) != {"0"}:
        return names, _words(runs[2]) if len(runs) > 2 else [], runs[3:]
    return [], [], []


def _words(run: list[_Row]) -> list[tuple[int, str]]:
    return [(at, text) for at, row in run if (text := _plain(row))]


def _column(run: list[_Row]) -> list[str]:
    return [tidy(row[0]) for _, row in run] if all(len(row) == 1 for _, row in run) else []


def _numbered(letter: str, count: int) -> list[str]:
    return [f"{letter}{j}" for j in range(1, count + 1)]


def _with_names(rows: list[_Row]) -> list[_Row]:
    """An objective's name stands before its row of costs, and so came on a line of its own."""
    done: list[_Row] = []
    for at, row in rows:
        if isinstance(row, str) and row.startswith(_UNNAMED):
            while done and not _plain(done[-1][1]) and isinstance(done[-1][1], str):
                done.pop()
            before = _plain(done.pop()[1]).rstrip(":= ") if done and isinstance(done[-1][1], str) else ""
            is_named = re.search(r"(?:^|\W)[^\W\d]$", before)
            row = f"{before}{' z' * (not is_named)} = {row.removeprefix(_UNNAMED)}"
        done.append((at, row))
    return done


def _plain(row: str | tuple[str, ...]) -> str:
    return tidy(row) if isinstance(row, str) else ""


def _sum(entries: Sequence[str], names: Sequence[str]) -> str:
    """A variable that is held at 0 may be written as 0."""
    terms = (f"{tidy(entry) or 0} {name}" for entry, name in zip(entries, names, strict=False) if name != "0")
    return " + ".join(terms).replace("+ -", "- ")


def _without_tuples(text: str) -> str:
    plain = tidy(text) if "(" in text else ""
    found = _TUPLE_TIMES_X.search(plain)
    entries = found[1].split(",") if found else []
    return plain.replace(found[0], _sum(entries, _numbered(found[2], len(entries)))) if found else text
