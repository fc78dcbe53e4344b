"""A stream's beats as files for `$readmemh`: a line for each, with the bits of tdata. Zeros fill the last."""

import contextlib
from collections.abc import Callable, Iterable
from pathlib import Path

import numpy as np

from fiberdpd.common.arrays import Array, Symbols
from fiberdpd.common.outputs import new_file
from fiberdpd.hdl.bus.interface import Interface, hex_lines
from fiberdpd.hdl.bus.sendable import check_sendable
from fiberdpd.model.symbols.alphabet import components

_Stream = tuple[Path, Iterable[Symbols]]  # a file, and what goes into it, in pieces


def write_beats(interface: Interface, outputs: _Stream, inputs: _Stream | None, force: bool) -> None:
    """Both files or neither. The outputs are as the model gives them, and the inputs are levels."""

    def pack_output(values: Symbols) -> Array:
        return interface.pack_output(np.rint(components(values) * 2**interface.output_fraction_bits).astype(np.int64))

    streams: list[tuple[Path, Iterable[Symbols], int, Callable[[Symbols], Array]]] = [
        (*outputs, interface.output_lanes, pack_output)
    ]
    if inputs and interface.takes_bits:  # whose beats depend on the whole frame
        levels = np.concatenate(list(inputs[1]))
        check_sendable(interface, levels)
        streams.append((inputs[0], [levels], 1, interface.pack_input))
    elif inputs:
        streams.append((*inputs, interface.lanes, interface.pack_input))
    with contextlib.ExitStack() as stack:
        stages = [stack.enter_context(new_file(path, force)) for path, *_ in streams]
        for stage, (_, pieces, lanes, pack) in zip(stages, streams, strict=True):
            _write(stage, pieces, lanes, pack)


def _write(path: Path, pieces: Iterable[Symbols], lanes: int, pack: Callable[[Symbols], Array]) -> None:
    held = np.zeros((0, 2), complex)
    with path.open("w", newline="\n") as file:
        for piece in pieces:
            rows = np.concatenate([held, piece])
            whole, held = np.split(rows, [len(rows) - len(rows) % lanes])
            file.write(hex_lines(pack(whole)) if len(whole) else "")
        file.write(hex_lines(pack(held)) if len(held) else "")
