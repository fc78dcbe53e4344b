"""Read and write files of symbols as a command's options say.

The readers and writers themselves are in `model/files/`. All arrays of symbols here are N × 2 complex. They are
"in levels" once they are scaled to the core's grid of odd integers, such as ±1 and ±3 for 16QAM.
"""

import os
from argparse import Namespace
from pathlib import Path
from typing import Any

from fiberdpd.cli.reply import print_notes
from fiberdpd.common.arrays import Symbols
from fiberdpd.common.errors import InputError
from fiberdpd.common.outputs import check_file
from fiberdpd.model.files.reader import read_symbols
from fiberdpd.model.files.stored import in_memory_array
from fiberdpd.model.files.symbol_file import SymbolFile
from fiberdpd.model.files.writer import write_symbols
from fiberdpd.model.symbols.alphabet import Alphabet

MAX_LAB_SYMBOLS = 2**22  # the longest pattern that the lab's commands take, in symbol pairs
# The options that `add_symbol_reading` defines. Each is also a keyword of `read_symbols`.
READING_OPTIONS = ("variable", "scale", "polarisation", "layout", "raw", "columns")


def open_symbol_file(options: Namespace, path: str, alphabet: Alphabet, **replaced_options: Any) -> SymbolFile:
    """Open a file of symbols, and print what was assumed about it.

    Further keywords take the place of the command's reading options of the same names.
    """
    reading_options = {name: getattr(options, name) for name in READING_OPTIONS} | replaced_options
    file = read_symbols(path, alphabet, **reading_options)
    print_notes(file.notes)
    return file


def read_lab_levels(file: SymbolFile) -> Symbols:
    """Return all symbols of a file, in levels. Refuse a file that is too long for the lab, before it is read."""
    if len(file) > MAX_LAB_SYMBOLS:
        raise InputError(
            f"{file.path} holds {len(file):,} symbols, and the limit here is {MAX_LAB_SYMBOLS:,}: play fewer."
        )
    return file.levels()


def read_simulator_levels(file: SymbolFile) -> Symbols:
    """Return all symbols of a file, in levels. Refuse a file that is too long for a simulator, before it is read."""
    from fiberdpd.cosim.regression.planning import check_symbol_count

    check_symbol_count(len(file))
    return file.levels()


def check_output_files(output_paths: list[Path], input_names: list[str | None], *, force: bool) -> None:
    """Refuse, before any work, an output file that is one of the inputs or that may not be replaced."""
    for path in output_paths:
        if path.exists() and any(_names_file(name, path) for name in input_names):
            raise InputError(f"{path} is the input itself: choose another name for the result.")
        check_file(path, force)


def _names_file(name: str | None, path: Path) -> bool:
    """Tell whether an option's value names the file at `path`. The value is None if the option was left out."""
    if not name:
        return False
    return Path(name).exists() and path.samefile(name)


def save_symbols(options: Namespace, symbols: Symbols) -> None:
    """Write symbols, unscaled, to the file that -o names. Its ending gives the format."""
    # The writer copies the layout of an input file. These symbols come from none, so describe the plainest layout.
    # `Alphabet(1)` stands in for any alphabet that needs no scaling and no rotation.
    layout = SymbolFile(
        Path(os.devnull),
        in_memory_array((), symbols),
        Alphabet(1),
        transposed=False,
        real=False,
        single_precision=False,
    )
    write_symbols(options.output, symbols, layout, force=options.force)
