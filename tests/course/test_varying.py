"""`vary` and `such_that`."""

from fractions import Fraction
from itertools import islice
from pathlib import Path

import pytest
from scipy.optimize import linprog

from grader.answers import Answer
from grader.course.bank import Bank, packaged_folder
from grader.course.exercises import load_exercise, read_exercise
from grader.errors import CourseError
from grader.marking import drawing
from grader.marking.drawing import drawn, variants
from grader.marking.exercise import mark_exercise
from grader.marking.key import exercise_key
from grader.parts.policy import Policy
from grader.reports.sheets import problem_sheet

SHOP = """\
problem:
  maximize: p x1 + q x2
  subject_to: [2 x1 + x2 <= 10, x1 + 2 x2 <= 8]
vary: {p: 1..6, q: [1, 1/2, 2..3]}
"""


def exercise(text):
    return read_exercise(Path("shop.yaml"), text.encode())


def sheet(variant):
    return problem_sheet("", [exercise_key(variant, Policy())], "md").decode()


def every(text):
    return {tuple(variant.numbers.values()) for variant in variants(exercise(text), "")}


def refused(text):
    with pytest.raises(CourseError) as error:
        drawn(exercise(text), "")
    return str(error.value)


def pivoted(costs, rows):
    """Each tableau of the largest-coefficient rule, in arithmetic that owes nothing to the grader."""
    rows = [[*map(Fraction, (*row[:-1], *(i == k for k in range(3)), row[-1]))] for i, row in enumerate(rows)]
    rows.append([*map(Fraction, costs), *[Fraction(0)] * 4])
    yield rows
    while (gain := max(rows[-1][:-1])) > 0:
        j = rows[-1].index(gain)
        lead = min((row for row in rows[:-1] if row[j] > 0), key=lambda row: row[-1] / row[j])
        unit = [entry / lead[j] for entry in lead]
        rows = [unit if row is lead else [a - row[j] * b for a, b in zip(row, unit, strict=True)] for row in rows]
        yield rows


def test_another_solver_confirms_the_shape_of_three_by_three_variants():
    found = list(islice(variants(load_exercise(Bank(packaged_folder()).file("own-workshop")), "shape"), 100))
    assert len({tuple(variant.numbers.values()) for variant in found}) == 100
    for variant in found:
        p1, p2, p3, a, b, c, d, b1, b2, b3 = map(int, variant.numbers.values())
        costs, matrix, limits = [p1, p2, p3], [[a, 2, 1], [1, b, c], [2, 1, d]], [2 * b1, 2 * b2, 2 * b3]
        best = linprog([-cost for cost in costs], matrix, limits, method="highs")
        assert best.status == 0
        assert best.x == pytest.approx(best.x.round())
        assert sum(value > 1e-9 for value in (*best.x, *best.slack)) == 3  # not degenerate
        assert sum(abs(price) > 1e-9 for price in (*best.lower.marginals, *best.ineqlin.marginals)) == 3  # unique
        tableaus = list(pivoted(costs, [[*row, limit] for row, limit in zip(matrix, limits, strict=True)]))
        assert len(tableaus) == 3
        assert max(entry.denominator for rows in tableaus for row in rows for entry in row) <= 6
        answer = Answer.of("x1 = {}, x2 = {}, x3 = {}, z = {}".format(*map(round, (*best.x, -best.fun))))
        assert mark_exercise(variant, {"b": answer}, Policy()).parts[1].verdict == "correct"


