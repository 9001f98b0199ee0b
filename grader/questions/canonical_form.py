"""`ask: canonical-form`: the problem as equations, each with a basic variable."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import replace
from functools import partial
from itertools import islice, permutations, product
from typing import ClassVar, Literal

from grader.lp.canonical import first_tableau
from grader.lp.problem import Problem
from grader.lp.rational import ZERO, Q, scaled
from grader.lp.tableau import NO_VARIABLE, Tableau
from grader.notation import writing
from grader.notation.expressions import names_in
from grader.notation.layouts import NAMINGS
from grader.notation.spelling import key
from grader.notation.symbols import in_symbols
from grader.notation.unreadable import UnreadableError
from grader.parts.context import Context, Earlier, Setting
from grader.parts.mark import WHOLE, Mark, best_reading, marked_down
from grader.questions.question import OptionError, Question
from grader.questions.shared.bases import Names, tableau_of
from grader.questions.shared.equations import Equations, equations_of, expanded
from grader.questions.shared.flaws import (
    Flaw,
    agree,
    in_several_equations,
    objective_faults,
    priced,
    setup_faults,
    should_be,
    unsigned,
)
from grader.questions.shared.inequality_form import inequality_form, mark_inequality_form
from grader.questions.shared.programs import read_program
from grader.reading.claims.systems import Objective, System, names_used, read_system
from grader.working.follow_through import added_variables, problem_of
from grader.working.start.column_names import column_named
from grader.working.start.setup import Bounded, Setup, as_first
from grader.working.worked import substitutions


class CanonicalForm(Question):
    """`form: standard` asks only for equations, with no basis ready. `symbolic` asks that parameters stay symbols.

    `bounded` asks that upper bounds and intervals take no rows of their own. Courses differ on the standard form,
    so `sense` may fix its direction, and `rhs: any` lets a right-hand side be negative.
    """

    basis: Names | None = None
    form: Literal["canonical", "standard", "inequality"] = "canonical"
    symbolic: bool = False
    bounded: bool = False
    sense: Literal["max", "min"] | None = None
    rhs: Literal["nonnegative", "any"] = "nonnegative"

    builds_on_model: ClassVar[bool] = True
    how_to_answer: ClassVar[str] = (
        "Write the objective, then one constraint a line. Name the added variables as you like."
    )

    def check(self, setting: Setting) -> None:
        if self.form == "inequality" and (self.basis or self.bounded):
            raise OptionError("form", 'the inequality form takes no "basis" and no "bounded"')
        if (self.sense or self.rhs == "any") and (self.form != "standard" or self.basis):
            raise OptionError("form", '"sense" and "rhs" are for the standard form, with no "basis"')
        if self.basis:
            tableau_of(setting.problem, self.basis)
        if self.symbolic and not (self.basis and setting.parameters):
            raise OptionError("symbolic", 'this needs a "basis" and "parameters"')

    def prompt(self, setting: Setting) -> str:
        if self.basis:
            keeping = f", keeping {writing.listed(list(setting.parameters))} as symbols" if self.symbolic else ""
            return f"Write the problem in canonical form for the basis {writing.listed(self.basis)}{keeping}."
        if self.form == "inequality":
            return "Write the problem as a maximisation with <= constraints and nonnegative variables."
        rows = " Give no upper bound a row of its own." * self.bounded
        if self.form == "standard":
            form = "equations in nonnegative variables" + ", with nonnegative right-hand sides" * (self.rhs != "any")
            goal = f" Give the objective as one to {self.sense}imise." if self.sense else ""
            return f"Write the constraints as {form}, and give any upper bounds.{goal}{rows}"
        return f"Write the problem in canonical form, adding artificial variables where they are needed.{rows}"

    def answer(self, context: Context) -> str:
        setting, problem = context.setting, context.setting.problem
        if self.form == "inequality":
            substituted = substitutions(problem, first_tableau(problem, "dual"))
            return "\n".join((*substituted, *writing.problem(inequality_form(problem))))
        first = first_tableau(problem, "bounded", NAMINGS[context.notation])
        first, tableau = tableau_of(problem, self.basis) if self.basis else (first, first.priced_out())
        names, ready = first.form.names, self.form == "canonical" and not self.basis
        gains, turned = (*tableau.objective[:-1], tableau.value), self._is_turned(problem)
        costs = scaled(gains, -problem.sense if turned else problem.sense)
        rows = [*(list(map(str, row)) for row in tableau.rows), list(map(str, costs))]
        if self.symbolic and setting.symbolic:
            rows = in_symbols(setting.symbolic, dict(setting.parameters), first, tableau.basis, negated=False) or rows
        columns = [j for j in range(len(names)) if ready or j not in first.form.artificial]

        def summed(row: list[str], constant: str = "0") -> str:
            return writing.symbolic_sum([*((row[j], names[j]) for j in columns), (constant, "")])

        goal = f"{self.sense} -{writing.objective_name(problem)}" if turned else writing.goal(problem)
        objective = [f"{goal} = {summed(rows[-1], rows[-1][-1])}"] * any(problem.costs)
        equations = [f"{summed(row)} = {row[-1]}" for row in rows[:-1] if summed(row) != "0"]
        upper = [f"{names[j]} <= {limit}" for j, limit in first.form.upper.items()]
        signs = f"{', '.join(names[j] for j in columns)} >= 0"
        return "\n".join((*substitutions(problem, first), *objective, *equations, *upper, signs))

    def mark(self, lines: Sequence[str], context: Context) -> Mark:
        setting = context.setting
        if self.form == "inequality":
            return best_reading(
                lambda guess: mark_inequality_form(read_program(lines, setting, guess), setting.problem)
            )
        return best_reading(lambda guess: self._mark(read_system(lines, setting.names, guess), setting))

    def _mark(self, system: System, setting: Setting) -> Mark:
        equations = equations_of(system, setting.problem, setting.parameters)
        if not equations.rows and not equations.inequalities:
            raise UnreadableError("no equations were found")
        faults: list[Flaw] = [("setup", "This is still an inequality.", "", line) for line in equations.inequalities]
        if not equations.rows:  # the problem copied out has earned nothing, not even for its objective
            text = "The constraints are still inequalities."
            return marked_down("setup", WHOLE, text, text, equations.inequalities[0])
        earlier = None
        if self.basis:
            faults += self._for_basis(system, setting)
        else:
            setup = as_first(equations.shown(), setting.problem, Bounded.ROWS if equations.upper else Bounded.INTERVALS)
            faults += [*setup_faults(setup, equations, self.form == "canonical"), *self._unready(setup, equations)]
            faults += _needless_artificials(setup.first, equations)
            faults += [*self._spare_rows(equations, setting.problem), *unsigned(system, setting.problem, equations)]
            objective = [goal for goal in system.objectives if goal.name.lstrip("-") not in ("w", "xi")]
            faults += objective_faults(objective, setup.first, equations.names, setting.parameters, setting.problem)
            faults += self._wrong_sense(objective, setting.problem)
            earlier = _remembering(setup, equations, setting.problem) if NO_VARIABLE not in setup.first.basis else None
            if len(faults) == 1 and (own := _with_own_costs(objective, setting)) is not None:
                earlier = partial(replace, model=own)
        # Equations that need only copying out earn nothing by themselves.
        first = first_tableau(setting.problem, "bounded")
        changed = [basic for basic in first.basis if self.basis or basic not in first.form.directions]
        copied = any(code in ("incomplete", "not-priced-out") for code, *_ in faults)
        return replace(priced(faults, max(len(changed) + 1, 1 if copied else 2)), earlier=earlier)

    def _is_turned(self, problem: Problem) -> bool:
        return self.sense == ("min" if problem.maximize else "max")

    def _wrong_sense(self, goals: Sequence[Objective], problem: Problem) -> Iterator[Flaw]:
        said = next((goal.maximize for goal in reversed(goals) if goal.maximize is not None), problem.maximize)
        if self.sense and any(problem.costs) and said != (self.sense == "max"):
            yield "objective", f"The objective must be written as one to {self.sense}imise.", "", None

    def _spare_rows(self, equations: Equations, problem: Problem) -> Iterator[Flaw]:
        if self.bounded and len(equations.rows) > len(first_tableau(problem, "bounded").rows):
            yield "method", "A limit has an equation of its own. Write it as an upper bound instead.", "", None

    def _unready(self, setup: Setup, equations: Equations) -> Iterator[Flaw]:
        first, shared = setup.first, in_several_equations(setup.first, equations)
        for basic, row, written in zip(first.basis, first.rows, equations.rows, strict=True):
            if row[-1] < 0 and first.form.auxiliary is None and self.rhs != "any":
                yield "setup", "The right-hand side is negative. Multiply the row by -1 first.", "", written.line
            elif any(equations.numbers(written.terms)[j] for j in shared):
                continue  # charged as that
            elif self.form == "canonical" and (basic == NO_VARIABLE or row[basic] != 1):
                yield (
                    "setup",
                    "This equation has no basic variable: one of its own, with a coefficient of +1.",
                    "",
                    written.line,
                )

    def _for_basis(self, system: System, setting: Setting) -> Iterator[Flaw]:
        """Polynomials of low degree that agree on a grid are equal, so symbols are checked by values."""
        used = {
            *map(key, names_used(system)),
            *(key(n) for goal in system.objectives for n in names_in(goal.expression)),
        }
        varied = [name for name in setting.parameters if self.symbolic or key(name) in used]
        found: dict[tuple[str, int | None], Flaw] = {}
        for steps in islice(product((0, 2, 5), repeat=len(varied)), 81):
            values = {
                **setting.parameters,
                **{n: setting.parameters[n] + s for n, s in zip(varied, steps, strict=True)},
            }
            problem = setting.symbolic.at(values) if setting.symbolic else setting.problem
            try:
                tableau = tableau_of(problem, self.basis or ())[1]
            except OptionError:
                continue  # the basis is singular for these values
            where = f"At {writing.assignments(varied, (values[n] for n in varied))}: " if varied else ""
            for code, text, right, line in _basis_faults(system, tableau, problem, values):
                found.setdefault((text, line), (code, text, right and where + right, line))
        return iter(found.values())


def _needless_artificials(first: Tableau, equations: Equations) -> Iterator[Flaw]:
    """Some texts give one to every equation, which is a method and no mistake."""
    own = [[j for j in first.form.artificial if row[j]] for row in first.rows]
    for row, artificials, written in zip(first.rows, own, equations.rows, strict=True):
        slacks = [j for j in first.form.slack_of if row[j] == 1]
        if artificials and slacks and row[-1] > 0 and first.form.auxiliary is None and not all(own):
            text = f"This equation needs no artificial variable: {equations.names[slacks[0]]} can be basic."
            yield "setup", text, "", written.line


def _with_own_costs(goals: Sequence[Objective], setting: Setting) -> Problem | None:
    """The problem with the student's objective, if just one of its numbers is miscopied."""
    problem = setting.problem
    if not goals or goals[-1].maximize not in (None, problem.maximize):
        return None
    terms = expanded(goals[-1].expression, setting.parameters)
    costs = tuple(terms.get((key(name),), ZERO) for name in problem.variables)
    return (
        replace(problem, costs=costs) if sum(a != b for a, b in zip(costs, problem.costs, strict=True)) == 1 else None
    )


