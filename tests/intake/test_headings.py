import pytest

from grader.answers import Outline
from tests.intake.tools import AMP_10, causes, clean, read, read_files, texts

POINT = "x1 = 0, x2 = 1"


@pytest.mark.parametrize(
    "heading",
    [
        *("# amp-10\n## b", "## AMP-10\n### (B)", "AMP-10:\nb)", "amp 10\n(b)", "amp10b", "# amp_10 part b"),
        *("Problem 2 (b)", "Q2b", "2.b)", "2b)", "2(b)", "2. b)", "Q2.b", "Question 2, part b:", "Ex. 2 b)"),
        *("**Problem 2**\n**b)**", "**Q2(b)**", "__Exercise 2__\nPart B", "Problem #2\nb.", "PROBLEM 02\n[b]"),
        *("# 2\n## b", "2.\nb)", "2)\nb:", "# P2\n## b", "amp-10\n======\nb\n---", "#amp-10\n##b", "Problem 2\n- b)"),
        *("# Two optimal corners\n## b", "## 2. Two optimal corners (amp-10) (10 points)\n### Part b (2 points)"),
        *("# Problem 1: amp-10\n## b", "# Exercise amp-10\n## b. Optimal solution", "# amp–10\n## b) Is it unique?"),
        *("# Two corners (amp-10)\n## b", "# amp-10: Two optimal corners\n## b ##", "Problem\xa02\n\u200bb)"),
        *("# Problem 2: Corners\n## (b) Shadow price of constraint 3", "# amp-10\n## amp-10 b", "# Problem 2\n## 2b"),
        *("# Problem 2\n## 2.b", "Problem 2 - b", "### Problem 2b", "Problem 2 [10 points]\n(b) [2 pts]", "Q 2 b"),
        *("Problem two\nb)", "Problem II (b)", "Problme 2\nb)", "# Exercise 7\n## Problem 2\n### b"),
        *("---- Problem 2 ----\nb.)", "=== amp-10 ===\nAnswer to part b:", "[amp-10]\nb)", "#2\nb)"),
        "# Homework 3\nStudent S01, 5 October 2026\nID = 12345\nMATH 340\n\n## Problem 2\n### b",
    ],
)
def test_headings_as_people_write_them(heading):
    assert clean(read(f"{heading}\n{POINT}\n")) == {"amp-10 b": POINT}


@pytest.mark.parametrize(
    "start", ["Q2b: ", "2.b) ", "Problem 2 (b) ", "# amp-10\n## b) ", "amp-10\nb: ", "Q2\n**(b)** ", "Q2b ", "2. (b) "]
)
def test_an_answer_on_its_headings_line(start):
    assert clean(read(start + POINT)) == {"amp-10 b": POINT}


@pytest.mark.parametrize(
    "body",
    [
        *("### Tableau 2", "## Phase I", "# Phase II", "Iteration 1", "## Step 2", "## Final tableau", "### Remarks"),
        *("b = 3", "b: 3", "a) first\nb) second\nc) third", "1. x1 enters\n2. s1 leaves", "### 1. Set up", "(i) so"),
        *("c   2   4   1", "b. v.  x1  x2", "Problem 1 is like this one.", "2b", "q1  2  4  1", "2.5", "(1, 2)", "2"),
        *("```\n# amp-04\n## b\n```", "| b | 1 | 2 |", "### (ii)", "### A first try", "i.e. none", "1)", "Q1 = 5"),
        *("### two-phase", "### Big-M", "amp-04", "2 b", "### Part 1", "Q3  1  0  2", "### x1 enters", "### z"),
    ],
)
def test_look_alikes_stay_in_the_answer(body):
    found = clean(read(f"# amp-04\n## a\nyes\n## b\nno\n# amp-10\n## a\nfirst\n{body}\nlast\n## b\n3\n## c\n4\n"))
    assert found["amp-10 a"] == f"first\n{body}\nlast"
    assert len(found) == 5


def test_a_list_inside_plain_headings():
    text = "Problem 2\na) because\n  a) one\n  b) two\n(i) and\n1. x1 enters\n2. s1 leaves\nb) yes\nc) 3"
    found = clean(read(text))
    assert found["amp-10 a"].endswith("2. s1 leaves")
    assert (found["amp-10 b"], found["amp-10 c"]) == ("yes", "3")


def test_numbers_alone_head_the_exercises():
    assert clean(read("1. x1 = 6\n2. infeasible")) == {"amp-04 None": "x1 = 6", "amp-10 None": "infeasible"}
    listed = clean(read("1.\n1. x1 enters\n2. s1 leaves\n2.\nx1 = 0"))
    assert listed == {"amp-04 None": "1. x1 enters\n2. s1 leaves", "amp-10 None": "x1 = 0"}


