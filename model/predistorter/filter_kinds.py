"""The two kinds of filter that turn pair products into matrices: runs, and a pyramid's taps.

The engine, the reports and the test patterns look the differences up here, instead of asking which kind a table has.
"""

from collections.abc import Callable
from typing import Any, NamedTuple

from fiberdpd.model.predistorter.planes import PlaneWeights, plane_products, step_weights
from fiberdpd.model.predistorter.pyramid_engine import PyramidEngine
from fiberdpd.model.predistorter.run_engine import RunEngine
from fiberdpd.model.predistorter.table_entries import hat
from fiberdpd.model.predistorter.tables import Operator, Tables


class FilterKind(NamedTuple):
    """What differs between runs and taps."""

    entry_noun: str  # what reports call a table's entries
    columns: tuple[str, ...]  # the fields that locate an entry along its row
    engine: Any  # the class that computes the matrices. Both have the public members of `RunEngine`
    weights: Callable[[Operator], PlaneWeights]  # lists the factor that the filters apply to each pair product
    integrates: bool  # whether those weights give H[t] − H[t−1], and not H[t] itself
    decimates: bool  # whether it has streams below the symbol rate, and so the quantisation point "decimated"


def _tap_weights(operator: Operator) -> PlaneWeights:
    """Return the weight of each pair product in a pyramid's coarse sample at symbol 0."""
    weights = PlaneWeights()
    for product, factor in plane_products(operator).items():
        tap = operator.taps[product.entry_index]
        centre = tap.stride * tap.place - product.pair_offset // 2
        for offset, hat_value in enumerate(hat(tap.stride), start=centre - (tap.stride - 1)):
            key = product.lag, product.target_plane, product.pair_offset, product.plane, offset
            weights[key] = weights.get(key, 0) + factor * product.coefficient(operator) * hat_value
    return weights


_KINDS = {
    "runs": FilterKind("runs", ("start", "stop"), RunEngine, step_weights, integrates=True, decimates=False),
    "pyramid": FilterKind("taps", ("stride", "place"), PyramidEngine, _tap_weights, integrates=False, decimates=True),
}


def filter_kind(tables: Tables) -> FilterKind:
    """Return the description of the filters that these tables have."""
    return _KINDS[tables.filters]
