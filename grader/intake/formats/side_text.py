"""Text outside the flow of a document: comments, footnotes and running heads. None of it is ever marked."""

import re

from grader.intake import line_kinds
from grader.intake.documents import Role
from grader.intake.headings.labels import Headings, undecorated

TALLEST_SIGN_CM = 2  # a taller picture is a figure, and not one of the numbers beside it
_LONGEST_VERDICT = 30  # words
_HINT = re.compile(r"\([\d./]+ points?\) .*\.", re.DOTALL)
_AUTHOR = re.compile(r"\A(?:[A-Z]\. ?)+[^\W\d]+:\s*\n")  # Excel signs a comment, and an initial is no part
_SCORE = re.compile(r"\W*(\d+) ?/ ?\1\W*")


def note(kind: str, text: str, headings: Headings) -> tuple[str, Role]:
    """Mathematics may correct the answer, and a heading may open another. Other words matter only if alone."""
    text = _AUTHOR.sub("", text)
    lines = [line[:2000] for line in map(line_kinds.without_points, text.split("\n")) if not _SCORE.fullmatch(line)]
    cause = f"there is {kind} here, which is not marked: {line_kinds.quoted(text)}"
    if any(_opens_an_answer(undecorated(line), headings) for line in lines):
        return cause, Role.TANGLE
    return cause, Role.FAULT if any(map(_could_answer, lines)) else Role.ASIDE


def _could_answer(line: str) -> bool:
    """A long explanation may speak of unbounded problems without calling this one so."""
    is_prose = len(line.split()) > _LONGEST_VERDICT and not re.search(r"[=<>≤≥]|\d\s?[,;]\s?-?\d", line)
    return not is_prose and line_kinds.is_mathematics(line)


def is_hint(text: str) -> bool:
    """An answer sheet's own comment opens with the points, and closes with a full stop."""
    return bool(_HINT.fullmatch(text.strip()))


def _opens_an_answer(line: str, headings: Headings) -> bool:
    name = headings.exercise(line, False)
    parts = [name.part] if name else headings.as_parts(line)
    return any(part and part.part for part in parts)


def in_running_head(text: str) -> str | None:
    """The cause of a fault, unless it holds only such things as a name, a date or a page's number."""
    stated = (piece for piece in re.split("[\t\n]", text) if re.search("[=≤≥]", piece))
    found = next(filter(line_kinds.is_mathematics, stated), None)
    return found and f"there is mathematics in a header or footer, which is not marked: {line_kinds.quoted(found)}"
