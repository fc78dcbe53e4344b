"""Why symbols are not on an alphabet, where the cause lies in the file as a whole and not in one row."""

import math

import numpy as np

from fiberdpd.common.arrays import Array
from fiberdpd.model.files.scale import fitting_unit, likely_units, snap
from fiberdpd.model.symbols.alphabet import Alphabet, components, from_components

_LEAST_ROWS = 16  # fewer could fit anything by chance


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
        return "has zeros all along one polarisation: save the other alone, and pass --polarisation copy."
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
    for name in ("qpsk", "16qam", "8qam", "32qam", "64qam", "256qam"):
        if (other := Alphabet.of(name)).name != alphabet.name and fitting_unit(values, other):
            return (
                f"holds {other.name} symbols, and the core is for {alphabet.name}: build it with "
                f"--set signal.modulation={name}."
            )
    if fitting_unit(components(from_components(values) * np.exp(0.25j * np.pi)), alphabet):
        return f"holds {alphabet.name} turned by 45°: turn it back, or give those points as signal.constellation."
    return None
