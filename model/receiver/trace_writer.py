"""Writing a trace to a file, as a scope would.

The command `fiberdpd capture` saves its simulated traces with this. `trace_reader` reads all these formats back.
"""

import contextlib
from pathlib import Path

import numpy as np

from fiberdpd.common.arguments import PathName, as_path
from fiberdpd.common.arrays import Array
from fiberdpd.common.errors import InputError, check_argument_type
from fiberdpd.common.outputs import check_file, new_file
from fiberdpd.model.files.hdf5 import write_hdf5
from fiberdpd.model.files.matlab import write_mat
from fiberdpd.model.files.sigmf import SIGMF_DATA, SIGMF_META, sigmf_metadata
from fiberdpd.model.receiver.trace import Trace

_SIGMF_ENDINGS = (SIGMF_META, SIGMF_DATA)
_ENDINGS = (".mat", ".h5", ".hdf5", ".csv", ".npy", *_SIGMF_ENDINGS)
_CHANNEL_NAMES = ("CH1", "CH2", "CH3", "CH4")


def write_trace(path: PathName, trace: Trace, *, force: bool = False) -> list[Path]:
    """Save a trace as a scope would.

    Args:
        path: The file to write: .mat, .h5, .csv, .npy or .sigmf-meta. All but .npy hold the sample rate.
        trace: The trace.
        force: Whether to replace a file that fiberdpd did not write, or that was edited since.

    Returns:
        The files that were written. SigMF has two.

    Raises:
        InputError: If the ending is unknown, or a file is in the way.
    """
    check_argument_type(trace, Trace, "pass `Trace(samples, sample_rate_gsa)`.")
    paths = trace_paths(as_path(path), force)
    samples = trace.piece(0, len(trace)).T
    are_codes = np.abs(samples).max() < 2**15 and not np.any(samples % 1)
    samples = samples.astype("<i2" if are_codes else "<f4")
    with contextlib.ExitStack() as stack:
        staged_paths = [stack.enter_context(new_file(final_path, force)) for final_path in paths]
        _write_samples(staged_paths, paths[0].suffix.lower(), samples, rate_hz=1e9 * trace.sample_rate_gsa)
    return paths


def trace_paths(path: Path, force: bool) -> list[Path]:
    """Return the files that `write_trace` would write, and refuse an unknown ending or a file that is in the way.

    A command can call this before it does any work.
    """
    ending = path.suffix.lower()
    if ending not in _ENDINGS:
        raise InputError(f"{path} has no known ending for a trace: use .mat, .h5, .csv, .npy or .sigmf-meta.")
    paths = [path.with_suffix(suffix) for suffix in _SIGMF_ENDINGS] if ending in _SIGMF_ENDINGS else [path]
    for output_path in paths:
        check_file(output_path, force)
    return paths


def _write_samples(paths: list[Path], ending: str, samples: Array, rate_hz: float) -> None:
    """Write samples, M × 4, in the format that the ending names. Only SigMF has a second path, for its data."""
    path = paths[0]
    variables = dict(zip(_CHANNEL_NAMES, samples.T, strict=True)) | {"sample_rate_hz": np.array(rate_hz)}
    if ending == ".mat":
        write_mat(path, variables, "5")
    elif ending == ".csv":
        table = np.column_stack([np.arange(len(samples)) / rate_hz, samples])
        header = ",".join(("time_s", *_CHANNEL_NAMES))
        np.savetxt(path, table, fmt=["%.11e", *["%.9g"] * 4], delimiter=",", header=header, comments="")
    elif ending == ".npy":
        with path.open("wb") as file:
            np.save(file, np.ascontiguousarray(samples))
    elif ending in _SIGMF_ENDINGS:
        path.write_bytes(sigmf_metadata(samples.dtype, 4, rate_hz))
        paths[1].write_bytes(samples.tobytes())
    else:
        write_hdf5(path, variables)
