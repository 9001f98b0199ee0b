"""What a heading or a label suggests. It is evidence, and settles nothing by itself."""

import re
from functools import lru_cache
from typing import Literal

from grader.notation.expressions import NAME
from grader.notation.spelling import key, tidy
from grader.reading.blocks import is_symbol
from grader.reading.cells import unmarked
from grader.reading.words import heading_meanings

Suggestion = Literal["symbol", "letter", "value", "cost", "margin", "objective", "unknown", "blank"]

# The notation is the same in every language.
_VALUE = re.compile(r"rhs\w*|=|-?1|xbi?|b(?:i|'|\^-1\*?b|=xb|/xb)?|[ap]0")
_COST = re.compile(r"c[bjik]i?|cbv")
_MARGIN = re.compile(r"theta.*|.+/.+|#|i")
_OBJECTIVE = re.compile(r"(?:max|min)?-?(?:(?:z|zeta|xi|eta)[012]?|w0?|p|m|f(?:x?\d?)|phi)'*(?:max|min|row)?")
_GOALS = {"objective-row", "phase-one", "phase-two"}
MOST_WORDS = 3  # a cell with more is a remark, which may mention any variable
_FOOT = re.compile(r".*(?:c[ij]?-[zw][ij]?|[zw][ij]?-c[ij]?).*|delta[ijk]?|dj|cj?'|rj")


@lru_cache(maxsize=4096)
def word(text: str) -> str:
    """A heading or label brought to the form that the patterns know."""
    return re.sub(r"[().*]", "", key(unmarked(text)))


@lru_cache(maxsize=4096)
def suggestion(heading: str) -> Suggestion:
    plain, meanings = word(heading), heading_meanings(heading)
    if not plain:
        return "blank"
    if _VALUE.fullmatch(plain) or ("value-column" in meanings and len(plain) > 1):
        return "value"
    if _COST.fullmatch(plain):
        return "cost"
    if names_objective(heading):
        return "objective"
    if is_symbol(heading):
        return "symbol" if re.search(r"\d", plain) else "letter"
    if "margin" in meanings or _MARGIN.fullmatch(plain):
        return "margin"
    return "cost" if "cost-column" in meanings else "unknown"


@lru_cache(maxsize=1024)
def names_objective(label: str) -> bool:
    return bool(_OBJECTIVE.fullmatch(word(label))) or (len(label) > 2 and bool(heading_meanings(label) & _GOALS))


@lru_cache(maxsize=1024)
def is_foot(label: str) -> bool:
    """Cj - Zj and its kin: a row that is worked out from the costs rather than by row operations.

    A sentence that only mentions one is not.
    """
    return len(re.findall(r"[^\W\d]{4,}|\b[^\W\d]{2} ", label)) < 4 and bool(_FOOT.fullmatch(word(label)))


@lru_cache(maxsize=1024)
def looks_artificial(name: str) -> bool:
    return bool(re.fullmatch(r"(?:a|art|r|y|t)\d+|a|x0", word(name)))


@lru_cache(maxsize=8192)
def _bare(text: str) -> tuple[str, list[str]]:
    """Without the equals sign and the value that a label may come with; and any other names within it."""
    bare = re.sub(r"(?<=[^\W\d_])(\w*'*) ?=[-\d./ M]*$", r"\1", unmarked(text))
    bare = re.sub(r"^= ?-?|^-(?=[^\W\d]\w*\d)|,$", "", bare).strip()
    return bare, [] if is_foot(bare) or re.fullmatch(NAME, bare) else re.findall(NAME, bare)


def name_in(text: str, known: frozenset[str]) -> str:
    """The variable that a heading or label names, where it has other words too: `Wheat (x1)`, `new s1`."""
    bare, words = _bare(text)
    if not words or (key(bare) in known and not (" " in bare and key(words[0]) in known)):  # x 1 may be x and a ratio
        return bare
    if numbered := re.fullmatch(r"([^\W\d]_?\d+['+⁺⁻-]*) [-\d\W]*(?:inf)?", bare):  # with its ratio after it
        return numbered[1]
    found = [each for each in words if key(each) in known]
    if len(found) == 2 and re.search("→|->", tidy(text)):  # a row that changes hands
        return found[1]
    if len(found) != 1 or (len(words) > MOST_WORDS and not _is_set_apart(found[0], bare)):
        return bare
    return found[0] if len(words) > 1 or " " in bare or not bare[0].isalpha() else bare


def _is_set_apart(name: str, text: str) -> bool:
    """From the words about it, as in `Tonnes of winter wheat: x1` and `s2 (the one to leave)`."""
    return bool(re.search(rf"[(:] ?{re.escape(name)}\)?$|^{re.escape(name)} ?[(:←→]", text))
