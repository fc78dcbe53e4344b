"""The receiver against one that is told everything, on traces that it had no part in making."""

from dataclasses import replace

import numpy as np
import pytest
import scipy.special
from scopes import Bench, behind_the_fibre

from fiberdpd.model import Alphabet, InputWarning, Trace, load_design, measure
from fiberdpd.model.receiver import blocks
from fiberdpd.model.symbols.mapper import Mapper

slow = pytest.mark.slow


def design_of(bench, *keys):
    signal = f"signal.baud_gbd={bench.baud_gbd}", f"signal.roll_off={bench.roll_off}"
    return load_design("pyramid-small", [*signal, f"signal.subcarriers={bench.subcarriers}", *keys])


def measured(bench, *keys, period=6144, sent=None, rewired=lambda codes: codes, most_loss_db=0.15):
    design = design_of(bench, *keys)
    sent = Alphabet.of(design.signal).draw(period, 3) if sent is None else sent
    codes, ideal_db = bench.record(sent)
    result = measure(design, sent, Trace(rewired(codes), bench.rate_gsa))
    assert -result.quality.snr_db_ci < ideal_db - result.quality.snr_db < most_loss_db
    assert result.found["left_out_samples"] == [0, 0]
    return result


def test_it_finds_all_that_lay_between_and_loses_next_to_nothing():
    bench = Bench(offset_ghz=-2, clock_ppm=100, ps_per_nm=23_000, skews_ps=(0, 5, -12, 20), gains=(1, 0.9, 1.2, 1.2))
    result = measured(replace(bench, y_delay=3.4, snr_db=14))
    found = result.found
    assert found["dispersion_ps_per_nm"] == pytest.approx(23_000, abs=10)
    assert found["clock_error_ppm"] == pytest.approx(100, abs=0.5)
    assert found["frequency_offset_ghz"] == pytest.approx(-2, abs=1e-3)
    assert found["delay_symbols"] == pytest.approx([-1234.56, -1231.16], abs=0.02)
    assert found["receiver_iq_skew_ps"] == pytest.approx([5, 32], abs=0.2)
    assert found["receiver_xy_skew_ps"] == pytest.approx(-12, abs=0.2)
    assert found["receiver_iq_gain_db"] == pytest.approx([20 * np.log10(0.9), 0], abs=0.1)
    assert found["conjugated"] == "no" and found["linewidth_khz"] < 5

    # Gray-coded 16QAM in white noise
    half_distance = np.sqrt(10 ** (result.quality.snr_db / 10) / 10)
    assert result.quality.ber == pytest.approx(3 / 8 * scipy.special.erfc(half_distance), abs=result.quality.ber_ci)
    assert np.mean(np.abs(result.symbols - result.sent) ** 2) == pytest.approx(10 ** (1 - 1.4), rel=0.05)


def test_lasers_with_200_khz_cost_little_and_are_measured():
    result = measured(Bench(symbols=32768, linewidth_khz=200, offset_ghz=2, clock_ppm=-100), most_loss_db=0.35)
    assert result.found["linewidth_khz"] == pytest.approx(200, rel=0.35)


@pytest.mark.parametrize(
    ("changes", "keys"),
    [
        ({"snr_db": 4, "ps_per_nm": -46_000}, ["signal.modulation=qpsk"]),
        ({"subcarriers": 3, "subcarrier_phases": (0, 2, 5), "ps_per_nm": 9000}, ["signal.pilot_period=32"]),
        pytest.param({"snr_db": 27, "roll_off": 0.01}, ["signal.modulation=256qam"], marks=slow),
        pytest.param({"roll_off": 1, "rate_gsa": 100}, ["signal.modulation=8qam"], marks=slow),
        pytest.param({}, ["signal.modulation=64qam", "signal.entropy_bits=4.5"], marks=slow),
        pytest.param({"snr_db": 8}, ["signal.constellation=[[1,0],[-1,0]]"], marks=slow),
        pytest.param({"snr_db": 8, "offset_ghz": 0}, ["signal.constellation=[[1,0],[-1,0]]"], marks=slow),
        pytest.param({"rate_gsa": 40, "offset_ghz": 2}, [], marks=slow),
        pytest.param({"offset_ghz": 0, "clock_ppm": 0, "turn_rad": 0}, [], marks=slow),
        pytest.param({"baud_gbd": 4, "rate_gsa": 20, "offset_ghz": 2, "ps_per_nm": 1e5}, [], marks=slow),
        pytest.param({"skews_ps": (0, 100, -150, 60), "clock_ppm": 400}, [], marks=slow),
        pytest.param({"subcarriers": 8, "ps_per_nm": 23_000, "symbols": 32768, "clock_ppm": 100}, [], marks=slow),
    ],
)
def test_it_serves_any_signal_and_any_scope(changes, keys):
    bench = Bench(**{"symbols": 8192} | changes)
    assert measured(bench, *keys).found["dispersion_ps_per_nm"] == pytest.approx(bench.ps_per_nm, rel=0.01, abs=30)


