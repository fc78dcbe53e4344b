"""The suite's check of the register bus: reset values, byte strobes, queued accesses and unmapped addresses.

`suite.py` makes the cocotb test `registers` of it. What the registers do to the output is checked in
`control_checks.py`.
"""

import numpy as np

from fiberdpd.cosim.benches.bench import SLAVE_ERROR, Bench, run_concurrently
from fiberdpd.cosim.benches.register_bus import WORD_BYTES
from fiberdpd.cosim.benches.stimuli import random_pauses
from fiberdpd.cosim.benches.suite_job import SuiteJob
from fiberdpd.hdl.bus.register_map import REGISTERS, register_map
from fiberdpd.model.core.assembly import hardware_stages
from fiberdpd.model.core.filter import FilterStage
from fiberdpd.model.core.registers import VALUES_OFFSET, Register
from fiberdpd.model.core.stage import find_stage
from fiberdpd.model.predistorter.formats import UNIT_GAIN

_GAIN_WORD = 0x35A  # which the check writes to GAIN one byte at a time
_RANDOM_OFFSETS = 8  # among the unmapped addresses that are tried


async def check_registers(bench: Bench, job: SuiteJob, rng: np.random.Generator) -> None:
    """Check the register bus while its write channels and its read responses pause at random."""
    is_loadable = job.fit.design.hardware.loadable
    writer = bench.bus.write_if
    for channel in (writer.aw_channel, writer.w_channel, writer.b_channel, bench.bus.read_if.r_channel):
        channel.set_pause_generator(random_pauses(rng, 0.5, max_burst=4))
    await _check_reset_words(bench, job)
    await _check_strobes_and_queued_accesses(bench)
    if is_loadable:
        await _check_load_hash_strobes(bench)
    await _check_unmapped_addresses(bench, job, rng)
    if is_loadable:  # the bank cannot be read, so the output must show that no refused write has reached it
        await bench.write("CONTROL", 0)
        await bench.swap_banks()
        await bench.check_frame(job.random_frame(rng), _GAIN_WORD / UNIT_GAIN)


async def _check_reset_words(bench: Bench, job: SuiteJob) -> None:
    """Check each register's word after a reset, and that a write to a read-only one is refused and changes nothing."""
    for name, expected in _expected_reset_words(job).items():
        if REGISTERS[name].access == "r":
            await bench.write(name, ~expected, response=SLAVE_ERROR)
        word = await bench.read(name)
        assert word == expected, f"{name} reads {word:#x}, not {expected:#x}"


async def _check_strobes_and_queued_accesses(bench: Bench) -> None:
    """Write GAIN byte by byte, and make several accesses at once. Leave `_GAIN_WORD` in GAIN, and 1 in CONTROL."""
    high_byte, low_byte = divmod(_GAIN_WORD, 256)
    await bench.write("GAIN", -1)
    await bench.write("GAIN", low_byte, size_bytes=1)
    await bench.write(REGISTERS["GAIN"].offset + 1, high_byte, size_bytes=1)
    # With several accesses at once, requests have to wait while a response is stalled.
    gain_word, *_ = await run_concurrently(
        bench.read("GAIN"), bench.read("ID"), bench.write("CONTROL", 1), bench.write("ID", 0, response=SLAVE_ERROR)
    )
    control_word = await bench.read("CONTROL")
    assert (gain_word, control_word) == (_GAIN_WORD, 1), "byte strobes or queued writes go wrong"


async def _check_load_hash_strobes(bench: Bench) -> None:
    """Fill LOAD_HASH with ones from its lowest byte up. Unlike GAIN, it uses all four strobes."""
    await bench.write("LOAD_HASH", 0)
    for byte in range(WORD_BYTES):
        await bench.write(REGISTERS["LOAD_HASH"].offset + byte, 0xFF, size_bytes=1)
        assert await bench.read("LOAD_HASH") == 256 ** (byte + 1) - 1, f"LOAD_HASH's strobe {byte} goes wrong"


