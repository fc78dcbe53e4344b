"""Write the beats of a core's streams as files for Verilog's `$readmemh`, as `fiberdpd apply` offers.

Each line holds the bits of `tdata` for one beat. Zeros fill the last beat.
"""

import contextlib
from collections.abc import Callable, Iterable
from pathlib import Path
from typing import NamedTuple

import numpy as np

from fiberdpd.common.arrays import Array, Symbols, components
from fiberdpd.common.outputs import new_file
from fiberdpd.hdl.bus.interface import Interface, hex_lines
from fiberdpd.hdl.bus.sendable import check_sendable


class BeatFile(NamedTuple):
    """A file to write, and the frame that goes into it."""

    path: Path
    pieces: Iterable[Symbols]  # each N × 2 complex, of any length


def write_beat_files(interface: Interface, outputs: BeatFile, inputs: BeatFile | None, *, force: bool) -> None:
    """Write the output stream's file and any input stream's file: both or neither.

    The outputs are values as the model gives them, and the inputs are levels.
    """
    input_lanes = interface.lanes
    if inputs and interface.takes_bits:
        # Beats of bits depend on the whole frame, so it is packed as one piece, with no rows held back.
        frame = np.concatenate(list(inputs.pieces))
        check_sendable(interface, frame)
        inputs = BeatFile(inputs.path, [frame])
        input_lanes = 1

    def pack_output(values: Symbols) -> Array:
        words = np.rint(components(values) * 2**interface.output_fraction_bits).astype(np.int64)
        return interface.pack_output(words)

    # Each file is written under a temporary name, and takes its place when the block ends without an error.
    with contextlib.ExitStack() as stack:
        output_path = stack.enter_context(new_file(outputs.path, force))
        input_path = stack.enter_context(new_file(inputs.path, force)) if inputs else None
        _write_hex_lines(output_path, outputs.pieces, interface.output_lanes, pack_output)
        if inputs and input_path:
            _write_hex_lines(input_path, inputs.pieces, input_lanes, interface.pack_input)


def _write_hex_lines(path: Path, pieces: Iterable[Symbols], lanes: int, pack: Callable[[Symbols], Array]) -> None:
    """Pack the pieces into beats of `lanes` rows, and write them. Rows that fill no beat wait for the next piece."""
    leftover_rows = np.zeros((0, 2), complex)
    with path.open("w", newline="\n") as file:
        for piece in pieces:
            rows = np.concatenate([leftover_rows, piece])
            rows_of_whole_beats, leftover_rows = np.split(rows, [len(rows) - len(rows) % lanes])
            if len(rows_of_whole_beats):
                file.write(hex_lines(pack(rows_of_whole_beats)))
        if len(leftover_rows):
            file.write(hex_lines(pack(leftover_rows)))
