"""What a PDF holds besides plain text, and PDFs that cannot be read."""

import sys
import zlib

import pytest

from grader.answers import Outline
from grader.intake import limits
from grader.intake.formats.pdf import reader
from grader.marking.exercise import mark_exercise
from grader.parts.policy import Policy
from tests.intake.pdfs import annotation, heading, line, patch, pdf, picture, table, text
from tests.intake.tools import causes, clean, read, texts
from tests.support import exercise

WOOD = exercise(
    problem={"maximize": "3 x1 + 4 x2", "subject_to": ["2 x1 + 4 x2 <= 120", "2 x1 + 2 x2 <= 80"]},
    parts={"a": {"ask": "steps"}, "b": {"ask": "solution"}},
)
OUTLINES = (Outline("wood", "", ("a", "b"), ("a",)),)
TABLEAUS = (
    "B x1 x2 s1 s2 b, s1 2 4 1 0 120, s2 2 2 0 1 80, z -3 -4 0 0 0",
    "B x1 x2 s1 s2 b, x2 1/2 1 1/4 0 30, s2 1 0 -1/2 1 20, z -1 0 1 0 120",
    "B x1 x2 s1 s2 b, x2 0 1 1/2 -1/2 20, x1 1 0 -1/2 1 20, z 0 0 1/2 1 140",
)
FIRST, SECOND, THIRD = (
    table(60, 150 + 100 * k, [row.split() for row in rows.split(",")]) for k, rows in enumerate(TABLEAUS)
)
A, B = heading(120, "Part a"), heading(460, "Part b")
WORKING, SLIPPED = A + FIRST + SECOND + THIRD, A + FIRST + SECOND + THIRD.replace("(1/2)", "(3/2)", 1)
POINT = B + text(60, 480, "x1 = 20, x2 = 20, z = 140")
TICKS = "".join(text(97 + 30 * k, 652, str(10 * k)) + text(84, 643 - 30 * k, str(10 * k)) for k in range(1, 5))
GRAPH = line((100, 510), (100, 640), (250, 640)) + line((100, 550), (220, 640)) + TICKS + text(170, 580, "z = 120")
SCAN = picture(0, 0, 595, 842)
READABLE = pdf(heading(100, "Q2b") + text(60, 120, "z = 6"))


def verdicts(*pages, **options):
    submission = read(pdf(*pages, **options), "wood.pdf", OUTLINES)
    result = mark_exercise(WOOD, submission.answers["wood"], Policy(), submission.unread)
    return " ".join(part.verdict for part in result.parts)


@pytest.mark.parametrize(
    ("page", "expected"),
    [
        (WORKING + POINT + GRAPH, "correct correct"),
        (SLIPPED + picture(300, 200, 200, 100) + POINT, "partial correct"),
        (WORKING + B + GRAPH, "correct unreadable"),
        (WORKING + picture(60, 450, 200, 100), "correct unreadable"),
        (A + FIRST + picture(60, 240, 200, 70) + THIRD + POINT, "unreadable correct"),
        (A + picture(60, 140, 200, 70) + SECOND + THIRD + POINT, "unreadable correct"),
        (WORKING + POINT + picture(174, 470, 12, 12), "correct unreadable"),
        (WORKING + POINT + line((60, 477), (180, 477)), "correct unreadable"),
        (WORKING + line((88, 272), (118, 256)) + POINT, "unreadable correct"),
        (line((88, 272), (118, 256), (128, 276), (98, 292), (88, 272)) + WORKING + POINT, "correct correct"),
        (WORKING + POINT + text(185, 480, "11", font="unnamed"), "correct unreadable"),
        (SLIPPED + text(60, 135, "j from") + text(92, 135, "11", font="unnamed") + POINT, "partial correct"),
        (SLIPPED + text(290, 368, "11", font="unnamed") + POINT, "unreadable correct"),
        (WORKING + POINT + text(60, 495, "as") + text(80, 495, "11", font="unnamed"), "correct unreadable"),
    ],
    ids=[
        "a graph",
        "a picture beside a slip",
        "a graph for an answer",
        "a picture that may hold a part",
        "a picture for a tableau",
        "a picture for the first tableau",
        "a picture among numbers",
        "struck out",
        "cancelled",
        "a watermark's outline",
        "an unnamed glyph",
        "an unnamed sign far from a slip",
        "an unnamed sign in the row of a slip",
        "an unnamed sign in a short answer",
    ],
)
def test_what_has_no_text_holds_up_only_what_may_need_it(page, expected):
    assert verdicts(page) == expected


def test_a_graphs_ticks_and_labels_are_not_the_answer():
    assert texts(read(pdf(POINT + GRAPH), "wood.pdf", OUTLINES)) == {"wood b": "x1 = 20, x2 = 20, z = 140"}


def test_a_picture_on_a_later_page_may_be_the_end_of_the_working():
    assert verdicts(A + FIRST + SECOND, picture(60, 100, 200, 70) + POINT) == "unreadable correct"
    sketched = A + "".join(text(60, 140 + 12 * k, "A sketch.") for k in range(20)) + picture(60, 500, 200, 70)
    assert verdicts(sketched, FIRST + SECOND + POINT) == "partial correct"


