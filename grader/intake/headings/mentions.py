"""The last check before a part counts as missing: does some answer speak of it, in a way not read as a heading?"""

import re
from functools import lru_cache

from grader.intake import line_kinds

_WORDS = r"(?:\b(?:problem|prob|question|exercise|ex|task)|(?:^\W*|\b(?:for|to|now) )(?:solution|answer|number|no|q))"
_COLUMNS = re.compile(r"#\d+(?:\s+\S{1,5}){4,}\s*$")
_BRACKETS = re.compile(r"\([^()]{2,}\)")


@lru_cache(1024)
def _exercise(id: str, number: int) -> re.Pattern[str]:
    by_number = rf"(?:{_WORDS}[ .#]{{0,3}}|#)0?{number}(?![\d/]|[.,]\d|\s?[=|])"
    # An id that is a plain word, such as `bounded`, turns up in answers for other reasons.
    by_id = "" if id.isalnum() and (id.isalpha() or len(id) < 4) else rf"|(?<![\w-]){re.escape(id)}(?![\w-])"
    return re.compile(by_number + by_id, re.IGNORECASE)


@lru_cache(1024)
def _part(part: str) -> re.Pattern[str]:
    label = re.escape(part)
    opening = rf"^\s*{label}(?::|\.(?!\d|\s?\w\.)|-\s|\s+(?:= )?(?:\w+ ?=|yes\b|no\b))"
    return re.compile(rf"\bpart[ (]{{1,2}}{label}\b|(?:^|\s)\(?{label}\)|{opening}", re.IGNORECASE)


def speaks_of_exercise(text: str, id: str, number: int) -> bool:
    """
    >>> speaks_of_exercise("Now for problem 2:", "amp-10", 2), speaks_of_exercise("Tableau 2", "amp-10", 2)
    (True, False)
    """
    found = not text.startswith("|") and _exercise(id, number).search(text)
    return bool(found and not (found[0][0] == "#" and (line_kinds.is_caption(text) or _COLUMNS.match(text))))


def speaks_of_part(text: str, part: str) -> bool:
    """
    >>> speaks_of_part("a) 3 b) 4", "b"), speaks_of_part("the point (a, b)", "b")
    (True, False)
    """
    return bool(_part(part).search(text)) and bool(_part(part).search(_BRACKETS.sub("", text)))
