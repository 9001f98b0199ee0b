"""Each student's own numbers, from drawing them to the marks."""

import json
import shutil
import zipfile
from collections import Counter
from pathlib import Path

import pytest
import yaml

import grader
from tests.autograders.sites import Gradescope
from tests.commands.desk_tools import desk_for, item_of
from tests.commands.tools import command, fill, graded, scratch, sheet, snapshot, write  # noqa: F401

SHOP = """\
statement: Stools earn {{p}}, and shelves {{q}}.
problem:
  maximize: p x1 + q x2
  subject_to: [2 x1 + x2 <= b, x1 + 2 x2 <= 18]
parameters: {p: 5, q: 4, b: 12}
vary: {p: 2..19, q: 2..19, b: 12..33}
such_that: {pivots: 2, whole: true, unique: true}
parts: {a: {ask: steps, points: 6}, b: {ask: solution, points: 2}}
"""
ROSTER = "id,name,email\n" + "".join(f"s0{n},Student S0{n},m{n}@example.edu\n" for n in range(1, 5))
SET = {"assignment": "class/assignment.yaml"}
ELSEWHERE = "This work fits the numbers on another sheet, and not those that were set for it."


def draw(roster=ROSTER, exercise=SHOP, **options):
    write({"exercises/shop.yaml": exercise, "class/assignment.yaml": "title: Homework 3\n", "roster.csv": roster})
    return grader.draw_variants(SET["assignment"], "roster.csv", **{"seed": "1", "keys": "md", **options})


def numbers():
    return yaml.safe_load(Path("class/variants.yaml").read_text())["students"]


def work(student):
    return grader.answer_key(format="answers", student=student, **SET).decode()


def verdicts(student):
    return [part.verdict for exercise in student.exercises for part in exercise.parts]


def refusal(job):
    with pytest.raises(grader.GraderError) as error:
        job()
    return str(error.value)


def test_each_student_has_a_sheet_and_a_key_with_their_own_numbers():
    draw(problems="md")
    assert len({str(own) for own in numbers().values()}) == 4
    for student, own in numbers().items():
        problems, key = (
            Path("variants", name).read_text() for name in (f"handouts/{student}/problems.md", f"keys/{student}.md")
        )
        for text in (problems, key):
            assert "Stools earn {p}, and shelves {q}.".format(**own["shop"]) in text
            assert f"Homework 3, for Student {student.upper()} ({student})" in text
        assert "Tableau" in key and "Tableau" not in problems
        assert (
            verdicts(grader.check(f"variants/handouts/{student}/answers.md", student=student, **SET).student)
            == ["missing"] * 2
        )
    assert "Homework 3 (sample numbers)" in grader.answer_key(**SET).decode()


def test_drawing_again_adds_newcomers_and_changes_no_one():
    draw()
    before, sheets = numbers(), snapshot("variants")
    # One has left, one is new, and the site now calls the rest by their addresses.
    again = draw("email,name\nm9@example.edu,Student S09\nm3@example.edu,Student S03\nm1@example.edu,Student S01\n")
    assert again.new == ("m9@example.edu",)
    assert numbers().pop("m9@example.edu") not in before.values()
    assert before.items() < numbers().items()
    assert all(snapshot("variants")[name] == data for name, data in sheets.items() if name != ".written.json")


def test_a_respelled_id_is_noticed_and_a_newcomer_alone_is_not():
    draw()
    assert draw(ROSTER + "s05,Student S05,\n").notices == ()
    (notice,) = draw(ROSTER.replace("s02,Student S02,m2@example.edu", "s2,Student S02,") + "s05,,\n").notices
    assert "new on the roster: s2 (Student S02). No longer on it: s02 (Student S02)." in str(notice)


@pytest.mark.parametrize(
    ("left", "whose"),
    [
        (None, "s01 and 3 more"),
        ("".join(f"  s0{n}: {{shop: {{p: 3, q: 4, b: 12}}}}\n" for n in (1, 2, 4)), "s03"),
        ("".join(f"  s0{n}: {{mill: {{p: 3}}}}\n" for n in (1, 2, 3, 4)), "s01 and 3 more"),
    ],
    ids=["lost", "an older copy", "begun again by another assignment"],
)
def test_sheets_whose_numbers_are_lost_are_not_replaced(left, whose):
    draw()
    Path("class/variants.yaml").unlink()
    write({"class/variants.yaml": f"format: 1\nstudents:\n{left}"} if left else {})
    before = snapshot(".")
    told = refusal(lambda: draw(seed="2"))
    assert f"has sheets for {whose}, who" in told and "restore that file" in told
    assert snapshot(".") == before
    shutil.rmtree("variants/handouts")
    assert "s03" in draw(seed="2").new


