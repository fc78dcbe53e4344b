"""The distortion that a pyramid's taps leave, as a quadratic in their values. It follows from the kernel alone.

Decimation makes a tap's effect vary with time. Its mean over time weighs the triplets of its row by a spline, and that
is what approximates the kernel. The part that varies is aliasing, which is uncorrelated with every mean and with other
rows, and so only adds error.

Taps of different |detuning| share no triplet, and real and imaginary values act on separate parts of the kernel. So the
fit falls into independent least-squares problems, from which `pyramid_choice.py` selects the taps.
"""

import functools
import itertools
from collections import defaultdict
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any, Generic, NamedTuple, TypeVar

import numpy as np
import scipy.sparse

from fiberdpd.common.arrays import Array
from fiberdpd.luts.schemes.kernel_rows import MANAKOV_SHARES, error_weight, part_variance
from fiberdpd.model.predistorter.table_entries import Part, Tap, hat, spline
from fiberdpd.model.symbols.alphabet import Alphabet

AnyTap = TypeVar("AnyTap")  # a pyramid's `Tap`, or a weight of the transmit filter, which is chosen in the same way


@dataclass(frozen=True)
class LeastSquaresProblem(Generic[AnyTap]):
    """The normal equations for the real values of some taps.

    With the values x, the taps remove 2·targetᵀx − xᵀ·gram·x of error power. For a pyramid, x is in km and the power is
    over κ².
    """

    taps: list[AnyTap]
    gram: Any  # a sparse CSR array of shape (taps, taps): the inner products of the taps' outputs
    target: Array  # shape (taps,): the inner product of each tap's output with the ideal output

    def subproblem(self, indices: Sequence[int]) -> "LeastSquaresProblem[AnyTap]":
        """Return the problem of the taps at these indices alone, in that order."""
        taps = [self.taps[index] for index in indices]
        return LeastSquaresProblem(taps, self.gram[indices][:, indices], self.target[list(indices)])

    @functools.cached_property
    def inverse_gram(self) -> Array:
        return np.linalg.inv(self.gram.toarray())

    def best_values(self) -> Array:
        """Solve for the least-squares value of each tap. A tiny ridge copes with taps that are dependent."""
        gram = self.gram.toarray()
        ridge = np.diag(1e-9 * gram.diagonal() + 1e-12)
        return np.linalg.solve(gram + ridge, self.target)


def tap_with_value(tap: Tap, value: float) -> Tap:
    """Return the tap with a real number as its value, or j times that number if the tap is imaginary."""
    return replace(tap, value=complex(0, value) if tap.imaginary else complex(value))


def least_squares_taps(independent_problems: Iterable[LeastSquaresProblem[Tap]]) -> list[Tap]:
    """Solve each problem, and return all of their taps with the best values."""
    taps = []
    for problem in independent_problems:
        values = problem.best_values().tolist()
        taps += [tap_with_value(tap, value) for tap, value in zip(problem.taps, values, strict=True)]
    return taps


def self_kernel_problems(kernel: Array, taps: Iterable[Tap], alphabet: Alphabet) -> list[LeastSquaresProblem]:
    """Return the independent problems of taps that read the subcarrier that they correct, or the only carrier.

    `kernel` is from `rrc_kernel`, and must cover the taps' lags and detunings.
    """
    groups = _group_taps(taps, lambda tap: (abs(tap.source - tap.lag), tap.imaginary))
    return [_self_problem(kernel, group, alphabet) for group in groups]


def cross_kernel_problems(
    kernels: Mapping[Part, Array], taps: Iterable[Tap], alphabet: Alphabet, share: float
) -> list[LeastSquaresProblem]:
    """Return the independent problems of taps that all read another subcarrier, at the same distance.

    `kernels` are from `cross_kernels`. `share` is the share of all subcarriers that have another one at that distance.
    """
    groups = _group_taps(taps, lambda tap: (tap.lag, tap.imaginary))
    return [_cross_problem(kernels, group, alphabet, share) for group in groups]


def _group_taps(taps: Iterable[Tap], group_key: Callable[[Tap], tuple[int, bool]]) -> list[list[Tap]]:
    """Split taps into groups, in the order of their keys. Within a group, the taps of each row stand together."""
    groups = defaultdict(list)
    for tap in sorted(taps, key=lambda tap: (*_row_key(tap), tap.stride, tap.place)):
        groups[group_key(tap)].append(tap)
    return [groups[key] for key in sorted(groups)]


def _row_key(tap: Tap) -> tuple[int, int, Part]:
    return tap.lag, tap.source, tap.part


