"""From symbols to the samples that a waveform generator plays in a loop.

`waveform` is the command of that name. `core_waveform` and `plain_waveform` give what a board or a generator plays on
the simulated bench, and what `measure_front_end` compares a trace with.
"""

import functools
import math
from dataclasses import replace

import numpy as np
import scipy.fft

from fiberdpd.common.arrays import Array, Symbols, components, from_components
from fiberdpd.common.errors import InputError, check_argument_type, warn
from fiberdpd.common.options import option
from fiberdpd.luts.assessment.front_end_losses import drive_figures
from fiberdpd.luts.fit import Fit
from fiberdpd.luts.sizing.front_end import fit_drive_setting
from fiberdpd.model.core.filter import FilterStage
from fiberdpd.model.core.input_checks import checked_levels
from fiberdpd.model.core.stage import find_stage
from fiberdpd.model.design.design import Design
from fiberdpd.model.design.front_end import FrontEnd, check_response_band
from fiberdpd.model.design.link import Link
from fiberdpd.model.design.signal import Signal
from fiberdpd.model.fibre.pulse import periodic_waveform, subcarrier_responses
from fiberdpd.model.files.instruments import parse_instrument_name, period_samples
from fiberdpd.model.files.waveforms import Waveform
from fiberdpd.model.front_end.correction import FrontEndInverse, add_cubic
from fiberdpd.model.front_end.light import IDEAL_FRONT_END, Modulator, dac_rate
from fiberdpd.model.front_end.paths import Paths
from fiberdpd.model.symbols.alphabet import Alphabet
from fiberdpd.model.symbols.snr import align, snr_db
from fiberdpd.model.transmitter.dac import codes_per_unit, highest_code, ideal_codes
from fiberdpd.studies.lab.dac_setting import DacSetting, choose_dac

_WARNING_DUTY = 0.98  # with more silence, a power meter reads about 0.1 dB or more below the launch power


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

    With an ideal pulse, each subcarrier's centre moves to the nearest frequency that has whole cycles in the period.
    Silence does not count towards the launch power.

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
    check_argument_type(fit, Fit, "pass a built core's `fit`.")
    levels = checked_levels(levels)
    instrument = instrument and parse_instrument_name(instrument)
    signal = fit.design.signal
    dac = choose_dac(fit.design, sample_rate_gsa, dac_bits, clip_db, instrument)
    front_end = _checked_front_end(fit, front_end)

    # A transmitter's own filter makes the codes only if nothing differs from what it was built for.
    is_as_built = dac.matches_transmitter and not baseline and front_end == fit.design.front_end
    filter_stage = find_stage(fit.model.stages, FilterStage)
    core_filter = filter_stage.filter if filter_stage and is_as_built else None
    loop_symbols = core_filter.loop_symbols if core_filter else signal.subcarrier_count
    sample_count = period_samples(len(levels), signal, dac.rate_gsa, instrument, loop_symbols)
    duty = _checked_duty(levels)

    predistort = predistort and not baseline
    if launch_dbm is None:
        launch_dbm = fit.launch_dbm if front_end and not front_end.compensate else fit.undone_launch_dbm
    gain = fit.register_gain(launch_dbm) if predistort else 0.0
    symbols = fit.fixed(levels, gain, periodic=True) if predistort else levels
    link = fit.design.link.precompensating(0) if baseline else fit.design.link
    # Levels are the design's own points rotated by `turn`, so dividing by it gives the design's orientation back.
    ideal = _IdealPeriod(symbols / fit.fixed.alphabet.turn, link, signal, sample_count, duty)

    front_end_to_undo = fit.filter_design.front_end if core_filter else front_end
    if front_end_to_undo and front_end_to_undo.compensate and front_end_to_undo != IDEAL_FRONT_END:
        exact_codes, drive_clip_db = ideal.undo_front_end(front_end_to_undo, dac, fit.fit_snr_db)
        filter_clip_db = core_filter.clip_db if core_filter else None
        dac = dac._replace(clip_db=filter_clip_db or drive_clip_db)
    else:
        exact_codes = ideal.scale_to_codes(dac)
    if core_filter:
        # The exact codes are then only the yardstick for the core's, so they take its scale and phase.
        codes = components(fit.model(levels, gain, periodic=True))
        exact_codes = components(align(from_components(exact_codes), from_components(codes)))
    else:
        codes = ideal_codes(exact_codes, dac.bits)

    figures = ideal.dac_figures(codes, exact_codes, dac)
    if predistort:
        figures["launch_dbm"] = launch_dbm
    if front_end:
        figures |= ideal.light_figures(codes, front_end, dac)
    if conjugate:
        codes = codes * [1, -1, 1, -1]
    figures = {name: round(value, 4) for name, value in figures.items()}
    return Waveform(codes.astype(np.int32), dac.bits, dac.rate_gsa, instrument, figures)


