"""The lines of an MPS file as sections and fields."""

import re
from collections.abc import Callable, Iterator, Sequence
from typing import NamedTuple

from grader.notation.lp_files.draft import not_linear
from grader.notation.unreadable import UnreadableError, quoted

_SECTIONS = ("NAME", "OBJSENSE", "OBJNAME", "ROWS", "COLUMNS", "RHS", "RANGES", "BOUNDS", "ENDATA")
_OF_ONE_WORD = ("OBJSENSE", "OBJNAME")
_SENSE = re.compile(r"\s*\*\s*SENSE\s*:\s*((?:MAX|MIN)\w*)\s*", re.IGNORECASE)  # PuLP's only sign of the direction
_REFUSED = {
    **dict.fromkeys(("QUADOBJ", "QMATRIX", "QSECTION", "QCMATRIX"), "quadratic terms"),
    **dict.fromkeys(("SOS", "SETS"), "special ordered sets"),
    "CSECTION": "cones",
    "INDICATORS": "indicator constraints",
}
_FIELDS = ((1, 3), (4, 12), (14, 22), (24, 36), (39, 47), (49, 61))
_GAPS = ((0, 1), (3, 4), (12, 14), (22, 24), (36, 39), (47, 49), (61, 72))  # a card's number may follow


class Record(NamedTuple):
    line: int
    section: str
    fields: list[str]


def free_fields(text: str) -> list[str]:
    fields = text.split()
    return fields[: fields.index("$")] if "$" in fields else fields


def fixed_fields(text: str) -> list[str]:
    """By columns, so that a name may hold spaces. A blank name in the second field is kept."""
    text = next((text[:start] for start in (14, 39) if text[start : start + 1] == "$"), text)
    if any(text[start:end].strip() for start, end in _GAPS):
        raise UnreadableError("the fields should begin in columns 2, 5, 15, 25, 40 and 50")
    fields = [text[start:end].strip() for start, end in _FIELDS]
    return [field for i, field in enumerate(fields) if field or (i == 1 and any(fields[2:]))]


def records(lines: Sequence[str], split: Callable[[str], list[str]]) -> Iterator[Record]:
    """The data lines up to ENDATA."""
    section, begun = "", False
    for line, text in enumerate(lines):
        words = text.split()
        if sense := _SENSE.fullmatch(text):
            yield Record(line, "OBJSENSE", [sense[1]])
            continue
        if not words or text.startswith("*") or words[0] in ("*", "$"):
            continue
        if heading := _heading(words, section, begun, line):
            section, words = heading, words[1:]
            begun = begun or section == "ROWS"
        if section == "ENDATA":
            return _refuse_more(lines, line + 1)
        if section in _OF_ONE_WORD and words:
            yield Record(line, section, [" ".join(words)])
        elif not heading:
            yield _data(line, section, text, split)
    raise UnreadableError("ENDATA is missing, so the file may have been cut short", len(lines) - 1)


def _heading(words: list[str], section: str, begun: bool, line: int) -> str:
    """Told by its words, not its indentation, which pasting loses. No data line is as short.

    Until the rows have `begun`, NAME may stand anywhere, with any words after it.
    """
    word = words[0].upper()
    if word in _REFUSED and len(words) <= 2:
        raise not_linear(_REFUSED[word], line)
    if (word == "NAME" and not begun) or (word in _SECTIONS and len(words) <= 1 + (word in _OF_ONE_WORD)):
        return word
    if section in ("", "NAME") or (len(words) == 1 and section not in _OF_ONE_WORD):
        raise UnreadableError(f"{quoted(words[0])} is not a section; they are {', '.join(_SECTIONS)}", line)
    return ""


def _data(line: int, section: str, text: str, split: Callable[[str], list[str]]) -> Record:
    if "'MARKER'" in text.upper() or "INTORG" in text.upper().split():
        raise not_linear("integer variables" if "INT" in text.upper() else "special ordered sets", line)
    try:
        return Record(line, section, split(text))
    except UnreadableError as error:
        raise UnreadableError(error.cause, line) from None


def _refuse_more(lines: Sequence[str], start: int) -> None:
    """Some writers put a quadratic objective after ENDATA, as a second problem."""
    for line, text in enumerate(lines[start:], start):
        if text.strip() and not text.lstrip().startswith("*"):
            raise UnreadableError("there is more after ENDATA", line)
