"""The few words that carry meaning, a file for each language. en.yaml says what each meaning is."""

import re
import unicodedata
from collections import Counter
from collections.abc import Iterable, Sequence
from functools import cache, lru_cache
from importlib.resources import files
from typing import NamedTuple

import yaml

Meanings = frozenset[str]
NOTHING: Meanings = frozenset()
WORD = re.compile(r"[^\W\d_]+(?:'[^\W\d_]+)?")
_SHORTEST_STEM = 3


class _Phrase(NamedTuple):
    words: tuple[str, ...]
    meanings: Meanings


def _folded(word: str) -> str:
    """Many leave accents out. On a word of one or two letters, the accent is all that tells it from another."""
    word = word.lower()
    if word.isascii() or len(word) < 3:
        return word
    return "".join(c for c in unicodedata.normalize("NFD", word.replace("ß", "ss")) if not unicodedata.combining(c))


def _fits(pattern: str, word: str) -> bool:
    return word.startswith(pattern[:-1]) if pattern[-1] == "*" else pattern == word


class Language:
    def __init__(self, entries: dict[str, str]) -> None:
        phrases: dict[tuple[str, ...], set[str]] = {}
        for meaning, listed in entries.items():
            for phrase in filter(None, map(str.strip, listed.split(","))):
                phrases.setdefault(tuple(map(_folded, re.split(r"[ .-]+", phrase))), set()).add(meaning)
        self._by_start: dict[str, list[_Phrase]] = {}
        for words, meanings in phrases.items():
            self._by_start.setdefault(words[0][:_SHORTEST_STEM], []).append(_Phrase(words, frozenset(meanings)))

    def has(self, word: str) -> bool:
        """Whether some phrase begins with it."""
        folded = _folded(word)
        return any(_fits(phrase.words[0], folded) for phrase in self._by_start.get(folded[:_SHORTEST_STEM], ()))

    def phrase_at(self, words: Sequence[str]) -> tuple[int, Meanings]:
        """How many of these words the longest phrase takes up, and what it means."""
        folded = list(map(_folded, words))
        found = [
            phrase
            for phrase in self._by_start.get(folded[0][:_SHORTEST_STEM], ())
            if len(phrase.words) <= len(folded) and all(map(_fits, phrase.words, folded))
        ]
        size = max((len(phrase.words) for phrase in found), default=0)
        return size, NOTHING.union(*(phrase.meanings for phrase in found if len(phrase.words) == size))


@cache
def languages() -> dict[str, Language]:
    """By the names of their files, English first."""
    found = {file.name: file for file in files(__name__).iterdir() if file.name.endswith(".yaml")}
    loader = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
    order = sorted(found, key=lambda name: (name != "en.yaml", name))
    return {name[:-5]: Language(yaml.load(found[name].read_text("utf-8"), loader)) for name in order}


@lru_cache(maxsize=8192)
def _spoken_in(word: str) -> tuple[str, ...]:
    return tuple(name for name, language in languages().items() if language.has(word))


def language_of(texts: Iterable[str]) -> Language:
    """The one that has most of these words. `no` and `si` mean different things in different ones."""
    words = (word for text in texts for word in WORD.findall(text) if len(word) > 1 or not word.isascii())
    counts = Counter(name for word in words for name in _spoken_in(word.lower()))
    return languages()[max(languages(), key=counts.__getitem__)]


def phrase_at(words: Sequence[str], language: Language) -> tuple[int, Meanings]:
    """The method's English terms are used in every language. Short English words are not, unless they spell a sign."""
    size, meanings = language.phrase_at(words)
    if size or (len(words[0]) < 3 and words[0] not in ("in", "or")):
        return size, meanings
    return languages()["en"].phrase_at(words)


@lru_cache(maxsize=4096)
def heading_meanings(text: str) -> Meanings:
    """What a whole heading or label means in any language."""
    ways = [words for words in (WORD.findall(text), re.findall(rf"{WORD.pattern}|\d+", text)) if words]
    found = ((len(words), *language.phrase_at(words)) for words in ways for language in languages().values())
    return NOTHING.union(*(meanings for count, size, meanings in found if size == count))
