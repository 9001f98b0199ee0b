"""Compare a written interval with the right one, end by end."""

from collections.abc import Callable
from fractions import Fraction

from grader.lp.rational import Interval, Q
from grader.notation import writing
from grader.parts.mark import HALF, WHOLE, Mark, marked_down, too_rough
from grader.parts.policy import Policy
from grader.questions.shared import witnesses
from grader.reading.claims.ranges import Span
from grader.results import Finding

_OPEN_END = Fraction(1, 5)


def compare_range(span: Span, right: Interval, name: str, evidence: Callable[[Q, bool], str], policy: Policy) -> Mark:
    """`evidence` says what happens at a value that is, or is not, in the range."""
    written = Interval(*(end and end.number.value for end in (span.lower, span.upper)))
    answer = f"The range is {writing.span(right)}."
    if written.empty:
        return marked_down("incomplete", WHOLE, f"No value satisfies this. {answer}", "No value satisfies this.")
    findings: dict[str, Finding] = {}
    beside = [end.number for end in (span.lower, span.upper) if end]
    for side, end in ((-1, span.lower), (1, span.upper)):
        limit, which = right.end(side), "upper" if side > 0 else "lower"
        if end is not None and limit is not None and end.number.stands_for(limit):
            if not end.number.stands_for(limit, witnesses.places(end.number, beside, policy)):
                findings["rough"] = too_rough("An end is", policy)
            elif not end.closed and "open" not in findings:
                text = f"The ends belong to the range. You leave out {name} = {limit}{evidence(limit, True)}."
                findings["open"] = Finding("incomplete", text, "Do the ends belong to the range?", _OPEN_END)
        elif end is not None or limit is not None:
            narrow = end is not None and (limit is None or side * end.number.value < side * limit)
            at = _between(written.end(side), limit, side, right if narrow else written)
            code, verb = ("incomplete", "leaves out") if narrow else ("too-wide", "takes in")
            text = f"The {which} end {verb} {name} = {at}{evidence(at, narrow)}. {answer}"
            findings[which] = Finding(code, text, f"The {which} end {verb} too much.", HALF)
    return Mark(tuple(findings.values()))


def _between(written: Q | None, right: Q | None, side: int, holder: Interval) -> Q:
    """A value that one of the two ends lets in and the other does not."""
    ends = sorted(end for end in (written, right) if end is not None)
    gap = Interval(*ends) if len(ends) == 2 else Interval(ends[0], None) if side > 0 else Interval(None, ends[0])
    return gap.meet(holder).inside()
