"""How far a scheme reaches at a BER threshold, with its tables and power found anew for each length."""

import itertools
import math
from dataclasses import replace

import numpy as np

from fiberdpd.common.errors import InputError
from fiberdpd.common.options import option
from fiberdpd.model.design.link import MAX_SPANS
from fiberdpd.model.design.propagation import spread_symbols
from fiberdpd.model.design.sections import MAX_SPREAD_SYMBOLS
from fiberdpd.model.symbols.alphabet import Alphabet
from fiberdpd.model.symbols.metrics import MIN_BIT_ERRORS, q_db, symbols_to_measure
from fiberdpd.studies.link.methods import OperatingPoint, measure, with_spans
from fiberdpd.studies.pages.contents import Row

_SNR_DB_PER_DECADE = 11.0  # noise grows with the length, and distortion a little faster


def gaussian_ber(snr_db: float, digits: float) -> float:
    """Of Gray-coded square QAM in Gaussian noise, from nearest neighbours: a guide for any other alphabet."""
    return (1 - 2.0**-digits) / digits * math.erfc(math.sqrt(1.5 * 10 ** (snr_db / 10) / (4**digits - 1)))


def check_threshold(threshold: float, symbols: int, alphabet: Alphabet) -> None:
    """Refuse a threshold at which so few symbols would count too few errors to find where the BER crosses it."""
    data_share = 1 - alphabet.is_pilot(symbols).mean()
    bits_per_pair = 2 * alphabet.label_bits * data_share
    if threshold * bits_per_pair * symbols < MIN_BIT_ERRORS:
        enough = option("symbols", symbols_to_measure(threshold, bits_per_pair))
        raise InputError(
            f"{symbols:,} symbols give fewer than {MIN_BIT_ERRORS} bit errors at a BER of {threshold:g}, too few to "
            f"find the reach: pass {enough}, or {option('reach', False)}."
        )


def find_reach(task: tuple[OperatingPoint, float, float]) -> list[Row]:
    """The lengths tried, until two lie on either side of the threshold and close to it."""
    point, threshold, digits = task
    design = replace(point.method.design, signal=replace(point.method.design.signal, launch_dbm=None))
    grid = np.arange(-10, 40, 0.01)
    needed_db = grid[np.argmin([abs(gaussian_ber(snr, digits) - threshold) for snr in grid])]
    spans = len(design.link.lengths_km)
    rows = dict[int, Row]()
    most = min(MAX_SPANS, int(0.8 * spans * MAX_SPREAD_SYMBOLS / (1 + spread_symbols(design.link, design.signal))))
    while spans not in rows and len(rows) < 6:
        longer = with_spans(design, spans)
        row = measure(replace(point, method=replace(point.method, design=longer)))
        rows[spans] = {"spans": spans, "length_km": longer.link.length_km, **row}
        passing, failing = ([n for n in rows if (rows[n]["ber"] <= threshold) == side] for side in (True, False))
        if passing and failing and min(failing) <= max(1.25 * max(passing), max(passing) + 1):
            break
        # Aim a little past the threshold, so that the next length lands on its other side.
        guess = spans * 10 ** ((row["snr_db"] - needed_db) / _SNR_DB_PER_DECADE)
        guess = max(1.04 * guess, spans + 1) if row["ber"] <= threshold else min(guess / 1.04, spans - 1)
        spans = min(max(round(guess), 1), most)
    return [rows[spans] for spans in sorted(rows)]


def reach_km(rows: list[Row], threshold: float) -> float | None:
    """Where the BER crosses the threshold, with Q linear in log length; None if no two rows enclose it."""
    rows = sorted(rows, key=lambda row: row["length_km"])
    for near, far in itertools.pairwise(rows):
        if near["ber"] <= threshold < far["ber"]:
            q_near, q_far, q_limit = (q_db(min(ber, 0.499)) or 0.0 for ber in (near["ber"], far["ber"], threshold))
            if near["ber_upper_bound"] is not None:
                # Too few errors give no Q. In dB, it rises about as much as the SNR does.
                q_near = max(q_far + near["snr_db"] - far["snr_db"], near["q_db_lower_bound"], q_limit)
            return float(
                round(
                    near["length_km"]
                    * (far["length_km"] / near["length_km"]) ** ((q_near - q_limit) / (q_near - q_far)),
                    -1,
                )
            )
    return None
