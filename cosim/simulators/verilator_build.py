"""Compile a design with Verilator. `compiling.py` calls this when the cache does not have the program.

There are three steps. Verilator translates the Verilog to C++, make compiles that C++, and make then links it with
cocotb's main program and with Verilator's runtime library, which is cached apart from any design.
"""

import re
import shutil
import subprocess
import sys
from collections.abc import Sequence
from pathlib import Path

import cocotb_tools.config

from fiberdpd.common import cache
from fiberdpd.common.threads import available_cpus
from fiberdpd.cosim.simulators.build_folder import PROGRAM_FILE, BuildFolder, CompileOptions, run_compiler
from fiberdpd.cosim.simulators.finding import Simulator
from fiberdpd.cosim.simulators.sharing import sharing_rules
from fiberdpd.hdl.folder.module_list import ListedModule

_VERILATOR_FLAGS = (
    f"--cc --exe --vpi --prefix Vtop -Mdir . -o {PROGRAM_FILE} --timescale 1ns/1ps --no-timing "
    "-Wno-fatal -Wno-lint -Wno-style"
)
_CPP_FLAGS = (
    "-CFLAGS",
    "-DVL_VALUE_STRING_MAX_WORDS=512 -std=c++17 -w",  # by default, VPI cuts values at 2048 bits
    "-LDFLAGS",
    "-Llibs -lcocotbvpi_verilator -pthread",
)
# The flags for a design whose blocks share their C++:
# - The passes that are turned off would cost more time than they save.
# - The output is grouped, because each block has its own C++ files, which are too many to compile one by one.
# - Functions are kept short. g++'s -O1 then costs a third more time, and the simulator runs nearly three times as fast.
_SHARING_FLAGS = (
    "-fno-dfg -fno-merge-cond -fno-reorder -fno-split -fno-table --x-initial fast --output-groups 8 "
    "--no-decoration --output-split-cfuncs 1000"
)
# Less C++ than this is compiled as one unit: reading Verilator's headers only once then saves more than using all CPUs.
_MAX_SINGLE_UNIT_BYTES = 9_000_000
_MAX_OPTIMISED_SINGLE_UNIT_BYTES = 2_500_000

# cocotb's main program dumps waves from the first clock to the last. These three patch it, so that the plusargs
# +waves_from and +waves_to limit the dump to a window, in ns.
_DUMP_STATEMENT = "tfp->dump(main_time);"
_WINDOWED_DUMP = """
    static const double from_ns = plus_ns("waves_from=", 0), to_ns = plus_ns("waves_to=", INFINITY);
    const double now_ns = main_time * std::pow(10.0, Verilated::threadContextp()->timeprecision() + 9);
    if (now_ns >= from_ns) tfp->dump(main_time);
    if (now_ns > to_ns) Verilated::gotFinish(true);
"""
_PLUSARG_READER = """#include <cmath>
#include "verilated.h"
static double plus_ns(const char *name, double otherwise) {
    const char *given = Verilated::commandArgsPlusMatch(name);
    return *given ? atof(given + 1 + strlen(name)) : otherwise;
}
"""


def compile_with_verilator(
    simulator: Simulator, build: BuildFolder, top: str, options: CompileOptions, modules: Sequence[ListedModule]
) -> list[str]:
    """Translate the sources in the build folder to C++ and compile that, without linking it.

    Returns:
        The variables that make was given. `link_verilated_design` must be given the same.
    """
    folder = build.path
    program = simulator.program
    # A self-contained Verilator keeps its own `include` folder beside its `bin`.
    is_self_contained = (program.parent.parent / "include" / "verilated.mk").exists()
    if is_self_contained:
        program = mirror_verilator(program, folder / "verilator")
    (folder / "libs").symlink_to(cocotb_tools.config.libs_dir)
    (folder / "main.cpp").write_text(_main_program())

    rules_for_sharing = [] if options.optimised else sharing_rules(modules)
    shares_blocks = bool(rules_for_sharing)
    configuration = ["`verilator_config", *_visibility_rules(top, options), *rules_for_sharing, ""]
    (folder / "public.vlt").write_text("\n".join(configuration))

    flags = _verilator_flags(build, options, shares_blocks)
    run_compiler([program, *flags, "--top-module", top, "public.vlt", "main.cpp", *build.source_files], folder)
    make_variables = _configure_make(folder, is_long_run=options.optimised, shares_blocks=shares_blocks)
    _run_make(folder, *make_variables, "Vtop__ALL.a")
    return make_variables


def link_verilated_design(simulator: Simulator, folder: Path, make_variables: Sequence[str]) -> None:
    """Link what `compile_with_verilator` left in `folder` with the runtime library, and leave the program there."""
    _provide_runtime_library(simulator, folder)
    _run_make(folder, *make_variables)


