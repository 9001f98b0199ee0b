"""Check the closing words of a working against the student's own last tableau."""

from collections.abc import Collection, Iterator, Sequence

from grader.lp import rules
from grader.lp.certificate import Status
from grader.lp.optimal_set import optimal_set
from grader.lp.problem import Problem
from grader.lp.rational import Q, unit
from grader.lp.solve import solved
from grader.lp.tableau import Tableau
from grader.notation import writing
from grader.notation.numbers import Number
from grader.notation.spelling import key
from grader.notation.unreadable import UnreadableError, quoted
from grader.reading.claims.conclusions import Place
from grader.reading.claims.outcomes import Property, claimed_outcomes, properties
from grader.reading.claims.points import Claim, Value, read_claim
from grader.reading.shown import Broken
from grader.reading.statements.sentences import Sentence, any_means, sentences_in
from grader.working.matching.working import Working
from grader.working.mistakes import Mistake
from grader.working.names import word
from grader.working.pivots.ending import shown_outcome
from grader.working.pivots.walk import Walk

CONCLUSION = "conclusion"
_LACKING = {"unbounded": "bounded", "infeasible": "feasible"}


def judge_conclusion(walk: Walk, working: Working) -> None:
    """Only what is plainly false is charged: a remark that may be about something else is no conclusion."""
    outcome, names = shown_outcome(walk), walk.state.own.form.names
    if outcome is None or walk.misled or walk.over or any(m.charge == "stopping" for m in walk.mistakes):
        return
    try:
        sentences = sentences_in(
            working.closing, list(map(key, (*names, *walk.task.problem.variables))), working.page.spelling
        )
        fault = _false_outcome(walk, outcome, sentences)
        if fault is None and outcome == "optimal" and sentences:
            fault = _false_values(walk, read_claim(sentences, list(map(key, walk.task.problem.variables))), sentences)
    except UnreadableError as error:
        walk.doubts.append(Broken(error.line or working.end, f"The conclusion cannot be checked: {error.cause}."))
    else:
        walk.mistakes += [fault] if fault else []


def concludes_rightly(working: Working, problem: Problem, outright: bool = False) -> bool:
    """Whatever its closing words say of this problem is so. With `outright`, they must give the optimum."""
    variables, best = list(map(key, problem.variables)), solved(problem)
    try:
        sentences = sentences_in(working.closing, variables, working.page.spelling)
        claim, outcomes = read_claim(sentences, variables), {status for status, _ in claimed_outcomes(sentences)}
    except UnreadableError:
        return False
    if best.status != "optimal":
        return best.status in outcomes
    named = (tuple(point.named[name] for name in variables if name in point.named) for point in claim.points)
    points = [each for each in (*named, *(point.entries for point in claim.points)) if len(each) == len(variables)]
    optima = optimal_set(problem).vertices
    is_there = any(all(map(Number.stands_for, point, vertex)) for point in points for vertex in optima)
    is_valued = any(value.number.stands_for(best.value) for value in claim.values)
    if outright:
        return not outcomes and (is_there or is_valued)
    return not outcomes and (is_there or not claim.points) and (is_valued or not claim.values)


def _mistake(walk: Walk, code: str, text: str, line: int) -> Mistake:
    frame = walk.visits[-1].account.frame
    hint = f"{frame.title}: look again at what this {frame.noun} shows."
    return Mistake(code, "stopping", f"{frame.title} shows {text}.", hint, frame.step, line)


def _false_outcome(walk: Walk, outcome: Status, sentences: Sequence[Sentence]) -> Mistake | None:
    own, claimed = walk.state.own.normalised(), claimed_outcomes(sentences)
    fair: set[Status | None] = {outcome}
    if any(mistake.spots for mistake in walk.mistakes):
        fair.add(rules.outcome(own))
    if "penalty" not in walk.state.roles and not own.form.artificial & set(own.basis) and not own.form.big_m:
        fair.add(rules.outcome(own._replace(penalty=None)))  # whatever a slip left behind in Phase I
    lacking, found = _LACKING.get(outcome), list(properties(sentences))
    if any(status in fair for status, _ in claimed) or any(f.name == lacking and not f.holds for f in found):
        return None  # the rest may be about the dual
    said = [each for each in found if not each.subject and "because" not in each.place.item.mood]
    if outcome == "optimal":
        wrong = _denial_of_the_optimum([place for _, place in claimed], said)
    else:
        wrong = [place for _, place in claimed] or [f.place for f in said if f.name == lacking and f.outright]
    if wrong:
        shows, sentence = "has an optimum" if outcome == "optimal" else f"is {outcome}", wrong[-1].sentence
        return _mistake(
            walk, "status", f"that the problem {shows}, and you write {quoted(sentence.source)}", sentence.line
        )
    return None if "optimal" in fair else _false_optimum(walk, outcome, sentences, said)


