"""The evaluation boards for which `build` can write a Vivado block design.

`hardware.board` names one. `hdl/board/` and `hdl/folder/vendor_files.py` read its converters and pins from here.

No board has confirmed these facts. They come from the following designs and documents:

- A ZCU208 has the CLK104's reference at DAC tile 0, and its tile 2 would need cables from the card's LMX2594. That is
  from `ipq_pynq_utils/boards.py` in QICK (github.com/openquantumhardware/qick). SLAC's example
  (github.com/slaclab/Simple-ZCU208-Example) clocks every DAC tile from tile 0, and the notebooks of AMD's RFSoC-MTS
  (github.com/Xilinx/RFSoC-MTS) show the cables.
- A ZCU216 has the reference at tile 2, as in RISC-Q (github.com/Wu-Quantum-Application-System-Group/RISC-Q).
- The clocks' pins, and the capture of SYSREF with its delays, are from RFSoC-MTS.
- The trigger's pins are from the ZCU208's pin list and from QICK. QICK also advises the LMH5401 as an amplifier.
- PL_CLK needs `CLOCK_DEDICATED_ROUTE` only on its way to an MMCM (AMD's UG1192). Like RISC-Q, we have neither.
"""

from typing import NamedTuple


class Board(NamedTuple):
    """An RFSoC board: its FPGA, and the converters and pins that the core uses."""

    name: str  # as messages show it
    device: str  # as `hardware.device` names it
    board_part: str  # as Vivado names it
    converters: tuple[str, str, str, str]  # the DACs of XI, XQ, YI and YQ, each as two digits: tile, then slice
    clock_tile: int  # the DAC tile that the CLK104 card's reference reaches with no cable
    clock_pin: str  # the positive pin of PL_CLK, from the CLK104 card
    sysref_pin: str  # the positive pin of PL_SYSREF
    trigger_pin: str  # the FPGA's pin for the scope's trigger
    trigger_header: str  # where that pin comes out on the board


# Each polarisation has one tile. Synchronisation needs tile 0.
BOARDS = {
    "zcu208": Board(
        name="ZCU208",
        device="xczu48dr",
        board_part="xilinx.com:zcu208:part0:2.0",
        converters=("00", "02", "10", "12"),
        clock_tile=0,
        clock_pin="B8",
        sysref_pin="B10",
        trigger_pin="A9",
        trigger_header="DACIO_00",
    ),
    "zcu216": Board(
        name="ZCU216",
        device="xczu49dr",
        board_part="xilinx.com:zcu216:part0:2.0",
        converters=("00", "02", "10", "12"),
        clock_tile=2,
        clock_pin="E10",
        sysref_pin="E11",
        trigger_pin="G15",
        trigger_header="PMOD0_0",
    ),
}
