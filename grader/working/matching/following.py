"""Read a block as the tableau that follows another: in the same layout, or in one that its rows follow in."""

from collections.abc import Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from functools import lru_cache
from itertools import islice
from typing import NamedTuple

from grader.lp.problem import Problem
from grader.notation.spelling import key
from grader.notation.unreadable import UnreadableError
from grader.reading.blocks import Block
from grader.reading.cells import Spelling
from grader.reading.shown import Broken, Shown
from grader.working.matching import options
from grader.working.matching.fit import Start, as_start, is_rough, misfit_after
from grader.working.matching.layouts import PLAIN, Labelled, Layout, labelled
from grader.working.matching.options import Reading
from grader.working.matching.placing import shown_by, with_implied_columns
from grader.working.matching.tables import Table, tables_of
from grader.working.names import name_in, suggestion
from grader.working.pivots.transitions import FAULT

_CHANGE = 8  # what stands against a new layout in the middle of a working


class _Fit(NamedTuple):
    misfit: int
    reading: Reading


@dataclass(frozen=True, eq=False)
class Trail:
    """What the tableaus so far have settled."""

    problem: Problem
    spelling: Spelling
    first: Shown
    last: Reading
    known: frozenset[str]  # the keys of the variables
    size: int  # the number of constraint rows
    artificial: frozenset[str]
    row_names: frozenset[str]  # labels that are no variables
    is_condensed: bool

    def with_last(self, reading: Reading) -> "Trail":
        shown = reading.shown
        known, size = self.known.union(map(key, shown.names)), len(shown.of_kind("body"))
        return replace(self, last=reading, known=known, size=size)


def trail_from(reading: Reading, start: Start, problem: Problem, spelling: Spelling) -> Trail:
    shown, size = reading.shown, len(reading.shown.of_kind("body"))
    known = frozenset(map(key, (*problem.variables, *shown.names)))
    roles = zip(reading.found.labels, reading.layout.rows, strict=True)
    row_names = frozenset(key(label) for label, role in roles if label and role == "body") - known
    form = start.opening and start.opening.setup.first.form
    artificial = frozenset(key(form.names[j]) for j in form.artificial) if form else frozenset[str]()
    return Trail(problem, spelling, shown, reading, known, size, artificial, row_names, shown.spots.count(None) == size)


@lru_cache(maxsize=2048)
def following(trail: Trail, block: Block) -> tuple[Trail | Broken | None, bool]:
    """None for a block that is no tableau; and whether its layout had to be searched for.

    Students who begin alike share the reading of those tableaus.
    """
    if len(block.rows) < 2:
        return None, False
    block = block if trail.last.shown.above or options.says_costs(block) else block._replace(above=None)
    same = _as_before(trail, block)
    if isinstance(same, Reading) and (
        (block.header is not None and _is_plain(trail, same.shown)) or _starts_again(trail, same.shown)
    ):
        return trail.with_last(same), False
    best = _Fit(_misfit(trail, same.shown), same) if isinstance(same, Reading) else None
    fault = same if isinstance(same, Broken) else None
    searches = (best is None or best.misfit > 0) and options.is_large(block, trail.problem, trail.size)
    if searches:
        best, other = _searched(trail, block, best)
        fault = fault or other
    if best is None or (fault is not None and best.misfit >= 2 * FAULT):
        whole = len(block.rows) >= len(trail.last.layout.rows)
        return fault if whole and (block.header is not None or _has_labels(trail, block)) else None, searches
    fits = _is_plain(trail, best.reading.shown) or _is_tableau(trail, best, block)
    return trail.with_last(best.reading) if fits else None, searches


def _starts_again(trail: Trail, shown: Shown) -> bool:
    """After a slip, the first tableau no longer follows from the last."""
    return shown.table == trail.first.table != trail.last.shown.table


def _has_labels(trail: Trail, block: Block) -> bool:
    rows = (row.ways[0].texts for row in block.rows)
    return sum(any(key(text) in trail.known for text in texts if text) for texts in rows) >= trail.size


def _changed(trail: Trail, shown: Shown) -> set[str]:
    """The variables that have come or gone. A prime only marks the complement of a bounded one."""
    if shown.names == trail.last.shown.names:
        return set()
    now, before = ({key(name).rstrip("'") for name in each.names} for each in (shown, trail.last.shown))
    return (now ^ before) - trail.artificial


def _is_labelled(trail: Trail, shown: Shown) -> bool:
    labels = {key(row.label) for row in shown.of_kind("body")}
    return len(labels) == trail.size and all(
        label in trail.known or label.rstrip("'") in trail.known for label in labels
    )


