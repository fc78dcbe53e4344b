"""A method's reach: the length of link at which its BER crosses a threshold.

Each length needs new tables and a new launch power, so the search simulates only a few. `find_reach` chooses and
measures them, and `reach_km` interpolates between the two on either side of the threshold.
"""

import itertools
import math
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from fiberdpd.common.errors import InputError
from fiberdpd.common.options import option
from fiberdpd.luts.sizing.table_scale import UselessTableError
from fiberdpd.model.design.design import MAX_SPREAD_SYMBOLS, Design
from fiberdpd.model.design.link_keys import MAX_SPANS
from fiberdpd.model.design.predistorter import FIT
from fiberdpd.model.design.propagation import spread_symbols
from fiberdpd.model.symbols.alphabet import Alphabet
from fiberdpd.model.symbols.ber import MIN_BIT_ERRORS, q_db, symbols_to_measure
from fiberdpd.studies.link.methods import PRECOMPENSATION_ALONE, Method, OperatingPoint, measure_point, with_spans
from fiberdpd.studies.pages.contents import Row

# The SNR falls by this much when the link is ten times as long: noise grows with the length, and distortion a little
# faster. It only guides the choice of the next length.
_SNR_DB_PER_DECADE = 11.0
# The search ends when the lengths on either side of the threshold are within this ratio. A larger ratio leaves more to
# the interpolation, and a smaller one takes more fits.
_MAX_BRACKET_RATIO = 1.25
# The next length aims past the threshold by this ratio. A larger ratio widens the bracket, and a smaller one more often
# fails to cross the threshold.
_OVERSHOOT = 1.04
_MAX_LENGTHS = 6  # per search; each takes a fit, and with fewer the search may end before it crosses the threshold
_MAX_SPREAD_SHARE = 0.8  # the longest link may use this share of a design's limit on a pulse's spread
_MAX_BER_WITH_A_Q = 0.499  # a BER of one half has no Q in dB


class ReachTask(NamedTuple):
    """One method's search for its reach."""

    point: OperatingPoint  # on the design's own link, where the search starts
    ber_threshold: float


def gaussian_ber(snr_db: float, bits_per_component: float) -> float:
    """Return the BER of Gray-coded square QAM in Gaussian noise, counting only errors to the nearest neighbours.

    For any other alphabet it is a guide. `bits_per_component` is half of a symbol's bits: 2 for 16QAM.
    """
    erfc_argument = math.sqrt(1.5 * 10 ** (snr_db / 10) / (4**bits_per_component - 1))
    return (1 - 2.0**-bits_per_component) / bits_per_component * math.erfc(erfc_argument)


def check_ber_threshold(ber_threshold: float, symbols: int, alphabet: Alphabet) -> None:
    """Refuse a threshold at which this number of symbol pairs gives too few bit errors to measure the BER."""
    data_share = 1 - alphabet.is_pilot(symbols).mean()
    bits_per_pair = 2 * alphabet.label_bits * data_share
    if ber_threshold * bits_per_pair * symbols < MIN_BIT_ERRORS:
        enough_symbols = option("symbols", symbols_to_measure(ber_threshold, bits_per_pair))
        raise InputError(
            f"{symbols:,} symbols give fewer than {MIN_BIT_ERRORS} bit errors at a BER of {ber_threshold:g}, too few "
            f"to find the reach: pass {enough_symbols}, or {option('reach', False)}."
        )


def find_reach(task: ReachTask) -> list[Row]:
    """Measure lengths until two lie close together on either side of the threshold, or the search can go no further.

    Returns:
        One row for each length that was measured, from the shortest.
    """
    point, ber_threshold = task
    signal = replace(point.method.design.signal, launch_dbm=None)  # each length gets its best power
    design = replace(point.method.design, signal=signal)
    threshold_snr_db = _snr_db_for_ber(ber_threshold, Alphabet.of(signal).entropy_bits / 2)
    max_spans = _max_spans(design)

    rows_by_spans: dict[int, Row] = {}
    spans = len(design.link.lengths_km)
    while spans not in rows_by_spans and len(rows_by_spans) < _MAX_LENGTHS:
        design_at_length = _at_length(design, spans)
        row = _measure(point, design_at_length)
        rows_by_spans[spans] = {"spans": spans, "length_km": design_at_length.link.length_km, **row}
        if _brackets_threshold(rows_by_spans, ber_threshold):
            break
        spans = min(_next_spans(rows_by_spans[spans], ber_threshold, threshold_snr_db), max_spans)
    return [rows_by_spans[spans] for spans in sorted(rows_by_spans)]


