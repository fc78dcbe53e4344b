"""How much gain survives what the design's ideal link leaves out."""

import math
from dataclasses import dataclass, replace

import numpy as np
import scipy.fft

from fiberdpd.luts.power import Trial, best_power_dbm
from fiberdpd.model.alphabet import Alphabet
from fiberdpd.model.arrays import Array, Symbols
from fiberdpd.model.design import Design
from fiberdpd.model.metrics import gain_interval_db, snr_db
from fiberdpd.model.transceiver import Transceiver
from fiberdpd.studies.schemes import NONE, Point, Scheme, with_spans
from fiberdpd.studies.study import Row


@dataclass(frozen=True, kw_only=True)
class Impairment:
    """Each field at its default is absent."""

    name: str
    linewidth_khz: float | None = None  # of each laser, with an adaptive equaliser and carrier recovery
    transceiver_snr_db: float | None = None  # half of this noise at each end
    dac_bits: int | None = None
    neighbours: int = 0  # WDM channels, alternately above and below, predistorted alike
    spacing: float = 37.5 / 32  # of those channels, in symbol rates
    power_error_db: float = 0.0  # the launch power is this far from the one that the gain is set for
    length_ratio: float = 1.0
    dispersion_ratio: float = 1.0


IMPAIRMENTS = (
    Impairment(name="none"),
    Impairment(name="equaliser and carrier recovery, ideal lasers", linewidth_khz=0),
    Impairment(name="equaliser and carrier recovery, 100 kHz lasers", linewidth_khz=100),
    *(Impairment(name=f"transceiver SNR {snr} dB", transceiver_snr_db=snr) for snr in (25, 20)),
    *(Impairment(name=f"{bits}-bit DAC", dac_bits=bits) for bits in (8, 6, 5)),
    Impairment(name="2 WDM neighbours", neighbours=2),
    *(Impairment(name=f"power {error:+} dB, gain not updated", power_error_db=error) for error in (-1, 1)),
    *(Impairment(name=f"length {change:+} %", length_ratio=1 + change / 100) for change in (-20, 20)),
    *(Impairment(name=f"dispersion {change:+} %", dispersion_ratio=1 + change / 100) for change in (-10, 10)),
)


def survive(task: tuple[Point, Impairment]) -> Row:
    """The gain with the same impairment on both sides. The core stays as built, but for its gain register."""
    point, impairment = task
    ours, actual = point.scheme, _actual(point.scheme.design, impairment)
    mismatched = actual != ours.design or impairment.power_error_db
    received, powers = [], []
    for scheme, link in ((ours, actual.link), (Scheme(actual, NONE), replace(actual.link, precompensation=0.0))):
        dbm = scheme.launch_dbm
        if scheme is ours and (mismatched or actual.signal.launch_dbm is not None):
            dbm += impairment.power_error_db
        elif impairment.neighbours or impairment.linewidth_khz is not None:
            # Other noise does not depend on the power, and leaves the best one where it is.
            dbm = _best_power_dbm(scheme, Trial.draw(link, actual.signal, 2**13), impairment)
        trial = replace(replace(point, scheme=Scheme(actual, NONE)).trial, link=link)
        received.append(_through(scheme, trial, dbm, impairment))
        powers.append(dbm)
    ours_db, theirs_db = (snr_db(block, trial.levels) for block in received)
    return {
        "impairment": impairment.name,
        "gain_db": ours_db - theirs_db,
        "gain_db_ci": gain_interval_db(received[0], received[1], trial.levels),
        "snr_db": ours_db,
        "launch_dbm": powers[0],
        "baseline_dbm": powers[1],
    }


def _best_power_dbm(scheme: Scheme, fit: Trial, impairment: Impairment) -> float:
    def snr_at(dbm: float) -> float:
        return snr_db(_through(scheme, fit, dbm, impairment), fit.levels)

    return best_power_dbm(snr_at, fit.link, fit.signal, scheme.launch_dbm)


def _actual(design: Design, impairment: Impairment) -> Design:
    if impairment.length_ratio == impairment.dispersion_ratio == 1:
        return design
    built, spans = design.link, len(design.link.lengths_km)
    link = with_spans(design, min(max(round(spans * impairment.length_ratio), 1), 500)).link
    if len(link.lengths_km) == spans:  # too few spans to add or drop one
        link = replace(link, span_km=tuple(length * impairment.length_ratio for length in link.lengths_km))
    # The transmitter goes on undoing the dispersion that it was told of.
    share = built.precompensation * built.length_km / link.length_km / impairment.dispersion_ratio
    link = replace(
        link,
        beta2_ps2_per_km=built.beta2 * impairment.dispersion_ratio,
        dispersion_ps_per_nm_km=None,
        precompensation=min(share, 1),
    )
    return replace(design, link=link)


def _through(scheme: Scheme, trial: Trial, launch_dbm: float, impairment: Impairment) -> Symbols:
    signal, count, rng = trial.signal, len(trial.levels), np.random.default_rng([trial.simulation.seed, 3])
    alphabet, spacing = Alphabet.of(signal.modulation), max(impairment.spacing, 1 + signal.roll_off)
    band_ghz = 2 * math.ceil(impairment.neighbours / 2) * spacing * signal.baud_gbd
    system = Transceiver(trial.link, signal, launch_dbm, count, trial.simulation, band_ghz)

    def noisy(symbols: Symbols) -> Symbols:
        if impairment.transceiver_snr_db is None:
            return symbols
        variance = np.mean(np.abs(symbols) ** 2) * 10 ** (-impairment.transceiver_snr_db / 10) / 2
        return symbols + math.sqrt(variance / 2) * rng.standard_normal((count, 4)).view(complex)

    def launched(levels: Symbols) -> Array:
        spectrum = system.shape(noisy(scheme.sent(levels, launch_dbm - impairment.power_error_db)))
        return _quantised(spectrum, impairment.dac_bits) if impairment.dac_bits else spectrum

    def lased(spectrum: Array) -> Array:
        if not impairment.linewidth_khz:
            return spectrum
        steps = rng.standard_normal(spectrum.shape[1]) * math.sqrt(
            2e-6 * math.pi * impairment.linewidth_khz / system.fibre.sample_rate_ghz
        )
        return scipy.fft.fft(
            scipy.fft.ifft(spectrum) * np.exp(1j * np.cumsum(steps - np.mean(steps)))
        )  # the walk closes on itself

    spectrum = lased(launched(trial.levels))
    for index in range(impairment.neighbours):
        offset = round((index // 2 + 1) * (-1) ** index * spacing * count)
        spectrum = spectrum + np.roll(launched(alphabet.draw(count, int(rng.integers(2**31)))), offset, axis=1)
    received = noisy(system.receive(lased(system.send(spectrum))))
    if impairment.linewidth_khz is None:
        return received
    from fiberdpd.studies.receiver_kernels import equalise

    return equalise(received, trial.levels, alphabet.peak)


def _quantised(spectrum: Array, bits: int) -> Array:
    """Through a DAC at the simulation's rate, whose full scale is the one with the least error."""
    samples = np.ascontiguousarray(scipy.fft.ifft(spectrum)).view(float)

    def played(full_scale: float) -> Array:
        step = full_scale * samples.std() / 2 ** (bits - 1)
        return (np.clip(np.floor(samples / step), -(2 ** (bits - 1)), 2 ** (bits - 1) - 1) + 0.5) * step

    best = min(map(played, np.arange(1.5, 4.6, 0.25)), key=lambda values: np.sum((values - samples) ** 2))
    return scipy.fft.fft((best * samples.std() / best.std()).view(complex))
