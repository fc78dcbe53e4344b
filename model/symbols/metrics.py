"""SNR, BER, Q and GMI of received symbols, as docs/studies.md defines them."""

import math
from dataclasses import dataclass

import numpy as np
import scipy.special

from fiberdpd.common.arrays import Array, Symbols
from fiberdpd.model.symbols.alphabet import Alphabet, components

_BATCHES = 16
_STUDENT_95 = 2.131  # for 15 degrees of freedom


def align(received: Symbols, sent: Symbols) -> Symbols:
    """`received` over the one complex gain that best explains it."""
    return received * (np.vdot(sent, sent) / np.vdot(sent, received))


def error_db(values: Symbols, reference: Symbols) -> float:
    """The power of the difference over that of the reference; −300 dB where they are equal."""
    return 10 * math.log10(max(np.sum(np.abs(values - reference) ** 2) / np.sum(np.abs(reference) ** 2), 1e-30))


def snr_db(received: Symbols, sent: Symbols) -> float:
    """Signal power over error power, after the one complex gain that best maps `sent` to `received`."""
    return -error_db(align(received, sent), sent)


def q_db(ber: float) -> float | None:
    """None where no bit is wrong, or half of them are."""
    return 20 * math.log10(math.sqrt(2) * scipy.special.erfcinv(2 * ber)) if 0 < ber < 0.5 else None


def gain_interval_db(received: Symbols, baseline: Symbols, sent: Symbols) -> float:
    """Half the 95 % interval of an SNR difference measured on the same symbols and noise."""
    errors = (np.sum(np.abs(align(block, sent) - sent) ** 2, axis=1) for block in (received, baseline))
    ours, theirs = (error / error.mean() for error in errors)
    return 10 / math.log(10) * _interval(ours - theirs)


@dataclass(frozen=True)
class Quality:
    """Each `_ci` is half the width of a 95 % confidence interval."""

    snr_db: float
    snr_db_ci: float
    ber: float
    ber_ci: float
    q_db: float | None
    q_db_ci: float | None
    gmi_bits: float
    gmi_bits_ci: float


def quality(received: Symbols, sent: Symbols, alphabet: Alphabet) -> Quality:
    """`sent` is in levels. Bits are Gray-coded in each component."""
    aligned = align(received, sent)
    error = np.sum(np.abs(aligned - sent) ** 2, axis=1)
    gray = np.arange(alphabet.peak + 1) ^ np.arange(alphabet.peak + 1) >> 1
    sent_bits = gray[alphabet.indices(sent)]
    wrong = np.bitwise_count(gray[alphabet.indices(aligned)] ^ sent_bits).mean(axis=1) / alphabet.digits
    # With no error seen, the interval is the rule of three.
    ber, ber_ci = float(wrong.mean()), _interval(wrong) or 3 / (4 * alphabet.digits * len(sent))

    log_likelihood = -((components(aligned)[..., None] - alphabet.levels) ** 2) / max(error.mean() / 2, 1e-30)
    likelihood = np.exp(log_likelihood - log_likelihood.max(axis=-1, keepdims=True)) + 1e-300
    information = np.zeros(len(sent))
    for bit in range(alphabet.digits):
        agrees = (gray ^ sent_bits[..., None]) >> bit & 1 == 0
        information += (1 + np.log2(np.sum(likelihood * agrees, axis=-1) / likelihood.sum(axis=-1))).sum(axis=1)

    q, worse_q = q_db(ber), q_db(ber + ber_ci)
    return Quality(
        snr_db=-error_db(aligned, sent),
        snr_db_ci=10 / math.log(10) * _interval(error) / max(float(error.mean()), 1e-300),
        ber=ber,
        ber_ci=ber_ci,
        q_db=q,
        q_db_ci=None if q is None or worse_q is None else q - worse_q,
        gmi_bits=float(information.mean()),
        gmi_bits_ci=_interval(information),
    )


def _interval(samples: Array) -> float:
    """Batch means, because nonlinear noise is correlated over many symbols."""
    means = [batch.mean() for batch in np.array_split(samples, min(_BATCHES, len(samples)))]
    return float(_STUDENT_95 * np.std(means) / math.sqrt(max(len(means) - 1, 1)))
