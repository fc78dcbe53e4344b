"""A stand-in for the bench: a waveform through a front end, the fibre or none, two lasers and a scope."""

import math
from dataclasses import dataclass

import numpy as np
import scipy

from fiberdpd.common.arguments import check_range
from fiberdpd.common.arrays import Array, Symbols
from fiberdpd.common.errors import InputError, expect
from fiberdpd.common.options import option
from fiberdpd.common.progress import waiting
from fiberdpd.model.design.propagation import transceiver_noise
from fiberdpd.model.design.sections import Design
from fiberdpd.model.fibre.impairments import through_laser
from fiberdpd.model.fibre.neighbours import neighbour_noise
from fiberdpd.model.fibre.samples import Samples
from fiberdpd.model.fibre.transceiver import Simulation, Transceiver
from fiberdpd.model.files.waveforms import Waveform
from fiberdpd.model.front_end.paths import bessel
from fiberdpd.model.receiver.fourier import samples_at, turning
from fiberdpd.model.receiver.trace import Trace, check_sample_rate
from fiberdpd.model.symbols.alphabet import components
from fiberdpd.studies.lab.played import Played, played_waveform
from fiberdpd.studies.lab.playing import checked_period, light_of
from fiberdpd.studies.pages.study import MAX_STUDY_SYMBOLS, check_launch_power, check_seed

_USUAL_SYMBOLS = 2**16
_FULL_SCALE_RMS = 4.5
_MARGIN_SAMPLES = 512  # for the scope's filters to settle


@dataclass(frozen=True, kw_only=True)
class Scope:
    """The simulated bench of `simulated_trace`: a coherent receiver, its scope, and both lasers."""

    sample_rate_gsa: float
    samples: int | None = None  # the length of the trace; left out, that of 65,536 symbols
    bits: int = 8  # the resolution of the scope
    offset_ghz: float = 0.5  # the carrier's frequency, less that of the receiver's laser
    clock_ppm: float = 20.0  # how much the scope's clock is fast
    linewidth_khz: float = 100.0  # the linewidth of each laser
    bandwidth_ghz: float | None = None  # the 3 dB point of a second-order Bessel low-pass; left out, there is none
    skew_ps: tuple[float, ...] = (0.0, 0.0, 0.0, 0.0)  # the delays of XI, XQ, YI and YQ; positive is late

    def __post_init__(self) -> None:
        check_sample_rate(self.sample_rate_gsa)
        check_range("bits", self.bits, 4, 16)
        check_range("offset_ghz", self.offset_ghz, -10, 10)
        check_range("clock_ppm", self.clock_ppm, -1000, 1000)
        check_range("linewidth_khz", self.linewidth_khz, 0, 1e4)
        if self.bandwidth_ghz is not None:
            check_range("bandwidth_ghz", self.bandwidth_ghz, 0.01, 1000)
        if np.shape(self.skew_ps) != (4,):
            raise InputError(f"{option('skew_ps')} is not four values: give one for each of XI, XQ, YI and YQ.")
        for skew_ps in self.skew_ps:
            check_range("skew_ps", skew_ps, -1000, 1000)


