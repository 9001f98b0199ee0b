"""Lines outside tables: headings are marked, wrapped sentences are joined, and a typewriter's spaces are kept."""

import re
from collections import Counter
from collections.abc import Iterator, Sequence

from grader.intake.formats.pdf.lines import Line
from grader.intake.headings.labels import Headings

_HEADING_WORDS = 12
_SECTION_NUMBER = re.compile(r"^\d+(?:\.\d+)*\.? (?=[^\W\d]|\()")
_HYPHENATION = re.compile(r"(?<=[^\W\d]{2})-\n(?=[a-zà-ÿ]{2})")
_WORD = re.compile(r"[^\W\d]{3}")
_OPENS_A_LINE = re.compile(r"\(?\w{1,2}[.):](?: |$)|[•◦▪#|]|\S+ ?[=≤≥]")


class Prose:
    def __init__(self, lines: Sequence[Line], headings: Headings) -> None:
        self._headings = headings
        sizes: Counter[int] = Counter()
        for word in (word for line in lines for word in line.words if not word.bold):
            sizes[round(word.size)] += len(word.text)
        self._body = max(sizes, key=sizes.__getitem__, default=10)
        self._levels = sorted({round(line.whole.size) for line in lines if self._is_heading(line)}, reverse=True)
        # Where lines end if they are full: at the margin that mirrors the left one, or where many do.
        self._left = min(line.whole.left - line.page.box.left for line in lines)
        ends = Counter(round(line.whole.right) for line in lines if len(line.words) > 5 and len(line.phrases) == 1)
        self._justified = {end for end, count in ends.items() if count > 3}

    def paragraphs(self, lines: list[Line]) -> Iterator[tuple[list[Line], str, int]]:
        """The lines of each, its text, and its level if it is a heading."""
        runs: list[list[Line]] = []
        for line in lines:
            if not runs or not self._goes_on(runs[-1][-1], line):
                runs.append([])
            runs[-1].append(line)
        left = min(line.whole.left for line in lines)
        for run in runs:
            first = run[0].whole
            if self._is_heading(run[0]):
                bare = _SECTION_NUMBER.sub("", first.text)
                title = bare if self._headings.is_label(bare) else first.text
                yield run, title, self._levels.index(round(first.size)) + 1
            elif first.fixed:
                yield run, _as_typed(run[0], left), 0
            else:
                text = "\n".join(map(_spread, run))
                yield run, _HYPHENATION.sub("", text).replace("\n", " "), 0

    def _is_heading(self, line: Line) -> bool:
        """Bold type alone may only stress an answer, so it heads nothing but an exercise or a part."""
        whole = line.whole
        if len(line.words) > _HEADING_WORDS or re.search("[=≤≥<>]", whole.text):
            return False
        if whole.size > self._body * (1.08 if whole.bold else 1.25) and re.search(r"[^\W\d]", whole.text):
            return True
        return whole.bold and not whole.text.isdigit() and self._headings.is_label(_SECTION_NUMBER.sub("", whole.text))

    def _goes_on(self, above: Line, line: Line) -> bool:
        """Whether the line was broken only because the next word did not fit."""
        first, second = above.whole, line.whole
        if first.fixed or second.fixed or len(above.words) < 5 or self._is_heading(above) or self._is_heading(line):
            return False
        margin = above.page.box.right - self._left
        is_full = first.right + line.words[0].width + 2 * first.size > margin or round(first.right) in self._justified
        if not is_full or second.left > first.left + 3 * first.size:
            return False
        if first.text[-1] in "=+-≤≥<>/(":
            return True
        is_new = _OPENS_A_LINE.match(second.text) or self._headings.exercise(second.text, False)
        are_formulas = all(re.search("[=≤≥]", each.text) and not _WORD.search(each.text) for each in (first, second))
        return first.text[-1] not in ".:!?|" and not is_new and not (are_formulas and second.text[0] not in "=+-")


def _spread(line: Line) -> str:
    """A wide gap parts two statements as a comma would: `x1 = 3   x2 = 4` has no `3 x2` in it."""
    text = line.phrases[0].text
    for phrase in line.phrases[1:]:
        is_next = re.search(r"[=≤≥].*[\w)]$", text) and re.match(r"[^\W\d]\S* ?[=≤≥]", phrase.text)
        text += (", " if is_next else "  " if text[-1].isdigit() and phrase.text[0].isdigit() else " ") + phrase.text
    return text


def _as_typed(line: Line, left: float) -> str:
    longest = max(line.words, key=lambda word: len(word.text))
    pitch = longest.width / len(longest.text) or 1
    text, right = "", left
    for word in line.words:
        text += " " * min(max(round((word.left - right) / pitch), bool(text)), 200) + word.text
        right = word.right
    return text
