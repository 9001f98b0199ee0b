"""The grader's own working, for keys and `grade solve --steps`."""

from collections.abc import Iterator
from functools import lru_cache

from grader.keys import Formulas, Table
from grader.lp import rules
from grader.lp.canonical import Method, starting_tableau
from grader.lp.paths import Step, path
from grader.lp.problem import Problem
from grader.lp.rules import Move, Rule
from grader.lp.tableau import Tableau
from grader.notation import writing
from grader.notation.layouts import NAMINGS, Notation, Role, View, column_name, laid_out
from grader.notation.symbols import in_symbols
from grader.parts.context import Setting
from grader.results import Grid

_USUAL: dict[Notation, Method] = {"z-last": "big-m", "cj-zj": "big-m", "dictionary": "auxiliary"}


def usual_method(method: Method, notation: Notation) -> Method:
    """For `any`, what a course in this notation would do. Each is the primal method where no artificial is needed."""
    return _USUAL.get(notation, "two-phase") if method == "any" else method


@lru_cache(maxsize=256)
def reference(problem: Problem, method: Method, rule: Rule, notation: Notation) -> tuple[Tableau, list[Step]]:
    """The first tableau before pricing out, and the path from it."""
    first = starting_tableau(problem, method, NAMINGS[notation])
    return first, path(first.priced_out(), rule)


def canonical_form(problem: Problem, first: Tableau) -> Formulas:
    form = first.form
    lines = list(substitutions(problem, first))
    objective = writing.expression(
        (problem.sense * gain for gain in first.objective), form.names, problem.sense * first.value
    )
    if form.big_m:
        objective += "".join(f" {'-' if problem.maximize else '+'} M {form.names[j]}" for j in sorted(form.artificial))
    lines.append(f"{writing.goal(problem)} = {objective}")
    lines += [f"{writing.expression(row, form.names)} = {row[-1]}" for row in first.rows]
    lines += [f"{form.names[j]} <= {upper}" for j, upper in form.upper.items()]
    return Formulas("Canonical form", (*lines, f"{', '.join(form.names)} >= 0"))


def substitutions(problem: Problem, first: Tableau) -> Iterator[str]:
    form = first.form
    for v, name in enumerate(problem.variables):
        terms = [(way[v], form.names[j]) for j, way in form.directions.items() if way[v]]
        if [column for _, column in terms] != [name]:
            yield f"{name} = {writing.summed([(form.origin[v], ''), *terms])}"


def worked_grids(problem: Problem, first: Tableau, steps: list[Step], notation: Notation) -> list[Grid]:
    costs, grids = first._replace(basis=(), rows=()), list[Grid]()
    two_phase = first.penalty is not None and not first.form.big_m
    in_phase_one: list[Role] = ["objective", "penalty"] if notation == "minus-z" else ["penalty"]
    phase_one = two_phase
    noun = "Dictionary" if notation == "dictionary" else "Tableau"

    def add(tableau: Tableau, move: Move | None, notes: list[str]) -> None:
        roles: list[Role] = in_phase_one if phase_one else ["objective"]
        pivot = None if move is None or move.row is None else (move.row, move.entering)
        view = View(tableau, costs, problem.sense, roles, _ratios(tableau, move), pivot)
        phase = (", Phase I" if phase_one else ", Phase II") if two_phase else ""
        grids.append(laid_out(view, notation, f"{noun} {len(grids) + 1}{phase}", notes))

    for tableau, move in steps:
        if phase_one and tableau.feasible and not tableau.infeasibility and move not in rules.clearing_moves(tableau):
            add(tableau, None, ["The artificial variables are zero, so this basic solution is feasible."])
            if not any(problem.costs):
                break
            phase_one = False
        add(tableau, move, _notes(tableau, move, notation) if move else [_conclusion(tableau)])
    return grids


def _ratios(tableau: Tableau, move: Move | None) -> list[str]:
    if move is None or not tableau.feasible or move in rules.clearing_moves(tableau):
        return []
    limits = {other.row: str(ratio) for other, ratio in rules.ratios(tableau, move.entering).items()}
    return [limits.get(i, "-") for i in range(len(tableau.rows))]


