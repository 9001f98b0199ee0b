"""A path that is followed becomes a typed working, and gets that working's mark."""

import pytest

from grader.answers import Answer
from grader.commands.review.cells import lines_of
from grader.commands.review.following import NOTATIONS, Path, Stage, followed, set_ups
from grader.errors import GraderError
from grader.marking.exercise import mark_exercise
from grader.parts.policy import Policy
from tests.support import charged, exercise

WORKSHOP = {"maximize": "3 x1 + 4 x2", "subject_to": ["2 x1 + 4 x2 <= 120", "2 x1 + 2 x2 <= 80"]}
DIET = {"minimize": "2 x1 + 3 x2", "subject_to": ["x1 + x2 >= 5", "x1 + 2 x2 >= 6"]}
BOUNDED = {"maximize": "3 x1 + 2 x2", "subject_to": ["x1 + x2 <= 6", "-x1 + x2 <= 3"], "bounds": ["0 <= x1 <= 4"]}
VALUES = {"minus-z": "Value", "z-first": "RHS", "z-last": "RHS", "cj-zj": "Solution"}


class Marker:
    """Finds a cell as a person does: by its heading, and its constraint from 0, or None for the objective."""

    def __init__(self, problem, notation="z-first", method="primal", asked="any"):
        self.exercise = exercise(problem=problem, parts={"a": {"ask": "steps", "method": asked, "points": 10}})
        self.path = Path(notation=notation, method=method, stages=[Stage()])

    def cell(self, row, column):
        grid = followed(self.exercise.parts[0], self.path)[0][-1].grid
        rows = [r for r in range(len(grid.rows)) if r not in grid.objective_rows]
        at, head = grid.objective_rows[-1] if row is None else rows[row], len(lines_of(grid)) - len(grid.rows)
        if grid.headings:
            return at + head, grid.headings.index(column or VALUES[self.path.notation])
        return at, next(c for c, text in enumerate(grid.rows[at]) if text.endswith(f" {column}")) if column else 2

    def type(self, row, column, text):
        self.path.stages[-1].typed.append((*self.cell(row, column), text))
        return self

    def choose(self, **choices):
        self.path.stages[-1] = self.path.stages[-1].model_copy(update=choices)
        self.path.stages += [Stage()] * bool({"pivot", "ends_phase"} & set(choices))
        return self

    def pivot(self, row, column):
        return self.choose(pivot=self.cell(row, column))

    def mark(self, conclusion=""):
        self.text = followed(self.exercise.parts[0], self.path.model_copy(update={"conclusion": conclusion}))[1]
        return mark_exercise(self.exercise, {"a": Answer.of(self.text)}, Policy()).parts[0]


@pytest.mark.parametrize("notation", NOTATIONS)
def test_a_slip_is_carried_on_and_charged_once(notation):
    result = (
        Marker(WORKSHOP, notation).pivot(0, "x2").type(1, "", "30").pivot(1, "x1").mark("x1 = 30, x2 = 15, z = 150")
    )
    assert [(f.code, f.step, f.found, f.expected) for f in result.findings] == [("arithmetic", 2, "30", "20")]
    assert str(result.score) == "43/5"


@pytest.mark.parametrize(
    ("notation", "text", "value"),
    [("minus-z", "2", "-160"), ("z-first", "-2", "160"), ("z-last", "-2", "160"), ("dictionary", "2 x1", "160")],
)
def test_a_slip_in_the_objective_row_is_carried_with_the_sign_of_its_notation(notation, text, value):
    marker = Marker(WORKSHOP, notation).pivot(0, "x2").type(None, "x1", text).pivot(1, "x1")
    assert charged(marker.mark()) == ["arithmetic"]
    assert value in marker.text.split("\n\n")[-1].split()


def test_a_miscopied_cost_in_the_row_of_cj_is_used_from_then_on():
    marker = Marker(WORKSHOP, "cj-zj").choose(typed=[(0, 2, "5")]).pivot(1, "x1")
    assert charged(marker.mark())[0] == "setup"
    assert "200" in marker.text.split()


@pytest.mark.parametrize("notation", NOTATIONS)
@pytest.mark.parametrize("method", ["two-phase", "big-m"])
def test_any_legal_path_from_either_set_up_is_right(notation, method):
    marker = Marker(DIET, notation, method).pivot(0, "x1").pivot(1, "x2")
    if method == "two-phase":
        # Only minus-z shows the real objective in Phase I.
        assert charged(marker.mark()) == ["stopped-early"] * (notation != "minus-z")
        marker.choose(ends_phase=True)
    assert marker.mark("x1 = 4, x2 = 1, z = 11").score == 10


def test_a_multiple_of_m_can_be_typed_over():
    marker = Marker(DIET, method="big-m").pivot(0, "x1").type(None, "", "M + 12").pivot(1, "x2")
    assert charged(marker.mark()) == ["arithmetic"]
    assert "13" in marker.text.split("\n\n")[-1].split()


def test_the_other_methods():
    assert Marker(DIET, method="dual").pivot(1, "x2").pivot(0, "x1").mark().score == 10
    assert Marker(BOUNDED, method="bounded", asked="bounded").pivot(None, "x1").pivot(0, "x2").mark().score == 10
    assert Marker(WORKSHOP, method="revised", asked="revised").pivot(1, "x1").pivot(0, "x2").mark().score == 10
    auxiliary = Marker(DIET, "dictionary", "auxiliary").pivot(1, "x0").pivot(0, "x2").pivot(1, "x1")
    assert auxiliary.choose(ends_phase=True).mark().score == 10


def test_the_usual_mistakes_can_be_told():
    assert charged(Marker(WORKSHOP).pivot(1, "x2").mark()) == ["ratio-test"]
    assert charged(Marker(WORKSHOP).pivot(0, "x2").choose(left_out=True).pivot(1, "x1").mark()) == ["skipped-steps"]
    assert charged(Marker(WORKSHOP).pivot(0, "x2").pivot(1, "x1").mark("It is unbounded.")) == ["status"]
    assert "not-priced-out" in charged(Marker(DIET, method="big-m").choose(unpriced=True).pivot(0, "x1").mark())
    assert charged(Marker(DIET, method="dual", asked="big-m").pivot(1, "x2").pivot(0, "x1").mark()) == ["method"]


def test_only_set_ups_that_differ_are_offered():
    assert list(set_ups(Marker(WORKSHOP).exercise.parts[0])) == ["primal", "revised"]
    assert list(set_ups(Marker(DIET, asked="big-m").exercise.parts[0])) == ["big-m", "two-phase", "auxiliary", "dual"]


@pytest.mark.parametrize(
    "stage",
    [
        Stage(pivot=(2, 5)),
        Stage(pivot=(2, 6)),
        Stage(pivot=(1, 2)),
        Stage(pivot=(99, -1)),
        Stage(typed=[(2, 2, "four")]),
        Stage(typed=[(2, 2, "M")]),
        Stage(typed=[(2, 2, "1/0")]),
        Stage(typed=[(2, 0, "a | b")]),
        Stage(typed=[(9, 9, "1")]),
    ],
)
def test_what_cannot_be_followed_is_refused(stage):
    with pytest.raises(GraderError, match="Tableau 1: "):
        followed(Marker(WORKSHOP).exercise.parts[0], Path(notation="z-first", method="primal", stages=[stage]))
