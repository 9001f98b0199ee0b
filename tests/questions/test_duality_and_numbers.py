"""Duals, matrices, witnesses, numbers and choices, as students write them."""

import pytest

from tests.support import mark

SHOP = {"maximize": "3 x1 + 4 x2", "subject_to": ["2 x1 + 4 x2 <= 120", "2 x1 + 2 x2 <= 80"]}
MIXED = {"minimize": "2 x1 + 3 x2", "subject_to": ["x1 + x2 >= 4", "x1 - 2 x2 = 1"], "free": ["x2"]}
NONE = {"maximize": "x1", "subject_to": ["x1 + x2 <= 1", "2 x1 + x2 >= 4"]}
DUAL, VALUES = {"ask": "dual"}, {"ask": "dual-solution"}
FORM = {"ask": "canonical-form", "form": "inequality"}
INVERSE = {"ask": "matrix", "of": "inverse", "basis": ["x2", "x1"]}
COSTS = {"ask": "matrix", "of": "reduced-costs", "basis": ["x2", "s2"]}
Z = {"ask": "number", "of": "z"}
ONE = {"ask": "choice", "options": ["It is infeasible.", "It is unbounded.", "It has an optimum."], "right": 2}
PERSON = ("manual", "unreadable")

CASES = [
    (SHOP, DUAL, "Minimize W = 120y1 + 80y2\ns.t. 2y1 + 2y2 >= 3\n4y1 + 2y2 >= 4\ny >= 0", "correct"),
    (SHOP, DUAL, "min 80 p + 120 q\n2p + 2q >= 3\np + 2q >= 2\np, q >= 0", "correct"),
    (SHOP, DUAL, "max -120 u - 80 w\n-2u - 2w <= -3\n-4u - 2w <= -4\nu, w >= 0", "correct"),
    (
        SHOP,
        DUAL,
        "Primal: max 3x1 + 4x2\n2x1 + 4x2 <= 120\n2x1 + 2x2 <= 80\nx1, x2 >= 0\n\n"
        "Dual: min 120y1 + 80y2\n2y1 + 2y2 >= 3\n4y1 + 2y2 >= 4\ny1, y2 >= 0",
        "correct",
    ),
    (
        SHOP,
        DUAL,
        r"\begin{aligned}\min\ & 120\lambda_1+80\lambda_2\\ \text{s.t. } & 2\lambda_1+2\lambda_2\ge 3\\"
        r"& 4\lambda_1+2\lambda_2\ge 4\\ & \lambda_1,\lambda_2\ge0\end{aligned}",
        "correct",
    ),
    (SHOP, DUAL, "min 120y1 + 80y2\n2y1 + 2y2 >= 3\n4y1 + 2y2 >= 4\nAll variables are nonnegative.", "correct"),
    (SHOP, DUAL, "min 120y1 + 80y2\n2y1 + 2y2 >= 3\n4y1 + 2y2 >= 4", "partial"),
    (SHOP, DUAL, "min 120y1 + 80y2\n2y1 + 2y2 >= 3\n4y1 + 2y2 <= 4\ny1, y2 >= 0", "partial"),
    (SHOP, DUAL, "min 120y1 + 80y2\n2y1 + 2y2 - t1 = 3\n4y1 + 2y2 - t2 = 4\ny1, y2, t1, t2 >= 0", PERSON),
    (MIXED, DUAL, "max 4u + v\nu + v <= 2\nu - 2v = 3\nu >= 0, v unrestricted", "correct"),
    (MIXED, DUAL, "max 4a + b - c\na + b - c <= 2\na - 2b + 2c = 3\na, b, c >= 0", "correct"),
    (MIXED, DUAL, "max 4u + v\nu + v <= 2\nu - 2v <= 3\nu >= 0, v free", "partial"),
    (SHOP, VALUES, "x1, x2 > 0, so 2y1 + 2y2 = 3 and 4y1 + 2y2 = 4. Hence y1 = 0.5, y2 = 1, w = 140.", "correct"),
    (SHOP, VALUES, "x* = (20, 20), so y* = (1/2, 1) and the value is 120(1/2) + 80 = 140", "correct"),
    (SHOP, VALUES, "solving 2u+2v=3, 4u+2v=4 i get u = 0.5, v = 1, and w = 140 too", "correct"),
    (SHOP, COSTS, "With y = (1, 0):\n- c1 = 3 - 2 = 1\n- c3 = 0 - 1 = -1\n(the basic ones are 0)", "correct"),
    (None, ONE, "It can't be A or C. So B.", "correct"),
    (None, ONE, "- [ ] A\n- [x] B\n- [ ] C", "correct"),
    (SHOP, VALUES, "u = 1/2, v = 1, w = 140", "correct"),
    (SHOP, VALUES, "y1 = -1/2, y2 = -1, w = 140", "partial"),
    (SHOP, VALUES, "y1 = 1/2, y2 = 1, w = 150", "partial"),
    (SHOP, VALUES, "y1 = 1, y2 = 1/2, w = 140", "wrong"),
    (SHOP, VALUES, "(1/2, 1) or (1, 1/2), w = 140", PERSON),
    (
        MIXED,
        FORM,
        "x2 = u - v\nmax -2x1 - 3u + 3v\n-x1 - u + v <= -4\nx1 - 2u + 2v <= 1\n-x1 + 2u - 2v <= -1\nx1, u, v >= 0",
        "correct",
    ),
    (MIXED, FORM, "max -2x1 - 3x2\n-x1 - x2 <= -4\nx1 - 2x2 <= 1\n-x1 + 2x2 <= -1\nx1, x2 >= 0", "partial"),
    (MIXED, FORM, "min 2x1 + 3x2\nx1 + x2 >= 4\nx1 - 2x2 = 1\nx1 >= 0", "wrong"),
    (
        SHOP,
        INVERSE,
        r"B = \begin{pmatrix}4&2\\2&2\end{pmatrix}, B^{-1} = \frac12\begin{pmatrix}1&-1\\-1&2\end{pmatrix}",
        "correct",
    ),
    (SHOP, INVERSE, "| 1 | 0 | 0.5 | -0.5 |\n| 0 | 1 | -0.5 | 1 |", "correct"),
    (SHOP, INVERSE, "B^-1 = [0.5 -0.5]\n[-0.5 1]", "correct"),
    (SHOP, INVERSE, "1/2 -1/2\n-1/2 1\n\nCheck: B times this is\n\n1 0\n0 1", PERSON),
    (SHOP, INVERSE, "1/2 -1/2\n-1/2 1", "correct"),
    (SHOP, COSTS, "(1, 0, -1, 0)", "correct"),
    (SHOP, COSTS, "zj - cj = (-1, 1)", "correct"),
    (SHOP, COSTS, "(-1, 0, 1, 0)", "partial"),
    (SHOP, {**COSTS, "of": "multipliers"}, "y1 = 1, y2 = 0", "correct"),
    (SHOP, {**COSTS, "of": "column"}, "1/2\n1", "correct"),
    (SHOP, {"ask": "point"}, "Take x1 = 10, x2 = 5: then 40 <= 120 and 30 <= 80.", "correct"),
    (SHOP, {"ask": "point"}, "the origin", "correct"),
    (NONE, {"ask": "point", "that": "infeasibility"}, "y = (2, -1)", "correct"),
    (NONE, {"ask": "point", "that": "infeasibility"}, "y1 = 2, y2 = 1", "correct"),
    (NONE, {"ask": "point", "that": "infeasibility"}, "(1, 1)", "wrong"),
    (SHOP, Z, "z = 140 at x1 = 20, x2 = 20", "correct"),
    (SHOP, Z, "The profit is $140, since both limits of 120 and 80 are met.", "correct"),
    (SHOP, Z, "z = 120 at x1 = 140", "wrong"),
    (SHOP, Z, "120 or 140", PERSON),
    (None, {"ask": "number", "value": "2/3"}, "0.67", "correct"),
    (None, ONE, "b", "correct"),
    (None, ONE, "B) It is unbounded.", "correct"),
    (None, ONE, "The answer is (B), because a ray is feasible.", "correct"),
    (None, ONE, "B. A is wrong, since the origin is feasible.", "correct"),
    (None, ONE, "A ray improves z, so it is unbounded.", "correct"),
    (None, ONE, "A, B", "wrong"),
    (None, ONE, "A or B", PERSON),
    (None, ONE, "It is not true that it is unbounded.", PERSON),
    (None, ONE, "C. It is unbounded.", PERSON),
    (SHOP, {"ask": "fact", "that": "feasible", "point": [10, 30]}, "No: 140 > 120.", "correct"),
    (SHOP, {"ask": "fact", "that": "optimal", "point": "(20, 20)"}, "No.", "wrong"),
]


