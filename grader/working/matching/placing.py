"""A table, read by one layout, as a tableau."""

import re
from collections.abc import Collection, Sequence

from grader.lp.rational import ZERO
from grader.notation.numbers import Number
from grader.notation.spelling import key, tidy
from grader.notation.unreadable import UnreadableError, quoted
from grader.reading.blocks import NumberRow
from grader.reading.cells import Spelling, unmarked, value_in
from grader.reading.shown import BLANK, UNIT, UNSEEN, Cell, Row, Shown
from grader.working.matching.layouts import Labelled, Layout
from grader.working.matching.tables import TableRow
from grader.working.names import is_foot

_PLAIN_NUMBER = re.compile(r"(?<!\S)(?<![-+*/=] )-?\d[\d./]*(?!\S)(?! [-+*/=] )")  # and no part of a sum
_MARKUP = re.compile(r"[\\<$`]")


def shown_by(found: Labelled, layout: Layout, costs: NumberRow | None, line: int, spelling: Spelling) -> Shown:
    """Raises `UnreadableError` for a row that does not fit."""
    table, columns = found.table, (*layout.variables, layout.value)
    worked = costs is not None or "zj" in layout.rows or "costs" in layout.rows or layout.cost is not None
    rows, texts = list[Row](), list[tuple[str, ...]]()
    for row, label, role in zip(table.rows, found.labels, layout.rows, strict=True):
        if role == "margin":
            continue
        spared = role != "body" and (worked or is_foot(label))
        row = _placed(row, layout, found, spared, spelling) if row.loose or table.spaced else row
        _refuse_extra_cell(row, layout, found)
        cells = [row.numbers[j] for j in columns]
        if cells[-1] is None and role != "body":
            cells[-1] = BLANK if is_foot(row.texts[layout.value]) else value_in(row.texts[layout.value], spelling)
        z = [row.numbers[j] for j in layout.z]
        if not all(cells) or not all(z):
            j = (*columns, *layout.z)[[*cells, *z].index(None)]
            under = f" under {heading}" if (heading := unmarked(table.headings[j])) else ""
            raise UnreadableError(f"{quoted(_plain(row.texts[j]))}{under} is not a number", row.line)
        read: list[Cell] = cells  # type: ignore[assignment]
        if layout.solved:
            read[:-1] = [cell._replace(value=-cell.value, m=-cell.m) for cell in read[:-1]]
        cost = (
            row.numbers[layout.cost] if layout.cost is not None and role == "body" and row.texts[layout.cost] else None
        )
        rows.append(Row(role, label, tuple(read), row.line, len(rows), tuple(z), cost))  # type: ignore[arg-type]
        texts.append(_all_plain(row.texts))
    _refuse_lost_value(rows)
    _refuse_second_tableau(found, layout)
    rows = [_with_value_beside(row, rows, texts[row.spot], spelling) if row.kind == "zj" else row for row in rows]
    above = (
        _cost_cells(costs, layout, len(table.headings)) if costs is not None and "costs" not in layout.rows else None
    )
    if above is not None and costs is not None:
        rows.append(Row("costs", "Cj", (*(above[j] for j in layout.variables), BLANK), costs.line, -1))
    if _has_a_row_for_m(rows):  # which comes to both objectives of the two-phase method
        rows = [row._replace(cost=None) for row in rows if row.kind != "costs"]
        layout = layout._replace(cost=None)
    return Shown(
        tuple([found.names[j].lstrip("-") for j in layout.variables]),
        unmarked(table.headings[layout.value]) or "RHS",
        tuple(rows),
        line,
        _all_plain(table.headings),
        tuple(texts),
        columns,
        found.label_column,
        layout.cost,
        layout.z,
        () if above is None else tuple(cell.text for cell in above),
        dictionary=layout.solved,
    )


def _has_a_row_for_m(rows: Sequence[Row]) -> bool:
    """Some books write the multiples of M as a second objective row."""
    goals = [row for row in rows if row.kind == "objective"]
    if len(goals) != 2 or any(cell.m for row in goals for cell in row.cells):
        return False
    return any(cell.m for row in rows for cell in (*row.cells, row.cost or BLANK))


def _with_value_beside(zj: Row, rows: Sequence[Row], texts: Sequence[str], spelling: Spelling) -> Row:
    """`z = 12` may stand beside the row Zj. Either sign will do; any other number is that row's value."""
    body = [row for row in rows if row.kind == "body"]
    said = next(filter(None, (value_in(text, spelling) for text in texts if "=" in text)), None)
    if zj.cells[-1].text or said is None or said.m or not all(row.cost and not row.cost.m for row in body):
        return zj
    total = sum((row.cost.value * row.cells[-1].value for row in body if row.cost), ZERO)
    return zj if abs(total) == abs(said.value) else zj._replace(cells=(*zj.cells[:-1], said))


def _plain(text: str) -> str:
    """Markup is not shown back to its writer."""
    return tidy(text) if _MARKUP.search(text) else text


def _all_plain(texts: tuple[str, ...]) -> tuple[str, ...]:
    return tuple(map(_plain, texts)) if _MARKUP.search("".join(texts)) else texts


