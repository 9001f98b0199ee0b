"""The zip of XML files that a workbook or a Word file is, opened within the limits."""

import io
import posixpath
from contextlib import suppress
from typing import NamedTuple
from urllib.parse import unquote
from xml.etree import ElementTree
from xml.etree.ElementTree import Element

from grader.intake import limits
from grader.intake.archives import trees
from grader.intake.documents import Unreadable
from grader.intake.formats.side_text import TALLEST_SIGN_CM

_UNITS_IN_A_CM = 360_000
_XML_ERRORS = (ElementTree.ParseError, LookupError, ValueError)


class Link(NamedTuple):
    id: str
    kind: str  # the last word of its type, which the strict and transitional formats share
    part: str


class Package:
    """A part may have any name, so each is found by a relationship. Only those asked for are unpacked."""

    def __init__(self, data: bytes) -> None:
        self._archive = trees.open_bytes(data)
        self._members = {_member_key(member.filename): member for member in self._archive.infolist()}
        self._bytes = self._tags = 0

    def __contains__(self, part: str) -> bool:
        return _member_key(part) in self._members

    def read(self, part: str) -> bytes:
        """Every reading counts towards the limits, since many links may lead to one part."""
        if part not in self:
            raise Unreadable("the file is damaged")
        member = self._members[_member_key(part)]
        self._bytes += member.file_size
        if self._bytes > limits.DOCUMENT_XML_BYTES:
            raise Unreadable(f"more than {limits.DOCUMENT_XML_BYTES // limits.MB} MB of markup when unpacked")
        markup = trees.read_member(self._archive, member, limits.DOCUMENT_XML_BYTES)
        self._tags += markup.count(b"<")
        return checked(markup, self._tags)

    def links(self, source: str) -> list[Link]:
        """From a part to others in the package. The package's own have the source ""."""
        folder, name = posixpath.split(source)
        listing = posixpath.join(folder, "_rels", f"{name}.rels")
        return [
            Link(link.get("Id", ""), link.get("Type", "").rpartition("/")[2], _resolved(folder, link.get("Target", "")))
            for link in (parse(self.read(listing)) if listing in self else ())
            if link.get("TargetMode") != "External"
        ]

    def related(self, source: str, kind: str) -> str | None:
        return next((link.part for link in self.links(source) if link.kind == kind and link.part in self), None)

    def main(self) -> str:
        part = self.related("", "officeDocument")
        if part is None:
            raise Unreadable("the file is damaged")
        return part

    def main_tag(self) -> str | None:
        """What the package is, such as `document` or `workbook`. None if it has no main part of XML."""
        if part := self.related("", "officeDocument"):
            with suppress(*_XML_ERRORS):
                for _, root in ElementTree.iterparse(io.BytesIO(self.read(part)), ("start",)):
                    return str(root.tag).rpartition("}")[2]
        return None


def checked(markup: bytes, tags: int) -> bytes:
    if tags > limits.TAGS:
        raise Unreadable(f"more than {limits.TAGS:,} tags of markup")
    # No office program declares entities, and they are how a small file is made to fill the memory.
    if b"<!ENTITY" in markup.replace(b"\x00", b""):
        raise Unreadable("the file declares XML entities, which are not read")
    return markup


def _resolved(folder: str, target: str) -> str:
    return posixpath.normpath(posixpath.join("/", folder, target.replace("\\", "/"))).lstrip("/")


def _member_key(name: str) -> str:
    """Names are URIs, and their case does not count."""
    return unquote(name).replace("\\", "/").lstrip("/").lower()


def parse(part: bytes) -> Element:
    """With namespaces taken off, since the strict and transitional formats differ in nothing else."""
    try:
        root = ElementTree.fromstring(part)
    except _XML_ERRORS:
        raise Unreadable("the file is damaged") from None
    level = [root]
    for _ in range(2 * limits.NESTING):
        for element in level:
            element.tag = element.tag.rpartition("}")[2]
            if element.attrib:
                element.attrib = {name.rpartition("}")[2]: value for name, value in element.attrib.items()}
        level = [child for element in level for child in element]
    if level:
        raise Unreadable("tables or equations are nested too deeply")
    return root


def is_tall(extent: Element) -> bool:
    return integer(extent.get("cy"), 0) > TALLEST_SIGN_CM * _UNITS_IN_A_CM


def integer(text: str | None, default: int) -> int:
    return int(text) if text and text.isdecimal() and len(text) < 10 else default
