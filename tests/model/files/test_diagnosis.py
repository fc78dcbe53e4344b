import numpy as np
import pytest
from support import small_design

from fiberdpd.common.errors import InputError
from fiberdpd.hdl.bundle.folder import build
from fiberdpd.model.files.reader import read_symbols
from fiberdpd.model.symbols.alphabet import Alphabet

QAM = Alphabet(2)
LEVELS = QAM.draw(64, 0)


def with_pilots():
    return np.where(np.arange(64)[:, None] % 32, LEVELS, Alphabet(1).draw(64, 0) * 5**0.5) / 10**0.5


@pytest.mark.parametrize(
    ("array", "words"),
    [
        (with_pilots(), r"rows 1 and 33.*pilots.*pilot_period=32 and signal.pilot_amplitude=2.236"),
        (LEVELS * [1, 0.9], "Y at 0.9 of X's scale"),
        (LEVELS * [1, 0], "one polarisation"),
        (Alphabet(3).draw(64, 0), "64QAM symbols.*modulation=64qam"),
        (Alphabet.of("32qam").draw(64, 0) / 7, "32QAM symbols"),
        (LEVELS * np.exp(0.25j * np.pi), "turned by 45°"),
        (np.random.default_rng(0).integers(16, size=(64, 2)), "indices, not points"),
        (np.random.default_rng(0).integers(2, size=(64, 4)), "bits, not points"),
        (0 * LEVELS, "only zeros"),
    ],
)
def test_a_refusal_names_the_true_cause(array, words, tmp_path):
    np.save(tmp_path / "a.npy", array)
    with pytest.raises(InputError, match=words):
        read_symbols(tmp_path / "a.npy", QAM).levels()


def test_the_keys_that_a_refusal_names_take_the_pilots(cli, tmp_path):
    np.save(tmp_path / "a.npy", with_pilots())
    keys = ["signal.pilot_period=32", "signal.pilot_amplitude=2.236", "signal.pilots_predistorted=false"]
    build(small_design(*keys), tmp_path / "core")
    ran = cli("apply", tmp_path / "core", tmp_path / "a.npy", "-o", tmp_path / "b.npy")
    change = np.abs(np.load(tmp_path / "b.npy") - with_pilots())
    assert (ran.status, ran.err) == (0, "") and change[::32].max() < 0.006 < 0.01 < change.mean() < 0.06
    np.save(tmp_path / "a.npy", with_pilots()[1:])
    cli("apply", tmp_path / "core", tmp_path / "a.npy", "-o", tmp_path / "c.npy").refused("symbol 1 is no pilot")
