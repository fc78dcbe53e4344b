import math

import numpy as np
import pytest

from fiberdpd.model.design.signal import Signal
from fiberdpd.model.symbols.alphabet import Alphabet, nearest_points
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
