"""Answers to each kind of question as people write them: (answer, score out of 10 or verdict)."""

import pytest

from tests.support import charged, mark

EDGE = {"maximize": "-3 x1 + 6 x2", "subject_to": ["5 x1 + 7 x2 <= 35", "-x1 + 2 x2 <= 2"]}
RAY = {"maximize": "-2 x2 + 3 x3", "subject_to": ["-x1 + 3 x2 + 3 x3 <= 11", "-x2 + 2 x3 <= 4"]}
LINE = {"maximize": "x1 + x2", "subject_to": ["x1 + x2 <= 2"], "free": ["x1", "x2"]}
SLOPE = {"maximize": "x1 + c x2", "subject_to": ["-x1 + x2 <= 2", "x1 + x2 <= 8", "-x1 + x2 >= -4"]}
TRAILERS = {"maximize": "6 x1 + 14 x2 + 13 x3", "subject_to": ["1/2 x1 + 2 x2 + x3 <= 24", "x1 + 2 x2 + 4 x3 <= 60"]}
BICYCLES = {"maximize": "15 x1 + 10 x2", "subject_to": ["x1 <= 2", "x2 <= 3", "x1 + x2 <= 4"]}
MIXED = {"maximize": "2 x1 + x2 + x3", "subject_to": ["2 x1 + 3 x2 - x3 <= 9", "2 x2 + x3 >= 4", "x1 + x3 = 6"]}
WORKERS = {"maximize": "2000 x1 + 1800 x2", "subject_to": ["x1 + x2 <= 10", "1000 x1 + 800 x2 <= 9000"]}
UNKNOWNS = """
| Basis | Value | x1 | x2 | x3 | x4 | x5 |
| x3    | 4     | -1 | a1 | 1  |    |    |
| x4    | 1     | a2 | -4 |    | 1  |    |
| x5    | b     | a3 | 3  |    |    | 1  |
| (-z)  | -10   | c  | -2 |    |    |    |
"""

