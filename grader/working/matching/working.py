"""A whole answer as a working: its tableaus, its closing words, and an account of the numbers that are left over."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import replace
from functools import lru_cache
from itertools import takewhile
from typing import NamedTuple

from grader.lp.problem import Problem
from grader.lp.rational import Q, dot, fraction
from grader.lp.solve import solved
from grader.notation.spelling import key, tidy
from grader.notation.unreadable import Guesses, UnreadableError
from grader.reading.cells import Spelling, number_in
from grader.reading.lines import Line
from grader.reading.numerals import numerals_in
from grader.reading.page import Page, page_of
from grader.reading.shown import MOST_TABLEAUS, Broken, Shown
from grader.reading.statements.sentences import sentences_in
from grader.working.matching.accounts import Aside, Matched
from grader.working.matching.dictionaries import is_determined, matched_equations, matched_scattered
from grader.working.matching.fit import as_start
from grader.working.matching.grids import matched_grids
from grader.working.matching.options import fewest_columns
from grader.working.matching.restated import with_objective_restated
from grader.working.names import names_objective

SIDE_WORK = "odd blocks are side work"
MIXED = "dictionaries among tableaus"
_NUMERAL = re.compile(r"(?<![\w.,/{^])\d+(?:[.,/]\d+)*")
_VECTOR = re.compile(r"[(\[]((?:[-\d./ M+]+[,;|]){3,}[-\d./ M+]+)[)\]]")
_ENTRY = r"(?<![\w./])-?[\d./]*[\dM]"
_CELL = re.compile(r"[\s|]*-?\d[\d.,/]*[\s|]*")
_SUM = re.compile(r"[\d)] ?[-+] ?\(?\d[^=]*=")
_RATIO = re.compile(r"\d\)? ?[/:] ?\(?-?[\d./]+\)? ?=|\\frac.*=|\bmin\b")


class Working(NamedTuple):
    tableaus: tuple[Shown | Broken, ...]
    asides: tuple[Aside, ...]
    page: Page
    end: int  # how many of the answer's lines there are up to the end of the last tableau
    fits: bool  # False if its blocks only look like tableaus

    @property
    def closing(self) -> list[Line]:
        """Up to a heading that opens something else than the answer."""
        after = [line for line in self.page.lines if line.index >= self.end and line.text]
        return list(takewhile(lambda line: not _opens_something_else(line), after))

    def unread_between(self, start: int, end: int, problem: Problem, whole_start: bool) -> int | None:
        """Where numbers begin that could be a tableau which seems to be missing between two lines.

        With `whole_start`, only the first is missing, and the problem's equations could stand for it.
        """
        asides = [aside for aside in self.asides if start < aside.line < end and aside.wide]
        asides = [aside for aside in asides if start >= 0 or not aside.explained]
        size, width = len(problem.constraints), 1 if is_determined(problem) else len(problem.variables) + 2
        if sum(aside.rows for aside in asides) >= min(size, 2):
            return asides[0].line
        used = {row.line for shown in self.tableaus if isinstance(shown, Shown) for row in shown.rows}
        lines = [line for line in self.page.lines if start < line.index < end and line.index not in used]
        equations = self.page.equations_in(lines)
        rows = [each for each in equations if len(each.names) > 1 and (each.solved_for or whole_start)]
        rows = [each for each in rows if not each.worked and not names_objective(each.solved_for)]
        if len(rows) >= max(size + (start >= 0), 2):
            return rows[0].line
        run = re.compile(rf"(?:{_ENTRY}[ |&,;]+){{{fewest_columns(problem)}}}{_ENTRY}")
        listed = [
            line.index for line in lines if start >= 0 and run.search(tidy(line.text)) and not _is_prose(line.text)
        ]
        if len(listed) > size:
            return listed[0]
        alone = [line.index for line in lines if _CELL.fullmatch(line.text)]  # as a table is when pasted from a page
        if len(alone) > size * (fewest_columns(problem) + 1):
            return alone[0]
        counted = [(line.index, n) for line in lines if (n := _row_of_numbers(line.text, problem)) >= width]
        return counted[0][0] if sum(n for _, n in counted) >= width * (size + 1) else None

    def later_objective(self, problem: Problem) -> int | None:
        """Where an objective is worked out after the last tableau, in other variables than the problem's own."""
        variables = set(map(key, problem.variables))
        for equation in self.page.equations_in(self.closing):
            others = {name for name in equation.names if not names_objective(name)}
            if others != equation.names and (others - variables or (others and "" in dict(equation.right))):
                return equation.line
        return None

    def later_sums(self, problem: Problem) -> int | None:
        """Where sums begin after the last tableau that come to the optimal value, as the last pivots might."""
        sums = [line for line in self.closing for _ in _SUM.finditer(tidy(line.text))]
        value = solved(problem).value if len(sums) > 1 else None
        return sums[0].index if value and fraction(value) in numerals_in([line.text for line in sums]) else None

    def later_attempt(self, size: int, slip: int) -> int | None:
        """Where blocks begin that are large enough to be tableaus, and do not come from the one before.

        One is enough after the last tableau. Between a slip and the end, a lone one is rough work.
        """
        strange = [aside.line for aside in self.asides if aside.wide and not aside.explained and aside.rows > size]
        between = [line for line in strange if slip <= line < self.end]
        return between[0] if len(between) > 1 else next((line for line in strange if line >= self.end), None)


