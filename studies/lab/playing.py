"""From symbols to the samples that a waveform generator plays in a loop."""

import math
from dataclasses import replace
from fractions import Fraction
from typing import NamedTuple

import numpy as np
import scipy.fft

from fiberdpd.common.arguments import as_symbols, check_range, is_number
from fiberdpd.common.arrays import Array, Symbols
from fiberdpd.common.errors import InputError, expect, warn
from fiberdpd.common.options import option
from fiberdpd.luts.assessment.front_end_losses import drive_figures
from fiberdpd.luts.fit import Fit
from fiberdpd.luts.sizing.front_end import drive_for
from fiberdpd.model.core.filter import FilterStage
from fiberdpd.model.core.input_checks import checked_levels
from fiberdpd.model.core.stage import find_stage
from fiberdpd.model.design.front_end import FrontEnd, check_band
from fiberdpd.model.design.sections import Design
from fiberdpd.model.design.signal import Signal
from fiberdpd.model.fibre.pulse import one_period, subcarrier_responses
from fiberdpd.model.fibre.samples import Samples
from fiberdpd.model.files.instruments import instrument_name, period_samples
from fiberdpd.model.files.waveforms import Waveform, waveform_bits
from fiberdpd.model.front_end.correction import DriveSetting, Inverse, bent
from fiberdpd.model.front_end.light import IDEAL_FRONT_END, Modulator, dac_rate
from fiberdpd.model.front_end.paths import Paths
from fiberdpd.model.symbols.alphabet import Alphabet, components, from_components
from fiberdpd.model.symbols.metrics import align, snr_db
from fiberdpd.model.transmitter.dac import best_clip_db, clip_db_of, codes_a_unit, highest_code, ideal_codes
from fiberdpd.studies.pages.study import MAX_STUDY_SYMBOLS, MIN_STUDY_SYMBOLS

_NOTABLE_DUTY = 0.98  # 0.1 dB


