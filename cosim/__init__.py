"""cocotb benches for a built core, and the simulators that run them."""

from fiberdpd.cosim.regression import TESTS, run_rtl
from fiberdpd.cosim.report import Regression, cosimulate
from fiberdpd.cosim.runner import run_tests
from fiberdpd.cosim.streams import Driver, Monitor, Scoreboard

__all__ = ["TESTS", "Driver", "Monitor", "Regression", "Scoreboard", "cosimulate", "run_rtl", "run_tests"]
