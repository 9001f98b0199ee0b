"""A document as one HTML file that needs nothing else.

Written without a template: feedback is set for thousands of students, mostly from cached rows and passages.
"""

import hashlib
import html
import re
from base64 import b64encode
from collections.abc import Iterable
from functools import cache, lru_cache
from importlib.resources import files
from itertools import zip_longest

from grader.markup import mathml
from grader.reports.document import (
    Box,
    Cell,
    Display,
    Document,
    Figure,
    Figures,
    Fold,
    Heading,
    Items,
    Kind,
    Node,
    Paragraph,
    Picture,
    Row,
    Shared,
    Span,
    Tabular,
    Verbatim,
)
from grader.reports.plots.svg import to_svg
from grader.reports.typesetting import Piece, pieces, printable

# The browser itself then refuses scripts and requests, whatever the page may hold.
_POLICY = "default-src 'none'; style-src 'unsafe-inline'; img-src data:"
_SIDES = {"l": " class=l", "c": "", "r": " class=r"}
_PIECES = {
    "text": "{0}",
    "variable": "<var>{0}</var>",
    "power": "<sup>{0}</sup>",
    "fraction": "<span class=frac><span>{0}</span><i>/</i><span>{1}</span></span>",
}


def to_html(document: Document) -> str:
    return page(document.title, document.subtitle, fragment(document.nodes))


def fragment(nodes: Iterable[Node]) -> str:
    return "\n".join(map(_node, nodes))


def policy(script: str) -> str:
    """Only this very script may run, and it may speak only to where the page came from."""
    if not script:
        return _POLICY
    digest = b64encode(hashlib.sha256(script.encode()).digest()).decode()
    return f"{_POLICY}; script-src 'sha256-{digest}'; connect-src 'self'; base-uri 'none'; form-action 'none'"


def page(title: str, subtitle: str, body: str, sheets: tuple[str, ...] = ("page.css",), script: str = "") -> str:
    """A whole page around `body`, which is HTML already."""
    title, subtitle = escape(title), escape(subtitle)
    body += f"\n<script>{script}</script>" if script else ""
    return (
        '<!doctype html>\n<html lang="en">\n<head>\n<meta charset="utf-8">\n'
        f'<meta http-equiv="Content-Security-Policy" content="{policy(script)}">\n'
        '<meta name="viewport" content="width=device-width, initial-scale=1">\n'
        f"<title>{title}: {subtitle}</title>\n<style>{_style(sheets)}</style>\n</head>\n<body>\n"
        f"<header><h1>{title}</h1><p>{subtitle}</p></header>\n<main>\n{body}\n</main>\n</body>\n</html>\n"
    )


def escape(text: str) -> str:
    return html.escape(printable(text), quote=False)


@cache
def _style(sheets: tuple[str, ...]) -> str:
    style = "".join(files(__package__).joinpath(sheet).read_text("utf-8") for sheet in sheets)
    return re.sub(r"\s+", " ", re.sub(r"/\*.*?\*/", "", style, flags=re.DOTALL))


def _node(node: Node) -> str:
    match node:
        case Shared():
            if "html" not in node.ready:
                node.ready["html"] = fragment(node.nodes)
            return str(node.ready["html"])
        case Tabular():
            return _table(node)
        case Paragraph():
            return _paragraph(node)
        case Heading():
            return _heading(node)
        case Verbatim():
            return f"<pre>\n{escape(node.text)}</pre>"
        case Display():
            return _display(node)
        case Items():
            items = "".join(f"<li>{fragment(item)}</li>" for item in node.items)
            return f"<ul>{items}</ul>" if node.start is None else f"<ol start={node.start}>{items}</ol>"
        case Box():
            return f'<div class="box {node.tone}">{fragment(node.nodes)}</div>'
        case Fold():
            return f"<details><summary>{escape(node.label)}</summary>{fragment(node.nodes)}</details>"
        case Picture():
            return f'<img alt="{html.escape(printable(node.description))}" src="{node.address}">'
        case Figures():
            return f"<div class=figures>{''.join(map(_figure, node.figures))}</div>"


