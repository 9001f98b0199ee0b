import csv
import io
from datetime import date, time

import pytest
from openpyxl.styles import Font

from tests.intake.tools import AMP_10, ROWS, TABLEAU, causes, clean, read, unzipped, workbook, zipped

WORKING = "\n".join(ROWS)
ANSWERS = {"amp-10 a": f"{WORKING}\n\n{WORKING}", "amp-10 b": "x1 = 0, x2 = 1"}
BELOW = [["Homework 3"], [], ["amp-10"], ["a"], *TABLEAU, [], *TABLEAU, ["b"], ["x1 = 0, x2 = 1"]]
BESIDE = [
    ["Exercise", "Part", "Answer"],
    ["amp-10", "a", *TABLEAU[0]],
    *(["", "", *row] for row in TABLEAU[1:]),
    [],
    *(["", "", *row] for row in TABLEAU),
    ["", "b", "x1 = 0, x2 = 1"],
]
IN_THE_MARGIN = [["", "", *row] for row in BELOW]
JOINED = [["Q2a"], *TABLEAU, [], *TABLEAU, ["Q2b", "x1 = 0, x2 = 1"]]
LAYOUTS = pytest.mark.parametrize("rows", [BELOW, BESIDE, IN_THE_MARGIN, JOINED])


@LAYOUTS
@pytest.mark.parametrize("separator", [",", ";", "\t"])
@pytest.mark.parametrize("width", [0, 9])
def test_delimited(rows, separator, width):
    text = io.StringIO()
    csv.writer(text, delimiter=separator).writerows(row + [""] * (width - len(row)) for row in rows)
    assert clean(read(text.getvalue(), "hw.csv")) == ANSWERS


@LAYOUTS
def test_workbook(rows):
    assert clean(read(workbook({"Sheet1": rows}), "hw.xlsx")) == ANSWERS


@pytest.mark.parametrize("text", ["x1 = 2, x2 = 3", "(0, 1), z = 6", "[-1,1]", "z = 19,000", "yes, as it ties"])
@pytest.mark.parametrize("heading", ["Q2b\n", "amp-10,b,"])
def test_text_with_commas_is_text(text, heading):
    assert clean(read(f"Q2a\nx1,x2,b\n1,2,3\n{heading}{text}\n", "hw.csv"))["amp-10 b"] == text


def test_a_row_an_answer():
    assert clean(read("Problem,Part,Answer\n1,a,yes\n2,b,5", "hw.csv")) == {"amp-04 a": "yes", "amp-10 b": "5"}


def test_decimal_commas():
    assert clean(read("Q2a\nx2;0,5;1;0,25\nz;-1,5;0;2", "hw.csv")) == {
        "amp-10 a": "| x2 | 0,5 | 1 | 0,25 |\n| z | -1,5 | 0 | 2 |"
    }
    assert clean(read("sep=;\nQ2b;0,5", "hw.csv")) == {"amp-10 b": "0,5"}


def test_a_sheet_an_exercise():
    submission = read(
        workbook({"Problem 1": [["b)"], [1 / 3]], "AMP-10": [[], ["a"], *TABLEAU], "Sheet3": []}), "hw.xlsx"
    )
    assert clean(submission) == {"amp-04 b": "0.3333333333333333", "amp-10 a": WORKING}
    assert submission.answers["amp-10"]["a"].lines[1][1:] == ("hw.xlsx [AMP-10]", 4)


def test_a_basis_is_not_a_column_of_headings():
    rows = [["", "x", "y", "RHS"], ["a", 1, 0, 2], ["b", 0, 1, 3]]
    assert list(clean(read(workbook({"amp-10": rows}), "hw.xlsx"))) == ["amp-10 None"]


def with_cell(value, header="x2", **style):
    def adjust(book):
        for name, setting in style.items():
            setattr(book["amp-10"]["C3"], name, setting)

    return workbook({"amp-10": [["a"], ["Basis", "x1", header], ["s1", 1, value]]}, adjust)


@pytest.mark.parametrize(
    ("data", "cause"),
    [
        (with_cell(date(2026, 1, 2), number_format="d-mmm"), "date"),
        (with_cell("#REF!"), "cell C3 holds the error #REF!"),
        (with_cell("#DIV/0!"), "error"),
        (with_cell("=B3/2"), "no stored value"),
        (with_cell(time(1, 2)), "time of day"),
        (with_cell(4, font=Font(strike=True)), "crossed out"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_a_cell_that_is_not_read_is_never_a_zero(data, cause):
    (fault,) = read(data, "hw.xlsx").answers["amp-10"]["a"].faults
    assert cause in fault.cause
    assert fault.line == 3


@pytest.mark.parametrize(
    ("data", "cell"),
    [
        (with_cell(date(2026, 1, 2), number_format="m/d"), "1/2"),
        (with_cell(date(2026, 2, 1), number_format="d/m"), "1/2"),
        (with_cell("=-1/3"), "-1/3"),
        (with_cell("#DIV/0!", header="Ratio"), "-"),
        (with_cell(5.5e-17), "0"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_cells_that_can_be_recovered(data, cell):
    assert clean(read(data, "hw.xlsx"))["amp-10 a"].endswith(f"| s1 | 1 | {cell} |")


def test_a_zero_stored_in_place_of_a_formulas_value():
    parts = unzipped(with_cell("=B3/2"))
    sheet = parts["xl/worksheets/sheet1.xml"]
    parts["xl/worksheets/sheet1.xml"] = sheet.replace(b"<v></v>", b"<v>0</v>").replace(b"<v/>", b"<v>0</v>")
    assert parts["xl/worksheets/sheet1.xml"] != sheet
    assert "no stored value" in causes(read(zipped(parts), "hw.xlsx"))


@pytest.mark.parametrize("cell", ["2-Jan", "01/02/2026", "Jan-02", "01. Feb", "#VALUE!", "#####"])
def test_what_a_csv_keeps_of_dates_and_errors(cell):
    assert "hw.csv:3: column C" in causes(read(f"Q2a\nBasis,x1,x2\ns1,1,{cell}", "hw.csv"))


def test_a_date_at_the_top_is_only_a_date():
    data = workbook({"Sheet1": [["Name:", "S01"], ["Date:", date(2026, 10, 5)], [], *TABLEAU]})
    assert clean(read(data, "hw.xlsx", [AMP_10])) == {"amp-10 None": WORKING}


def test_notes_beside_a_tableau_stay_in_its_rows():
    rows = [[*row, "", note] for row, note in zip(TABLEAU, ["Ratio", "70", "R2 - 2 R1"], strict=True)]
    assert clean(read(workbook({"Q2a": rows}), "hw.xlsx"))["amp-10 a"].endswith("| 0 |  | R2 - 2 R1 |")


def test_a_hidden_sheet_is_not_marked():
    def hide(book):
        book["amp-04"].sheet_state = "hidden"

    submission = read(workbook({"amp-10": TABLEAU, "amp-04": TABLEAU}, hide), "hw.xlsx")
    assert list(submission.answers) == ["amp-10"]
    assert "hidden" in causes(submission)


def test_content_outranks_the_name():
    assert clean(read(workbook({"Sheet1": BELOW}), "hw.csv")) == ANSWERS
    assert clean(read("Q2a\n1\t2\n3\t4", "hw.xls")) == {"amp-10 a": "| 1 | 2 |\n| 3 | 4 |"}
