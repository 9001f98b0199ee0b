"""`ask: value-function`: the optimal value for every value of one number."""

from collections.abc import Iterator, Sequence
from fractions import Fraction
from itertools import pairwise
from typing import ClassVar

from grader.keys import Block
from grader.lp.parametric import Piece, piece_at
from grader.lp.rational import FREE, Interval, Q, dot, fraction
from grader.notation import writing
from grader.notation.numbers import Number
from grader.notation.spelling import key
from grader.parts.context import Context, Setting
from grader.parts.mark import Mark, best_reading, for_a_person
from grader.parts.policy import Policy
from grader.questions.question import OptionError
from grader.questions.shared import witnesses
from grader.questions.shared.bases import view_of
from grader.questions.shared.parametric import Varying, pieces_of, span_of
from grader.reading.claims.pieces import WrittenPiece, read_pieces
from grader.reading.claims.ranges import End, Span, span_in
from grader.reading.numerals import numerals_in
from grader.reading.statements.sentences import Sentence, sentences_of
from grader.results import Finding

_BREAKPOINT = Fraction(1, 10)


class ValueFunction(Varying):
    """With `basis`, only over the range where that basis is optimal."""

    of_the_program: ClassVar[bool] = True
    how_to_answer: ClassVar[str] = (
        "Write one piece a line: a formula, infeasible or unbounded; then for; then its range."
    )

    def check(self, setting: Setting) -> None:
        super().check(setting)
        if self.domain(setting).empty:
            raise OptionError("basis", f"this basis is optimal for no value of {self.letter}")

    def domain(self, setting: Setting) -> Interval:
        sweep = self.sweep(setting)
        return view_of(setting.problem, self.basis).range(sweep.start, sweep.end) if self.basis else FREE

    def pieces(self, setting: Setting) -> list[Piece]:
        """Neighbours with one formula are one piece here, even if the solution changes between them."""
        domain, merged = self.domain(setting), list[Piece]()
        for piece in pieces_of(self.sweep(setting)):
            span = piece.span.meet(domain)
            if span.empty or (self.basis and (piece.status != "optimal" or span.single != domain.single)):
                continue
            if merged and (merged[-1].status, merged[-1].value) == (piece.status, piece.value):
                span = Interval(merged.pop().span.lower, span.upper)
            merged.append(piece._replace(span=span))
        return merged

    def prompt(self, setting: Setting) -> str:
        where = (
            f"wherever the basis {writing.listed(self.basis)} is optimal" if self.basis else "over the whole real line"
        )
        return f"Give the optimal value as a function of {self.subject}, {where}."

    def answer(self, context: Context) -> str:
        found = self.pieces(context.setting)
        return "\n".join(f"{self._formula(piece)} for {span_of(piece, found, self.letter)}" for piece in found)

    def _formula(self, piece: Piece | WrittenPiece) -> str:
        return writing.in_powers(piece.value, self.letter) if piece.status == "optimal" else piece.status

    def working(self, context: Context) -> tuple[Block, ...]:
        return self.analysis(context.setting)

    def mark(self, lines: Sequence[str], context: Context) -> Mark:
        known = {*context.setting.names, *self.letters}
        return best_reading(lambda guess: self._mark(sentences_of(lines, known, guess), context))

    def _mark(self, sentences: Sequence[Sentence], context: Context) -> Mark:
        right, policy = self.pieces(context.setting), context.policy
        corners = [end for piece in right for end in piece.span if end is not None]
        written = read_pieces(sentences, self.letters, list(map(key, context.setting.problem.variables)))
        if _gives_points(sentences, context.setting) and not any(piece.value for piece in written):
            return for_a_person("This gives the optimal points, and no optimal value was found.")
        letters = {piece.span.name for piece in written if piece.span} - self.letters
        if any(letter.startswith(("delta", "epsilon")) for letter in letters):
            return for_a_person(f"This is a function of the change, and the question asks for one of {self.letter}.")
        written = [piece._replace(span=_snapped(piece.span, corners, policy)) for piece in written]
        cuts = sorted(
            {*corners, *(end.number.value for p in written if p.span for end in p.span[:2] if isinstance(end, End))}
        )
        findings = []
        for piece in right:
            stretches = (Interval(*ends) for ends in pairwise([None, *cuts, None]))
            probes = [s.inside() for s in stretches if piece.span.holds(s.inside())] or [piece.span.inside()]
            fault = next(
                (f for at in probes for f in self._faults(piece, written, at, policy, not piece.span.single)), None
            )
            if fault and fault.code == "incomplete" and _may_be_unread(piece, written, sentences):
                return for_a_person("A piece that seems to be missing may be given in words that were not understood.")
            if fault:
                findings.append(
                    Finding(fault.code, fault.message, fault.hint, Fraction(1, len(right)), line=fault.line)
                )
        at_cuts = (at for at in cuts if self.domain(context.setting).holds(at))
        slips = (fault for at in at_cuts for fault in self._faults(piece_at(right, at), written, at, policy, False))
        return Mark(tuple(findings) or tuple(slip for slip in [next(slips, None)] if slip))

    def _faults(
        self, right: Piece, written: list[WrittenPiece], at: Q, policy: Policy, whole: bool
    ) -> Iterator[Finding]:
        """What is wrong at one value. If `whole`, the formula must be right too, and not just its value there."""
        covering = [p for p in written if p.span and _holds(p.span, at)] or [p for p in written if p.span is None]
        place = f"{self.letter} = {at}"
        truth = f"the optimal value is {self._formula(right)}" if right.value else f"the problem is {right.status}"
        if not covering:
            hint = "The pieces do not cover every value."
            yield Finding("incomplete", f"No piece covers {place}, where {truth}.", hint, _BREAKPOINT)
        for piece in covering:
            if piece.status != right.status or (piece.value and not _agrees(piece, right, at, policy, whole)):
                text = f"At {place} you have {self._formula(piece)}, but {truth}."
                yield Finding(
                    "value", text, "A piece has the wrong formula or the wrong range.", _BREAKPOINT, line=piece.line
                )


