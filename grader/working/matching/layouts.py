"""The roles that a table's rows and columns may have, each with how much evidence stands against it."""

import re
from collections.abc import Collection, Iterator, Sequence
from functools import cache, lru_cache
from heapq import heappop, heappush
from itertools import compress, pairwise, product
from operator import getitem, not_
from typing import Literal, NamedTuple

from grader.lp.problem import Problem
from grader.notation.spelling import key
from grader.reading.blocks import is_symbol
from grader.reading.cells import unmarked
from grader.reading.shown import BLANK, MOST_COLUMNS, MOST_ROWS, Kind
from grader.reading.words import heading_meanings
from grader.working.matching.tables import Table
from grader.working.names import Suggestion, is_foot, name_in, names_objective, suggestion, word

RowRole = Kind | Literal["margin"]
PLAIN = 25
"""What it takes to go against a word that is plain. One wrong cell counts 10."""
_WIDEST_MARGIN = 4
_Stretch = tuple[int, int, int]  # among the columns of numbers: where the variables start and end, and the values


class Layout(NamedTuple):
    rows: tuple[RowRole, ...]
    variables: tuple[int, ...]
    value: int
    z: tuple[int, ...] = ()  # the objectives' own columns
    cost: int | None = None
    implied: bool = False  # its labels are variables whose columns are left out
    solved: bool = False  # its entries have a dictionary's signs


class Labelled(NamedTuple):
    table: Table
    names: tuple[str, ...]  # what each heading would be called as a variable
    labels: tuple[str, ...]
    label_column: int | None


def labelled(table: Table, known: frozenset[str], column: int | None = None) -> Labelled:
    """`known` holds the keys of the variables met so far. The labels are the words that most often name one."""
    names, known = _names(table.headings, known)

    def words(j: int) -> list[str]:
        return [row.texts[j] for row in table.rows if row.texts[j] and row.numbers[j] is None]

    def likeness(j: int) -> tuple[int, ...]:
        found = [name_in(text, known) for text in words(j)]
        return sum(key(name) in known for name in found), sum(map(is_symbol, found)), len(found)

    if column is None:
        numeric = table.numeric
        worded = [j for j in range(len(names)) if j not in numeric and words(j)]
        column = max(worded, key=likeness) if len(worded) > 1 else min(worded, default=None)
    labels = []
    for row in table.rows:
        own = "" if column is None or (row.numbers[column] and row.texts[column] != "M") else row.texts[column]
        label = name_in(own, known) if own else ""
        if key(label) not in known or names_objective(label):
            label = _other_label(label, tuple(filter(None, compress(row.texts, map(not_, row.numbers)))))
        labels.append("" if label == "inf" else label)
    return Labelled(table, _of_their_variables(names, labels), tuple(labels), column)


def _of_their_variables(names: tuple[str, ...], labels: Sequence[str]) -> tuple[str, ...]:
    """Some books head the column of xj by its vector, Aj or Pj, and still label the rows by their variables."""
    vectors = [name for name in names if name[:1] in ("A", "P") and re.fullmatch(r"[ap][1-9]\d?", key(name))]
    basic = [label for label in labels if re.fullmatch(r"x\d+", key(label))]
    if not 0 < len(basic) < len(vectors) or any(re.fullmatch(r"x\d+", key(name)) for name in names):
        return names
    return tuple(basic[0][0] + name[1:] if name in vectors else name for name in names)


@lru_cache(maxsize=1024)
def _other_label(label: str, words: tuple[str, ...]) -> str:
    """For a row that is no variable's, a word elsewhere in it may tell more."""
    others = [name_in(text, frozenset()) for text in words]
    telling = [text for text in others if is_foot(text) or word(text) in ("zj", "cj")]
    return (telling or [label or next(filter(names_objective, others), "")])[0]


@lru_cache(maxsize=2048)
def _names(headings: tuple[str, ...], known: frozenset[str]) -> tuple[tuple[str, ...], frozenset[str]]:
    """A heading may mention a variable that has its own column, as that of the ratios does."""
    unheaded = known - {key(unmarked(heading)) for heading in headings}
    names = tuple([name_in(heading, unheaded) if heading else "" for heading in headings])
    return names, known.union(map(key, filter(None, names)))


