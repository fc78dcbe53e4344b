"""Find a simulator, compile Verilog with it, and run cocotb tests on the result.

Read the files in the order in which a run uses them:

1. `finding.py` chooses Verilator or Icarus.
2. `compiling.py` compiles through the cache. It copies the sources with `build_folder.py`, and then calls
   `icarus_build.py` or `verilator_build.py`. The latter takes its rules for large cores from `sharing.py`.
3. `runner.py` starts cocotb through `launch.py`, and ends a simulator that hangs.
4. `outcomes.py` reads how each test ended. `waves.py` and `coverage.py` read the simulator's other files.

`processes.py` has the scratch folders and the child processes that these steps share.
"""
