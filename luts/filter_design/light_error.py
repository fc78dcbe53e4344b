"""The error that a transmit filter leaves in the light behind a front end, as a quadratic in its weights.

Let C be the filter of the direct weights, and N that of the mirror weights before their conjugate is taken. Then I is
the real part of (C + N)·x, and Q the imaginary part of (C − N)·x. Each should be the pulse and the precompensation
through its own path's inverse, and an error counts as much as that path passes of it.

A filter that works in blocks turns a tone into tones 1/hop apart. So the quadratic is summed over those families of
tones. Frequencies and times are those of one subcarrier, about its centre.
"""

import functools
import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple

import numpy as np
import scipy

from fiberdpd.common.arrays import Array
from fiberdpd.luts.filter_design.filter_weights import Wanted, candidate_bins, cheapest_weights
from fiberdpd.luts.schemes.pyramid_error import Problem
from fiberdpd.model.fibre.pulse import precompensation, rrc_spectrum
from fiberdpd.model.front_end.correction import Inverse
from fiberdpd.model.transmitter.parameters import Weight

_RIDGE = 1e-5  # of a weight's own power: it keeps weights that nearly span each other small
_NEGLIGIBLE = 1e-7  # of the same, between two weights
_MOST_WEIGHTS_A_SYMBOL = 80  # of the hop. A null would otherwise take every candidate


class Spot(NamedTuple):
    """Where a complex weight acts."""

    bin: int
    blocks_ago: int
    mirror: bool


class _Tones(NamedTuple):
    """One family: what each bin takes of its tones, and what each bin gives to them."""

    lowest: float
    given: Array  # frequencies
    taken_by: Array  # tones × bins
    given_by: Array


@dataclass(frozen=True)
class Aim:
    """What one polarisation's filter is to do. With no `inverse`, the front end is ideal."""

    wanted: Wanted
    inverse: Inverse | None
    polarisation: int

    @property
    def delays(self) -> Array:
        """That the filter must add for I and for Q."""
        if not self.inverse:
            return np.zeros(2)
        return -self._of_its_paths(self.inverse.paths.delays_symbols) / len(self.wanted.centres)

    def response(self, bauds: Array) -> Array:
        return self._of_its_paths(self.inverse.response(bauds)) if self.inverse else np.ones((2, len(bauds)))

    def importance(self, bauds: Array) -> Array:
        return self._of_its_paths(self.inverse.importance(bauds)) if self.inverse else np.ones((2, len(bauds)))

    def difference_from(self, other: "Aim") -> float:
        """The error if its filter served the other polarisation, over the signal's power."""
        assert self.inverse
        band = self.inverse.paths.band
        theirs = other.response(band)
        importance = other.importance(band)
        return float(
            np.sum(importance * np.abs(self.response(band) - theirs) ** 2) / np.sum(importance * np.abs(theirs) ** 2)
        )

    def _of_its_paths(self, by_path: Array) -> Array:
        return by_path[2 * self.polarisation :][:2]


