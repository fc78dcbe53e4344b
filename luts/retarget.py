"""Fitting a load image: new values for a core that is already built, so that it serves another link.

The core's runs or taps and its formats are wired in, so only their values and the launch power are fitted again. If the
transmit filter's weights are loadable too, the image can also serve another board, that is, another front end.

Three designs appear here. The core was *built* for one, the user has *requested* another, and the *image* is for the
nearest to that request that the core allows. A difference is either refused, or reported in a warning.
"""

import math
from collections.abc import Iterator
from dataclasses import replace

import numpy as np
from threadpoolctl import threadpool_limits

from fiberdpd.common.errors import InputError
from fiberdpd.common.progress import waiting
from fiberdpd.luts.filter_design.loadable_designer import LoadableDesigner
from fiberdpd.luts.filter_design.sine import with_sine_correction
from fiberdpd.luts.fit import Fit, FloatFit
from fiberdpd.luts.sizing.float_tables import fit_floating
from fiberdpd.luts.sizing.front_end import adapt_to_front_end
from fiberdpd.luts.sizing.power import Trial
from fiberdpd.luts.sizing.quantise import peak_value, quantise
from fiberdpd.model.core.fixed_model import FixedModel
from fiberdpd.model.design.design import Design
from fiberdpd.model.design.design_file import to_dict
from fiberdpd.model.design.front_end import FrontEnd
from fiberdpd.model.design.link import Link
from fiberdpd.model.design.predistorter import AUTO, OWN_TABLE_KEYS
from fiberdpd.model.fibre.pulse import spread_per_ps_per_nm
from fiberdpd.model.fibre.samples import Samples
from fiberdpd.model.front_end.light import IDEAL_FRONT_END, core_undoes_front_end, launched_light, paths_of
from fiberdpd.model.front_end.paths import Paths
from fiberdpd.model.predistorter.formats import HEADROOM_BITS
from fiberdpd.model.symbols.alphabet import Alphabet
from fiberdpd.model.transmitter.loadable_filter import LoadableFilter

_WIRED_SECTIONS = ("predistorter", "transmitter", "formats")  # [hardware] is wired too, but changes no bit
_TOLERANCE_PS_PER_NM = 0.1  # amounts of precompensation that are this close count as equal


def retarget(core: Fit, requested: Design) -> Fit:
    """Return a load image for a built core: its runs or taps and its formats, with values for the requested design.

    The core's own front end stays, unless the requested design has one. The values come from that design's own tables,
    if it has any, and otherwise from its link.
    """
    if not core.design.hardware.loadable:
        raise InputError('this core\'s values are wired in: build it with hardware.coefficients = "loadable".')
    _check_same_symbols(core.design, requested)
    design = _image_design(core, requested)
    design = replace(design, predistorter=design.predistorter.with_tables_of(requested.predistorter))
    return complete_load_image(core, design, fit_floating(design, template=core.floating.tables))


def complete_load_image(core: Fit, design: Design, float_fit: FloatFit) -> Fit:
    """Complete a load image from floating-point tables that have the runs or taps of a built core.

    The launch power is adapted to the design's front end, and the values are rounded to the core's format.
    """
    wired_front_end = _mismatched_front_end(core.design, design)
    filter_design = replace(design, front_end=wired_front_end) if wired_front_end else None
    float_fit = adapt_to_front_end(design, float_fit, filter_design)
    fixed = _quantise_for_core(core, float_fit)
    image = replace(core, design=design, fixed=fixed, wired_front_end=wired_front_end, **vars(float_fit))
    return _with_loadable_weights(core, image)


def load_image_warnings(built: Design, requested: Design, image: Design) -> Iterator[str]:
    """Yield a warning for each thing that the requested design asks for, and that the load image cannot change."""
    kept_settings = list(_describe_kept_settings(built, requested))
    if kept_settings:
        yield (
            f"a load image holds only values, so the core keeps {', '.join(kept_settings)}. The figures are for the "
            "core as it is: build another to change that."
        )
    for key in built.predistorter.own_tables:
        if key not in image.predistorter.own_tables:
            yield (
                f"the core was built from {key} of your own, and this design has none, so the image has the link's own "
                f"coefficients: set predistorter.{key} to load another table."
            )
    if _mismatched_front_end(built, image):
        made_for = "another" if core_undoes_front_end(built) else "no"
        yield (
            f"the core's transmit filter is wired for {made_for} [front_end], so the image cannot correct this "
            "design's front end. The figures are for the unchanged filter with the new front end. A core with "
            'transmitter.weights = "loadable" corrects any front end.'
        )
    wired_ps_per_nm = image.link.precompensated_ps_per_nm
    requested_ps_per_nm = requested.link.precompensated_ps_per_nm
    if not math.isclose(wired_ps_per_nm, requested_ps_per_nm, abs_tol=_TOLERANCE_PS_PER_NM):
        key = "precompensation_ps_per_nm" if requested.link.precompensation_ps_per_nm else "precompensation"
        yield (
            f"link.{key} asks for {requested_ps_per_nm:,.1f} ps/nm, but the core's transmit filter is wired for "
            f"{wired_ps_per_nm:,.1f}. The image and its figures are for that: set link.precompensation_ps_per_nm = "
            f"{wired_ps_per_nm:.1f} to accept it, or build another core."
        )