def _is_plain(trail: Trail, shown: Shown) -> bool:
    """Whether its labels and headings are those of a tableau like the last, and no cell is left out."""
    now, before = ([row.label for row in each.rows if row.kind != "body"] for each in (shown, trail.last.shown))
    return now == before and _is_labelled(trail, shown) and not _changed(trail, shown) and not _has_holes(shown)


def _has_holes(shown: Shown) -> bool:
    """Whether cells are still to be filled in: zeros are written out, and yet a row has several blanks."""
    columns = [j for j, spot in enumerate(shown.spots[:-1]) if spot is not None]
    rows = [[row.cells[j].text for j in columns] for row in shown.rows if row.kind in ("body", "objective")]
    if all(map(all, rows)) or not any("0" in row for row in rows):
        return False
    blank = [{j for j, text in enumerate(row) if not text} for row in rows]
    return any(len(each - set.intersection(*blank)) > 1 for each in blank)


def _is_tableau(trail: Trail, fit: _Fit, block: Block) -> bool:
    shown, before = fit.reading.shown, trail.last.shown
    if not any(row.kind in ("objective", "zj") for row in shown.rows) and any(trail.problem.costs):
        return False
    if not (block.header and _is_labelled(trail, shown)) and is_rough(before, shown):
        return False
    if _has_holes(shown) and fit.misfit >= FAULT:
        return False
    size = len(shown.of_kind("body"))
    whole = set(map(key, shown.names)) >= set(map(key, before.names)) - trail.artificial
    if size != trail.size:  # a redundant row is dropped, or the work starts again
        dropped = bool(trail.artificial) and 0 < trail.size - size < 3 and whole and fit.misfit < 2 * FAULT
        is_side_work = _is_labelled(trail, before) and all(key(row.label) not in trail.known for row in shown.rows)
        return (dropped and not is_side_work) or as_start(shown, trail.problem).misfit < FAULT
    if not whole:
        return any("'" in name for name in shown.names) or len(shown.names) >= len(before.names) - len(trail.artificial)
    named = block.header is not None or _has_labels(trail, block)
    return named or fit.misfit < 2 * FAULT * size or len(shown.rows) == len(block.rows)


def _misfit(trail: Trail, shown: Shown) -> int:
    return misfit_after(trail.last.shown, shown) + PLAIN // 2 * len(_changed(trail, shown))


def _as_before(trail: Trail, block: Block) -> Reading | Broken | None:
    """In the last tableau's layout, if it has that shape."""
    old, layout, _ = trail.last
    needed = max(layout.variables[-1], layout.value)
    tables = list(tables_of(block.rows, block.header)) if len(block.rows) == len(layout.rows) else []
    for table in tables:
        if table.spaced != old.table.spaced or table.shift not in (old.table.shift, None):
            continue
        width = len(table.headings)
        if width - table.spaced <= needed or (table.shift is not None and _has_moved(trail, table.headings)):
            return None
        if table.shift is None:
            table = table._replace(headings=(*old.table.headings, *[""] * width)[:width], shift=old.table.shift)
        column = old.label_column if (old.label_column or 0) < width else None
        try:
            return _read(trail, labelled(table, trail.known, column), layout, block)
        except UnreadableError as error:
            return options.broken(error, block)
    return _retyped(trail, tables[0], block) if tables and block.header is None else None


def _retyped(trail: Trail, table: Table, block: Block) -> Reading | None:
    """The same columns of numbers may be parted in another way, as a program's input and its output are."""
    old, layout, _ = trail.last
    place = dict(zip(old.table.numeric, table.numeric, strict=False))
    if len(table.numeric) != len(old.table.numeric) or place.keys() != {*layout.variables, layout.value}:
        return None
    layout = layout._replace(variables=tuple(map(place.__getitem__, layout.variables)), value=place[layout.value])
    with suppress(UnreadableError):
        return _read(trail, labelled(table, trail.known), layout, block)
    return None


def _has_moved(trail: Trail, headings: Sequence[str]) -> bool:
    """Whether new headings show that a column has gone, or that the values stand elsewhere."""
    old, layout = trail.last.found.table.headings, trail.last.layout
    for j in [j for j in layout.variables if headings[j] != old[j] and key(headings[j]) not in trail.known]:
        known = key(headings[j]) in map(key, old) or suggestion(headings[j]) in ("margin", "value")
        if known or key(name_in(old[j], trail.known)) in trail.artificial:
            return True
    return headings[layout.value] != old[layout.value] and key(headings[layout.value]) in trail.known


