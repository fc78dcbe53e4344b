"""A trace: the four channels that a scope recorded from a coherent receiver.

Each channel is a function that reads a range of samples, so a long trace can stay in its file. The rest of the receiver
reads samples only through `Trace.piece`.
"""

import itertools
import math
from collections.abc import Callable, Iterator, Sequence
from typing import NamedTuple

import numpy as np

from fiberdpd.common.arguments import as_numbers, is_number
from fiberdpd.common.arrays import Array
from fiberdpd.common.errors import InputError
from fiberdpd.common.options import option
from fiberdpd.common.summaries import summary

MIN_RATE_GSA = 1e-3
MAX_RATE_GSA = 2e3

_PIECE_SAMPLES = 2**19  # larger pieces need fewer reads, and more memory


class Channel(NamedTuple):
    """One input of a scope."""

    name: str
    length: int  # in samples
    read: Callable[[int, int], Array]  # `read(start, stop)` returns the samples from `start` to before `stop`


class Recording(NamedTuple):
    """The channels that one file holds, which may be more or fewer than four."""

    channels: list[Channel]
    sample_rate_gsa: float | None  # None if the file does not state it


class Trace:
    """The four outputs of a coherent receiver, at any scale: XI, XQ, YI and YQ.

    A trace that `read_trace` returns stays in its file, and is read in pieces.
    """

    def __init__(
        self,
        samples: Array | Sequence[Channel],
        sample_rate_gsa: float,
        name: str = "the trace",
        notes: tuple[str, ...] = (),
    ) -> None:
        """Make a trace from samples in memory.

        Args:
            samples: M × 4 real values, or M × 2 complex ones.
            sample_rate_gsa: The scope's sample rate, in GSa/s.
            name: What messages and reports call the trace.
            notes: What was assumed when the trace was read.

        Raises:
            InputError: If the samples are not four channels of one length, or the rate is out of range.
        """
        check_sample_rate(sample_rate_gsa)
        if isinstance(samples, Sequence) and all(isinstance(item, Channel) for item in samples):
            self._channels: list[Channel] = list(samples)
        else:
            self._channels = _split_into_channels(as_numbers("samples", samples))
        lengths = [channel.length for channel in self._channels]
        if len(lengths) != 4 or len(set(lengths)) > 1:
            listing = ", ".join(f"{channel.name} of {channel.length:,}" for channel in self._channels)
            raise InputError(f"{name} is not four channels of one length ({listing}): save them from one acquisition.")
        self.sample_rate_gsa = float(sample_rate_gsa)
        self.name = name
        self.notes = notes

    def __repr__(self) -> str:
        size = f"{len(self):,} samples at {self.sample_rate_gsa:g} GSa/s"
        return summary("Trace", [self.name, size, f"channel_names={self.channel_names}"])

    def __len__(self) -> int:
        return self._channels[0].length

    @property
    def channel_names(self) -> list[str]:
        """The names of the channels that stand for XI, XQ, YI and YQ."""
        return [channel.name for channel in self._channels]

    def piece(self, start: int, stop: int) -> Array:
        """Read a stretch of the trace.

        Args:
            start: The index of the first sample.
            stop: The index after the last sample. Indices beyond the trace's ends are left out.

        Returns:
            4 × M real values, with a row each for XI, XQ, YI and YQ.
        """
        start, stop = max(start, 0), min(stop, len(self))
        return np.array([channel.read(start, stop) for channel in self._channels], float)


def read_pieces(trace: Trace) -> Iterator[Array]:
    """Yield the whole trace in pieces of about equal length, each 4 × samples."""
    piece_count = math.ceil(len(trace) / _PIECE_SAMPLES)
    edges = np.linspace(0, len(trace), piece_count + 1).astype(int).tolist()
    for start, stop in itertools.pairwise(edges):
        yield trace.piece(start, stop)


def slice_trace(trace: Trace, first_sample: int, length: int) -> Trace:
    """Return a part of a trace as a new trace, without reading any samples."""

    def slice_channel(channel: Channel) -> Channel:
        return Channel(
            channel.name, length, lambda start, stop: channel.read(first_sample + start, first_sample + stop)
        )

    return Trace([slice_channel(channel) for channel in trace._channels], trace.sample_rate_gsa, trace.name)


def check_sample_rate(rate_gsa: float) -> None:
    """Refuse a sample rate that is not a number, or that is out of range."""
    if not is_number(rate_gsa) or not MIN_RATE_GSA <= rate_gsa <= MAX_RATE_GSA:
        raise InputError(
            f"{option('sample_rate_gsa', rate_gsa):.60} is out of range: use {MIN_RATE_GSA:g} to {MAX_RATE_GSA:g}, in "
            "GSa/s."
        )


def _split_into_channels(samples: Array) -> list[Channel]:
    """Return the four channels of an array that is M × 4 real or M × 2 complex."""
    is_complex = np.iscomplexobj(samples)
    column_count = 2 if is_complex else 4
    if samples.shape[1:] != (column_count,):
        raise InputError(f"a trace of shape {samples.shape} is not four channels: pass M × 4 real, or M × 2 complex.")
    if is_complex:
        x, y = samples.T
        columns = [x.real, x.imag, y.real, y.imag]
    else:
        columns = list(samples.T)
    return [_channel_in_memory(f"channel {number}", column) for number, column in enumerate(columns, 1)]


def _channel_in_memory(name: str, values: Array) -> Channel:
    return Channel(name, len(values), lambda start, stop: values[start:stop])
