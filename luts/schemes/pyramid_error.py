"""The distortion that a pyramid's taps leave, as a quadratic in their values. It needs no symbols.

A tap's mean over time weighs the triplets of its row by a spline, and what varies with time is aliasing, which is
uncorrelated with every mean and with other rows. Taps of unlike |detuning| share no triplet, and real and imaginary
values act on separate parts of the kernel. So the fit falls into independent problems.
"""

import functools
import itertools
from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import Any, Generic, TypeVar

import numpy as np
import scipy.sparse

from fiberdpd.common.arrays import Array
from fiberdpd.luts.schemes.runs import MANAKOV, part_variance, run_weight
from fiberdpd.model.predistorter.tables import Part, Tap, hat, spline
from fiberdpd.model.symbols.alphabet import Alphabet

AnyTap = TypeVar("AnyTap")  # the transmit filter's weights are chosen in the same way


@dataclass(frozen=True)
class Problem(Generic[AnyTap]):
    """With values x, `taps` remove 2·targetᵀx − xᵀ·gram·x of error power, over κ²."""

    taps: list[AnyTap]
    gram: Any
    target: Array

    def only(self, indices: Sequence[int]) -> "Problem[AnyTap]":
        return Problem([self.taps[i] for i in indices], self.gram[indices][:, indices], self.target[list(indices)])

    @functools.cached_property
    def inverse_gram(self) -> Array:
        return np.linalg.inv(self.gram.toarray())

    def best_values(self) -> Array:
        gram = self.gram.toarray()
        return np.linalg.solve(gram + np.diag(1e-9 * gram.diagonal() + 1e-12), self.target)


def problems(kernel: Array, taps: Iterable[Tap], alphabet: Alphabet) -> list[Problem]:
    """`kernel` is from `rrc_kernel`, and covers the taps' lags and detunings."""
    groups = defaultdict(list)
    for tap in sorted(taps, key=lambda tap: (tap.lag, tap.source, tap.part, tap.stride, tap.place)):
        groups[abs(tap.source - tap.lag), tap.imaginary].append(tap)
    return [_problem(kernel, group, alphabet) for _, group in sorted(groups.items())]


def cross_problems(
    kernels: Mapping[Part, Array], taps: Iterable[Tap], alphabet: Alphabet, share: float
) -> list[Problem]:
    """For taps on one other subcarrier, which that `share` of all subcarriers has. No two rows share a triplet here."""
    groups = defaultdict(list)
    for tap in sorted(taps, key=lambda tap: (tap.lag, tap.source, tap.part, tap.stride, tap.place)):
        groups[tap.lag, tap.imaginary].append(tap)
    return [_cross_problem(kernels, group, alphabet, share) for _, group in sorted(groups.items())]


