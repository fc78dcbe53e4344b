import numpy as np
import pytest

from fiberdpd.common.errors import InputError
from fiberdpd.model.receiver.synchronise import synchronise
from fiberdpd.model.symbols.alphabet import Alphabet
from fiberdpd.model.symbols.snr import error_db

SENT = Alphabet(2).draw(8192, 0)
NOISY = SENT + 0.3 * np.random.default_rng(0).standard_normal((8192, 4)).view(complex)
TURN = np.array([[np.cos(0.3), np.sin(0.3)], [-np.sin(0.3), np.cos(0.3)]])
SLIPPED = NOISY * np.where(np.arange(8192)[:, None] < [3000, 5000], 1, [1j, -1])


@pytest.mark.parametrize(
    ("received", "found", "share"),
    [
        (
            np.roll(NOISY, 1234, 0) * 0.01 * np.exp(0.7j),
            {"delay_symbols": 1234, "scale": 0.01, "phase_degrees": 40.1},
            1,
        ),
        (np.roll(NOISY, -5, 0)[:, ::-1].conj(), {"delay_symbols": -5, "swapped": True, "conjugated": "both"}, 1),
        (NOISY @ TURN, {"rotation_degrees": 17.2, "swapped": False}, 1),
        (np.c_[NOISY[:, 0], np.roll(NOISY[:, 1], 3).conj()], {"skew_symbols": 3, "conjugated": "one"}, 1),
        (np.vstack([NOISY[::-1][:700], NOISY[:5000]]), {"delay_symbols": 700}, 5000 / 8192),
        (np.tile(NOISY, (3, 1))[100:], {"delay_symbols": -100}, 2.99),
        (SLIPPED, {"cycle_slips": 2}, 0.98),
    ],
)
def test_it_finds_and_undoes_what_a_receiver_leaves(received, found, share):
    laid = synchronise(SENT, received)
    for key, value in found.items():
        assert laid.found[key] == (pytest.approx(value, rel=0.02) if isinstance(value, float) else value), key
    seen = laid.count > 0
    assert laid.count.mean() == pytest.approx(share, abs=0.02)
    assert error_db(laid.total[seen] / laid.count[seen, None], NOISY[seen]) < -38


@pytest.mark.parametrize(
    ("received", "words"),
    [
        (Alphabet(2).draw(8192, 1), "does not match"),
        (np.repeat(NOISY, 2, axis=0), "one sample per symbol"),
        (0 * NOISY, "does not match"),
        (NOISY[:1000], "too short"),
        (NOISY[:, [0, 0]], "one polarisation twice"),
        (NOISY @ [[1, 1], [0, 0.1]], "nearly the same polarisation twice"),
    ],
)
def test_a_capture_that_cannot_serve_is_refused_with_its_cause(received, words):
    with pytest.raises(InputError, match=words):
        synchronise(SENT, received)
