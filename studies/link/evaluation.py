"""Link performance: against launch power, against length, and in a real system."""

import math
from collections.abc import Sequence
from dataclasses import replace

import numpy as np
import scipy.fft

from fiberdpd.common.errors import InputError, expect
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
    Point,
    measure,
)
from fiberdpd.studies.link.reach import check_threshold, find_reach, reach_km
from fiberdpd.studies.link.real_system import IMPAIRMENTS, survive
from fiberdpd.studies.pages.study import BOUNDS_NOTE, Plot, Row, Study, check_sampling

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
    """Tables: best, power, papr, constellation, and where asked for, reach, length and real_system."""
    expect(design, Design, "pass what `load_design` returned.")
    check_sampling(symbols, seed)
    for impairment in impairments:
        expect(impairment, Impairment, "pass a list such as [Impairment(name=..., dac_bits=6)].")
    if not 1e-4 <= ber_threshold <= 0.1:
        raise InputError(
            f"--ber-threshold {ber_threshold:g} is out of range: use 1e-4 to 0.1 (2e-2 is a usual FEC limit)."
        )
    if reach:
        check_threshold(ber_threshold, symbols, Alphabet.of(design.signal))
    if powers_dbm is not None and not (1 <= len(powers_dbm) <= 200 and all(abs(dbm) <= 30 for dbm in powers_dbm)):
        raise InputError("--powers is out of range: give 1 to 200 powers, each from -30 to 30 dBm.")
    built = FIXED if design.predistorter.order == 2 else FIRST_FIXED
    names = [NONE, *[PRECOMPENSATED] * bool(design.link.precompensated_km), FIRST]
    names += [*[FIRST_FIXED] * (built == FIRST_FIXED), FLOAT, FIXED, *BACKPROPAGATION]
    points = {name: Point(Method(design, name), None, symbols, seed) for name in names}
    ours = points[built]
    study = Study(
        "Link performance",
        f"{link_summary(design)}; {design.predistorter.scheme} scheme, "
        f"{design.predistorter.budget_key} = {design.predistorter.budget}.",
    )
    runs = len(points) * (1 + len(powers_dbm) if powers_dbm is not None else _USUAL_POWERS) + 2 * len(impairments)
    # Each order is fitted, and for the reach again at two lengths or more.
    announce_study(design, fits=6 if reach else 2, runs=runs, symbols=symbols)
    with Workers(scheduler) as workers:
        best = workers.map(measure, points.values(), "best powers")
        if powers_dbm is None:
            found = [row["launch_dbm"] for row in best]
            low = math.floor(min(found)) - 3
            high = math.ceil(max(found)) + 1
            powers_dbm = range(max(low, -30), min(high, 30) + 1, 1 + (high - low) // 16)
        sweep = [replace(point, launch_dbm=float(dbm)) for point in points.values() for dbm in powers_dbm]
        study.tables["power"] = workers.map(measure, sweep, "launch powers")
        shapes = workers.map(_shapes, [points[NONE], ours], "constellations")
        study.tables["constellation"] = [row for drawn, _ in shapes for row in drawn]
        study.tables["papr"] = [papr for _, papr in shapes]
        study.tables["best"] = [
            {key: row[key] for key in ("scheme", "launch_dbm", "snr_db", "snr_db_ci")}
            | {"gain_db": row["snr_db"] - best[0]["snr_db"]}
            | {key: row[key] for key in (*BER_COLUMNS, "gmi_bits", "ngmi")}
            for row in best
        ]
        study.shown = {"best": "Each scheme at its own best power", "papr": "Peak-to-average power at the DAC"}
        if design.signal.subcarrier_count > 1:
            study.tables["subcarriers"] = [
                {key: row[key] for key in row if key.startswith(("scheme", "subcarrier"))} for row in best
            ]
            study.shown["subcarriers"] = "Each subcarrier at that power, from the lowest frequency"
        study.plots = [
            *(
                Plot(f"{title} against launch power", "power", "launch_dbm", y, "scheme", log_y=y == "ber")
                for title, y in (("SNR", "snr_db"), ("BER", "ber"), ("Q", "q_db"), ("GMI", "gmi_bits"))
            ),
            Plot(
                "Constellations, X polarisation",
                "constellation",
                "in_phase",
                "quadrature",
                panels="signal",
                kind="points",
            ),
        ]
        study.notes = [
            f"Split-step simulation, {len(ours.trial.levels):,} symbol pairs, seed {seed}. Powers and scales were "
            "fitted on other symbols and noise.",
            "Gains are over no predistortion and no precompensation. Bars are 95 % intervals for one draw of the PMD.",
            BOUNDS_NOTE,
            "Along a curve the tables stay as built and the gain register follows the power; it ends at +6 dB.",
            "Back-propagation is in the receiver, at that many steps a span, with its Kerr scale fitted.",
            "PAPR is the power that 0.01 % of one DAC's samples pass, over their mean, after shaping and "
            "precompensation.",
        ]
        if design.transmitter:
            through = " through its front end" * bool(design.front_end)
            study.notes.append(
                f"The fixed-point rows send the transmitter's own codes{through}. "
                "Every other row has an ideal pulse and DAC."
            )
        elif design.front_end:
            study.notes.append(
                "The fixed-point rows pass the untouched front end and an equaliser. Every other row has an ideal "
                "front end."
            )
        if reach:
            tasks = [
                (point, ber_threshold, Alphabet.of(design.signal).entropy_bits / 2)
                for name, point in points.items()
                if name != FLOAT
            ]
            _add_reach(study, workers.map(find_reach, tasks, "reach"), ber_threshold)
        if impairments:
            study.tables["real_system"] = workers.map(
                survive, [(ours, impairment) for impairment in impairments], "real system"
            )
            study.shown["real_system"] = "Gain that survives a real system"
            study.notes.append("Each impairment acts alone, on the baseline too. The core stays as it was built.")
    return study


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


def _shapes(point: Point) -> tuple[list[Row], Row]:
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
