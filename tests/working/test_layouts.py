"""One right working, laid out in the ways that people do."""

import pytest

from tests.support import charged, mark

PROBLEM = {"maximize": "3 x1 + 4 x2", "subject_to": ["2 x1 + 4 x2 <= 120", "2 x1 + 2 x2 <= 80"]}
HEADER = ["Basis", "x1", "x2", "s1", "s2", "RHS"]
TABLEAUS = [
    ["s1 2 4 1 0 120", "s2 2 2 0 1 80", "z -3 -4 0 0 0"],
    ["x2 1/2 1 1/4 0 30", "s2 1 0 -1/2 1 20", "z -1 0 1 0 120"],
    ["x2 0 1 1/2 -1/2 20", "x1 1 0 -1/2 1 20", "z 0 0 1/2 1 140"],
]


def laid(row, *, header=HEADER, between="\n\n", table="{}", cells=lambda cells: cells, slip=False):
    tableaus = [[line.split() for line in tableau] for tableau in TABLEAUS]
    if slip:
        tableaus[2][0][3] = "3/2"
    blocks = ("\n".join(row(cells(line)) for line in ([header] if header else []) + tableau) for tableau in tableaus)
    return between.join(table.replace("{}", block) for block in blocks)


def barred(cells):
    return f"| {' | '.join(cells)} |"


def spaced(cells):
    return "".join(cell.rjust(8) for cell in cells)


def latex(cells):
    return " & ".join(rf"\frac{{{c.replace('/', '}{')}}}" if "/" in c else c for c in cells) + r" \\ \hline"


def replaced(**names):
    return lambda cells: [names.get(cell, cell) for cell in cells]


def gains_on_the_left(cells):
    label, *entries, value = cells
    if label == "z":
        label, value = "(-z)", f"-{value}"
        entries = [entry[1:] if entry[0] == "-" else entry if entry == "0" else f"-{entry}" for entry in entries]
    return [label, value.replace("-0", "0"), *("" if entry == "0" else entry for entry in entries)]


LAYOUTS = {
    "no outer bars": {"row": " | ".join},
    "single spaces": {"row": " ".join},
    "blank corner": {"row": spaced, "header": ["", *HEADER[1:]]},
    "no heading over the values": {"row": spaced, "header": [*HEADER[:-1], ""]},
    "a bar before the values": {"row": lambda c: f"{c[0]:>5} | {spaced(c[1:-1])} | {c[-1]}"},
    "ruled": {"row": lambda c: barred(c) + "\n+----+----+----+", "table": "+----+----+----+\n{}"},
    "box drawing": {"row": lambda c: barred(c).replace("|", "│"), "table": "┌────┬────┐\n{}\n└────┴────┘"},
    "double spaced": {"row": lambda c: spaced(c) + "\n"},
    "no gaps": {"row": spaced, "between": "\n"},
    "blank zeros by position": {"row": spaced, "cells": gains_on_the_left},
    "tabs with an empty corner": {"row": "\t".join, "header": ["", *HEADER[1:]]},
    "quoted commas": {"row": lambda c: ",".join(f'"{x.replace("1/2", "0,5")}"' for x in c)},
    "decimal commas and spaces": {"row": lambda c: spaced(c).replace("1/2", "0,5").replace(" 1/4", "0,25")},
    "tabular": {"row": latex, "table": "\\begin{tabular}{|c|cccc|c|}\n\\hline\n{}\n\\end{tabular}"},
    "bmatrix": {"row": lambda c: latex(c[1:]), "header": None, "table": "$$\\begin{bmatrix}\n{}\n\\end{bmatrix}$$"},
    "one line of LaTeX": {"row": latex, "table": "\\[\\left[\\begin{array}{c|c}{}\\end{array}\\right]\\]"},
    "lists": {"row": lambda c: f"[{', '.join(c[1:])}],", "header": None},
    "bracketed rows": {"row": lambda c: f"[ {spaced(c[1:-1])} | {c[-1]} ]", "header": None},
    "labels but no header": {"row": spaced, "header": None},
    "values first, no header": {"row": lambda c: spaced([c[-1], *c[1:-1]]), "header": None},
    "row names": {
        "row": barred,
        "cells": lambda c: [{"s1": "R1", "x2": "R1", "z": "R3"}.get(c[0], "R2" if c != HEADER else ""), *c[1:]],
    },
    "foreign headings": {"row": barred, "header": ["Базис", "Х1", "Х2", "s1", "s2", "Свободный член"]},
    "other words": {"row": barred, "header": ["V.B", *HEADER[1:-1], "Qty"], "cells": replaced(z="F(X)")},
    "emphasis": {"row": lambda c: barred([f"**{c[0]}**", *(f"${x}$" for x in c[1:])])},
    "real minus signs": {"row": lambda c: spaced(c).replace("-", "−").replace("1/2", "  ½").replace("−  ½", "  −½")},
    "row operations beside": {"row": lambda c: spaced(c) + ("" if c == HEADER else "    R2 - 2 R1 -> R2")},
    "row operations in a column": {"row": lambda c: barred([*c, "" if c == HEADER else "R2 - 2R1"])},
    "ratios with no heading": {"row": lambda c: spaced(c) + ("   120/4 = 30 <-" if c[0] == "s1" else "")},
    "a last column of remarks": {"row": lambda c: barred([*c, "Remarks" if c == HEADER else "checked twice"])},
    "ratios between": {
        "row": spaced,
        "between": "\nRatios: 120/4 = 30, 80/2 = 40\nmin(30, 40) = 30\nx2 in, s1 out\n\n",
    },
    "set-up first": {
        "row": barred,
        "table": "z = 3 x1 + 4 x2\n2 x1 + 4 x2 + s1 = 120\n\n{}\nx1 = 20\nx2 = 20\nz = 140",
    },
    "a title row": {"row": barred, "table": "| Tableau | | | | | |\n{}"},
}


