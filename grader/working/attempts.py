"""Which of a student's tableaus are the working to mark."""

from collections import Counter
from collections.abc import Callable, Sequence
from itertools import takewhile, zip_longest

from grader.notation.spelling import key
from grader.reading.shown import UNIT, Broken, Shown

Numbered = tuple[int, Shown | Broken]


def last_attempt(tableaus: Sequence[Shown | Broken], is_start: Callable[[Shown], bool]) -> list[Numbered]:
    """The tableaus from the last fresh start, each with its number in the whole answer."""
    numbered = list(enumerate(tableaus, 1))
    first = next((shown for shown in tableaus if isinstance(shown, Shown)), None)
    start, moved = 0, False
    for i, shown in enumerate(tableaus):
        if first is None or shown is first or not isinstance(shown, Shown):
            continue
        is_second = not moved and i == start + 1
        if is_second and _only_prepares(first, shown):
            first, start = shown, i
        elif is_second and i + 1 < len(tableaus) and not is_start(first) and is_start(shown):
            first, start = shown, i  # the last tableau may be given first, as the result
        elif _basis(shown) != _basis(first):
            moved = True
        elif (moved and _numbers(shown) == _numbers(first)) or (
            _differs(shown, first) and not is_start(first) and is_start(shown)
        ):
            if i + 1 == len(tableaus) and moved:  # copied out once more, and nothing done with it
                return numbered[start:i]
            first, start, moved = shown, i, False
    return numbered[start:]


def from_given(tableaus: Sequence[Shown | Broken], is_start: Callable[[Shown], bool]) -> list[Numbered]:
    """What comes before the tableau to start from only leads up to it, as the old optimum does."""
    shown = [(i, each) for i, each in enumerate(tableaus) if isinstance(each, Shown)]
    unmoved = list(takewhile(lambda pair: _basis(pair[1]) == _basis(shown[0][1]), shown))
    start = next((i for i, each in shown if is_start(each)), unmoved[-1][0] if len(unmoved) > 1 else 0)
    start = start if start + 1 < len(tableaus) or len(unmoved) == len(tableaus) else 0  # not if it is only repeated
    return [(start + step, each) for step, each in last_attempt(tableaus[start:], is_start)]


def without_stages(attempt: list[Numbered]) -> list[Numbered]:
    """Some texts exchange in two stages, and divide the whole tableau by the pivot only in the second."""
    pairs = zip_longest(attempt[1:], (shown for _, shown in attempt[2:]))
    return attempt[:1] + [each for each, following in pairs if not _is_undivided(each[1], following)]


def _is_undivided(stage: Shown | Broken, shown: Shown | Broken | None) -> bool:
    if not (isinstance(stage, Shown) and isinstance(shown, Shown) and None in stage.spots and stage.headings):
        return False
    if stage.names != shown.names or [row.label for row in stage.rows] != [row.label for row in shown.rows]:
        return False
    cells = (pair for a, b in zip(stage.rows, shown.rows, strict=True) for pair in zip(a.cells, b.cells, strict=True))
    ratios = Counter(before.value / after.value for before, after in cells if after.value and after != UNIT)
    return any(ratio != 1 and 4 * count >= 3 * ratios.total() for ratio, count in ratios.items())


def _only_prepares(first: Shown, second: Shown) -> bool:
    """Whether the first only sets the problem out, before artificial variables and their prices come in."""
    if len(first.of_kind("body")) != len(second.of_kind("body")) or _has_m(first):
        return False
    if (
        first.named
        and set(map(key, first.names)) < set(map(key, second.names))
        and len(second.names) > len(first.names)
    ):
        return (
            not first.dictionary
            or _basis(first) == _basis(second)
            or any(r.cells[-1].value < 0 for r in first.of_kind("body"))
        )
    priced = _has_m(second) or len(second.of_kind("objective")) > len(first.of_kind("objective"))
    return priced and _basis(first) == _basis(second)


def _has_m(shown: Shown) -> bool:
    return any(cell.m for row in shown.rows for cell in row.cells)


def _basis(shown: Shown) -> object:
    """The labels and headings; with no labels, which columns hold a single entry."""
    body = shown.of_kind("body")
    if all(row.label for row in body):
        return frozenset(key(row.label) for row in body), frozenset(map(key, shown.names))
    return tuple(sum(1 for row in body if row.cells[j].value) == 1 for j in range(len(shown.names)))


def _numbers(shown: Shown) -> object:
    return sorted((row.kind, [(cell.value, cell.m) for cell in row.cells]) for row in shown.rows)


def _differs(shown: Shown, first: Shown) -> bool:
    return _numbers(shown) != _numbers(first)
