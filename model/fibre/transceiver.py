"""The whole simulated link, from sent symbols to received ones.

It joins the pulse shaping, the split-step channel, and an ideal receiver that knows the link's dispersion and PMD.
`transmit` runs all of that in one call. `Transceiver` has the separate parts, for studies that change something
between them.
"""

import math
from collections.abc import Iterable
from dataclasses import dataclass
from fractions import Fraction

import numpy as np
import scipy

from fiberdpd.common.arguments import as_symbols, check_non_negative_integer, is_number
from fiberdpd.common.arrays import Array, Symbols
from fiberdpd.common.errors import InputError, check_argument_type
from fiberdpd.common.spelling import one_line
from fiberdpd.model.design.link import Link
from fiberdpd.model.design.physics import watts
from fiberdpd.model.design.propagation import spread_symbols, transceiver_noise
from fiberdpd.model.design.signal import Signal
from fiberdpd.model.design.span import Span
from fiberdpd.model.fibre.butterfly import butterfly_equalise
from fiberdpd.model.fibre.channel import Fibre, KerrPoints, Waveplate, draw_waveplates
from fiberdpd.model.fibre.neighbours import neighbour_noise
from fiberdpd.model.fibre.pulse import matched_symbols, shaped_spectrum, subcarrier_responses
from fiberdpd.model.fibre.samples import Samples
from fiberdpd.model.fibre.steps import default_step_count, kerr_points, samples_per_symbol

# If each subcarrier has a multiple of this many symbols, the usual spacings put every subcarrier's centre on a bin.
SUBCARRIER_BLOCK = 128

_SAMPLE_RATE_PER_WDM_BAND = 1.25  # the extra sample rate, as a multiple of the band that simulated neighbours add
_RECEIVER_NOISE_STREAM = 5  # joined to the seed, it gives this noise its own stream of numbers


