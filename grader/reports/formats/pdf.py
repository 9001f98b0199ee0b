"""A document as PDF, through typst. The document goes in as data, so no text of it is ever read as markup."""

import json
import re
from collections.abc import Iterable
from dataclasses import asdict
from importlib.resources import files
from typing import Any

from grader.errors import GraderError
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
    Shared,
    Span,
    Tabular,
    Verbatim,
)
from grader.reports.formats.typst_math import math_tree
from grader.reports.plots.svg import to_svg
from grader.reports.tableaus import set_apart
from grader.reports.typesetting import pieces, printable

_MISSING = 'PDF output needs typst. Install it with: pip install typst (or, in a checkout, pip install ".[pdf]")'
_CROWDED = 2000  # cells in a document. Each takes about 90 kB to set in the ordinary way, so more are set compactly.
_WORTH_FORGETTING = 300  # cells
_REMEMBERED_FOR = 11  # compilations


def to_pdf(document: Document) -> bytes:
    try:
        import typst
    except ImportError:
        raise GraderError(_MISSING) from None
    data = {"title": printable(document.title), "subtitle": printable(document.subtitle)}
    cells = _cells(document.nodes)
    text = json.dumps({**data, "crowded": cells > _CROWDED, "nodes": _nodes(document.nodes)}, ensure_ascii=False)
    template = b"".join(files(__package__).joinpath(name).read_bytes() for name in ("mathml.typ", "document.typ"))
    try:
        pdf = typst.compile(template, sys_inputs={"document": text}, ignore_system_fonts=_built_in_fonts_cover(text))
    except RuntimeError as error:  # such as a picture that is damaged inside
        raise GraderError(f"the PDF cannot be set: {error}") from None
    assert isinstance(pdf, bytes)
    if cells > _WORTH_FORGETTING:
        # Typst's cache would hold ten students' layouts at once. It cannot be cleared, only aged.
        for _ in range(_REMEMBERED_FOR):
            typst.compile(b"", ignore_system_fonts=True)
    return pdf


def _built_in_fonts_cover(text: str) -> bool:
    """Latin, Greek, Cyrillic and mathematics need no font of this machine's, so they come out the same on any."""
    return not re.search("[^\0-\u04ff\u1e00-\u22ff\U0001d400-\U0001d7ff]", text)


def _cells(nodes: Iterable[Node]) -> int:
    return sum(
        len(node.align) * (len(node.head) + len(node.rows)) if isinstance(node, Tabular) else _cells(node.nodes)
        for node in nodes
        if isinstance(node, Tabular | Shared | Box | Fold)
    )


def _nodes(nodes: Iterable[Node]) -> list[dict[str, Any]]:
    return list(map(_node, nodes))


def _node(node: Node) -> dict[str, Any]:
    match node:
        case Shared():
            if "pdf" not in node.ready:
                node.ready["pdf"] = _nodes(node.nodes)
            return {"is": "group", "leading": node.leading, "nodes": node.ready["pdf"]}
        case Tabular():
            return _table(node)
        case Paragraph():
            return {"is": "paragraph", "style": node.style, "spans": list(map(_span, node.spans))}
        case Heading():
            return node._asdict() | {"is": "heading", "text": printable(node.text)}
        case Verbatim():
            return {"is": "verbatim", "text": printable(node.text)}
        case Display():
            return {"is": "display", "leads": node.leads, "lines": [_text(line, "math") for line in node.lines]}
        case Items():
            return {"is": "items", "start": node.start, "items": list(map(_nodes, node.items))}
        case Box():
            return {"is": "box", "tone": node.tone, "nodes": _nodes(node.nodes)}
        case Fold():
            return {"is": "fold", "label": printable(node.label), "nodes": _nodes(node.nodes)}
        case Picture():
            return {"is": "image", "description": printable(node.description), "data": list(node.data)}
        case Figures():
            return {"is": "figures", "figures": list(map(_figure, node.figures))}


def _span(span: Span) -> dict[str, Any]:
    return span._asdict() | {"text": _text(span.text, span.kind)}


def _text(text: str, kind: Kind) -> list[tuple[str, Any, str]]:
    if kind in ("tex", "displayed"):
        return [(kind, math_tree(text, kind == "displayed"), "")]
    text = printable(text)
    return [(kind, text, "")] if kind in ("text", "code") else list(pieces(text, kind == "math"))


def _table(table: Tabular) -> dict[str, Any]:
    return table._asdict() | {
        "is": "table",
        "caption": _text(table.caption, "prose"),
        "head": [list(map(_cell, row)) for row in table.head],
        "rows": [list(map(_cell, row)) for row in table.rows],
        "rules": list(set_apart(table)),
        "notes": [_text(note, "prose") for note in table.notes],
    }


def _cell(cell: Cell) -> dict[str, Any]:
    text = cell.text or "blank" * cell.wrong
    spans = list(map(_span, cell.spans))
    return asdict(cell) | {"text": _text(text, cell.kind), "right": _text(cell.right, "math"), "spans": spans}


def _figure(figure: Figure) -> dict[str, Any]:
    svg = to_svg(figure.drawing, figure.title, for_pdf=True)
    return {"title": _text(figure.title, "prose"), "svg": svg, "caption": _text(figure.caption, "prose")}
