"""Keeping freed memory, for work that makes and drops large arrays all the time."""

import contextlib
import ctypes
import sys

# From glibc's malloc.h.
_TRIM_THRESHOLD = -1
_MMAP_THRESHOLD = -3
_ARENA_MAX = -8


def keep_freed_memory() -> None:
    """For the whole process. By default each such array goes back to the system, and its pages are cleared anew."""
    if sys.platform != "linux":
        return
    with contextlib.suppress(OSError, AttributeError):  # another C library
        set_option = ctypes.CDLL(None).mallopt
        set_option(_TRIM_THRESHOLD, 256 << 20)
        set_option(_MMAP_THRESHOLD, 32 << 20)  # the most that it allows
        set_option(_ARENA_MAX, 1)  # so that one thread reuses what another has freed
