"""The paper's figures of results, Figs. 7 to 14, which the study `paper` draws again. Figs. 1 to 6 are diagrams.

Each plot gives its title, the study's table that has its rows, and the columns for x and y.
"""

import re
from collections.abc import Collection, Sequence
from dataclasses import replace

from fiberdpd.common.arguments import checked_list
from fiberdpd.common.errors import InputError
from fiberdpd.common.options import option
from fiberdpd.common.spelling import one_line
from fiberdpd.studies.pages.contents import Plot
from fiberdpd.studies.reproduction.names import FEC_LIMIT

_PLOTS_BY_FIGURE = {
    "7": [
        Plot("SNR against the truncation threshold", "threshold", "threshold_db", "snr_db"),
        Plot("Multiplications against the truncation threshold", "threshold", "threshold_db", "multiplications"),
    ],
    "8": [
        Plot(
            "Histogram of the coefficients kept",
            "histogram",
            "magnitude_db",
            "terms",
            series="table",
            kind="bars",
            log_y=True,
        ),
        Plot("Coefficient magnitudes", "magnitudes", "m", "n", panels="table", kind="map", colour="magnitude_db"),
    ],
    "9": [Plot("Quantised coefficients", "quantised", "real_km2", "imaginary_km2", series="table", kind="points")],
    "10": [
        Plot("Distinct coefficients against distance", "coefficients", "length_km", "distinct_values"),
        Plot("Distinct coefficients as a share of all", "coefficients", "length_km", "kept_percent"),
    ],
    "11a": [Plot("The general sum against the simplified one", "general", "launch_dbm", "snr_db", series="scheme")],
    "11b": [Plot("Term 1 against both terms", "terms", "launch_dbm", "snr_db", series="scheme")],
    "12a": [
        Plot("BER against launch power", "power", "launch_dbm", "ber", series="scheme", log_y=True, level=FEC_LIMIT),
        Plot("SNR against launch power", "power", "launch_dbm", "snr_db", series="scheme"),
    ],
    "12b": [Plot("Reach against launch power", "reach_power", "launch_dbm", "reach_km", series="scheme")],
    "13": [
        Plot(
            "Complexity against spans",
            "complexity",
            "spans",
            "multiplications",
            series="scheme",
            panels="count",
            log_y=True,
        )
    ],
    "14": [Plot("Q gain against spans", "q_gain", "spans", "q_gain_db", series="scheme")],
}
FIGURES_AGAINST_LENGTH = frozenset({"10", "12b", "13", "14"})  # the others are at the link's own length


def chosen_figures(figures: Sequence[int | str] | None) -> frozenset[str]:
    """Return the figures that the user names, or all of them for None. A number such as 12 stands for both parts."""
    if figures is None:
        return frozenset(_PLOTS_BY_FIGURE)
    cure = f"choose among the paper's figures of results, which are {', '.join(_PLOTS_BY_FIGURE)}."
    chosen: set[str] = set()
    for figure in checked_list("figures", figures, object, cure):
        typed = re.sub(r"^fig(ure)?\.?|[\s()]", "", str(figure).lower())  # the paper writes "Fig. 12(a)"
        matches = {name for name in _PLOTS_BY_FIGURE if typed in (name, name.rstrip("ab"))}
        if not matches:
            raise InputError(f"{option('figures')} cannot hold {one_line(figure)}: {cure}")
        chosen |= matches
    if not chosen:
        raise InputError(f"{option('figures')} is empty: {cure}")
    return frozenset(chosen)


def figure_plots(figures: Collection[str]) -> list[Plot]:
    """Return the plots of these figures in the paper's order, each with its figure's number in its title."""
    return [
        replace(plot, title=f"Fig. {figure}: {plot.title}")
        for figure, plots in _PLOTS_BY_FIGURE.items()
        if figure in figures
        for plot in plots
    ]
