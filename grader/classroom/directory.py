"""Finds the student whom an instructor means, in a sheet of marks or a list of extensions."""

import re
from collections.abc import Iterable
from difflib import get_close_matches

from grader.classroom.hand_ins import HandIn
from grader.classroom.people import folded
from grader.errors import GraderError

_SCIENTIFIC = re.compile(r"\d[.,]\d+e\+\d+")


class Directory:
    """What it gives is the id of a hand-in, or of the team that several belong to."""

    def __init__(self, hand_ins: Iterable[HandIn]) -> None:
        self._ids: set[str] = set()
        self._surest_first: tuple[dict[str, set[str]], ...] = ({}, {}, {})
        for hand_in in hand_ins:
            self._ids |= {hand_in.id, hand_in.team or hand_in.id}
            known_as = [hand_in.id, hand_in.name, *(text for _, text in hand_in.ids)]
            loose = [key.lstrip("0") if key.isdigit() else key.partition("@")[0] for key in map(folded, known_as)]
            for aliases, keys in zip(self._surest_first, (known_as, hand_in.former_ids, loose), strict=True):
                for key in filter(None, keys):
                    aliases.setdefault(folded(key), set()).add(hand_in.id)

    def find(self, text: str) -> str:
        if text in self._ids:
            return text
        key, (exact, former, loose) = folded(text), self._surest_first
        found = exact.get(key, set()) | former.get(key, set()) or loose.get(key.lstrip("0")) or self._damaged(text)
        if len(found) == 1:
            return min(found)
        if found:
            raise GraderError(f'"{text}" could be {" or ".join(sorted(found))}')
        if _SCIENTIFIC.fullmatch(key):
            raise GraderError(f'a spreadsheet has shortened a student to "{text}"; format the column as text')
        close = get_close_matches(text, sorted(self._ids), n=1)
        raise GraderError(f'there is no student "{text}"' + (f'; did you mean "{close[0]}"?' if close else ""))

    def _damaged(self, text: str) -> set[str]:
        """Saved in a code page, each letter that the page lacks becomes a question mark."""
        if "?" not in text:
            return set()
        pattern = re.compile(re.escape(text).replace(r"\?", r"[^\x00-\x7f]"))
        return {id for id in self._ids if pattern.fullmatch(id)}
