"""Drawing a `Plot` as SVG, with Matplotlib.

A figure has one or more panels, in rows, and a panel has one or more series. Matplotlib is slow to import, so
rendering.py imports this file only when it renders a page.
"""

import io
import math
from collections import defaultdict
from collections.abc import Callable, Sequence
from typing import Any

import matplotlib
import numpy as np
from matplotlib.figure import Figure
from matplotlib.ticker import FormatStrFormatter, FuncFormatter, MaxNLocator, NullFormatter

from fiberdpd.studies.pages.contents import Plot, Row, column_heading

# A reader with any colour vision can tell these colours apart. In print, the markers tell the series apart.
_COLOURS = ("#555555", "#E69F00", "#0072B2", "#009E73", "#CC79A7", "#D55E00", "#56B4E9", "#000000")
_MARKERS = "osD^vPX*"
_SINGLE_SERIES_COLOUR = _COLOURS[2]
_PART_COLOUR = _COLOURS[1]
_BOUND_LABEL = "95 % bound: too few errors"
_MAP_RANGE_DB = 60  # a map's colours reach at most this far below its peak
_FULL_WIDTH_INCHES = 12.4
_MAX_PANELS_IN_ONE_ROW = 5
_PANELS_PER_ROW = 4  # where there are more than that
_MARK_STYLES = ((_COLOURS[7], "--"), (_COLOURS[5], "-"), (_COLOURS[3], ":"))  # a colour and a kind of line
_MARK_LAYER = 1.5  # above a histogram's bins, and below curves and error bars
_SUPERSCRIPTS = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")
_CROWDED_ROWS = 20  # a logarithmic x axis with this many rows or more has no labels on its minor ticks

# With a fixed salt and no metadata, the same rows always give the same SVG.
_STYLE: Any = {"svg.hashsalt": "fiberdpd", "svg.fonttype": "none", "font.size": 9, "text.parse_math": True}
_NO_METADATA = {"Date": None, "Creator": None, "Type": None, "Format": None}


def draw_svg(
    plot: Plot, rows: list[Row], heading: Callable[[str], str] = column_heading, page_series: Sequence[Any] = ()
) -> str:
    """Draw a plot of these rows, and return it as an <svg> element for an HTML page.

    `heading` names a column. `page_series` lists the series of all the page's plots. If there are enough colours for
    them, a series has the same one in every plot.
    """
    has_page_colours = 0 < len(page_series) <= len(_COLOURS)
    series_names = list(page_series if has_page_colours else _group_rows(rows, plot.series))
    buffer = io.StringIO()
    with matplotlib.rc_context(_STYLE):
        figure = _draw_figure(plot, rows, heading, series_names)
        figure.savefig(buffer, format="svg", dpi=110, metadata=_NO_METADATA)
    document = buffer.getvalue()
    return document[document.index("<svg") :]


def _draw_figure(plot: Plot, rows: list[Row], heading: Callable[[str], str], series_names: list[Any]) -> Figure:
    panels = _group_rows(rows, plot.panels)
    column_count = max(len(panels), 1) if len(panels) <= _MAX_PANELS_IN_ONE_ROW else _PANELS_PER_ROW
    row_count = max(math.ceil(len(panels) / column_count), 1)
    figure = _empty_figure(row_count, column_count)
    grid = figure.subplots(row_count, column_count, squeeze=False, sharey=plot.shared_y)
    panel_axes = grid.ravel()
    for axes, (title, panel_rows) in zip(panel_axes, panels.items(), strict=False):
        if plot.kind == "map":
            _draw_map(axes, plot, panel_rows)
        elif plot.kind == "histogram":
            _draw_histogram(axes, plot, panel_rows, heading)
        else:
            _draw_curves(axes, plot, panel_rows, series_names)
        _draw_marks(axes, plot, title)
        axes.set(title=title or "", xlabel=panel_rows[0][plot.x_name] if plot.x_name else heading(plot.x))
    for axes in grid[:, 0]:
        axes.set_ylabel(heading(plot.y))
    for unused_axes in panel_axes[max(len(panels), 1) :]:
        unused_axes.set_visible(False)
    _add_legend(figure, plot, panel_axes, columns=len(panels) + 2)
    return figure