def test_a_trace_may_be_far_shorter_than_a_period():
    found = measured(Bench(symbols=4096, start=20_000.3, ps_per_nm=5000), period=2**15).found
    assert found["delay_symbols"] == pytest.approx([2**15 - 20_000.3] * 2, abs=0.02)


def test_a_short_period_in_many_blocks_is_not_learnt_by_heart(monkeypatch):
    """Its distortion repeats with it, so taps that had seen a symbol's place would remove some."""
    monkeypatch.setattr(blocks, "_BLOCK_SYMBOLS", 4096)
    sent = Alphabet(2).draw(512, 1)
    distortion = np.random.default_rng(0).standard_normal((512, 4)).view(complex) * np.sqrt(0.05)
    bench = Bench(snr_db=40, start=10)
    result = measure(design_of(bench), sent, Trace(bench.record(sent + distortion)[0], 80), back_to_back=True)
    true_db = 10 * np.log10(np.sum(abs(sent) ** 2) / np.sum(abs(distortion) ** 2))
    assert true_db - 0.3 < result.quality.snr_db < true_db + 0.03
    assert len(result.symbols) == result.found["symbols"] > 16_000


@pytest.mark.parametrize(("in_the_symbols", "in_the_light"), [(0, 100.3), (100, 0), (0, 20)])
def test_y_may_be_a_delayed_copy_of_x(in_the_symbols, in_the_light):
    x = Alphabet(2).draw(4096, 1)[:, 0]
    sent = np.column_stack([x, np.roll(x, in_the_symbols)])
    x_delay, y_delay = measured(Bench(symbols=8192, y_delay=in_the_light), sent=sent).found["delay_symbols"]
    assert y_delay - x_delay == pytest.approx(in_the_light, abs=0.02)


@slow
def test_the_cores_prbs_is_found_though_each_of_its_components_is_a_copy_of_the_others():
    found = measured(Bench(ps_per_nm=9000), sent=Mapper(Alphabet(2)).prbs(15, 32767, False)).found
    assert found["delay_symbols"] == pytest.approx([-1234.56] * 2, abs=0.02)


def test_a_conjugation_is_undone_and_one_of_a_single_polarisation_gets_a_warning():
    bench = Bench(symbols=6144, ps_per_nm=9000)
    found = measured(bench, rewired=lambda codes: codes * [1, -1, 1, -1]).found
    assert found["conjugated"] == "both" and found["dispersion_ps_per_nm"] == pytest.approx(9000, abs=10)
    with pytest.warns(InputWarning, match="channel 3 and channel 4 are swapped"):
        assert measured(bench, rewired=lambda codes: codes[:, [0, 1, 3, 2]]).found["conjugated"] == "one"


def test_a_transmitters_skew_is_equalised_and_not_taken_for_the_receivers():
    bench = Bench(q_delay=0.3, snr_db=22)
    sent = Alphabet(2).draw(4096, 1)
    result = measure(design_of(bench), sent, Trace(bench.record(sent)[0], 80), back_to_back=True)
    assert result.quality.snr_db == pytest.approx(22, abs=0.25)
    assert result.found["receiver_iq_skew_ps"] == pytest.approx([0, 0], abs=0.2)


@pytest.mark.parametrize(
    ("keys", "linewidth_khz"),
    [
        (["link.precompensation=0"], 0),
        pytest.param([], 200, marks=slow),
        pytest.param(["signal.subcarriers=4"], 0, marks=slow),
    ],
)
def test_the_kerr_effects_slow_phase_stays_in_the_error(keys, linewidth_khz):
    """A plain tracker gains half a dB on these links."""
    design = load_design("pyramid-small", ["link.spans=20", *keys])
    sent = Alphabet(2).draw(2**14, 1)
    codes, ideal_db = behind_the_fibre(design, sent, 3, Bench(linewidth_khz=linewidth_khz))
    quality = measure(design, sent, Trace(codes, 80)).quality
    assert -quality.snr_db_ci < ideal_db - quality.snr_db < 0.15


def test_a_trace_with_dispersion_is_not_taken_for_back_to_back():
    bench = Bench(symbols=4096, ps_per_nm=9000)
    sent = Alphabet(2).draw(4096, 1)
    with pytest.warns(InputWarning, match="leave `back_to_back` out"):
        measure(design_of(bench), sent, Trace(bench.record(sent)[0], 80), back_to_back=True)


def test_a_glitch_counts_and_is_named():
    bench = Bench(snr_db=25)
    sent = Alphabet(2).draw(4096, 1)
    codes, ideal_db = bench.record(sent)
    codes[30_000:30_100] = 0
    with pytest.warns(InputWarning, match=r"falls to .* look for a glitch"):
        assert measure(design_of(bench), sent, Trace(codes, 80)).quality.snr_db < ideal_db - 1
