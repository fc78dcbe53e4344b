"""The properties of the RF data converter, for a design that names its board. docs/board.md says where each is from."""

from typing import NamedTuple

from fiberdpd.model.design.boards import BOARDS
from fiberdpd.model.design.sections import Design

REFERENCE_TILE = 2  # the CLK104's reference comes in here, and this tile's PLL clocks the others
_FROM_THE_REFERENCE_TILE = 4 + REFERENCE_TILE  # as a clock source, the four ADC tiles count first
_NORMAL_PATH_GSA = 7.0
_BYPASS_MODE = 3
_COARSE_MIXER = 1
_MIXER_OFF = 3
_DC_COUPLED = 1


class Converters(NamedTuple):
    slices: list[str]  # all that are on: the four of the signal, and one that keeps the reference tile on
    tiles: list[int]
    properties: dict[str, object]


def converters(design: Design) -> Converters:
    assert design.transmitter and design.hardware.board
    rate_gsa = design.signal.baud_gbd * design.transmitter.samples_per_symbol
    slices = [*BOARDS[design.hardware.board].converters, f"{REFERENCE_TILE}0"]
    tiles = sorted({int(each[0]) for each in slices})
    properties: dict[str, object] = {"ADC0_Enable": 0, "ADC_Slice00_Enable": "false"}
    for tile in tiles:
        has_pll = tile == REFERENCE_TILE
        of_the_tile = {
            "Enable": 1,
            "Sampling_Rate": f"{rate_gsa:.9g}",
            "PLL_Enable": str(has_pll).lower(),
            "Refclk_Freq": f"{design.clock_mhz if has_pll else 1e3 * rate_gsa:.3f}",
            "Clock_Source": _FROM_THE_REFERENCE_TILE,
            "Clock_Dist": 2 if has_pll else 0,  # 2 passes its PLL's output on
            "Multi_Tile_Sync": "true",
            "Link_Coupling": _DC_COUPLED,
        }
        properties |= {f"DAC{tile}_{name}": value for name, value in of_the_tile.items()}
    of_a_slice = {
        "Data_Width": round(design.hardware.lanes * design.transmitter.samples_per_symbol),
        "Interpolation_Mode": 1,
        "Mixer_Type": _COARSE_MIXER,
        "Coarse_Mixer_Freq": _MIXER_OFF,
    } | ({"Mode": _BYPASS_MODE} if rate_gsa > _NORMAL_PATH_GSA else {})
    for each in slices:
        properties[f"DAC_Slice{each}_Enable"] = "true"
        properties |= {f"DAC_{name}{each}": value for name, value in of_a_slice.items()}
    return Converters(slices, tiles, properties)
