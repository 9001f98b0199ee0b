"""Typst source. Nothing is run: what is typed is read, and what would have to be computed goes to a person.

`markup`, `formulas` and `code` read the language's three modes, which nest in each other, and `calls` its functions.
"""

from grader.intake.documents import Document
from grader.intake.formats.typst import markup
from grader.intake.formats.typst.content import lines
from grader.intake.formats.typst.source import Source
from grader.intake.formats.upload import Upload


def read(upload: Upload) -> list[Document]:
    upload.require_small(upload.text)
    return [Document(lines(markup.read(Source(upload), closed=False), upload))]
