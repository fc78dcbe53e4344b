"""The section [hardware]: the core's lanes, buses and optional stages, and the FPGA or board that it is for.

These keys shape the Verilog that `hdl/` writes. Many may be left out, so other code reads the properties below, which
fill in the defaults. A *lane* is the logic for one symbol of both polarisations per clock, and a *beat* is one transfer
on a stream, with one symbol for each lane.
"""

import re
from dataclasses import dataclass
from typing import Any

from fiberdpd.common.errors import InputError
from fiberdpd.common.spelling import closest_match
from fiberdpd.model.design.boards import BOARDS
from fiberdpd.model.design.devices import DEFAULT_DEVICE, DEVICES, Device, device_spelling, find_device
from fiberdpd.model.design.settings import Section, WorkedOutNumber, setting, validate

MAX_LANES = 128
MAX_PATTERN_SYMBOLS = 2**20
DEFAULT_UTILISATION = 0.7  # beyond this share of its LUTs or flip-flops, a device seldom routes at full speed

# The width of a DSP multiplier's wider port.
DSP48E1_BITS = 25  # series 7
_DSP48E2_BITS = 27  # UltraScale+

_CHANNEL_STREAM_WORD_BITS = 16  # the default for channel streams, as an RF-DAC takes them


class FewestLanes(WorkedOutNumber):
    """The number of lanes that "min" stands for."""

    written = "min"


