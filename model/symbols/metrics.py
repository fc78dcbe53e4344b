"""Measure the SNR, BER, Q and GMI of received symbols together, as docs/simulation.md defines them.

`quality` does so for one block. It goes through `Scores`, which a long record can also collect block by block.
"""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from fiberdpd.common.arguments import as_symbols
from fiberdpd.common.arrays import Array, Symbols
from fiberdpd.common.errors import check_argument_type
from fiberdpd.common.summaries import summary
from fiberdpd.model.symbols.alphabet import Alphabet, nearest_points
from fiberdpd.model.symbols.ber import (
    MIN_BIT_ERRORS,
    describe_ber,
    log_priors,
    q_db,
    symbols_to_measure,
    union_bound_ber,
)
from fiberdpd.model.symbols.confidence import (
    DB_PER_RELATIVE_CHANGE,
    batch_means,
    binomial_bounds,
    confidence_half_width,
)
from fiberdpd.model.symbols.snr import MIN_ERROR_POWER, align, check_same_shape

# Symbols are decoded in chunks of about this many distances to points, which then stay in the processor's cache.
_DISTANCES_PER_CHUNK = 2**17
_MIN_LOG_POSTERIOR = -80  # the exponential underflows at −87 in single precision


@dataclass(frozen=True)
class Quality:
    """The figures of merit of received symbols. Each `_ci` is half the width of a 95 % confidence interval.

    `ber` is the share of bits that were counted wrong. Fewer than 10 errors do not measure a rate. Then `q_db` is None,
    `ber_upper_bound` and `q_db_lower_bound` hold with 95 % confidence, and `symbols_needed` estimates how many symbol
    pairs would give a figure. `ber_ci` is then the distance from `ber` to that upper bound. With 10 errors or more, the
    two bounds and `symbols_needed` are None.

    Each decision is for the most probable point, and the GMI uses the true probabilities and the measured variance.
    OptiCommPy's NGMI divides the GMI by the entropy, which differs from `ngmi` for shaped symbols.

    The bound on the BER is the one-sided Clopper–Pearson bound, which takes the errors to be independent.
    `symbols_needed` aims at about 20 errors in Gaussian noise at the measured SNR, and is at most 10¹⁵. Nonlinear noise
    has longer tails, so fewer symbols may do.
    """

    snr_db: float
    snr_db_ci: float
    ber: float
    ber_ci: float
    q_db: float | None  # the Q factor that gives this BER in Gaussian noise
    q_db_ci: float | None
    gmi_bits: float  # the generalised mutual information per symbol pair
    gmi_bits_ci: float
    ngmi: float = 0.0  # 1 − (entropy − GMI) / label bits
    bit_errors: int = 0
    ber_upper_bound: float | None = None
    q_db_lower_bound: float | None = None
    symbols_needed: int | None = None

    def __repr__(self) -> str:
        return summary("Quality", quality_texts(self))


def quality_texts(quality: Quality) -> list[str]:
    """Put the SNR, the BER and the GMI in a few words each."""
    texts = [f"SNR {quality.snr_db:.2f} ± {quality.snr_db_ci:.2f} dB"]
    if quality.ber_upper_bound is None:
        texts.append(f"BER {describe_ber(vars(quality))}")
    else:
        texts.append(f"BER < {quality.ber_upper_bound:.1e} ({quality.bit_errors} bit errors)")
    return [*texts, f"GMI {quality.gmi_bits:.3f} ± {quality.gmi_bits_ci:.3f} bits"]


def quality(received: Symbols, sent: Symbols, alphabet: Alphabet) -> Quality:
    """Measure the SNR, BER, Q and GMI of received symbols.

    Args:
        received: The received symbols, N × 2 complex, at any scale and phase.
        sent: The symbols that were sent, N × 2 complex, in levels.
        alphabet: Their alphabet. BER and GMI use its priors and labels, and leave its pilots out.

    Returns:
        The figures, with their confidence intervals.

    Raises:
        InputError: If the two are not finite N × 2 arrays of one length.
    """
    received = as_symbols("received", received)
    sent = as_symbols("sent", sent)
    check_same_shape(received, sent)
    check_argument_type(alphabet, Alphabet, 'pass `Alphabet.of("16qam")`, or `Alphabet.of(design.signal)`.')
    is_data = np.repeat(~alphabet.is_pilot(len(sent))[:, None], 2, axis=1)
    scores = Scores.of(align(received, sent), sent, sent_labels(sent, alphabet), is_data, alphabet)
    return scores.quality(alphabet)


