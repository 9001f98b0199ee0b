import pytest

from tests.intake.tools import ROWS, causes, clean, read

WORKING = "\n".join(ROWS)
TABLE = """#table(
  columns: (auto,) * 5, stroke: (x, y) => if y == 0 { (bottom: 1pt) },
  table.header[Basis][$x_1$][$x_2$][$s_1$][RHS],
  table.hline(),
  $s_1$, $1/2$, [], [1], "35", // the pivot row
  [z], table.cell(fill: red.lighten(70%))[3], $-6$, [0], [0],
)"""
MATRIX = '$ mat(delim: "[", augment: #(-1), "Basis", x_1, x_2, s_1, "RHS"; s_1, frac(1, 2), , 1, 35; z, 3, -6, 0, 0;) $'
ALIGNED = '$ "Basis" & x_1 & x_2 & s_1 & "RHS" \\\n s_1 & 1/2 & & 1 & 35 \\\n z & 3 & -6 & 0 & 0 $'
OWN = """#let tableau(head, rows, width: 5) = align(center, table(columns: width, ..head, ..rows.flatten()))
#tableau(("Basis", $x_1$, $x_2$, $s_1$, "RHS"), (($s_1$, "1/2", "", 1, 35), ("z", 3, -6, 0, 0)))"""
PREAMBLE = '#import "@preview/sheet:1.0.0": *\n#set page(numbering: "1")\n#show: sheet.with(title: [z = 9])\n'


def answer(text):
    return clean(read(f"= Problem 2\n== b\n{text}\n", "hw.typ"))["amp-10 b"]


@pytest.mark.parametrize("tableau", [TABLE, MATRIX, ALIGNED, OWN, f"#figure({TABLE[1:]})", f"#solution[\n{TABLE}\n]"])
def test_tableaus(tableau):
    assert answer(tableau) == WORKING


@pytest.mark.parametrize(
    "body",
    [
        "= Problem 2 <two>\n== (a)\nTABLE\n== (b)\n$z = 6$",
        '#set enum(numbering: "1.a)")\n+\n+\n  + TABLE\n\n  + $z = 6$',
        '*Problem 2.*\n#set enum(numbering: "(a)")\n+ TABLE\n// + 5\n+ $z = 6$ /* or\n/* 7 */ 8 */',
        '#set heading(numbering: "1.a")\n=\n=\n==\nTABLE\n==\n$z = 6$',
        '#problem[]\n#problem[\n#enum(numbering: "a)")[TABLE][$z = 6$]\n]',
        "#show: course(term: 2)[\n  = amp-10\n  a) TABLE\n  b) $z = 6$\n]",
    ],
)
def test_headings(body):
    text = PREAMBLE + body.replace("TABLE", TABLE)
    submission = read(text, "hw.typ")
    assert clean(submission) == {"amp-10 a": WORKING, "amp-10 b": "z = 6"}
    (row,) = (line for line in submission.answers["amp-10"]["a"].lines if "35" in line.text)
    assert "the pivot row" in text.split("\n")[row.number - 1]


@pytest.mark.parametrize(
    ("typed", "text"),
    [
        ("$ x_1 &= 4 - 1/2 x_2 \\\n z &= (2M - 3)/3 $", "x1 = 4 - 1/2 x2\nz = (2M - 3)/3"),
        ("$1/2x_(1 2) + 1/(2 M) + 1 1/2 + 4 \\/ 2$", "1/2 x12 + 1/(2 M) + 1 1/2 + 4 / 2"),
        ("$2 lt.eq c_1 <= infinity, z^* = 6$", "2 ≤ c1 ≤ ∞, z* = 6"),
        ("$x = vec(0, 1) + lambda mat(2, 3)$", "x = (0, 1) + λ (2, 3)"),
        ("$cases(x_1 >= 0, x_2 = 1)$", "x1 ≥ 0\nx2 = 1"),
        ("#let best = 6\n#let pt = $(0, 1)$\n$z = best$ at #pt", "z = 6 at (0, 1)"),
        ("#let hot(x) = text(fill: red, $#x$)\n$z = hot(-6)$", "z = -6"),
        ("z = #text(red)[2*3] in [2, 4]", "z = 2*3 in [2, 4]"),
        ("- 3 is the least", "3 is the least"),
        ("#table(columns: 2, [- 3], [-])", "| -3 | - |"),
        (
            "#table(columns: 3, table.cell(rowspan: 2)[Basis], table.cell(colspan: 2)[x], [1], [2])",
            "| Basis | x |  |\n|  | 1 | 2 |",
        ),
        ("#columns(2)[yes]#footnote[As the lecture has it.]", "yes"),
        ("```\n= 1  2\n```", "= 1  2"),
    ],
)
def test_pieces(typed, text):
    assert answer(typed) == text


@pytest.mark.parametrize(
    ("typed", "cause"),
    [
        ("z = #(2 * 3)", "computed"),
        ("z = #calc.max(5, 6)", "computed"),
        ("$z = best$", "computed"),
        ("$z = negated(6)$", "computed"),
        ("#let z = 5; #{ z += 1 }; z = #z", "computed"),
        ("#for z in (5, 6) [z = #z]", "computed"),
        ("#table(columns: 2, [z], best)", "computed"),
        ("#table(columns: 2, ..csv(path).flatten())", "computed"),
        ("#table(columns: width, [z], [6])", "computed"),
        ('#fancy(("z", "6"))', "computed"),
        ('#include "b.typ"', "another file"),
        ('#show "5": "6"; z = 5', "show rule"),
        ("$z = cancel(5) 6$", "crossed-out"),
        ("z = 5#footnote[I now get z = 6.]", "footnote"),
        ('#image("b.png")', "picture"),
    ],
)
def test_what_is_not_typed_out_goes_to_a_person_with_its_line(typed, cause):
    faults = read(f"= Problem 2\n== b\n{typed}\n", "hw.typ").answers["amp-10"]["b"].faults
    assert any(cause in fault.cause and fault.line == 3 for fault in faults)


def test_computed_headings_may_hide_other_parts():
    assert "computed" in str(read("= Q2a\n1\n#if true [\n= Q2b\n2]", "hw.typ").unread)


DOUBLING = "#let a = [12345]\n" + "#let a = [#a#a]\n" * 40


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("Q2b\n$z = 6\n\n", "hw.typ:2: not valid Typst: a $ is never closed"),
        ("Q2b\n#box[6\n\n", "hw.typ:2: not valid Typst: a [ is never closed"),
        ("#" + "(" * 500, "nested too deeply"),
        ("#let f(g) = g(g)\n#f(f)", "nested too deeply"),
        (DOUBLING, "too long"),
        ("#table(columns: 999999, [1])", "a table of more than"),
    ],
    ids=range(6),
)
def test_bad_source(text, cause):
    assert cause in causes(read(text, "hw.typ"))
