"""Tables side by side under one heading.

One row of them is read from left to right. Several may go across or down, and their captions or bases must say which.
"""

import re
from collections.abc import Iterator, Sequence
from itertools import groupby, pairwise, takewhile
from typing import NamedTuple

from grader.intake import line_kinds
from grader.intake.formats.grids import VARIABLE, Row, count_numbers, filled, repeated_names, tables_in, used_columns
from grader.intake.formats.side_by_side.cutting import FAR_RIGHT, between, in_doubt
from grader.intake.headings.labels import Headings

_MATRIX_NAME = re.compile(r"(?![-−]?[zw]\b).{1,12}=", re.IGNORECASE)
_CAPTION = re.compile(r"(?:tab\w*|iter\w*|step|t)\W{0,3}(\d{1,2})\b", re.IGNORECASE)

_Rows = Sequence[Row]


class _Band(NamedTuple):
    """Rows with no empty one between them."""

    rows: _Rows
    cuts: Sequence[int]  # the columns at which a further table begins


def panes(rows: _Rows, headings: Headings) -> Iterator[_Rows]:
    """Rows with nothing side by side stay together, as they were."""
    plain: list[Row] = []
    for section in _sections(rows, headings):
        runs = (list(run) for _, run in groupby(section, key=lambda row: bool(filled(row))))
        bands = [_Band(run, _cuts(run)) for run in runs]
        if any(band.cuts for band in bands):
            first = sum(len(band.rows) for band in takewhile(lambda band: not band.cuts, bands))
            yield from (plain, *(_ordered(bands) or [in_doubt(section, first)]))
            plain = []
        else:
            plain += section
    yield plain


def _sections(rows: _Rows, headings: Headings) -> Iterator[_Rows]:
    """Cut at each heading. A label that numbers follow is the name of a row."""
    starts = [0]
    for at, row in enumerate(rows):
        cells = [row.cells[column].strip() for column in filled(row)[:3]]
        if cells and not (len(cells) == 3 and all(map(line_kinds.is_number, cells[1:]))):
            has_answer = len(cells) == 1 and headings.is_label(cells[0].partition(" ")[0])
            if has_answer or headings.is_label(cells[0]):
                starts.append(at)
    return (rows[start:end] for start, end in pairwise([*starts, len(rows)]))


def _cuts(rows: _Rows) -> list[int]:
    """An empty column alone is no cut: it may only set the slack columns apart."""
    headers = [row for row in rows if repeated_names(row)]
    if headers:
        return _between_headers(headers[0], used_columns(rows)) if len(headers) == 1 else []
    starts = [columns[0] for columns in tables_in(rows)[1:]]
    return starts if all(any(_names_a_row(row, start) for row in rows) for start in starts) else []


def _names_a_row(row: Row, column: int) -> bool:
    cells = [cell.strip() for cell in row.cells[column : column + 2]]
    return len(cells) == 2 and any(map(str.isalpha, cells[0])) and line_kinds.is_number(cells[1])


def _between_headers(header: Row, used: set[int]) -> list[int]:
    """A table begins after the last empty column before its names, or else at a corner like the first one's."""
    cells, left = [cell.strip() for cell in header.cells], min(used)
    repeated = repeated_names(header)
    first = next(cell for cell in cells if cell in repeated)
    cuts = []
    for before, at in pairwise(at for at, cell in enumerate(cells) if cell == first):
        last = max(k for k in range(before, at) if cells[k] in repeated)
        gutters = [k for k in range(last, at) if k not in used]
        corner = at - (cells.index(first) - left)
        if not gutters and (corner <= last or _shape(cells[corner]) != _shape(cells[left])):
            return []
        cuts.append(gutters[-1] + 1 if gutters else corner)
    return cuts


def _shape(text: str) -> str:
    return re.sub(r"\d+", "0", text)


def _cut(band: _Band) -> list[_Rows]:
    return [between(band.rows, start, end) for start, end in pairwise([0, *band.cuts, FAR_RIGHT])]


def _ordered(bands: Sequence[_Band]) -> list[_Rows] | None:
    across = [pane for band in bands for pane in _cut(band)]
    if _is_torn(bands) or (len(_tableaus(across)) > 1 and _captions_rise(across[::-1])):
        return None
    counts = [sum(map(_is_tableau, _cut(band))) for band in bands]
    holding = [at for at, count in enumerate(counts) if count]
    if len(holding) < 2 or max(counts) < 2:
        return across
    # What stands above the first tableau or below the last keeps its place.
    first, last = holding[0], holding[-1] + 1
    cuts = bands[counts.index(max(counts))].cuts
    lanes = zip(*(_cut(band._replace(cuts=cuts)) for band in bands[first:last]), strict=True)
    down = [
        *(pane for band in bands[:first] for pane in _cut(band)),
        *(pane for lane in lanes for pane in lane),
        *(pane for band in bands[last:] for pane in _cut(band)),
    ]
    if _tableaus(across) == _tableaus(down):
        return across
    is_aligned = sorted(_tableaus(across)) == sorted(_tableaus(down))
    for fits in (_captions_rise, _bases_follow):
        if fits(across) != fits(down) and (fits(across) or is_aligned):
            return across if fits(across) else down
    return None


def _is_torn(bands: Sequence[_Band]) -> bool:
    """Numbers with no header, on both sides of another band's cut, may be the rest of its tableaus or new ones."""
    headed = [any(map(repeated_names, band.rows)) for band in bands]
    owners: dict[int, set[int]] = {}
    for at, band in enumerate(bands):
        if band.cuts and (headed[at] or all(map(_is_tableau, _cut(band)))):
            owners.setdefault(band.cuts[0], set()).add(at)
    return any(
        min(count_numbers(row.cells[:cut]), count_numbers(row.cells[cut:])) > 2
        for cut, own in owners.items()
        for at, band in enumerate(bands)
        if not headed[at] and (len(own) > 1 or at not in own)
        for row in band.rows
    )


def _is_tableau(pane: _Rows) -> bool:
    """A table of numbers, other than a matrix with a name such as `B =`."""
    left = min(used_columns(pane), default=0)
    is_named = any(_MATRIX_NAME.fullmatch(cell.strip()) for row in pane for cell in row.cells[left : left + 1])
    return bool(tables_in(pane)) and not is_named


def _tableaus(order: Sequence[_Rows]) -> list[tuple[int, list[int]]]:
    """Where each one stands."""
    return [(pane[0].number, sorted(used_columns(pane))) for pane in order if _is_tableau(pane)]


def _captions_rise(order: Sequence[_Rows]) -> bool:
    numbers = [_caption(pane) for pane in order if _is_tableau(pane)]
    return -1 not in numbers and all(a < b for a, b in pairwise(numbers))


def _caption(pane: _Rows) -> int:
    found = (_CAPTION.match(row.cells[at].strip()) for row in pane[:2] for at in filled(row)[:1])
    return next((int(each[1]) for each in found if each), -1)


def _bases_follow(order: Sequence[_Rows]) -> bool:
    """A pivot changes the name of one row."""
    bases = [_basis(pane) for pane in order if _is_tableau(pane)]
    return all(bases) and all(len(after - before) <= 1 for before, after in pairwise(bases))


def _basis(pane: _Rows) -> set[str]:
    rows = ([cell.strip() for cell in row.cells] for row in pane)
    names = (filter(VARIABLE.fullmatch, cells) for cells in rows if count_numbers(cells) > 1)
    return {name.lower() for each in names if (name := next(each, None))}