@pytest.mark.parametrize(("problem", "part", "answer", "verdict"), CASES, ids=[case[2][:40] for case in CASES])
def test_an_answer(problem, part, answer, verdict):
    result = mark(problem, part, answer)
    assert result.verdict in (verdict if verdict == PERSON else [verdict]), result.findings


def test_a_wrong_sign_restriction_is_named_in_the_students_own_letters():
    (finding,) = mark(MIXED, DUAL, "max 4u + v\nu + v <= 2\nu - 2v = 3\nu, v >= 0").findings
    assert (finding.code, finding.line, finding.message) == ("sign", 4, "The sign restriction on v should be: v free.")


RAY = {"maximize": "x1 + x2", "subject_to": ["x1 - x2 <= 1"]}
DUAL_FEASIBLE = {"ask": "fact", "that": "feasible", "of": "dual"}


@pytest.mark.parametrize(
    ("problem", "part", "answer", "verdict"),
    [
        (RAY, VALUES, "The primal is unbounded, so by weak duality the dual is infeasible.", "correct"),
        (RAY, VALUES, "Infeasible, because the primal is unbounded.", "correct"),
        (RAY, VALUES, "Il primale è illimitato, quindi il duale è inammissibile.", "correct"),
        (RAY, VALUES, "The primal is unbounded, so the dual is unbounded too.", "wrong"),
        (RAY, VALUES, "y1 = 1, w = 1", "wrong"),
        (RAY, VALUES, "The primal is unbounded.", "unreadable"),
        (NONE, VALUES, "The primal is infeasible and y = 0 is dual feasible, so the dual is unbounded.", "correct"),
        (SHOP, VALUES, "The dual is infeasible.", "wrong"),
        (SHOP, VALUES, "y = (0, 0) is infeasible for the dual. The optimum is y1 = 1/2, y2 = 1, w = 140.", "correct"),
        (RAY, DUAL_FEASIBLE, "The primal is feasible and unbounded, so the dual is infeasible.", "correct"),
        (RAY, DUAL_FEASIBLE, "Yes.", "wrong"),
        (SHOP, {**DUAL_FEASIBLE, "point": "(0, 2)"}, "Yes: 4 >= 3 and 4 >= 4.", "correct"),
        (SHOP, {**DUAL_FEASIBLE, "point": "(1, 0)"}, "Yes, since x1 = 1 and x2 = 0 fit.", "wrong"),
    ],
)
def test_what_becomes_of_the_dual(problem, part, answer, verdict):
    assert mark(problem, part, answer).verdict == verdict


