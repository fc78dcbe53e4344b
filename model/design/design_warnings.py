"""Keys that are each valid, and do not belong together."""

import math
import statistics
from collections.abc import Iterator
from operator import attrgetter

from fiberdpd.model.design.converters import FASTEST_CLOCK_MHZ, nearest_stream, stream_fault
from fiberdpd.model.design.fibre_kinds import unusual_fibre_warnings
from fiberdpd.model.design.hardware import MAX_LANES
from fiberdpd.model.design.link import Link
from fiberdpd.model.design.propagation import channel_spacing_ghz
from fiberdpd.model.design.schemes import foreign_keys
from fiberdpd.model.design.sections import Design

_LEAST_WALK_OFF_RAD = 6.0
_C_AND_L_BANDS_NM = (1500, 1630)
_C_AND_L_BANDS_THZ = 12.0  # what amplifiers light, at their widest


def design_warnings(design: Design) -> list[str]:
    """Each names a cure that works on a preset too, whose keys cannot be left out."""
    of_the_design = _of_the_band, _of_the_predistorter, _of_the_weights, _of_the_hardware
    return [*_of_the_fibre(design.link), *(doubt for each in of_the_design for doubt in each(design))]


def clock_summary(design: Design) -> str:
    text = f"{design.clock_mhz:,.6g} MHz for {design.signal.baud_gbd:g} GBd"
    return f"{text}; {_lanes_advice(design)}" if _is_too_fast(design) else text


def _is_too_fast(design: Design) -> bool:
    return design.clock_mhz > FASTEST_CLOCK_MHZ + 1e-6


def _lanes_advice(design: Design) -> str:
    least = design.least_lanes
    lanes = least * math.ceil(1e3 * design.signal.baud_gbd / FASTEST_CLOCK_MHZ / least - 1e-9)
    if lanes > MAX_LANES:
        return f"even {MAX_LANES} lanes need more than {FASTEST_CLOCK_MHZ} MHz"
    return f"hardware.lanes = {lanes} brings it within {FASTEST_CLOCK_MHZ} MHz"


def _of_the_fibre(link: Link) -> Iterator[str]:
    yield from unusual_fibre_warnings(link)
    if not _C_AND_L_BANDS_NM[0] <= link.wavelength_nm <= _C_AND_L_BANDS_NM[1]:
        if link.beta2_ps2_per_km is None and link.dispersion_ps_per_nm_km is None:
            yield (
                f"link.wavelength_nm is {link.wavelength_nm:g}, but the dispersion is the default, for 1550 nm: "
                "set link.dispersion_ps_per_nm_km, and check link.loss_db_per_km."
            )
        elif link.wavelength_nm < 1400 and min(span.loss_db_per_km for span in link.each_span) < 0.25:
            yield (
                f"silica loses about 0.33 dB/km at {link.wavelength_nm:g} nm, and link.loss_db_per_km is lower: "
                "check that it is not the figure for 1550 nm."
            )
    if link.precompensation and not any(span.beta2 for span in link.each_span):
        yield "link.precompensation does nothing on a link with no dispersion: set it to 0, or set the dispersion."


def _of_the_band(design: Design) -> Iterator[str]:
    channels = design.link.channels or 1
    spacing_ghz = channel_spacing_ghz(design.link, design.signal)
    if channels == 1 and design.link.channel_spacing_ghz:
        yield "link.channel_spacing_ghz does nothing for one channel: set link.channels, or leave it out."
    if channels > 1 and _walk_off_rad(design) < _LEAST_WALK_OFF_RAD:
        yield (
            "the channels hardly walk off on this fibre, so four-wave mixing among three of them matters, and the "
            "neighbours' noise leaves that out: expect less gain and a lower best power than are printed."
        )
    band_thz = 1e-3 * spacing_ghz * (channels - 1)
    if band_thz > _C_AND_L_BANDS_THZ:
        cure = " or link.channel_spacing_ghz" if design.link.channel_spacing_ghz else ""
        yield (
            f"{channels} channels {spacing_ghz:g} GHz apart span {band_thz:.1f} THz, and a fibre's C and L bands "
            f"together hold about {_C_AND_L_BANDS_THZ:g}. Raman gain and the dispersion's slope, which are left out, "
            f"would decide such a link: lower link.channels{cure}."
        )
    if design.signal.subcarrier_spacing and design.signal.subcarrier_count == 1:
        yield "signal.subcarrier_spacing does nothing for one carrier: set signal.subcarriers, or leave it out."


