"""Compiling the kernels on a second core, while a machine's first fit chooses its taps on the first.

A kernel is compiled for the types that it is called with, so a tiny design is the simplest way to call them all.
"""

import contextlib
import signal
import subprocess
import sys
from collections.abc import Iterator

from fiberdpd.common import cache
from fiberdpd.common.code_digest import code_digest
from fiberdpd.common.threads import cores
from fiberdpd.luts.assessment.gain import assess
from fiberdpd.luts.pipeline import fit_design
from fiberdpd.model.design.sections import Design
from fiberdpd.model.files.designs import load_design

_TINY = "link.spans=1", "predistorter.luts_per_lane=2500", "transmitter.hop=4"
_LEAST_LUTS_PER_LANE = 5000  # a smaller pyramid is fitted before the rehearsal is of any use


@contextlib.contextmanager
def rehearsing(design: Design) -> Iterator[None]:
    """It only fills the cache, so it may fail or be cut short at no cost."""
    settings = design.predistorter
    pays = cores() > 1 and settings.scheme == "pyramid" and settings.budget >= _LEAST_LUTS_PER_LANE
    if not pays or not _is_the_first():
        yield
        return
    quiet = subprocess.DEVNULL
    with subprocess.Popen([sys.executable, "-P", "-m", __name__], stdin=quiet, stdout=quiet, stderr=quiet) as child:
        try:
            yield
        finally:
            child.terminate()


def _is_the_first() -> bool:
    """With this cache, and only if it keeps anything."""
    entry = cache.entry("rehearsed", code_digest("fiberdpd.model"))
    if cache.read(entry):
        return False
    cache.write(entry, b"begun")
    return bool(cache.read(entry))


if __name__ == "__main__":
    signal.signal(signal.SIGTERM, signal.default_int_handler)  # so that scratch folders go
    assess(fit_design(load_design("transmitter-small", _TINY)))
