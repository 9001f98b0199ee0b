"""Tableaus that are typed side by side, or otherwise out of their usual places."""

import pytest

from tests.support import mark

PROBLEM = {"maximize": "3 x1 + 4 x2", "subject_to": ["2 x1 + 4 x2 <= 120", "2 x1 + 2 x2 <= 80"]}
TABLEAUS = (
    "B x1 x2 s1 s2 b, s1 2 4 1 0 120, s2 2 2 0 1 80, z -3 -4 0 0 0",
    "B x1 x2 s1 s2 b, x2 1/2 1 1/4 0 30, s2 1 0 -1/2 1 20, z -1 0 1 0 120",
    "B x1 x2 s1 s2 b, x2 0 1 1/2 -1/2 20, x1 1 0 -1/2 1 20, z 0 0 1/2 1 140",
)


def typed(groups, headed, labelled, barred):
    def line(group, i):
        parts = [TABLEAUS[k].split(",")[i].split()[not labelled :] for k in group]
        if barred:
            return f"| {' | | '.join(map(' | '.join, parts))} |"
        return "      ".join(" ".join(cell.rjust(4) for cell in part) for part in parts)

    return "\n\n".join("\n".join(line(group, i) for i in range(not headed, 4)) for group in groups)


@pytest.mark.parametrize("groups", [[[0, 1], [2]], [[0], [1, 2]], [[0, 1, 2]], [[0, 1], [1, 2]]], ids=str)
@pytest.mark.parametrize("headed", [False, True])
@pytest.mark.parametrize("labelled", [False, True])
@pytest.mark.parametrize("barred", [False, True])
def test_they_are_read_in_order(groups, headed, labelled, barred):
    answer = typed(groups, headed, labelled, barred)
    assert mark(PROBLEM, {"ask": "steps"}, answer).verdict == "correct"
    slipped = mark(PROBLEM, {"ask": "steps"}, answer.replace("140", "150"))
    assert [(f.found, f.expected) for f in slipped.findings if f.cost] == [("150", "140")]


def test_if_they_cannot_be_parted_the_second_is_not_charged_as_missing():
    answer = typed([[0], [1, 2]], True, True, False).replace("   30    ", "   30  60")
    assert mark(PROBLEM, {"ask": "steps"}, answer).waiting


def test_matrices_in_brackets_with_a_sign_between_them():
    rows = [[row.split()[1:] for row in each.split(",")[1:]] for each in TABLEAUS]
    signs = ("   ", " ~ ", "   ")
    answer = "\n".join(sign.join(f"[{' '.join(each[i])}]" for each in rows) for i, sign in enumerate(signs))
    assert mark(PROBLEM, {"ask": "steps"}, answer).verdict == "correct"


@pytest.mark.parametrize("spread", [1, 2])
def test_a_tableau_with_a_cell_to_a_line_is_not_charged_as_missing(spread):
    texts = (each.replace(" " if k == spread else ",", "\n").replace(",", "") for k, each in enumerate(TABLEAUS))
    assert mark(PROBLEM, {"ask": "steps"}, "\n\n".join(texts)).waiting


def test_dictionaries_side_by_side_are_not_charged_as_missing():
    answer = """
z = 3 x1 + 4 x2             z = 120 + x1 - s1
s1 = 120 - 2 x1 - 4 x2      x2 = 30 - 1/2 x1 - 1/4 s1
s2 = 80 - 2 x1 - 2 x2       s2 = 20 - x1 + 1/2 s1

z = 140 - 1/2 s1 - s2
x2 = 20 - 1/2 s1 + 1/2 s2
x1 = 20 + 1/2 s1 - s2
"""
    assert mark(PROBLEM, {"ask": "steps"}, answer).waiting


def test_the_last_tableau_may_also_be_given_first():
    assert mark(PROBLEM, {"ask": "steps"}, typed([[2], [0], [1], [2]], True, True, False)).verdict == "correct"