def _group_rows(rows: list[Row], column: str | None) -> dict[Any, list[Row]]:
    """Group the rows by their value in a column. With no column, they form one group whose key is None."""
    groups = defaultdict(list)
    for row in rows:
        groups[row[column] if column else None].append(row)
    return groups


def _empty_figure(row_count: int, column_count: int) -> Figure:
    """Return a figure that suits this grid of panels."""
    if row_count == 1:
        size_inches = (min(4.2 * column_count, _FULL_WIDTH_INCHES), 3.4) if column_count > 1 else (6.1, 3.9)
        return Figure(figsize=size_inches, layout="constrained")
    # These margins are fixed, because Matplotlib takes as long to fit those of many panels as to draw them.
    height_inches = 2.4 * row_count + 0.3
    figure = Figure(figsize=(_FULL_WIDTH_INCHES, height_inches))
    top, bottom = 1 - 0.3 / height_inches, 0.8 / height_inches
    figure.subplots_adjust(left=0.065, right=0.99, top=top, bottom=bottom, wspace=0.27, hspace=0.52)
    return figure


def _add_legend(figure: Figure, plot: Plot, panel_axes: Any, columns: int) -> None:
    """Put one legend below all panels, unless it would only name a single series."""
    handles_by_label: dict[str, Any] = {}
    for axes in panel_axes:
        handles, labels = axes.get_legend_handles_labels()
        handles_by_label.update(zip(labels, handles, strict=True))
    if len(handles_by_label) > 1 or _BOUND_LABEL in handles_by_label or plot.marks:
        figure.legend(
            handles_by_label.values(),
            handles_by_label.keys(),
            loc="outside lower center" if figure.get_layout_engine() else "lower center",
            ncols=columns,
            frameon=False,
            fontsize=8,
            markerscale=4 if plot.kind == "points" else 1,
        )


def _draw_curves(axes: Any, plot: Plot, rows: list[Row], series_names: list[Any]) -> None:
    """Draw each series of one panel. A series takes its colour from its position in `series_names`."""
    for name, series_rows in _group_rows(rows, plot.series).items():
        style_index = series_names.index(name) % len(_COLOURS)
        colour = _COLOURS[style_index] if plot.series else _SINGLE_SERIES_COLOUR
        _draw_bounds(axes, plot, series_rows, colour)
        _draw_series(axes, plot, series_rows, marker=_MARKERS[style_index], color=colour, label=name)
    if plot.level is not None:
        axes.axhline(plot.level, color="black", linestyle=":", linewidth=1, label=plot.level_name)
    _set_scales(axes, plot, rows)
    axes.grid(alpha=0.25)


def _draw_series(axes: Any, plot: Plot, rows: list[Row], marker: str, **style: Any) -> None:
    """Draw the values of one series, in the order of x. Only a plot of the kind "line" uses `marker`."""
    drawn_rows = sorted(rows, key=lambda row: row[plot.x])
    x = [row[plot.x] for row in drawn_rows]
    # NaN breaks the line, which would otherwise join two values across the bounds between them.
    y = [row[plot.y] if _has_drawable_value(plot, row) else math.nan for row in drawn_rows]
    if plot.kind == "points":
        axes.scatter(x, y, s=3, linewidths=0, alpha=0.6, rasterized=True, **style)
        axes.set_aspect("equal", adjustable="box" if plot.panels else "datalim")
    elif plot.kind == "curve":
        axes.plot(x, y, linewidth=1.2, marker="." if len(x) < 3 else "", **style)
    elif plot.kind == "bars":
        axes.step(x, y, where="mid", **style)
    else:
        intervals = [row.get(f"{plot.y}_ci") or 0 for row in drawn_rows]
        error_bars = intervals if any(intervals) else None
        axes.errorbar(x, y, error_bars, marker=marker, markersize=3.5, linewidth=1.2, capsize=2, **style)


