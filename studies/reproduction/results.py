"""Every result of Kumar, Amari, Dobre and Venkatesan, computed again on their link."""

from collections.abc import Iterator, Sequence

from fiberdpd.common.arguments import whole_numbers
from fiberdpd.common.errors import InputError
from fiberdpd.common.spelling import several
from fiberdpd.common.workers import Workers
from fiberdpd.luts.sizing.duration import announce_study
from fiberdpd.model.design.overrides import Overrides
from fiberdpd.model.design.sections import Design, link_summary
from fiberdpd.model.files.designs import load_design, override
from fiberdpd.studies.link.methods import NONE, Method, OperatingPoint, with_spans
from fiberdpd.studies.pages.contents import Row
from fiberdpd.studies.pages.study import BOUNDS_NOTE, Study, check_sampling
from fiberdpd.studies.reproduction.claims import FEC_LIMIT, claims
from fiberdpd.studies.reproduction.complexity import FFT_POINTS, multiplications, unitary_products
from fiberdpd.studies.reproduction.curves import Curves, measure_curves
from fiberdpd.studies.reproduction.figures import PLOTS, coefficient_tables
from fiberdpd.studies.reproduction.variants import (
    SECOND,
    Variant,
    count_coefficients,
    measure_variant,
)

_THRESHOLDS_DB = (-10, -20, -30, -35, -40, -50, -60)
_LEAST_RUNS_PER_LENGTH = 36  # four schemes at nine powers
_TAUS_SYMBOLS = (0.4, 0.6)  # the paper does not give τ


def paper(
    *,
    full: bool = False,
    symbols: int | None = None,
    seed: int = 0,
    spans: Sequence[int] = (10, 20, 35, 50, 70, 95, 125),
    presets: Sequence[str] = ("compact", "balanced", "max"),
    overrides: Overrides = (),
    scheduler: str | None = None,
) -> Study:
    """Compute the paper's results again on its own link, and set them beside the numbers that it states.

    Args:
        full: Whether to simulate at the paper's step of 0.8 km, which takes hours.
        symbols: The symbol pairs on which each point is measured. Default: 16,384, or 65,536 with `full`.
        seed: The seed of the symbols, the noise and the PMD.
        spans: The lengths to simulate, in spans. The link's own length is always among them.
        presets: The unitary presets to plot beside the paper's schemes.
        overrides: Changes to the paper's design and to those presets, as `load_design` takes them: a mapping such as
            `{"link.spans": 10}`, or strings such as `"link.spans=10"`.
        scheduler: The address of a Dask scheduler, such as "tcp://host:8786". Default: this machine's cores.

    Returns:
        A study. Its table `claims` has each of the paper's numbers beside ours. `best`, `power`, `reach`,
        `reach_power` and `q_gain` compare the schemes, and `general` and `terms` the forms of the second order.
        `magnitudes`, `histogram`, `quantised`, `coefficients`, `pulse_width`, `threshold` and `complexity` describe
        the coefficients and their cost.

    Raises:
        InputError: An argument is out of range, or the overrides set a precompensation or a launch power.
    """
    if symbols is None:
        symbols = 2**16 if full else 2**14
    check_sampling(symbols, seed)
    spans = whole_numbers("spans", spans, "pass numbers of spans, such as [10, 20].")
    if isinstance(overrides, Iterator):  # each preset reads them again
        overrides = list(overrides)
    design = override(load_design("paper"), overrides)
    if design.link.precompensated_km or design.signal.launch_dbm is not None:
        raise InputError("the paper's results have no precompensation and find their own power: leave those keys out.")
    link_spans = len(design.link.lengths_km)
    baselines = {
        count: OperatingPoint(Method(with_spans(design, count), NONE), None, symbols, seed, 0.8 if full else None)
        for count in sorted({*spans, link_spans}, reverse=True)  # the longest first, so that the cores finish together
    }
    unitary = {f"unitary {name}": override(load_design(name), overrides) for name in several(presets)}
    longest = baselines[max(baselines)].method.design
    announce_study(longest, fits=2, runs=_LEAST_RUNS_PER_LENGTH, symbols=symbols)  # the paper's two orders
    with Workers(scheduler) as workers:
        curves = measure_curves(workers, baselines, link_spans, unitary)
        tables = coefficient_tables(design) | _cost_tables(workers, curves, unitary) | curves.tables()
    tables["claims"] = claims(tables, link_spans, curves.best(link_spans, SECOND)["scales"])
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
            f"{symbols:,} symbol pairs, seed {seed}, {'0.8 km steps' if full else 'graded steps'}, floating point. "
            "The paper gives no symbol count. Every ε and power is fitted on other symbols and noise, at graded "
            "steps, and the ε are fitted anew at each power.",
            "The paper's tables are truncated and rounded. Term 1 is in factored form of rank 4, except where it "
            "says term by term.",
            "The general sum has the tables' first order, and Term 1 over all indices from the waveform of Gaussian "
            "pulses. It keeps only the tables' mean rotation.",
            "A cause is given only where this run shows one.",
            BOUNDS_NOTE,
            "Q gain is from the SNR, as if the noise were Gaussian: short links give too few errors to count.",
            f"Multiplications are real ones for a symbol pair. FFTs have {FFT_POINTS} points, less the overlap that "
            "the dispersion needs. The true count forms every triplet and quintuplet that is summed; unitary's "
            "counts each run, matrix and gain product, most of which its hardware does with adders.",
        ],
    )


def _cost_tables(workers: Workers, curves: Curves, unitary: dict[str, Design]) -> dict[str, list[Row]]:
    """How many coefficients and multiplications the schemes take, and what a threshold or τ does to that."""
    designs = {count: point.method.design for count, point in curves.baselines.items()}
    counts = workers.map(count_coefficients, [(each, -40.0) for each in designs.values()], "tables")
    widths = [override(designs[curves.link_spans], f"predistorter.tau_symbols={tau}") for tau in _TAUS_SYMBOLS]
    tau_counts = workers.map(count_coefficients, [(each, -40.0) for each in widths], "pulse widths")
    ours = {(count, name): with_spans(each, count) for count in designs for name, each in unitary.items()}
    products = dict(zip(ours, workers.map(unitary_products, ours.values(), "counts"), strict=True))
    return {
        "coefficients": [
            row | {"kept_percent": 100 * row["distinct_values"] / (row["term1_terms"] + row["term2_terms"])}
            for row in counts
        ],
        "threshold": _threshold_rows(workers, curves.baselines[curves.link_spans]),
        "complexity": [
            {"count": count, "scheme": name, "spans": row["spans"], "multiplications": round(value)}
            for row in counts
            for (count, name), value in multiplications(designs[row["spans"]], row, products).items()
        ],
        "pulse_width": [{"tau_symbols": tau, **row} for tau, row in zip(_TAUS_SYMBOLS, tau_counts, strict=True)],
    }


def _threshold_rows(workers: Workers, baseline: OperatingPoint) -> list[Row]:
    design = baseline.method.design
    measured = workers.map(
        measure_variant, [Variant(baseline, SECOND, (), float(db)) for db in _THRESHOLDS_DB], "thresholds"
    )
    counts = workers.map(count_coefficients, [(design, float(db)) for db in _THRESHOLDS_DB], "thresholds")
    return [
        {
            "threshold_db": db,
            "snr_db": best["snr_db"],
            "snr_db_ci": best["snr_db_ci"],
            "multiplications": 2 * (4 * count["term1_values"] + 3),
        }
        for db, (best,), count in zip(_THRESHOLDS_DB, measured, counts, strict=True)
    ]
