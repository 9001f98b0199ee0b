"""`ask: choice`: one or several of a list of options."""

import re
from collections.abc import Sequence
from fractions import Fraction
from string import ascii_uppercase
from typing import ClassVar

from pydantic import PositiveInt

from grader.keys import Block, Prose
from grader.notation import writing
from grader.notation.spelling import tidy
from grader.notation.unreadable import Guesses, UnreadableError
from grader.parts.context import Context, Setting
from grader.parts.mark import RIGHT, WHOLE, Mark, marked_down
from grader.questions.question import OptionError, Question
from grader.reading.statements.sentences import sentences_of
from grader.reading.words import heading_meanings

_LETTER = r"\(?[A-Za-z]\)?"
_LETTERS = re.compile(
    rf"""(?:^(?:just\ |only\ )?|(?:[:=]|\b(?:is|are|options?|choices?|answers?|choose|pick|go\ with))\ )\s*
    (?P<letters>{_LETTER}(?:(?:,?\ (?:and|&|et|und|y|e|dan)\ |[,;+]\ ?|\ ){_LETTER})*)
    (?:(?<=\))|\s*$|\s*[.,:;-]|\ (?:because|since|as|is\ (?:right|correct|true)|are\ (?:right|correct|true))\b)""",
    re.VERBOSE | re.IGNORECASE,
)


_IN_SHORT = {" true ": " t ", " false ": " f ", " t ": " true ", " f ": " false "}
_CONCLUDED = re.compile(r"\b(?:[sS]o|[tT]herefore|[hH]ence|[tT]hus),? (\(?[A-Z]\)?)\.?$")


