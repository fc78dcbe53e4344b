"""The registers that belong to no stage, the bank of loadable values, and the rules of the register bus.

Their descriptions reach the datasheet, the C header, the SystemVerilog package, the IP-XACT file and the manual's
reference. `register_map.py` joins them with the stages' own registers.
"""

from fiberdpd.model.core.features import Feature, Rule
from fiberdpd.model.core.registers import VALUES_OFFSET, BitField, Register

# How many of its own clocks the register bus waits for the streams' clock before it answers SLVERR. A larger value
# blocks the bus for longer when that clock has stopped, and a smaller one mistakes a slow clock for a stopped one.
BUS_TIMEOUT_CLOCKS = 1024

BUS_RULES = (
    Rule(
        "Each register has 32 bits, at a byte offset on the AXI4-Lite port. A write changes only the bytes whose "
        "strobes are set. Bits that belong to no field read as 0, and so do write-only registers."
    ),
    Rule(
        "The core decodes every bit of the address. An access to an address with no register gets SLVERR, and so does "
        "a write to a read-only register. A write that gets SLVERR never takes effect."
    ),
    Rule("A new setting takes effect at one beat of the data, which `m_axis_tuser` marks."),
    Rule(
        "One access crosses between the two clocks at a time. A read is answered after about ten clocks of each, and "
        "a write after about fifteen. A write that gets OKAY takes effect, unless `aresetn` then resets the registers.",
        Feature.REGISTER_CLOCK,
    ),
    Rule(
        f"If `aclk` has stopped, an access gets SLVERR after {BUS_TIMEOUT_CLOCKS} clocks of `s_axil_aclk`. A write "
        "that the core had accepted before the clock stopped gets OKAY, and takes effect when the clock returns.",
        Feature.REGISTER_CLOCK,
    ),
)

_CONFIG_FIELDS = (
    BitField("LANES", 0, 8, "The core takes this many symbol pairs per clock."),
    BitField("OUTPUT_BITS", 8, 8, "Each component of the output has this many bits."),
    BitField("FRACTION_BITS", 16, 8, "Each component of the output has this many fraction bits."),
    BitField("LOADABLE", 24, 1, "This bit is 1 if the core's values can be loaded, and 0 if they are wired in."),
    BitField("FREE_RUNNING", 25, 1, "This bit is 1 if the streams run freely, and 0 if they have back-pressure."),
    BitField("WORD_BITS", 26, 6, "Each output component is padded to this many bits. The value 0 means no padding."),
)
_BYPASS = BitField(
    "BYPASS", 0, 1, "While this bit is set, symbols pass the predistorter unchanged, at the same scale and latency."
)
_STATUS_FIELDS = (
    BitField("CLEARING", 0, 1, "This bit is set while the core flushes its pipeline after a reset."),
    BitField("SWAPPING", 1, 1, "This bit is set from a `COMMAND.SWAP` until the swap is complete.", Feature.LOADABLE),
    BitField("SWITCHING", 2, 1, "This bit is set from a write to `SOURCE` until its mode starts.", Feature.TEST_SOURCE),
)
_COMMAND_FIELDS = (
    BitField("CLEAR_COUNTERS", 0, 1, "Write 1 to set all saturation counters to 0."),
    BitField(
        "SWAP",
        1,
        1,
        "Write 1 to put the words in `VALUES` into use. The command is ignored while `STATUS.SWAPPING` is set.",
        Feature.LOADABLE,
    ),
)

COMMON_REGISTERS = (
    Register("ID", 0x00, "r", "Identifies a fiberdpd core. It holds the letters FDPD in ASCII."),
    Register("VERSION", 0x04, "r", "Gives the version of this register map."),
    Register(
        "TABLE_HASH",
        0x08,
        "r",
        "Identifies the coefficient table that is in use. It equals `table_hash` in that table's manifest.",
        rules=(Rule("It takes the word in `LOAD_HASH` when a swap completes.", Feature.LOADABLE),),
    ),
    Register("CONFIG", 0x0C, "r", "Tells how the core was built.", _CONFIG_FIELDS),
    Register("LATENCY", 0x10, "r", "Gives the clocks from an input beat to its output beat, when nothing stalls."),
    Register(
        "CONTROL",
        0x14,
        "rw",
        "Turns the predistortion off and on.",
        (_BYPASS,),
        rules=(Rule("The transmit filter and the stages after it work in either case.", Feature.TRANSMITTER),),
    ),
    Register("STATUS", 0x1C, "r", "Tells what the core is busy with.", _STATUS_FIELDS),
    Register("COMMAND", 0x20, "w", "Starts an action for each bit that is written as 1.", _COMMAND_FIELDS),
    Register(
        "LAYOUT_HASH",
        0x24,
        "r",
        "Identifies the positions and the word lengths of the table's entries, whatever their values are.",
        rules=(Rule("A load image fits this core only if its `layout_hash` is the same.", Feature.LOADABLE),),
    ),
)
LOAD_HASH = Register(
    "LOAD_HASH",
    0x28,
    "rw",
    "Holds the word that becomes `TABLE_HASH` at the next swap. Write the load image's `table_hash` here.",
    rules=(Rule("A write gets SLVERR while `STATUS.SWAPPING` is set."),),
    only_in=Feature.LOADABLE,
)
CLOCK = Register(
    "CLOCK",
    0x2C,
    "r",
    "Tells whether the other registers can be reached. This register and the constants, such as `ID`, can always be "
    "read.",
    (BitField("RUNNING", 0, 1, "This bit is set while `aclk` runs and `aresetn` is high."),),
    only_in=Feature.REGISTER_CLOCK,
)

# The bank is described as a register, but it is a row of words above the map and no part of it.
BANK = Register(
    "VALUES",
    VALUES_OFFSET,
    "w",
    "Holds the next table's values, one signed word for each, in the order of a load image's `tables/values.hex`.",
    rules=(
        Rule(
            "To load an image, check `LAYOUT_HASH`, write all values, write `LOAD_HASH`, and then set `COMMAND.SWAP`. "
            "The C header and the driver each have a function that does this."
        ),
        Rule(
            "The values cannot be read back. Do not write them while `STATUS.SWAPPING` is set: such a write gets "
            "SLVERR. A reset brings back the values that the core was built with."
        ),
        Rule(
            "All values change at one beat, which `m_axis_tuser` marks, and no beat is lost. A swap waits for the "
            "flush after a reset."
        ),
        Rule("A swap does not complete while a frame is paused, at the input or at the output.", Feature.BACKPRESSURE),
        Rule(
            "Every output is exactly that of the old table or of the new one, except within the longest lag plus "
            "`predistorter.near_lags` symbols of the marked beat.",
            Feature.RUNS,
        ),
        Rule(
            "Every output is exactly that of the old table or of the new one, except within the longest lag plus "
            "`predistorter.near_lags` symbols plus the coarsest stride of the marked beat.",
            Feature.PYRAMID,
        ),
        Rule(
            "A filter weight is one word. Its real part is in the lowest `formats.weight_bits` bits, followed by its "
            "imaginary part and by the choice of the block that it reads.",
            Feature.LOADABLE_WEIGHTS,
        ),
        Rule(
            "The filter's weights change with the first block that starts at the marked beat or later. A new "
            "precompensation moves the signal in time, by up to the difference between the two spreads of a pulse, so "
            "the receiver must lock again.",
            Feature.LOADABLE_WEIGHTS,
        ),
    ),
    only_in=Feature.LOADABLE,
)