def _placed(row: TableRow, layout: Layout, found: Labelled, spared: bool, spelling: Spelling) -> TableRow:
    """A short row's numbers go to the columns that matter. A foot may do without its value."""
    table, count = found.table, len(row.loose)
    core = sorted((*layout.variables, *layout.z, layout.value))
    first = next((j for j, number in enumerate(row.numbers) if j and number and number.text), -1)
    if table.spaced and first + count > core[-1] and (count != len(core) or first == core[0]):
        return row
    named = next(filter(None, (value_in(t, spelling) for t in row.texts[-1:] if t and table.spaced)), None)
    options = [core, sorted((*layout.variables, layout.value))] if spared else [core]
    options += [sorted((*layout.variables, *layout.z)), list(layout.variables)] if spared or named else []
    columns = next((columns for columns in options if len(columns) == count), None)
    if columns is None:
        longer = [other for other in table.rows if len(other.loose) > count]
        row = longer[0] if table.spaced and len(longer) == 1 < len(table.rows) - 1 else row  # the odd one out
        raise UnreadableError(f"the row {quoted(_plain(row.text))} does not have one cell for each column", row.line)
    cells = {layout.value: named or BLANK} | dict(zip(columns, row.loose, strict=True))
    numbers = [cells.get(j, number if not j or number is None else BLANK) for j, number in enumerate(row.numbers)]
    texts = [text if number is None else number.text for text, number in zip(row.texts, numbers, strict=True)]
    return row._replace(texts=tuple(texts), numbers=tuple(numbers))


def _refuse_extra_cell(row: TableRow, layout: Layout, found: Labelled) -> None:
    """A number after one row alone is its ratio, or else the row has a cell too many."""
    j = max(layout.variables[-1], layout.value, *layout.z) + 1
    extra = row.numbers[j] if j < len(row.numbers) else None
    if extra is None or not extra.value or found.table.headings[j] or "/" in extra.text:
        return
    value = abs((row.numbers[layout.value] or BLANK).value)
    ratios = (value / abs(cell.value) for k in layout.variables if (cell := row.numbers[k]) and cell.value)
    near = any(
        abs(ratio - abs(extra.value)) * 50 <= ratio or Number(abs(extra.value), extra.places).stands_for(ratio)
        for ratio in ratios
    )
    if not near and sum(bool(other.texts[j]) for other in found.table.rows) < 2:
        raise UnreadableError(f"the row {quoted(_plain(row.text))} has a cell too many", row.line)


def _refuse_second_tableau(found: Labelled, layout: Layout) -> None:
    """A margin with as many numbers as the tableau has may be the next one."""
    used, rows = len(layout.variables) + len(layout.z) + 1, found.table.rows
    if all(len(_PLAIN_NUMBER.findall(" ".join(row.texts))) >= used + max(used, 5) for row in rows):
        raise UnreadableError("its rows are so long that they may be several tableaus, side by side", rows[0].line)


def _refuse_lost_value(rows: Sequence[Row]) -> None:
    """Where zeros are written out, a blank at the end is a cell that was lost."""
    body = [row for row in rows if row.kind == "body"]
    lost = next((row for row in body if not row.cells[-1].text), None)
    if lost is not None and any(cell.text == "0" for row in body for cell in row.cells[:-1]):
        raise UnreadableError("a row has no right-hand side", lost.line)


def _cost_cells(costs: NumberRow, layout: Layout, width: int) -> list[Cell] | None:
    """The numbers above the headings, under the variables that they belong to."""
    pieces = costs.ways[0]
    run = [cell for cell in pieces.numbers[pieces.run.start : pieces.run.stop] if cell]
    over = [pieces.numbers[j] for j in layout.variables if j < len(pieces.numbers)]
    if (
        len(run) != len(layout.variables)
        and not pieces.spans
        and len(over) == len(layout.variables)
        and None not in over
    ):
        run = list(filter(None, over))
    run = run[1:] if len(run) == len(layout.variables) + 1 and layout.value < layout.variables[0] else run
    if not 0 <= len(run) - len(layout.variables) <= 1:
        return None
    placed = {max(layout.variables[0] - 1, 0): Cell("Cj", ZERO)} | dict(zip(layout.variables, run, strict=False))
    return [placed.get(j, BLANK) for j in range(width)]


def with_implied_columns(shown: Shown, labels: Collection[str]) -> Shown:
    """Give the basic variables with these keys the columns that a condensed tableau leaves out."""
    implied = list({key(row.label): row.label for row in shown.of_kind("body") if key(row.label) in labels}.values())
    if not implied:
        return shown

    def entries(row: Row) -> list[Cell]:
        absent = UNSEEN if row.kind in ("costs", "zj") else BLANK
        return [UNIT if row.kind == "body" and key(row.label) == key(label) else absent for label in implied]

    rows = tuple(row._replace(cells=(*row.cells[:-1], *entries(row), row.cells[-1])) for row in shown.rows)
    spots = (*shown.spots[:-1], *[None] * len(implied), shown.spots[-1])
    return shown._replace(names=(*shown.names, *implied), rows=rows, spots=spots)
