"""Sheets on which the work spreads to the right."""

import csv
import io
import random
from collections import Counter
from itertools import zip_longest

import pytest

from grader.intake.documents import Role
from grader.intake.formats.grids import Note, Row
from grader.intake.formats.side_by_side import items_of
from grader.intake.headings.labels import Headings
from tests.intake.tools import BOTH, causes, clean, read, workbook


def tableau(k, names=("s1", "s2", "s3"), caption=None):
    """The `k`th of a working, which shows in its right-hand side."""
    basis = [f"x{at}" if at < k else name for at, name in enumerate(names, 1)]
    rows = [["", "x1", "x2", "x3", "RHS"], *([name, "1", "2", "3", f"{k}0"] for name in basis)]
    return [[caption], *rows] if caption else rows


def unnamed(k, caption=None):
    rows = tableau(k, caption=caption)
    return [*rows[:-3], *(["", *row[1:]] for row in rows[-3:])]


def beside(*blocks, width=6):
    rows = zip_longest(*blocks, fillvalue=[])
    return [[cell for own in row for cell in [*own, *[""] * (width - len(own))]] for row in rows]


def as_csv(rows):
    text = io.StringIO()
    csv.writer(text).writerows(rows)
    return text.getvalue()


@pytest.fixture(params=["xlsx", "csv"])
def sheet(request):
    if request.param == "csv":
        return lambda rows: read(as_csv(rows), "hw.csv")
    return lambda rows: read(workbook({"Sheet1": rows}), "hw.xlsx")


def order(text):
    """The tableaus in an answer. Each of their rows must be whole, and alone on its line."""
    rows = [line for line in text.split("\n") if "| 1 | 2 | 3 |" in line]
    assert all(line.count("| 1 |") == 1 for line in rows)
    return [int(line.split("| 3 | ")[1][0]) for line in rows[::3]]


def grid(make, *rows):
    return [line for row in rows for line in [*beside(*map(make, row)), []]]


def captioned(k):
    return unnamed(k, f"Tableau {k}")


@pytest.mark.parametrize(
    ("rows", "count"),
    [
        (grid(unnamed, (1, 2, 3)), 3),
        ([*beside(tableau(1), tableau(2), width=5), []], 2),
        (grid(unnamed, (1,), (2, 3)), 3),
        (grid(tableau, (1, 2), (3, 4)), 4),
        (grid(tableau, (1, 3), (2, 4)), 4),
        (grid(tableau, (1, 3), (2,)), 3),
        (grid(captioned, (1, 2), (3,)), 3),
        (grid(captioned, (1, 3), (2, 4)), 4),
    ],
)
def test_tableaus_are_put_in_order(sheet, rows, count):
    answers = clean(sheet([["Q2a"], *rows, ["So it is optimal."], ["Q2b", "z = 6"]]))
    assert order(answers["amp-10 a"]) == list(range(1, count + 1))
    assert answers["amp-10 a"].endswith("So it is optimal.")
    assert answers["amp-10 b"] == "z = 6"


@pytest.mark.parametrize(
    "rows",
    [
        grid(unnamed, (1, 2), (3, 4)),
        grid(captioned, (2, 1)),
        *([*grid(tableau, (1, 2))[:at], [], *grid(tableau, (1, 2))[at:]] for at in (1, 2, 3)),
        [*beside(tableau(1), tableau(2)), *beside(tableau(3), tableau(4))],
        [["1", "2", "3", "", "4", "5", "6"]] * 2,
        [["x1", "x2", "x3", "", "s1", "s2", "RHS"], *[["1", "2", "3", "", "1", "0", "6"]] * 2],
        [["a)", "", "b)"], *tableau(1)],
    ],
)
def test_an_order_in_doubt_goes_to_a_person(sheet, rows):
    assert "side by side" in causes(sheet([["amp-10"], *rows]))


def problem(number, *ks):
    return [[f"Problem {number}"], ["a)"], *(row for k in ks for row in [*tableau(k), []]), ["b)", f"z = {number}"]]


@pytest.mark.parametrize("lower", [0, 2])
def test_problems_side_by_side(sheet, lower):
    answers = clean(sheet(beside(problem(1, 1, 2), [[]] * lower + problem(2, 3, 4, 5))))
    assert (order(answers["amp-04 a"]), order(answers["amp-10 a"])) == ([1, 2], [3, 4, 5])
    assert (answers["amp-04 b"], answers["amp-10 b"]) == ("z = 1", "z = 2")


@pytest.mark.parametrize(
    "rows",
    [[["a)", "", "b)"], ["yes", "", "no"]], [["a)", "b)"], ["yes", "no"]], [["a)", "yes", "", "b)", "no"]]],
)
def test_parts_side_by_side_end_at_the_next_exercise(sheet, rows):
    answers = clean(sheet([["Problem 1"], *rows, ["Problem 2"], ["a)"], *tableau(1)]))
    assert (answers["amp-04 a"], answers["amp-04 b"], order(answers["amp-10 a"])) == ("yes", "no", [1])


def test_a_part_in_the_margin_of_a_working(sheet):
    answers = clean(sheet([["amp-10"], ["a)"], *beside(tableau(1), [[], ["b)"], ["z = 6"]]), [], *tableau(2)]))
    assert (order(answers["amp-10 a"]), answers["amp-10 b"]) == ([1, 2], "z = 6")


def test_a_centred_heading_opens_no_lane(sheet):
    answers = clean(sheet([["Q1a"], *tableau(1), ["", "", "Q2a"], *tableau(2)]))
    assert (order(answers["amp-04 a"]), order(answers["amp-10 a"])) == ([1], [2])


def test_named_matrices_between_the_tableaus(sheet):
    def matrices():
        return beside(*([[name, "1", "0", "0"], ["", "0", "1", "0"]] for name in ("B =", "inverse =")))

    rows = [["Q2a"], *matrices(), [], *tableau(1), [], *matrices(), [], *tableau(2)]
    assert order(clean(sheet(rows))["amp-10 a"]) == [1, 2]


def test_a_fault_stays_with_its_cell():
    rows = beside([["Q1a"], ["1", "2"]], [["Q2a"], ["3", "#REF!"]])
    answers = read(workbook({"Sheet1": rows}), "hw.xlsx").answers
    assert not answers["amp-04"]["a"].faults
    assert "cell H2" in answers["amp-10"]["a"].faults[0].cause


def test_no_cell_or_note_is_lost_or_doubled():
    headings = Headings(BOTH)
    for seed in range(150):
        rng, cells = random.Random(seed), {}
        for _ in range(rng.randint(2, 6)):
            label = [[rng.choice(["a)", "b)", "Problem 1", "Problem 2", "note"])]]
            block, top, left = (
                rng.choice([label, tableau(rng.randint(1, 4))]),
                rng.choice([0, 1, 6]),
                rng.choice([0, 2, 6, 12]),
            )
            cells |= {(top + i, left + j): cell for i, row in enumerate(block) for j, cell in enumerate(row)}
        rows = [
            Row(i + 1, [cells.get((i, j), "") for j in range(18)], notes=[Note(rng.randrange(20), "unread")])
            for i in range(11)
        ]
        words = Counter(
            word
            for item in items_of(rows, "hw", headings)
            if item.role is not Role.TANGLE
            for word in item.line.text.split()
        )
        del words["|"]
        assert words == Counter([*" ".join(cells.values()).split(), *["unread"] * 11]), seed
