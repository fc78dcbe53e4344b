"""How much gain survives what the design's ideal link leaves out."""

import math
from dataclasses import replace
from fractions import Fraction

import numpy as np
import scipy.fft

from fiberdpd.common.arrays import Array, Symbols
from fiberdpd.luts.sizing.power import Trial, best_power_dbm
from fiberdpd.model.design.sections import Design
from fiberdpd.model.fibre.impairments import Impairment, through_laser
from fiberdpd.model.fibre.samples import Samples
from fiberdpd.model.fibre.transceiver import Transceiver
from fiberdpd.model.symbols.alphabet import Alphabet, components, from_components
from fiberdpd.model.symbols.metrics import gain_interval_db, snr_db
from fiberdpd.model.transmitter.dac import best_clip_db, codes_a_unit, ideal_codes
from fiberdpd.studies.link.methods import NONE, Method, OperatingPoint
from fiberdpd.studies.pages.contents import Row

IMPAIRMENTS = (
    Impairment(name="none"),
    Impairment(name="equaliser and carrier recovery, ideal lasers", linewidth_khz=0),
    Impairment(name="equaliser and carrier recovery, 100 kHz lasers", linewidth_khz=100),
    *(Impairment(name=f"transceiver SNR {snr} dB", transceiver_snr_db=snr) for snr in (25, 20)),
    *(Impairment(name=f"{bits}-bit DAC", dac_bits=bits) for bits in (8, 6, 5)),
    Impairment(name="2 WDM neighbours", neighbours=2),
    Impairment(name="full band: 76 channels, 1.56 bauds apart", band_channels=76, spacing=50 / 32),
    *(Impairment(name=f"power {error:+} dB, gain not updated", power_error_db=error) for error in (-1, 1)),
    *(Impairment(name=f"length {change:+} %", length_ratio=1 + change / 100) for change in (-20, 20)),
    *(Impairment(name=f"dispersion {change:+} %", dispersion_ratio=1 + change / 100) for change in (-10, 10)),
)


def survive(task: tuple[OperatingPoint, Impairment]) -> Row:
    """The gain with the same impairment on both sides. The core stays as built, but for its gain register."""
    point, impairment = task
    ours = point.method
    actual = _actual(point.method.design, impairment)
    mismatched = impairment.length_ratio != 1 or impairment.dispersion_ratio != 1 or impairment.power_error_db
    received = []
    powers = []
    for method, link in ((ours, actual.link), (Method(actual, NONE), actual.link.precompensating(0))):
        dbm = method.launch_dbm
        if method is ours and (mismatched or actual.signal.launch_dbm is not None):
            dbm += impairment.power_error_db
        elif impairment.neighbours or impairment.band_channels or impairment.linewidth_khz is not None:
            # Other noise does not depend on the power, and leaves the best one where it is.
            dbm = _best_power_dbm(method, Trial.draw(link, actual.signal, 2**13), impairment)
        trial = replace(replace(point, method=Method(actual, NONE)).trial, link=link)
        received.append(_through(method, trial, dbm, impairment))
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


def _best_power_dbm(method: Method, fit: Trial, impairment: Impairment) -> float:
    def snr_at(dbm: float) -> float:
        return snr_db(_through(method, fit, dbm, impairment), fit.levels)

    return best_power_dbm(snr_at, fit.link, fit.signal, method.launch_dbm)


def _actual(design: Design, impairment: Impairment) -> Design:
    """A row's own neighbours or transceiver take the place of the design's."""
    if impairment.neighbours or impairment.band_channels:
        spacing_ghz = max(impairment.spacing, design.signal.width_bauds) * design.signal.baud_gbd
        link = replace(design.link, channels=impairment.band_channels or None, channel_spacing_ghz=spacing_ghz)
        design = replace(design, link=link)
    if impairment.transceiver_snr_db is not None:
        design = replace(design, signal=replace(design.signal, transceiver_snr_db=None))
    if impairment.length_ratio == impairment.dispersion_ratio == 1:
        return design
    built = design.link
    link = built.cut_at(built.length_km * impairment.length_ratio)
    beta2s = tuple(span.beta2 * impairment.dispersion_ratio for span in link.each_span)
    link = replace(link, beta2_ps2_per_km=beta2s if len(set(beta2s)) > 1 else beta2s[0], dispersion_ps_per_nm_km=None)
    link = link.precompensating(built.precompensated_ps_per_nm)  # the transmitter goes on undoing what it was told of
    return replace(design, link=link)


def _through(method: Method, trial: Trial, launch_dbm: float, impairment: Impairment) -> Symbols:
    signal = trial.signal
    count = len(trial.levels)
    rng = np.random.default_rng([trial.simulation.seed, 3])
    alphabet = Alphabet.of(signal)
    spacing_bauds = max(impairment.spacing, signal.width_bauds)
    band_ghz = 2 * math.ceil(impairment.neighbours / 2) * spacing_bauds * signal.baud_gbd
    system = Transceiver(trial.link, signal, launch_dbm, count, trial.simulation, band_ghz)

    def noisy(clean: Samples) -> Samples:
        if impairment.transceiver_snr_db is None:
            return clean
        half_of_the_noise = np.mean(np.abs(clean.values) ** 2) * 10 ** (-impairment.transceiver_snr_db / 10) / 2
        variance = half_of_the_noise * float(clean.per_symbol)  # only what lies within the signal's band counts
        noise = math.sqrt(variance / 2) * rng.standard_normal((len(clean.values), 4)).view(complex)
        return replace(clean, values=clean.values + noise)

    def sent(levels: Symbols) -> Samples:
        return method.sent(levels, launch_dbm - impairment.power_error_db)

    def launched(samples: Samples) -> Array:
        spectrum = system.shape(noisy(samples))
        return _through_dac(system, spectrum, impairment.dac_bits) if impairment.dac_bits else spectrum

    def lased(spectrum: Array) -> Array:
        return through_laser(spectrum, impairment.linewidth_khz or 0, system.fibre.sample_rate_ghz, rng)

    neighbours = (launched(sent(alphabet.draw(count, int(rng.integers(2**31))))) for _ in range(impairment.neighbours))
    ours = sent(trial.levels)
    spectrum = lased(system.send(system.multiplexed(lased(launched(ours)), neighbours, spacing_bauds)))
    # With lasers, only the equaliser below can follow the carrier.
    if impairment.linewidth_khz is not None:
        ours = replace(ours, need_an_equaliser=False)
    received = noisy(Samples(system.receive_as_needed(spectrum, ours, trial.levels))).values
    if impairment.linewidth_khz is None:
        return received
    from fiberdpd.model.fibre.equaliser import equalise

    return equalise(received, trial.levels, alphabet.all_points, signal.subcarrier_count)


def _through_dac(system: Transceiver, spectrum: Array, bits: int) -> Array:
    """Through a DAC at the simulation's rate, driven as a core's is."""
    exact = components(scipy.fft.ifft(spectrum).T)
    codes = ideal_codes(exact * codes_a_unit(exact.std(), bits, best_clip_db(bits)), bits)
    return system.shape(Samples(from_components(codes), Fraction(len(codes), system.count)))
