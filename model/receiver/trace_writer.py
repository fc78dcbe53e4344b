"""Writing a trace as a scope would."""

import contextlib
from pathlib import Path

import numpy as np

from fiberdpd.common.arguments import PathName, as_path
from fiberdpd.common.errors import InputError, expect
from fiberdpd.common.outputs import check_file, new_file
from fiberdpd.model.files.hdf5 import write_hdf5
from fiberdpd.model.files.matlab import write_mat
from fiberdpd.model.files.sigmf import sigmf_metadata
from fiberdpd.model.receiver.trace import Trace

_SIGMF = (".sigmf-meta", ".sigmf-data")
_ENDINGS = (".mat", ".h5", ".hdf5", ".csv", ".npy", *_SIGMF)
_NAMES = ("CH1", "CH2", "CH3", "CH4")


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
    expect(trace, Trace, "pass `Trace(samples, sample_rate_gsa)`.")
    paths = trace_paths(as_path(path), force)
    ending = paths[0].suffix.lower()
    samples = trace.piece(0, len(trace)).T
    are_codes = np.abs(samples).max() < 2**15 and not np.any(samples % 1)
    samples = samples.astype("<i2" if are_codes else "<f4")
    rate_hz = 1e9 * trace.sample_rate_gsa
    variables = dict(zip(_NAMES, samples.T, strict=True)) | {"sample_rate_hz": np.array(rate_hz)}
    with contextlib.ExitStack() as stack:
        stage, *more = (stack.enter_context(new_file(each, force)) for each in paths)
        if ending == ".mat":
            write_mat(stage, variables, "5")
        elif ending == ".csv":
            table = np.column_stack([np.arange(len(samples)) / rate_hz, samples])
            np.savetxt(stage, table, ["%.11e", *["%.9g"] * 4], ",", header=",".join(("time_s", *_NAMES)), comments="")
        elif ending == ".npy":
            with stage.open("wb") as file:
                np.save(file, np.ascontiguousarray(samples))
        elif ending in _SIGMF:
            stage.write_bytes(sigmf_metadata(samples.dtype, 4, rate_hz))
            more[0].write_bytes(samples.tobytes())
        else:
            write_hdf5(stage, variables)
    return paths


def trace_paths(path: Path, force: bool) -> list[Path]:
    """Those that `write_trace` would write, checked before any work."""
    if path.suffix.lower() not in _ENDINGS:
        raise InputError(f"{path} has no ending of a trace: use .mat, .h5, .csv, .npy or .sigmf-meta.")
    paths = [path.with_suffix(ending) for ending in _SIGMF] if path.suffix.lower() in _SIGMF else [path]
    for each in paths:
        check_file(each, force)
    return paths
