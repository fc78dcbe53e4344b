"""A cocotb module that is the bus of other programs. Each asks on its standard output: `OFFSET`, or `OFFSET WORD`."""

import json
import os
import subprocess

import cocotb
import numpy as np

from fiberdpd.cosim.benches.bench import Bench
from fiberdpd.hdl import open_core

SOURCE = 0x60


@cocotb.test()
async def each_program_leaves_the_core_playing(dut):
    core = open_core(os.environ["CORE"])
    bench = Bench(dut, core.fit.model, core.interface)
    for result, command in json.loads(os.environ["PROGRAMS"]).items():
        await bench.power_up()
        switches = 0
        environment = {name: value for name, value in os.environ.items() if not name.startswith("PYTHON")}
        with subprocess.Popen(
            command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, text=True, env=environment
        ) as program:
            for line in program.stdout:  # the bench fails on SLVERR, as a processor would
                offset, *word = map(int, line.split())
                print(
                    await (bench.write(offset, *word) if word else bench.read(offset)), file=program.stdin, flush=True
                )
                switches += bool(word) and offset == SOURCE
        assert program.returncode == 0, command
        for _ in range(switches):
            await bench.monitor.drop_frame()
        np.savez(result, codes=await bench.monitor.receive_start(400), triggers=bench.monitor.triggers)