def sent_labels(sent: Symbols, alphabet: Alphabet) -> Array:
    """Return the N × 2 bit labels of N × 2 symbols in levels. A pilot gets the label of the nearest data point."""
    _, indices = nearest_points(alphabet.points, sent)
    return alphabet.labels[indices]


class Scores(NamedTuple):
    """The sums from which the figures of merit follow.

    Each field has one item per group of consecutive symbol pairs, summed over that group and over both polarisations.
    A group starts as one pair. Groups can be merged, so that a long record takes little memory.
    """

    counts: Array  # the number of symbol pairs
    signal_energies: Array  # in levels squared
    error_energies: Array  # in levels squared
    data_symbols: Array  # the number of symbols that are not pilots, counting each polarisation
    wrong_bits: Array
    log_loss_bits: Array  # −log₂ of the posterior probability of each bit that was sent

    @classmethod
    def of(cls, aligned: Symbols, sent: Symbols, labels: Array, is_data: Array, alphabet: Alphabet) -> "Scores":
        """Score each symbol pair of a block. All four arrays are N × 2.

        Args:
            aligned: The received symbols, at the scale and the phase of `sent`.
            sent: The symbols that were sent, in levels.
            labels: Their bit labels.
            is_data: False for each pilot. Pilots count for the SNR, but not for the BER and the GMI.
            alphabet: Their alphabet.
        """
        error_energies = np.abs(aligned - sent) ** 2
        variance = max(error_energies[is_data].mean(), MIN_ERROR_POWER)
        chunk_count = max(len(sent) * len(alphabet.points) // _DISTANCES_PER_CHUNK, 1)
        chunks = zip(np.array_split(aligned, chunk_count), np.array_split(labels, chunk_count), strict=True)
        decoded_chunks = [_decode(symbols, true_labels, alphabet, variance) for symbols, true_labels in chunks]
        wrong_bits, log_loss_bits = np.concatenate(decoded_chunks, axis=1) * is_data
        return cls(
            counts=np.ones(len(sent)),
            signal_energies=(np.abs(sent) ** 2).sum(axis=1),
            error_energies=error_energies.sum(axis=1),
            data_symbols=is_data.sum(axis=1),
            wrong_bits=wrong_bits.sum(axis=1),
            log_loss_bits=log_loss_bits.sum(axis=1),
        )

    @classmethod
    def joined(cls, parts: Sequence["Scores"]) -> "Scores":
        """Concatenate the scores of consecutive blocks."""
        return cls(*np.concatenate(parts, axis=1))

    def merge_groups(self, group_size: int) -> "Scores":
        """Merge every `group_size` consecutive groups into one."""
        group_starts = np.arange(0, len(self.counts), group_size)
        return Scores(*np.add.reduceat(self, group_starts, axis=1))

    def segment_snrs_db(self, segments: int) -> Array:
        """Cut the record into this many consecutive segments, and return the SNR of each."""
        relative_errors = batch_means(self.error_energies, self.signal_energies, segments)
        return -10 * np.log10(np.maximum(relative_errors, MIN_ERROR_POWER))

    def quality(self, alphabet: Alphabet) -> Quality:
        """Compute the figures of merit of the whole record."""
        label_bits = alphabet.label_bits
        has_data = self.data_symbols > 0
        bits_per_group = label_bits * self.data_symbols[has_data]
        bit_count = int(bits_per_group.sum())
        bit_errors = int(self.wrong_bits.sum())
        ber = bit_errors / bit_count
        # If all batches have the same BER, their spread is 0, and the rule of three gives the interval instead.
        ber_ci = confidence_half_width(self.wrong_bits[has_data], bits_per_group) or 3 / bit_count
        log_loss_per_bit = float(self.log_loss_bits.sum() / bits_per_group.sum())
        error_per_pair = max(float(self.error_energies.sum() / self.counts.sum()), 1e-300)

        q = q_db(ber)
        worst_q = q_db(ber + ber_ci)
        figures = Quality(
            snr_db=float(self.segment_snrs_db(1)[0]),
            snr_db_ci=DB_PER_RELATIVE_CHANGE * confidence_half_width(self.error_energies, self.counts) / error_per_pair,
            ber=ber,
            ber_ci=ber_ci,
            q_db=q,
            q_db_ci=None if q is None or worst_q is None else q - worst_q,
            gmi_bits=2 * (alphabet.entropy_bits - label_bits * log_loss_per_bit),
            gmi_bits_ci=2 * label_bits * confidence_half_width(self.log_loss_bits[has_data], bits_per_group),
            ngmi=1 - log_loss_per_bit,
            bit_errors=bit_errors,
        )
        if bit_errors >= MIN_BIT_ERRORS:
            return figures

        # So few errors say little about the rate. The number of symbols that a figure needs is therefore planned from
        # the BER that the SNR predicts, as far as the count allows.
        min_ber, max_ber = binomial_bounds(bit_errors, bit_count)
        predicted_ber = union_bound_ber(alphabet, error_per_pair / 2)
        likely_ber = min(max(predicted_ber, min_ber), max_ber)
        return replace(
            figures,
            ber_ci=max_ber - ber,
            q_db=None,
            q_db_ci=None,
            ber_upper_bound=max_ber,
            q_db_lower_bound=q_db(max_ber),
            symbols_needed=symbols_to_measure(likely_ber, bit_count / self.counts.sum()),
        )


def _decode(aligned: Symbols, true_labels: Array, alphabet: Alphabet, variance: float) -> Array:
    """Make hard and soft decisions on N × 2 symbols, for Gaussian noise with this variance per polarisation.

    Returns:
        Two N × 2 arrays, stacked: the number of wrong bits in the most probable point, and the sum over the bits that
        were sent of −log₂ of their posterior probability.
    """
    shifts = np.arange(int(alphabet.labels.max()).bit_length())[:, None]
    point_bits = ((alphabet.labels >> shifts) & 1).astype(np.float32)  # bits × points
    true_bits = ((true_labels.ravel() >> shifts) & 1) == 1  # bits × symbols
    log_posteriors = _log_posteriors(aligned, alphabet, variance)

    # Of points that tie, the one with the highest label is taken. `argmax` along this axis is several times slower.
    is_most_probable = log_posteriors == 0
    decided_labels = (is_most_probable * alphabet.labels.astype(np.int32)[:, None]).max(axis=0)
    decided_bits = ((decided_labels >> shifts) & 1) == 1
    wrong_bits = np.count_nonzero(decided_bits != true_bits, axis=0)

    np.maximum(log_posteriors, _MIN_LOG_POSTERIOR, out=log_posteriors)
    posteriors = np.exp(log_posteriors, out=log_posteriors)
    weight_of_one = point_bits @ posteriors
    weight_of_zero = (1 - point_bits) @ posteriors
    true_bit_probabilities = np.where(true_bits, weight_of_one, weight_of_zero) / (weight_of_one + weight_of_zero)
    log_loss_bits = -np.log2(true_bit_probabilities).sum(axis=0)
    return np.array([wrong_bits, log_loss_bits]).reshape(2, *aligned.shape)


def _log_posteriors(aligned: Symbols, alphabet: Alphabet, variance: float) -> Array:
    """Return the log posterior of each point for each symbol, less that of the most probable point.

    The result is points × symbols, in single precision, with the N × 2 symbols flattened.
    """
    # In −|symbol − point|², the symbol's power is the same for all points. What is left is one matrix product.
    points = alphabet.points
    offsets = log_priors(alphabet) - np.abs(points) ** 2 / variance
    point_terms = np.column_stack([2 / variance * points.real, 2 / variance * points.imag, offsets])
    symbol_terms = np.array([aligned.real.ravel(), aligned.imag.ravel(), np.ones(aligned.size)], np.float32)
    log_posteriors = point_terms.astype(np.float32) @ symbol_terms
    log_posteriors -= log_posteriors.max(axis=0)
    return log_posteriors
