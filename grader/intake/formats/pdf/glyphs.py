"""A page's glyphs, from PDFium."""

import ctypes
import math
from collections import Counter
from collections.abc import Iterator
from typing import Any, NamedTuple

import pypdfium2.raw as pdfium

from grader.intake import limits
from grader.intake.documents import Unreadable
from grader.intake.formats.pdf import characters
from grader.intake.formats.pdf.shapes import UNKNOWN, Box, Text

_TALL = 2.7  # times the size of the type: a bracket round several rows
_USUAL_SIZE = 10
_HYPHEN = 2  # PDFium's code for one that ends a line


class Frame(NamedTuple):
    """From the PDF's coordinates to those in which its text runs from left to right, and y runs down."""

    cos: int
    sin: int

    def point(self, x: float, y: float) -> tuple[float, float]:
        return x * self.cos + y * self.sin, x * self.sin - y * self.cos

    def box(self, left: float, bottom: float, right: float, top: float) -> Box:
        (x0, y0), (x1, y1) = self.point(left, top), self.point(right, bottom)
        return Box(x0, y0, x1, y1) if self.cos == 1 else Box(min(x0, x1), min(y0, y1), max(x0, x1), max(y0, y1))


class Style(NamedTuple):
    """What the glyphs of one text object share."""

    address: int
    font: str
    size: float
    bold: bool
    fixed: bool
    hangs: bool
    frame: Frame | None  # None if it is at a slant
    is_white: bool
    is_invisible: bool


def address(handle: Any) -> int:
    return ctypes.addressof(handle.contents) if handle else 0


def styles_of(text: Any) -> list[Style | None]:
    """One for each character, and None for the spaces and line ends that PDFium adds."""
    count = pdfium.FPDFText_CountChars(text)
    if count > limits.PDF_PAGE_CHARACTERS:
        raise Unreadable(f"a page of more than {limits.PDF_PAGE_CHARACTERS:,} characters")
    known: dict[int, Style] = {}
    styles: list[Style | None] = []
    for at in range(count):
        owner = None if pdfium.FPDFText_IsGenerated(text, at) else pdfium.FPDFText_GetTextObject(text, at)
        if (key := address(owner)) and key not in known:
            known[key] = _style(text, at, owner)
        styles.append(known.get(key))
    return styles


def commonest_frame(styles: list[Style | None]) -> Frame:
    counts = Counter(style.frame for style in styles if style and style.frame)
    return max(counts, key=counts.__getitem__, default=Frame(1, 0))


def _style(text: Any, at: int, owner: Any) -> Style:
    matrix, name = pdfium.FS_MATRIX(), ctypes.create_string_buffer(256)
    pdfium.FPDFText_GetMatrix(text, at, matrix)
    pdfium.FPDFText_GetFontInfo(text, at, name, len(name), None)
    font, stretch = name.value.decode("latin-1"), math.hypot(matrix.a, matrix.b) or 1
    size = abs(pdfium.FPDFText_GetFontSize(text, at) * (matrix.a * matrix.d - matrix.b * matrix.c)) / stretch
    if not font and size < 1:  # dvips scales its bitmaps by their dots, and its codes may stand for anything
        font, size = "bitmap", _USUAL_SIZE
    is_square = min(abs(matrix.a), abs(matrix.b)) < 0.02 * stretch
    frame = Frame(round(matrix.a / stretch), round(matrix.b / stretch)) if is_square else None
    *colour, alpha = parts = [ctypes.c_uint() for _ in range(4)]
    is_known = pdfium.FPDFPageObj_GetFillColor(owner, *parts)
    mode = pdfium.FPDFTextObj_GetTextRenderMode(owner)
    return Style(
        address(owner),
        font,
        size,
        bool(characters.BOLD.search(font)) or mode == pdfium.FPDF_TEXTRENDERMODE_FILL_STROKE,
        bool(characters.FIXED.search(font)),
        bool(characters.EXTENSION.search(font)),
        frame,
        min(part.value for part in colour) > 250,
        mode == pdfium.FPDF_TEXTRENDERMODE_INVISIBLE or (is_known and not alpha.value) or size < 1,
    )


def glyphs_of(text: Any, styles: list[Style | None], frame: Frame) -> Iterator[tuple[Text, Style]]:
    left, right, bottom, top, x, y = (ctypes.c_double() for _ in range(6))
    loose = pdfium.FS_RECTF()
    last = None
    for at, style in enumerate(styles):
        if style is None or style.is_invisible:
            continue
        is_mapped = not pdfium.FPDFText_HasUnicodeMapError(text, at)
        spelled, doubt = characters.character(_code(text, at, is_mapped), style.font, is_mapped)
        if not spelled:
            continue
        pdfium.FPDFText_GetCharOrigin(text, at, x, y)
        pdfium.FPDFText_GetCharBox(text, at, left, right, bottom, top)
        pdfium.FPDFText_GetLooseCharBox(text, at, loose)
        start, baseline = frame.point(x.value, y.value)
        ink = frame.box(left.value, bottom.value, right.value, top.value)
        # Word names some glyphs twice. A ligature's letters share a place too, and are meant.
        is_double = last == (spelled, start, baseline) and spelled not in "ftl"
        last = spelled, start, baseline
        if is_double or (ink.height > _TALL * style.size and spelled in "()[]{}|" + UNKNOWN):
            continue
        if style.hangs or (spelled in "()[]" and ink.height > 1.15 * style.size):
            baseline = ink.y + style.size / 4
        end = frame.box(loose.left, loose.bottom, loose.right, loose.top).right
        glyph = Text(
            start, ink.top, max(start, end), ink.bottom, spelled, baseline, style.size, at, style.bold, style.fixed
        )
        glyph.doubt = doubt
        yield glyph, style


def _code(text: Any, at: int, is_mapped: bool) -> int:
    """A character beyond 16 bits comes as two halves, of which the second then stands for a space."""
    code: int = pdfium.FPDFText_GetUnicode(text, at)
    if 0xD800 <= code < 0xDC00 and 0xDC00 <= (low := pdfium.FPDFText_GetUnicode(text, at + 1)) < 0xE000:
        return int(0x10000 + ((code - 0xD800) << 10) + low - 0xDC00)
    if 0xDC00 <= code < 0xE000 and at and 0xD800 <= pdfium.FPDFText_GetUnicode(text, at - 1) < 0xDC00:
        return ord(" ")
    return ord("-") if code == _HYPHEN and is_mapped and pdfium.FPDFText_IsHyphen(text, at) else min(code, 0x10FFFF)
