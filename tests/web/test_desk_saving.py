"""In a real browser: the desk saves only a mark that it has shown, and drops no work without asking."""

import shutil
from fractions import Fraction
from pathlib import Path

import pytest

from grader.web.desk.app import desk_app
from tests.commands.desk_tools import WORKSHOP, A, desk_for, in_this_process, item_of, marks, scan  # noqa: F401
from tests.commands.tools import course, scratch, write  # noqa: F401
from tests.web.test_desk import arrives, press

pytestmark = pytest.mark.usefixtures("in_this_process")
SAVED = Path("reports/decisions.json")


@pytest.fixture
def desk(page, live):
    course({"s01.pdf": scan()})
    write({"exercises/lp.yaml": WORKSHOP})
    with desk_for() as desk:
        page.goto(live(desk_app(desk, "secret")) + "/?token=secret")
        press(page, "n")
        arrives(page, "lp (a), s01")
        yield desk


@pytest.fixture
def asked(page):
    """The kinds of the questions that the page has put. Each is answered no."""
    kinds = []
    page.on("dialog", lambda dialog: (kinds.append(dialog.type), dialog.dismiss()))
    return kinds


def cell(page, tableau, row, column):
    return page.locator("#tableaus table").nth(tableau - 1).get_by_label(f"Row {row}, column {column}")


def shows(page, text):
    page.locator(".bar").get_by_text(text).wait_for()


def follow(page):
    press(page, "f")
    cell(page, 1, "s1", "x2").click()
    cell(page, 2, "s2", "x1").click()
    shows(page, "Correct: 10 / 10")


def save(page):
    page.get_by_role("button", name="Save").click()


def stop_time(page):
    """So that the pause after a key never ends."""
    page.clock.install(time=0)
    page.clock.pause_at(60)


def test_a_click_selects_a_cell_and_the_mark_follows_each_key(page, desk):
    follow(page)
    cell(page, 2, "s2", "RHS").click()
    press(page, *"60/")
    shows(page, '"60/" is not a number')
    assert not page.get_by_text("Correct: 10 / 10").is_visible()
    press(page, "1")
    shows(page, "is 20, not 60")
    press(page, "Backspace", "2")
    shows(page, "Partly right: 8.6 / 10")
    assert [cell(page, *at).input_value() for at in ((2, "s2", "RHS"), (3, "Z", "RHS"))] == ["60/2", "150"]
    save(page)
    arrives(page, "lp (b), s01")
    assert marks()[0]["s01"][0] == Fraction(43, 5)


def test_a_slip_whose_mark_was_not_shown_is_not_saved(page, desk):
    follow(page)
    stop_time(page)
    cell(page, 2, "s2", "RHS").fill("30")
    assert not page.get_by_text("Correct: 10 / 10").is_visible()
    save(page)
    shows(page, "Not saved yet")
    assert (page.get_by_text("Partly right: 8.6 / 10").is_visible(), SAVED.exists()) == (True, False)
    save(page)
    arrives(page, "lp (b), s01")
    assert marks()[0]["s01"][0] == Fraction(43, 5)


def test_nor_is_a_mended_reading_or_one_whose_exercise_has_changed(page, desk):
    page.goto(page.url.replace("/part/0", "/part/1"))
    press(page, "e", *"(20, 20), z = 140")
    shows(page, "Correct: 2 / 2")
    stop_time(page)
    press(page, "1", "Control+Enter")
    shows(page, "Not saved yet")
    shows(page, "1.4 / 2")
    write({"exercises/lp.yaml": WORKSHOP.replace("<= 80", "<= 100")})
    save(page)
    shows(page, "0 / 2")
    assert not SAVED.exists()


def test_pivots_outlast_a_wrong_key_and_another_notation(page, desk, asked):
    follow(page)
    with page.expect_event("dialog"):
        press(page, "Escape", "n")
    press(page, "i")
    assert asked == ["beforeunload", "confirm"]
    for back in (page.locator("#undo").click, lambda: page.select_option("#notation", "z-first")):
        page.select_option("#notation", "dictionary")
        page.get_by_role("table", name="Dictionary 1").wait_for()
        back()
        shows(page, "Correct: 10 / 10")
        assert (page.input_value("#notation"), page.locator(".ringed").count()) == ("z-first", 2)


def test_a_saved_path_is_taken_up_again_and_any_other_text_is_asked_about(page, desk, asked):
    address = page.url
    follow(page)
    cell(page, 2, "s2", "RHS").fill("30")
    page.get_by_label("What the student concluded").fill("That's z = 150.")
    shows(page, "8.6 / 10")
    save(page)
    arrives(page, "lp (b), s01")
    page.goto(address)
    press(page, "f")
    cell(page, 2, "s2", "RHS").fill("20")
    assert page.input_value("#conclusion") == "That's z = 150."
    page.fill("#conclusion", "")
    shows(page, "Correct: 10 / 10")
    save(page)
    page.get_by_text("Saved: s01, lp (a): 10 / 10.").wait_for()
    assert asked == []

    shutil.rmtree(desk.folder / "paths")
    page.reload()
    press(page, "f")
    assert (asked, page.get_by_label("Mend the reading").is_checked()) == (["confirm"], True)
    assert page.input_value("#text") == item_of(desk, "s01", A).student.part(A).answer


def test_a_page_that_can_no_longer_save_says_what_to_do_with_its_text(page, desk):
    press(page, "c", *"Why?")
    page.context.clear_cookies()  # as after a restart on the same port
    save(page)
    shows(page, "new each time. Leave this tab open, and copy from it")
    page.context.set_offline(True)
    save(page)
    shows(page, "open the address that it prints. Leave this tab open, and copy from it")


def test_a_whole_tableau_fits_across_a_phone(page, desk):
    page.set_viewport_size({"width": 320, "height": 700})
    follow(page)
    assert page.locator(".grid .scroll").evaluate_all("all => all.map(e => e.scrollWidth - e.clientWidth)") == [0] * 3


def test_a_path_through_both_phases_is_followed_and_undone(page, desk):
    problem = "{minimize: 2 x1 + x2, subject_to: [x1 + x2 >= 5]}"
    write({"exercises/lp.yaml": f"problem: {problem}\nparts: {{a: {{ask: steps, points: 10}}}}"})
    page.reload()
    press(page, "f")
    cell(page, 1, "a1", "x1").click()
    page.locator(".grid").nth(1).get_by_label("On to Phase II").check()
    cell(page, 3, "x1", "x2").click()
    shows(page, "Correct: 10 / 10")
    press(page, "Escape", "u", "u")
    page.get_by_role("table", name="Tableau 3").wait_for(state="detached")
    assert (page.locator(".grid").count(), page.locator(".grid :checked").count()) == (2, 0)
