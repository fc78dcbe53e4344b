"""A loadable core's values for another link."""

import math
from collections.abc import Iterator
from dataclasses import replace
from typing import Any

from fiberdpd.common.errors import InputError
from fiberdpd.luts.tuning.fit import Fit, fit_floating
from fiberdpd.luts.tuning.quantise import peak_value, quantise
from fiberdpd.model.design.design_file import to_dict
from fiberdpd.model.design.link import Link
from fiberdpd.model.design.sections import Design
from fiberdpd.model.dsp.models import FloatModel
from fiberdpd.model.dsp.values import HEADROOM_BITS, loadable_words
from fiberdpd.model.symbols.alphabet import Alphabet

_WIRED_SECTIONS = ("predistorter", "transmitter", "formats")  # [hardware] changes no bit


def retarget(fit: Fit, design: Design) -> Fit:
    """The built core's positions and formats, with values and a launch power for the link and signal of `design`."""
    if not fit.design.hardware.loadable:
        raise InputError("this core's values are wired in: build it with --set hardware.coefficients=loadable.")
    _check_symbols(fit.design, design)
    link = _behind_the_filter(fit.design, design) if fit.design.transmitter else design.link
    design = replace(fit.design, link=link, signal=design.signal)
    return on_core(fit, design, *fit_floating(design, fit.floating.tables))


def unmet_wishes(built: Design, wanted: Design, loaded: Design) -> Iterator[str]:
    """Warnings that name what `wanted` asks for, and an image for the core of `built` cannot change."""
    kept = list(_wired_keys(built, wanted))
    if kept:
        yield (
            f"a load image holds only values, so the core keeps {', '.join(kept)}. The figures are for the core as "
            "it is: build another to change that."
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


def on_core(fit: Fit, design: Design, floating: FloatModel, figures: dict[str, Any]) -> Fit:
    """Values at the positions of the built core's, in its formats."""
    word = fit.fixed.formats.coefficient
    wide = replace(word, bits=word.bits + HEADROOM_BITS)
    fixed = replace(fit.fixed, tables=quantise(floating, wide))
    excess = max(
        peak_value(floating) * 2**word.fraction_bits / wide.highest,
        *(abs(word.value) / 2 ** (word.bits - 1) for word in loadable_words(fixed)),
    )
    if excess > 1:
        raise InputError(
            f"this link's values are {excess:.1f} times what the core's words hold: "
            "lower signal.launch_dbm, or build the core for this link and load the other."
        )
    return replace(fit, design=design, floating=floating, fixed=fixed, **figures)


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


def _behind_the_filter(built: Design, wanted: Design) -> Link:
    """The wanted link. A transmit filter is wired in, so its pulse and its precompensation stay."""
    for key in ("baud_gbd", "roll_off"):
        wired = getattr(built.signal, key)
        if wired != getattr(wanted.signal, key):
            raise InputError(
                f"the core's transmit filter is wired for signal.{key} = {wired:g}: keep that, or build another core."
            )
    if built.signal.subcarrier_centres != wanted.signal.subcarrier_centres:
        raise InputError(
            "the core's transmit filter is wired for its signal.subcarrier_spacing: keep that, or build another core."
        )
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
    """Those that `wanted` sets otherwise than the core has them. A key at its default asks for nothing."""
    has, asks, defaults = (to_dict(design) for design in (built, wanted, Design()))
    for section in (section for section in _WIRED_SECTIONS if section in asks):
        if section not in has:
            yield f"its lack of a [{section}] section"
            continue
        for key, value in asks[section].items():
            kept = has[section].get(key)
            if value not in (kept, defaults.get(section, {}).get(key)):
                yield f"{section}.{key} {'as it was worked out' if kept is None else f'= {kept}'} (not {value})"