@pytest.mark.parametrize(
    ("note", "expected"),
    [
        (annotation("Ink", 90, 255, 40, 20), "unreadable correct"),
        (annotation("FreeText", 300, 470, 90, 20), "correct correct"),
        (annotation("Highlight", 90, 255, 40, 20), "correct correct"),
    ],
    ids=["ink on a tableau", "a comment beside a right answer", "a highlighter"],
)
def test_annotations(note, expected):
    assert verdicts(WORKING + POINT, annotations=note) == expected


@pytest.mark.parametrize(
    "doubt",
    [
        line((90, 365), (94, 365)),
        patch(128, 358, 20, 14, 1) + text(132, 368, "1"),
        text(300, 368, "-1", font="cambria"),
    ],
    ids=["a drawn minus", "covered and retyped", "a guessed glyph"],
)
def test_no_mark_is_lost_to_what_may_be_misread(doubt):
    assert verdicts(WORKING + doubt + POINT) == "correct correct"
    assert verdicts(SLIPPED + doubt + POINT) == "unreadable correct"
    # It may follow from the working, which is for the person to say.
    assert verdicts(SLIPPED + doubt + POINT.replace("140", "150")) == "unreadable unreadable"


def test_words_equations_are_read_from_their_wrong_characters():
    drawn = (
        text(60, 120, "x") + text(65, 122, "1", 7, "cambria") + text(72, 120, "=") + text(81, 120, "-", font="cambria")
    )
    assert clean(read(pdf(heading(100, "Q2b") + drawn + text(87, 120, "6")), "hw.pdf")) == {"amp-10 b": "x1 = -6"}


@pytest.mark.parametrize(
    "layer",
    ["", text(60, 200, "x1 = 2O", state="3 Tr"), text(60, 200, "x1 = 2O")],
    ids=["none", "invisible", "covered"],
)
def test_a_scan_is_not_typed_whatever_its_text_layer(layer):
    assert "no typed text" in causes(read(pdf(layer + SCAN), "hw.pdf"))
    assert verdicts(WORKING + B, layer + SCAN) == "correct unreadable"


def test_a_page_of_unnamed_glyphs():
    junk = pdf(WORKING, text(60, 200, "1" * 40, font="unnamed"))
    assert "wood.pdf [page 2]:1: the text of this page cannot be made out" in causes(read(junk, "wood.pdf", OUTLINES))


LOCK = f"/ID [<00> <00>] /Encrypt << /Filter /Standard /V 1 /R 2 /P -4 /O <{'11' * 32}> /U <{'22' * 32}> >>"


@pytest.mark.parametrize(
    ("data", "cause"),
    [
        (pdf(WORKING, trailer=LOCK), "protected by a password"),
        (pdf(WORKING)[:300], "a PDF that is damaged or cut short"),
        (b"x1 = 3", "a PDF that is damaged or cut short"),
        (pdf(*[""] * 201), "a PDF of more than 200 pages"),
        (
            pdf("".join(text(9, 2 * k, f"{k:03}" * 30, 1.5) for k in range(400))),
            "a page of more than 30,000 characters",
        ),
    ],
    ids=["locked", "cut short", "no PDF", "long", "dense"],
)
def test_a_bad_file_gets_its_cause(data, cause):
    assert causes(read(data, "hw.pdf")) == f"hw.pdf: {cause}"


def test_a_script_changes_nothing():
    script = "/OpenAction << /S /JavaScript /JS (while (true) {}) >>"
    assert verdicts(WORKING + POINT, catalog=script) == "correct correct"


@pytest.fixture
def fresh(monkeypatch):
    """For a test that starts a reader of its own. The next file must be read as ever."""
    reader.stop()
    yield monkeypatch
    monkeypatch.undo()
    assert clean(read(READABLE, "hw.pdf")) == {"amp-10 b": "z = 6"}


def test_a_crash_costs_only_its_file(fresh):
    fresh.setattr(reader, "_PROGRAM", "import os, sys; sys.stdin.buffer.read(1); os._exit(139)")
    assert "hw.pdf: the PDF reader crashed" in causes(read(READABLE, "hw.pdf"))


def test_a_slow_file_is_given_up(fresh):
    fresh.setattr(limits, "PDF_SECONDS", 0.05)
    assert "takes more than 0.05 s" in causes(read(pdf(line((0, 0), (9, 9)) * 200_000), "hw.pdf"))


@pytest.mark.skipif(sys.platform != "linux", reason="only Linux enforces the cap")
def test_a_file_that_swells_meets_the_cap_on_memory(fresh):
    fresh.setattr(limits, "PDF_MEMORY", 250 * limits.MB)
    assert clean(read(READABLE, "hw.pdf"))
    packer = zlib.compressobj(1)
    swelling = b"".join(packer.compress(b" " * limits.MB) for _ in range(250)) + packer.flush()
    assert "MB of memory" in causes(read(pdf(swelling), "hw.pdf"))


def test_text_that_is_scaled_by_its_dots_is_not_taken_for_invisible():
    assert verdicts(WORKING + POINT + text(60, 500, "no", 0.12, "dots")) == "correct unreadable"
    assert "text cannot be made out" in str(
        read(pdf(text(60, 100, "a whole page of it", 0.12, "dots")), "hw.pdf").unread
    )
