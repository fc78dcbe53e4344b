"""Compute the datasheet's heat maps, which show a table beside what the core makes of it.

A map is one SVG path for each colour, which `templates/datasheet_figures.html` labels. A cell is one unit wide.
"""

import itertools
from typing import NamedTuple

import numpy as np

from fiberdpd.common.arrays import Array
from fiberdpd.luts.assessment.applied_table import table_planes
from fiberdpd.luts.fit import Fit
from fiberdpd.model.predistorter.filter_kinds import filter_kind

REACH = 16  # the largest |m| and |n| that is shown. More take longer to integrate
STEP_DB = 5
# From the largest magnitude downwards, in steps of STEP_DB. They get steadily lighter, so they also print in grey.
COLOURS = ("#1a0b3d", "#4a1472", "#7f2482", "#b5367a", "#e2526a", "#f8835f", "#fdb67e", "#fde3aa")
_PLANE_NAMES = {1: "triplets C(m, n, d = 0)", 2: "quintuplets C(m, n, k = 0)"}


class HeatMap(NamedTuple):
    """The magnitudes of one plane of a table, with m to the right and n upwards."""

    title: str
    paths: dict[str, str]  # the SVG path of each colour's cells


def heat_maps(fit: Fit) -> list[HeatMap]:
    """Return two maps for each plane of the fit's tables. Both are relative to the largest value that either has."""
    entry_noun = filter_kind(fit.fixed.tables).entry_noun
    maps = []
    for order, wanted, applied in table_planes(fit, REACH):
        peak = max(np.abs(wanted).max(), np.abs(applied).max()) or 1
        maps.append(HeatMap(f"The {_PLANE_NAMES[order]}", _colour_paths(wanted / peak)))
        maps.append(HeatMap(f"As the core's {entry_noun} apply them", _colour_paths(applied / peak)))
    return maps


def _colour_paths(plane: Array) -> dict[str, str]:
    """Draw each stretch of one colour in a row as a line. Cells below the last colour stay empty."""
    below_peak_db = -20 * np.log10(np.maximum(np.abs(plane), 1e-30))
    levels = (below_peak_db // STEP_DB).astype(int)
    paths = dict.fromkeys(COLOURS, "")
    for y, row in enumerate(levels.T[::-1].tolist()):
        x = 0
        for level, cells in itertools.groupby(row):
            width = len(list(cells))
            if level < len(COLOURS):
                paths[COLOURS[max(level, 0)]] += f"M{x} {y}.5h{width}"
            x += width
    return {colour: path for colour, path in paths.items() if path}