class _Terms(NamedTuple):
    """The triplets that some taps weigh, on average over time. Every array has one item per pair of tap and triplet."""

    tap_index: Array
    m: Array
    n: Array
    d: Array
    is_vector: Array  # 1 where the tap acts on the vector part, and 0 where on the scalar part
    weight: Array  # for a tap value of 1


def _mean_terms(taps: list[Tap]) -> _Terms:
    """List the triplets under each tap's spline, which reaches 2·stride − 2 positions to either side of its centre."""
    splines = [spline(tap.stride) for tap in taps]
    widths = [len(weights) for weights in splines]
    first_terms = [
        (index, tap.centre - 2 * tap.stride + 2, tap.lag, tap.source - tap.lag, tap.part == "vector")
        for index, tap in enumerate(taps)
    ]
    tap_index, first_m, n, d, is_vector = np.repeat(np.array(first_terms, np.int64).T, widths, axis=1)
    m = first_m + np.concatenate([np.arange(width) for width in widths])
    return _Terms(tap_index, m, n, d, is_vector, np.concatenate(splines))


def _with_adjoints(terms: _Terms, imaginary: bool) -> _Terms:
    """Append the terms that Gᴴ adds in H = G + Gᴴ. It conjugates the taps' values, and so negates imaginary ones."""
    adjoints = terms._replace(
        m=terms.m + terms.d, n=-terms.n, d=-terms.d, weight=-terms.weight if imaginary else terms.weight
    )
    return _Terms(*(np.concatenate(halves) for halves in zip(terms, adjoints, strict=True)))


def _self_problem(kernel: Array, taps: list[Tap], alphabet: Alphabet) -> LeastSquaresProblem:
    """Return the problem of one group of taps on their own subcarrier, where different rows share triplets.

    The triplets T(m, n) and T(n, m) are two mixtures of one scalar and one vector field, which are orthogonal. So the
    taps and the kernel are both written as weights on those two fields, for every such pair of triplets.
    """
    imaginary = taps[0].imaginary
    terms = _with_adjoints(_mean_terms(taps), imaginary)
    is_swapped = _is_named_by_partner(terms)
    field_weights = _field_weights(terms, is_swapped)

    # Number the distinct pairs, and reduce m, n and d to one item per pair.
    m = np.where(is_swapped, terms.n, terms.m)
    n = np.where(is_swapped, terms.m, terms.n)
    packed_keys = (m << 32) + (n << 8) + terms.d  # one integer per (m, n, d)
    _, first_terms, pair_index = np.unique(packed_keys, return_index=True, return_inverse=True)
    m = m[first_terms]
    n = n[first_terms]
    d = terms.d[first_terms]
    copies = np.where(m == n, 2, 1)  # where m = n, both members of the pair are the same triplet
    ideal_weights = _look_up_kernel(kernel, m, n, d) / copies
    ideal_weights = ideal_weights.imag if imaginary else ideal_weights.real

    gram = _aliasing_gram(taps, alphabet)
    target = np.zeros(len(taps))
    for part, share in MANAKOV_SHARES.items():
        responses = scipy.sparse.csr_array((field_weights[part], (pair_index, terms.tap_index)), (len(m), len(taps)))
        variances = np.where(n + d == 0, part_variance(0, part, alphabet), part_variance(1, part, alphabet))
        powers = copies * variances
        gram = gram + responses.T @ scipy.sparse.diags_array(powers) @ responses
        target = target + responses.T @ (powers * share * ideal_weights)
    return LeastSquaresProblem(taps, gram.tocsr(), target)


def _is_named_by_partner(terms: _Terms) -> Array:
    """Tell, for each term, whether its pair of triplets is named (n, m) rather than (m, n).

    A pair is named by the row that holds Q_0 if either does, since only there the variance differs. Otherwise it is
    named by the row with the shorter lag, or with the negative lag if both are as long.
    """
    m = terms.m
    n = terms.n
    row_holds_q0 = n + terms.d == 0
    partner_holds_q0 = m + terms.d == 0
    # Doubling each length and adding 1 for a positive lag breaks a tie in favour of the negative one.
    partner_is_shorter = abs(m) * 2 + (m > 0) < abs(n) * 2 + (n > 0)
    return np.where(row_holds_q0 | partner_holds_q0, ~row_holds_q0, partner_is_shorter) & (m != n)


def _field_weights(terms: _Terms, is_swapped: Array) -> dict[Part, Array]:
    """Return each term's weight on the scalar field and on the vector field of its pair.

    Swapping m and n turns the scalar field into (scalar + vector)/2, and the vector field into (3·scalar − vector)/2. A
    triplet with m = n counts as half swapped.
    """
    swapped_share = np.where(is_swapped, 1, np.where(terms.m == terms.n, 0.5, 0))
    return {
        "scalar": terms.weight * np.where(terms.is_vector, 1.5 * swapped_share, 1 - swapped_share / 2),
        "vector": terms.weight * np.where(terms.is_vector, 1 - 1.5 * swapped_share, swapped_share / 2),
    }