def _of_the_predistorter(design: Design) -> Iterator[str]:
    settings = design.predistorter
    plain = Design()
    unused = [key for key in foreign_keys(settings.scheme) if attrgetter(key)(design) != attrgetter(key)(plain)]
    if unused:
        size = "it has no table" if settings.scheme == "none" else f"it is sized by predistorter.{settings.budget_key}"
        yield (
            f"the {settings.scheme} scheme does not use {', '.join(unused)}: {size}. Leave the others out, or change "
            "predistorter.scheme."
        )
    if settings.order == 1 and settings.near_lags:
        yield "predistorter.near_lags belongs to the second order: set it to 0, or set predistorter.order = 2."
    if settings.order == 1 and settings.scheme == "paper" and settings.rank > 1:
        yield "predistorter.rank belongs to the second order: set it to 1, or set predistorter.order = 2."

    for_a_transmitter = {
        "formats.spectrum_bits": design.formats.spectrum_bits,
        "formats.twiddle_bits": design.formats.twiddle_bits,
        'predistorter.scheme = "none"': settings.scheme == "none",
    }
    given = [key for key, value in for_a_transmitter.items() if value]
    if given and not design.transmitter:
        yield f"only a core that ends at the DAC has a use for {' and '.join(given)}: add a [transmitter] section."


def _of_the_weights(design: Design) -> Iterator[str]:
    if design.transmitter and design.transmitter.loadable:
        return
    keys = ("max_precompensation_ps_per_nm", "max_roll_off", "weights_per_bin", "mirror_weights_per_bin")
    given = [f"transmitter.{key}" for key in keys if getattr(design.transmitter, key, None) is not None]
    given += ["formats.weight_bits"] * bool(design.formats.weight_bits)
    if given:
        yield f'only loadable weights have a use for {" and ".join(given)}: set transmitter.weights = "loadable".'


def _of_the_hardware(design: Design) -> Iterator[str]:
    """A core for no device and no converter is taken to be for study, at any clock. A board refuses these faults."""
    hardware = design.hardware
    baud_gbd = design.signal.baud_gbd
    fault = None
    if design.transmitter and hardware.fpga.highest_dac_gsa:
        fault = stream_fault(baud_gbd, hardware.lanes, design.transmitter, hardware.fpga)
    if design.transmitter and fault:
        cure = nearest_stream(baud_gbd, hardware, design.transmitter, design.least_lanes)
        yield f"an {hardware.fpga.name} cannot send this itself: {fault}. {cure}"
    elif (hardware.device or hardware.channel_streams) and _is_too_fast(design):
        yield (
            f"{baud_gbd:g} GBd needs a clock of {design.clock_mhz:,.6g} MHz, which the core is unlikely to reach: "
            f"{_lanes_advice(design)}."
        )
    if hardware.board and not hardware.pattern_symbols:
        yield (
            "the core has no source, so the block design sends silence until logic of your own feeds s_axis: set "
            "hardware.pattern_symbols = 32768 for one."
        )


def _walk_off_rad(design: Design) -> float:
    """The phase mismatch of mixing among three adjacent channels, over a span's effective length."""
    rad_per_ps = 2e-3 * math.pi * channel_spacing_ghz(design.link, design.signal)
    return statistics.median(abs(span.beta2) * rad_per_ps**2 * span.effective_km() for span in design.link.each_span)
