"""Mark a working by the revised simplex method."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import pairwise

from grader.lp import rules
from grader.lp.canonical import Method, slack_tableau, starting_tableau
from grader.lp.paths import pivots_left
from grader.lp.revised import as_written, revised_at
from grader.lp.rules import Move, Rule
from grader.notation.spelling import key, tidy
from grader.notation.unreadable import Guesses, UnreadableError
from grader.parts.context import Context, Earlier, Ending
from grader.parts.mark import Mark
from grader.reading.cells import spelling_of
from grader.reading.claims.outcomes import claimed_outcomes, properties
from grader.reading.matrices import Matrix, matrices_in
from grader.reading.statements.sentences import Sentence, sentences_of
from grader.working import scoring
from grader.working.mistakes import Charge, Mistake
from grader.working.pivots.walk import Task
from grader.working.revised.bases import Named, basis_in, lists_the_nonbasic, path_of, pivots_said
from grader.working.revised.checking import Checker, Stage
from grader.working.revised.labels import cost_of, with_plain_labels
from grader.working.revised.quantities import LABELS

_ITS_OWN_WORDS = re.compile(
    r"B\S{0,6} ?[-⁻]\S?1|\binv|c_?B ?\*? ?B|multipli(?:er|cat[eo]u?r|cador)|reduced cost", re.IGNORECASE
)
_NOT_RECALLED = ("multipliers", "reduced costs", "values")
_MOST_BASES = 30
_MOST_MATRICES = 600


def speaks_of_it(lines: Sequence[str]) -> bool:
    return any(_ITS_OWN_WORDS.search(tidy(line)) for line in lines)


def mark_revised(lines: Sequence[str], context: Context, task: Task, method: Method, needed: int) -> Mark | None:
    """None if the working shows no sign of the method. Raises `UnreadableError` for a number that it cannot place."""
    if method != "revised" and not speaks_of_it(lines):
        return None
    problem, first = task.problem, slack_tableau(task.problem)
    matrices = matrices_in(lines, spelling_of(lines, Guesses()))
    sentences = sentences_of(lines, list(map(key, first.form.names)), Guesses())
    bases = [basis_in(each, first.form, problem) for each in matrices]
    named = [Named(each.line, basis) for each, basis in zip(matrices, bases, strict=True) if basis]
    said, ready = list(pivots_said(sentences, first.form, problem)), starting_tableau(problem, "primal")
    start = (named[0].basis if named else ()) if ready.form.artificial else ready.basis
    if not start or not (named or said):
        return None
    path = path_of(start, named, said)
    if len(path) > _MOST_BASES or len(matrices) > _MOST_MATRICES:
        raise UnreadableError(f"the working has more than {_MOST_BASES} bases or {_MOST_MATRICES} vectors")
    shown = [
        each for each, basis in zip(matrices, bases, strict=True) if each.rows and (len(each.texts) > 1 or not basis)
    ]
    shown = [each for each in shown if not lists_the_nonbasic(each, first.form)]
    stages, slips = _checked(path, named, list(with_plain_labels(shown, len(start))), Checker(problem, lines))
    mistakes = [*slips, *filter(None, (_choice(a, b, task.rule) for a, b in pairwise(stages)))]
    mistakes += _ending(stages, mistakes, task, [each for each in sentences if each.line >= stages[-1].line])
    if method not in ("any", "revised") and (method != "primal" or ready.form.artificial):
        text = "The question asks for another method, and this working uses the revised simplex method."
        mistakes.append(Mistake("method", "method", text, text, 1))
    mistakes.sort(key=lambda mistake: mistake.step or 0)
    findings = scoring.findings(mistakes, context.policy.weights, needed, len(path) - 1, len(path) - 1)
    return Mark(findings, earlier=lambda earlier: _carried(stages[-1], earlier))


def _checked(
    path: Sequence[Named], named: Sequence[Named], matrices: Sequence[Matrix], checker: Checker
) -> tuple[list[Stage], list[Mistake]]:
    problem = checker.problem
    first, stages = slack_tableau(problem), [Stage(k, each.line) for k, each in enumerate(path, 1)]
    for stage, (line, basis) in zip(stages, path, strict=True):
        for equations in (as_written(first), first):
            if (at := revised_at(equations, problem.sense, basis)) is None or not (at.tableau.feasible or line >= 0):
                raise UnreadableError("the revised method cannot work from this basis", max(line, 0))
            stage.add(at)
        for order in (sorted(basis), *(each.basis for each in named if set(each.basis) == set(basis))):
            stage.reorder(order)
    ends = [*(stage.line for stage in stages[1:]), matrices[-1].line + 1 if matrices else 0]
    for k, stage in enumerate(stages):
        # The last may sum up the whole working.
        others = stages[:k] if stage is stages[-1] else [*stages[max(k - 1, 0) : k], stages[k + 1]]
        for matrix in (each for each in matrices if stage.line <= each.line < ends[k]):
            # Only the inverse before is needed again. Any other old vector may be one that was not worked out anew.
            is_its_own = stage is not stages[-1] and any(LABELS[kind].search(matrix.label) for kind in _NOT_RECALLED)
            is_new = matrix.label == "B^-1" or cost_of(matrix.label) is not None
            checker.check(matrix, stage, stages[k + 1 : k + 2] if is_its_own or is_new else others)
            for following in stages[k + 1 : k + 2] if checker.slips else ():
                following.follow(stage, *_exchange(stage, following))
    for stage in stages[problem.start is not None :]:
        if not stage.shown - {"data", "ratios"}:
            raise UnreadableError(f"nothing was found that is worked out for basis {stage.number}", max(stage.line, 0))
    _check_conclusion(matrices, stages[-1], checker)
    return stages, checker.slips


def _check_conclusion(matrices: Sequence[Matrix], last: Stage, checker: Checker) -> None:
    """The last that is said of a variable, of z or of the solution is about the last basis."""
    heads = ((each.label.partition("=")[0].replace(" - ", "-").split(), each) for each in matrices)
    final = {key(words[-1]): each for words, each in heads if words and each.line >= last.line}
    for name, matrix in final.items():
        if re.fullmatch(r"z\*?|x\d*\*?|solution|value|multipliers|costs|y|pi|w|xb|cj-zj|zj-cj", name):
            checker.check(matrix, last, ())


def _exchange(before: Stage, after: Stage) -> tuple[int, int]:
    old, new = (set(stage.versions[0].basis) for stage in (before, after))
    return min(new - old), min(old - new)


def _choice(before: Stage, after: Stage, rule: Rule) -> Mistake | None:
    """It is right if it is right for any version that the student may have been looking at."""
    entering, leaving = _exchange(before, after)
    pairs = [(at.tableau, Move(entering, at.basis.index(leaving))) for at in before.versions]
    name, left = (pairs[0][0].form.names[j] for j in (entering, leaving))
    wins = [(t, move) for t, move in pairs if move in rules.winning_moves(t, entering)]
    charge: Charge = "pivot"
    if any(move in rules.legal_moves(t, rule) for t, move in pairs) or any(
        rules.outcome(t) == "optimal" and not t.objective[entering] for t, _ in wins
    ):
        return None
    if not all(tableau.feasible for tableau, _ in pairs):
        return None  # what made it so is charged, and the method has no rule for what follows
    if legal := [t for t, move in pairs if move in rules.legal_moves(t)]:
        code = "leaving-rule" if entering in rules.entering_columns(legal[0], rule) else "entering-rule"
        charge, text = "choice", f"{name} may replace {left}, but the rule that was set takes another pivot."
    elif any(entering in rules.improving_columns(t) for t, _ in pairs):
        code, text = "ratio-test", f"{left} left, but it does not win the ratio test for {name}."
    else:
        code, text = "entering", f"{name} entered, but its reduced cost does not improve the objective."
    text = f"From basis {before.number} to basis {after.number}: {text}"
    return Mistake(code, charge, text, text, after.number, after.line, pivot=before.number)


def _ending(
    stages: Sequence[Stage], mistakes: Sequence[Mistake], task: Task, closing: Sequence[Sentence]
) -> Iterator[Mistake]:
    last, done = stages[-1], len(stages) - 1
    if task.pivots is not None and done >= task.pivots:
        return
    true, outcomes = last.versions[0].tableau, {rules.outcome(at.tableau) for at in last.versions} - {None}
    feasible = next(stage for stage in reversed(stages) if stage.versions[0].tableau.feasible)
    left = max(pivots_left(feasible.versions[0].tableau, task.rule) - (last.number - feasible.number), 0)
    left = min(left, (task.pivots or done + left) - done)
    if any(status not in outcomes for status, _ in claimed_outcomes(closing)):
        raise UnreadableError(f"the outcome that is given is not what basis {last.number} shows", closing[-1].line)
    if outcomes == {"unbounded"} and not claimed_outcomes(closing):
        if said := [each.place for each in properties(closing) if each.name == "optimal" and each.holds]:
            text = f"Basis {last.number} shows no optimum: nothing limits an improving column."
            hint = f"Basis {last.number}: look again at its ratio test."
            yield Mistake("missed-unbounded", "stopping", text, hint, last.number, said[-1].sentence.line)
            return
        raise UnreadableError(f"basis {last.number} shows that the problem is unbounded, which is not said", last.line)
    if outcomes and last.shown.isdisjoint(("reduced costs", "multipliers")):
        raise UnreadableError(f"no reduced costs were found for basis {last.number}", max(last.line, 0))
    own, is_said = last.versions[-1].tableau, any(each.means("optimal", "unbounded") for each in closing)
    if outcomes and own.feasible and rules.outcome(own) is None and not is_said:
        true, outcomes = own, set()  # by the student's own numbers there is more to do
    if mistakes and (outcomes or not true.feasible):
        mistakes[0].undone, mistakes[0].ends_wrongly = left, not true.feasible and not mistakes[0].one_cell
    elif not outcomes:
        hint = f"Basis {last.number} is not the end."
        text = f"{hint} {true.form.names[rules.open_columns(true)[0]]} can still enter and improve the objective."
        yield Mistake("stopped-early", "stopping", text, hint, last.number, max(last.line, 0), undone=left)


def _carried(last: Stage, earlier: Earlier) -> Earlier:
    at = last.versions[-1]
    columns = dict(zip(map(key, at.first.form.names), at.tableau.values(), strict=True))
    ending = Ending(rules.outcome(at.tableau) or "optimal", at.tableau.point(), at.value, columns)
    return replace(earlier, ending=ending) if last.number > 1 else earlier
