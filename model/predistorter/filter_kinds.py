"""What differs between runs and a pyramid's taps, for the models and for whatever describes or tests a table."""

from collections.abc import Callable
from typing import Any, NamedTuple

from fiberdpd.model.predistorter.planes import products, steps
from fiberdpd.model.predistorter.pyramid_engine import PyramidEngine
from fiberdpd.model.predistorter.run_engine import RunEngine
from fiberdpd.model.predistorter.tables import Operator, Tables, hat

# What a filter multiplies each pair product by, keyed by lag, target plane, source, source plane and offset.
Weights = dict[tuple[int, int, int, int, int], float]


class FilterKind(NamedTuple):
    entries: str  # what its entries are called
    columns: tuple[str, ...]  # the fields that place an entry along its row
    engine: Any  # from symbols to matrices, compiled
    weights: Callable[[Operator], Weights]
    integrates: bool  # whether `weights` are those of the steps of a running sum
    decimates: bool  # whether it has slow streams, and so the decimated word


def _tap_weights(operator: Operator) -> Weights:
    """Those of the knot at symbol 0."""
    weights = Weights()
    for product, factor in products(operator).items():
        tap = operator.taps[product.entry]
        first = tap.stride * (tap.place - 1) + 1 - product.source // 2
        for offset, share in enumerate(hat(tap.stride), first):
            key = product.lag, product.target, product.source, product.plane, offset
            weights[key] = weights.get(key, 0) + factor * product.coefficient(operator) * share
    return weights


_KINDS = {
    "runs": FilterKind("runs", ("start", "stop"), RunEngine, steps, integrates=True, decimates=False),
    "pyramid": FilterKind("taps", ("stride", "place"), PyramidEngine, _tap_weights, integrates=False, decimates=True),
}


def filter_kind(tables: Tables) -> FilterKind:
    return _KINDS[tables.filters]