def _denial_of_the_optimum(claimed: Sequence[Place], said: Sequence[Property]) -> list[Place]:
    """The last, if it stands as the conclusion."""
    optimal = [each.place for each in said if each.name == "optimal" and each.holds]
    against = [*filter(_is_outright, claimed), *(each.place for each in said if each.place.item.means("no-optimum"))]
    last = max(against, key=lambda place: (place.order, place.at), default=None)
    if last is None or any((place.order, place.at) > (last.order, last.at + 1) for place in optimal):
        return []
    return [last] if last.concludes or not optimal else []  # or else it is a remark, after the conclusion


def _false_optimum(
    walk: Walk, outcome: Status, sentences: Sequence[Sentence], said: Sequence[Property]
) -> Mistake | None:
    """An optimum that is given where the tableau shows that there is none."""
    optimal = [each.place for each in said if each.name == "optimal" and each.holds]
    denials = [each.place for each in said if each.name == "optimal" and not each.holds]
    plain = [each for each in sentences if not each.means("phase-one", "artificial", "but")]
    best = [
        each for each in plain if each.means("optimal", "max", "min", "answer") and not each.means("not", "earlier")
    ]
    best = best or [each for each in plain if each.means("optimal") and each.means("therefore")]

    def states_one(sentence: Sentence) -> bool:
        own = [place for place in optimal if place.sentence is sentence]
        if denials and (not own or any(place.sentence is sentence for place in denials)):
            return False
        has_numbers = any(item.number or item.sides[-1].numbers for item in sentence.statements)
        return has_numbers or any(any_means(place.clause[0], "is") for place in own)

    if (stated := next(filter(states_one, reversed(best)), None)) is None:
        return None
    if denials:
        raise stated.in_doubt("an optimum is given, and elsewhere there is said to be none")
    if any(sentence.means("artificial") for sentence in sentences) and outcome == "infeasible":
        raise stated.in_doubt("an optimum is given, and the artificial variables are spoken of too")
    own, frame = walk.state.own.normalised(), walk.visits[-1].account.frame
    columns = rules.unbounded_columns(own)
    why = f"nothing limits {frame.name(columns[0]) if columns else 'an improving column'}"
    if outcome == "infeasible":
        why = "an artificial variable is still positive, and nothing can lower it"
        why = "a value is negative, and nothing can raise it" if own.form.dual else why
    return _mistake(walk, f"missed-{outcome}", f"no optimum: {why}. The problem is {outcome}", stated.line)


def _is_outright(place: Place) -> bool:
    """Unlike a title, a list of the ways in which the method may end, or "this does not move the feasible region"."""
    is_direct = not place.denied or any_means(place.before[-2:], "not")
    return is_direct and bool(place.clause[0] or not place.after[:1]) and not any_means(place.before, "or")


def _readings(walk: Walk) -> Iterator[Tableau]:
    """The last tableau as it is written, undivided rows and all, and as it should have been."""
    yield from (source.normalised() for source in walk.state.sources)
    if walk.mistakes:
        yield walk.state.own
    earlier = (visit.state.own.normalised() for visit in walk.visits[:-1])
    yield from (tableau for tableau in earlier if rules.outcome(tableau) == "optimal")


