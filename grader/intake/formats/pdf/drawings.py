"""What has no text. A drawing becomes a note, and takes its labels with it."""

import re
from collections.abc import Iterable
from statistics import median

from grader.intake.documents import CROSSED_OUT
from grader.intake.formats.pdf.lines import Line, lines_of
from grader.intake.formats.pdf.shapes import UNKNOWN, WRITTEN_OVER, Box, Note, Page, Stroke, Text, around

_SCAN = "this page is a scan or handwriting, which is not read"
JUNK = "the text of this page cannot be made out"
_DRAWN = "something is drawn among the text here"
_TICK_OR_AXIS = re.compile(r"[-\d.,/ ]*\d|[^\W\da-e]\d?")
_PLOT = 3  # times the size of the type: a smaller drawing is an arrow, a sign or a bullet


def without_drawings(page: Page, words: list[Text]) -> list[Text]:
    """The words that are not part of a drawing. The page gains the notes."""
    if cause := _why_unread(page):
        page.notes = [Note(page.box, "tangle", cause)]
        return []
    size = median(word.size for word in words) if words else 10
    strokes = [stroke for stroke in page.strokes if not (stroke.is_loop and any(map(stroke.box.holds, words)))]
    plots: list[Box] = []
    for box in sorted(_clusters((stroke.box for stroke in strokes), size), key=lambda box: -box.width * box.height):
        if any(plot.grown(3 * size).holds(box) for plot in plots):
            continue
        if plot := _plot(page, box, words, size):
            words = _without_labels(page, plot, words, size)
            plots.append(plot)
        elif any(_is_struck(word, stroke) for stroke in strokes if box.meets(stroke.box, 1) for word in words):
            page.notes.append(Note(box, "fault", CROSSED_OUT))
        elif max(box.width, box.height) < size / 2 and not any(box.meets(word, size / 4) for word in words):
            continue  # a bullet
        else:
            page.notes.append(Note(box, "picture"))
            if any(box.meets(word, size) for word in words):
                page.notes.append(Note(box, "doubt", _DRAWN))
    return words


def _why_unread(page: Page) -> str:
    if sum(glyph.text == UNKNOWN for glyph in page.glyphs) > max(len(page.glyphs) / 4, 10):
        return JUNK
    is_covered = any(note.box.width * note.box.height > page.box.width * page.box.height / 2 for note in page.notes)
    return _SCAN if is_covered and not page.glyphs else ""


def _clusters(boxes: Iterable[Box], margin: float) -> list[Box]:
    clusters: list[Box] = []
    for box in boxes:
        while near := [cluster for cluster in clusters if cluster.meets(box, margin)]:
            clusters = [cluster for cluster in clusters if not cluster.meets(box, margin)]
            box = around([box, *near])
        clusters.append(box)
    return clusters


def _plot(page: Page, box: Box, words: list[Text], size: float) -> Box | None:
    """The drawing with its axes, if it has two, and if nothing in it reads as a table or as lines of working."""
    if max(box.width, box.height) < _PLOT * size:
        return None
    straight = page.across + page.upright + [stroke.box for stroke in page.strokes]
    near = [rule for rule in straight if rule.meets(box, size) and min(rule.width, rule.height) < size]
    across = [rule for rule in near if _PLOT * size < rule.width < 0.8 * page.box.width]
    upright = [rule for rule in near if _PLOT * size < rule.height < 0.8 * page.box.height]
    if not across or not upright:
        return None
    plot = around([box, *across, *upright])
    lines = lines_of([word for word in words if plot.holds(word)], page)
    formulas = [line.whole.left for line in lines if "=" in line.whole.text]
    is_working = any(sum(abs(left - other) < 1 for other in formulas) > 3 for left in formulas)
    return None if is_working or any(map(_is_row, lines)) else plot


def _is_row(line: Line) -> bool:
    """Numbers side by side, unless they rise as an axis's do."""
    numbers = [float(found[0]) for phrase in line.phrases if (found := re.match(r"-?\d+(?:\.\d+)?", phrase.text))]
    return len(numbers) > 2 and numbers != sorted(set(numbers))


def _without_labels(page: Page, plot: Box, words: list[Text], size: float) -> list[Text]:
    close = plot.grown(size)
    reach = Box(plot.left - 3.5 * size, plot.top - 1.2 * size, plot.right + 3.5 * size, plot.bottom + 3 * size)
    page.notes = [note for note in page.notes if not close.holds(note.box) or note.cause == WRITTEN_OVER]
    page.notes.append(Note(plot, "picture"))
    page.across, page.upright = ([r for r in rules if not plot.holds(r)] for rules in (page.across, page.upright))
    lines = lines_of([word for word in words if reach.top < word.y < reach.bottom], page)
    labels = [
        phrase for line in lines for phrase in line.phrases if _is_label(phrase, plot, reach) and not _is_row(line)
    ]
    return [word for word in words if not any(label.holds(word) for label in labels)]


def _is_label(phrase: Text, plot: Box, reach: Box) -> bool:
    """Above and below a plot there are only ticks and the names of axes. More than that is the answer's own text."""
    if plot.top < phrase.y < plot.bottom and plot.left - phrase.size < phrase.left < plot.right + phrase.size:
        return True
    return reach.holds(phrase) and not phrase.bold and bool(_TICK_OR_AXIS.fullmatch(phrase.text))


def _is_struck(word: Text, stroke: Stroke) -> bool:
    """Whether a straight line goes through the middle of a number."""
    if not stroke.box.holds(word) or not re.match(r"-?\d", word.text):
        return False
    return any(
        abs((x1 - x0) * (word.y - y0) - (y1 - y0) * (word.x - x0)) < word.size / 5 * abs(complex(x1 - x0, y1 - y0))
        for x0, y0, x1, y1 in stroke.slants
    )