def steps(answer):
    return mark(PROBLEM, {"ask": "steps"}, answer)


@pytest.mark.parametrize("name", LAYOUTS)
def test_right_in_any_layout(name):
    result = steps(laid(**LAYOUTS[name]))
    assert result.verdict == "correct", result.findings
    assert len(result.grids) == 3


@pytest.mark.parametrize("name", LAYOUTS)
def test_a_slip_is_found_in_any_layout(name):
    result = steps(laid(**LAYOUTS[name], slip=True))
    assert [(f.code, f.step, f.expected and f.expected.replace("0.5", "1/2")) for f in result.findings] == [
        ("arithmetic", 3, "1/2")
    ]


DICTIONARIES = [
    ["z = 3 x1 + 4 x2", "w1 = 120 - 2 x1 - 4 x2", "w2 = 80 - 2 x1 - 2 x2"],
    ["z = 120 + x1 - w1", "x2 = 30 - x1/2 - (1/4) w1", "w2 = 20 + -1 x1 - (-0.5) w1"],
    ["z = 140 - 1/2 w1 - w2", "x2 = 20 - w1/2 + w2/2", "x1 = 20 + 1/2*w1 - w2"],
]


@pytest.mark.parametrize(
    "block",
    [
        "\n".join,
        "\n\n".join,
        lambda lines: "\n".join([*lines[1:], "-" * 20, lines[0]]),
        lambda lines: "\n".join([*lines[1:], "", lines[0]]),
        lambda lines: f"maximize {lines[0].replace('z', 'ζ')}\nsubject to {lines[1]}\n{lines[2]}   (pivot row)",
        lambda lines: (
            "\\begin{alignat}{3}\n" + " \\\\\n".join(x.replace("=", "&= &") for x in lines) + "\n\\end{alignat}"
        ),
        lambda lines: "\n".join(f"- {line}" for line in lines),
        lambda lines: "\n".join(lines) + "\n\nSolving gives\nx2 = 30 - x1/2 - w1/4\n",
    ],
)
def test_dictionaries(block):
    result = steps("\n\n".join(map(block, DICTIONARIES)) + "\n\nx1 = 20\nx2 = 20\nz = 140")
    assert (result.verdict, len(result.grids)) == ("correct", 3), result.findings


@pytest.mark.parametrize("row", [barred, spaced, " ".join, ",".join])
@pytest.mark.parametrize("damage", ["s2 1 0 1 20", "s2 1 0 -1/2 1 0 20", "s2 1 0 #REF! 1 20", "s2 1 0 1/0 1 20"])
def test_a_ragged_tableau_goes_to_a_person_with_its_line(row, damage):
    lines = laid(row).splitlines()
    lines[7] = row(damage.split())
    result = steps("\n".join(lines))
    assert result.verdict == "unreadable"
    assert [(f.code, f.line) for f in result.findings] == [("unreadable", 8)]


def test_the_tableaus_around_a_ragged_one_are_still_judged():
    result = steps(
        laid(barred).replace("| 1 | 80 |", "| 1 | 90 |").replace("| -1/2 | 1 | 20 |\n| z | -1", "| 20 |\n| z | -1")
    )
    assert [(f.code, f.step) for f in result.findings] == [("setup", 1), ("unreadable", None)]


def test_a_step_written_as_bare_equations_is_not_taken_for_a_skipped_one():
    first, _, last = laid(barred).split("\n\n")
    middle = "1/2 x1 + x2 + 1/4 s1 = 30\nx1 - 1/2 s1 + s2 = 20\nz - x1 + s1 = 120"
    assert steps(f"{first}\n\n{middle}\n\n{last}").verdict == "correct"
    assert steps(f"{first}\n\n{middle.replace('30', '35')}\n\n{last}").verdict == "unreadable"
    assert charged(steps(f"{first}\n\n{last}")) == ["skipped-steps"]