def test_each_condition_picks_out_the_right_numbers():
    half = Fraction(1, 2)
    assert len(every(SHOP)) == 24
    # The objective is parallel to a constraint.
    assert every(f"{SHOP}such_that: {{unique: false}}") == {(1, half), (2, 1), (4, 2), (6, 3), (1, 2)}
    assert every(f"{SHOP}such_that: {{pivots: 2}}") == {(1, 1), (2, 2), (3, 2), (2, 3), (3, 3), (4, 3), (5, 3)}
    corner = "problem: {maximize: 3 x1 + 2 x2, subject_to: [x1 + x2 <= 4, k x1 <= 4]}\nvary: {k: 1..4}\nsuch_that: "
    assert every(corner + "{whole: false}") == {(3,)}
    assert every(corner + "{degenerate: true}") == {(1,)}
    assert every(corner + "{degenerate: false, denominators: 3}") == {(2,), (3,)}
    wedge = "problem: {maximize: x1, subject_to: [x1 + k x2 <= 1, x1 + x2 >= 3]}\nvary: {k: -1..2}\nsuch_that: "
    found = [every(f"{wedge}{{outcome: {outcome}}}") for outcome in ("unbounded", "optimal", "infeasible")]
    assert found == [{(-1,)}, {(0,)}, {(1,), (2,)}]


def test_numbers_with_which_a_part_makes_no_sense_are_not_drawn():
    assert every(SHOP) - every(SHOP + "parts: {a: {ask: number, of: x1}}") == every(SHOP + "such_that: {unique: no}")
    wedge = "problem: {maximize: x1, subject_to: [x1 + k x2 <= 1]}\nvary: {k: [-1, 1]}\nparts: {a: optimal-set}"
    assert every(wedge) == {(1,)}


def test_a_seed_gives_one_variant():
    shop = exercise(SHOP)
    assert drawn(shop, "a").numbers == drawn(drawn(shop, "b"), "a").numbers
    assert len({tuple(drawn(shop, str(seed)).numbers.values()) for seed in range(8)}) > 3


def test_a_sheet_shows_the_values_and_not_the_names():
    text = SHOP + (
        "statement: Stools earn {{p}}, and two shelves {{2 q}}. Is $\\frac{p}{q}$ more than $x_{1}$?\n"
        "parts:\n  a: {prompt: 'Earn more than {{p + 1}}.'}\n  b: {change: {rhs: {c1: '{{10 + p}}'}}}\n"
    )
    shown = sheet(exercise(text).with_numbers({"p": Fraction(3), "q": Fraction(1, 2)}))
    for piece in ("earn 3, and two shelves 1.", "\\frac{p}{q}", "3 x1 + 1/2 x2", "more than 4.", "becomes 13."):
        assert piece in shown
    assert "parameter" not in shown


def test_a_parameter_that_is_not_varied_may_be_shown():
    text = SHOP.replace(", q: [1, 1/2, 2..3]", "") + "parameters: {p: 1, q: 7}\nstatement: Earn {{q}}, or {{p + q}}."
    assert "Earn 7, or 10." in sheet(exercise(text).with_numbers({"p": Fraction(3)}))


def test_a_change_is_stated_before_its_question():
    shown = sheet(exercise(SHOP + "parts: {a: {change: {rhs: {c1: 13}}}}"))
    assert shown.index("becomes 13.") < shown.index("Give an optimal solution")


def test_a_name_that_a_part_asks_about_stays_a_symbol():
    parts = "parts: {a: {ask: range, parameter: p}, b: {ask: number, value: '1 / {{q}}'}}"
    variant = exercise(SHOP + parts).with_numbers({"p": Fraction(1, 2), "q": Fraction(1, 2)})
    assert "p x1 + 1/2 x2" in sheet(variant)
    assert [part.answer for part in exercise_key(variant, Policy()).parts] == ["1/4 <= p <= 1", "2"]


def test_a_student_may_use_a_varied_name_for_a_variable_of_their_own():
    variant = exercise(SHOP + "parts: {a: steps}").with_numbers({"p": Fraction(6), "q": Fraction(1)})
    working = "p = 10 - 2x1 - x2\nq = 8 - x1 - 2x2\nz = 6x1 + x2\n\n"
    working += "x1 = 5 - 1/2 p - 1/2 x2\nq = 3 + 1/2 p - 3/2 x2\nz = 30 - 3p - 2x2"
    assert mark_exercise(variant, {"a": Answer.of(working)}, Policy()).parts[0].verdict == "correct"


