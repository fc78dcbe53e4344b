"""The clocks that a board's CLK104 card can make, and the dividers that make them.

The card's LMK04828 multiplies a crystal oscillator up to a VCO, and divides that down for each output. One frequency
serves as the core's clock and as the converters' reference.
The VCOs' ranges leave gaps, such as 385 to 395 MHz and 440 to 474 MHz, and the phase detector's limit leaves more.

The chip's ranges are from `ipq_pynq_utils/clock_models.py` in QICK (github.com/openquantumhardware/qick), and SYSREF's
rules from AMD's PG269. A public bring-up of RISC-Q (github.com/juliacygong/HRL_clinic, in `risc-q/board-bringup`) locks
a ZCU216's tiles with our dividers for 500 MHz, and with no LMX2594. None of these sources has our other dividers.
"""

import math
from typing import NamedTuple

_CRYSTAL_MHZ = 160
_VCO_RANGES_MHZ = (2370, 2630), (2920, 3080)
_OUTPUT_DIVIDERS = range(1, 33)
_PRESCALERS = range(2, 9)
# The phase detector takes at most 155 MHz. The loop filter is fixed, so it stays at or above AMD's lowest, 5 MHz.
_CRYSTAL_DIVIDERS = range(2, 33)
# SYSREF must be slower than this, and must divide both the core's clock and a sixteenth of the sample rate (PG269).
_SYSREF_LIMIT_MHZ = 10
_SYSREF_CLOCKS_STEP = 16


class ClockPlan(NamedTuple):
    """The LMK04828's settings. Its VCO runs at the crystal's frequency × prescaler × feedback / crystal divider."""

    vco: int  # which of the two VCOs runs
    crystal_divider: int
    prescaler: int
    feedback_divider: int
    output_divider: int  # from the VCO to the core's clock and to the converters' reference
    sysref_divider: int  # from the VCO to SYSREF


def plan_clock(clock_mhz: float) -> ClockPlan | None:
    """Return the settings that make exactly this clock, or None if there are none.

    Of several, it takes those with the fastest phase detector, which adds the least noise.
    """
    sysref_clocks = _SYSREF_CLOCKS_STEP * (math.floor(clock_mhz / _SYSREF_LIMIT_MHZ / _SYSREF_CLOCKS_STEP) + 1)
    plans = []
    for vco, (lowest_mhz, highest_mhz) in enumerate(_VCO_RANGES_MHZ):
        for output_divider in _OUTPUT_DIVIDERS:
            vco_mhz = clock_mhz * output_divider
            if lowest_mhz <= vco_mhz <= highest_mhz and (loop_dividers := _loop_dividers(vco_mhz)):
                plans.append(ClockPlan(vco, *loop_dividers, output_divider, output_divider * sysref_clocks))
    return min(plans, key=lambda plan: plan.crystal_divider, default=None)


def _loop_dividers(vco_mhz: float) -> tuple[int, int, int] | None:
    """Return the crystal divider, the prescaler and the feedback divider that lock the VCO here, if there are any."""
    for crystal_divider in _CRYSTAL_DIVIDERS:
        ratio = vco_mhz * crystal_divider / _CRYSTAL_MHZ
        for prescaler in _PRESCALERS:
            feedback_divider = round(ratio / prescaler)
            if math.isclose(prescaler * feedback_divider, ratio):
                return crystal_divider, prescaler, feedback_divider
    return None
