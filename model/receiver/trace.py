"""What a scope recorded."""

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

_PIECE_SAMPLES = 2**19
RATES_GSA = (1e-3, 2e3)


class Channel(NamedTuple):
    """One input of a scope. `read` gives its samples from one index to before another."""

    name: str
    length: int
    read: Callable[[int, int], Array]


def channel_of(name: str, values: Array) -> Channel:
    return Channel(name, len(values), lambda start, stop: values[start:stop])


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
        are_channels = isinstance(samples, Sequence) and all(isinstance(each, Channel) for each in samples)
        self._channels: list[Channel] = list(samples) if are_channels else _columns(as_numbers("samples", samples))
        lengths = [channel.length for channel in self._channels]
        if len(lengths) != 4 or len(set(lengths)) > 1:
            listed = ", ".join(f"{channel.name} of {channel.length:,}" for channel in self._channels)
            raise InputError(f"{name} is not four channels of one length ({listed}): save them from one acquisition.")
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


def pieces(trace: Trace) -> Iterator[Array]:
    """Yield all of the trace, in pieces of about one length."""
    ends = np.linspace(0, len(trace), math.ceil(len(trace) / _PIECE_SAMPLES) + 1).astype(int).tolist()
    return (trace.piece(start, stop) for start, stop in itertools.pairwise(ends))


def part_of(trace: Trace, first: int, count: int) -> Trace:
    def shifted(channel: Channel) -> Channel:
        return Channel(channel.name, count, lambda start, stop: channel.read(first + start, first + stop))

    return Trace([*map(shifted, trace._channels)], trace.sample_rate_gsa, trace.name)


def check_sample_rate(rate_gsa: float) -> None:
    least, most = RATES_GSA
    if not is_number(rate_gsa) or not least <= rate_gsa <= most:
        raise InputError(
            f"{option('sample_rate_gsa', rate_gsa):.60} is out of range: use {least:g} to {most:g}, in GSa/s."
        )


def _columns(samples: Array) -> list[Channel]:
    is_complex = np.iscomplexobj(samples)
    if samples.shape[1:] != ((2,) if is_complex else (4,)):
        raise InputError(f"a trace of shape {samples.shape} is not four channels: pass M × 4 real, or M × 2 complex.")
    columns = [part for column in samples.T for part in (column.real, column.imag)] if is_complex else samples.T
    return [channel_of(f"channel {number}", column) for number, column in enumerate(columns, 1)]