@dataclass(frozen=True, kw_only=True, repr=False)
class Hardware(Section):
    """The section [hardware]: the form of the core, and the device that it is for.

    Nothing here changes the bits that the core computes, unless `predistorter.luts_per_lane` is "auto". In a `Design`,
    `lanes` is always a number.
    """

    device: str | None = setting(
        None,
        str,
        "The FPGA, as an AMD part such as xcku5p or xcku5p-ffvb676-2-e. Any other name needs device_luts, device_ffs "
        "and device_dsps. Default: a VU13P.",
        pattern=r" *[A-Za-z0-9][A-Za-z0-9 ._+/-]{0,63}",
        pattern_meaning="letters, digits, spaces and . _ + / -, 64 at most",
        example=DEFAULT_DEVICE,
    )
    device_luts: int | None = setting(
        None,
        int,
        "The number of six-input LUTs in the device. Default: that of the named part.",
        low=1000,
        high=1e8,
        example=216_960,
    )
    device_ffs: int | None = setting(
        None,
        int,
        "The number of flip-flops in the device. Default: that of the named part.",
        low=1000,
        high=1e8,
        example=433_920,
    )
    device_dsps: int | None = setting(
        None,
        int,
        "The number of DSP slices of 25 by 18 bits in the device. Lower it to keep some for your own logic. Default: "
        "that of the named part.",
        low=1,
        high=1e6,
        example=1824,
    )
    max_utilisation: float = setting(
        DEFAULT_UTILISATION,
        float,
        "The fraction of the device's LUTs and flip-flops that the core may take.",
        low=0.01,
        high=1,
        mistaken_units=(("per cent", 0.01),),
    )
    clock_mhz: float = setting(
        500.0,
        float,
        "The highest clock at which you will run the core, in MHz. The core's own clock is the symbol rate divided by "
        "the lanes, but never more than this.",
        low=10,
        high=2000,
        mistaken_units=(("GHz", 1e3), ("kHz", 1e-3), ("Hz", 1e-6)),
    )
    lanes: int = setting(
        WorkedOutNumber(1),
        int,
        'The number of symbol pairs per clock. "min" gives the fewest, which simulate fastest and give the same '
        "output bits. Default: the cheapest number that reaches the symbol rate within clock_mhz.",
        low=1,
        high=MAX_LANES,
        word=FewestLanes.written,
        example=FewestLanes.written,
    )
    coefficients: str = setting(
        "constant",
        str,
        'The predistorter\'s values are wired in ("constant"), or can be written over AXI4-Lite ("loadable"). Loadable '
        "values take multipliers, and let `fiberdpd retarget` adapt the core to another link.",
        choices=("constant", "loadable"),
    )
    flow: str = setting(
        "backpressure",
        str,
        'With "backpressure", the streams can stall through tready. With "free_running" they never stall, and a gap '
        "in the input is silence.",
        choices=("backpressure", "free_running"),
    )
    integrate: str | None = setting(
        None,
        str,
        'The unitary and paper schemes integrate before their filters\' taps ("first") or after them ("last"). "last" '
        "takes less logic, but a flipped register bit then stays until a reset, and the values cannot be loadable. "
        'Default: "first".',
        choices=("first", "last"),
        example="first",
    )
    dies: int | None = setting(
        None,
        int,
        "The number of dies (SLRs) that the core is split over. Default: as few of the device's dies as hold it.",
        low=1,
        high=8,
        example=4,
    )
    output_word_bits: int | None = setting(
        None,
        int,
        "The width of a word that holds one output component in its top bits. AMD's FIR Compiler and RF-DAC take 16. "
        "Default: the components are packed, or 16 with channel_streams.",
        low=4,
        high=32,
        example=16,
    )
    channel_streams: bool | None = setting(
        None,
        bool,
        "Set this to true to give XI, XQ, YI and YQ an output stream each, as an RF-DAC takes them. It needs flow = "
        '"free_running". Default: false, or true with a board.',
        example=True,
    )
    prefix: str = setting(
        "",
        str,
        "The text that is put before the name of every Verilog module.",
        pattern=r"([A-Za-z][A-Za-z0-9_]{0,63})?",
        pattern_meaning="letters, digits and _, a letter first, 64 at most",
    )
    board: str | None = setting(
        None,
        str,
        'The evaluation board, "zcu208" or "zcu216". It sets the device, gives the core free-running channel streams, '
        "and adds a Vivado block design. Default: none.",
        choices=tuple(BOARDS),
        example="zcu208",
    )
    input: str | None = setting(
        None,
        str,
        'The core takes symbols ("levels"), or takes "bits" and has a mapper that also inserts the pilots. Default: '
        '"levels".',
        choices=("levels", "bits"),
        example="bits",
    )
    pattern_symbols: int | None = setting(
        None,
        int,
        "The size of the pattern memory, in symbol pairs. This key adds the whole test source: PRBS, pattern, tone "
        "and trigger. Default: no test source.",
        low=1,
        high=MAX_PATTERN_SYMBOLS,
        example=32768,
    )
    register_clock: str | None = setting(
        None,
        str,
        'AXI4-Lite runs on the streams\' clock ("stream"), or on a clock of its own ("own"). Default: "own" with a '
        'board, and otherwise "stream".',
        choices=("stream", "own"),
        example="own",
    )

    def __post_init__(self) -> None:
        validate(self, "hardware")
        if str(self.lanes) == FewestLanes.written:
            object.__setattr__(self, "lanes", FewestLanes(1))
        if self.device:
            self._check_device(self.device)
        if self.board:
            self._adapt_to_board(self.board)
        if (self.output_word_bits or 0) % 2:
            raise InputError(
                "hardware.output_word_bits is odd: use an even number, such as 16, so that each lane fills whole bytes."
            )
        if self.channel_streams and self.backpressure:
            raise InputError(
                'hardware.channel_streams is for converters, which never stall: set hardware.flow = "free_running".'
            )
        if self.names_device and (self.dies or 1) > self.fpga.dies:
            raise InputError(
                f"hardware.dies is {self.dies}, and the {self.fpga.name} has {self.fpga.dies}: lower it, or name "
                "another hardware.device."
            )
        if self.loadable and self.integrate == "last":
            raise InputError(
                'hardware.integrate = "last" cannot take new values in mid-stream: leave it out for a loadable core.'
            )

    def _check_device(self, name: str) -> None:
        """Give a known part our spelling, and refuse any other device unless the design has all of its counts."""
        if find_device(name):
            object.__setattr__(self, "device", device_spelling(name))
            return
        missing_keys = [f"hardware.device_{resource}" for resource, count in self.given_counts.items() if not count]
        if missing_keys:
            similar_part = closest_match(name, DEVICES)
            raise InputError(
                f"hardware.device = {name!r} is not a part that fiberdpd knows. Give its counts in "
                f"{', '.join(missing_keys)}, or name a known AMD part, such as {similar_part or 'xcku5p'}."
            )

    def _adapt_to_board(self, board_name: str) -> None:
        """Switch on the free-running channel streams that a board's converters need, and refuse keys that conflict."""
        board = BOARDS[board_name]
        if self.device and self.fpga.name != DEVICES[board.device].name:
            raise InputError(
                f"hardware.device is {self.device}, and the {board.name} has an {board.device}: leave the device out."
            )
        if self.channel_streams is False:
            raise InputError(f"the {board.name}'s converters take a stream each: set hardware.channel_streams = true.")
        object.__setattr__(self, "channel_streams", True)
        object.__setattr__(self, "flow", "free_running")

    @property
    def fpga(self) -> Device:
        """The FPGA that `device` or `board` names, or else the default one, with any counts that the design gives."""
        counts: dict[str, Any] = {resource: count for resource, count in self.given_counts.items() if count}
        known_part = self._known_part
        if known_part:
            return known_part.with_counts(**counts)
        name = self.device or "device"
        return Device(name, order_code=re.sub(r"[^\w-]", "_", name), dies=self.dies or 1, **counts)

    @property
    def names_device(self) -> bool:
        """Whether the design names a device or a board, or gives a device's counts."""
        return bool(self.device or self.board or any(self.given_counts.values()))

    @property
    def most_dies(self) -> int:
        """The number of dies that the datapath may be split over: `dies`, or else all that the device has."""
        return self.dies or self.fpga.dies

    @property
    def multiplier_bits(self) -> int:
        """The width of a DSP's wider port, in bits. A core must suit series 7 too, unless it names a later part."""
        part = self._known_part if self.device or self.board else None
        return _DSP48E2_BITS if part and part.family == "xcup" else DSP48E1_BITS

    @property
    def given_counts(self) -> dict[str, int | None]:
        """The values of `device_luts`, `device_ffs` and `device_dsps`, by their resources."""
        return {"luts": self.device_luts, "ffs": self.device_ffs, "dsps": self.device_dsps}

    @property
    def _known_part(self) -> Device | None:
        """The part from our table, or None if the design describes a device of its own."""
        if self.device:
            return find_device(self.device)
        if self.board:
            return DEVICES[BOARDS[self.board].device]
        return None if all(self.given_counts.values()) else DEVICES[DEFAULT_DEVICE]

    @property
    def takes_bits(self) -> bool:
        """Whether the core takes bits and maps them, instead of taking levels."""
        return self.input == "bits"

    @property
    def has_register_clock(self) -> bool:
        """Whether AXI4-Lite has a clock of its own."""
        if self.register_clock is None:
            # A board's stream clock is off until software starts it, and an access on that clock would hang the bus.
            return self.board is not None
        return self.register_clock == "own"

    @property
    def word_bits(self) -> int | None:
        """The width of the word that holds each output component at its top, or None if the components are packed."""
        return self.output_word_bits or (_CHANNEL_STREAM_WORD_BITS if self.channel_streams else None)

    @property
    def loadable(self) -> bool:
        """Whether software can load the predistorter's coefficients."""
        return self.coefficients == "loadable"

    @property
    def integrates_first(self) -> bool:
        """Whether the run filters integrate before their taps, so that they recover from a flipped register bit."""
        return self.integrate != "last"

    @property
    def backpressure(self) -> bool:
        """Whether the streams can stall."""
        return self.flow == "backpressure"

    @property
    def top(self) -> str:
        """The name of the top Verilog module."""
        return f"{self.prefix}fiberdpd"
