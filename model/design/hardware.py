"""The section [hardware]: the core's lanes, buses and optional stages, and the FPGA or board that it is for.

These keys shape the Verilog that `hdl/` writes. Many may be left out, so other code reads the properties below, which
fill in the defaults. A *lane* is the logic for one symbol of both polarisations per clock, and a *beat* is one transfer
on a stream, with one symbol for each lane.
"""

from dataclasses import dataclass

from fiberdpd.common.errors import InputError
from fiberdpd.model.design.boards import BOARDS
from fiberdpd.model.design.devices import DEFAULT_DEVICE, DEVICES, Device
from fiberdpd.model.design.settings import Section, setting, validate

MAX_LANES = 128
MAX_PATTERN_SYMBOLS = 2**20

# The width of a DSP multiplier's wider port.
DSP48E1_BITS = 25  # series 7
_DSP48E2_BITS = 27  # UltraScale+

_CHANNEL_STREAM_WORD_BITS = 16  # the default for channel streams, as an RF-DAC takes them


@dataclass(frozen=True, kw_only=True, repr=False)
class Hardware(Section):
    """The section [hardware]: the form of the core. Nothing here changes the bits that it computes."""

    lanes: int = setting(1, int, "symbols a clock; left out, the fewest that the signal allows", low=1, high=MAX_LANES)
    coefficients: str = setting(
        "constant", str, "wired in, or written over AXI4-Lite", choices=("constant", "loadable")
    )
    flow: str = setting(
        "backpressure", str, "AXI4-Stream with stalls, or never stalling", choices=("backpressure", "free_running")
    )
    integrate: str | None = setting(
        None,
        str,
        "where run filters sum: first, as when left out, recovers from an upset; last is smaller and does not",
        choices=("first", "last"),
        example="first",
    )
    dies: int | None = setting(
        None, int, "split the datapath over so many dies (SLRs) in a chain; a VU13P has 4", low=1, high=8, example=4
    )
    output_word_bits: int | None = setting(
        None,
        int,
        "put each output component at the top of a word of its own; left out, they are packed",
        low=4,
        high=32,
        example=16,
    )
    channel_streams: bool | None = setting(
        None, bool, "also give XI, XQ, YI and YQ a stream each, as an RF-DAC takes them", example=True
    )
    prefix: str = setting("", str, "put before every module's name", pattern=r"([A-Za-z][A-Za-z0-9_]{0,63})?")
    device: str | None = setting(
        None,
        str,
        "the FPGA that estimates, synthesis and constraints are for; left out, a VU13P",
        choices=tuple(DEVICES),
        example=DEFAULT_DEVICE,
    )
    board: str | None = setting(
        None,
        str,
        "its FPGA and its converters, which take free-running channel streams; adds a block design",
        choices=tuple(BOARDS),
        example="zcu208",
    )
    input: str | None = setting(
        None,
        str,
        "levels, as when left out, or bits for a mapper that also puts the pilots in",
        choices=("levels", "bits"),
        example="bits",
    )
    pattern_symbols: int | None = setting(
        None,
        int,
        "adds a source of PRBS and tones, a trigger, and a pattern memory of this size",
        low=1,
        high=MAX_PATTERN_SYMBOLS,
        example=32768,
    )
    register_clock: str | None = setting(
        None,
        str,
        "the clock of AXI4-Lite; left out, its own on a board and the stream's otherwise",
        choices=("stream", "own"),
        example="own",
    )

    def __post_init__(self) -> None:
        validate(self, "hardware")
        if self.board:
            self._adapt_to_board(self.board)
        if (self.output_word_bits or 0) % 2:
            raise InputError(
                "hardware.output_word_bits is odd: use an even number, such as 16, so that a lane is whole bytes."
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

    def _adapt_to_board(self, board_name: str) -> None:
        """Switch on the free-running channel streams that a board's converters need, and refuse keys that conflict."""
        board = BOARDS[board_name]
        if self.device not in (None, board.device):
            raise InputError(
                f"hardware.device is {self.device}, and the {board.name} has an {board.device}: leave the device out."
            )
        if self.channel_streams is False:
            raise InputError(f"the {board.name}'s converters take a stream each: set hardware.channel_streams = true.")
        object.__setattr__(self, "channel_streams", True)
        object.__setattr__(self, "flow", "free_running")

    @property
    def fpga(self) -> Device:
        """The FPGA that `device` or `board` names, or else the default one."""
        if self.board:
            return DEVICES[BOARDS[self.board].device]
        return DEVICES[self.device or DEFAULT_DEVICE]

    @property
    def names_device(self) -> bool:
        """Whether the design names a device or a board."""
        return bool(self.device or self.board)

    @property
    def multiplier_bits(self) -> int:
        """The width of a DSP's wider port, in bits. A core for no device in particular must suit series 7 too."""
        return _DSP48E2_BITS if self.names_device else DSP48E1_BITS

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
