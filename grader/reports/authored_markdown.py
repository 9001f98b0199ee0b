"""The instructor's Markdown as document nodes. Raw HTML stays text, and so does TeX that cannot be typeset."""

from collections.abc import Iterable, Iterator
from itertools import groupby
from typing import TYPE_CHECKING

from grader.keys import Pictures
from grader.markup import TexError, checked_tex, parsed, picture_path
from grader.reports.document import Box, Cell, Items, Node, Paragraph, Picture, Span, Tabular, Verbatim
from grader.reports.typesetting import printable

if TYPE_CHECKING:
    from markdown_it.tree import SyntaxTreeNode

_SCHEMES = ("http://", "https://", "mailto:")


def from_markdown(text: str, pictures: Pictures) -> tuple[Node, ...]:
    return _children(parsed(text), pictures)


def _children(tree: "SyntaxTreeNode", pictures: Pictures) -> tuple[Node, ...]:
    return tuple(node for child in tree.children if child.type != "hr" for node in _block(child, pictures))


def _block(tree: "SyntaxTreeNode", pictures: Pictures) -> Iterator[Node]:
    match tree.type:
        case "bullet_list" | "ordered_list":
            start = int(tree.attrs.get("start", 1)) if tree.type == "ordered_list" else None
            yield Items(tuple(_children(item, pictures) for item in tree.children), start)
        case "blockquote":
            yield Box(_children(tree, pictures), "quiet")
        case "fence" | "code_block":
            yield Verbatim(tree.content.rstrip("\n"))
        case "table":
            yield _table(tree)
        case _:
            yield from _paragraphs(tree, pictures)


def _paragraphs(tree: "SyntaxTreeNode", pictures: Pictures) -> Iterator[Node]:
    """A picture or a displayed formula stands apart from the words around it."""
    found = _spans(tree, Span("", "prose"), pictures)
    for apart, run in groupby(found, lambda each: isinstance(each, Picture) or each.kind == "displayed"):
        if apart:
            yield from (each if isinstance(each, Picture) else Paragraph((each,)) for each in run)
            continue
        spans = _words(run)
        if any(span.text.strip() for span in spans):
            # A statement's own headings must not compete with the report's.
            yield Paragraph(spans, "label" if tree.type == "heading" else "")


def _table(tree: "SyntaxTreeNode") -> Tabular:
    rows = [row for section in tree.children for row in section.children]
    head, *body = (tuple(Cell("", spans=_in_line(cell)) for cell in row.children) for row in rows)
    sides = (str(cell.attrs.get("style", "left")).removeprefix("text-align:") for cell in rows[0].children)
    return Tabular("table", "", (head,), tuple(body), "".join(side[0] for side in sides))


def _in_line(tree: "SyntaxTreeNode") -> tuple[Span, ...]:
    """For a place with no room for a picture or a display."""
    spans = _words(_spans(tree, Span("", "prose"), {}))
    return tuple(span._replace(kind="tex") if span.kind == "displayed" else span for span in spans)


def _words(found: Iterable[Span | Picture]) -> tuple[Span, ...]:
    return tuple(each for each in found if isinstance(each, Span))


def _spans(tree: "SyntaxTreeNode", style: Span, pictures: Pictures) -> Iterator[Span | Picture]:
    for child in tree.children:
        match child.type:
            case "text" | "text_special":
                if child.content:
                    yield style._replace(text=child.content)
            case "softbreak" | "hardbreak":
                yield style._replace(text=" ")
            case "code_inline":
                yield style._replace(text=child.content, kind="code")
            case "tex":
                yield _formula(child)
            case "image":
                words, data = "".join(span.text for span in _in_line(child)), pictures.get(picture_path(child))
                yield Picture(words, data) if data else style._replace(text=f"(picture: {words or 'not shown'})")
            case _:
                yield from _spans(child, _within(child, style), pictures)


def _formula(tree: "SyntaxTreeNode") -> Span:
    try:
        return Span(checked_tex(printable(tree.content)), "displayed" if tree.markup == "$$" else "tex")
    except TexError:
        return Span(tree.markup + " ".join(tree.content.split()) + tree.markup)


def _within(tree: "SyntaxTreeNode", style: Span) -> Span:
    if tree.type == "link" and (address := str(tree.attrs["href"])).startswith(_SCHEMES):
        return style._replace(link=address, kind="text")
    return style._replace(bold=style.bold or tree.type == "strong", italic=style.italic or tree.type == "em")
