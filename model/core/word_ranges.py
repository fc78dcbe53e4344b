"""The magnitudes that the predistorter's words must hold, from which `luts/sizing/` chooses their formats.

There is no bit-accurate model to observe yet, so they come from the compiled floating-point engine.
"""

from collections import defaultdict
from dataclasses import replace

import numpy as np

from fiberdpd.common.arrays import Array, Symbols
from fiberdpd.model.core.float_model import FloatModel
from fiberdpd.model.core.runner import Runner
from fiberdpd.model.core.settings import checked_frame


def sample_magnitudes(model: FloatModel, levels: Symbols) -> defaultdict[str, list[Array]]:
    """Run a periodic frame, and return the magnitude of every second value at each quantisation point, in no order."""
    magnitudes = defaultdict[str, list[Array]](list)

    def record(point: str, planes: Array) -> None:
        magnitudes[point].append(np.abs(planes[:, ::2]).ravel())

    frame = checked_frame(model.stages, levels, periodic=True)
    Runner(model.stages[:1]).values(replace(frame, probe=record))
    return magnitudes
