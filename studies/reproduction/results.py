"""Every result of Kumar, Amari, Dobre and Venkatesan, computed again on their link."""

import itertools
from collections.abc import Callable, Sequence
from dataclasses import replace
from typing import Any

from fiberdpd.common.errors import InputError
from fiberdpd.common.spelling import several
from fiberdpd.common.workers import Workers
from fiberdpd.model.design.sections import link_summary
from fiberdpd.model.files.designs import load_design, override
from fiberdpd.model.symbols.alphabet import Alphabet
from fiberdpd.model.symbols.metrics import q_db
from fiberdpd.studies.link.methods import FLOAT, NONE, Method, Point, measure, with_spans
from fiberdpd.studies.link.reach import gaussian_ber, reach_km
from fiberdpd.studies.pages.study import Row, Study, check_sampling
from fiberdpd.studies.reproduction.claims import DBP, FEC_LIMIT, claims
from fiberdpd.studies.reproduction.complexity import FFT_POINTS, multiplications, unitary_products
from fiberdpd.studies.reproduction.figures import PLOTS, coefficient_tables
from fiberdpd.studies.reproduction.variants import (
    AS_PRINTED,
    BOTH_TERMS,
    FIRST,
    GENERAL,
    SECOND,
    TERM1,
    Variant,
    count_coefficients,
    measure_variant,
)

_THRESHOLDS_DB = (-10, -20, -30, -35, -40, -50, -60)
_TAUS_SYMBOLS = (0.4, 0.6)  # the paper does not give τ
_REACH_POWERS_DBM = (-4.0, -2.0, -1.0, 0.0, 1.0, 2.0, 3.0, 4.0)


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
    overrides = several(overrides)
    design = override(load_design("paper"), *overrides)
    if design.link.precompensation or design.signal.launch_dbm is not None:
        raise InputError("the paper's results have no precompensation and find their own power: leave those keys out.")
    own = len(design.link.lengths_km)
    lengths = {count: with_spans(design, count) for count in sorted({*spans, own}, reverse=True)}
    powers = {count: tuple(map(float, range(-4, 9))) if count == own else _REACH_POWERS_DBM for count in lengths}
    base = {
        count: Point(Method(each, NONE), None, symbols, seed, 0.8 if full else None) for count, each in lengths.items()
    }
    others = {NONE: (design, NONE), DBP: (design, DBP)} | {
        f"unitary {name}": (override(load_design(name), *overrides), FLOAT) for name in several(presets)
    }

    main, variations = [NONE, FIRST, SECOND, *list(others)[1:]], [TERM1, BOTH_TERMS, GENERAL, AS_PRINTED]
    published = [*itertools.product(lengths, (FIRST, SECOND)), *itertools.product([own], variations)]
    tasks = {
        (count, label): (replace(base[count], method=Method(with_spans(each, count), name)), powers[count])
        for count in lengths
        for label, (each, name) in others.items()
    }

    with Workers(scheduler) as workers:

        def keyed(function: Callable[[Any], Any], items: dict[Any, Any], label: str) -> dict[Any, Any]:
            return dict(zip(items, workers.map(function, items.values(), label), strict=True))

        counts = workers.map(count_coefficients, [(each, -40.0) for each in lengths.values()], "tables")
        variants = {(count, name): Variant(base[count], name, powers[count]) for count, name in published}
        curves = keyed(measure_variant, variants, "the paper's scheme") | keyed(_curve, tasks, "other schemes")
        truncated = [Variant(base[own], SECOND, (), float(db)) for db in _THRESHOLDS_DB]
        cut = workers.map(measure_variant, truncated, "thresholds")
        cut_counts = workers.map(count_coefficients, [(design, float(db)) for db in _THRESHOLDS_DB], "thresholds")
        widths = [override(design, f"predistorter.tau_symbols={tau}") for tau in _TAUS_SYMBOLS]
        tau_counts = workers.map(count_coefficients, [(each, -40.0) for each in widths], "pulse widths")
        unitary = {key: point.method.design for key, (point, _) in tasks.items() if point.method.name == FLOAT}
        products = keyed(unitary_products, unitary, "counts")

    digits = Alphabet.of(design.signal).entropy_bits / 2

    def rows_of(count: int, name: str) -> list[Row]:
        return [row | {"scheme": name, "length_km": lengths[count].link.length_km} for row in curves[count, name]]

    def best_q_db(count: int, name: str) -> float:
        return q_db(max(gaussian_ber(curves[count, name][0]["snr_db"], digits), 1e-300)) or 0.0

    def at_power(name: str, dbm: float) -> list[Row]:
        return [row for count in lengths for row in rows_of(count, name)[1:] if row["launch_dbm"] == dbm]

    tables = coefficient_tables(design)
    tables["coefficients"] = [
        row | {"kept_percent": 100 * row["distinct_values"] / (row["term1_terms"] + row["term2_terms"])}
        for row in counts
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
        for (count, name), value in multiplications(lengths[row["spans"]], row, products).items()
    ]
    tables["pulse_width"] = [{"tau_symbols": tau, **row} for tau, row in zip(_TAUS_SYMBOLS, tau_counts, strict=True)]
    tables["claims"] = claims(tables, own, curves[own, SECOND][0]["scales"])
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
        PLOTS,
        [
            f"{symbols:,} symbol pairs, seed {seed}, {'0.8 km steps' if full else 'graded steps'}, floating "
            "point. The paper gives no symbol count. "
            "Every ε and power is fitted on other symbols and noise, at graded steps, and the ε are fitted anew "
            "at each power.",
            "The paper's tables are truncated and rounded. Term 1 is in factored form of rank 4, except where it "
            "says term by term.",
            "The general sum has the tables' first order, and Term 1 over all indices from the waveform of Gaussian "
            "pulses. It keeps only the tables' mean rotation.",
            "A cause is given only where this run shows one.",
            "Q gain is from the SNR, as if the noise were Gaussian: short links give too few errors to count.",
            f"Multiplications are real ones for a symbol pair. FFTs have {FFT_POINTS} points, less the overlap "
            "that the dispersion needs. "
            "The true count forms every triplet and quintuplet that is summed; unitary's counts each run, matrix "
            "and gain product, "
            "most of which its hardware does with adders.",
        ],
    )


def _curve(task: tuple[Point, tuple[float, ...]]) -> list[Row]:
    point, powers_dbm = task
    return [measure(replace(point, launch_dbm=dbm)) for dbm in (None, *powers_dbm)]
