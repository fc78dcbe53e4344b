"""Reading the channels of a trace from a binary file: MAT, HDF5, NumPy, SigMF or raw.

The file's longest arrays are taken as *tables* of samples, with a channel in each column. Its smallest arrays and its
attributes are taken as *settings*, which may give the sample rate and the volts per code.
"""

import functools
import math
import re
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np

from fiberdpd.common.arrays import Array
from fiberdpd.model.files.containers import list_stored_arrays, reporting_damage
from fiberdpd.model.files.hdf5 import is_hdf5
from fiberdpd.model.files.stored import MAX_VARIABLES, Address, StoredArray, check_count, check_size
from fiberdpd.model.receiver.long_matlab import read_long_mat
from fiberdpd.model.receiver.trace import Channel, Recording
from fiberdpd.model.receiver.trace_rates import is_time_name, rate_from_times_gsa, rises_like_time, stated_rate_gsa
from fiberdpd.model.receiver.trace_scales import Setting, StoredChannel, convert_to_volts
from fiberdpd.model.receiver.trace_segments import (
    check_segments_are_apart,
    count_segments,
    segment_number,
    segments_error,
)

_MAX_COLUMNS = 16  # of a table, and so also the most values of a setting
_MIN_TABLE_SAMPLES = 32
_INSPECTED_SAMPLES = 4096  # of a column, to tell whether it holds times
_COMPLEX_FIELD_NAMES = (("real", "imag"), ("re", "im"), ("r", "i"))  # of HDF5's compound types


class _ChannelLocation(NamedTuple):
    """The location of one real channel within an array."""

    first_index: tuple[int, ...]  # the index of its first sample
    time_axis: int
    part: str  # the field or the attribute that holds it, such as "real", or "" in a real array


def read_trace_arrays(path: Path, head: bytes, raw: str | None) -> Recording:
    """Open the file's longest vectors, or the columns of its longest table, as channels.

    `head` is the start of the file. `raw` is the type of its numbers, if it has no header.
    """
    with reporting_damage(path):
        arrays, attributes = _list_contents(path, head, raw)
        settings = attributes + _settings_in_arrays(arrays)
        tables = _longest_tables(arrays)
        check_segments_are_apart(path, tables, settings)
        columns = [column for table in tables for column in _split_table(path, table)]
    time_columns = [column for column in columns if _holds_times(column.channel)]
    signal_columns = [column for column in columns if column not in time_columns]

    # A setting with a value for each channel gives a rate only if all its values agree.
    named_numbers = [(setting.name, setting.values[0]) for setting in settings if len(set(setting.values)) == 1]
    rates_gsa = [stated_rate_gsa(named_numbers), *(_rate_of_time_column_gsa(column.channel) for column in time_columns)]
    rate_gsa = next((rate for rate in rates_gsa if rate), None)
    return Recording(convert_to_volts(path, signal_columns, settings), rate_gsa)


def _list_contents(path: Path, head: bytes, raw: str | None) -> tuple[list[StoredArray], list[Setting]]:
    """Return the file's arrays, and the settings among its attributes, which only HDF5 has."""
    if is_hdf5(path) and not raw:
        return _list_hdf5(path)
    if head.startswith(b"MATLAB") and not raw:
        return read_long_mat(path), []
    return list_stored_arrays(path, raw), []


def _list_hdf5(path: Path) -> tuple[list[StoredArray], list[Setting]]:
    """Return an HDF5 file's numeric datasets, which are read in slices, and the settings among its attributes."""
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
        settings.extend(_settings_in_attributes(address, item.attrs))
        is_internal = name.startswith("#")  # such as MATLAB's #refs#
        if isinstance(item, h5py.Dataset) and not is_internal and _holds_numbers(item):
            check_size(path, max(item.size, math.prod(item.chunks or ())) * item.dtype.itemsize)
            arrays.append(StoredArray(address, item.shape, lambda: item if item.size > 1 else item[()], streams=True))

    file = h5py.File(path)  # it stays open while a dataset is in use
    visit("/", file)
    file.visititems(visit)
    return arrays, settings


def _holds_numbers(dataset: Any) -> bool:
    """Return whether an HDF5 dataset has real or complex numbers, and stores them in its own file."""
    if dataset.external or dataset.is_virtual or not dataset.size:
        return False
    return dataset.dtype.kind in "iufc" or dataset.dtype.names in _COMPLEX_FIELD_NAMES