def test_a_given_tableau_may_vary():
    text = "tableau: |\n  Basis x1 s1 RHS\n  z -1 0 0\n  s1 2 1 {{b}}\nvary: {b: 3..6}\nsuch_that: {whole: true}"
    assert every(text) == {(4,), (6,)}


def test_the_sample_has_the_values_under_parameters_or_else_the_shape():
    assert "5 x1 + 4 x2" in sheet(exercise(SHOP + "parameters: {p: 5, q: 4}"))
    assert "x1 + 2 x2\n" in sheet(exercise(SHOP + "parameters: {q: 2}\nsuch_that: {unique: no, pivots: 1}")).replace(
        "4 x1", "x1"
    )


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (
            SHOP + "such_that: {unique: true, pivots: 5}",
            'shop.yaml:5: no variant was found; what fails most, in 24 of 24 draws, is "pivots: 5"',
        ),
        (SHOP + "such_that: {outcome: infeasible, whole: true}", "shop.yaml:5: a problem that is infeasible has no"),
        (SHOP + "such_that: {pivot: 2}", 'shop.yaml:5: "pivot" is not known here; did you mean "pivots"?'),
        (SHOP + "such_that: [x1 <= 2]", 'shop.yaml:5: "such_that" should be a mapping'),
        (SHOP + "statement: '{{r}}'", 'shop.yaml:5: "{{r}}" cannot be worked out: "r" is not a name'),
        (SHOP + "statement: '{{1/(p - p)}}'", "a division by zero"),
        (SHOP + "parts: {a: {ask: steps, method: dual}}", "the dual method cannot start"),
        (SHOP.replace("1..6", "6..1"), 'shop.yaml:4: the values of "p": a range such as 2..9 runs upwards'),
        (SHOP.replace("1..6", "1..999999999"), "at most 10,000 integers"),
        (SHOP.replace("1..6", "2-9"), 'shop.yaml:4: the values of "p": "2-9" is not a range; did you mean 2..9?'),
        (SHOP.replace("1..6", "[1, −3 – 4]"), "did you mean -3..4?"),
        (SHOP.replace("1..6", "'2,9'"), '"2,9" is unclear'),
        (SHOP.replace("1..6", "0.5..2.5"), "write a range of integers as 2..9, or a list as [0.5, 1, 1.5]"),
        (SHOP + "such_that: {pivots: 2..3}", 'shop.yaml:5: "pivots" should be one whole number'),
        (SHOP.replace("1..6", "[]"), 'shop.yaml:4: the values of "p": should be a number'),
        (SHOP.replace("1..6", "many"), 'shop.yaml:4: the values of "p"'),
        (SHOP.replace("p x1", "x1"), 'shop.yaml:4: "p" is varied, but nothing in the exercise uses it'),
        (SHOP.partition("vary")[0] + "vary: p", 'shop.yaml:4: "vary" should give the values of each name'),
        ("problem: {maximize: x1}\nsuch_that: [x1 <= 2]", 'shop.yaml:2: "such_that" goes only with "vary"'),
        ("vary: {p: 1..2}\nsuch_that: {pivots: 1}\nparts: {a: {ask: number, value: p}}", "there is none"),
    ],
)
def test_a_fault_is_named_with_its_line(text, message):
    assert message in refused(text)


def test_a_search_among_too_many_to_try_is_given_up(monkeypatch):
    monkeypatch.setattr(drawing, "_PATIENCE", 0.05)
    vast = SHOP.replace("1..6", "1..9000").replace("2..3", "2..9000") + "parameters: {p: 1, q: 1}\n"
    assert '"outcome: unbounded"' in refused(vast + "such_that: {outcome: unbounded, pivots: 1}")