def _notes(tableau: Tableau, move: Move, notation: Notation) -> list[str]:
    name = column_name(tableau, move.entering)
    flip = move.entering if move.row is None else tableau.basis[move.row]
    complement = (
        f"{column_name(tableau.flip(flip), flip)} = {tableau.form.upper[flip]} - {column_name(tableau, flip)}"
        if move.row is None or move.to_upper
        else ""
    )
    if move.row is None:
        return [f"{name} rises to its own upper bound first. Substitute {complement}."]
    leaver = column_name(tableau, flip)
    if move.to_upper:
        return [f"{name} enters, and {leaver} leaves at its upper bound. Substitute {complement}, then pivot."]
    if rules.negative_rows(tableau):
        limits = rules.dual_ratios(tableau, move.row).items()
        ratios = ", ".join(f"{ratio} for {column_name(tableau, other.entering)}" for other, ratio in limits)
        why = "it raises that value" if rules.improving_columns(tableau) else f"the least ratio decides ({ratios})"
        choice = f"{leaver} is negative, and leaves. {name} enters: {why}."
    elif not tableau.feasible or move in rules.clearing_moves(tableau):
        why = "its row is the most negative" if not tableau.feasible else "it is an artificial at zero"
        choice = f"{name} enters, and {leaver} leaves: {why}."
    else:
        choice = (
            f"{name} enters, and {leaver} leaves with the least ratio, {rules.ratios(tableau, move.entering)[move]}."
        )
    return [choice] if notation == "dictionary" else [choice, _row_operations(tableau, move.row, move.entering)]


def _row_operations(tableau: Tableau, r: int, column: int) -> str:
    pivot, name = tableau.rows[r][column], column_name(tableau, column)
    scaling = "as it is" if pivot == 1 else f"divided by {pivot}"
    operations = [f"New row {name}: row {column_name(tableau, tableau.basis[r])} {scaling}."]
    for i, (basic, row) in enumerate(zip(tableau.basis, tableau.rows, strict=True)):
        if i != r and row[column]:
            verb = "subtract" if row[column] > 0 else "add"
            multiple = "it" if abs(row[column]) == 1 else f"{abs(row[column])} times it"
            operations.append(f"Row {column_name(tableau, basic)}: {verb} {multiple}.")
    return " ".join((*operations, f"Clear {name} from the objective in the same way."))


def _conclusion(tableau: Tableau) -> str:
    outcome = rules.outcome(tableau)
    if outcome == "unbounded":
        name = column_name(tableau, rules.unbounded_columns(tableau)[0])
        return f"{name} improves the objective and nothing limits it, so the problem is unbounded."
    if blocked := rules.blocked_rows(tableau):
        name = column_name(tableau, tableau.basis[blocked[0]])
        return f"{name} is negative and nothing can raise it, so the problem is infeasible."
    if outcome == "infeasible":
        return "An artificial variable is positive and nothing can lower it, so the problem is infeasible."
    return "No column improves the objective, so this is optimal." if outcome else "The question stops here."


def tableau_in_symbols(setting: Setting, first: Tableau, tableau: Tableau, caption: str) -> list[Table]:
    """The tableau with the parameters carried as symbols, where they can be."""
    program, names = setting.symbolic, first.form.names
    rows = program and not tableau.flipped and in_symbols(program, dict(setting.parameters), first, tableau.basis)
    if not rows:
        return []
    columns = [j for j in range(len(names)) if j not in first.form.artificial or j in tableau.basis]
    labels = [*(names[basic] for basic in tableau.basis), "(-z)"]
    body = [(label, row[-1], *(row[j] for j in columns)) for label, row in zip(labels, rows, strict=True)]
    shown = body if any(text != "0" for text in rows[-1]) else body[:-1]
    return [Table(caption, ("Basis", "Value", *(names[j] for j in columns)), tuple(shown))]