def test_numbers_are_shared_evenly_once_there_are_no_more():
    few = SHOP.replace("p: 2..19, q: 2..19, b: 12..33", "p: [5], q: [4], b: 12..18")
    assert "only 3 different variants were found for 4 students" in str(*draw(exercise=few).notices)
    draw("".join(f"s0{n}\n" for n in range(1, 7)), few)
    assert Counter(own["shop"]["b"] for own in numbers().values()) == {12: 2, 15: 2, 18: 2}


def test_two_assignments_may_share_a_folder():
    draw()
    before = numbers()
    write({"exercises/mill.yaml": SHOP, "class/next.yaml": "exercises: [mill]"})
    grader.draw_variants("class/next.yaml", "roster.csv", out="next")
    assert {id: {"shop": own["shop"]} for id, own in numbers().items()} == before
    assert all("mill" in own for own in numbers().values())


def test_a_class_is_marked_against_their_own_numbers():
    draw()
    slipped = work("s04").replace("z = ", "z = 1")
    write({"class/s01.md": work("s01"), "class/M2@example.edu.md": work("s02"), "class/s03.md": work("s01")})
    write({"class/s04.md": slipped, "class/s08.md": work(None)})
    students, notices = graded()
    assert {id: verdicts(student) for id, student in students.items()} == {
        "s01": ["correct"] * 2,
        "M2@example.edu": ["correct"] * 2,
        "s03": ["manual"] * 2,
        "s04": ["correct", "partial"],
        "s08": ["manual"] * 2,
    }
    assert "s03: the work on shop fits the numbers of s01, not their own" in notices
    assert "no numbers were found for: s08" in notices
    assert {row["why"].partition(" (")[0] for row in sheet() if row["student"] == "s03"} == {ELSEWHERE}
    feedback = {id: Path(f"reports/feedback/{id}.md").read_text() for id in students}
    assert "s01" not in feedback["s03"].lower()
    assert work("s04").split("z = ")[-1].strip() in feedback["s04"].partition("A right answer")[2]
    assert "Stools" not in feedback["s08"]
    fill({("s03", "a"): {"mark": "3"}, ("s03", "b"): {"mark": "0"}})
    assert graded()[0]["s03"].score == 3


def test_held_work_is_shown_no_answers_until_a_person_has_marked_it():
    draw()
    write({"class/s03.md": work("s01").partition("## b")[0]})
    answer = work("s03").split("z = ")[-1].strip()
    graded()
    held = Path("reports/feedback/s03.md").read_text()
    assert ELSEWHERE in held and "right working" not in held and f"z = {answer}" not in held
    fill({("s03", "a"): {"mark": "0"}})
    graded()
    marked = Path("reports/feedback/s03.md").read_text()
    assert "right working" in marked and f"z = {answer}" in marked


def test_the_class_page_has_one_line_for_each_held_student_and_says_whose_numbers_fit():
    draw()
    write({"class/s03.md": work("s01"), "class/hw3_s02_final.md": work("s02")})
    students, notices = graded()
    assert verdicts(students["hw3_s02_final"]) == ["manual"] * 2
    assert "hw3_s02_final: the work on shop fits the numbers of s02" in notices.splitlines()
    waiting = Path("reports/index.html").read_text().partition('id="waiting"')[2].partition("<h2")[0]
    assert "Numbers in doubt in shop: 2" in waiting and waiting.count("<li>") == 2 and "your" not in waiting


def test_two_of_a_classmates_answers_wait_beside_a_working_of_ones_own():
    draw(exercise=SHOP.replace("points: 2}", "points: 2}, c: {ask: solution, change: {rhs: {c2: 21}}}"))
    own, other = work("s01"), work("s02")
    both = own.partition("## b")[0] + "## b" + other.partition("## b")[2]
    write({"class/s01.md": both, "one.md": both.partition("## c")[0] + "## c" + own.partition("## c")[2]})
    students, notices = graded()
    assert verdicts(students["s01"]) == ["correct", "manual", "manual"]
    assert "s01: the work on shop fits the numbers of s02, not their own" in notices
    assert verdicts(grader.check("one.md", student="s01", **SET).student) == ["correct", "wrong", "correct"]


def test_the_gradebook_gives_the_rosters_id_beside_one_from_a_files_name():
    draw()
    write({"class/roster.csv": ROSTER, "class/s01.md": work("s01")})
    graded()
    assert "roster id" not in sheet("reports/gradebook.csv")[0]
    write({"class/Student S02.md": work("s02"), "class/m3@example.edu.md": work("s03"), "class/s09.md": work(None)})
    graded()
    assert {row["student"]: row["roster id"] for row in sheet("reports/gradebook.csv")} == {
        "s01": "s01",
        "Student S02": "s02",
        "m3@example.edu": "s03",
        "s04": "s04",
        "s09": "",
    }


