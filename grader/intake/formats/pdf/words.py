"""Glyphs to words, with their stacked fractions, subscripts and accents."""

import re
import unicodedata
from bisect import bisect_left
from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import pairwise

from grader.intake.documents import CROSSED_OUT
from grader.intake.formats import typeset
from grader.intake.formats.pdf.characters import ACCENTS
from grader.intake.formats.pdf.shapes import Box, Note, Page, Text, around, edges

_SPACE = 0.14  # times the size of the type, as are the lengths below
_LONGEST_BAR = 20
_SHORT_RULE = 3
_CROWDED = "figures are printed on top of one another here, or in a fraction of fractions"
_LONG_ARROW = re.compile("-+→|←-+|=⇒")  # TeX makes them from pieces
_TYPED_RULE = re.compile("_{5,}")
_STRAY_RULE = "a short line here may be a fraction's bar, a minus or a mark on a letter"


def words_of(page: Page) -> list[Text]:
    """In the order of painting. The page loses the rules that are fractions' bars."""
    glyphs = sorted(_with_fractions(page), key=lambda glyph: glyph.order)
    words = (word for run in _runs(glyphs, page.upright) if not _TYPED_RULE.fullmatch((word := _word(run)).text))
    return [replace(word, text=typeset.finished(word.text)) if word.stacked else word for word in words]


def joined(parts: Sequence[Text], text: str) -> Text:
    main = max(parts, key=lambda part: (not part.stacked, round(part.size)))
    return Text(
        *edges(parts),
        text,
        main.baseline,
        main.size,
        min(part.order for part in parts),
        all(part.bold or not part.text[0].isalnum() for part in parts) and any(part.bold for part in parts),
        all(part.fixed for part in parts),
        next((part.doubt for part in parts if part.doubt), ""),
        any(part.stacked for part in parts),
    )


