"""Only the stretch that holds the pattern is measured, and all of that stretch is."""

import functools
from dataclasses import replace

import numpy as np
import pytest
from scopes import Bench

from fiberdpd.model import Alphabet, InputError, InputWarning, Trace, load_design, measure

DESIGN = load_design("pyramid-small")
SENT = Alphabet(2).draw(4096, 1)
OTHER = Alphabet(2).draw(12_000, 2)
SNR_DB = 20
SAMPLES_PER_SYMBOL = 2.5
FOREIGN = {
    "none": OTHER[:0],
    "a few symbols": OTHER[:90],
    "other symbols": OTHER[:1000],
    "longer than the pattern": OTHER,
    "strong QPSK": 4 * np.sign(OTHER[:700].view(float)).view(complex),
    "a strong tone": 8 * np.exp(2j * np.pi / 8 * np.arange(3000))[:, None] * np.ones(2),
    "silence": 0 * OTHER[:2500],
    "a piece of the pattern": SENT[2000:3500],
}
slow = pytest.mark.slow


def recorded(played, **changes):
    """Record a loop of `played`, with the noise that gives the symbols of SENT an SNR of 20 dB."""
    power_db = 10 * np.log10(np.mean(abs(played) ** 2) / np.mean(abs(SENT) ** 2))
    bench = Bench(symbols=len(played), start=0, snr_db=SNR_DB + power_db, full_scale_rms=5.5)
    return replace(bench, **changes).record(played)[0]


@functools.cache
def three_loops(ps_per_nm=0):
    return recorded(SENT, symbols=3 * len(SENT), start=1000, ps_per_nm=ps_per_nm)


@pytest.mark.parametrize(
    ("before", "after", "changes"),
    [
        ("other symbols", "none", {}),
        ("none", "a few symbols", {}),
        ("strong QPSK", "silence", {"ps_per_nm": 9000}),
        pytest.param("a few symbols", "other symbols", {}, marks=slow),
        pytest.param("longer than the pattern", "none", {}, marks=slow),
        pytest.param("a strong tone", "a strong tone", {}, marks=slow),
        pytest.param("silence", "longer than the pattern", {"clock_ppm": -400}, marks=slow),
        pytest.param("a piece of the pattern", "none", {}, marks=slow),
        pytest.param("other symbols", "other symbols", {"y_delay": 200}, marks=slow),
    ],
)
def test_what_comes_before_and_after_the_pattern_is_left_out(before, after, changes):
    codes = recorded(np.vstack([FOREIGN[before], SENT, FOREIGN[after]]), **changes)
    with pytest.warns(InputWarning, match="so the rest is not measured"):
        result = measure(DESIGN, SENT, Trace(codes, 80))
    assert result.quality.snr_db == pytest.approx(SNR_DB, abs=0.25)
    assert result.found["delay_symbols"][0] == pytest.approx(len(FOREIGN[before]), abs=0.05)
    for samples, name in zip(result.found["left_out_samples"], (before, after), strict=True):
        beyond_foreign = samples / SAMPLES_PER_SYMBOL - len(FOREIGN[name])
        assert samples == 0 if name == "none" else 0 < beyond_foreign < 350


@pytest.mark.parametrize("subcarriers", [1, pytest.param(2, marks=slow)])
def test_one_whole_pass_is_measured_in_a_loop_with_a_preamble(subcarriers):
    design = load_design("pyramid-small", [f"signal.subcarriers={subcarriers}"])
    codes = recorded(np.vstack([OTHER[:1024], SENT]), start=3000, symbols=12_000, subcarriers=subcarriers)
    with pytest.warns(InputWarning, match="a period of 5,120 symbols, but 4,096 are given"):
        result = measure(design, SENT, Trace(codes, 80))
    assert result.quality.snr_db == pytest.approx(SNR_DB, abs=0.2)
    assert result.found["loop_symbols"] == 5120 and result.found["symbols"] > 3300
    assert result.found["delay_symbols"][0] == pytest.approx(5120 + 1024 - 3000, abs=0.05)