def _look_up_kernel(kernel: Array, m: Array, n: Array, d: Array) -> Array:
    """Return C(m, n, d) in km for arrays of indices, and zero beyond the ends of the kernel's rows.

    The kernel holds only small lags n ≥ 0. The others follow from C(m, n, d) = C(n, m, d) = C(m+d, −n, −d)*.
    """
    lag, position = np.where(abs(m) < abs(n), (m, n), (n, m))
    is_adjoint = lag < 0
    detuning_index = kernel.shape[1] // 2 + np.where(is_adjoint, -d, d)
    position_index = kernel.shape[2] // 2 + np.where(is_adjoint, position + d, position)
    inside_mask = (position_index >= 0) & (position_index < kernel.shape[2])
    values = kernel[abs(lag), detuning_index, np.where(inside_mask, position_index, 0)] * inside_mask
    return np.where(is_adjoint, values.conj(), values)


def _cross_problem(
    kernels: Mapping[Part, Array], taps: list[Tap], alphabet: Alphabet, share: float
) -> LeastSquaresProblem:
    """Return the problem of one group of taps on another subcarrier, where no two rows share a triplet."""
    row_grams = []
    row_targets = []
    for (lag, source, part), row_taps in itertools.groupby(taps, _row_key):
        kernel = kernels[part]
        copies = 2 if lag == source == 0 else 1  # at lag 0 and source 0, the adjoint is the same row again
        row = kernel[lag, kernel.shape[1] // 2 + source - lag] * MANAKOV_SHARES[part] / copies
        row = row.imag if taps[0].imaginary else row.real

        # The responses and the ideal weights both cover the positions m that any of the row's taps reaches.
        terms = _mean_terms(list(row_taps))
        responses = scipy.sparse.csr_array((terms.weight, (terms.m - terms.m.min(), terms.tap_index)))
        indices = np.arange(terms.m.min(), terms.m.max() + 1) + len(row) // 2
        inside_mask = (indices >= 0) & (indices < len(row))
        ideal_weights = row.take(indices, mode="clip") * inside_mask

        power = error_weight(lag, source, part, alphabet, hermitian=True)
        row_grams.append(power * (responses.T @ responses))
        row_targets.append(power * (responses.T @ ideal_weights))
    gram = scipy.sparse.block_diag(row_grams, "csr") + _aliasing_gram(taps, alphabet)
    gram.eliminate_zeros()
    return LeastSquaresProblem(taps, share * gram, share * np.concatenate(row_targets))


def _aliasing_gram(taps: list[Tap], alphabet: Alphabet) -> scipy.sparse.csr_array:
    """Return the inner products of the taps' aliasing: a matrix of shape (taps, taps), with one block per row."""
    blocks = []
    for (lag, source, part), row_taps in itertools.groupby(taps, _row_key):
        strides, centres = np.array([(tap.stride, tap.centre) for tap in row_taps]).T
        block = np.zeros((len(strides), len(strides)))
        for first_stride, second_stride in itertools.product(set(strides.tolist()), repeat=2):
            overlap = _aliasing_overlap(min(first_stride, second_stride), max(first_stride, second_stride))
            first_mask = strides == first_stride
            second_mask = strides == second_stride
            distances = abs(centres[first_mask, None] - centres[second_mask])
            block[np.ix_(first_mask, second_mask)] = overlap[np.minimum(distances, len(overlap) - 1)]
        blocks.append(scipy.sparse.coo_array(block * error_weight(lag, source, part, alphabet, hermitian=True)))
    return scipy.sparse.block_diag(blocks, "csr")


@functools.cache
def _aliasing_overlap(fine_stride: int, coarse_stride: int) -> Array:
    """Return the inner product of two taps' aliasing, indexed by the distance between their centres, in symbols.

    That is their whole inner product, less that of their means. The last item is a zero, for all greater distances.
    """
    overlap = np.convolve(hat(fine_stride), hat(coarse_stride))
    offsets = np.arange(-(len(overlap) // 2), len(overlap) // 2 + 1)
    # The taps' coarse samples meet only at multiples of the finer stride. A mean over time sees every offset alike.
    samples_meet = offsets % fine_stride == 0
    product = np.convolve(overlap * (samples_meet - 1 / fine_stride), overlap) / coarse_stride
    return np.append(product[len(product) // 2 :], 0)
