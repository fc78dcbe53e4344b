"""The bit error ratio: its Q factor, the number of symbols that it takes to measure, and how it is shown.

A BER is a figure only if enough errors were counted. With fewer, reports show 95 % bounds in its place. `metrics.py`
does the counting.
"""

import math
from collections.abc import Mapping
from typing import Any

import numpy as np
import scipy

from fiberdpd.common.arrays import Array
from fiberdpd.model.symbols.alphabet import Alphabet

MIN_BIT_ERRORS = 10  # fewer give a bound on the BER, not a figure
# The fields of `Quality` that a table must hold to show a BER or a Q.
BER_COLUMNS = ("ber", "q_db", "bit_errors", "ber_upper_bound", "q_db_lower_bound", "symbols_needed")

_PLANNED_BIT_ERRORS = 20  # a run that expects this many counts MIN_BIT_ERRORS with a probability of 99.5 %
_MAX_SYMBOLS_NEEDED = 10**15


def q_db(ber: float) -> float | None:
    """Return the Q factor that gives this BER in Gaussian noise, or None if the BER is 0 or at least a half."""
    if not 0 < ber < 0.5:
        return None
    return 20 * math.log10(math.sqrt(2) * scipy.special.erfcinv(2 * ber))


def log_priors(alphabet: Alphabet) -> Array:
    """Return the natural logarithm of each point's probability. It is finite even for a point that is never sent."""
    return np.log(np.maximum(alphabet.priors, 1e-300))


def union_bound_ber(alphabet: Alphabet, variance: float) -> float:
    """Return the union bound on the BER, which is tight at low rates.

    The noise is circular and Gaussian, with this variance per polarisation, in levels squared.
    """
    # The indices of every ordered pair of different points.
    sent, decided = np.nonzero(~np.eye(len(alphabet.points), dtype=bool))
    distances = np.abs(alphabet.points[sent] - alphabet.points[decided]) / math.sqrt(variance)
    # The decision boundary lies midway, but is moved towards the less probable point.
    log_probabilities = log_priors(alphabet)
    margins = distances / 2 + (log_probabilities[sent] - log_probabilities[decided]) / (2 * distances)
    label_bits = alphabet.label_bits
    label_differences = alphabet.labels[sent] ^ alphabet.labels[decided]
    wrong_bits = sum((label_differences >> bit) & 1 for bit in range(label_bits))
    return float(np.sum(alphabet.priors[sent] * wrong_bits * scipy.special.erfc(margins) / 2) / label_bits)


def symbols_to_measure(ber: float, bits_per_pair: float) -> int:
    """Return how many symbol pairs give enough errors to measure this BER, rounded up to two significant digits."""
    errors_per_pair = max(ber * bits_per_pair, _PLANNED_BIT_ERRORS / _MAX_SYMBOLS_NEEDED)
    pairs = _PLANNED_BIT_ERRORS / errors_per_pair
    rounding_step = 10 ** max(math.floor(math.log10(pairs)) - 1, 0)
    return min(math.ceil(pairs / rounding_step) * rounding_step, _MAX_SYMBOLS_NEEDED)


def describe_ber(figures: Mapping[str, Any]) -> str:
    """Put the BER and Q in words. `figures` has the fields of a `Quality`."""
    bounds = bound_texts(figures)
    if bounds:
        q_text = "no Q" if figures["q_db_lower_bound"] is None else f"Q {bounds['q_db']} dB"
        return (
            f"{bounds['ber']}, {q_text} (95 % bounds; bit errors: {figures['bit_errors']}; a measured BER needs "
            f"{bounds['symbols_needed']} symbol pairs)"
        )
    q_text = "no Q" if figures["q_db"] is None else f"Q {figures['q_db']:.2f} ± {figures['q_db_ci'] or 0:.2f} dB"
    return f"{figures['ber']:.2e} ± {figures['ber_ci']:.1e}, {q_text}"


def bound_texts(figures: Mapping[str, Any]) -> dict[str, str]:
    """Return the text to show in place of each field that too few errors leave uncertain, or nothing if none is."""
    if figures.get("ber_upper_bound") is None:
        return {}
    symbol_count = figures["symbols_needed"]
    count_text = f"{symbol_count:,}" if symbol_count < 10**9 else f"{symbol_count:.0e}"
    texts = {
        "ber": f"< {figures['ber_upper_bound']:.1e}",
        "symbols_needed": f"over {count_text}" if symbol_count >= _MAX_SYMBOLS_NEEDED else f"about {count_text}",
    }
    if figures["q_db_lower_bound"] is not None:
        texts["q_db"] = f"> {figures['q_db_lower_bound']:.2f}"
    return texts
