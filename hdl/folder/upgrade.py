"""What a folder of an older format leaves unsaid, where today's default would describe other hardware."""

from dataclasses import replace
from typing import Any, NamedTuple

from fiberdpd.model.design.schemes import own_keys
from fiberdpd.model.design.sections import Design


class Upgraded(NamedTuple):
    design: Design
    interface_fields: dict[str, Any]  # those that the folder's interface.json lacks


def upgrade(design: Design, format_version: int) -> Upgraded:
    """Spell out the defaults that held when a folder of this format was written.

    The width of the address ports needs no entry, because every format stores it in interface.json.
    """
    hardware = design.hardware
    interface_fields = {}
    if format_version < 7:
        has_runs = "hardware.integrate" in own_keys(design.predistorter.scheme)
        if has_runs and not hardware.loadable and hardware.integrate is None:
            hardware = replace(hardware, integrate="last")
        if hardware.board and hardware.register_clock is None:
            hardware = replace(hardware, register_clock="stream")
        interface_fields["cancels_failed_writes"] = False
    return Upgraded(replace(design, hardware=hardware), interface_fields)
