"""Stimuli for the suite's checks: random pauses, and symbols that reach cases which random data would not.

All symbols here are N × 2 complex, in levels. The module needs no simulator, so the models' tests use it too.
"""

import itertools
from collections import defaultdict
from collections.abc import Iterator

import numpy as np

from fiberdpd.common.arrays import Array, Symbols, from_components
from fiberdpd.model.core.fixed_model import FixedModel
from fiberdpd.model.predistorter.filter_kinds import filter_kind
from fiberdpd.model.predistorter.tables import Tables
from fiberdpd.model.symbols.alphabet import Alphabet

# One real filter of the predistorter computes Σ weight · Q_k[t + m], over the planes of the pair products Q_k.
# Its weights are keyed by the pair offset k, the plane of Q_k, and the position m.
# A *plane* is one real stream. `model/predistorter/planes.py` defines the eight of a complex 2 × 2 matrix.
_FilterWeights = dict[tuple[int, int, int], float]

_PLANES = 8  # the real numbers in a 2 × 2 complex matrix
_TIE_BREAK = 1e-6  # a score per level of amplitude, small enough to decide only between otherwise equal symbols


def random_pauses(rng: np.random.Generator, share: float, max_burst: int = 1) -> Iterator[bool]:
    """Yield for each clock whether a stream pauses, which it does in about `share` of all clocks.

    Each random draw holds for a burst of 1 to `max_burst` clocks.
    """
    while True:
        is_paused = bool(rng.random() < share)
        burst_clocks = int(rng.integers(1, max_burst + 1))
        yield from itertools.repeat(is_paused, burst_clocks)


def random_symbols(alphabet: Alphabet, rng: np.random.Generator, count: int) -> Symbols:
    """Draw `count` symbol pairs from the alphabet, with a seed that comes from `rng`."""
    return alphabet.draw(count, int(rng.integers(2**31)))


def random_corners(alphabet: Alphabet, rng: np.random.Generator, count: int) -> Symbols:
    """Draw `count` pairs of the grid's outermost points. At a high gain they saturate each component of the output."""
    return from_components(rng.choice([-alphabet.peak, alphabet.peak], (count, 4)))


def impulse_symbols(model: FixedModel, rng: np.random.Generator) -> Symbols:
    """Return silence that holds one lone symbol, a scattered triplet and a close triplet.

    A lone symbol passes only through lag 0. A triplet is the least that reaches any other tap.
    """
    reach = model.tables.reach
    close_span = model.tables.product_reach + 1
    length = 3 * reach + 8 * close_span + 3
    scattered_positions = reach + 1 + rng.choice(length - reach - 1, 3)  # beyond the reach of the lone symbol
    close_positions = length - 1 - rng.choice(close_span + 2, 3)
    positions = [0, *scattered_positions, *close_positions]
    levels = np.zeros((length, 2), complex)
    levels[positions] = random_symbols(model.alphabet, rng, len(positions))
    return levels


def tone_symbols(alphabet: Alphabet, rng: np.random.Generator, length: int) -> Symbols:
    """Return four tones of `length` symbols each: at 0, 1/4, 1/2 and −1/4 of the symbol rate, on the outermost points.

    Each tone gathers all its power in a few bins of the transmit filter.
    """
    tones = []
    for quarter_turns in range(4):
        phasors = 1j ** (quarter_turns * np.arange(length) % 4)
        tones.append(phasors[:, None] * random_corners(alphabet, rng, 1))
    return np.concatenate(tones).round()


def scramble_ignored_bits(beats: Array, alphabet: Alphabet, rng: np.random.Generator) -> Array:
    """Return input beats that mean the same symbols, with every bit that the core should ignore set at random.

    `beats` and the result are bytes of tdata, with a row for each beat. The core reads bit 0 of a lane, which says
    whether it holds a symbol. Only if it does, the core also reads the digits above bit 0 of each component.
    """
    if alphabet.fraction_bits:
        return beats  # off the grid, every bit counts
    component_bits = alphabet.port_bits
    lane_bits = 4 * component_bits
    lanes = beats.view(f"<u{lane_bits // 8}")
    component_digit_mask = 2 ** (alphabet.digits + 1) - 2  # bits 1 to `digits`
    lane_digit_mask = sum(component_digit_mask << (component_bits * component) for component in range(4))
    read_mask = np.where(lanes & 1, lane_digit_mask, 0) | 1
    flipped_bits = rng.integers(2**lane_bits, size=lanes.shape) & ~read_mask
    return (lanes ^ flipped_bits).astype(lanes.dtype).view(np.uint8)