def core_waveform(
    fit: Fit, levels: Symbols, launch_dbm: float | None = None, *, predistort: bool = True, baseline: bool = False
) -> Waveform:
    """Return the waveform that a core plays on its board. The arguments are those of `waveform`.

    A transmitter gives its own codes. A core that ends at the symbols is followed by the default DAC, and does not undo
    the front end. For any core, a baseline treats the front end as `waveform` does by default.
    """
    front_end = None if baseline else fit.design.front_end
    if front_end and not find_stage(fit.model.stages, FilterStage):
        front_end = replace(front_end, compensate=False)
    rate_gsa = _dac_rate_gsa(fit.design)
    return waveform(
        fit, levels, rate_gsa, launch_dbm=launch_dbm, predistort=predistort, baseline=baseline, front_end=front_end
    )


def plain_waveform(
    design: Design, levels: Symbols, dac_bits: int | None = None, clip_db: float | None = None
) -> Waveform:
    """Shape N × 2 symbols with the pulse and the design's precompensation.

    It needs no core, so it has no predistortion and does not undo the front end.
    """
    signal = design.signal
    dac = choose_dac(design, _dac_rate_gsa(design), dac_bits, clip_db)
    sample_count = period_samples(len(levels), signal, dac.rate_gsa, None, signal.subcarrier_count)
    duty = _checked_duty(levels)
    ideal = _IdealPeriod(levels / Alphabet.of(signal).turn, design.link, signal, sample_count, duty)
    codes = ideal_codes(ideal.scale_to_codes(dac), dac.bits)
    return Waveform(codes.astype(np.int32), dac.bits, dac.rate_gsa, None, {})


def check_same_signal(fit: Fit, signal: Signal) -> None:
    """Refuse a core that sends another signal: another rate, pulse, set of subcarriers or alphabet."""
    core_signal = fit.design.signal
    has_same_spectrum = (
        core_signal.baud_gbd == signal.baud_gbd
        and core_signal.roll_off == signal.roll_off
        and core_signal.subcarrier_centres == signal.subcarrier_centres
    )
    if not has_same_spectrum or fit.fixed.alphabet != Alphabet.of(signal):
        raise InputError(
            f"{option('played')} is for another signal than the design's: give the core that made the waveform."
        )