def _has_drawable_value(plot: Plot, row: Row) -> bool:
    """Tell whether the row has a y value that is not a mere bound, and that the axis can show."""
    if row[plot.y] is None or row.get(f"{plot.y}_upper_bound") is not None:
        return False
    return row[plot.y] > 0 or not plot.log_y


def _draw_bounds(axes: Any, plot: Plot, rows: list[Row], colour: str) -> None:
    """Mark each bound with a hollow triangle that points to where the value lies."""
    for column, marker in ((f"{plot.y}_upper_bound", "v"), (f"{plot.y}_lower_bound", "^")):
        points = [(row[plot.x], row[column]) for row in rows if row.get(column) is not None]
        if points:
            x, y = zip(*points, strict=True)
            style = {"marker": marker, "markersize": 5, "linestyle": "none", "fillstyle": "none"}
            axes.plot(x, y, color=colour, **style)
            axes.plot([], [], color="black", label=_BOUND_LABEL, **style)  # for the legend alone


def _set_scales(axes: Any, plot: Plot, rows: list[Row]) -> None:
    """Make the axes logarithmic where the plot asks for it, and choose the ticks along x."""
    if plot.log_y and any(row[plot.y] or row.get(f"{plot.y}_upper_bound") for row in rows):
        axes.set_yscale("log")
    if plot.log_x:
        axes.set_xscale("log", subs=[2, 5])
        minor_formatter = FormatStrFormatter("%d") if len(rows) < _CROWDED_ROWS else NullFormatter()
        axes.xaxis.set(major_formatter=FormatStrFormatter("%d"), minor_formatter=minor_formatter)
    elif all(isinstance(row[plot.x], int) for row in rows):
        axes.xaxis.set_major_locator(MaxNLocator(6, integer=True))


def _draw_marks(axes: Any, plot: Plot, panel: str | None) -> None:
    """Draw one panel's vertical lines."""
    labels = list(dict.fromkeys(mark.label for mark in plot.marks))
    for mark in plot.marks:
        if mark.panel == panel:
            colour, line_style = _MARK_STYLES[labels.index(mark.label) % len(_MARK_STYLES)]
            axes.axvline(
                mark.x, color=colour, linestyle=line_style, linewidth=1.3, zorder=_MARK_LAYER, label=mark.label
            )


def _draw_histogram(axes: Any, plot: Plot, rows: list[Row], heading: Callable[[str], str]) -> None:
    """Draw one panel's bins, which must touch and be in rising order. A bin that starts at 0 has no place there."""
    assert plot.x_end
    bins = [row for row in rows if row[plot.x] > 0]
    edges = [bins[0][plot.x], *(row[plot.x_end] for row in bins)]
    axes.stairs([row[plot.y] for row in bins], edges, fill=True, color=_SINGLE_SERIES_COLOUR, alpha=0.55)
    if plot.y_part:
        parts = [row[plot.y_part] for row in bins]
        axes.stairs(parts, edges, fill=True, color=_PART_COLOUR, label=heading(plot.y_part))
    axes.set_xscale("log", base=2)
    axes.set_yscale("log" if plot.log_y else "linear")
    axes.xaxis.set_major_formatter(FuncFormatter(lambda x, _: "2" + f"{math.log2(x):z.0f}".translate(_SUPERSCRIPTS)))
    axes.grid(alpha=0.25)


def _draw_map(axes: Any, plot: Plot, rows: list[Row]) -> None:
    """Draw one panel as a colour map. The rows must fill a grid of x and y values."""
    assert plot.colour
    x = sorted({row[plot.x] for row in rows})
    y = sorted({row[plot.y] for row in rows})
    raster_rows = sorted(rows, key=lambda row: (row[plot.y], row[plot.x]))
    values = np.array([row[plot.colour] for row in raster_rows]).reshape(len(y), len(x))
    mesh = axes.pcolormesh(x, y, values, rasterized=True, vmin=max(values.min(), values.max() - _MAP_RANGE_DB))
    axes.xaxis.set_major_locator(MaxNLocator(8, integer=True))
    axes.figure.colorbar(mesh, ax=axes, label=column_heading(plot.colour))
