"""The grader's own columns, under the names that people give them."""

import re
from collections.abc import Collection, Sequence

from grader.lp.problem import Problem
from grader.lp.tableau import Form
from grader.notation.spelling import key


def column_named(name: str, form: Form, problem: Problem) -> int | None:
    """A column by its own name, or by any usual one: s2, w2 or x4 for a slack, x1+ for x1'."""
    spelled, own = key(name).replace("⁺", "'").replace("⁻", "''"), [key(column) for column in form.names]
    for candidate in (key(name), spelled, spelled + "'"):
        if candidate in own:
            return own.index(candidate)
    slacks = sorted(form.slack_of, key=form.index)
    by_wall = {form.slack_of[j]: j for j in reversed(slacks)}
    rows = [key(row.name) for row in problem.constraints]
    if spelled in rows:
        return by_wall.get(rows.index(spelled))
    numbered = re.fullmatch(r"([a-z]+)(\d{1,4})", spelled)
    if not numbered:
        return None
    letter, number, artificial = numbered[1], int(numbered[2]), sorted(form.artificial)
    if letter == "x":
        return _nth([*slacks, *artificial], number - len(problem.variables))
    if letter in ("s", "w", "e"):
        return by_wall.get(number - 1, _nth(slacks, number))
    same_number = [j for j in artificial if own[j][1:] == str(number)]
    return (same_number[0] if same_number else _nth(artificial, number)) if letter in ("a", "r", "y") else None


def columns_named(names: Collection[str], form: Form, problem: Problem) -> dict[str, int | None]:
    """Added variables are numbered by their rows, or else in order. Two names for one column show it is the latter."""
    columns = {name: column_named(name, form, problem) for name in names}
    for letters, kind in (("swe", sorted(form.slack_of)), ("ary", sorted(form.artificial))):
        own = [name for name in columns if re.fullmatch(rf"[{letters}]\d{{1,4}}", name) and columns[name] in kind]
        if len({columns[name] for name in own}) < len(own):
            columns |= {name: _nth(kind, int(name[1:])) for name in own}
    return columns


def _nth(columns: Sequence[int], number: int) -> int | None:
    return columns[number - 1] if 0 < number <= len(columns) else None


def every_column(names: Sequence[str], form: Form, problem: Problem) -> list[int] | None:
    """A column for each name. Names that tell nothing take those that are left, in order."""
    told = [column_named(name, form, problem) for name in names]
    told = [column if told.count(column) == 1 else None for column in told]
    spare = (j for j in range(len(form.names)) if j not in told)
    return [next(spare) if j is None else j for j in told] if len(names) <= len(form.names) else None