@pytest.mark.parametrize("notation", ["z-last", "cj-zj", "dictionary"])
def test_a_classmates_numbers_are_known_in_any_notation(notation):
    draw("".join(f"s{n:02}\n" for n in range(1, 31)), problems="none", answers="none", keys="none")
    write({"class/s01.md": grader.answer_key(format="answers", student="s27", notation=notation, **SET)})
    assert "fits the numbers of s27" in graded(feedback="none")[1]


def test_a_final_answer_alone_may_be_a_classmates_and_a_wrong_one_is_wrong():
    draw()
    write({"copy.md": "# shop\n## b" + work("s02").partition("## b")[2], "wild.md": "# shop\n## b\n(1, 1), z = 3"})
    write({"sample.md": work(None)})
    found = [verdicts(grader.check(name, student="s01", **SET).student) for name in ("copy.md", "wild.md", "sample.md")]
    assert found == [["missing", "manual"], ["missing", "wrong"], ["manual", "manual"]]


def test_a_corner_of_ones_own_problem_is_not_taken_for_a_classmates_optimum():
    draw()
    stored = "format: 1\nstudents:\n  s01: {shop: {p: 5, q: 4, b: 12}}\n  s02: {shop: {p: 1, q: 4, b: 9}}\n"
    write({"class/variants.yaml": stored, "hw.md": "# shop\n## b\nx1 = 0, x2 = 9, z = 36"})
    assert [verdicts(grader.check("hw.md", student=id, **SET).student)[1] for id in ("s01", "s02")] == [
        "wrong",
        "correct",
    ]


def test_check_takes_the_student_from_the_option_or_the_files_name():
    draw()
    write({"s02.md": work("s02"), "hw.md": work("s02")})
    assert grader.check("s02.md", **SET).student.score == 8
    assert "8 / 8" in command("check", "hw.md", "-a", SET["assignment"], "--student", "m2@example.edu").output
    assert verdicts(grader.check("hw.md", **SET).student) == ["manual"] * 2
    assert '"hw"; say whose work this is with --student' in grader.check("hw.md", **SET).render()
    assert "--student" not in grader.check("hw.md", student="s01", **SET).render()
    for format in ("text", "json", "junit", "gradescope"):
        told = grader.check("hw.md", student="s01", reveal="full", **SET).render(format)
        assert ELSEWHERE in told and "s02" not in told
    assert '"s77" has no numbers for shop' in refusal(lambda: work("s77"))


def test_the_desk_shows_a_students_own_question():
    draw()
    with desk_for({"s02.md": work("s01")}) as desk:
        _, key = desk.question(item_of(desk, "s02", ("shop", "a")))
    assert key.statement == "Stools earn {p}, and shelves {q}.".format(**numbers()["s02"]["shop"])


def test_variants_are_found_beside_an_assignment_in_a_zip():
    draw()
    write({"class/s01.md": work("s01"), "class/s02.md": work("s02")})
    result = grader.grade_class(shutil.make_archive("download", "zip", "class"), feedback="none")
    assert [(student.id, student.score) for student in result.students] == [("s01", 8), ("s02", 8)]


def test_nothing_is_marked_down_if_the_numbers_were_left_behind():
    draw()
    write({"class/s01.md": work("s01"), "class/s02.md": work(None)})
    Path("class/variants.yaml").unlink()
    students, notices = graded()
    assert [verdicts(student) for student in students.values()] == [["manual"] * 2, ["correct"] * 2]
    assert "no numbers were found for shop" in notices and "restore this file" in notices


def test_a_group_whose_members_have_different_numbers_waits():
    draw()
    write({"class/Team A.md": work("s01"), "class/roster.csv": "id,group\ns01,Team A\ns02,Team A\ns03,\n"})
    students, notices = graded()
    assert [verdicts(students[id]) for id in ("s01", "s02", "s03")] == [["manual"] * 2] * 2 + [["missing"] * 2]
    assert "handed in as a group, but have different numbers: s01, s02" in notices


def test_a_student_who_is_not_told_from_another_gets_no_ones_numbers():
    draw("id,name\ns01,Student One\ns02,Student One\n")
    write({"class/Student One.md": work("s01")})
    assert verdicts(graded()[0]["Student One"]) == ["manual"] * 2
    assert 'it is not clear who is the "s01"' in refusal(lambda: draw("name\nStudent One\n"))


