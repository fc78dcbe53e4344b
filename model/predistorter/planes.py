"""An operator's complex arithmetic written out as real products, as the compiled engine and the datapath compute it.

A *plane* is one real stream. A stream of complex 2 × 2 matrices has eight, in one of two forms:

    plane            0, 1      2, 3      4, 5    6, 7       each pair is a real and an imaginary part
    entry planes     xx        xy        yx      yy
    channel planes   xx + yy   xx − yy   2·xy    2·yx

The filters work on the channel planes of the pair products Q_k, because those are the entries of its two parts. The
scalar part is the first channel times I. The vector part has ± the second on its diagonal, and the others off it.
`ENTRY_PLANES` adds the filtered parts up to the entries of H_n.
Only pair offsets k ≥ 0 are formed, since Q_−k[t] = Q_k[t−k]ᴴ.
"""

import itertools
from collections import Counter
from typing import NamedTuple

from fiberdpd.model.predistorter.table_entries import PART_CHANNELS
from fiberdpd.model.predistorter.tables import Operator

PLANE_COUNT = 8
FIRST_OFF_DIAGONAL_PLANE = 4  # among the channel planes
# Each entry plane of a filtered matrix, as a sum of the filters' outputs: {channel plane: sign}.
ENTRY_PLANES = ({0: 1, 2: 1}, {1: 1, 3: 1}, {4: 1}, {5: 1}, {6: 1}, {7: 1}, {0: 1, 2: -1}, {1: 1, 3: -1})

# Real filter weights, by (lag, plane of H_lag, pair offset k, plane of Q_k, offset in symbols).
PlaneWeights = dict[tuple[int, int, int, int, int], float]

_DIAGONAL_CHANNELS = (0, 1)
_YX_CHANNEL = 3
_ADJOINT_CHANNEL = (0, 1, 3, 2)  # xy and yx change places


class _RealProduct(NamedTuple):
    """One of the four real products in a table's value times a pair product. Axis 0 is real, and 1 is imaginary."""

    result_axis: int
    value_is_imaginary: bool
    operand_axis: int
    sign: int


# (u + jv)(p + jq) = (up − vq) + j(uq + vp)
_COMPLEX_PRODUCT = (
    _RealProduct(result_axis=0, value_is_imaginary=False, operand_axis=0, sign=1),
    _RealProduct(result_axis=0, value_is_imaginary=True, operand_axis=1, sign=-1),
    _RealProduct(result_axis=1, value_is_imaginary=False, operand_axis=1, sign=1),
    _RealProduct(result_axis=1, value_is_imaginary=True, operand_axis=0, sign=1),
)


class PlaneProduct(NamedTuple):
    """One real number of a table times one filtered plane of Q_k, which is added to one plane of H_lag."""

    lag: int
    target_plane: int  # the channel plane of H_lag
    pair_offset: int  # the pair offset k, which is never negative
    plane: int  # the channel plane of Q_k
    entry_index: int  # the index of the run or the tap in its operator
    imaginary: bool  # whether the number is the imaginary part of that entry's value

    @property
    def pair_plane(self) -> tuple[int, int]:
        """The pair offset and the plane, which together name the stream that is read."""
        return self.pair_offset, self.plane

    def coefficient(self, operator: Operator) -> float:
        """Look up the product's real number in the operator that it was made from."""
        value = complex(operator.entries[self.entry_index].value)
        return value.imag if self.imaginary else value.real

    def window(self, operator: Operator) -> tuple[int, int]:
        """Return the start and the stop of the product's run on the plane that is read, as offsets in symbols."""
        run = operator.runs[self.entry_index]
        shift = min(run.source, 0)  # Q_−k is read from Q_k, k symbols earlier
        return run.start + shift, run.stop + shift


def plane_products(operator: Operator) -> dict[PlaneProduct, int]:
    """Return all real products that make up an operator's filters, each with its whole-number factor.

    Lag 0 of a Hermitian operator gets only planes 0, 2, 4 and 5, which determine it.
    """
    factors: Counter[PlaneProduct] = Counter()
    for index, entry in enumerate(operator.entries):
        is_hermitian = operator.hermitian and entry.lag == 0
        for channel, term in itertools.product(PART_CHANNELS[entry.part], _COMPLEX_PRODUCT):
            if term.value_is_imaginary not in entry.axes:
                continue
            pair_plane, pair_sign = _pair_plane(entry.source, channel, term.operand_axis)
            target_plane, target_factor = _target_plane(channel, term.result_axis, is_hermitian)
            pair_offset = abs(entry.source)
            product = PlaneProduct(entry.lag, target_plane, pair_offset, pair_plane, index, term.value_is_imaginary)
            factors[product] += term.sign * pair_sign * target_factor
    return {product: factor for product, factor in factors.items() if factor}


def step_weights(operator: Operator) -> PlaneWeights:
    """Return the weights of H[t] − H[t−1] = Σ weight·Q[t+offset] for an operator of runs, sorted by their keys.

    Each run adds the pair product that enters its window, and subtracts the one that leaves it.
    """
    weights = PlaneWeights()
    for product, factor in plane_products(operator).items():
        weight = factor * product.coefficient(operator)
        start, stop = product.window(operator)
        for offset, signed_weight in ((stop - 1, weight), (start - 1, -weight)):
            key = (product.lag, product.target_plane, product.pair_offset, product.plane, offset)
            weights[key] = weights.get(key, 0) + signed_weight
    return {key: weight for key, weight in sorted(weights.items()) if weight}


def _pair_plane(pair_offset: int, channel: int, axis: int) -> tuple[int, int]:
    """Return the plane of Q_|k| that holds one axis of a channel of Q_k, and its sign there."""
    if pair_offset == 0:
        return _hermitian_plane(channel, axis)
    if pair_offset < 0:
        return 2 * _ADJOINT_CHANNEL[channel] + axis, -1 if axis else 1
    return 2 * channel + axis, 1


def _target_plane(channel: int, axis: int, is_hermitian: bool) -> tuple[int, int]:
    """Return the plane of H that one axis of a channel of G adds to, and its factor. H is G, or G + Gᴴ if Hermitian."""
    if not is_hermitian:
        return 2 * channel + axis, 1
    plane, sign = _hermitian_plane(channel, axis)
    return plane, 2 * sign if channel in _DIAGONAL_CHANNELS else sign


def _hermitian_plane(channel: int, axis: int) -> tuple[int, int]:
    """Return the plane that holds one axis of a Hermitian matrix's channel, and its sign there.

    The diagonal is real, so its imaginary parts get the sign 0. The channel yx is the conjugate of xy.
    """
    if channel in _DIAGONAL_CHANNELS:
        return 2 * channel, 0 if axis else 1
    return FIRST_OFF_DIAGONAL_PLANE + axis, -1 if channel == _YX_CHANNEL and axis else 1
