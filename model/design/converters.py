"""The limits of an RFSoC's DACs and of the streams that feed them, from AMD's PG269.

A design that names a board is refused if it breaks a limit, and one that names only the device gets a warning. Both
messages suggest the nearest symbol rate and number of lanes that would work. A clock that the board's own clock card
cannot make gets a warning too, since the user may bring another.
"""

import math

from fiberdpd.common.errors import InputError
from fiberdpd.model.design.boards import BOARDS
from fiberdpd.model.design.clock_card import plan_clock
from fiberdpd.model.design.devices import Device
from fiberdpd.model.design.hardware import Hardware
from fiberdpd.model.design.signal import MIN_BAUD_GBD, Signal
from fiberdpd.model.design.transmitter import Transmitter

FASTEST_CLOCK_MHZ = 500  # the limit for a DAC's stream, and the most that any core is expected to reach
_MIN_CLOCK_MHZ = 102.5  # the streams' clock is also the reference of the tiles' PLL, which takes no less
_MAX_WORDS_PER_CLOCK = 16  # in the stream to one DAC
_WORD_BITS = 16
_CODE_BITS = 14  # the DAC's resolution
_PLL_GAP_GSA = 6.882, 7.863  # the PLL can make no sample rate between these two
_BAUD_STEP_MBD = 10  # between the symbol rates that are tried on a board's clock card
_TOLERANCE = 1e-9  # so that rounding cannot push a rate that is exactly at a limit beyond it


def check_converters(signal: Signal, transmitter: Transmitter | None, hardware: Hardware, least_lanes: int) -> None:
    """Refuse a design that the DACs of its board cannot send. `hardware` must name a board."""
    board_name = BOARDS[str(hardware.board)].name
    if not transmitter:
        raise InputError(
            f"a core for the {board_name} must end at its converters: add a [transmitter] section, or start from the "
            f'preset zcu208 with hardware.board = "{hardware.board}".'
        )
    if transmitter.dac_bits > _CODE_BITS:
        raise InputError(
            f"transmitter.dac_bits is {transmitter.dac_bits}, and the {board_name}'s converters have {_CODE_BITS}: "
            f"set it to {_CODE_BITS}."
        )
    if hardware.word_bits != _WORD_BITS:
        raise InputError(
            f"hardware.output_word_bits is {hardware.word_bits}, and the {board_name}'s converters take words of "
            f"{_WORD_BITS}: set it to {_WORD_BITS}."
        )
    fault = stream_fault(signal.baud_gbd, hardware.lanes, transmitter, hardware.fpga)
    if fault:
        remedy = suggest_nearest_stream(signal.baud_gbd, hardware, transmitter, least_lanes)
        raise InputError(f"the {board_name} cannot send this: {fault}. {remedy}")


def clock_card_warnings(baud_gbd: float, hardware: Hardware, transmitter: Transmitter, least_lanes: int) -> list[str]:
    """Return a warning if the design names a board whose clock card cannot make the core's clock."""
    if not _clock_card_lacks(baud_gbd, hardware.lanes, hardware):
        return []
    clock_mhz = 1e3 * baud_gbd / hardware.lanes
    remedy = suggest_nearest_stream(baud_gbd, hardware, transmitter, least_lanes)
    return [f"the board's CLK104 cannot make {clock_mhz:.6g} MHz, so this core needs clocks of your own. {remedy}"]


def converters_take(baud_gbd: float, lanes: int, transmitter: Transmitter, hardware: Hardware) -> bool:
    """Tell whether the device's DACs take this symbol rate on this many lanes, and any board can clock them."""
    has_fault = stream_fault(baud_gbd, lanes, transmitter, hardware.fpga)
    return not has_fault and not _clock_card_lacks(baud_gbd, lanes, hardware)


