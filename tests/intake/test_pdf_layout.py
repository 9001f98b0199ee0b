"""Lines, tables and fractions, from the places of a PDF's glyphs."""

import pytest

from tests.intake.pdfs import fraction, heading, line, patch, pdf, picture, table, text
from tests.intake.tools import ROWS, clean, read
from tests.simulated.printed_marks import compared
from tests.simulated.printing import PRODUCERS, is_installed

TOP = heading(100, "Problem 2") + heading(125, "Part a")
CELLS = [["Basis", "x1", "x2", "s1", "RHS"], ["s1", "1 over 2", "", "1", "35"], ["z", "3", "-6", "0", "0"]]
NEXT = [CELLS[0], ["x1", "1", "", "2", "70"], ["z", "0", "-6", "-6", "-210"]]
NEXT_ROWS = [ROWS[0], "| x1 | 1 |  | 2 | 70 |", "| z | 0 | -6 | -6 | -210 |"]


def lines(first, *pages):
    return clean(read(pdf(TOP + first, *pages), "hw.pdf"))["amp-10 a"].split("\n")


@pytest.mark.parametrize("ruled", [False, True])
def test_a_table_keeps_its_empty_cells_and_its_fractions(ruled):
    assert lines(table(60, 160, CELLS, ruled)) == ROWS


def test_fractions_subscripts_and_exponents():
    drawn = text(60, 160, "x") + text(65, 162, "1", 7) + text(72, 160, "= -1") + fraction(91, 160, "6", "15")
    assert lines(drawn + text(60, 180, "10") + text(71.2, 176, "2", 7)) == ["x1 = -1 6/15", "10^2"]


def test_a_transpose_keeps_its_caret():
    assert lines(text(60, 160, "(1, 3)") + text(83.4, 156, "T", 7)) == ["(1, 3)^T"]


def test_a_border_or_an_underline_is_no_fractions_bar():
    narrow = [["x1", "x2", "b"], ["10", "20", "30"], ["40", "50", "60"]]
    expected = ["| x1 | x2 | b |", "| 10 | 20 | 30 |", "| 40 | 50 | 60 |"]
    assert lines(table(60, 160, narrow, True, width=17, height=14)) == expected
    assert lines(table(60, 160, narrow, height=12) + line((60, 173.4), (71, 173.4))) == expected


@pytest.mark.parametrize("second", [(300, 160), (60, 214), (60, 240)], ids=["beside", "touching", "below"])
def test_two_tableaus_stay_two(second):
    assert lines(table(60, 160, CELLS) + table(*second, NEXT, width=42)) == [*ROWS, "", *NEXT_ROWS]


def test_cells_of_several_lines_are_not_tables_side_by_side():
    cells = [[f"{row}{column}" for column in range(1, 7)] for row in range(1, 4)]
    halves = table(60, 160, [row[:3] for row in cells]) + table(168, 160, [row[3:] for row in cells])
    assert lines(halves + line((56, 148), (270, 148))) == [f"| {' | '.join(row)} |" for row in cells]


def test_a_tight_table_with_no_rules():
    rows = [["x1", "x2", "x3"], ["10", "20", "30"], ["40", "", "60"]]
    assert lines(table(60, 160, rows, width=16)) == [f"| {' | '.join(row)} |" for row in rows]


def test_a_row_that_only_spaces_part_is_in_doubt():
    (doubt,) = read(pdf(TOP + text(60, 160, "s1 2 4 1 120")), "hw.pdf").answers["amp-10"]["a"].doubts
    assert "only spaces part these numbers" in doubt.cause


def test_an_arrow_between_two_rows_does_not_cut_the_table():
    rows = lines(table(100, 160, CELLS, height=22) + text(60, 193, "then"))
    assert rows == [f"|  {ROWS[0]}", f"| then {ROWS[1]}", f"|  {ROWS[2]}"]


def test_two_columns_of_text():
    left = "".join(text(60, 160 + 12 * k, f"on the left {k}.") for k in range(4))
    right = "".join(text(320, 160 + 12 * k, f"on the right {k}.") for k in range(4))
    assert list(filter(None, lines(left + right))) == [f"on the {s} {k}." for s in ("left", "right") for k in range(4)]


@pytest.mark.parametrize("head", [[], CELLS[:1]], ids=["plain", "head repeated"])
def test_a_table_goes_on_over_a_page_break_without_the_margins(head):
    def margins(number):
        return text(60, 40, "s01, linear programming") + picture(500, 20, 30, 30) + text(295, 800, str(number))

    first, second = table(60, 740, CELLS[:2]), table(60, 90, head + CELLS[2:])
    submission = read(pdf(margins(1) + TOP + first, margins(2) + second), "hw.pdf")
    answer = submission.answers["amp-10"]["a"]
    assert clean(submission) == {"amp-10 a": "\n".join(ROWS)}
    assert [(row.file, row.number) for row in answer.lines if row.text][-2:] == [
        ("hw.pdf [page 1]", 4),
        ("hw.pdf [page 2]", 1),
    ]
    assert answer.pictures == answer.doubts == ()


