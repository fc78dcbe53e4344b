"""The channels of a trace in a binary file: MAT, HDF5, NumPy, SigMF or raw."""

import functools
import math
import re
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np

from fiberdpd.common.arrays import Array
from fiberdpd.model.files.containers import reading, stored_arrays
from fiberdpd.model.files.hdf5 import is_hdf5
from fiberdpd.model.files.stored import MAX_VARIABLES, StoredArray, check_count, check_size
from fiberdpd.model.receiver.long_matlab import read_long_mat
from fiberdpd.model.receiver.trace import Channel
from fiberdpd.model.receiver.trace_rates import names_a_time, rate_of_times_gsa, stated_rate_gsa
from fiberdpd.model.receiver.trace_scales import Setting, StoredChannel, in_volts
from fiberdpd.model.receiver.trace_segments import (
    check_segments_are_apart,
    count_segments,
    segment_number,
    segments_error,
)

_MOST_COLUMNS = 16
_LEAST_SAMPLES = 32


class Recording(NamedTuple):
    """What one file holds of a trace."""

    channels: list[Channel]
    sample_rate_gsa: float | None


def read_arrays(path: Path, head: bytes, raw: str | None) -> Recording:
    """Read the file's longest vectors, or the columns of its longest table, as channels."""
    with reading(path):
        if is_hdf5(path) and not raw:
            arrays, settings = _hdf5(path)
        else:
            is_mat = head.startswith(b"MATLAB") and not raw
            arrays, settings = read_long_mat(path) if is_mat else stored_arrays(path, raw), []
        settings += [Setting(("sample_rate",), [array.sample_rate_hz]) for array in arrays if array.sample_rate_hz]
        settings += [
            Setting(array.address, np.ravel(array.load()).real.tolist())
            for array in arrays
            if _is_setting(array.shape) and not array.load().dtype.names
        ]
        tables = [array for array in arrays if _is_table(array.shape)]
        longest = max((max(table.shape) for table in tables), default=0)
        tables = [table for table in tables if 2 * max(table.shape) > longest]
        check_segments_are_apart(path, tables, settings)
        columns = [column for table in tables for column in _columns(path, table)]
    times = [column for column in columns if names_a_time(column.channel.name) or _rises(column.channel)]
    numbers = [(setting.name, setting.values[0]) for setting in settings if len(set(setting.values)) == 1]
    rates_gsa = [stated_rate_gsa(numbers), *(_rate_gsa(column.channel) for column in times)]
    channels = in_volts(path, [column for column in columns if column not in times], settings)
    return Recording(channels, next(filter(None, rates_gsa), None))


def _hdf5(path: Path) -> tuple[list[StoredArray], list[Setting]]:
    """List its datasets, which are read in slices, and the numbers among its attributes."""
    import h5py

    arrays: list[StoredArray] = []
    settings: list[Setting] = []

    def visit(name: str, item: Any) -> None:
        count = len(arrays) + len(settings)
        if count > MAX_VARIABLES and segment_number(name) is not None:
            raise segments_error(path, count_segments(item.parent))
        check_count(path, count)
        steps = name.removesuffix("/value").split("/")  # Octave wraps each variable in a group
        address = tuple(step for step in steps if step)
        for key in item.attrs:
            described = item.attrs.get_id(key)
            if described.dtype.kind in "iuf" and described.shape is not None and _is_setting(described.shape):
                settings.append(Setting((*address, key), np.ravel(item.attrs[key]).tolist()))
        is_plain = isinstance(item, h5py.Dataset) and not item.external and not item.is_virtual
        if is_plain and item.size and name[0] != "#" and (item.dtype.kind in "iufc" or _is_pairs(item.dtype)):
            check_size(path, max(item.size, math.prod(item.chunks or ())) * item.dtype.itemsize)
            arrays.append(StoredArray(address, item.shape, lambda: item if item.size > 1 else item[()], streams=True))

    file = h5py.File(path)  # it stays open while a dataset is in use
    visit("/", file)
    file.visititems(visit)
    return arrays, settings


def _is_setting(shape: tuple[int, ...]) -> bool:
    return 0 < math.prod(shape) <= _MOST_COLUMNS


def _is_pairs(dtype: Any) -> bool:
    return dtype.names in (("real", "imag"), ("re", "im"), ("r", "i"))


def _is_table(shape: tuple[int, ...]) -> bool:
    is_flat = sum(size > 1 for size in shape) in (1, 2)
    return is_flat and max(shape) >= _LEAST_SAMPLES and 0 < math.prod(shape) <= _MOST_COLUMNS * max(shape)


def _columns(path: Path, stored: StoredArray) -> Iterator[StoredChannel]:
    check_size(path, stored.declared_bytes)
    load = stored.load if stored.streams else functools.cache(stored.load)
    along = int(np.argmax(stored.shape))
    across = [1 if axis == along else size for axis, size in enumerate(stored.shape)]
    dtype = load().dtype
    parts = dtype.names or (("real", "imag") if dtype.kind == "c" else ("",))
    # Keysight's channel is a group or a struct, with its samples as Data.
    name = re.sub(r"^Waveforms\.|\.[^.]*Data$", "", stored.name)
    segment = segment_number(stored.name)
    if segment is not None and segment_number(name) is None:
        name = f"{name} Seg{segment}"
    for column, place in enumerate(np.ndindex(*across)):
        for index, part in enumerate(parts):
            number = column * len(parts) + index + 1
            numbered = f"{name}({number})" if name else f"channel {number}"
            is_alone = len(parts) * math.prod(across) == 1
            read = functools.partial(_read, path, load, place, along, part)
            channel = Channel(name if name and is_alone else numbered, stored.shape[along], read)
            yield StoredChannel(channel, stored.address, column if math.prod(across) > 1 else None)


def _read(
    path: Path, load: Callable[[], Array], place: tuple[int, ...], along: int, part: str, start: int, stop: int
) -> Array:
    where: Any = (*place[:along], slice(start, stop), *place[along + 1 :])
    with reading(path):
        values = np.asarray(load()[where])
    return np.array(values[part] if values.dtype.names else getattr(values, part) if part else values)


def _rises(column: Channel) -> bool:
    """As a time or a count does, and no signal."""
    values = column.read(0, 4096).astype(float)
    return bool(np.all(np.diff(values) >= 0) and len(np.unique(values)) >= _LEAST_SAMPLES)


def _rate_gsa(times: Channel) -> float | None:
    first, last = (float(times.read(at, at + 1)[0]) for at in (0, times.length - 1))
    return rate_of_times_gsa(times.name, first, last, times.length)
