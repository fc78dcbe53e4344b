"""A loadable core's values for another link and, where its weights are loadable too, for another board."""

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
from fiberdpd.luts.sizing.front_end import behind_front_end
from fiberdpd.luts.sizing.power import Trial
from fiberdpd.luts.sizing.quantise import peak_value, quantise
from fiberdpd.model.design.design_file import to_dict
from fiberdpd.model.design.front_end import FrontEnd
from fiberdpd.model.design.link import Link
from fiberdpd.model.design.sections import Design
from fiberdpd.model.fibre.pulse import spread_per_ps_per_nm
from fiberdpd.model.fibre.samples import Samples
from fiberdpd.model.front_end.light import IDEAL_FRONT_END, core_undoes_front_end, launched, paths_of
from fiberdpd.model.front_end.paths import Paths
from fiberdpd.model.predistorter.formats import HEADROOM_BITS
from fiberdpd.model.symbols.alphabet import Alphabet
from fiberdpd.model.transmitter.loadable_filter import LoadableFilter

_WIRED_SECTIONS = ("predistorter", "transmitter", "formats")  # [hardware] changes no bit


def retarget(fit: Fit, design: Design) -> Fit:
    """Return the built core's positions and formats, with values and a launch power for `design`.

    The core's own front end stays, unless `design` has one.
    """
    if not fit.design.hardware.loadable:
        raise InputError('this core\'s values are wired in: build it with hardware.coefficients = "loadable".')
    _check_symbols(fit.design, design)
    design = _as_the_core_allows(fit, design)
    return on_core(fit, design, fit_floating(design, fit.floating.tables))


def unmet_wishes(built: Design, wanted: Design, loaded: Design) -> Iterator[str]:
    """Yield a warning for each thing that `wanted` asks for and an image for the core of `built` cannot change."""
    kept = list(_wired_keys(built, wanted))
    if kept:
        yield (
            f"a load image holds only values, so the core keeps {', '.join(kept)}. The figures are for the core as "
            "it is: build another to change that."
        )
    if _wired_front_end(built, loaded):
        made_for = "another" if core_undoes_front_end(built) else "no"
        yield (
            f"the core's transmit filter is wired for {made_for} [front_end], so the image cannot undo this design's. "
            'The figures are for the core behind it. A core with transmitter.weights = "loadable" undoes any board.'
        )
    wired_ps_per_nm = loaded.link.precompensated_ps_per_nm
    wanted_ps_per_nm = wanted.link.precompensated_ps_per_nm
    if not math.isclose(wired_ps_per_nm, wanted_ps_per_nm, abs_tol=0.1):
        key = "precompensation_ps_per_nm" if wanted.link.precompensation_ps_per_nm else "precompensation"
        yield (
            f"link.{key} asks for {wanted_ps_per_nm:,.1f} ps/nm, but the core's transmit filter is wired for "
            f"{wired_ps_per_nm:,.1f}. The image and its figures are for that: set link.precompensation_ps_per_nm = "
            f"{wired_ps_per_nm:.1f} to accept it, or build another core."
        )


def on_core(fit: Fit, design: Design, tables: FloatFit) -> Fit:
    """Return values at the positions of the built core's, in its formats, at the best power behind the front end."""
    wired = _wired_front_end(fit.design, design)
    filter_design = replace(design, front_end=wired) if wired else None
    tables = behind_front_end(design, tables, filter_design)
    word = fit.fixed.formats.coefficient
    wide = replace(word, bits=word.bits + HEADROOM_BITS)
    fixed = replace(fit.fixed, tables=quantise(tables.floating, wide))
    excess = max(
        peak_value(tables.floating) * 2**word.fraction_bits / wide.highest,
        *(abs(word.value) / 2 ** (word.bits - 1) for word in fixed.values),
    )
    if excess > 1:
        highest_dbm = tables.launch_dbm - 10 * math.log10(excess)
        raise InputError(
            f"this link's values are {excess:.1f} times what the core's words hold: set signal.launch_dbm below "
            f"{highest_dbm:.1f}, or build the core for this link and load the other."
        )
    image = replace(fit, design=design, fixed=fixed, wired_front_end=wired, **vars(tables))
    return _with_weights(fit, image)


def _with_weights(built: Fit, image: Fit) -> Fit:
    """Return the image with the filter's weights and the sine's cubics for its design, where those are loadable."""
    wired = built.transmit_filter
    if not isinstance(wired, LoadableFilter):
        return image
    with waiting("weights"), threadpool_limits(1):
        designer = LoadableDesigner(image.design, image.fixed, image.fit_snr_db)
        image = with_sine_correction(replace(image, transmit_filter=designer.loaded(wired)))
        built_loss_db = LoadableDesigner(built.design, built.fixed, built.fit_snr_db).loss_db(wired)
        falls_short = designer.falls_short(wired, built_loss_db)
    if falls_short and not _gains_anything(image):
        with waiting("weights"), threadpool_limits(1):
            advice = designer.larger_core_needed(wired)
        if advice:
            raise InputError(
                "the image would gain nothing: the core's filter has too few weights, or too short delays, for this "
                f"pulse and front end, and would lose about {designer.loss_db(wired):.2f} dB. Build {advice}."
            )
    return image


def _gains_anything(image: Fit) -> bool:
    """Tell whether the image beats a plain transmitter on the same board, with the same receiver."""
    design = image.design
    plain = replace(design, link=design.link.precompensating(0), transmitter=None)
    trial = Trial.draw(design.link, design.signal)
    plain_light = _with_polarisations_aligned(launched(plain, Samples(trial.levels)), paths_of(plain))
    light = replace(launched(design, image.model.sent(trial.levels)), need_an_equaliser=plain_light.need_an_equaliser)
    plain_db = replace(trial, link=plain.link).snr_db(plain_light, image.baseline_dbm)
    return trial.snr_db(light, image.launch_dbm) > plain_db


