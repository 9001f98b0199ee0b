"""A workbook packed anew for openpyxl, which knows only the transitional format and looks for parts by name."""

import io
import re
import zipfile
from codecs import BOM_UTF16_BE, BOM_UTF16_LE
from typing import NamedTuple
from xml.etree.ElementTree import Element, SubElement, tostring

from grader.intake.documents import Unreadable
from grader.intake.formats import office

_SCHEMAS = "http://schemas.openxmlformats.org"
_RELATIONSHIPS = f"{_SCHEMAS}/officeDocument/2006/relationships"
_TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml.{}+xml"
_STRICT = re.compile(rb"""(xmlns(?::[\w.-]+)?\s*=\s*["'])http://purl\.oclc\.org/ooxml/(\w+)/""")
_STORED = re.compile(rb"(?:</(?:\w+:)?f>|<(?:\w+:)?f [^<>]*/>)\s*<(?:\w+:)?v>([^<]*)<")


class Repacked(NamedTuple):
    data: bytes  # only parts that were checked, so that the library never unpacks anything else
    sheets: list[str]  # each worksheet's part in the original package
    placeholders: bool  # some programs write a 0 for every formula, and leave the sums to whoever opens the file


def repacked(package: office.Package) -> Repacked:
    main = package.main()
    book, links = office.parse(package.read(main)), package.links(main)
    sheets = _worksheets(package, book, links)
    files = {f"xl/{n}.xml": _transitional(package.read(part)) for n, (_, part) in enumerate(sheets, 1)}
    placeholders = book.find("calcPr[@fullCalcOnLoad]") is not None and all(
        value in (b"0", b"") for markup in files.values() for value in _STORED.findall(markup)
    )
    for kind in ("styles", "sharedStrings"):
        if part := package.related(main, kind):
            files[f"xl/{kind}.xml"] = _transitional(package.read(part))
    files["xl/workbook.xml"] = _workbook(book, [sheet for sheet, _ in sheets])
    files["xl/_rels/workbook.xml.rels"] = _relationships(len(sheets))
    files["[Content_Types].xml"] = _content_types(has_strings="xl/sharedStrings.xml" in files)
    data = io.BytesIO()
    with zipfile.ZipFile(data, "w") as archive:
        for name, markup in files.items():
            archive.writestr(name, markup)
    return Repacked(data.getvalue(), [part for _, part in sheets], placeholders)


def _worksheets(package: office.Package, book: Element, links: list[office.Link]) -> list[tuple[Element, str]]:
    by_id, found = {link.id: link for link in links}, []
    for sheet in book.iterfind("sheets/sheet"):
        link = by_id.get(sheet.get("id", ""))
        if link is None or link.part not in package:
            raise Unreadable("the file is damaged: a sheet is missing")
        if link.kind != "chartsheet":
            found.append((sheet, link.part))
    return found


def _transitional(markup: bytes) -> bytes:
    if markup.startswith((BOM_UTF16_LE, BOM_UTF16_BE)):
        markup = re.sub(r"\A<\?xml[^>]*>", "", markup.decode("utf-16", "replace")).encode()
    return _STRICT.sub(rb"\1" + _SCHEMAS.encode() + rb"/\2/2006/", markup)


def _workbook(original: Element, sheets: list[Element]) -> bytes:
    book = Element("workbook", {"xmlns": f"{_SCHEMAS}/spreadsheetml/2006/main", "xmlns:r": _RELATIONSHIPS})
    for properties in original.iterfind("workbookPr[@date1904]"):
        SubElement(book, "workbookPr", date1904=properties.attrib["date1904"])
    listed = SubElement(book, "sheets")
    for n, sheet in enumerate(sheets, 1):
        name, state = sheet.get("name", ""), sheet.get("state", "visible")
        SubElement(listed, "sheet", {"r:id": f"r{n}"}, name=name, state=state, sheetId=str(n))
    return tostring(book)


def _relationships(sheets: int) -> bytes:
    links = Element("Relationships", xmlns=f"{_SCHEMAS}/package/2006/relationships")
    for n in range(1, sheets + 1):
        SubElement(links, "Relationship", Id=f"r{n}", Type=f"{_RELATIONSHIPS}/worksheet", Target=f"{n}.xml")
    return tostring(links)


def _content_types(has_strings: bool) -> bytes:
    types = Element("Types", xmlns=f"{_SCHEMAS}/package/2006/content-types")
    SubElement(types, "Override", PartName="/xl/workbook.xml", ContentType=_TYPE.format("sheet.main"))
    if has_strings:
        SubElement(types, "Override", PartName="/xl/sharedStrings.xml", ContentType=_TYPE.format("sharedStrings"))
    return tostring(types)
