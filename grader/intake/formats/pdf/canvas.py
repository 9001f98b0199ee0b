"""What is painted on a page besides its glyphs: rules, strokes, pictures, and shapes that may hide text."""

import ctypes
import math
from collections.abc import Iterator
from itertools import pairwise
from typing import Any, NamedTuple

import pypdfium2
import pypdfium2.raw as pdfium

from grader.intake.formats.pdf.glyphs import Frame, Style, address
from grader.intake.formats.pdf.shapes import Box, Note, Page, Stroke, Text, around

_THIN = 2.5  # points: the thickest rule
_SEAM = 2.2  # the widest gap between two cells' pieces of one rule
_DASH_GAP = 4.5
_DASHES = 5  # the fewest that make a rule
_MOST_POINTS = 2000  # of a path that is looked into
_Point = tuple[float, float]


class _Patch(NamedTuple):
    """A picture or a filled shape, which may lie behind text or over it."""

    box: Box
    order: int
    is_white: bool = False


class Canvas:
    def __init__(self, page: Page, frame: Frame, spelled: set[int]) -> None:
        self._page, self._frame = page, frame
        self._spelled = spelled  # the text objects that PDFium gave characters for
        self._order: dict[int, int] = {}
        self._patches: list[_Patch] = []
        self._covers: list[_Patch] = []  # those that hide text; a colour may be a highlighter's
        self._unspelled: list[Box] = []

    def shows(self, glyph: Text, style: Style) -> bool:
        """Text that no reader of the page would see is not an answer."""
        order = self._order.get(style.address, 0)
        for patch in reversed(self._covers):
            if patch.order <= order:
                break
            if patch.box.holds(glyph):
                notes = [Note(patch.box, "picture"), Note(patch.box, "doubt", "some text here is covered up")]
                if self._page.notes[-2:] != notes:
                    self._page.notes += notes
                return False
        return not style.is_white or any(patch.box.holds(glyph) for patch in self._patches if not patch.is_white)

    def finish(self) -> None:
        page = self._page
        # Text that is printed twice, to make it bold, has its characters once.
        page.strokes += [Stroke(box) for box in self._unspelled if not any(map(box.meets, page.glyphs))]
        page.across, page.upright = _joined(page.across), [*map(_turned, _joined([*map(_turned, page.upright)]))]

    def paint(self, thing: Any, outer: Any) -> None:
        self._order[address(thing)] = len(self._order)
        kind = pdfium.FPDFPageObj_GetType(thing)
        if address(thing) in self._spelled:
            return
        own = pdfium.FS_MATRIX(1, 0, 0, 1, 0, 0)
        pdfium.FPDFPageObj_GetMatrix(thing, own)
        matrix = pypdfium2.PdfMatrix.from_raw(own).multiply(outer)
        if kind == pdfium.FPDF_PAGEOBJ_FORM:
            for at in range(pdfium.FPDFFormObj_CountObjects(thing)):
                self.paint(pdfium.FPDFFormObj_GetObject(thing, at), matrix)
        elif kind == pdfium.FPDF_PAGEOBJ_PATH and pdfium.FPDFPath_CountSegments(thing) <= _MOST_POINTS:
            self._path(thing, matrix, outer)
        else:
            bounds = [ctypes.c_float() for _ in range(4)]
            pdfium.FPDFPageObj_GetBounds(thing, *bounds)
            box = self._frame.box(*outer.on_rect(*(bound.value for bound in bounds)))
            if kind == pdfium.FPDF_PAGEOBJ_TEXT:
                if min(box.width, box.height) > 0.3:
                    self._unspelled.append(box)
            elif kind == pdfium.FPDF_PAGEOBJ_PATH:
                self._page.strokes.append(Stroke(box))
            elif not self._rule(box):  # dvips draws its rules as pictures
                box = self._clipped(box, thing, outer)
                self._page.notes.append(Note(box, "picture", is_pasted=True))
                self._patch(box, hides=box.width * box.height > self._page.box.width * self._page.box.height / 2)

    def _clipped(self, box: Box, thing: Any, outer: Any) -> Box:
        clip, x, y = pdfium.FPDFPageObj_GetClipPath(thing), ctypes.c_float(), ctypes.c_float()
        for path in range(pdfium.FPDFClipPath_CountPaths(clip)):
            points = []
            for at in range(pdfium.FPDFClipPath_CountPathSegments(clip, path)):
                pdfium.FPDFPathSegment_GetPoint(pdfium.FPDFClipPath_GetPathSegment(clip, path, at), x, y)
                points.append(self._frame.point(*outer.on_point(x.value, y.value)))
            if points:
                xs, ys = zip(*points, strict=True)
                left, top = max(box.left, min(xs)), max(box.top, min(ys))
                box = Box(left, top, max(left, min(box.right, max(xs))), max(top, min(box.bottom, max(ys))))
        return box

    def _patch(self, box: Box, is_white: bool = False, hides: bool = False) -> None:
        self._patches.append(_Patch(box, len(self._order), is_white))
        if hides:
            self._covers.append(self._patches[-1])

    def _path(self, path: Any, matrix: Any, outer: Any) -> None:
        filled, stroked = ctypes.c_int(), ctypes.c_int()
        pdfium.FPDFPath_GetDrawMode(path, filled, stroked)
        fill = _colour(pdfium.FPDFPageObj_GetFillColor, path) if filled.value else ""
        has_line = stroked.value and _colour(pdfium.FPDFPageObj_GetStrokeColor, path) not in ("", "white")
        pieces = list(self._pieces(path, matrix)) if fill or has_line else []
        for points, curves in pieces:
            xs, ys = zip(*points, strict=True)
            box = Box(min(xs), min(ys), max(xs), max(ys))
            sides = [] if curves else [(*start, *end) for start, end in pairwise(points)]
            slants = tuple(side for side in sides if min(abs(side[0] - side[2]), abs(side[1] - side[3])) > 0.5)
            is_seen = has_line or fill != "white"
            if not curves and is_seen and self._rule(box):
                continue
            if fill:
                is_box = len(points) <= 5 and not curves and not slants
                is_plain = len(pieces) == 1 and (is_box or (fill == "white" and _is_loop(points, box)))
                self._patch(self._clipped(box, path, outer), fill == "white", is_plain and fill in ("white", "black"))
            if is_seen and (curves or slants):
                self._page.strokes.append(Stroke(box, _is_loop(points, box), () if _is_broad(points, box) else slants))
            elif has_line or (fill == "black" and len(pieces) == 2):  # a frame may be one box less another
                for x0, y0, x1, y1 in sides:
                    self._rule(Box(min(x0, x1), min(y0, y1), max(x0, x1), max(y0, y1)))

    def _pieces(self, path: Any, matrix: Any) -> Iterator[tuple[list[_Point], int]]:
        """The points of each piece that is drawn without lifting the pen, and how many curves it has."""
        x, y = ctypes.c_float(), ctypes.c_float()
        points: list[_Point] = []
        curved = 0
        for at in range(pdfium.FPDFPath_CountSegments(path)):
            segment = pdfium.FPDFPath_GetPathSegment(path, at)
            kind = pdfium.FPDFPathSegment_GetType(segment)
            if kind == pdfium.FPDF_SEGMENT_MOVETO:
                if len(points) > 1:
                    yield points, curved // 3
                points, curved = [], 0
            pdfium.FPDFPathSegment_GetPoint(segment, x, y)
            points.append(self._frame.point(*matrix.on_point(x.value, y.value)))
            curved += kind == pdfium.FPDF_SEGMENT_BEZIERTO
        if len(points) > 1:
            yield points, curved // 3

    def _rule(self, box: Box) -> bool:
        if min(box.width, box.height) > _THIN:
            return False
        (self._page.across if box.width >= box.height else self._page.upright).append(box)
        return True