CASES = [
    (BICYCLES, {"ask": "solution"}, [
        ("x1 = 2, x2 = 2, z = 50", 10), ("The optimum is at (2, 2), with a profit of 50.", 10),
        ("x1 = 2\nx2 = 2\nz = 55", 7), ("(1, 3), z = 45", 0), ("The problem is unbounded.", 0),
        ("| Variable | Value |\n| x1 (racers) | 2 |\n| x2 (tourers) | 2 |\n| Profit | £50 |", 10),
    ]),
    (EDGE, {"ask": "optimal-set"}, [
        ("The line segment from (0, 1) to (56/17, 45/17).", 10),
        ("A = (0,1), B = (3.29, 2.65) and everything between; z = 6", 10),
        ("x1 = 0, x2 = 1 and x1 = 56/17, x2 = 45/17", 10),
        ("λ(0, 1) + (1 - λ)(56/17, 45/17), λ ∈ [0, 1]", 10),
        ("x = a (0,1) + b (56/17,45/17), a + b = 1, a, b >= 0", 10),
        ("x1 = 2t, x2 = 1 + t, 0 <= t <= 28/17", 10),
        (r"$\{(x_1, 1 + x_1/2) : 0 \le x_1 \le 56/17\}$", 10),
        ("-x1 + 2 x2 = 2 with 0 <= x1 <= 56/17", 10),
        ("all feasible points with -x1 + 2x2 = 2", 10),
        ("(0, 1), (2, 2), (56/17, 45/17)", 10),
        ("(2t, 1 + t), 0 < t < 28/17", 8),
        ("(2t, 1 + t), t >= 0", 5),
        ("-x1 + 2 x2 = 2", 5),
        ("(0, 1)", 5),
        ("(7, 0), (0, 0)", 0),
        ("(t^2, 1), 0 <= t <= 1", "unreadable"),
        ("(0, 1, 0)", "unreadable"),
    ]),
    (RAY, {"ask": "optimal-set"}, [
        ("(0, 0, 2) + t (1, 0, 0), t >= 0", 10),
        ("the ray from (0, 0, 2) in direction (5, 0, 0)", 10),
        ("x2 = 0, x3 = 2, x1 >= 0", 10),
        ("(0, 0, 2), ray (-1, 0, 0)", 0),
    ]),
    (LINE, {"ask": "optimal-set"}, [("(1, 1), line (1, -1)", 10), ("(t, 2 - t)", 10), ("(1, 1), ray (1, -1)", 5)]),
    (SLOPE, {"ask": "range", "parameter": "c"}, [
        ("c ∈ [−1, 1]", 10), ("1 >= c >= -1", 10), ("c >= -1 and c <= 1", 10), ("between -1 and 1", 10),
        ("|c| <= 1", 10), ("[-1;1]", 10), (r"$-1 \leq c \leq 1$", 10),
        ("The solution (6, 2) stays optimal for -1 <= c <= 1.", 10),
        ("-1 < c <= 1", 8), ("c >= -1", 5), ("all c", 0), ("1 <= c <= -1", 0),
        ("c <= -1 or c >= 1", "unreadable"), ("2c <= 2", "unreadable"), ("1", "unreadable"),
    ]),
    (SLOPE, {"ask": "joint-range", "basis": ["x1", "x2", "s1"]}, [("-1 <= c <= 1", 10), ("c >= -1", 5), ("c >= 2", 0)]),
    (TRAILERS, {"ask": "range", "rhs": "c1"}, [("15 <= b1 <= 30", 10), ("-9 <= Δb1 <= 6", 10), ("[-9, 6]", 0)]),
    (TRAILERS, {"ask": "range", "cost": "x2"}, [("c2 <= 23", 10), ("(-∞, 23]", 10), ("at most 23", 10)]),
    (SLOPE, {"ask": "value-function", "parameter": "c"}, [
        ("z(c) = 4 if c < -1\nz(c) = 2c + 6 if -1 <= c < 1\nz(c) = 5c + 3 otherwise", 10),
        ("c <= -1: z = 4\n-1 <= c <= 1: z = 6 + 2c\nc >= 1: z = 3 + 5c", 10),
        ("4 for c <= -1; 6 + 2c for c in [-1, 1]; 3 + 5c for c >= 1", 10),
        ("| c | z |\n|---|---|\n| c <= -1 | 4 |\n| -1 <= c <= 1 | 6 + 2c |\n| c >= 1 | 3 + 5c |", 10),
        ("\\begin{cases} 4 & c \\le -1 \\\\ 6+2c & -1 \\le c \\le 1 \\\\ 3+5c & c \\ge 1 \\end{cases}", 10),
        ("4 for c < -1\n6 + 2c for -1 < c < 1\n3 + 5c for c > 1", 9),
        ("7 for all c", 0),
    ]),
    (BICYCLES, {"ask": "value-function", "rhs": "c3"}, [
        ("infeasible for b < 0\n15b for 0 <= b <= 2\n10 + 10b for 2 <= b <= 5\n60 for b >= 5", 10),
        ("15b for 0 <= b <= 2\n10 + 10b for 2 <= b <= 5\n60 for b >= 5", 7.5),
        ("infeasible for b <= 0\n15b for 0 < b <= 2\n10 + 10b for 2 <= b <= 5\n60 for b >= 5", 9),
    ]),
    (TRAILERS, {"ask": "shadow-price", "constraint": "c2"}, [
        ("0.5", 10), ("y2 = 1/2", 10), ("The shadow price of constraint 2 is $0.50 per unit.", 10), ("0,5", 10),
        ("-1/2", 5), ("11", 0), ("1/2 or 11", "unreadable"),
    ]),
    (TRAILERS, {"ask": "reduced-cost", "variable": "x2"}, [("14 - 23 = -9", 10), ("z falls by 9", 10), ("9", 5)]),
    (EDGE, {"ask": "fact", "that": "unique"}, [
        ("**No.** s2 has a zero reduced cost", 10), ("It is not unique.", 10), ("false", 10), ("Yes", 0),
        ("yes or no", "unreadable"), ("no idea", "unreadable"), ("There is an edge.", "unreadable"),
    ]),
    (BICYCLES, {"ask": "fact", "that": "optimal", "basis": ["x1", "x2", "s2"]}, [("yes", 10), ("no", 0)]),
    (BICYCLES, {"ask": "fact", "that": "feasible", "basis": ["x1", "x2", "s3"]}, [("no", 10)]),
    (BICYCLES, {"ask": "pivot"}, [
        ("x2 enters and s2 leaves", 10), ("Entering: x1, leaving: s1", 10), ("x1 in, x3 out", 10),
        ("The entering variable is x1 and the leaving variable is w1.", 10), ("x1 replaces s1", 10),
        ("In: x1. Out: s1.", 10),
        ("s1 leaves the basis and x1 enters the basis", 10), ("column x1, row 1", 10),
        ("x1 enters, s3 leaves", 5), ("s1 enters, x1 leaves", 0), ("x1 or x2 enters, s1 leaves", "unreadable"),
    ]),
    (BICYCLES, {"ask": "basic-solution"}, [
        ("x1 = x2 = 0, s1 = 2, s2 = 3, s3 = 4", 10),
        ("Basic: s1 = 2, s2 = 3, s3 = 4; nonbasic: x1, x2; z = 0", 10),
        ("x3 = 2, x4 = 3, x5 = 4. x3, x4 and x5 are basic.", 10),
        ("s1 = 2, s2 = 3, s3 = 5", 6.5), ("s1 = 2, s2 = 3, s3 = 4, basic: x1, x2", 7),
    ]),
    (BICYCLES, {"ask": "basic-solution", "after": 1}, [
        ("x1 = 2, s2 = 3, s3 = 2, z = 30", 10), ("x2 = 3, s1 = 2, s3 = 1", 10), ("x1 = 2, x2 = 2, s2 = 1", 0),
    ]),
    (BICYCLES, {"ask": "corners"}, [
        ("O(0,0), A(2,0), B(2,2), C(1,3), D(0,3)", 10), ("- (0, 0)\n- (2, 0)\n- (2, 2)\n- (1, 3)", 8),
        ("| x1 | x2 |\n| 0 | 0 |\n| 2 | 0 |\n| 2 | 2 |\n| 1 | 3 |\n| 0 | 3 |", 10),
    ]),
    (BICYCLES, {"ask": "corners", "path": True}, [
        ("(0,0) -> (0,3) -> (1,3) -> (2,2)", 10), ("(0,0) → (2,0) → (2,2)", 10), ("(0, 0), (2, 0)", 5),
    ]),
    (MIXED, {"ask": "canonical-form"}, [
        ("2x1 + 3x2 - x3 + s1 = 9\n2x2 + x3 - e2 + a2 = 4\nx1 + x3 + a3 = 6", 10),
        ("max z = 2x1 + x2 + x3 - M a1 - M a2\ns.t. x1 + x3 + a2 = 6\n2x1 + 3x2 - x3 + x4 = 9\n"
         "2x2 + x3 - x5 + a1 = 4\nall variables >= 0", 10),
        ("-z + 2x1 + x2 + x3 = 0\n2x1 + 3x2 - x3 + u = 9\n2x2 + x3 - v + p = 4\nx1 + x3 + q = 6", 10),
        ("2x1 + 3x2 - x3 + s1 = 9\n2x2 + x3 + s2 = 4\nx1 + x3 + a3 = 6", 7.5),
        ("2x1 + 3x2 - x3 + s1 = 9\n2x2 + x3 - s2 = 4\nx1 + x3 = 6", 5),
    ]),
    (BICYCLES, {"ask": "canonical-form", "basis": ["x1", "x2", "s2"]}, [
        ("z = 50 - 5u - 10w\nx1 = 2 - u\nx2 = 2 + u - w\nv = 1 - u + w", 10),
        ("max z = 50 - 5 s1 - 10 s3\nx1 + s1 = 2\nx2 - s1 + s3 = 2\ns2 + s1 - s3 = 2", 7.5),
    ]),
    (MIXED, {"ask": "phase-one"}, [
        ("min w = a1 + a2", 10), ("max -R1 - R2", 10), ("w = 10 - x1 - 2x2 - 2x3 + e", 10),
        ("maximize w = x1 + 2 x2 + 2 x3 - x5 - 10", 10), ("w + x1 + 2x2 + 2x3 - s2 = 10", 10),
        ("max w = a1 + a2", 5), ("min w = a1", 0), ("min w = s1 + s2", 0), ("min w = 10 - x1 - 2x2 - 2x3", 0),
    ]),
    (WORKERS, {"ask": "model"}, [
        ("Let x1 = number of experienced workers\nMaximize Z = 2,000x1 + 1,800x2\nsubject to:\n"
         "x1 + x2 <= 10   (workers)\nwages: 1000x1 + 800x2 ≤ 9000\nx1, x2 ≥ 0", 10),
        ("max 10x + 9y s.t. x + y <= 10, 5x + 4y <= 45, x >= 0, y >= 0", 10),
        ("\\begin{align*}\n\\max\\quad & 2000x_1 + 1800x_2 \\\\\n\\text{s.t.}\\quad & x_1 + x_2 \\le 10 \\\\\n"
         "& 1000x_1 + 800x_2 \\le 9000 \\\\\n& x_1 \\le 50\n\\end{align*}", 10),
        ("min 2000 x1 + 1800 x2\nx1 + x2 <= 10\n1000 x1 + 800 x2 <= 9000", 6),
        ("max 2000 x1 + 1800 x2\nx1 + x2 <= 10", 7),
        ("max 2000 x1 x2\nx1 + x2 <= 10", "unreadable"),
    ]),
    (None, {"ask": "conditions", "tableau": UNKNOWNS, "that": "multiple-optima"}, [
        ("c = 0, b > 0 or c = 0, b = 0, a3 <= 0", 10), ("c = 0\nb ≥ 0\nb > 0 or a₃ ≤ 0\na1, a2 arbitrary", 10),
        ("c = 0 and b is positive", 5), ("c <= 0", 0), ("a2 a3 > 0", "unreadable"),
    ]),
    (None, {"ask": "conditions", "tableau": UNKNOWNS, "that": "unbounded"}, [
        ("b >= 0, c > 0, a2, a3 <= 0", 10), ("b >= 0, c > 0, a2 < 0, a3 < 0", 5), ("b >= 0, c > 0, a2 <= 0", 2.5),
    ]),
    (None, {"ask": "conditions", "tableau": UNKNOWNS, "that": "not-optimal", "given": "b >= 0"}, [
        ("c > 0", 10), ("c > 0 and (b > 0 or a3 <= 0)", 10), ("c >= 0", 2.5),
    ]),
    (None, {"ask": "conditions", "tableau": UNKNOWNS, "that": "infeasible"}, [
        ("b < 0 and a3 >= 0 or b < -100 and a3 > -1 and a2 > 50 and a1 > 50", "manual"),
    ]),
    (None, {"ask": "formula", "tableau": UNKNOWNS, "entering": "x1"}, [
        ("c min(1/a2, b/a3)", 10), ("Δz = min{cb/a3, c/a2}", 10), ("c b / a3", 0),
    ]),
]  # fmt: skip


