"""Dictionaries whose rows are worked out one by one among the prose, and never set down together."""

from collections.abc import Collection, Iterator, Sequence

from grader.notation.spelling import key
from grader.reading.equations import Equation

_OBJECTIVE = ""


def gathered(equations: Sequence[Equation], objectives: Collection[str], size: int) -> Iterator[list[Equation]]:
    """A dictionary is whole once it has an objective and `size` rows, and no basic variable is on the right."""
    rows: dict[str, Equation] = {}
    whole, line, ahead = False, -1, dict[str, Equation]()
    for equation in (each for each in equations if each.solved_for and not each.fault and len(each.names) > 1):
        name = key(equation.solved_for)
        place = _OBJECTIVE if name in objectives else name
        if whole and place in rows and place and not (equation.names - {name}).isdisjoint(rows):
            ahead[place] = equation  # it comes before the pivot row, in the next dictionary
            continue
        if whole and place in rows and (place or equation.names <= rows[place].names):
            continue  # copied out again, or cut down for the ratio test
        if whole and place:  # it is the pivot row, solved for the entering variable
            leaving = [basic for basic in rows if basic in equation.names]
            if len(leaving) != 1:
                continue
            rows = {place if basic == leaving[0] else basic: ahead.get(basic, row) for basic, row in rows.items()}
            ahead.clear()
        rows[place] = equation
        right = {key(name) for row in rows.values() for name, _ in row.right if name}
        whole = _OBJECTIVE in rows and len(rows) == size + 1 and right.isdisjoint(rows)
        if whole:
            start = min((row.line for row in rows.values() if row.line > line), default=line)
            yield [row._replace(line=max(row.line, start)) for row in rows.values()]
            line = equation.line
