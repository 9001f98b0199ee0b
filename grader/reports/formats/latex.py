"""A key or a problem sheet as LaTeX that pdflatex compiles with ordinary packages."""

from collections.abc import Iterable
from importlib.resources import files
from itertools import zip_longest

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
    Node,
    Paragraph,
    Picture,
    Row,
    Shared,
    Span,
    Tabular,
    Verbatim,
    label,
)
from grader.reports.formats.latex_text import escape, typeset
from grader.reports.formats.tikz import to_tikz
from grader.reports.tableaus import set_apart

_STYLES = {"": "{}", "quiet": r"\aside{{{}}}", "label": r"\named{{{}}}", "score": r"{{\LARGE\bfseries {}}}"}


def to_latex(document: Document) -> str:
    preamble = files(__package__).joinpath("preamble.tex").read_text("utf-8")
    title = f"\\opening{{{escape(document.title)}}}{{{escape(document.subtitle)}}}"
    body = _environment("document", f"{title}\n\n{_nodes(document.nodes)}")
    return f"{preamble}\n{body}\n"


def _environment(name: str, body: str) -> str:
    return f"\\begin{{{name}}}\n{body}\n\\end{{{name}}}"


def _nodes(nodes: Iterable[Node]) -> str:
    return "\n\n".join(map(_node, nodes))


def _node(node: Node) -> str:
    match node:
        case Shared():
            return _nodes(node.nodes) + "\\par\\nopagebreak" * node.leading
        case Tabular():
            return _table(node)
        case Paragraph():
            return _STYLES[node.style].format("".join(map(_span, node.spans)))
        case Heading():
            command = "exercise" if node.level == 2 else "exercisepart"
            return f"\\{command}{{{escape(node.text)}}}{{{escape(node.aside)}}}"
        case Verbatim():
            # Not the verbatim environment, which a line of the text could end.
            lines = (escape(line.expandtabs()).replace(" ", "\\ ") for line in node.text.splitlines())
            return _lines(f"\\texttt{{\\small {line}}}" for line in lines)
        case Display():
            leads = [f"\\lead{{{escape(lead)}}}" for lead in node.leads]
            return _lines(lead + typeset(line, "math") for lead, line in zip_longest(leads, node.lines, fillvalue=""))
        case Items():
            return _items(node)
        case Box():
            return _environment("inset", _nodes(node.nodes))
        case Fold():
            return _nodes((label(node.label), *node.nodes))
        case Picture():
            return f"\\pictured{{{node.file}}}{{{escape(node.description or 'not shown')}}}"
        case Figures():
            return "\n\n".join(map(_figure, node.figures))


def _lines(lines: Iterable[str]) -> str:
    return _environment("inset", "\\\\[0.2em]\n".join(f"\\strut {line}" for line in lines))


def _span(span: Span) -> str:
    text = typeset(span.text, span.kind)
    if span.bold:
        text = f"\\textbf{{{text}}}"
    if span.italic:
        text = f"\\emph{{{text}}}"
    return f"{text} ({typeset(span.link, 'code')})" if span.link and span.link != span.text else text


def _items(items: Items) -> str:
    # A bare list nests six deep, where itemize and enumerate stop at four.
    bullets = (r"\textbullet" if items.start is None else f"{items.start + n}." for n in range(len(items.items)))
    body = "\n".join(f"\\item[{bullet}] {_nodes(item)}" for bullet, item in zip(bullets, items.items, strict=True))
    return f"\\begin{{list}}{{}}{{\\itemsep=0pt\\topsep=0pt}}\n{body}\n\\end{{list}}"


def _table(table: Tabular) -> str:
    rule = [] if table.style == "dictionary" else ["\\hline"]
    lines = rule + ([*map(_row, table.head), *rule] if table.head else [])
    apart = set_apart(table)
    for r, row in enumerate(table.rows):
        lines += ["\\hline"] * (r in apart) + [_row(row)]
    gap = "@{\\ }" if table.style == "dictionary" else ""
    columns = gap.join("|" * (c in table.bars) + side for c, side in enumerate(table.align))
    grid = "\n".join([f"\\fitted{{\\begin{{tabular}}{{{columns}}}", *lines, *rule, "\\end{tabular}}"])
    caption = [f"\\named{{{typeset(table.caption, 'prose')}}}"] if table.caption else []
    notes = [f"\\aside{{{typeset(note, 'prose')}}}" for note in table.notes]
    return _environment("together", "\n".join([*caption, grid, *notes]))


def _row(row: Row) -> str:
    return " & ".join(map(_cell, row)) + " \\\\"


def _cell(cell: Cell) -> str:
    text = "".join(map(_span, cell.spans)) or typeset(cell.text, cell.kind)
    return f"\\pivot{{{text}}}" if cell.ringed else text


def _figure(figure: Figure) -> str:
    title, caption = typeset(figure.title, "prose"), typeset(figure.caption, "prose")
    return _environment("together", f"\\named{{{title}}}\n{to_tikz(figure.drawing)}\\par\n\\aside{{{caption}}}")
