"""A link, two lasers and a scope in the time domain, with a receiver that is told everything.

`Bench` shares no code with the product."""

from dataclasses import dataclass

import numpy as np
import scipy.ndimage
import scipy.signal

from fiberdpd.model.fibre.transceiver import Simulation, Transceiver

FINE = 8  # steps per symbol
LIGHT_M_PER_S = 299_792_458


@dataclass(frozen=True)
class Bench:
    baud_gbd: float = 32
    roll_off: float = 0.1
    subcarriers: int = 1
    spacing: float = 1.125
    subcarrier_phases: tuple = (0,) * 8
    symbols: int = 16384  # in the trace
    start: float = 1234.56  # the pattern's time at its first sample
    y_delay: float = 0  # in symbols, in the transmitter
    q_delay: float = 0
    ps_per_nm: float = 0
    snr_db: float = 17.6
    linewidth_khz: float = 0  # of both lasers together
    offset_ghz: float = 1.0
    rate_gsa: float = 80
    clock_ppm: float = 25
    turn_rad: float = 0.6  # of the polarisation
    skews_ps: tuple = (0, 0, 0, 0)
    gains: tuple = (1, 1, 1, 1)
    full_scale_rms: float = 4.2
    seed: int = 1

    def record(self, sent):
        """Return the trace's 8-bit codes, and the ideal receiver's SNR on the same symbols and noise."""
        rng = np.random.default_rng(self.seed)
        repeats = int((self.start + 1.01 * self.symbols) // len(sent)) + 1
        symbols = np.tile(sent, (repeats, 1))
        bauds = np.fft.fftfreq(FINE * len(symbols), 1 / FINE)
        pulses = [self._pulse(bauds - self._centre(index)) for index in range(self.subcarriers)]
        light = sum(self._subcarrier(symbols, index, pulse) for index, pulse in enumerate(pulses))
        light = light.real + 1j * _delayed(light.imag, bauds, self.q_delay).real
        light[1] = _delayed(light[1], bauds, self.y_delay)

        noise = rng.standard_normal((2, 2 * len(bauds))).view(complex)
        noise *= np.sqrt(np.mean(abs(light) ** 2) * FINE / 2 / 10 ** (self.snr_db / 10))
        noise = np.fft.ifft(np.fft.fft(noise) * (abs(bauds) < self.rate_gsa / self.baud_gbd / 2 - 0.07))
        ideal_db = self._ideal_db(symbols, light + noise, pulses, bauds)
        return self.sampled(
            self._fibre(light * self._laser(len(bauds), rng), bauds) + self._fibre(noise, bauds)
        ), ideal_db

    def sampled(self, light):
        """Of light that repeats, 2 × steps."""
        rng = np.random.default_rng([self.seed, 1])
        c, s = np.cos(self.turn_rad), np.sin(self.turn_rad)
        light = np.array([[c * np.exp(0.4j), s * np.exp(1.1j)], [-s * np.exp(-1.1j), c * np.exp(-0.4j)]]) @ light
        ns = np.arange(int(self.symbols * self.rate_gsa / self.baud_gbd)) / (
            self.rate_gsa * (1 + 1e-6 * self.clock_ppm)
        )
        walk = np.cumsum(rng.standard_normal(len(ns))) * np.sqrt(np.pi * 1e-6 * self.linewidth_khz / self.rate_gsa)
        channels = []
        for index, (skew_ps, gain) in enumerate(zip(self.skews_ps, self.gains, strict=True)):
            seen_ns = ns - 1e-3 * skew_ps
            steps = (self.start + seen_ns * self.baud_gbd) * FINE
            field = scipy.ndimage.map_coordinates(light[index // 2], [steps], order=5, mode="grid-wrap")
            field = field * np.exp(1j * (2 * np.pi * self.offset_ghz * seen_ns + walk))
            channels.append(gain * (field.imag if index % 2 else field.real))
        codes = np.array(channels).T * 127 / self.full_scale_rms / np.std(channels, axis=1).max()
        return np.clip(np.rint(codes), -127, 127).astype(np.int8)

    def _centre(self, index):
        return (index - (self.subcarriers - 1) / 2) * self.spacing / self.subcarriers

    def _pulse(self, bauds):
        beyond = (abs(bauds) * self.subcarriers - (1 - self.roll_off) / 2) / self.roll_off
        return np.sqrt((1 + np.cos(np.pi * np.clip(beyond, 0, 1))) / 2)

    def _tone(self, index, steps):
        return np.exp(2j * np.pi * self._centre(index) * np.arange(steps) / FINE + 1j * self.subcarrier_phases[index])

    def _subcarrier(self, symbols, index, pulse):
        impulses = np.zeros((2, len(pulse)), complex)
        impulses[:, :: FINE * self.subcarriers] = symbols[index :: self.subcarriers].T
        return np.fft.ifft(np.fft.fft(impulses * self._tone(index, len(pulse))) * pulse)

    def _laser(self, steps, rng):
        walk = rng.standard_normal(steps) * np.sqrt(np.pi * 1e-6 * self.linewidth_khz / self.baud_gbd / FINE)
        return np.exp(1j * np.cumsum(walk - walk.mean()))

    def _fibre(self, light, bauds):
        beta2_length_s2 = -self.ps_per_nm * 1e-3 * 1550e-9**2 / (2 * np.pi * LIGHT_M_PER_S)
        rad_per_s = 2e9 * np.pi * self.baud_gbd * bauds
        return np.fft.ifft(np.fft.fft(light) * np.exp(0.5j * beta2_length_s2 * rad_per_s**2))

    def _ideal_db(self, symbols, light, pulses, bauds):
        light = np.array([light[0], _delayed(light[1], bauds, -self.y_delay)])
        received = np.empty_like(symbols)
        for index, pulse in enumerate(pulses):
            matched = np.fft.ifft(np.fft.fft(light) * pulse) / self._tone(index, len(pulse))
            received[index :: self.subcarriers] = matched[:, :: FINE * self.subcarriers].T
        seen = slice(int(self.start), int(self.start) + self.symbols)
        return snr_db(received[seen], symbols[seen])


def behind_the_fibre(design, sent, launch_dbm, bench):
    """Return a trace of the split-step channel's output, and the SNR of the studies' receiver on the same light."""
    system = Transceiver(design.link, design.signal, launch_dbm, len(sent), Simulation(seed=bench.seed))
    spectrum = system.send(system.launch_spectrum(sent))
    bauds = np.fft.fftfreq(spectrum.shape[1], len(sent) / spectrum.shape[1])
    light = np.fft.ifft(spectrum * (abs(bauds) < bench.rate_gsa / bench.baud_gbd / 2 - 0.07))
    return bench.sampled(scipy.signal.resample(light, FINE * len(sent), axis=1)), snr_db(system.receive(spectrum), sent)


def snr_db(received, sent):
    gain = np.sum(received * sent.conj()) / np.sum(abs(sent) ** 2)
    return 10 * np.log10(np.sum(abs(sent) ** 2) / np.sum(abs(received / gain - sent) ** 2))


def _delayed(values, bauds, symbols):
    return np.fft.ifft(np.fft.fft(values) * np.exp(-2j * np.pi * bauds * symbols))
