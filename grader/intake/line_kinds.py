"""Telling titles, captions and answers apart by their look alone."""

import re

_FRONT_MATTER = re.compile(
    r"""[\W_]*(?:$
    | (?:(?:full|first|last|student|user)[ _]?)?(?:name|id|number)[*_]*\s*[:=|]
    | (?:author|by|class|course|date|due|e-?mail|group|instructor|section|student|submitted|title)[*_]*\s*[:=|]
    | (?:homework|hw|assignment|problem[ ]set|pset|coursework|worksheet|student)(?![a-z])[^=<>]{0,60}$
    )""",
    re.IGNORECASE | re.VERBOSE,
)
_CAPTION = re.compile(
    r"""[\W_]*(?:(?:the|an?|first|second|third|fourth|fifth|next|last|final|initial|starting|optimal|new|simplex
                   |\d+(?:st|nd|rd|th|\.))\s+){0,3}
    (?:tableaus?|tableaux|tables?|dictionary|iterations?|iter|steps?|phase|pivot(?:s|ing)?|ratio[ ]test|set-?[ ]?up
      |(?:standard|canonical)[ ]form|row[ ]operations|big[- ]m|attempt|case|after|continued|t(?=\d))(?![a-z])""",
    re.IGNORECASE | re.VERBOSE,
)
_CLOSING = re.compile(
    r"[\W_]*(?:(?:the|my|final|optimal)\s+){0,2}(?:answers?|solutions?|results?|conclusion|working|work|check)\W*$",
    re.IGNORECASE,
)
_RELATION = re.compile(r"[=<>≤≥]\s{0,9}[-−–+$(\\]{0,3}\s?[.\d]|\d\s{0,9}(?:[=≤≥]|[<>]=|\\[lg]eq?\b)")
_POINT = re.compile(r"[(\[]\s*[-−]?[\d./]+\s*[,;]\s*[-−]?[\d.]")
_CELL = re.compile(r"[^\s|,;&]+")
_NUMBER = re.compile(r"[-−–+]?(?:\d{1,7}(?:[.,/]\d+)?|\.\d+)")
_VERDICT = re.compile(r"[\W_]*(?:yes|no|true|false)\b(?!\.? ?\d)|.*\b(?:infeasible|unbounded|no feasible)\b", re.I)
_ASKING = re.compile(r"(?:is|are|does|wh\w+|how|show|find|explain|prove|determine|describe|give|solve)\b", re.I)
_POINTS = re.compile(r"[(\[,]?\s?\d[\d./]{0,6} ?(?:points?|pts?|marks?)\b\.?[)\]]?", re.IGNORECASE)
_SERIES = re.compile(
    r"(?<![a-z])(homework|hw|assignment|problem[ _-]?set|pset|coursework|worksheet)[ _#-]{0,3}(\d{1,2})(?!\d)", re.I
)


def is_front_matter(text: str) -> bool:
    """A title, a name, a date or a rule, as found at the top of a page."""
    return bool(_FRONT_MATTER.match(text))


def is_caption(text: str) -> bool:
    """Names a step of a working: `Tableau 2`, `Phase I`."""
    return bool(_CAPTION.match(text))


def is_closing(text: str) -> bool:
    """Such as `Final answer`, which may end one part or stand for the next."""
    return bool(_CLOSING.match(text))


def is_claim(text: str) -> bool:
    """`It is unique`, as against the title `Uniqueness` or the question `Is it unique`."""
    return bool(re.search(r"\w (?:is|are|has|have)\b|\b(?:not|isn't)\b", text, re.I)) and not _ASKING.match(text)


def is_sentence(text: str) -> bool:
    """As against a name or a title."""
    words = text.strip("#*_ ").split()
    return len(words) > 8 or is_claim(text) or (len(words) > 1 and (words[0].islower() or words[-1][-1] in ".!"))


def is_number(text: str) -> bool:
    return bool(_NUMBER.fullmatch(text))


def is_mathematics(text: str) -> bool:
    """Whether the line could earn marks, and so must not be dropped in silence."""
    if is_front_matter(text):
        return False
    if _RELATION.search(text) or _POINT.search(text) or _VERDICT.match(text):
        return True
    cells = _CELL.findall(text)
    numbers = sum(map(is_number, cells))
    return (numbers >= 3 and 2 * numbers >= len(cells)) or (numbers == len(cells) and ("/" in text or len(text) < 4))


def without_points(text: str) -> str:
    """`Steps (6 points)` as `Steps`."""
    return _POINTS.sub("", text).strip()


def series(text: str) -> tuple[str, int] | None:
    """Which of a course's assignments a title names.

    >>> series("MATH 340, HW #3")
    ('ho', 3)
    """
    found = _SERIES.search(text)
    if not found:
        return None
    kind = found[1][:2].lower()
    return {"hw": "ho", "ps": "pr"}.get(kind, kind), int(found[2])


def quoted(text: str) -> str:
    """A student's words, short enough for a message."""
    words = " ".join(text.split()).lstrip("# ")
    return f'"{words}"' if len(words) <= 50 else f'"{words[:47]}..."'
