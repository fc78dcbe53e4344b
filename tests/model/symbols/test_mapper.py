import numpy as np
import pytest
from support import POLYNOMIALS, shift_register

from fiberdpd.model import Alphabet, Signal
from fiberdpd.model.symbols.mapper import Mapper

ZR = {(0, 0): -3, (0, 1): -1, (1, 1): 1, (1, 0): 3}


@pytest.mark.parametrize("order", POLYNOMIALS)
def test_the_command_gives_a_shift_registers_bits_with_400zrs_labels(order, cli, tmp_path):
    for invert in (0, 1):
        ran = cli(
            "symbols",
            "balanced",
            "--prbs",
            order,
            *(["--invert"] if invert else []),
            "-o",
            tmp_path / "a.npy",
            "--json",
        )
        found = np.load(tmp_path / "a.npy").view(float).ravel()[:2000]
        bits = shift_register(order, POLYNOMIALS[order], 2 * len(found)) ^ invert
        assert found.tolist() == [ZR[pair] for pair in zip(bits[::2], bits[1::2], strict=True)]
    assert (ran.json["symbols"], ran.json["period_symbols"]) == (2**order - 1 if order < 23 else 65536, 2**order - 1)


@pytest.mark.parametrize(
    "keys", [{"modulation": "qpsk"}, {"pilot_period": 3}, {"pilot_period": 128}, {"pilot_period": 4, "subcarriers": 3}]
)
def test_a_prbs_repeats_after_its_period_and_no_sooner_and_its_data_is_unbroken(keys):
    mapper = Mapper(alphabet := Alphabet.of(Signal(**keys)))
    period = mapper.prbs_period(7)
    first, second = mapper.prbs(7, 2 * period).reshape(2, period, 2)
    assert np.array_equal(first, second)
    assert not any(
        np.array_equal(first, np.roll(first, period // parts, 0)) for parts in (2, 3, 127) if not period % parts
    )
    bits = mapper.bits(first[~alphabet.is_pilot(period)])[:4000]
    assert np.array_equal(bits, shift_register(7, 6, len(bits)))


def test_pilots_have_no_mean_and_differ_between_polarisations_and_subcarriers():
    cycle = Mapper(Alphabet.of(Signal(pilot_period=8, subcarriers=4))).pilots.reshape(32, 8)
    likeness = np.abs(cycle.conj().T @ cycle) / np.sum(np.abs(cycle[:, 0]) ** 2)
    assert np.allclose(cycle.mean(axis=0), 0) and (likeness - np.eye(8)).max() < 0.5


@pytest.mark.parametrize(("lanes", "period"), [(1, 2), (4, 3), (6, 32)])
def test_a_frame_has_all_its_data_ends_with_it_and_gives_its_bits_back(lanes, period):
    mapper = Mapper(alphabet := Alphabet.of(Signal(modulation="32qam", pilot_period=period)))
    for beats in range(1, 2 * period):
        bits = np.random.default_rng(beats).integers(2, size=beats * lanes * 10)
        frame = mapper.frame(mapper.symbols(bits), lanes)
        is_data = frame.any(axis=1) & ~alphabet.is_pilot(len(frame))
        assert len(frame) % lanes == 0 and is_data[-lanes:].any() and is_data.sum() == beats * lanes
        assert np.array_equal(mapper.bits_of_frame(frame, lanes), bits)


def test_what_bits_cannot_give_is_refused_or_said(cli, tmp_path):
    three, out = ("--set", "signal.constellation=[[1,0],[-1,1],[-1,-1]]"), ("-o", tmp_path / "a.npy")
    cli("symbols", "balanced", *three, "--prbs", 7, *out).refused("3 points", "power of two")
    cli("init", *three, "--set", "hardware.input=bits").refused("3 points", '"levels"')
    cli("symbols", "balanced", "--invert", *out).refused("--prbs")
    assert "is shaped" in cli("symbols", "balanced", "--set", "signal.entropy_bits=3.5", "--prbs", 7, *out).err
