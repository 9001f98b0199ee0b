"""What is handed out: the problems, and blank sheets to answer on. Only the public fields of a key are read."""

import json
import re
import textwrap
from collections.abc import Iterator, Sequence
from datetime import datetime

from grader.keys import ExerciseKey, PartKey
from grader.reports.answer_page import answer_page
from grader.reports.blocks import exercise_opening, part_opening
from grader.reports.document import Document, Node, quiet
from grader.reports.formats import render
from grader.reports.marks import points
from grader.reports.typesetting import printable
from grader.reports.workbook import answer_workbook

USUAL_ANSWER_FORMATS = ("md", "yaml", "xlsx")
ANSWER_FORMATS = (*USUAL_ANSWER_FORMATS, "html")


def problem_sheet(title: str, keys: Sequence[ExerciseKey], format: str, due: datetime | None = None) -> bytes:
    nodes = (node for number, key in enumerate(keys, 1) for node in _problem(number, key))
    subtitle = f"Problem sheet, due {_moment(due)}" if due else "Problem sheet"
    return render(Document(title, subtitle, tuple(nodes)), format)


def answer_sheet(title: str, keys: Sequence[ExerciseKey], format: str) -> bytes:
    if format == "html":
        return answer_page(title, keys).encode()
    if format == "xlsx":
        return answer_workbook(title, {key.id: {part.id: _hint(part) for part in key.parts} for key in keys})
    lines = _markdown(title, keys) if format == "md" else _yaml(title, keys)
    return "".join(f"{line}\n" for line in lines).encode()


def _moment(time: datetime) -> str:
    return f"{time:%A} {time.day} {time:%B %Y at %H:%M %Z}".strip()


def _problem(number: int, key: ExerciseKey) -> Iterator[Node]:
    yield from exercise_opening(number, key)
    for part in key.parts:
        yield from part_opening(part)
        if part.how_to_answer:
            yield quiet(part.how_to_answer)


def _hint(part: PartKey) -> str:
    """It ends in a full stop, so that the reader can tell when an answer was typed into it."""
    return _one_line(f"({points(part.points)}) {part.prompt} {part.how_to_answer}").removesuffix(".") + "."


def _one_line(text: str) -> str:
    return printable(" ".join(text.split()))


def _markdown(title: str, keys: Sequence[ExerciseKey]) -> Iterator[str]:
    yield _html_comment(f"{title}. Write each answer under its heading, and leave the headings as they are.")
    for key in keys:
        yield from ("", f"# {key.id}")
        if key.title:
            yield _html_comment(key.title)
        for part in key.parts:
            yield from ("", f"## {part.id}", _html_comment(_hint(part)), "", "")


def _html_comment(text: str) -> str:
    # Two hyphens together could end the comment early.
    return f"<!-- {_wrapped(re.sub('-(?=-)', '- ', text), ' ' * 5).lstrip()} -->"


def _yaml(title: str, keys: Sequence[ExerciseKey]) -> Iterator[str]:
    yield _wrapped(f"{title}. Write each answer on the lines after its |, indented by four spaces.", "# ")
    for key in keys:
        yield ""
        if key.title:
            yield _wrapped(key.title, "# ")
        yield f"{_yaml_key(key.id)}:"
        for part in key.parts:
            # At the margin, where a comment cannot be taken for a line of the answer above it.
            yield from (_wrapped(_hint(part), "#   "), f"  {_yaml_key(part.id)}: |", "")


def _yaml_key(name: str) -> str:
    return name if re.fullmatch(r"[A-Za-z][\w.-]*", name) else json.dumps(name, ensure_ascii=False)


def _wrapped(text: str, margin: str) -> str:
    return textwrap.fill(_one_line(text), 100, initial_indent=margin, subsequent_indent=margin, break_on_hyphens=False)
