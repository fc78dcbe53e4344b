"""A stand-in for the bench: a waveform through a front end, the fibre or none, two lasers and a scope."""

import math
from dataclasses import dataclass

import numpy as np
import scipy

from fiberdpd.common.arrays import Array, Symbols
from fiberdpd.common.errors import InputError, expect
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
from fiberdpd.studies.lab.playing import light_of, plain_waveform
from fiberdpd.studies.pages.study import MAX_STUDY_SYMBOLS, check_sampling

_USUAL_SYMBOLS = 2**16
_FULL_SCALE_RMS = 4.5
_MARGIN_SAMPLES = 512  # for the scope's filters to settle
_RANGES = {
    "bits": ("--scope-bits", 4, 16),
    "offset_ghz": ("--offset-ghz", -10, 10),
    "clock_ppm": ("--clock-ppm", -1000, 1000),
    "linewidth_khz": ("--linewidth-khz", 0, 1e4),
    "bandwidth_ghz": ("--scope-bandwidth-ghz", 0.01, 1000),
    "skew_ps": ("--scope-skew-ps", -1000, 1000),
}


@dataclass(frozen=True, kw_only=True)
class Scope:
    """A coherent receiver, its scope, and both lasers."""

    sample_rate_gsa: float
    samples: int | None = None  # left out, those of 65,536 symbols
    bits: int = 8
    offset_ghz: float = 0.5  # of the carrier, from the receiver's laser
    clock_ppm: float = 20.0  # by which the scope is fast
    linewidth_khz: float = 100.0  # of each laser
    bandwidth_ghz: float | None = None  # of a second-order Bessel low-pass
    skew_ps: tuple[float, ...] = (0.0, 0.0, 0.0, 0.0)  # of its channels; positive is late

    def __post_init__(self) -> None:
        check_sample_rate(self.sample_rate_gsa)
        for key, (flag, least, most) in _RANGES.items():
            value = getattr(self, key)
            if value is not None and not np.all((least <= np.array(value)) & (np.array(value) <= most)):
                raise InputError(f"{flag} {value} is out of range: use {least:g} to {most:g}.")
        if np.shape(self.skew_ps) != (4,):
            raise InputError("--scope-skew-ps is not four values: give one for each of XI, XQ, YI and YQ.")


def simulated_trace(
    design: Design, sent: Symbols, scope: Scope, launch_dbm: float | None, *, played: Waveform | None = None,
    seed: int = 0,
) -> Trace:  # fmt: skip
    """What a scope records while one period plays in a loop. With no `launch_dbm` there is no fibre.

    The design's front end and link are the bench's own, and nothing undoes that front end unless `played` does. Left
    out, what plays is the plain pulse with the design's precompensation. The trace starts at a random time, and has a
    random polarisation.
    """
    expect(design, Design, "pass what `load_design` returned.")
    expect(scope, Scope, "pass `Scope(sample_rate_gsa=…)`.")
    check_sampling(len(sent), seed)
    if launch_dbm is not None and not abs(launch_dbm) <= 30:
        raise InputError(f"--launch-dbm {launch_dbm:g} is out of range: use -30 to 30.")
    played = played or plain_waveform(design, sent)
    expect(played, Waveform, "pass what `waveform` returned.")
    played.check_period(len(sent), design.signal)
    samples_a_symbol = scope.sample_rate_gsa * (1 + 1e-6 * scope.clock_ppm) / design.signal.baud_gbd
    count = round(_USUAL_SYMBOLS * samples_a_symbol) if scope.samples is None else scope.samples
    if not 1 <= count <= MAX_STUDY_SYMBOLS * samples_a_symbol:
        raise InputError(f"--samples {count} is out of range: use 1 to {MAX_STUDY_SYMBOLS * samples_a_symbol:,.0f}.")

    rng = np.random.default_rng([seed, 6])
    periods = math.ceil(count / samples_a_symbol / len(sent) - 0.01)  # each with noise of its own
    with waiting("the link"):
        spectrum = _arriving(design, played, len(sent), periods, launch_dbm, scope, seed, rng)
    bauds = scipy.fft.fftfreq(spectrum.shape[1], periods * len(sent) / spectrum.shape[1])
    codes = _recorded(spectrum, bauds, design.signal.baud_gbd, scope, count, rng.uniform(0, len(sent)), rng)
    return Trace(codes, scope.sample_rate_gsa, "the simulated trace")


def _arriving(
    design: Design, played: Waveform, period: int, periods: int, launch_dbm: float | None, scope: Scope, seed: int,
    rng: np.random.Generator,
) -> Array:  # fmt: skip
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
