"""`form: inequality`: a maximisation with `<=` rows and nonnegative variables."""

from collections.abc import Iterator
from dataclasses import replace

from grader.lp.canonical import first_tableau
from grader.lp.duality import in_rows
from grader.lp.problem import Constraint, Problem
from grader.lp.rational import NONNEGATIVE, Interval
from grader.parts.mark import Mark, for_a_person
from grader.questions.shared.programs import OBJECTIVE, Written, closest
from grader.results import Finding


def inequality_form(problem: Problem) -> Problem:
    """In the columns of a tableau: a free variable is split, and one with a bound is measured from it."""
    first = first_tableau(problem, "dual")
    count = len(first.form.directions)
    rows = tuple(Constraint(f"c{i}", row[:count], Interval(None, row[-1])) for i, row in enumerate(first.rows, 1))
    return Problem(first.form.names[:count], first.objective[:count], rows, (NONNEGATIVE,) * count, True, first.value)


def mark_inequality_form(own: Written, problem: Problem) -> Mark:
    forms = [inequality_form(each) for each in (problem, in_rows(problem))]  # a bound may become a row instead
    forms = [form for form in forms if len(form.variables) == len(own.names)]
    if not forms and len(own.names) != len(problem.variables):
        return for_a_person(f"The program has {len(own.names)} variables, and it is not clear what each stands for.")
    signed = replace(in_rows(problem), bounds=(NONNEGATIVE,) * len(problem.variables))
    faults = min((closest(own, form, False) for form in forms or [inequality_form(signed)]), key=len)
    if not forms:
        text = "A variable that may be negative must be written as the difference of two that may not."
        faults = [Finding("setup", text, text, OBJECTIVE), *(fault for fault in faults if fault.code != "sign")]
    faults += _out_of_form(own, {fault.line for fault in faults})
    if faults and own.system.unread:
        raise own.system.unread[0].in_doubt("there may be a part of the program, but it is in words")
    return Mark(tuple(faults))


def _out_of_form(own: Written, charged: set[int | None]) -> Iterator[Finding]:
    rows = {half.line: half.sign for half in own.halves if half.restricted is None}
    if not own.maximize and (line := own.system.objectives[0].line) not in charged:
        text = "The objective is still to be minimised."
        yield Finding("objective", text, text, OBJECTIVE, line=line)
    for at in (at for at, sign in rows.items() if sign != "<=" and at not in charged):
        text = "This constraint is not yet written with <=."
        yield Finding("setup", text, text, (1 - OBJECTIVE) / sum(sign != "<=" for sign in rows.values()), line=at)
