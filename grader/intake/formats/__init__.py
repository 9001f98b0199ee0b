"""File formats. Each is a module with `read(upload) -> Iterable[Document]`, and a line in `kinds.READERS`.

A module is imported only when such a file appears, as some of their libraries are slow to load.
"""

import re
from collections.abc import Iterable
from importlib import import_module
from typing import TYPE_CHECKING

from grader.intake import kinds
from grader.intake.archives import trees
from grader.intake.documents import Document, NotAnAnswer, Unreadable
from grader.intake.formats.office import Package
from grader.intake.formats.upload import Upload

if TYPE_CHECKING:
    from grader.intake.formats.sheets import Sheet

# A format that marks itself is known by that mark, whatever the file is called.
BY_MAIN_TAG = {"document": "word", "workbook": "xlsx"}
BY_MIMETYPE = {b"opendocument.spreadsheet": "ods", b"opendocument.text": "odt"}
_FLAT = r"\s*(?:<\?xml[^>]*>\s*)?<office:document\s[^>]*mimetype=.application/vnd\.oasis\.opendocument\.{}"
BY_OPENING = (
    (re.compile(r"\s*(?:<\?xml[^>]*>\s*)?<(?:!doctype html|html|body|head|meta)\b", re.IGNORECASE), "html"),
    (re.compile(r"(?:[ \t]*(?:%.*)?\n)*[ \t]*\\documentclass\b"), "latex"),
    (re.compile(_FLAT.format("text")), "odt"),
    (re.compile(_FLAT.format("spreadsheet")), "ods"),
    (re.compile(r'\s*\{\s*"(?:cells|nbformat)"\s*:'), "notebook"),
)
_PICTURES = (b"\x89PNG", b"\xff\xd8\xff", b"GIF8", b"II*\x00", b"MM\x00*", b"RIFF")
_OLE = b"\xd0\xcf\x11\xe0"
# How the feedback, the problem sheet and the key open, in Markdown, HTML and LaTeX.
_SUBTITLE = r"(?:\A# .*\n\n|\n<header><h1>[^<]*</h1><p>|\n\\opening\{.*\}\{)"


def is_problem_sheet(upload: Upload) -> bool:
    return _is_our(upload, "Problem sheet")


def _is_our(upload: Upload, subtitle: str) -> bool:
    if subtitle.encode() not in upload.data[:50_000].replace(b"\0", b"") or _binary_format(upload.data):
        return False
    return bool(re.search(_SUBTITLE + subtitle, upload.text[:50_000]))


def may_be_workbook(data: bytes) -> bool:
    return data.startswith((trees.ZIP, _OLE))


def sheets_of(data: bytes) -> "Iterable[Sheet]":
    """There are none if it is no workbook after all."""
    name = _binary_format(data)
    return import_module(f"{__name__}.{name}").sheets_of(data) if name in ("xlsx", "xls", "ods") else ()


def read(upload: Upload) -> Iterable[Document]:
    documents: Iterable[Document] = import_module(f"{__name__}.{_format(upload)}").read(upload)
    return documents


def _format(upload: Upload) -> str:
    data, suffixes = upload.data, kinds.split(upload.name.rpartition("/")[2])[1]
    if not data:
        raise Unreadable("the file is empty")
    if binary := _binary_format(data):
        return binary
    if suffixes and suffixes[-1] in kinds.FOR_A_PERSON:
        raise _for_a_person(kinds.FOR_A_PERSON[suffixes[-1]])
    if data.startswith(trees.ZIP):
        raise _for_a_person(kinds.FOR_A_PERSON["odp"])
    opening = upload.text[:4000]
    if _is_our(upload, "Feedback for ") or _is_our(upload, "Answer key"):
        raise NotAnAnswer
    if '<div id="answer-sheet"' in upload.text[:50_000]:
        raise Unreadable('this is the page to type into, which holds no answers; its "Download" button gives those')
    by_opening = (name for pattern, name in BY_OPENING if pattern.match(opening))
    by_suffix = (kinds.READERS[suffix] for suffix in suffixes if suffix in kinds.READERS)
    return next(by_opening, None) or next(by_suffix, "markdown")


def _binary_format(data: bytes) -> str | None:
    if data[:1024].lstrip(b"\xef\xbb\xbf \t\r\n").startswith(b"%PDF"):
        return "pdf"
    if data.startswith(_PICTURES) or data[4:8] == b"ftyp":
        raise _for_a_person("a picture")
    if data.startswith(b"{\\rtf"):
        raise _for_a_person("rich text (save it as .docx or as plain text)")
    if data.startswith(_OLE):
        if "EncryptedPackage".encode("utf-16-le") in data:
            raise Unreadable("protected by a password")
        if "WordDocument".encode("utf-16-le") in data:
            raise _for_a_person("an old Word file (save it as .docx)")
        return "xls"
    if not data.startswith(trees.ZIP):
        return None
    archive = trees.open_bytes(data)
    if "mimetype" in archive.namelist():
        mimetype = trees.read_member(archive, archive.getinfo("mimetype"), 1000)
        return next((name for mark, name in BY_MIMETYPE.items() if mark in mimetype), None)
    return BY_MAIN_TAG.get(Package(data).main_tag() or "")


def _for_a_person(what: str) -> Unreadable:
    return Unreadable(f"{what}: a person must read it")