def layouts_of(found: Labelled, problem: Problem, known: Collection[str], sizes: range) -> Iterator[tuple[int, Layout]]:
    """Likeliest first. `sizes` are the numbers of constraint rows to expect."""
    table, numeric = found.table, found.table.numeric
    if len(numeric) > MOST_COLUMNS + 2 * _WIDEST_MARGIN or len(table.rows) > MOST_ROWS:
        return
    variables = {*known, *(key(label) for label in found.labels if label and not names_objective(label))}
    headed = {key(found.names[j]) for j in numeric}
    stray = sum(key(name) in variables and j not in numeric for j, name in enumerate(found.names) if len(name) > 1)
    empty = sum(not _entry(found, i, label) for i, label in enumerate(found.labels) if label and key(label) in headed)
    evidence = tuple(
        _row_evidence(label, known, headed, 2 * sum(map(bool, found.labels)) >= len(found.labels))
        for label in found.labels
    )
    rows = _row_roles(evidence, sizes)
    columns = _column_roles(found, rows[0][1], numeric, variables, problem) if rows else []
    # Nearly always the first will do, so the rest are worked out only as they come up.
    base, waiting = PLAIN * stray + 3 * empty, list[tuple[int, int, int, Layout]]()
    pairs = _cheapest_first([doubt for doubt, _ in rows], [doubt for doubt, _ in columns])
    for k, (doubt, i, j) in enumerate(pairs):
        while waiting and waiting[0][0] <= base + doubt:
            yield (first := heappop(waiting))[0], first[-1]
        start, end, value = columns[j][1]
        layout = _with_z_and_costs(
            found, Layout(rows[i][1], tuple(numeric[start:end]), numeric[value]), numeric, problem
        )
        for n, (more, whole) in enumerate(_with_labels(found, layout, problem)):
            heappush(waiting, (base + doubt + more, k, n, whole))
    yield from ((total, whole) for total, _, _, whole in sorted(waiting))


def _cheapest_first(left: Sequence[int], right: Sequence[int]) -> Iterator[tuple[int, int, int]]:
    """Each sum of an entry from two sorted lists, with their places."""
    heap = [(a + b, i, 0) for i, a in enumerate(left) for b in right[:1]]
    while heap:
        _, i, j = cheapest = heappop(heap)
        yield cheapest
        if j + 1 < len(right):
            heappush(heap, (left[i] + right[j + 1], i, j + 1))


def _entry(found: Labelled, row: int, label: str) -> bool:
    cell = found.table.rows[row].numbers[[key(name) for name in found.names].index(key(label))]
    return names_objective(label) or bool(cell and cell.value)


# What stands against each role, in the order body, objective, zj, costs, margin.
_ROLES: tuple[RowRole, ...] = ("body", "objective", "zj", "costs", "margin")
_AGAINST = {
    "variable": (0, PLAIN, PLAIN, PLAIN, PLAIN),
    "foot": (PLAIN, 0, PLAIN, PLAIN, PLAIN),
    "zj": (PLAIN, 3, 0, PLAIN, PLAIN),
    "costs": (PLAIN, 4, PLAIN, 0, PLAIN),
    "margin": (PLAIN, PLAIN, PLAIN, PLAIN, 0),
    "objective": (20, 0, 3, 5, PLAIN),
    "either": (2, 0, 3, 5, PLAIN),
    "letter": (0, 2, 5, 5, PLAIN),
    "numbered": (0, 7, 9, 9, 14),
    "blank": (4, 0, 3, 5, 8),
    "unknown": (0, 0, 3, 5, 14),
}


def _row_evidence(label: str, known: Collection[str], headed: Collection[str], any_labels: bool) -> str:
    if not label:
        return "blank" if any_labels else "unknown"
    if key(label) in known or key(label) in headed:  # an objective may head a column too
        numbered = key(label) in known or key(label)[-1:].isdigit()
        return "either" if names_objective(label) else "variable" if numbered else "letter"
    if is_foot(label):
        return "foot"
    if word(label) in ("zj", "cj", "c"):
        return "zj" if word(label) == "zj" else "costs"
    if "margin-row" in heading_meanings(label) or word(label) in ("theta", "ub", "uj"):
        return "margin"
    if names_objective(label):
        return "either" if word(label) in ("w", "p") else "objective"
    return "numbered" if re.fullmatch(r"[^\W\drl][1-9]\d*", word(label)) else "unknown"


