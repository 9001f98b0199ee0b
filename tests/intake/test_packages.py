"""Word files and workbooks whose parts have unusual names, or are in the strict format."""

import posixpath
import re
from datetime import date
from urllib.parse import quote

import docx
import pytest
from openpyxl.chart import BarChart, Reference
from openpyxl.styles import Font

from tests.intake.test_documents import WORKING, word_file
from tests.intake.tools import TABLEAU, causes, clean, read, saved, texts, unzipped, workbook, zipped


def strict(parts):
    transitional = rb"schemas.openxmlformats.org/(\w+ml|officeDocument)/2006/"
    return {name: re.sub(transitional, rb"purl.oclc.org/ooxml/\1/", part) for name, part in parts.items()}


def moved(parts, name_of, link_to=lambda name: f"/{name}"):
    """Every part under a new name, with the relationships and content types following it."""

    def relinked(listing, source):
        def target(found):
            old = posixpath.normpath(posixpath.join("/", posixpath.dirname(source), found[1])).lstrip("/")
            return f'Target="{link_to(name_of(old))}"'

        return re.sub('Target="([^"]*)"', target, listing.decode())

    result = {}
    for name, part in parts.items():
        if name == "[Content_Types].xml":
            result[name] = re.sub('(?<=PartName="/)[^"]*', lambda found: name_of(found[0]), part.decode())
        elif name.endswith(".rels"):
            source = name.replace("_rels/", "").removesuffix(".rels")
            folder, file = posixpath.split(source and name_of(source))
            result[posixpath.join(folder, "_rels", f"{file}.rels")] = relinked(part, source)
        else:
            result[name_of(name)] = part
    return result


def numbered(parts):
    return moved(parts, lambda name: name.replace(".xml", "22.xml"))


def elsewhere(parts):
    return moved(parts, lambda name: f"my parts/{name[::-1].replace('/', '-')}.dat", lambda n: quote(f"/{n.upper()}"))


def in_utf_16(parts):
    return {
        name: re.sub(r"\A<\?xml[^>]*>", "", part.decode()).encode("utf-16") if name.endswith(".xml") else part
        for name, part in strict(parts).items()
    }


FORMS = pytest.mark.parametrize("form", [numbered, elsewhere, strict, in_utf_16, lambda p: elsewhere(strict(p))])


def remade(data, form):
    return zipped(form(unzipped(data)))


@FORMS
def test_word(form):
    assert clean(read(remade(word_file(), form), "hw.docx")) == {"amp-10 a": WORKING, "amp-10 b": "x1 = 0"}


@FORMS
def test_word_keeps_its_styles_and_numbering(form):
    document = docx.Document()
    document.add_paragraph("Q2b")
    document.add_paragraph("It is convex.", "List Number")
    assert texts(read(remade(saved(document), form), "hw.docx")) == texts(read(saved(document), "hw.docx"))
    assert clean(read(remade(saved(document), form), "hw.docx")) == {"amp-10 b": "1. It is convex."}


def test_a_part_that_nothing_leads_to_is_not_the_document():
    parts = numbered(unzipped(word_file())) | {"word/document.xml": "<document><p><r><t>Q2b: 9</t></r></p></document>"}
    assert clean(read(zipped(parts), "hw.docx"))["amp-10 b"] == "x1 = 0"


def test_a_package_with_no_main_part_goes_to_a_person():
    parts = unzipped(word_file())
    del parts["word/document.xml"]
    assert "a person must read it" in causes(read(zipped(parts), "hw.docx"))


@FORMS
def test_workbook(form):
    book = workbook({"amp-10": [["a"], *TABLEAU], "amp-04": [["b"], ["http://purl.oclc.org/ooxml/a/b"]]})
    expected = {"amp-10 a": WORKING, "amp-04 b": "http://purl.oclc.org/ooxml/a/b"}
    assert clean(read(remade(book, form), "hw.xlsx")) == expected


@FORMS
def test_a_workbook_keeps_its_styles_and_drawings(form):
    def adjust(book):
        sheet, chart = book["amp-10"], BarChart()
        sheet["A2"].font = Font(strike=True)
        chart.add_data(Reference(sheet, 1, 2))
        sheet.add_chart(chart, "A6")

    book = workbook({"amp-10": [["a"], [7], ["b"], [date(2026, 1, 2)], ["c"], [1]]}, adjust)
    parts = read(remade(book, form), "hw.xlsx").answers["amp-10"]
    for part, word in {"a": "crossed", "b": "date"}.items():
        assert word in parts[part].faults[0].cause
    assert "picture" in parts["c"].pictures[0].cause


def test_a_strict_workbook_writes_its_dates_as_text():
    book = workbook({"amp-10": [["a"], [date(2026, 1, 2)]]}, lambda book: setattr(book, "iso_dates", True))
    assert "date" in causes(read(remade(book, strict), "hw.xlsx"))
