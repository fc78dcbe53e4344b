"""The delays from which the clock of a Xilinx device is estimated, in picoseconds.

Cells have published delays. Nets have none until a core is placed, so each gets an allowance. The allowances follow
from the published terms, and must not be tuned to a result.
"""

from typing import NamedTuple


class Delays(NamedTuple):
    """The delays of one FPGA family. An `output` runs from the clock, and a `setup` includes the way from the pin."""

    source: str  # says whose figures these are, in the summary of `synth`
    flip_flop_output: int
    flip_flop_setup: int  # of the data and the enable, over a routed net
    reset_setup: int
    slice_to_flip_flop: int  # from a LUT or a carry chain that drives nothing else. No net is routed
    luts: tuple[
        int, ...
    ]  # by the number of inputs, from 1. Each LUT takes the fastest pins, and has the slowest's delay
    lut_to_carry: int  # no net is routed
    # These five are for a group of four bits, which is Yosys's carry cell in every family.
    operand_to_sum: int
    operand_to_carry: int
    carry_to_sum: int
    carry_to_inner_carry: int
    carry_to_next_group: int
    lut_memory_output: int  # also of a shift register in LUTs
    lut_memory_setup: int
    block_ram_output: int  # with no output register, which Yosys never uses
    block_ram_setup: int
    dsp_pin: int  # from a pin to an operand's register, and from the product's register to a pin
    dsp_stage: int  # from an operand to the first of two registers on the product
    dsp_whole: int  # from an operand through the multiplier and the adder
    short_net: int  # with one load
    net_per_doubling: int  # more for each doubling of the loads
    die_crossing: int  # more for each boundary between dies
    clock_margin: int  # for skew and jitter, once on each path

    def net(self, loads: int, boundaries: int = 0) -> int:
        """Return the allowance for a routed net. The loads are rounded up to a power of two."""
        doublings = (max(loads, 1) - 1).bit_length()
        return self.short_net + doublings * self.net_per_doubling + boundaries * self.die_crossing


# The slice's and the block RAM's figures are AMD's, from `timing/ultrascaleplus/` in github.com/Xilinx/RapidWright.
# Where those differ between pins or bits, this is the slowest. They name no speed grade.
_ULTRASCALE_PLUS = Delays(
    source="UltraScale+",
    flip_flop_output=77,
    flip_flop_setup=100,  # the way through the slice's bypass pin. AMD gives no setup for the enable or the reset
    reset_setup=100,
    slice_to_flip_flop=50,
    luts=(35, 50, 90, 100, 125, 150),
    lut_to_carry=15,
    operand_to_sum=139 + 30,  # the second term leaves the slice
    operand_to_carry=199,
    carry_to_sum=116 + 30,
    carry_to_inner_carry=92,
    carry_to_next_group=35,  # half of a CARRY8's 23, and of the 46 from one slice to the next
    lut_memory_output=312,
    lut_memory_setup=180,
    block_ram_output=1003,
    block_ram_setup=445,
    dsp_pin=300,  # an allowance: DS923 gives only the DSP's highest clocks
    dsp_stage=1290,  # DS923, speed grade -2: 775 MHz with all registers
    dsp_whole=1838,  # and 544 MHz without the multiplier's
    # AMD's terms are up to 74 for the pin, 43 for each direction, and about 50 for each wire that spans four tiles. A
    # short net gets one such wire in each direction, and each doubling of the loads one more.
    short_net=250,
    net_per_doubling=50,
    die_crossing=1000,  # an allowance, as is the next: AMD's files have neither
    clock_margin=100,
)

# The cells' figures are those of the Artix-7 in Yosys's library, and the short net is the one that Yosys maps for.
_ARTIX_7 = Delays(
    source="Artix-7",
    flip_flop_output=303,
    flip_flop_setup=109,
    reset_setup=404,
    slice_to_flip_flop=0,
    luts=(127, 238, 407, 472, 631, 642),
    lut_to_carry=0,
    operand_to_sum=642,
    operand_to_carry=592,
    carry_to_sum=334,
    carry_to_inner_carry=271,
    carry_to_next_group=114,
    lut_memory_output=1472,
    lut_memory_setup=654,
    block_ram_output=2454,
    block_ram_setup=737,
    dsp_pin=329,
    dsp_stage=1671,
    dsp_whole=2952,
    short_net=300,
    net_per_doubling=60,
    die_crossing=1000,
    clock_margin=100,
)

DELAYS = {"xcup": _ULTRASCALE_PLUS, "xc7": _ARTIX_7}  # by Yosys's name of the family
