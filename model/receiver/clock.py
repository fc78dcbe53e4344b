"""Data-aided timing recovery and frequency offset tracking, from one end of a trace to the other.

Channel estimates along the trace each give a *mark* of the timing and the offset. A line through the marks then gives
the lock for any block of samples.
"""

from dataclasses import dataclass, replace

import numpy as np

from fiberdpd.common.arrays import Array
from fiberdpd.model.receiver.channel_estimate import ChannelEstimate, estimate_channel
from fiberdpd.model.receiver.fourier import estimate_delay
from fiberdpd.model.receiver.lock import Lock
from fiberdpd.model.receiver.pattern import Pattern
from fiberdpd.model.receiver.trace import Trace

# The largest distance between two marks, in probe lengths. A larger one is faster, but follows a drift less closely.
_MAX_STEP_PROBES = 24
# The number of marks that predict the next. More of them average more noise, but lag behind a drift.
_PREDICTING_MARKS = 4
_EXTRA_MARKS = 2  # on either side of a block, which also count towards its lock
_MIN_EXPLAINED_SHARE = 0.05  # a probe below this share lies in a glitch, and gives no mark


@dataclass(frozen=True)
class Clock:
    """The timing and the frequency offset along a trace. Each array has one value per mark."""

    lock: Lock  # supplies what does not change along the trace: the dispersion, the wiring and Y's delay
    samples: Array  # where each mark lies in the trace
    times: Array  # the time of the pattern's X that arrives there
    frequency_offsets: Array  # in cycles per sample

    def lock_between(self, first_sample: float, last_sample: float) -> Lock:
        """Return the lock for the samples in a range, from a line through the marks in and beside that range."""
        start, stop = np.searchsorted(self.samples, [first_sample, last_sample])
        marks = slice(max(start - _EXTRA_MARKS, 0), stop + _EXTRA_MARKS)
        middle = (first_sample + last_sample) / 2
        symbols_per_sample, time = np.polyfit(self.samples[marks] - middle, self.times[marks], 1)
        return replace(
            self.lock,
            sample=middle,
            time=time,
            samples_per_symbol=1 / symbols_per_sample,
            frequency_offset=float(self.frequency_offsets[marks].mean()),
        )

    def time_at(self, sample: float) -> float:
        """Return the pattern's time at a sample, from the marks nearest to it."""
        return self.lock_between(sample, sample).time

    @property
    def mean_lock(self) -> Lock:
        """The lock that fits all the marks."""
        return self.lock_between(0, self.samples[-1])


def jones_determinant(estimate: ChannelEstimate, lock: Lock) -> Array:
    """Return the determinant of the Jones matrix from the sent to the received fields, as subcarriers × bands.

    Its delay is twice the mean delay of the two polarisations, whatever the state of polarisation.
    """
    (xx, xy), (yx, yy) = lock.wiring.to_fields(estimate.responses)
    return xx * yy - xy * yx


def track_clock(trace: Trace, pattern: Pattern, lock: Lock, probe_length: int, stop_sample: int) -> Clock:
    """Track the timing and the frequency offset from the trace's start, where `lock` holds, to `stop_sample`.

    The steps between the marks grow as the clock's rate becomes better known.
    """
    first = estimate_channel(trace, pattern, lock, 0, probe_length)
    first_determinant = jones_determinant(first, lock)
    marks = [(first.sample, lock.time_at(first.sample), first.frequency_offset)]
    prediction = replace(lock, frequency_offset=first.frequency_offset)
    start = 0
    last_start = stop_sample - probe_length
    while start < last_start:
        step = int(np.clip(start, probe_length / 2, _MAX_STEP_PROBES * probe_length))
        start = min(start + step, last_start)
        estimate = estimate_channel(trace, pattern, prediction, start, probe_length)
        is_glitch = estimate.explained_shares.mean() < _MIN_EXPLAINED_SHARE
        if is_glitch and len(marks) > 1:  # a line needs two marks
            continue
        # The timing is measured against the first probe, so that the channel's own response cancels. A determinant has
        # twice the delay.
        change = jones_determinant(estimate, lock) * first_determinant.conj()
        timing_error = estimate_delay(change, estimate.frequencies_bauds) / 2
        marks.append((estimate.sample, prediction.time_at(estimate.sample) - timing_error, estimate.frequency_offset))
        recent_clock = Clock(lock, *np.transpose(marks[-_PREDICTING_MARKS:]))
        prediction = replace(recent_clock.mean_lock, frequency_offset=estimate.frequency_offset)
    return Clock(lock, *np.transpose(marks))