def waveform(
    fit: Fit,
    levels: Symbols,
    sample_rate_gsa: float | None = None,
    *,
    dac_bits: int | None = None,
    clip_db: float | None = None,
    instrument: str | None = None,
    launch_dbm: float | None = None,
    predistort: bool = True,
    conjugate: bool = False,
    baseline: bool = False,
    front_end: FrontEnd | None = None,
) -> Waveform:
    """Make one exact period of samples for a waveform generator to play in a loop.

    The symbols pass the bit-accurate model, the pulse and the design's precompensation. A transmitter gives its own
    codes at its own rate, width and clipping. Otherwise the pulse is ideal.

    Args:
        fit: A built core's `fit`, or what `open_image` or `fit_design` returned.
        levels: One period of symbols, N × 2 complex, in levels.
        sample_rate_gsa: The generator's rate, in GSa/s. Default: a transmitter's own. Any other core needs it.
        dac_bits: The width of the codes, from 2 to 16 bits. It never exceeds the instrument's. Default: a
            transmitter's own, or else the instrument's, or else 8.
        clip_db: Full scale over a channel's rms, in dB. Silence does not count towards that rms, and where a front
            end is undone it is that of the strongest channel. Default: the value that leaves a Gaussian signal the
            least error in the light, so the level is the same with and without predistortion.
        instrument: The name of a generator, such as "M8196A", whose limits the waveform must meet.
        launch_dbm: The launch power that the correction gain is set for, in dBm. Default: the best one for this
            waveform, which its `figures` give.
        predistort: Whether the predistorter is on. The precompensation stays in either case.
        conjugate: Whether to negate both Q channels, for a modulator of the other sign.
        baseline: Whether to leave out both predistortion and precompensation. Every gain is measured against this.
        front_end: The front end to undo, in the baseline too. Default: the design's.

    Returns:
        The waveform, with M × 4 `codes`, `figures` of its peaks and its error, and a method to `write` it.

    Raises:
        InputError: An argument is out of range, or the period is not a length that the generator can play.
    """
    expect(fit, Fit, "pass a built core's `fit`.")
    levels = checked_levels(levels)
    instrument = instrument and instrument_name(instrument)
    signal = fit.design.signal
    converter = _converter(fit.design, sample_rate_gsa, dac_bits, clip_db, instrument)
    if front_end is not None:
        expect(front_end, FrontEnd, "pass a design's `front_end`.")
        check_band(signal, front_end)
    front_end = front_end or _default_front_end(fit)
    gives_own_codes = converter.is_the_cores and not baseline and front_end == fit.design.front_end
    filter_stage = find_stage(fit.model.stages, FilterStage)
    core_filter = filter_stage.filter if filter_stage and gives_own_codes else None
    loop_symbols = core_filter.loop_symbols if core_filter else signal.subcarrier_count
    count = period_samples(len(levels), signal, converter.rate_gsa, instrument, loop_symbols)
    duty = _duty(levels)

    link = fit.design.link.precompensating(0) if baseline else fit.design.link
    predistort = predistort and not baseline
    is_untouched = bool(front_end and not front_end.compensate)
    if launch_dbm is None:
        launch_dbm = fit.launch_dbm if is_untouched else fit.undone_launch_dbm
    gain = fit.register_gain(launch_dbm) if predistort else 0.0
    sent = fit.fixed(levels, gain, periodic=True) if predistort else levels
    wanted = components(one_period(sent / fit.fixed.alphabet.turn, link, signal, count))
    samples_per_symbol = count / len(levels)
    undone = fit.filter_design.front_end if core_filter else front_end
    if undone and undone.compensate and undone != IDEAL_FRONT_END:
        inverse = Inverse(Paths(undone, signal, samples_per_symbol), converter.bits)
        drive = drive_for(inverse, _given_clip_db(fit.design) if converter.is_the_cores else clip_db, fit.fit_snr_db)
        exact = _undone(wanted, inverse, drive, duty)
        converter = converter._replace(clip_db=(core_filter.clip_db if core_filter else None) or drive.clip_db)
    else:
        exact = wanted * codes_a_unit(_rms_while_sending(wanted, duty), converter.bits, converter.clip_db)
    if core_filter:
        codes = components(fit.model(levels, gain, periodic=True))
        exact = components(align(from_components(exact), from_components(codes)))
    else:
        codes = ideal_codes(exact, converter.bits)

    responses = subcarrier_responses(link, signal, len(levels), count)
    figures = {
        "papr_db": 20 * math.log10(np.abs(exact).max() / _rms_while_sending(exact, duty)),
        "clip_db": converter.clip_db,
        "clipped_percent": 100 * float(np.mean(np.abs(exact) > highest_code(converter.bits) + 0.5)),
        "quantisation_snr_db": _matched_snr_db(codes, exact, responses),
    }
    if predistort:
        figures["launch_dbm"] = launch_dbm
    if front_end:
        paths = Paths(front_end, signal, samples_per_symbol)
        samples = codes / highest_code(converter.bits)
        figures["light_snr_db"] = _matched_snr_db(Modulator(paths, count).field(samples), wanted, responses)
        figures |= drive_figures(paths, samples)
    if conjugate:
        codes = codes * [1, -1, 1, -1]
    figures = {name: round(value, 4) for name, value in figures.items()}
    return Waveform(codes.astype(np.int32), converter.bits, converter.rate_gsa, instrument, figures)


def played_by(
    fit: Fit, levels: Symbols, launch_dbm: float | None = None, *, predistort: bool = True, baseline: bool = False
) -> Waveform:
    """Return a transmitter's own codes. A core that ends at the symbols gets the usual DAC, and undoes nothing."""
    front_end = None if baseline else fit.design.front_end
    if front_end and not find_stage(fit.model.stages, FilterStage):
        front_end = replace(front_end, compensate=False)
    rate_gsa = _usual_rate_gsa(fit.design)
    return waveform(
        fit, levels, rate_gsa, launch_dbm=launch_dbm, predistort=predistort, baseline=baseline, front_end=front_end
    )


def check_plays(fit: Fit, signal: Signal) -> None:
    """Refuse a core that sends another signal."""
    played = fit.design.signal
    are_alike = all(
        getattr(played, key) == getattr(signal, key) for key in ("baud_gbd", "roll_off", "subcarrier_centres")
    )
    if not are_alike or fit.fixed.alphabet != Alphabet.of(signal):
        raise InputError(
            f"{option('played')} is for another signal than the design's: give the core that made the waveform."
        )


def checked_period(sent: Symbols) -> Symbols:
    """Return one period of sent symbols as an N × 2 array. Refuses a length that the simulated bench cannot play."""
    sent = as_symbols("sent", sent)
    if not MIN_STUDY_SYMBOLS <= len(sent) <= MAX_STUDY_SYMBOLS:
        raise InputError(
            f"{len(sent):,} sent symbols are outside the simulation's limits: send {MIN_STUDY_SYMBOLS} to "
            f"{MAX_STUDY_SYMBOLS:,}."
        )
    return sent


