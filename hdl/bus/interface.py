"""What a core looks like from outside: its timing, and how symbols lie in its buses."""

import functools
import json
import math
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from fiberdpd.common.arrays import Array, Symbols
from fiberdpd.model.core.fixed_model import FixedModel
from fiberdpd.model.design.hardware import Hardware
from fiberdpd.model.symbols.alphabet import Alphabet, components
from fiberdpd.model.symbols.mapper import Mapper


@dataclass(frozen=True)
class Interface:
    """A core's ports and timing, with the functions that pack and unpack the data of its streams.

    Lane 0 is the earliest symbol, in the lowest bits. A lane holds XI, XQ, YI and YQ, and then zeros to a whole byte.
    A transmitter's output has a lane for each sample. Where the input is bits, bit 0 is the earliest.
    """

    top: str  # the name of the top module
    lanes: int  # symbols per clock
    output_bits: int  # of a component
    output_fraction_bits: int
    address_bits: int  # of the registers' address ports
    latency_clocks: int
    clear_clocks: int  # after a reset, before the first beat is taken
    gap_clocks: int  # of silence that keep two frames apart
    backpressure: bool  # whether the output stream can stall the core
    input_bits: int  # of a component
    input_fraction_bits: int  # where the points are off the odd grid
    output_word_bits: int | None  # where each component lies at the top of a word of its own
    samples_per_symbol: float
    channel_streams: bool  # XI, XQ, YI and YQ also have a stream each
    has_source: bool  # and so a trigger
    has_register_clock: bool
    mapped_alphabet: dict[str, Any] | None = field(hash=False)  # where the input is bits
    cancels_failed_writes: bool = True  # a write that gets SLVERR while aclk is stopped never takes effect

    def __repr__(self) -> str:
        flow = "with back-pressure" if self.backpressure else "free-running"
        return (
            f"<Interface of {self.top}: lanes: {self.lanes}, {self.input_width} bits in, {self.output_width} bits out, "
            f"latency {self.latency_clocks} clocks, {flow}>"
        )

    @functools.cached_property
    def _mapper(self) -> Mapper | None:
        return None if self.mapped_alphabet is None else Mapper(Alphabet.from_dict(self.mapped_alphabet))

    @property
    def takes_bits(self) -> bool:
        """Whether the core has a mapper, so that its input is bits and not symbols."""
        return self._mapper is not None

    @property
    def input_lane_bits(self) -> int:
        """The number of input bits per lane."""
        return self._mapper.pair_bits if self._mapper else 4 * self.input_bits

    @property
    def input_width(self) -> int:
        """The width of `s_axis_tdata` in bits, which is a whole number of bytes."""
        return -(-self.lanes * self.input_lane_bits // 8) * 8

    @property
    def output_lane_bits(self) -> int:
        """The number of output bits per lane, which is a whole number of bytes."""
        return -(-self._spacing // 2) * 8

    @property
    def output_offsets(self) -> list[int]:
        """The lowest bit of XI, XQ, YI and YQ in a lane. Each lies at the top of its word."""
        return [(component + 1) * self._spacing - self.output_bits for component in range(4)]

    @property
    def _spacing(self) -> int:
        return self.output_word_bits or self.output_bits

    @property
    def output_width(self) -> int:
        """The width of `m_axis_tdata` in bits."""
        return self.output_lanes * self.output_lane_bits

    @property
    def output_lanes(self) -> int:
        """The number of output lanes: symbols per clock, or a transmitter's samples per clock."""
        return self.output_count(self.lanes)

    def output_count(self, symbols: int) -> int:
        """Count the outputs of a frame.

        Args:
            symbols: The frame's length in symbols.

        Returns:
            The number of rows of output words: symbols, or a transmitter's samples.
        """
        return math.ceil(symbols * self.samples_per_symbol)

    def pack_input(self, levels: Symbols) -> Array:
        """Pack a frame for the input stream. Silence fills the last beat. Where the input is bits, see `as_sent`.

        Args:
            levels: The symbols, N × 2 complex, in levels.

        Returns:
            Bytes of `tdata`, with a row for each beat and the lowest byte first.
        """
        if self._mapper:
            bits = self._mapper.bits_of_frame(levels, self.lanes)
            return np.packbits(bits.reshape(-1, self.lanes * self.input_lane_bits), axis=1, bitorder="little")
        return self._pack(np.rint(components(levels) * 2**self.input_fraction_bits), self.input_bits, self.lanes)

    def as_sent(self, levels: Symbols) -> Symbols:
        """Return the frame that the core sends when it is given these symbols through `pack_input`.

        Args:
            levels: The symbols, N × 2 complex, in levels.

        Returns:
            The same symbols, unless the input is bits. Bits cannot express silence, they fill whole beats, and the
            pilots are the mapper's own, so that frame may differ and be longer.
        """
        return self.unpack_input(self.pack_input(levels)) if self._mapper else levels

    def pack_output(self, words: Array) -> Array:
        """Pack words as the output stream carries them. Zeros fill the last beat.

        Args:
            words: M × 4 integers, as a bit-accurate model's `words` gives them.

        Returns:
            Bytes of `tdata`, with a row for each beat and the lowest byte first.
        """
        return self._pack(words << self._spacing - self.output_bits, self._spacing, self.output_lanes)

    def unpack_input(self, beats: Array) -> Symbols:
        """Read the symbols from beats of the input stream.

        Args:
            beats: Bytes of `tdata`, with a row for each beat and the lowest byte first.

        Returns:
            The symbols, N × 2 complex, in levels.
        """
        if self._mapper:
            bits = np.unpackbits(beats, axis=1, count=self.lanes * self.input_lane_bits, bitorder="little")
            return self._mapper.frame(self._mapper.symbols(bits.ravel()), self.lanes)
        return (self._unpack(beats, self.input_bits) / 2**self.input_fraction_bits).view(complex)

    def unpack_output(self, beats: Array) -> Array:
        """Read the words from beats of the output stream.

        Args:
            beats: Bytes of `tdata`, with a row for each beat and the lowest byte first.

        Returns:
            M × 4 integers: XI, XQ, YI and YQ of each lane.
        """
        return self._unpack(beats, self._spacing) >> self._spacing - self.output_bits

    @staticmethod
    def _pack(words: Array, bits: int, lanes: int) -> Array:
        words = np.pad(words.astype(np.int32), ((0, -len(words) % lanes), (0, 0)))
        unpacked = (
            (words[..., None] >> np.arange(bits, dtype=np.int32) & 1).astype(np.uint8).reshape(len(words), 4 * bits)
        )
        return np.packbits(unpacked, axis=1, bitorder="little").reshape(-1, lanes * -(-bits // 2))

    @staticmethod
    def _unpack(beats: Array, bits: int) -> Array:
        unpacked = np.unpackbits(beats.reshape(-1, -(-bits // 2)), axis=1, count=4 * bits, bitorder="little")
        weights = np.array([*(1 << np.arange(bits - 1)), -(1 << bits - 1)], np.int32)
        return (unpacked.reshape(-1, 4, bits) @ weights).astype(np.int64)


def shape_fields(model: FixedModel, hardware: Hardware) -> dict[str, Any]:
    """Return the fields of an `Interface` that follow from the design alone, with no schedule."""
    return {
        "top": hardware.top,
        "lanes": hardware.lanes,
        "backpressure": hardware.backpressure,
        "output_bits": model.output_word.bits,
        "output_fraction_bits": model.output_word.fraction_bits,
        "output_word_bits": hardware.word_bits,
        "input_bits": model.alphabet.port_bits,
        "input_fraction_bits": model.alphabet.fraction_bits,
        "samples_per_symbol": 1 if model.rate == 1 else float(model.rate),
        "channel_streams": bool(hardware.channel_streams),
        "has_source": bool(hardware.pattern_symbols),
        "has_register_clock": hardware.has_register_clock,
        "mapped_alphabet": json.loads(json.dumps(model.alphabet.to_dict())) if hardware.takes_bits else None,
    }


def hex_lines(beats: Array) -> str:
    """Return rows of bytes, the lowest first, as the lines that `$readmemh` reads."""
    lines = beats[:, ::-1].tobytes().hex("\n", beats.shape[1])
    return f"{lines}\n" if lines else ""
