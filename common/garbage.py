"""Less frequent garbage collection, for work that makes many objects and little garbage.

Imports and netlists make millions of objects, which Python's collector would scan again and again. Collecting rarely
was measured to cut `fiberdpd build transmitter` from 35 s to 32 s with an empty cache, and from 11 s to 8 s with its
fit cached.
"""

import contextlib
import gc
from collections.abc import Iterator

# With larger values, garbage in reference cycles holds its memory for longer. With smaller ones, scans take more time.
_NEW_OBJECTS_PER_COLLECTION = 200_000
_YOUNG_COLLECTIONS_PER_OLDER = 100


def collect_rarely() -> None:
    """Make the garbage collector run rarely from now on."""
    gc.set_threshold(_NEW_OBJECTS_PER_COLLECTION, _YOUNG_COLLECTIONS_PER_OLDER)


@contextlib.contextmanager
def rare_collections() -> Iterator[None]:
    """Collect rarely within a `with` block, and restore the caller's setting afterwards."""
    thresholds = gc.get_threshold()
    collect_rarely()
    try:
        yield
    finally:
        gc.set_threshold(*thresholds)