def _false_values(walk: Walk, claim: Claim, sentences: Sequence[Sentence]) -> Mistake | None:
    """A name's value is false if none of the values that it is given is the tableau's."""
    assert walk.opening is not None
    problem, tableaus = walk.task.problem, list(_readings(walk))
    variables, form = list(map(key, problem.variables)), tableaus[0].form
    fair: dict[str, list[Q]] = {
        key(form.names[j]): [t.values()[j] for t in tableaus] for j in range(len(form.names)) if j not in form.upper
    }
    for k, name in enumerate(variables):
        fair.setdefault(name, [])[:0] = [
            *(tableau.point()[k] for tableau in tableaus),
            *solved(problem).point[k : k + 1],
        ]
    said: dict[str, list[tuple[Number, Sentence]]] = {}
    # A longer list is of all the columns, so it begins with the variables only if the columns do.
    leading = {k: unit(len(variables), k) for k in range(len(variables))}
    in_order = walk.opening.setup.plain or (form.directions == leading and not any(form.origin))
    # Once the dual has been spoken of, a bare list of numbers may be its solution.
    dual = next((k for k, sentence in enumerate(sentences) if sentence.means("dual")), len(sentences))
    for point in (point for point in claim.points if not point.rejected):
        whole = len(point.entries) == len(variables) or (
            len(point.entries) >= len(form.names) - len(form.artificial) and in_order
        )
        is_concluded = (point.announced or len(claim.points) == 1) and (point.place.order < dual or point.label == "x")
        entries = dict(zip(variables, point.entries, strict=False)) if whole and is_concluded else {}
        if _is_another_optimum(point.named | entries, variables, walk):
            return _false_objective(walk, claim, tableaus)
        for name, number in (point.named | entries).items():
            said.setdefault(name, []).append((number, point.place.sentence))
    for name in (name for name in said if name in fair and (name in variables or said.keys() & set(variables))):
        if not any(_is_near(number, value, walk) for number, _ in said[name] for value in fair[name]):
            number, sentence = said[name][-1]
            is_whole = not number.places and number.value.denominator == 1
            if is_whole and any(abs(number.value - value) < 1 and value.denominator > 1 for value in fair[name]):
                raise sentence.in_doubt(f"{name} = {number.value} may be {fair[name][0]} rounded to a whole number")
            shown = writing.rounded(fair[name][0], walk.precision.places)
            return _mistake(
                walk,
                CONCLUSION,
                f"{name} = {shown}, and you conclude that it is {writing.rounded(*number)}",
                sentence.line,
            )
    return _false_objective(walk, claim, tableaus)


def _is_another_optimum(named: dict[str, Number], variables: Sequence[str], walk: Walk) -> bool:
    problem, best = walk.task.problem, solved(walk.task.problem)
    if best.status != "optimal" or not named.keys() >= set(variables):
        return False
    point = tuple(named[name].value for name in variables)
    return (
        point != walk.state.own.normalised().point()
        and not problem.violated(point)
        and problem.value(point) == best.value
    )


def _is_near(number: Number, value: Q, walk: Walk) -> bool:
    """A rounded value may have been worked out from other rounded ones."""
    rounded = number.places or walk.precision.places
    return number.stands_for(value) or (bool(rounded) and abs(number.value - value) * 200 <= abs(value))


def _is_the_objectives(value: Value, labels: Collection[str]) -> bool:
    """In a remark, p or f may be anything."""
    name, sentence = value.name.lstrip("-"), value.place.sentence
    usual = name[:1] in ("p", "f") and (value.announced or sentence.means("value") or name[1:] in ("max", "min"))
    return name[:1] == "z" or name in labels or usual or any_means(value.place.clause[0], "optimal", "max", "min")


def _false_objective(walk: Walk, claim: Claim, tableaus: Sequence[Tableau]) -> Mistake | None:
    assert walk.opening is not None
    problem, first = walk.task.problem, walk.opening.setup.first
    shown = [problem.sense * (t.value + first.objective[-1]) + problem.value(t.form.origin) for t in tableaus]
    fair = [
        *shown,
        *(problem.value(t.point()) for t in tableaus),
        *(problem.sense * t.value for t in tableaus),
        solved(problem).value,
    ]
    labels = {"z", *(word(line.row.label).lstrip("-") for line in walk.visits[-1].account.frame.goals)} - {""}
    values = [value for value in claim.values if _is_the_objectives(value, labels)]
    numbers = [
        *(value.number for value in claim.values),
        *(place.item.number for place in claim.loose if place.item.number),
    ]
    if not values or any(
        _is_near(number, value * scale, walk) for number in numbers for value in fair for scale in (1, 1000)
    ):
        return None
    last = values[-1]
    if any(_is_near(value.number, -right, walk) for value in values for right in fair):
        sense, other = ("max", "min")[:: problem.sense]
        if last.negated or any_means(last.place.sentence.items, other) or walk.mistakes:
            return None  # it is the value of the objective turned round
        if not any_means(last.place.sentence.items, sense):
            raise last.place.sentence.in_doubt(
                f"{quoted(last.place.item.text)} may be the value of minus the objective"
            )
    right, said = writing.rounded(shown[0], walk.precision.places), writing.rounded(*last.number)
    text = f"{writing.objective_name(problem)} = {right}, and you conclude that it is {said}"
    return _mistake(walk, CONCLUSION, text, last.place.sentence.line)
