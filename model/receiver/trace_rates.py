"""Finding a trace's sample rate in its file.

The rate may be stated as a rate or as an interval, under any of the names that scopes and people use. It may also
follow from a column of times. The readers of text files and of binary files share this code.
"""

import re
from collections.abc import Iterable

import numpy as np

from fiberdpd.common.arrays import Array
from fiberdpd.model.receiver.trace import MAX_RATE_GSA, MIN_RATE_GSA

# These patterns match a name in lower case, with only its letters. The groups of `_RATE` and `_TIME` are the unit.
_RATE = re.compile(r"(?:scope|adc|osc)?(?:fs|srate|fsample|sampl(?:e|ing)(?:rate|freq|frequency))(|hz|sas|ghz|gsas?)")
_INTERVAL = re.compile(r"(?:dt|deltat|xinc|xincr|xincrement|increment|(?:sampl(?:e|ing)|horiz|t)(?:interval|period))s?")
_TIME = re.compile(r"(?:t|times?|timestamp|seconds?)(?:in)?(|s|secs?|seconds|ms|us|ns|ps)")
_SECONDS_PER_UNIT = {"ms": 1e-3, "us": 1e-6, "ns": 1e-9, "ps": 1e-12}
_MIN_DISTINCT_TIMES = 32  # keeps a constant channel from passing for times


def stated_rate_gsa(named_numbers: Iterable[tuple[str, float]]) -> float | None:
    """Return the sample rate from the first number that is named as a rate or an interval, and is plausible as one."""
    for name, value in named_numbers:
        word = _normalise(name)
        rate_match = _RATE.fullmatch(word)
        if rate_match:
            is_in_giga = rate_match[1].startswith("g")
            rate_gsa = _plausible_rate_gsa(value if is_in_giga else 1e-9 * value)
        elif _INTERVAL.fullmatch(word) and value:
            rate_gsa = _plausible_rate_gsa(1e-9 / value)
        else:
            continue
        if rate_gsa:
            return rate_gsa
    return None


def is_time_name(name: str) -> bool:
    """Return whether a column of this name holds times."""
    return bool(_TIME.fullmatch(_normalise(name)))


def rises_like_time(values: Array) -> bool:
    """Return whether the values only rise, as times or row numbers do and no signal does."""
    return bool(np.all(np.diff(values) >= 0) and len(np.unique(values)) >= _MIN_DISTINCT_TIMES)


def rate_from_times_gsa(name: str, first_time: float, last_time: float, count: int) -> float | None:
    """Return the sample rate of a column of `count` times, which are in seconds unless its name has another unit.

    Row numbers give no plausible rate, and so give None.
    """
    time_match = _TIME.fullmatch(_normalise(name))
    unit = time_match[1] if time_match else ""
    duration_s = (last_time - first_time) * _SECONDS_PER_UNIT.get(unit, 1.0)
    return _plausible_rate_gsa(1e-9 * (count - 1) / duration_s) if duration_s > 0 else None


def _normalise(name: str) -> str:
    """Return the part of a name after its last dot, in lower case and with only its letters."""
    word = name.rpartition(".")[2].lower()
    word = word.replace("µ", "u").replace("μ", "u")  # the micro sign and the Greek letter
    return re.sub(r"[^a-z]", "", word)


def _plausible_rate_gsa(rate_gsa: float) -> float | None:
    """Return the rate rounded to ten digits, or None if it is out of range."""
    return float(f"{rate_gsa:.10g}") if MIN_RATE_GSA <= rate_gsa <= MAX_RATE_GSA else None
