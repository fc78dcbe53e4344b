"""Every port that a core can have, with its meaning and its rules.

`port_list.py` picks one core's ports from here, and the datasheet and the manual's reference print the descriptions. A
description may name a time of the core's `Interface`, such as `gap_clocks`, which the datasheet replaces by its value.
"""

import enum
from typing import Literal, NamedTuple

from fiberdpd.model.core.features import Feature, Rule
from fiberdpd.model.core.source import TRIGGER_BEATS
from fiberdpd.model.predistorter.naming import COMPONENTS
from fiberdpd.model.symbols.mapper import PILOT_CYCLE

REGISTER_BUS_PREFIX = "s_axil_"


class Width(enum.StrEnum):
    """A width that differs from core to core. Its value says what it is."""

    INPUT = "the bits of all input lanes, rounded up to whole bytes"
    OUTPUT = "the bits of all output lanes"
    CHANNEL = "a quarter of the bits of `m_axis_tdata`"
    ADDRESS = "12, or more if the loadable values need them"


class PortDeclaration(NamedTuple):
    """A port that a core can have."""

    name: str
    direction: Literal["input", "output"]
    meaning: str
    bits: int | Width = 1
    rules: tuple[Rule, ...] = ()
    only_in: Feature = Feature.ANY_CORE


PORT_RULES = (
    Rule(
        "A beat is one transfer on a stream, and a frame is the beats up to one with `s_axis_tlast`. A lane handles "
        "one symbol pair per clock, which is one symbol on each of the polarisations X and Y."
    ),
    Rule("Every port is synchronous to the rising edge of its clock. No input reaches an output in the same clock."),
)

_CLOCKS_AND_RESETS = (
    PortDeclaration("aclk", "input", "Clocks the streams and the datapath."),
    PortDeclaration(
        "aresetn",
        "input",
        "Resets the registers and the handshakes while it is low. It is synchronous, and one clock is enough.",
        rules=(
            Rule(
                "The data pipeline has no reset. After a reset and at power-up, the core flushes it for "
                "`clear_clocks` clocks."
            ),
            Rule(
                "While it is low, only `CLOCK` and the constants can be read. Other accesses get SLVERR.",
                Feature.REGISTER_CLOCK,
            ),
        ),
    ),
    PortDeclaration(
        "s_axil_aclk",
        "input",
        "Clocks the register bus. It may be unrelated to `aclk`, and either of the two may be the faster.",
        rules=(
            Rule(
                "Add `constraints/fiberdpd_crossing.xdc` to your project with `read_xdc -ref` and the top module's "
                "name. Do not also put the two clocks in `set_clock_groups`, which would override that file."
            ),
        ),
        only_in=Feature.REGISTER_CLOCK,
    ),
    PortDeclaration(
        "s_axil_aresetn",
        "input",
        "Resets only the register bus while it is low. The registers keep their words, and the data goes on.",
        rules=(Rule("An access that is under way then happens either wholly or not at all."),),
        only_in=Feature.REGISTER_CLOCK,
    ),
)

