"""The simulated class in submissions/ is marked as its work deserves."""

from pathlib import Path

import pytest

import grader
from grader.answers import Outline
from tests.intake.tools import clean, read
from tests.support import charged

ROOT = Path(__file__).parents[1]
PARTS = {"iss-example-1": "ab", "chinneck-bicycles": "ab", "amp-10": "abcde", "amin-big-m-min": "ab"}
EVERY_PART = [f"{id} {part}" for id, parts in PARTS.items() for part in parts]

# Each part that is not simply correct: its verdict, then the codes that cost something.
FAULTS = {
    "s01": {},
    "s02": {"iss-example-1 a": ["partial", "arithmetic"], "iss-example-1 b": ["partial", "follow-through"]},
    "s03": {},
    "s04": {},
    "s05": {
        "chinneck-bicycles a": ["partial", "ratio-test"],
        "chinneck-bicycles b": ["partial", "follow-through"],
        "amp-10 c": ["wrong", "fact"],
        "amp-10 d": ["partial", "incomplete"],
    },
    "s06": {},
    "s07": {
        "iss-example-1 a": ["partial", "stopped-early"],
        "iss-example-1 b": ["partial", "follow-through"],
        "chinneck-bicycles b": ["partial", "objective-value"],
        "amp-10 e": ["partial", "infeasible-point"],
        "amin-big-m-min b": ["partial", "sign"],
    },
    "s08": {"iss-example-1 a": ["partial", "setup"], "iss-example-1 b": ["partial", "follow-through"]},
    "s09": {
        "chinneck-bicycles a": ["partial", "skipped-steps"],
        "amp-10 d": ["missing"],
        "amin-big-m-min a": ["missing"],
        "amin-big-m-min b": ["missing"],
    },
    "s10": {name: ["unreadable"] for name in EVERY_PART[2:]},
    "s11": {"amp-10 a": ["partial", "arithmetic"]},
}


@pytest.fixture(scope="module")
def students(tmp_path_factory):
    out = tmp_path_factory.mktemp("reports")
    result = grader.grade_class(ROOT / "submissions", out=out, exercises=ROOT / "exercises", feedback="none")
    return {student.id: student for student in result.students}


def test_every_student_is_found(students):
    assert list(students) == list(FAULTS)


@pytest.mark.parametrize("id", FAULTS)
def test_verdicts_and_codes(students, id):
    found = {f"{e.id} {part.id}": [part.verdict, *charged(part)] for e in students[id].exercises for part in e.parts}
    assert found == {name: ["correct"] for name in EVERY_PART} | FAULTS[id]


def test_a_carried_slip_is_charged_once_where_it_was_made(students):
    (slip,) = students["s02"].exercises[0].parts[0].findings
    assert (slip.step, slip.row, slip.column, slip.found, slip.expected) == (2, "s2", "RHS", "30", "20")
    assert (slip.file, slip.line) == ("s02.md", 14)


def test_a_slip_in_a_pdf_is_found_on_its_page(students):
    (slip,) = students["s11"].exercises[2].parts[0].findings
    assert (slip.found, slip.expected, slip.file, slip.line) == ("15/2", "17/2", "s11.pdf [page 2]", 8)


def test_the_pdf_says_what_its_source_does():
    printed = pytest.importorskip("typst").compile(ROOT / "tests/samples/s11.typ", ignore_system_fonts=True)
    outlines = [Outline(id, "", tuple(parts)) for id, parts in PARTS.items()]
    kept = (ROOT / "submissions/s11.pdf").read_bytes()
    assert clean(read(printed, "s11.pdf", outlines)) == clean(read(kept, "s11.pdf", outlines))


def test_only_the_scan_waits_for_a_person(students):
    assert [id for id, student in students.items() if student.waiting] == ["s10"]
    assert [fault.file for fault in students["s10"].unread] == ["s10/scan.pdf"]