def _with_fractions(page: Page) -> list[Text]:
    """The narrowest bars go first, so that a fraction within another is whole before its turn."""
    glyphs = sorted(_accented(page.glyphs), key=lambda glyph: glyph.baseline)
    size = sorted(glyph.size for glyph in glyphs)[len(glyphs) * 3 // 4] if glyphs else 0
    for bar in sorted(page.across, key=lambda rule: rule.width):
        if any(_ends_at(bar, rule) for rule in page.upright):
            continue
        start, end = (bisect_left(glyphs, bar.y + k * size, key=lambda glyph: glyph.baseline) for k in (-2.5, 2.5))
        near = [glyph for glyph in glyphs[start:end] if bar.left - size < glyph.x < bar.right + size]
        own = [glyph for glyph in near if bar.left < glyph.x < bar.right]
        over, under = _operand(bar, near, -1), _operand(bar, near, 1)
        if over and under and bar.width < _LONGEST_BAR * size and _is_fraction(bar, over, under):
            taken = set(map(id, over + under))
            kept = [glyph for glyph in glyphs[start:end] if id(glyph) not in taken]
            glyphs[start:end] = sorted([*kept, _fraction(bar, over, under, size)], key=lambda glyph: glyph.baseline)
            page.across.remove(bar)
        elif struck := "".join(glyph.text for glyph in own if _strikes(bar, glyph)):
            page.notes.append(Note(bar, "fault" if re.search(r"\d", struck) else "blot", CROSSED_OUT))
        elif under and under[0].text.isalpha() and len(under) < 3 and under[0].top - bar.y < size / 4:
            under[0].text += "\u0304"
        elif bar.width < _SHORT_RULE * size and any(bar.meets(g, size / 2) for g in near) and not _underlines(over):
            page.notes.append(Note(bar, "doubt", _STRAY_RULE))
    return glyphs


def _ends_at(bar: Box, upright: Box) -> bool:
    """As a cell's border does."""
    at_an_end = min(abs(bar.left - upright.x), abs(bar.right - upright.x)) < 1
    return (at_an_end or bar.left < upright.x < bar.right) and upright.top - 1 < bar.y < upright.bottom + 1


def _strikes(bar: Box, glyph: Text) -> bool:
    return glyph.text[0].isalnum() and abs(bar.y - glyph.y) < glyph.height / 3


def _underlines(over: list[Text]) -> bool:
    """Turns an underlined < into ≤. An underlined number may be a numerator, typed a line above the rest."""
    if len(over) == 1 and over[0].text in "<>":
        over[0].text = typeset.underlined(over[0].text)
        return True
    return sum(glyph.text.isalpha() for glyph in over) > 1


def _operand(bar: Box, near: list[Text], side: int) -> list[Text]:
    """The glyphs just over the bar (-1) or under it (1). There are none if they run on beyond its ends."""
    on_side = [glyph for glyph in near if side * (glyph.y - bar.y) > 0]
    within = [glyph for glyph in on_side if bar.left < glyph.x < bar.right]
    if not within:
        return []
    nearest = min(within, key=lambda glyph: glyph.top if side > 0 else -glyph.bottom)
    if max(nearest.top - bar.y, bar.y - nearest.bottom) > 0.75 * nearest.size:
        return []
    level = [glyph for glyph in within if _is_beside(glyph, nearest)]
    box = around(level)
    return level if bar.left - 0.2 * nearest.size < box.left and box.right < bar.right + 0.2 * nearest.size else []


def _is_beside(first: Text, second: Text) -> bool:
    """On one baseline, or one is the other's subscript or exponent."""
    reach = 0.15 if abs(first.size - second.size) < 0.5 and not (first.stacked or second.stacked) else 0.5
    return abs(first.baseline - second.baseline) < reach * max(first.size, second.size)


def _is_fraction(bar: Box, over: list[Text], under: list[Text]) -> bool:
    top, bottom = joined(over, ""), joined(under, "")
    size = max(top.size, bottom.size)
    fits = bar.width - max(top.width, bottom.width) < 0.7 * size and abs(top.x - bottom.x) < 0.3 * size
    is_underline = bar.y - top.baseline < 0.2 * size and bottom.baseline - bar.y > 0.98 * size
    in_order = (sorted(side, key=lambda glyph: glyph.left) for side in (over, under))
    has_gaps = any(b.left - a.right > 0.7 * size for side in in_order for a, b in pairwise(side))
    return fits and not has_gaps and not is_underline


def _fraction(bar: Box, over: list[Text], under: list[Text], size: float) -> Text:
    halves = (sorted(half, key=lambda glyph: glyph.left) for half in (over, under))
    top, bottom = ("".join(_word(run).text for run in _runs(half, ())) for half in halves)
    whole = joined(over + under, typeset.fraction(top, bottom))
    whole.doubt = whole.doubt or _CROWDED * (whole.stacked or _is_crowded([*over, *under]))
    size = min(max(size, whole.size), 1.45 * whole.size)
    return replace(whole, left=bar.left, right=bar.right, baseline=bar.y + 0.27 * size, size=size, stacked=True)


def _runs(glyphs: Sequence[Text], upright: Sequence[Box]) -> Iterator[list[Text]]:
    run: list[Text] = []
    right = 0.0
    for glyph in glyphs:
        if run:
            size, gap = max(run[0].size, glyph.size), glyph.left - right
            is_level = abs(glyph.baseline - run[0].baseline) < 0.6 * size
            is_near = gap < _SPACE * size and glyph.left > run[-1].left - size
            if not (is_level and is_near) or (gap > 0.3 and is_ruled_off(run[-1], glyph, upright)):
                yield run
                run = []
        right = max(right, glyph.right) if run else glyph.right
        run.append(glyph)
    if run:
        yield run


def is_ruled_off(first: Box, second: Box, upright: Sequence[Box]) -> bool:
    left, right, y = first.x, second.x, second.y
    return any(rule.top < y < rule.bottom and left < rule.x < right for rule in upright)


def _word(run: list[Text]) -> Text:
    if len(run) == 1:
        return run[0]
    word = joined(run, "")
    run = sorted(run, key=lambda glyph: glyph.left)  # some editors paint subscripts and fractions out of turn
    word.doubt = word.doubt or _CROWDED * _is_crowded([glyph for glyph in run if glyph.text[-1].isdigit()])
    text = lowered = raised = ""
    for glyph in run:
        rise = (word.baseline - glyph.baseline) / word.size
        if rise > 0.2 and not glyph.stacked:
            raised += glyph.text
        elif rise < -0.08 and not glyph.stacked:
            lowered += glyph.text
        else:
            scripts = lowered + typeset.raised(raised)
            text += scripts + " " * (scripts[-1:].isdigit() and glyph.text[0].isdigit()) + glyph.text
            lowered = raised = ""
    word.text = _LONG_ARROW.sub(lambda arrow: arrow[0].strip("-="), text + lowered + typeset.raised(raised))
    word.stacked |= "^" in word.text and bool(re.search(r"\^-?\d+/\d", word.text))
    return word


def _is_crowded(glyphs: list[Text]) -> bool:
    return any(first.holds(second) for first, second in pairwise(glyphs))


def _accented(glyphs: list[Text]) -> list[Text]:
    plain = [glyph for glyph in glyphs if glyph.text not in ACCENTS]
    for accent in [glyph for glyph in glyphs if glyph.text in ACCENTS]:
        level = (glyph for glyph in plain if -1 < glyph.baseline - accent.baseline < glyph.size / 2)
        base = min(level, key=lambda glyph: abs(glyph.x - accent.x), default=None)
        if base and base.left - 1 < accent.x < base.right + 1:
            base.text = unicodedata.normalize("NFC", base.text.replace("ı", "i") + ACCENTS[accent.text])
        else:
            plain.append(accent)
    return plain
