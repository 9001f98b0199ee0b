"""What it takes to give a working a mark, and not to send it to a person.

| Mark                   | Needs                                                              |
|------------------------|--------------------------------------------------------------------|
| Any                    | No block after a slip, or the end, that may be a later attempt     |
| A charge for a mistake | Every reading that fits as well to come to the same mark           |
| A charge for absence   | No unexplained numbers where what is absent would stand            |
"""

from collections.abc import Iterator, Sequence
from fractions import Fraction
from itertools import chain

from grader.lp import rules
from grader.lp.rational import fraction
from grader.lp.tableau import Tableau
from grader.notation.spelling import tidy
from grader.notation.unreadable import quoted
from grader.parts.mark import Mark
from grader.reading.numerals import numerals_in
from grader.reading.shown import Broken
from grader.results import Finding
from grader.working.mistakes import ABSENCES
from grader.working.readings import Reading

_EVERYWHERE = 10**9
_MOST_LISTED = 10
_TELLING = 3  # fewer new numbers may be only the final answer


def doubt_about(readings: Sequence[Reading], marks: Sequence[Mark]) -> Broken | None:
    """The one place in doubt, if there is any. The first reading is the likeliest."""
    working, walk = readings[0]
    if (line := _unread_in_a_gap(readings[0])) is not None:
        return _at(readings[0], line, "may be a tableau that would otherwise be missing, but cannot be read as one")
    if not working.fits and walk.mistakes and not (walk.opening and walk.opening.is_another_problem):
        return _at(
            readings[0], working.tableaus[0].line, "looks like a tableau, but cannot be matched with the problem"
        )
    slips = (mistake.line for mistake in walk.mistakes if mistake.spots and mistake.line)
    since = min(slips, default=working.end)
    if (
        not (walk.over or walk.explores)
        and (line := working.later_attempt(len(walk.task.problem.constraints), since)) is not None
    ):
        return _at(readings[0], line, "may be another attempt, but cannot be read as a tableau")
    for reading, other in zip(readings[1:], marks[1:], strict=True):
        if not other.waits and other.share != marks[0].share and _unread_in_a_gap(reading) is None:
            first, second = _difference(marks[0], other), _difference(other, marks[0])
            text = f"Two readings fit equally well. In one: {first.hint} In the other: {second.hint}"
            return Broken(first.line or 0, text)
    return None


def _difference(mark: Mark, other: Mark) -> Finding:
    """Readings that fit as well find as many mistakes, so each has a finding."""
    return next((finding for finding in mark.findings if finding not in other.findings), mark.findings[0])


def _unread_in_a_gap(reading: Reading) -> int | None:
    problem = reading.walk.task.problem
    only_the_start = any(mistake.skipped == 1 and not mistake.pivot for mistake in reading.walk.mistakes)
    lines = (reading.working.unread_between(a, b, problem, only_the_start and a < 0) for a, b in _gaps(reading))
    scattered = (_scattered_between(reading, a, b) for a, b in _gaps(reading))
    found = next((line for line in chain(lines, scattered) if line is not None), None)
    stops = any(mistake.code == "stopped-early" for mistake in reading.walk.mistakes) and not reading.walk.over
    if found is not None or not stops:
        return found
    return reading.working.later_objective(problem) or reading.working.later_sums(problem)


def _scattered_between(reading: Reading, start: int, end: int) -> int | None:
    """Where all the new numbers of a next tableau stand, in whatever layout: a cell to a line, or beside the last."""
    working, walk = reading
    if walk.opening is None or walk.opening.is_another_problem:
        return None
    visit = next((visit for visit in reversed(walk.visits) if visit.account.frame.shown.last_line <= start), None)
    before = (visit.state.own if visit else walk.opening.setup.first).normalised().priced_out()
    first = visit.account.frame.shown.line if visit else 0
    written = {
        line.index: {*map(abs, numerals_in([line.text]))} for line in working.page.lines if first <= line.index < end
    }
    everything, old = set[Fraction]().union(*written.values()), _numbers_of(before)
    for move in rules.legal_moves(before, "any"):
        new = _numbers_of(rules.apply(before, move)) - old
        if len(new) >= _TELLING and new <= everything:
            return next(index for index, numbers in written.items() if numbers & new)
    return None


def _numbers_of(tableau: Tableau) -> set[Fraction]:
    return {abs(fraction(entry)) for row in (*tableau.rows, tableau.objective) for entry in row}


def _gaps(reading: Reading) -> Iterator[tuple[int, int]]:
    """The lines between which something is charged for being absent."""
    working, walk = reading
    if walk.opening is not None and walk.opening.is_another_problem:
        yield working.end - 1, _EVERYWHERE
    ends = [visit.account.frame.shown.last_line for visit in walk.visits]
    for mistake in walk.mistakes:
        line = mistake.line or 0
        if mistake.skipped:
            yield max((end for end in ends if end < line), default=-1), line
        if mistake.code == "not-priced-out":
            after = min((end for end in ends if end >= line), default=line)
            yield after, min((end for end in ends if end > after), default=_EVERYWHERE)
        if (mistake.undone or mistake.code == "stopped-early") and not walk.over:
            yield ends[-1], _EVERYWHERE


def _at(reading: Reading, line: int, why: str) -> Broken:
    text = next((each.text for each in reading.working.page.lines if each.index >= line and each.text), "")
    plain = tidy(text)  # which has a question mark where it could not tell what a command shows
    return Broken(line, f"What begins at {quoted(plain if plain.count('?') == text.count('?') else text)} {why}.")


def understood(reading: Reading) -> str:
    """What a person need not check again."""
    walk = reading.walk
    steps = [str(visit.account.frame.step) for visit in walk.visits]
    if not steps:
        return ""
    noun = walk.visits[0].account.frame.noun
    nouns = {"tableau": "Tableaus", "dictionary": "Dictionaries"}[noun] if len(steps) > 1 else noun.capitalize()
    listed = ", ".join(steps if len(steps) <= _MOST_LISTED else [*steps[: _MOST_LISTED - 1], "and others"])
    read = f"{nouns} {listed} {'were' if len(steps) > 1 else 'was'} read"
    return (
        f"{read}."
        if any(m.charge != "nothing" and m.code not in ABSENCES for m in walk.mistakes)
        or any(doubt.line < walk.visits[-1].account.frame.shown.line for doubt in walk.doubts)  # nothing to check it by
        else f"{read}, with no mistake found."
    )
