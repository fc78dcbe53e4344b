"""What an RFSoC's converters and the streams to them can take (PG269), and the nearest design that keeps to it."""

import math
from collections.abc import Iterator

from fiberdpd.common.errors import InputError
from fiberdpd.model.design.boards import BOARDS
from fiberdpd.model.design.devices import Device
from fiberdpd.model.design.hardware import Hardware
from fiberdpd.model.design.signal import Signal
from fiberdpd.model.design.transmitter import Transmitter

FASTEST_CLOCK_MHZ = 500
_SLOWEST_CLOCK_MHZ = 102.5  # the streams' clock is also the reference of the tiles' PLL, which takes no less
_MOST_WORDS = 16
_WORD_BITS = 16
_CODE_BITS = 14
_PLL_GAP_GSA = 6.882, 7.863
_SLACK = 1e-9


def check_converters(signal: Signal, transmitter: Transmitter | None, hardware: Hardware, least_lanes: int) -> None:
    """For a design that names its board."""
    name = BOARDS[str(hardware.board)].name
    if not transmitter:
        raise InputError(
            f"a core for the {name} must end at its converters: add a [transmitter] section, or start from the "
            f'preset zcu208 with hardware.board = "{hardware.board}".'
        )
    if transmitter.dac_bits > _CODE_BITS:
        raise InputError(
            f"transmitter.dac_bits is {transmitter.dac_bits}, and the {name}'s converters have {_CODE_BITS}: set it to "
            f"{_CODE_BITS}."
        )
    if hardware.word_bits != _WORD_BITS:
        raise InputError(
            f"hardware.output_word_bits is {hardware.word_bits}, and the {name}'s converters take words of "
            f"{_WORD_BITS}: set it to {_WORD_BITS}."
        )
    fault = stream_fault(signal.baud_gbd, hardware.lanes, transmitter, hardware.fpga)
    if fault:
        cure = nearest_stream(signal.baud_gbd, hardware, transmitter, least_lanes)
        raise InputError(f"the {name} cannot send this: {fault}. {cure}")


def stream_fault(baud_gbd: float, lanes: int, transmitter: Transmitter, device: Device) -> str | None:
    """Why that RFSoC's converters cannot be fed so, unless they can."""
    rate_gsa = baud_gbd * transmitter.samples_per_symbol
    words = lanes * transmitter.samples_per_symbol
    clock_mhz = 1e3 * baud_gbd / lanes
    low_gsa, high_gsa = _PLL_GAP_GSA
    if rate_gsa > device.highest_dac_gsa + _SLACK:
        return f"{rate_gsa:g} GSa/s is beyond the {device.highest_dac_gsa:g} of an {device.name}'s converters"
    if low_gsa + _SLACK < rate_gsa < high_gsa - _SLACK:
        return f"{rate_gsa:g} GSa/s lies between {low_gsa:g} and {high_gsa:g}, where the converters' PLL has no rate"
    if words > _MOST_WORDS:
        return f"{lanes} lanes give {words:g} words a clock, and a converter takes {_MOST_WORDS}"
    if not _SLOWEST_CLOCK_MHZ - _SLACK <= clock_mhz <= FASTEST_CLOCK_MHZ + _SLACK:
        return (
            f"{baud_gbd:g} GBd with hardware.lanes = {lanes} needs {clock_mhz:,.6g} MHz, and a converter's stream "
            f"takes {_SLOWEST_CLOCK_MHZ:g} to {FASTEST_CLOCK_MHZ}"
        )
    return None


def nearest_stream(baud_gbd: float, hardware: Hardware, transmitter: Transmitter, least_lanes: int) -> str:
    """As a sentence. It keeps the baud if it can, and then the lanes."""
    possible = [
        (baud, lanes)
        for lanes in range(least_lanes, _MOST_WORDS + 1, least_lanes)
        for baud in (baud_gbd, *_limits_gbd(lanes, transmitter, hardware.fpga))
        if baud >= 1 and not stream_fault(baud, lanes, transmitter, hardware.fpga)
    ]
    if not possible:
        return f"Lanes come in {least_lanes}s here, which is too many: use 2 samples a symbol, or fewer subcarriers."
    baud, lanes = min(possible, key=lambda each: (abs(each[0] - baud_gbd), abs(each[1] - hardware.lanes)))
    changes = [f"signal.baud_gbd = {baud:g}"] * (baud != baud_gbd)
    changes += [f"hardware.lanes = {lanes}"] * (lanes != hardware.lanes)
    return f"The nearest that it can is {' with '.join(changes)}."


def _limits_gbd(lanes: int, transmitter: Transmitter, device: Device) -> Iterator[float]:
    """The bauds on either side of each limit, in whole MBd."""
    clocks_mbd = lanes * _SLOWEST_CLOCK_MHZ, lanes * FASTEST_CLOCK_MHZ
    rates_mbd = (1e3 * rate / transmitter.samples_per_symbol for rate in (*_PLL_GAP_GSA, device.highest_dac_gsa))
    for limit_mbd in (*clocks_mbd, *rates_mbd):
        yield from (whole(round(limit_mbd, 6)) / 1e3 for whole in (math.floor, math.ceil))