def test_an_edit_to_the_problem_stops_everything_until_it_is_accepted():
    draw()
    write({"class/s01.md": work("s01")})
    before, edited = numbers(), SHOP.replace("<= 18", "<= 19")
    write({"exercises/shop.yaml": edited})
    for job in (graded, lambda: draw(exercise=edited), lambda: grader.package("gradescope", **SET)):
        assert "class/variants.yaml:4: exercises/shop.yaml was edited after its variants were drawn" in refusal(job)
    lines = Path("class/variants.yaml").read_text().splitlines(keepends=True)
    write({"class/variants.yaml": "".join(lines[:3] + lines[4:])})
    assert 's01 keeps numbers that would not be drawn now: they fail "whole: true"' in str(
        draw(exercise=edited).notices[0]
    )
    assert numbers() == before
    write({"exercises/shop.yaml": SHOP.replace("maximize", "minimize").replace("<= 18", "<= 19")})
    assert "was edited" in refusal(graded)


def test_an_edit_to_the_wording_is_noted_and_one_to_the_layout_is_not():
    draw()
    write(
        {
            "class/s01.md": work("s01"),
            "exercises/shop.yaml": "# mine\r\n" + SHOP.replace(" + ", "+").replace("\n", "\r\n"),
        }
    )
    assert graded()[1] == ""
    write({"exercises/shop.yaml": SHOP.replace("Stools", "Chairs")})
    students, notices = graded()
    assert students["s01"].score == 8
    assert "was edited after its variants were drawn, though not in its problem" in notices


def test_a_file_that_an_earlier_release_wrote_still_fits_its_exercise():
    draw()
    stored = "format: 1\nexercises: {shop: 867256969b-a9ee0e92ce}\nstudents:\n  s01: {shop: {p: 3, q: 4, b: 12}}\n"
    write({"class/variants.yaml": stored, "class/s01.md": "# shop\n## b\nx1 = 2, x2 = 8, z = 38"})
    students, notices = graded()
    assert (verdicts(students["s01"]), notices) == (["missing", "correct"], "")


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("format: 2\nstudents: {}", 'variants.yaml:1: "format" cannot be "2"'),
        ("format: 1\nstudents:\n  s01: {shop: {p: x, q: 4, b: 12}}", "variants.yaml:3: "),
        ("format: 1\nstudents:\n  s01: {shop: {p: 3, q: 4}}", "variants.yaml:3: exercises/shop.yaml varies b, p, q"),
        ("format: 1\nstudents:\n  s01: {}\n  s01: {}", 'variants.yaml:4: "s01" is given twice'),
        ("", '"students" is missing'),
    ],
)
def test_a_damaged_file_is_refused_and_never_replaced(text, message):
    write({"class/variants.yaml": text})
    assert message in refusal(draw)
    assert Path("class/variants.yaml").read_text() == text


def test_a_shape_that_cannot_be_met_writes_nothing_and_fails_lint():
    impossible = SHOP.replace("pivots: 2", "pivots: 4").replace("2..19", "2..3")
    assert 'is "pivots: 4"' in refusal(lambda: draw(exercise=impossible))
    assert not Path("class/variants.yaml").exists() and not Path("variants").exists()
    assert 'is "pivots: 4"' in str(*grader.lint().faults)


def test_lint_warns_of_a_number_that_a_model_needs_and_no_text_shows():
    write({"exercises/shop.yaml": SHOP.replace("ask: steps", "ask: model")})
    assert "no text shows {{b}}" in str(*grader.lint().warnings)


def test_gradescope_marks_whoever_handed_in_against_their_own(tmp_path):
    draw()
    site = Gradescope(tmp_path / "site", **SET)

    def result(*users):
        write({site.root / "submission_metadata.json": json.dumps({"users": users})})
        site.hand_in({"s02.md": work("s02")})
        return json.loads(site.result)

    assert result({"email": "m2@example.edu", "name": "Student S02", "sid": None})["score"] == 8
    copied = result({"email": "other@example.edu", "name": "Student S01", "sid": "s01"})
    assert copied["extra_data"] == {"final": False} and ELSEWHERE in site.result
    assert "s02" not in site.result.replace("s02.md", "").lower()
    with zipfile.ZipFile(site.root / "autograder.zip") as package:
        assert yaml.safe_load(package.read("variants.yaml"))["students"] == numbers()
    assert "cannot tell whose work it has" in refusal(lambda: grader.package("github", **SET))


@pytest.mark.parametrize(
    "metadata",
    [
        '{"users": [{"name": "Student S02"}]}',
        '{"users": [{"sid": "s01"}, {"sid": "s02"}]}',
        '{"users": [{"sid": "s02"}, {"sid": "s77"}]}',
        '{"users": []}',
        '{"users": ["s02"]}',
        "{",
    ],
)
def test_work_waits_unless_gradescope_says_plainly_whose_it_is(metadata):
    draw()
    write({"s02.md": work("s02"), "who.json": metadata})
    assert verdicts(grader.check("s02.md", submitters="who.json", **SET).student) == ["manual"] * 2
