"""Plots as figures of a document, each with a caption that says in words what it shows."""

from collections.abc import Sequence
from fractions import Fraction
from itertools import groupby

from grader.keys import Graph, Pair, Region, Stretch
from grader.reports.document import Figure, Figures, Shared
from grader.reports.plots.canvas import spelled
from grader.reports.plots.graph import graph_drawing
from grader.reports.plots.region import RegionPlot

_MOST_REMEMBERED = 256


class RegionPicture:
    """One region, with whichever paths students take across it."""

    def __init__(self, region: Region) -> None:
        self._region = region
        self._plot = RegionPlot(region)
        self._right_path = _without_pauses(region.path)
        self._outcome = _outcome(region)
        if region.corners or region.path:
            self._outcome += f" Points are given as ({', '.join(region.axes)})."
        if self._plot.unplaced:
            self._outcome += f" Not labelled in the picture: {'; '.join(self._plot.unplaced)}."
        self._model = self._figure("A right path", "A right path", self._right_path, self._outcome)
        self._seen: dict[object, Shared] = {}

    def reference(self) -> Figures:
        return Figures((self._figure("The feasible region", "A simplex path", self._right_path, self._outcome),))

    def beside(self, points: Sequence[Sequence[Fraction]], right: bool) -> Shared:
        """A student's path, and a right one next to it if theirs is another and lost points."""
        i, j = self._region.indices
        path = [(point[i], point[j]) for point in points]
        key = (right, *[value.as_integer_ratio() for point in path for value in point])
        if key not in self._seen:
            if len(self._seen) >= _MOST_REMEMBERED:
                self._seen.clear()
            self._seen[key] = Shared((self._compared(_without_pauses(path), right),))
        return self._seen[key]

    def _compared(self, path: list[Pair], right: bool) -> Figures:
        if not path:
            return self.reference()
        note = "" if all(map(self._plot.shows, path)) else "It runs outside the picture. "
        if right or path == self._right_path or not self._right_path:
            return Figures((self._figure("Your path", "Your path", path, note + self._outcome),))
        return Figures((self._figure("Your path", "Your path", path, note), self._model))

    def _figure(self, title: str, name: str, path: Sequence[Pair], note: str) -> Figure:
        route = f"{name}: {' → '.join(map(spelled, path))}. " if path else ""
        return Figure(title, self._plot.drawing(path), (route + note).strip())


def graph_figure(graph: Graph) -> Figure:
    caption = "; ".join(_piece(stretch, graph.parameter) for stretch in graph.stretches)
    return Figure(
        f"The optimal value against {graph.parameter}", graph_drawing(graph), f"The optimal value: {caption}."
    )


def _piece(stretch: Stretch, parameter: str) -> str:
    # Where there is no optimum, the ends belong to the neighbours.
    below, above = ("<=", ">=") if stretch.status == "optimal" else ("<", ">")
    start, end = stretch.start, stretch.end
    if start is None:
        where = f"every {parameter}" if end is None else f"{parameter} {below} {end}"
    elif end is None:
        where = f"{parameter} {above} {start}"
    else:
        where = f"{parameter} = {start}" if start == end else f"{start} {below} {parameter} {below} {end}"
    return f"{stretch.label or stretch.status} for {where}"


def _without_pauses(path: Sequence[Pair]) -> list[Pair]:
    """A degenerate pivot stays where it is."""
    return [point for point, _ in groupby(path)]


def _outcome(region: Region) -> str:
    if region.status == "infeasible":
        return "No point satisfies every constraint."
    if not any(region.improving):
        return "Any feasible point will do."
    rays = " and ".join(map(spelled, region.rays))
    if region.status == "unbounded":
        return f"The objective improves without limit{f' in the direction {rays}' if rays else ''}."
    corners = " to ".join(map(spelled, region.optimal_corners))
    value = f", where {region.objective_label}" if region.objective_label else ""
    if not corners:
        return f"A whole line is optimal{value}."
    if rays:
        return f"Every point from {corners} in the direction {rays} is optimal{value}."
    if len(region.optimal_corners) > 1:
        return f"The whole edge from {corners} is optimal{value}."
    return f"The optimum is at {corners}{value}."