def stream_fault(baud_gbd: float, lanes: int, transmitter: Transmitter, device: Device) -> str | None:
    """Return the reason why an RFSoC's DACs cannot take this symbol rate on this many lanes, or None if they can."""
    rate_gsa = baud_gbd * transmitter.samples_per_symbol
    words_per_clock = lanes * transmitter.samples_per_symbol
    clock_mhz = 1e3 * baud_gbd / lanes
    low_gsa, high_gsa = _PLL_GAP_GSA
    if rate_gsa > device.highest_dac_gsa + _TOLERANCE:
        return f"{rate_gsa:g} GSa/s is beyond the {device.highest_dac_gsa:g} of an {device.name}'s converters"
    if low_gsa + _TOLERANCE < rate_gsa < high_gsa - _TOLERANCE:
        return f"{rate_gsa:g} GSa/s lies between {low_gsa:g} and {high_gsa:g}, where the converters' PLL has no rate"
    if words_per_clock > _MAX_WORDS_PER_CLOCK:
        return f"{lanes} lanes give {words_per_clock:g} words per clock, and a converter takes {_MAX_WORDS_PER_CLOCK}"
    if not _MIN_CLOCK_MHZ - _TOLERANCE <= clock_mhz <= FASTEST_CLOCK_MHZ + _TOLERANCE:
        return (
            f"{baud_gbd:g} GBd with hardware.lanes = {lanes} needs {clock_mhz:,.6g} MHz, and a converter's stream "
            f"takes {_MIN_CLOCK_MHZ:g} to {FASTEST_CLOCK_MHZ}"
        )
    return None


def suggest_nearest_stream(baud_gbd: float, hardware: Hardware, transmitter: Transmitter, least_lanes: int) -> str:
    """Return a sentence with the nearest symbol rate and lanes that the DACs can take, and any board can clock.

    The symbol rate changes as little as it can, and then the number of lanes, which is a multiple of `least_lanes`.
    """
    candidates = []
    most_lanes = math.floor(_MAX_WORDS_PER_CLOCK / transmitter.samples_per_symbol)
    for lanes in range(least_lanes, most_lanes + 1, least_lanes):
        bauds_gbd = [baud_gbd, *_bauds_at_limits_gbd(lanes, transmitter, hardware)]
        if hardware.board:  # its clock card makes only some rates, which seldom lie at a limit
            bauds_gbd += [mbd / 1e3 for mbd in range(0, lanes * FASTEST_CLOCK_MHZ, _BAUD_STEP_MBD)]
        candidates += [(new_gbd, lanes) for new_gbd in bauds_gbd if new_gbd >= MIN_BAUD_GBD]

    def distance(candidate: tuple[float, int]) -> tuple[float, int]:
        new_gbd, lanes = candidate
        return abs(new_gbd - baud_gbd), abs(lanes - hardware.lanes)

    for new_gbd, lanes in sorted(candidates, key=distance):
        is_within_clock = 1e3 * new_gbd / lanes <= hardware.clock_mhz + _TOLERANCE
        if is_within_clock and converters_take(new_gbd, lanes, transmitter, hardware):
            break
    else:
        if hardware.clock_mhz < FASTEST_CLOCK_MHZ:
            return f"No symbol rate suits them within hardware.clock_mhz = {hardware.clock_mhz:g}: raise that."
        return (
            f"The lanes must be a multiple of {least_lanes} here, which is too many: use 2 samples per symbol, or "
            "fewer subcarriers."
        )
    changes = []
    if new_gbd != baud_gbd:
        changes.append(f"signal.baud_gbd = {new_gbd:g}")
    if lanes != hardware.lanes:
        changes.append(f"hardware.lanes = {lanes}")
    return f"The nearest setting that works is {' with '.join(changes)}."


def _clock_card_lacks(baud_gbd: float, lanes: int, hardware: Hardware) -> bool:
    """Return whether there is a board, and its clock card cannot make the clock for this symbol rate and lanes."""
    return bool(hardware.board) and plan_clock(1e3 * baud_gbd / lanes) is None


def _bauds_at_limits_gbd(lanes: int, transmitter: Transmitter, hardware: Hardware) -> list[float]:
    """Return the symbol rates on either side of each limit on the clock or the sample rate, rounded to whole MBd."""
    limits_mbd = [lanes * _MIN_CLOCK_MHZ, lanes * min(FASTEST_CLOCK_MHZ, hardware.clock_mhz)]
    for rate_gsa in (*_PLL_GAP_GSA, hardware.fpga.highest_dac_gsa):
        limits_mbd.append(1e3 * rate_gsa / transmitter.samples_per_symbol)
    bauds_gbd = []
    for limit_mbd in limits_mbd:
        rounded_mbd = round(limit_mbd, 6)  # a whole number stays whole, despite floating-point error
        bauds_gbd += [math.floor(rounded_mbd) / 1e3, math.ceil(rounded_mbd) / 1e3]
    return bauds_gbd
