"""SNR, BER, Q and GMI of received symbols, as docs/studies.md defines them."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
import scipy

from fiberdpd.common.arrays import Array, Symbols
from fiberdpd.model.symbols.alphabet import Alphabet, nearest_points

_BATCHES = 16
_STUDENT_95 = 2.131  # for 15 degrees of freedom
_DECODED_AT_A_TIME = 2**17  # distances, which then stay in the cache
_LEAST_LOG_POSTERIOR = -80  # single precision ends at −87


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
    return 10 / math.log(10) * _interval(ours - theirs, np.ones(len(ours)))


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
    is_data = np.repeat(~alphabet.is_pilot(len(sent))[:, None], 2, axis=1)
    return Scores.of(align(received, sent), sent, sent_labels(sent, alphabet), is_data, alphabet).quality(alphabet)


def is_circular(symbols: Symbols) -> bool:
    """Whether they have about the same power along every axis, as QAM has and BPSK has not."""
    return bool(np.abs(np.mean(symbols**2, axis=0)).max() < 0.2 * np.mean(np.abs(symbols) ** 2))


class Scores(NamedTuple):
    """Sums over both polarisations, for each symbol pair or for each run of them. So a long record takes no room."""

    counts: Array  # of pairs
    energies: Array
    errors: Array
    data_symbols: Array
    wrong_bits: Array
    doubt_bits: Array  # −log₂ of the true bits' posteriors

    @classmethod
    def of(cls, aligned: Symbols, sent: Symbols, labels: Array, is_data: Array, alphabet: Alphabet) -> "Scores":
        errors = np.abs(aligned - sent) ** 2
        variance = max(errors[is_data].mean(), 1e-30)
        pieces = max(len(sent) * len(alphabet.points) // _DECODED_AT_A_TIME, 1)
        decoded = [
            _decoded(*piece, alphabet, variance)
            for piece in zip(np.array_split(aligned, pieces), np.array_split(labels, pieces), strict=True)
        ]
        wrong_bits, doubt_bits = np.concatenate(decoded, axis=1) * is_data
        each = np.abs(sent) ** 2, errors, is_data, wrong_bits, doubt_bits
        return cls(np.ones(len(sent)), *(values.sum(axis=1) for values in each))

    @classmethod
    def joined(cls, parts: Sequence["Scores"]) -> "Scores":
        return cls(*np.concatenate(parts, axis=1))

    def summed(self, run: int) -> "Scores":
        return Scores(*np.add.reduceat(self, np.arange(0, len(self.counts), run), axis=1))

    def snrs_along_db(self, parts: int) -> Array:
        return -10 * np.log10(np.maximum(_batch_means(self.errors, self.energies, parts), 1e-30))

    def quality(self, alphabet: Alphabet) -> Quality:
        label_bits = (len(alphabet.points) - 1).bit_length()
        data = self.data_symbols > 0
        bits = label_bits * self.data_symbols[data]
        # With no error seen, the interval is the rule of three.
        ber = float(self.wrong_bits.sum() / bits.sum())
        ber_ci = _interval(self.wrong_bits[data], bits) or 3 / float(bits.sum())
        doubt_a_bit = float(self.doubt_bits.sum() / bits.sum())
        mean_error = max(float(self.errors.sum() / self.counts.sum()), 1e-300)

        q = q_db(ber)
        worse_q = q_db(ber + ber_ci)
        return Quality(
            snr_db=float(self.snrs_along_db(1)[0]),
            snr_db_ci=10 / math.log(10) * _interval(self.errors, self.counts) / mean_error,
            ber=ber,
            ber_ci=ber_ci,
            q_db=q,
            q_db_ci=None if q is None or worse_q is None else q - worse_q,
            gmi_bits=2 * (alphabet.entropy_bits - label_bits * doubt_a_bit),
            gmi_bits_ci=2 * label_bits * _interval(self.doubt_bits[data], bits),
            ngmi=1 - doubt_a_bit,
        )


def sent_labels(sent: Symbols, alphabet: Alphabet) -> Array:
    return alphabet.labels[nearest_points(alphabet.points, sent)[1]]


def _decoded(aligned: Symbols, true_labels: Array, alphabet: Alphabet, variance: float) -> Array:
    """For each symbol, the wrong bits of the likeliest point, and −log₂ of its true bits' posteriors."""
    points = alphabet.points
    shifts = np.arange(int(alphabet.labels.max()).bit_length())[:, None]
    bits = (alphabet.labels >> shifts & 1).astype(np.float32)
    true_bits = true_labels.ravel() >> shifts & 1 == 1

    # Points × symbols. Of the squared distance, the symbol's own power is the same for all points.
    constant = np.log(np.maximum(alphabet.priors, 1e-300)) - np.abs(points) ** 2 / variance
    terms = np.column_stack([2 / variance * points.real, 2 / variance * points.imag, constant])
    values = np.array([aligned.real.ravel(), aligned.imag.ravel(), np.ones(aligned.size)], np.float32)
    metric = terms.astype(np.float32) @ values
    metric -= metric.max(axis=0)
    # Of points that tie, one is taken whole. `argmax` along this axis is several times slower.
    decided_labels = ((metric == 0) * alphabet.labels.astype(np.int32)[:, None]).max(axis=0)
    decided_bits = decided_labels >> shifts & 1 == 1
    posterior = np.exp(np.maximum(metric, _LEAST_LOG_POSTERIOR, out=metric), out=metric)
    ones, zeros = bits @ posterior, (1 - bits) @ posterior
    right = np.where(true_bits, ones, zeros) / (ones + zeros)
    sums = np.count_nonzero(decided_bits != true_bits, axis=0), -np.log2(right).sum(axis=0)
    return np.array(sums).reshape(2, *aligned.shape)


def _batch_means(sums: Array, counts: Array, batches: int) -> Array:
    parts = zip(np.array_split(sums, batches), np.array_split(counts, batches), strict=True)
    return np.array([part.sum() / count.sum() for part, count in parts])


def _interval(sums: Array, counts: Array) -> float:
    """Batch means, because nonlinear noise is correlated over many symbols."""
    means = _batch_means(sums, counts, min(_BATCHES, len(sums)))
    return float(_STUDENT_95 * np.std(means) / math.sqrt(max(len(means) - 1, 1)))
