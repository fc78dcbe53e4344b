"""Converting a scope's integer codes to volts.

Each channel may have a different scale, which the file gives in small variables or attributes. This file knows the
names that scopes and people give those settings, and works out which channel each belongs to.
"""

import math
import re
from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

import numpy as np

from fiberdpd.common.arrays import Array
from fiberdpd.common.errors import InputError
from fiberdpd.model.files.stored import Address
from fiberdpd.model.receiver.trace import Channel

# These patterns match a setting's name in lower case, without punctuation.
# Volts are (code − reference) · step + origin. LeCroy subtracts its offset in place of adding an origin.
_STEP = r"yinc|yincr|yincrement|ymult?|ymultiplier|verticalgain|voltspercode|voltspercount|voltsperlsb"
_REFERENCE = r"yref|yreference|yoff"
_ORIGIN = r"yorg|yorigin|yzero?"
_NEGATED_ORIGIN = r"verticaloffset"
_CHANNEL_WORD = r"ch|chan|channel|c"
_ANY_SCALE_NAME = re.compile("|".join([_STEP, _REFERENCE, _ORIGIN, _NEGATED_ORIGIN]))
_INSPECTED_SAMPLES = 4096


class Setting(NamedTuple):
    """A small variable or an attribute of a trace's file. It has one value, or one for each channel."""

    address: Address
    values: Sequence[float]

    @property
    def name(self) -> str:
        """The last name in its address."""
        return _last_name(self.address)


class StoredChannel(NamedTuple):
    """A channel, with its location in the file, which decides the settings that apply to it."""

    channel: Channel
    address: Address  # of its array
    column: int | None  # counted from 0, or None if the array is a vector


def convert_to_volts(path: Path, channels: list[StoredChannel], settings: list[Setting]) -> list[Channel]:
    """Convert each channel that holds codes and has a step. Samples that are not whole numbers are volts already."""
    settings = [setting for setting in settings if _ANY_SCALE_NAME.search(_normalise(setting.name))]
    converted_channels: list[Channel] = []
    steps: dict[str, float | None] = {}  # the volts per code of the channels that hold codes
    for stored in channels:
        channel = stored.channel
        if settings and _holds_codes(channel):
            step = _find_setting(_STEP, stored, settings)
            steps[channel.name] = step
            if step is not None:
                channel = _scale_channel(path, stored, step, settings)
        converted_channels.append(channel)
    unscaled_names = [name for name, step in steps.items() if step is None]
    if 0 < len(unscaled_names) < len(steps) <= 4:
        raise InputError(
            f"{path} gives the volts per code (YInc) of some channels, but not of {', '.join(unscaled_names)}: give it "
            "for all, or save the trace in volts."
        )
    return converted_channels


def _holds_codes(channel: Channel) -> bool:
    """Return whether the first samples are whole numbers. The type does not tell: MATLAB often has codes as doubles."""
    samples = channel.read(0, _INSPECTED_SAMPLES)
    return bool(np.array_equal(samples, np.rint(samples)))


def _scale_channel(path: Path, stored: StoredChannel, step: float, settings: list[Setting]) -> Channel:
    """Return a channel that reads volts, given its volts per code."""
    channel = stored.channel
    reference = _find_setting(_REFERENCE, stored, settings) or 0.0
    negated_origin = _find_setting(_NEGATED_ORIGIN, stored, settings) or 0.0
    origin = _find_setting(_ORIGIN, stored, settings) or -negated_origin
    if step == 0 or not math.isfinite(step + reference + origin):
        raise InputError(
            f"{channel.name} of {path} has {step:g} V per code (YInc) and an origin of {origin:g} V (YOrg), which "
            "give no voltages: correct them, or save the trace in volts."
        )

    def read_volts(start: int, stop: int) -> Array:
        return (channel.read(start, stop).astype(float) - reference) * step + origin

    return channel._replace(read=read_volts)


def _find_setting(name_pattern: str, stored: StoredChannel, settings: list[Setting]) -> float | None:
    """Return a channel's value of the setting whose name matches the pattern, or None.

    The nearest setting wins: one on the channel's array, then one in its group, and then one further out. At the same
    depth, a setting that is tagged with the channel wins, such as CH2_YInc or YInc2.
    """
    number = _channel_number(stored)
    tag = re.escape(_normalise(_last_name(stored.address)))
    if number is not None:
        tag += rf"|(?:{_CHANNEL_WORD})?{number}"
    tagged_pattern = re.compile(rf"(?:{tag})(?:{name_pattern})|(?:{name_pattern})(?:{tag})")

    values_by_priority: dict[tuple[int, bool], float] = {}
    for setting in settings:
        parent = setting.address[:-1]
        encloses_channel = stored.address[: len(parent)] == parent
        name = _normalise(setting.name)
        is_tagged = bool(tagged_pattern.fullmatch(name))
        if not encloses_channel or not (is_tagged or re.fullmatch(name_pattern, name)):
            continue
        priority = len(parent), is_tagged
        if len(setting.values) == 1:
            values_by_priority[priority] = setting.values[0]
        elif number is not None and 1 <= number <= len(setting.values):
            values_by_priority[priority] = setting.values[number - 1]
    return values_by_priority[max(values_by_priority)] if values_by_priority else None


def _channel_number(stored: StoredChannel) -> int | None:
    """Return a channel's column counted from 1, or else the last number in its name, or None."""
    if stored.column is not None:
        return stored.column + 1
    numbers = re.findall(r"\d+", stored.channel.name)
    return int(numbers[-1]) if numbers else None


def _last_name(address: Address) -> str:
    """Return the last step of an address that is a name, and not the index of a cell or a struct."""
    return next((step for step in reversed(address) if isinstance(step, str)), "")


def _normalise(name: str) -> str:
    """Return a name in lower case, with only its letters and digits."""
    return re.sub(r"[^a-z0-9]", "", name.lower())
