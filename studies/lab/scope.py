"""A simulated bench that gives a scope's trace, for `fiberdpd capture` with a sample rate.

A waveform passes the front end, the fibre if there is one, two lasers, a coherent receiver and the scope's ADCs.
"""

import math
from dataclasses import dataclass

import numpy as np
import scipy

from fiberdpd.common.arguments import check_range
from fiberdpd.common.arrays import Array, Symbols, components
from fiberdpd.common.errors import InputError, check_argument_type
from fiberdpd.common.options import option
from fiberdpd.common.progress import waiting
from fiberdpd.model.design.design import Design
from fiberdpd.model.design.propagation import transceiver_noise
from fiberdpd.model.fibre.impairments import add_phase_noise
from fiberdpd.model.fibre.neighbours import neighbour_noise
from fiberdpd.model.fibre.samples import Samples
from fiberdpd.model.fibre.transceiver import Simulation, Transceiver
from fiberdpd.model.front_end.paths import bessel_low_pass
from fiberdpd.model.receiver.fourier import samples_at, unit_phasor
from fiberdpd.model.receiver.trace import Trace, check_sample_rate
from fiberdpd.studies.lab.bench import checked_period, modulated_light, played_waveform, random_jones_matrix
from fiberdpd.studies.lab.played import Played
from fiberdpd.studies.pages.limits import MAX_STUDY_SYMBOLS, check_launch_power, check_seed

_DEFAULT_TRACE_SYMBOLS = 2**16
_FULL_SCALE_RMS = 4.5  # the scope's full scale over the rms of its input; less clips more, and more wastes codes
_MARGIN_SAMPLES = 512  # at each end, for the scope's filters to settle
_RANDOM_STREAM = 6  # keeps these draws apart from others that use the same seed


@dataclass(frozen=True, kw_only=True)
class Scope:
    """The simulated bench of `simulated_trace`: a coherent receiver, its scope, and both lasers."""

    sample_rate_gsa: float
    samples: int | None = None  # the length of the trace; by default that of 65,536 symbols
    bits: int = 8  # the resolution of the scope
    offset_ghz: float = 0.5  # the carrier's frequency, less that of the receiver's laser
    clock_ppm: float = 20.0  # how much the scope's clock is fast
    linewidth_khz: float = 100.0  # the linewidth of each laser
    bandwidth_ghz: float | None = None  # the 3 dB point of a second-order Bessel low-pass; by default there is none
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
    check_argument_type(design, Design, "pass what `load_design` returned.")
    check_argument_type(scope, Scope, "pass `Scope(sample_rate_gsa=…)`.")
    sent = checked_period(sent)
    check_seed(seed)
    if launch_dbm is not None:
        check_launch_power("launch_dbm", launch_dbm)
    waveform = played_waveform(design, sent, played, launch_dbm)
    baud_gbd = design.signal.baud_gbd
    samples_per_symbol = _true_rate_gsa(scope) / baud_gbd
    sample_count = _trace_length(scope, samples_per_symbol)

    # The link carries as many periods as the trace covers, so that each has noise of its own. An overhang of 1 % of
    # a period is not worth another.
    periods = math.ceil(sample_count / samples_per_symbol / len(sent) - 0.01)
    rng = np.random.default_rng([seed, _RANDOM_STREAM])
    with waiting("simulating the link"):
        light = modulated_light(design, waveform, len(sent))
        looped_light = Samples(np.tile(light.values, (periods, 1)), light.per_symbol)
        spectrum = _received_spectrum(design, looped_light, launch_dbm, scope.linewidth_khz, seed=seed, rng=rng)
    frequency_bauds = scipy.fft.fftfreq(spectrum.shape[1], periods * len(sent) / spectrum.shape[1])

    start_symbols = rng.uniform(0, len(sent))
    padded_count = scipy.fft.next_fast_len(sample_count + 2 * _MARGIN_SAMPLES, real=True)
    fields = _detect(
        spectrum, frequency_bauds, baud_gbd, scope, start_symbols=start_symbols, sample_count=padded_count, rng=rng
    )
    channels = _filter_channels(fields, scope)[:, _MARGIN_SAMPLES : _MARGIN_SAMPLES + sample_count]
    return Trace(_digitise(channels.T, scope.bits), scope.sample_rate_gsa, "the simulated trace")


