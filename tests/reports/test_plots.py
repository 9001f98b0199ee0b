from dataclasses import replace
from fractions import Fraction as F
from itertools import combinations

import pytest
from hypothesis import example, given, settings
from hypothesis import strategies as st

from grader.keys import Graph, Stretch
from grader.reports.plot_figures import RegionPicture, graph_figure
from grader.reports.plots.drawing import GREEN, HEIGHT, WIDTH, Dot, Label, Shape
from grader.reports.plots.geometry import Interval, Window, clip, visible, window_for
from grader.reports.plots.graph import graph_drawing
from grader.reports.plots.labels import outline, overlap, square
from grader.reports.plots.region import RegionPlot
from tests.reports.samples import GRAPH, POLYGON, REGIONS, holds, pairs, region

ROWS = st.lists(
    st.tuples(st.integers(-5, 5), st.integers(-5, 5), st.sampled_from(["<=", "<=", ">=", "="]), st.integers(-9, 30)),
    max_size=6,
)


def marks(drawing, kind):
    return [mark for layer in drawing for mark in layer.marks if isinstance(mark, kind)]


def assert_legible(drawing):
    outlines = [outline(label) for label in marks(drawing, Label)]
    dots = [square(dot.centre, dot.radius) for dot in marks(drawing[-1:], Dot)]
    assert not any(overlap(first, second) for first, second in combinations(outlines, 2))
    assert not any(overlap(shape, dot) for shape in outlines for dot in dots)
    assert all(0 <= x <= WIDTH and 0 <= y <= HEIGHT for shape in outlines for x, y in shape)


def test_overlap_knows_a_slanted_label_from_its_bounding_box():
    slanted = outline(Label("a long label here", (50, 50), "", angle=45))
    assert overlap(slanted, square((70, 70), 3))
    assert not overlap(slanted, square((70, 30), 3))


@pytest.mark.parametrize(("name", "size"), [("polygon", 4), ("segment", 2), ("point", 1), ("empty", 0)])
def test_a_bounded_region_is_cut_out_exactly(name, size):
    shape = clip(window_for(REGIONS[name]).corners, REGIONS[name].half_planes)
    assert sorted(shape) == list(REGIONS[name].corners)
    assert len(shape) == size


def test_an_unbounded_region_runs_to_the_frame():
    window = window_for(REGIONS["open"])
    assert (window.x.high, window.y.high) in clip(window.corners, REGIONS["open"].half_planes)


def test_a_step_is_cut_at_the_frame_and_keeps_its_direction():
    window = Window(Interval(F(0), F(4)), Interval(F(0), F(4)))
    assert visible(window, *pairs((9, 3), (0, 0))) == list(pairs((4, "4/3"), (0, 0)))
    assert visible(window, *pairs((9, 9), (9, 0))) == []


@pytest.mark.parametrize(("low", "high", "ticks"), [(-1, 11, [0, 5, 10]), ("0.01", "0.05", ["0.02", "0.04"])])
def test_ticks_are_round(low, high, ticks):
    assert Interval(F(low), F(high)).ticks(3) == list(map(F, ticks))


@pytest.mark.parametrize("name", sorted(set(REGIONS) - {"large"}))
def test_every_constraint_and_corner_is_labelled(name):
    shown = REGIONS[name]
    drawing = RegionPlot(shown).drawing(shown.path)
    wanted = {plane.label for plane in shown.half_planes} | {f"({x}, {y})" for x, y in shown.corners}
    assert (wanted | {shown.objective_label}) - {""} <= {label.text for label in marks(drawing, Label)}
    assert_legible(drawing)