def block_symbols(link: Link, signal: Signal, at_least: int) -> int:
    """Return a length in symbols for a periodic block, so long that no dispersed pulse meets its own repetition."""
    symbols_for_spread = 2 ** math.ceil(math.log2(2 * spread_symbols(link, signal) + 1))
    symbols = max(at_least, symbols_for_spread)
    if signal.subcarrier_count == 1:
        return symbols
    group_symbols = SUBCARRIER_BLOCK * signal.subcarrier_count
    groups = -(-symbols // group_symbols)  # rounded up
    return group_symbols * scipy.fft.next_fast_len(groups)


@dataclass(frozen=True, kw_only=True)
class Simulation:
    """The settings of a simulation of the channel. Any that are None are chosen to suit the link."""

    seed: int = 0  # the seed of the noise and of the PMD
    noise: bool = True  # whether the amplifiers, the transceiver and the WDM neighbours add noise
    pmd: bool = True  # whether the fibre has polarisation-mode dispersion
    samples_per_symbol: int | None = None  # the oversampling of the simulated field
    steps_per_span: int | None = None  # the number of split steps, which are shorter where the power is high
    step_km: float | None = None  # the length of equal steps, in place of `steps_per_span`
    scipy_fft: bool = False  # whether to use SciPy's FFT in place of our faster one, which rounds differently

    def __post_init__(self) -> None:
        check_non_negative_integer("seed", self.seed)
        check_non_negative_integer("samples_per_symbol", self.samples_per_symbol or 0)
        check_non_negative_integer("steps_per_span", self.steps_per_span or 0)
        if self.step_km is not None and not (is_number(self.step_km) and self.step_km >= 0):
            raise InputError(f"`step_km` is {one_line(self.step_km)}: pass a positive number of km.")


class Transceiver:
    """A transmitter, a link and a receiver, for blocks of symbols that repeat without end.

    Symbols are `count` × 2 complex. A spectrum is 2 × `fibre.samples` complex, in √W and in FFT order.

    Args:
        link: The link.
        signal: The signal.
        launch_dbm: The launch power of one channel, both polarisations together.
        count: The number of symbols in a block.
        simulation: The seed and the numerical settings.
        band_ghz: The distance between the outermost carriers, if WDM neighbours are to go through the fibre too.
    """

    def __init__(
        self,
        link: Link,
        signal: Signal,
        launch_dbm: float,
        count: int,
        simulation: Simulation,
        *,
        band_ghz: float = 0.0,
    ) -> None:
        self.link = link
        self.signal = signal
        self.launch_dbm = launch_dbm
        self.simulation = simulation
        self.count = count
        self._occupied_band_ghz = band_ghz + signal.baud_gbd * signal.width_bauds
        self._oversampling = simulation.samples_per_symbol or _default_oversampling(link, signal, band_ghz)
        self.fibre = Fibre(link, signal.baud_gbd * self._oversampling, count * self._oversampling, simulation.scipy_fft)
        self._responses = subcarrier_responses(link, signal, count, self.fibre.samples)
        self._waveplates: list[Waveplate] = draw_waveplates(link, simulation.seed) if simulation.pmd else []

    def span_kerr_points(self, span: Span) -> tuple[Array, Array]:
        """Return the positions and the effective lengths, in km, of this simulation's Kerr steps in a span."""
        if self.simulation.step_km:
            steps = math.ceil(span.length_km / self.simulation.step_km - 1e-9)  # a rounding error must not add a step
            return kerr_points(span, steps, uniform=True)
        if self.simulation.steps_per_span:
            return kerr_points(span, self.simulation.steps_per_span)
        return kerr_points(
            span, default_step_count(self.link, self.signal, span, self.launch_dbm, self._occupied_band_ghz)
        )

    def launch_spectrum(self, sent: Symbols | Samples) -> Array:
        """Return the launched spectrum, at exactly the launch power whatever the scale of `sent`.

        Symbols go through the ideal transmit filter. A waveform is only resampled.
        """
        sent = Samples.of(sent)
        if sent.symbol_count != self.count:
            raise ValueError(f"{float(sent.symbol_count):g} symbols are sent in a block of {self.count}")
        if sent.are_symbols:
            return self._scale_to_launch_power(shaped_spectrum(sent.values, self._responses))
        spectrum = self._scale_to_launch_power(scipy.fft.fft(sent.values.T, norm="forward"))
        return _resample_spectrum(spectrum, self.fibre.samples)

    def multiplexed(self, spectrum: Array, neighbours: Iterable[Array], spacing_bauds: float) -> Array:
        """Add the launched spectra of WDM neighbours to that of our channel.

        The neighbours lie above and below our channel in turn, `spacing_bauds` symbol rates apart, to the nearest bin.
        """
        for index, neighbour in enumerate(neighbours):
            slot = (index // 2 + 1) * (-1) ** index  # +1, −1, +2, −2, …
            spectrum = spectrum + np.roll(neighbour, round(slot * spacing_bauds * self.count), axis=1)
        return spectrum

    def propagate(self, spectrum: Array) -> Array:
        """Take a launched spectrum through the link, and return it as it arrives."""
        seed = self.simulation.seed if self.simulation.noise else None
        return self.fibre.propagate(
            spectrum, self.span_kerr_points, noise_seed=seed, launch_dbm=self.launch_dbm, plates=self._waveplates
        )

    def send(self, spectrum: Array) -> Array:
        """Take a launched spectrum through the link, and then undo the PMD, as the ideal receiver does first."""
        return self.fibre.undo_pmd(self.propagate(spectrum), self._waveplates)

    def receive(self, spectrum: Array) -> Symbols:
        """Undo the dispersion, apply the matched filter, and return the symbols, near unit power."""
        return self._add_receiver_noise(self._apply_matched_filter(self._undo_dispersion(spectrum)))

    def receive_as_needed(self, spectrum: Array, sent: Symbols | Samples, levels: Symbols) -> Symbols:
        """Receive a spectrum, with an equaliser if `sent` needs one.

        The equaliser is trained on `levels`: the symbols that should arrive, before any predistortion.
        """
        if not Samples.of(sent).needs_equaliser:
            return self.receive(spectrum)
        return self._add_receiver_noise(self._filter_and_equalise(self._undo_dispersion(spectrum), levels))

    def receive_backpropagated(self, spectrum: Array, points: KerrPoints, kerr_scale: float = 1.0) -> Symbols:
        """Receive a spectrum by back-propagation, with these Kerr steps and with their phases times `kerr_scale`."""
        backpropagated = self.fibre.backpropagate(spectrum, points, kerr_scale)
        return self._add_receiver_noise(self._apply_matched_filter(backpropagated))

    def back_to_back(self, sent: Symbols | Samples, levels: Symbols | None = None) -> Symbols:
        """Take a block through the transmitter and the matched filter alone, with no fibre and no noise.

        If `sent` needs an equaliser and `levels` are given, an equaliser is trained on them.
        """
        if levels is not None and Samples.of(sent).needs_equaliser:
            return self._filter_and_equalise(self.launch_spectrum(sent), levels)
        return self._apply_matched_filter(self.launch_spectrum(sent))

    def _scale_to_launch_power(self, spectrum: Array) -> Array:
        """Scale a spectrum in place, and return it."""
        spectrum *= math.sqrt(watts(self.launch_dbm) / np.sum(np.abs(spectrum) ** 2))
        return spectrum

    def _undo_dispersion(self, spectrum: Array) -> Array:
        return spectrum * self.fibre.dispersion(-self.link.length_km)

    def _apply_matched_filter(self, spectrum: Array) -> Symbols:
        """Return the symbols of a spectrum, scaled so that the launch power gives them unit power."""
        received = matched_symbols(spectrum, self._responses, self.count)
        watts_per_subcarrier = watts(self.launch_dbm) / len(self._responses)
        return received / math.sqrt(watts_per_subcarrier)

    def _filter_and_equalise(self, spectrum: Array, levels: Symbols) -> Symbols:
        """Apply the matched filter, and then a butterfly equaliser to each subcarrier. The power is left unchanged."""
        subcarriers = self.signal.subcarrier_count
        frequency_bauds = scipy.fft.fftfreq(self.fibre.samples, 1 / self._oversampling)
        half_symbol_advance = np.exp(1j * np.pi * frequency_bauds * subcarriers)  # by half a subcarrier's symbol
        on_time = self._apply_matched_filter(spectrum)
        half_later = self._apply_matched_filter(spectrum * half_symbol_advance)
        received = np.empty_like(on_time)
        for index in range(subcarriers):
            rows = slice(index, None, subcarriers)
            received[rows] = butterfly_equalise(on_time[rows], half_later[rows], levels[rows])
        return received * math.sqrt(np.sum(np.abs(on_time) ** 2) / np.sum(np.abs(received) ** 2))

    def _add_receiver_noise(self, received: Symbols) -> Symbols:
        """Add the noise of the transceiver and of the link's WDM neighbours, both as white Gaussian noise."""
        if not self.simulation.noise:
            return received
        noise_power = transceiver_noise(self.signal) + neighbour_noise(self.link, self.signal, self.launch_dbm)
        if not noise_power:
            return received
        rng = np.random.default_rng([self.simulation.seed, _RECEIVER_NOISE_STREAM])
        unit_noise = rng.standard_normal((self.count, 4)).view(complex)
        return received + math.sqrt(noise_power / 4) * unit_noise


def _default_oversampling(link: Link, signal: Signal, band_ghz: float) -> int:
    """Return the samples per symbol for our channel, and for any neighbours whose carriers cover `band_ghz`."""
    return samples_per_symbol(link, signal) + math.ceil(_SAMPLE_RATE_PER_WDM_BAND * band_ghz / signal.baud_gbd)


def _resample_spectrum(spectrum: Array, bins: int) -> Array:
    """Cut or zero-pad a spectrum to this many bins, as an ideal reconstruction filter would.

    What is cut off lies beyond the simulated band, where there is only the DAC's noise.
    """
    non_negative_bins = (min(bins, spectrum.shape[1]) + 1) // 2
    negative_bins = non_negative_bins - 1
    resampled = np.zeros((2, bins), complex)
    resampled[:, :non_negative_bins] = spectrum[:, :non_negative_bins]
    resampled[:, -negative_bins:] = spectrum[:, -negative_bins:]
    return resampled


def transmit(
    symbols: Symbols,
    link: Link,
    signal: Signal,
    launch_dbm: float,
    simulation: Simulation | None = None,
    *,
    samples_per_symbol: float = 1,
) -> Symbols:
    """Send a block that repeats without end through the link, by the split-step method, and receive it.

    Args:
        symbols: N × 2 complex, at any scale: symbols, or a transmitter's samples.
        link: The link, such as `design.link`.
        signal: The signal, such as `design.signal`.
        launch_dbm: The launch power of both polarisations together, in dBm.
        simulation: The seed and the numerical settings. Default: `Simulation()`.
        samples_per_symbol: The rate of the block. Above 1, it already has the pulse and the precompensation.

    Returns:
        The received symbols, one row for each that was sent, near unit power.

    Raises:
        InputError: If the block is not finite N × 2 values, or does not last a whole number of symbols.
    """
    symbols = as_symbols("symbols", symbols)
    check_argument_type(link, Link, "pass a design's `link`.")
    check_argument_type(signal, Signal, "pass a design's `signal`.")
    simulation = Simulation() if simulation is None else simulation
    check_argument_type(simulation, Simulation, "pass `Simulation(seed=1)`, or leave it out.")
    if not is_number(launch_dbm):
        raise InputError(f"`launch_dbm` is {one_line(launch_dbm)}, and not a power: pass a number of dBm.")
    if not is_number(samples_per_symbol) or samples_per_symbol <= 0:
        raise InputError(f"`samples_per_symbol` is {one_line(samples_per_symbol)}: pass a positive number.")

    symbol_count = len(symbols) / float(samples_per_symbol)
    if not symbol_count.is_integer():
        raise InputError(
            f"{len(symbols):,} samples are {symbol_count:g} symbols: pass a block of a whole number of them."
        )
    transceiver = Transceiver(link, signal, launch_dbm, int(symbol_count), simulation)
    sent = Samples(symbols, per_symbol=Fraction(len(symbols), int(symbol_count)))
    return transceiver.receive(transceiver.send(transceiver.launch_spectrum(sent)))
