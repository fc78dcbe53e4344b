"""Register values that a caller gives a model by name: their checks, and the words that then act on the stages."""

import math
from collections.abc import Iterable, Mapping
from fractions import Fraction
from typing import Any, NamedTuple

import numpy as np

from fiberdpd.common.arrays import Array, Symbols
from fiberdpd.common.errors import InputError, expect
from fiberdpd.model.core.input_checks import checked_levels
from fiberdpd.model.core.predistorter import GAIN
from fiberdpd.model.core.stage import StageArithmetic
from fiberdpd.model.core.window import Frame
from fiberdpd.model.predistorter.formats import UNIT_GAIN

# By register name: the word that software would write, or an array with one word for each symbol or sample.
Settings = Mapping[str, int | Array]

_SOURCE_PREFIXES = ("SOURCE", "PATTERN_", "TONE")


class _Writable(NamedTuple):
    """A register that changes a model's output."""

    name: str
    bits: int
    reset: int
    bypassed: int | None = None  # the word that acts in its place while CONTROL.BYPASS is set
    rate: Fraction = Fraction(1)  # words per symbol, where it changes within a frame


_CONTROL = _Writable("CONTROL", 1, reset=0)


def checked_frame(
    steps: Iterable[StageArithmetic],
    levels: Symbols,
    gain: float | Array = 1.0,
    settings: Settings | None = None,
    periodic: bool = False,
) -> Frame:
    """Return the arguments of a model's call as the runner takes them."""
    levels = checked_levels(levels)
    return Frame(levels, effective_words(steps, settings, gain, len(levels)), periodic)


def effective_words(
    steps: Iterable[StageArithmetic], settings: Settings | None, gain: float | Array, symbols: int | None
) -> dict[str, Array]:
    """Check the caller's settings, and return the words that act in each register of these steps.

    Each result has one word, or one for each row. `gain` stands for GAIN and is not rounded here, because the
    floating-point model takes any gain. `symbols` is the length of the frame, or None for a stream.
    """
    registers = _writable_registers(steps)
    settings = {} if settings is None else settings
    expect(settings, Mapping, 'pass the settings by register name, as in {"GAIN": 512}.')

    words = {name: np.asarray(register.reset) for name, register in registers.items()}
    words[GAIN.name] = np.asarray(gain, float) * UNIT_GAIN
    _check_length(registers[GAIN.name], words[GAIN.name], symbols)
    for name, value in settings.items():
        _check_name(name, registers)
        written = _whole_words(registers[name], value)
        _check_length(registers[name], written, symbols)
        if name == GAIN.name:
            _check_gains_agree(written, words[name])
        words[name] = written

    bypass = words.pop(_CONTROL.name)
    for name, register in registers.items():
        if register.bypassed is not None and np.any(bypass):
            words[name] = np.where(bypass, register.bypassed, words[name])
    return {name: np.atleast_1d(word) for name, word in words.items()}


def _writable_registers(steps: Iterable[StageArithmetic]) -> dict[str, _Writable]:
    registers = {_CONTROL.name: _CONTROL}
    for step in steps:
        for register in step.registers:
            if register.reset is not None:
                writable = _Writable(register.name, register.bits, register.reset, register.bypassed, step.given.rate)
                registers[register.name] = writable
    return registers


def _check_name(name: object, registers: Mapping[str, _Writable]) -> None:
    if name in registers:
        return
    message = f"{name!r:.60} is not a register that this model can set: it has {', '.join(registers)}."
    if str(name).startswith(_SOURCE_PREFIXES):
        message += " A core's source replaces the input, so pass the symbols that it plays."
    raise InputError(message)


def _whole_words(register: _Writable, value: Any) -> Array:
    highest = 2**register.bits - 1
    words = np.asarray(value)
    if words.dtype.kind not in "biuf" or not np.all((words >= 0) & (words <= highest) & (np.floor(words) == words)):
        raise InputError(
            f"{register.name} = {value!r:.60} is not a word of that register: use whole numbers from 0 to {highest}. "
            f"After a reset it holds {register.reset}."
        )
    return words.astype(np.int64)


def _check_length(register: _Writable, words: Array, symbols: int | None) -> None:
    if words.shape in ((), (1,)):
        return
    if symbols is None:
        raise InputError(f"{register.name} is an array, and a stream takes one value: pass a number.")
    count = math.ceil(symbols * register.rate)
    if words.shape != (count,):
        row = "symbol" if register.rate == 1 else "sample"
        raise InputError(
            f"{register.name} has shape {words.shape}: pass one value, or {count:,} values, one for each {row}."
        )


def _check_gains_agree(written: Array, from_argument: Array) -> None:
    """Refuse two different gains. An argument of 1 counts as left out."""
    if np.any(from_argument != UNIT_GAIN) and np.any(np.rint(from_argument) != written):
        raise InputError("GAIN is given both in `settings` and as `gain`, and the two differ: keep one.")
