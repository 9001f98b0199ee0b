"""Parts such as c(i), whose heading may come in two halves: `(c)` on one line, and `(i)` further down."""

import re
from collections.abc import Mapping, Sequence

from grader.intake import line_kinds
from grader.intake.headings.choosing import Candidate
from grader.intake.headings.labels import PartName
from grader.intake.headings.names import key_of

_LABEL = re.compile(
    r"(?:part +)?[(\[]?([^\W\d_]+|\d{1,2})(?:(?P<stop>\.?[)\]][.:]?|[.:](?!\d))\s*|\s*(?=[(\[]|$))", re.IGNORECASE
)


def is_whole(label: str, parts: Sequence[str]) -> bool:
    """Whether it names several sub-parts together."""
    keys = list(map(key_of, parts))
    return key_of(label) not in keys and any(len(key) == 2 and key[:1] == key_of(label) for key in keys)


def with_subparts(
    lines: Sequence[Candidate], parts: Sequence[str], taken: Mapping[int, PartName], opening: PartName | None
) -> dict[int, PartName]:
    """`opening` is a part named by the exercise's own heading."""
    halves = {key_of(part): part for part in parts if len(key_of(part)) == 2}
    found, whole = dict(taken), key_of(opening.label if opening else "")[:1]
    for line in (line for line in lines if halves and not line.quoted):
        first = _label(line.text, line)
        second = first and _label(first[1], line)
        if first and second and (part := halves.get(first[0] + second[0])):
            found[line.at], whole = PartName(part, part, "X)", second[1]), first[0]
        elif first and (part := halves.get(whole + first[0])):
            found[line.at] = PartName(part, part, "X)", first[1])
        elif first and is_whole(first[0][0], parts) and not (line.at in taken and taken[line.at].part):
            found[line.at], whole = PartName(None, first[0][0], "X)", first[1]), first[0]
        elif line.at in taken:
            whole = key_of(taken[line.at].part or "")[:1]
    return found


def _label(text: str, line: Candidate) -> tuple[tuple[str, ...], str] | None:
    """Its key and what follows. `c: 3` is mathematics, and so is a `c` alone on an ordinary line."""
    found = _LABEL.match(text)
    if not found or (found["stop"] == ":" and line_kinds.is_number(text[found.end() :]) and not line.level):
        return None
    is_plain = bool(found["stop"] or line.level or line.bold or text[found.end() :])
    return (key_of(found[1]), text[found.end() :]) if is_plain or text.lower().startswith("part") else None