@settings(max_examples=60, deadline=None)
@given(ROWS, st.tuples(st.integers(-3, 3), st.integers(-3, 3)), st.booleans())
@example([(0, -1, ">=", 0), (5, 0, "<=", 15)], (0, 0), True)  # two ticks meet in the corner of the frame
def test_labels_never_collide_and_none_is_lost(rows, improving, signs):
    shown = region(rows, improving, signs=signs)
    plot = RegionPlot(shown)
    drawing = plot.drawing()
    assert_legible(drawing)
    written = {label.text for label in marks(drawing, Label)} | set(plot.unplaced)
    assert {plane.label for plane in shown.half_planes if plane.label} <= written
    shape = clip(window_for(shown).corners, shown.half_planes)
    assert set(shown.corners) <= set(shape)
    assert all(holds(plane, point) for plane in shown.half_planes for point in shape)


@pytest.mark.parametrize(("improving", "signs"), [((3, 4), (1, -1)), ((-3, 4), (-1, -1)), ((-3, -4), (-1, 1))])
def test_the_objectives_arrow_points_the_way_it_improves(improving, signs):
    drawing = RegionPlot(region([(1, 1, "<=", 4), (1, 1, ">=", 2)], improving)).drawing()
    (shaft,) = [shape for shape in marks(drawing, Shape) if shape.pen.stroke == GREEN and 1 < shape.pen.width < 2][1:]
    assert all((end - start) * sign > 0 for start, end, sign in zip(*shaft.points, signs, strict=True))


@pytest.mark.parametrize(
    ("name", "words"),
    [
        ("edge", "The whole edge from (0, 1) to (56/17, 45/17) is optimal, where z = 6."),
        ("ray", "Every point from (0, 1) in the direction (1, 1) is optimal"),
        ("unbounded", "without limit in the direction (2, 1)"),
        ("empty", "No point satisfies"),
        ("large", "Not labelled in the picture: x1 <= 1000000000."),
    ],
)
def test_the_caption_says_what_the_picture_shows(name, words):
    assert words in RegionPicture(REGIONS[name]).reference().figures[0].caption


def test_a_path_that_leaves_the_picture_is_cut_at_its_edge():
    drawing = RegionPlot(POLYGON).drawing(pairs((0, 0), (900, -50), (20, 20)))
    points = [point for shape in marks(drawing[1:2], Shape) for point in shape.points]
    assert points
    assert all(0 <= x <= WIDTH and 0 <= y <= HEIGHT for x, y in points)


@pytest.mark.parametrize(
    ("graph", "labels"),
    [
        (GRAPH, {"infeasible", "2 b", "60 + b", "180", "(60, 120)", "(120, 180)"}),
        (Graph("c", (Stretch(None, None, "unbounded", (), ""),)), {"unbounded"}),
        (Graph("t", (Stretch(None, None, "optimal", (F(1), F(0), F(1)), "1 + t^2"),)), {"1 + t^2"}),
        (Graph("t", (Stretch(F(2), F(2), "optimal", (F(5),), "5"),)), {"(2, 5)"}),
    ],
)
def test_a_value_function_is_labelled(graph, labels):
    drawing = graph_drawing(graph)
    assert labels <= {label.text for label in marks(drawing, Label)}
    assert_legible(drawing)


def test_an_empty_region_shades_nothing_and_says_so():
    drawing = RegionPlot(REGIONS["empty"]).drawing()
    assert not [shape for shape in marks(drawing, Shape) if shape.pen.opacity < 1]
    assert "no feasible point" in {label.text for label in marks(drawing, Label)}


def test_labels_keep_off_a_path_that_follows_no_constraint():
    path = pairs((0, 0), (10, 4), (30, 2), (20, 20))
    drawing = RegionPlot(replace(POLYGON, path=path)).drawing(path)
    steps = [shape.points for shape in marks(drawing[1:2], Shape) if len(shape.points) == 2]
    assert len(steps) == 3
    assert not any(overlap(step, outline(label)) for step in steps for label in marks(drawing, Label))


def test_a_graphs_caption_gives_each_piece_its_range():
    pieces = "infeasible for b < 0; 2 b for 0 <= b <= 60; 60 + b for 60 <= b <= 120; 180 for b >= 120"
    assert graph_figure(GRAPH).caption == f"The optimal value: {pieces}."
