"""Constants as sums of signed powers of two, such as 7 = 8 − 1.

Multiplying by a constant takes an adder for each signed digit after the first, so the digits are its cost in logic.
"""

import math
from collections.abc import Iterator

import numpy as np

from fiberdpd.common.arrays import Array


def signed_digits(number: float, tolerance: float = 0.0) -> Iterator[tuple[int, int]]:
    """Yield the (sign, exponent) of powers of two, largest first, that add up to `number` within `tolerance`.

    Each digit is the power of two that is nearest to the remainder. No other form has fewer digits.
    """
    remainder = number
    while abs(remainder) > tolerance:
        mantissa, exponent = math.frexp(abs(remainder))
        if mantissa < 0.75:  # it lies between 0.5 and 1, so the lower power of two is nearer
            exponent -= 1
        sign = 1 if remainder > 0 else -1
        yield sign, exponent
        remainder -= math.ldexp(sign, exponent)


def digit_counts(values: Array) -> Array:
    """Return the number of `signed_digits` of each integer in an array of any shape."""
    magnitude = np.abs(values)
    # The non-adjacent form of x has one digit for each bit in which x and 3x differ.
    return np.bitwise_count(magnitude ^ (3 * magnitude))