def _searched(trail: Trail, block: Block, best: _Fit | None) -> tuple[_Fit | None, Broken | None]:
    """Also why the likeliest layout cannot be read, if it cannot."""
    fault, least, solved = None, None, trail.last.layout.solved
    found = options.options_for(block, trail.problem, trail.known, range(trail.size, trail.size + 1))
    for k, option in enumerate(islice(found, options.MOST_TRIED)):
        least = option.doubt if least is None else least
        doubt = option.doubt - least + _CHANGE
        if best is not None and doubt >= best.misfit:
            break
        if option.layout.solved != solved and option.layout.implied:
            continue
        try:
            reading = _read(trail, option.found, option.layout._replace(solved=solved), block)
        except UnreadableError as error:
            fault = fault or (None if k else options.broken(error, block))
            continue
        misfit = _misfit(trail, reading.shown)
        doubt += misfit + _strangeness(trail, reading)
        if best is None or doubt < best.misfit:
            best = _Fit(doubt, reading)
        if not misfit and len(reading.shown.of_kind("body")) == trail.size and doubt < 2 * _CHANGE:
            break
    return best, fault


def _strangeness(trail: Trail, reading: Reading) -> int:
    """So that a slip is not hidden by moving the values, or by taking its row for an objective."""
    old, headings = trail.last, reading.found.table.headings
    heading = old.found.table.headings[old.layout.value]
    moved = bool(heading) and heading in headings and heading != headings[reading.layout.value]
    may_be_dropped = bool(trail.artificial) and len(reading.layout.rows) < len(old.layout.rows)
    lost = len(reading.shown.of_kind("body")) < trail.size and not may_be_dropped
    now, before = ([role for role in each.layout.rows if role != "body"] for each in (reading, old))
    roles = dict(zip(old.found.labels, old.layout.rows, strict=True))
    pairs = zip(reading.found.labels, reading.layout.rows, strict=True)
    recast = any(label and {role, roles.get(label)} == {"zj", "objective"} for label, role in pairs)
    ends = [(each.layout.rows[0] == "body", each.layout.rows[-1] == "body") for each in (reading, old)]
    turned = ends[0] == ends[1][::-1] != ends[1] and not any(reading.found.labels)  # the objective changed ends
    return PLAIN * (moved + lost + turned + (recast and len(now) == len(before))) + 3 * (now != before)


def _read(trail: Trail, found: Labelled, layout: Layout, block: Block) -> Reading:
    shown, last = shown_by(found, layout, block.above, block.line, trail.spelling), trail.last.shown
    shown = options.without_labels(_named(trail, shown), trail.row_names)
    if None not in last.spots and not trail.is_condensed:
        return Reading(found, layout, shown)
    strangers = {key(row.label) for row in shown.of_kind("body") if row.label} - set(map(key, shown.names))
    if not trail.is_condensed:
        strangers &= {key(name) for name, spot in zip(last.names, last.spots, strict=False) if spot is None}
    return Reading(found, layout, with_implied_columns(shown, strangers))


def _named(trail: Trail, shown: Shown) -> Shown:
    """Columns keep their names where the headings are left out, misspelt or reworded."""
    keys = list(map(key, shown.names))
    if all(keys) and len(set(keys)) == len(keys) and (trail.known.issuperset(keys) or trail.is_condensed):
        return shown
    for source in (trail.last.shown, trail.first):
        names = [name for name, spot in zip(source.names, source.spots, strict=False) if spot is not None]
        for kept in (names, [name for name in names if key(name) not in trail.artificial]):
            if len(kept) == len(keys) and not _renames(trail, keys, kept):
                return shown._replace(names=tuple(kept), named=source.named)
    return shown._replace(names=tuple(name or f"column {j + 1}" for j, name in enumerate(shown.names)))


def _renames(trail: Trail, keys: Sequence[str], names: Sequence[str]) -> bool:
    """Whether a new heading may be a bounded variable's complement, or the columns have changed places."""
    changed = [(new, key(old)) for new, old in zip(keys, names, strict=True) if new and new != key(old)]
    margins = set(map(key, trail.last.found.names)) - trail.known
    if sum(new in trail.known for new, _ in changed) > 1 or any(new in margins for new, _ in changed):
        return True
    bounded = any(bound.upper is not None for bound in trail.problem.bounds)
    return any(new.rstrip("'") == old.rstrip("'") or (bounded and new not in trail.known) for new, old in changed)
