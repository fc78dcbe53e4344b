"""The error that a transmit filter leaves in the light behind a front end, as a quadratic in its weights.

`filter_weights.py` minimises it for a constant filter, and `slots.py` for a loadable one.

Let C be the filter of the direct weights, and N that of the mirror weights before their conjugate is taken. Then I is
the real part of (C + N)·x, and Q the imaginary part of (C − N)·x. Each should be the pulse and the precompensation
through its own path's inverse, and an error counts as much as that path passes of it.

A filter that works in blocks turns one tone into many, which lie 1/hop apart. Tones with that spacing form a *family*,
and the filter mixes tones only within a family. So the quadratic is a sum over families, which are spread evenly over
one spacing. Times and frequencies are those of one subcarrier, as in `filter_spec.py`.
"""

import functools
import math
from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple

import numpy as np
import scipy

from fiberdpd.common.arrays import Array
from fiberdpd.luts.filter_design.candidates import WeightPosition
from fiberdpd.luts.filter_design.filter_spec import PolarisationSpec
from fiberdpd.model.fibre.pulse import precompensation, rrc_spectrum

# The ridge on the Gram matrix, over its largest diagonal entry. It keeps nearly dependent weights small.
# A larger ridge biases the fit, and a smaller one lets such weights grow.
_RIDGE = 1e-5
# Two blocks count as uncorrelated if all their inner products are below this share of the largest one. A larger share
# makes the Gram matrix less exact, and a smaller one makes it denser.
_NEGLIGIBLE_SHARE = 1e-7

# A sum over n families repeats every n blocks, so it must have more families than its terms span blocks. More families
# take longer, and with fewer the far terms wrap around.
_GRAM_SPAN_SYMBOLS = 256
_MIN_GRAM_FAMILIES = 16
_TARGET_SPAN_SPREADS = 4  # times the precompensation's spread and the paths' largest delay
_SPARE_TARGET_FAMILIES = 64


class _ToneFamily(NamedTuple):
    """One family of tones, and how the transforms couple them to the bins."""

    lowest_input_frequency: float  # the symbols carry `hop` tones, from this one up
    output_frequencies: Array  # the samples carry as many tones as a block keeps samples
    analysis: Array  # input tones × bins: how much of each tone the forward transform puts into each bin
    synthesis: Array  # output tones × bins: how much of each bin the inverse transform puts into each tone


class _IdealResponse(NamedTuple):
    """The inner products of the response that the filter is to have."""

    correlations: Array  # with each weight, as blocks ago (modulo their number) × (direct, mirror) × bins
    energy: float  # with itself