@pytest.mark.parametrize("extra", [-1, *(pytest.param(count, marks=slow) for count in (-7, 1, 3))])
def test_sent_symbols_that_are_a_few_short_or_long_give_the_true_snr_and_period(extra):
    sent = np.vstack([SENT, OTHER])[: len(SENT) + extra]
    with pytest.warns(InputWarning, match=f"a period of 4,096 symbols, but {len(sent):,} are given"):
        result = measure(DESIGN, sent, Trace(three_loops(), 80))
    assert result.quality.snr_db == pytest.approx(SNR_DB, abs=0.2)


@pytest.mark.parametrize(
    ("period", "cause"),
    [(2048, "a period of 2,048 symbols, but 2,047 are given"), pytest.param(600, "give one whole period", marks=slow)],
)
def test_a_short_pattern_that_lacks_a_symbol_is_refused(period, cause):
    codes = recorded(SENT[:period], symbols=8192, start=100)
    with pytest.raises(InputError, match=cause):
        measure(DESIGN, SENT[: period - 1], Trace(codes, 80))


def test_a_symbol_that_is_missing_within_the_pattern_is_located():
    with pytest.raises(InputError, match=r"at about symbol 2,[45]\d\d of those sent.* 1\.0 symbols further back"):
        measure(DESIGN, np.delete(SENT, 2500, axis=0), Trace(three_loops(), 80))


@pytest.mark.parametrize(("dropped", "ps_per_nm"), [(1, 0), (1000, 0), pytest.param(2, 40_000, marks=slow)])
def test_dropped_samples_are_refused_with_their_place(dropped, ps_per_nm):
    codes = np.delete(three_loops(ps_per_nm), np.s_[14_500 : 14_500 + dropped], axis=0)
    with pytest.raises(InputError, match=r"near sample 14,\d\d\d.* Samples were dropped") as refusal:
        measure(DESIGN, SENT, Trace(codes, 80))
    assert f"{dropped / SAMPLES_PER_SYMBOL:.1f} symbols further on" in str(refusal.value)


def test_an_interruption_is_refused_with_its_place():
    codes = three_loops().copy()
    codes[12_500:15_500] = 0
    with pytest.raises(InputError, match=r"from about sample 12,\d\d\d to 15,\d\d\d"):
        measure(DESIGN, SENT, Trace(codes, 80))


def test_a_stretch_that_is_too_short_is_refused_with_its_place():
    with pytest.raises(InputError, match=r"only from about sample [45],\d\d\d to 11,\d\d\d, which is too short"):
        measure(DESIGN, SENT, Trace(recorded(np.vstack([OTHER[:2000], SENT[:2600], OTHER[:3000]])), 80))


@pytest.mark.parametrize("start", [0, *(pytest.param(sample, marks=slow) for sample in (12_000, 25_720))])
def test_a_stretch_with_a_poor_snr_stays_in_the_figures(start):
    codes = three_loops().astype(float)
    poor_db, length = -2, 5000
    noise_rms = codes.std() * np.sqrt(SAMPLES_PER_SYMBOL / 10 ** (poor_db / 10))
    codes[start : start + length] += noise_rms * np.random.default_rng(0).standard_normal((length, 4))
    with pytest.warns(InputWarning, match="That counts in its figures"):
        result = measure(DESIGN, SENT, Trace(codes, 80))
    noise = 10 ** (-SNR_DB / 10) + length / len(codes) * 10 ** (-poor_db / 10)
    assert result.quality.snr_db == pytest.approx(-10 * np.log10(noise), abs=0.5)
    assert result.found["left_out_samples"] == [0, 0]


def test_a_pattern_that_holds_its_own_alternating_header_is_measured_whole():
    """Such symbols match at every lag, which must not pass for a jump."""
    sent = SENT.copy()
    sent[:600] = (3 + 3j) * (-1.0) ** np.arange(600)[:, None]
    assert measure(DESIGN, sent, Trace(recorded(sent, symbols=6000), 80)).found["left_out_samples"] == [0, 0]


@slow
def test_a_clipped_preamble_does_not_count_as_clipping():
    codes = recorded(np.vstack([OTHER[:1000], SENT])).astype(float)
    codes[:2400] = np.clip(8 * codes[:2400], -127, 127)
    with pytest.warns(InputWarning, match="so the rest is not measured"):
        assert measure(DESIGN, SENT, Trace(codes, 80)).quality.snr_db == pytest.approx(SNR_DB, abs=0.2)
