"""Markdown and plain text, unless what is called so turns out to be HTML or YAML."""

import re

from grader.intake.documents import Document
from grader.intake.formats import yaml_json
from grader.intake.formats.markdown_marks import read_text, without_embedded
from grader.intake.formats.upload import Upload

_HTML = re.compile(r"\s*<(?:p|div|h[1-6]|table|ol|ul|pre)\b[^>]*>", re.IGNORECASE)


def read(upload: Upload) -> list[Document]:
    text = without_embedded(upload.text)
    upload.require_small(text)
    if _HTML.match(text) and text.rstrip().endswith(">") and "\n#" not in text:
        from grader.intake.formats.html import read as read_html

        return read_html(upload)
    return yaml_json.read_yaml(upload) if yaml_json.is_meant(upload) else read_text(upload, text)
