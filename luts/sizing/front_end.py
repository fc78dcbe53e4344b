"""What a front end decides before any word is sized: how hard to drive it, and the launch power.

At this point of a fit there is no transmit filter yet. So the light is simulated behind an *exact* filter: an ideal
pulse, precompensation and inverse of the front end, followed by the real DAC. The assessment uses that as a reference.

A core with no [transmitter] ends at the symbols. The `waveform` command then makes its samples and undoes the front
end. Such a *waveform* is taken to be for the *usual DAC*, which has `USUAL_DAC_BITS`.
"""

import functools
from collections.abc import Callable
from dataclasses import replace

import numpy as np

from fiberdpd.common.arrays import Array, Symbols, components, from_components
from fiberdpd.luts.fit import FloatFit
from fiberdpd.luts.schemes.scheme import FIT_SEED
from fiberdpd.luts.sizing.power import Trial
from fiberdpd.model.core.float_model import FloatModel
from fiberdpd.model.design.design import Design
from fiberdpd.model.design.link import Link
from fiberdpd.model.design.physics import power_ratio
from fiberdpd.model.fibre.pulse import periodic_waveform
from fiberdpd.model.fibre.samples import Samples
from fiberdpd.model.front_end.correction import DriveFitter, DriveSetting, FrontEndInverse, apply_cubic_and_dac
from fiberdpd.model.front_end.light import (
    USUAL_DAC_BITS,
    Modulator,
    core_undoes_front_end,
    dac_rate,
    launched_light,
    paths_of,
    shape_pulses,
)
from fiberdpd.model.transmitter.dac import clip_db_of, highest_code

_DRIVE_SYMBOLS = 2**13  # per subcarrier, to fit the drive on. More show rarer peaks, and take longer
_MIN_POWER_CHANGE_DB = 0.25  # the SNR's peak is so flat that a smaller change of the launch power gains under 0.01 dB


def adapt_to_front_end(design: Design, float_fit: FloatFit, filter_design: Design | None = None) -> FloatFit:
    """Return the same tables with the launch power, and the SNR, that they reach behind the design's front end.

    `filter_design` is the design that the transmit filter was made for, if that has another front end.
    """
    if not paths_of(design):
        return float_fit

    def light_for(symbols: Symbols) -> Samples:
        if filter_design:
            return launched_light(design, _exact_codes(filter_design, symbols, float_fit.fit_snr_db))
        return light_through_exact_filter(design, symbols, float_fit.fit_snr_db)

    ideal_dbm = float_fit.launch_dbm
    launch_dbm = best_launch_dbm_through(design, float_fit.floating, ideal_dbm, light_for)
    if abs(launch_dbm - ideal_dbm) < _MIN_POWER_CHANGE_DB:
        launch_dbm = ideal_dbm
    model = replace(float_fit.floating, kappa_per_km=design.link.kappa_per_km(launch_dbm))
    undone_dbm = None if core_undoes_front_end(design) else ideal_dbm
    adapted_fit = replace(float_fit, floating=model, launch_dbm=launch_dbm, undone_dbm=undone_dbm)
    if not design.transmitter:
        # A waveform may undo the front end behind this core, so its words stay sized for the SNR without one.
        return adapted_fit
    trial = Trial.draw(design.link, design.signal)
    snr_db = trial.snr_db(light_for(model(trial.levels, periodic=True)), launch_dbm)
    return replace(adapted_fit, fit_snr_db=round(snr_db, 2))


def best_launch_dbm_through(
    design: Design, model: FloatModel, model_dbm: float, light_for: Callable[[Symbols], Symbols | Samples]
) -> float:
    """Find the best launch power in dBm, where `light_for` turns the predistorted symbols into what is launched.

    `model` was made for `model_dbm`, and its correction gain follows the power. If the design sets the launch power,
    there is no search, and the result is `model_dbm`.
    """
    if design.signal.launch_dbm is not None:
        return model_dbm
    trial = Trial.draw(design.link, design.signal)

    def sent_at(launch_dbm: float) -> Symbols | Samples:
        correction_gain = power_ratio(launch_dbm, model_dbm)
        return light_for(model(trial.levels, correction_gain, periodic=True))

    return trial.best_power_dbm(sent_at, model_dbm)


