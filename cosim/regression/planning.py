"""Check the arguments of a regression, and turn them into one `Job` for each seed.

`cosimulate` and `run_rtl` both start here. `jobs.py` then runs the jobs.
"""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from typing import Any

from fiberdpd.common.arrays import Symbols
from fiberdpd.common.errors import InputError, check_argument_type
from fiberdpd.common.options import option
from fiberdpd.common.spelling import as_word_list
from fiberdpd.cosim.benches.selection import select_tests
from fiberdpd.cosim.simulators.finding import find_simulator
from fiberdpd.hdl.bus.interface import Interface
from fiberdpd.hdl.bus.sendable import check_sendable
from fiberdpd.hdl.folder.module_list import ListedModule, read_module_list
from fiberdpd.hdl.folder.opening import BUILT_CORE_HINT, BuiltCore
from fiberdpd.hdl.folder.paths import VERILOG
from fiberdpd.luts.fit import Fit
from fiberdpd.luts.schemes.scheme import FIT_SEED

_MAX_SYMBOLS = 2**24  # of the channel test, for each seed
_MAX_SEEDS = 10_000


@dataclass(frozen=True, kw_only=True)
class Job:
    """One seed of a regression. It holds the Verilog itself, so it can run on another machine."""

    verilog: bytes = field(repr=False)
    modules: tuple[ListedModule, ...] = field(repr=False)  # the modules in `verilog`
    fit: Fit  # the fit that the core was built from
    interface: Interface
    tests: tuple[str, ...]  # the names of the tests to run
    seed: int = 0
    symbols: int | None = None  # the random symbol pairs to send in the channel test; the default suits the simulator
    levels: Symbols | None = None  # symbols for the channel test in place of random ones, N × 2 complex
    image: Fit | None = None  # the load image that the channel test swaps in
    simulator: str | None = None  # by default, the first that is installed on the machine that runs the job
    waves: bool = False
    coverage: bool = False
    vectors: bool = False
    diagnose_failures: bool = True  # whether the first failure is diagnosed, by a second run with waves
    patience_s: float | None = None  # how long simulated time may stand still; the default grows with the core
    use_harness: bool | None = None  # whether to use the harness and every CPU core; by default, only for a long frame

    @property
    def loaded_fit(self) -> Fit:
        """The fit whose values the core holds during the channel test."""
        return self.image or self.fit


def make_jobs(core: BuiltCore, tests: Sequence[str] | None, seeds: Sequence[int], **options: Any) -> list[Job]:
    """Check the arguments, and return a job for each distinct seed. `options` are further fields of `Job`."""
    check_argument_type(core, BuiltCore, BUILT_CORE_HINT)
    selection = select_tests(core.fit, None if tests is None else as_word_list(tests))
    _check_seeds(seeds)
    if options.get("levels") is not None:
        check_symbol_count(len(options["levels"]))
        check_sendable(core.interface, options["levels"])
    elif options.get("symbols") is not None:
        check_symbol_count(options["symbols"])
    simulator = find_simulator(options.get("simulator"))
    if options.get("coverage") and simulator.name != "verilator":
        raise InputError(
            f"coverage comes from Verilator: use {option('simulator', 'verilator')}, or leave {option('coverage')} out."
        )
    job = Job(
        verilog=core.verilog(),
        modules=read_module_list(core.folder / VERILOG),
        fit=core.fit,
        interface=core.interface,
        tests=selection.to_run,
        **options,
    )
    return [replace(job, seed=seed) for seed in dict.fromkeys(seeds)]


def check_symbol_count(symbols: int) -> None:
    """Raise `InputError` unless one simulation can take so many symbol pairs."""
    if not 1 <= symbols <= _MAX_SYMBOLS:
        raise InputError(
            f"{symbols:,} symbols are outside a simulation's limits: use 1 to {_MAX_SYMBOLS:,}. To simulate more, add "
            "seeds."
        )


def _check_seeds(seeds: Sequence[int]) -> None:
    if isinstance(seeds, str | int):
        raise InputError(f"{option('seeds', seeds)} is not a list: pass [7], or range(10).")
    # A seed below FIT_SEED gives symbols that the tables were not fitted on.
    if not 1 <= len(seeds) <= _MAX_SEEDS or not all(0 <= seed < FIT_SEED for seed in seeds):
        raise InputError(f"give 1 to {_MAX_SEEDS:,} seeds, each from 0 to {FIT_SEED - 1}.")
