"""Square QAM on the odd integers."""

from dataclasses import dataclass

import numpy as np

from fiberdpd.common.arrays import Array, Symbols


@dataclass(frozen=True)
class Alphabet:
    """The points of one polarisation, as levels, and how often each is sent."""

    digits: int  # bits in each of the four real components of a symbol

    @classmethod
    def of(cls, modulation: str) -> "Alphabet":
        return cls({"qpsk": 1, "16qam": 2, "64qam": 3}[modulation])

    @property
    def peak(self) -> int:
        return 2**self.digits - 1

    @property
    def levels(self) -> Array:
        return np.arange(-self.peak, self.peak + 1, 2)

    @property
    def points(self) -> Array:
        return (self.levels[:, None] + 1j * self.levels).ravel()

    @property
    def energy(self) -> int:
        """E|a|² of both polarisations together."""
        return 4 * (4**self.digits - 1) // 3

    @property
    def power_variance(self) -> float:
        """Variance of |a|², both polarisations together, at E|a|² = 1."""
        return float(2 * np.var(np.abs(self.points) ** 2 / self.energy))

    def draw(self, count: int, seed: int) -> Symbols:
        """Independent, uniform symbols."""
        return from_components(np.random.default_rng([seed, 0]).choice(self.levels, (count, 4)))

    def indices(self, symbols: Symbols) -> Array:
        """Minimum-distance decisions: N × 4 indices into `levels`."""
        return np.clip(np.rint((components(symbols) + self.peak) / 2), 0, self.peak).astype(np.int64)

    def decide(self, symbols: Symbols) -> Symbols:
        return from_components(self.levels[self.indices(symbols)])


def components(symbols: Symbols) -> Array:
    """N × 4 real: XI, XQ, YI, YQ."""
    return np.ascontiguousarray(symbols, np.complex128).view(np.float64)


def from_components(values: Array) -> Symbols:
    return np.ascontiguousarray(values, np.float64).view(np.complex128)
