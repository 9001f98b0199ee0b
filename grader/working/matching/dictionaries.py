"""Go through the runs of equations in order, and find the dictionaries among them, or the tableaus written out."""

import re
from collections.abc import Collection, Iterator, Sequence
from dataclasses import dataclass

from grader.lp.problem import Problem
from grader.lp.rational import ZERO
from grader.notation.spelling import key
from grader.reading.equations import Equation
from grader.reading.shown import Broken, Row, Shown
from grader.working.matching.accounts import Aside, Matched
from grader.working.matching.equation_rows import Group, cells_of, goal_of, shown_of
from grader.working.matching.fit import NO_FIT, as_start, misfit_after, span_of
from grader.working.matching.loose_rows import assembled
from grader.working.matching.scattered import gathered
from grader.working.names import looks_artificial, names_objective
from grader.working.pivots.transitions import FAULT

_MOST_STARTS = 30  # groups that are tried as the first


def matched_equations(runs: Sequence[Sequence[Equation]], problem: Problem, strict: bool) -> Matched:
    runs = _about(problem, runs)
    objectives = _objectives(runs, problem)
    groups = [group for run in _joined(runs, objectives) for group in _parted(run, objectives)]
    at, first, objectives = _first_among(groups, objectives, problem)
    matched = Matched(asides=[Aside(group[0].line, len(group), wide=False, explained=True) for group in groups[:at]])
    if first is None:
        return matched
    matcher, loose = _Matcher(problem, objectives, groups[at], first), list[Group]()
    matched.tableaus.append(first)
    for group, following in zip(groups[at + 1 :], [*groups[at + 2 :], ()], strict=False):
        found = matcher.following(group, following)
        matched.odd |= isinstance(found, Broken)
        if found is None or (strict and isinstance(found, Broken)):
            loose.append(group)
            continue
        matcher.account_for(loose, found, matched)
        matched.tableaus.append(found)
        matcher.take(group, found)
        loose = []
    matcher.account_for(loose, None, matched)
    return matched


def matched_scattered(runs: Sequence[Sequence[Equation]], problem: Problem) -> Matched:
    runs = _about(problem, runs)
    equations, objectives = [equation for run in runs for equation in run], _objectives(runs, problem)
    groups = gathered(equations, objectives, len(problem.constraints))
    found = [shown for group in groups if isinstance(shown := shown_of(tuple(group), objectives), Shown)]
    if not found or as_start(found[0], problem).misfit >= 2 * FAULT:
        return Matched()
    end = found[-1].last_line
    rest = [each for each in equations if each.line > end and (len(each.names) > 2 or each.fault)]
    tableaus: list[Shown | Broken] = [shown._replace(line=min(row.line for row in shown.rows)) for shown in found]
    return Matched(tableaus, [Aside(each.line, 1, wide=True, explained=True) for each in rest])


def _about(problem: Problem, runs: Sequence[Sequence[Equation]]) -> Sequence[Sequence[Equation]]:
    """Without what only gives something a name, as Ax = b does."""
    variables = set(map(key, problem.variables))
    related = {name for run in runs for each in run if each.names & variables for name in each.names}

    def is_a_name(equation: Equation) -> bool:
        strangers = [name for name in equation.names - related if not names_objective(name)]
        return (
            bool(related and strangers) and len(equation.left) == len(equation.right) == 1 and len(equation.names) == 2
        )

    return [kept for run in runs if (kept := [each for each in run if not is_a_name(each)])]


def _objectives(runs: Sequence[Sequence[Equation]], problem: Problem) -> frozenset[str]:
    """An objective has a usual name, and is never substituted into a row. The w of u, v, w is, and so may z1 be."""
    equations = [equation for run in runs for equation in run]
    names = {key(name) for equation in equations for name, _ in equation.left if names_objective(name)}
    used = {key(name) for each in equations if key(each.solved_for) not in names for name, _ in each.right}
    labels = {key(equation.solved_for) for equation in equations}
    slacks = {letter for letter, company in (("w", "v"), ("p", "q")) if company in labels and len(names) > 1}
    for run in runs:
        numbered = {key(name) for each in run for name, _ in each.left if re.fullmatch(r"z[1-9]", key(name))}
        slacks |= numbered if len(numbered) > 2 or (len(numbered) > 1 and names - numbered) else set()
    return frozenset(names - used - slacks - set(map(key, problem.variables)))


