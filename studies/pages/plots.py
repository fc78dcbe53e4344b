"""A study's plots, drawn as SVG."""

import io
from collections import defaultdict
from typing import Any

import matplotlib
import numpy as np
from matplotlib.figure import Figure
from matplotlib.ticker import FormatStrFormatter, MaxNLocator, NullFormatter

from fiberdpd.studies.pages.contents import Plot, Row, heading

# Told apart with any colour vision, and by their markers in print.
_COLOURS = ("#555555", "#E69F00", "#0072B2", "#009E73", "#CC79A7", "#D55E00", "#56B4E9", "#000000")
_MARKERS = "osD^vPX*"
_BOUND_LABEL = "95 % bound: too few errors"
_STYLE: Any = {"svg.hashsalt": "fiberdpd", "svg.fonttype": "none", "font.size": 9, "text.parse_math": True}


def draw_svg(plot: Plot, rows: list[Row]) -> str:
    panels = _grouped(rows, plot.panels)
    with matplotlib.rc_context(_STYLE):
        wide = len(panels) > 1
        figure = Figure(
            figsize=(min(4.2 * len(panels), 12.4) if wide else 6.1, 3.4 if wide else 3.9), layout="constrained"
        )
        names = list(_grouped(rows, plot.series))
        every_axes = figure.subplots(1, max(len(panels), 1), squeeze=False, sharey=True)[0]
        for axes, (name, panel) in zip(every_axes, panels.items(), strict=False):
            (_map if plot.kind == "map" else _curves)(axes, plot, panel, names)
            axes.set(title=name or "", xlabel=heading(plot.x))
        every_axes[0].set_ylabel(heading(plot.y))
        legend = {
            label: handle
            for axes in every_axes
            for handle, label in zip(*axes.get_legend_handles_labels(), strict=True)
        }
        if len(legend) > 1 or _BOUND_LABEL in legend:
            figure.legend(
                legend.values(), legend, loc="outside lower center", ncols=len(panels) + 2, frameon=False, fontsize=8
            )
        figure.savefig(
            text := io.StringIO(),
            format="svg",
            dpi=110,
            metadata={"Date": None, "Creator": None, "Type": None, "Format": None},
        )
    return text.getvalue()[text.getvalue().index("<svg") :]


def _grouped(rows: list[Row], column: str | None) -> dict[Any, list[Row]]:
    groups = defaultdict(list)
    for row in rows:
        groups[row[column] if column else None].append(row)
    return groups


def _curves(axes: Any, plot: Plot, rows: list[Row], names: list[Any]) -> None:
    for name, group in _grouped(rows, plot.series).items():
        index = names.index(name) % len(_COLOURS)
        style = {"color": _COLOURS[index if plot.series else 2], "label": name}
        _draw_bounds(axes, plot, group, style["color"])
        group = sorted((row for row in group if _is_drawn(plot, row)), key=lambda row: row[plot.x])
        x = [row[plot.x] for row in group]
        y = [row[plot.y] for row in group]
        if plot.kind == "points":
            axes.scatter(x, y, s=3, linewidths=0, alpha=0.6, rasterized=True, **style)
            axes.set_aspect("equal")
        elif plot.kind == "curve":
            axes.plot(x, y, linewidth=1.2, marker="." * (len(x) < 3), **style)
        elif plot.kind == "bars":
            axes.step(x, y, where="mid", **style)
        else:
            errors = [row.get(f"{plot.y}_ci") or 0 for row in group]
            axes.errorbar(
                x,
                y,
                errors if any(errors) else None,
                marker=_MARKERS[index],
                markersize=3.5,
                linewidth=1.2,
                capsize=2,
                **style,
            )
    if plot.level is not None:
        axes.axhline(plot.level, color="black", linestyle=":", linewidth=1, label=plot.level_name)
    if plot.log_y and any(row[plot.y] or row.get(f"{plot.y}_upper_bound") for row in rows):
        axes.set_yscale("log")
    if plot.log_x:
        axes.set_xscale("log", subs=[2, 5])
        axes.xaxis.set(
            major_formatter=FormatStrFormatter("%d"),
            minor_formatter=FormatStrFormatter("%d") if len(rows) < 20 else NullFormatter(),
        )
    elif all(isinstance(row[plot.x], int) for row in rows):
        axes.xaxis.set_major_locator(MaxNLocator(6, integer=True))
    axes.grid(alpha=0.25)


def _is_drawn(plot: Plot, row: Row) -> bool:
    """Return whether the row has a value for a curve, as opposed to a bound or nothing."""
    if row[plot.y] is None or row.get(f"{plot.y}_upper_bound") is not None:
        return False
    return row[plot.y] > 0 or not plot.log_y


def _draw_bounds(axes: Any, plot: Plot, rows: list[Row], colour: str) -> None:
    """Mark each bound with a hollow triangle that points to where the value lies."""
    for column, marker in ((f"{plot.y}_upper_bound", "v"), (f"{plot.y}_lower_bound", "^")):
        points = [(row[plot.x], row[column]) for row in rows if row.get(column) is not None]
        if points:
            style = {"marker": marker, "markersize": 5, "linestyle": "none", "fillstyle": "none"}
            axes.plot(*zip(*points, strict=True), color=colour, **style)
            axes.plot([], [], color="black", label=_BOUND_LABEL, **style)


def _map(axes: Any, plot: Plot, rows: list[Row], names: list[Any]) -> None:
    assert plot.colour
    xs, ys = (sorted({row[column] for row in rows}) for column in (plot.x, plot.y))
    values = np.array([row[plot.colour] for row in sorted(rows, key=lambda row: (row[plot.y], row[plot.x]))]).reshape(
        len(ys), len(xs)
    )
    mesh = axes.pcolormesh(xs, ys, values, rasterized=True, vmin=max(values.min(), values.max() - 60))
    axes.figure.colorbar(mesh, ax=axes, label=heading(plot.colour))