_INPUT_DATA_RULES = (
    Rule(
        "A lane holds XI, XQ, YI and YQ in two's complement, with XI lowest. `tables/points.csv` lists the words of "
        "every point and pilot. A lane of zeros is silence.",
        Feature.SYMBOL_INPUT,
    ),
    Rule(
        "Each component is an odd integer, so bit 0 of XI alone tells whether a symbol is there. The core ignores the "
        "lowest bit of the other components, and any bits beyond those that the points need.",
        Feature.SYMBOL_INPUT | Feature.ODD_GRID,
    ),
    Rule(
        "Bit 0 is the earliest, and unused bits fill the last byte. A symbol pair takes the label of X and then that "
        "of Y, each from its top bit. `tables/points.csv` lists the labels. Bits cannot express silence.",
        Feature.BIT_INPUT,
    ),
    Rule(
        f"The core inserts the pilots, and starts each frame with one. Their points repeat after {PILOT_CYCLE} pilots, "
        "and have no mean. `fiberdpd symbols` lists them.",
        Feature.BIT_INPUT | Feature.PILOTS,
    ),
)
_INPUT_VALID_RULES = (
    Rule(
        "A gap within a frame changes no output, because the pipeline moves only with the input. The last beats of "
        "an unfinished frame therefore wait in the core until more input or `s_axis_tlast` comes.",
        Feature.BACKPRESSURE,
    ),
    Rule(
        "The core never stalls. A clock in which this port is low counts as silence, and its output is 0.",
        Feature.FREE_RUNNING,
    ),
    Rule(
        "The pilots keep their timing through such a gap, until `s_axis_tlast`.",
        Feature.FREE_RUNNING | Feature.BIT_INPUT | Feature.PILOTS,
    ),
)
_INPUT_LAST_RULES = (
    Rule("It flushes the pipeline, so that the whole frame comes out.", Feature.BACKPRESSURE),
    Rule(
        "It only passes through to `m_axis_tlast`. Leave the input idle for `gap_clocks` clocks after it, or the "
        "core may treat the two frames as one.",
        Feature.FREE_RUNNING,
    ),
    Rule("The core counts each symbol's position from the first beat of its frame."),
    Rule(
        "A frame's output ends with the beat that has its last data, and silence fills the rest of that beat.",
        Feature.BIT_INPUT | Feature.PILOTS,
    ),
)
_INPUT_READY_RULES = (
    Rule("It is low for `clear_clocks` clocks after a reset."),
    Rule(
        "It is low for `gap_clocks` clocks after the last beat of a frame, so that two frames never meet, and while "
        "the output is stalled for longer than the core's queue can absorb.",
        Feature.BACKPRESSURE,
    ),
    Rule(
        "With a pilot in every P symbols, P - 1 input beats become P output beats, so it is low in one clock of P.",
        Feature.BIT_INPUT | Feature.PILOTS,
    ),
    Rule("It is low while the test source plays.", Feature.TEST_SOURCE),
)
_OUTPUT_DATA_RULES = (
    Rule("A lane holds XI, XQ, YI and YQ in two's complement, with XI lowest. Spare bits are 0."),
    Rule(
        "Each lane is one predistorted symbol pair. Their power differs a little from that of the input, and the "
        "launch power is that of the output, so set the transmitter's level after the core.",
        Feature.SYMBOL_OUTPUT,
    ),
    Rule(
        "Each lane is one sample, and each component is a code for one DAC, which clips symmetrically. Sample 0 is "
        "the centre of symbol 0.",
        Feature.TRANSMITTER,
    ),
    Rule(
        "The tails of the pulses before a frame's first symbol and after its last are not sent. Pad the frame with "
        "silence to keep them.",
        Feature.TRANSMITTER,
    ),
)
_STREAMS = (
    PortDeclaration(
        "s_axis_tdata",
        "input",
        "Carries the input. Lane 0 is the earliest, and lies in the lowest bits.",
        Width.INPUT,
        _INPUT_DATA_RULES,
    ),
    PortDeclaration("s_axis_tvalid", "input", "Offers an input beat.", rules=_INPUT_VALID_RULES),
    PortDeclaration("s_axis_tlast", "input", "Marks the last beat of a frame.", rules=_INPUT_LAST_RULES),
    PortDeclaration("s_axis_tready", "output", "Shows that the core can take a beat.", rules=_INPUT_READY_RULES),
    PortDeclaration(
        "m_axis_tdata",
        "output",
        "Carries the output. Lane 0 is the earliest, and lies in the lowest bits.",
        Width.OUTPUT,
        _OUTPUT_DATA_RULES,
    ),
    PortDeclaration(
        "m_axis_tvalid",
        "output",
        "Offers an output beat. It follows its own input beat by `latency_clocks` clocks, when nothing stalls.",
    ),
    PortDeclaration("m_axis_tlast", "output", "Marks the last beat of a frame."),
    PortDeclaration(
        "m_axis_tuser",
        "output",
        "Marks the first beat after a write to a register that holds a setting, such as `CONTROL` or `GAIN`.",
        rules=(Rule("It also marks the beat at which a swap takes effect.", Feature.LOADABLE),),
    ),
    PortDeclaration(
        "m_axis_tready",
        "input",
        "Takes the output beat. Hold it low to stall the core, which loses no beat. It goes straight to a register.",
        only_in=Feature.BACKPRESSURE,
    ),
)
_TRIGGER = PortDeclaration(
    "trigger",
    "output",
    "Rises with the first output beat of each period of the test source, to trigger an oscilloscope.",
    rules=(
        Rule(
            f"It is high for {TRIGGER_BEATS} beats and then low for at least {TRIGGER_BEATS}, so it skips some periods "
            "of a very short loop. Like `m_axis_tlast`, it counts only while `m_axis_tvalid` is high."
        ),
        Rule("It comes straight from a register.", Feature.FREE_RUNNING),
        Rule(
            "For a PRBS it rises each time that the sequence starts again in lane 0. A PRBS's period is odd, so with "
            "8 lanes, for example, that is every eighth period.",
            Feature.LABELS,
        ),
        Rule("The pilots must start again too, which makes that far rarer.", Feature.LABELS | Feature.PILOTS),
    ),
    only_in=Feature.TEST_SOURCE,
)