def _is_loop(points: list[_Point], box: Box) -> bool:
    """Closed, and keeping to the edge of its box."""
    reaches = (math.hypot((x - box.x) / (box.width or 1), (y - box.y) / (box.height or 1)) for x, y in points)
    return len(points) > 8 and math.dist(points[0], points[-1]) < 2 and min(reaches) > 0.4


def _is_broad(points: list[_Point], box: Box) -> bool:
    """Closed round more than a line's width, as a watermark's letters are. Its sides strike nothing out."""
    area = abs(sum(x0 * y1 - x1 * y0 for (x0, y0), (x1, y1) in pairwise(points))) / 2
    return math.dist(points[0], points[-1]) < 1 and area > _THIN * math.hypot(box.width, box.height)


def _colour(getter: Any, path: Any) -> str:
    *colour, alpha = parts = [ctypes.c_uint() for _ in range(4)]
    if not getter(path, *parts):
        return "other"
    levels = [part.value for part in colour]
    if alpha.value < 255:
        return "other" if alpha.value else ""
    return "white" if min(levels) > 250 else "black" if max(levels) < 40 else "other"


def _turned(box: Box) -> Box:
    return Box(box.top, box.left, box.bottom, box.right)


def _joined(rules: list[Box]) -> list[Box]:
    """A table's rule is often drawn a cell at a time, or in dashes."""
    levels: list[list[Box]] = []
    for rule in sorted(rules, key=lambda rule: rule.y):
        if not levels or rule.y - levels[-1][0].y > 0.8:
            levels.append([])
        levels[-1].append(rule)
    joined: list[Box] = []
    for level in levels:
        for run in _touching(sorted(level, key=lambda rule: rule.left), _DASH_GAP):
            # The bars of fractions stand as close together as dashes do, but never so many.
            joined += map(around, [run] if len(run) >= _DASHES else _touching(run, _SEAM))
    return [rule for rule in joined if rule.width > 2]


def _touching(rules: list[Box], gap: float) -> list[list[Box]]:
    runs, end = list[list[Box]](), -math.inf
    for rule in rules:
        if rule.left >= end + gap:
            runs.append([])
        runs[-1].append(rule)
        end = max(end, rule.right)
    return runs