def test_the_dual_keeps_the_objectives_constant():
    problem = {"maximize": "x1 + 5", "subject_to": ["x1 <= 2"]}
    assert mark(problem, DUAL, "min 2y + 5\ny >= 1\ny >= 0").verdict == "correct"
    assert mark(problem, DUAL, "min 2y\ny >= 1\ny >= 0").score == 9


def test_the_inequality_form_in_the_storys_names():
    problem = {"minimize": "3 tables + 2 chairs", "subject_to": ["tables + chairs >= 4"]}
    answer = "max -3 tables - 2 chairs\n-tables - chairs <= -4\ntables, chairs >= 0"
    assert mark(problem, FORM, answer).verdict == "correct"


@pytest.mark.parametrize(("bound", "waits"), [("t", False), ("2 t - 4", True)])
def test_a_parameter_in_a_model_must_be_right_at_other_values(bound, waits):
    problem = {"maximize": "x1", "subject_to": ["x1 <= t"]}
    result = mark(problem, {"ask": "model"}, f"max x1\nx1 <= {bound}\nx1 >= 0", parameters={"t": 4})
    assert (result.waiting, result.verdict == "correct") == (waits, not waits)


def test_optimal_points_are_no_value_function():
    problem = {"maximize": "t x1 + x2", "subject_to": ["x1 + x2 <= 4"]}
    answer = "For t <= 1, (x1, x2) = (0, 4). For t >= 1, (x1, x2) = (4, 0)."
    assert mark(problem, {"ask": "value-function", "parameter": "t"}, answer, parameters={"t": 2}).waiting


AT_THE_END = {"ask": "pivot", "basis": ["x1", "x2"]}
ALONG_A_RAY = {"ask": "pivot", "basis": ["x1"]}
BASIS = {"ask": "basic-solution", "basis": ["x2", "s2"], "only": "basis"}
OBJECTIVE, CONSTRAINTS = ({"ask": "model", "only": half} for half in ("objective", "constraints"))
BELOW = {"maximize": "x1", "subject_to": ["x1 <= 4", "-x1 <= -1"]}
TIED = {"minimize": "-4 x1 - x2 - 3 x3", "subject_to": ["2 x1 + 2 x2 + x3 = 4", "x1 + 2 x2 = 2"]}
STRIP = {"minimize": "0 x1 + 0 x2", "subject_to": ["x1 <= 1"], "free": ["x1", "x2"]}
INVERSE = {"ask": "matrix", "of": "inverse", "basis": ["x2", "x1"]}
ACTIVE = {"ask": "choice", "options": ["first", "second", "third"], "right": [1, 2]}
UNIQUE = {"ask": "fact", "that": "unique"}
LAST = "B x1 x2 s1 s2 b\nz 0 0 1/2 1 140\nx1 1 0 -1/2 1 20\nx2 0 1 1/2 -1/2 20"
SET_UP = {"ask": "steps", "pivots": 0}
FIRST = "B x1 x2 s1 s2 b\nz -3 -4 0 0 0\ns1 2 4 1 0 120\ns2 2 2 0 1 80"


