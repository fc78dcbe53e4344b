import numpy as np
import pytest
from support import small_design

from fiberdpd.common.errors import InputError
from fiberdpd.hdl.folder.building import build
from fiberdpd.model.design.signal import Signal
from fiberdpd.model.files.reader import read_symbols
from fiberdpd.model.symbols.alphabet import Alphabet
from fiberdpd.model.symbols.constellations import constellation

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
        (Alphabet(3).draw(64, 0), '64QAM symbols.*signal.modulation = "64qam"'),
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


def refusal(symbols, alphabet, tmp_path):
    np.save(tmp_path / "a.npy", symbols)
    with pytest.raises(InputError) as error:
        read_symbols(tmp_path / "a.npy", alphabet).levels()
    return str(error.value)


def turned(symbols, degrees):
    return symbols * np.exp(1j * np.radians(degrees))


@pytest.mark.parametrize(
    ("name", "degrees", "told_degrees"),
    [
        ("16qam", 1, 1),
        ("16qam", -30, -30),
        ("16qam", 100, 10),
        ("qpsk", 12.5, 12.5),
        ("8qam", 20, 20),
        ("32qam", -7, -7),
        ("64qam", 2, 2),
        ("256qam", 0.8, 0.8),
    ],
)
def test_turned_symbols_are_told_with_their_angle(name, degrees, told_degrees, tmp_path):
    symbols = np.random.default_rng(0).choice(constellation(name), (500, 2)) / 7
    symbols[:9] = 0
    message = refusal(turned(symbols, degrees), name, tmp_path)
    assert f"holds {name.upper()} symbols turned by {told_degrees:g}°:" in message


def test_a_turn_is_measured_from_the_points_that_the_design_gives(tmp_path):
    points = [1, 1j, -1, -1j, 2.5 + 1j]
    alphabet = Alphabet.of(Signal(constellation=[[point.real, point.imag] for point in map(complex, points)]))
    symbols = np.random.default_rng(0).choice(points, (200, 2))
    assert "turned by 130°:" in refusal(turned(symbols, 130), alphabet, tmp_path)
    on_the_axes = Alphabet.of(Signal(constellation=[[1, 0], [0, 1], [-1, 0], [0, -1]]))
    symbols = np.random.default_rng(0).choice(points[:4], (200, 2))
    assert "turned by 10°:" in refusal(turned(symbols, 10), on_the_axes, tmp_path)


def test_each_polarisation_and_another_modulation_may_be_turned(tmp_path):
    assert "turned by 0° in X and by -20° in Y" in refusal(turned(LEVELS, [0, -20]), QAM, tmp_path)
    assert "64QAM symbols turned by 3°" in refusal(turned(Alphabet(3).draw(200, 0), 3), QAM, tmp_path)
    assert "QPSK symbols turned by 20°" in refusal(turned(Alphabet(1).draw(200, 0), 20), QAM, tmp_path)


def test_a_modulation_that_only_contains_the_symbols_is_not_named(tmp_path):
    symbols = QAM.draw(5000, 0)
    noisy = symbols + 0.07 * np.exp(2j * np.pi * np.random.default_rng(0).random(symbols.shape))
    assert "is off the core's 16QAM alphabet" in refusal(noisy, QAM, tmp_path)
    symbols[4500, 0] = 2
    assert "row 4501" in refusal(symbols, QAM, tmp_path)


def test_the_keys_that_a_refusal_names_take_the_pilots(cli, tmp_path):
    np.save(tmp_path / "a.npy", with_pilots())
    keys = ["signal.pilot_period=32", "signal.pilot_amplitude=2.236", "signal.pilots_predistorted=false"]
    build(small_design(*keys), tmp_path / "core")
    ran = cli("apply", tmp_path / "core", tmp_path / "a.npy", "-o", tmp_path / "b.npy")
    change = np.abs(np.load(tmp_path / "b.npy") - with_pilots())
    assert (ran.status, ran.err) == (0, "") and change[::32].max() < 0.006 < 0.01 < change.mean() < 0.06
    np.save(tmp_path / "a.npy", with_pilots()[1:])
    cli("apply", tmp_path / "core", tmp_path / "a.npy", "-o", tmp_path / "c.npy").refused("symbol 1 is not a pilot")


@pytest.mark.filterwarnings("error")
@pytest.mark.parametrize("modulation", ["16qam", "32qam"])
@pytest.mark.parametrize("raw", ["cf64_be", "cf32_be", "double"])
def test_bytes_that_are_read_as_the_wrong_type_get_one_refusal_and_no_warning(raw, modulation, tmp_path):
    alphabet = Alphabet.of(modulation)
    alphabet.draw(512, 0).astype(np.complex64).tofile(tmp_path / "a.bin")
    with pytest.raises(InputError, match="off the core's"):
        read_symbols(tmp_path / "a.bin", alphabet, raw=raw)
