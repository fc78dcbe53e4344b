"""The SNR of received symbols, and other comparisons of two blocks of symbols by their power.

The SNR is measured after one complex gain, so the scale and the phase of the received symbols do not matter. Fitting
and the studies measure every gain with it.
"""

import math
from typing import NamedTuple

import numpy as np

from fiberdpd.common.arguments import as_numbers
from fiberdpd.common.arrays import Array, Symbols
from fiberdpd.common.errors import InputError
from fiberdpd.model.symbols.confidence import DB_PER_RELATIVE_CHANGE, confidence_half_width

MIN_ERROR_POWER = 1e-30  # a floor that keeps the logarithm of no error finite
_MAX_CIRCULAR_IMBALANCE = 0.2  # |E a²| / E|a|² is 0 for QAM, and 1 for BPSK


class Loss(NamedTuple):
    """A loss of SNR, with half the width of its 95 % interval."""

    db: float
    ci_db: float


def align(received: Symbols, sent: Symbols) -> Symbols:
    """Divide the received symbols by the least-squares complex gain from `sent` to `received`."""
    return received * (np.vdot(sent, sent) / np.vdot(sent, received))


def error_db(values: Symbols, reference: Symbols) -> float:
    """Return the power of the difference over that of the reference, in dB. Equal arrays give −300 dB."""
    relative_error = np.sum(np.abs(values - reference) ** 2) / np.sum(np.abs(reference) ** 2)
    return 10 * math.log10(max(relative_error, MIN_ERROR_POWER))


def snr_db(received: Symbols, sent: Symbols) -> float:
    """Measure the SNR of received symbols, after the one complex gain that best maps `sent` to `received`.

    Args:
        received: The received symbols, N × 2 complex, at any scale and phase.
        sent: The symbols that were sent, in the same shape and at any scale.

    Returns:
        The signal power over the error power, in dB.

    Raises:
        InputError: If the two are not arrays of one shape.
    """
    received = as_numbers("received", received)
    sent = as_numbers("sent", sent)
    check_same_shape(received, sent)
    return -error_db(align(received, sent), sent)


def check_same_shape(received: Symbols, sent: Symbols) -> None:
    """Refuse received and sent symbols that differ in shape."""
    if received.shape != sent.shape:
        raise InputError(
            f"`received` has shape {received.shape}, and `sent` has {sent.shape}: pass one received symbol for each "
            "that was sent."
        )


def subcarrier_snrs_db(received: Symbols, sent: Symbols, subcarriers: int) -> list[float]:
    """Return the SNR of each subcarrier, from the most negative frequency upwards."""
    return [snr_db(received[index::subcarriers], sent[index::subcarriers]) for index in range(subcarriers)]


def gain_interval_db(received: Symbols, baseline: Symbols, sent: Symbols) -> float:
    """Return half the 95 % interval of the SNR of `received` less that of `baseline`.

    Both must come from the same symbols and the same noise. They are compared symbol by symbol, so that what they
    share does not widen the interval.
    """

    def errors_over_mean(block: Symbols) -> Array:
        error_energies = np.sum(np.abs(align(block, sent) - sent) ** 2, axis=1)
        return error_energies / error_energies.mean()

    differences = errors_over_mean(received) - errors_over_mean(baseline)
    return DB_PER_RELATIVE_CHANGE * confidence_half_width(differences, np.ones(len(differences)))


def paired_loss(received: Symbols, reference: Symbols, sent: Symbols) -> Loss:
    """Return the SNR of `reference` less that of `received`. Both must come from the same symbols and noise."""
    return Loss(snr_db(reference, sent) - snr_db(received, sent), gain_interval_db(received, reference, sent))


def is_circular(symbols: Symbols) -> bool:
    """Return whether N × 2 symbols have about the same power along every axis, as QAM has and BPSK has not."""
    imbalance = np.abs(np.mean(symbols**2, axis=0)).max()
    return bool(imbalance < _MAX_CIRCULAR_IMBALANCE * np.mean(np.abs(symbols) ** 2))
