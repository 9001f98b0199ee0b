"""The bases of a revised working, from its lists of basic variables or else from what it says enters and leaves."""

import re
from collections.abc import Iterator, Sequence
from itertools import pairwise
from typing import NamedTuple

from grader.lp.problem import Problem
from grader.lp.tableau import Form
from grader.notation.spelling import key
from grader.notation.unreadable import UnreadableError
from grader.reading.claims.pivots import read_pivot
from grader.reading.matrices import Matrix
from grader.reading.statements.sentences import Sentence
from grader.reading.words import heading_meanings
from grader.working.start.column_names import column_named

_BASIS = re.compile(r"(?:[xXij]_?)?B_?(?:\d|set|new|\^?\(?\d\)?)?'?|beta|[bB][vV]")
_NONBASIS = re.compile(r"(?:[xij]_?)?N(?:B|BV)?_?\d?|[nN]on.*|nicht.*", re.IGNORECASE)


class Named(NamedTuple):
    line: int
    basis: tuple[int, ...]  # in the student's order


def _column(name: str, form: Form, problem: Problem) -> int | None:
    """A basis may be listed by its columns of the matrix, or by their numbers."""
    found = column_named(name, form, problem) if name else None
    numbered = re.fullmatch(r"[ap]?(\d{1,2})", key(name))
    return int(numbered[1]) - 1 if found is None and numbered and 0 < int(numbered[1]) <= len(form.names) else found


def _is_of_a_basis(label: str) -> bool:
    words = re.findall(r"[\w'^]+", label)
    if any(map(_NONBASIS.fullmatch, words)):
        return False
    spoken = any("basic" in heading_meanings(word) for word in words) and not re.search("[cC]osts?|[vV]alues?", label)
    return bool(words) and (spoken or bool(_BASIS.fullmatch(words[-1])))


def lists_the_nonbasic(matrix: Matrix, form: Form) -> bool:
    """By their numbers, as in N = {1, 2}."""
    numbers = {number.value for number in matrix.entries}
    is_a_list = len(numbers) == len(form.names) - len(form.rows) and numbers <= set(range(1, len(form.names) + 1))
    return is_a_list and bool(re.search(r"(?:^|\s)(?:[ij]_?)?N_?\d?$", matrix.label))


def basis_in(matrix: Matrix, form: Form, problem: Problem) -> tuple[int, ...] | None:
    """A list that is called the basis, or a table's column of variables."""
    lists = []
    if len(matrix.texts) == 1 and _is_of_a_basis(matrix.label):
        by_number = "x" not in matrix.label and not re.search("[sS]olution", matrix.label)
        lists = [matrix.texts[0]] if by_number or not matrix.rows else []
    elif len(matrix.texts) > 1 and (matrix.rows or _is_of_a_basis(matrix.label)):
        columns = (each for each in matrix.transposed.texts if not _NONBASIS.fullmatch(each[0]))
        lists = [
            tuple(t for t in each if t[:1].isalpha() and _column(t, form, problem) is not None) for each in columns
        ]
    for names in lists:
        found = [j for name in names if (j := _column(name, form, problem)) is not None]
        if len(set(found)) == len(names) == len(form.rows):
            return tuple(found)
    return None


def pivots_said(sentences: Sequence[Sentence], form: Form, problem: Problem) -> Iterator[tuple[int, int, int]]:
    """Each one's line, the column that enters, and the one that leaves."""
    window: list[Sentence] = []
    for sentence in (each for each in sentences if each.means("enters", "leaves", "replaces")):
        window = [*window[-1:], sentence]
        try:
            names = read_pivot(window, list(map(key, form.names)))[:2]
        except UnreadableError:
            continue
        entering, leaving = (None if name.isdigit() else _column(name, form, problem) for name in names)
        if entering is not None and leaving is not None:
            yield sentence.line, entering, leaving
        window = []


def path_of(start: tuple[int, ...], named: Sequence[Named], said: Sequence[tuple[int, int, int]]) -> list[Named]:
    """The entering variable goes where the leaving one stood. A basis that is named again is only recalled."""
    path = [Named(-1, start)]

    def pivot(line: int, entering: int, leaving: int) -> None:
        path.append(Named(line, tuple(entering if j == leaving else j for j in path[-1].basis)))

    events = [(line, 0, basis) for line, basis in named] + [(line, 1, tuple(move)) for line, *move in said]
    for line, is_move, columns in sorted(events, key=lambda event: event[:2]):
        last = set(path[-1].basis)
        if is_move and columns[0] not in last and columns[1] in last:
            pivot(line + 1, *columns)
        elif is_move and all({*a.basis} ^ {*b.basis} != {*columns} for a, b in pairwise(path)):
            raise UnreadableError("the pivot that is named here does not fit the basis before it", line)
        elif not is_move and all(set(columns) != set(each.basis) for each in path):
            if len(last - set(columns)) != 1:
                raise UnreadableError("this basis is more than one pivot from the one before", line)
            pivot(line, *(set(columns) - last), *(last - set(columns)))
    return path
