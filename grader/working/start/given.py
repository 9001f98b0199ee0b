"""The set-up of a working whose start is given. The columns are known, so the student only names them."""

from dataclasses import replace

from grader.lp.canonical import at_basis, slack_tableau
from grader.lp.problem import Problem
from grader.reading.shown import Shown
from grader.working.mistakes import DoubtError
from grader.working.start.column_names import every_column
from grader.working.start.constraints import RowReading, Side
from grader.working.start.setup import Setup


def as_given(shown: Shown, problem: Problem) -> Setup:
    first = slack_tableau(problem)
    columns, size = every_column(shown.names, first.form, problem), len(first.form.names)
    if columns is None or (len(columns) < size and not shown.sparse) or len(shown.of_kind("body")) != len(first.rows):
        raise DoubtError("it has other rows or columns than the tableau to start from", shown.line)
    own = dict(zip(columns, shown.names, strict=True))
    names = tuple(own.get(j, name) for j, name in enumerate(first.form.names))
    given = at_basis(first._replace(form=replace(first.form, names=names)), problem.start or ())
    assert given is not None  # an exercise is refused if its start is no basis
    rows = [
        RowReading(row, 0, None, [], Side(wall, (), side, False), scale, slack=basic if side else None)
        for row, basic, (wall, side, scale) in zip(first.rows, first.basis, first.form.rows, strict=True)
    ]
    plain = not any(first.form.origin) and len(first.form.directions) == len(problem.variables)
    return Setup(first._replace(form=given.form), rows, plain, given=given)
