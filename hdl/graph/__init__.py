"""The block graph: pipelined arithmetic that is written for one lane, and then scheduled and wired for many.

The package derives every width, every delay and the wiring between lanes. It knows nothing of fibres.
docs/architecture.md introduces it. Read the files in this order:

1. One block: `wire.py` (numbers), `pipeline.py` (ports and registers) and `block.py` (arithmetic). They use
   `marks.py` and `description.py` to annotate the Verilog, and `signal_copies.py` to limit fan-out.
2. Blocks joined by streams: `node.py`, `network.py` (the schedule), `delay_line.py`, `delay_plan.py` and
   `interleaving.py` (changes of rate).
3. Devices with several dies: `dies.py`, which follows the choices of `model/logic/floor_plan.py`.
4. From a scheduled network to Amaranth modules: `netlist.py`, which uses `sites.py`, `fanout.py` and `placing.py`.

A *lane* is the logic for one symbol per clock, and a *beat* is one symbol in every lane. A *frame* is a sequence of
beats with *silence*, the absence of symbols, before and after it. The *stream shell* of `hdl/bus/shell.py` puts
AXI4-Stream around the graph, and decides in which clocks the data moves. A *die* is one chip of a large FPGA.
"""