def _cross_problem(kernels: Mapping[Part, Array], taps: list[Tap], alphabet: Alphabet, share: float) -> Problem:
    means = []
    targets = []
    for (lag, source, part), group in itertools.groupby(taps, lambda tap: (tap.lag, tap.source, tap.part)):
        # At lag 0 and source 0, the adjoint is the same row again.
        row = (
            kernels[part][lag, kernels[part].shape[1] // 2 + source - lag] * MANAKOV[part] / (1 + (lag == source == 0))
        )
        column, m, *_, weight = (each[: len(each) // 2] for each in _triplets(list(group)))
        fields = scipy.sparse.csr_array((weight, (m - m.min(), column)))
        at = np.arange(m.min(), m.max() + 1) + len(row) // 2
        wanted = (row.imag if taps[0].imaginary else row.real).take(at, mode="clip") * ((at >= 0) & (at < len(row)))
        power = run_weight(lag, source, part, True, alphabet)
        means.append(power * (fields.T @ fields))
        targets.append(power * (fields.T @ wanted))
    gram = scipy.sparse.block_diag(means, "csr") + scipy.sparse.block_diag(list(_aliasing(taps, alphabet)), "csr")
    gram.eliminate_zeros()
    return Problem(taps, share * gram, share * np.concatenate(targets))


def _problem(kernel: Array, taps: list[Tap], alphabet: Alphabet) -> Problem:
    column, m, n, d, is_vector, weight = _triplets(taps)
    # T(m, n) and T(n, m) are two mixtures of one scalar and one vector field, which are orthogonal. Each such pair
    # is named by the row that holds Q_0, if one does, since only there the variance differs.
    turned = np.where((n + d == 0) | (m + d == 0), n + d != 0, abs(m) * 2 + (m > 0) < abs(n) * 2 + (n > 0))
    turned = turned & (m != n)
    single = m == n
    # Turned, scalar = (scalar + vector)/2 and vector = (3·scalar − vector)/2. A single triplet is half of each.
    mixed = np.where(turned, 1, np.where(single, 0.5, 0))
    scalar = weight * np.where(is_vector, 1.5 * mixed, 1 - mixed / 2)
    vector = weight * np.where(is_vector, 1 - 1.5 * mixed, mixed / 2)
    m, n = np.where(turned, n, m), np.where(turned, m, n)
    _, first, row = np.unique((m << 32) + (n << 8) + d, return_index=True, return_inverse=True)
    m = m[first]
    n = n[first]
    d = d[first]
    copies = 1 + single[first]
    wanted = _kernel_at(kernel, m, n, d) / copies
    wanted = wanted.imag if taps[0].imaginary else wanted.real

    gram = scipy.sparse.block_diag(list(_aliasing(taps, alphabet)), "csr")
    target = np.zeros(len(taps))
    for (part, share), weights in zip(MANAKOV.items(), (scalar, vector), strict=True):
        fields = scipy.sparse.csr_array((weights, (row, column)), (len(first), len(taps)))
        power = copies * np.where(n + d == 0, part_variance(0, part, alphabet), part_variance(1, part, alphabet))
        gram = gram + fields.T @ scipy.sparse.diags_array(power) @ fields
        target = target + fields.T @ (power * share * wanted)
    return Problem(taps, gram.tocsr(), target)


def _triplets(taps: list[Tap]) -> list[Array]:
    """For every triplet that a tap or its adjoint weighs: the tap, m, n, d, whether it is a vector tap, the weight."""
    widths = [len(spline(tap.stride)) for tap in taps]
    fields = [
        (index, tap.centre - 2 * tap.stride + 2, tap.lag, tap.source - tap.lag, tap.part == "vector")
        for index, tap in enumerate(taps)
    ]
    column, m, n, d, is_vector = np.repeat(np.array(fields, np.int64).T, widths, axis=1)
    m = m + np.concatenate([*map(np.arange, widths)])
    weight = np.concatenate([spline(tap.stride) for tap in taps])
    adjoint = column, m + d, -n, -d, is_vector, -weight if taps[0].imaginary else weight
    return [np.concatenate(both) for both in zip((column, m, n, d, is_vector, weight), adjoint, strict=True)]


def _kernel_at(kernel: Array, m: Array, n: Array, d: Array) -> Array:
    """C(m, n, d) = C(n, m, d) = C(−m, −n, −d), and is zero beyond the kernel's rows."""
    lag, position = np.where(abs(m) < abs(n), (m, n), (n, m))
    sign = np.where(lag < 0, -1, 1)
    position = sign * position + kernel.shape[2] // 2
    inside = (position >= 0) & (position < kernel.shape[2])
    return kernel[abs(lag), kernel.shape[1] // 2 + sign * d, position * inside] * inside


def _aliasing(taps: list[Tap], alphabet: Alphabet) -> Iterator[scipy.sparse.coo_array]:
    """For each row, the inner products of what varies with time."""
    for (lag, source, part), group in itertools.groupby(taps, lambda tap: (tap.lag, tap.source, tap.part)):
        strides, centres = np.array([(tap.stride, tap.centre) for tap in group]).T
        block = np.zeros((len(strides), len(strides)))
        for one, other in itertools.product(set(strides.tolist()), repeat=2):
            overlap = _alias_overlap(*sorted((one, other)))
            rows = strides == one
            columns = strides == other
            distance = abs(centres[rows, None] - centres[columns])
            block[np.ix_(rows, columns)] = overlap[np.minimum(distance, len(overlap) - 1)]
        yield scipy.sparse.coo_array(block * run_weight(lag, source, part, True, alphabet))


@functools.cache
def _alias_overlap(fine: int, coarse: int) -> Array:
    """Against the distance of two taps: their whole inner product, less that of their means. It ends with a zero."""
    overlap = np.convolve(hat(fine), hat(coarse))
    # Their knots meet only at multiples of the finer stride. A mean over time sees every offset alike.
    met = np.arange(-(len(overlap) // 2), len(overlap) // 2 + 1) % fine == 0
    product = np.convolve(overlap * (met - 1 / fine), overlap) / coarse
    return np.append(product[len(product) // 2 :], 0)