def mirror_verilator(program: Path, root: Path) -> Path:
    """Link a self-contained Verilator into the folder `root`, and return the path of its launcher there.

    The launcher is copied instead of linked, because its real path must have no spaces.
    """
    (root / "bin").mkdir(parents=True)
    (root / "include").symlink_to(program.parent.parent / "include")
    for helper in program.parent.glob("verilator_*"):
        (root / "bin" / helper.name).symlink_to(helper)
    return Path(shutil.copy(program, root / "bin"))


def _main_program() -> str:
    """Return the C++ of cocotb's main program, patched to dump waves only within a window."""
    original = (cocotb_tools.config.share_dir / "lib/verilator/verilator.cpp").read_text()
    return _PLUSARG_READER + original.replace(_DUMP_STATEMENT, _WINDOWED_DUMP)


def _visibility_rules(top: str, options: CompileOptions) -> list[str]:
    """Return the lines of Verilator's configuration that say which signals the tests and the waves can see."""
    rules = [f'public_flat_rw -module "{top}" -var "{pattern}"' for pattern in options.visible_signals]
    rules += [f'public_flat_rw -module "{pattern}" -var "*"' for pattern in options.visible_modules]
    rules += [f'tracing_off -scope "{pattern}"' for pattern in options.untraced_instances]
    rules += [f'tracing_on -scope "{pattern}.*"' for pattern in options.traced_instances]
    return rules


def _verilator_flags(build: BuildFolder, options: CompileOptions, shares_blocks: bool) -> list[str]:
    flags = [*_VERILATOR_FLAGS.split(), *_CPP_FLAGS, *build.include_flags]
    if shares_blocks:
        flags += _SHARING_FLAGS.split()
    else:
        flags += ["--output-groups", str(2 * available_cpus())]
    if options.waves:
        flags += ["--trace", "--trace-max-width", "65536"]
    if options.coverage:
        flags += ["--coverage-line", "--coverage-toggle"]
    return flags


def _configure_make(folder: Path, *, is_long_run: bool, shares_blocks: bool) -> list[str]:
    """Return make's variables for the C++ in `folder`, and set a small design up to compile as one unit.

    Most of a small design's compile time would otherwise go on reading Verilator's headers once per file.
    """
    cpp_bytes = sum(path.stat().st_size for path in folder.glob("Vtop*.cpp"))
    # In a short run, optimising pays only for a large design. With 7.6 MB of C++, it took 25 s of CPU to save 5 s.
    optimised = is_long_run or (shares_blocks and cpp_bytes >= _MAX_SINGLE_UNIT_BYTES)
    variables = [f"OPT_FAST=-O{int(optimised)}", "OPT_SLOW=-O0"]
    limit_bytes = _MAX_OPTIMISED_SINGLE_UNIT_BYTES if optimised else _MAX_SINGLE_UNIT_BYTES
    if cpp_bytes < limit_bytes:
        # The main program moves from the user's files, which compile one by one, into the single unit.
        with (folder / "Vtop_classes.mk").open("a") as class_list:
            class_list.write("\nVM_CLASSES_SLOW += main\n")
        variables += ["VM_PARALLEL_BUILDS=0", "VM_USER_CLASSES="]
    return variables


def _provide_runtime_library(simulator: Simulator, folder: Path) -> None:
    """Put the object files of Verilator's runtime library in `folder`, from the cache or else by compiling them.

    The library is the same for every design, and takes longer to compile than a small design does.
    """
    compiler_version = subprocess.run(["g++", "--version"], capture_output=True, check=False).stdout
    key = "runtime", simulator, compiler_version, _CPP_FLAGS
    entries = {name: cache.entry(*key, name) for name in _runtime_object_names(folder)}
    with cache.locked(cache.entry(*key)):
        missing = []
        for name, entry in entries.items():
            data = cache.read(entry)
            if data:
                (folder / name).write_bytes(data)
            else:
                missing.append(name)
        if missing:
            _run_make(folder, *missing)
        for name in missing:
            cache.write(entries[name], (folder / name).read_bytes())


def _runtime_object_names(folder: Path) -> list[str]:
    """Return the runtime library's object files that the design in `folder` needs, as its makefile lists them."""
    class_list = (folder / "Vtop_classes.mk").read_text()
    return [f"{name}.o" for name in re.findall(r"^\s+(verilated\w*) \\$", class_list, re.MULTILINE)]


def _run_make(folder: Path, *arguments: str) -> None:
    # make calls Python through this script, which quotes the interpreter's path.
    (folder / "python").write_text('#!/bin/sh\nexec "$FIBERDPD_PYTHON" "$@"\n')
    # Verilator's makefile names the tools of the machine that built Verilator, so each one is overridden.
    tools = ["CXX=g++", "LINK=g++", "AR=ar", "PYTHON3=sh python", "CFG_CXXFLAGS_PCH_I=-include", "OPT_GLOBAL=-O1"]
    run_compiler(
        ["make", f"-j{available_cpus()}", "-f", "Vtop.mk", *tools, *arguments], folder, FIBERDPD_PYTHON=sys.executable
    )
