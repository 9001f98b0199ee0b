"""Comments, notes, outputs and figures: none is lost, and none holds up an answer without need."""

import json

import docx
import pytest
from openpyxl.chart import BarChart
from openpyxl.comments import Comment

from tests.intake.test_documents import fill, run
from tests.intake.test_writer import writer
from tests.intake.tools import causes, clean, read, saved, unzipped, workbook, zipped

ANSWER = "z = 6"
RECIPE = "Divide each value by its entry and take the least. " * 3 + "With none to take, a problem is unbounded."


def word_with(markup):
    document = docx.Document()
    document.add_heading("Problem 2 (b)", 1)
    fill(document.add_paragraph(), run(ANSWER) + markup)
    return saved(document)


def word_note(kind):
    def make(text):
        parts = unzipped(word_with(f'<w:r><w:{kind}Reference w:id="2"/></w:r>'))
        link = f'<Relationship Id="side" Type="/{kind}s" Target="side.xml"/></Relationships>'
        listing = "word/_rels/document.xml.rels"
        parts[listing] = parts[listing].replace(b"</Relationships>", link.encode())
        parts["word/side.xml"] = f'<d><{kind} id="2"><p><r><t>{text}</t></r></p></{kind}></d>'
        return read(zipped(parts), "hw.docx")

    return make


def sheet_with(adjust):
    return read(workbook({"Sheet1": [["Q2b"], [ANSWER]]}, lambda book: adjust(book["Sheet1"])), "hw.xlsx")


def cell_comment(text):
    return sheet_with(lambda sheet: setattr(sheet["A2"], "comment", Comment(text, "s01")))


def writer_comment(text):
    return read(writer(f"<h>Q2b</h><p>{ANSWER}<annotation><p>{text}</p></annotation></p>"), "hw.odt")


NOTES = pytest.mark.parametrize(
    "noted", [*map(word_note, ("comment", "footnote", "endnote")), cell_comment, writer_comment]
)


@NOTES
@pytest.mark.parametrize(
    "text", ["Well done", "A. B. Marker:\nGood", "10/10", "2 points", "See page 41 of the notes.", RECIPE]
)
def test_a_remark_holds_nothing_up(noted, text):
    assert clean(noted(text)) == {"amp-10 b": ANSWER}


@NOTES
def test_a_correction_goes_to_a_person(noted):
    (fault,) = noted("I meant z = 7").answers["amp-10"]["b"].faults
    assert "I meant z = 7" in fault.cause


@NOTES
def test_another_parts_answer_is_not_lost(noted):
    assert "c) it is unique" in str(noted("c) it is unique").unread)


def test_a_comment_that_is_the_whole_answer():
    book = workbook({"Sheet1": [["Q2b"]]}, lambda book: setattr(book["Sheet1"]["B5"], "comment", Comment("unique", "")))
    assert "unique" in read(book, "hw.xlsx").answers["amp-10"]["b"].faults[0].cause


def test_an_answer_typed_into_the_answer_sheets_hint():
    assert clean(cell_comment("(2 points) Write as in z = 5.")) == {"amp-10 b": ANSWER}
    assert "a comment" in causes(cell_comment("(2 points) Write as in z = 5. z = 7"))


def test_words_running_heads():
    def headed(text):
        document = docx.Document()
        document.add_paragraph("Q2a: 1")
        document.sections[0].footer.paragraphs[0].text = text
        return read(saved(document), "hw.docx")

    assert clean(headed("Student S01\tPage 1 of 3")) == {"amp-10 a": "1"}
    assert "header or footer" in causes(headed("b) z = 6"))


def notebook(source, *outputs):
    cells = [{"cell_type": "markdown", "source": "Q2b"}, {"cell_type": "code", "source": source, "outputs": outputs}]
    return read(json.dumps({"cells": [*cells, {"cell_type": "markdown", "source": ANSWER}]}), "hw.ipynb")


def word_drawing(height):
    return read(word_with(f'<w:r><w:drawing><a:extent cy="{height}"/><a:blip/></w:drawing></w:r>'), "hw.docx")


def writer_frame(height):
    return read(writer(f'<h>Q2b</h><p>{ANSWER}<frame height="{height}"><image/></frame></p>'), "hw.odt")


@pytest.mark.parametrize(
    "make",
    [
        lambda: word_drawing(2_000_000),
        lambda: writer_frame("2.1in"),
        lambda: sheet_with(lambda sheet: sheet.add_chart(BarChart(), "B2")),
        lambda: notebook("plot()", {"data": {"image/png": "AAAA"}}),
        lambda: notebook("print(z)", {"name": "stdout", "text": ["z = 7\n"]}),
        lambda: read(f"Q2b\n{ANSWER}\n#cetz.canvas({{\nline((0, 0), (4., 0))\n}})", "hw.typ"),
    ],
)
def test_a_figure_is_noted_and_is_no_fault(make):
    answer = make().answers["amp-10"]["b"]
    assert ("".join(answer.texts), answer.faults, len(answer.pictures)) == (ANSWER, (), 1)


@pytest.mark.parametrize("make", [lambda: word_drawing(200_000), lambda: writer_frame("5mm")])
def test_a_small_picture_may_be_one_of_the_numbers(make):
    assert "picture" in make().answers["amp-10"]["b"].faults[0].cause


def test_a_notebooks_warnings_and_progress_are_nothing():
    submission = notebook("load()", {"name": "stderr", "text": "x = 1 is odd"}, {"name": "stdout", "text": "Loaded\n"})
    assert not submission.answers["amp-10"]["b"].pictures


@pytest.mark.parametrize(("comment", "is_noted"), [("# z = 6", True), ("# your code here", False)])
def test_an_answer_in_a_code_cells_comment(comment, is_noted):
    cells = [{"cell_type": "markdown", "source": "Q2b"}, {"cell_type": "code", "source": comment}]
    assert ("only code" in causes(read(json.dumps({"cells": cells}), "hw.ipynb"))) == is_noted
