"""One module for each way of writing a document down."""

from grader.reports.document import Document
from grader.reports.formats.html import to_html
from grader.reports.formats.latex import to_latex
from grader.reports.formats.markdown import to_markdown
from grader.reports.formats.pdf import to_pdf

_TEXT = {"html": to_html, "md": to_markdown, "tex": to_latex}
FORMATS = ("html", "pdf", "md", "tex")


def render(document: Document, format: str) -> bytes:
    return to_pdf(document) if format == "pdf" else _TEXT[format](document).encode()
