"""Scale curves into a chart with round ticks, for the datasheet.

`templates/datasheet_figures.html` draws a chart as SVG. Matplotlib would draw better ones, but importing it would slow
every build.
"""

import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from fiberdpd.common.arrays import Array

# The size of a chart's frame, in SVG units.
FRAME_WIDTH = 350
FRAME_HEIGHT = 110

_MOST_TICKS = 7  # along one axis. More would make their labels touch
_MIN_RANGE = 0.1  # of an axis, in its own unit. A flat curve then does not show its rounding errors


class Curve(NamedTuple):
    """N values against N positions."""

    x: Array
    y: Array
    name: str = ""  # for the legend
    marked: Sequence[tuple[float, float]] = ()  # points that get a marker. The first is filled


class DrawnCurve(NamedTuple):
    """A curve in the coordinates of the frame, in which y runs downwards."""

    name: str
    points: str  # of the SVG polyline
    markers: list[tuple[float, float]]


class Chart(NamedTuple):
    """A frame with curves. A tick is its coordinate and its label."""

    title: str
    x_label: str
    curves: list[DrawnCurve]
    x_ticks: list[tuple[float, str]]
    y_ticks: list[tuple[float, str]]
    width: int
    height: int


class _Axis(NamedTuple):
    """A range of values, and the coordinates of its two ends."""

    low: float
    high: float
    start: float
    stop: float

    @classmethod
    def around(cls, values: Sequence[Array], start: float, stop: float, margin_share: float = 0) -> "_Axis":
        low = min(float(np.min(array)) for array in values)
        high = max(float(np.max(array)) for array in values)
        margin = max(margin_share * (high - low), (_MIN_RANGE - (high - low)) / 2)
        return cls(low - margin, high + margin, start, stop)

    def coordinate(self, value: float) -> float:
        return round(self.start + (self.stop - self.start) * (float(value) - self.low) / (self.high - self.low), 1) + 0

    def ticks(self) -> list[tuple[float, str]]:
        """Return ticks at the multiples of a step that is 1, 2 or 5 times a power of ten."""
        least_step = (self.high - self.low) / (_MOST_TICKS - 1)
        decade = 10 ** math.floor(math.log10(least_step))
        step = next(factor * decade for factor in (1, 2, 5, 10) if factor * decade >= least_step)
        values = [index * step for index in range(math.ceil(self.low / step), math.floor(self.high / step) + 1)]
        return [(self.coordinate(value), f"{value:,.10g}".replace("-", "−")) for value in values]


def chart(
    title: str, x_label: str, curves: Sequence[Curve], *, height: int = FRAME_HEIGHT, y_values: Sequence[Array] = ()
) -> Chart:
    """Scale curves to fill a frame. The vertical axis also covers `y_values`, so that several charts can share one."""
    marked_x = [np.array(x) for curve in curves for x, _ in curve.marked]
    marked_y = [np.array(y) for curve in curves for _, y in curve.marked]
    x_axis = _Axis.around([*(curve.x for curve in curves), *marked_x], 0, FRAME_WIDTH, 0.03 if marked_x else 0)
    y_axis = _Axis.around([*(curve.y for curve in curves), *marked_y, *y_values], height, 0, margin_share=0.06)

    drawn_curves = []
    for curve in curves:
        points = [f"{x_axis.coordinate(x)},{y_axis.coordinate(y)}" for x, y in zip(curve.x, curve.y, strict=True)]
        markers = [(x_axis.coordinate(x), y_axis.coordinate(y)) for x, y in curve.marked]
        drawn_curves.append(DrawnCurve(curve.name, " ".join(points), markers))
    return Chart(title, x_label, drawn_curves, x_axis.ticks(), y_axis.ticks(), FRAME_WIDTH, height)
