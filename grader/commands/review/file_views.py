"""A student's files as a person is shown them: pictures and text, and nothing that a browser would run."""

import base64
import re
import zipfile
from contextlib import suppress
from typing import NamedTuple

from grader.course.assignment import Assignment
from grader.intake import formats, kinds, limits
from grader.intake.archives import trees
from grader.intake.archives.unpacking import File
from grader.intake.decoding import decode
from grader.intake.documents import NOTES, Unreadable
from grader.intake.formats.pdf import reader
from grader.intake.formats.upload import Upload
from grader.intake.headings.contexts import Context
from grader.intake.headings.labels import headings_of

_PICTURES = {
    "image/png": rb"\x89PNG",
    "image/jpeg": rb"\xff\xd8\xff",
    "image/gif": rb"GIF8",
    "image/webp": rb"RIFF....WEBP",
    "image/bmp": rb"BM....\0\0\0\0",
    "image/svg+xml": rb"(?:\xef\xbb\xbf)?(?:\s|<[?!][^>]*>)*<svg\b",
}
_OLD_OFFICE = b"\xd0\xcf\x11\xe0"
_PASTED = re.compile(r"(?:\w+/media|Pictures)/.*\.(?:png|jpe?g|gif|webp|bmp)", re.IGNORECASE)
_EMBEDDED = re.compile(rb'(?:(?<=;base64,)|(?<="image/png": ")|(?<="image/jpeg": "))[A-Za-z0-9+/=]{40,}')
_MARKED_UP = {"html", "htm", "ipynb", "fodt", "fods"}  # text, but not for reading as it is
# A copy of any other kind is named as text, so that opening it runs nothing.
_OPENED = re.compile(r"pdf|docx?|xlsx?|pptx?|od[tsp]|rtf|pages|numbers|hei[cf]|tiff?|jpe?g|png|7z|rar|tar|t?gz")
_MOST_SHOWN = 200_000  # characters


class FileView(NamedTuple):
    pictures: list[tuple[int, int] | None]  # with the sizes that are known
    text: str = ""  # of a file that is plain text
    is_document: bool = False  # its text must be asked for, since reading it takes a while
    trouble: str = ""


def view_of(file: File, encoding: str | None) -> FileView:
    try:
        if _picture_type(file.data):
            return FileView([None])
        if _is_pdf(file):
            return FileView([*reader.page_sizes(file.data)], is_document=True)
        if file.data.startswith(trees.ZIP):
            return FileView([None] * len(_pasted(trees.open_bytes(file.data))), is_document=True)
        data, count = _EMBEDDED.subn(b"...", file.data)
        if _MARKED_UP & set(kinds.split(file.name)[1]) or data.startswith(_OLD_OFFICE):
            return FileView([None] * count, is_document=True)
        return FileView([None] * count, _cut(decode(data, encoding)), trouble="" if data else "empty, or a program")
    except Unreadable as error:
        return FileView([], trouble=error.cause)


def picture(file: File, number: int) -> tuple[bytes, str] | None:
    """With its media type, which its content decides, and never its name."""
    with suppress(Unreadable, IndexError, ValueError):
        data = file.data
        if _is_pdf(file):
            data = reader.page_picture(data, number)
        elif data.startswith(trees.ZIP):
            archive = trees.open_bytes(data)
            data = trees.read_member(archive, _pasted(archive)[number], limits.FILE_BYTES)
        elif not _picture_type(data):
            data = base64.b64decode(_EMBEDDED.findall(data)[number])
        if media_type := _picture_type(data):
            return data, media_type
    return None


def text_as_read(file: File, assignment: Assignment, encoding: str | None) -> str:
    upload = Upload(file.name, file.data, encoding, headings_of(assignment.outlines), Context())
    try:
        items = [item for document in formats.read(upload) for item in document.items]
    except Exception as error:  # a library's own complaint about a damaged file may be of any type
        return f"[{getattr(error, 'cause', 'no text could be read')}]"
    return _cut("\n".join(f"[{item.line.text}]" if item.role in NOTES else item.line.text for item in items))


def suffix_for_a_copy(file: File) -> str:
    suffix = file.name.rpartition(".")[2].lower()
    return suffix if _OPENED.fullmatch(suffix) else "txt"


def _is_pdf(file: File) -> bool:
    return file.data[:1024].lstrip(b"\xef\xbb\xbf \t\r\n").startswith(b"%PDF")


def _picture_type(data: bytes) -> str | None:
    return next((name for name, start in _PICTURES.items() if re.match(start, data[:2000], re.DOTALL)), None)


def _pasted(archive: zipfile.ZipFile) -> list[zipfile.ZipInfo]:
    """In the order of their numbers, in which image10 follows image9."""
    members = (member for member in archive.infolist() if _PASTED.fullmatch(member.filename))
    return sorted(members, key=lambda member: [part.zfill(9) for part in re.split(r"(\d+)", member.filename)])


def _cut(text: str) -> str:
    return text if len(text) <= _MOST_SHOWN else f"{text[:_MOST_SHOWN]}\n[cut here: the rest is in the original]"
