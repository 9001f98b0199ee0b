"""`grader.reference`: SymPy in, and SymPy out."""

import re
import shutil
import subprocess
import sys
from collections import Counter
from fractions import Fraction
from pathlib import Path

import pytest
from sympy import Eq, Ge, Interval, Le, Matrix, Ne, Piecewise, Rational, Symbol, oo, sin, sqrt, symbols

import grader
from grader import GraderError, reference
from grader.course.bank import packaged_folder
from tests.commands.tools import scratch, write  # noqa: F401
from tests.lp.problems import random_problem

x, y, t, M, s1, s2, a1 = symbols("x y t M s1 s2 a1")
n = Symbol("n", nonnegative=True)
SHOP = {"maximize": 3 * x + 4 * y, "subject_to": [2 * x + 4 * y <= 120, 2 * x + 2 * y <= 80]}
DIET = {"minimize": 2 * x + 3 * y + 1, "subject_to": [x + y >= 4, x <= 3]}


def test_sympy_is_loaded_only_by_reference():
    script = """import sys, grader, grader.cli
for name in grader.cli.COMMANDS:
    grader.cli.grade.get_command(None, name)
for name in set(grader.__all__) - {"reference"}:
    getattr(grader, name)
grader.explain("amp-10", steps=True)
print("sympy" in sys.modules, grader.reference and "sympy" in sys.modules)"""
    done = subprocess.run([sys.executable, "-c", script], cwd=Path(grader.__file__).parents[1], capture_output=True)
    assert done.stdout.split() == [b"False", b"True"], done.stderr


def test_every_number_is_a_rational():
    answer = reference(**DIET)
    assert (answer.value, answer.point, answer.shadow_prices) == (10, {x: 3, y: 1}, {"c1": 3, "c2": -1})
    dicts = (answer.point, answer.shadow_prices, answer.reduced_costs, *answer.optimal_set.vertices)
    numbers = [answer.value, *answer.tableaus()[0].matrix, *(number for each in dicts for number in each.values())]
    assert all(isinstance(number, Rational) for number in numbers)
    assert repr(answer) == "<Reference: optimal, 10 at {x: 3, y: 1}>"


@pytest.mark.parametrize(
    ("problem", "point"),
    [
        ({"minimize": x, "subject_to": [x >= -5], "free": x}, {x: -5}),
        ({"minimize": x, "bounds": [-2 * x <= 5]}, {x: Rational(-5, 2)}),
        ({"maximize": x, "bounds": [x <= -1], "free": Matrix([x])}, {x: -1}),
        ({"minimize": x, "subject_to": [x >= -5], "bounds": [x >= 0]}, {x: 0}),
        ({"minimize": x, "bounds": [x <= 4]}, {x: 0}),
        ({"maximize": x + y, "subject_to": [Eq(x, 0), 2 * (y + 1) <= y + Fraction(7, 3)]}, {x: 0, y: Rational(1, 3)}),
        ({"maximize": n, "subject_to": n <= 2}, {n: 2}),
        ({"minimize": n, "subject_to": [Ge(n, 0, evaluate=False)]}, {n: 0}),
        ({"maximize": 0, "subject_to": (row for row in [Eq(x, 2)])}, {x: 2}),
    ],
)
def test_ways_to_state_a_problem(problem, point):
    assert reference(**problem).point == point


def test_a_sign_restriction_is_no_row_and_a_number_on_the_left_is_the_right_hand_side():
    answer = reference(maximize=3 * x + 4 * y, subject_to=[x >= 0, Ge(120, 2 * x + 4 * y), y >= 0, Eq(40, x + y)])
    assert answer.shadow_prices == {"c1": Rational(1, 2), "c2": 2}
    assert answer.range(rhs="c2") == Interval(30, 60)


def test_variables_are_in_natural_order():
    x2, x10 = symbols("x2 x10")
    assert list(reference(minimize=x10 + x2).point) == [x2, x10]


