import hashlib
import io
import json
import os
import re
import sys
import zipfile
from dataclasses import replace
from importlib.util import find_spec

import pytest

from grader import answer_key
from grader.errors import GraderError
from grader.keys import Prose
from grader.reports.class_page import class_page
from grader.reports.feedback import Feedback
from grader.reports.key import KEY_FORMATS, render_key
from grader.reports.sheets import answer_sheet
from grader.results import Grid
from tests.reports.samples import CLASS, GRAPH, KEYS, REGIONS, S01, STEPS
from tests.reports.tools import Page, compiled, pdf_text, program, run, without_latin_modern

WIDE = Grid("Wide", (*(f"x{n}" for n in range(1, 25)), "Last"), (("-1000/7",) * 25,))
EVERYTHING = (
    *KEYS,
    replace(KEYS[1], id="more", parts=(replace(STEPS, working=(WIDE,)),), summary=(*REGIONS.values(),)),
)


def text_of(format, folder):
    if format == "pdf":
        pytest.importorskip("typst")
    key = render_key("Homework 3", EVERYTHING, format)
    if format == "tex":
        key, log = compiled(key, folder)
        assert "Overfull" not in log
    return pdf_text(key) if format in ("pdf", "tex") else Page(key.decode()).text


@pytest.mark.parametrize("format", ["html", "md", "pdf", "tex"])
def test_the_key_holds_the_whole_solution(format, tmp_path):
    text = " ".join(text_of(format, tmp_path).split())
    wanted = ["made for these tests", "Tableau 3", "the least ratio", "Shadow price", "Two cases.", "No value turns"]
    wanted += ["The optimum is at (20, 20)", "No point satisfies", "Last"]
    assert [words for words in wanted if words not in text] == []
    assert "TABLEAUS" not in text


def test_latex_has_outline_fonts_without_latin_modern(tmp_path):
    title = 'The first "final" offer: a_b at $5'
    pdf, log = compiled(without_latin_modern(render_key(title, EVERYTHING, "tex")), tmp_path)
    assert "Overfull" not in log
    assert title in pdf_text(pdf)
    assert b"Type 3" not in run(program("pdffonts"), tmp_path / "key.pdf")


def test_a_region_is_drawn_once():
    assert render_key("", KEYS[:1], "html").count(b"<svg") == 1


def test_a_part_on_another_problem_has_its_own_picture():
    key = replace(KEYS[0], parts=(replace(STEPS, region=REGIONS["edge"]),))
    assert render_key("", [key], "html").count(b"<svg") == 2


def test_json_is_exact():
    exercise = json.loads(render_key("Homework 3", [replace(KEYS[0], region=REGIONS["edge"])], "json"))["exercises"][0]
    assert ["56/17", "45/17"] in exercise["region"]["corners"]
    assert exercise["parts"][0]["points"] == "6"
    assert [block["type"] for block in exercise["summary"]] == ["prose", "table"]


def test_answers_are_a_submission():
    expected = "# mix\n\n## a\n\nTABLEAUS\n\n## b\n\nx1 = 20, x2 = 20, z = 140\n"
    assert render_key("Homework 3", KEYS[:1], "answers").decode() == expected


def test_an_unknown_format_lists_the_known():
    with pytest.raises(GraderError, match="html, pdf, md, tex, json, answers"):
        answer_key(format="docx")


def digest():
    formats = [format for format in KEY_FORMATS if format != "pdf" or find_spec("typst")]
    outputs = [render_key("", KEYS, format) for format in formats] + [answer_sheet("", KEYS, "xlsx")]
    outputs += [class_page(CLASS, KEYS, {}).encode(), Feedback("", KEYS, "full").html(S01).encode()]
    return hashlib.sha256(b"".join(outputs)).hexdigest()


def test_another_process_writes_the_same_bytes(pytestconfig):
    script = "from tests.reports.test_key import digest; print(digest())"
    environment = os.environ | {"PYTHONHASHSEED": "7", "TZ": "Asia/Tokyo"}
    assert run(sys.executable, "-c", script, cwd=pytestconfig.rootpath, env=environment).decode().strip() == digest()


def test_no_file_records_the_time():
    with zipfile.ZipFile(io.BytesIO(answer_sheet("", KEYS, "xlsx"))) as book:
        assert {entry.date_time[0] for entry in book.infolist()} == {1980}
        assert book.read("docProps/core.xml").count(b">1980-01-01T") == 2
    pytest.importorskip("typst")
    assert b"CreationDate" not in render_key("", KEYS, "pdf")


def test_a_linear_program_is_laid_out_as_in_a_textbook():
    expected = "max         z = 3 x1 + 4 x2\nsubject to  2 x1 + 4 x2 <= 120\n            2 x1 + 2 x2 <= 80\n"
    assert expected in render_key("", KEYS, "md").decode()


def test_a_picture_keeps_its_size_at_the_foot_of_a_page():
    pytest.importorskip("typst")
    blocks = [block for lines in range(10, 24) for block in (*[Prose("Words.")] * lines, GRAPH)]
    pdf = render_key("", [replace(KEYS[1], parts=(), summary=tuple(blocks))], "pdf")
    words = run(program("pdftotext"), "-bbox", "-", "-", input=pdf).decode()
    boxes = re.findall(r'xMin="([\d.]+)".*xMax="([\d.]+)".*>200<', words)
    assert len(boxes) >= 14
    assert len({round(float(right) - float(left)) for left, right in boxes}) == 1