class Choice(Question):
    """`right` counts the options from 1. Give a list of them to ask for all that apply."""

    options: list[str]
    right: PositiveInt | list[PositiveInt]

    needs_problem: ClassVar[bool] = False
    is_in_words: ClassVar[bool] = True
    how_to_answer: ClassVar[str] = "Begin with the letter of each option that you choose. Your reason may follow."

    @property
    def wanted(self) -> set[int]:
        return {number - 1 for number in ([self.right] if isinstance(self.right, int) else self.right)}

    def check(self, setting: Setting) -> None:
        if not 2 <= len(self.options) <= len(ascii_uppercase) or len({*map(_words, self.options)}) < len(self.options):
            raise OptionError("options", f"give from 2 to {len(ascii_uppercase)} options, all different")
        if not self.wanted or max(self.wanted) >= len(self.options):
            raise OptionError("right", f"this counts the options, from 1 to {len(self.options)}")

    def prompt(self, setting: Setting) -> str:
        return "Choose one." if isinstance(self.right, int) else "Choose all that apply."

    def handout(self, setting: Setting) -> tuple[Block, ...]:
        return tuple(Prose(f"({ascii_uppercase[k]}) {text}", markdown=True) for k, text in enumerate(self.options))

    def answer(self, context: Context) -> str:
        return _spelled(self.wanted)

    def mark(self, lines: Sequence[str], context: Context) -> Mark:
        texts = [text for line in lines if (text := tidy(line).strip(" -*"))]
        chosen, wanted = self._chosen(texts or [""]), self.wanted
        if chosen == wanted:
            return RIGHT
        if isinstance(self.right, list) and not any(map(self._letters, texts)) and self._other_words(texts):
            raise UnreadableError("the options are not given by their letters, and other words may add to them")
        lost = min(Fraction(len(chosen ^ wanted), len(wanted)), WHOLE) if len(chosen) < len(self.options) else WHOLE
        return marked_down("choice", lost, f"The answer is {_spelled(wanted)}.", "This choice is not right.")

    def _chosen(self, lines: Sequence[str]) -> set[int]:
        if ticked := [found[1] for line in lines if (found := re.match(r"\[[xX✓]\] ?(.+)", line))]:
            return set[int]().union(*(self._chosen([line]) for line in ticked))
        return self._plainly_chosen(lines) or self._chosen_among_words(lines)

    def _plainly_chosen(self, lines: Sequence[str]) -> set[int]:
        """The one option whose words open the answer, or whose letter concludes it, if no other is in play."""
        opening = _words(re.split("[,.;:] ", lines[0])[0])
        concluded = next(filter(None, map(_CONCLUDED.search, reversed(lines))), None)
        found = {k for k, text in enumerate(self.options) if opening in (_words(text), _IN_SHORT.get(_words(text)))}
        found = found or (self._letters(concluded[1]) if concluded else set())
        is_listed = sum(_words(text) in _words(" ".join(lines)) for text in self.options if " " in text) > 1
        has_rivals = is_listed or any(self._letters(line) - found for line in lines)
        return found if isinstance(self.right, int) and not has_rivals else set()

    def _chosen_among_words(self, lines: Sequence[str]) -> set[int]:
        rest, quoted = self._quoted(lines)
        lettered = [self._letters(line) for line in lines]
        if quoted and not (self._other_words(lines) if isinstance(self.right, list) else rest.strip()):
            return quoted
        chosen = set[int]().union(*lettered) or quoted
        is_bare = all(len(word) == 1 or "and" in heading_meanings(word) for word in rest.split())
        if not chosen:
            raise UnreadableError("no option's letter or words were found")
        opening = re.split("[,.;:] ", lines[0])[0]
        is_said_first = len(quoted) == 1 and _words(self.options[min(quoted)]) in _words(opening)
        denies = _denies(_words(opening).replace(_words(self.options[min(quoted)]), " ") if is_said_first else rest)
        # Letters that open one line are the answer, and what follows is its reason.
        heads = [re.split(r"[.;] |, (?=\w\w)", line)[0] for line, own in zip(lines, lettered, strict=True) if own]
        opens = len(heads) == 1 and not _denies(heads[0])
        if not (opens and quoted <= chosen) and (denies or not quoted <= chosen or (len(chosen) > 1 and not is_bare)):
            raise UnreadableError("it is not clear which options are chosen, and which are only spoken of")
        return chosen

    def _quoted(self, lines: Sequence[str]) -> tuple[str, set[int]]:
        """The words that are no option's, and the options whose words are there."""
        rest, quoted = _words(" ".join(lines)), set[int]()
        for k in sorted(range(len(self.options)), key=lambda k: -len(self.options[k])):
            quoted |= {k} if _words(self.options[k]) in rest else set()
            rest = rest.replace(_words(self.options[k]), " ")
        return rest, quoted

    def _other_words(self, lines: Sequence[str]) -> bool:
        """Whether there is more than a list of options, ticked or not."""
        words = self._quoted(lines)[0].split()
        return any(len(word) > 1 and heading_meanings(word).isdisjoint(("and", "or")) for word in words)

    def _letters(self, line: str) -> set[int]:
        first, _, rest = line.partition(" ")
        found = _LETTERS.search(rest if "answer" in heading_meanings(first) and _LETTERS.match(rest) else line)
        listed = re.sub(r"(?<=[\w)]) (?:and|et|und|y|e|dan) (?=[\w(])", " ", found["letters"]) if found else ""
        letters = {ascii_uppercase.index(letter.upper()) for letter in re.findall("[A-Za-z]", listed)}
        return letters if max(letters, default=0) < len(self.options) else set()


def _denies(text: str) -> bool:
    said = sentences_of([text], (), Guesses())
    return any(each.means("not", "or", "doubt", "but") for each in said) or bool(re.search("false|wrong", text))


def _words(text: str) -> str:
    words = re.findall(r"\w+(?:[./]\d+)?|[-<>=]+(?= ?\w)", tidy(text).lower())
    return f" {'  '.join(words)} "


def _spelled(options: set[int]) -> str:
    return writing.listed([ascii_uppercase[k] for k in sorted(options)])