class LightError:
    """Of one subcarrier, for weights on those bins. With values v, it is energy − 2·Re(vᴴ·target) + vᴴ·gram·v."""

    def __init__(self, aim: Aim, subcarrier: int, bins: range) -> None:
        self._aim = aim
        self._wanted = aim.wanted
        self._subcarrier = subcarrier
        self._bins = bins

    @property
    def energy(self) -> float:
        return self._correlations[1]

    def target(self, spots: Sequence[Spot]) -> Array:
        by_block = self._correlations[0]
        bins, blocks_ago, mirror = np.array(spots, int).T
        # The families lie half a step off the transform's own frequencies.
        turn = np.exp(1j * np.pi * blocks_ago / len(by_block))
        return by_block[blocks_ago % len(by_block), mirror, bins - self._bins.start] * turn

    def gram(self, spots: Sequence[Spot]) -> Any:
        """Sparse, since blocks far apart share nothing."""
        bins, blocks_ago, mirror = np.array(spots, int).T
        bins = bins - self._bins.start
        by_block = {block: np.flatnonzero(blocks_ago == block) for block in set(blocks_ago.tolist())}
        entries = []
        for block, mine in by_block.items():
            for apart, overlaps in self._overlaps.items():
                if block - apart in by_block:
                    rows, columns = (each.ravel() for each in np.meshgrid(mine, by_block[block - apart]))
                    entries.append((overlaps[mirror[rows] ^ mirror[columns], bins[rows], bins[columns]], rows, columns))
        values, rows, columns = map(np.concatenate, zip(*entries, strict=True))
        gram = scipy.sparse.csr_array((values, (rows, columns)), (len(spots), len(spots)))
        return gram + _RIDGE * gram.diagonal().real.max() * scipy.sparse.eye_array(len(spots))

    def best_values(self, spots: Sequence[Spot]) -> tuple[Array, float]:
        """And the error that they leave."""
        target = self.target(spots)
        values = np.linalg.solve(self.gram(spots).toarray(), target)
        return values, self.energy - float(np.vdot(values, target).real)

    def problem(self, spots: Sequence[Spot]) -> Problem[Weight]:
        """With the real and the imaginary parts as weights of their own."""
        gram = self.gram(spots)
        target = self.target(spots)
        weights = [
            Weight(self._subcarrier, spot.bin, spot.blocks_ago, imaginary, 0, spot.mirror)
            for imaginary in (False, True)
            for spot in spots
        ]
        real_gram = scipy.sparse.block_array([[gram.real, -gram.imag], [gram.imag, gram.real]], format="csr")
        return Problem(weights, real_gram, np.concatenate([target.real, target.imag]))

    @functools.cached_property
    def _overlaps(self) -> dict[int, Array]:
        """By the blocks between two weights: bins × bins for two of a kind, and for a direct and a mirror one."""
        families = max(16, 256 // self._wanted.own_hop)
        apart = np.arange(1 - families // 2, families // 2)
        products = []
        for tones in self._families(families):
            in_phase, quadrature = self._aim.importance(self._in_bauds(tones.given))
            taken = tones.taken_by.conj().T @ tones.taken_by
            halves = (in_phase + quadrature) / 2, (in_phase - quadrature) / 2
            products.append([taken * ((tones.given_by.conj().T * half) @ tones.given_by) for half in halves])
        turns = np.exp(2j * np.pi * np.outer(apart, np.arange(families) + 0.5) / families)
        overlaps = np.tensordot(turns, products, 1) * self._scale(families)
        least = _NEGLIGIBLE * np.abs(overlaps).max()
        return {int(blocks): each for blocks, each in zip(apart, overlaps, strict=True) if np.abs(each).max() > least}

    @functools.cached_property
    def _correlations(self) -> tuple[Array, float]:
        """Of what is wanted with each weight, as blocks ago × kinds × bins; and with itself."""
        wanted = self._wanted
        count = len(wanted.centres)
        length = 4 * (abs(wanted.spread_symbols) / count + np.abs(self._aim.delays).max()) + 40 / wanted.roll_off
        families = 64 + math.ceil(length / wanted.own_hop)
        by_family = []
        energy = 0.0
        for tones in self._families(families):
            bauds = self._in_bauds(tones.given)
            pulse = rrc_spectrum(tones.given, wanted.roll_off) * precompensation(bauds, wanted.spread_symbols)
            # The kept samples start a quarter of the way through the inverse, where the carrier has already turned.
            targets = self._aim.response(bauds) * pulse * wanted.gain * (-1j) ** wanted.centres[self._subcarrier]
            weighted = targets * self._aim.importance(bauds)
            causes = np.rint((tones.given - tones.lowest) * wanted.own_hop).astype(int) % wanted.own_hop
            in_phase, quadrature = weighted @ (tones.taken_by[causes] * tones.given_by).conj()
            by_family.append([(in_phase + quadrature) / 2, (in_phase - quadrature) / 2])
            energy += float(np.vdot(targets, weighted).real) / 2
        scale = self._scale(families)
        return scipy.fft.ifft(by_family, axis=0, norm="forward") * scale, energy * scale

    def _families(self, count: int) -> Iterator[_Tones]:
        wanted = self._wanted
        hop = wanted.own_hop
        samples = wanted.samples
        bins = np.array(self._bins)
        centre = wanted.centres[self._subcarrier] / (2 * hop)
        for lowest in (np.arange(count) + 0.5) / (count * hop):
            taken = lowest + np.arange(hop) / hop
            given = lowest + (np.arange(samples) + math.ceil(-(centre + lowest) * hop - samples / 2)) / hop
            taken_by = _mean_turn(taken[:, None] - bins / (2 * hop), 2 * hop)
            taken_by *= np.exp(-2j * np.pi * taken * wanted.lead)[:, None]
            given_by = _mean_turn((bins / 2 - given[:, None] * hop) / samples, samples) * np.exp(0.5j * np.pi * bins)
            yield _Tones(lowest, given, taken_by, given_by)

    def _in_bauds(self, frequency: Array) -> Array:
        wanted = self._wanted
        return frequency / len(wanted.centres) + wanted.centres[self._subcarrier] / (2 * wanted.hop)

    def _scale(self, families: int) -> float:
        """From a sum over families to one over a block's samples."""
        return self._wanted.samples / (families * self._wanted.own_hop)


def fit_to_light(aim: Aim, error: float) -> tuple[tuple[Weight, ...], float]:
    """`fit_weights` behind a front end. A mirror weight is taken only where it removes more than a direct one."""
    wanted = aim.wanted

    @functools.cache
    def problems(widening: int) -> tuple[list[Problem[Weight]], float]:
        found = []
        energy = 0.0
        for subcarrier in range(len(wanted.centres)):
            candidates = candidate_bins(wanted, subcarrier, widening, aim.delays.tolist())
            spots = [
                Spot(int(k), p, mirror) for mirror in (False, True) for p, bins in candidates.items() for k in bins
            ]
            light = LightError(aim, subcarrier, bins_of(spots))
            found.append(light.problem(spots))
            energy += light.energy
        return found, energy

    most = _MOST_WEIGHTS_A_SYMBOL * max(wanted.hop, 16)
    return cheapest_weights(wanted, lambda widening: problems(widening)[0], problems(1)[1], error, most)


def bins_of(spots: Sequence[Spot]) -> range:
    return range(min(spot.bin for spot in spots), max(spot.bin for spot in spots) + 1)


def _mean_turn(cycles: Array, count: int) -> Array:
    """The mean of exp(2πj·cycles·n) over n from 0 to count − 1."""
    cycles = cycles - np.rint(cycles)
    return np.exp(1j * np.pi * cycles * (count - 1)) * np.sinc(cycles * count) / np.sinc(cycles)