# These have AXI's own names, with no prefix.
AXI_LITE_PORTS = (
    PortDeclaration("awaddr", "input", "Gives the byte address of a write.", Width.ADDRESS),
    PortDeclaration("awvalid", "input", "Offers the write's address."),
    PortDeclaration("awready", "output", "Takes the write's address."),
    PortDeclaration("wdata", "input", "Gives the word to write.", 32),
    PortDeclaration("wstrb", "input", "Selects the bytes to write, with one bit for each.", 4),
    PortDeclaration("wvalid", "input", "Offers the word and its strobes."),
    PortDeclaration("wready", "output", "Takes the word and its strobes."),
    PortDeclaration("bresp", "output", "Answers a write with 0 for OKAY, or with 2 for SLVERR.", 2),
    PortDeclaration("bvalid", "output", "Offers the answer to a write."),
    PortDeclaration("bready", "input", "Takes the answer to a write."),
    PortDeclaration("araddr", "input", "Gives the byte address of a read.", Width.ADDRESS),
    PortDeclaration("arvalid", "input", "Offers the read's address."),
    PortDeclaration("arready", "output", "Takes the read's address."),
    PortDeclaration("rdata", "output", "Gives the word that was read.", 32),
    PortDeclaration("rresp", "output", "Answers a read with 0 for OKAY, or with 2 for SLVERR.", 2),
    PortDeclaration("rvalid", "output", "Offers the word and the answer to a read."),
    PortDeclaration("rready", "input", "Takes the word and the answer to a read."),
)


def _channel_stream(component: str) -> tuple[PortDeclaration, PortDeclaration]:
    """Return the two ports of the stream to one converter."""
    data_meaning = f"Repeats the {component.upper()} word of every output lane, with the earliest lowest."
    return (
        PortDeclaration(
            f"m_axis_{component}_tdata", "output", data_meaning, Width.CHANNEL, (), Feature.CHANNEL_STREAMS
        ),
        PortDeclaration(
            f"m_axis_{component}_tvalid", "output", "Repeats `m_axis_tvalid`.", only_in=Feature.CHANNEL_STREAMS
        ),
    )


# By name, in the order of the top module's declaration.
PORTS = {
    port.name: port
    for port in (
        *_CLOCKS_AND_RESETS,
        *_STREAMS,
        *(port for component in COMPONENTS for port in _channel_stream(component)),
        _TRIGGER,
        *(port._replace(name=REGISTER_BUS_PREFIX + port.name) for port in AXI_LITE_PORTS),
    )
}
