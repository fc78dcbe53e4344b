"""Traces as scopes save them: which channels, in what order, and at what rate."""

import math
import re
from collections.abc import Iterator, Sequence
from pathlib import Path

from fiberdpd.common.arguments import PathName, as_paths, check_text
from fiberdpd.common.errors import InputError
from fiberdpd.common.options import option
from fiberdpd.common.spelling import nearest
from fiberdpd.model.files.containers import is_text_table, reading, scope_of
from fiberdpd.model.files.headers import named_columns
from fiberdpd.model.receiver.trace import Channel, Trace, check_sample_rate
from fiberdpd.model.receiver.trace_arrays import Recording, read_arrays
from fiberdpd.model.receiver.trace_segments import count_segments, segment_number, segments_error
from fiberdpd.model.receiver.trace_tables import read_trace_table

_NUMBERED = re.compile(r"(?:.*\.)?(?:ch|chan|channel|c)[ _]?(\d+)(?:\W.*|_[mu]?v)?", re.IGNORECASE)
_SAME_RATE = 1e-4


def read_trace(
    paths: PathName | Sequence[PathName],
    sample_rate_gsa: float | None = None,
    *,
    channels: str | None = None,
    raw: str | None = None,
) -> Trace:
    """Open a scope's trace of XI, XQ, YI and YQ.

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
    """Yield each trace. Files of fewer than four channels make a trace together, in their order."""
    if sample_rate_gsa is not None:
        check_sample_rate(sample_rate_gsa)
    check_text("channels", channels, "1,3,2,4")
    check_text("raw", raw, "int16")
    files: list[tuple[Path, Recording]] = []
    for path in map(Path, paths):
        recording = read_recording(path, raw)
        if channels is None:
            _check_one_segment(path, recording.channels)
        files.append((path, recording))
        if sum(len(each.channels) for _, each in files) >= 4:
            yield _joined(files, sample_rate_gsa, channels)
            files = []
    if files:
        raise _not_four(files)


def read_recording(path: Path, raw: str | None) -> Recording:
    if not path.is_file():
        raise InputError(f"{path} is not a file: name a trace in a MAT-file, HDF5, CSV, SigMF or NumPy's format.")
    with path.open("rb") as file:
        head = file.read(4096)
    if not head:
        raise InputError(f"{path} is empty: save the trace again.")
    if not raw and (scope := scope_of(head)):
        raise InputError(f"{path} is in a {scope} scope's own binary format: save the trace as MAT, HDF5 or CSV.")
    if not raw and is_text_table(path):
        with reading(path):
            return read_trace_table(path)
    return read_arrays(path, head, raw)


def _check_one_segment(path: Path, channels: list[Channel]) -> None:
    names = [channel.name for channel in channels]
    count = count_segments(names)
    if count > 1:
        first = min(number for number in map(segment_number, names) if number is not None)
        of_first = [name for name in names if segment_number(name) == first]
        choice = f" To measure the first segment, pass {option('channels', ','.join(of_first))}."
        raise segments_error(path, count, choice if len(of_first) == 4 else "")


def _joined(files: list[tuple[Path, Recording]], given_gsa: float | None, choice: str | None) -> Trace:
    (first, recording), *more = files
    name = f"{first} to {files[-1][0].name}" if more else str(first)
    notes: list[str] = []
    if more:
        found = [
            channel._replace(name=f"{path.name}{f' ({channel.name})' * (len(each.channels) > 1)}")
            for path, each in files
            for channel in each.channels
        ]
    else:
        found = _in_order(recording.channels)
    if choice is not None:
        found = _chosen(name, found, choice)
        if count_segments(channel.name for channel in found) > 1:
            raise InputError(
                f"{option('channels', choice):.100} mixes segments of {name}: name four channels of one segment."
            )
    elif len(found) > 4 and not more:
        found = _the_channels(found)
    if len(found) != 4:
        raise _not_four(files)
    if choice is None and not more and not _tell_their_order(found):
        notes.append(f"{name}: taking {', '.join(each.name for each in found)} as XI, XQ, YI and YQ")
    return Trace(found, _rate_gsa(name, files, given_gsa, notes), name, tuple(notes))


def _in_order(channels: list[Channel]) -> list[Channel]:
    """By the components that their names tell, or else by their numbers."""
    order = named_columns([each.name for each in channels])
    if len(order) == 4:
        return [channels[at] for at in order] + [each for at, each in enumerate(channels) if at not in order]
    return sorted(channels, key=lambda each: int(match[1]) if (match := _NUMBERED.fullmatch(each.name)) else math.inf)


def _the_channels(ordered: list[Channel]) -> list[Channel]:
    """The first four, if their names set them apart from the rest."""
    are_apart = _tell_their_order(ordered[:4]) and not _NUMBERED.fullmatch(ordered[4].name)
    return ordered[:4] if are_apart else ordered


def _tell_their_order(channels: list[Channel]) -> bool:
    names = [each.name for each in channels]
    are_columns = len({re.sub(r"\(\d+\)$", "", name) for name in names}) == 1
    return are_columns or all(map(_NUMBERED.fullmatch, names)) or len(named_columns(names)) == 4


def _chosen(name: str, found: list[Channel], choice: str) -> list[Channel]:
    by_name = {str(place): each for place, each in enumerate(found, 1)} | {each.name: each for each in found}
    words = [word.strip() for word in choice.split(",")]
    for word in words:
        if word not in by_name:
            raise InputError(f"{name} has no channel {word!r:.40}: {nearest(word, [each.name for each in found])}")
    if len({by_name[word] for word in words}) != 4 or len(words) != 4:
        raise InputError(f"{option('channels', choice):.80} does not name four different ones: give XI, XQ, YI and YQ.")
    return [by_name[word] for word in words]


def _not_four(files: list[tuple[Path, Recording]]) -> InputError:
    names = [channel.name for _, each in files for channel in each.channels]
    held = f"{' and '.join(str(path) for path, _ in files)} hold{'s' * (len(files) == 1)} {len(names)} real channels"
    listed = f" ({', '.join(names[:8])})" if names else ""
    cure = f"choose them with {option('channels')}" if len(names) > 4 else "save all four, or name a file for each"
    return InputError(f"{held}{listed}, and a trace is XI, XQ, YI and YQ: {cure}.")


def _rate_gsa(name: str, files: list[tuple[Path, Recording]], given_gsa: float | None, notes: list[str]) -> float:
    stated = [each.sample_rate_gsa for _, each in files if each.sample_rate_gsa]
    if stated and not math.isclose(min(stated), max(stated), rel_tol=_SAME_RATE):
        raise InputError(f"{name} have rates from {min(stated):g} to {max(stated):g} GSa/s: give one acquisition.")
    if given_gsa is None:
        if not stated:
            raise InputError(f"{name} does not say its sample rate: give {option('sample_rate_gsa')}.")
        return stated[0]
    if stated and not math.isclose(given_gsa, stated[0], rel_tol=_SAME_RATE):
        notes.append(f"{name} says {stated[0]:g} GSa/s: taking the {given_gsa:g} of {option('sample_rate_gsa')}")
    return given_gsa
