"""`ask: fact`: yes or no, of the problem, of its dual, of one basic solution or of a point."""

from collections.abc import Iterator, Sequence
from typing import ClassVar, Literal

from grader.keys import Block, Prose
from grader.lp import rules
from grader.lp.canonical import slack_tableau
from grader.lp.duality import dual_of
from grader.lp.optimal_set import another_optimum, is_degenerate, is_unique, optimal_set, rank, tight_at
from grader.lp.problem import Problem
from grader.lp.rational import echelon
from grader.lp.solve import solved
from grader.lp.tableau import Tableau
from grader.notation import writing
from grader.notation.layouts import column_name
from grader.notation.numbers import Number
from grader.notation.unreadable import Guesses
from grader.parts.context import Context, Setting
from grader.parts.mark import RIGHT, WHOLE, Mark, followed_through, for_a_person, marked_down
from grader.questions.question import OptionError
from grader.questions.shared import witnesses
from grader.questions.shared.bases import AtBasis, column_of
from grader.questions.shared.vectors import given_point
from grader.reading.claims.outcomes import yes_or_no
from grader.reading.statements.sentences import sentences_of

That = Literal["feasible", "bounded", "unbounded", "unique", "degenerate", "redundant", "optimal", "corner", "basis"]
Truth = tuple[bool, str]
"""An answer, and the reason for it."""

_OF_PROBLEM: dict[That, str] = {
    "feasible": "Is the problem feasible?",
    "bounded": "Is the objective bounded?",
    "unbounded": "Is the objective unbounded?",
    "unique": "Is the optimal solution unique?",
    "degenerate": "Is the optimal solution degenerate?",
    "redundant": "Is one of the equations redundant?",
    "optimal": "Does the problem have an optimal solution?",
}
_OF_POINT: dict[That, str] = {"feasible": "feasible", "optimal": "optimal", "corner": "a corner of the feasible region"}
_OF_TABLEAU: dict[That, str] = {
    "bounded": "Is every improving column of the tableau {} limited?",
    "unbounded": "Does the tableau {} show that the objective is unbounded?",
    "unique": "Is the basic solution {} the only optimum?",
    "redundant": "Does the tableau {} show a redundant equation?",
}


class Fact(AtBasis):
    """Yes or no."""

    that: That
    point: str | list[str] | None = None
    of: Literal["problem", "dual"] = "problem"

    is_in_words: ClassVar[bool] = True
    how_to_answer: ClassVar[str] = "Begin with yes or no. Your reason may follow."

    @property
    def of_problem(self) -> bool:
        return self.basis is None and self.after is None and self.point is None

    def check(self, setting: Setting) -> None:
        if self.that == "basis" and (self.basis is None or self.after is not None):
            raise OptionError("that", 'this needs a "basis" to ask about, and no "after"')
        if self.that == "corner" and self.point is None:
            raise OptionError("that", 'this needs a "point" to ask about')
        if self.that != "basis":
            super().check(setting)
        if self.point is not None and (self.basis or self.after is not None or self.that not in _OF_POINT):
            cause = 'a point may be "feasible", "optimal" or a "corner", and takes no "basis" and no "after"'
            raise OptionError("point", cause)
        if self.of == "dual" and (self.basis or self.after is not None):
            raise OptionError("of", 'a fact of the dual takes no "basis" and no "after"')
        self.truths(setting)

    def subject(self, setting: Setting) -> Setting:
        return Setting(dual_of(setting.problem)) if self.of == "dual" else setting

    def prompt(self, setting: Setting) -> str:
        opening = "Consider the dual. " * (self.of == "dual")
        if self.point is not None:
            point = witnesses.spelled(given_point(self.point, self.subject(setting)))
            return f"{opening}Is the point {point} {_OF_POINT[self.that]}?"
        if self.that == "basis":
            return f"Do {writing.listed(self.basis or ())} form a basis?"
        if self.of_problem:
            return opening + _OF_PROBLEM[self.that]
        return _OF_TABLEAU.get(self.that, f"Is the basic solution {{}} {self.that}?").format(self.place)

    def truths(self, setting: Setting) -> list[Truth]:
        """The usual reading first. More than one answer means that the question has no single meaning."""
        problem = (subject := self.subject(setting)).problem
        if self.point is not None:
            return [_of_point(self.that, given_point(self.point, subject), problem)]
        if self.that == "basis":
            return [_of_columns(self.basis or (), problem)]
        if self.of_problem:
            return list(_of_problem(self.that, problem))
        return [truth for tableau in self.reached(problem) for truth in _of_tableau(self.that, tableau, problem)]

    def warnings(self, setting: Setting) -> Iterator[str]:
        if len({answer for answer, _ in self.truths(setting)}) > 1:
            yield f"both yes and no can be defended: {' But '.join(dict(self.truths(setting)).values())}"

    def answer(self, context: Context) -> str:
        return "yes" if self.truths(context.setting)[0][0] else "no"

    def working(self, context: Context) -> tuple[Block, ...]:
        return (Prose(self.reason(self.truths(context.setting))),)

    def reason(self, truths: Sequence[Truth]) -> str:
        return truths[0][1].replace("The problem", f"The {self.of}")

    def mark(self, lines: Sequence[str], context: Context) -> Mark:
        problem = context.setting.problem
        sentences = sentences_of(lines, context.setting.names, Guesses())
        said = yes_or_no(sentences, self.that, self.of_problem, self.of == "dual")
        own = None if self.of_problem or self.point else self.own_tableau(context)
        truths = self.truths(context.setting)
        if own is not None:  # their own pivot settles which tableau is meant, if it was a legal one
            same = [t for t in self.right_tableaus(context) if t.point() == own.point()]
            truths = list(_of_tableau(self.that, same[0], problem)) if same else truths
        if said == truths[0][0]:
            return RIGHT
        if any(said == answer for answer, _ in truths):
            return for_a_person("This question can be read in more than one way, and the answer fits one of them.")
        text = f"The answer is {'no' if said else 'yes'}. {self.reason(truths)}"
        wrong = marked_down("fact", WHOLE, text, "This answer is wrong.")
        follows = own is not None and said == next(_of_tableau(self.that, own, problem))[0]
        return followed_through(context, wrong, "pivots") if follows else wrong