def _opens_something_else(line: Line) -> bool:
    if not re.match(r"#+ ", line.text):
        return False
    return not any(
        sentence.means("answer", "optimal", "therefore") for sentence in sentences_in([line], (), Spelling())
    )


def _is_prose(text: str) -> bool:
    return len(re.findall(r"(?<!\\)\b[^\W\d]{4}", text)) > 2


def _is_a_point(vector: str, problem: Problem) -> bool:
    """Whether it lists values of the variables, and then the slacks that they leave."""
    entries = [cell.value for entry in vector.split(",") if (cell := number_in(entry.strip(), Spelling()))]
    point, slacks = tuple(entries[: len(problem.variables)]), entries[len(problem.variables) :]
    ends = (next(end for end in row.limits[::-1] if end is not None) for row in problem.constraints)
    left = (abs(end - dot(row.coefficients, point)) for row, end in zip(problem.constraints, ends, strict=True))
    return len(slacks) == len(problem.constraints) and slacks == list(left)


def _row_of_numbers(text: str, problem: Problem) -> int:
    """How many numbers a line has. In prose, a ratio test or a sum, only those of its vectors count."""
    text = _VECTOR.sub(lambda vector: "" if _is_a_point(vector[1], problem) else vector[0], text)
    count = len(_NUMERAL.findall(re.sub(r"^([^\W\d][\w']*),", r"\1 ", text)))  # a comma may follow a label
    is_sum = "=" in text and len(re.findall(r"(?<![\\\w])[\d.]*[^\W\d](?:_|\d|\b)", text)) < 2
    if is_sum or _RATIO.search(text) or 2 * len(re.findall(r"(?<!\\)\b[^\W\d]{4}", text)) > count:
        return sum(len(re.split("[,;|]", vector)) for vector in _VECTOR.findall(tidy(text)))
    return count