@pytest.mark.parametrize(
    ("problem", "part", "answer", "expected"),
    [pytest.param(p, part, *pair, id=f"{part['ask']}: {pair[0][:40]}") for p, part, pairs in CASES for pair in pairs],
)
def test_answer(problem, part, answer, expected):
    result = mark(problem, part, answer, parameters={"c": 0} if problem is SLOPE else None)
    assert (result.verdict if result.waiting else result.score) == expected, result.findings


def test_later_parts_follow_a_slightly_wrong_model():
    model = ({"ask": "model"}, "max 2000 x1 + 1800 x2\nx1 + x2 <= 10\n1000 x1 + 800 x2 <= 8400")
    answer = mark(WORKERS, {"ask": "solution"}, "x1 = 2, x2 = 8, z = 18400", earlier=[model])
    assert (charged(answer), answer.score) == (["follow-through"], 5)
    working = """
    z = 2000 x1 + 1800 x2
    s1 = 10 - x1 - x2
    s2 = 8400 - 1000 x1 - 800 x2

    z = 18000 + 200 x1 - 1800 s1
    x2 = 10 - x1 - s1
    s2 = 400 - 200 x1 + 800 s1

    z = 18400 - 1000 s1 - s2
    x2 = 8 - 5 s1 + 1/200 s2
    x1 = 2 + 4 s1 - 1/200 s2
    """
    assert mark(WORKERS, {"ask": "steps"}, working, earlier=[model]).verdict == "correct"
    assert charged(mark(WORKERS, {"ask": "steps"}, working)) == ["setup"]


