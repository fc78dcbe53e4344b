"""The paper's figures: how each is drawn, and the data of those that show its tables."""

import math

import numpy as np

from fiberdpd.luts.schemes.paper import combine, round_table
from fiberdpd.model.design.sections import Design
from fiberdpd.studies.pages.contents import Plot, Row
from fiberdpd.studies.reproduction.claims import FEC_LIMIT
from fiberdpd.studies.reproduction.variants import kept_tables


def coefficient_tables(design: Design) -> dict[str, list[Row]]:
    dense, kept = (dict(zip(("Term 1", "Term 2"), kept_tables(design, db)[1:], strict=True)) for db in (-200, -40))
    half = design.predistorter.window // 2
    edges = np.arange(-40, 2, 2)
    return {
        "magnitudes": [
            {
                "table": f"{name}, k = 0",
                "m": m - half,
                "n": n - half,
                "magnitude_db": round(20 * math.log10(abs(value / table[half, half, half]) + 1e-6), 1),
            }
            for name, table in dense.items()
            for (m, n), value in np.ndenumerate(table[..., half])
        ],
        "histogram": [
            {"table": name, "magnitude_db": int(edge) + 1, "terms": int(count)}
            for name, table in kept.items()
            for edge, count in zip(
                edges,
                np.histogram(20 * np.log10(np.abs(table[table != 0] / table[half, half, half])), edges)[0],
                strict=False,
            )
        ],
        "quantised": [
            {"table": name, "real_km2": value.real, "imaginary_km2": value.imag}
            for name, table in kept.items()
            for value in combine(round_table(table))[0]
        ],
    }


PLOTS = [
    Plot("Coefficient magnitudes", "magnitudes", "m", "n", panels="table", kind="map", colour="magnitude_db"),
    Plot("SNR against the truncation threshold", "threshold", "threshold_db", "snr_db"),
    Plot("Multiplications against the truncation threshold", "threshold", "threshold_db", "multiplications"),
    Plot("Histogram of the coefficients kept", "histogram", "magnitude_db", "terms", "table", kind="bars", log_y=True),
    Plot("Quantised coefficients", "quantised", "real_km2", "imaginary_km2", "table", kind="points"),
    Plot("Distinct coefficients against distance", "coefficients", "length_km", "distinct_values"),
    Plot("Their share of the terms", "coefficients", "length_km", "kept_percent"),
    Plot("The general sum against the simplified one", "general", "launch_dbm", "snr_db", "scheme"),
    Plot("Term 1 against both terms", "terms", "launch_dbm", "snr_db", "scheme"),
    Plot("BER against launch power", "power", "launch_dbm", "ber", "scheme", log_y=True, level=FEC_LIMIT),
    Plot("Reach against launch power", "reach_power", "launch_dbm", "reach_km", "scheme"),
    Plot("Complexity against spans", "complexity", "spans", "multiplications", "scheme", "count", log_y=True),
    Plot("Q gain against spans", "q_gain", "spans", "q_gain_db", "scheme"),
    Plot("SNR against launch power", "power", "launch_dbm", "snr_db", "scheme"),
]