def test_a_new_tableau_on_a_new_page_keeps_its_head():
    assert lines(table(60, 720, CELLS), table(60, 90, NEXT)) == [*ROWS, "", *NEXT_ROWS]


def test_a_last_row_on_a_new_page_is_not_the_next_tables():
    assert lines(table(60, 740, CELLS[:2]), table(60, 90, CELLS[2:] + NEXT)) == [*ROWS, "", *NEXT_ROWS]


def test_the_costs_at_the_foot_of_a_page_go_with_the_next_head():
    costs, row = [["", "3", "4", "0", ""]], "|  | 3 | 4 | 0 |  |"
    found = lines(table(60, 680, costs + CELLS + costs), table(60, 90, NEXT))
    assert found == [row, *ROWS, "", row, *NEXT_ROWS]


def test_an_objective_row_that_is_set_apart():
    assert lines(table(60, 160, [*CELLS[:2], CELLS[1]]) + table(60, 230, CELLS[2:])) == [*ROWS[:2], *ROWS[1:]]


def test_a_table_that_a_footnote_cuts_is_in_doubt():
    first = TOP + table(60, 700, CELLS[:2]) + text(60, 750, "See the notes.")
    (doubt,) = read(pdf(first, table(60, 90, CELLS[2:])), "hw.pdf").answers["amp-10"]["a"].doubts
    assert str(doubt) == "hw.pdf [page 2]:1: these rows may belong to the table before them"


def test_mixed_numbers_that_wrap_are_not_two_rows():
    rows = [["B", "x1", "x2", "b"], ["z", "5", "6", "7"]]
    drawn = table(60, 160, rows, True, height=28) + text(96, 199, "1/2") + text(132, 199, "1/2")
    assert lines(drawn) == ["| B | x1 | x2 | b |", "| z | 5 1/2 | 6 1/2 | 7 |"]


def test_an_answer_or_a_heading_at_the_edge_of_a_page_stays():
    pages = [heading(70, f"Problem {k}") + heading(700, "Part a") + text(60, 730, str(k)) for k in (1, 2)]
    assert clean(read(pdf(*pages), "hw.pdf")) == {"amp-04 a": "1", "amp-10 a": "2"}


def test_an_equations_number_is_dropped_and_a_bracketed_pivot_is_not():
    assert lines(table(60, 160, CELLS) + text(520, 178, "(7)")) == ROWS
    pivot = [["b", "x1", "x2"], ["4", "1", "(2)"], ["0", "3", "5"]]
    assert lines(table(400, 160, pivot))[1] == "| 4 | 1 | (2) |"


def test_a_cell_that_wraps_is_one_cell():
    rows = [["B", "x1", "x2", "b"], ["z", "2M -", "0", "7"]]
    drawn = table(60, 160, rows, True, height=28) + text(96, 199, "5")
    assert lines(drawn) == ["| B | x1 | x2 | b |", "| z | 2M -5 | 0 | 7 |"]


@pytest.mark.parametrize(("first", "rest", "whole"), [("-", "(1/2)M+5", "-(1/2)M+5"), ("1+(5/3)", "M", "1+(5/3) M")])
def test_an_entry_that_wraps_where_there_are_no_rules(first, rest, whole):
    rows = [["B", "x1", "x2", "b"], ["z", first, "0", "7"]]
    drawn = table(60, 160, rows, width=60, height=24) + text(120, 196, rest)
    assert lines(drawn) == ["| B | x1 | x2 | b |", f"| z | {whole} | 0 | 7 |"]


def test_a_dictionary_that_is_set_in_columns_is_equations():
    rows = [["z", "=", "", "", "3x1"], ["x2", "=", "4", "-", "x1"]]
    assert lines(table(60, 160, rows)) == ["z = 3x1", "x2 = 4 - x1"]


def test_a_wide_gap_parts_two_statements():
    assert lines(text(60, 160, "x1 = 3") + text(130, 160, "x2 = 4")) == ["x1 = 3, x2 = 4"]


def test_a_formula_that_wraps_is_one_line():
    first = "The last tableau has no negative entry in its bottom row, so the best that the firm can do is to take x1 ="
    assert lines(text(60, 160, first) + text(60, 172, "20 units.")) == [f"{first} 20 units."]


def test_a_thin_space_after_a_decimal_comma():
    drawn = text(60, 160, "z = 1,") + text(86.4, 160, "5") + text(60, 172, "(1,") + text(73.4, 172, "5)")
    assert lines(drawn) == ["z = 1,5", "(1, 5)"]


