"""Which columns of a first tableau stand for the problem's variables, and how."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from functools import lru_cache, partial
from itertools import chain, islice, product
from typing import NamedTuple

from grader.lp.problem import Problem
from grader.lp.rational import ZERO, Q, Vector, plus, scaled, unit
from grader.notation.spelling import key
from grader.reading.shown import Shown

_MOST_READINGS = 48


class Substitution(NamedTuple):
    """x = origin + the sum of each column times its direction."""

    origin: Vector
    directions: dict[int, Vector]
    unsigned: tuple[str, ...]  # variables that may be negative, which it holds at zero or more
    plain: bool  # every variable is simply itself, under its own name


class _Option(NamedTuple):
    offset: Q
    columns: tuple[tuple[int, int], ...]  # each with its sign
    unsigned: bool = False


def substitutions(shown: Shown, problem: Problem, started: bool = False) -> Iterator[Substitution]:
    """The ways to read the columns, likeliest first. If the work has `started`, a variable may be at its bound."""
    keys = list(map(key, shown.names))
    families = [[j for j, name in enumerate(keys) if _in_family(name, key(v), problem)] for v in problem.variables]
    named = all([keys[j] for j in family] == [key(v)] for family, v in zip(families, problem.variables, strict=True))
    exact = named and shown.named and all(bound.lower == 0 for bound in problem.bounds)
    # Where one variable is split in two, they may all have been numbered anew.
    renumbered = any(families) and any(bound.lower is None for bound in problem.bounds)
    for own in [families, [list[int]() for _ in families]][: 1 + renumbered]:
        wholes = islice(_completed(shown, problem, own, started), None if own is families else 1)
        readings = (_combined(shown, problem, whole, started, exact) for whole in wholes)
        yield from islice(chain.from_iterable(readings), _MOST_READINGS)


def _completed(shown: Shown, problem: Problem, families: list[list[int]], started: bool) -> Iterator[list[list[int]]]:
    """Each way to give a column to the variables that have none under their own names."""
    used = [v for v, cost in enumerate(problem.costs) if cost or any(c.coefficients[v] for c in problem.constraints)]
    lacking = [v for v in used if not families[v]]
    if not lacking:
        yield families
        return
    spare = [j for j in range(len(shown.names)) if not any(j in family for family in families)]

    def likeness(v: int, j: int) -> tuple[int, bool]:
        stated = Counter(abs(c.coefficients[v]) for c in problem.constraints if c.coefficients[v])
        written = Counter(abs(row.cells[j].value) for row in shown.of_kind("body") if row.cells[j].value)
        costed = any(abs(row.cells[j].value) == abs(problem.costs[v]) != 0 for row in shown.rows if row.kind != "body")
        alike = 2 * (stated & written).total() + 2 * costed - abs(stated.total() - written.total()) * 2
        return -alike, bool(re.fullmatch(r"[sweary]\d+|[rs]|x0", key(shown.names[j])))

    basic = {key(row.label) for row in shown.rows} if not any(c.limits.single for c in problem.constraints) else set()
    unlabelled = [j for j in spare if started or key(shown.names[j]) not in basic]
    ranked = [sorted(unlabelled, key=partial(likeness, v))[:4] for v in lacking]
    by_rank = sorted(islice(product(*map(enumerate, ranked)), 2000), key=lambda pairs: sum(rank for rank, _ in pairs))
    choices = [
        tuple((unlabelled if len(unlabelled) >= len(lacking) else spare)[: len(lacking)]),
        *(tuple(j for _, j in pairs) for pairs in by_rank),
    ]
    for chosen in dict.fromkeys(choice for choice in choices if len(set(choice)) == len(choice)):
        given = dict(zip(lacking, chosen, strict=False))
        yield [[given[v]] if v in given else family for v, family in enumerate(families)]


@lru_cache(maxsize=4096)
def _in_family(name: str, variable: str, problem: Problem) -> bool:
    suffix = name.removeprefix(variable)
    related = name.startswith(variable) and re.fullmatch(r"'+|[⁺⁻]|[a-z]{1,5}", suffix)
    return name == variable or (bool(related) and name not in map(key, problem.variables))


def _combined(
    shown: Shown, problem: Problem, families: list[list[int]], started: bool, exact: bool
) -> Iterator[Substitution]:
    if exact and not any(_limits(problem, -1)):
        size = len(families)
        yield Substitution(
            (ZERO,) * size, dict(sorted((f[0], unit(size, v)) for v, f in enumerate(families))), (), True
        )
        if not started:
            return
    columns = list(zip(*([cell.value for cell in row.cells[:-1]] for row in shown.of_kind("body")), strict=True))
    spare = [j for j in range(len(columns)) if not any(j in family for family in families)]
    options = []
    for v, family in enumerate(families):
        own = list(family)
        lower = problem.bounds[v].lower
        if len(own) == 1 and (lower is None or lower < 0):
            partner = next((j for j in spare if _opposite(columns[own[0]], columns[j], shown, own[0], j)), None)
            if partner is not None:
                spare.remove(partner)
                own.append(partner)
        renamed = bool(own) and key(shown.names[own[0]]) != key(problem.variables[v])
        ways = list(_options(problem, v, own, renamed, started))
        if len(own) > len(family) > 0:  # the partner may be only a slack that happens to mirror it
            ways += _options(problem, v, own[:1], renamed, started)
        options.append(ways)
    for chosen in product(*options):
        yield _substitution(problem, chosen, columns, spare, exact)


def _opposite(first: Vector, second: Vector, shown: Shown, i: int, j: int) -> bool:
    """Whether one column is minus the other, but for a slip. A surplus beside a one-row variable is not."""
    pairs = [(row.cells[i].value, row.cells[j].value) for row in shown.rows if row.kind in ("body", "objective")]
    misses = sum(a != -b for a, b in pairs)
    return not misses or (misses == 1 and sum(1 for a, b in zip(first, second, strict=True) if a and a == -b) > 1)


@lru_cache(maxsize=256)
def _limits(problem: Problem, side: int) -> list[list[Q]]:
    """For each variable, the lower (-1) or upper limits that constraints put on it alone. It may be shifted by one."""
    found: list[list[Q]] = [[] for _ in problem.variables]
    for _, coefficients, limits in problem.constraints:
        if len(entries := [(v, entry) for v, entry in enumerate(coefficients) if entry]) == 1:
            ((v, entry),) = entries
            end = limits.end(side if entry > 0 else -side)
            found[v] += [] if end is None else [end / entry]
    return found


def _options(problem: Problem, v: int, own: list[int], renamed: bool, started: bool) -> Iterator[_Option]:
    lower, upper = problem.bounds[v]
    if not own:
        yield _Option(ZERO, ())
        return
    if len(own) > 1 and (lower is None or lower < 0):
        yield from (_Option(ZERO, ((own[0], sign), (own[1], -sign))) for sign in (1, -1))
        return
    floors = [] if lower is None else [lower] if lower <= 0 else [lower, ZERO] if renamed else [ZERO, lower]
    floors += _limits(problem, -1)[v]
    yield from (_Option(floor, ((own[0], 1),)) for floor in dict.fromkeys(floors))
    if upper is not None and (lower is None or started):
        yield _Option(upper, ((own[0], -1),))
    if lower is None:
        yield from (_Option(ceiling, ((own[0], -1),)) for ceiling in _limits(problem, 1)[v])
    if lower is None or lower < 0:
        yield _Option(ZERO, ((own[0], 1),), unsigned=True)


def _substitution(
    problem: Problem, chosen: Sequence[_Option], columns: list[Vector], spare: list[int], exact: bool
) -> Substitution:
    size = len(chosen)
    directions = {j: scaled(unit(size, v), sign) for v, option in enumerate(chosen) for j, sign in option.columns}
    unsigned = [v for v, option in enumerate(chosen) if option.unsigned]
    if unsigned:  # they may share one variable that is taken from them all
        total, way = (ZERO,) * len(columns[0]), (ZERO,) * size
        for v in unsigned:
            total, way = plus(total, -1, columns[chosen[v].columns[0][0]]), plus(way, -1, unit(size, v))
        slips = 1 if sum(map(bool, total)) > 2 else 0
        shared = [j for j in spare if sum(a != b for a, b in zip(columns[j], total, strict=True)) <= slips]
        if shared and len(unsigned) > 1:
            directions[shared[0]], unsigned = way, []
    origin = tuple(option.offset for option in chosen)
    names = tuple(problem.variables[v] for v in unsigned)
    return Substitution(origin, dict(sorted(directions.items())), names, exact and not any(origin))
