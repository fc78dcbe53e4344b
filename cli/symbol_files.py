"""Symbol files, as a command's options say to read and to write them."""

import os
import sys
from argparse import Namespace
from collections.abc import Iterable
from pathlib import Path
from typing import Any

from fiberdpd.common.arrays import Symbols
from fiberdpd.common.errors import InputError
from fiberdpd.common.options import naming_flags
from fiberdpd.common.outputs import check_file
from fiberdpd.model.files.reader import read_symbols
from fiberdpd.model.files.stored import held
from fiberdpd.model.files.symbol_file import SymbolFile
from fiberdpd.model.files.writer import write_symbols
from fiberdpd.model.symbols.alphabet import Alphabet

MOST_SYMBOLS = 2**22  # of a pattern for the lab
READING = ("variable", "scale", "polarisation", "layout", "raw", "columns")


def read_input(options: Namespace, path: str, alphabet: Alphabet, **changed: Any) -> SymbolFile:
    """Open a file of symbols. `changed` holds the options that a command takes for this file as --sent-NAME."""
    with naming_flags(**{name: f"--sent-{name}" for name in changed}):
        file = read_symbols(path, alphabet, **{name: getattr(options, name) for name in READING} | changed)
    tell(file.notes)
    return file


def read_levels(file: SymbolFile) -> Symbols:
    if len(file) > MOST_SYMBOLS:
        raise InputError(
            f"{file.path} holds {len(file):,} symbols, and the limit here is {MOST_SYMBOLS:,}: play fewer."
        )
    return file.levels()


def check_result(options: Namespace, paths: list[Path], *inputs: str | None) -> None:
    for path in paths:
        if path.exists() and any(given and Path(given).exists() and path.samefile(given) for given in inputs):
            raise InputError(f"{path} is the input itself: choose another name for the result.")
        check_file(path, options.force)


def save_symbols(options: Namespace, values: Symbols) -> None:
    """As N × 2 complex, in any format that symbols have."""
    like = SymbolFile(Path(os.devnull), held((), values), Alphabet(1), False, False, False)
    write_symbols(options.output, values, like, force=options.force)


def tell(notes: Iterable[str]) -> None:
    for note in notes:
        print(f"fiberdpd: {note}", file=sys.stderr)


def all_levels(file: SymbolFile) -> Symbols:
    """Return all symbols of a file that is to be simulated. A file that is too long is refused before it is read."""
    from fiberdpd.cosim.regression.jobs import check_count

    check_count(len(file))
    return file.levels()
