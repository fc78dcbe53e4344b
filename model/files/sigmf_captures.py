"""Check that the captures of a SigMF recording follow one another with no sample missing.

A capture is an entry in the metadata that describes the samples from some index on. A gap between two would shift all
later symbols, so `sigmf.py` refuses such a recording.

The library `sigmf` has no such check: version 1.14.0 reads all five broken recordings of our tests without an error.
Its parser of time stamps also cuts them to a microsecond, which is 32,000 samples at 32 GSa/s.
"""

import itertools
import re
from datetime import datetime
from fractions import Fraction
from pathlib import Path
from typing import Any, NamedTuple

from fiberdpd.common.errors import InputError

_Capture = dict[str, Any]

_REMEDY = "save one unbroken stretch as a recording of its own."
_TIME_STAMP = re.compile(r"(\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d)(?:\.(\d{1,18}))?Z")
# The relative error allowed between the sample clock and the clock of the time stamps. A larger value misses short
# gaps in long captures, and a smaller one takes the drift of a clock for a gap.
_CLOCK_TOLERANCE = 1e-4


class _TimeStamp(NamedTuple):
    seconds: Fraction  # since 1970
    resolution_s: Fraction  # the value of its last digit


def check_unbroken(path: Path, captures: list[_Capture], first_sample: int, sample_rate_hz: float | None) -> None:
    """Refuse a recording whose captures say that samples are missing, and say where.

    `first_sample` is core:offset, the index of the file's first sample.
    """
    _check_headers(path, captures, first_sample)
    _check_global_indices(path, captures, first_sample)
    if sample_rate_hz:
        _check_time_stamps(path, captures, first_sample, sample_rate_hz)


def _check_headers(path: Path, captures: list[_Capture], first_sample: int) -> None:
    """Refuse a header that lies between samples."""
    for capture in captures:
        position = _sample_start(capture) - first_sample
        if position > 0 and capture.get("core:header_bytes"):
            raise InputError(
                f"{path} has a header of {capture['core:header_bytes']:,} bytes after sample {position:,}, where a new "
                f"capture starts (core:header_bytes): {_REMEDY}"
            )


def _check_global_indices(path: Path, captures: list[_Capture], first_sample: int) -> None:
    """Refuse a jump in core:global_index, which counts the samples of the stream that was recorded."""
    # A capture with no such index says nothing about a gap, except that the first one is where counting starts.
    indexed_captures = captures[:1] + [capture for capture in captures[1:] if "core:global_index" in capture]
    for earlier, later in itertools.pairwise(indexed_captures):
        missing_count = _unrecorded_samples(later) - _unrecorded_samples(earlier)
        if missing_count:
            size = "1 sample" if abs(missing_count) == 1 else f"{abs(missing_count):,} samples"
            fault = f"a gap of {size}" if missing_count > 0 else f"a step back by {size}"
            position = _sample_start(later) - first_sample
            raise InputError(f"{path} has {fault} after sample {position:,} (core:global_index): {_REMEDY}")


def _check_time_stamps(path: Path, captures: list[_Capture], first_sample: int, sample_rate_hz: float) -> None:
    """Refuse two time stamps that lie further apart than the samples between them last."""
    stamped_captures = []
    for capture in captures:
        stamp = _parse_time_stamp(capture)
        if stamp is not None:
            stamped_captures.append((capture, stamp))
    for (earlier, earlier_stamp), (later, later_stamp) in itertools.pairwise(stamped_captures):
        if "core:global_index" in later:  # a count of the samples is exact, and overrules the time
            continue
        recorded_s = (_sample_start(later) - _sample_start(earlier)) / sample_rate_hz
        missing_s = float(later_stamp.seconds - earlier_stamp.seconds) - recorded_s
        resolution_s = min(earlier_stamp.resolution_s, later_stamp.resolution_s)
        tolerance_s = float(resolution_s) + 0.5 / sample_rate_hz + _CLOCK_TOLERANCE * recorded_s
        if missing_s > tolerance_s:
            position = _sample_start(later) - first_sample
            raise InputError(
                f"{path} has a gap of {missing_s:.3g} s after sample {position:,} (core:datetime): {_REMEDY}"
            )


def _sample_start(capture: _Capture) -> int:
    return int(capture.get("core:sample_start", 0))


def _unrecorded_samples(capture: _Capture) -> int:
    """Count the samples of the original stream, up to this capture, that the recording does not hold."""
    start = _sample_start(capture)
    return int(capture.get("core:global_index", start)) - start


def _parse_time_stamp(capture: _Capture) -> _TimeStamp | None:
    """Read core:datetime with all its digits, since a microsecond may be thousands of samples."""
    match = _TIME_STAMP.fullmatch(str(capture.get("core:datetime")))
    if not match:
        return None
    try:
        whole_s = round(datetime.fromisoformat(f"{match[1]}Z").timestamp())
    except ValueError:  # a leap second, or an impossible date
        return None
    decimals = match[2] or ""
    resolution_s = Fraction(1, 10 ** len(decimals))
    return _TimeStamp(whole_s + int(decimals or 0) * resolution_s, resolution_s)