def test_a_model_of_something_else_earns_no_follow_through():
    model = ({"ask": "model"}, "max x1\nx1 <= 1\nx2 <= 1")
    assert mark(WORKERS, {"ask": "solution"}, "x1 = 1, x2 = 0, z = 1", earlier=[model]).score == 0


def test_a_wrong_pivot_is_charged_where_it_was_chosen():
    pivot = ({"ask": "pivot"}, "x1 enters, s3 leaves")
    following = mark(BICYCLES, {"ask": "basic-solution", "after": 1}, "x1 = 4, s1 = -2, s2 = 3", earlier=[pivot])
    assert charged(following) == ["follow-through"]
    working = (
        "z = 15 x1 + 10 x2\ns1 = 2 - x1\ns2 = 3 - x2\ns3 = 4 - x1 - x2\n\n"
        "z = 60 - 5 x2 - 15 s3\ns1 = -2 + x2 + s3\ns2 = 3 - x2\nx1 = 4 - x2 - s3"
    )
    assert mark(BICYCLES, {"ask": "steps", "pivots": 1}, working, earlier=[pivot]).verdict == "correct"
    assert charged(mark(BICYCLES, {"ask": "steps", "pivots": 1}, working)) == ["ratio-test"]


def test_a_price_follows_the_students_own_last_tableau():
    working = (
        "z = 15 x1 + 10 x2\ns1 = 2 - x1\ns2 = 3 - x2\ns3 = 4 - x1 - x2\n\n"
        "z = 30 - 15 s1 + 10 x2\nx1 = 2 - s1\ns2 = 3 - x2\ns3 = 2 + s1 - x2\n\n"
        "z = 50 - 7 s1 - 10 s3\nx1 = 2 - s1\ns2 = 1 - s1 + s3\nx2 = 2 + s1 - s3"
    )
    price = {"ask": "shadow-price", "constraint": "c1"}
    scores = [mark(BICYCLES, price, said, earlier=[({"ask": "steps"}, working)]).score for said in ("5", "7", "8")]
    assert scores == [10, 5, 0]


