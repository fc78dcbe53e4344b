"""Compiling with Verilator and Icarus.

Everything is compiled from copies in a scratch folder with a plain name, because Verilator's makefiles
cannot take spaces. A compiled simulator is cached by the content of its sources, so it is never stale.
cocotb's own build is not used: it makes every signal public, which slows a core several times, and caches nothing.
"""

import contextlib
import functools
import importlib.metadata
import importlib.util
import platform
import re
import shutil
import subprocess
import sys
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import NamedTuple

import cocotb_tools.config

from fiberdpd.common import cache
from fiberdpd.common.code_digest import code_digest
from fiberdpd.common.errors import CheckError
from fiberdpd.common.progress import waiting
from fiberdpd.common.space import blame_space
from fiberdpd.common.threads import cores, in_background
from fiberdpd.cosim.simulators.finding import Simulator, tool_environment
from fiberdpd.cosim.simulators.processes import exit_status, process, scratch_folder
from fiberdpd.cosim.simulators.sharing import sharing_rules
from fiberdpd.hdl.folder.module_list import ListedModule

# Below this much C++, reading the headers once beats using every core. It depends on whether the compiler optimises.
_ONE_UNIT_BYTES = {False: 9_000_000, True: 2_500_000}
# With shared blocks, these passes cost more time than they save. Each block has C++ files, too many to compile apart.
# In short functions, the compiler's -O1 costs a third more time, and the simulator runs nearly three times as fast.
_SHARING_FLAGS = (
    "-fno-dfg -fno-merge-cond -fno-reorder -fno-split -fno-table --x-initial fast --output-groups 8 "
    "--no-decoration --output-split-cfuncs 1000"
)
_EMPTY_TOP = "fiberdpd_empty"
_EMPTY = f"module {_EMPTY_TOP}(input clock);\nendmodule\n".encode()
_VERILATOR_FLAGS = (
    "--cc --exe --vpi --prefix Vtop -Mdir . -o simulator --timescale 1ns/1ps --no-timing "
    "-Wno-fatal -Wno-lint -Wno-style"
)
_BUILD_FLAGS = (
    "-CFLAGS",
    "-DVL_VALUE_STRING_MAX_WORDS=512 -std=c++17 -w",  # by default, VPI cuts values at 2048 bits
    "-LDFLAGS",
    "-Llibs -lcocotbvpi_verilator -pthread",
)


# cocotb's main program writes waves from the first clock to the last. This keeps them to +waves_from and +waves_to.
_DUMP = "tfp->dump(main_time);"
_DUMP_IN_WINDOW = """
    static const double from_ns = plus_ns("waves_from=", 0), to_ns = plus_ns("waves_to=", INFINITY);
    const double now_ns = main_time * std::pow(10.0, Verilated::threadContextp()->timeprecision() + 9);
    if (now_ns >= from_ns) tfp->dump(main_time);
    if (now_ns > to_ns) Verilated::gotFinish(true);
"""
_PLUS_NS = """#include <cmath>
#include "verilated.h"
static double plus_ns(const char *name, double otherwise) {
    const char *given = Verilated::commandArgsPlusMatch(name);
    return *given ? atof(given + 1 + strlen(name)) : otherwise;
}
"""
_ICARUS_WAVES = """`timescale 1ns / 1ps
module fiberdpd_waves;
  reg [63:0] from_ns, to_ns;
  initial begin
    if ($value$plusargs("waves_from=%d", from_ns)) #(from_ns);
    $dumpfile("dump.vcd");
    $dumpvars(0, {top});
    if ($value$plusargs("waves_to=%d", to_ns)) #(to_ns - from_ns) $finish;
  end
endmodule
"""


class Source(NamedTuple):
    text: bytes
    name: str = "rtl/fiberdpd.v"  # as an error shows it
    modules: tuple[ListedModule, ...] = ()  # of a core, so that its lanes can share their compiled code


@dataclass(frozen=True)
class Options:
    waves: bool = False
    coverage: bool = False
    optimised: bool = False  # slower to compile, and several times faster to run
    public: tuple[str, ...] = ("*",)  # the top level's signals that a test can reach under Verilator
    public_modules: tuple[str, ...] = ()  # patterns of the modules whose signals a test can reach too
    untraced: tuple[str, ...] = ()  # instances that Verilator's waves leave out
    include_folders: tuple[str, ...] = ()
    defines: tuple[tuple[str, str], ...] = ()


