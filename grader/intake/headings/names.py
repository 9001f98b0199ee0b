"""Ids and titles, recognised whatever their case, punctuation and leading zeros."""

import re
from collections.abc import Iterable
from itertools import islice

Key = tuple[str, ...]

_TOKEN = re.compile(r"[^\W\d_]+|\d+")


def key_of(text: str) -> Key:
    """What is left of a name without its case, punctuation and leading zeros.

    >>> key_of("AMP_04") == key_of("amp 4")
    True
    """
    return tuple(map(_folded, _TOKEN.findall(text)))


def _folded(token: str) -> str:
    return token.casefold().lstrip("0") or "0"


class Names:
    """Finds the longest of some names at the start of a text. Names that differ only in spelling must be exact."""

    def __init__(self, names: Iterable[tuple[str, str]]) -> None:
        self._by_key: dict[Key, list[tuple[str, str]]] = {}
        for name, meaning in names:
            self._by_key.setdefault(key_of(name), []).append((name, meaning))
        self._firsts = {key[0] for key in self._by_key if key}
        self._longest = max(map(len, self._by_key), default=0)

    def match(self, text: str) -> tuple[str, str] | None:
        first = _TOKEN.match(text)
        if not first or _folded(first[0]) not in self._firsts:
            return None
        tokens = list(islice(_TOKEN.finditer(text), self._longest))
        while tokens:
            end = tokens[-1].end()
            found = self._by_key.get(tuple(_folded(token[0]) for token in tokens), [])
            found = [pair for pair in found if len(found) == 1 or pair[0] == text[:end]]
            if len(found) == 1:
                name, meaning = found[0]
                return meaning, text[len(name) if text.startswith(name) and len(name) > end else end :]
            tokens.pop()
        return None