def worst_cases(model: FixedModel, rng: np.random.Generator, symbols: int) -> Symbols:
    """Return symbols that drive the predistorter's filters to the ends of their ranges.

    They start with random corners of the grid, a constant corner, and a constant innermost point. The worst cases of
    single filters follow in random order, until those have about `symbols` symbols or none is left.
    """
    alphabet = model.alphabet
    length = model.tables.reach + 4
    corners = random_corners(alphabet, rng, length)
    pieces = [corners, np.tile(corners[:1], (2 * length, 1)), np.tile(corners[:1] / alphabet.peak, (length, 1))]
    target_length = sum(len(piece) for piece in pieces) + symbols

    # A filter that integrates has two ranges to fill: that of its steps, and that of their running sum.
    running_sum_choices = (False, True) if filter_kind(model.tables).integrates else (False,)
    cases = list(itertools.product(_weights_by_filter(model.tables), (1, -1), running_sum_choices))
    for index in rng.permutation(len(cases)):
        if sum(len(piece) for piece in pieces) >= target_length:
            break
        weights, sign, of_running_sum = cases[index]
        case = _maximising_symbols(weights, sign, of_running_sum, alphabet)
        pieces.append(np.repeat(case, model.tables.subcarriers, axis=0))  # the same on every subcarrier
    return np.concatenate(pieces)


def _weights_by_filter(tables: Tables) -> list[_FilterWeights]:
    """Return the weights of each real filter. There is one filter per operator, lag n and plane of the matrix H_n."""
    weights_of = filter_kind(tables).weights
    filters: defaultdict[tuple[int, int, int], _FilterWeights] = defaultdict(dict)
    for operator_index, operator in enumerate(tables.operators):
        for (lag, output_plane, pair_offset, plane, position), weight in weights_of(operator).items():
            filters[operator_index, lag, output_plane][pair_offset, plane, position] = weight
    return list(filters.values())


def _maximising_symbols(weights: _FilterWeights, sign: int, of_running_sum: bool, alphabet: Alphabet) -> Symbols:
    """Return symbols that make `sign` times a filter's output, or times its running sum, large.

    The search is greedy: each symbol is the candidate that adds most through its pair products with the earlier ones.
    """
    pair_offsets = sorted({pair_offset for pair_offset, _, _ in weights})
    dense_weights = _dense_weights(weights, pair_offsets, sign)
    if of_running_sum:  # in the running sum, a product has the sum of the weights from its position on
        dense_weights = np.cumsum(dense_weights[..., ::-1], axis=-1)[..., ::-1]
    span = dense_weights.shape[-1]

    candidates = _candidate_symbols(alphabet)
    products = _pair_product_planes(candidates[:, None], candidates[None, :])  # planes × earlier × later candidate
    self_products = np.einsum("pii->pi", products)
    chosen: list[int] = []
    for position in range(span + pair_offsets[-1]):
        # Where nothing else decides, a large symbol leaves the most room for those that will pair with it.
        scores = np.abs(candidates).sum(axis=1) * _TIE_BREAK
        for offset_weights, pair_offset in zip(dense_weights, pair_offsets, strict=True):
            earlier = position - pair_offset
            if 0 <= earlier < span:
                planes = products[:, chosen[earlier]] if pair_offset else self_products
                scores += offset_weights[:, earlier] @ planes
        chosen.append(int(np.argmax(scores)))
    return candidates[chosen]


def _dense_weights(weights: _FilterWeights, pair_offsets: list[int], sign: int) -> Array:
    """Return `sign` times the weights, as pair offsets × planes × positions, from the first position that has one."""
    positions = [position for _, _, position in weights]
    first_position = min(positions)
    dense = np.zeros((len(pair_offsets), _PLANES, max(positions) - first_position + 1))
    for (pair_offset, plane, position), weight in weights.items():
        dense[pair_offsets.index(pair_offset), plane, position - first_position] = sign * weight
    return dense


def _candidate_symbols(alphabet: Alphabet) -> Symbols:
    """Return every pair of the grid's four innermost and four outermost points."""
    directions = (1 + 1j, 1 - 1j, -1 + 1j, -1 - 1j)
    points = [level * direction for level in sorted({1, alphabet.peak}) for direction in directions]
    return np.array(list(itertools.product(points, repeat=2)))


def _pair_product_planes(earlier: Array, later: Array) -> Array:
    """Return the channel planes of earlier · laterᴴ, 8 × …, for arrays of symbols, … × 2, that broadcast together."""
    x, y = np.moveaxis(earlier, -1, 0)
    conjugate_x, conjugate_y = np.moveaxis(later.conj(), -1, 0)
    channels = (
        x * conjugate_x + y * conjugate_y,
        x * conjugate_x - y * conjugate_y,
        2 * x * conjugate_y,
        2 * y * conjugate_x,
    )
    return np.array([part for channel in channels for part in (channel.real, channel.imag)])
