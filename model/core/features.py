"""The features in which cores differ, and the rules that hold only in a core with some of them.

Registers, their fields and the ports are described once for all cores. A built folder shows only what applies to its
own core, and the manual's reference shows everything, each with its condition.
"""

import enum
from collections.abc import Iterable
from typing import NamedTuple, Protocol, TypeVar


class Feature(enum.Flag):
    """A set of features. As a condition, it is met by a core that has all of them."""

    ANY_CORE = 0
    BACKPRESSURE = enum.auto()
    FREE_RUNNING = enum.auto()
    SYMBOL_INPUT = enum.auto()
    ODD_GRID = enum.auto()
    BIT_INPUT = enum.auto()
    PILOTS = enum.auto()
    SYMBOL_OUTPUT = enum.auto()
    TRANSMITTER = enum.auto()
    SINE_CORRECTION = enum.auto()
    CHANNEL_STREAMS = enum.auto()
    TEST_SOURCE = enum.auto()
    LABELS = enum.auto()
    REGISTER_CLOCK = enum.auto()
    LOADABLE = enum.auto()
    LOADABLE_WEIGHTS = enum.auto()
    RUNS = enum.auto()
    PYRAMID = enum.auto()
    FIRST_ORDER = enum.auto()
    SECOND_ORDER = enum.auto()
    NO_PREDISTORTER = enum.auto()

    @property
    def in_words(self) -> str:
        """The condition as a phrase, such as "a core with a transmit filter and a test source"."""
        phrases = [_PHRASES[feature] for feature in self]
        return f"a core with {' and '.join(phrases)}" if phrases else "every core"


_PHRASES = {
    Feature.BACKPRESSURE: "back-pressure",
    Feature.FREE_RUNNING: "free-running streams",
    Feature.SYMBOL_INPUT: "symbols at its input",
    Feature.ODD_GRID: "points on the odd integers",
    Feature.BIT_INPUT: "bits at its input",
    Feature.PILOTS: "pilots",
    Feature.SYMBOL_OUTPUT: "symbols at its output",
    Feature.TRANSMITTER: "a transmit filter",
    Feature.SINE_CORRECTION: "a correction of the modulator's sine",
    Feature.CHANNEL_STREAMS: "a stream for each converter",
    Feature.TEST_SOURCE: "a test source",
    Feature.LABELS: "a number of points that is a power of two",
    Feature.REGISTER_CLOCK: "a separate register clock",
    Feature.LOADABLE: "loadable values",
    Feature.LOADABLE_WEIGHTS: "loadable filter weights",
    Feature.RUNS: "run filters",
    Feature.PYRAMID: "a pyramid",
    Feature.FIRST_ORDER: "only the first order",
    Feature.SECOND_ORDER: "a second order",
    Feature.NO_PREDISTORTER: "no predistorter",
}


class Rule(NamedTuple):
    """One or more full sentences on how a register or a port behaves.

    Like every description here, the text is ASCII, since it goes into C and SystemVerilog. Names stand in backticks.
    """

    text: str
    only_in: Feature = Feature.ANY_CORE


class _Conditional(Protocol):
    @property
    def only_in(self) -> Feature: ...


_Item = TypeVar("_Item", bound=_Conditional)


def present_in(features: Feature, items: Iterable[_Item]) -> tuple[_Item, ...]:
    """Return the rules, fields, choices or ports whose condition a core with these features meets."""
    return tuple(item for item in items if item.only_in in features)
