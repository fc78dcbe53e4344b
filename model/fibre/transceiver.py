"""From symbols to symbols: pulse shaping, the channel, and a receiver that knows the link."""

import math
from collections.abc import Iterable
from dataclasses import dataclass
from fractions import Fraction

import numpy as np
import scipy

from fiberdpd.common.arguments import as_symbols, check_whole, is_number
from fiberdpd.common.arrays import Array, Symbols
from fiberdpd.common.errors import InputError, expect
from fiberdpd.common.spelling import one_line
from fiberdpd.model.design.link import Link, Span, watts
from fiberdpd.model.design.propagation import spread_symbols, transceiver_noise
from fiberdpd.model.design.signal import Signal
from fiberdpd.model.fibre.butterfly import equalised
from fiberdpd.model.fibre.channel import Fibre, KerrPoints, Waveplate, draw_waveplates
from fiberdpd.model.fibre.neighbours import neighbour_noise
from fiberdpd.model.fibre.pulse import matched_symbols, shaped_spectrum, subcarrier_responses
from fiberdpd.model.fibre.samples import Samples
from fiberdpd.model.fibre.steps import kerr_points, samples_per_symbol, steps_for

SUBCARRIER_BLOCK = 128  # symbols of each: with a multiple of that, the usual spacings put every centre on a bin