def plain_waveform(
    design: Design, levels: Symbols, dac_bits: int | None = None, clip_db: float | None = None
) -> Waveform:
    """The pulse and the design's precompensation, with no predistortion and nothing undone. It needs no core."""
    signal = design.signal
    converter = _converter(design, _usual_rate_gsa(design), dac_bits, clip_db)
    count = period_samples(len(levels), signal, converter.rate_gsa, None, signal.subcarrier_count)
    exact = components(one_period(levels / Alphabet.of(signal).turn, design.link, signal, count))
    exact *= codes_a_unit(_rms_while_sending(exact, _duty(levels)), converter.bits, converter.clip_db)
    return Waveform(ideal_codes(exact, converter.bits).astype(np.int32), converter.bits, converter.rate_gsa, None, {})


def light_of(bench: Design, played: Waveform, period_symbols: int) -> Samples:
    """Return one period of the light that a waveform gives behind the bench's front end."""
    rate = Fraction(len(played.codes), period_symbols)
    field = components(played.samples)
    if bench.front_end:
        field = Modulator(Paths(bench.front_end, bench.signal, float(rate)), len(field)).field(field)
    return Samples(from_components(field), rate)


def _default_front_end(fit: Fit) -> FrontEnd | None:
    """Return the design's front end. A waveform undoes it even where an image's wired filter cannot."""
    front_end = fit.design.front_end
    return replace(front_end, compensate=True) if front_end and fit.wired_front_end else front_end


def _usual_rate_gsa(design: Design) -> float:
    return design.signal.baud_gbd * float(dac_rate(design))


class _Converter(NamedTuple):
    rate_gsa: float
    bits: int
    clip_db: float
    is_the_cores: bool  # whether it is the one that a transmitter makes its own codes for


def _converter(
    design: Design, rate_gsa: float | None, bits: int | None, clip_db: float | None, instrument: str | None = None
) -> _Converter:
    built = design.transmitter
    built_gsa = built.samples_per_symbol * design.signal.baud_gbd if built else None
    rate_gsa = built_gsa if rate_gsa is None else rate_gsa
    if rate_gsa is None:
        raise InputError(f"this core ends at the symbols, so it has no sample rate: give {option('sample_rate_gsa')}.")
    if not is_number(rate_gsa):
        raise InputError(f"{option('sample_rate_gsa', rate_gsa):.60} is not a number: give the rate in GSa/s.")
    if bits is not None:
        check_range("dac_bits", bits, 2, 16, "bits")
    bits = waveform_bits(bits, built, instrument)
    if clip_db is not None:
        check_range("clip_db", clip_db, 0, 30, "dB")
    if built and built_gsa and clip_db is None and bits == built.dac_bits and math.isclose(rate_gsa, built_gsa):
        return _Converter(rate_gsa, bits, clip_db_of(built), is_the_cores=True)
    return _Converter(rate_gsa, bits, best_clip_db(bits) if clip_db is None else clip_db, is_the_cores=False)


def _given_clip_db(design: Design) -> float | None:
    return design.transmitter.clip_db if design.transmitter else None


def _undone(wanted: Array, inverse: Inverse, drive: DriveSetting, duty: float) -> Array:
    """What a front end turns into the wanted samples, at the scale of the codes."""
    filtered = inverse.filtered(wanted)
    strongest_rms = max(_rms_while_sending(channel, duty) for channel in filtered.T)
    return bent(filtered / strongest_rms * 10 ** (-drive.clip_db / 20), drive.cubics) * highest_code(inverse.dac_bits)


def _duty(levels: Symbols) -> float:
    """The share of the symbols that are not silence."""
    duty = np.count_nonzero(np.any(levels, axis=-1)) / len(levels)
    if not duty:
        raise InputError("the symbols are all silence: give some to play.")
    if duty < _NOTABLE_DUTY:
        message = (
            f"{1 - duty:.0%} of the symbols are silence. The level and the launch power are those while the others are "
            f"sent, so set a power meter's reading {-10 * math.log10(duty):.2f} dB lower."
        )
        warn([message])
    return float(duty)


def _rms_while_sending(samples: Array, duty: float) -> float:
    return math.sqrt(np.mean(samples**2) / duty)


def _matched_snr_db(codes: Array, exact: Array, responses: list[tuple[Array, Array]]) -> float:
    passed = np.sum([abs(response) for response, _ in responses], axis=0)[:, None]
    return snr_db(*(scipy.fft.fft(from_components(each), axis=0) * passed for each in (codes, exact)))
