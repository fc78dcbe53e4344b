"""The boards that a block design can be written for. docs/board.md names where each fact is from."""

from typing import NamedTuple


class Board(NamedTuple):
    name: str
    device: str  # as `hardware.device` names it
    board_part: str  # in Vivado
    converters: tuple[str, str, str, str]  # of XI, XQ, YI and YQ: the tile, and the slice in it
    clock_pin: str  # the positive pin of PL_CLK, from the CLK104 card
    sysref_pin: str  # and of PL_SYSREF
    trigger_pin: str
    trigger_header: str


# A polarisation has one tile. Synchronisation needs tile 0, and the reference clock comes in at tile 2.
BOARDS = {
    "zcu208": Board(
        "ZCU208", "xczu48dr", "xilinx.com:zcu208:part0:2.0", ("00", "02", "10", "12"), "B8", "B10", "A9", "DACIO_00"
    ),
    "zcu216": Board(
        "ZCU216", "xczu49dr", "xilinx.com:zcu216:part0:2.0", ("00", "02", "10", "12"), "E10", "E11", "G15", "PMOD0_0"
    ),
}
