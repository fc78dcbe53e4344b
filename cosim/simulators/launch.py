"""A program that runs cocotb's own runner: `launch.py SIMULATOR OPTIONS_AS_JSON`.

cocotb's runner waits for the simulator without a time limit. `runner.py` therefore starts it through this file, in a
process that it can kill.
"""

import json
import sys

from cocotb_tools.runner import get_runner

if __name__ == "__main__":
    simulator = sys.argv[1]
    options = json.loads(sys.argv[2])
    try:
        get_runner(simulator).test(hdl_toplevel_lang="verilog", **options)
    except RuntimeError as error:
        sys.exit(str(error))