@dataclass(frozen=True)
class Compiled:
    simulator: Simulator
    folder: Path
    top: str
    waves: bool


def compile_sources(
    simulator: Simulator, sources: Sequence[Source], top: str, options: Options, scratch: Path
) -> Compiled:
    """The design, compiled into `scratch`."""
    modules = [module for source in sources for module in source.modules]

    def make() -> bytes:
        folder = scratch / "build"
        folder.mkdir()
        shown = _copy_in(sources, options, folder)
        names = ["defines.v", *list(shown)[: len(sources)]]
        try:
            with waiting("compiling"):
                if simulator.name == "verilator":
                    _verilate(simulator, names, top, options, modules, folder)
                else:
                    _iverilog(simulator, names, top, options, folder)
        except CheckError as error:
            copies = "|".join(map(re.escape, shown))
            raise CheckError(
                re.sub(rf"(?<![\w/])(?:\./)?({copies})", lambda copy: shown[copy[1]], str(error))
            ) from None
        return (folder / "simulator").read_bytes()

    versions = importlib.metadata.version("cocotb"), platform.machine(), code_digest(__name__)
    entry = cache.entry(
        "simulator", simulator, versions, [(each.text, _ending(each)) for each in sources], modules, top, options
    )
    (scratch / "compiled").mkdir()
    program = scratch / "compiled" / (top if simulator.name == "verilator" else "sim.vvp")  # where cocotb looks
    # An included file is not part of the key.
    program.write_bytes(make() if any(b"`include" in source.text for source in sources) else cache.cached(entry, make))
    program.chmod(0o700)
    return Compiled(simulator, program.parent, top, options.waves)


def _ending(source: Source) -> str:
    return ".sv" if source.name.lower().endswith(".sv") else ".v"


def _copy_in(sources: Sequence[Source], options: Options, folder: Path) -> dict[str, str]:
    """Returns the user's own name for each source, and then for each include folder, by its name here."""
    shown = {}
    for index, source in enumerate(sources):
        name = (f"source{index}" if index else "fiberdpd") + _ending(source)
        (folder / name).write_bytes(source.text)
        shown[name] = source.name
    for index, included in enumerate(options.include_folders):
        (folder / f"include{index}").symlink_to(Path(included).resolve())
        shown[f"include{index}/"] = f"{included}/"
    (folder / "defines.v").write_text("".join(f"`define {name} {value}\n" for name, value in options.defines))
    return shown


def _include_flags(options: Options) -> list[str]:
    return [f"-Iinclude{index}" for index in range(len(options.include_folders))]


def _iverilog(simulator: Simulator, names: list[str], top: str, options: Options, folder: Path) -> None:
    (folder / "options.f").write_text("+timescale+1ns/1ps\n")
    (folder / "waves.v").write_text(_ICARUS_WAVES.format(top=top))
    waves = ["-s", "fiberdpd_waves", "waves.v"] * options.waves
    flags = ["-g2012" if any(name.endswith(".sv") for name in names) else "-g2005", *_include_flags(options)]
    _check([simulator.program, *flags, "-f", "options.f", "-o", "simulator", "-s", top, *names, *waves], folder)


def mirror_verilator(program: Path, root: Path) -> Path:
    """Links a self-contained Verilator into `root`. The launcher is copied: its real path must have no spaces."""
    (root / "bin").mkdir(parents=True)
    (root / "include").symlink_to(program.parent.parent / "include")
    for helper in program.parent.glob("verilator_*"):
        (root / "bin" / helper.name).symlink_to(helper)
    return Path(shutil.copy(program, root / "bin"))


