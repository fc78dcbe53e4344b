"""cocotb benches for a built core, and the simulators that run them."""

from fiberdpd.cosim.benches.needs import TESTS
from fiberdpd.cosim.benches.register_bus import RegisterBus
from fiberdpd.cosim.benches.scoreboard import Scoreboard
from fiberdpd.cosim.benches.streams import Driver, Monitor
from fiberdpd.cosim.regression.jobs import run_rtl
from fiberdpd.cosim.regression.own_tests import FailedTests, run_tests
from fiberdpd.cosim.regression.report import Regression, cosimulate
from fiberdpd.cosim.simulators.runner import Outcome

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
