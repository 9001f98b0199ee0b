"""A document as Markdown that also reads well as plain text."""

import re
from collections.abc import Iterable
from functools import lru_cache
from itertools import zip_longest

from grader.reports.document import (
    Box,
    Cell,
    Display,
    Document,
    Figures,
    Fold,
    Heading,
    Items,
    Node,
    Paragraph,
    Picture,
    Row,
    Shared,
    Span,
    Tabular,
    Verbatim,
)
from grader.reports.typesetting import printable

# Only where the character would take effect, so that `2 * 3 <= x_1` is left as it was typed.
_ACTIVE = re.compile(
    r"[\\`|~$]"
    r"|<(?!=? )|&(?=#?\w+;)|\](?=[(\[:])"  # a tag, an entity, a link
    r"|(?<! )\*|\*(?! )|(?<![^\W_])_|_(?![^\W_])"  # emphasis
    r"|#(?=#*\s*$)"  # the close of a heading
)
_SUSPECT = re.compile(r"[\\`|~$<&\]*_#]")
_BLOCK_START = re.compile(r"\d+(?=[.)](?: |$))|(?=[#>]|[-+=](?:[ =-]|$))")
_RULES = {"l": ":{}-", "c": ":{}:", "r": "-{}:"}


def to_markdown(document: Document) -> str:
    opening = (Heading(1, document.title), Paragraph((Span(document.subtitle),)))
    return _nodes(opening + document.nodes) + "\n"


def escape(text: str) -> str:
    if not text.isprintable():
        text = re.sub(r"[\t\r\n\u2028\u2029]+", " ", printable(text))
    return _ACTIVE.sub(r"\\\g<0>", text) if _SUSPECT.search(text) else text


def _nodes(nodes: Iterable[Node]) -> str:
    return "\n\n".join(filter(None, map(_node, nodes)))


def _node(node: Node) -> str:
    match node:
        case Shared():
            if "md" not in node.ready:
                node.ready["md"] = _nodes(node.nodes)
            return str(node.ready["md"])
        case Tabular():
            return _table(node)
        case Paragraph():
            return _paragraph(node)
        case Heading():
            return f"{'#' * node.level} {escape(f'{node.text} ({node.aside})' if node.aside else node.text)}"
        case Verbatim():
            return _fenced(node.text)
        case Display():
            margin = max(map(len, node.leads), default=-2) + 2
            lines = zip_longest(node.leads, node.lines, fillvalue="")
            return _fenced("\n".join(lead.ljust(margin) + line for lead, line in lines))
        case Items():
            return _items(node)
        case Box():
            return "> " + _nodes(node.nodes).replace("\n", "\n> ").replace("\n> \n", "\n>\n")
        case Fold():
            return f"#### {escape(node.label)}\n\n{_nodes(node.nodes)}"
        case Picture():
            description = re.sub(r"[][]", "", node.description)
            return f"![{escape(description)}]({node.address})"
        case Figures():
            return "\n\n".join(_opening(escape(figure.caption)) for figure in node.figures)


@lru_cache(maxsize=2048)
def _paragraph(paragraph: Paragraph) -> str:
    if paragraph.style in ("label", "score"):
        return _wrapped("".join(_span(span._replace(bold=False)) for span in paragraph.spans), "**")
    return _opening("".join(map(_span, paragraph.spans)))


def _opening(line: str) -> str:
    """Keep the first characters of a paragraph from starting a list, a heading or a quotation."""
    line = line.strip()
    start = _BLOCK_START.match(line)
    return f"{start[0]}\\{line[start.end() :]}" if start else line


def _span(span: Span) -> str:
    if span.kind in ("tex", "displayed"):
        # A space means nothing in a formula, and keeps a reader that knows no TeX from seeing a tag or a link.
        dollars = "$" if span.kind == "tex" else "$$"
        return dollars + re.sub(r"<(?=\S)|\](?=[(\[])", r"\g<0> ", span.text) + dollars
    text = _code(span.text) if span.kind == "code" else escape(span.text)
    if span.link and not span.link.startswith("#"):
        text = f"[{text}](<{span.link}>)"
    return _wrapped(text, "**" * span.bold + "*" * span.italic)


def _wrapped(text: str, marker: str) -> str:
    """Emphasis holds only when no space stands inside its markers."""
    core = text.strip()
    return text.replace(core, f"{marker}{core}{marker}", 1) if marker and core else text


def _ticks(text: str, least: int) -> str:
    longest = max(map(len, re.findall("`+", text))) if "`" in text else 0
    return "`" * max(least, longest + 1)


def _code(text: str) -> str:
    text = " ".join(printable(text).split())
    ticks, gap = _ticks(text, 1), " " * ("`" in text)
    return f"{ticks}{gap}{text}{gap}{ticks}"


def _fenced(text: str) -> str:
    ticks, lines = _ticks(text, 3), "\n".join(printable(text).splitlines())
    return f"{ticks}text\n{lines}\n{ticks}"


def _items(items: Items) -> str:
    lines = []
    for offset, item in enumerate(items.items):
        bullet = "- " if items.start is None else f"{items.start + offset}. "
        first, *rest = _nodes(item).split("\n")
        lines += [bullet + first, *(line and " " * len(bullet) + line for line in rest)]
    return "\n".join(lines)


def _table(table: Tabular) -> str:
    caption = _wrapped(escape(table.caption), "**")
    notes = "\n".join(f"- {_opening(escape(note))}" for note in table.notes)
    return "\n\n".join(filter(None, (caption, _grid(table), notes)))


def _grid(table: Tabular) -> str:
    # Markdown's tables must have exactly one heading row.
    head = table.head or ((Cell(""),) * len(table.align),)
    rows = list(map(_row, head + table.rows))
    line, rule = _layout(tuple([max(map(len, column)) for column in zip(*rows, strict=True)]), table.align)
    lines = [line % row for row in rows]
    lines.insert(1, rule)
    return "\n".join(lines)


@lru_cache(maxsize=1024)
def _layout(widths: tuple[int, ...], align: str) -> tuple[str, str]:
    """A template for the rows, and the rule under the first."""
    columns = [(max(width, 1), side) for width, side in zip(widths, align, strict=True)]
    line = " | ".join(f"%{-width if side == 'l' else width}s" for width, side in columns)
    rule = "|".join(_RULES[side].format("-" * width) for width, side in columns)
    return f"| {line} |", f"|{rule}|"


@lru_cache(maxsize=4096)
def _row(row: Row) -> tuple[str, ...]:
    return tuple(map(_cell, row))


@lru_cache(maxsize=4096)
def _cell(cell: Cell) -> str:
    text = re.sub(r"(?<!\\)\|", r"\\|", "".join(map(_span, cell.spans))) if cell.spans else escape(cell.text)
    if cell.wrong:
        text = _wrapped(text.strip() or "blank", "~~")
    if cell.ringed:
        text = f"[{text}]"
    if cell.right:
        text += " " + _wrapped(escape(cell.right), "**")
    return text + "†" * cell.followed
