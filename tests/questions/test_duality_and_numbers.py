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
