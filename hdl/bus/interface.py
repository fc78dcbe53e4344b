"""What a core looks like from outside: its timing, and how symbols are packed into its streams.

A built folder stores its `Interface` in `interface.json`. The test benches and `apply` pack and unpack beats with it,
and need no Amaranth for that.
"""

import functools
import json
import math
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from fiberdpd.common.arrays import Array, Symbols, components
from fiberdpd.model.core.fixed_model import FixedModel
from fiberdpd.model.design.hardware import Hardware
from fiberdpd.model.symbols.alphabet import Alphabet
from fiberdpd.model.symbols.mapper import Mapper


@dataclass(frozen=True)
class Interface:
    """A core's ports and timing, with the functions that pack and unpack the data of its streams.

    Lane 0 is the earliest symbol, in the lowest bits. A lane holds XI, XQ, YI and YQ, and then zeros to a whole byte.
    A transmitter's output has a lane for each sample. Where the input is bits, bit 0 is the earliest.
    """

    top: str  # the name of the top module
    lanes: int  # symbols per clock
    output_bits: int  # the width of one output component, such as XI
    output_fraction_bits: int  # an output symbol's word is its level times 2 to this power
    address_bits: int  # the width of the registers' address ports
    latency_clocks: int  # the delay from an input beat to its output beat, with no stall
    clear_clocks: int  # the wait after a reset, before the first beat is taken
    gap_clocks: int  # the silence that keeps two frames apart
    backpressure: bool  # whether the output stream can stall the core
    input_bits: int  # the width of one input component
    input_fraction_bits: int  # an input word is its level times 2 to this power, which is 0 on the odd grid
    output_word_bits: int | None  # if set, each output component lies at the top of a word of this width
    samples_per_symbol: float  # the output's rate, which is 1 unless the core has a transmit filter
    channel_streams: bool  # whether XI, XQ, YI and YQ also have a stream each
    has_source: bool  # whether the core has a source, and with it a trigger port
    has_register_clock: bool  # whether the register bus has a clock of its own
    mapped_alphabet: dict[str, Any] | None = field(hash=False)  # the mapper's alphabet, if the input is bits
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
        return 8 * _bytes_for(self.lanes * self.input_lane_bits)

    @property
    def output_lane_bits(self) -> int:
        """The number of output bits per lane, which is a whole number of bytes."""
        return 8 * _bytes_for(4 * self._padded_output_bits)

    @property
    def output_offsets(self) -> list[int]:
        """The lowest bit of XI, XQ, YI and YQ in a lane. Each lies at the top of its word."""
        return [(component + 1) * self._padded_output_bits - self.output_bits for component in range(4)]

    @property
    def _padded_output_bits(self) -> int:
        """The bits that one output component takes up in a lane, with any zeros below it."""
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
        words = np.rint(components(levels) * 2**self.input_fraction_bits)
        return _pack_beats(words, self.input_bits, self.lanes)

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
        padding_bits = self._padded_output_bits - self.output_bits
        return _pack_beats(words << padding_bits, self._padded_output_bits, self.output_lanes)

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
        words = _unpack_beats(beats, self.input_bits)
        return (words / 2**self.input_fraction_bits).view(complex)

    def unpack_output(self, beats: Array) -> Array:
        """Read the words from beats of the output stream.

        Args:
            beats: Bytes of `tdata`, with a row for each beat and the lowest byte first.

        Returns:
            M × 4 integers: XI, XQ, YI and YQ of each lane.
        """
        padding_bits = self._padded_output_bits - self.output_bits
        return _unpack_beats(beats, self._padded_output_bits) >> padding_bits


def design_interface_fields(model: FixedModel, hardware: Hardware) -> dict[str, Any]:
    """Return the fields of an `Interface` that follow from the design alone, with no schedule."""
    mapped_alphabet = None
    if hardware.takes_bits:
        # The trip through JSON makes it equal to the one that is read back from a built folder.
        mapped_alphabet = json.loads(json.dumps(model.alphabet.to_dict()))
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
        "mapped_alphabet": mapped_alphabet,
    }


def hex_lines(beats: Array) -> str:
    """Return beats as the lines that `$readmemh` reads. `beats` has a row of bytes per beat, the lowest byte first."""
    highest_byte_first = beats[:, ::-1]
    lines = highest_byte_first.tobytes().hex(sep="\n", bytes_per_sep=beats.shape[1])
    return f"{lines}\n" if lines else ""


def _pack_beats(words: Array, word_bits: int, lanes: int) -> Array:
    """Pack M × 4 whole numbers in two's complement, one row per lane. Return a row of bytes for each beat.

    Zeros fill each lane to a whole byte, and the last beat to all its lanes.
    """
    missing_rows = -len(words) % lanes
    words = np.pad(words.astype(np.int32), ((0, missing_rows), (0, 0)))
    bits = (words[..., None] >> np.arange(word_bits, dtype=np.int32)) & 1  # M × 4 × word_bits, the lowest first
    bits_by_lane = bits.astype(np.uint8).reshape(len(words), 4 * word_bits)
    bytes_by_lane = np.packbits(bits_by_lane, axis=1, bitorder="little")
    return bytes_by_lane.reshape(-1, lanes * _bytes_for(4 * word_bits))


def _unpack_beats(beats: Array, word_bits: int) -> Array:
    """Undo `_pack_beats`: return M × 4 signed integers, with a row for each lane of each beat."""
    bytes_by_lane = beats.reshape(-1, _bytes_for(4 * word_bits))
    bits_by_lane = np.unpackbits(bytes_by_lane, axis=1, count=4 * word_bits, bitorder="little")
    sign_weight = -(1 << (word_bits - 1))
    bit_weights = np.array([*(1 << np.arange(word_bits - 1)), sign_weight], np.int32)
    return (bits_by_lane.reshape(-1, 4, word_bits) @ bit_weights).astype(np.int64)


def _bytes_for(bits: int) -> int:
    """Return the number of whole bytes that hold this many bits."""
    return (bits + 7) // 8