def front_end_inverse(design: Design) -> FrontEndInverse | None:
    """Return the inverse filters of the design's front end, or None if its core does not undo a front end."""
    paths = paths_of(design)
    if not (paths and design.transmitter and core_undoes_front_end(design)):
        return None
    return FrontEndInverse(paths, design.transmitter.dac_bits)


@functools.lru_cache(8)
def fit_drive_setting(inverse: FrontEndInverse, clip_db: float | None, snr_db: float) -> DriveSetting:
    """Fit the DAC's level and the sine's cubics for a front end, on a link with the given SNR.

    They are fitted on a Gaussian signal with the design's spectrum, since precompensation makes any signal Gaussian.
    If `clip_db` is not None it sets the level, and only the cubics are fitted.
    """
    paths = inverse.paths
    symbol_count = _DRIVE_SYMBOLS * paths.signal.subcarrier_count
    sample_count = round(symbol_count * paths.samples_per_symbol)
    symbols = from_components(np.random.default_rng(FIT_SEED).standard_normal((symbol_count, 4)))
    samples = components(periodic_waveform(symbols, Link(), paths.signal, sample_count))
    fitter = DriveFitter(paths, _normalise(inverse.apply(samples)), inverse.dac_bits)
    if clip_db is None:
        return fitter.best_drive(10 ** (-snr_db / 10))
    return fitter.drive_at(clip_db)


def exact_samples(design: Design, symbols: Symbols) -> Array:
    """Pass one period of N × 2 symbols through the exact filter.

    The result is M × 4 real, at the DAC's rate, and its strongest channel has an rms of 1.
    """
    samples = shape_pulses(design, symbols)
    inverse = front_end_inverse(design)
    return _normalise(inverse.apply(samples) if inverse else samples)


def light_through_exact_filter(design: Design, symbols: Symbols, snr_db: float) -> Samples:
    """Return the light for one period of symbols, if the design's DAC and front end stood behind the exact filter.

    `snr_db` is the link's SNR, for which the drive is chosen.
    """
    core_output = _exact_codes(design, symbols, snr_db) if design.transmitter else Samples(symbols)
    return launched_light(design, core_output)


def light_through_usual_waveform(design: Design, symbols: Symbols, snr_db: float) -> Samples:
    """Return the light for one period of symbols, if a waveform for the usual DAC undid the design's front end.

    That is how a core that ends at the symbols is played. `snr_db` is the link's SNR, for which the drive is chosen.
    """
    paths = paths_of(design)
    assert paths
    inverse = FrontEndInverse(paths, USUAL_DAC_BITS)
    drive = fit_drive_setting(inverse, None, snr_db)
    samples = _normalise(inverse.apply(shape_pulses(design, symbols))) * 10 ** (-drive.clip_db / 20)
    dac_output = apply_cubic_and_dac(samples, drive.cubics, USUAL_DAC_BITS)
    field = Modulator(paths, len(samples)).field(dac_output)
    return Samples(from_components(field), dac_rate(design))


def _exact_codes(design: Design, symbols: Symbols, snr_db: float) -> Samples:
    """Return the codes of a transmitter's DAC behind the exact filter, for one period of symbols."""
    transmitter = design.transmitter
    assert transmitter
    inverse = front_end_inverse(design)
    if inverse:
        drive = fit_drive_setting(inverse, transmitter.clip_db, snr_db)
    else:
        drive = DriveSetting(clip_db_of(transmitter), cubics=(0.0,) * 4)
    samples = exact_samples(design, symbols) * 10 ** (-drive.clip_db / 20)
    codes = apply_cubic_and_dac(samples, drive.cubics, transmitter.dac_bits) * highest_code(transmitter.dac_bits)
    return Samples(from_components(codes), transmitter.rate)


def _normalise(samples: Array) -> Array:
    """Scale M × 4 samples so that their strongest channel has an rms of 1."""
    return samples / np.sqrt(np.mean(samples**2, axis=0).max())
