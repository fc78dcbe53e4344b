"""Constants as signed powers of two: a product with one takes an adder for each digit after the first."""

import math
from collections.abc import Iterator

import numpy as np

from fiberdpd.common.arrays import Array


def signed_digits(number: float, tolerance: float = 0.0) -> Iterator[tuple[int, int]]:
    """Signs and exponents, each the power of two that is nearest to what is left. No form has fewer."""
    while abs(number) > tolerance:
        mantissa, exponent = math.frexp(abs(number))
        sign = 1 if number > 0 else -1
        exponent -= mantissa < 0.75
        yield sign, exponent
        number -= math.ldexp(sign, exponent)


def digit_counts(values: Array) -> Array:
    """How many `signed_digits` each of these whole numbers has."""
    magnitude = np.abs(values)
    return np.bitwise_count(magnitude ^ 3 * magnitude)
