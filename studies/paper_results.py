"""Every result of Kumar, Amari, Dobre and Venkatesan, computed again on their link."""

import math
from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from fiberdpd.hdl.bundle import link_summary
from fiberdpd.luts.fit import fit_floating
from fiberdpd.luts.paper import combine, round_table
from fiberdpd.model.design import Design
from fiberdpd.model.design_file import load_design
from fiberdpd.model.errors import InputError
from fiberdpd.model.link import spread_symbols
from fiberdpd.model.metrics import q_db
from fiberdpd.model.workers import Workers
from fiberdpd.studies.paper_claims import DBP, FEC_LIMIT, FORMULA, claims
from fiberdpd.studies.paper_points import (
    AS_PRINTED,
    BOTH_TERMS,
    FIRST,
    GENERAL,
    SECOND,
    TERM1,
    Variant,
    count_coefficients,
    kept_tables,
    measure_variant,
)  # fmt: skip
from fiberdpd.studies.reach import gaussian_ber, reach_km
from fiberdpd.studies.schemes import FLOAT, NONE, Point, Scheme, measure, with_spans
from fiberdpd.studies.study import Plot, Row, Study, check_sampling

_THRESHOLDS_DB = (-10, -20, -30, -35, -40, -50, -60)
_REACH_POWERS_DBM = (-4.0, -2.0, -1.0, 0.0, 1.0, 2.0, 3.0, 4.0)
_FFT = 4096


