"""The conversion of a scope's integer codes to volts, under the names that scopes and people give its numbers."""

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

# Volts are (code − reference) · step + origin. LeCroy subtracts its offset in place of adding an origin.
_STEP = r"yinc|yincr|yincrement|ymult?|ymultiplier|verticalgain|voltspercode|voltspercount|voltsperlsb"
_REFERENCE = r"yref|yreference|yoff"
_ORIGIN = r"yorg|yorigin|yzero?"
_NEGATED_ORIGIN = r"verticaloffset"
_CHANNEL_WORD = r"ch|chan|channel|c"
_INSPECTED_SAMPLES = 4096


class Setting(NamedTuple):
    """A small variable or an attribute of a trace's file. It has one value, or one for each channel."""

    address: Address
    values: Sequence[float]

    @property
    def name(self) -> str:
        """Return the last name in its address."""
        return next((step for step in reversed(self.address) if isinstance(step, str)), "")


class StoredChannel(NamedTuple):
    """A channel, with the place in its file that tells which settings are its own."""

    channel: Channel
    address: Address  # of its array
    column: int | None  # counted from 0, unless the array is a vector


def in_volts(path: Path, channels: list[StoredChannel], settings: list[Setting]) -> list[Channel]:
    """Convert each channel that holds codes and has a step. Samples that are not whole numbers are volts already."""
    names = re.compile("|".join([_STEP, _REFERENCE, _ORIGIN, _NEGATED_ORIGIN]))
    settings = [setting for setting in settings if names.search(_plain(setting.name))]
    converted: list[Channel] = []
    steps = {}
    for stored in channels:
        channel = stored.channel
        if settings and _holds_codes(channel):
            steps[channel.name] = step = _value(_STEP, stored, settings)
            if step is not None:
                channel = _converted(path, stored, step, settings)
        converted.append(channel)
    lacking = [name for name, step in steps.items() if step is None]
    if 0 < len(lacking) < len(steps) <= 4:
        raise InputError(
            f"{path} gives the volts per code (YInc) of some channels, but not of {', '.join(lacking)}: give it for "
            "all, or save the trace in volts."
        )
    return converted


def _holds_codes(channel: Channel) -> bool:
    """Tell codes by their values, because MATLAB often holds them as doubles."""
    samples = channel.read(0, _INSPECTED_SAMPLES)
    return bool(np.array_equal(samples, np.rint(samples)))


def _converted(path: Path, stored: StoredChannel, step: float, settings: list[Setting]) -> Channel:
    channel = stored.channel
    reference = _value(_REFERENCE, stored, settings) or 0.0
    origin = _value(_ORIGIN, stored, settings) or -(_value(_NEGATED_ORIGIN, stored, settings) or 0.0)
    if step == 0 or not math.isfinite(step + reference + origin):
        raise InputError(
            f"{channel.name} of {path} has {step:g} V per code (YInc) and an origin of {origin:g} V (YOrg), which "
            "give no voltages: correct them, or save the trace in volts."
        )

    def read_volts(start: int, stop: int) -> Array:
        return (channel.read(start, stop).astype(float) - reference) * step + origin

    return channel._replace(read=read_volts)


def _value(names: str, stored: StoredChannel, settings: list[Setting]) -> float | None:
    """Return the channel's value of the setting that is nearest to it: on its array, in its group, or further out."""
    array_name = _plain(Setting(stored.address, ()).name)
    digits = re.findall(r"\d+", stored.channel.name)
    number = stored.column + 1 if stored.column is not None else int(digits[-1]) if digits else None
    # A setting beside several channels may name its own, as in CH2_YInc or YInc2.
    tags = [re.escape(array_name), *([rf"(?:{_CHANNEL_WORD})?{number}"] if number is not None else [])]
    tag = "|".join(tags)
    tagged = re.compile(rf"(?:{tag})(?:{names})|(?:{names})(?:{tag})")
    found: dict[tuple[int, bool], float] = {}
    for setting in settings:
        scope = setting.address[:-1]
        name = _plain(setting.name)
        is_tagged = bool(tagged.fullmatch(name))
        if stored.address[: len(scope)] != scope or not (is_tagged or re.fullmatch(names, name)):
            continue
        if len(setting.values) == 1:
            found[len(scope), is_tagged] = setting.values[0]
        elif number is not None and 1 <= number <= len(setting.values):
            found[len(scope), is_tagged] = setting.values[number - 1]
    return found[max(found)] if found else None


def _plain(name: str) -> str:
    return re.sub(r"[^a-z0-9]", "", name.lower())
