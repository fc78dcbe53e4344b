"""Why symbols are not on an alphabet, where the cause lies in the file as a whole and not in one row."""

import math

import numpy as np

from fiberdpd.common.arrays import Array
from fiberdpd.common.options import option
from fiberdpd.model.files.rotation import turn_degrees
from fiberdpd.model.files.scale import fitting_unit, likely_units, snap
from fiberdpd.model.symbols.alphabet import Alphabet, components, from_components

_LEAST_ROWS = 16  # fewer could fit anything by chance
_MODULATIONS = ("qpsk", "8qam", "16qam", "32qam", "64qam", "256qam")
_LEAST_TURN_DEGREES = 0.05
# Of the points that uniform symbols would use. Shaped symbols use fewer, and 16QAM uses half of 32QAM's.
_LEAST_USED_SHARE = 0.55


def indices_cause(array: Array) -> str | None:
    """For the array as the file has it."""
    whole = not np.any(array.imag) and np.all((array.real >= 0) & (array.real <= 4096) & (array.real % 1 == 0))
    if whole and array.size >= _LEAST_ROWS and np.any(array.real[array.any(axis=1)] % 2 == 0):
        what = "bits" if array.real.max() == 1 else "indices"
        return (
            f"holds whole numbers from {array.real.min():.0f} to {array.real.max():.0f}, which look like {what}, not "
            "points: map them to the constellation first."
        )
    return None


def whole_file_cause(values: Array, alphabet: Alphabet) -> str | None:
    """For N × 4 real values."""
    if len(values) < _LEAST_ROWS or not np.isfinite(values).all():
        return None
    x, y = (fitting_unit(np.tile(values[:, half], 2), alphabet) for half in (slice(2), slice(2, 4)))
    if x and y and not math.isclose(x, y, rel_tol=0.01):
        return f"has Y at {y / x:.3g} of X's scale: give both polarisations one scale."
    if not values[:, :2].any() or not values[:, 2:].any():
        return f"has zeros all along one polarisation: save the other alone, and pass {option('polarisation', 'copy')}."
    unit = likely_units(values, alphabet)[0]
    off = np.flatnonzero(~snap(values, unit, alphabet)[1])
    if (
        len(off) > 1
        and (period := int(off[1] - off[0])) > 1
        and np.array_equal(off, np.arange(off[0] % period, len(values), period))
    ):
        sizes = np.abs(values[off]) / (unit * alphabet.scale)
        key = f"signal.pilot_amplitude={np.median(sizes):.4g}" if np.ptp(sizes) < 0.1 else "signal.pilot_constellation"
        return (
            f"has points off the core's {alphabet.name} alphabet in rows {off[0] + 1} and {off[1] + 1}, and in every "
            f"{period} rows on, which look like pilots: build the core with signal.pilot_period={period} and {key}."
        )
    if not len(off):
        return None
    turn_cause = _turn_cause(values, alphabet)
    if turn_cause and _uses_enough_points(values, alphabet):
        return turn_cause
    # A few of the alphabet's points are either a smaller modulation, or strongly shaped symbols.
    return _modulation_cause(values, alphabet) or turn_cause


def _turn_cause(values: Array, alphabet: Alphabet) -> str | None:
    turn = _turn_in_words(values, alphabet)
    if not turn:
        return None
    return f"holds {alphabet.name} symbols {turn}: turn them back, or give those points as signal.constellation."


def _turn_in_words(values: Array, alphabet: Alphabet) -> str | None:
    """Say how the symbols are turned from the alphabet. The text is empty for no turn, and None if no turn fits."""
    x_degrees, y_degrees = (turn_degrees(symbols, alphabet) for symbols in from_components(values).T)
    if x_degrees is None or y_degrees is None:
        return None
    if abs(x_degrees - y_degrees) > 2 * _LEAST_TURN_DEGREES:
        # The format `z` prints a negative zero as 0.
        return f"turned by {round(x_degrees, 1):zg}° in X and by {round(y_degrees, 1):zg}° in Y"
    degrees = (x_degrees + y_degrees) / 2
    return f"turned by {round(degrees, 1):g}°" if abs(degrees) > _LEAST_TURN_DEGREES else ""


def _modulation_cause(values: Array, alphabet: Alphabet) -> str | None:
    """Name another modulation if the symbols lie on its points, and use enough of them to be that modulation."""
    for name in _MODULATIONS:
        other = Alphabet.of(name)
        turn = None if other.name == alphabet.name else _turn_in_words(values, other)
        if turn is not None and _uses_enough_points(values, other):
            if turn:
                return (
                    f"holds {other.name} symbols {turn}, and the core is for {alphabet.name}: turn them back, and "
                    f'build it with signal.modulation = "{name}".'
                )
            return (
                f"holds {other.name} symbols, and the core is for {alphabet.name}: build it with "
                f'signal.modulation = "{name}".'
            )
    return None


def _uses_enough_points(values: Array, alphabet: Alphabet) -> bool:
    symbols = from_components(values)[:, 0]
    symbols = symbols[symbols != 0]
    symbols = symbols * np.exp(-1j * np.radians(turn_degrees(symbols, alphabet) or 0.0))
    rows = components(np.column_stack([symbols, symbols]))
    levels, _ = snap(rows, likely_units(rows, alphabet)[0], alphabet)
    size = len(alphabet.points)
    expected = size * (1 - (1 - 1 / size) ** len(symbols))
    return len(np.unique(levels, axis=0)) > _LEAST_USED_SHARE * expected