def _describe_kept_settings(built: Design, requested: Design) -> Iterator[str]:
    """Yield a phrase for each wired setting that the request would change. A key at its default requests nothing."""
    built_sections = to_dict(built)
    requested_sections = to_dict(requested)
    default_sections = to_dict(Design())
    for section in _WIRED_SECTIONS:
        if section not in requested_sections:
            continue
        if section not in built_sections:
            yield f"its lack of a [{section}] section"
            continue
        for key, requested_value in requested_sections[section].items():
            built_value = built_sections[section].get(key)
            default_value = default_sections.get(section, {}).get(key)
            if requested_value not in (built_value, default_value, AUTO) and key not in OWN_TABLE_KEYS:
                built_text = "as it was worked out" if built_value is None else f"= {built_value}"
                yield f"{section}.{key} {built_text} (not {requested_value})"


def _image_design(core: Fit, requested: Design) -> Design:
    """Return the core's design with as much of the request as an image can change. Refuse what the filter rules out."""
    built = core.design
    front_end = requested.front_end or built.front_end
    if not core.transmit_filter:
        return replace(built, link=requested.link, signal=requested.signal, front_end=front_end)
    if isinstance(core.transmit_filter, LoadableFilter):
        _check_same_signal(built, requested, ("baud_gbd",))
        _check_filter_headroom(core.transmit_filter, requested)
        return replace(built, link=requested.link, signal=requested.signal, front_end=front_end)

    # A constant filter also fixes the pulse, the precompensation and the front end that is undone.
    _check_same_signal(built, requested, ("baud_gbd", "roll_off"))
    link = _link_with_wired_precompensation(built, requested)
    design = replace(built, link=link, signal=requested.signal, front_end=front_end)
    if front_end and _mismatched_front_end(built, design):
        return replace(design, front_end=replace(front_end, compensate=False))
    return design


def _mismatched_front_end(built: Design, image: Design) -> FrontEnd | None:
    """Return the front end that the core's constant filter was made for, or None if the filter suits the image."""
    has_constant_filter = built.transmitter and not built.transmitter.loadable
    if not has_constant_filter or image.front_end == built.front_end:
        return None
    wired_front_end = built.front_end if core_undoes_front_end(built) else IDEAL_FRONT_END
    return None if image.front_end == wired_front_end else wired_front_end


def _link_with_wired_precompensation(built: Design, requested: Design) -> Link:
    """Return the requested link with the precompensation that the core's constant filter has."""
    # The filter holds a phase against frequency, and the ps/nm that this undoes goes as 1/wavelength².
    wavelength_ratio = built.link.wavelength_nm / requested.link.wavelength_nm
    ps_per_nm = built.link.precompensated_ps_per_nm * wavelength_ratio**2
    if ps_per_nm and not requested.link.largest_beta2:
        key = "beta2_ps2_per_km" if requested.link.dispersion_ps_per_nm_km is None else "dispersion_ps_per_nm_km"
        raise InputError(
            f"link.{key} is 0, and the core's transmit filter is wired to undo {ps_per_nm:,.1f} ps/nm: give the link "
            "its dispersion, or build a core for this link."
        )
    return requested.link.precompensating(ps_per_nm)


def _check_same_symbols(built: Design, requested: Design) -> None:
    """Refuse a change to the alphabet or to the number of subcarriers."""
    if Alphabet.of(requested.signal) != Alphabet.of(built.signal):
        built_name = built.signal.alphabet_name.lower()
        requested_name = requested.signal.alphabet_name.lower()
        if requested_name == built_name:
            requested_name = "these points"
        raise InputError(
            f"the core is built for {built_name}, not {requested_name}: keep the modulation, shaping and pilots, or "
            "build another core."
        )
    count = built.signal.subcarrier_count
    if requested.signal.subcarrier_count != count:
        raise InputError(f"the core is built for signal.subcarriers = {count}: keep that, or build another core.")


def _check_same_signal(built: Design, requested: Design, keys: tuple[str, ...]) -> None:
    """Refuse a change to these keys of [signal], or to the subcarriers' centres."""
    for key in keys:
        built_value = getattr(built.signal, key)
        if built_value != getattr(requested.signal, key):
            raise InputError(
                f"the core's transmit filter is wired for signal.{key} = {built_value:g}: keep that, or build another "
                "core."
            )
    if built.signal.subcarrier_centres != requested.signal.subcarrier_centres:
        raise InputError(
            "the core's transmit filter is wired for its signal.subcarrier_spacing: keep that, or build another core."
        )