def _with_polarisations_aligned(light: Samples, paths: Paths | None) -> Samples:
    """Take out any delay between X and Y, which a receiver does however far its equaliser reaches."""
    if not paths:
        return light
    delays = np.rint(paths.delays_symbols.reshape(2, 2).mean(axis=1) * paths.samples_per_symbol).astype(int)
    columns = [np.roll(column, -delay) for column, delay in zip(light.values.T, delays, strict=True)]
    return replace(light, values=np.column_stack(columns))


def _as_the_core_allows(fit: Fit, wanted: Design) -> Design:
    """Return the core's design with all of `wanted` that an image can change. Refuse a change to what is wired."""
    built = fit.design
    front_end = wanted.front_end or built.front_end
    if not fit.transmit_filter:
        return replace(built, link=wanted.link, signal=wanted.signal, front_end=front_end)
    if isinstance(fit.transmit_filter, LoadableFilter):
        _check_wired(built, wanted, ("baud_gbd",))
        _check_room(fit.transmit_filter, wanted)
        return replace(built, link=wanted.link, signal=wanted.signal, front_end=front_end)
    _check_wired(built, wanted, ("baud_gbd", "roll_off"))
    design = replace(built, link=_behind_the_filter(built, wanted), signal=wanted.signal, front_end=front_end)
    if front_end and _wired_front_end(built, design):
        return replace(design, front_end=replace(front_end, compensate=False))
    return design


def _wired_front_end(built: Design, image: Design) -> FrontEnd | None:
    """Return the front end that a constant filter undoes, if the image is for another one than the core was."""
    if not built.transmitter or built.transmitter.loadable or image.front_end == built.front_end:
        return None
    wired = built.front_end if core_undoes_front_end(built) else IDEAL_FRONT_END
    return None if image.front_end == wired else wired


def _check_room(wired: LoadableFilter, wanted: Design) -> None:
    room_ps_per_nm = wired.max_spread_symbols / spread_per_ps_per_nm(wanted.link, wanted.signal)
    ps_per_nm = abs(wanted.link.precompensated_ps_per_nm)
    if ps_per_nm > room_ps_per_nm + 0.1:
        raise InputError(
            f"this design undoes {ps_per_nm:,.0f} ps/nm in advance, and the core's filter has room for "
            f"{room_ps_per_nm:,.0f}: precompensate less, or build a core with "
            f"transmitter.max_precompensation_ps_per_nm = {math.ceil(ps_per_nm)}."
        )
    roll_off = wanted.signal.roll_off
    if roll_off > wired.max_roll_off:
        raise InputError(
            f"signal.roll_off is {roll_off:g}, and the core's filter has bins for {wired.max_roll_off:g}: lower it, or "
            f"build a core with transmitter.max_roll_off = {roll_off:g}."
        )


def _check_symbols(built: Design, wanted: Design) -> None:
    if Alphabet.of(wanted.signal) != Alphabet.of(built.signal):
        built_name, wanted_name = (each.signal.alphabet_name.lower() for each in (built, wanted))
        other = wanted_name if wanted_name != built_name else "these points"
        raise InputError(
            f"the core is built for {built_name}, not {other}: keep the modulation, shaping and pilots, or build "
            "another core."
        )
    count = built.signal.subcarrier_count
    if wanted.signal.subcarrier_count != count:
        raise InputError(f"the core is built for signal.subcarriers = {count}: keep that, or build another core.")


def _check_wired(built: Design, wanted: Design, keys: tuple[str, ...]) -> None:
    """Refuse a change to these keys of [signal], or to the subcarriers' centres."""
    for key in keys:
        wired = getattr(built.signal, key)
        if wired != getattr(wanted.signal, key):
            raise InputError(
                f"the core's transmit filter is wired for signal.{key} = {wired:g}: keep that, or build another core."
            )
    if built.signal.subcarrier_centres != wanted.signal.subcarrier_centres:
        raise InputError(
            "the core's transmit filter is wired for its signal.subcarrier_spacing: keep that, or build another core."
        )


def _behind_the_filter(built: Design, wanted: Design) -> Link:
    """Return the wanted link with the precompensation that the core's constant filter has."""
    # It holds a phase against frequency, which is another number of ps/nm at another wavelength.
    ps_per_nm = built.link.precompensated_ps_per_nm * (built.link.wavelength_nm / wanted.link.wavelength_nm) ** 2
    if ps_per_nm and not wanted.link.largest_beta2:
        key = "beta2_ps2_per_km" if wanted.link.dispersion_ps_per_nm_km is None else "dispersion_ps_per_nm_km"
        raise InputError(
            f"link.{key} is 0, and the core's transmit filter is wired to undo {ps_per_nm:,.1f} ps/nm: give the link "
            "its dispersion, or build a core for this link."
        )
    return wanted.link.precompensating(ps_per_nm)


def _wired_keys(built: Design, wanted: Design) -> Iterator[str]:
    """Name the keys that `wanted` sets otherwise than the core has them. A key at its default asks for nothing."""
    has, asks, defaults = (to_dict(design) for design in (built, wanted, Design()))
    for section in (section for section in _WIRED_SECTIONS if section in asks):
        if section not in has:
            yield f"its lack of a [{section}] section"
            continue
        for key, value in asks[section].items():
            kept = has[section].get(key)
            if value not in (kept, defaults.get(section, {}).get(key)):
                yield f"{section}.{key} {'as it was worked out' if kept is None else f'= {kept}'} (not {value})"
