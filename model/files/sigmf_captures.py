"""The captures of a SigMF recording, which must follow one another with no sample missing."""

import contextlib
import itertools
import re
from datetime import datetime
from fractions import Fraction
from pathlib import Path
from typing import Any, NamedTuple

from fiberdpd.common.errors import InputError

_CURE = "save one unbroken stretch as a recording of its own."
_TIME_STAMP = re.compile(r"(\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d)(?:\.(\d{1,18}))?Z")
_CLOCK_TOLERANCE = 1e-4  # of the sample clock against the clock of the time stamps


class _TimeStamp(NamedTuple):
    seconds: Fraction
    resolution_s: Fraction


def check_unbroken(path: Path, captures: list[dict[str, Any]], first_sample: int, sample_rate_hz: float | None) -> None:
    """Refuse a recording whose captures say that samples are missing, and say where.

    `first_sample` is core:offset, the index of the file's first sample.
    """
    for capture in captures:
        position = _start(capture) - first_sample
        if position > 0 and capture.get("core:header_bytes"):
            raise InputError(
                f"{path} has a header of {capture['core:header_bytes']:,} bytes after sample {position:,}, where a new "
                f"capture starts (core:header_bytes): {_CURE}"
            )
    # A capture with no count says nothing about a gap, except that the first one is where counting starts.
    counted = captures[:1] + [capture for capture in captures[1:] if "core:global_index" in capture]
    for earlier, later in itertools.pairwise(counted):
        missing = _samples_before(later) - _samples_before(earlier)
        if missing:
            size = "1 sample" if abs(missing) == 1 else f"{abs(missing):,} samples"
            fault = f"a gap of {size}" if missing > 0 else f"a step back by {size}"
            position = _start(later) - first_sample
            raise InputError(f"{path} has {fault} after sample {position:,} (core:global_index): {_CURE}")
    # A count of the samples is exact, so time stamps matter only where there is none.
    stamped = [(capture, stamp) for capture in captures if (stamp := _time_stamp(capture))]
    for (earlier, earlier_stamp), (later, later_stamp) in itertools.pairwise(stamped):
        if sample_rate_hz and "core:global_index" not in later:
            recorded_s = (_start(later) - _start(earlier)) / sample_rate_hz
            missing_s = float(later_stamp.seconds - earlier_stamp.seconds) - recorded_s
            resolution_s = min(earlier_stamp.resolution_s, later_stamp.resolution_s)
            if missing_s > float(resolution_s) + 0.5 / sample_rate_hz + _CLOCK_TOLERANCE * recorded_s:
                position = _start(later) - first_sample
                raise InputError(
                    f"{path} has a gap of {missing_s:.3g} s after sample {position:,} (core:datetime): {_CURE}"
                )


def _start(capture: dict[str, Any]) -> int:
    return int(capture.get("core:sample_start", 0))


def _samples_before(capture: dict[str, Any]) -> int:
    """Count the samples of the original stream, up to this capture, that the recording does not hold."""
    return int(capture.get("core:global_index", _start(capture))) - _start(capture)


def _time_stamp(capture: dict[str, Any]) -> _TimeStamp | None:
    """Read core:datetime with all its digits, since a microsecond may be thousands of samples."""
    match = _TIME_STAMP.fullmatch(str(capture.get("core:datetime")))
    if match:
        with contextlib.suppress(ValueError):  # a leap second, or no date
            whole_s = round(datetime.fromisoformat(f"{match[1]}Z").timestamp())
            decimals = match[2] or ""
            resolution_s = Fraction(1, 10 ** len(decimals))
            return _TimeStamp(whole_s + int(decimals or 0) * resolution_s, resolution_s)
    return None
