"""An operator spelt out in real arithmetic, as the compiled model and the datapath compute it.

A plane is a real stream: 2·channel for a channel's real part, and 2·channel + 1 for its imaginary part.
Only sources k ≥ 0 are formed, since Q_−k[t] = Q_k[t−k]ᴴ.
"""

from collections import Counter
from typing import NamedTuple

from fiberdpd.model.dsp.tables import ADJOINT_CHANNEL, CHANNELS, Operator


class Product(NamedTuple):
    """plane `target` of H_lag[t] += factor · coefficient · Σ_(start ≤ m < stop) plane `plane` of Q_source[t+m]"""

    lag: int
    target: int
    source: int
    plane: int
    start: int
    stop: int
    run: int
    imaginary: bool  # which part of the run's value is the coefficient


def taps(operator: Operator) -> dict[Product, int]:
    """Every tap with its factor. Lag 0 of a Hermitian operator gets only planes 0, 2, 4 and 5, which determine it."""
    factors: Counter[Product] = Counter()
    for index, run in enumerate(operator.runs):
        shift = min(run.source, 0)
        for channel in CHANNELS[run.part]:
            # (u + jv)(p + jq) = (up − vq) + j(uq + vp)
            for result, imaginary, operand, sign in (
                (0, False, 0, 1),
                (0, True, 1, -1),
                (1, False, 1, 1),
                (1, True, 0, 1),
            ):
                plane, plane_sign = _source_plane(run.source, channel, operand)
                target, weight = 2 * channel + result, 1
                if operator.hermitian and run.lag == 0:
                    target, weight = _hermitian_plane(channel, result)
                    weight *= 2 if channel < 2 else 1
                tap = Product(
                    run.lag, target, abs(run.source), plane, run.start + shift, run.stop + shift, index, imaginary
                )
                factors[tap] += sign * plane_sign * weight
    return {tap: factor for tap, factor in factors.items() if factor}


def steps(operator: Operator) -> dict[tuple[int, int, int, int, int], float]:
    """H[t] − H[t−1] = Σ weight · Q[t+offset], keyed by (lag, target, source, plane, offset)."""
    weights: dict[tuple[int, int, int, int, int], float] = {}
    for tap, factor in taps(operator).items():
        value = complex(operator.runs[tap.run].value)
        weight = factor * (value.imag if tap.imaginary else value.real)
        for offset, signed in ((tap.stop - 1, weight), (tap.start - 1, -weight)):
            key = (tap.lag, tap.target, tap.source, tap.plane, offset)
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
