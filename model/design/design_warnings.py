"""Warnings about a design that is valid, but is probably not what the user meant.

They cover keys that have no effect, values that do not belong together, and links that the models describe poorly.
`load_design` shows them before anything is fitted. What cannot be built at all is refused by `Design` instead.
"""

import math
import statistics
from collections.abc import Iterator
from operator import attrgetter

from fiberdpd.model.design.converters import (
    FASTEST_CLOCK_MHZ,
    clock_card_warnings,
    stream_fault,
    suggest_nearest_stream,
)
from fiberdpd.model.design.design import Design
from fiberdpd.model.design.fibre_kinds import unusual_fibre_warnings
from fiberdpd.model.design.hardware import MAX_LANES
from fiberdpd.model.design.lanes import fewest_lanes_for_line_rate
from fiberdpd.model.design.link import Link
from fiberdpd.model.design.propagation import channel_spacing_ghz
from fiberdpd.model.design.schemes import keys_of_other_schemes

# Below this phase mismatch between channels, warn that four-wave mixing is not modelled. A higher limit warns about
# more links that the model describes well, and a lower one misses more that it does not.
_MIN_PHASE_MISMATCH_RAD = 6.0

_C_AND_L_BANDS_NM = (1500, 1630)
_C_AND_L_BANDS_THZ = 12.0  # the widest spectrum that amplifiers cover
# At wavelengths below `_SHORT_WAVELENGTH_NM`, silica's loss is above the minimum that follows.
_SHORT_WAVELENGTH_NM = 1400
_MIN_SHORT_WAVELENGTH_LOSS_DB_PER_KM = 0.25

_SERIES_7_CLOCK_MHZ = 250  # a round figure below what `synth` estimates for a small transmitter on an Artix-7

_FILTER_WORD_KEYS = ("formats.spectrum_bits", "formats.spectrum_fraction_bits", "formats.twiddle_bits")
_WEIGHT_WORD_KEYS = ("formats.weight_bits", "formats.weight_fraction_bits")
_LOADABLE_FILTER_KEYS = ("max_precompensation_ps_per_nm", "max_roll_off", "weights_per_bin", "mirror_weights_per_bin")


def design_warnings(design: Design) -> list[str]:
    """Return every warning about the design's keys.

    The command line can set a preset's keys but cannot leave them out, so leaving a key out is never the only remedy.
    """
    return [
        *_fibre_warnings(design.link),
        *_spectrum_warnings(design),
        *_predistorter_warnings(design),
        *_missing_transmitter_warnings(design),
        *_constant_weights_warnings(design),
        *_hardware_warnings(design),
    ]


def clock_summary(design: Design) -> str:
    """Describe the clock and the symbol rate that it gives. If that falls short, name the lanes for the line rate."""
    baud_gbd = design.signal.baud_gbd
    if design.reached_baud_gbd == baud_gbd:
        return f"{design.clock_mhz:,.6g} MHz for {baud_gbd:g} GBd"
    lanes = fewest_lanes_for_line_rate(design.signal, design.transmitter, design.hardware.clock_mhz)
    remedy = f"hardware.lanes = {lanes}" if lanes <= MAX_LANES else f"more than the {MAX_LANES} lanes of any core"
    reached = f"{design.clock_mhz:,.6g} MHz, which reaches {design.reached_baud_gbd:g} of the {baud_gbd:g} GBd"
    return f"{reached}; the line rate takes {remedy}"


def _fibre_warnings(link: Link) -> Iterator[str]:
    """Warn about an unusual fibre, figures that belong to another wavelength, and a needless precompensation."""
    yield from unusual_fibre_warnings(link)
    shortest_nm, longest_nm = _C_AND_L_BANDS_NM
    if not shortest_nm <= link.wavelength_nm <= longest_nm:
        lowest_loss = min(span.loss_db_per_km for span in link.each_span)
        if link.beta2_ps2_per_km is None and link.dispersion_ps_per_nm_km is None:
            yield (
                f"link.wavelength_nm is {link.wavelength_nm:g}, but the dispersion is the default, for 1550 nm: "
                "set link.dispersion_ps_per_nm_km, and check link.loss_db_per_km."
            )
        elif link.wavelength_nm < _SHORT_WAVELENGTH_NM and lowest_loss < _MIN_SHORT_WAVELENGTH_LOSS_DB_PER_KM:
            yield (
                f"silica loses about 0.33 dB/km at {link.wavelength_nm:g} nm, and link.loss_db_per_km is lower: "
                "check that it is not the figure for 1550 nm."
            )
    if link.precompensation and not any(span.beta2 for span in link.each_span):
        yield "link.precompensation does nothing on a link with no dispersion: set it to 0, or set the dispersion."


def _spectrum_warnings(design: Design) -> Iterator[str]:
    """Warn about a spacing that has no effect, and about WDM links that the neighbours' model does not cover."""
    channels = design.link.channels or 1
    spacing_ghz = channel_spacing_ghz(design.link, design.signal)
    if channels == 1 and design.link.channel_spacing_ghz:
        yield "link.channel_spacing_ghz does nothing for one channel: set link.channels, or leave it out."
    if channels > 1 and _phase_mismatch_rad(design) < _MIN_PHASE_MISMATCH_RAD:
        yield (
            "the channels hardly walk off on this fibre, so four-wave mixing among three of them matters, and our "
            "model of the neighbours' noise omits that: expect less SNR gain and a lower best power than are printed."
        )
    band_thz = 1e-3 * spacing_ghz * (channels - 1)
    if band_thz > _C_AND_L_BANDS_THZ:
        second_remedy = " or link.channel_spacing_ghz" if design.link.channel_spacing_ghz else ""
        yield (
            f"{channels} channels {spacing_ghz:g} GHz apart span {band_thz:.1f} THz, and a fibre's C and L bands "
            f"together hold about {_C_AND_L_BANDS_THZ:g}. Raman gain and the dispersion's slope, which are not "
            f"modelled, would dominate such a link: lower link.channels{second_remedy}."
        )
    if design.signal.subcarrier_spacing and design.signal.subcarrier_count == 1:
        yield "signal.subcarrier_spacing does nothing for one carrier: set signal.subcarriers, or leave it out."