def simulated_trace(
    design: Design,
    sent: Symbols,
    scope: Scope,
    launch_dbm: float | None,
    *,
    played: Played | None = None,
    seed: int = 0,
) -> Trace:
    """Simulate what a scope records while one period of symbols plays in a loop.

    Args:
        design: What `load_design` returned. Its front end and link are those of the bench.
        sent: One period of symbols, N × 2 complex, in levels.
        scope: The receiver, the scope and the lasers.
        launch_dbm: The launch power, from -30 to 30 dBm. With None there is no fibre.
        played: What plays: a built core, a `Fit`, a `Waveform`, or the path of one. A core predistorts, with its gain
            set for `launch_dbm`. Default: the plain pulse with the design's precompensation, which has no
            predistortion and undoes no front end.
        seed: The seed of the noise, the PMD and the receiver's state.

    Returns:
        The four channels, in codes of the scope. They start at a random time, and have a random polarisation.
    """
    expect(design, Design, "pass what `load_design` returned.")
    expect(scope, Scope, "pass `Scope(sample_rate_gsa=…)`.")
    sent = checked_period(sent)
    check_seed(seed)
    if launch_dbm is not None:
        check_launch_power("launch_dbm", launch_dbm)
    played = played_waveform(design, sent, played, launch_dbm)
    samples_a_symbol = scope.sample_rate_gsa * (1 + 1e-6 * scope.clock_ppm) / design.signal.baud_gbd
    count = round(_USUAL_SYMBOLS * samples_a_symbol) if scope.samples is None else scope.samples
    most_samples = MAX_STUDY_SYMBOLS * samples_a_symbol
    if not 1 <= count <= most_samples:
        raise InputError(f"{option('samples', count)} is out of range for the scope: use 1 to {most_samples:,.0f}.")

    rng = np.random.default_rng([seed, 6])
    periods = math.ceil(count / samples_a_symbol / len(sent) - 0.01)  # each with noise of its own
    with waiting("the link"):
        spectrum = _arriving(design, played, len(sent), periods, launch_dbm, scope, seed, rng)
    bauds = scipy.fft.fftfreq(spectrum.shape[1], periods * len(sent) / spectrum.shape[1])
    codes = _recorded(spectrum, bauds, design.signal.baud_gbd, scope, count, rng.uniform(0, len(sent)), rng)
    return Trace(codes, scope.sample_rate_gsa, "the simulated trace")


def _arriving(
    design: Design,
    played: Waveform,
    period: int,
    periods: int,
    launch_dbm: float | None,
    scope: Scope,
    seed: int,
    rng: np.random.Generator,
) -> Array:
    """The spectrum at the receiver, with all noise but the scope's."""
    signal = design.signal
    light = light_of(design, played, period)
    system = Transceiver(design.link, signal, launch_dbm or 0.0, periods * period, Simulation(seed=seed))
    spectrum = system.shape(Samples(np.tile(light.values, (periods, 1)), light.per_symbol))
    power = np.sum(np.abs(spectrum) ** 2)
    spectrum = through_laser(spectrum, scope.linewidth_khz, system.fibre.sample_rate_ghz, rng)
    noise = transceiver_noise(signal)
    if launch_dbm is not None:
        spectrum = system.propagate(spectrum)
        noise += neighbour_noise(design.link, signal, launch_dbm)
    draws = rng.standard_normal((2, 2 * spectrum.shape[1])).view(complex)
    return spectrum + draws * math.sqrt(noise * power / system.count / 4)


def _recorded(
    spectrum: Array, bauds: Array, baud_gbd: float, scope: Scope, count: int, start: float, rng: np.random.Generator
) -> Array:
    """Whole numbers, count × 4. An ideal filter takes away what would alias."""
    rate_gsa = scope.sample_rate_gsa * (1 + 1e-6 * scope.clock_ppm)
    passed = np.flatnonzero(np.abs(bauds * baud_gbd + scope.offset_ghz) < rate_gsa / 2)
    passed = passed[np.argsort(bauds[passed])]
    mixing = np.linalg.qr(rng.standard_normal((2, 4)).view(complex))[0]
    size = scipy.fft.next_fast_len(count + 2 * _MARGIN_SAMPLES, real=True)
    fields = samples_at(mixing @ spectrum[:, passed], bauds[passed], start, baud_gbd / rate_gsa, size)
    walk_cycles = np.cumsum(rng.standard_normal(size)) * math.sqrt(1e-6 * scope.linewidth_khz / rate_gsa / (2 * np.pi))
    fields *= turning(scope.offset_ghz / rate_gsa * np.arange(size) + walk_cycles)

    ghz = scipy.fft.rfftfreq(size, 1 / rate_gsa)
    responses = turning(-1e-3 * np.outer(scope.skew_ps, ghz)) * (
        bessel(ghz / scope.bandwidth_ghz) if scope.bandwidth_ghz else 1
    )
    channels = scipy.fft.irfft(scipy.fft.rfft(components(fields.T).T) * responses, size)
    channels = channels[:, _MARGIN_SAMPLES : _MARGIN_SAMPLES + count].T
    highest = 2 ** (scope.bits - 1) - 1
    codes = np.rint(channels * (highest / _FULL_SCALE_RMS / np.sqrt(np.mean(channels**2))))
    return np.clip(codes, -highest, highest).astype(np.int16)