class LightError:
    """The error power of one subcarrier in one polarisation.

    For complex weights v at some positions, it is signal_energy − 2·Re(vᴴ·target) + vᴴ·gram·v.
    """

    def __init__(self, polarisation_spec: PolarisationSpec, subcarrier: int, bins: Sequence[int]) -> None:
        """Prepare for weights on any bin from the lowest to the highest of `bins`."""
        self._polarisation_spec = polarisation_spec
        self._spec = polarisation_spec.spec
        self._subcarrier = subcarrier
        self._bins = range(min(bins), max(bins) + 1)

    @property
    def signal_energy(self) -> float:
        """The error power that no weights at all would leave."""
        return self._ideal_response.energy

    def target(self, positions: Sequence[WeightPosition]) -> Array:
        """Return the inner product of the ideal response with the weight at each position."""
        correlations = self._ideal_response.correlations
        family_count = len(correlations)
        bins, blocks_ago, mirror = np.array(positions, int).T
        # The families lie half a step off the frequencies that the transform over them assumes.
        half_step_phasors = np.exp(1j * np.pi * blocks_ago / family_count)
        return correlations[blocks_ago % family_count, mirror, bins - self._bins.start] * half_step_phasors

    def gram(self, positions: Sequence[WeightPosition]) -> Any:
        """Return the inner products of the weights at these positions, with the ridge added.

        The matrix is positions × positions. It is sparse, since blocks that are far apart share nothing.
        """
        bins, blocks_ago, mirror = np.array(positions, int).T
        bin_indices = bins - self._bins.start
        indices_by_block = {block: np.flatnonzero(blocks_ago == block) for block in set(blocks_ago.tolist())}
        entries = []
        for block, indices in indices_by_block.items():
            for blocks_apart, inner_products in self._inner_products.items():
                if block - blocks_apart not in indices_by_block:
                    continue
                rows, columns = (grid.ravel() for grid in np.meshgrid(indices, indices_by_block[block - blocks_apart]))
                kinds_differ = mirror[rows] ^ mirror[columns]
                entries.append((inner_products[kinds_differ, bin_indices[rows], bin_indices[columns]], rows, columns))
        values, rows, columns = map(np.concatenate, zip(*entries, strict=True))
        gram = scipy.sparse.csr_array((values, (rows, columns)), (len(positions), len(positions)))
        return gram + _RIDGE * gram.diagonal().real.max() * scipy.sparse.eye_array(len(positions))

    def solve(self, positions: Sequence[WeightPosition]) -> tuple[Array, float]:
        """Return the best complex weight for each position, and the error power that these weights leave."""
        target = self.target(positions)
        values = np.linalg.solve(self.gram(positions).toarray(), target)
        return values, self.signal_energy - float(np.vdot(values, target).real)

    @functools.cached_property
    def _inner_products(self) -> dict[int, Array]:
        """The inner products of two weights, by the difference of their `blocks_ago`.

        Each entry is 2 × bins × bins: first for two weights of one kind, and then for a direct and a mirror weight.
        """
        family_count = max(_MIN_GRAM_FAMILIES, _GRAM_SPAN_SYMBOLS // self._spec.subcarrier_hop)
        by_family = []
        for family in self._tone_families(family_count):
            bauds = self._spec.to_bauds(self._subcarrier, family.output_frequencies)
            importances = _half_sum_and_difference(self._polarisation_spec.importance(bauds))
            over_inputs = family.analysis.conj().T @ family.analysis
            synthesis = family.synthesis
            by_family.append(
                [over_inputs * ((synthesis.conj().T * importance) @ synthesis) for importance in importances]
            )

        # A delay by one block turns all tones of a family by the same phase.
        distances = np.arange(1 - family_count // 2, family_count // 2)
        phasors = np.exp(2j * np.pi * np.outer(distances, np.arange(family_count) + 0.5) / family_count)
        by_distance = np.tensordot(phasors, by_family, 1) * self._family_scale(family_count)
        negligible = _NEGLIGIBLE_SHARE * np.abs(by_distance).max()
        return {
            int(distance): inner_products
            for distance, inner_products in zip(distances, by_distance, strict=True)
            if np.abs(inner_products).max() > negligible
        }

    @functools.cached_property
    def _ideal_response(self) -> _IdealResponse:
        spec = self._spec
        polarisation_spec = self._polarisation_spec
        hop = spec.subcarrier_hop
        spread_symbols = abs(spec.spread_symbols) / len(spec.centres) + np.abs(polarisation_spec.path_delays).max()
        span_symbols = _TARGET_SPAN_SPREADS * spread_symbols + spec.pulse_symbols
        family_count = _SPARE_TARGET_FAMILIES + math.ceil(span_symbols / hop)
        carrier_phasor = spec.carrier_phasor(self._subcarrier)

        by_family = []
        energy = 0.0
        for family in self._tone_families(family_count):
            frequencies = family.output_frequencies
            bauds = spec.to_bauds(self._subcarrier, frequencies)
            pulse = rrc_spectrum(frequencies, spec.roll_off) * precompensation(bauds, spec.spread_symbols)
            responses = polarisation_spec.inverse_response(bauds) * pulse * spec.gain * carrier_phasor  # of I and Q
            weighted_responses = responses * polarisation_spec.importance(bauds)
            # An ideal filter feeds each output tone from one input tone alone: the one that it is an image of.
            input_tones = np.rint((frequencies - family.lowest_input_frequency) * hop).astype(int) % hop
            correlations = weighted_responses @ (family.analysis[input_tones] * family.synthesis).conj()
            by_family.append(_half_sum_and_difference(correlations))
            energy += float(np.vdot(responses, weighted_responses).real) / 2

        scale = self._family_scale(family_count)
        return _IdealResponse(scipy.fft.ifft(by_family, axis=0, norm="forward") * scale, energy * scale)

    def _tone_families(self, family_count: int) -> Iterator[_ToneFamily]:
        spec = self._spec
        hop = spec.subcarrier_hop
        samples = spec.block_samples
        bins = np.array(self._bins)
        centre_frequency = spec.centres[self._subcarrier] / (2 * hop)
        for lowest_frequency in (np.arange(family_count) + 0.5) / (family_count * hop):
            input_frequencies = lowest_frequency + np.arange(hop) / hop
            # The output tones fill the DAC's band, which is centred on the channel and not on the subcarrier.
            first_output_tone = math.ceil(-(centre_frequency + lowest_frequency) * hop - samples / 2)
            output_frequencies = lowest_frequency + (np.arange(samples) + first_output_tone) / hop

            analysis = _dirichlet_kernel(input_frequencies[:, None] - bins / (2 * hop), 2 * hop)
            analysis *= np.exp(-2j * np.pi * input_frequencies * spec.lead)[:, None]
            # The kept samples start a quarter of the way through the inverse transform.
            start_phasors = np.exp(0.5j * np.pi * bins)
            cycles_per_sample = (bins / 2 - output_frequencies[:, None] * hop) / samples
            synthesis = _dirichlet_kernel(cycles_per_sample, samples) * start_phasors
            yield _ToneFamily(lowest_frequency, output_frequencies, analysis, synthesis)

    def _family_scale(self, family_count: int) -> float:
        """Return the factor that turns a sum over the families into a sum over one block's samples."""
        return self._spec.block_samples / (family_count * self._spec.subcarrier_hop)


def _half_sum_and_difference(by_path: Array) -> list[Array]:
    """Return (I + Q)/2 and (I − Q)/2 of two rows. A direct weight acts on both paths alike, a mirror one oppositely."""
    in_phase, quadrature = by_path
    return [(in_phase + quadrature) / 2, (in_phase - quadrature) / 2]


def _dirichlet_kernel(cycles: Array, count: int) -> Array:
    """Return the mean of exp(2πj·cycles·n) over n from 0 to count − 1."""
    cycles = cycles - np.rint(cycles)
    return np.exp(1j * np.pi * cycles * (count - 1)) * np.sinc(cycles * count) / np.sinc(cycles)
