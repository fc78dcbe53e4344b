"""One block of symbols through a transmitter, link and receiver that have an `Impairment`.

This file simulates what acts on the waveform: transceiver noise, a DAC, laser phase noise and WDM neighbours.
real_system.py applies the impairments that change the link itself, and compares the results.
"""

import math
from collections.abc import Iterator
from dataclasses import replace
from fractions import Fraction

import numpy as np
import scipy.fft

from fiberdpd.common.arrays import Array, Symbols, components, from_components
from fiberdpd.luts.sizing.power import Trial
from fiberdpd.model.fibre.impairments import Impairment, add_phase_noise
from fiberdpd.model.fibre.samples import Samples
from fiberdpd.model.fibre.transceiver import Transceiver
from fiberdpd.model.symbols.alphabet import Alphabet
from fiberdpd.model.transmitter.dac import best_clip_db, codes_per_unit, ideal_codes
from fiberdpd.studies.link.methods import Method

_RANDOM_STREAM = 3  # keeps these draws apart from the others that have the trial's seed


class ImpairedLink:
    """One run of a method on a trial's link, with an impairment.

    Every step draws from one random generator, so the order of the steps affects the result. Call `run` only once.
    A spectrum is 2 × M complex: one row per polarisation, at the simulation's sample rate.
    """

    def __init__(self, method: Method, trial: Trial, launch_dbm: float, impairment: Impairment) -> None:
        signal = trial.signal
        self._method = method
        self._trial = trial
        self._impairment = impairment
        self._assumed_dbm = launch_dbm - impairment.power_error_db  # the power that the correction gain is set for
        self._alphabet = Alphabet.of(signal)
        self._rng = np.random.default_rng([trial.simulation.seed, _RANDOM_STREAM])
        self._spacing_bauds = max(impairment.spacing, signal.width_bauds)
        band_ghz = 2 * math.ceil(impairment.neighbours / 2) * self._spacing_bauds * signal.baud_gbd
        self._transceiver = Transceiver(
            trial.link, signal, launch_dbm, len(trial.levels), trial.simulation, band_ghz=band_ghz
        )

    def run(self) -> Symbols:
        """Send the trial's symbols, and return the received symbols, N × 2 complex."""
        sent = self._method.transmitter_output(self._trial.levels, self._assumed_dbm)
        channel_spectrum = self._add_phase_noise(self._launch(sent))
        band_spectrum = self._transceiver.multiplexed(channel_spectrum, self._neighbour_spectra(), self._spacing_bauds)
        received_spectrum = self._add_phase_noise(self._transceiver.send(band_spectrum))
        return self._receive(received_spectrum, sent)

    def _launch(self, sent: Samples) -> Array:
        """Return the spectrum of one channel, behind the transmitter's noise and its DAC."""
        spectrum = self._transceiver.launch_spectrum(self._add_transceiver_noise(sent))
        if self._impairment.dac_bits:
            return self._quantise(spectrum, self._impairment.dac_bits)
        return spectrum

    def _neighbour_spectra(self) -> Iterator[Array]:
        """Yield the spectrum of each WDM neighbour, which sends other symbols by the same method."""
        for _ in range(self._impairment.neighbours):
            seed = int(self._rng.integers(2**31))
            levels = self._alphabet.draw(len(self._trial.levels), seed)
            yield self._launch(self._method.transmitter_output(levels, self._assumed_dbm))

    def _receive(self, spectrum: Array, sent: Samples) -> Symbols:
        """Return the received symbols, behind the receiver's noise and, with lasers, its adaptive equaliser."""
        levels = self._trial.levels
        has_lasers = self._impairment.linewidth_khz is not None
        if has_lasers:
            # The transceiver's own equaliser cannot follow the carrier, so the adaptive one does all the work.
            sent = replace(sent, needs_equaliser=False)
        clean_symbols = self._transceiver.receive_as_needed(spectrum, sent, levels)
        received = self._add_transceiver_noise(Samples(clean_symbols)).values
        if not has_lasers:
            return received

        from fiberdpd.model.fibre.equaliser import lms_equalise

        return lms_equalise(received, levels, self._alphabet.all_points, self._trial.signal.subcarrier_count)

    def _add_transceiver_noise(self, samples: Samples) -> Samples:
        """Add the noise of one end of the link, which is half of the transceiver's."""
        transceiver_snr_db = self._impairment.transceiver_snr_db
        if transceiver_snr_db is None:
            return samples
        noise_power = np.mean(np.abs(samples.values) ** 2) * 10 ** (-transceiver_snr_db / 10) / 2
        variance = noise_power * float(samples.per_symbol)  # the SNR counts only the noise in the signal's band
        noise = math.sqrt(variance / 2) * self._rng.standard_normal((len(samples.values), 4)).view(complex)
        return replace(samples, values=samples.values + noise)

    def _add_phase_noise(self, spectrum: Array) -> Array:
        """Add the phase noise of one laser: the transmitter's or the receiver's."""
        linewidth_khz = self._impairment.linewidth_khz or 0
        return add_phase_noise(spectrum, linewidth_khz, self._transceiver.fibre.sample_rate_ghz, self._rng)

    def _quantise(self, spectrum: Array, dac_bits: int) -> Array:
        """Pass a spectrum through a DAC that runs at the simulation's rate, and is driven as a core's DAC is."""
        samples = components(scipy.fft.ifft(spectrum).T)
        scale = codes_per_unit(samples.std(), dac_bits, best_clip_db(dac_bits))
        codes = ideal_codes(samples * scale, dac_bits)
        samples_per_symbol = Fraction(len(codes), len(self._trial.levels))
        return self._transceiver.launch_spectrum(Samples(from_components(codes), samples_per_symbol))
