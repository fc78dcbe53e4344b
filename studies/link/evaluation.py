"""Link performance: against launch power, against length, and in a real system."""

import math
from collections.abc import Iterable, Sequence
from dataclasses import replace

import numpy as np
import scipy.fft

from fiberdpd.common.arguments import check_range, checked_list
from fiberdpd.common.errors import InputError, expect
from fiberdpd.common.options import option
from fiberdpd.common.workers import Workers
from fiberdpd.luts.pipeline import fit_design
from fiberdpd.luts.sizing.duration import announce_study
from fiberdpd.model.design.sections import Design, link_summary
from fiberdpd.model.fibre.impairments import Impairment
from fiberdpd.model.fibre.transceiver import Simulation, Transceiver
from fiberdpd.model.symbols.alphabet import Alphabet
from fiberdpd.model.symbols.metrics import BER_COLUMNS, align
from fiberdpd.studies.link.methods import (
    BACKPROPAGATION,
    FIRST,
    FIRST_FIXED,
    FIXED,
    FLOAT,
    NONE,
    PRECOMPENSATED,
    Method,
    OperatingPoint,
    measure,
)
from fiberdpd.studies.link.reach import check_threshold, find_reach, reach_km
from fiberdpd.studies.link.real_system import IMPAIRMENTS, survive
from fiberdpd.studies.pages.contents import Plot, Row
from fiberdpd.studies.pages.study import BOUNDS_NOTE, MAX_LAUNCH_DBM, Study, check_launch_power, check_sampling

_DRAWN_SYMBOLS = 2500
_USUAL_POWERS = 10  # on a curve, unless they are given


def evaluate(
    design: Design,
    *,
    symbols: int = 2**15,
    seed: int = 0,
    powers_dbm: Sequence[float] | None = None,
    reach: bool = True,
    ber_threshold: float = 2e-2,
    impairments: Sequence[Impairment] = IMPAIRMENTS,
    scheduler: str | None = None,
) -> Study:
    """Compare the design's predistorter with no predistortion and with back-propagation, on the simulated link.

    Args:
        design: What `load_design` returned.
        symbols: The symbol pairs on which each point is measured, from 256 to 4,194,304.
        seed: The seed of the symbols, the noise and the PMD.
        powers_dbm: The launch powers of the curves, in dBm. Default: about ten, around the schemes' best powers.
        reach: Whether to find each scheme's reach. This is the slow part, because each length needs new tables.
        ber_threshold: The BER that defines the reach, from 1e-4 to 0.1.
        impairments: The impairments under which the gain is measured again, one at a time. Default: a usual set.
        scheduler: The address of a Dask scheduler, such as "tcp://host:8786". Default: this machine's cores.

    Returns:
        A study with the tables `best` (each scheme at its best power), `power` (the curves), `papr` and
        `constellation`. It also has `subcarriers` if the signal has several, `reach` and `length` with `reach`, and
        `real_system` with `impairments`.

    Raises:
        InputError: An argument is out of range, or the symbols are too few to measure the threshold.
    """
    expect(design, Design, "pass what `load_design` returned.")
    check_sampling(symbols, seed)
    impairments = checked_list(
        "impairments", impairments, Impairment, "pass a list such as [Impairment(name=..., dac_bits=6)]."
    )
    check_range("ber_threshold", ber_threshold, 1e-4, 0.1)
    if reach:
        check_threshold(ber_threshold, symbols, Alphabet.of(design.signal))
    if powers_dbm is not None:
        powers_dbm = _checked_powers(powers_dbm)

    points = {name: OperatingPoint(Method(design, name), None, symbols, seed) for name in _scheme_names(design)}
    as_built = points[FIXED if design.predistorter.order == 2 else FIRST_FIXED]
    runs_per_scheme = _USUAL_POWERS if powers_dbm is None else 1 + len(powers_dbm)
    runs = len(points) * runs_per_scheme + 2 * len(impairments)
    # Each order is fitted, and for the reach again at two lengths or more.
    announce_study(design, fits=6 if reach else 2, runs=runs, symbols=symbols)
    study = _empty_study(as_built)
    with Workers(scheduler) as workers:
        best = workers.map(measure, points.values(), "best powers")
        if powers_dbm is None:
            powers_dbm = _powers_around([row["launch_dbm"] for row in best])
        sweep = [replace(point, launch_dbm=float(dbm)) for point in points.values() for dbm in powers_dbm]
        study.tables["power"] = workers.map(measure, sweep, "launch powers")
        shapes = workers.map(_shapes, [points[NONE], as_built], "constellations")
        study.tables["constellation"] = [row for drawn, _ in shapes for row in drawn]
        study.tables["papr"] = [papr for _, papr in shapes]
        _add_best(study, best, design.signal.subcarrier_count)
        if reach:
            bits_per_component = Alphabet.of(design.signal).entropy_bits / 2
            tasks = [(point, ber_threshold, bits_per_component) for name, point in points.items() if name != FLOAT]
            _add_reach(study, workers.map(find_reach, tasks, "reach"), ber_threshold)
        if impairments:
            cases = [(as_built, impairment) for impairment in impairments]
            study.tables["real_system"] = workers.map(survive, cases, "real system")
            study.shown["real_system"] = "Gain that survives a real system"
            study.notes.append("Each impairment acts alone, on the baseline too. The core stays as it was built.")
    return study