def paper(
    *,
    full: bool = False,
    symbols: int | None = None,
    seed: int = 0,
    spans: Sequence[int] = (10, 20, 35, 50, 70, 95, 125),
    presets: Sequence[str] = ("compact", "balanced", "max"),
    overrides: Sequence[str] = (),
    scheduler: str | None = None,
) -> Study:
    """`full` measures on 2¹⁶ symbols at the paper's 0.8 km step. `overrides` change its link, as --set does."""
    symbols = (2**16 if full else 2**14) if symbols is None else symbols
    check_sampling(symbols, seed)
    design = load_design("paper", overrides)
    if design.link.precompensation or design.signal.launch_dbm is not None:
        raise InputError("the paper's results have no precompensation and find their own power: leave those keys out.")
    own = len(design.link.lengths_km)
    lengths = {count: with_spans(design, count) for count in sorted({*spans, own}, reverse=True)}
    powers = {count: tuple(map(float, range(-4, 9))) if count == own else _REACH_POWERS_DBM for count in lengths}
    base = {
        count: Point(Scheme(each, NONE), None, symbols, seed, 0.8 if full else None) for count, each in lengths.items()
    }
    others = {NONE: (design, NONE), DBP: (design, DBP)} | {
        f"unitary {name}": (load_design(name, overrides), FLOAT) for name in presets
    }

    with Workers(scheduler) as workers:
        counts = workers.map(count_coefficients, [(each, -40.0) for each in lengths.values()], "tables")
        curves: dict[tuple[int, str], list[Row]] = {}
        variants = {
            (count, name): Variant(base[count], name, powers[count]) for count in lengths for name in (FIRST, SECOND)
        }
        variants |= {
            (own, name): Variant(base[own], name, powers[own]) for name in (TERM1, BOTH_TERMS, GENERAL, AS_PRINTED)
        }
        curves |= dict(
            zip(variants, workers.map(measure_variant, variants.values(), "the paper's scheme"), strict=True)
        )
        tasks = {
            (count, label): (replace(base[count], scheme=Scheme(with_spans(each, count), name)), powers[count])
            for count in lengths
            for label, (each, name) in others.items()
        }
        curves |= dict(zip(tasks, workers.map(_curve, tasks.values(), "other schemes"), strict=True))
        cut = workers.map(
            measure_variant, [Variant(base[own], SECOND, (), float(db)) for db in _THRESHOLDS_DB], "thresholds"
        )
        cut_counts = workers.map(count_coefficients, [(design, float(db)) for db in _THRESHOLDS_DB], "thresholds")
        unitary = [key for key, (point, _) in tasks.items() if point.scheme.name == FLOAT]
        products = dict(
            zip(
                unitary,
                workers.map(_unitary_products, [tasks[key][0].scheme.design for key in unitary], "counts"),
                strict=True,
            )
        )

    main, variations = [NONE, FIRST, SECOND, DBP, *list(others)[2:]], [TERM1, BOTH_TERMS, GENERAL, AS_PRINTED]
    digits = {"qpsk": 1, "16qam": 2, "64qam": 3}[design.signal.modulation]

    def rows_of(count: int, name: str) -> list[Row]:
        return [row | {"scheme": name, "length_km": lengths[count].link.length_km} for row in curves[count, name]]

    def best_q_db(count: int, name: str) -> float:
        return q_db(max(gaussian_ber(curves[count, name][0]["snr_db"], digits), 1e-300)) or 0.0

    def at_power(name: str, dbm: float) -> list[Row]:
        return [row for count in lengths for row in rows_of(count, name)[1:] if row["launch_dbm"] == dbm]

    tables = _coefficient_tables(design)
    tables["coefficients"] = [
        row | {"kept_percent": 100 * row["second_values"] / (row["term1_terms"] + row["term2_terms"])} for row in counts
    ]
    tables["threshold"] = [
        {
            "threshold_db": db,
            "snr_db": rows[0]["snr_db"],
            "snr_db_ci": rows[0]["snr_db_ci"],
            "multiplications": 2 * (4 * count["term1_values"] + 3),
        }
        for db, rows, count in zip(_THRESHOLDS_DB, cut, cut_counts, strict=True)
    ]
    tables["best"] = [
        {
            "scheme": name,
            "launch_dbm": row["launch_dbm"],
            "snr_db": row["snr_db"],
            "gain_db": row["snr_db"] - curves[own, NONE][0]["snr_db"],
        }
        | {
            "ber": row["ber"],
            "fitted_scales": ", ".join(
                f"ε{order} {scale:g}" for order, scale in zip("₁₂", row.get("scales", ()), strict=False)
            ),
        }
        for name in (*main, *variations)
        for row in curves[own, name][:1]
    ]
    tables["power"] = [row for name in main for row in rows_of(own, name)[1:]]
    tables["general"] = [row for name in (TERM1, GENERAL) for row in rows_of(own, name)[1:9]]
    tables["terms"] = [row for name in (TERM1, BOTH_TERMS, AS_PRINTED) for row in rows_of(own, name)[1:9]]
    tables["reach"] = [
        {"scheme": name, "reach_km": reach_km([rows_of(count, name)[0] for count in lengths], FEC_LIMIT)}
        for name in main
    ]
    tables["reach_power"] = [
        {"scheme": name, "launch_dbm": dbm, "reach_km": reach_km(at_power(name, dbm), FEC_LIMIT)}
        for name in main
        for dbm in _REACH_POWERS_DBM
    ]
    tables["q_gain"] = [
        {"scheme": name, "spans": n, "q_gain_db": best_q_db(n, name) - best_q_db(n, NONE)}
        for name in main
        for n in lengths
    ]
    tables["complexity"] = [
        {"count": count, "scheme": name, "spans": row["spans"], "multiplications": round(value)}
        for row in counts
        for (count, name), value in _multiplications(lengths[row["spans"]], row, products).items()
    ]
    tables["claims"] = claims(tables, own)
    return Study(
        "The paper's results, beside ours",
        f"Kumar, Amari, Dobre and Venkatesan, “Second-Order Perturbation Theory-Based Digital Predistortion for Fiber "
        f"Nonlinearity Compensation”. {link_summary(design)}, with PMD.",
        tables,
        {
            "claims": "What the paper states",
            "best": "Each scheme at its own best power",
            "reach": f"Reach at a BER of {FEC_LIMIT:g}",
        },
        _PLOTS,
        [
            f"{symbols:,} symbol pairs, seed {seed}, {'0.8 km steps' if full else 'graded steps'}, floating "
            "point. The paper gives no symbol count. "
            "Every ε and power is fitted on other symbols and noise, at graded steps, and the ε then stay fixed "
            "along a curve.",
            "The paper's tables are truncated and rounded. Term 1 is in factored form of rank 4, except where it "
            "says term by term.",
            "The general sum takes both orders over all indices, with no window, from the waveform of Gaussian pulses.",
            "Q gain is from the SNR, as if the noise were Gaussian: short links give too few errors to count.",
            f"Multiplications are real ones for a symbol pair. FFTs have {_FFT} points, less the overlap that the "
            "dispersion needs. "
            "The true count forms every triplet and quintuplet that is summed; unitary's counts each run, matrix "
            "and gain product, "
            "most of which its hardware does with adders.",
        ],
    )


