"""The frame, scales and bookkeeping that every plot starts from. Exact points become pixels here."""

from collections.abc import Iterable, Sequence
from fractions import Fraction
from itertools import pairwise

from grader.keys import Pair
from grader.reports.marks import show
from grader.reports.plots.drawing import HEIGHT, INK, QUIET, WIDTH, Dot, Label, Layer, Pen, Pixel, Shape
from grader.reports.plots.geometry import ZERO, Window
from grader.reports.plots.labels import Placer, near, square, text_width

_TOP, _RIGHT, _BOTTOM = 8, WIDTH - 8, HEIGHT - 42
_TICK_SIZE = 12
_GRID, _FRAME, _AXIS = Pen("E6E9EE", 0.7), Pen("AAB2BF", 0.8), Pen(QUIET, 1)


def spelled(point: Sequence[Fraction]) -> str:
    return f"({', '.join(map(str, point))})"


class Canvas:
    def __init__(self, window: Window, axes: tuple[str, str]) -> None:
        self.window = window
        self.shapes: list[Shape | Dot] = []
        self.dots: list[Dot] = []
        self.labels: list[Label] = []
        self.unplaced: list[str] = []  # labels for which there was no room
        ticks = {tick: _tick_text(tick) for tick in window.y.ticks(8)}
        self._left = min(WIDTH / 3, 30 + max(text_width(text, _TICK_SIZE) for text in ticks.values()))
        self._placer = Placer((self._left + 1, _TOP + 1), (_RIGHT - 1, _BOTTOM - 1))
        self._scales(ticks, axes)

    def pixel(self, point: Pair) -> Pixel:
        across, up = _share(point[0], *self.window.x), _share(point[1], *self.window.y)
        return self._left + across * (_RIGHT - self._left), _BOTTOM - up * (_BOTTOM - _TOP)

    def pixels(self, points: Iterable[Pair]) -> tuple[Pixel, ...]:
        return tuple(map(self.pixel, points))

    def draw(self, *shapes: Shape) -> None:
        """Add shapes that labels should keep off."""
        self.shapes += shapes
        for shape in shapes:
            self.avoid(shape.points)

    def avoid(self, line: Sequence[Pixel]) -> None:
        self._placer.lines += pairwise(line)

    def crowd(self, centre: Pixel, half: float) -> int:
        return self._placer.crowd(centre, half)

    def reserve(self, centre: Pixel, half: float) -> None:
        self._placer.reserved.append(square(centre, half))

    def dot(self, point: Pair, radius: float, pen: Pen) -> None:
        self.dots.append(Dot(self.pixel(point), radius, pen))
        self.reserve(self.pixel(point), radius)

    def write(self, close: Sequence[Label], anchors: Sequence[Pixel] = ()) -> None:
        """Put a label in one of the `close` places, or further off with a leader to an anchor."""
        placement = self._placer.place(close, anchors)
        if placement is None:
            self.unplaced.append(close[0].text)
            return
        self.labels.append(placement.label)
        if placement.leader:
            self.shapes.append(Shape(tuple(placement.leader), Pen(placement.label.colour, 0.6)))

    def write_near(self, point: Pixel, text: str, colour: str) -> None:
        self.write(list(near(point, Label(text, point, colour))), [point])

    def layers(self) -> tuple[Layer, Layer]:
        """What lies under a path, and what lies over it."""
        return Layer(tuple(self.shapes)), Layer((*self.dots, *self.labels))

    def _scales(self, ticks: dict[Fraction, str], axes: tuple[str, str]) -> None:
        x, y = self.window
        for tick, text in ticks.items():
            ends = self.pixels([(x.low, tick), (x.high, tick)])
            self.shapes.append(Shape(ends, _GRID))
            centre = (self._left - 5 - text_width(text, _TICK_SIZE) / 2, ends[0][1])
            self.labels.append(Label(text, centre, QUIET, _TICK_SIZE))
        widest = max(text_width(_tick_text(tick), _TICK_SIZE) for tick in x.ticks(9))
        for tick in x.ticks(max(2, min(9, int((_RIGHT - self._left) / (widest + 14))))):
            ends = self.pixels([(tick, y.low), (tick, y.high)])
            self.shapes.append(Shape(ends, _GRID))
            if self._left + widest / 2 < ends[0][0] < WIDTH - widest / 2:
                self.labels.append(Label(_tick_text(tick), (ends[0][0], _BOTTOM + 12), QUIET, _TICK_SIZE))
        self.draw(Shape(self.pixels([*self.window.corners, self.window.corners[0]]), _FRAME))
        self.labels.append(Label(axes[0], ((self._left + _RIGHT) / 2, HEIGHT - 10), INK, 15))
        upright = text_width(axes[1], 15) < 20
        self.labels.append(Label(axes[1], (11, (_TOP + _BOTTOM) / 2), INK, 15, 0 if upright else -90))

    def axes(self) -> None:
        """The lines through the origin, where they are in sight."""
        x, y = self.window
        for ends in ([(x.low, ZERO), (x.high, ZERO)], [(ZERO, y.low), (ZERO, y.high)]):
            if self.window.holds(ends[0]):
                self.draw(Shape(self.pixels(ends), _AXIS))


def _share(value: Fraction, low: Fraction, high: Fraction) -> float:
    """(value - low) / (high - low), in integers: every student's path comes through here."""
    (v, dv), (a, da), (b, db) = value.as_integer_ratio(), low.as_integer_ratio(), high.as_integer_ratio()
    return (v * da - a * dv) * db / ((b * da - a * db) * dv)


def _tick_text(tick: Fraction) -> str:
    return show(tick, places=12)