def _gives_points(sentences: Sequence[Sentence], setting: Setting) -> bool:
    variables = set(map(key, setting.problem.variables))
    return any(item.sides[0].name in variables or item.sides[-1].entries for s in sentences for item in s.statements)


def _may_be_unread(right: Piece, written: Sequence[WrittenPiece], sentences: Sequence[Sentence]) -> bool:
    """Whether its range, or all its formula's numbers, are in the answer, and yet in no piece that was read."""
    lines = {piece.line for piece in written}
    ranges = (span_in(item) for each in sentences if each.line not in lines for item in each.statements)
    if any(found and _holds(found[0], right.span.inside()) for found in ranges):
        return True
    wanted = {fraction(abs(coefficient)) for coefficient in right.value if coefficient}
    wanted -= {fraction(abs(coefficient)) for piece in written for coefficient in piece.value}
    return set() < wanted <= set(map(abs, numerals_in(sentence.source for sentence in sentences)))


def _agrees(piece: WrittenPiece, right: Piece, at: Q, policy: Policy, whole: bool) -> bool:
    numbers = [Number(coefficient, piece.places) for coefficient in piece.value]
    if witnesses.stands_for(numbers, right.value, policy):
        return True
    slack = Q(1, 10**piece.places) * (1 + abs(at)) if policy.allows(piece.places) and piece.places else 0
    return not whole and abs(dot(piece.value, (at**power for power in range(3))) - right.value_at(at)) <= slack


def _snapped(span: Span | None, corners: list[Q], policy: Policy) -> Span | None:
    def exact(end: End | None) -> End | None:
        meant = (at for at in corners if end and witnesses.stands_for([end.number], (at,), policy))
        return end and End(Number(next(meant, end.number.value)), end.closed)

    return span and Span(exact(span.lower), exact(span.upper))


def _holds(span: Span, at: Q) -> bool:
    ends = ((side, end) for side, end in ((-1, span.lower), (1, span.upper)) if end)
    return all(side * at < side * end.number.value or (end.closed and at == end.number.value) for side, end in ends)
