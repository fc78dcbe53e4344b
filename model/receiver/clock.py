"""Following the transmitter's clock and carrier from one end of a trace to the other."""

from dataclasses import dataclass, replace

import numpy as np

from fiberdpd.common.arrays import Array
from fiberdpd.model.receiver.fourier import peak_delay
from fiberdpd.model.receiver.lock import Lock
from fiberdpd.model.receiver.pattern import Pattern
from fiberdpd.model.receiver.probe import Probe, probe
from fiberdpd.model.receiver.trace import Trace

_WIDEST_STEP = 24  # from one mark to the next, in probes
_PREDICTING_MARKS = 4
_LEAST_EXPLAINED = 0.05  # a probe below it lies in a glitch, and gives no mark


@dataclass(frozen=True)
class Clock:
    """Marks along a trace: at each sample, the pattern's time and the carrier's offset."""

    lock: Lock
    samples: Array
    times: Array
    offsets: Array

    def between(self, first: float, last: float) -> Lock:
        """The straight line for those samples, through the marks among them and two more on either side."""
        start, stop = np.searchsorted(self.samples, [first, last])
        near = slice(max(start - 2, 0), stop + 2)
        middle = (first + last) / 2
        symbols_a_sample, time = np.polyfit(self.samples[near] - middle, self.times[near], 1)
        offset = float(self.offsets[near].mean())
        return replace(self.lock, sample=middle, time=time, samples_per_symbol=1 / symbols_a_sample, offset=offset)

    @property
    def overall(self) -> Lock:
        return self.between(0, self.samples[-1])


def determinant(taken: Probe, lock: Lock) -> Array:
    """Of the response from field to field. It has twice their mean delay, however the polarisation turns."""
    (xx, xy), (yx, yy) = lock.wiring.fields(taken.responses)
    return xx * yy - xy * yx


def follow(trace: Trace, pattern: Pattern, lock: Lock, count: int, last_sample: int) -> Clock:
    """With probes of `count` samples. Their steps grow as the clock's rate gets known."""
    first = probe(trace, pattern, lock, 0, count)
    marks = [(first.sample, lock.time_at(first.sample), first.offset)]
    ahead = replace(lock, offset=first.offset)
    start = 0
    while start < last_sample - count:
        start = min(start + int(np.clip(start, count / 2, _WIDEST_STEP * count)), last_sample - count)
        taken = probe(trace, pattern, ahead, start, count)
        if taken.explained.mean() < _LEAST_EXPLAINED and len(marks) > 1:
            continue
        lateness = peak_delay(determinant(taken, lock) * determinant(first, lock).conj(), taken.frequencies) / 2
        marks.append((taken.sample, ahead.time_at(taken.sample) - lateness, taken.offset))
        recent = Clock(lock, *np.transpose(marks[-_PREDICTING_MARKS:])).overall
        ahead = replace(recent, offset=taken.offset)
    return Clock(lock, *np.transpose(marks))
