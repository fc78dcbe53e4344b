import math

import numpy as np
import pytest
import scipy.stats

from fiberdpd.model.design.signal import Signal
from fiberdpd.model.symbols.alphabet import Alphabet, nearest_points
from fiberdpd.model.symbols.ber import describe_ber
from fiberdpd.model.symbols.confidence import confidence_half_width
from fiberdpd.model.symbols.metrics import quality


def test_metrics_in_gaussian_noise_are_the_closed_forms():
    alphabet, snr = Alphabet(1), 10**0.7
    levels = alphabet.draw(2**17, 0)
    noise = np.random.default_rng(1).standard_normal((len(levels), 4)).view(complex) / math.sqrt(snr)
    found = quality((levels + noise) * 0.3j, levels, alphabet)
    assert found.snr_db == pytest.approx(7, abs=2 * found.snr_db_ci)
    assert found.ber == pytest.approx(math.erfc(math.sqrt(snr / 2)) / 2, abs=2 * found.ber_ci)
    assert found.q_db == pytest.approx(7, abs=0.06)
    assert 0.004 < found.snr_db_ci < 0.04
    nodes, weights = np.polynomial.hermite_e.hermegauss(80)
    capacity = 1 - weights @ np.log2(1 + np.exp(-2 * snr - 2 * math.sqrt(snr) * nodes)) / weights.sum()
    assert found.gmi_bits == pytest.approx(4 * capacity, abs=0.01)


@pytest.mark.parametrize("bits", [6, 4.8])
@pytest.mark.slow
def test_gmi_with_priors_is_opticommpys(bits):
    from optic.comm.metrics import monteCarloGMI
    from optic.comm.modulation import grayMapping

    alphabet = Alphabet.of(Signal(modulation="64qam", entropy_bits=bits))
    levels = alphabet.draw(2**14, 0)
    received = (
        levels
        + np.random.default_rng(1).standard_normal((len(levels), 4)).view(complex) * (alphabet.energy / 100) ** 0.5
    )
    priors = alphabet.priors[nearest_points(alphabet.points, grayMapping(64, "qam")[:, None])[1][:, 0]]
    found, theirs = (
        quality(received, levels, alphabet),
        monteCarloGMI(received.copy(), levels.copy(), 64, "qam", priors)[0],
    )
    assert found.gmi_bits == pytest.approx(theirs.sum(), abs=0.06) and found.gmi_bits < 2 * bits - 0.5
    # Its own NGMI divides by the entropy. Ours is the one that a code's rate is compared with.
    assert found.ngmi == pytest.approx(1 - (bits - theirs.mean()) / 6, abs=0.005)


def test_pilots_carry_no_information():
    alphabet = Alphabet.of(Signal(pilot_period=4))
    levels = alphabet.draw(4000, 0)
    found = quality(levels + 1e-3, levels, alphabet)
    assert (found.gmi_bits, found.ngmi, found.ber) == (pytest.approx(8), pytest.approx(1), 0)


def test_a_symbol_midway_between_two_points_is_decided_as_one_of_them():
    # The inner points are labelled 01 and 10, so either is one bit from the 00 of the first.
    alphabet = Alphabet(2, constellation=(-3 + 0j, -1 + 0j, 1 + 0j, 3 + 0j))
    sent = np.tile(alphabet.points[:, None], (25, 2))
    received = sent.copy()
    received[0, 0] = 0
    assert quality(received, sent, alphabet).ber == 1 / (2 * sent.size)


def with_bit_errors(count):
    """Return the quality of 1,000 QPSK pairs, which hold 4,000 bits, with this many of them wrong."""
    alphabet = Alphabet(1)
    sent = alphabet.draw(1000, 0)
    received = sent.copy()
    received[: 50 * count : 50, 0] = sent[: 50 * count : 50, 0].conj()
    return quality(received, sent, alphabet)


@pytest.mark.parametrize("count", [0, 1, 9])
def test_too_few_errors_give_bounds_and_no_q(count):
    found = with_bit_errors(count)
    assert (found.bit_errors, found.ber, found.q_db, found.q_db_ci) == (count, count / 4000, None, None)
    assert scipy.stats.binom.cdf(count, 4000, found.ber_upper_bound) == pytest.approx(0.05)
    assert scipy.stats.norm.sf(10 ** (found.q_db_lower_bound / 20)) == pytest.approx(found.ber_upper_bound)
    assert found.symbols_needed > 1000


def test_the_words_give_a_figure_from_ten_errors_and_bounds_from_fewer():
    found = with_bit_errors(10)
    assert (found.ber_upper_bound, found.q_db_lower_bound, found.symbols_needed) == (None, None, None)
    assert describe_ber(vars(found)).startswith("2.50e-03 ± ") and ", Q 8.96 ± " in describe_ber(vars(found))
    assert describe_ber(vars(with_bit_errors(0))) == (
        "< 7.5e-04, Q > 10.04 dB (95 % bounds; bit errors: 0; a measured BER needs over 1e+15 symbol pairs)"
    )


@pytest.mark.parametrize(("signal", "snr_db"), [(Signal(), 18.5), (Signal(modulation="64qam", entropy_bits=5), 21.5)])
def test_the_symbols_that_are_said_to_be_needed_give_a_figure(signal, snr_db):
    alphabet = Alphabet.of(signal)

    def measured(symbols):
        sent = alphabet.draw(symbols, 0)
        noise = np.random.default_rng(1).standard_normal((symbols, 4)).view(complex)
        return quality(sent + noise * math.sqrt(alphabet.energy / 4) * 10 ** (-snr_db / 20), sent, alphabet)

    assert 10 <= measured(measured(2000).symbols_needed).bit_errors <= 40


@pytest.mark.parametrize("count", [3, 8, 16])
def test_an_interval_from_few_values_is_students(count):
    values = np.random.default_rng(count).standard_normal(count)
    low, high = scipy.stats.ttest_1samp(values, 0).confidence_interval()
    assert confidence_half_width(values, np.ones(count)) == pytest.approx((high - low) / 2, rel=1e-3)
