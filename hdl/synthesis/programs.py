"""Finds and runs Yosys and nextpnr, and turns their failures into our errors.

Yosys is the user's own from PATH if that is new enough. Otherwise it is the WebAssembly build in the YoWASP wheel,
which the `synth` extra installs. nextpnr always comes from its wheel.
"""

import importlib.metadata
import importlib.util
import re
import shutil
import subprocess
import sys
from pathlib import Path
from typing import NamedTuple, NoReturn

from fiberdpd.common import cache
from fiberdpd.common.errors import CheckError, InputError
from fiberdpd.common.progress import waiting
from fiberdpd.common.space import raise_if_disk_full

_MIN_YOSYS_VERSION = (0, 69)  # the oldest that we have tried. Debian 12's is far older
_NATIVE_YOSYS_HINT = "Yosys {}.{} or later on PATH (conda-forge has it)".format(*_MIN_YOSYS_VERSION)
_SYNTH_EXTRA_HINT = 'the synth extra: in fiberdpd\'s checkout, pip install ".[synth]"'
_WASM_OUT_OF_MEMORY = re.compile(r"thrown Wasm exception|bad_alloc")


class Program(NamedTuple):
    """An installed synthesis program."""

    name: str
    version: str  # as "major.minor"
    command: tuple[str, ...]  # the command line that starts it, without its arguments

    def run(self, arguments: list[str], folder: Path) -> None:
        """Run the program in a folder.

        Name files relative to that folder, because a wheel's program cannot see absolute paths under /tmp.

        Raises:
            InputError: The disk is full, or the wheel's Yosys ran out of memory.
            CheckError: The program failed in any other way.
        """
        with waiting(self.name), cache.wasm_environment() as environment:
            command = [*self.command, *arguments]
            process = subprocess.run(
                command, cwd=folder, env=environment, capture_output=True, text=True, errors="replace", check=False
            )
        if process.returncode:
            output = (process.stdout + process.stderr).strip()
            self._raise_failure(output or f"exit status {process.returncode}", folder)

    def _raise_failure(self, output: str, folder: Path) -> NoReturn:
        raise_if_disk_full(self.name, output, [folder, cache.wasm_folder()])
        is_wheel_yosys = self.name == "yosys" and self.command[0] == sys.executable
        if is_wheel_yosys and _WASM_OUT_OF_MEMORY.search(output):
            raise InputError(
                f"this core needs more than the 4 GB that the synth extra's Yosys can use: put {_NATIVE_YOSYS_HINT}."
            )
        lines = output.splitlines()
        cause = next((line for line in lines if "ERROR" in line), lines[-1])
        raise CheckError(f"{self.name} failed on the folder's Verilog: {cause}")


def find_yosys() -> Program:
    """Return the Yosys on PATH if it is new enough, or else the wheel's. Raise `InputError` if there is neither."""
    yosys = _find_native_yosys() or _find_in_wheel("yosys")
    if not yosys:
        raise InputError(f"synthesis needs {_NATIVE_YOSYS_HINT}, or {_SYNTH_EXTRA_HINT}.")
    return yosys


def find_nextpnr() -> Program:
    """Return the wheel's nextpnr for the ECP5. Raise `InputError` if it is not installed."""
    nextpnr = _find_in_wheel("nextpnr_ecp5")
    if not nextpnr:
        raise InputError(f"placing on ECP5 needs {_SYNTH_EXTRA_HINT}.")
    return nextpnr


def _find_native_yosys() -> Program | None:
    """Return the Yosys on PATH, or None if it is missing, does not start or is too old."""
    path = shutil.which("yosys")
    if not path:
        return None
    try:
        banner = subprocess.run([path, "-V"], capture_output=True, text=True, errors="replace", check=False).stdout
    except OSError:
        return None
    version_match = re.match(r"Yosys (\d+)\.(\d+)", banner)
    if not version_match:
        return None
    major, minor = version_match.groups()
    if (int(major), int(minor)) < _MIN_YOSYS_VERSION:
        return None
    return Program("yosys", f"{major}.{minor}", (str(Path(path).absolute()),))


def _find_in_wheel(name: str) -> Program | None:
    """Return the program of the wheel `yowasp_<name>`, or None if that wheel is not installed."""
    package = f"yowasp_{name}"
    if not importlib.util.find_spec(package):
        return None
    version = ".".join(importlib.metadata.version(package).split(".")[:2])
    launcher = f"import sys, {package}; sys.exit({package}.run_{name}(sys.argv[1:]))"
    return Program(name, version, (sys.executable, "-c", launcher))
