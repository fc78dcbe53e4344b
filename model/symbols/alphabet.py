"""The symbols that are sent: their points, how often each comes, and the pilots among them."""

import dataclasses
import functools
import math
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from fiberdpd.common.arguments import check_whole
from fiberdpd.common.arrays import Array, Symbols
from fiberdpd.common.summaries import summary
from fiberdpd.model.design.signal import Signal
from fiberdpd.model.symbols.constellations import constellation, gray
from fiberdpd.model.symbols.grid import nearest_odd, place
from fiberdpd.model.symbols.shaping import entropy_bits, maxwell_boltzmann

OFF_GRID_BITS = 12  # of a component at the port, where the points are not odd integers


@dataclass(frozen=True)
class Alphabet:
    """The points of one polarisation, as levels. `Alphabet(digits)` is uniform square QAM on the odd integers."""

    digits: int  # bits in each of the four real components of a symbol, on the grid
    constellation: tuple[complex, ...] = ()  # the points in the order of their labels; empty for the whole grid
    probabilities: tuple[float, ...] = ()  # how often each of `points` is sent; empty if they are all alike
    pilots: tuple[complex, ...] = ()  # the points that a pilot may be
    pilot_period: int = 0  # one symbol in so many is a pilot
    pilots_predistorted: bool = True  # with False, the core sends pilots unchanged
    fraction_bits: int = 0  # the fraction bits of an exact symbol, where the points are off the grid
    scale: float = 1.0  # levels per unit of the design's own points
    degrees: float = 0.0  # the angle by which the design's own points are turned
    label: str = field(default="", compare=False)  # the name, where it is not that of square QAM
    pilot_rows: int = 1  # the rows that are pilots together: one for each subcarrier

    def __repr__(self) -> str:
        parts = [self.name, f"{len(self.points):,} points", f"{self.entropy_bits:.4g} bits per symbol"]
        grid = f"odd levels up to ±{self.peak}"
        parts.append(f"near the {grid}" if self.fraction_bits else f"on the {grid}")
        return summary("Alphabet", parts)

    @classmethod
    def of(cls, modulation: str | Signal) -> "Alphabet":
        """Make the alphabet of a modulation or of a design's signal.

        Args:
            modulation: A name such as "16qam", or a `Signal`.

        Returns:
            The alphabet, with the signal's shaping and pilots.

        Raises:
            InputError: If the name is not known.
        """
        return _alphabet(modulation if isinstance(modulation, Signal) else Signal(modulation=modulation))

    @property
    def name(self) -> str:
        """The name that reports show, such as "16QAM"."""
        return self.label or ("QPSK" if self.digits == 1 else f"{4**self.digits}QAM")

    @property
    def peak(self) -> int:
        """The grid's outermost level."""
        return 2**self.digits - 1

    @property
    def port_bits(self) -> int:
        """The width of one component at the core's input, in bits."""
        return OFF_GRID_BITS if self.fraction_bits else 4 if self.digits < 4 else 8

    @property
    def levels(self) -> Array:
        """The levels of the grid in one component: the odd integers from −`peak` to `peak`."""
        return np.arange(-self.peak, self.peak + 1, 2)

    @property
    def points(self) -> Array:
        """The complex points that carry data, in levels."""
        return np.array(self.constellation) if self.constellation else (self.levels[:, None] + 1j * self.levels).ravel()

    @property
    def labels(self) -> Array:
        """The bits of each of `points`, as a number. Square QAM is Gray-coded in each component."""
        if self.constellation:
            return np.arange(len(self.constellation))
        return (gray(self.peak + 1)[:, None] << self.digits | gray(self.peak + 1)).ravel()

    @property
    def label_bits(self) -> int:
        """The number of bits in a point's label."""
        return (len(self.points) - 1).bit_length()

    @property
    def priors(self) -> Array:
        """The probability of each of `points`."""
        return np.array(self.probabilities) if self.probabilities else np.full(len(self.points), 1 / len(self.points))

    @property
    def entropy_bits(self) -> float:
        """The entropy of a data symbol in one polarisation, in bits."""
        return entropy_bits(self.priors)

    @property
    def all_points(self) -> Array:
        """The points that carry data, followed by those of the pilots."""
        return np.concatenate([self.points, self.pilots])

    @property
    def is_square(self) -> bool:
        """Whether the points are the whole grid, and nothing else."""
        return not self.constellation and not self.fraction_bits

    @property
    def turn(self) -> complex:
        """The phase factor that, with `scale`, turns the design's own points into levels."""
        return complex(np.exp(1j * math.radians(self.degrees))) if self.degrees else 1

    @functools.cached_property
    def energy(self) -> float:
        """The mean energy E|a|² of both polarisations together, pilots included, in levels squared."""
        if self == Alphabet(self.digits):
            return 4 * (4**self.digits - 1) // 3
        return 2 * self._mean(np.abs(self.all_points) ** 2)

    @functools.cached_property
    def grid_energy(self) -> float:
        """The mean energy that the symbols have once they are rounded to the grid."""
        return 2 * self._mean(np.abs(self._grid_points) ** 2) if self.fraction_bits else self.energy

    @property
    def grid_error(self) -> float:
        """The power of the error from rounding to the grid, over the power of the symbols."""
        return 2 * self._mean(np.abs(self._grid_points - self.all_points) ** 2) / self.energy

    @property
    def removed_mean(self) -> int:
        """The even number that is subtracted from the trace of Q_0. The little that is left turns all symbols alike."""
        return 2 * round(self.grid_energy / 2)

    @functools.cached_property
    def power_variance(self) -> float:
        """The variance of |a|² for both polarisations together, at E|a|² = 1."""
        powers = np.abs(self.all_points) ** 2 / self.energy
        return float(2 * np.var(powers)) if self == Alphabet(self.digits) else 2 * self._mean((powers - 0.5) ** 2)

    def is_pilot(self, count: int, first: int = 0) -> Array:
        """Tell which symbols of a frame are pilots.

        Args:
            count: The number of symbol pairs.
            first: The position of the first of them in the frame.

        Returns:
            An array of `count` booleans.
        """
        return (
            np.arange(first, first + count) // self.pilot_rows % self.pilot_period == 0
            if self.pilots
            else np.zeros(count, bool)
        )

    def draw(self, count: int, seed: int) -> Symbols:
        """Draw independent random symbols, with the pilots in their places.

        Args:
            count: The number of symbol pairs.
            seed: The seed of the random numbers. The same seed gives the same symbols.

        Returns:
            `count` × 2 complex, in levels.
        """
        check_whole("count", count)
        check_whole("seed", seed)
        rng = np.random.default_rng([seed, 0])
        if self.constellation or self.probabilities:
            symbols = rng.choice(self.points, (count, 2), p=self.priors)
        else:
            symbols = from_components(rng.choice(self.levels, (count, 4)))
        if self.pilots:
            at_pilots = self.is_pilot(count)
            symbols[at_pilots] = rng.choice(self.pilots, symbols[at_pilots].shape)
        return symbols

    def indices(self, symbols: Symbols) -> Array:
        """Decide for the nearest level of the grid in each component.

        Args:
            symbols: N × 2 complex, in levels.

        Returns:
            N × 4 indices into `levels`, for XI, XQ, YI and YQ.
        """
        return np.clip(np.rint((components(symbols) + self.peak) / 2), 0, self.peak).astype(np.int64)

    def decide(self, symbols: Symbols) -> Symbols:
        """Decide for the nearest point of the alphabet.

        Args:
            symbols: N × 2 complex, in levels.

        Returns:
            N × 2 complex, each one of `all_points`.
        """
        if self.is_square:
            return from_components(self.levels[self.indices(symbols)])
        return self.all_points[nearest_points(self.all_points, symbols)[1]]

    def split(self, values: Array) -> tuple[Array, Array]:
        """Convert components to the two forms that the core uses. A symbol of zeros stays silence.

        Args:
            values: 4 × N real, in levels.

        Returns:
            Two 4 × N arrays: the nearest levels of the grid, and the exact values as integers with `fraction_bits`.
        """
        if not self.fraction_bits:
            return values, values
        exact = np.rint(values * 2**self.fraction_bits)
        return nearest_odd(exact / 2**self.fraction_bits, self.peak) * exact.any(axis=0), exact

    def to_dict(self) -> dict[str, Any]:
        """Return the fields that differ from uniform square QAM, in a form for JSON."""
        given = {key: value for key, value in dataclasses.asdict(self).items() if value != getattr(Alphabet(0), key)}
        return given | {
            key: [[z.real, z.imag] for z in given[key]] for key in ("constellation", "pilots") if key in given
        }

    @classmethod
    def from_dict(cls, data: dict[str, Any]) -> "Alphabet":
        """Restore an alphabet from its JSON.

        Args:
            data: What `to_dict` returned.

        Returns:
            An alphabet that equals the original.
        """
        lists = {key: value for key, value in data.items() if isinstance(value, list)}
        tuples: Any = {
            key: tuple(complex(*v) if isinstance(v, list) else v for v in value) for key, value in lists.items()
        }
        return cls(**data | tuples)

    @property
    def _grid_points(self) -> Array:
        return nearest_odd(self.all_points.view(float), self.peak).view(complex)

    def _mean(self, values: Array) -> float:
        """Of a value for each of `all_points`."""
        return float(_mixture(self.priors, len(self.pilots), self.pilot_period) @ values)