@pytest.mark.parametrize(
    ("problem", "cause"),
    [
        ({"maximize": None}, "just one of maximize= and minimize="),
        ({"minimize": x}, "just one of maximize= and minimize="),
        ({"maximize": 0}, "no variables"),
        ({"maximize": "3*x"}, "the objective: expected a SymPy expression, not the str"),
        ({"maximize": Matrix([x]).as_immutable()}, "the objective: expected a SymPy expression"),
        ({"maximize": 0.5 * x}, "the objective: a float is not exact"),
        ({"subject_to": [x <= 1, x <= 1 / 3]}, "subject_to[1], x <= 0.333333333333333: a float"),
        ({"maximize": x * (y + 1)}, "x*y is not"),
        ({"subject_to": {"cap": 1 / x <= 2}}, "subject_to['cap'], 1/x <= 2: each term"),
        ({"maximize": sin(x)}, "sin(x) is not"),
        ({"maximize": sqrt(2) * x}, "sqrt(2)*x is not"),
        ({"bounds": [x <= oo]}, "oo is not"),
        ({"subject_to": [x < 1]}, "no strict inequalities"),
        ({"subject_to": [x + y == 1]}, "subject_to[0] is already False; write an equation as Eq"),
        ({"subject_to": [n >= 0]}, "subject_to[0] is already True: SymPy decided"),
        ({"subject_to": [n <= -1]}, "subject_to[0] is already False: SymPy decided"),
        ({"subject_to": [Ne(x, 1)]}, "expected one SymPy relation"),
        ({"subject_to": [(x >= 1) & (x <= 2)]}, "expected one SymPy relation"),
        ({"subject_to": "x <= 1"}, "'x <= 1': expected one SymPy relation"),
        ({"subject_to": {x <= 1, y <= 1}}, "give a list"),
        ({"subject_to": [x >= -5]}, "x is nonnegative by default"),
        ({"bounds": [x <= 0]}, "x is nonnegative by default"),
        ({"bounds": [x + y <= 1]}, "a bound limits one variable"),
        ({"bounds": [x >= 3, x <= 1]}, "leave it no value: 3 <= x <= 1"),
        ({"free": [y]}, "free holds y"),
        ({"free": ["x"]}, "free holds 'x'"),
        ({"maximize": n, "free": [n]}, "cannot be free"),
        ({"maximize": Symbol("k", integer=True)}, "a variable is continuous"),
        ({"maximize": Symbol("k", negative=True)}, "its limits go in bounds"),
        ({"maximize": x + Symbol("x", real=True)}, "two different symbols are called x"),
        ({"file": "amp-10"}, "not both"),
        ({"file": x + y}, "x + y is not an exercise's id or path"),
        ({"part": "a"}, "none is given"),
    ],
)
def test_a_faulty_problem_is_refused(problem, cause):
    with pytest.raises(GraderError, match=re.escape(cause)):
        reference(**{"maximize": x} | problem)


@pytest.mark.parametrize(
    ("ask", "cause"),
    [
        (lambda answer: answer.range(), "just one of cost= and rhs="),
        (lambda answer: answer.range(cost=t), 'there is no variable "t"'),
        (lambda answer: answer.range(rhs=1), "the name of a constraint"),
        (lambda answer: answer.value_function(t, rhs="c3"), 'there is no constraint "c3"'),
        (lambda answer: answer.value_function("t", cost=x), "needs a Symbol"),
        (lambda answer: answer.tableaus(method="primal"), "no ready first basis"),
        (lambda answer: answer.tableaus(rule="best"), 'rule cannot be "best"'),
    ],
)
def test_a_faulty_question_is_refused(ask, cause):
    with pytest.raises(GraderError, match=cause):
        ask(reference(minimize=x + y, subject_to=[x + y >= 4, x - y <= 3]))


@pytest.mark.parametrize(
    ("problem", "status", "value"),
    [
        ({"maximize": x}, "unbounded", oo),
        ({"minimize": -x}, "unbounded", -oo),
        ({"maximize": x, "subject_to": [x + y <= -1]}, "infeasible", -oo),
        ({"minimize": x, "subject_to": [x + y <= -1]}, "infeasible", oo),
    ],
)
def test_no_optimum(problem, status, value):
    answer = reference(**problem)
    assert (answer.status, answer.value, answer.optimal_set.vertices) == (status, value, ())
    assert (answer.point, answer.shadow_prices, answer.reduced_costs) == (None, None, None)
    with pytest.raises(GraderError, match=f"the problem is {status}"):
        answer.range(cost=x)


def test_rays_lines_and_endless_ranges():
    answer = reference(maximize=x - y, subject_to=[x - y <= 1])
    assert (answer.optimal_set.vertices, answer.optimal_set.rays) == (({x: 1, y: 0},), ({x: 1, y: 1},))
    assert answer.range(rhs="c1") == Interval(0, oo)
    (line,) = reference(maximize=x - y, subject_to=[x - y <= 1], free=[x, y]).optimal_set.lines
    assert line[x] == line[y] != 0


def test_a_value_function_has_no_needless_piece():
    assert reference(maximize=x).value_function(t, cost=x) == Piecewise((0, t <= 0), (oo, True))
    assert reference(maximize=x, subject_to=[x <= 1, y >= 1]).value_function(t, rhs="c2") == 1


def test_tableaus_in_two_phases_and_with_big_m():
    first, *_, last = reference(**DIET).tableaus()
    assert (first.basis, first.columns, first.pivot) == ((a1, s2), (x, y, s1, s2, a1), (0, 1))
    assert first.matrix[2:, :] == Matrix([[-2, -3, 0, 0, 0, 1], [1, 1, -1, 0, 0, 4]])
    assert (last.basis, last.pivot) == ((y, x), None)
    assert last.matrix == Matrix([[0, 1, -1, -1, 1], [1, 0, 0, 1, 3], [0, 0, -3, -1, 10]])
    assert reference(**DIET).tableaus(method="big-m")[0].matrix[2:, :] == Matrix([[M - 2, M - 3, -M, 0, 0, 4 * M + 1]])
    assert [reference(**SHOP).tableaus(rule=rule)[0].pivot for rule in (None, "bland")] == [(0, 1), (1, 0)]


