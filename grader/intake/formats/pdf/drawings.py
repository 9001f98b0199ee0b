"""What has no text. A drawing becomes a note, and takes its labels with it."""

import re
from collections.abc import Iterable
from statistics import median

from grader.intake.documents import CROSSED_OUT
from grader.intake.formats.pdf.lines import Line, lines_of
from grader.intake.formats.pdf.shapes import UNKNOWN, Box, Note, Page, Stroke, Text, around

_SCAN = "this page is a scan or handwriting, which is not read"
_JUNK = "the text of this page cannot be made out"
_DRAWN = "something is drawn among the text here"
_PLOT = 5  # times the size of the type: a smaller drawing is an arrow, a sign or a bullet


def without_drawings(page: Page, words: list[Text]) -> list[Text]:
    """The words that are not part of a drawing. The page gains the notes."""
    if cause := _why_unread(page):
        page.notes = [Note(page.box, "tangle", cause)]
        return []
    size = median(word.size for word in words) if words else 10
    strokes = [stroke for stroke in page.strokes if not (stroke.is_loop and any(map(stroke.box.holds, words)))]
    for box in _clusters((stroke.box for stroke in strokes), size):
        if min(box.width, box.height) > _PLOT * size and (labels := _labels(page, box, words, size)) is not None:
            words = [word for word in words if id(word) not in labels]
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
        return _JUNK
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


def _labels(page: Page, box: Box, words: list[Text], size: float) -> set[int] | None:
    """The identities of a plot's labels and ticks. None if it is no plot, as there is a table under it."""
    axes = [rule for rule in page.across + page.upright if rule.meets(box, size / 2)]
    box = around([box, *(rule for rule in axes if rule.width < 3 * box.width and rule.height < 3 * box.height)])
    reach = Box(box.left - 3.5 * size, box.top - 1.2 * size, box.right + 3.5 * size, box.bottom + 2.5 * size)
    lines = lines_of([word for word in words if reach.top < word.y < reach.bottom], page)
    if sum(_has_numbers(line, box) for line in lines) > 1:
        return None
    close = box.grown(size)
    labels = [
        phrase
        for line in lines
        for phrase in line.phrases
        if box.holds(phrase) or (reach.holds(phrase) and _is_tick(phrase, close))
    ]
    page.notes = [note for note in page.notes if note.kind == "picture" or not close.holds(note.box)]
    page.notes.append(Note(box, "picture"))
    page.across, page.upright = ([r for r in rules if not close.holds(r)] for rules in (page.across, page.upright))
    # A sentence that runs into a plot is not its label, and nor is a heading.
    labels = [label for label in labels if reach.left < label.left and label.right < reach.right + 5 * size]
    return {id(word) for word in words if any(label.holds(word) for label in labels)}


def _is_tick(phrase: Text, close: Box) -> bool:
    is_heading = phrase.bold or re.match(r"\(?\w[.)](?!\d)", phrase.text)
    return not is_heading and (close.meets(phrase) or bool(re.fullmatch(r"[-\d.,]+|\w\d?", phrase.text)))


def _has_numbers(line: Line, box: Box) -> bool:
    return sum(box.holds(phrase) and bool(re.fullmatch(r"[-\d.,/]+", phrase.text)) for phrase in line.phrases) > 2


def _is_struck(word: Text, stroke: Stroke) -> bool:
    """Whether a straight line goes through the middle of a number."""
    if not stroke.box.holds(word) or not re.match(r"-?\d", word.text):
        return False
    return any(
        abs((x1 - x0) * (word.y - y0) - (y1 - y0) * (word.x - x0)) < word.size / 5 * abs(complex(x1 - x0, y1 - y0))
        for x0, y0, x1, y1 in stroke.slants
    )
