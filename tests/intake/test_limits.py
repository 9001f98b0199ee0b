import json
import subprocess
import sys

import pytest

from grader.classroom.downloads import find_student
from grader.classroom.submissions import read_submission
from grader.intake import limits
from tests.intake.tools import BOTH, causes, read, unzipped, workbook, write, zipped


def nested(depth):
    return zipped({"hw.md": "Q2b: 1"} if depth == 1 else {"in.zip": nested(depth - 1)})


def ods(rows):
    content = f"<d><body><spreadsheet><table name='amp-10'>{rows}</table></spreadsheet></body></d>"
    return zipped({"mimetype": "application/vnd.oasis.opendocument.spreadsheet", "content.xml": content})


def word(markup):
    links = '<Relationships><Relationship Type="/officeDocument" Target="main.xml"/></Relationships>'
    return zipped({"[Content_Types].xml": "<a/>", "_rels/.rels": links, "main.xml": markup})


def far_cell():
    return workbook({"amp-10": []}, lambda book: book["amp-10"].cell(1_000_000, 16_000, 1))


def lost_sheet():
    parts = unzipped(workbook({"amp-10": [[1]], "amp-04": [[2]]}))
    del parts["xl/worksheets/sheet2.xml"]
    return zipped(parts)


CELL = "<table-cell number-columns-repeated='{}'><p>1</p></table-cell>"
PAST = {
    "larger than 25 MB": lambda: zipped({"hw.md": b"0" * (limits.FILE_BYTES + 1)}),
    "100 MB in all": lambda: zipped({f"{n}.md": b"0" * limits.FILE_BYTES for n in range(5)}),
    "more than 500 files": lambda: zipped({f"{n}.md": "" for n in range(600)}),
    "zips nested": lambda: nested(limits.ARCHIVE_DEPTH + 1),
    "folders nested": lambda: zipped({"a/" * 2000 + "hw.md": "Q2b: 1"}),
    "2 MB": lambda: b"x" * (limits.TEXT_BYTES + 1),
    "100,000 lines": lambda: b"\n" * (limits.STUDENT_LINES + 1),
    "text in all": lambda: zipped({f"{n}.md": "\n" * 60_000 for n in range(2)}),
    "a line of more": lambda: b"Q2b\n" + b"1" * 30_000,
    "20,000 rows": far_cell,
    "500 columns": lambda: ods(f"<table-row>{CELL.format(10**8)}</table-row>"),
    "500,000 cells": lambda: ods(f"<table-row number-rows-repeated='99999999'>{CELL.format(400)}</table-row>"),
    "entities": lambda: word('<!DOCTYPE d [<!ENTITY a "b">]><d>&a;</d>'),
    "nested too deeply": lambda: word("<document>" * 5000 + "</document>" * 5000),
    "tags are nested": lambda: b"<html>" + b"<b>" * 5000,
    "of markup when unpacked": lambda: word(" " * (limits.DOCUMENT_XML_BYTES + 1)),
    "paragraphs": lambda: word("<document>" + "<p/>" * (limits.STUDENT_LINES + 1) + "</document>"),
    "tags of HTML": lambda: b"<html>" + b"<p>" * limits.HTML_TAGS,
    "10,000 cells": lambda: json.dumps({"cells": [{"source": ""}] * (limits.NOTEBOOK_CELLS + 1)}),
    "a sheet is missing": lost_sheet,
}


@pytest.mark.parametrize("cause", PAST)
def test_past_a_limit(tmp_path, cause):
    submission = read_submission(find_student(write(tmp_path, {"hw": PAST[cause]()}) / "hw"), BOTH)
    assert cause in causes(submission)
    assert not submission.answers


def test_at_the_limit_of_nested_zips(tmp_path):
    write(tmp_path, {"hw.zip": nested(limits.ARCHIVE_DEPTH)})
    assert read_submission(find_student(tmp_path / "hw.zip"), BOTH).answers["amp-10"]["b"].texts == ["1"]


def test_a_pasted_picture_is_not_text():
    text = "Q2a: 1\nQ2b\n![](data:image/png;base64," + "A" * (2 * limits.TEXT_BYTES) + ")"
    parts = read(text).answers["amp-10"]
    assert (parts["a"].texts, len(parts["b"].pictures)) == (["1"], 1)


def test_a_formula_never_calculated_in_opendocument():
    row = "<table-row><table-cell><p>1</p></table-cell><table-cell formula='of:=[.A1]'/></table-row>"
    assert "no stored value" in causes(read(ods(row), "hw.ods"))


def test_faults_are_not_listed_without_end():
    assert len(read("Q9\n1\n" * 1000).unread) == limits.FAULTS + 1


def test_text_loads_no_library_for_office_files():
    script = (
        "import sys; from tests.intake.tools import read; assert read('Q2b: 1').answers;"
        "assert not {'openpyxl', 'xlrd', 'lxml', 'html.parser'} & set(sys.modules)"
    )
    assert subprocess.run([sys.executable, "-c", script], check=False).returncode == 0
