"""`ask: basic-solution`: the values at a basis, and which variables are basic."""

from collections.abc import Sequence
from fractions import Fraction
from typing import ClassVar, Literal, NamedTuple

from grader.lp.rational import Q
from grader.lp.tableau import Tableau
from grader.notation import writing
from grader.notation.numbers import Number
from grader.notation.spelling import key
from grader.notation.unreadable import Guesses, UnreadableError, quoted
from grader.parts.context import Context, Setting
from grader.parts.mark import RIGHT, WHOLE, Mark, best_reading, followed_through, marked_down
from grader.questions.shared import witnesses
from grader.questions.shared.bases import AtBasis
from grader.reading.claims.bases import read_lists
from grader.reading.claims.conclusions import Place, refuse_doubts
from grader.reading.claims.points import read_claim, unsettled_error
from grader.reading.statements.sentences import any_means, sentences_of
from grader.results import Finding
from grader.working.start.column_names import columns_named

_VALUES = Fraction(7, 10)
_BASIS = Fraction(3, 10)


class _Said(NamedTuple):
    values: dict[str, Number]
    z: Sequence[Number]
    lists: dict[str, list[str]]  # of the basic and the nonbasic variables, and of those at an upper or lower bound
    whole: set[str]  # the lists that leave none out
    strays: list[Place]  # numbers that are no variable's value


class BasicSolution(AtBasis):
    """With neither `basis` nor `after`, the first one."""

    only: Literal["basis", "values"] | None = None

    how_to_answer: ClassVar[str] = "Give each variable's value, then list the basic ones, as in basic: ..., ..."

    def prompt(self, setting: Setting) -> str:
        if self.only == "values":
            return f"Give the basic solution {self.place}."
        if self.only:
            return f"Which variables are basic {self.place}?"
        return f"Give the basic solution {self.place}, and say which variables are basic."

    def advice(self) -> str:
        advice = {"basis": "List them, as in basic: ..., ...", "values": "Give each variable's value."}
        return advice[self.only] if self.only else self.how_to_answer

    def answer(self, context: Context) -> str:
        spelled = _spelled(self.keyed(context), context)
        values, _, lists = spelled.partition("; ")
        return {"basis": lists, "values": values, None: spelled}[self.only]

    def mark(self, lines: Sequence[str], context: Context) -> Mark:
        if self.only == "basis":
            return self._of_basis(lines, context)
        return best_reading(lambda guess: self._mark(_read(lines, context, guess), context))

    def _of_basis(self, lines: Sequence[str], context: Context) -> Mark:
        sentences = sentences_of(lines, context.setting.names, Guesses())
        refuse_doubts(sentences)
        lists = read_lists(sentences)
        if not lists.names.get("basic") or ("basic" not in lists.whole and len(self.keyed(context).basis) > 1):
            raise UnreadableError('no list of the basic variables was found; write it like "basic: x1, s2"')
        said, names = _Said({}, (), lists.names, {"basic"}, []), [n for each in lists.names.values() for n in each]
        for tableau in self.right_tableaus(context):
            columns = columns_named(names, tableau.form, context.setting.problem)
            if unknown := next((name for name in names if columns[name] is None), ""):
                raise UnreadableError(f"it is not clear what {unknown} stands for")
            if not (fault := self._basis_fault(said, tableau, columns, 0)):
                return RIGHT
        return marked_down("basis-label", WHOLE, f"{fault} The answer is {self.answer(context)}.", fault)

    def _mark(self, said: _Said, context: Context) -> Mark:
        marks, doubt = [], None
        for tableau in self.right_tableaus(context):
            try:
                marks.append(self._against(said, tableau, context))
            except UnreadableError as error:
                doubt = error
        if doubt is not None and not marks:
            raise doubt
        best, own = max(marks, key=lambda mark: mark.share), self.own_tableau(context)
        try:
            follows = best.share < 1 and own is not None and self._against(said, own, context).share == 1
        except UnreadableError:
            follows = False
        return followed_through(context, best, "earlier work") if follows else best

    def _against(self, said: _Said, tableau: Tableau, context: Context) -> Mark:
        problem, form = context.setting.problem, tableau.form
        right: dict[str, Q] = dict(zip(map(key, problem.variables), tableau.point(), strict=True))
        names = (*said.values, *(name for listed in said.lists.values() for name in listed))
        columns = columns_named(names, form, problem)
        for name, column in columns.items():
            if column is None and (
                name not in said.values or said.values[name].value or name in said.lists.get("basic", ())
            ):
                raise UnreadableError(f"it is not clear what {name} stands for")
        right |= {
            n: tableau.values()[j] for n, j in columns.items() if j is not None and n not in right and n in said.values
        }
        written = {name: said.values.get(name, Number(Q(0))) for name in right}
        beside = list(written.values())
        wrong = [
            n for n, v in written.items() if not v.stands_for(right[n], witnesses.places(v, beside, context.policy))
        ]
        value, name = problem.value(tableau.point()), writing.objective_name(problem)
        wrong += [name] * (not tableau.infeasibility and not all(z.stands_for(value) for z in said.z))
        for place in (place for place in said.strays if place.item.number != Number(Q(0))):
            unsaid = any(name not in said.values for name in wrong) or len(said.values) < len(tableau.basis)
            if any_means(place.clause[0], "others") or (
                unsaid and place.item.number and place.item.number.value in tableau.values()
            ):
                raise place.sentence.in_doubt(f"it is not clear what {quoted(place.item.text)} is the value of")
        findings, expected = [], _spelled(tableau, context) + f"; {name} = {value}" * (name in wrong)
        if wrong:
            hint = f"The value of {writing.listed(wrong)} is wrong."
            cost = (WHOLE if self.only else _VALUES) / (1 if len(wrong) > 1 else 2)
            findings.append(Finding("arithmetic", f"{hint} The basic solution is {expected}.", hint, cost))
        if self.only:
            return Mark(tuple(findings))
        if fault := self._basis_fault(said, tableau, columns, len(wrong)) or _upper_fault(said, tableau, columns):
            findings.append(Finding("basis-label", f"{fault} The basic solution is {expected}.", fault, _BASIS))
        return Mark(tuple(findings))

    def _basis_fault(self, said: _Said, tableau: Tableau, columns: dict[str, int | None], wrong: int) -> str:
        basis = {
            j for j, row in zip(tableau.basis, tableau.rows, strict=True) if row[-1] or j not in tableau.form.artificial
        }
        basic, nonbasic = ({columns[name] for name in said.lists.get(kind, ())} for kind in ("basic", "nonbasic"))
        if not basic <= set(tableau.basis) or basis & nonbasic or ("basic" in said.whole and not basis <= basic):
            return "These are not the basic variables."
        if said.whole & {"basic", "nonbasic"}:
            return ""
        # With nothing at a bound, the nonzero values say which variables are basic.
        shown = {columns[name] for name, number in said.values.items() if number.value} | basic
        if wrong == 1 and len(shown) == len(basis):
            return ""  # a value under the wrong name has been charged for
        return "" if (self.basis is not None and not wrong) or shown == basis else "Say which variables are basic."


