"""The middle piece of a loadable filter: each bin's products with its weights, by three multiplications each.

    (a + jb)·(c + jd) = [c·(a + b) − b·(c + d)] + j·[c·(a + b) + a·(d − c)]

Each of the three loses its low bits before the sums, which keep `GUARD_BITS` more than a bin has.
"""

from typing import NamedTuple

GUARD_BITS = 2


class WeightTerm(NamedTuple):
    """One weight as it is loaded."""

    source: int  # a bin of the forward transform
    blocks_ago: int
    target: int  # a bin of the inverse
    mirror: bool
    real: int
    imaginary: int


class Products(NamedTuple):
    terms: tuple[WeightTerm, ...]
    farthest_block: int  # that a term may read, before or after its own
    shifts: tuple[int, ...]  # that bring each word of the forward transform to one last place
    dropped_bits: int  # of a product
    bits: int  # of a word of the result
    bins: int  # of the result