def _check_filter_headroom(core_filter: LoadableFilter, requested: Design) -> None:
    """Refuse more precompensation, or a larger roll-off, than a loadable filter was built to hold."""
    max_ps_per_nm = core_filter.max_spread_symbols / spread_per_ps_per_nm(requested.link, requested.signal)
    ps_per_nm = abs(requested.link.precompensated_ps_per_nm)
    if ps_per_nm > max_ps_per_nm + _TOLERANCE_PS_PER_NM:
        raise InputError(
            f"this design precompensates {ps_per_nm:,.0f} ps/nm, and the core's filter has room for "
            f"{max_ps_per_nm:,.0f}: precompensate less, or build a core with transmitter.max_precompensation_ps_per_nm "
            f"= {math.ceil(ps_per_nm)}."
        )
    roll_off = requested.signal.roll_off
    if roll_off > core_filter.max_roll_off:
        raise InputError(
            f"signal.roll_off is {roll_off:g}, and the core's filter allows at most {core_filter.max_roll_off:g}: "
            f"lower it, or build a core with transmitter.max_roll_off = {roll_off:g}."
        )


def _quantise_for_core(core: Fit, float_fit: FloatFit) -> FixedModel:
    """Return the core's bit-accurate predistorter with new values. Refuse values that its words do not hold."""
    coefficient = core.fixed.formats.coefficient
    loadable_word = replace(coefficient, bits=coefficient.bits + HEADROOM_BITS)
    fixed = replace(core.fixed, tables=quantise(float_fit.floating, loadable_word))

    # Rounding saturates the tables, so their peak is taken from the exact values.
    table_fill = peak_value(float_fit.floating) * 2**coefficient.fraction_bits / loadable_word.highest
    word_fills = [abs(word.value) / 2 ** (word.bits - 1) for word in fixed.values]
    fill = max(table_fill, *word_fills)
    if fill > 1:
        highest_dbm = float_fit.launch_dbm - 10 * math.log10(fill)
        raise InputError(
            f"this link's values are {fill:.1f} times what the core's words hold: set signal.launch_dbm below "
            f"{highest_dbm:.1f}, or build the core for this link and load the other link's values as an image."
        )
    return fixed


def _with_loadable_weights(core: Fit, image: Fit) -> Fit:
    """Return the image with the filter's weights and the sine's cubics for its design, if the core can load those.

    Refuse an image that gains nothing because the core's filter is too small for it, if a larger core would do better.
    """
    core_filter = core.transmit_filter
    if not isinstance(core_filter, LoadableFilter):
        return image
    with waiting("fitting the filter's weights"), threadpool_limits(1):
        designer = LoadableDesigner(image.design, image.fixed, image.fit_snr_db)
        image = with_sine_correction(replace(image, transmit_filter=designer.load_weights(core_filter)))
        built_loss_db = LoadableDesigner(core.design, core.fixed, core.fit_snr_db).loss_db(core_filter)
        falls_short = designer.falls_short(core_filter, built_loss_db)
    if falls_short and not _beats_plain_transmitter(image):
        with waiting("fitting the filter's weights"), threadpool_limits(1):
            larger_core = designer.describe_larger_core(core_filter)
        if larger_core:
            loss_db = designer.loss_db(core_filter)
            raise InputError(
                "the image would gain nothing: the core's filter has too few weights, or too short delays, for this "
                f"pulse and front end, and would lose about {loss_db:.2f} dB. Build {larger_core}."
            )
    return image


def _beats_plain_transmitter(image: Fit) -> bool:
    """Tell whether the image has a higher SNR than a plain transmitter on the same board, with the same receiver."""
    design = image.design
    trial = Trial.draw(design.link, design.signal)

    plain_design = replace(design, link=design.link.precompensating(0), transmitter=None)
    plain_light = _align_polarisations(launched_light(plain_design, Samples(trial.levels)), paths_of(plain_design))
    plain_snr_db = replace(trial, link=plain_design.link).snr_db(plain_light, image.baseline_dbm)

    image_light = launched_light(design, image.model.sent(trial.levels))
    image_light = replace(image_light, needs_equaliser=plain_light.needs_equaliser)
    return trial.snr_db(image_light, image.launch_dbm) > plain_snr_db


def _align_polarisations(light: Samples, paths: Paths | None) -> Samples:
    """Remove the front end's delay between X and Y, as a receiver does however short its equaliser is."""
    if not paths:
        return light
    delays_symbols = paths.delays_symbols.reshape(2, 2).mean(axis=1)  # of X and of Y, each the mean of its I and Q
    delays_samples = np.rint(delays_symbols * paths.samples_per_symbol).astype(int)
    columns = [np.roll(column, -delay) for column, delay in zip(light.values.T, delays_samples, strict=True)]
    return replace(light, values=np.column_stack(columns))