def _predistorter_warnings(design: Design) -> Iterator[str]:
    """Warn about keys that are set, but that the chosen scheme or order does not use."""
    settings = design.predistorter
    defaults = Design()
    unused_keys = [
        key for key in keys_of_other_schemes(settings.scheme) if attrgetter(key)(design) != attrgetter(key)(defaults)
    ]
    if unused_keys:
        size = "it has no table" if settings.scheme == "none" else f"it is sized by predistorter.{settings.budget_key}"
        yield (
            f"the {settings.scheme} scheme does not use {', '.join(unused_keys)}: {size}. Remove the unused keys, or "
            "change predistorter.scheme."
        )
    if settings.order == 1 and settings.near_lags:
        yield "predistorter.near_lags belongs to the second order: set it to 0, or set predistorter.order = 2."
    if settings.order == 1 and settings.quintuplets:
        yield "predistorter.quintuplets belongs to the second order: leave it out, or set predistorter.order = 2."
    if not settings.own_tables and (settings.table_scale not in (None, 1) or settings.table_conjugate):
        yield "predistorter.table_scale and table_conjugate act only on a table of your own: set predistorter.triplets."
    if settings.order == 1 and settings.scheme == "paper" and settings.rank > 1:
        yield "predistorter.rank belongs to the second order: set it to 1, or set predistorter.order = 2."


def _missing_transmitter_warnings(design: Design) -> Iterator[str]:
    """Warn about keys that need a [transmitter] section, if the design has none."""
    if design.transmitter:
        return
    unused_keys = [key for key in _FILTER_WORD_KEYS if attrgetter(key)(design) is not None]
    if design.predistorter.scheme == "none":
        unused_keys.append('predistorter.scheme = "none"')
    if unused_keys:
        names = " and ".join(unused_keys)
        yield f"only a core that ends at the DAC has a use for {names}: add a [transmitter] section."


def _constant_weights_warnings(design: Design) -> Iterator[str]:
    """Warn about keys that need a loadable transmit filter, if the design has none."""
    if design.transmitter and design.transmitter.loadable:
        return
    unused_keys = [
        f"transmitter.{key}" for key in _LOADABLE_FILTER_KEYS if getattr(design.transmitter, key, None) is not None
    ]
    unused_keys += [key for key in _WEIGHT_WORD_KEYS if attrgetter(key)(design) is not None]
    if unused_keys:
        names = " and ".join(unused_keys)
        yield f'only loadable weights have a use for {names}: set transmitter.weights = "loadable".'


def _hardware_warnings(design: Design) -> Iterator[str]:
    """Warn about rates that the device or its DACs cannot reach, and about a board with nothing to send.

    A core that is for no device and no converter is taken to be for simulation, so it may fall short of the line rate,
    unless it has all the lanes that a core can have. With a board, `Design` has already refused such rates.
    """
    hardware = design.hardware
    transmitter = design.transmitter
    baud_gbd = design.signal.baud_gbd
    should_reach_line_rate = hardware.names_device or hardware.channel_streams or hardware.lanes == MAX_LANES
    fault = None
    if transmitter and hardware.fpga.highest_dac_gsa:
        fault = stream_fault(baud_gbd, hardware.lanes, transmitter, hardware.fpga)
    if transmitter and fault:
        remedy = suggest_nearest_stream(baud_gbd, hardware, transmitter, design.least_lanes)
        yield f"an {hardware.fpga.name} cannot send this itself: {fault}. {remedy}"
    elif should_reach_line_rate and design.reached_baud_gbd < baud_gbd:
        yield f"the core has too few lanes. Its clock is {clock_summary(design)}."
    if hardware.fpga.family == "xc7" and design.clock_mhz > _SERIES_7_CLOCK_MHZ:
        yield (
            f"the core would run at {design.clock_mhz:,.6g} MHz, and by our estimate a 7 series part reaches about "
            f"{_SERIES_7_CLOCK_MHZ}: set hardware.clock_mhz = {_SERIES_7_CLOCK_MHZ}, unless your own tools have shown "
            "that it reaches more."
        )
    elif design.clock_mhz > FASTEST_CLOCK_MHZ:
        yield (
            f"the core would run at {design.clock_mhz:,.6g} MHz, and it is pipelined for {FASTEST_CLOCK_MHZ} MHz on an "
            "UltraScale+: lower hardware.clock_mhz, unless your own tools have shown that it reaches that."
        )
    if transmitter:
        yield from clock_card_warnings(baud_gbd, hardware, transmitter, design.least_lanes)
    if hardware.board and not hardware.pattern_symbols:
        yield (
            "the core has no test source, so the block design sends silence until logic of your own feeds s_axis: set "
            "hardware.pattern_symbols = 32768 to add one."
        )


def _phase_mismatch_rad(design: Design) -> float:
    """Return the phase mismatch of four-wave mixing among three adjacent channels, as a median over the spans.

    Over one span's effective length it is |β₂|·Δω²·L_eff, where Δω is the channel spacing.
    """
    spacing_rad_per_ps = 2e-3 * math.pi * channel_spacing_ghz(design.link, design.signal)
    return statistics.median(
        abs(span.beta2) * spacing_rad_per_ps**2 * span.effective_km() for span in design.link.each_span
    )
