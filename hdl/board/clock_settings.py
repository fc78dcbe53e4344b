"""The registers of the CLK104's LMK04828 that differ between AMD's stock settings and a core's own clock.

The stock settings already turn on every output that a board needs, so only dividers change. A built folder's
`driver/fiberdpd_board.py` applies the changes.

The fields, and which output is which, are from `ipq_pynq_utils/clock_models.py` and the register map in QICK
(github.com/openquantumhardware/qick). That the stock settings turn on the reference, PL_CLK and both SYSREFs is from
`xrfclk_LMK_conf.h` in github.com/Xilinx/embeddedsw. A board's image has a file for the same 245.76 MHz, which
github.com/Xilinx/RFSoC-PYNQ installs, and which we have not seen.
"""

from fiberdpd.model.design.clock_card import ClockPlan


def clock_fields(plan: ClockPlan) -> list[tuple[int, int, int]]:
    """Return the register's address, the mask and the new bits of each field. The comments give TI's names."""
    return [
        *_field(plan.output_divider, last_address=0x118, bits=5),  # DCLKout6_DIV, for the DACs' reference
        *_field(plan.output_divider, last_address=0x120, bits=5),  # DCLKout8_DIV, for PL_CLK
        *_field(plan.vco, last_address=0x138, bits=2, low=5),  # VCO_MUX
        *_field(plan.sysref_divider, last_address=0x13B, bits=13),  # SYSREF_DIV
        *_field(plan.crystal_divider, last_address=0x161, bits=12),  # PLL2_R
        *_field(plan.prescaler, last_address=0x162, bits=3, low=5),  # PLL2_P
        *_field(plan.feedback_divider, last_address=0x168, bits=18),  # PLL2_N
    ]


def _field(value: int, *, last_address: int, bits: int, low: int = 0) -> list[tuple[int, int, int]]:
    """Split a field into registers of one byte, of which the last has its lowest bits.

    A divider of 2 ** bits is written as 0, as the chip expects.
    """
    mask = (2**bits - 1) << low
    byte_count = (low + bits + 7) // 8
    addresses = range(last_address - byte_count + 1, last_address + 1)
    field_bits = (value << low) & mask
    return list(zip(addresses, mask.to_bytes(byte_count), field_bits.to_bytes(byte_count), strict=True))
