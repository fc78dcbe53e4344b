import json
from dataclasses import replace

import numpy as np
import pytest
import scipy.io

from fiberdpd.common.errors import InputError
from fiberdpd.luts.sizing.float_tables import fit_floating
from fiberdpd.luts.sizing.power import Trial
from fiberdpd.model.design.design_file import design_toml
from fiberdpd.model.design.signal import Signal
from fiberdpd.model.fibre.transceiver import Simulation
from fiberdpd.model.files.designs import load_design
from fiberdpd.model.symbols import grid
from fiberdpd.model.symbols.alphabet import Alphabet

RINGS = np.concatenate([radius * np.exp(2j * np.pi * (np.arange(n) + 0.5) / n) for radius, n in ((1, 4), (2.57, 12))])


@pytest.mark.parametrize(("modulation", "bits"), [("16qam", 3.3), ("32qam", 4.5), ("64qam", 5), ("256qam", 6.5)])
def test_shaping_has_its_entropy_and_the_statistics_are_those_of_its_draws(modulation, bits):
    alphabet = Alphabet.of(Signal(modulation=modulation, entropy_bits=bits, pilot_period=16, pilot_amplitude=3))
    assert -alphabet.priors @ np.log2(alphabet.priors) == pytest.approx(bits)
    assert np.corrcoef(np.log(alphabet.priors), np.abs(alphabet.points) ** 2)[0, 1] == pytest.approx(-1)
    symbols = alphabet.draw(2**16, 0)
    assert np.mean(np.sum(np.abs(symbols) ** 2, axis=1)) == pytest.approx(alphabet.energy, rel=0.01)
    assert 2 * np.var(np.abs(symbols) ** 2 / alphabet.energy) == pytest.approx(alphabet.power_variance, rel=0.04)
    assert set(np.abs(symbols[::16].real).ravel()) == {3} and not alphabet.fraction_bits


@pytest.mark.parametrize(
    ("changes", "words"),
    [({"entropy_bits": 5}, "at most 4"), ({"modulation": "qpsk", "entropy_bits": 1.5}, "the same power")],
)
def test_an_entropy_out_of_reach_is_refused(changes, words):
    with pytest.raises(InputError, match=words):
        Alphabet.of(Signal(**changes))


@pytest.mark.parametrize("modulation", ["8qam", "16qam", "32qam", "256qam"])
def test_neighbours_differ_in_few_bits(modulation):
    alphabet = Alphabet.of(modulation)
    distance = np.abs(alphabet.points[:, None] - alphabet.points)
    one, other = np.nonzero(np.isclose(distance, distance[distance > 0].min(), rtol=1e-3))
    assert np.bitwise_count(alphabet.labels[one] ^ alphabet.labels[other]).mean() <= {"8qam": 1.4, "32qam": 1.2}.get(
        modulation, 1
    )


@pytest.mark.parametrize("form", ["complex.npy", "columns.csv", "chances.npy", "both.mat"])
def test_a_constellation_is_read_from_beside_its_design_and_travels_in_it(form, tmp_path):
    chances = np.repeat([3.0, 1], [4, 12]) / 24
    {
        "complex.npy": lambda path: np.save(path, RINGS),
        "columns.csv": lambda path: np.savetxt(path, np.c_[RINGS.imag, RINGS.real], header="Q I"),
        "chances.npy": lambda path: np.save(path, np.c_[RINGS, chances]),
        "both.mat": lambda path: scipy.io.savemat(path, {"p": chances, "points": RINGS}),
    }[form](tmp_path / form)
    (tmp_path / "d.toml").write_text(f'[signal]\nconstellation = "{form}"\n')
    design = load_design(tmp_path / "d.toml")
    (tmp_path / form).unlink()
    (tmp_path / "d.toml").write_text(design_toml(design), encoding="utf-8")
    alphabet = Alphabet.of(load_design(tmp_path / "d.toml").signal)
    np.testing.assert_allclose(alphabet.points / alphabet.scale / alphabet.turn, RINGS, atol=1e-8)
    assert alphabet.priors[0] == pytest.approx(1 / 8 if form in ("chances.npy", "both.mat") else 1 / 16)
    assert Alphabet.from_dict(json.loads(json.dumps(alphabet.to_dict()))) == alphabet


def test_qam_given_as_points_at_any_scale_lies_on_the_grid():
    alphabet = Alphabet.of(Signal(constellation=(Alphabet.of("32qam").points / 20**0.5).round(4)))
    assert (alphabet.digits, alphabet.fraction_bits, alphabet.energy) == (3, 0, pytest.approx(40))


@pytest.mark.parametrize(
    "signal",
    [Signal(modulation="8qam"), Signal(constellation=RINGS)],
    ids=["8qam", "rings"],
)
@pytest.mark.slow
def test_the_grid_costs_under_0_05_db_on_the_channel_and_a_smaller_one_about_its_estimate(signal):
    design = replace(load_design("compact", ["link.spans=10", "predistorter.runs=150"]), signal=signal)
    fit = fit_floating(design)

    def snr_db_with(alphabet):
        trial = Trial(design.link, signal, alphabet.draw(2**13, 0), Simulation())
        return trial.snr_db(replace(fit.floating, alphabet=alphabet)(trial.levels, periodic=True), fit.launch_dbm)

    def loss_db(alphabet):
        finer = replace(alphabet, digits=alphabet.digits + 6, constellation=tuple(64 * alphabet.points))
        return snr_db_with(finer) - snr_db_with(alphabet)

    own = fit.floating.alphabet
    smaller = Alphabet.of(replace(signal, grid_digits=own.digits - 1))
    assert loss_db(own) < 0.05 <= grid.rounding_loss_db(smaller.grid_error)
    assert 0.5 < loss_db(smaller) / grid.rounding_loss_db(smaller.grid_error) < 1.5