def _at_length(design: Design, spans: int) -> Design:
    """Return the design with this number of spans. At any other length, the user's own tables get the best factor."""
    if design.predistorter.own_tables and spans != len(design.link.lengths_km):
        design = replace(design, predistorter=replace(design.predistorter, table_scale=FIT))
    return with_spans(design, spans)


def _measure(point: OperatingPoint, design: Design) -> Row:
    """Measure a point's method on another design. Where the user's table gains nothing, its best factor is zero."""
    try:
        return measure_point(replace(point, method=Method(design, point.method.name)))
    except UselessTableError:
        row = measure_point(replace(point, method=Method(design, PRECOMPENSATION_ALONE)))
        return row | {"scheme": point.method.name}


def reach_km(rows: list[Row], ber_threshold: float) -> float | None:
    """Return the length at which the BER crosses the threshold, to 10 km, or None if no two rows enclose it."""
    rows = sorted(rows, key=lambda row: row["length_km"])
    for shorter, longer in itertools.pairwise(rows):
        if shorter["ber"] <= ber_threshold < longer["ber"]:
            return float(round(_interpolate_length_km(shorter, longer, ber_threshold), -1))
    return None


def _snr_db_for_ber(ber: float, bits_per_component: float) -> float:
    """Invert `gaussian_ber`, to 0.01 dB."""
    snrs_db = np.arange(-10, 40, 0.01)
    return snrs_db[np.argmin([abs(gaussian_ber(snr_db, bits_per_component) - ber) for snr_db in snrs_db])]


def _max_spans(design: Design) -> int:
    """Return the most spans that a design allows, if a pulse's spread grows in proportion to the length."""
    spans = len(design.link.lengths_km)
    spread = spread_symbols(design.link, design.signal)
    max_spans = int(_MAX_SPREAD_SHARE * spans * MAX_SPREAD_SYMBOLS / (1 + spread))
    return min(max(max_spans, 1), MAX_SPANS)


def _brackets_threshold(rows_by_spans: dict[int, Row], ber_threshold: float) -> bool:
    """Tell whether the shortest link that fails is close to the longest that passes, or only one span longer."""
    passing_spans = [spans for spans, row in rows_by_spans.items() if row["ber"] <= ber_threshold]
    failing_spans = [spans for spans in rows_by_spans if spans not in passing_spans]
    if not (passing_spans and failing_spans):
        return False
    longest_passing = max(passing_spans)
    return min(failing_spans) <= max(_MAX_BRACKET_RATIO * longest_passing, longest_passing + 1)


def _next_spans(last_row: Row, ber_threshold: float, threshold_snr_db: float) -> int:
    """Choose a number of spans that should lie just on the other side of the threshold from the last one."""
    spans = last_row["spans"]
    spans_at_threshold = spans * 10 ** ((last_row["snr_db"] - threshold_snr_db) / _SNR_DB_PER_DECADE)
    if last_row["ber"] <= ber_threshold:
        next_spans = max(_OVERSHOOT * spans_at_threshold, spans + 1)
    else:
        next_spans = min(spans_at_threshold / _OVERSHOOT, spans - 1)
    return max(round(next_spans), 1)


def _interpolate_length_km(shorter: Row, longer: Row, ber_threshold: float) -> float:
    """Return the length at the threshold, taking Q in dB to be linear in the logarithm of the length."""
    shorter_q_db = _q_db_or_zero(shorter["ber"])
    longer_q_db = _q_db_or_zero(longer["ber"])
    threshold_q_db = _q_db_or_zero(ber_threshold)
    if shorter["ber_upper_bound"] is not None:
        # The shorter link has too few errors for a Q. Estimate it from the SNR, which moves by about as many dB.
        q_from_snr_db = longer_q_db + shorter["snr_db"] - longer["snr_db"]
        shorter_q_db = max(q_from_snr_db, shorter["q_db_lower_bound"], threshold_q_db)
    fraction = (shorter_q_db - threshold_q_db) / (shorter_q_db - longer_q_db)
    return shorter["length_km"] * (longer["length_km"] / shorter["length_km"]) ** fraction


def _q_db_or_zero(ber: float) -> float:
    return q_db(min(ber, _MAX_BER_WITH_A_Q)) or 0.0
