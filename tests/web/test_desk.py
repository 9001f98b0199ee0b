"""Whole jobs at the desk, in a real browser."""

import json
import subprocess
import sys
from contextlib import contextmanager
from fractions import Fraction
from pathlib import Path

import pytest

from grader.web.desk.app import desk_app
from tests.commands.desk_tools import WORKSHOP, desk_for, in_this_process, marks, scan  # noqa: F401
from tests.commands.tools import ESSAY, RIGHT, course, scratch, snapshot, write  # noqa: F401

SCRIPT = "<script>document.documentElement.id = 'ran'</script>"


@contextmanager
def review(page):
    """The real command, which is killed at the end."""
    command = [sys.executable, "-m", "grader", "review", "class", "--no-browser"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as process:
        try:
            page.goto(process.stdout.readline().split()[-1])
            yield
        finally:
            process.kill()


def press(page, *keys):
    for key in keys:
        page.keyboard.press(key)


def arrives(page, title):
    page.get_by_role("heading", name=title).wait_for()
    page.wait_for_load_state()


def test_a_scan_is_followed_a_reading_is_mended_and_a_restart_keeps_both(page):
    course({"s01.pdf": scan(), "s02.md": "# lp\n## a\n## b\nx1 = 2O, x2 = 20, z = 140\n"})
    write({"exercises/lp.yaml": WORKSHOP})
    handed_in = snapshot("class")
    with review(page):
        page.get_by_text("Start marking").click()
        arrives(page, "lp (a), s01")
        assert (
            page.locator("#work img").first.evaluate("image => image.decode().then(() => image.naturalHeight)") == 1700
        )
        press(page, "f")
        tableaus = page.locator("#tableaus table")
        tableaus.nth(0).get_by_label("Row s1, column s2").click()
        page.get_by_text("a pivot is an entry other than 0").wait_for()
        tableaus.nth(0).get_by_label("Row s1, column x2").click()
        tableaus.nth(1).get_by_label("Row s2, column x1").press("Control+Enter")
        page.get_by_text("Correct: 10 / 10").wait_for()
        tableaus.nth(1).get_by_label("Row s2, column RHS").fill("30")
        press(page, "Enter")
        page.get_by_text("Partly right: 8.6 / 10").wait_for()
        assert tableaus.nth(2).get_by_label("Row Z, column RHS").input_value() == "150"
        page.get_by_label("What the student concluded").fill("So z = 150.")
        page.get_by_text("Partly right: 8.6 / 10").wait_for()
        press(page, "Control+Enter")

        arrives(page, "lp (b), s01")
        press(page, "e", *"(30, 15), z = 150")
        page.get_by_text("Partly right: 1 / 2").wait_for()
        press(page, "Control+Enter")
        arrives(page, "lp (b), s02")
        press(page, "e")
        assert page.locator("#text").input_value() == "x1 = 2O, x2 = 20, z = 140"
        page.locator("#text").fill("x1 = 20, x2 = 20, z = 140")
        page.get_by_text("Correct: 2 / 2").wait_for()
        page.get_by_role("button", name="Save").click()
        page.get_by_text("Nothing waits").wait_for()
    with review(page):
        page.get_by_text("Nothing waits").wait_for()
        page.get_by_role("button", name="Write the reports").click()
        page.get_by_text("2 students (2 complete)").wait_for()
    feedback = Path("reports/feedback/s01.md").read_text("utf-8")
    assert "A person read your work and typed in" in feedback
    assert "is 20, not 30" in feedback
    written = json.loads(Path("reports/results.json").read_text())["students"]
    assert [[(p["score"], p.get("mended")) for p in s["exercises"][0]["parts"]] for s in written] == [
        [(8.6, True), (1, True)],
        [(0, None), (2, True)],
    ]
    assert marks() == ({"s01": [Fraction(43, 5), 1], "s02": [0, 2]}, "")
    assert "So z = 150." in Path("reports/decisions.json").read_text()
    assert snapshot("class") == handed_in


@pytest.mark.usefixtures("in_this_process")
def test_essays_are_marked_from_the_keyboard_and_a_second_tab_is_told(page, live):
    course({"s01.md": ESSAY, "s02.md": ESSAY + "So.\n", "s03.md": ESSAY, "s04.md": RIGHT + "\nx1 = 4, z = 28"})
    with desk_for() as desk:
        page.goto(live(desk_app(desk, "secret")) + "/?token=secret")
        press(page, "n")
        arrives(page, "lp (b), s01")
        assert "One point for each reason." in page.locator("form").inner_text()
        assert page.get_by_label("Also for 1 other with this very answer").is_checked()
        other = page.context.new_page()
        other.goto(page.url)
        press(page, *"1.5c", *"Say why.", "Escape", "Enter")
        arrives(page, "lp (b), s02")
        press(page, "ArrowDown", "Enter")
        page.get_by_text("Nothing waits").wait_for()
        press(other, "0", "Enter")
        other.get_by_text("Not saved").wait_for()

        page.get_by_label("See all: lp (a)").click()
        page.get_by_role("link", name="s04").click()
        arrives(page, "lp (a), s04")
        press(page, "7", "Enter")
        page.get_by_text("Saved: s04, lp (a): 7 / 8.").wait_for()
    assert marks()[0] == {"s01": [8, 1.5], "s02": [8, 1.5], "s03": [8, 1.5], "s04": [7, 0]}
    assert Path("reports/decisions.json").read_text().count("Say why.") == 3


@pytest.mark.usefixtures("in_this_process")
def test_a_passage_is_given_its_part_on_a_phone_and_nothing_of_a_students_is_run(page, live):
    drawing = f'<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9">{SCRIPT}</svg>'
    files = {
        "a.md": f"## b\nx1 = 4, x2 = 2, z = 28\n{SCRIPT}</textarea>",
        "b.svg": drawing,
        "c.html": f"<html>{SCRIPT}<p>Hello",
    }
    course({f"s01/{name}": text for name, text in files.items()})
    page.set_viewport_size({"width": 360, "height": 640})
    with desk_for() as desk:
        page.goto(live(desk_app(desk, "secret")) + "/?token=secret")
        press(page, "n")
        arrives(page, "lp (a), s01")
        page.get_by_text("Hello").wait_for()
        assert page.evaluate("[document.documentElement.id, document.documentElement.scrollWidth]") == ["", 360]
        with page.expect_download() as download:
            page.get_by_label("Download s01/c.html").click()
        assert download.value.suggested_filename == "file-3.txt"
        picture = page.locator("#work img").evaluate("image => image.src")

        press(page, "e")
        page.get_by_label("The text of s01/a.md").focus()
        press(page, "x", "ArrowDown", "Shift+End")
        page.get_by_role("button", name="Use the passage").click()
        page.get_by_text("Correct: 8 / 8").wait_for()
        page.get_by_role("button", name="Save").click()
        arrives(page, "lp (b), s01")
        page.goto(picture)
        assert page.evaluate("[document.documentElement.tagName, document.documentElement.id]") == ["svg", ""]
    assert marks()[0] == {"s01": [8, None]}
