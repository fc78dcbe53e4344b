"""The symbols that are sent: their points, how often each comes, and the pilots among them.

An `Alphabet` is made from a design's signal. Its points are in levels: scaled, and perhaps rotated, to lie on or near
the grid of odd integers that `grid.py` chooses. The models, the hardware and the metrics all take them from here.
"""

import dataclasses
import functools
import math
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from fiberdpd.common.arguments import check_non_negative_integer
from fiberdpd.common.arrays import Array, Symbols, components, from_components
from fiberdpd.common.summaries import summary
from fiberdpd.model.design.signal import Signal
from fiberdpd.model.symbols.constellations import constellation, gray_code
from fiberdpd.model.symbols.grid import nearest_odd, place_on_grid
from fiberdpd.model.symbols.shaping import entropy_bits, maxwell_boltzmann

OFF_GRID_BITS = 12  # the width of a component at the core's input, if the points are not odd integers


@dataclass(frozen=True)
class Alphabet:
    """The points of one polarisation, as levels. `Alphabet(digits)` is uniform square QAM on the odd integers."""

    digits: int  # the grid has 2^digits levels in each real component
    constellation: tuple[complex, ...] = ()  # the points in the order of their labels; empty for the whole grid
    probabilities: tuple[float, ...] = ()  # how often each of `points` is sent; empty if they are all alike
    pilots: tuple[complex, ...] = ()  # the points that a pilot may be
    pilot_period: int = 0  # one symbol in so many is a pilot
    pilots_predistorted: bool = True  # with False, the core sends pilots unchanged
    fraction_bits: int = 0  # the fraction bits of an exact symbol, where the points are off the grid
    scale: float = 1.0  # levels per unit of the design's own points
    degrees: float = 0.0  # the angle by which the design's own points are turned
    label: str = field(default="", compare=False)  # the name, where it is not that of square QAM
    pilot_rows: int = 1  # how many consecutive symbol pairs are pilots: one for each subcarrier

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
        return _alphabet_of_signal(modulation if isinstance(modulation, Signal) else Signal(modulation=modulation))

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
        if self.fraction_bits:
            return OFF_GRID_BITS
        return 4 if self.digits < 4 else 8  # a signed level needs digits + 1 bits, and gets a nibble or a byte

    @property
    def levels(self) -> Array:
        """The levels of the grid in one component: the odd integers from −`peak` to `peak`."""
        return np.arange(-self.peak, self.peak + 1, 2)

    @property
    def points(self) -> Array:
        """The complex points that carry data, in levels."""
        if self.constellation:
            return np.array(self.constellation)
        return (self.levels[:, None] + 1j * self.levels).ravel()

    @property
    def labels(self) -> Array:
        """The bits of each of `points`, as a number. Square QAM is Gray-coded in each component."""
        if self.constellation:
            return np.arange(len(self.constellation))
        level_labels = gray_code(self.peak + 1)
        return ((level_labels[:, None] << self.digits) | level_labels).ravel()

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
        if self._is_uniform_square_qam:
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
        """`grid_energy` rounded to an even number, which the predistorter subtracts from each symbol pair's energy.

        What is left of the mean only turns all symbols by the same small phase.
        """
        return 2 * round(self.grid_energy / 2)

    @functools.cached_property
    def power_variance(self) -> float:
        """The variance of |a|² for both polarisations together, at E|a|² = 1."""
        powers = np.abs(self.all_points) ** 2 / self.energy
        if self._is_uniform_square_qam:
            return float(2 * np.var(powers))
        return 2 * self._mean((powers - 0.5) ** 2)

    def is_pilot(self, count: int, first: int = 0) -> Array:
        """Tell which symbols of a frame are pilots.

        Args:
            count: The number of symbol pairs.
            first: The position of the first of them in the frame.

        Returns:
            An array of `count` booleans.
        """
        if not self.pilots:
            return np.zeros(count, bool)
        positions_on_subcarrier = np.arange(first, first + count) // self.pilot_rows
        return positions_on_subcarrier % self.pilot_period == 0

    def draw(self, count: int, seed: int) -> Symbols:
        """Draw independent random symbols, with the pilots in their places.

        Args:
            count: The number of symbol pairs.
            seed: The seed of the random numbers. The same seed gives the same symbols.

        Returns:
            `count` × 2 complex, in levels.
        """
        check_non_negative_integer("count", count)
        check_non_negative_integer("seed", seed)
        rng = np.random.default_rng([seed, 0])
        if self.constellation or self.probabilities:
            symbols = rng.choice(self.points, (count, 2), p=self.priors)
        else:
            symbols = from_components(rng.choice(self.levels, (count, 4)))
        if self.pilots:
            is_pilot = self.is_pilot(count)
            symbols[is_pilot] = rng.choice(self.pilots, symbols[is_pilot].shape)
        return symbols

    def indices(self, symbols: Symbols) -> Array:
        """Find the nearest level of the grid in each component.

        Args:
            symbols: N × 2 complex, in levels.

        Returns:
            N × 4 indices into `levels`, for XI, XQ, YI and YQ.
        """
        return np.clip(np.rint((components(symbols) + self.peak) / 2), 0, self.peak).astype(np.int64)

    def decide(self, symbols: Symbols) -> Symbols:
        """Make hard decisions: find the nearest point of the alphabet.

        Args:
            symbols: N × 2 complex, in levels.

        Returns:
            N × 2 complex, each one of `all_points`.
        """
        if self.is_square:
            return from_components(self.levels[self.indices(symbols)])
        _, indices = nearest_points(self.all_points, symbols)
        return self.all_points[indices]

    def split(self, values: Array) -> tuple[Array, Array]:
        """Convert components to the two forms that the core uses. A symbol of zeros stays silence.

        Args:
            values: 4 × N real, in levels.

        Returns:
            Two 4 × N arrays: the nearest levels of the grid, and the exact values as integers with `fraction_bits`.
        """
        if not self.fraction_bits:
            return values, values
        exact_words = np.rint(values * 2**self.fraction_bits)
        is_symbol = exact_words.any(axis=0)
        return nearest_odd(exact_words / 2**self.fraction_bits, self.peak) * is_symbol, exact_words

    def to_dict(self) -> dict[str, Any]:
        """Return the fields that differ from uniform square QAM, in a form for JSON."""
        defaults = Alphabet(digits=0)  # no real alphabet has 0 digits, so `digits` is always stored
        data = {key: value for key, value in dataclasses.asdict(self).items() if value != getattr(defaults, key)}
        for key in ("constellation", "pilots"):
            if key in data:
                data[key] = [[point.real, point.imag] for point in data[key]]
        return data

    @classmethod
    def from_dict(cls, data: dict[str, Any]) -> "Alphabet":
        """Restore an alphabet from its JSON.

        Args:
            data: What `to_dict` returned.

        Returns:
            An alphabet that equals the original.
        """
        fields = dict(data)
        for key, value in data.items():
            if isinstance(value, list):
                fields[key] = tuple(complex(*item) if isinstance(item, list) else item for item in value)
        return cls(**fields)

    @property
    def _is_uniform_square_qam(self) -> bool:
        return self == Alphabet(self.digits)

    @property
    def _grid_points(self) -> Array:
        """Each of `all_points`, rounded to the grid."""
        return nearest_odd(self.all_points.view(float), self.peak).view(complex)

    def _mean(self, values: Array) -> float:
        """Return the mean of one value for each of `all_points`, weighted by how often that point is sent."""
        return float(_probabilities_with_pilots(self.priors, len(self.pilots), self.pilot_period) @ values)