def _joined(runs: Sequence[Sequence[Equation]], objectives: Collection[str]) -> list[list[Equation]]:
    """Mend dictionaries that gaps cut up: double spacing, or the objective set apart."""
    joined: list[list[Equation]] = []
    double_spaced = sum(len(run) == 1 for run in runs) > 3 * sum(len(run) > 1 for run in runs)
    for run, after in zip(runs, [*runs[1:], ()], strict=False):
        is_next = joined and double_spaced and run[0].line - joined[-1][-1].line <= 2
        # An objective that stands between two sets of rows belongs to the larger.
        is_claimed = joined and goal_of(run[0], objectives) and len(after) > len(joined[-1])
        is_claimed = is_claimed and _are_halves(run, after, objectives)
        if is_next or (joined and _are_halves(joined[-1], run, objectives) and not is_claimed):
            joined[-1] += run
        else:
            joined.append(list(run))
    return joined


def _are_halves(first: Sequence[Equation], second: Sequence[Equation], objectives: Collection[str]) -> bool:
    """Whether one holds only objectives and the other only rows, and they stand close."""
    sides = [{bool(goal_of(each, objectives)) for each in piece} for piece in (first, second)]
    return sides in ([{True}, {False}], [{False}, {True}]) and second[0].line - first[-1].line <= 5


def _parted(run: list[Equation], objectives: Collection[str]) -> Iterator[Group]:
    sides = [bool(goal_of(equation, objectives)) for equation in run]
    labels = [key(equation.solved_for or goal_of(equation, objectives)) for equation in run]
    repeats, start = len(set(filter(None, labels))) < len(list(filter(None, labels))), 0
    for i in range(1, len(run)):
        value = len(run[i].names) == 1 and labels[i] in labels[start:i]
        if repeats and len(set(sides[start:i])) == 2 and (sides[i] == sides[0] != sides[i - 1] or value):
            yield _last_of_each(run[start:i])
            start = i
    yield _last_of_each(run[start:])


def _last_of_each(run: Sequence[Equation]) -> Group:
    """A row may be written again as it is simplified. x1 = x1 says nothing."""
    rows = [each for each in run if each.left != each.right]
    return tuple(
        each for each, after in zip(rows, [*rows[1:], None], strict=False) if not _same_label(each, after)
    ) or tuple(run)


def _same_label(first: Equation, second: Equation | None) -> bool:
    return second is not None and key(first.solved_for) == key(second.solved_for) != ""


def _first_among(
    groups: Sequence[Group], objectives: frozenset[str], problem: Problem
) -> tuple[int, Shown | Broken | None, frozenset[str]]:
    """Where no name tells the objective, it is the first row or the last, as the numbers say."""
    fallback: tuple[int, Shown | Broken | None, frozenset[str]] = len(groups), None, objectives
    size, found = len(problem.constraints), []
    large = [(at, group) for at, group in enumerate(groups) if len(group) > max(min(size - 1, 2), 1)]
    for at, group in large[:_MOST_STARTS]:
        named = any(goal_of(each, objectives) for each in group)
        ends = (group[:1], group[-1:], group[:2], group[-2:]) if len(group) > size else ()
        for own in [objectives] if named else [objectives | {key(each.solved_for) for each in end} for end in ends]:
            shown = shown_of(group, own) if "" not in own and not _is_values(group, problem) else None
            misfit = as_start(shown, problem).misfit if isinstance(shown, Shown) else 3 * NO_FIT
            if misfit < NO_FIT:
                found.append((misfit, at, shown, own))
            elif shown is not None and fallback[1] is None and named and len(group) > size:
                fallback = at, shown, own
        if found:
            _, at, shown, own = min(found, key=lambda option: option[0])
            # The problem with its slacks added is often written out before the first dictionary.
            solved = (
                i
                for i in range(at + 1, len(groups))
                if len(groups[i]) >= len(groups[at]) and all(e.solved_for for e in groups[i])
            )
            later = None if isinstance(shown, Shown) and shown.dictionary else next(solved, None)
            if later is not None and (other := _first_among(groups[later:], objectives, problem))[1] is not None:
                return later + other[0], other[1], other[2]
            return fallback if isinstance(fallback[1], Broken) else (at, shown, own)
    return fallback


def _is_values(group: Group, problem: Problem) -> bool:
    """Whether it only gives numbers, although the problem leaves some variable nonbasic."""
    return not is_determined(problem) and all(len(equation.names) == 1 and not equation.fault for equation in group)