@cache
def _surroundings() -> list[tuple[tuple[RowRole, ...], tuple[RowRole, ...], int]]:
    """The rows that may stand above and below the constraint rows, and what stands against so many."""
    found = []
    for others in (each for size in range(_WIDEST_MARGIN + 1) for each in product(_ROLES[1:], repeat=size)):
        goals, sums, costs = (others.count(role) for role in ("objective", "zj", "costs"))
        if sums <= 1 and costs <= 1 and goals + (sums or costs) <= 2:
            doubt = 8 * (not goals and not sums) + (goals == 2)
            found += [(others[:k], others[k:], doubt + (k == len(others))) for k in range(len(others) + 1)]
    return found


@lru_cache(maxsize=1024)
def _row_roles(evidence: tuple[str, ...], sizes: range) -> list[tuple[int, tuple[RowRole, ...]]]:
    """The constraint rows stand together, with the others above or below them."""
    found: list[tuple[int, tuple[RowRole, ...]]] = []
    against = [dict(zip(_ROLES, _AGAINST[each], strict=True)) for each in evidence]
    for above, below, doubt in _surroundings():
        if (count := len(evidence) - len(above) - len(below)) > 0:
            roles = above + _ROLES[:1] * count + below
            found.append((doubt + sum(map(getitem, against, roles)) + 6 * (count not in sizes), roles))
    found.sort()
    return [pair for pair in found[:14] if pair[0] < found[0][0] + PLAIN]


# What stands against a column's being a variable, the values, and margin.
_AGAINST_COLUMN: dict[Suggestion, tuple[int, int, int]] = {
    "symbol": (0, 4, 12),
    "letter": (0, 2, 4),
    "objective": (0, 4, 3),
    "value": (PLAIN, 0, 12),
    "cost": (PLAIN, 4, 0),
    "margin": (PLAIN, 12, 0),
    "unknown": (1, 1, 3),
    "blank": (2, 1, 3),
}


def _column_roles(
    found: Labelled, roles: tuple[RowRole, ...], numeric: list[int], variables: Collection[str], problem: Problem
) -> list[tuple[int, _Stretch]]:
    """The variables stand together, with the values to one side and margins beyond."""
    against = [_against_column(found, roles, j, variables, problem) for j in numeric]
    if sum(suggestion(found.table.headings[j]) == "value" for j in numeric) > 1:
        against = [(a, b, 2 if (b, c) == (0, 12) else c) for a, b, c in against]
    return _stretches(tuple(against))


@lru_cache(maxsize=1024)
def _stretches(against: tuple[tuple[int, int, int], ...]) -> list[tuple[int, _Stretch]]:
    margins, options = sum(each[2] for each in against), []
    for start, spare in product(range(_WIDEST_MARGIN + 1), repeat=2):
        end = len(against) - spare
        inside = margins + sum(a - c for a, _, c in against[start:end])
        for value, farther in ((end, 0), (end + 1, 3), (start - 1, 1), (start - 2, 3)) if start < end else ():
            if 0 <= value < len(against):
                options.append((inside + against[value][1] - against[value][2] + farther, (start, end, value)))
    options.sort()
    return [option for option in options[:12] if option[0] < options[0][0] + PLAIN]


