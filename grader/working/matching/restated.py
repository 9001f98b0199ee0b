"""Phase II may need no pivot, and then its objective is often only written as an equation under the last tableau."""

from collections.abc import Sequence

from grader.notation.spelling import key
from grader.reading.equations import Equation
from grader.reading.shown import UNSEEN, Row, Shown
from grader.working.matching.equation_rows import cells_of
from grader.working.names import looks_artificial, names_objective


def with_objective_restated(last: Shown, equations: Sequence[Equation]) -> Shown | None:
    """The last tableau again, under the last objective that is given in its nonbasic variables."""
    body, end = last.of_kind("body"), last.last_line
    columns = ([row.cells[j].value for row in body if row.cells[j].value] for j in range(len(last.names)))
    nonbasic = {key(name) for name, column in zip(last.names, columns, strict=True) if column != [1]}
    if all(row.label for row in body):
        nonbasic = set(map(key, last.names)) - {key(row.label) for row in body}
    for equation in reversed(equations):
        label, own = next(((name, cell) for name, cell in equation.left if names_objective(name)), ("", UNSEEN))
        others = equation.names - {key(label)}
        if equation.line > end and abs(own.value) == 1 and others and others <= nonbasic and not equation.fault:
            cells = cells_of(equation, last.names)
            seen = [
                UNSEEN if looks_artificial(name) and not cell.text else cell
                for name, cell in zip(last.names, cells, strict=False)
            ]
            goal = Row("objective", "-" * (own.value < 0) + label, (*seen, cells[-1]), equation.line, len(body))
            rows = [row._replace(spot=i, line=equation.line, z=(), cost=None) for i, row in enumerate(body)]
            table = (*(last.table[row.spot] for row in body), _written(goal, last))
            return last._replace(rows=(*rows, goal), table=table, line=equation.line, above=(), cost_spot=None)
    return None


def _written(goal: Row, last: Shown) -> tuple[str, ...]:
    texts = {last.label_spot: goal.label} | {
        spot: str(cell.value) for spot, cell in zip(last.spots, goal.cells, strict=True) if cell is not UNSEEN
    }
    return tuple(texts.get(j, "") for j in range(len(last.table[0])))
