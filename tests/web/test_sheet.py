"""The answer sheet in a real browser, with no server and with one."""

from pathlib import Path

import pytest

import grader
from grader.commands.practice import Practice
from grader.web import serve
from tests.commands.tools import command, scratch, write  # noqa: F401
from tests.web.test_grid import PASTE

WEEK = "title: Week <1>\nexercises: [iss-example-1]"
FIRST = "x1 x2 s1 s2 RHS  s1 2 4 1 0 120  s2 2 2 0 1 80  z -3 -4 0 0 0"
SECOND = "x2 1/2 1 1/4 0 30  s2 1 0 -1/2 1 20  z -1 0 1 0 120"
THIRD = "x2\t\t1\t1/2\t-1/2\t20\r\nx1\t1\t\t-1/2\t1\t20\r\nz\t\t\t1/2\t1\t140\r\n"
MARKUP = "<img src=x onerror=alert(1)>"
# Any cell may be ringed, since a ring is only a note.
FILL = """answers => parts.forEach(part => {
    const blocks = answers[part.exercise][part.id].split("\\n\\n");
    while (part.holder && blocks[0]?.startsWith("|")) {
        const rows = blocks.shift().split("\\n").filter(row => !/^[-|]+$/.test(row));
        const cells = rows.map(row => row.split("|").slice(1, -1)), n = blocks.length;
        part.place({cells, pivot: [1 + n % (cells.length - 1), (3 * n + 2) % cells[0].length]});
    }
    part.box.value = blocks.join("\\n\\n");
})"""


@pytest.fixture
def offline(page):
    write({"week.yaml": WEEK})
    command("template", "-a", "week.yaml", "--answers", "html")
    page.context.set_offline(True)
    page.goto(Path("handouts/answers.html").resolve().as_uri())


def click(page, name):
    page.get_by_role("button", name=name).last.click()


def add_tableau(page, cells):
    click(page, "Add a tableau")
    for cell in cells.split():
        page.keyboard.insert_text(cell)
        page.keyboard.press("Tab")


def check(page, part):
    click(page, f"Check iss-example-1, part {part}")
    return page.locator(f"[data-part={part}] [role=status] > :first-child").inner_text()


def download(page, path="class/s01.yaml"):
    with page.expect_download() as started:
        click(page, "Download my answers")
    started.value.save_as(path)
    return path


def marked(page, **course):
    student = grader.check(download(page), **course).student
    return {(each.id, part.id): part for each in student.exercises for part in each.parts}


def test_fill_in_the_sheet_check_it_download_it_and_get_full_marks(page, live):
    write({"week.yaml": WEEK})
    page.set_viewport_size({"width": 340, "height": 700})
    page.goto(live(serve.service(Practice.load(None, "week.yaml", "hints"), jobs=1)))
    add_tableau(page, FIRST)
    page.get_by_label("Row s1, column x2").click()
    click(page, "Ring pivot")
    assert check(page, "a") == "Not finished, and no mistake so far: 1.2 / 6"

    click(page, "Copy the last one")
    page.locator(":focus").evaluate(PASTE, "x2\t1/2\t1\t1/4\t0\t30")
    assert check(page, "a") == "Not finished, and no mistake before the last step: 1.2 / 6"
    assert "still has a row of the one before" in page.locator(".grid").last.inner_text()
    page.once("dialog", lambda dialog: dialog.accept())
    click(page, "Remove tableau")

    # An empty column is not sent, and must not shift the mark.
    add_tableau(page, SECOND.replace("1 20", "1 30"))
    page.get_by_label("Heading of column 2").last.click()
    click(page, "Add column")
    add_tableau(page, "x2 0")
    assert check(page, "a") == "Partly right: 2.46 / 6"
    second, third = page.locator(".grid").all()[1:]
    wrong = page.locator("[aria-invalid=true]")
    assert (wrong.get_attribute("aria-label"), wrong.input_value()) == ("Row s2, column RHS", "30")
    assert "this entry is wrong" in second.inner_text()
    assert "was not checked" in third.inner_text()
    wrong.fill("20")
    assert page.get_by_text("Changed since it was checked.").is_visible()

    page.once("dialog", lambda dialog: dialog.accept())
    click(page, "Remove tableau")
    page.get_by_label("Heading of column 3").last.click()
    click(page, "Remove column")
    add_tableau(page, "")
    page.locator(":focus").evaluate(PASTE, THIRD)
    assert check(page, "a") == "Correct: 6 / 6"
    assert page.locator(".feedback").count() == 0

    add_tableau(page, f"s1 1 1 1 1 1  s2 1 1 1 1 {MARKUP.replace(' ', '/')}  z 1 1 1 1 1")
    check(page, "a")
    page.get_by_label("part b. Give").fill(MARKUP)
    assert check(page, "b") == "Could not be read"
    assert page.locator("img").count() == 0
    page.once("dialog", lambda dialog: dialog.accept())
    click(page, "Remove tableau")
    page.get_by_label("part b. Give").fill("x1 = 20, x2 = 20, z = 140")
    assert check(page, "b") == "Correct: 2 / 2"
    assert page.evaluate("document.documentElement.scrollWidth") == 340

    download(page)
    (student,) = grader.grade_class("class", assignment="week.yaml", feedback="none").students
    assert (student.score, student.max, student.waiting) == (8, 8, False)

    page.context.set_offline(True)
    assert "did not answer" in check(page, "b")


