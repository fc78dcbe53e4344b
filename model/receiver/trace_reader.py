"""Opening the files that a scope saved, as traces.

`trace_tables` reads the channels of a text file, and `trace_arrays` those of a binary file. This file decides which
four of them are XI, XQ, YI and YQ, and what the sample rate is.
"""

import math
import re
from collections.abc import Iterator, Sequence
from pathlib import Path

from fiberdpd.common.arguments import PathName, as_paths, check_text
from fiberdpd.common.errors import InputError
from fiberdpd.common.options import option
from fiberdpd.common.spelling import did_you_mean
from fiberdpd.model.files.containers import find_scope_maker, is_text_table, reporting_damage
from fiberdpd.model.files.headers import find_component_order
from fiberdpd.model.receiver.trace import Channel, Recording, Trace, check_sample_rate
from fiberdpd.model.receiver.trace_arrays import read_trace_arrays
from fiberdpd.model.receiver.trace_segments import count_segments, segment_number, segments_error
from fiberdpd.model.receiver.trace_tables import read_trace_table

# A name such as CH1, "Channel 2" or scope.c3_mV. The group is the channel's number.
_NUMBERED_NAME = re.compile(r"(?:.*\.)?(?:ch|chan|channel|c)[ _]?(\d+)(?:\W.*|_[mu]?v)?", re.IGNORECASE)
_RATE_TOLERANCE = 1e-4  # two rates count as equal within this fraction
_HEAD_BYTES = 4096  # the start of a file, from which its format is recognised
_MAX_LISTED_CHANNELS = 8

_Files = list[tuple[Path, Recording]]  # the files that make up one trace


def read_trace(
    paths: PathName | Sequence[PathName],
    sample_rate_gsa: float | None = None,
    *,
    channels: str | None = None,
    raw: str | None = None,
) -> Trace:
    """Open a scope's trace of XI, XQ, YI and YQ.

    The channels may have names such as `CH1`, `Channel 1` or `XI`, or be one table of M × 4 real or M × 2 complex
    values. A scope's own lines above the columns of a text file are skipped. Integer codes in an HDF5 file or a
    MAT-file are scaled to volts by settings such as each channel's `YInc` and `YOrg`.

    The rate comes from a variable, an attribute or a line with a name such as `fs`, `sample_rate_hz`, `XInc`,
    `sampleInterval` or `Sample Interval`, or from SigMF's `core:sample_rate`. A vector of times serves too. It is in
    seconds unless its name has another unit.

    Text and compressed MAT-files are unpacked to a scratch file. An .npz file is read into memory whole, and so are a
    MAT-file's structs and complex arrays.

    Args:
        paths: One file with all four channels, or one file for each: MAT, HDF5, CSV, SigMF, NumPy's or raw.
        sample_rate_gsa: The scope's sample rate, in GSa/s. Default: the one that the file states.
        channels: Which channels are XI, XQ, YI and YQ, by their names or by their places from 1, as "1,3,2,4".
        raw: The type of the numbers in a file with no header, such as "int16".

    Returns:
        The trace, which is read in pieces as it is needed. Its `notes` say what was assumed.

    Raises:
        InputError: If the files do not hold exactly one trace of four channels, or its rate is unknown.
    """
    traces = list(read_traces(as_paths(paths), sample_rate_gsa, channels, raw))
    if len(traces) != 1:
        raise InputError(f"those files hold {len(traces)} traces: pass the files of one.")
    return traces[0]


def read_traces(
    paths: Sequence[PathName], sample_rate_gsa: float | None, channels: str | None, raw: str | None
) -> Iterator[Trace]:
    """Yield each trace in several files. The arguments are those of `read_trace`.

    Consecutive files with fewer than four channels each make one trace together.
    """
    if sample_rate_gsa is not None:
        check_sample_rate(sample_rate_gsa)
    check_text("channels", channels, "1,3,2,4")
    check_text("raw", raw, "int16")
    files: _Files = []
    for path in map(Path, paths):
        recording = read_recording(path, raw)
        if channels is None:
            _check_one_segment(path, recording.channels)
        files.append((path, recording))
        if len(_channel_names(files)) >= 4:
            yield _assemble_trace(files, sample_rate_gsa, channels)
            files = []
    if files:
        raise _channel_count_error(files)


def read_recording(path: Path, raw: str | None) -> Recording:
    """Open all the channels of one file. `raw` is the type of its numbers, if the file has no header."""
    if not path.is_file():
        raise InputError(f"{path} is not a file: name a trace in a MAT-file, HDF5, CSV, SigMF or NumPy's format.")
    with path.open("rb") as file:
        head = file.read(_HEAD_BYTES)
    if not head:
        raise InputError(f"{path} is empty: save the trace again.")
    if not raw:
        maker = find_scope_maker(head)
        if maker:
            raise InputError(f"{path} is in a {maker} scope's own binary format: save the trace as MAT, HDF5 or CSV.")
        if is_text_table(path):
            with reporting_damage(path):
                return read_trace_table(path)
    return read_trace_arrays(path, head, raw)


def _check_one_segment(path: Path, channels: list[Channel]) -> None:
    """Refuse channels of several segments, and say how to choose the first segment if it has four."""
    names = [channel.name for channel in channels]
    count = count_segments(names)
    if count > 1:
        first_segment = min(number for number in map(segment_number, names) if number is not None)
        first_names = [name for name in names if segment_number(name) == first_segment]
        cure = f" To measure the first segment, pass {option('channels', ','.join(first_names))}."
        raise segments_error(path, count, cure if len(first_names) == 4 else "")


