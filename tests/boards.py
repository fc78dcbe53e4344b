"""A board in the time domain, by differential equations on a fine grid. It shares no code with the product."""

from dataclasses import dataclass

import numpy as np
import scipy.signal

FINE = 32  # steps per sample


@dataclass(frozen=True)
class Board:
    """The example board, unless it is told otherwise. Delays are whole steps of the grid at 64 GSa/s."""

    bandwidth_ghz: tuple = (17.6, 16, 16.64, 18.24)
    skew_ps: tuple = (0, 1.953125, 6.34765625, 4.8828125)
    gain: tuple = (1, 0.944, 0.97, 1.02)
    echo: float = 0.05
    echo_ps: float = 200.1953125
    drive_v_pi: float = 0.8
    high_pass_mhz: float = 0

    def keys(self, folder):
        """Its description, as a user would give it."""
        ghz = np.linspace(0, 130, 1301)
        echo = 1 + self.echo * np.exp(-2e-3j * np.pi * ghz * self.echo_ps)
        table = np.c_[ghz, 20 * np.log10(abs(echo)), np.angle(echo, deg=True)]
        path = folder / "echo.csv"
        np.savetxt(path, table, delimiter=",", header="frequency_ghz,magnitude_db,phase_deg", comments="")
        values = {
            "response": path,
            "bandwidth_ghz": list(self.bandwidth_ghz),
            "skew_ps": list(self.skew_ps),
            "hold": "true",
            "gain_db": (20 * np.log10(self.gain)).tolist(),
            "drive_v_pi": self.drive_v_pi,
            "high_pass_mhz": self.high_pass_mhz,
        }
        return [f"front_end.{key}={value}" for key, value in values.items()]

    def field(self, samples, rate_gsa):
        """One period on the fine grid, for one of samples over full scale."""
        step_ns = 1 / rate_gsa / FINE
        held = np.tile(np.repeat(samples, FINE, axis=0), (2, 1))  # the first period lets the filters settle
        voltages = []
        for path in range(4):
            corner = 2 * np.pi * self.bandwidth_ghz[path]
            volts = _through([1], [0.618 / corner**2, 1.362 / corner, 1], held[:, path], step_ns)
            if self.high_pass_mhz:
                volts = _through([1, 0], [1, 2e-3 * np.pi * self.high_pass_mhz], volts, step_ns)
            volts = np.roll(volts[len(volts) // 2 :], round(1e-3 * self.skew_ps[path] / step_ns)) * self.gain[path]
            voltages.append(volts + self.echo * np.roll(volts, round(1e-3 * self.echo_ps / step_ns)))
        low_frequency_gain = np.mean(self.gain) * (1 + self.echo)
        return np.sin(np.pi / 2 * self.drive_v_pi * np.array(voltages).T / low_frequency_gain)


def _through(numerator, denominator, values, step_ns):
    b, a, _ = scipy.signal.cont2discrete((numerator, denominator), step_ns, "zoh")
    return scipy.signal.lfilter(b.ravel(), a, values)


def in_band_snr_db(field, wanted, band):
    """Of two periods of any rates, within `band` bins of zero, at the delay and the gain that suit best."""
    found, ideal = (np.fft.rfft(each, axis=0)[:band] for each in (field, wanted))
    shared = np.fft.irfft(np.sum(found * ideal.conj(), axis=1), 4096 * band)
    delay = np.argmax(shared) / len(shared)
    found = found * np.exp(2j * np.pi * np.arange(band) * delay)[:, None]
    error = found * (np.vdot(ideal, ideal).real / np.vdot(ideal, found).real) - ideal
    return 10 * np.log10(np.sum(abs(ideal) ** 2) / np.sum(abs(error) ** 2))