def _curve(task: tuple[Point, tuple[float, ...]]) -> list[Row]:
    point, powers_dbm = task
    return [measure(replace(point, launch_dbm=dbm)) for dbm in (None, *powers_dbm)]


def _unitary_products(design: Design) -> int:
    tables = fit_floating(design)[0].tables
    runs, terms = tables.operators[0].runs, [*tables.first, *(branch.outer for branch in tables.branches)]
    complex_products = (
        4 * len({abs(run.source) for run in runs})
        + sum(1 if run.part == "scalar" else 3 for run in runs)
        + 4 * sum(map(len, terms))
    )
    return 4 * complex_products + 8


def _multiplications(design: Design, counts: Row, unitary: dict[tuple[int, str], int]) -> dict[tuple[str, str], float]:
    spans, window = counts["spans"], design.predistorter.window + 1
    overlap = _FFT / max(_FFT - 2 * spread_symbols(design.link, design.signal), _FFT / 8)
    transforms = {NONE: 8 * (math.log2(_FFT) + 1) * overlap, DBP: 8 * spans * (math.log2(_FFT) + 10.5) * overlap}
    formula = {name: 2 * (4 * counts[key] + 3) for name, key in ((FIRST, "first_values"), (SECOND, "term1_values"))}
    # A pair product a lag, a complex product a triplet and polarisation, and a real one a quintuplet.
    true = {FIRST: formula[FIRST] + 8 * window + 8 * counts["first_summed"]}
    true[SECOND] = true[FIRST] + formula[SECOND] + 4 * counts["term1_summed"]
    ours = {name: count for (n, name), count in unitary.items() if n == spans}
    return {
        (count, name): value
        for count, values in ((FORMULA, formula), ("true count", true))
        for name, value in (transforms | values | ours).items()
    }


def _coefficient_tables(design: Design) -> dict[str, list[Row]]:
    dense, kept = (dict(zip(("Term 1", "Term 2"), kept_tables(design, db)[1:], strict=True)) for db in (-200, -40))
    half, edges = design.predistorter.window // 2, np.arange(-40, 2, 2)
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


_PLOTS = [
    Plot("Coefficient magnitudes", "magnitudes", "m", "n", panels="table", kind="map", colour="magnitude_db"),
    Plot("SNR against the truncation threshold", "threshold", "threshold_db", "snr_db"),
    Plot("Multiplications against the truncation threshold", "threshold", "threshold_db", "multiplications"),
    Plot("Histogram of the coefficients kept", "histogram", "magnitude_db", "terms", "table", kind="bars", log_y=True),
    Plot("Quantised coefficients", "quantised", "real_km2", "imaginary_km2", "table", kind="points"),
    Plot("Distinct coefficients against distance", "coefficients", "length_km", "second_values"),
    Plot("Their share of the terms", "coefficients", "length_km", "kept_percent"),
    Plot("The general sum against the simplified one", "general", "launch_dbm", "snr_db", "scheme"),
    Plot("Term 1 against both terms", "terms", "launch_dbm", "snr_db", "scheme"),
    Plot("BER against launch power", "power", "launch_dbm", "ber", "scheme", log_y=True, level=FEC_LIMIT),
    Plot("Reach against launch power", "reach_power", "launch_dbm", "reach_km", "scheme"),
    Plot("Complexity against spans", "complexity", "spans", "multiplications", "scheme", "count", log_y=True),
    Plot("Q gain against spans", "q_gain", "spans", "q_gain_db", "scheme"),
    Plot("SNR against launch power", "power", "launch_dbm", "snr_db", "scheme"),
]
