"""Each fault of a trace gets its own cause, and never a figure."""

import functools
import re

import numpy as np
import pytest
import scipy.signal
from scopes import Bench

from fiberdpd.model import Alphabet, InputError, Trace, load_design, measure

DESIGN = load_design("pyramid-small")
SENT = Alphabet(2).draw(2048, 1)
NOISE = 20 * np.random.default_rng(0).standard_normal((20_480, 4))


@functools.cache
def recorded(**changes):
    return Bench(symbols=8192, **changes).record(SENT)[0]


def with_channel(values):
    return np.column_stack([recorded()[:, :3], values])


TRACES = {
    "is clipped, with": lambda: recorded(full_scale_rms=2.2),
    "channel 4 of the trace is dead, with": lambda: with_channel(np.full(20_480, 7)),
    "channel 4 of the trace is dead, and holds only noise": lambda: with_channel(NOISE[:, 0]),
    "all four channels .* are dead": lambda: np.zeros((20_480, 4)),
    "no finite value at sample 6,": lambda: with_channel(np.where(np.arange(20_480) == 5, np.nan, NOISE[:, 0])),
    "swapped channels.* channels='1,3,2,4'": lambda: recorded()[:, [0, 2, 1, 3]],
    "swapped channels.* channels='1,4,3,2'": lambda: recorded(turn_rad=0)[:, [0, 3, 2, 1]],
    "channel 3 and channel 4 .* the same signal": lambda: recorded()[:, [0, 1, 2, 2]],
    "channel 1 and channel 3 .* the same signal": lambda: recorded()[:, [0, 1, 0, 1]],
    "only noise, with no band": lambda: NOISE,
    "holds only noise, with no band": lambda: scipy.signal.lfilter(*scipy.signal.butter(8, 0.75), NOISE, axis=0),
    "loses the signal": lambda: np.vstack([recorded()[:12_000], recorded()[:9000]]),
    "too short": lambda: recorded()[:5000],
    "not four channels": lambda: recorded()[:, :3],
}


@pytest.mark.parametrize("cause", TRACES)
def test_a_faulty_trace(cause):
    with pytest.raises(InputError, match=cause):
        measure(DESIGN, SENT, Trace(TRACES[cause](), 80))


@pytest.mark.parametrize(
    ("value", "fault"),
    [
        (9.9e37, "the over-range value 9.9e+37"),
        (-9.9e37, "the over-range value -9.9e+37"),
        (9.91e37, "the over-range value 9.91e+37"),
        (np.nan, "no finite value"),
        (-np.inf, "no finite value"),
        (1e30, "a spike"),
        (-32768, "a spike"),
        (1000, "a spike"),
    ],
)
def test_one_bad_sample_is_named_with_its_channel(value, fault):
    samples = recorded().astype(np.float32)
    samples[700, 2] = value
    with pytest.raises(InputError, match=re.escape(f"channel 3 of the trace has {fault} at sample 701,")):
        measure(DESIGN, SENT, Trace(samples, 80))


@pytest.mark.parametrize("stated_gsa", [80.06, 81, 100, pytest.param(40, marks=pytest.mark.slow)])
def test_a_wrong_rate_is_named_with_the_right_one(stated_gsa):
    with pytest.raises(InputError, match="wrong rate") as refusal:
        measure(DESIGN, SENT, Trace(recorded(), stated_gsa))
    assert float(re.search(r"([\d.]+) GSa/s", str(refusal.value))[1]) == pytest.approx(80, rel=0.005)


def test_a_rate_that_cannot_hold_the_band():
    with pytest.raises(InputError, match=r"cannot hold a band of 35\.2 GHz"):
        measure(DESIGN, SENT, Trace(recorded(), 32))


@pytest.mark.parametrize(
    ("sent", "cause"),
    [
        (SENT[::-1], "holds a signal, but other symbols"),
        (np.column_stack([SENT[:, 0], SENT[::-1, 1]]), "on Y nothing or other symbols"),
        (np.column_stack([SENT[:, 0], SENT[:, 1].conj()]), "one sent polarisation conjugated"),
        (np.tile(SENT[:128], (8, 1)), "repeat after 128"),
        (SENT / np.sqrt(10), "not the design's levels"),
        (SENT * (np.arange(len(SENT)) > 500)[:, None], "silence"),
        (SENT[:, 0], "pass N × 2 complex values"),
    ],
)
@pytest.mark.slow
def test_other_symbols_than_were_sent(sent, cause):
    with pytest.raises(InputError, match=cause):
        measure(DESIGN, sent, Trace(recorded(), 80))


def test_a_copy_with_no_delay_cannot_be_parted():
    sent = SENT[:, [0, 0]]
    with pytest.raises(InputError, match="same symbols in X and Y"):
        measure(DESIGN, sent, Trace(Bench(symbols=4096).record(sent)[0], 80))
