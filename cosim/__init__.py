"""cocotb benches for a built core, and the simulators that run them.

`cosimulate` runs a built folder's Verilog in a simulator, and compares every output bit with the bit-accurate model.
Two processes take part: the caller's, which prepares a run and reports on it, and the simulator's, in which cocotb
runs the tests. They exchange files in a scratch folder.

Read the subpackages in this order:

1. `regression` is the flow in the caller's process, from `cosimulate` to the written report.
2. `simulators` finds a simulator, compiles the Verilog with it, and starts cocotb.
3. `benches` is what runs in the simulator's process: the tests, with their driver, monitor and scoreboard.

These terms recur in all three:

- A *beat* is one transfer on a stream, and a *frame* is the beats up to a tlast. *Silence* is symbols of zero.
- Symbols are *in levels*: scaled so that the constellation lies on or near the grid of odd integers. N counts a
  frame's symbol pairs. M counts its outputs, which are symbols or a transmitter's samples, each of four *words*: XI,
  XQ, YI and YQ.
- The *channel test* sends the one frame whose output then goes through the simulated link, to measure the SNR gain.
- A *fit* is the result of fitting a design, from which a core is built. A *load image* holds other values for a
  loadable core. They are written to its *second bank*, and a *swap* puts them into use.
- A core's *reach* is the distance in symbols beyond which an input changes no output.
"""

from fiberdpd.cosim.benches.register_bus import RegisterBus
from fiberdpd.cosim.benches.scoreboard import Scoreboard
from fiberdpd.cosim.benches.selection import TESTS
from fiberdpd.cosim.benches.stream_driver import Driver
from fiberdpd.cosim.benches.stream_monitor import Monitor
from fiberdpd.cosim.regression.cosimulation import cosimulate
from fiberdpd.cosim.regression.results import Regression
from fiberdpd.cosim.regression.single_frame import run_rtl
from fiberdpd.cosim.regression.user_tests import FailedTests, run_tests
from fiberdpd.cosim.simulators.outcomes import Outcome

__all__ = [
    "TESTS",
    "Driver",
    "FailedTests",
    "Monitor",
    "Outcome",
    "RegisterBus",
    "Regression",
    "Scoreboard",
    "cosimulate",
    "run_rtl",
    "run_tests",
]
