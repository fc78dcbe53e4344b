import math

import numpy as np
import pytest

from fiberdpd.model.symbols.alphabet import Alphabet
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
