"""cocotb's own runner, as a program: it waits without a limit, so it needs a process that we can end."""

import json
import sys

from cocotb_tools.runner import get_runner

if __name__ == "__main__":
    simulator = sys.argv[1]
    options = json.loads(sys.argv[2])
    try:
        get_runner(simulator).test(hdl_toplevel_lang="verilog", results_xml="results.xml", **options)
    except RuntimeError as error:
        sys.exit(str(error))