def _true_rate_gsa(scope: Scope) -> float:
    """Return the rate at which the scope really samples, with the error of its clock."""
    return scope.sample_rate_gsa * (1 + 1e-6 * scope.clock_ppm)


def _trace_length(scope: Scope, samples_per_symbol: float) -> int:
    """Return the number of samples to record, or refuse more than the simulation can give."""
    count = round(_DEFAULT_TRACE_SYMBOLS * samples_per_symbol) if scope.samples is None else scope.samples
    max_samples = MAX_STUDY_SYMBOLS * samples_per_symbol
    if not 1 <= count <= max_samples:
        raise InputError(f"{option('samples', count)} is out of range for the scope: use 1 to {max_samples:,.0f}.")
    return count


def _received_spectrum(
    design: Design,
    light: Samples,
    launch_dbm: float | None,
    linewidth_khz: float,
    *,
    seed: int,
    rng: np.random.Generator,
) -> Array:
    """Return the 2 × bins spectrum that reaches the receiver, with all noise but the receiver laser's and the scope's.

    With a `launch_dbm` of None there is no fibre.
    """
    signal = design.signal
    symbol_count = int(light.symbol_count)
    transceiver = Transceiver(design.link, signal, launch_dbm or 0.0, symbol_count, Simulation(seed=seed))
    spectrum = transceiver.launch_spectrum(light)
    signal_power = np.sum(np.abs(spectrum) ** 2)
    spectrum = add_phase_noise(spectrum, linewidth_khz, transceiver.fibre.sample_rate_ghz, rng)

    relative_noise = transceiver_noise(signal)
    if launch_dbm is not None:
        spectrum = transceiver.propagate(spectrum)
        relative_noise += neighbour_noise(design.link, signal, launch_dbm)
    # The noise is white. A band of one baud has `symbol_count` bins, each with four real components.
    unit_noise = rng.standard_normal((2, 2 * spectrum.shape[1])).view(complex)
    return spectrum + unit_noise * math.sqrt(relative_noise * signal_power / symbol_count / 4)


def _detect(
    spectrum: Array,
    frequency_bauds: Array,
    baud_gbd: float,
    scope: Scope,
    *,
    start_symbols: float,
    sample_count: int,
    rng: np.random.Generator,
) -> Array:
    """Mix a 2 × bins spectrum with the receiver's laser, and return both fields on the scope's clock, as 2 × samples.

    The polarisation is random, and an ideal filter removes what would alias.
    """
    rate_gsa = _true_rate_gsa(scope)
    in_band = np.flatnonzero(np.abs(frequency_bauds * baud_gbd + scope.offset_ghz) < rate_gsa / 2)
    in_band = in_band[np.argsort(frequency_bauds[in_band])]
    rotated = random_jones_matrix(rng) @ spectrum[:, in_band]
    fields = samples_at(rotated, frequency_bauds[in_band], start_symbols, baud_gbd / rate_gsa, sample_count)

    # The laser's phase noise is a random walk.
    step_rms_cycles = math.sqrt(1e-6 * scope.linewidth_khz / rate_gsa / (2 * np.pi))
    phase_noise_cycles = np.cumsum(rng.standard_normal(sample_count)) * step_rms_cycles
    fields *= unit_phasor(scope.offset_ghz / rate_gsa * np.arange(sample_count) + phase_noise_cycles)
    return fields


def _filter_channels(fields: Array, scope: Scope) -> Array:
    """Split 2 × M fields into XI, XQ, YI and YQ, as 4 × M, and apply the scope's skews and its low-pass."""
    sample_count = fields.shape[1]
    frequency_ghz = scipy.fft.rfftfreq(sample_count, 1 / _true_rate_gsa(scope))
    responses = unit_phasor(-1e-3 * np.outer(scope.skew_ps, frequency_ghz))
    if scope.bandwidth_ghz:
        responses = responses * bessel_low_pass(frequency_ghz / scope.bandwidth_ghz)
    channels = components(fields.T).T
    return scipy.fft.irfft(scipy.fft.rfft(channels) * responses, sample_count)


def _digitise(channels: Array, bits: int) -> Array:
    """Round and clip M × 4 voltages to the scope's codes. All channels share one full scale."""
    highest_code = 2 ** (bits - 1) - 1
    codes = np.rint(channels * (highest_code / _FULL_SCALE_RMS / np.sqrt(np.mean(channels**2))))
    return np.clip(codes, -highest_code, highest_code).astype(np.int16)
