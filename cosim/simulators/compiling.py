"""Compile Verilog into a program that cocotb can run, with Verilator or Icarus.

The program is cached by the content of its sources, so it is never stale. cocotb's own build is not used, because it
makes every signal public, which slows a core several times, and because it caches nothing.
"""

import contextlib
import functools
import importlib.metadata
import platform
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from fiberdpd.common import cache
from fiberdpd.common.code_digest import code_digest
from fiberdpd.common.errors import CheckError
from fiberdpd.common.progress import waiting
from fiberdpd.common.threads import in_background
from fiberdpd.cosim.simulators.build_folder import PROGRAM_FILE, BuildFolder, CompileOptions, VerilogSource
from fiberdpd.cosim.simulators.finding import Simulator
from fiberdpd.cosim.simulators.icarus_build import compile_with_icarus
from fiberdpd.cosim.simulators.processes import scratch_folder
from fiberdpd.cosim.simulators.verilator_build import (
    compile_with_verilator,
    link_verilated_design,
)
from fiberdpd.hdl.folder.module_list import ListedModule

_EMPTY_TOP = "fiberdpd_empty"
_EMPTY_SOURCE = VerilogSource(f"module {_EMPTY_TOP}(input clock);\nendmodule\n".encode())


@dataclass(frozen=True)
class CompiledDesign:
    """A design that is ready to simulate."""

    simulator: Simulator
    folder: Path  # holds the program, under the name that cocotb looks for
    top: str  # the name of the top module
    waves: bool  # whether a simulation dumps waves


def compile_sources(
    simulator: Simulator, sources: Sequence[VerilogSource], top: str, options: CompileOptions, scratch: Path
) -> CompiledDesign:
    """Compile a design, or take it from the cache, and put its program in the folder `scratch`.

    Raises:
        CheckError: The Verilog does not compile.
    """
    scratch.mkdir(exist_ok=True)
    build_program = functools.partial(_build_program, simulator, sources, top, options, scratch / "build")
    if any(source.has_includes for source in sources):
        program_bytes = build_program()  # the cache's key does not cover included files
    else:
        program_bytes = cache.cached(_cache_entry(simulator, sources, top, options), build_program)

    folder = scratch / "compiled"
    folder.mkdir()
    program = folder / (top if simulator.name == "verilator" else "sim.vvp")
    program.write_bytes(program_bytes)
    program.chmod(0o700)
    return CompiledDesign(simulator, folder, top, options.waves)


def prepare_simulator(simulator: Simulator) -> None:
    """Compile what every design needs into the cache, so that a first design does not have to wait for it."""
    if simulator.name == "verilator":
        with scratch_folder() as scratch:
            _cache_runtime_library(simulator, CompileOptions(), scratch / "empty")


def _cache_entry(simulator: Simulator, sources: Sequence[VerilogSource], top: str, options: CompileOptions) -> Path:
    versions = importlib.metadata.version("cocotb"), platform.machine(), code_digest(__name__)
    contents = [(source.text, source.suffix) for source in sources]
    return cache.entry("simulator", simulator, versions, contents, _listed_modules(sources), top, options)


def _listed_modules(sources: Sequence[VerilogSource]) -> list[ListedModule]:
    return [module for source in sources for module in source.modules]


def _build_program(
    simulator: Simulator, sources: Sequence[VerilogSource], top: str, options: CompileOptions, folder: Path
) -> bytes:
    """Compile the sources in a new `folder`, and return the contents of the program."""
    build = BuildFolder(folder, sources, options)
    try:
        with waiting("compiling"):
            if simulator.name == "verilator":
                _build_with_verilator(simulator, build, top, options, _listed_modules(sources))
            else:
                compile_with_icarus(simulator, build, top, options)
    except CheckError as error:
        raise CheckError(build.with_original_names(str(error))) from None
    return (folder / PROGRAM_FILE).read_bytes()


def _build_with_verilator(
    simulator: Simulator, build: BuildFolder, top: str, options: CompileOptions, modules: Sequence[ListedModule]
) -> None:
    """Compile and link a design. Meanwhile, the runtime library compiles on the CPUs that the design leaves idle."""
    cache_runtime_library = functools.partial(_cache_runtime_library, simulator, options, build.path / "empty")
    with contextlib.nullcontext() if top == _EMPTY_TOP else in_background(cache_runtime_library):
        make_variables = compile_with_verilator(simulator, build, top, options, modules)
    link_verilated_design(simulator, build.path, make_variables)


def _cache_runtime_library(simulator: Simulator, options: CompileOptions, scratch: Path) -> None:
    """Compile an empty design, which leaves the parts of Verilator's runtime library for `options` in the cache."""
    runtime_options = CompileOptions(waves=options.waves, coverage=options.coverage)
    compile_sources(simulator, [_EMPTY_SOURCE], _EMPTY_TOP, runtime_options, scratch)