def _mixture(priors: Array, pilots: int, period: int) -> Array:
    return np.concatenate([priors * (1 - 1 / period), np.full(pilots, 1 / period / pilots)]) if pilots else priors


@functools.lru_cache(32)
def _alphabet(signal: Signal) -> Alphabet:
    points = (
        np.array(signal.constellation).view(complex)[:, 0] if signal.constellation else constellation(signal.modulation)
    )
    priors = np.array(signal.probabilities or np.ones(len(points)))
    priors = maxwell_boltzmann(points, signal.entropy_bits) if signal.entropy_bits else priors / priors.sum()
    pilots = np.array(signal.pilot_constellation or np.zeros((0, 2))).view(complex)[:, 0]
    if signal.pilot_period and not len(pilots):
        pilots = constellation("qpsk") * (signal.pilot_amplitude or math.sqrt(priors @ np.abs(points) ** 2 / 2))
    every = np.concatenate([points, pilots])
    placing = place(every, _mixture(priors, len(pilots), signal.pilot_period or 0), signal.grid_digits)
    levels = (every * placing.scale * np.exp(1j * math.radians(placing.degrees))).round(9 if placing.error else 0) + 0
    points, pilots = levels[: len(points)], levels[len(points) :]
    whole = Alphabet(placing.digits)
    square = np.array_equal(points[whole.labels] if len(points) == len(whole.labels) else [], whole.points)
    if square:
        priors = priors[whole.labels]
    return Alphabet(
        placing.digits,
        () if square else tuple(points.tolist()),
        tuple(priors.round(15).tolist()) if np.ptp(priors) > 1e-12 else (),
        tuple(pilots.tolist()),
        signal.pilot_period or 0,
        signal.pilots_predistorted is not False,
        OFF_GRID_BITS - 1 - placing.digits if placing.error else 0,
        placing.scale,
        placing.degrees,
        signal.alphabet_name * (signal.alphabet_name != whole.name),
        signal.subcarrier_count if signal.pilot_period else 1,
    )


def given_and_words(alphabet: Alphabet, levels: Array) -> tuple[Array, Array]:
    """Those points in the design's own units, and as the port's words."""
    return np.round(levels / alphabet.scale / alphabet.turn, 9) + 0, np.rint(levels * 2**alphabet.fraction_bits)


def nearest_points(points: Array, symbols: Array) -> tuple[Array, Array]:
    """For each complex value, the distance to the nearest of `points`, and its index."""
    import scipy.spatial

    found = scipy.spatial.KDTree(components(points[:, None])).query(components(symbols).reshape(-1, 2))
    return found[0].reshape(symbols.shape), found[1].reshape(symbols.shape)


def components(symbols: Symbols) -> Array:
    """N × 4 real: XI, XQ, YI, YQ."""
    return np.ascontiguousarray(symbols, np.complex128).view(np.float64)


def from_components(values: Array) -> Symbols:
    return np.ascontiguousarray(values, np.float64).view(np.complex128)
