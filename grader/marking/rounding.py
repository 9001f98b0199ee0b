"""An assignment's `round_to`."""

from dataclasses import replace
from fractions import Fraction
from math import ceil, floor

from grader.results import PartResult


def nearest(mark: Fraction, step: Fraction | None) -> Fraction:
    """Halves go up."""
    return mark if step is None else floor(mark / step + Fraction(1, 2)) * step


def rounded(part: PartResult, step: Fraction | None) -> PartResult:
    """Work with a mistake is never rounded up to full marks. The costs still add up to what is lost."""
    if step is None or part.verdict != "partial" or not part.max:
        return part
    score = min(nearest(part.score, step), (ceil(part.max / step) - 1) * step)
    factor = (part.max - score) / (part.max - part.score)
    findings = tuple(replace(finding, cost=finding.cost * factor) for finding in part.findings)
    return replace(part, score=score, findings=findings, verdict="partial" if score else "wrong")