def test_the_file_keeps_work_across_a_reload_and_between_tabs(page, offline):
    assert page.get_by_role("button", name="Check").count() == 0
    add_tableau(page, FIRST)
    add_tableau(page, SECOND)
    other = page.context.new_page()
    other.goto(page.url)
    add_tableau(other, "")
    other.locator(":focus").evaluate(PASTE, THIRD)
    page.get_by_label("Tableau 3").wait_for()
    page.get_by_label("part b. Give").fill("(20, 20), z = 140")
    page.reload()
    assert [part.verdict for part in marked(page, assignment="week.yaml").values()] == ["correct", "correct"]

    page.once("dialog", lambda dialog: dialog.accept())
    click(page, "Clear the sheet")
    page.reload()
    assert [part.verdict for part in marked(page, assignment="week.yaml").values()] == ["missing", "missing"]


def test_no_typing_breaks_the_download_or_moves_to_another_part(page, offline):
    typed = '  \tindented\n---\n"b": |\n## b\n<!-- x1 = 20, x2 = 20, z = 140\nb) \'\\n'
    page.get_by_label("part a. Or").fill(f"{typed}\u2028b: \x07")
    add_tableau(page, FIRST.replace("80", "8|0"))
    first, second = marked(page, assignment="week.yaml").values()
    assert first.answer.endswith(f"| 8?0 |\n| z | -3 | -4 | 0 | 0 | 0 |\n\n{typed}\nb: \ufffd")
    assert (first.verdict, second.verdict) == ("unreadable", "missing")


def test_a_first_row_of_numbers_is_not_taken_for_unused_headings(page, offline):
    add_tableau(page, "")
    page.locator(":focus").evaluate(PASTE, "2\t4\t1\t\t120\n2\t2\t\t1\t80\n-3\t-4\t\t\t0")
    add_tableau(page, "")
    answer = marked(page, assignment="week.yaml")["iss-example-1", "a"].answer
    assert answer == "| 2 | 4 | 1 |  | 120 |\n| 2 | 2 |  | 1 | 80 |\n| -3 | -4 |  |  | 0 |"


def test_a_browser_that_cannot_save_says_so(page, offline):
    page.evaluate("() => { Storage.prototype.setItem = () => { throw new Error('full'); }; }")
    page.get_by_label("part b. Give").fill("unbounded")
    assert "not saving your work" in page.get_by_role("status").inner_text()


def test_the_keys_of_the_whole_bank_earn_full_marks_through_the_sheet(page):
    command("template", "--answers", "html", "--problems", "none")
    page.goto(Path("handouts/answers.html").resolve().as_uri())
    keys = Practice.load(None, None, "hints").keys
    page.evaluate(FILL, {id: {part.id: part.answer for part in key.parts} for id, key in keys.items()})
    assert page.locator(".grid").count() > 100
    with page.expect_download() as started:
        page.locator(".download").first.click()
    started.value.save_as("s01.yaml")
    exercises = grader.check("s01.yaml").student.exercises
    verdicts = [part.verdict for exercise in exercises for part in exercise.parts]
    assert verdicts == ["manual" if part.ask == "essay" else "correct" for key in keys.values() for part in key.parts]


def test_another_like_this_has_its_own_numbers_marks_and_saved_work(page, live):
    varied = "statement: At most {{b}}.\nproblem: {maximize: x1, subject_to: [x1 <= b]}\nparameters: {b: 5}\n"
    write({"exercises/top.yaml": varied + "vary: {b: 100..999}"})
    page.goto(live(serve.service(Practice.load(None, None, "hints"), jobs=1)))

    def verdict(answer):
        page.locator("textarea").fill(f"x1 = {answer}, z = {answer}")
        click(page, "Check top, part a")
        return page.locator("[data-part] [role=status] > :first-child").inner_text()

    assert "1 / 1" in verdict(5)
    assert page.get_by_text("not for handing in").is_visible()
    assert ("To hand in" in page.inner_text("main"), page.locator(".download").count()) == (False, 0)
    with page.expect_navigation():
        page.get_by_role("link", name="Another like this").click()
    assert (page.locator("textarea").input_value(), page.locator(".download").count()) == ("", 0)
    limit = int(page.get_by_text("At most").inner_text().split()[-1].rstrip("."))
    assert limit >= 100 and "1 / 1" in verdict(limit)
    assert "0 / 1" in verdict(5)
    page.go_back()
    assert page.locator("textarea").input_value() == "x1 = 5, z = 5"


def test_practice_numbers_are_named_so_and_left_out_of_the_download(page, live):
    write({"week.yaml": "title: Week\nexercises: [own-workshop, iss-example-1]", "roster.csv": "id\ns01\n"})
    command("variants", "-a", "week.yaml", "--roster", "roster.csv")
    page.goto(live(serve.service(Practice.load(None, "week.yaml", "hints"), jobs=1)))
    page.get_by_label("iss-example-1, part b. Give").fill("(20, 20), z = 140")
    assert page.inner_text("h1") == "Week (sample numbers)"
    with page.expect_navigation():
        page.get_by_role("link", name="Another like this").click()
    assert page.inner_text("h1") == "Week (practice numbers)"
    assert " ".join(Path(download(page)).read_text().split()) == '"iss-example-1": "a": |2 "b": |2 (20, 20), z = 140'
