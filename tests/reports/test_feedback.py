import re
import sys
from dataclasses import replace
from fractions import Fraction as F

import pytest

from grader.errors import Fault, GraderError
from grader.reports.feedback import Feedback
from grader.results import Finding, Grid, PartResult
from tests.reports.samples import KEYS, POLYGON, S01, SLIP, SLIPPED, WORKING, pairs, perfect, with_part
from tests.reports.tools import Page, pdf_text, program, run


def feedback(reveal="full"):
    return Feedback("Homework 3", KEYS, reveal)


def test_the_score_and_the_lesson_come_first():
    text = feedback().markdown(S01)
    order = [text.index(words) for words in ("5.5 / 12 so far", "**Arithmetic.**", "## 1. mix", SLIP.message)]
    assert order == sorted(order)


def test_the_students_tableaus_are_marked():
    page, text = feedback().html(S01), feedback().markdown(S01)
    assert "<span class=pivot>4</span>" in page
    assert "<del>30</del> <ins>20</ins>" in page
    assert page.count("<span class=followed>") == 3
    assert all(mark in text for mark in ("[4]", "~~30~~ **20**", "150†"))


def test_a_wrong_blank_cell_and_a_wrong_pivot_both_show():
    grid = replace(WORKING[0], rows=(("s1", "", "5"),), objective_rows=(), wrong=((0, 1, "2"), (0, 2, "4")))
    text = feedback().markdown(with_part(PartResult("a", "wrong", F(0), F(6), grids=(grid,))))
    assert "~~blank~~ **2**" in text
    assert "[~~5~~] **4**" in text


@pytest.mark.parametrize("reveal", ["hints", "score"])
def test_less_than_full_gives_no_reference_value(reveal):
    page = Page(feedback(reveal).html(S01))
    assert not {"ins", "svg", "details"} & set(page.tags)
    for text in (page.text, feedback(reveal).markdown(S01)):
        assert not [secret for secret in ("140", "is 20", "turns", "Two cases", "(20, 20)") if secret in text]
        assert ("work this entry out again" in text) == (reveal == "hints")
        assert "4.5 / 6" in text


def test_a_reference_answer_is_shown_only_where_points_were_lost():
    assert "x1 = 20, x2 = 20, z = 140" in feedback().markdown(S01)
    text = feedback().markdown(perfect("s02"))
    assert "right answer" not in text
    assert "12 / 12 (100%)" in text


def test_the_rubric_is_never_shown():
    assert "Two cases" not in feedback().markdown(S01)


@pytest.mark.parametrize("verdict", ["unreadable", "manual", "error"])
@pytest.mark.parametrize("reveal", ["score", "full"])
def test_waiting_work_is_never_a_zero(verdict, reveal):
    cause = Finding(verdict, "Row 2 is short.", "Row 2 is short.", F(6), file="s01.md", line=7)
    text = feedback(reveal).markdown(with_part(PartResult("a", verdict, F(0), F(6), (cause,))))
    assert not [zero for zero in ("0 / 6", "0%", "−6") if zero in text]
    assert "Waits for a person: worth 6 points" in text
    assert "Row 2 is short. *(s01.md, line 7)*" in text


def test_files_lateness_and_comments_are_told():
    part = PartResult("a", "partial", F(5), F(6), (SLIP,), comment="Neatly done.", by_hand=True)
    files = {"unread": (Fault("photo.jpg", None, "is a picture"),), "remarks": (Fault("a.md", 3, "said twice"),)}
    text = feedback("score").markdown(with_part(part, late=True, penalty=F(1), **files))
    for words in ("4 / 6 so far", "1 point taken off the 5", "photo.jpg: is a picture", "a.md:3: said twice", "Neatly"):
        assert words in text


def test_a_mark_given_by_hand_replaces_what_the_findings_cost():
    text = feedback().markdown(with_part(PartResult("a", "correct", F(6), F(6), (SLIP,), by_hand=True)))
    assert SLIP.message in text
    assert "1.5" not in text


def test_an_absent_student_is_told_so():
    text = feedback().markdown(with_part(PartResult("a", "missing", F(0), F(6)), submitted=False))
    assert "Nothing was handed in." in text
    assert "What to take" not in text


