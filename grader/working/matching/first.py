"""Find the first tableau among the blocks. The problem's numbers settle what its rows and columns are."""

from collections.abc import Sequence
from functools import lru_cache
from itertools import islice, takewhile
from typing import NamedTuple

from grader.lp.problem import Problem
from grader.notation.spelling import key
from grader.notation.unreadable import UnreadableError
from grader.reading.blocks import Block
from grader.reading.cells import Spelling
from grader.reading.shown import Broken, Shown
from grader.working.matching import options
from grader.working.matching.fit import NO_FIT, Start, as_start
from grader.working.matching.following import Trail, trail_from
from grader.working.matching.layouts import PLAIN
from grader.working.matching.options import Option, Reading
from grader.working.matching.placing import shown_by, with_implied_columns
from grader.working.pivots.transitions import FAULT

_MOST_LOOKS = 3  # at large blocks, from one that may be the first tableau
_BUDGET = 800  # blocks that are searched for it, times the problem's coefficients
_FEWEST_SEARCHES = 8
_SLIGHT = 2  # evidence that is not worth a doubt
_NEAR = FAULT // 2


class First(NamedTuple):
    trails: tuple[Trail, ...]  # from its best reading, then from those that fit about as well
    start: Start
    fault: Broken | None  # that ruled out a likelier reading, where the best finds mistakes

    @property
    def columns(self) -> int:
        return len(self.trails[0].last.layout.variables)


class _Tried(NamedTuple):
    total: int
    reading: Reading
    start: Start


