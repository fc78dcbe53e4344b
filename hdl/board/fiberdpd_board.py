"""Start the board around one fiberdpd core: its clocks, its bitstream and its converters. It needs PYNQ 3.0 or later.

    overlay = start("fiberdpd.bit")

PYNQ's `xrfclk` sets only the frequencies that it has files for, and its `xrfdc` cannot synchronise tiles. So this file
reaches below both, to the function that writes to the clock chip and to AMD's C library. No board has run it.

The reset before synchronising and the choice of `RefTile` follow github.com/Xilinx/RFSoC-MTS. What a stock `xrfdc`
lacks is from its source in github.com/Xilinx/PYNQ, from `boards.py` in github.com/openquantumhardware/qick, and from
`risc-q/board-bringup` in github.com/juliacygong/HRL_clinic.
"""

from __future__ import annotations

import ctypes
import os
import re
import time
from pathlib import Path
from typing import Any

_STOCK_CLOCK_FILE = "LMK04828_245.76.txt"  # in the folder of xrfclk, on the images of both boards
_CLOCK_SETTLING_S = 0.5
_CONVERTER_IP = "xilinx.com:ip:usp_rf_data_converter:2.6"

# AMD's XRFdc_MultiConverter_Sync_Config is made of 32-bit words. This length leaves room for later versions to grow.
_SYNC_CONFIG_WORDS = 256
_REFERENCE_TILE_WORD = 0
_TILES_WORD = 1
_DAC_TILES = 1  # as opposed to the ADCs'

# The facts of this board and core, which `fiberdpd build` fills in:
#
#   clock_mhz      the core's clock, which is also the converters' reference
#   clock_fields   (address, mask, bits) of each change to the stock registers, or None if the CLK104 lacks that clock
#   clock_tile     the DAC tile that takes the reference, and clocks the others
#   tiles          the DAC tiles that are on
BOARD: dict[str, Any] = {}


class BoardError(RuntimeError):
    """A step of the board's start that failed. The message names the cause and the cure."""


def start(bitstream: str | os.PathLike[str], own_clocks: bool = False) -> Any:
    """Set the clocks, load the bitstream, and start the converters in step. Return PYNQ's overlay.

    The four outputs are then aligned, but their common latency may differ from one start to the next. With
    `own_clocks`, the CLK104 is left as you have set it, for example locked to your lab's reference.
    """
    import pynq
    import xrfdc

    if _CONVERTER_IP not in xrfdc.RFdc.bindto:
        raise BoardError("this image's xrfdc does not know version 2.6 of the converter: use PYNQ 3.0 or later.")
    if not own_clocks:
        set_clocks()
    overlay = pynq.Overlay(os.fspath(bitstream))
    start_converters(overlay.converter)
    return overlay


def set_clocks() -> None:
    """Make the CLK104 give the core's clock, the converters' reference and SYSREF. Load the bitstream after this.

    It writes the image's own settings to the card's LMK04828, with only the VCO and the dividers changed. PL_CLK and
    the reference then both run at the core's clock. SYSREF divides that, and is below 10 MHz: 7.8125 MHz at 500 MHz.
    """
    from xrfclk import xrfclk

    if BOARD["clock_fields"] is None:
        raise BoardError(
            f"there are no settings for the CLK104 that give {BOARD['clock_mhz']:g} MHz: build the core for the symbol "
            "rate that `fiberdpd build` suggests, or set the clocks yourself and pass own_clocks=True."
        )
    words = _read_clock_file(Path(xrfclk.__file__).with_name(_STOCK_CLOCK_FILE))
    if not xrfclk.lmk_devices:
        xrfclk._find_devices()
    for chip in xrfclk.lmk_devices:
        xrfclk._write_LMK_regs([_change_fields(word) for word in words], chip)
    time.sleep(_CLOCK_SETTLING_S)


def start_converters(converter: Any) -> None:
    """Restart the DAC tiles of the overlay's `converter`, and give them all the same latency."""
    clock_tile = BOARD["clock_tile"]
    other_tiles = [tile for tile in BOARD["tiles"] if tile != clock_tile]
    for tile in (clock_tile, *other_tiles):  # the others lose their clock while the first restarts
        try:
            converter.dac_tiles[tile].Reset()
        except RuntimeError as error:
            raise BoardError(
                f"DAC tile {tile} does not start: check that the CLK104 is seated, and that it gives tile "
                f"{clock_tile} a reference of {BOARD['clock_mhz']:g} MHz."
            ) from error
    status = _synchronise(converter)
    if status:
        raise BoardError(
            f"the DAC tiles do not synchronise (XRFdc_MultiConverter_Sync returns {status:#x}): check that PL_CLK is "
            f"{BOARD['clock_mhz']:g} MHz, and that SYSREF runs all the time, below 10 MHz, and divides it."
        )


def _read_clock_file(path: Path) -> list[int]:
    """Return the words of a register file from TI's TICS Pro, in order. Each is an address, and then a byte."""
    cure = "use the board's own PYNQ image, or set the clocks yourself and pass own_clocks=True"
    try:
        text = path.read_text("ascii", "replace")
    except OSError as error:
        raise BoardError(f"{path} cannot be read ({error.strerror}): {cure}.") from None
    words = [int(word, 16) for word in re.findall(r"\b0x[0-9A-Fa-f]{6}\b", text)]
    addresses = {word >> 8 for word in words}
    for address, _, _ in BOARD["clock_fields"]:
        if address not in addresses:
            raise BoardError(f"{path} does not set the register {address:#x}: {cure}.")
    return words


def _change_fields(word: int) -> int:
    """Return a word of the stock register file, with this core's dividers in place of its own."""
    for address, mask, bits in BOARD["clock_fields"]:
        if word >> 8 == address:
            word = (word & ~mask) | bits
    return word


def _synchronise(converter: Any) -> int:
    """Run AMD's multi-tile synchronisation on the DAC tiles. Return its status, which is 0 on success."""
    import xrfdc

    library = ctypes.CDLL(str(Path(xrfdc.__file__).with_name("libxrfdc.so")))
    instance = ctypes.c_void_p(int(xrfdc._ffi.cast("uintptr_t", converter._instance)))
    config = (ctypes.c_uint32 * _SYNC_CONFIG_WORDS)()
    # Libraries from 2021 on take the reference tile here. Older ones ignore the argument, so it is also set below.
    library.XRFdc_MultiConverter_Init(config, None, None, BOARD["clock_tile"])
    config[_REFERENCE_TILE_WORD] = BOARD["clock_tile"]
    config[_TILES_WORD] = sum(1 << tile for tile in BOARD["tiles"])
    return int(library.XRFdc_MultiConverter_Sync(instance, _DAC_TILES, config))
