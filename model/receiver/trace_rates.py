"""A trace's sample rate, under the names that scopes and people give it."""

import re
from collections.abc import Iterable

from fiberdpd.model.receiver.trace import RATES_GSA

_RATE = re.compile(r"(?:scope|adc|osc)?(?:fs|srate|fsample|sampl(?:e|ing)(?:rate|freq|frequency))(|hz|sas|ghz|gsas?)")
_INTERVAL = re.compile(r"(?:dt|deltat|xinc|xincr|xincrement|increment|(?:sampl(?:e|ing)|horiz|t)(?:interval|period))s?")
_TIME = re.compile(r"(?:t|times?|timestamp|seconds?)(?:in)?(|s|secs?|seconds|ms|us|ns|ps)")
_SECONDS = {"ms": 1e-3, "us": 1e-6, "ns": 1e-9, "ps": 1e-12}


def stated_rate_gsa(values: Iterable[tuple[str, float]]) -> float | None:
    """From the first of those named numbers that is a rate or an interval."""
    for name, value in values:
        rate = _RATE.fullmatch(word := _word(name))
        if rate and (rate_gsa := _plausible(value if rate[1].startswith("g") else 1e-9 * value)):
            return rate_gsa
        if _INTERVAL.fullmatch(word) and value and (rate_gsa := _plausible(1e-9 / value)):
            return rate_gsa
    return None


def names_a_time(name: str) -> bool:
    return bool(_TIME.fullmatch(_word(name)))


def rate_of_times_gsa(name: str, first: float, last: float, count: int) -> float | None:
    """Of a column of times. They are seconds unless its name says otherwise; a mere count gives no rate."""
    named = _TIME.fullmatch(_word(name))
    seconds = (last - first) * _SECONDS.get(named[1] if named else "", 1.0)
    return _plausible(1e-9 * (count - 1) / seconds) if seconds > 0 else None


def _word(name: str) -> str:
    """The last step of an array's address, in small letters alone."""
    return re.sub(r"[^a-z]", "", name.rpartition(".")[2].lower().replace("µ", "u").replace("μ", "u"))


def _plausible(rate_gsa: float) -> float | None:
    return float(f"{rate_gsa:.10g}") if RATES_GSA[0] <= rate_gsa <= RATES_GSA[1] else None
