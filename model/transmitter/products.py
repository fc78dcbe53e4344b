"""The middle piece of a loadable filter, which multiplies each bin by its weights and sums the products.

It takes the place of a constant filter's adder graph of weights. A bin a + jb and a weight c + jd take three real
multiplications:

    (a + jb)·(c + jd) = [c·(a + b) − b·(c + d)] + j·[c·(a + b) + a·(d − c)]

Each of the three products loses its low bits before it is summed. This file only describes the piece, and
`reference.products` evaluates it.
"""

from typing import NamedTuple

# The sums keep this many more low bits than a bin has. More bits widen the adders, and fewer add rounding error.
GUARD_BITS = 2


class WeightTerm(NamedTuple):
    """One complex weight as it is loaded, with the bin that it reads and the bin that it adds to."""

    source: int  # a bin of the forward transforms
    blocks_ago: int  # the delay of that bin; a negative one reads a later block
    target: int  # a bin of the inverse transform
    mirror: bool  # whether the product is conjugated
    real: int
    imaginary: int


class Products(NamedTuple):
    """The weights of one polarisation, and the word lengths of their products."""

    terms: tuple[WeightTerm, ...]
    farthest_block: int  # the largest |blocks_ago| that any load image can give a term
    shifts: tuple[int, ...]  # the left shift of each word of the forward transforms, which aligns their binary points
    dropped_bits: int  # how many low bits each real product loses
    bits: int  # the width that each word of the result saturates to
    bins: int  # how many complex bins the result has
