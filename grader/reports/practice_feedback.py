"""Feedback on one part in pieces, which the answer sheet sets beside what each is about."""

from collections.abc import Iterator
from dataclasses import replace
from typing import NamedTuple

from grader.keys import PartKey
from grader.reports.document import Box, Node, said
from grader.reports.feedback_parts import TONES, Solution, finding_box, grid_of
from grader.reports.formats.html import escape, fragment
from grader.reports.marks import fraction_of
from grader.reports.tableaus import tableau
from grader.reports.wording import VERDICTS
from grader.results import WAITING, Finding, PartResult

UNFINISHED, COPIED = "stopped-early", "still-copied"
_IF_HANDED_IN = "If you hand it in like this, a person will look at it."
_UNCHECKED = "Only a person can mark this."
_STILL_COPIED = "The last step is left out, as it still has a row of the one before. Handed in so, it would lose marks."
_LAST_PIVOT = "A pivot is checked once the step after it is there."


class Note(NamedTuple):
    html: str
    grid: int | None = None  # which of the part's tableaus it is about
    line: int | None = None  # or else which line of the answer, from 1
    is_tableau: bool = False  # that tableau as it was read, for work that was not typed in a grid


def verdict(part: PartResult) -> str:
    tone, text = TONES.get(part.verdict, "waiting"), VERDICTS[part.verdict]
    if not part.waiting and {finding.code for finding in part.findings if finding.cost} == {UNFINISHED}:
        where = "before the last step" if part.findings[-1].code == COPIED else "so far"
        tone, text = "waiting", f"Not finished, and no mistake {where}"
    score = "" if part.waiting else f": {fraction_of(part.score, part.max)}"
    return f'<span class="aside {tone}">{escape(text + score)}</span>'


def notes(part: PartResult, solution: PartKey | None) -> Iterator[Note]:
    """`part` holds only what may be revealed. The `solution` is given for full feedback."""
    findings: dict[int | None, list[Note]] = {}
    for finding in part.findings:
        grid, line = grid_of(finding, part), finding.line if finding.code in (*WAITING, COPIED) else None
        findings.setdefault(grid, []).append(Note(fragment([_box(finding, part)]), grid, line))
    for index, shown in enumerate(part.grids):
        yield Note(fragment([tableau(shown)]), index, is_tableau=True)
        yield from findings.get(index, ())
    yield from findings.get(None, ())
    if solution and (html := fragment(Solution(solution).nodes(part, []))):
        yield Note(html)


def _box(finding: Finding, part: PartResult) -> Node:
    if finding.code in WAITING:
        cause = "" if finding.message == finding.code else finding.message
        text = f"{cause} {_IF_HANDED_IN}" if finding.code == "unreadable" else cause or _UNCHECKED
        return Box((said(text),), "waiting")
    if finding.code == COPIED:
        return Box((said(_STILL_COPIED),), "waiting")
    if finding.code == UNFINISHED:
        return Box((said(f"{finding.message} {_LAST_PIVOT}", "prose"),), "waiting")
    return finding_box(replace(finding, file=None, line=None), part)