def _settings_in_attributes(address: Address, attributes: Any) -> Iterator[Setting]:
    """Yield the small numeric attributes of the HDF5 group or dataset at this address."""
    for key in attributes:
        metadata = attributes.get_id(key)
        if metadata.dtype.kind in "iuf" and metadata.shape is not None and _is_setting(metadata.shape):
            yield Setting((*address, key), np.ravel(attributes[key]).tolist())


def _settings_in_arrays(arrays: list[StoredArray]) -> list[Setting]:
    """Return any sample rate in the arrays' metadata, and then the small arrays, as settings."""
    settings = [Setting(("sample_rate",), [array.sample_rate_hz]) for array in arrays if array.sample_rate_hz]
    for array in arrays:
        if _is_setting(array.shape):
            values = array.load()
            if not values.dtype.names:
                settings.append(Setting(array.address, np.ravel(values).real.tolist()))
    return settings


def _is_setting(shape: tuple[int, ...]) -> bool:
    return 0 < math.prod(shape) <= _MAX_COLUMNS


def _is_table(shape: tuple[int, ...]) -> bool:
    """Return whether an array of this shape is a long vector, or a long matrix with few columns."""
    is_vector_or_matrix = sum(size > 1 for size in shape) in (1, 2)
    return (
        is_vector_or_matrix and max(shape) >= _MIN_TABLE_SAMPLES and 0 < math.prod(shape) <= _MAX_COLUMNS * max(shape)
    )


def _longest_tables(arrays: list[StoredArray]) -> list[StoredArray]:
    """Return the tables that are more than half as long as the longest."""
    tables = [array for array in arrays if _is_table(array.shape)]
    max_length = max((max(table.shape) for table in tables), default=0)
    return [table for table in tables if 2 * max(table.shape) > max_length]


def _split_table(path: Path, table: StoredArray) -> Iterator[StoredChannel]:
    """Yield a table's real channels. Time runs along its longest axis, and a complex column gives two channels."""
    check_size(path, table.declared_bytes)
    load = table.load if table.streams else functools.cache(table.load)
    time_axis = int(np.argmax(table.shape))
    row_shape = [1 if axis == time_axis else size for axis, size in enumerate(table.shape)]
    column_count = math.prod(row_shape)
    dtype = load().dtype
    parts = dtype.names or (("real", "imag") if dtype.kind == "c" else ("",))
    table_name = _table_name(table)

    def channel_name(number: int) -> str:
        if not table_name:
            return f"channel {number}"
        return table_name if column_count * len(parts) == 1 else f"{table_name}({number})"

    for column, index in enumerate(np.ndindex(*row_shape)):
        for number, part in enumerate(parts, start=column * len(parts) + 1):
            read = functools.partial(_read_column, path, load, _ChannelLocation(index, time_axis, part))
            channel = Channel(channel_name(number), table.shape[time_axis], read)
            yield StoredChannel(channel, table.address, column if column_count > 1 else None)


def _table_name(table: StoredArray) -> str:
    """Return a table's name as a user knows it, with the number of its segment if it has one."""
    # Keysight's channel is a group or a struct, with its samples as Data.
    name = re.sub(r"^Waveforms\.|\.[^.]*Data$", "", table.name)
    segment = segment_number(table.name)
    if segment is not None and segment_number(name) is None:
        return f"{name} Seg{segment}"
    return name


def _read_column(path: Path, load: Callable[[], Array], column: _ChannelLocation, start: int, stop: int) -> Array:
    """Read a range of samples from one channel of the array that `load` gives."""
    index: list[Any] = list(column.first_index)
    index[column.time_axis] = slice(start, stop)
    with reporting_damage(path):
        values = np.asarray(load()[tuple(index)])
    if values.dtype.names:
        values = values[column.part]
    elif column.part:
        values = getattr(values, column.part)
    return np.array(values)


def _holds_times(channel: Channel) -> bool:
    return is_time_name(channel.name) or rises_like_time(channel.read(0, _INSPECTED_SAMPLES).astype(float))


def _rate_of_time_column_gsa(times: Channel) -> float | None:
    first_time = float(times.read(0, 1)[0])
    last_time = float(times.read(times.length - 1, times.length)[0])
    return rate_from_times_gsa(times.name, first_time, last_time, times.length)
