"""Which features one core has. They decide its ports, and what its built folder says of its ports and registers."""

import functools
import operator

from fiberdpd.hdl.bus.interface import Interface
from fiberdpd.model.core.features import Feature
from fiberdpd.model.core.filter import FilterStage
from fiberdpd.model.core.fixed_model import FixedModel
from fiberdpd.model.core.sine import SineStage
from fiberdpd.model.core.stage import find_stage
from fiberdpd.model.design.hardware import Hardware
from fiberdpd.model.predistorter.filter_kinds import filter_kind
from fiberdpd.model.symbols.mapper import has_labels
from fiberdpd.model.transmitter.loadable_filter import LoadableFilter


def interface_features(interface: Interface) -> Feature:
    """Return the features that show in a core's ports."""
    return _present(
        {
            Feature.BACKPRESSURE: interface.backpressure,
            Feature.FREE_RUNNING: not interface.backpressure,
            Feature.BIT_INPUT: interface.takes_bits,
            Feature.SYMBOL_INPUT: not interface.takes_bits,
            Feature.CHANNEL_STREAMS: interface.channel_streams,
            Feature.TEST_SOURCE: interface.has_source,
            Feature.REGISTER_CLOCK: interface.has_register_clock,
        }
    )


def core_features(model: FixedModel, hardware: Hardware, interface: Interface) -> Feature:
    """Return all features of a core."""
    filter_stage = find_stage(model.stages, FilterStage)
    has_predistorter = model.tables.size > 0
    decimates = filter_kind(model.tables).decimates
    return interface_features(interface) | _present(
        {
            Feature.ODD_GRID: model.alphabet.fraction_bits == 0,
            Feature.PILOTS: bool(model.alphabet.pilots),
            Feature.LABELS: has_labels(model.alphabet),
            Feature.SYMBOL_OUTPUT: filter_stage is None,
            Feature.TRANSMITTER: filter_stage is not None,
            Feature.SINE_CORRECTION: find_stage(model.stages, SineStage) is not None,
            Feature.LOADABLE: hardware.loadable,
            Feature.LOADABLE_WEIGHTS: filter_stage is not None and isinstance(filter_stage.filter, LoadableFilter),
            Feature.RUNS: has_predistorter and not decimates,
            Feature.PYRAMID: decimates,
            Feature.FIRST_ORDER: has_predistorter and not model.tables.branches,
            Feature.SECOND_ORDER: has_predistorter and bool(model.tables.branches),
            Feature.NO_PREDISTORTER: not has_predistorter,
        }
    )


def _present(presence: dict[Feature, bool]) -> Feature:
    features = (feature for feature, is_present in presence.items() if is_present)
    return functools.reduce(operator.or_, features, Feature.ANY_CORE)