def _verilate(
    simulator: Simulator, names: list[str], top: str, options: Options, modules: list[ListedModule], folder: Path
) -> None:
    program = simulator.program
    if (program.parent.parent / "include" / "verilated.mk").exists():
        program = mirror_verilator(program, folder / "verilator")
    (folder / "libs").symlink_to(cocotb_tools.config.libs_dir)
    main = (cocotb_tools.config.share_dir / "lib/verilator/verilator.cpp").read_text()
    (folder / "main.cpp").write_text(_PLUS_NS + main.replace(_DUMP, _DUMP_IN_WINDOW))
    rules = [f'public_flat_rw -module "{top}" -var "{pattern}"' for pattern in options.public]
    rules += [f'public_flat_rw -module "{pattern}" -var "*"' for pattern in options.public_modules]
    rules += [f'tracing_off -scope "{pattern}"' for pattern in options.untraced]
    shared = [] if options.optimised else sharing_rules(modules)
    (folder / "public.vlt").write_text("\n".join(["`verilator_config", *rules, *shared, ""]))

    flags = [*_VERILATOR_FLAGS.split(), *_BUILD_FLAGS, *_include_flags(options)]
    flags += _SHARING_FLAGS.split() if shared else ["--output-groups", str(2 * cores())]
    flags += ["--trace", "--trace-max-width", "65536"] if options.waves else []
    flags += ["--coverage-line", "--coverage-toggle"] if options.coverage else []
    empty_design = functools.partial(_compile_an_empty_design, simulator, options, folder / "empty")
    with contextlib.nullcontext() if top == _EMPTY_TOP else in_background(empty_design):
        _check([program, *flags, "--top-module", top, "public.vlt", "main.cpp", *names], folder)
        settings = _design_settings(folder, options.optimised or bool(shared))
        _make(folder, *settings, "Vtop__ALL.a")
    _provide_runtime(simulator, folder)
    _make(folder, *settings)


def _compile_an_empty_design(simulator: Simulator, options: Options, scratch: Path) -> None:
    """Leave Verilator's own library in the cache, on the cores that a design's compile leaves idle."""
    scratch.mkdir()
    compile_sources(simulator, [Source(_EMPTY)], _EMPTY_TOP, Options(options.waves, options.coverage), scratch)


def prepare_simulator(simulator: Simulator) -> None:
    """Compile what every design needs into the cache, so that a first design does not have to wait for it."""
    if simulator.name == "verilator":
        with scratch_folder() as scratch:
            _compile_an_empty_design(simulator, Options(), scratch / "empty")


def _provide_runtime(simulator: Simulator, folder: Path) -> None:
    """Verilator's own library is the same for every design, and takes longer to compile than a small one."""
    compiler = subprocess.run(["g++", "--version"], capture_output=True, check=False).stdout
    key = "runtime", simulator, compiler, _BUILD_FLAGS
    entries = {name: cache.entry(*key, name) for name in _runtime_objects(folder)}
    with cache.locked(cache.entry(*key)):
        missing = []
        for name, entry in entries.items():
            data = cache.read(entry)
            if data:
                (folder / name).write_bytes(data)
            else:
                missing.append(name)
        if missing:
            _make(folder, *missing)
        for name in missing:
            cache.write(entries[name], (folder / name).read_bytes())


def _design_settings(folder: Path, optimised: bool) -> list[str]:
    """For make. Most of a small design's time would go on reading Verilator's headers, again and again."""
    settings = [f"OPT_FAST=-O{int(optimised)}", "OPT_SLOW=-O0"]
    if sum(path.stat().st_size for path in folder.glob("Vtop*.cpp")) < _ONE_UNIT_BYTES[optimised]:
        with (folder / "Vtop_classes.mk").open("a") as classes:
            classes.write("\nVM_CLASSES_SLOW += main\n")
        return [*settings, "VM_PARALLEL_BUILDS=0", "VM_USER_CLASSES="]
    return settings


def _make(folder: Path, *words: str) -> None:
    # Verilator's makefile names the tools of the machine that built it.
    (folder / "python").write_text('#!/bin/sh\nexec "$FIBERDPD_PYTHON" "$@"\n')
    tools = ["CXX=g++", "LINK=g++", "AR=ar", "PYTHON3=sh python", "CFG_CXXFLAGS_PCH_I=-include", "OPT_GLOBAL=-O1"]
    _check(["make", f"-j{cores()}", "-f", "Vtop.mk", *tools, *words], folder, FIBERDPD_PYTHON=sys.executable)


def _runtime_objects(folder: Path) -> list[str]:
    return [
        f"{name}.o"
        for name in re.findall(r"^\s+(verilated\w*) \\$", (folder / "Vtop_classes.mk").read_text(), re.MULTILINE)
    ]


def _check(command: Sequence[str | Path], folder: Path, **variables: str) -> None:
    with process(command, folder, folder / "log", tool_environment() | variables) as child:
        if exit_status(child):
            lines = (folder / "log").read_text(errors="replace").strip().splitlines()
            blame_space("the simulator's compiler", "\n".join(lines), [folder])
            errors = [
                line.strip() for line in lines if re.search("error", line, re.IGNORECASE) and "Werror" not in line
            ] or lines[-3:]
            raise CheckError(f"the Verilog does not compile: {' | '.join(errors[:3])[:600]}")
