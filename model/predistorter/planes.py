"""An operator spelt out in real arithmetic, as the compiled model and the datapath compute it.

A plane is a real stream: 2·channel for a channel's real part, and 2·channel + 1 for its imaginary part.
Only sources k ≥ 0 are formed, since Q_−k[t] = Q_k[t−k]ᴴ.
"""

import itertools
from collections import Counter
from typing import NamedTuple

from fiberdpd.model.predistorter.tables import ADJOINT_CHANNEL, CHANNELS, Operator

# (u + jv)(p + jq) = (up − vq) + j(uq + vp): the result's axis, whether v is the factor, p or q, and the sign.
_COMPLEX_PRODUCT = ((0, False, 0, 1), (0, True, 1, -1), (1, False, 1, 1), (1, True, 0, 1))
# The real and imaginary parts of xx, xy, yx and yy, each as signed planes of the channels.
ENTRY_PLANES = ({0: 1, 2: 1}, {1: 1, 3: 1}, {4: 1}, {5: 1}, {6: 1}, {7: 1}, {0: 1, 2: -1}, {1: 1, 3: -1})


class PlaneProduct(NamedTuple):
    """plane `target` of H_lag += factor · one real number of an entry's value · plane `plane` of Q_source, filtered"""

    lag: int
    target: int
    source: int
    plane: int
    entry: int
    imaginary: bool  # which axis of the entry's value

    @property
    def source_plane(self) -> tuple[int, int]:
        return self.source, self.plane

    def coefficient(self, operator: Operator) -> float:
        value = complex(operator.entries[self.entry].value)
        return value.imag if self.imaginary else value.real

    def window(self, operator: Operator) -> tuple[int, int]:
        """Where a run starts and stops on the plane."""
        run = operator.runs[self.entry]
        return run.start + min(run.source, 0), run.stop + min(run.source, 0)


def products(operator: Operator) -> dict[PlaneProduct, int]:
    """Each with its factor. Lag 0 of a Hermitian operator gets only planes 0, 2, 4 and 5, which determine it."""
    factors: Counter[PlaneProduct] = Counter()
    for index, entry in enumerate(operator.entries):
        for channel, (result, imaginary, operand, sign) in itertools.product(CHANNELS[entry.part], _COMPLEX_PRODUCT):
            if imaginary not in entry.axes:
                continue
            plane, plane_sign = _source_plane(entry.source, channel, operand)
            target = 2 * channel + result
            weight = 1
            if operator.hermitian and entry.lag == 0:
                target, weight = _hermitian_plane(channel, result)
                weight *= 2 if channel < 2 else 1
            factors[PlaneProduct(entry.lag, target, abs(entry.source), plane, index, imaginary)] += (
                sign * plane_sign * weight
            )
    return {product: factor for product, factor in factors.items() if factor}


def steps(operator: Operator) -> dict[tuple[int, int, int, int, int], float]:
    """H[t] − H[t−1] = Σ weight · Q[t+offset], keyed by (lag, target, source, plane, offset)."""
    weights: dict[tuple[int, int, int, int, int], float] = {}
    for product, factor in products(operator).items():
        weight, (start, stop) = factor * product.coefficient(operator), product.window(operator)
        for offset, signed in ((stop - 1, weight), (start - 1, -weight)):
            key = (product.lag, product.target, product.source, product.plane, offset)
            weights[key] = weights.get(key, 0) + signed
    return {key: weight for key, weight in sorted(weights.items()) if weight}


def _hermitian_plane(channel: int, imaginary: int) -> tuple[int, int]:
    if channel < 2:
        return 2 * channel, 0 if imaginary else 1
    return 4 + imaginary, -1 if channel == 3 and imaginary else 1


def _source_plane(source: int, channel: int, imaginary: int) -> tuple[int, int]:
    if source == 0:
        return _hermitian_plane(channel, imaginary)
    if source < 0:
        return 2 * ADJOINT_CHANNEL[channel] + imaginary, -1 if imaginary else 1
    return 2 * channel + imaginary, 1
