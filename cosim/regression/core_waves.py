"""The part of a simulation's waves that belongs to a core, read step by step.

A *step* is a clock in which the datapath moves. `stage_probes.py` and `word_probes.py` read their signals through this.
"""

from typing import NamedTuple

from fiberdpd.cosim.simulators.waves import WaveDump, WaveSignal
from fiberdpd.hdl.bus.probes import STEP_PROBE


class Steps(NamedTuple):
    """The values of some signals in each step."""

    times_ns: list[float]  # of the rising edge that ends each step
    values: dict[WaveSignal, list[str]]  # as strings of 0, 1, x and z


class CoreWaves:
    """The waves of the first core in a dump.

    Attributes:
        signals: The signals inside the core. There are none if the dump has no core with probes.
    """

    def __init__(self, dump: WaveDump) -> None:
        self._dump = dump
        self._step_probe = next((signal for signal in dump.signals if signal.name == STEP_PROBE), None)
        self.signals: list[WaveSignal] = []
        if self._step_probe:
            core_scope = self._step_probe.scope
            self.signals = [signal for signal in dump.signals if signal.scope[: len(core_scope)] == core_scope]

    def steps(self, signals: list[WaveSignal]) -> Steps:
        """Return the values that some of the core's signals have in each step."""
        steps = Steps([], {signal: [] for signal in signals})
        if not self._step_probe:
            return steps
        clock = next(signal for signal in self.signals if signal.name == "aclk")
        for time_ns, (is_step, *values) in self._dump.sample_before_rising_edges(clock, [self._step_probe, *signals]):
            if is_step == "1":
                steps.times_ns.append(time_ns)
                for column, value in zip(steps.values.values(), values, strict=True):
                    column.append(value)
        return steps