def _assemble_trace(files: _Files, user_rate_gsa: float | None, choice: str | None) -> Trace:
    """Make one trace from these files. `choice` is the user's list of four channels, if there is one."""
    first_path, first_recording = files[0]
    is_one_file = len(files) == 1
    if is_one_file:
        name = str(first_path)
        channels = _sort_channels(first_recording.channels)
    else:
        name = f"{first_path} to {files[-1][0].name}"
        channels = _name_channels_by_file(files)

    if choice is not None:
        channels = _choose_channels(name, channels, choice)
    elif is_one_file and len(channels) > 4 and _first_four_stand_apart(channels):
        channels = channels[:4]
    if len(channels) != 4:
        raise _channel_count_error(files)

    notes = []
    if choice is None and is_one_file and not _names_give_order(channels):
        notes.append(f"{name}: taking {', '.join(channel.name for channel in channels)} as XI, XQ, YI and YQ")
    rate_gsa = _stated_rate_of_files_gsa(name, files)
    if user_rate_gsa is not None:
        if rate_gsa and not math.isclose(user_rate_gsa, rate_gsa, rel_tol=_RATE_TOLERANCE):
            notes.append(f"{name} says {rate_gsa:g} GSa/s: taking the {user_rate_gsa:g} of {option('sample_rate_gsa')}")
        rate_gsa = user_rate_gsa
    if rate_gsa is None:
        raise InputError(f"{name} does not say its sample rate: give {option('sample_rate_gsa')}.")
    return Trace(channels, rate_gsa, name, tuple(notes))


def _name_channels_by_file(files: _Files) -> list[Channel]:
    """Return the channels of several files in the order given, each named after its file."""
    channels = []
    for path, recording in files:
        for channel in recording.channels:
            name = f"{path.name} ({channel.name})" if len(recording.channels) > 1 else path.name
            channels.append(channel._replace(name=name))
    return channels


def _sort_channels(channels: list[Channel]) -> list[Channel]:
    """Sort channels by the components that they are named for, or else by their numbers. Any others come last."""
    order = find_component_order([channel.name for channel in channels])
    if len(order) == 4:
        others = [channel for index, channel in enumerate(channels) if index not in order]
        return [channels[index] for index in order] + others

    def number_of(channel: Channel) -> float:
        match = _NUMBERED_NAME.fullmatch(channel.name)
        return int(match[1]) if match else math.inf

    return sorted(channels, key=number_of)


def _first_four_stand_apart(sorted_channels: list[Channel]) -> bool:
    """Return whether the names mark the first four of five or more channels as the trace."""
    return _names_give_order(sorted_channels[:4]) and not _NUMBERED_NAME.fullmatch(sorted_channels[4].name)


def _names_give_order(channels: list[Channel]) -> bool:
    """Return whether the channels are the columns of one array, are numbered, or are named for their components."""
    names = [channel.name for channel in channels]
    array_names = {re.sub(r"\(\d+\)$", "", name) for name in names}
    return len(array_names) == 1 or all(map(_NUMBERED_NAME.fullmatch, names)) or len(find_component_order(names)) == 4


def _choose_channels(trace_name: str, channels: list[Channel], choice: str) -> list[Channel]:
    """Return the four channels that `choice` lists, by their names or by their positions from 1."""
    by_position = {str(position): channel for position, channel in enumerate(channels, 1)}
    by_word = by_position | {channel.name: channel for channel in channels}
    words = [word.strip() for word in choice.split(",")]
    for word in words:
        if word not in by_word:
            suggestion = did_you_mean(word, [channel.name for channel in channels])
            raise InputError(f"{trace_name} has no channel {word!r:.40}: {suggestion}")
    selection = [by_word[word] for word in words]
    if len(selection) != 4 or len(set(selection)) != 4:
        raise InputError(f"{option('channels', choice):.80} does not name four different ones: give XI, XQ, YI and YQ.")
    if count_segments(channel.name for channel in selection) > 1:
        raise InputError(
            f"{option('channels', choice):.100} mixes segments of {trace_name}: name four channels of one segment."
        )
    return selection


def _channel_names(files: _Files) -> list[str]:
    return [channel.name for _, recording in files for channel in recording.channels]


def _channel_count_error(files: _Files) -> InputError:
    """Return the error for files that hold more or fewer than four channels."""
    names = _channel_names(files)
    paths = " and ".join(str(path) for path, _ in files)
    verb = "holds" if len(files) == 1 else "hold"
    listing = f" ({', '.join(names[:_MAX_LISTED_CHANNELS])})" if names else ""
    cure = f"choose them with {option('channels')}" if len(names) > 4 else "save all four, or name a file for each"
    return InputError(f"{paths} {verb} {len(names)} real channels{listing}, and a trace is XI, XQ, YI and YQ: {cure}.")


def _stated_rate_of_files_gsa(trace_name: str, files: _Files) -> float | None:
    """Return the sample rate that the files state, or None if none does. Refuse rates that differ."""
    rates_gsa = [recording.sample_rate_gsa for _, recording in files if recording.sample_rate_gsa]
    if not rates_gsa:
        return None
    lowest, highest = min(rates_gsa), max(rates_gsa)
    if not math.isclose(lowest, highest, rel_tol=_RATE_TOLERANCE):
        raise InputError(f"{trace_name} have rates from {lowest:g} to {highest:g} GSa/s: give one acquisition.")
    return rates_gsa[0]
