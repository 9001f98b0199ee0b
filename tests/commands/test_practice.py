"""What `grade serve` says of an answer."""

import json
import random
import re
from dataclasses import replace
from functools import cache
from pathlib import Path

import pytest

from grader.commands.practice import Attempt, Practice
from grader.reports.answer_page import answer_page
from tests.reports.tools import Page

NUMBER = re.compile(r"(?<![\w./])\d+(?:[./]\d+)?")
# Marks and places, which may equal a reference value by chance.
OUR_OWN = re.compile(
    r'"(?:\w*score|max|\w*cost|line|step)": "?[\d./]+|"marks": \[.*?\]\}|−[\d.]+ points?|[\d.]+ / [\d.]+'
)
HEAD = "| Basis | x1 | x2 | s1 | s2 | RHS |\n"
FIRST = f"{HEAD}| s1 | 2 | [4] | 1 | 0 | 120 |\n| s2 | 2 | 2 | 0 | 1 | 80 |\n| z | -3 | -4 | 0 | 0 | 0 |\n\n"
HALF = f"{HEAD}| x2 | 1/2 | 1 | 1/4 | 0 | 30 |\n| s2 | 1 | 0 | -1/2 | 1 | 20 |\n"


@cache
def bank():
    return Practice.load(Path(__file__).parents[2] / "exercises", None, "full")


def feedback(answer, reveal="hints", exercise="iss-example-1", part="a"):
    return replace(bank(), reveal=reveal).feedback(Attempt(exercise, {part: answer}))["parts"][part]


def words(html):
    """As a reader sees them, with a fraction on one line."""
    return Page(re.sub(r"<(td|th|div|p|li|figcaption|ins)\b", r" <\1", html)).text


def all_sent(practice, attempt):
    pieces = practice.feedback(attempt)
    for note in (note for part in pieces["parts"].values() for note in part["notes"]):
        note["html"] = words(note["html"])
    return json.dumps([practice.record(attempt), pieces], ensure_ascii=False)


def with_number(text, old, new):
    return NUMBER.sub(lambda found: new if found[0] == old else found[0], text)


def wrong_attempts(key, public):
    """Each part by itself, right but for one reference value, wherever that stands. Then the short ones, with none."""
    for part in key.parts:
        values = sorted({number for number in NUMBER.findall(part.answer) if len(number) > 1} - public)
        for value in random.Random(part.answer).sample(values, min(len(values), 2)):
            yield {part.id: with_number(part.answer, value, "977")}
    yield {part.id: NUMBER.sub("977", part.answer) for part in key.parts if part.ask != "steps"}


def test_at_hints_nothing_sent_holds_a_reference_value():
    tried = told_in_full = 0
    for key in bank().keys.values():
        public = set(NUMBER.findall(words(answer_page("", [key]).partition("<script>")[0])))
        reference = {number for part in key.parts for number in NUMBER.findall(part.answer) if len(number) > 1}
        for answers in wrong_attempts(key, public):
            secrets = reference - public - set(NUMBER.findall(" ".join(answers.values())))
            sent = all_sent(replace(bank(), reveal="hints"), Attempt(key.id, answers))
            assert not secrets & set(NUMBER.findall(OUR_OWN.sub("", sent))), (answers, sent)
            tried += 1
            if tried % 10 == 0:  # the same search does find them where they are
                sent = json.dumps(bank().record(Attempt(key.id, answers)))
                told_in_full += bool(secrets & set(NUMBER.findall(OUR_OWN.sub("", sent))))
    assert tried > 200
    assert told_in_full > 5


def test_a_wrong_cell_is_placed_in_the_text_in_every_layout_of_the_bank():
    placed = 0
    for key in bank().keys.values():
        for part in (part for part in key.parts if part.ask == "steps" and part.answer.count("|\n\n|")):
            lines = part.answer.splitlines()
            at = max(index for index, line in enumerate(lines) if re.search(r"\| 1 ", line))
            lines[at] = "| 977 ".join(lines[at].rsplit("| 1 ", 1))
            notes = feedback("\n".join(lines), exercise=key.id, part=part.id)["notes"]
            assert None not in [note["line"] for note in notes if "marks" in note]
            marks = [mark for note in notes for mark in note.get("marks", ())]
            cells = [lines[line].split("|")[column + 1].strip() for line, column, _ in marks]
            assert "977" in cells or not cells, (key.id, cells)
            placed += cells == ["977"]
    assert placed > 30


@pytest.mark.parametrize("answer", [FIRST, FIRST + HALF])
def test_an_unfinished_working_is_right_so_far(answer):
    assert words(feedback(answer)["verdict"]) == "Not finished, and no mistake so far: 1.2 / 6"


def test_a_mistake_is_shown_before_a_step_that_is_half_written():
    reply = feedback((FIRST + HALF).replace("80", "81"))
    assert words(reply["verdict"]) == "Partly right: 0.6 / 6"
    assert reply["notes"][0]["marks"] == [(2, 5, "wrong")]
    assert reply["notes"][-1]["line"] == 5
    assert "a person will look at it" in reply["notes"][-1]["html"]


def test_a_last_step_with_rows_still_copied_is_left_out_unless_the_work_goes_on():
    copied = f"{FIRST}{HALF}| z | -3 | -4 | 0 | 0 | 0 |\n"
    reply = feedback(copied)
    assert words(reply["verdict"]) == "Not finished, and no mistake before the last step: 1.2 / 6"
    assert (reply["notes"][-1]["line"], "it would lose marks" in reply["notes"][-1]["html"]) == (5, True)
    assert words(feedback(copied.replace("80", "81"))["verdict"]) == "Partly right: 0.6 / 6"
    assert "copied through unchanged" in str(feedback(f"{copied}\nSo z = 0."))
    assert "this entry is wrong" in str(feedback(f"{FIRST}{HALF}| z | -1 | 0 | 1 | 0 | 121 |"))


def test_each_level_tells_what_it_may():
    told = {reveal: feedback(FIRST.replace("80", "81"), reveal) for reveal in ("score", "hints", "full")}
    assert [note.get("marks") for note in told["score"]["notes"]] == [[]]
    assert ["80" in str(reply) for reply in told.values()] == [False, False, True]
    assert ["One right working" in str(reply) for reply in told.values()] == [False, False, True]