def _at_upper(tableau: Tableau) -> set[int]:
    return {j for j, limit in tableau.form.upper.items() if tableau.values()[j] == limit}


def _upper_fault(said: _Said, tableau: Tableau, columns: dict[str, int | None]) -> str:
    """The values already show who is at a bound, so only what is said of it can be wrong."""
    held = _at_upper(tableau)
    upper, lower = ({columns[name] for name in said.lists.get(kind, ())} for kind in ("upper", "lower"))
    if lower & held or not upper <= held:
        return "A variable is said to be at a bound that it is not at."
    if "upper" not in said.whole or held - set(tableau.basis) <= upper:
        return ""
    return "These are not the variables at their upper bounds."


def _spelled(tableau: Tableau, context: Context) -> str:
    problem, form = context.setting.problem, tableau.form
    added = [
        j
        for j in range(len(form.names))
        if j not in form.directions and (j not in form.artificial or j in tableau.basis)
    ]
    names = (*problem.variables, *(form.names[j] for j in added))
    values = writing.assignments(names, (*tableau.point(), *(tableau.values()[j] for j in added)))
    lists = {"basic": set(tableau.basis), "at the upper bound": _at_upper(tableau) - set(tableau.basis)}
    named = (f"{kind}: {', '.join(form.names[j] for j in sorted(held))}" for kind, held in lists.items() if held)
    return "; ".join((values, *named))


def _read(lines: Sequence[str], context: Context, guess: Guesses) -> _Said:
    problem = context.setting.problem
    variables, sentences = list(map(key, problem.variables)), sentences_of(lines, context.setting.names, guess)
    refuse_doubts(sentences)
    claim, lists = read_claim(sentences, variables), read_lists(sentences)
    values: dict[str, Number] = {}
    for point in claim.points:  # what is said last of a variable stands
        numbered = [*variables, *(f"x{len(variables) + k + 1}" for k in range(len(point.entries)))]
        entries = dict(zip(numbered, point.entries, strict=False)) if len(point.entries) >= len(variables) else {}
        if point.one_of_two:
            raise point.place.sentence.in_doubt("one value is wanted for each variable")
        values |= point.named | entries
    if error := unsettled_error(claim, [name for name in claim.unsettled if name in variables or name[-1].isdigit()]):
        raise error
    if not values:
        raise UnreadableError("no values were found; write them like x1 = 2")
    # In a list, the complement u - x goes for x itself.
    limits = zip(variables, problem.bounds, strict=True)
    complements = {f"{name}'": name for name, bound in limits if bound.lower == 0 and bound.upper is not None}
    names = {kind: [complements.get(name, name) for name in listed] for kind, listed in lists.names.items()}
    strays = [
        place
        for place in claim.loose
        if place.item.number and place.item.number.value not in {n.value for n in values.values()}
    ]
    z = [value.number for value in claim.values if not value.negated][-1:]
    return _Said(values, z, names, lists.whole, strays)
