"""Synthesis of a built core with Yosys and nextpnr, which gives its resources and its timing.

Start with `report.py`, which has `synthesise`, and `result.py`, which has the record that it returns. Then read:

- `programs.py` and `yosys.py`, which find the programs, run them and read their output;
- `xilinx.py`, the flow for Xilinx devices, with `depth.py` and `nets.py`, which analyse its netlist;
- `ecp5.py`, the flow for the ECP5, with `product_registers.py`, which edits its netlist;
- `resources.py`, which turns the cell counts of either flow into LUTs, flip-flops, DSP blocks and block RAMs.
"""
