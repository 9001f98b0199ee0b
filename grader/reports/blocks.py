"""The blocks of an answer key as document nodes: what keys, sheets and feedback have in common."""

from collections.abc import Iterable

from grader.keys import Block, ExerciseKey, Formulas, Graph, PartKey, Prose, Region, Table
from grader.reports.authored_markdown import from_markdown
from grader.reports.document import (
    Display,
    Figures,
    Heading,
    Node,
    Picture,
    Shared,
    Tabular,
    Verbatim,
    label,
    quiet,
    said,
)
from grader.reports.marks import points
from grader.reports.plot_figures import RegionPicture, graph_figure
from grader.reports.tableaus import row_of, tableau
from grader.reports.wording import exercise_name
from grader.results import total


def nodes_of(blocks: Iterable[Block]) -> tuple[Node, ...]:
    return tuple(node for block in blocks for node in _nodes(block))


def exercise_opening(number: int, key: ExerciseKey) -> tuple[Node, ...]:
    """The heading, the credit and the problem. Fit to hand out."""
    worth = points(total(part.points for part in key.parts))
    source = [quiet(key.source)] if key.source else []
    return (Heading(2, f"{number}. {exercise_name(key)}", worth), *source, *statement(key))


def picture_files(keys: Iterable[ExerciseKey], tex: bytes) -> dict[str, bytes]:
    """The files to write beside this LaTeX, which cannot hold a picture itself. A sheet gets no model answer's."""
    files = {Picture("", data).file: data for key in keys for data in key.pictures.values()}
    return {name: data for name, data in files.items() if name.encode() in tex}


def part_opening(part: PartKey) -> tuple[Node, ...]:
    return (Heading(3, f"Part {part.id}", points(part.points)), question(part))


def statement(key: ExerciseKey) -> tuple[Node, ...]:
    return from_markdown(key.statement, key.pictures) + nodes_of(key.given)


def question(part: PartKey) -> Shared:
    change, rest = part.given[: part.changed], part.given[part.changed :]
    return Shared(nodes_of(change) + from_markdown(part.prompt, part.pictures) + nodes_of(rest), leading=True)


def answer(part: PartKey) -> tuple[Node, ...]:
    """The reference answer, typeset as well as its kind allows."""
    if part.ask == "essay":
        return from_markdown(part.answer, part.pictures)
    if part.ask == "steps":
        return (Verbatim(part.answer.strip("\n")),)
    return (Display(tuple(line for line in part.answer.splitlines() if line.strip())),)


def _nodes(block: Block) -> tuple[Node, ...]:
    match block:
        case Prose():
            return from_markdown(block.text, {}) if block.markdown else (said(block.text, "prose"),)
        case Formulas():
            caption = [label(block.caption, "prose")] if block.caption else []
            return (*caption, _display(block.lines))
        case Table():
            return (_table(block),)
        case Region():
            return (RegionPicture(block).reference(),)
        case Graph():
            return (Figures((graph_figure(block),)),)
    return (tableau(block),)


def _display(lines: tuple[str, ...]) -> Display:
    """A linear program is laid out as in a textbook."""
    sense, _, objective = lines[0].partition(" ") if lines else ("", "", "")
    if sense not in ("max", "min"):
        return Display(lines)
    return Display((objective, *lines[1:]), (sense, "subject to", *[""] * len(lines))[: len(lines)])


def _table(table: Table) -> Tabular:
    width = max(map(len, (table.headings, *table.rows)))
    head = (row_of(table.headings, width),) if table.headings else ()
    return Tabular("table", table.caption, head, tuple(row_of(row, width) for row in table.rows), "l" * width)
