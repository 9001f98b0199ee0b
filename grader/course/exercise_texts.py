"""What the reports need of an exercise file beyond its mathematics: its pictures, its TeX and its decimals."""

from collections.abc import Iterator
from typing import Any

from grader.course.documents import Document, Where, usual_spelling
from grader.course.problem_files import Attachments
from grader.errors import Fault, GraderError
from grader.markup import TexError, checked_tex, occurrences, picture_path
from grader.notation.unreadable import quoted

_MARKDOWN = ("statement", "prompt", "rubric", "model_answer")
NOT_DATA = (*_MARKDOWN, "title", "source", "points", "expect")


def attach_pictures(document: Document, files: Attachments) -> list[Fault]:
    """Returns a warning for each that cannot be shown. The marks do not depend on it, so the exercise still loads."""
    warnings = []
    for where, text in _markdown(document, "!["):
        for image, offset in occurrences(text, "image"):
            try:
                if path := picture_path(image):
                    files.picture(path)
            except GraderError as error:
                warnings.append(Fault(document.file, document.line_within(where, offset), str(error)))
    return warnings


def tex_warnings(document: Document) -> Iterator[Fault]:
    """Not faults, since the marks do not depend on them."""
    for where, text in _markdown(document, "$"):
        for formula, offset in occurrences(text, "tex"):
            try:
                checked_tex(formula.content)
            except TexError as error:
                cause = f"the TeX {quoted(' '.join(formula.content.split()))} is shown as it was typed: {error}"
                yield Fault(document.file, document.line_within(where, offset), cause)


def data_of(document: Document) -> str:
    """The text of the problems and of the parts' options."""
    return "\n".join(text for where, text in texts_in(document.data, ()) if field_at(where) not in NOT_DATA)


def _markdown(document: Document, sign: str) -> Iterator[tuple[Where, str]]:
    """Only the texts that hold the sign, so that most files need no Markdown parser."""
    return ((at, text) for at, text in texts_in(document.data, ()) if sign in text and field_at(at) in _MARKDOWN)


def field_at(where: Where) -> str:
    return usual_spelling(str(where[-1])) if where else ""


def texts_in(value: Any, where: Where) -> Iterator[tuple[Where, str]]:
    if isinstance(value, str):
        yield where, value
    elif value:
        for name, inner in value.items() if isinstance(value, dict) else enumerate(value):
            yield from texts_in(inner, (*where, name))