def test_numbers_that_go_back_are_not_guessed_at():
    submission = read("1. x1 = 6\n2. x2 enters\n2. x1 = 0")
    assert texts(submission) == {}
    assert "under no heading" in causes(submission)


@pytest.mark.parametrize(
    ("text", "part"),
    [
        ("# amp-10\n## a\nx1 = 1\nb) x1 = 0", "a"),
        ("Problem 1\na) x1 = 1\n2.\nx1 = 0", "a"),
        ("# amp-10\n## a\n```\n1 2 3\n## b\n```\n4 5 6\n```", "a"),
        ("# amp-10\n## a\n1 2 3\n## Then\n4 5 6", "a"),
        ("# amp-10\n## a\nx1 = 1\n## a\nx1 = 2", "a"),
        ("Q2\na. 1 2 3\nb x1 = 0", "a"),
        ("Q2\na) 1 2 3\nc.yes", "a"),
        ("Q2\na) 1 2 3\nFor (c), yes", "a"),
        ("Q2 a) 1 2 3 b) x1 = 0", "a"),
        ("Problem 1\nx1 = 3\nNow for problem 2:\nx1 = 0", None),
        ("Problem 1\nx1 = 3\nSolution 2:\nx1 = 0", None),
        ("Q2a: x1 = 1\nQ2a: x1 = 2", "a"),
        ("# amp-10\nx1 = 1\n# amp-10\nx1 = 2", None),
        ("# amp-10\n## a\n![my working](photo.png)", "a"),
    ],
)
def test_doubt_goes_to_a_person(text, part):
    (parts,) = read(text).answers.values()
    assert parts[part].faults or parts[part].pictures


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("# amp-10\n## a\n1\n## d\nx1 = 0", "hw.md:4: amp-10 has no part d"),
        ("Q2\na) 1\nd) yes", "no part d"),
        ("# amp-10\n## d\nx1 = 0", "no part d"),
        ("Q2\nd) x1 = 0", "no part d"),
        ("Q2a: 1\napm-04\nx1 = 0", "another assignment"),
        ("Q2a: 1\nProblem A\nx1 = 0", "another assignment"),
        ("Q2d: 5", "no part d"),
        ("# amp-07\n## a\nx1 = 0", "another assignment"),
        ("# iss-03\n## a\nx1 = 0", "another assignment"),
        ("AMP-07:\na) x1 = 0", "another assignment"),
        ("Problem 1: amp-07\nx1 = 0", "another assignment"),
        ("Problem 5\nx1 = 0", "another assignment"),
        ("Exercise 2.10\nx1 = 0", "another assignment"),
        ("x1 = 0\n# amp-10\n## a\n1", 'hw.md:1: "x1 = 0" is above the first heading'),
        ("## a\nx1 = 0", "under no heading"),
        ("# amp-10\n## a\n1\n# Bicycles\n## b\nx1 = 0", "under no exercise"),
        ("# amp-10\n## a\n1\n## Solution\nx1 = 0", "names no part"),
        ("I ran out of time.", "under no heading"),
        ("", "empty"),
        ("\n\n", "no answers"),
    ],
)
def test_what_has_no_place_is_reported(text, cause):
    submission = read(text)
    assert cause in "\n".join(map(str, submission.unread))
    assert not {"amp-04 None", "amp-10 None", "amp-10 b"} & texts(submission).keys()


def test_repeats_that_do_not_conflict():
    assert clean(read("Q2a\nx1 = 1\nQ2a\nx1  =  1\nQ2b\nQ2b\n1 2 3\nQ2b (continued)\n4 5 6")) == {
        "amp-10 a": "x1 = 1",
        "amp-10 b": "1 2 3\n4 5 6",
    }


def test_closing_prose_needs_no_one_when_all_is_answered():
    submission = read("# amp-10\n## a\n1\n## b\n2\n## c\n3\n# Thanks\nTo the library.", outlines=[AMP_10])
    assert clean(submission)["amp-10 c"] == "3"
    assert submission.remarks


def test_one_exercise_needs_no_heading():
    assert clean(read(f"# Homework 3\nName: S01\n\n{POINT}", outlines=[AMP_10])) == {"amp-10 None": POINT}
    assert clean(read(f"S01\na) 1 2 3\nb) {POINT}", outlines=[AMP_10])) == {"amp-10 a": "1 2 3", "amp-10 b": POINT}
    assert clean(read("1 2 3\n## b\nyes", outlines=[AMP_10])) == {"amp-10 None": "1 2 3", "amp-10 b": "yes"}
    assert clean(read("1. x1 enters\n2. s1 leaves", outlines=[AMP_10])) == {"amp-10 None": "1. x1 enters\n2. s1 leaves"}
    assert "may be the heading" in causes(read("x1: 0\nb: 3", outlines=[AMP_10]))
    assert "another assignment" in causes(read(f"# iss-03\n{POINT}", outlines=[AMP_10]))