SIGNED = {"maximize": "x1 + x2", "subject_to": ["x1 + 2 x2 <= 8", "x1 - x2 >= -4", "x1 + x2 >= 1"]}


@pytest.mark.parametrize(
    ("rows", "messages"),
    [
        (
            "x1 + 2x2 + s1 + a1 = 8; -x1 + x2 + s2 = 4; x1 + x2 - s3 + a3 = 1",
            ["This equation needs no artificial variable: s1 can be basic."],
        ),
        ("x1 + 2x2 + s1 + a1 = 8; -x1 + x2 + s2 + a2 = 4; x1 + x2 - s3 + a3 = 1", []),
        (
            "x1 + 2x2 + s1 = 8; x1 - x2 - s2 = 4; x1 + x2 - s3 + a3 = 1",
            ["This equation is wrong. It should be s2 - x1 + x2 = 4."],
        ),
        (
            "x1 + 2x2 + s1 = 8; -x1 + x2 + s2 = 4; x1 + x2 + s3 = 1",
            ["This equation is wrong. It should be -s3 + x1 + x2 = 1. It then needs an artificial variable."],
        ),
    ],
)
def test_a_canonical_form_has_the_artificials_that_it_needs(rows, messages):
    result = mark(SIGNED, {"ask": "canonical-form"}, rows.replace("; ", "\n"))
    assert [finding.message for finding in result.findings] == messages


