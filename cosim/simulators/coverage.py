"""Merge and count Verilator's coverage files, for the report of a regression.

Verilator's own tool for this, `verilator_coverage`, is not in the pip wheel.
"""

import re
from collections import Counter
from collections.abc import Iterable

COVERAGE_FILE = "coverage.dat"  # a simulation writes it in its working folder

# Each line of a file has the description of one coverage point, and the number of times that the point was hit.
_POINT_LINE = re.compile(rb"^C '(.*)' (\d+)$", re.MULTILINE)
_POINT_KIND = re.compile(rb"\x01page\x02v_(\w+)")


def merge_coverage(files: Iterable[bytes]) -> bytes:
    """Return one coverage file, in which each point's count is the sum over the given files."""
    counts: Counter[bytes] = Counter()
    for data in files:
        for point, count in _POINT_LINE.findall(data):
            counts[point] += int(count)
    lines = [b"C '%s' %d\n" % (point, count) for point, count in counts.items()]
    return b"# SystemC::Coverage-3\n" + b"".join(lines)


def coverage_shares(data: bytes) -> dict[str, float]:
    """Return the share of a file's points that were hit, from 0 to 1, for each kind such as "line" or "toggle"."""
    points: Counter[str] = Counter()
    hits: Counter[str] = Counter()
    for point, count in _POINT_LINE.findall(data):
        match = _POINT_KIND.search(point)
        if not match:
            continue
        kind = match[1].decode()
        points[kind] += 1
        if int(count) > 0:
            hits[kind] += 1
    return {kind: round(hits[kind] / total, 4) for kind, total in points.items()}
