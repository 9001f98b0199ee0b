"""What a label says that a vector of a revised working is, where it leaves no doubt."""

import re
from collections.abc import Iterator, Sequence
from itertools import groupby

from grader.reading.matrices import Matrix

_INVERSE = r"B_?\w* ?\^?[-⁻]\S?1|B_?inv|[iI]nverse"
_PLAIN = {
    "inverse": re.compile(rf"(?:^|[\s:])(?:{_INVERSE})$"),
    "multipliers": re.compile(rf"c_?BV? ?\*? ?(?:{_INVERSE})$|[mM]ultipliers$|^(?:y|pi|lambda)$"),
    "reduced costs": re.compile(r"[rR]educed costs?(?: are)?$|^(?:c_?j ?- ?z_?j|z_?j ?- ?c_?j|c_?N'|c'_?N)$"),
    "values": re.compile(rf"(?:^|(?<!elta)\s)x_?B$|(?:{_INVERSE}) ?\*? ?b$|^values$"),
    "column": re.compile(rf"(?:{_INVERSE}) ?\*? ?[aAP]_?\w*$|^column$"),
}
_ONE_COST = re.compile(r"([cz])_?(\d+) ?- ?[cz]_?\2\b|r_?(\d+)\b|c_?(\d+)'")


def kind_of(matrix: Matrix, size: int) -> str:
    """Empty unless its label is plain, and it has that thing's shape."""
    square, count = [*map(len, matrix.rows)] == [size] * size, len(matrix.entries)
    fits = {"inverse": square, "reduced costs": count > 0}
    return next((k for k, pattern in _PLAIN.items() if fits.get(k, count == size) and pattern.search(matrix.label)), "")


def cost_of(label: str) -> int | None:
    """The column, if the label is that of one reduced cost."""
    found = _ONE_COST.match(label.lstrip("-* "))
    return int(found[2] or found[3] or found[4]) - 1 if found else None


def convention_of(kind: str, label: str) -> tuple[str, int]:
    """What its sign goes with, and how. The multipliers and cj - zj both turn with the objective."""
    difference = re.search(r"([cz])_?\w+ ?- ?[cz]_?\w", label) if kind == "reduced costs" else None
    if difference or kind == "multipliers":
        return "objective", -1 if difference and difference[1] == "z" else 1
    return kind, 1


def with_plain_labels(matrices: Sequence[Matrix], size: int) -> Iterator[Matrix]:
    """The factors of a calculation only inherit its label, so they lose it. A table of the inverse is taken apart."""
    for label, run in groupby(matrices, key=lambda each: each.label):
        alike = list(run)
        for matrix in alike:
            is_factor = len(alike) > 1 and len({each.line for each in alike}) < len(alike) + (len(matrix.rows) > 1)
            yield from _parts(matrix, size) or [matrix._replace(label=f"{label} ...") if is_factor else matrix]


def _parts(table: Matrix, size: int) -> list[Matrix]:
    """The inverse beside the values, perhaps over the multipliers and z."""
    rows, words = table.rows, " ".join((table.label, *table.texts[0]))
    is_bordered = len(rows) == size or (len(rows) == size + 1 and re.match(r"[yuw]$|pi|lambda", table.texts[-1][0]))
    if not re.search(rf"(?:{_INVERSE}) +x_?B", words) or not is_bordered or {*map(len, rows)} != {size + 1}:
        return []
    blocks = {"B^-1": [row[:-1] for row in rows[:size]], "x_B": [tuple(row[-1] for row in rows[:size])]}
    blocks |= {"y": [rows[-1][:-1]], "z": [rows[-1][-1:]]} if len(rows) > size else {}
    return [
        Matrix(table.line, label, tuple(tuple(str(each.value) for each in row) for row in block), tuple(block))
        for label, block in blocks.items()
    ]