def test_an_outcome_with_no_range_is_not_charged_as_absent():
    pieces = "15b for 0 <= b <= 2\n10 + 10b for 2 <= b <= 5\n60 for b >= 5\nBefore that it is infeasible."
    assert mark(BICYCLES, {"ask": "value-function", "rhs": "c3"}, pieces).waiting


def test_a_model_in_rounded_decimals():
    thirds = {"maximize": "2/3 x1 + x2", "subject_to": ["1/3 x1 + x2 <= 4", "x1 <= 6"]}
    scores = [
        mark(thirds, {"ask": "model"}, f"max 0.67 x1 + x2\n{a} x1 + x2 <= 4\nx1 <= 6").score for a in (0.33, 0.35)
    ]
    assert scores == [10, 7]


def test_each_wrong_row_of_a_model_is_charged_once():
    rows = {"maximize": "9 x1 + 12 x2", "subject_to": ["2 x1 + 3 x2 <= 48", "2 x1 + x2 <= 32"]}
    assert mark(rows, {"ask": "model"}, "max 9 x1 + 12 x2\n2 x1 + 2 x2 <= 48\n3 x1 + x2 <= 32").score == 4
    equation = {"maximize": "9 x1 + 12 x2", "subject_to": ["2 x1 + 3 x2 = 48", "2 x1 + x2 <= 32"]}
    assert mark(equation, {"ask": "model"}, "max 9 x1 + 12 x2\n2 x1 + 2 x2 = 48\n2 x1 + x2 <= 32").score == 7


def test_an_unknown_may_be_called_p():
    tableau = "| Basis | Value | x1 | x2 |\n| x2 | 4 | p | 1 |\n| (-z) | -10 | q | 0 |"
    assert mark(None, {"ask": "conditions", "tableau": tableau, "that": "unbounded"}, "q > 0, p <= 0").score == 10


@pytest.mark.parametrize(
    ("problem", "part", "answer"),
    [
        (BICYCLES, {"ask": "solution"}, "The shop does best with 2 racers and 2 tourers, making 50 in total."),
        (TRAILERS, {"ask": "solution"}, "Build 36 flat-beds and 6 luxury ones and skip the rest (x2 = 0), for 294."),
        (TRAILERS, {"ask": "reduced-cost", "variable": "x1"}, "Row 1 has a dual value of 11, so 6 - 5.5 - 0.5 = 0."),
        (BICYCLES, {"ask": "basic-solution"}, "The slacks are basic: s1 = 2, s2 = 3, s3 = 4, x1 = x2 = 0."),
        *(
            (BICYCLES, {"ask": "value-function", "rhs": "c3"}, f"infeasible for b < 0\n{pieces}")
            for pieces in (
                "from b = 0 to 2: z = 15b\nfrom 2 to 5: z = 10 + 10b\nabove 5: z = 60",
                "z = 15b for 0 <= b <= 2\nz = 10 + 10b for 2 <= b <= 5\nFrom 5 on it stays flat at 60.",
            )
        ),
    ],
)
def test_a_right_answer_in_loose_words_is_not_marked_down(problem, part, answer):
    result = mark(problem, part, answer)
    assert result.waiting or result.verdict == "correct", result.findings