class _IdealPeriod:
    """One period of the waveform that the light should have, with an exact pulse and no DAC.

    All samples and codes here are M × 4 real: XI, XQ, YI and YQ. *Exact codes* are at the scale of the DAC's codes, but
    are neither rounded nor clipped.
    """

    def __init__(self, symbols: Symbols, link: Link, signal: Signal, sample_count: int, duty: float) -> None:
        """Shape N × 2 symbols with the pulse and the link's precompensation. `duty` is the share that is not silent."""
        self._link = link
        self._signal = signal
        self._duty = duty
        self._symbol_count = len(symbols)
        self._samples_per_symbol = sample_count / len(symbols)
        self._samples = components(periodic_waveform(symbols, link, signal, sample_count))

    def scale_to_codes(self, dac: DacSetting) -> Array:
        """Return the exact codes for a front end that needs no correction."""
        return self._samples * codes_per_unit(self._rms_while_sending(self._samples), dac.bits, dac.clip_db)

    def undo_front_end(self, front_end: FrontEnd, dac: DacSetting, link_snr_db: float) -> tuple[Array, float]:
        """Return the exact codes that the front end turns into this waveform, and their clipping level in dB.

        Unless the user or the design states that level, it is the best one for a link with this SNR.
        """
        inverse = FrontEndInverse(Paths(front_end, self._signal, self._samples_per_symbol), dac.bits)
        drive = fit_drive_setting(inverse, dac.stated_clip_db, link_snr_db)
        filtered = inverse.apply(self._samples)
        strongest_rms = max(self._rms_while_sending(channel) for channel in filtered.T)
        normalised = filtered / strongest_rms * 10 ** (-drive.clip_db / 20)  # full scale is 1
        return add_cubic(normalised, drive.cubics) * highest_code(dac.bits), drive.clip_db

    def dac_figures(self, codes: Array, exact_codes: Array, dac: DacSetting) -> dict[str, float]:
        """Return the figures of the peaks, the clipping and the quantisation."""
        return {
            "papr_db": 20 * math.log10(np.abs(exact_codes).max() / self._rms_while_sending(exact_codes)),
            "clip_db": dac.clip_db,
            "clipped_percent": 100 * float(np.mean(np.abs(exact_codes) > highest_code(dac.bits) + 0.5)),
            "quantisation_snr_db": self._matched_snr_db(codes, exact_codes),
        }

    def light_figures(self, codes: Array, front_end: FrontEnd, dac: DacSetting) -> dict[str, float]:
        """Return the SNR of the light that the codes give behind the front end, and the figures of its drive."""
        paths = Paths(front_end, self._signal, self._samples_per_symbol)
        normalised = codes / highest_code(dac.bits)
        light = Modulator(paths, len(self._samples)).field(normalised)
        return {"light_snr_db": self._matched_snr_db(light, self._samples)} | drive_figures(paths, normalised)

    def _rms_while_sending(self, samples: Array) -> float:
        return math.sqrt(np.mean(samples**2) / self._duty)

    def _matched_snr_db(self, samples: Array, reference: Array) -> float:
        """Return the SNR of the samples against the reference, after the matched filter."""

        def filtered_spectrum(channels: Array) -> Array:
            return scipy.fft.fft(from_components(channels), axis=0) * self._matched_magnitude

        return snr_db(filtered_spectrum(samples), filtered_spectrum(reference))

    @functools.cached_property
    def _matched_magnitude(self) -> Array:
        """The magnitude of all subcarriers' matched filters together at each bin, M × 1."""
        responses = subcarrier_responses(self._link, self._signal, self._symbol_count, len(self._samples))
        return np.sum([abs(response) for response, _ in responses], axis=0)[:, None]


def _checked_front_end(fit: Fit, front_end: FrontEnd | None) -> FrontEnd | None:
    """Return the front end that the user gave, or else the design's."""
    if front_end is not None:
        check_argument_type(front_end, FrontEnd, "pass a design's `front_end`.")
        check_response_band(fit.design.signal, front_end)
        return front_end
    if fit.design.front_end and fit.wired_front_end:
        # This load image's constant filter was built for another board. A waveform can still undo the design's own.
        return replace(fit.design.front_end, compensate=True)
    return fit.design.front_end


def _dac_rate_gsa(design: Design) -> float:
    return design.signal.baud_gbd * float(dac_rate(design))


def _checked_duty(levels: Symbols) -> float:
    """Return the share of the symbols that are not silence. Warn if it is notably below 1, and refuse 0."""
    duty = np.count_nonzero(np.any(levels, axis=-1)) / len(levels)
    if not duty:
        raise InputError("the symbols are all silence: give some to play.")
    if duty < _WARNING_DUTY:
        message = (
            f"{1 - duty:.0%} of the symbols are silence. The level and the launch power are those while the others are "
            f"sent, so set a power meter's reading {-10 * math.log10(duty):.2f} dB lower."
        )
        warn([message])
    return float(duty)
