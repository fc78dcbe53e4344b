"""A core's registers as plain data, which manifest.json holds under the key `registers`.

With them, a manifest alone says all that software relies on. Words that follow the tables, such as the hashes, are left
out. A register keeps all its fields here, even those that do nothing in this core, so that manifests of all releases
can be compared. The ports need no such list, because they follow from the manifest's fields of the `Interface`.
"""

from typing import Any

from fiberdpd.hdl.bus.common_registers import BANK
from fiberdpd.hdl.bus.register_map import register_map
from fiberdpd.model.core.assembly import hardware_stages
from fiberdpd.model.core.fixed_model import FixedModel
from fiberdpd.model.core.pattern import PATTERN_SIZE
from fiberdpd.model.core.registers import Register
from fiberdpd.model.design.hardware import Hardware

RegisterEntry = dict[str, Any]

BANK_NAME = BANK.name


def register_entries(model: FixedModel, hardware: Hardware) -> dict[str, RegisterEntry]:
    """Return the entry of each register of a core by name, and that of its bank if it is loadable."""
    stages = hardware_stages(model, hardware)
    stage_registers = [register for stage in stages for register in stage.registers]
    registers = register_map(stage_registers, hardware.loadable, hardware.has_register_clock)
    entries = {name: register_entry(register) for name, register in registers.items()}
    for stage in stages:
        if PATTERN_SIZE in stage.registers:  # it limits what software may store, as the size of the bank does
            entries[PATTERN_SIZE.name]["reset_value"] = stage.constant_registers(hardware.lanes)[PATTERN_SIZE.name]
    if hardware.loadable:
        entries[BANK_NAME] = bank_entry(len(model.values))
    return entries


def register_entry(register: Register) -> RegisterEntry:
    """Return a register's offset and access, with whichever other properties it has. A field is given by its mask."""
    entry: RegisterEntry = {"offset": register.offset, "access": register.access}
    if register.fields:
        entry["fields"] = {field.name: field.mask for field in register.fields}
    if register.choices:
        entry["choices"] = {choice.name: choice.value for choice in register.choices}
    if register.fraction_bits:
        entry["fraction_bits"] = register.fraction_bits
    if register.is_setting:
        entry["reset_value"] = register.reset
    return entry


def bank_entry(words: int | None) -> RegisterEntry:
    """Return the entry of a bank of that many loadable values. None stands for a number that is not known."""
    return {"offset": BANK.offset, "access": BANK.access, "words": words}
