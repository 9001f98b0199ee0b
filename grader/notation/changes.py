"""How one program differs from another, in sentences that repeat nothing of the first."""

from collections.abc import Iterator
from itertools import product
from typing import NamedTuple

from grader.lp.rational import ONE, Q
from grader.notation import writing
from grader.notation.polynomials import Polynomial
from grader.notation.programs import Limited, Program

_RELATIONS = {(False, True): "<=", (True, False): ">=", (True, True): "="}


class _Line(NamedTuple):
    """A constraint, a bound or the objective. No polynomial in it has a zero term."""

    name: str
    entries: dict[str, Polynomial]  # by variable; the objective's constant is under ""
    lower: Polynomial | None = None
    upper: Polynomial | None = None

    def times(self, factor: Q) -> "_Line":
        def scaled(terms: Polynomial) -> Polynomial:
            return {term: value * factor for term, value in terms.items()}

        ends = [None if end is None else scaled(end) for end in (self.lower, self.upper)]
        entries = {name: scaled(entry) for name, entry in self.entries.items()}
        return _Line(self.name, entries, *(ends if factor > 0 else ends[::-1]))

    @property
    def ends(self) -> list[Polynomial]:
        """An equation has one."""
        return [end for end in (self.lower, None if self.upper == self.lower else self.upper) if end is not None]


def changes(old: Program, new: Program) -> list[str] | None:
    """None if no line of the new program is like one of the old, so that it may be shown whole."""
    before, after = (_line(Limited("", each.objective, None, None), each) for each in (old, new))
    olds, news = ([_line(row, each) for row in each.constraints] for each in (old, new))
    pairs = _pairs(olds, news)
    if not pairs and not _likeness(before, after):
        return None
    said = [f"There is a new variable {name}." for name in new.variables if name not in old.variables]
    said += [f"Drop the variable {name}." for name in old.variables if name not in new.variables]
    if old.maximize != new.maximize:
        said.append(f"{'Maximize' if new.maximize else 'Minimize'} the objective.")
    if _likeness(before, after):
        said += _differences("the objective", before, after, new)
    elif before != after:
        said.append(f"The objective is {writing.polynomial(new.objective, new.variables)}.")
    said += [f"Drop {_title(row)}." for i, row in enumerate(olds) if i not in pairs.values()]
    for j, row in enumerate(news):
        if j in pairs:
            said += _differences(_title(olds[pairs[j]]), olds[pairs[j]], row, new)
    # These come last, since the sentences above call the constraints by their old names.
    renamed = [f"{_title(olds[i])} as {_title(news[j])}" for j, i in pairs.items() if olds[i].name != news[j].name]
    if renamed:
        said.append(f"Then count {writing.listed(renamed)}.")
    for j, row in enumerate(news):
        if j not in pairs:
            said.append(f"Add {writing.limited(new.constraints[j], new.variables)} as {_title(row)}.")
    return [*said, *_bounds(old, new)]


def _line(row: Limited, program: Program) -> _Line:
    entries: dict[str, Polynomial] = {}
    for term, value in row.body.items():
        if value:
            variable = next((name for name in term if name in program.variables), "")
            entries.setdefault(variable, {})[tuple(name for name in term if name != variable)] = value
    ends = (None if end is None else {term: v for term, v in end.items() if v} for end in (row.lower, row.upper))
    return _Line(row.name, entries, *ends)


def _title(row: _Line) -> str:
    return writing.constraint_title(row.name)


def _factor(old: _Line, new: _Line) -> Q | None:
    """What the old coefficients are multiplied by to give the new, if anything."""
    for name, entry in old.entries.items():
        for term, value in entry.items():
            if factor := new.entries.get(name, {}).get(term, 0) / value:
                return factor if old.times(factor).entries == new.entries else None
    return None


def _likeness(old: _Line, new: _Line) -> Q:
    """The share of the old line's numbers that the new one would give away, or 0 if that is under a half."""
    old = old.times(_factor(old, new) or ONE)
    kept = [new.entries.get(name) == entry for name, entry in old.entries.items()]
    kept += [end in new.ends for end in old.ends]
    return Q(sum(kept), len(kept)) if kept and 2 * sum(kept) >= len(kept) else Q(0)


def _pairs(olds: list[_Line], news: list[_Line]) -> dict[int, int]:
    """For each new constraint that is like an old one, which. The closest are paired first."""
    ranked = [
        (old[1:] == new[1:], likeness, old.name == new.name, -j, -i)
        for (i, old), (j, new) in product(enumerate(olds), enumerate(news))
        if (likeness := _likeness(old, new))
    ]
    pairs: dict[int, int] = {}
    for *_, j, i in sorted(ranked, reverse=True):
        if -j not in pairs and -i not in pairs.values():
            pairs[-j] = -i
    return dict(sorted(pairs.items()))


def _differences(title: str, old: _Line, new: _Line, program: Program) -> Iterator[str]:
    factor = _factor(old, new) or ONE
    # With one variable, any new coefficient is a multiple of the old.
    if factor != ONE and (len(old.entries) > 1 or old.times(factor).ends == new.ends):
        old = old.times(factor)
        yield f"Multiply {title} by {factor}."
    said = [
        f"the {f'coefficient of {name}' if name else 'constant'} is {writing.polynomial(new.entries.get(name, {}))}"
        for name in (*program.variables, "")
        if old.entries.get(name) != new.entries.get(name)
    ]
    if said := said + _limits(old, new):
        yield f"In {title}, {writing.listed(said)}."


def _limits(old: _Line, new: _Line) -> list[str]:
    if len(old.ends) != 1 or len(new.ends) != 1:
        return _ends(old, new, "limit")
    before, after = (_RELATIONS[line.lower is not None, line.upper is not None] for line in (old, new))
    said = [f"the relation is {after}"] if before != after else []
    return said + ([f"the right-hand side is {writing.polynomial(new.ends[0])}"] if old.ends != new.ends else [])


def _ends(old: _Line, new: _Line, noun: str) -> list[str]:
    return [
        f"there is no {side} {noun}" if after is None else f"the {side} {noun} is {writing.polynomial(after)}"
        for side, before, after in (("lower", old.lower, new.lower), ("upper", old.upper, new.upper))
        if before != after
    ]


def _bounds(old: Program, new: Program) -> Iterator[str]:
    before = dict(zip(old.variables, old.bounds, strict=True))
    for name, bound in zip(new.variables, new.bounds, strict=True):
        if name not in before:
            yield f"Take {writing.limited(bound, new.variables)}."
        elif said := _ends(_line(before[name], old), _line(bound, new), "bound"):
            yield f"For {name}, {writing.listed(said)}."
