"""The names of the suite's tests, and what some of them need of a core.

A regression calls `select_tests` before it starts a simulator, to find out which tests to run and which to skip.
"""

from collections.abc import Callable, Sequence
from typing import NamedTuple

from fiberdpd.common.errors import InputError
from fiberdpd.common.spelling import did_you_mean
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


class _Requirement(NamedTuple):
    """What a core must have for a test to apply to it."""

    is_met: Callable[[Fit], object]  # returns any true value if the core has it
    description: str  # completes the sentence "the test needs a core with ..."


def added_stage_settings(model: FixedModel) -> list[Register]:
    """Return the stages' settings that only the test `settings` covers. The tests `gain` and `dac` cover the rest."""
    settings = [register for stage in model.stages for register in stage.registers if register.is_setting]
    return [register for register in settings if register.name not in ("GAIN", "LEVEL", "CHANNELS")]


def _has_loadable_filter(fit: Fit) -> bool:
    stage = find_stage(fit.model.stages, FilterStage)
    return bool(stage and stage.values)


_REQUIREMENTS = {
    "swap": _Requirement(lambda fit: fit.design.hardware.loadable, 'hardware.coefficients = "loadable"'),
    "dac": _Requirement(lambda fit: find_stage(fit.model.stages, DacStage), "a [transmitter] section"),
    "channel_streams": _Requirement(lambda fit: fit.design.hardware.channel_streams, "hardware.channel_streams = true"),
    "weights": _Requirement(_has_loadable_filter, 'transmitter.weights = "loadable"'),
    "source": _Requirement(lambda fit: fit.design.hardware.pattern_symbols, "hardware.pattern_symbols"),
    "clocks": _Requirement(lambda fit: fit.design.hardware.has_register_clock, 'hardware.register_clock = "own"'),
    "settings": _Requirement(lambda fit: added_stage_settings(fit.model), "an added stage that has a setting"),
}


class SuiteSelection(NamedTuple):
    """The tests that were asked for, split into those that run on a core and those that do not apply to it."""

    to_run: tuple[str, ...]
    skipped: dict[str, str]  # the reason, by the test's name


def select_tests(fit: Fit, names: Sequence[str] | None) -> SuiteSelection:
    """Split the named tests into those to run and those to skip, each in the order of `TESTS`.

    With no names, all tests that apply are run, and none counts as skipped.

    Raises:
        InputError: A name is not known, or every named test would be skipped, so that the run would check nothing.
    """
    applicable = tuple(test for test in TESTS if test not in _REQUIREMENTS or _REQUIREMENTS[test].is_met(fit))
    if names is None:
        return SuiteSelection(applicable, {})
    for name in names:
        if name not in TESTS:
            raise InputError(f"the test {name!r} is not known: {did_you_mean(str(name), TESTS)}")
    to_run = tuple(test for test in applicable if test in names)
    to_skip = [test for test in TESTS if test in names and test not in applicable]
    skipped = {test: f"needs a core with {_REQUIREMENTS[test].description}" for test in to_skip}
    if skipped and not to_run:
        causes = "; ".join(f"the test {test!r} {reason}" for test, reason in skipped.items())
        raise InputError(f"nothing would be checked: {causes}. Name a test that this core has, such as channel.")
    return SuiteSelection(to_run, skipped)