def test_a_typewriters_spaces_are_kept():
    typed = ["    x1  x2   b", "s1       1   4", "z   -1  -2   0"]
    assert lines("".join(text(60, 160 + 12 * k, row, font="typewriter") for k, row in enumerate(typed))) == typed


def test_bold_type_heads_a_part_but_not_an_answer():
    drawn = (
        text(60, 160, "Optimal", font="bold") + text(60, 180, "b", font="bold") + text(60, 200, "z = 6", font="bold")
    )
    assert clean(read(pdf(TOP + drawn), "hw.pdf")) == {"amp-10 a": "Optimal", "amp-10 b": "z = 6"}


def test_text_on_a_shaded_cell_is_read_and_unseen_text_is_not():
    shaded = patch(55, 150, 60, 14, 1) + text(60, 160, "z = 6") + patch(55, 164, 60, 14, 0)
    white = text(60, 174, "x = 1", state="1 g") + text(60, 188, "z = 7", state="1 g")
    assert lines(shaded + white + text(60, 202, "z = 8", state="3 Tr")) == ["z = 6", "x = 1"]


def test_a_page_on_its_side():
    turned = pdf("0 1 -1 0 842 0 cm\n" + heading(300, "Problem 2") + heading(325, "Part a") + table(60, 360, CELLS))
    assert clean(read(turned, "hw.pdf")) == {"amp-10 a": "\n".join(ROWS)}


@pytest.mark.parametrize(("first", "producer"), list(enumerate(PRODUCERS)))
def test_a_printed_homework_gets_the_marks_of_its_text(first, producer, tmp_path):
    if not is_installed(producer):
        pytest.skip(f"{producer} is not installed")
    outcomes = dict(compared(producer, range(2 * first, 2 * first + 2), tmp_path))
    assert len(outcomes) == 20
    assert {name: outcome for name, outcome in outcomes.items() if outcome != "same"} == {}


def test_a_subscript_may_be_painted_apart_from_its_letter():
    apart = text(60, 160, "x") + text(75, 160, "= 3") + text(66.5, 162, "1", 7)
    assert lines(apart + text(65, 182, "2", 7) + text(60, 180, "x") + text(75, 180, "= 4")) == ["x1 = 3", "x2 = 4"]


def test_a_fraction_that_is_painted_before_the_rest_of_its_list_keeps_its_place():
    drawn = fraction(69, 160, "3", "2") + text(60, 160, "0,") + text(73.5, 160, ",4")
    assert lines(drawn) == ["0,3/2,4"]


def test_the_number_of_an_iteration_between_two_rows_does_not_part_them():
    drawn = table(96, 160, CELLS, height=20) + text(60, 190, "0")
    assert lines(drawn) == [f"| {label} {row}" for label, row in zip(("", "0", ""), ROWS, strict=True)]


def test_a_full_stop_beside_a_table_is_in_no_cell():
    assert lines(table(60, 160, CELLS) + text(219, 178, ".")) == ROWS


@pytest.mark.parametrize(("word", "encoding"), [("ограничена", "cp1251"), ("régulière", "latin-1")])
def test_the_letters_of_a_bitmap_font_are_latin_or_cyrillic(word, encoding):
    drawn = text(60, 160, word.encode(encoding).decode("latin-1"), font="bitmap")
    assert lines(drawn) == [word]


def test_costs_that_are_spaced_by_eye_go_over_their_variables():
    costs = text(96, 142, "3") + text(119, 142, "-6") + text(142, 142, "0")
    rows = [["", "x1", "x2", "s1", ""], ["s1", "2", "4", "1", "35"], ["z", "3", "-6", "0", "0"]]
    assert lines(costs + table(60, 160, rows))[:2] == ["|  | 3 | -6 | 0 |  |", "|  | x1 | x2 | s1 |  |"]


def test_a_rule_of_underscores_is_in_no_cell():
    assert lines(table(60, 160, CELLS) + text(60, 202, "_" * 30)) == ROWS


def test_two_formulas_are_not_one_sentence():
    long = "2 x1 + 4 x2 + " * 7 + "s2 = 10"
    assert lines(text(60, 160, long) + text(60, 172, "x3 + x4 = 3")) == [long, "x3 + x4 = 3"]


def test_the_dashes_of_a_border_are_no_fractions_bars():
    dashes = "".join(line((57 + 12 * k, 162), (66.6 + 12 * k, 162)) for k in range(14))
    rows = [["1", "2", "3", "4"], ["5", "6", "7", "8"]]
    assert lines(table(59, 159, rows, height=12) + dashes) == ["| 1 | 2 | 3 | 4 |", "| 5 | 6 | 7 | 8 |"]