@pytest.mark.parametrize(
    ("verdict", "path", "pictures"),
    [
        ("partial", pairs((0, 0), (40, 0)), 2),
        ("partial", POLYGON.path, 1),
        ("correct", pairs((0, 0), (40, 0), (20, 20)), 1),
        ("partial", pairs((0, 0), (10**400, -5)), 2),
    ],
)
def test_a_path_that_strays_is_drawn_beside_a_right_one(verdict, path, pictures):
    page = Page(feedback().html(with_part(PartResult("a", verdict, F(1), F(6), grids=SLIPPED, path=path))))
    assert page.tags.count("svg") == pictures
    assert f"Your path: (0, 0) → ({path[1][0]}, " in page.text


def test_a_path_is_seen_in_the_regions_own_variables():
    steps = replace(KEYS[0].parts[0], region=replace(POLYGON, indices=(2, 0)))
    student = with_part(PartResult("a", "wrong", F(0), F(6), path=((F(1), F(2), F(3)),)))
    assert "Your path: (3, 1)." in Feedback("", [replace(KEYS[0], parts=(steps,))], "full").markdown(student)


def test_a_report_does_not_depend_on_who_came_before():
    used = feedback()
    for student in (S01, perfect("s02"), replace(perfect("s01"), late=True), S01):
        assert (used.html(student), used.markdown(student)) == (feedback().html(student), feedback().markdown(student))


def test_every_link_leads_somewhere():
    page = Page(feedback().html(S01))
    assert {link[1:] for link in page.values("href")} == {"e1", "e2", "e1p1", "e2p2"} <= set(page.values("id"))


def test_marks_are_reported_without_a_key():
    assert SLIP.message in Feedback("", (), "full").markdown(S01)


def test_pdf():
    pytest.importorskip("typst")
    text = pdf_text(feedback().pdf(S01))
    assert all(words in text for words in ("5.5 / 12 so far", "30 20", "Your path", "Waits for a person"))


def test_large_tableaus_in_pdf_go_on_below_with_their_labels_and_level_rows():
    pytest.importorskip("typst")
    headings = ("CB", "Basis", *(f"x{c}" for c in range(1, 31)))
    rows = tuple(("0", f"s{r}", *(f"{r}/{1000 + c}" * bool((r + c) % 7) for c in range(30))) for r in range(1, 22))
    grid = Grid("", headings, rows, objective_rows=(20,), pivot=(3, 4), wrong=((1, 2, "5/9"),), followed=((2, 3),))
    text = pdf_text(feedback("full").pdf(with_part(PartResult("a", "wrong", F(0), F(6), grids=(grid,) * 3))))
    lines = [re.findall(r"(\d+)/(10\d\d)", line) for line in text.splitlines()]
    assert sum(map(len, lines)) == 3 * sum(bool(cell) for row in rows for cell in row[2:])
    assert all(len({top for top, _ in line}) <= 1 for line in lines)
    assert len(re.findall("CB +Basis", text)) == text.count("CB") > 3
    assert "5/9" in text


def test_the_stroke_through_a_wrong_cell_stays_in_the_cell():
    pytest.importorskip("typst")
    pdf = feedback("hints").pdf(with_part(PartResult("a", "correct", F(6), F(6), grids=SLIPPED[1:2])))
    _, size, _, pixels = run(program("pdftoppm"), "-r", "100", "-l", "1", "-", input=pdf).split(b"\n", 3)
    red = [at // 3 for at in range(0, len(pixels), 3) if pixels[at] > pixels[at + 1] + 40]
    assert 0 < (red[-1] - red[0]) / int(size.split()[0]) < 30


def test_pdf_without_typst_says_how_to_get_it(monkeypatch):
    monkeypatch.setitem(sys.modules, "typst", None)
    with pytest.raises(GraderError, match="pip install"):
        feedback().pdf(S01)


def test_a_finding_stands_under_its_tableau_or_else_first():
    unshown = replace(SLIP, step=1, message="About a tableau that is not shown.")
    part = PartResult("a", "partial", F(3), F(6), (SLIP, unshown), grids=SLIPPED[1:])
    text = feedback().markdown(with_part(part))
    order = [text.index(words) for words in (unshown.message, "**Tableau 2**", SLIP.message, "**Tableau 3**")]
    assert order == sorted(order)


@pytest.mark.parametrize(("wrong", "columns"), [((), 2), (((0, 2, "5"),), 3)])
def test_blank_columns_at_the_right_are_dropped_unless_marked(wrong, columns):
    grid = Grid("", ("x1", "RHS", "", ""), (("1", "2", "", ""),), wrong=wrong)
    page = Page(Feedback("", (), "full").html(with_part(PartResult("a", "wrong", F(0), F(6), grids=(grid,)))))
    assert page.tags.count("td") == columns