def _against_column(
    found: Labelled, roles: Sequence[RowRole], j: int, variables: Collection[str], problem: Problem
) -> tuple[int, int, int]:
    heading = found.table.headings[j]
    if key(found.names[j]) in variables:
        return 0, 2 * PLAIN, 2 * PLAIN
    kind = suggestion(heading)
    variable, value, margin = _AGAINST_COLUMN[kind]
    if any(row.numbers[j] is None and row.texts[j][:2] in ("z=", "Z=") for row in found.table.rows):
        return PLAIN, 0, margin
    if kind == "letter" and not any(cell.value for row in found.table.rows if (cell := row.numbers[j])):
        return PLAIN, 4, 0  # the slacks' costs, say
    if word(heading) in ("b", "c", "i"):
        if not any(row.texts[j] for row in found.table.rows):  # kept for the ratios
            return PLAIN, 4, 0
        return 2, 0, 4
    if kind == "symbol" and sum(word(name)[:1] == word(heading)[:1] and is_symbol(name) for name in found.names) > 1:
        return variable, value, PLAIN
    if kind in ("unknown", "blank"):
        cells = [row.numbers[j] for row, role in zip(found.table.rows, roles, strict=True) if role != "margin"]
        numbers = [cell.value for cell in cells if cell and cell.text]
        body = {abs(cell.value) for cell, role in zip(cells, roles, strict=False) if cell and role == "body"}
        counts = len(numbers) > 1 and all(b - a == 1 for a, b in pairwise(numbers))
        if counts or not any(numbers) or BLANK in cells:
            variable, margin = variable + 1, 0
        value -= body == {abs(end) for row in problem.constraints for end in row.limits if end is not None}
    return variable, value, margin


def _with_z_and_costs(found: Labelled, layout: Layout, numeric: list[int], problem: Problem) -> Layout:
    table, own = found.table, set(map(key, problem.variables))
    body = [row for row, role in zip(table.rows, layout.rows, strict=True) if role == "body"]
    goals = [i for i, role in enumerate(layout.rows) if role == "objective"]

    basic = own | {
        key(label) for label, role in zip(found.labels, layout.rows, strict=True) if role == "body" and label
    }

    def is_z(j: int) -> bool:
        name = found.names[j]
        if key(name) in basic:
            return False
        entries = sum([bool((cell := row.numbers[j]) and cell.value) for row in body])
        if name and (word(name).lstrip("-") in {word(found.labels[i]).lstrip("-") for i in goals} or word(name) == "z"):
            return entries < 2
        ones = any((cell := table.rows[i].numbers[j]) and abs(cell.value) == 1 for i in goals)
        at_an_end = j in (*layout.variables[:1], *layout.variables[-2:]) and len(layout.variables) > len(own)
        return not entries and (names_objective(name) or (ones and at_an_end and suggestion(name) != "symbol"))

    z = tuple(filter(is_z, layout.variables))
    beside = [j for j in numeric if j < layout.variables[0] and j != layout.value]
    beside += [j for j in numeric if j > layout.variables[-1] and j != layout.value and word(table.headings[j]) == "cb"]
    costs = [j for j in beside if suggestion(table.headings[j]) == "cost"]
    if not costs and ("zj" in layout.rows or "costs" in layout.rows):  # a column of costs has none beside the foot
        costs = [j for j in beside if all(row.texts[j] for row in body) and not _counts([row.texts[j] for row in body])]
        costs = [j for j in costs if suggestion(table.headings[j]) in ("unknown", "blank", "letter")]
    return layout._replace(
        variables=tuple(j for j in layout.variables if j not in z), z=z, cost=max(costs, default=None)
    )


def _counts(texts: Sequence[str]) -> bool:
    numbers = [unmarked(text).strip("().") for text in texts]
    return numbers in ([str(k + start) for k in range(len(texts))] for start in (0, 1, 2)) and (
        len(texts) > 1 or numbers != ["0"]
    )


def _with_labels(found: Labelled, layout: Layout, problem: Problem) -> Iterator[tuple[int, Layout]]:
    """Labels that head no column may be variables without one, as in a condensed tableau, or only the rows' names."""
    headed = {key(found.names[j]) for j in layout.variables}
    body = [label for label, role in zip(found.labels, layout.rows, strict=True) if role == "body"]
    lacking = sum(key(label) not in headed for label in body if label)
    narrow = not problem.variables or len(layout.variables) < len(problem.variables) + sum(
        not row.limits.single for row in problem.constraints
    )
    if not layout.variables:
        return
    yield 3 * (bool(lacking) and narrow), layout
    if lacking and headed != {""}:
        yield 1 + 2 * (not narrow), layout._replace(implied=True)
        yield 3 + (not narrow), layout._replace(implied=True, solved=True)
