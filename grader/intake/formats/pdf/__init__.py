"""Typed PDFs. A PDF holds glyphs and strokes at places, so its lines, tables and fractions are found by geometry.

`pages` gets them from PDFium; `words`, `lines`, `blocks` and `tables` each build on the one before; `document` runs
them all, in the process that `reader` keeps.
"""

from grader.intake.documents import Document
from grader.intake.formats.markdown_marks import marked_up
from grader.intake.formats.pdf import reader
from grader.intake.formats.upload import Upload


def read(upload: Upload) -> list[Document]:
    return [Document(marked_up(reader.items_of(upload)))]