async def _check_unmapped_addresses(bench: Bench, job: SuiteJob, rng: np.random.Generator) -> None:
    """Check that accesses to unmapped addresses get an error, and leave the registers as they were."""
    for offset in _unmapped_offsets(job, rng):
        await bench.write(offset, -2, response=SLAVE_ERROR)  # -2 would change both GAIN and CONTROL
        assert await bench.read(offset, response=SLAVE_ERROR) == 0, "an unmapped address reads as data"
    words = [await bench.read(name) for name in ("GAIN", "CONTROL", "COMMAND")]
    assert words == [_GAIN_WORD, 1, 0], f"GAIN, CONTROL and COMMAND read {words} after refused writes"


def _unmapped_offsets(job: SuiteJob, rng: np.random.Generator) -> list[int]:
    """Return the unmapped byte offsets at which a faulty decoder would show. The whole window would take too long."""
    address_bits = job.interface.address_bits
    window_bytes = 2**address_bits
    is_loadable = job.fit.design.hardware.loadable
    bank_words = len(job.model.values) if is_loadable else 0
    bank = range(VALUES_OFFSET, VALUES_OFFSET + WORD_BYTES * bank_words, WORD_BYTES)
    registers = register_map(_stage_registers(job), is_loadable, job.interface.has_register_clock)

    # The gaps between the registers, and the first and the last word of the rest of the window.
    offsets = set(range(0, VALUES_OFFSET, WORD_BYTES))
    offsets |= {bank.stop % window_bytes, window_bytes - WORD_BYTES}
    # Each address that differs in one bit from that of ID, CONTROL, GAIN or the bank's first or last word.
    register_offsets = [registers[name].offset for name in ("ID", "CONTROL", "GAIN")]
    for offset in (*register_offsets, *bank[:1], *bank[-1:]):
        offsets |= {offset ^ (1 << bit) for bit in range(2, address_bits)}
    random_words = rng.integers(window_bytes // WORD_BYTES, size=_RANDOM_OFFSETS)
    offsets |= set((WORD_BYTES * random_words).tolist())

    mapped_offsets = {register.offset for register in registers.values()} | set(bank)
    return sorted(offsets - mapped_offsets)


def _expected_reset_words(job: SuiteJob) -> dict[str, int]:
    """Return the word that each register should hold after a reset.

    Where the manual gives a word or its layout, it is spelt out here, so that the check does not rest on the same
    register map as the hardware.
    """
    model = job.model
    interface = job.interface
    words = {register.name: register.reset for register in _stage_registers(job) if register.reset is not None}
    words |= {
        "ID": int.from_bytes(b"FDPD", "big"),
        "VERSION": 1,
        "TABLE_HASH": model.table_hash,
        "LAYOUT_HASH": model.layout_hash,
        "CONFIG": _expected_config_word(job),
        "LATENCY": interface.latency_clocks,
        "GAIN": 1024,
        "CONTROL": 0,
    }
    if job.fit.design.hardware.loadable:
        words["LOAD_HASH"] = model.table_hash
    filter_stage = find_stage(model.stages, FilterStage)
    if filter_stage:
        samples_per_beat = round(interface.lanes * interface.samples_per_symbol)
        words |= {"TRANSMITTER": (filter_stage.filter.hop << 16) | samples_per_beat, "LEVEL": 1024, "CHANNELS": 0}
    return words


def _expected_config_word(job: SuiteJob) -> int:
    hardware = job.fit.design.hardware
    output_format = job.model.output_word
    top_byte = (hardware.word_bits or 0) << 2
    if hardware.loadable:
        top_byte |= 0b01
    if hardware.flow == "free_running":
        top_byte |= 0b10
    return int.from_bytes(bytes([hardware.lanes, output_format.bits, output_format.fraction_bits, top_byte]), "little")


def _stage_registers(job: SuiteJob) -> list[Register]:
    """Return the registers of all the core's stages, including the optional ones that a model leaves out."""
    stages = hardware_stages(job.model, job.fit.design.hardware)
    return [register for stage in stages for register in stage.registers]
