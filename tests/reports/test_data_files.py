import csv
import io
import json
from dataclasses import replace
from fractions import Fraction as F

import pytest

from grader.reports.gradebook import gradebook_csv
from grader.reports.results_file import results_json, student_json
from grader.results import ClassResult, Finding, PartResult
from tests.reports.samples import CLASS, S01, SLIP, perfect, with_part


def rows(*students):
    return list(csv.reader(io.StringIO(gradebook_csv(ClassResult("", students), {}))))


def test_results_follow_the_published_format():
    results = json.loads(results_json(CLASS))
    student = results["students"][0]
    part = student["exercises"][0]["parts"][0]
    assert results["format"] == 1
    assert student == student_json(S01)
    assert (student["id"], student["score"], student["max"], student["status"]) == ("s01", 5.5, 12, "waiting")
    assert (part["id"], part["verdict"], part["score"], part["max"]) == ("a", "partial", 4.5, 6)
    assert part["findings"] == [
        {"code": "arithmetic", "cost": 1.5, "exact_cost": "3/2", "step": 2, "row": "s2", "column": "RHS"}
        | {"found": "30", "expected": "20", "message": SLIP.message, "hint": SLIP.hint, "file": "s01.md", "line": 12}
    ]


def test_results_hold_no_answers():
    assert "The first row to reach zero" not in results_json(CLASS)


def test_a_tiny_loss_is_still_a_loss():
    loss = F(1, 10**9)
    student = with_part(PartResult("a", "partial", 6 - loss, F(6), (Finding("rounding", "", cost=loss),)))
    part = student_json(student)["exercises"][0]["parts"][0]
    assert part["findings"][0]["cost"] > 0
    assert part["score"] < part["max"]
    assert F(rows(student)[1][2]) < 6


def test_an_empty_class():
    assert json.loads(results_json(ClassResult("", ())))["students"] == []
    assert rows() == [["student", "total", "maximum", "percent", "status"]]


def test_gradebook():
    assert rows(*CLASS.students) == [
        ["student", "mix", "why", "total", "maximum", "percent", "status", "late penalty"],
        ["s01", "5.5", "0", "5.5", "12", "45.8", "waiting", ""],
        ["s02", "8", "4", "12", "12", "100", "complete", ""],
        ["s03", "8", "4", "9", "12", "75", "complete", "3"],
        ["s04", "5.5", "0", "5.5", "12", "45.8", "waiting", ""],
        ["s05", "0", "", "0", "6", "0", "absent", ""],
    ]


@pytest.mark.parametrize("text", ["=1+1", "+1", "-1", "@A1", "\t=1", " =1", '=1,"2"\n3'])
def test_a_spreadsheet_takes_names_as_text(text):
    row = rows(replace(perfect(text), name=text))[1]
    assert row[0] == row[-1] == f"'{text}"


def test_an_undecodable_file_name_can_be_written():
    result = ClassResult("", (perfect("s\udce9"),))
    assert "s\ufffd".encode() in gradebook_csv(result, {}).encode()
    assert b"s\\udce9" in results_json(result).encode()
