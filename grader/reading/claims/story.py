"""The story's own words for the variables."""

import re
from collections.abc import Mapping, Sequence

from grader.notation.spelling import key
from grader.notation.unreadable import Guesses, UnreadableError
from grader.reading.claims.conclusions import Place, statements
from grader.reading.statements.chains import Item
from grader.reading.statements.sentences import Sentence, sentences_of

_STEM = 5


def _stem(word: str) -> str:
    return word.lower().rstrip("s")[:_STEM]


def _nouns(items: Sequence[Item]) -> list[str]:
    """The words with no meaning of their own, up to the end of a phrase."""
    nouns = []
    for item in items[:6]:
        if item.sides or item.means(",", ";", "and", "or", ")"):
            break
        nouns += [_stem(item.text)] * (item.text.isalpha() and not item.meanings)
    return nouns


def story_names(story: str, sentences: Sequence[Sentence], variables: Sequence[str]) -> dict[str, str]:
    """The key of the variable that each word stands for: from its name, as in x_tables, or from the words beside it.

    A word that stands beside two variables, such as "number" or "units", tells nothing.
    """
    keys = list(map(key, variables))
    try:
        told = sentences_of(story.splitlines(), keys, Guesses())
    except UnreadableError:
        told = []
    pairs = {(_stem(word), key(name)) for name in variables for word in re.findall(r"[^\W\d_]{3,}", name)}
    hints = set[tuple[str, str]]()
    for place in statements([*told, *sentences]):
        name = place.item.sides[0].name
        if name in keys and place.item.is_equation:
            bracketed = "aside" in place.item.mood or place.item.text[0] == "("
            nouns = _nouns(place.before[::-1][place.item.text[0] != "(" :])[:1] if bracketed else _nouns(place.after)
            pairs |= {(noun, name) for noun in nouns}
            # In "pillar candles (x)", the first word may be the one that tells.
            phrase = place.before[::-1][place.item.text[0] != "(" :][:2] if bracketed else ()
            hints |= {(noun, name) for noun in _nouns(phrase)[1:]}
    words = [word for word, _ in pairs]
    pairs |= hints if len(set(words)) < len(words) else set()
    words = [word for word, _ in pairs]
    return {word: name for word, name in pairs if words.count(word) == 1}


def variable_of(place: Place, names: Mapping[str, str]) -> str:
    """The variable that a quantity is of, as in "20 tons of wheat" or "wheat: 20"."""
    before = [item for item in place.before[-2:] if not item.means(":", "is") and place.item.text[0] != "("][-1:]
    found = {names[noun] for noun in _nouns(place.after) or _nouns(before) if noun in names}
    return found.pop() if len(found) == 1 else ""