@dataclass
class _Matcher:
    problem: Problem
    objectives: frozenset[str]
    group: Group
    last: Shown | Broken
    known: frozenset[str] = frozenset()

    def __post_init__(self) -> None:
        self.size = len(self.problem.constraints)
        self.take(self.group, self.last)

    def take(self, group: Group, shown: Shown | Broken) -> None:
        if isinstance(shown, Shown):
            self.group, self.last, self.size = group, shown, len(shown.of_kind("body"))
            self.known |= set(map(key, shown.names))

    def following(self, group: Group, after: Group) -> Shown | Broken | None:
        """None for side work: a substitution, the pivot row alone, a ratio test, or the values read off."""
        if len(group) > self.size and self.known:  # a label that is no variable is a new phase's objective
            strangers = set(filter(self._is_new, {key(each.solved_for) for each in (group[0], group[-1])} - {""}))
            self.objectives |= strangers if len(strangers) == 1 and not self._has_goal(group) else set()
        body = [equation for equation in group if not goal_of(equation, self.objectives)]
        if not self.size - 2 * self._has_goal(group) <= len(body) <= self.size + 2 or not body or len(group) < 2:
            return None
        if any(each.worked for each in group) and (len(body) < self.size or _labels(group) <= _labels(after)):
            return None
        shown, last = shown_of(group, self.objectives), self.last
        if not isinstance(shown, Shown) or not isinstance(last, Shown):
            return shown if self._has_goal(group) else None
        if shown.dictionary != last.dictionary or self._reads_off(group, shown, last) or not self._has_goal(group):
            return None
        strangers = set(filter(self._is_new, map(key, shown.names)))
        if len(body) == self.size and len(strangers) < 2:
            return shown
        artificial = frozenset(filter(looks_artificial, self.known))
        dropped = len(body) < self.size and not misfit_after(last, shown, artificial) and self._had_phase_one
        return shown if dropped or as_start(shown, self.problem).misfit < 2 * FAULT else None

    def _is_new(self, name: str) -> bool:
        """A prime marks the complement of a bounded variable."""
        return name not in self.known and name.rstrip("'") not in self.known

    @property
    def _had_phase_one(self) -> bool:
        return any(row.limits.lower is not None or (row.limits.upper or ZERO) < 0 for row in self.problem.constraints)

    def _has_goal(self, group: Group) -> bool:
        return any(goal_of(equation, self.objectives) for equation in group)

    def _reads_off(self, group: Group, shown: Shown, last: Shown) -> bool:
        """Whether it is the last dictionary again, with all its nonbasic variables held at 0, or all but one."""
        values = {key(row.label): row.cells[-1].value for row in last.of_kind("body")}
        nonbasic = [name for name in last.names if key(name) not in values and not looks_artificial(name)]
        varying = {key(name) for equation in group for name, _ in equation.right if name}
        same = all(values.get(key(row.label), ZERO) == row.cells[-1].value for row in shown.of_kind("body"))
        if not shown.dictionary or len(varying) > 1:
            return False
        if not varying:
            return bool(nonbasic) and (not is_determined(self.problem) or len(shown.of_kind("body")) > self.size)
        unmoved = len(nonbasic) > 1 and all(key(row.label) in values for row in shown.of_kind("body"))
        return same and (unmoved or not varying <= self.known)

    def account_for(self, groups: list[Group], following: Shown | Broken | None, matched: Matched) -> None:
        """The equations between two dictionaries."""
        loose, done = [each for group in groups for each in group if each.names <= self.known | self.objectives], -1
        loose = [each for each in loose if not each.fault and len(each.names) > 1]
        while loose and isinstance(last := self.last, Shown):
            cells = [cells_of(each, last.names) for each in loose]
            found = assembled(last, cells, following)
            if found is None or found.sources[found.row] is None:
                break
            start = min(loose[k].line for k in found.sources if k is not None)
            group = tuple(
                old._replace(line=start) if k is None else loose[k]
                for old, k in zip(self.group, found.sources, strict=True)
            )
            shown = shown_of(group, self.objectives)
            if not isinstance(shown, Shown) or shown.dictionary != last.dictionary:
                break
            matched.tableaus.append(shown := shown._replace(line=start))
            self.take(group, shown)
            done = max(each.line for each in group)
            loose = [each for each in loose if each.line > done]
        matched.asides += [self._aside(group) for group in groups if group[-1].line > done]

    def _aside(self, group: Group) -> Aside:
        rows = [each for each in group if len(each.names) > 2 or each.fault]
        if not isinstance(last := self.last, Shown):
            return Aside(group[0].line, len(rows), bool(rows), explained=False)
        loose = [Row("body", "", cells_of(each, last.names), each.line, 0) for each in rows]
        return Aside(group[0].line, len(rows), bool(rows), span_of(last, last.names).explains(loose))


def is_determined(problem: Problem) -> bool:
    return sum(row.limits.single for row in problem.constraints) >= len(problem.variables)


def _labels(group: Group) -> set[str]:
    return {key(equation.solved_for) for equation in group}