def _of_problem(that: That, problem: Problem) -> Iterator[Truth]:
    status, outcome = solved(problem).status, witnesses.outcome(problem)
    if that == "redundant":
        equations = [(*row.coefficients, row.limits.inside()) for row in problem.constraints if row.limits.single]
        rank = len(echelon(equations))
        yield rank < len(equations), f"Of the {len(equations)} equations, {rank} are independent."
    elif that in ("feasible", "optimal"):
        yield status == "optimal" or (that, status) == ("feasible", "unbounded"), outcome
    elif that in ("bounded", "unbounded"):
        yield (status == "unbounded") == (that == "unbounded"), outcome
        if status == "infeasible" and that == "bounded":
            yield False, "With no feasible point, the objective has no values to bound."
    elif status != "optimal":
        yield from ((False, outcome), (True, "There is no optimal solution to ask about."))[: 1 + (that != "unique")]
    elif that == "unique":
        point, other = writing.point(solved(problem).point), another_optimum(problem)
        yield (
            other is None,
            f"Both {point} and {writing.point(other)} are optimal." if other else f"Only {point} is optimal.",
        )
    else:
        for corner in optimal_set(problem).vertices:
            degenerate = is_degenerate(problem, corner)
            yield (
                degenerate,
                f"At {writing.point(corner)}, {'a' if degenerate else 'no'} basic variable is at its bound.",
            )


def _of_point(that: That, point: Sequence[Number], problem: Problem) -> Truth:
    shown, exact, best = witnesses.spelled(point), witnesses.values(point), solved(problem)
    if problem.violated(exact):
        return False, f"{shown} {witnesses.breach(problem, point)}."
    if that == "feasible":
        return True, f"{shown} meets every constraint."
    if that == "corner":
        count, size = rank(problem, tight_at(problem, exact)), len(problem.variables)
        return count == size, f"A corner needs {size} independent constraints to be tight, and {shown} has {count}."
    if best.status == "optimal" and problem.value(exact) != best.value:
        return False, f"{shown} {witnesses.shortfall(problem, point)}."
    return best.status == "optimal", witnesses.outcome(problem)


def _of_columns(names: Sequence[str], problem: Problem) -> Truth:
    first = slack_tableau(problem)
    columns = [column_of("basis", name, first, problem) for name in names]
    count = len(echelon(tuple(row[j] for row in first.rows) for j in columns))
    size = len(echelon(row[:-1] for row in first.rows))
    reason = f"A basis has {size} independent columns, and these {len(names)} have rank {count}."
    return len(names) == count == size, reason


def _of_tableau(that: That, tableau: Tableau, problem: Problem) -> Iterator[Truth]:
    form = tableau.form
    basic = list(zip(tableau.basis, tableau.rows, strict=True))
    values = f"The basic solution has {', '.join(f'{column_name(tableau, j)} = {row[-1]}' for j, row in basic)}."
    feasible = tableau.feasible and not tableau.infeasibility
    if that == "feasible":
        yield feasible, values
    elif that == "degenerate":
        yield any(row[-1] in (0, form.upper.get(j)) for j, row in basic), values
    elif that == "redundant":
        empty = any(not any(a for j, a in enumerate(row) if j not in form.artificial) for _, row in basic)
        yield empty, f"{'A' if empty else 'No'} row is all zeros outside the artificial columns."
    elif that in ("bounded", "unbounded"):
        columns = [column_name(tableau, j) for j in rules.unbounded_columns(tableau)] if feasible else []
        why = f"Nothing limits {columns[0]}." if columns else "No improving column is without a limit."
        yield bool(columns) == (that == "unbounded"), why
    else:
        shown, best = rules.outcome(tableau) == "optimal", solved(problem)
        names = writing.listed([column_name(tableau, j) for j in rules.open_columns(tableau)], "or")
        why = "No column improves the objective." if shown else f"{names} can still enter." if feasible else values
        if that == "unique" and shown:
            why = next(_of_problem(that, problem))[1]
        yield shown and (that == "optimal" or is_unique(problem)), why
        if feasible and not shown and best.status == "optimal" and problem.value(tableau.point()) == best.value:
            yield that == "optimal" or is_unique(problem), "The point is optimal, though this tableau does not show it."
