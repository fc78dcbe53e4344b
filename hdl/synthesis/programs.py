"""Which Yosys and nextpnr run, and what their failures mean."""

import importlib.metadata
import importlib.util
import re
import shutil
import subprocess
import sys
from pathlib import Path
from typing import NamedTuple

from fiberdpd.common import cache
from fiberdpd.common.errors import CheckError, InputError
from fiberdpd.common.progress import waiting
from fiberdpd.common.space import blame_space

_OLDEST_YOSYS = (0, 69)  # that we have tried. Debian 12's is far older
_NATIVE_YOSYS = "Yosys {}.{} or later on PATH (conda-forge has it)".format(*_OLDEST_YOSYS)
_EXTRA = 'the synth extra: in fiberdpd\'s checkout, pip install ".[synth]"'
_WASM_OUT_OF_MEMORY = re.compile(r"thrown Wasm exception|bad_alloc")


class Program(NamedTuple):
    name: str
    version: str
    command: tuple[str, ...]

    def run(self, arguments: list[str], folder: Path) -> None:
        # A wheel's program cannot see absolute paths under /tmp, so each runs in the folder.
        with waiting(self.name), cache.wasm_environment() as environment:
            command = [*self.command, *arguments]
            done = subprocess.run(
                command, cwd=folder, env=environment, capture_output=True, text=True, errors="replace", check=False
            )
        if done.returncode:
            self._blame((done.stdout + done.stderr).strip() or f"exit status {done.returncode}", folder)

    def _blame(self, output: str, folder: Path) -> None:
        blame_space(self.name, output, [folder, cache.wasm_folder()])
        if self.name == "yosys" and self.command[0] == sys.executable and _WASM_OUT_OF_MEMORY.search(output):
            raise InputError(f"this core needs more than the 4 GB that the wheel's Yosys can use: put {_NATIVE_YOSYS}.")
        lines = output.splitlines()
        cause = next((line for line in lines if "ERROR" in line), lines[-1])
        raise CheckError(f"{self.name} failed on the folder's Verilog: {cause}")


def find_yosys() -> Program:
    """The user's own if it is new enough, and else the wheel's."""
    found = _native_yosys() or _from_wheel("yosys")
    if not found:
        raise InputError(f"synthesis needs {_NATIVE_YOSYS}, or {_EXTRA}.")
    return found


def find_nextpnr() -> Program:
    found = _from_wheel("nextpnr_ecp5")
    if not found:
        raise InputError(f"placing on ECP5 needs {_EXTRA}.")
    return found


def _native_yosys() -> Program | None:
    path = shutil.which("yosys")
    if not path:
        return None
    try:
        banner = subprocess.run([path, "-V"], capture_output=True, text=True, errors="replace", check=False).stdout
    except OSError:
        return None
    version = re.match(r"Yosys (\d+)\.(\d+)", banner)
    if not version or (int(version[1]), int(version[2])) < _OLDEST_YOSYS:
        return None
    return Program("yosys", f"{version[1]}.{version[2]}", (str(Path(path).absolute()),))


def _from_wheel(name: str) -> Program | None:
    module = f"yowasp_{name}"
    if not importlib.util.find_spec(module):
        return None
    version = ".".join(importlib.metadata.version(module).split(".")[:2])
    return Program(
        name, version, (sys.executable, "-c", f"import sys, {module}; sys.exit({module}.run_{name}(sys.argv[1:]))")
    )
