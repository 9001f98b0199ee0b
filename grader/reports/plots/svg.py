"""A drawing as SVG, for pages and for PDF."""

from collections.abc import Iterator
from functools import lru_cache
from html import escape

from grader.reports.plots.drawing import HEIGHT, WIDTH, Dot, Drawing, Label, Layer, Pen, Shape
from grader.reports.plots.labels import text_width
from grader.reports.typesetting import Piece, one_line_pieces, printable

_PAGE_FONTS = (
    "'Times New Roman','Liberation Serif',Times,'DejaVu Serif','Latin Modern Roman',serif,"
    "'Latin Modern Math'"  # for the signs that Latin Modern Roman lacks
)
_PDF_FONTS = "'Libertinus Serif','New Computer Modern Math'"  # built into typst
_FILLED = 0.88  # the share of its room that a label takes in a font like Times
_SMALL, _LOWERED, _RAISED = 0.7, 0.2, -0.35  # in ems


def to_svg(drawing: Drawing, title: str, for_pdf: bool = False) -> str:
    namespace, fonts = (' xmlns="http://www.w3.org/2000/svg"', _PDF_FONTS) if for_pdf else ("", _PAGE_FONTS)
    layers = "".join(_layer(layer, for_pdf) for layer in drawing)
    return (
        f'<svg{namespace} viewBox="0 0 {WIDTH} {HEIGHT}" role="img" aria-label="{escape(printable(title))}" '
        f'font-family="{fonts}" text-anchor="middle" stroke-linejoin="round">{layers}</svg>'
    )


@lru_cache(maxsize=256)
def _layer(layer: Layer, for_pdf: bool) -> str:
    return "".join(_label(mark, for_pdf) if isinstance(mark, Label) else _mark(mark) for mark in layer.marks)


def _mark(mark: Shape | Dot) -> str:
    if isinstance(mark, Dot):
        return f'<circle cx="{mark.centre[0]:.1f}" cy="{mark.centre[1]:.1f}" r="{mark.radius}"{_pen(mark.pen)}/>'
    points = " ".join([f"{x:.1f},{y:.1f}" for x, y in mark.points])
    return f'<path d="M{points}{"Z" if mark.pen.fill else ""}"{_pen(mark.pen)}/>'


@lru_cache(maxsize=64)
def _pen(pen: Pen) -> str:
    fill = f' fill="#{pen.fill}"' if pen.fill else ' fill="none"'
    stroke = f' stroke="#{pen.stroke}" stroke-width="{pen.width}"' if pen.stroke else ""
    return fill + stroke + ' stroke-dasharray="7 4"' * pen.dashed + f' opacity="{pen.opacity}"' * (pen.opacity < 1)


def _label(label: Label, for_pdf: bool) -> str:
    x, y = label.centre
    turn = f' transform="rotate({label.angle:.1f} {x:.1f} {y:.1f})"' if label.angle else ""
    text = "".join(_spans(label))
    # A browser's font is not known, so the label is told its width and cannot outgrow the room that it was given.
    width = _FILLED * text_width(label.text, label.size)
    fit = "" if for_pdf else f' textLength="{width:.1f}" lengthAdjust="spacingAndGlyphs"'
    # The pale edge keeps a label legible where a line must pass under it.
    return (
        f'<text x="{x:.1f}" y="{y + label.size * 0.3:.1f}" font-size="{label.size}" fill="#{label.colour}"{turn}{fit} '
        f'stroke="#fff" stroke-opacity=".7" stroke-width="2.5" paint-order="stroke">{text}</text>'
    )


def _spans(label: Label) -> Iterator[str]:
    """Not every font has Unicode's small digits, and renderers disagree on `baseline-shift`, so this uses `dy`."""
    level = 0.0
    for text, style, shift in (run for piece in one_line_pieces(label.text) for run in _runs(piece)):
        style += f' font-size="{_SMALL * label.size:.1f}"' * bool(shift)
        style += f' dy="{(shift - level) * label.size:.1f}"' * (shift != level)
        level, text = shift, escape(text, quote=False)
        yield f"<tspan{style}>{text}</tspan>" if style else text


def _runs(piece: Piece) -> Iterator[tuple[str, str, float]]:
    """Text, its attributes, and how far it is below the baseline."""
    yield piece.text, ' font-style="italic"' * (piece.kind == "variable"), _RAISED * (piece.kind == "power")
    if piece.under:
        yield piece.under, "", _LOWERED
