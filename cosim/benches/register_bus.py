"""A core's registers by name, over its AXI4-Lite port, for a cocotb test."""

import logging
import numbers
from collections.abc import Coroutine
from typing import Any, NamedTuple

import cocotb
from cocotb.triggers import ClockCycles, First
from cocotbext.axi import AxiLiteBus, AxiLiteMaster

from fiberdpd.common.errors import InputError
from fiberdpd.common.spelling import nearest
from fiberdpd.hdl.bus.register_map import PATIENCE_CLOCKS, REGISTERS

_WORD_BYTES = 4
_LONGEST_WAIT_CLOCKS = 3 * PATIENCE_CLOCKS  # a core answers sooner, even if its streams' clock has stopped


class _Target(NamedTuple):
    """The bits that a name stands for."""

    offset: int
    access: str = "rw"
    low: int = 0
    bits: int = 32
    is_field: bool = False


_TARGETS = {name: _Target(register.offset, register.access, bits=register.bits) for name, register in REGISTERS.items()}
_TARGETS |= {
    f"{name}.{field.name}": _Target(register.offset, register.access, field.low, field.bits, is_field=True)
    for name, register in REGISTERS.items()
    for field in register.fields
}


class RegisterBus:
    """Reads and writes a core's registers from a cocotb test.

    A name is that of a register, such as "GAIN", or of one of its fields, such as "STATUS.SWAPPING". A byte offset
    may stand in its place.

    Attributes:
        master: The `AxiLiteMaster` of cocotbext-axi that makes the accesses.
    """

    def __init__(self, dut: Any, clock: Any, prefix: str = "s_axil", reset_n: Any = None) -> None:
        """Attach to the port, and leave it idle.

        Args:
            dut: cocotb's handle of the module that has the AXI4-Lite ports.
            clock: The handle of their clock.
            prefix: The start of the ports' names, which end in `_awaddr`, `_awvalid` and so on.
            reset_n: The handle of their active-low reset, if a reset should cancel the accesses under way.
        """
        logging.getLogger(f"cocotb.{dut._name}.{prefix}").setLevel(logging.ERROR)  # it would log every access
        self.master = AxiLiteMaster(AxiLiteBus.from_prefix(dut, prefix), clock, reset_n, reset_active_level=False)
        self._clock = clock
        self._prefix = prefix

    def __repr__(self) -> str:
        return f"<RegisterBus of {self._prefix}>"

    async def read(self, name: str | int) -> int:
        """Read a register or a field.

        Args:
            name: The register or the field.

        Returns:
            Its bits, as a number that is not negative.

        Raises:
            InputError: No core has a register or a field of that name.
            AssertionError: The core answers with an error, or does not answer.
        """
        target = _target_of(name)
        word = await self._read_word(target.offset, name)
        return (word >> target.low) % 2**target.bits if target.is_field else word

    async def write(self, name: str | int, value: int) -> None:
        """Write a register or a field, and return once the core has answered. Other fields keep their values.

        Args:
            name: The register or the field.
            value: A whole number that fits its bits. A negative one is written in two's complement.

        Raises:
            InputError: No core has a register or a field of that name, or the value does not fit it.
            AssertionError: The core answers with an error, or does not answer.
        """
        target = _target_of(name)
        if not isinstance(value, numbers.Integral) or not -(2 ** (target.bits - 1)) <= int(value) < 2**target.bits:
            raise InputError(f"{value!r:.60} does not fit {name}: pass a whole number of {target.bits} bits.")
        mask = (2**target.bits - 1) << target.low
        word = (int(value) << target.low) & mask
        if target.is_field and target.access == "rw":
            word |= await self._read_word(target.offset, name) & ~mask
        answer = await self.answer(self.master.write(target.offset, word.to_bytes(_WORD_BYTES, "little")), name)
        if answer.resp:
            raise AssertionError(
                f"the core refuses a write to {name}: it lacks that register, the register is read-only or locked by "
                "a swap, or the core is in reset"
            )

    async def answer(self, access: Coroutine[Any, Any, Any], name: str | int) -> Any:
        """Wait for an access that `master` makes, whatever its response is.

        Args:
            access: What `master.read` or `master.write` returned.
            name: The register, for the message.

        Returns:
            The access's result, with its response in `resp`.

        Raises:
            AssertionError: The core does not answer.
        """
        task = cocotb.start_soon(access)
        await First(task.complete, ClockCycles(self._clock, _LONGEST_WAIT_CLOCKS))
        if not task.done():
            task.cancel()
            raise AssertionError(f"the core hangs: register {name} does not answer")
        return task.result()

    async def _read_word(self, offset: int, name: str | int) -> int:
        answer = await self.answer(self.master.read(offset, _WORD_BYTES), name)
        if answer.resp:
            raise AssertionError(f"the core refuses a read of {name}: it lacks that register, or it is in reset")
        return int.from_bytes(answer.data, "little")


def _target_of(name: str | int) -> _Target:
    if isinstance(name, str) and name in _TARGETS:
        return _TARGETS[name]
    if isinstance(name, int) and name >= 0 and name % _WORD_BYTES == 0:
        return _Target(name)
    raise InputError(f"{name!r:.60} is no register, field or offset of a word: {nearest(str(name), _TARGETS)}")
