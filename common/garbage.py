"""Less garbage collection, for work that makes many objects and little garbage."""

import contextlib
import gc
from collections.abc import Iterator


def collect_rarely() -> None:
    """Make the garbage collector run rarely. Imports and netlists make millions of objects, and little garbage."""
    gc.set_threshold(200_000, 100)


@contextlib.contextmanager
def rare_collections() -> Iterator[None]:
    """Collect rarely within a `with` block, and leave the caller's setting as it was."""
    thresholds = gc.get_threshold()
    collect_rarely()
    try:
        yield
    finally:
        gc.set_threshold(*thresholds)
