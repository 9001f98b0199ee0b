"""What the grader writes, handed back in."""

import pytest

from grader.answers import Outline
from grader.reports.sheets import USUAL_ANSWER_FORMATS, answer_sheet, problem_sheet
from tests.intake.tools import clean, read, read_files
from tests.reports.samples import KEYS

OUTLINES = [Outline(key.id, key.title, tuple(part.id for part in key.parts)) for key in KEYS]


@pytest.mark.parametrize("format", USUAL_ANSWER_FORMATS)
def test_a_blank_answer_sheet_has_every_heading_and_no_answer(format):
    submission = read(answer_sheet("Homework 3", KEYS, format), f"hw.{format}", OUTLINES)
    assert clean(submission) == {}
    assert {id: tuple(parts) for id, parts in submission.answers.items()} == {each.id: each.parts for each in OUTLINES}


@pytest.mark.parametrize("format", ["md", "html", "tex"])
def test_the_problem_sheet_is_no_answer(format):
    files = {f"sheet.{format}": problem_sheet("Homework 3", KEYS, format), "hw.txt": "Q1a: 3"}
    assert list(clean(read_files(files, OUTLINES)).values()) == ["3"]


def test_the_page_to_type_into_goes_to_a_person():
    submission = read(answer_sheet("Homework 3", KEYS, "html"), "answers.html", OUTLINES)
    assert not submission.answers
    assert ["Download" in fault.cause for fault in submission.unread] == [True]