def _checked_powers(powers_dbm: Iterable[float]) -> list[float]:
    listed = checked_list("powers_dbm", powers_dbm, object, "give the powers in dBm.")
    if not 1 <= len(listed) <= 200:
        raise InputError(f"{option('powers_dbm')} is not a list of 1 to 200 powers: give them in dBm.")
    for dbm in listed:
        check_launch_power("powers_dbm", dbm)
    return np.ravel(listed).tolist()


def _scheme_names(design: Design) -> list[str]:
    """Return the schemes to compare, with the baseline first."""
    names = [NONE]
    if design.link.precompensated_km:
        names.append(PRECOMPENSATED)
    names.append(FIRST)
    if design.predistorter.order != 2:
        names.append(FIRST_FIXED)
    return [*names, FLOAT, FIXED, *BACKPROPAGATION]


def _powers_around(best_dbm: Sequence[float]) -> range:
    """Return whole launch powers, in dBm, that enclose every scheme's best one."""
    low = math.floor(min(best_dbm)) - 3
    high = math.ceil(max(best_dbm)) + 1
    return range(max(low, -MAX_LAUNCH_DBM), min(high, MAX_LAUNCH_DBM) + 1, 1 + (high - low) // 16)


def _empty_study(as_built: OperatingPoint) -> Study:
    """Return the study's titles, plots and notes, with no tables yet."""
    design = as_built.method.design
    predistorter = design.predistorter
    study = Study(
        "Link performance",
        f"{link_summary(design)}; {predistorter.scheme} scheme, {predistorter.budget_key} = {predistorter.budget}.",
    )
    study.shown = {"best": "Each scheme at its own best power", "papr": "Peak-to-average power at the DAC"}
    study.plots = [
        Plot(f"{title} against launch power", "power", "launch_dbm", column, "scheme", log_y=column == "ber")
        for title, column in (("SNR", "snr_db"), ("BER", "ber"), ("Q", "q_db"), ("GMI", "gmi_bits"))
    ]
    title = "Constellations, X polarisation"
    study.plots.append(Plot(title, "constellation", "in_phase", "quadrature", panels="signal", kind="points"))
    study.notes = [
        f"Split-step simulation, {len(as_built.trial.levels):,} symbol pairs, seed {as_built.seed}. Powers and scales "
        "were fitted on other symbols and noise.",
        "Gains are over no predistortion and no precompensation. Bars are 95 % intervals for one draw of the PMD.",
        BOUNDS_NOTE,
        "Along a curve the tables stay as built and the gain register follows the power; it ends at +6 dB.",
        "Back-propagation is in the receiver, at that many steps a span, with its Kerr scale fitted.",
        "PAPR is the power that 0.01 % of one DAC's samples pass, over their mean, after shaping and precompensation.",
    ]
    if design.transmitter:
        codes = "own codes through its front end" if design.front_end else "own codes"
        study.notes.append(
            f"The fixed-point rows send the transmitter's {codes}. Every other row has an ideal pulse and DAC."
        )
    elif design.front_end:
        study.notes.append(
            "The fixed-point rows pass the untouched front end and an equaliser. Every other row has an ideal "
            "front end."
        )
    return study


def _add_best(study: Study, best: list[Row], subcarriers: int) -> None:
    """Add the tables of each scheme at its best power. The first row is the baseline's."""
    study.tables["best"] = [
        {key: row[key] for key in ("scheme", "launch_dbm", "snr_db", "snr_db_ci")}
        | {"gain_db": row["snr_db"] - best[0]["snr_db"]}
        | {key: row[key] for key in (*BER_COLUMNS, "gmi_bits", "ngmi")}
        for row in best
    ]
    if subcarriers > 1:
        study.tables["subcarriers"] = [
            {key: row[key] for key in row if key.startswith(("scheme", "subcarrier"))} for row in best
        ]
        study.shown["subcarriers"] = "Each subcarrier at that power, from the lowest frequency"


def _add_reach(study: Study, tried: list[list[Row]], threshold: float) -> None:
    study.tables["length"] = [row for rows in tried for row in rows]
    study.tables["reach"] = [{"scheme": rows[0]["scheme"], "reach_km": reach_km(rows, threshold)} for rows in tried]
    study.shown["reach"] = f"Reach at a BER of {threshold:g}"
    study.plots.insert(
        4, Plot("BER against length", "length", "length_km", "ber", "scheme", log_y=True, level=threshold)
    )
    study.notes.append(
        "For reach, tables and power are found anew at each length. A dash means below one span or beyond the "
        "limit on spans."
    )


def _shapes(point: OperatingPoint) -> tuple[list[Row], Row]:
    method = point.method
    trial = point.trial
    sent = method.sent(trial.levels, method.launch_dbm)
    received = align(method.received(trial, method.launch_dbm), trial.levels)
    symbols = sent.values if sent.are_symbols else fit_design(method.design).fixed(trial.levels, periodic=True)
    blocks = (
        {"received without": received} if method.name == NONE else {"sent with": symbols, "received with": received}
    )
    drawn = [
        {"signal": f"{name} predistortion", "in_phase": round(value.real, 3), "quadrature": round(value.imag, 3)}
        for name, block in blocks.items()
        for value in block[:_DRAWN_SYMBOLS, 0]
    ]
    system = Transceiver(trial.link, trial.signal, method.launch_dbm, len(received), Simulation(samples_per_symbol=4))
    power = np.ascontiguousarray(scipy.fft.ifft(system.shape(sent))).view(float) ** 2
    return drawn, {"scheme": method.name, "papr_db": 10 * math.log10(np.quantile(power, 0.9999) / power.mean())}