def _remembering(setup: Setup, equations: Equations, problem: Problem) -> Callable[[Earlier], Earlier] | None:
    if not setup.misses:
        return lambda earlier: replace(earlier, first=setup.first, added=added_variables(setup, problem))
    own = setup.first._replace(rows=tuple(equations.numbers(row.terms) for row in equations.rows))
    miscopied = problem_of(own, setup, problem, problem.value(own.point())) if setup.misses == 1 else None
    return None if miscopied is None else lambda earlier: replace(earlier, model=miscopied)


def _basis_faults(system: System, tableau: Tableau, problem: Problem, values: Mapping[str, Q]) -> list[Flaw]:
    equations, form = equations_of(system, problem, values), tableau.form
    used = [*equations.names, *(key(n) for goal in system.objectives for n in names_in(goal.expression))]
    placed = {name: column_named(name, form, problem) for name in used if name not in map(key, values)}
    strangers = [name for name, column in placed.items() if column is None]
    spare = [j for j in form.slack_of if j not in placed.values()]
    if len(strangers) > len(spare):
        raise UnreadableError(f"it is not clear what {strangers[0]} stands for")
    readings = []
    for columns in islice(permutations(spare, len(strangers)), 720):
        own = {column: name for name, column in (placed | dict(zip(strangers, columns, strict=True))).items()}
        names = tuple(own.get(j, name) for j, name in enumerate(form.names))
        rows = _row_faults(equations._replace(names=names), tableau)
        readings.append([*rows, *objective_faults(system.objectives, tableau, names, values, problem)])
    return min(readings, key=len)


def _row_faults(equations: Equations, tableau: Tableau) -> Iterator[Flaw]:
    artificial = tableau.form.artificial
    for basic, row in zip(tableau.basis, tableau.rows, strict=True):
        if basic in artificial:
            continue
        right = tuple(ZERO if j in artificial else entry for j, entry in enumerate(row))
        holding = [(e, numbers) for e in equations.rows if (numbers := equations.numbers(e.terms))[basic]]
        if not any(abs(n[basic]) == 1 and agree(scaled(n, n[basic]), right, e.places) for e, n in holding):
            text = f"The equation for {equations.names[basic]} is {'wrong' if holding else 'missing'}."
            yield "arithmetic", text, should_be(right, equations.names), holding[0][0].line if holding else None
    for extra in equations.rows[sum(basic not in artificial for basic in tableau.basis) :]:
        if any(
            tableau.priced(equations.numbers(extra.terms))[j]
            for j in range(len(tableau.objective))
            if j not in artificial
        ):
            yield "setup", "This equation does not follow from the problem.", "", extra.line
