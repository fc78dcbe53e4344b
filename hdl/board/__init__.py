"""What takes a core into a Vivado block design, and what drives it from a processor.

`buses.py` groups the core's ports into the buses that Vivado knows. `converter_settings.py` configures an RFSoC's data
converters, and `clock_settings.py` its board's clock card. Two files run on the board: `fiberdpd_board.py` starts it,
and `fiberdpd_driver.py` drives the core. `driver_text.py` makes each built folder's copies of them. The files in
`hdl/folder/` write all of these into a built folder.

No board, no vendor's tool, and neither `xrfclk` nor `xrfdc` has run any of this. The tests check the following:

- The driver and the C header bring up the simulated Verilog: with no packages, under PYNQ 4.0, and in C.
- The board's start runs on stand-ins that decode the clock chip's registers. In them, a tile starts only with the right
  clock, and synchronises only after a reset.
- The IP-XACT file must fit the schema of IEEE 1685-2009, the Verilog's ports and their bus attributes, the C header,
  and the simulated core's answer at every address.
- The crossing's constraints must cover every path between the two clocks in Yosys's netlist.
- The block design runs in `tclsh` with stand-in commands, and must join each bus, clock and reset of the core once.
"""
