"""Running heads and page numbers, which are dropped."""

import re
from collections import Counter
from collections.abc import Callable, Iterator, Sequence

from grader.intake.formats.pdf.lines import Line, lines_of
from grader.intake.formats.pdf.shapes import Box, Page, Text
from grader.intake.line_kinds import series

_BAND = 0.17  # of the page's height: LaTeX's margins are deep
_EDGE = 0.075  # where hardly anyone's text reaches
_FOLIO = re.compile(
    r"(?:(?:p(?:[aá]g\w*|\.)|seite|halaman) ?)?[-– ]*(\d{1,3})(?: ?(?:/|of|d[eiu]|von|sur) ?\d+)?[-– ]*", re.I
)


def without_margins(pages: Sequence[tuple[Page, list[Text]]], is_label: Callable[[str], bool]) -> Iterator[list[Text]]:
    """The words that are left on each page."""
    outer = [list(_outermost(page, words)) for page, words in pages]
    repeats = Counter(_look(line) for lines in outer for line in lines)
    offsets = Counter(offset for lines in outer for line in lines for offset in _offsets(line))
    for (page, words), lines in zip(pages, outer, strict=True):
        dropped: set[int] = set()
        for line in lines:
            is_numbered = any(offset == 0 or offsets[offset] > 1 for offset in _offsets(line))
            is_repeated = repeats[_look(line)] > max(1, (len(pages) - 1) / 2) and not is_label(line.whole.text)
            # The first page's head may be all that tells which homework this is.
            is_title = page.number == 1 and line.top < page.box.y and not is_numbered and series(line.whole.text)
            if (is_numbered or is_repeated) and not is_title:
                dropped.update(map(id, line.words))
        yield [word for word in words if id(word) not in dropped]


def drop_logos(pages: Sequence[Page]) -> None:
    """A small picture in the same place in the margin of every page."""
    spots = [[note.box for note in page.notes if note.kind == "picture"] for page in pages]
    for page in pages if len(pages) > 1 else ():
        marginal = (box for box in spots[0] if _depth(box, page) < _EDGE)
        logos = [box for box in marginal if all(box in own for own in spots)]
        page.notes = [note for note in page.notes if note.box not in logos]


def _outermost(page: Page, words: list[Text]) -> Iterator[Line]:
    """The lines of the top and of the bottom margin: at most two, which a gap parts from the body."""
    lines = lines_of(words, page)
    for ordered in (lines, lines[::-1]):
        for count, line in enumerate(ordered[:2], 1):
            if _depth(line.whole, page) > _BAND or len(line.phrases) > 3 or "=" in line.whole.text or line.rules:
                break
            gap = min((max(o.top - line.bottom, line.top - o.bottom) for o in ordered[count : count + 1]), default=99)
            if gap > line.whole.size or _depth(line.whole, page) < _EDGE:
                yield from ordered[:count]
                break


def _depth(box: Box, page: Page) -> float:
    return min(box.y - page.box.top, page.box.bottom - box.y) / (page.box.height or 1)


def _look(line: Line) -> tuple[str, int]:
    text = re.sub(rf"(?<=page )\d+|(?<!\w){line.page.number}(?= ?(?:/|of) ?\d)", "#", line.whole.text.lower())
    # A bare number is never a running head: it may be an answer that happens to recur.
    return text if re.search(r"[^\W\d]{2}", text) else str(id(line)), round(line.top / 4)


def _offsets(line: Line) -> set[int]:
    """How far each possible page number in the line is from the page's place in the file."""
    page, ends = line.page, (line.phrases[0], line.phrases[-1])
    is_aside = len(line.phrases) > 1 or _depth(line.whole, page) < _EDGE or line.whole.right > page.box.x - 20
    is_wide = len(line.phrases) == 1 or line.whole.width > page.box.width / 3
    found = (_FOLIO.fullmatch(phrase.text) for phrase in ends if is_aside and is_wide)
    return {int(folio[1]) - page.number for folio in found if folio}
