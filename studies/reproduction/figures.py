"""The plots of the study `paper`, which draw the paper's figures again with our results.

Each gives its title, the study's table that has its rows, and the columns for x and y.
"""

from fiberdpd.studies.pages.contents import Plot
from fiberdpd.studies.reproduction.names import FEC_LIMIT

PAPER_PLOTS = [
    Plot("Coefficient magnitudes", "magnitudes", "m", "n", panels="table", kind="map", colour="magnitude_db"),
    Plot("SNR against the truncation threshold", "threshold", "threshold_db", "snr_db"),
    Plot("Multiplications against the truncation threshold", "threshold", "threshold_db", "multiplications"),
    Plot(
        "Histogram of the coefficients kept",
        "histogram",
        "magnitude_db",
        "terms",
        series="table",
        kind="bars",
        log_y=True,
    ),
    Plot("Quantised coefficients", "quantised", "real_km2", "imaginary_km2", series="table", kind="points"),
    Plot("Distinct coefficients against distance", "coefficients", "length_km", "distinct_values"),
    Plot("Their share of the terms", "coefficients", "length_km", "kept_percent"),
    Plot("The general sum against the simplified one", "general", "launch_dbm", "snr_db", series="scheme"),
    Plot("Term 1 against both terms", "terms", "launch_dbm", "snr_db", series="scheme"),
    Plot("BER against launch power", "power", "launch_dbm", "ber", series="scheme", log_y=True, level=FEC_LIMIT),
    Plot("Reach against launch power", "reach_power", "launch_dbm", "reach_km", series="scheme"),
    Plot(
        "Complexity against spans",
        "complexity",
        "spans",
        "multiplications",
        series="scheme",
        panels="count",
        log_y=True,
    ),
    Plot("Q gain against spans", "q_gain", "spans", "q_gain_db", series="scheme"),
    Plot("SNR against launch power", "power", "launch_dbm", "snr_db", series="scheme"),
]
