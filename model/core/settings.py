"""The register values that a caller gives a model by name.

This file checks them, fills in the others as after a reset, and applies CONTROL.BYPASS. The result is the `Frame` that
the runner takes.
"""

import math
from collections.abc import Iterable, Mapping
from fractions import Fraction
from typing import Any, NamedTuple

import numpy as np

from fiberdpd.common.arrays import Array, Symbols
from fiberdpd.common.errors import InputError, check_argument_type
from fiberdpd.model.core.input_checks import checked_levels
from fiberdpd.model.core.predistorter import GAIN
from fiberdpd.model.core.stage import StageArithmetic
from fiberdpd.model.core.window import Frame
from fiberdpd.model.predistorter.formats import UNIT_GAIN

# By register name: the word that software would write, or an array with one word for each symbol or sample.
Settings = Mapping[str, int | Array]

# The registers of the optional stages, which a model does not have.
_SOURCE_PREFIXES = ("SOURCE", "PATTERN_", "TONE")


class _Setting(NamedTuple):
    """A register that changes a model's output."""

    name: str
    bits: int
    reset: int
    bypass_word: int | None = None  # the word that acts in its place while CONTROL.BYPASS is set
    rate: Fraction = Fraction(1)  # words per symbol, if the register is given as an array


_CONTROL = _Setting("CONTROL", bits=1, reset=0)  # its one bit is BYPASS


def checked_frame(
    stages: Iterable[StageArithmetic],
    levels: Symbols,
    gain: float | Array = 1.0,
    settings: Settings | None = None,
    periodic: bool = False,
) -> Frame:
    """Check the arguments of a model's call, and return them as a frame for the runner."""
    levels = checked_levels(levels)
    return Frame(levels, register_words(stages, settings, gain, len(levels)), periodic)


def register_words(
    stages: Iterable[StageArithmetic], settings: Settings | None, gain: float | Array, symbol_count: int | None
) -> dict[str, Array]:
    """Check the caller's settings, and return the words that act in each register of these stages.

    Each array has one word, or one for each of the stage's input rows. `gain` stands for GAIN and is not rounded here,
    because the floating-point model takes any correction gain. `symbol_count` is the frame's length, or None for a
    stream.
    """
    registers = _settings_of(stages)
    settings = {} if settings is None else settings
    check_argument_type(settings, Mapping, 'pass the settings by register name, as in {"GAIN": 512}.')

    words = {name: np.asarray(register.reset) for name, register in registers.items()}
    words[GAIN.name] = np.asarray(gain, float) * UNIT_GAIN
    _check_length(registers[GAIN.name], words[GAIN.name], symbol_count)
    for name, value in settings.items():
        _check_name(name, registers)
        written_words = _checked_words(registers[name], value)
        _check_length(registers[name], written_words, symbol_count)
        if name == GAIN.name:
            _check_gains_agree(written_words, words[name])
        words[name] = written_words

    bypass = words.pop(_CONTROL.name)
    for name, register in registers.items():
        if register.bypass_word is not None and np.any(bypass):
            words[name] = np.where(bypass, register.bypass_word, words[name])
    return {name: np.atleast_1d(word) for name, word in words.items()}


def _settings_of(stages: Iterable[StageArithmetic]) -> dict[str, _Setting]:
    """Return CONTROL and the stages' settings, by name."""
    registers = {_CONTROL.name: _CONTROL}
    for stage in stages:
        for register in stage.registers:
            if register.reset is not None:
                setting = _Setting(
                    register.name, register.bits, register.reset, register.bypass_word, stage.input_format.rate
                )
                registers[register.name] = setting
    return registers


def _check_name(name: object, registers: Mapping[str, _Setting]) -> None:
    """Refuse a name that is not one of the model's settings."""
    if name in registers:
        return
    message = f"{name!r:.60} is not a register that this model can set: it has {', '.join(registers)}."
    if str(name).startswith(_SOURCE_PREFIXES):
        message += " A core's source replaces the input, so pass the symbols that it plays."
    raise InputError(message)


def _checked_words(register: _Setting, value: Any) -> Array:
    """Return a number or an array as integers, and refuse any that the register cannot hold."""
    highest = 2**register.bits - 1
    words = np.asarray(value)
    is_real = words.dtype.kind in "biuf"
    if not is_real or not np.all((words >= 0) & (words <= highest) & (np.floor(words) == words)):
        raise InputError(
            f"{register.name} = {value!r:.60} is not a word of that register: use whole numbers from 0 to {highest}. "
            f"After a reset it holds {register.reset}."
        )
    return words.astype(np.int64)


def _check_length(register: _Setting, words: Array, symbol_count: int | None) -> None:
    """Refuse an array unless it has one word, or one for each symbol or sample that the register acts on."""
    if words.shape in ((), (1,)):
        return
    if symbol_count is None:
        raise InputError(f"{register.name} is an array, and a stream takes one value: pass a number.")
    count = math.ceil(symbol_count * register.rate)
    if words.shape != (count,):
        row = "symbol" if register.rate == 1 else "sample"
        raise InputError(
            f"{register.name} has shape {words.shape}: pass one value, or {count:,} values, one for each {row}."
        )


def _check_gains_agree(written_words: Array, argument_words: Array) -> None:
    """Refuse a GAIN in the settings that differs from the argument `gain`, unless that has its default of 1."""
    if np.any(argument_words != UNIT_GAIN) and np.any(np.rint(argument_words) != written_words):
        raise InputError("GAIN is given both in `settings` and as `gain`, and the two differ: keep one.")
