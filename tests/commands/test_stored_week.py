"""A week of simulated students, as the first release left it: its reports, and marks given by hand."""

import json
import shutil
from fractions import Fraction
from pathlib import Path

from tests.commands.tools import graded, scratch  # noqa: F401

WEEK = Path(__file__).with_name("stored_week")


def test_every_mark_given_by_hand_still_stands():
    shutil.copytree(WEEK, ".", dirs_exist_ok=True)
    stored = json.loads(Path("reports/results.json").read_bytes())["students"]
    sheet = Path("reports/manual-marks.csv").read_bytes()
    students, notices = graded()
    assert notices == ""
    for before in stored:
        now = students[f"stu_{before['id']}"]  # that release took the start of these usernames for the assignment's
        assert (now.waiting, now.score) == (False, Fraction(before["exact_score"]))
        for old, new in zip(before["exercises"][0]["parts"], now.exercises[0].parts, strict=True):
            assert (new.by_hand, new.comment) == (old.get("by_hand", False), old.get("comment", ""))
    assert Path("reports/manual-marks.csv").read_bytes() == sheet


def test_a_mark_stands_on_a_part_that_can_now_be_read():
    shutil.copytree(WEEK, ".", dirs_exist_ok=True)
    by_hand = graded()[0]["stu_s02"].exercises[0].parts[:2]
    shutil.rmtree("reports")
    alone = graded()[0]["stu_s02"].exercises[0].parts[:2]
    assert [(part.by_hand, part.score) for part in by_hand] == [(False, 6), (True, Fraction(3, 2))]
    assert [part.verdict for part in alone] == ["correct", "correct"]
