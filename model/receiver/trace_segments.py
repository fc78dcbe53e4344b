"""Recognising a segmented capture, which holds several short acquisitions with gaps between them.

A trace must be unbroken, so the readers refuse such a file unless the user chooses the channels of one segment.
"""

import math
import re
from collections.abc import Iterable
from pathlib import Path

from fiberdpd.common.errors import InputError
from fiberdpd.model.files.stored import StoredArray
from fiberdpd.model.receiver.trace_scales import Setting

# Keysight names a segment's samples as in "Channel 1 Seg2Data".
_SEGMENT = re.compile(r"(?<![a-z])seg(?:ment)?[ _]?(\d+)(?:[ _]?data)?$", re.IGNORECASE)
_COUNT_NAMES = ("numsegments", "segments", "segmentcount")


def segment_number(name: str) -> int | None:
    """Return the number of the segment that an array or a channel of this name holds, or None."""
    match = _SEGMENT.search(name)
    return int(match[1]) if match else None


def count_segments(names: Iterable[str]) -> int:
    """Count the different segments that these names refer to."""
    return len({segment_number(name) for name in names} - {None})


def segments_error(path: Path | str, count: int, other_cure: str = "") -> InputError:
    """Return the error for a segmented capture. `other_cure` is a further sentence, with a space before it."""
    return InputError(
        f"{path} is a segmented capture of {count:,} segments, and a trace must be one unbroken acquisition: turn the "
        f"scope's segmented memory off, or save one segment alone.{other_cure}"
    )


def check_segments_are_apart(path: Path, tables: list[StoredArray], settings: list[Setting]) -> None:
    """Refuse a file that says that it has several segments, and holds them all in one array for each channel."""
    values_by_name = {setting.name.lower().replace("_", ""): setting.values[0] for setting in settings}
    stated_count = max(values_by_name.get(name, 0) for name in _COUNT_NAMES)
    holds_one_segment = all(math.prod(table.shape) == values_by_name.get("numpoints") for table in tables)
    has_array_per_segment = count_segments(table.name for table in tables) > 0
    if 1 < stated_count < math.inf and not holds_one_segment and not has_array_per_segment:
        raise segments_error(path, int(stated_count))
