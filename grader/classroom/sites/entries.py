"""What the sites share: grouping entries by a pattern in their names, and keeping the latest attempt."""

import re
from collections.abc import Sequence
from dataclasses import replace
from datetime import datetime

from grader.classroom.hand_ins import HandIn
from grader.intake import kinds
from grader.intake.archives.unpacking import Source

Entry = tuple[re.Match[str], Source]


def grouped(
    sources: Sequence[Source], pattern: re.Pattern[str], *keys: str
) -> tuple[dict[tuple[str, ...], list[Entry]], list[Source]]:
    """The entries that match, by the groups named in `keys`, and the others. Group `own` is the student's file name."""
    groups: dict[tuple[str, ...], list[Entry]] = {}
    rest = []
    for source in sources:
        if found := pattern.fullmatch(kinds.printable(source.node.name)):
            given = (found["own"],) if found["own"] else ()
            groups.setdefault(tuple(found[key] for key in keys), []).append((found, source._replace(given=given)))
        else:
            rest.append(source)
    return groups, rest


def with_latest(hand_in: HandIn, attempts: Sequence[tuple[datetime, Source]]) -> HandIn:
    last = max(time for time, _ in attempts)
    sources = tuple(source for time, source in attempts if time == last)
    earlier = tuple(source for time, source in attempts if time < last)
    before = HandIn("", sources=earlier) if earlier else None
    return replace(hand_in, submitted_at=last, sources=sources, earlier=before)
