"""The suite's tests, and what some of them need of a core."""

from collections.abc import Callable
from typing import NamedTuple

from fiberdpd.luts.fit import Fit
from fiberdpd.model.core.dac import DacStage
from fiberdpd.model.core.fixed_model import FixedModel
from fiberdpd.model.core.registers import Register
from fiberdpd.model.core.stage import find_stage
from fiberdpd.model.transmitter.loadable_filter import LoadableFilter

TESTS = (
    "channel",
    "impulse",
    "worst_case",
    "gaps_and_stalls",
    "axi_stream",
    "reset",
    "bypass",
    "gain",
    "swap",
    "registers",
    "dac",
    "channel_streams",
    "settings",
    "weights",
    "source",
    "clocks",
)


class Need(NamedTuple):
    is_met: Callable[[Fit], object]
    in_words: str


def other_settings(model: FixedModel) -> list[Register]:
    """Return the writable registers that have no test of their own."""
    settings = [register for stage in model.stages for register in stage.registers if register.is_setting]
    return [register for register in settings if register.name not in ("GAIN", "LEVEL", "CHANNELS")]


NEEDS = {
    "swap": Need(lambda fit: fit.design.hardware.loadable, "hardware.coefficients=loadable"),
    "dac": Need(lambda fit: find_stage(fit.model.stages, DacStage), "a [transmitter] section"),
    "channel_streams": Need(lambda fit: fit.design.hardware.channel_streams, "hardware.channel_streams=true"),
    "weights": Need(lambda fit: isinstance(fit.transmit_filter, LoadableFilter), "transmitter.weights=loadable"),
    "source": Need(lambda fit: fit.design.hardware.pattern_symbols, "hardware.pattern_symbols"),
    "clocks": Need(lambda fit: fit.design.hardware.has_register_clock, "hardware.register_clock=own"),
    "settings": Need(lambda fit: other_settings(fit.model), "an added stage that has a setting"),
}


def available_tests(fit: Fit) -> list[str]:
    return [test for test in TESTS if test not in NEEDS or NEEDS[test].is_met(fit)]
