"""A group of equations as the rows of a tableau."""

from collections.abc import Collection, Sequence
from functools import lru_cache

from grader.notation.layouts import dictionary_term
from grader.notation.spelling import key, natural
from grader.reading.equations import Equation
from grader.reading.shown import BLANK, MOST_COLUMNS, MOST_ROWS, Broken, Cell, Row, Shown

Group = tuple[Equation, ...]


def goal_of(equation: Equation, objectives: Collection[str]) -> str:
    return next((name for name, _ in equation.left if key(name) in objectives), "")


def _negated(cell: Cell) -> Cell:
    return Cell(cell.text, -cell.value, -cell.m, cell.places)


def cells_of(equation: Equation, names: Sequence[str]) -> tuple[Cell, ...]:
    """With the variables on the left and the constant on the right."""
    left, right = ({key(name): cell for name, cell in side} for side in (equation.left, equation.right))
    cells = [
        left[k] if k in left and k not in right else _negated(right[k]) if k in right else BLANK
        for k in map(key, names)
    ]
    return (*cells, right.get("") or (_negated(left[""]) if "" in left else BLANK))


@lru_cache(maxsize=1024)
def shown_of(group: Group, objectives: frozenset[str]) -> Shown | Broken | None:
    if fault := next((equation for equation in group if equation.fault), None):
        return Broken(fault.line, fault.fault)
    body = [equation for equation in group if not goal_of(equation, objectives)]
    solved = all(equation.solved_for for equation in group)
    spelled = {key(name): name for each in group for name, _ in each.right + each.left * (not solved) if name}
    right = sorted((name for own, name in spelled.items() if own not in objectives), key=natural)
    names = [
        *right,
        *{key(e.solved_for): e.solved_for for e in body if solved and key(e.solved_for) not in spelled}.values(),
    ]
    if len(group) > MOST_ROWS or len(names) > MOST_COLUMNS:
        return Broken(group[0].line, f"it has more than {MOST_ROWS} rows or {MOST_COLUMNS} variables")
    if not body or not names:
        return None
    rows, table = [], []
    for spot, equation in enumerate(group):
        goal, cells = goal_of(equation, objectives), cells_of(equation, names)
        label, own = goal or equation.solved_for * solved, dict(equation.left).get(goal or equation.solved_for, BLANK)
        scale = (own._replace(value=abs(own.value)),) if goal and abs(own.value) != 1 else ()
        label = "-" * bool(goal and own.value < 0) + label
        rows.append(Row("objective" if goal else "body", label, cells, equation.line, spot, scale))
        if solved:
            terms = (dictionary_term(-c.value, -c.m, name, c.places) for c, name in zip(cells, right, strict=False))
            table.append(
                (
                    label if abs(own.value) == 1 else f"{own.text} {label.lstrip('-')}",
                    "=",
                    cells[-1].text or "0",
                    *terms,
                )
            )
        else:
            table.append((label, *(cell.text for cell in cells)))
    if not solved:
        spots = tuple(range(1, len(names) + 2))
        return Shown(
            tuple(names), "RHS", tuple(rows), group[0].line, ("", *names, "RHS"), tuple(table), spots, 0, sparse=True
        )
    places = (*(3 + j if j < len(right) else None for j in range(len(names))), 2)
    return Shown(
        tuple(names), "constant", tuple(rows), group[0].line, (), tuple(table), places, 0, dictionary=True, sparse=True
    )
