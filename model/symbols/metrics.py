"""SNR, BER, Q and GMI of received symbols, as docs/studies.md defines them."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any, NamedTuple

import numpy as np
import scipy

from fiberdpd.common.arguments import as_numbers, as_symbols
from fiberdpd.common.arrays import Array, Symbols
from fiberdpd.common.errors import InputError, expect
from fiberdpd.common.summaries import summary
from fiberdpd.model.symbols.alphabet import Alphabet, nearest_points

MIN_BIT_ERRORS = 10  # fewer give a bound on the BER, not a figure
# The fields of `Quality` that a table must hold to show a BER or a Q.
BER_COLUMNS = ("ber", "q_db", "bit_errors", "ber_upper_bound", "q_db_lower_bound", "symbols_needed")

_PLANNED_BIT_ERRORS = 20  # a run that expects this many counts MIN_BIT_ERRORS with a probability of 99.5 %
_MAX_SYMBOLS_NEEDED = 10**15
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
    _check_same_shape(received, sent)
    return -error_db(align(received, sent), sent)


def _check_same_shape(received: Symbols, sent: Symbols) -> None:
    if received.shape != sent.shape:
        raise InputError(
            f"`received` has shape {received.shape}, and `sent` has {sent.shape}: pass one received symbol for each "
            "that was sent."
        )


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
    """The figures of merit of received symbols. Each `_ci` is half the width of a 95 % confidence interval.

    `ber` is the share of bits that were counted wrong. Fewer than 10 errors do not measure a rate. Then `q_db` is None,
    `ber_upper_bound` and `q_db_lower_bound` hold with 95 % confidence, and `symbols_needed` estimates how many symbol
    pairs would give a figure. With 10 errors or more, those three are None.
    """

    snr_db: float
    snr_db_ci: float
    ber: float
    ber_ci: float
    q_db: float | None  # the Q factor that gives this BER in Gaussian noise
    q_db_ci: float | None
    gmi_bits: float  # per symbol pair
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


def describe_ber(figures: Mapping[str, Any]) -> str:
    """Put the BER and Q in words. `figures` has the fields of a `Quality`."""
    if bounds := bound_texts(figures):
        q_text = "no Q" if figures["q_db_lower_bound"] is None else f"Q {bounds['q_db']} dB"
        return (
            f"{bounds['ber']}, {q_text} (95 % bounds; bit errors: {figures['bit_errors']}; "
            f"a figure needs {bounds['symbols_needed']} symbol pairs)"
        )
    q_text = "no Q" if figures["q_db"] is None else f"Q {figures['q_db']:.2f} ± {figures['q_db_ci'] or 0:.2f} dB"
    return f"{figures['ber']:.2e} ± {figures['ber_ci']:.1e}, {q_text}"


def bound_texts(figures: Mapping[str, Any]) -> dict[str, str]:
    """Return the text to show in place of each field that too few errors leave uncertain, or nothing if none is."""
    if figures.get("ber_upper_bound") is None:
        return {}
    needed = figures["symbols_needed"]
    count_text = f"{needed:,}" if needed < 10**9 else f"{needed:.0e}"
    texts = {
        "ber": f"< {figures['ber_upper_bound']:.1e}",
        "symbols_needed": f"over {count_text}" if needed >= _MAX_SYMBOLS_NEEDED else f"about {count_text}",
    }
    if figures["q_db_lower_bound"] is not None:
        texts["q_db"] = f"> {figures['q_db_lower_bound']:.2f}"
    return texts


def symbols_to_measure(ber: float, bits_per_pair: float) -> int:
    """Return how many symbol pairs give enough errors to measure this BER, rounded up to two digits."""
    pairs = _PLANNED_BIT_ERRORS / max(ber * bits_per_pair, _PLANNED_BIT_ERRORS / _MAX_SYMBOLS_NEEDED)
    step = 10 ** max(math.floor(math.log10(pairs)) - 1, 0)
    return min(math.ceil(pairs / step) * step, _MAX_SYMBOLS_NEEDED)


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
    _check_same_shape(received, sent)
    expect(alphabet, Alphabet, 'pass `Alphabet.of("16qam")`, or `Alphabet.of(design.signal)`.')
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
        label_bits = alphabet.label_bits
        data = self.data_symbols > 0
        bits = label_bits * self.data_symbols[data]
        bit_count = int(bits.sum())
        bit_errors = int(self.wrong_bits.sum())
        ber = bit_errors / bit_count
        # With no error seen, the interval is the rule of three.
        ber_ci = _interval(self.wrong_bits[data], bits) or 3 / bit_count
        doubt_a_bit = float(self.doubt_bits.sum() / bits.sum())
        mean_error = max(float(self.errors.sum() / self.counts.sum()), 1e-300)

        q = q_db(ber)
        worse_q = q_db(ber + ber_ci)
        counted = Quality(
            snr_db=float(self.snrs_along_db(1)[0]),
            snr_db_ci=10 / math.log(10) * _interval(self.errors, self.counts) / mean_error,
            ber=ber,
            ber_ci=ber_ci,
            q_db=q,
            q_db_ci=None if q is None or worse_q is None else q - worse_q,
            gmi_bits=2 * (alphabet.entropy_bits - label_bits * doubt_a_bit),
            gmi_bits_ci=2 * label_bits * _interval(self.doubt_bits[data], bits),
            ngmi=1 - doubt_a_bit,
            bit_errors=bit_errors,
        )
        if bit_errors >= MIN_BIT_ERRORS:
            return counted

        # So few errors say little about the rate, so the plan follows the SNR as far as the count allows.
        lowest_ber, highest_ber = _binomial_bounds(bit_errors, bit_count)
        likely_ber = min(max(_union_bound_ber(alphabet, mean_error / 2), lowest_ber), highest_ber)
        return replace(
            counted,
            ber_ci=highest_ber - ber,
            q_db=None,
            q_db_ci=None,
            ber_upper_bound=highest_ber,
            q_db_lower_bound=q_db(highest_ber),
            symbols_needed=symbols_to_measure(likely_ber, bit_count / self.counts.sum()),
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


def _binomial_bounds(errors: int, trials: int) -> tuple[float, float]:
    """Return the one-sided 95 % Clopper–Pearson bounds, lower and upper, on the probability of an error."""
    lower = scipy.special.betaincinv(errors, trials - errors + 1, 0.05) if errors else 0.0
    upper = scipy.special.betaincinv(errors + 1, trials - errors, 0.95) if errors < trials else 1.0
    return float(lower), float(upper)


def _union_bound_ber(alphabet: Alphabet, variance: float) -> float:
    """Return the union bound on the BER in circular Gaussian noise of this variance. It is tight at low rates."""
    sent, decided = np.nonzero(~np.eye(len(alphabet.points), dtype=bool))
    distances = np.abs(alphabet.points[sent] - alphabet.points[decided]) / math.sqrt(variance)
    log_priors = np.log(np.maximum(alphabet.priors, 1e-300))
    margins = distances / 2 + (log_priors[sent] - log_priors[decided]) / (2 * distances)
    label_bits = alphabet.label_bits
    differing = alphabet.labels[sent] ^ alphabet.labels[decided]
    wrong_bits = sum(differing >> bit & 1 for bit in range(label_bits))
    return float(np.sum(alphabet.priors[sent] * wrong_bits * scipy.special.erfc(margins) / 2) / label_bits)


def _batch_means(sums: Array, counts: Array, batches: int) -> Array:
    parts = zip(np.array_split(sums, batches), np.array_split(counts, batches), strict=True)
    return np.array([part.sum() / count.sum() for part, count in parts])


def _interval(sums: Array, counts: Array) -> float:
    """Batch means, because nonlinear noise is correlated over many symbols."""
    means = _batch_means(sums, counts, min(_BATCHES, len(sums)))
    return float(_STUDENT_95 * np.std(means) / math.sqrt(max(len(means) - 1, 1)))
