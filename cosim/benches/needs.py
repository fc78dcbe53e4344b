"""The suite's tests, and what some of them need of a core."""

from collections.abc import Callable, Sequence
from typing import NamedTuple

from fiberdpd.common.errors import InputError
from fiberdpd.common.spelling import nearest
from fiberdpd.luts.fit import Fit
from fiberdpd.model.core.dac import DacStage
from fiberdpd.model.core.filter import FilterStage
from fiberdpd.model.core.fixed_model import FixedModel
from fiberdpd.model.core.registers import Register
from fiberdpd.model.core.stage import find_stage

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
    """What a core must have for a test to apply to it."""

    is_met: Callable[[Fit], object]
    in_words: str  # completes the sentence "the test needs a core with ..."


def other_settings(model: FixedModel) -> list[Register]:
    """Return the writable registers that have no test of their own."""
    settings = [register for stage in model.stages for register in stage.registers if register.is_setting]
    return [register for register in settings if register.name not in ("GAIN", "LEVEL", "CHANNELS")]


def _has_loadable_filter(fit: Fit) -> bool:
    stage = find_stage(fit.model.stages, FilterStage)
    return bool(stage and stage.values)


NEEDS = {
    "swap": Need(lambda fit: fit.design.hardware.loadable, 'hardware.coefficients = "loadable"'),
    "dac": Need(lambda fit: find_stage(fit.model.stages, DacStage), "a [transmitter] section"),
    "channel_streams": Need(lambda fit: fit.design.hardware.channel_streams, "hardware.channel_streams = true"),
    "weights": Need(_has_loadable_filter, 'transmitter.weights = "loadable"'),
    "source": Need(lambda fit: fit.design.hardware.pattern_symbols, "hardware.pattern_symbols"),
    "clocks": Need(lambda fit: fit.design.hardware.has_register_clock, 'hardware.register_clock = "own"'),
    "settings": Need(lambda fit: other_settings(fit.model), "an added stage that has a setting"),
}


class Selection(NamedTuple):
    """The tests that were asked for, split into those that run on a core and those that it has no use for."""

    run: tuple[str, ...]
    skipped: dict[str, str]  # the reason, by the test's name


def select_tests(fit: Fit, names: Sequence[str] | None) -> Selection:
    """Split the named tests, in the suite's order. With no names, all that apply run, and none counts as skipped.

    Raises:
        InputError: A name is not known, or every named test would be skipped, so that the run would check nothing.
    """
    applicable = tuple(test for test in TESTS if test not in NEEDS or NEEDS[test].is_met(fit))
    if names is None:
        return Selection(applicable, {})
    for name in names:
        if name not in TESTS:
            raise InputError(f"the test {name!r} is not known: {nearest(str(name), TESTS)}")
    run = tuple(test for test in applicable if test in names)
    skipped = {test: f"needs a core with {NEEDS[test].in_words}" for test in TESTS if test in names and test not in run}
    if skipped and not run:
        causes = "; ".join(f"the test {test!r} {reason}" for test, reason in skipped.items())
        raise InputError(f"nothing would be checked: {causes}. Name a test that this core has, such as channel.")
    return Selection(run, skipped)
