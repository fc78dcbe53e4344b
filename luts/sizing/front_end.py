"""What a front end decides before any word is sized: how hard to drive it, and the launch power."""

import functools
from collections.abc import Callable
from dataclasses import replace

import numpy as np

from fiberdpd.common.arrays import Array, Symbols
from fiberdpd.luts.fit import FloatFit
from fiberdpd.luts.schemes.scheme import FIT_SEED
from fiberdpd.luts.sizing.power import Trial
from fiberdpd.model.core.float_model import FloatModel
from fiberdpd.model.design.link import Link, power_ratio
from fiberdpd.model.design.sections import Design
from fiberdpd.model.fibre.pulse import one_period
from fiberdpd.model.fibre.samples import Samples
from fiberdpd.model.front_end.correction import DriveFitter, DriveSetting, Inverse, converted
from fiberdpd.model.front_end.light import (
    USUAL_DAC_BITS,
    Modulator,
    core_undoes_front_end,
    dac_rate,
    launched,
    paths_of,
    pulse_shaped,
)
from fiberdpd.model.symbols.alphabet import components, from_components
from fiberdpd.model.transmitter.dac import clip_db_of, highest_code

_DRIVE_SYMBOLS = 2**13
_LEAST_MOVE_DB = 0.25  # of the launch power: the peak is so flat that less gains under 0.01 dB


def inverse_of(design: Design) -> Inverse | None:
    """Where a transmitter undoes its front end."""
    paths = paths_of(design)
    if not (paths and design.transmitter and core_undoes_front_end(design)):
        return None
    return Inverse(paths, design.transmitter.dac_bits)


@functools.lru_cache(8)
def drive_for(inverse: Inverse, clip_db: float | None, snr_db: float) -> DriveSetting:
    """For a Gaussian signal of the design's spectrum, as precompensation makes of any. `clip_db` may be given."""
    paths = inverse.paths
    count = _DRIVE_SYMBOLS * paths.signal.subcarrier_count
    symbols = from_components(np.random.default_rng(FIT_SEED).standard_normal((count, 4)))
    samples = components(one_period(symbols, Link(), paths.signal, round(count * paths.samples_per_symbol)))
    driver = DriveFitter(paths, _at_unit_rms(inverse.filtered(samples)), inverse.dac_bits)
    return driver.best_drive(10 ** (-snr_db / 10)) if clip_db is None else driver.at(clip_db)


def exact_samples(design: Design, symbols: Symbols) -> Array:
    """One period behind an exact pulse, precompensation and inverse. The strongest channel has an rms of 1."""
    samples = pulse_shaped(design, symbols)
    inverse = inverse_of(design)
    return _at_unit_rms(inverse.filtered(samples) if inverse else samples)


def exact_codes(design: Design, symbols: Symbols, snr_db: float) -> Samples:
    """Return the codes of the design's DAC behind a transmit filter with no error."""
    transmitter = design.transmitter
    assert transmitter
    inverse = inverse_of(design)
    drive = (
        drive_for(inverse, transmitter.clip_db, snr_db)
        if inverse
        else DriveSetting(clip_db_of(transmitter), (0.0,) * 4)
    )
    samples = exact_samples(design, symbols) * 10 ** (-drive.clip_db / 20)
    codes = converted(samples, drive.cubics, transmitter.dac_bits) * highest_code(transmitter.dac_bits)
    return Samples(from_components(codes), transmitter.rate)


def through_exact_filter(design: Design, symbols: Symbols, snr_db: float) -> Samples:
    """Return the light, if the design's DAC and front end stood behind a filter with no error."""
    return launched(design, exact_codes(design, symbols, snr_db) if design.transmitter else Samples(symbols))


def through_usual_waveform(design: Design, symbols: Symbols, snr_db: float) -> Samples:
    """Return the light, if a waveform for the usual DAC undid the front end of a core that ends at the symbols."""
    paths = paths_of(design)
    assert paths
    inverse = Inverse(paths, USUAL_DAC_BITS)
    drive = drive_for(inverse, None, snr_db)
    samples = _at_unit_rms(inverse.filtered(pulse_shaped(design, symbols))) * 10 ** (-drive.clip_db / 20)
    field = Modulator(paths, len(samples)).field(converted(samples, drive.cubics, USUAL_DAC_BITS))
    return Samples(from_components(field), dac_rate(design))


def best_power_through(
    design: Design, model: FloatModel, model_dbm: float, send: Callable[[Symbols], Symbols | Samples]
) -> float:
    """For a predistorter that is made for `model_dbm` and follows the power, unless the design gives the power."""
    if design.signal.launch_dbm is not None:
        return model_dbm
    trial = Trial.draw(design.link, design.signal)
    return trial.best_power_dbm(
        lambda dbm: send(model(trial.levels, power_ratio(dbm, model_dbm), periodic=True)), model_dbm
    )


def behind_front_end(design: Design, tables: FloatFit, filter_design: Design | None = None) -> FloatFit:
    """Return the tables at the launch power and with the SNR that the design's front end leaves.

    `filter_design` is the design that the transmit filter was made for, if that has another front end.
    """
    if not paths_of(design):
        return tables

    def send(symbols: Symbols) -> Samples:
        if filter_design:
            return launched(design, exact_codes(filter_design, symbols, tables.fit_snr_db))
        return through_exact_filter(design, symbols, tables.fit_snr_db)

    ideal_dbm = tables.launch_dbm
    launch_dbm = best_power_through(design, tables.floating, ideal_dbm, send)
    if abs(launch_dbm - ideal_dbm) < _LEAST_MOVE_DB:
        launch_dbm = ideal_dbm
    floating = replace(tables.floating, kappa_per_km=design.link.kappa_per_km(launch_dbm))
    undone_dbm = None if core_undoes_front_end(design) else ideal_dbm
    moved = replace(tables, floating=floating, launch_dbm=launch_dbm, undone_dbm=undone_dbm)
    if not design.transmitter:
        # A waveform may undo the front end behind this core, so its words stay sized for the SNR without one.
        return moved
    trial = Trial.draw(design.link, design.signal)
    snr_db = trial.snr_db(send(floating(trial.levels, periodic=True)), launch_dbm)
    return replace(moved, fit_snr_db=round(snr_db, 2))


def _at_unit_rms(samples: Array) -> Array:
    return samples / np.sqrt(np.mean(samples**2, axis=0).max())
