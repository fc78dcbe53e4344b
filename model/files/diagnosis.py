"""Explain why symbols are not on an alphabet, where the cause lies in the whole file and not in one row.

Each diagnosis is the rest of a sentence that starts with the file's name, or None if that cause does not apply. Here
`values` is always N × 4 real, with XI, XQ, YI and YQ at the file's scale.
"""

import math

import numpy as np

from fiberdpd.common.arrays import Array, from_components
from fiberdpd.common.options import option
from fiberdpd.model.files.rotation import find_rotation_degrees, on_both_polarisations
from fiberdpd.model.files.scale import find_fitting_unit, likely_units, snap_to_alphabet, valid_rows
from fiberdpd.model.symbols.alphabet import Alphabet

_MIN_ROWS = 16  # fewer could fit anything by chance
_MAX_PLAUSIBLE_SIZE = 1e60  # beyond it, the square of a ratio of two values may overflow
_MAX_POINT_INDEX = 4096  # larger whole numbers are not taken for the indices of points
_MODULATIONS = ("qpsk", "8qam", "16qam", "32qam", "64qam", "256qam")
_SAME_SCALE_TOLERANCE = 0.01  # relative, between X and Y
_SAME_PILOT_AMPLITUDE_SPREAD = 0.1  # pilots whose components differ by less are described by one amplitude
_MIN_ROTATION_DEGREES = 0.05  # a smaller angle would be printed as 0°
# The symbols must use this share of the points that as many uniform symbols would use. A higher share misses shaped
# symbols, which use fewer. A lower one takes 16QAM for 32QAM, since it uses half of those points.
_MIN_USED_SHARE = 0.55


def diagnose_indices(array: Array) -> str | None:
    """Recognise bits or the indices of points. `array` is real or complex as in the file, with a symbol in each row."""
    if np.any(array.imag):
        return None
    numbers = array.real
    are_indices = np.all((numbers >= 0) & (numbers <= _MAX_POINT_INDEX) & (numbers % 1 == 0))
    if not are_indices or array.size < _MIN_ROWS:
        return None
    # Levels are odd, so only an even number outside the rows of silence rules them out.
    if not np.any(numbers[array.any(axis=1)] % 2 == 0):
        return None
    kind = "bits" if numbers.max() == 1 else "indices"
    return (
        f"holds whole numbers from {numbers.min():.0f} to {numbers.max():.0f}, which look like {kind}, not "
        "points: map them to the constellation first."
    )


def diagnose_symbols(values: Array, alphabet: Alphabet) -> str | None:
    """Recognise unlike polarisations, unexpected pilots, a rotation or another modulation."""
    if len(values) < _MIN_ROWS or not _have_plausible_sizes(values):
        return None
    polarisation_cause = _diagnose_polarisations(values, alphabet)
    if polarisation_cause:
        return polarisation_cause

    unit = likely_units(values, alphabet)[0]
    bad_rows = np.flatnonzero(~valid_rows(values, unit, alphabet))
    if not len(bad_rows):
        return None
    pilot_cause = _diagnose_pilots(values, bad_rows, unit, alphabet)
    if pilot_cause:
        return pilot_cause

    rotation_cause = _diagnose_rotation(values, alphabet)
    if rotation_cause and _uses_enough_points(values, alphabet):
        return rotation_cause
    # Symbols on only a few of the alphabet's points are either a smaller modulation, or strongly shaped.
    return _diagnose_modulation(values, alphabet) or rotation_cause


def _have_plausible_sizes(values: Array) -> bool:
    """Return whether all values are finite, and none is absurdly large or small, as misread bytes would be."""
    sizes = np.abs(values[values != 0]).astype(float)
    return bool(np.all((sizes < _MAX_PLAUSIBLE_SIZE) & (sizes > 1 / _MAX_PLAUSIBLE_SIZE)))