@lru_cache(maxsize=1024)
def _heading(heading: Heading) -> str:
    anchor = f' id="{html.escape(heading.anchor)}"' if heading.anchor else ""
    aside = f' <span class="aside {heading.tone}">{escape(heading.aside)}</span>' if heading.aside else ""
    return f"<h{heading.level}{anchor}><span>{escape(heading.text)}</span>{aside}</h{heading.level}>"


@lru_cache(maxsize=2048)
def _paragraph(paragraph: Paragraph) -> str:
    style = f" class={paragraph.style}" if paragraph.style else ""
    return f"<p{style}>{''.join(map(_span, paragraph.spans))}</p>"


def _display(display: Display) -> str:
    leads = [f"<span class=lead>{escape(lead)} </span>" for lead in display.leads]
    lines = zip_longest(leads, display.lines, fillvalue="")
    body = "".join(f"<div>{lead}<span>{_text(line, 'math')}</span></div>" for lead, line in lines)
    return f'<div class="display{" led" * bool(leads)}">{body}</div>'


def _span(span: Span) -> str:
    text = _text(span.text, span.kind)
    if span.bold:
        text = f"<strong>{text}</strong>"
    if span.italic:
        text = f"<em>{text}</em>"
    return _linked(text, span.link)


def _linked(text: str, link: str) -> str:
    return f'<a href="{html.escape(link)}">{text}</a>' if link else text


@lru_cache(maxsize=4096)
def _text(text: str, kind: Kind) -> str:
    if kind == "text":
        return escape(text)
    if kind == "code":
        return f"<code>{escape(text)}</code>"
    if kind in ("tex", "displayed"):
        return mathml(text, kind == "displayed")
    return "".join(map(_piece, pieces(text, kind == "math")))


@lru_cache(maxsize=4096)
def _piece(piece: Piece) -> str:
    text = _PIECES[piece.kind].format(escape(piece.text), piece.under)
    return f"{text}<sub>{piece.under}</sub>" if piece.kind == "variable" and piece.under else text


def _table(table: Tabular) -> str:
    starts = _starts(table.align, table.bars, "th")
    head = "".join([f"<tr>{_row(row, starts)}" for row in table.head])
    starts = _starts(table.align, table.bars, "td")
    body = "".join(
        [f"<tr{' class=apart' * (r in table.shaded)}>{_row(row, starts)}" for r, row in enumerate(table.rows)]
    )
    caption = f"<figcaption>{_text(table.caption, 'prose')}</figcaption>" if table.caption else ""
    notes = "".join([f"<p class=note>{_text(note, 'prose')}</p>" for note in table.notes])
    grid = f"<div class=scroll><table><thead>{head}<tbody>{body}</table></div>"
    return f"<figure class={table.style}>{caption}{grid}{notes}</figure>"


@lru_cache(maxsize=256)
def _starts(align: str, bars: tuple[int, ...], tag: str) -> tuple[str, ...]:
    """The opening tag of each column's cells."""
    return tuple(f"<{tag}{' class=bar' if c in bars else _SIDES[side]}>" for c, side in enumerate(align))


@lru_cache(maxsize=4096)
def _row(row: Row, starts: tuple[str, ...]) -> str:
    return "".join(map(str.__add__, starts, map(_cell, row)))


@lru_cache(maxsize=4096)
def _cell(cell: Cell) -> str:
    text = "".join(map(_span, cell.spans)) or _linked(_text(cell.text, cell.kind), cell.link)
    if cell.wrong:
        text = f"<del>{text or 'blank'}</del>"
    if cell.followed:
        text = f"<span class=followed>{text}<sup>†</sup></span>"
    if cell.ringed:
        text = f"<span class=pivot>{text}</span>"
    return f"{text} <ins>{_text(cell.right, cell.kind)}</ins>" if cell.right else text


def _figure(figure: Figure) -> str:
    title = f"<p class=label>{_text(figure.title, 'prose')}</p>"
    picture = to_svg(figure.drawing, figure.title)
    return f"<figure>{title}{picture}<figcaption>{_text(figure.caption, 'prose')}</figcaption></figure>"
