"""Words to lines, each parted into phrases by wide gaps and rules."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from itertools import pairwise

from grader.intake.formats import typeset
from grader.intake.formats.pdf.shapes import Box, Note, Page, Text
from grader.intake.formats.pdf.words import is_ruled_off, joined

_WIDE = 0.62  # times the size of the type, as are the lengths below
_TIGHT = 0.4  # wider than any space, and enough to part two entries
_BOTH_ENTRIES = re.compile(r"[\w)\]*'←→↑↓] [-–(\[]*\w")
_SUBSCRIPT = 0.3
_SAME_BASELINE = 0.25
_SAME_ROW = 0.72
_EQUATION_NUMBER = re.compile(r"\(\d{1,3}(?:\.\d+)?\)")
_THIN = "\u2009"
# TeX and Word put a thin space after every comma in a formula, even a decimal one. Those of a list stay.
_DECIMAL_COMMA = re.compile(
    rf"(?<![\w.,(\[{{/])(?<!,\s)(?<![(,]-)(?<!,\s-)(\d+,){_THIN}(?=\d+(?![\d/)\]}}]|[.,]\s?[-\d]))"
)
NUMBER = re.compile(r"[-–+]?[(\[]?[-–]?(?:\d[\d.,/]*M?|M)(?:[-–+][\d.,/]*M?)?[)\]*]?")


@dataclass(eq=False)
class Line:
    words: list[Text]  # from left to right
    page: Page
    notes: list[Note] = field(default_factory=list)

    @cached_property
    def whole(self) -> Text:
        return phrase_of(self.words)

    @cached_property
    def rules(self) -> list[Box]:
        """The upright ones that pass through it, but for the sides of a box round the pivot."""
        whole = self.whole
        crossing = [rule for rule in self.page.upright if rule.top < whole.y < rule.bottom]
        near = [rule for rule in crossing if whole.shares_x(rule, 8 * whole.size)]
        return [rule for rule in near if rule.height > whole.height + 1.2 * whole.size or len(near) > 2]

    @cached_property
    def phrases(self) -> list[Text]:
        runs = [[self.words[0]]]
        is_terse = 2 * sum(len(word.text) > 2 and word.text.isalpha() for word in self.words) < len(self.words)
        for before, word in pairwise(self.words):
            gap = (word.left - before.right) / max(word.size, before.size, self.whole.size)
            may_be_cells = is_terse and not word.fixed and _are_entries(before, word)
            if gap > (_TIGHT if may_be_cells else _WIDE) or is_ruled_off(before, word, self.rules):
                runs.append([])
            runs[-1].append(word)
        return [phrase_of(run) for run in runs]

    @property
    def top(self) -> float:
        """As if it had capitals and tails, so that the gaps between lines do not vary with their letters."""
        return min(self.whole.top, self.whole.baseline - 0.75 * self.whole.size)

    @property
    def bottom(self) -> float:
        return max(self.whole.bottom, self.whole.baseline + 0.25 * self.whole.size)


def _are_entries(first: Text, second: Text) -> bool:
    is_mixed_number = first.text.lstrip("-([").isdigit() and second.stacked and second.text[0].isdigit()
    return not is_mixed_number and bool(_BOTH_ENTRIES.search(f"{first.text} {second.text}"))


def phrase_of(words: Sequence[Text]) -> Text:
    if len(words) == 1:
        return words[0]
    text = words[0].text
    for before, word in pairwise(words):
        text += ("" if text == "-" and word.text[0].isdigit() else _space(before, word)) + word.text
    return joined(words, typeset.finished(_DECIMAL_COMMA.sub(r"\1", text).replace(_THIN, " ")))


def _is_a_subscript(before: Text, word: Text) -> bool:
    """One that was painted apart from its letter."""
    is_near = word.left - before.right < _SUBSCRIPT * before.size and before.text[-1].isalpha()
    return is_near and word.size < 0.85 * before.size and word.baseline > before.baseline + 0.08 * before.size


def _space(before: Text, word: Text) -> str:
    gap = (word.left - before.right) / word.size
    if _is_a_subscript(before, word):
        return ""
    if word.stacked or before.stacked or gap > 0.2:
        return " "
    return _THIN if gap > 0.1 or word.text[0].isdigit() else ""


def lines_of(words: Sequence[Text], page: Page) -> list[Line]:
    levels: list[list[Text]] = []
    for word in sorted(words, key=lambda word: word.baseline):
        if not levels or word.baseline - levels[-1][0].baseline > _SAME_BASELINE * word.size:
            levels.append([])
        levels[-1].append(word)
    # The fullest levels are the lines. A stray word, such as a label for two rows, joins the nearest.
    for at in sorted(range(len(levels)), key=lambda at: len(levels[at])):
        others = [level for level in levels[max(at - 2, 0) : at + 3] if level and level is not levels[at]]
        hosts = [level for level in others if len(level) >= len(levels[at]) and _fits(levels[at], level)]
        if hosts:
            min(hosts, key=lambda level: abs(level[0].baseline - levels[at][0].baseline)).extend(levels[at])
            levels[at] = []
    return [Line(sorted(level, key=lambda word: word.left), page) for level in levels if level]


def _fits(strays: list[Text], level: list[Text]) -> bool:
    if abs(strays[0].baseline - level[0].baseline) > _SAME_ROW * max(strays[0].size, level[0].size):
        return False
    return not any(stray.shares_x(word, -0.2 * word.size) for stray in strays for word in level)


def without_equation_numbers(words: list[Text], page: Page) -> list[Text]:
    """They stand alone at the right margin. A pivot in brackets has its column above or below it."""
    right = max((word.right for word in words), default=0)
    numbers = [word for word in words if word.right > right - word.size and _EQUATION_NUMBER.fullmatch(word.text)]
    rest = [word for word in words if word not in numbers] if numbers else words

    def is_alone(number: Text) -> bool:
        size = number.size
        room = Box(number.left - size, number.top - 1.6 * size, number.right, number.bottom + 1.6 * size)
        return not any(room.holds(word) and not re.search(r"[^\W\d]{2}", word.text) for word in rest)

    return rest + [number for number in numbers if number.x < page.box.x or not is_alone(number)]


def flows_of(words: Sequence[Text], page: Page) -> Iterator[list[Text]]:
    """Columns of text, and tables side by side, are painted one after the other. Each is then read by itself."""
    start = 0
    for at, (before, word) in enumerate(pairwise(words), 1):
        if word.baseline < before.baseline - 0.5 * word.size:
            lowest = max(earlier.baseline for earlier in words[max(at - 5, start) : at])
            band = Box(page.box.left, word.top, page.box.right, lowest)
            if lowest - word.baseline > word.size and _stand_apart(words[start:at], words[at:], band, page):
                yield list(words[start:at])
                start = at
    yield list(words[start:])


def _stand_apart(earlier: Sequence[Text], later: Sequence[Text], band: Box, page: Page) -> bool:
    left = [word for word in earlier if word.baseline > band.top]
    right = [word for word in later if word.top < band.bottom]
    if not _is_substantial(left) or not _is_substantial(right):
        return False
    end, start = max(word.right for word in left), min(word.left for word in right)
    # A rule across both makes them the cells of one table.
    bridges = (rule for rule in page.across if rule.left < end and start < rule.right)
    return end < start and not any(rule.meets(band, left[0].size) for rule in bridges)


def _is_substantial(words: list[Text]) -> bool:
    """More than a column of labels or of ratios."""
    counts = Counter(round(word.baseline / 4) for word in words if word.text not in "=/-+←→")
    return sum(count > 2 for count in counts.values()) > 1