def _diagnose_polarisations(values: Array, alphabet: Alphabet) -> str | None:
    """Recognise polarisations at different scales, or one that is all zeros."""
    x_values, y_values = values[:, :2], values[:, 2:]
    x_unit = find_fitting_unit(np.tile(x_values, 2), alphabet)
    y_unit = find_fitting_unit(np.tile(y_values, 2), alphabet)
    if x_unit and y_unit and not math.isclose(x_unit, y_unit, rel_tol=_SAME_SCALE_TOLERANCE):
        return f"has Y at {y_unit / x_unit:.3g} of X's scale: give both polarisations one scale."
    if not x_values.any() or not y_values.any():
        return f"has zeros all along one polarisation: save the other alone, and pass {option('polarisation', 'copy')}."
    return None


def _diagnose_pilots(values: Array, bad_rows: Array, unit: float, alphabet: Alphabet) -> str | None:
    """Recognise pilots: the rows that are off the alphabet recur with one period throughout."""
    if len(bad_rows) < 2:
        return None
    period = int(bad_rows[1] - bad_rows[0])
    periodic_rows = np.arange(bad_rows[0] % period, len(values), period)
    if period == 1 or not np.array_equal(bad_rows, periodic_rows):
        return None
    amplitudes = np.abs(values[bad_rows]) / (unit * alphabet.scale)
    if np.ptp(amplitudes) < _SAME_PILOT_AMPLITUDE_SPREAD:
        key = f"signal.pilot_amplitude={np.median(amplitudes):.4g}"
    else:
        key = "signal.pilot_constellation"
    return (
        f"has points off the core's {alphabet.name} alphabet in rows {bad_rows[0] + 1} and {bad_rows[1] + 1}, and in "
        f"every {period} rows on, which look like pilots: build the core with signal.pilot_period={period} and {key}."
    )


def _diagnose_rotation(values: Array, alphabet: Alphabet) -> str | None:
    rotation = _describe_rotation(values, alphabet)
    if not rotation:
        return None
    return f"holds {alphabet.name} symbols {rotation}: turn them back, or give those points as signal.constellation."


def _diagnose_modulation(values: Array, alphabet: Alphabet) -> str | None:
    """Name another modulation if the symbols lie on its points, and use enough of them to be that modulation."""
    for modulation in _MODULATIONS:
        candidate = Alphabet.of(modulation)
        if candidate.name == alphabet.name:
            continue
        rotation = _describe_rotation(values, candidate)
        if rotation is None or not _uses_enough_points(values, candidate):
            continue
        if rotation:
            return (
                f"holds {candidate.name} symbols {rotation}, and the core is for {alphabet.name}: turn them back, and "
                f'build it with signal.modulation = "{modulation}".'
            )
        return (
            f"holds {candidate.name} symbols, and the core is for {alphabet.name}: build it with "
            f'signal.modulation = "{modulation}".'
        )
    return None


def _describe_rotation(values: Array, alphabet: Alphabet) -> str | None:
    """Say how the symbols are rotated from the alphabet. Return "" if they are not, and None if no angle fits."""
    x_degrees, y_degrees = (find_rotation_degrees(symbols, alphabet) for symbols in from_components(values).T)
    if x_degrees is None or y_degrees is None:
        return None
    if abs(x_degrees - y_degrees) > 2 * _MIN_ROTATION_DEGREES:
        # The format `z` prints a negative zero as 0.
        return f"turned by {round(x_degrees, 1):zg}° in X and by {round(y_degrees, 1):zg}° in Y"
    degrees = (x_degrees + y_degrees) / 2
    return f"turned by {round(degrees, 1):g}°" if abs(degrees) > _MIN_ROTATION_DEGREES else ""


def _uses_enough_points(values: Array, alphabet: Alphabet) -> bool:
    """Return whether the X polarisation uses enough different points to have been drawn from this alphabet."""
    symbols = from_components(values)[:, 0]
    symbols = symbols[symbols != 0]
    rotation_degrees = find_rotation_degrees(symbols, alphabet) or 0.0
    derotated = on_both_polarisations(symbols * np.exp(-1j * np.radians(rotation_degrees)))
    levels, _ = snap_to_alphabet(derotated, likely_units(derotated, alphabet)[0], alphabet)
    used_count = len(np.unique(levels, axis=0))
    point_count = len(alphabet.points)
    expected_count = point_count * (1 - (1 - 1 / point_count) ** len(symbols))  # for uniform symbols
    return used_count > _MIN_USED_SHARE * expected_count
