"""What is to be compiled, and the scratch folder in which either simulator's compiler runs.

The sources are copied there under plain names, because Verilator's makefiles cannot take spaces. A compiler's error
is then translated back to the user's own names.
"""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import NamedTuple

from fiberdpd.common.errors import CheckError
from fiberdpd.common.space import raise_if_disk_full
from fiberdpd.cosim.simulators.finding import tool_environment
from fiberdpd.cosim.simulators.processes import child_process, wait_for_exit
from fiberdpd.hdl.folder.module_list import ListedModule

PROGRAM_FILE = "simulator"  # what a compile leaves in the build folder
_DEFINES_FILE = "defines.v"
_MAX_ERROR_LINES = 3  # of a compiler's log, in the message of a failed compile
_MAX_ERROR_CHARACTERS = 600


class VerilogSource(NamedTuple):
    """One file of Verilog or SystemVerilog."""

    text: bytes
    name: str = "rtl/fiberdpd.v"  # as an error message shows it
    modules: tuple[ListedModule, ...] = ()  # listed only for a core, so that its lanes can share their compiled code

    @property
    def suffix(self) -> str:
        """The suffix of the file's copy, from which a compiler tells the language."""
        return ".sv" if self.name.lower().endswith(".sv") else ".v"

    @property
    def has_includes(self) -> bool:
        """Whether the text may include other files."""
        return b"`include" in self.text


@dataclass(frozen=True, kw_only=True)
class CompileOptions:
    """How a design is compiled. Icarus heeds only `waves`, `include_folders` and `defines`."""

    waves: bool = False
    coverage: bool = False
    optimised: bool = False  # slower to compile, and several times faster to run
    visible_signals: tuple[str, ...] = ("*",)  # patterns of the top module's signals that a test can reach
    visible_modules: tuple[str, ...] = ()  # patterns of further modules, all of whose signals a test can reach
    untraced_instances: tuple[str, ...] = ()  # patterns of the instances that the waves leave out
    traced_instances: tuple[str, ...] = ()  # patterns of those among them that the waves show all the same
    include_folders: tuple[str, ...] = ()
    defines: tuple[tuple[str, str], ...] = ()  # the name and the value of each macro


class BuildFolder:
    """A new folder that holds copies of the sources, links to the include folders, and a file of the macros.

    Attributes:
        source_files: The names of the files to compile, in order.
        include_flags: The compiler's flags for the include folders.
    """

    def __init__(self, path: Path, sources: Sequence[VerilogSource], options: CompileOptions) -> None:
        self.path = path
        self.source_files = [_DEFINES_FILE]
        self.include_flags: list[str] = []
        self._original_names: dict[str, str] = {}  # by the name of the copy or the link
        path.mkdir()
        for index, source in enumerate(sources):
            stem = f"source{index}" if index else "fiberdpd"
            copy_name = stem + source.suffix
            (path / copy_name).write_bytes(source.text)
            self.source_files.append(copy_name)
            self._original_names[copy_name] = source.name
        for index, include_folder in enumerate(options.include_folders):
            link_name = f"include{index}"
            (path / link_name).symlink_to(Path(include_folder).resolve())
            self.include_flags.append(f"-I{link_name}")
            self._original_names[f"{link_name}/"] = f"{include_folder}/"
        (path / _DEFINES_FILE).write_text("".join(f"`define {name} {value}\n" for name, value in options.defines))

    def with_original_names(self, message: str) -> str:
        """Return a compiler's message with the user's own paths in place of the names of the copies and links."""
        copy_names = "|".join(re.escape(name) for name in self._original_names)
        return re.sub(rf"(?<![\w/])(?:\./)?({copy_names})", lambda match: self._original_names[match[1]], message)


def run_compiler(command: Sequence[str | Path], folder: Path, **variables: str) -> None:
    """Run one step of a compile in `folder`, with `variables` added to its environment.

    Raises:
        InputError: The step fails because the disk is full.
        CheckError: The step fails for another reason. The message has the first errors of its log.
    """
    log = folder / "log"
    with child_process(command, folder, log, tool_environment() | variables) as child:
        status = wait_for_exit(child)
    if status == 0:
        return
    lines = log.read_text(errors="replace").strip().splitlines()
    raise_if_disk_full("the simulator's compiler", "\n".join(lines), [folder])
    errors = [line.strip() for line in lines if re.search("error", line, re.IGNORECASE) and "Werror" not in line]
    shown_lines = errors[:_MAX_ERROR_LINES] or lines[-_MAX_ERROR_LINES:]
    raise CheckError(f"the Verilog does not compile: {' | '.join(shown_lines)[:_MAX_ERROR_CHARACTERS]}")