def read_working(texts: Sequence[str], problem: Problem, parameters: Mapping[str, Q], guess: Guesses) -> Working:
    page = page_of(guess, tuple(texts), problem.variables, tuple(parameters.items()))
    matched = _matched(page, problem, 0, False)
    rival = next((k for k in range(1, matched.rivals + 1) if guess(f"layout {k}")), 0)
    matched = _matched(page, problem, rival, matched.odd and guess(SIDE_WORK))
    if _may_be_scattered(matched, page) and guess("scattered rows"):
        scattered = matched_scattered(page.runs, problem)
        tables = [
            shown for shown in (*matched.tableaus, *matched.others) if isinstance(shown, Shown) and shown.headings
        ]
        asides = [*scattered.asides, *(Aside(each.line, len(each.rows), True, True) for each in tables)]
        matched = (
            replace(scattered, others=tables, asides=sorted(asides)) if scattered.count > matched.count else matched
        )
    found = matched.tableaus
    if matched.others and guess(MIXED):
        found = sorted((*found, *matched.others), key=lambda shown: shown.line)
    if (
        found
        and isinstance(last := found[-1], Shown)
        and _may_end_phase_one(last, page.lines)
        and guess("the objective restated")
    ):
        found = [*found, *filter(None, [with_objective_restated(last, [each for run in page.runs for each in run])])]
    if len(found) > MOST_TABLEAUS:
        raise UnreadableError(f"the working has more than {MOST_TABLEAUS} tableaus", found[MOST_TABLEAUS].line)
    end = found[-1].last_line + 1 if found and isinstance(found[-1], Shown) else len(texts)
    return Working(_respelled(found, page.own_names), tuple(matched.asides), page, end, matched.fits)


def _may_be_scattered(matched: Matched, page: Page) -> bool:
    """Whether there are no tables to speak of, and rows of dictionaries that are in none."""
    found = [shown for shown in matched.tableaus if isinstance(shown, Shown)]
    if any(shown.headings for shown in found[1:]):
        return False
    used = {row.line for shown in found for row in shown.rows}
    return any(each.line not in used and len(each.names) > 1 for run in page.runs for each in run)


def _may_end_phase_one(last: Shown, lines: Sequence[Line]) -> bool:
    ended = any(not row.cells[-1].value for row in last.rows if row.kind in ("objective", "zj"))
    end = last.last_line
    return ended and bool(last.headings) and any("=" in line.text for line in lines if line.index > end)


@lru_cache(maxsize=16)
def _matched(page: Page, problem: Problem, rival: int, strict: bool) -> Matched:
    """Equations beside tables are the student's set-up, and numbers beside dictionaries are their ratios."""
    grids = matched_grids(page.blocks, problem, page.spelling, rival, strict)
    relations = sum(["=" in line.text for line in page.lines if not line.cells])
    if relations < 2 or (grids.count > 1 and relations <= len(problem.constraints)):
        return grids
    equations = matched_equations(page.runs, problem, strict)
    fitting = grids.count if grids.fits else 0
    are_the_working = equations.count > fitting and not (fitting and _only_set_up(equations, grids, problem))
    best, other = (equations, grids) if are_the_working or not grids.tableaus else (grids, equations)
    # The problem, written out again, stands for no later tableau.
    others = [each for each in other.tableaus if isinstance(each, Shown) and as_start(each, problem).misfit]
    unused = [Aside(each.line, len(each.rows), True, True) for each in others]
    asides = sorted((*best.asides, *unused, *(other.asides if other is grids else ())))
    return replace(best, asides=asides, others=others)


def _only_set_up(equations: Matched, grids: Matched, problem: Problem) -> bool:
    """As the standard form and then the form with artificial variables, both before the first tableau."""
    first = grids.tableaus[0]
    before = all(isinstance(each, Shown) and each.line < first.line for each in equations.tableaus)
    unsolved = before and not any(each.dictionary for each in equations.tableaus if isinstance(each, Shown))
    return unsolved and equations.count <= 2 and isinstance(first, Shown) and as_start(first, problem).is_fresh


def _respelled(found: list[Shown | Broken], own: Mapping[str, str]) -> tuple[Shown | Broken, ...]:
    """Give names back their writer's own subscripts and Greek letters."""

    def respelled(shown: Shown) -> Shown:
        rows = tuple(row._replace(label=own.get(key(row.label), row.label)) for row in shown.rows)
        return shown._replace(names=tuple(own.get(key(name), name) for name in shown.names), rows=rows)

    return tuple(respelled(shown) if isinstance(shown, Shown) and own else shown for shown in found)
