"""SNR, BER, Q and GMI of received symbols, as docs/studies.md defines them."""

import math
from dataclasses import dataclass

import numpy as np
import scipy

from fiberdpd.common.arrays import Array, Symbols
from fiberdpd.model.symbols.alphabet import Alphabet, nearest_points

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


def subcarrier_snrs_db(received: Symbols, sent: Symbols, subcarriers: int) -> list[float]:
    """From the most negative frequency on."""
    return [snr_db(received[index::subcarriers], sent[index::subcarriers]) for index in range(subcarriers)]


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
    ngmi: float = 0.0  # 1 − (entropy − GMI) / label bits


def quality(received: Symbols, sent: Symbols, alphabet: Alphabet) -> Quality:
    """`sent` is in levels. BER and GMI use the alphabet's priors and labels, and leave its pilots out."""
    aligned = align(received, sent)
    error = np.sum(np.abs(aligned - sent) ** 2, axis=1)
    data = np.flatnonzero(~alphabet.is_pilot(len(sent)))
    label_bits = (len(alphabet.points) - 1).bit_length()
    variance = max(error[data].mean() / 2, 1e-30)
    pieces = [
        _decoded(aligned[rows], sent[rows], alphabet, variance) for rows in np.array_split(data, len(data) // 4096 + 1)
    ]
    wrong, doubt_bits = np.concatenate(pieces, axis=1)
    wrong = wrong / (2 * label_bits)
    information = 2 * alphabet.entropy_bits - doubt_bits
    # With no error seen, the interval is the rule of three.
    ber = float(wrong.mean())
    ber_ci = _interval(wrong) or 3 / (2 * label_bits * len(data))

    q = q_db(ber)
    worse_q = q_db(ber + ber_ci)
    return Quality(
        snr_db=-error_db(aligned, sent),
        snr_db_ci=10 / math.log(10) * _interval(error) / max(float(error.mean()), 1e-300),
        ber=ber,
        ber_ci=ber_ci,
        q_db=q,
        q_db_ci=None if q is None or worse_q is None else q - worse_q,
        gmi_bits=float(information.mean()),
        gmi_bits_ci=_interval(information),
        ngmi=1 - float(doubt_bits.mean()) / (2 * label_bits),
    )


def _decoded(aligned: Symbols, sent: Symbols, alphabet: Alphabet, variance: float) -> Array:
    """For each symbol pair, the wrong bits of the likeliest points, and −log₂ of its true bits' posteriors."""
    labels = alphabet.labels
    points = alphabet.points
    sent_labels = labels[nearest_points(points, sent)[1]]
    metric = np.log(np.maximum(alphabet.priors, 1e-300)) - np.abs(aligned[..., None] - points) ** 2 / variance
    posterior = np.exp(metric - metric.max(axis=-1, keepdims=True)) + 1e-300
    shifts = np.arange(int(labels.max()).bit_length())
    ones, zeros = (posterior @ (labels[:, None] >> shifts & 1 == bit) for bit in (1, 0))
    right = np.where(sent_labels[..., None] >> shifts & 1, ones, zeros) / (ones + zeros)
    wrong = np.bitwise_count(labels[metric.argmax(axis=-1)] ^ sent_labels).sum(axis=1)
    return np.array([wrong, -np.log2(right).sum(axis=(1, 2))])


def _interval(samples: Array) -> float:
    """Batch means, because nonlinear noise is correlated over many symbols."""
    means = [batch.mean() for batch in np.array_split(samples, min(_BATCHES, len(samples)))]
    return float(_STUDENT_95 * np.std(means) / math.sqrt(max(len(means) - 1, 1)))