def first_among(blocks: Sequence[Block], problem: Problem, spelling: Spelling) -> tuple[int, First] | None:
    """A table of the problem's data may pass for a condensed tableau, until the real one follows it."""
    best: tuple[int, First] | None = None
    # Each search takes longer in a larger problem, so it is allowed fewer.
    size = max(len(problem.constraints) * len(problem.variables), 1)
    looks, most = _MOST_LOOKS, min(max(_BUDGET // size, _FEWEST_SEARCHES), options.MOST_SEARCHES)
    for searches, (at, block) in enumerate(pair for pair in enumerate(blocks) if len(pair[1].rows) > 1):
        if best and not options.is_large(block, problem, len(problem.constraints)):
            continue
        # Artificial variables may still be to come.
        wider = 1 if best and best[1].start.lacks_a_basis else 2
        if (
            best
            and best[1].start.misfit < 2 * FAULT
            and options.width_of(block) < options.width_of(blocks[best[0]]) + wider
        ):
            break  # too narrow to have columns for the slacks as well
        if searches > most:
            raise options.over_budget(block, most)
        first = _as_first(block, problem, spelling)
        if first and first.start.misfit < NO_FIT and (best is None or _outdoes(first, best[1])):
            best = at, first
        looks -= best is not None
        if best and (not looks or _is_whole(best[1], problem)):
            break
    return best


def _is_whole(first: First, problem: Problem) -> bool:
    return first.columns > len(problem.variables) and first.start.misfit < 3 * FAULT and not first.start.lacks_a_basis


def _outdoes(later: First, earlier: First) -> bool:
    closer = later.start.misfit + FAULT < earlier.start.misfit
    return later.start.is_fresh and (later.columns, closer) > (earlier.columns, False)


def likeliest(block: Block, problem: Problem, spelling: Spelling) -> Shown | Broken | None:
    """A block as its words and its shape suggest, before any number is compared with the problem's."""
    block, faults = _with_costs(block, problem), list[Broken]()
    sizes = _sizes(problem) or range(len(block.rows) - 1, len(block.rows))
    found = options.options_for(block, problem, frozenset(map(key, problem.variables)), sizes)
    first = list(islice(found, 1))
    for option in (*first, *takewhile(lambda other: other.doubt <= first[0].doubt, found)):
        try:
            return _read(option, block, problem, spelling)
        except UnreadableError as error:
            faults.append(options.broken(error, block))
    return faults[0] if faults else None


@lru_cache(maxsize=512)
def _as_first(block: Block, problem: Problem, spelling: Spelling) -> First | None:
    tried: dict[tuple[object, ...], _Tried] = {}
    block, enough, faults = _with_costs(block, problem), 3 * NO_FIT, list[tuple[int, Broken]]()
    for option in options.options_for(block, problem, frozenset(map(key, problem.variables)), _sizes(problem)):
        if option.doubt >= enough or len(tried) >= options.MOST_TRIED:
            break
        try:
            shown = _read(option, block, problem, spelling)
        except UnreadableError as error:
            faults.append((option.doubt, options.broken(error, block)))
            continue
        numbers = tuple(row[:3] for row in shown.rows)
        if numbers in tried and tried[numbers].total - tried[numbers].start.misfit <= option.doubt:
            continue
        total, _, start = tried[numbers] = _tried(option, shown, problem)
        faults += [(option.doubt + _SLIGHT, start.doubt)] if start.doubt else []
        if start.misfit < _NEAR:
            break
        # A wrong layout is seldom wrong in only a cell or two.
        enough = min(enough, total - min(start.misfit, FAULT + _NEAR) + _NEAR)
    if not tried:
        return None
    best, *others = sorted(tried.values(), key=lambda each: each.total)
    rivals = [each for each in others[:2] if each.total < best.total + _NEAR and each.start.misfit <= best.start.misfit]
    finds_mistakes = best.start.misfit >= FAULT + FAULT * best.start.is_under_way
    likelier = (fault for doubt, fault in faults if finds_mistakes and doubt < best.total - best.start.misfit)
    trails = tuple(trail_from(each.reading, best.start, problem, spelling) for each in (best, *rivals))
    return First(trails, best.start, next(likelier, None))


def _tried(option: Option, shown: Shown, problem: Problem) -> _Tried:
    start = as_start(shown, problem)
    doubt = option.doubt + PLAIN * sum(not any(cell.value for cell in row.cells) for row in shown.of_kind("body"))
    if doubt >= PLAIN and start.misfit >= 2 * FAULT:  # only a close fit outweighs a plain word
        start = start._replace(misfit=start.misfit + NO_FIT)
    return _Tried(doubt + start.misfit, Reading(option.found, option.layout, shown), start)


def _read(option: Option, block: Block, problem: Problem, spelling: Spelling) -> Shown:
    """Every column gets a name of its own, and a label is kept only if it is a variable."""
    shown = shown_by(option.found, option.layout, block.above, block.line, spelling)
    names = list(shown.names)
    if not any(names):
        names[: len(problem.variables)] = problem.variables[: len(names)]
    keys = set()
    for j, name in enumerate(names):
        names[j] = name if name and key(name) not in keys else f"column {j + 1}"
        keys.add(key(names[j]))
    shown = shown._replace(names=tuple(names), named=any(shown.names))
    strangers = {key(row.label) for row in shown.of_kind("body") if row.label} - keys
    return (with_implied_columns if option.layout.implied else options.without_labels)(shown, strangers)


@lru_cache(maxsize=256)
def _sizes(problem: Problem) -> range:
    """A second limit on a constraint or a variable may have a row of its own."""
    optional = sum(None not in wall.limits and not wall.limits.single for wall in problem.walls)
    optional += sum(bool(bound.lower) for bound in problem.bounds)
    return range(max(len(problem.constraints), 1), len(problem.constraints) + optional + 1)


def _with_costs(block: Block, problem: Problem) -> Block:
    """A lone row above the headings holds the costs if it says so, or if it begins with the problem's, or with 0s."""
    if block.above is None or options.says_costs(block):
        return block
    pieces = block.above.ways[0]
    run = [abs(cell.value) for cell in pieces.numbers[pieces.run.start : pieces.run.stop] if cell]
    costs = [abs(cost) for cost in problem.costs]
    misses = (
        sum(a != b for a, b in zip(run[k:], each, strict=False)) for k in (0, 1) for each in (costs, [0] * len(costs))
    )
    return block if len(run) >= len(costs) and min(misses) <= (len(costs) > 2) else block._replace(above=None)
