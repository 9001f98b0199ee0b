import io
import re
from dataclasses import replace

import openpyxl
import pytest
import yaml

from grader.answers import Outline
from grader.classroom.downloads import find_student
from grader.classroom.submissions import read_submission
from grader.reports.formats import FORMATS
from grader.reports.sheets import ANSWER_FORMATS, USUAL_ANSWER_FORMATS, answer_sheet, problem_sheet
from tests.reports.samples import KEYS, STEPS
from tests.reports.tools import compiled, pdf_text

AWKWARD = (replace(KEYS[0], title="a --> b\n# c", parts=(replace(STEPS, prompt="x ---> y\n\n## b\nz: 1\x00"),)),)


def public(key):
    parts = tuple(replace(part, answer="", working=(), region=None, rubric="") for part in key.parts)
    return replace(key, parts=parts, summary=(), region=None)


@pytest.mark.parametrize(
    ("sheet", "format"),
    [(problem_sheet, format) for format in FORMATS] + [(answer_sheet, format) for format in ANSWER_FORMATS],
)
def test_a_sheet_does_not_depend_on_the_answers(sheet, format):
    if format == "pdf":
        pytest.importorskip("typst")
    assert sheet("Homework 3", KEYS, format) == sheet("Homework 3", list(map(public, KEYS)), format)


def test_the_problem_sheet_asks_everything(tmp_path):
    text = pdf_text(compiled(problem_sheet("Homework 3", KEYS, "tex"), tmp_path)[0])
    assert all(words in text for words in ("Two products", "120", "State the optimum.", "Give each value.", "6 points"))


def test_markdown_holds_only_headings_outside_its_comments():
    sheet = answer_sheet("a --> b", AWKWARD, "md").decode()
    assert "Give each tableau." in " ".join(sheet.split())
    assert re.sub("<!--.*?-->", "", sheet, flags=re.DOTALL).split() == ["#", "mix", "##", "a"]


def test_yaml_holds_only_empty_answers():
    assert yaml.safe_load(answer_sheet("", KEYS, "yaml")) == {"mix": {"a": "", "b": ""}, "why": {"a": "", "b": ""}}
    assert yaml.safe_load(answer_sheet("a\nb", [replace(AWKWARD[0], id="1: x")], "yaml")) == {"1: x": {"a": ""}}


def test_yaml_can_be_filled_in_as_it_says():
    filled = answer_sheet("", KEYS[:1], "yaml").decode().replace("|\n", "|\n    x1 = 1\n")
    assert yaml.safe_load(filled) == {"mix": {"a": "x1 = 1\n", "b": "x1 = 1\n"}}


def test_a_workbook_is_text_with_hints_in_notes():
    book = openpyxl.load_workbook(io.BytesIO(answer_sheet("Homework 3", KEYS, "xlsx")))
    cells = [cell for row in book["mix"].iter_rows() for cell in row]
    written = [cell for cell in cells if cell.value]
    assert book.sheetnames == ["mix", "why"]
    assert [cell.value for cell in written] == ["Part a", "Part b"]
    assert "Give each tableau." in written[0].comment.text
    assert {cell.number_format for cell in cells} == {book["mix"].column_dimensions["A"].number_format} == {"@"}


def test_an_id_that_excel_refuses_gives_way_to_its_number():
    keys = [*AWKWARD, replace(KEYS[1], id="x" * 32), replace(KEYS[1], id="a[1]")]
    assert openpyxl.load_workbook(io.BytesIO(answer_sheet("", keys, "xlsx"))).sheetnames[1:] == [
        "Problem 2",
        "Problem 3",
    ]


def read_back(sheet, keys, path):
    path.write_bytes(sheet)
    outlines = [Outline(key.id, key.title, tuple(part.id for part in key.parts)) for key in keys]
    submission = read_submission(find_student(path), outlines, title="Homework 3")
    assert submission.unread == ()
    answers = ((id, part, answer) for id, parts in submission.answers.items() for part, answer in parts.items())
    return {(id, part): " ".join(answer.texts) for id, part, answer in answers if not answer.blank}


@pytest.mark.parametrize("keys", [KEYS, AWKWARD, [KEYS[0], replace(KEYS[1], id="x" * 32)]])
@pytest.mark.parametrize("format", USUAL_ANSWER_FORMATS)
def test_a_blank_sheet_is_read_as_no_answers(format, keys, tmp_path):
    assert read_back(answer_sheet("Homework 3", keys, format), keys, tmp_path / f"s01.{format}") == {}


def test_a_filled_workbook_is_read(tmp_path):
    book, filled = openpyxl.load_workbook(io.BytesIO(answer_sheet("Homework 3", KEYS, "xlsx"))), io.BytesIO()
    book["why"]["A2"] = "1/2"
    book.save(filled)
    answers = read_back(filled.getvalue(), KEYS, tmp_path / "s01.xlsx")
    assert list(answers) == [("why", "a")]
    assert "1/2" in answers["why", "a"]
