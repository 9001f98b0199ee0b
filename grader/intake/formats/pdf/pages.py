"""A PDF's pages as glyphs, rules and drawings. No script is run, and no link or attachment is followed."""

from collections.abc import Iterator
from contextlib import closing
from typing import Any

import pypdfium2
import pypdfium2.raw as pdfium

from grader.intake import limits
from grader.intake.documents import CROSSED_OUT, Unreadable
from grader.intake.formats.pdf.canvas import Canvas
from grader.intake.formats.pdf.characters import settle_alphabet
from grader.intake.formats.pdf.glyphs import Frame, commonest_frame, glyphs_of, styles_of
from grader.intake.formats.pdf.shapes import WRITTEN_OVER, Note, Page, Stroke, Text

_HARMLESS = {
    getattr(pdfium, f"FPDF_ANNOT_{name}") for name in ("LINK", "POPUP", "HIGHLIGHT", "UNDERLINE", "SQUARE", "CIRCLE")
}
_LOCKED = (pdfium.FPDF_ERR_PASSWORD, pdfium.FPDF_ERR_SECURITY)


def pages_of(data: bytes) -> Iterator[Page]:
    try:
        with closing(pypdfium2.PdfDocument(data)) as document:
            if len(document) > limits.PDF_PAGES:
                raise Unreadable(f"a PDF of more than {limits.PDF_PAGES} pages")
            for index in range(len(document)):
                with closing(document[index]) as page, closing(page.get_textpage()) as text:
                    yield _page(index + 1, page, text.raw)
    except pypdfium2.PdfiumError as error:
        is_locked = error.err_code in _LOCKED
        raise Unreadable("protected by a password" if is_locked else "a PDF that is damaged or cut short") from None


def _page(number: int, source: Any, text: Any) -> Page:
    styles = styles_of(text)
    frame = commonest_frame(styles)
    page = Page(number, frame.box(*source.get_bbox()))
    canvas = Canvas(page, frame, {style.address for style in styles if style})
    count = pdfium.FPDFPage_CountObjects(source.raw)
    for at in range(count):
        canvas.paint(pdfium.FPDFPage_GetObject(source.raw, at), pypdfium2.PdfMatrix())
    for glyph, style in glyphs_of(text, styles, frame):
        if style.frame != frame:
            page.strokes.append(Stroke(glyph))  # the name of an axis, or a watermark
        elif canvas.shows(glyph, style):
            page.glyphs.append(glyph)
    canvas.finish()
    settle_alphabet(page.glyphs)
    page.notes += _annotations(source.raw, frame, page.glyphs)
    return page


def _annotations(source: Any, frame: Frame, glyphs: list[Text]) -> Iterator[Note]:
    for at in range(pdfium.FPDFPage_GetAnnotCount(source)):
        annotation, rect = pdfium.FPDFPage_GetAnnot(source, at), pdfium.FS_RECTF()
        kind = pdfium.FPDFAnnot_GetSubtype(annotation)
        pdfium.FPDFAnnot_GetRect(annotation, rect)
        pdfium.FPDFPage_CloseAnnot(annotation)
        box = frame.box(rect.left, rect.bottom, rect.right, rect.top)
        if kind in _HARMLESS:
            continue
        if any(map(box.holds, glyphs)):
            yield Note(box, "fault", CROSSED_OUT if kind == pdfium.FPDF_ANNOT_STRIKEOUT else WRITTEN_OVER)
        else:
            yield from (Note(box, "picture"), Note(box, "doubt", "there is ink or a comment here, which is not read"))
