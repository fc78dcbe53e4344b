"""Stimuli that random data would not reach."""

import itertools
from collections import defaultdict
from collections.abc import Iterator

import numpy as np

from fiberdpd.common.arrays import Array, Symbols
from fiberdpd.model.core.fixed_model import FixedModel
from fiberdpd.model.predistorter.filter_kinds import filter_kind
from fiberdpd.model.symbols.alphabet import Alphabet, from_components

# Weights by source, plane and offset.
_Weights = dict[tuple[int, int, int], float]


def chance(rng: np.random.Generator, probability: float, longest: int = 1) -> Iterator[bool]:
    """True for about that share of clocks, in stretches of up to `longest`."""
    while True:
        yield from [bool(rng.random() < probability)] * int(rng.integers(1, longest + 1))


def impulses(model: FixedModel, rng: np.random.Generator) -> Symbols:
    """One symbol alone, which passes only through lag 0, then triplets, the least that reaches any other tap."""
    reach = model.tables.reach
    near = model.tables.product_reach + 1
    levels = np.zeros((3 * reach + 8 * near + 3, 2), complex)
    spots = [0, *(reach + 1 + rng.choice(len(levels) - reach - 1, 3)), *(len(levels) - 1 - rng.choice(near + 2, 3))]
    levels[spots] = model.alphabet.draw(len(spots), int(rng.integers(2**31)))
    return levels


def scramble_ignored_bits(beats: Array, alphabet: Alphabet, rng: np.random.Generator) -> Array:
    """Input beats that mean the same. A lane is read in its presence bit, and if that is set, in its digits."""
    if alphabet.fraction_bits:
        return beats  # off the grid, every bit counts
    bits = 4 if alphabet.digits < 4 else 8
    lanes = beats.view(f"<u{bits // 2}")
    each = sum(1 << bits * component for component in range(4))
    read = np.where(lanes & 1, each * (2 ** (alphabet.digits + 1) - 2), 0) | 1
    return (lanes ^ rng.integers(2 ** (4 * bits), size=lanes.shape) & ~read).astype(lanes.dtype).view(np.uint8)


def corners(alphabet: Alphabet, rng: np.random.Generator, symbols: int) -> Symbols:
    """The alphabet's outermost points, at random. At a high gain they saturate each component of the output."""
    return from_components(rng.choice([-alphabet.peak, alphabet.peak], (symbols, 4)))


def tones(alphabet: Alphabet, rng: np.random.Generator, length: int) -> Symbols:
    """A constant, and tones at a quarter and a half of the symbol rate: each gathers its power in a few bins."""
    turns = [1j ** (quarters * np.arange(length) % 4) for quarters in (0, 1, 2, 3)]
    return np.concatenate([turn[:, None] * corners(alphabet, rng, 1) for turn in turns]).round()


def worst_cases(model: FixedModel, rng: np.random.Generator, symbols: int) -> Symbols:
    """Patterns that drive filters and their steps to the ends of their ranges, until there are about `symbols`."""
    peak = model.alphabet.peak
    length = model.tables.reach + 4
    outer = corners(model.alphabet, rng, length)
    pieces = [outer, np.tile(outer[:1], (2 * length, 1)), np.tile(outer[:1] / peak, (length, 1))]
    kind = filter_kind(model.tables)
    targets: defaultdict[tuple[int, int, int], _Weights] = defaultdict(dict)
    for index, operator in enumerate(model.tables.operators):
        for (lag, target, source, plane, offset), weight in kind.weights(operator).items():
            targets[index, lag, target][source, plane, offset] = weight
    cases = list(itertools.product(targets.values(), (1, -1), (False, True) if kind.integrates else (False,)))
    for choice in rng.permutation(len(cases)):
        if sum(map(len, pieces)) >= symbols + 4 * length:
            break
        weights, sign, summed = cases[choice]
        pieces.append(np.repeat(_extreme(weights, sign, summed, model.alphabet), model.tables.subcarriers, axis=0))
    return np.concatenate(pieces)


def _extreme(weights: _Weights, sign: int, summed: bool, alphabet: Alphabet) -> Symbols:
    """Symbols chosen one by one to make Σ weight·Q, or its running sum, as large as they can."""
    sources = sorted({key[0] for key in weights})
    first = min(key[2] for key in weights)
    last = max(key[2] for key in weights)
    dense = np.zeros((len(sources), 8, last - first + 1))
    for (source, plane, offset), weight in weights.items():
        dense[sources.index(source), plane, offset - first] = sign * weight
    if summed:
        dense = np.cumsum(dense[..., ::-1], axis=-1)[..., ::-1]
    points = [size * corner for size in {1, alphabet.peak} for corner in (1 + 1j, 1 - 1j, -1 + 1j, -1 - 1j)]
    options = np.array(list(itertools.product(points, repeat=2)))
    table = _planes(options[:, None], options[None, :])
    diagonal = np.einsum("pii->pi", table)
    chosen: list[int] = []
    for position in range(dense.shape[-1] + sources[-1]):
        score = np.abs(options).sum(axis=1) * 1e-6  # where nothing else decides, leave room for the next symbol
        for weight_rows, source in zip(dense, sources, strict=True):
            if 0 <= position - source < dense.shape[-1]:
                score += weight_rows[:, position - source] @ (
                    table[:, chosen[position - source]] if source else diagonal
                )
        chosen.append(int(np.argmax(score)))
    return options[chosen]


def _planes(a: Array, b: Array) -> Array:
    (x, y), (u, v) = np.moveaxis(a, -1, 0), np.moveaxis(b.conj(), -1, 0)
    return np.array([part for q in (x * u + y * v, x * u - y * v, 2 * x * v, 2 * y * u) for part in (q.real, q.imag)])