def test_a_tableau_is_typeset():
    tableaus = reference(maximize=n, subject_to=[n / 2 <= 3]).tableaus()
    assert tableaus[1].basis == (n,)
    array = (
        r"\begin{array}{c|rr|r} & n & s_{1} & \text{RHS} \\ \hline s_{1} & \boxed{\frac{1}{2}} & 1 & 3 \\ "
        r"\hline z & -1 & 0 & 0\end{array}"
    )
    assert tableaus[0]._repr_latex_() == rf"$\displaystyle {array}$"
    assert array in tableaus._repr_latex_()
    assert tableaus._repr_latex_().count("RHS") == 2


@pytest.mark.skipif(not shutil.which("pdflatex"), reason="needs pdflatex")
def test_odd_names_stay_text():
    odd = [Symbol(name) for name in ("x_{1}", r"\alpha", "a#b%", r"c}$\oops", "oil_in_2", "e__")]
    text = reference(maximize=sum(odd), subject_to=[sum(odd) <= 1], free=odd[:1]).tableaus()._repr_latex_()
    assert r"x_{1}' & x_{1}''" in text
    write({"t.tex": rf"\documentclass{{article}}\usepackage{{amsmath}}\begin{{document}}{text}\end{{document}}"})
    done = subprocess.run(["pdflatex", "-interaction=nonstopmode", "t.tex"], capture_output=True, text=True)
    assert done.returncode == 0, done.stdout


def test_an_exercise_by_path_and_part():
    parts = (
        "parts: {a: {problem: {maximize: x}}, b: {problem: {maximize: 2 x + 3 y}, ask: steps, rule: bland, pivots: 1}}"
    )
    write({"two.yaml": f"problem: {{subject_to: [x + y <= 4]}}\n{parts}", "words.yaml": "parts: {a: essay}"})
    assert reference(Path("two.yaml"), part="a").point == {x: 4, y: 0}
    assert [each.basis for each in reference("two.yaml", part="b").tableaus()] == [(s1,), (x,), (y,)]
    for file, part, cause in [("two", None, "one of a, b"), ("two", "c", "from a, b"), ("words", None, "no problem")]:
        with pytest.raises(GraderError, match=cause):
            reference(f"{file}.yaml", part=part)


def test_the_bank_has_the_answers_of_grade_solve():
    records = {path: grader.solve(path) for path in packaged_folder().glob("*/*.yaml")}
    optimal = {path: record for path, record in records.items() if record["status"] == "optimal"}
    assert len(optimal) > 20
    for path, record in optimal.items():
        answer = reference(path)
        for name in ("point", "shadow_prices", "reduced_costs"):
            assert {str(key): str(number) for key, number in getattr(answer, name).items()} == record[name], path


def in_sympy(problem):
    variables = symbols(problem.variables)

    def body(coefficients):
        return sum(Rational(str(c)) * variable for c, variable in zip(coefficients, variables, strict=True))

    def relations(walls):
        ends = ((kind, wall, end) for wall in walls for kind, end in zip((Ge, Le), wall.limits, strict=True))
        return [kind(body(w.coefficients), int(end), evaluate=False) for kind, w, end in ends if end is not None]

    return {
        "maximize" if problem.maximize else "minimize": body(problem.costs) + int(problem.constant),
        "subject_to": {f"r{i}": row for i, row in enumerate(relations(problem.constraints))},
        "bounds": relations(problem.walls[len(problem.constraints) :]),
        "free": variables,
    }


def test_value_functions_and_tableaus_agree_with_solving_afresh():
    seen = Counter()
    for seed in range(80):
        stated = in_sympy(random_problem(seed))
        rows = stated["subject_to"]
        if not rows or set(stated["free"]) - {s for row in rows.values() for s in row.free_symbols}:
            continue
        answer = reference(**stated)
        seen[answer.status] += 1
        function = answer.value_function(t, rhs="r0")
        for at in {-3, 7, *(case.cond.rhs for case in function.args[:-1])}:
            moved = rows | {"r0": rows["r0"].func(rows["r0"].lhs, at, evaluate=False)}
            assert function.subs(t, at) == reference(**stated | {"subject_to": moved}).value, seed
        for method in ("two-phase", "big-m", "bounded", "auxiliary"):
            last = answer.tableaus(method=method)[-1]
            assert answer.status != "optimal" or last.matrix[-1, -1] == answer.value, (seed, method)
    assert len(seen) == 3
    assert min(seen.values()) >= 5
