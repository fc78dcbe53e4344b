"""The settings of AMD's RF data converter IP, for a design that names its board.

A built folder's `scripts/board.tcl` applies them to the block design. The boards' clocks reach the tiles like this:

    Board    The reference enters   That tile passes on                    Tiles that are on
    ZCU208   tile 0                 the reference, to each tile's own PLL  0 and 1
    ZCU216   tile 2                 its PLL's sample clock                 0, 1 and 2, whose `vout20` is silent

The rules are from AMD's PG269, and the settings at 8 GSa/s from RISC-Q, which `model/design/boards.py` cites with the
other public designs. None of those has DC coupling, or two PLLs that are synchronised at 8 GSa/s as on our ZCU208.
DC coupling needs the common mode and the load of AMD's UG583, and narrows the DACs' range of output current.
"""

from typing import NamedTuple

from fiberdpd.model.design.boards import BOARDS
from fiberdpd.model.design.design import Design

_CENTRE_TILES = (1, 2)  # only these can pass a sample clock on to other tiles (PG269)
_MAX_NORMAL_MODE_GSA = 7.0  # above this sample rate, a DAC must run in its bypass mode

# The numbers by which the IP knows its options.
_FIRST_DAC_CLOCK_SOURCE = 4  # as clock sources, the four ADC tiles are counted first
_DISTRIBUTE_NO_CLOCK = 0
_DISTRIBUTE_REFERENCE = 1
_DISTRIBUTE_PLL_OUTPUT = 2
_DC_COUPLED = 1
_COARSE_MIXER = 1
_MIXER_OFF = 3
_BYPASS_MODE = 3


class Converters(NamedTuple):
    """The DACs that a board's design uses, and the IP's settings for them.

    A *slice* is one DAC. Its name is two digits: its tile, and its number in that tile.
    """

    slices: list[str]  # all that are on: the four of the signal, and any that keeps the clock's tile on
    tiles: list[int]  # all that are on
    properties: dict[str, object]  # by their names in Vivado


def converters(design: Design) -> Converters:
    """Return the converter settings for a transmitter's design that names a board."""
    assert design.transmitter and design.hardware.board
    rate_gsa = design.signal.baud_gbd * design.transmitter.samples_per_symbol
    samples_per_clock = round(design.hardware.lanes * design.transmitter.samples_per_symbol)
    board = BOARDS[design.hardware.board]
    slices = sorted({*board.converters, f"{board.clock_tile}0"})
    tiles = sorted({int(slice_name[0]) for slice_name in slices})

    properties: dict[str, object] = {"ADC0_Enable": 0, "ADC_Slice00_Enable": "false"}  # no ADC is used
    for tile in tiles:
        properties |= _tile_properties(tile, board.clock_tile, rate_gsa, design.clock_mhz)
    for slice_name in slices:
        properties |= _slice_properties(slice_name, rate_gsa, samples_per_clock)
    return Converters(slices, tiles, properties)


def _tile_properties(tile: int, clock_tile: int, rate_gsa: float, core_clock_mhz: float) -> dict[str, object]:
    """Return the properties of one DAC tile.

    A reference at the core's clock rate comes in at `clock_tile`. A centre tile makes the sample clock for all tiles
    with its PLL. An outer tile can pass on only the reference, so then each tile uses its own PLL.
    """
    shares_one_pll = clock_tile in _CENTRE_TILES
    has_pll = tile == clock_tile or not shares_one_pll
    distributed_clock = _DISTRIBUTE_PLL_OUTPUT if shares_one_pll else _DISTRIBUTE_REFERENCE
    reference_mhz = core_clock_mhz if has_pll else 1e3 * rate_gsa
    values = {
        "Enable": 1,
        "Sampling_Rate": f"{rate_gsa:.9g}",
        "PLL_Enable": "true" if has_pll else "false",
        "Refclk_Freq": f"{reference_mhz:.3f}",
        "Clock_Source": _FIRST_DAC_CLOCK_SOURCE + clock_tile,
        "Clock_Dist": distributed_clock if tile == clock_tile else _DISTRIBUTE_NO_CLOCK,
        "Multi_Tile_Sync": "true",
        "Link_Coupling": _DC_COUPLED,
    }
    return {f"DAC{tile}_{name}": value for name, value in values.items()}


def _slice_properties(slice_name: str, rate_gsa: float, samples_per_clock: int) -> dict[str, object]:
    """Return the properties of one DAC, which takes real samples with no interpolation and no mixing."""
    properties: dict[str, object] = {
        f"DAC_Slice{slice_name}_Enable": "true",
        f"DAC_Data_Width{slice_name}": samples_per_clock,
        f"DAC_Interpolation_Mode{slice_name}": 1,
        f"DAC_Mixer_Type{slice_name}": _COARSE_MIXER,
        f"DAC_Coarse_Mixer_Freq{slice_name}": _MIXER_OFF,
    }
    if rate_gsa > _MAX_NORMAL_MODE_GSA:
        properties[f"DAC_Mode{slice_name}"] = _BYPASS_MODE
    return properties
