"""The logic around the datapath, which makes it a core with AXI4-Stream ports and AXI4-Lite registers.

Read first the files that describe a core from outside. They do not import Amaranth:

- `interface.py` has the widths, the timing and the packing of the streams.
- `port_declarations.py` describes every port that a core can have, and `port_list.py` picks those of one core.
- `register_map.py` joins the registers of `common_registers.py` and of the stages.
- `core_features.py` tells which of those descriptions apply to one core.
- `probes.py` names the wires for debugging, and `sendable.py` checks the symbols for a core whose input is bits.

Then read `core.py`, which joins the logic:

    s_axis -> intake -> shell -> datapath -> shell's queue -> m_axis
    s_axil -> crossing -> registers -> datapath

- `shell.py` and `queue.py` control the flow of the streams, and `phase.py` counts the position in a frame.
- `intake.py` puts the optional `player.py` and `framer.py` before the shell. `handshake.py` has their ports.
- `output_ports.py` lays the datapath's words out on the output ports.
- `registers.py` is the register file, with its `write_port.py` and `address_decoder.py`. `crossing.py` lets its bus
  have a separate clock, and `axi.py` has what the two share.
- `component.py` wraps the core for use in an Amaranth design.

These terms recur:

- A *beat* is one transfer on a stream, with one symbol pair in each *lane*. A *frame* is the beats up to a tlast.
- A *step* is a clock in which the datapath moves, with a beat or with *silence*, which is symbols of zero.
- The datapath has no reset. The *flush*, or *clearing*, feeds it silence after a reset until its old data is gone.
- A *free-running* core has no back-pressure, so it steps in every clock.
- The *source* is a core's optional generator of test signals. The *mapper* turns bits into symbols, and adds pilots.
- A *slow stream* in the datapath has a new word only once in several steps, as a decimated filter's output does.

The names of signals, ports and submodules here become names in the Verilog, where constraints and tests rely on them.
"""