@pytest.mark.parametrize(
    ("problem", "part", "answer", "score"),
    [
        (SHOP, AT_THE_END, "No pivot: all the reduced costs are nonnegative, so this tableau is optimal.", 10),
        (SHOP, AT_THE_END, "There is no entering variable. We are done.", 10),
        (SHOP, AT_THE_END, "The problem is unbounded.", 0),
        (SHOP, AT_THE_END, "s1 enters and x2 leaves.", 0),
        (SHOP, AT_THE_END, "s1 enters and x2 leaves, and then it is optimal.", None),
        (RAY, ALONG_A_RAY, "x2 enters, but no entry of its column is positive, so the LP is unbounded.", 10),
        (RAY, ALONG_A_RAY, "Stop, it is optimal.", 0),
        (SHOP, {"ask": "pivot"}, "Pivot on row 1, column 2.", 10),
        (SHOP, {"ask": "pivot"}, "Pivot at (2, 2).", None),
        (SHOP, {"ask": "pivot"}, "x2 enters. After that it is optimal.", None),
        (SHOP, BASIS, "x2 and s2 are basic; x1 and s1 are nonbasic.", 10),
        (SHOP, BASIS, "Basic: x2, s1", 0),
        (SHOP, BASIS, "x2 = 30", None),
        (SHOP, OBJECTIVE, "maximise z = 3x1 + 4x2", 10),
        (SHOP, OBJECTIVE, "min 3x1 + 4x2", 0),
        (SHOP, CONSTRAINTS, "2x1 + 4x2 <= 120\nx1 + x2 <= 40\nx1, x2 >= 0", 10),
        (SHOP, CONSTRAINTS, "2x1 + 4x2 <= 120", 5),
        (SHOP, VALUES, "The shadow prices are 0.5 and 1, which come to 140.", 10),
        (SHOP, VALUES, "The shadow prices are 1 and 0.5, which come to 140.", None),
        (SHOP, SET_UP, FIRST, 10),
        (BELOW, SET_UP, "z = x1\nw1 = 4 - x1\nw2 = -1 + x1", 10),
        (BELOW, {**SET_UP, "method": "two-phase"}, "z = x1\nw1 = 4 - x1\nw2 = -1 + x1", 0),
        (BELOW, {**SET_UP, "method": "two-phase"}, "z = x1\nw1 = 5 - x1\nw2 = -1 + x1", 0),
        (SHOP, {**BASIS, "only": "values"}, "x1 = 0, x2 = 30, s1 = 0, s2 = 20", 10),
        (SHOP, {**BASIS, "only": "values"}, "x1 = 0, x2 = 30, s1 = 0, s2 = 25", 5),
        (SHOP, {"ask": "steps", "basis": ["x1", "x2"]}, LAST, None),
        (SHOP, {"ask": "steps", "basis": ["x1", "x2"]}, LAST + "\n\nThis is optimal.", 10),
        (SHOP, INVERSE, "[1/2 -1/2; -1/2 1]", 10),
        (SHOP, INVERSE, "[-1/2 1; 1/2 -1/2]", None),
        (TIED, {"ask": "matrix", "of": "inverse"}, "B^-1 = [0 1; 1 -2]", None),
        (STRIP, {"ask": "canonical-form", "form": "standard"}, "x1 = u1 - v1\nx2 = u2 - v2\nu1 - v1 + s = 1", 10),
        (None, ACTIVE, "The first two are active and the last is inactive.", None),
        (None, ACTIVE, "First or second", 10),
        (None, {"ask": "choice", "options": ["True", "False"], "right": 2}, "F", 10),
        (None, {"ask": "choice", "options": ["T", "F"], "right": 2}, "True", 0),
        (SHOP, UNIQUE, "Perhaps a slack can enter. Hence, there is only one optimal solution.", 10),
        (SHOP, UNIQUE, "So perhaps it is unique.", None),
        (SHOP, SET_UP, FIRST.replace("120", "130"), 7.5),
    ],
)
def test_a_part_that_asks_for_one_piece(problem, part, answer, score):
    result = mark(problem, part, answer)
    assert (None if result.waiting else result.score) == score, result.findings