def block_symbols(link: Link, signal: Signal, at_least: int) -> int:
    """A period long enough that no pulse meets its own repetition."""
    symbols = max(at_least, 2 ** math.ceil(math.log2(2 * spread_symbols(link, signal) + 1)))
    if signal.subcarrier_count == 1:
        return symbols
    group = SUBCARRIER_BLOCK * signal.subcarrier_count
    return group * scipy.fft.next_fast_len(-(-symbols // group))


@dataclass(frozen=True, kw_only=True)
class Simulation:
    """How the channel is simulated. What is left out follows from the link."""

    seed: int = 0  # the seed of the noise and of the PMD
    noise: bool = True  # whether the amplifiers, the transceiver and the WDM neighbours add noise
    pmd: bool = True  # whether the fibre has polarisation-mode dispersion
    samples_per_symbol: int | None = None  # the oversampling of the simulated field
    steps_per_span: int | None = None  # the number of split steps, which are shorter where the power is high
    step_km: float | None = None  # the length of equal steps, in place of those
    scipy_fft: bool = False  # whether to use SciPy's FFT in place of our faster one, which rounds differently

    def __post_init__(self) -> None:
        check_whole("seed", self.seed)
        check_whole("samples_per_symbol", self.samples_per_symbol or 0)
        check_whole("steps_per_span", self.steps_per_span or 0)
        if self.step_km is not None and not (is_number(self.step_km) and self.step_km >= 0):
            raise InputError(f"`step_km` is {one_line(self.step_km)}: pass a positive number of km.")


class Transceiver:
    """A transmitter, a link and a receiver for blocks of `count` symbols that repeat without end."""

    def __init__(
        self, link: Link, signal: Signal, launch_dbm: float, count: int, simulation: Simulation, band_ghz: float = 0.0
    ) -> None:
        """`band_ghz` is the distance between the outermost carriers, where there are neighbours."""
        self.link = link
        self.signal = signal
        self.launch_dbm = launch_dbm
        self.simulation = simulation
        self.count = count
        self._band_ghz = band_ghz + signal.baud_gbd * signal.width_bauds
        self._oversampling = simulation.samples_per_symbol or (
            samples_per_symbol(link, signal) + math.ceil(1.25 * band_ghz / signal.baud_gbd)
        )
        self.fibre = Fibre(link, signal.baud_gbd * self._oversampling, count * self._oversampling, simulation.scipy_fft)
        self._responses = subcarrier_responses(link, signal, count, self.fibre.samples)
        self._plates: list[Waveplate] = draw_waveplates(link, simulation.seed) if simulation.pmd else []

    def points(self, span: Span) -> tuple[Array, Array]:
        if self.simulation.step_km:
            return kerr_points(span, math.ceil(span.length_km / self.simulation.step_km - 1e-9), uniform=True)
        steps = self.simulation.steps_per_span or steps_for(
            self.link, self.signal, span, self.launch_dbm, self._band_ghz
        )
        return kerr_points(span, steps)

    def shape(self, sent: Symbols | Samples) -> Array:
        """The launched spectrum, at exactly the launch power whatever the scale. Symbols get an ideal transmitter."""
        sent = Samples.of(sent)
        if sent.symbol_count != self.count:
            raise ValueError(f"{float(sent.symbol_count):g} symbols are sent in a block of {self.count}")
        if sent.are_symbols:
            return self._at_launch_power(shaped_spectrum(sent.values, self._responses))
        return _resampled(self._at_launch_power(scipy.fft.fft(sent.values.T, norm="forward")), self.fibre.samples)

    def multiplexed(self, ours: Array, neighbours: Iterable[Array], spacing_bauds: float) -> Array:
        """Launched spectra side by side. The neighbours lie above and below ours in turn, each on the nearest bin."""
        for index, spectrum in enumerate(neighbours):
            channel = (index // 2 + 1) * (-1) ** index
            ours = ours + np.roll(spectrum, round(channel * spacing_bauds * self.count), axis=1)
        return ours

    def send(self, spectrum: Array) -> Array:
        """From the launched spectrum to the one at the receiver, with the PMD undone."""
        return self.fibre.undo_pmd(self.propagate(spectrum), self._plates)

    def propagate(self, spectrum: Array) -> Array:
        """The same, as it arrives."""
        seed = self.simulation.seed if self.simulation.noise else None
        return self.fibre.propagate(
            spectrum, self.points, noise_seed=seed, launch_dbm=self.launch_dbm, plates=self._plates
        )

    def receive(self, spectrum: Array) -> Symbols:
        """Dispersion compensation and the matched filter."""
        return self._noisy(self._sample(spectrum * self.fibre.dispersion(-self.link.length_km)))

    def receive_as_needed(self, spectrum: Array, sent: Symbols | Samples, levels: Symbols) -> Symbols:
        """`receive`, and where what was sent needs it, an equaliser that is trained on the levels."""
        if not Samples.of(sent).need_an_equaliser:
            return self.receive(spectrum)
        return self._noisy(self._equalised(spectrum * self.fibre.dispersion(-self.link.length_km), levels))

    def receive_backpropagated(self, spectrum: Array, points: KerrPoints, kerr_scale: float = 1.0) -> Symbols:
        return self._noisy(self._sample(self.fibre.backpropagate(spectrum, points, kerr_scale)))

    def back_to_back(self, sent: Symbols | Samples, symbols: Symbols | None = None) -> Symbols:
        """Through the transmitter and the receiver's matched filter alone. `symbols` train any equaliser."""
        if symbols is not None and Samples.of(sent).need_an_equaliser:
            return self._equalised(self.shape(sent), symbols)
        return self._sample(self.shape(sent))

    def _equalised(self, spectrum: Array, levels: Symbols) -> Symbols:
        count = self.signal.subcarrier_count
        frequency = scipy.fft.fftfreq(self.fibre.samples, 1 / self._oversampling)
        on_time = self._sample(spectrum)
        half_later = self._sample(spectrum * np.exp(1j * np.pi * frequency * count))
        received = np.empty_like(on_time)
        for own in (slice(index, None, count) for index in range(count)):
            received[own] = equalised(on_time[own], half_later[own], levels[own])
        return received * math.sqrt(np.sum(np.abs(on_time) ** 2) / np.sum(np.abs(received) ** 2))

    def _at_launch_power(self, spectrum: Array) -> Array:
        spectrum *= math.sqrt(watts(self.launch_dbm) / np.sum(np.abs(spectrum) ** 2))
        return spectrum

    def _noisy(self, received: Symbols) -> Symbols:
        """With the noise of the transceiver and of the WDM neighbours, which is taken to be white and Gaussian."""
        if not self.simulation.noise or not (
            noise := transceiver_noise(self.signal) + neighbour_noise(self.link, self.signal, self.launch_dbm)
        ):
            return received
        draws = np.random.default_rng([self.simulation.seed, 5]).standard_normal((self.count, 4))
        return received + math.sqrt(noise / 4) * draws.view(complex)

    def _sample(self, spectrum: Array) -> Symbols:
        received = matched_symbols(spectrum, self._responses, self.count)
        return received / math.sqrt(watts(self.launch_dbm) / len(self._responses))


def _resampled(spectrum: Array, bins: int) -> Array:
    """As an ideal reconstruction filter gives it. Beyond the simulated band there is only the DAC's noise."""
    kept = (min(bins, spectrum.shape[1]) + 1) // 2
    result = np.zeros((2, bins), complex)
    result[:, :kept], result[:, 1 - kept :] = spectrum[:, :kept], spectrum[:, 1 - kept :]
    return result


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
    expect(link, Link, "pass a design's `link`.")
    expect(signal, Signal, "pass a design's `signal`.")
    simulation = Simulation() if simulation is None else simulation
    expect(simulation, Simulation, "pass `Simulation(seed=1)`, or leave it out.")
    if not is_number(launch_dbm):
        raise InputError(f"`launch_dbm` is {one_line(launch_dbm)}, and not a power: pass a number of dBm.")
    if not is_number(samples_per_symbol) or samples_per_symbol <= 0:
        raise InputError(f"`samples_per_symbol` is {one_line(samples_per_symbol)}: pass a positive number.")

    count = len(symbols) / float(samples_per_symbol)
    if not count.is_integer():
        raise InputError(f"{len(symbols):,} samples are {count:g} symbols: pass a block of a whole number of them.")
    system = Transceiver(link, signal, launch_dbm, int(count), simulation)
    return system.receive(system.send(system.shape(Samples(symbols, Fraction(len(symbols), int(count))))))