def design_points_and_words(alphabet: Alphabet, levels: Array) -> tuple[Array, Array]:
    """Convert complex points from levels to the design's units, and to the integers at the core's input."""
    design_points = np.round(levels / alphabet.scale / alphabet.turn, 9) + 0  # adding 0 turns −0.0 into 0.0
    return design_points, np.rint(levels * 2**alphabet.fraction_bits)


def nearest_points(points: Array, symbols: Array) -> tuple[Array, Array]:
    """Return the distance from each complex symbol to the nearest point, and that point's index, both in its shape."""
    import scipy.spatial

    tree = scipy.spatial.KDTree(components(points[:, None]))
    distances, indices = tree.query(components(symbols).reshape(-1, 2))
    return distances.reshape(symbols.shape), indices.reshape(symbols.shape)


@functools.lru_cache(32)
def _alphabet_of_signal(signal: Signal) -> Alphabet:
    """Put a signal's points and pilots on a grid, and describe them in levels."""
    points, priors, pilots = _design_points(signal)
    all_points = np.concatenate([points, pilots])
    probabilities = _probabilities_with_pilots(priors, len(pilots), signal.pilot_period or 0)
    placement = place_on_grid(all_points, probabilities, signal.grid_digits)

    levels = all_points * placement.scale * np.exp(1j * math.radians(placement.degrees))
    levels = levels.round(9 if placement.error else 0) + 0  # adding 0 turns −0.0 into 0.0
    point_levels, pilot_levels = levels[: len(points)], levels[len(points) :]

    # Gray-coded square QAM is stored without its points. Its priors then follow the grid's order, not the labels'.
    square = Alphabet(placement.digits)
    is_square = len(points) == len(square.labels) and np.array_equal(point_levels[square.labels], square.points)
    if is_square:
        priors = priors[square.labels]
    is_shaped = np.ptp(priors) > 1e-12
    return Alphabet(
        digits=placement.digits,
        constellation=() if is_square else tuple(point_levels.tolist()),
        probabilities=tuple(priors.round(15).tolist()) if is_shaped else (),
        pilots=tuple(pilot_levels.tolist()),
        pilot_period=signal.pilot_period or 0,
        pilots_predistorted=signal.pilots_predistorted is not False,
        fraction_bits=OFF_GRID_BITS - 1 - placement.digits if placement.error else 0,
        scale=placement.scale,
        degrees=placement.degrees,
        label="" if signal.alphabet_name == square.name else signal.alphabet_name,
        pilot_rows=signal.subcarrier_count if signal.pilot_period else 1,
    )


def _design_points(signal: Signal) -> tuple[Array, Array, Array]:
    """Return a signal's data points, their probabilities, and its pilot points, in the design's units."""
    if signal.constellation:
        points = np.array(signal.constellation).view(complex)[:, 0]
    else:
        points = constellation(signal.modulation)

    if signal.entropy_bits:
        priors = maxwell_boltzmann(points, signal.entropy_bits)
    else:
        weights = np.array(signal.probabilities or np.ones(len(points)))
        priors = weights / weights.sum()

    pilots = np.array(signal.pilot_constellation or np.zeros((0, 2))).view(complex)[:, 0]
    if signal.pilot_period and not len(pilots):
        # By default the pilots are QPSK, with the mean power of the data.
        amplitude = signal.pilot_amplitude or math.sqrt(priors @ np.abs(points) ** 2 / 2)
        pilots = constellation("qpsk") * amplitude
    return points, priors, pilots


def _probabilities_with_pilots(priors: Array, pilot_points: int, pilot_period: int) -> Array:
    """Return how often each data point is sent, followed by how often each of the pilot points is."""
    if not pilot_points:
        return priors
    pilot_share = 1 / pilot_period
    return np.concatenate([priors * (1 - pilot_share), np.full(pilot_points, pilot_share / pilot_points)])