@pytest.mark.parametrize("heading", ["Problem 2 (a) and (b)", "# amp-10\n## a and b", "Q2\n(a), (b)"])
def test_a_heading_of_two_parts_is_neither_ones(heading):
    assert clean(read(f"{heading}\n{POINT}")) == {"amp-10 None": POINT}


def test_a_claim_in_a_heading_is_part_of_the_answer():
    assert clean(read("# amp-10\n## c) It is unique\nNo cost is zero.")) == {
        "amp-10 c": "It is unique\nNo cost is zero."
    }


def test_any_ids():
    outlines = [Outline("7", "", ("1", "2")), Outline("bounded", "Unbounded", ("b2", "z", "final answer"))]
    text = "# 7\n## 1\nbounded\n## 2\nUnbounded\n# bounded\n## B2\nz = 6\n## z\nz: 3\n## Final answer\n4"
    assert clean(read(text, outlines=outlines)) == {
        "7 1": "bounded",
        "7 2": "Unbounded",
        "bounded b2": "z = 6",
        "bounded z": "z: 3",
        "bounded final answer": "4",
    }


def test_the_longest_id_wins():
    outlines = [Outline(id, "", ("a",)) for id in ("iss-1", "iss-1-a", "iss-10", "iss-01")]
    found = clean(read("# iss-1-a\n1\n# iss-10\n2\n# iss-01\n3\n# iss-1\n4", outlines=outlines))
    assert found == {"iss-1-a None": "1", "iss-10 None": "2", "iss-01 None": "3", "iss-1 None": "4"}


@pytest.mark.parametrize(
    ("name", "place"),
    [
        *((name, "amp-10 None") for name in ("amp-10.md", "q2.txt", "2.txt", "hw3_AMP10_s01.md", "problem 2 (1).md")),
        *((name, "amp-10 b") for name in ("amp-10/b.txt", "q2b.md", "amp-10-b.md", "2b.txt", "Problem 2/part b.md")),
    ],
)
def test_a_files_name_gives_context(name, place):
    assert clean(read(POINT, name)) == {place: POINT}


@pytest.mark.parametrize("name", ["hw2.md", "hw 2.md", "q1-q2.md", "amp-07.md", "b.md"])
def test_other_names_give_none(name):
    submission = read(POINT, name)
    assert (texts(submission), len(submission.unread)) == ({}, 1)


def test_a_heading_outranks_the_files_name():
    assert clean(read(f"# amp-04\n## b\n{POINT}", "amp-10.md")) == {"amp-04 b": POINT}


def test_two_files_that_answer_one_part():
    answer = read_files({"v1.md": "Q2b: x1 = 0", "v2.md": "Q2b: x1 = 1"}).answers["amp-10"]["b"]
    assert str(answer.faults[0]) == "v2.md:1: a second answer to amp-10 part b; the first is at v1.md:1"


def test_the_title_of_another_assignment():
    assert "another assignment" in causes(read("HW 2\nQ2b: x1 = 0", title="Homework 3"))
    assert clean(read("HW 3\nQ2b: x1 = 0", title="Homework 3"))
    assert clean(read("HW 2\namp-10 b: x1 = 0", title="Homework 3"))


def test_comments_are_not_answers_and_lines_keep_their_numbers():
    text = "# amp-10 <!-- title -->\n## a\n<!-- one\n## c\ntwo -->\n\n## b\n  x1 = 0 <!-- z -->\n\n<-- pivot\n"
    parts = read(text).answers["amp-10"]
    assert parts["a"].blank
    assert [(line.text, line.number) for line in parts["b"].lines] == [("  x1 = 0", 8), ("", 9), ("<-- pivot", 10)]
    assert "c" not in parts


def test_a_comment_left_open_swallows_nothing():
    assert texts(read("# amp-10\n## a\n<!-- hint\n## b\n<!-- hint -->\n3"))["amp-10 b"] == "3"


def test_a_file_pasted_with_its_fence():
    assert clean(read(f"```markdown\n# amp-10\n## b\n{POINT}\n```\n")) == {"amp-10 b": POINT}


def test_a_title_or_a_part_that_begins_like_another_exercises_number():
    outlines = [Outline("p1", "Question 2", ("a",)), Outline("p2", "Question 1(b)", ("a", "1(i)"))]
    found = clean(read("# Question 1(b)\n## a\nyes\n## 1(i)\nno\n", outlines=outlines))
    assert found == {"p2 a": "yes", "p2 1(i)": "no"}
