"""The registers that a model can be given by name, and the words that then act on its datapath."""

import math
from collections.abc import Iterable, Mapping
from fractions import Fraction
from typing import Any, NamedTuple

import numpy as np

from fiberdpd.common.arrays import Array
from fiberdpd.common.errors import InputError, expect
from fiberdpd.model.dsp.formats import GAIN_BITS, UNIT_GAIN

# By register name: the word that software would write, or an array with one word for each symbol or sample.
Settings = Mapping[str, int | Array]


class Setting(NamedTuple):
    """A writable register that changes a model's output."""

    name: str
    bits: int
    reset: int
    bypassed: int | None = None  # the word that acts in its place while CONTROL.BYPASS is set
    rate: Fraction = Fraction(1)  # words per symbol, where it changes within a frame


CONTROL = Setting("CONTROL", 1, reset=0)
GAIN = Setting("GAIN", GAIN_BITS, reset=UNIT_GAIN, bypassed=0)

_SOURCE_PREFIXES = ("SOURCE", "PATTERN_", "TONE")


def effective_words(
    declared: Iterable[Setting], settings: Settings | None, arguments: Mapping[str, Any], symbols: int | None
) -> dict[str, Any]:
    """Return the word that acts in each declared register, after checking the caller's.

    `arguments` holds the words that a call's other arguments stand for. They are not rounded, since the floating-point
    model takes any gain, and one that equals its register's reset value counts as left out. `symbols` is the length
    of the block, or None for a stream.
    """
    registers = {register.name: register for register in (CONTROL, *declared)}
    settings = {} if settings is None else settings
    expect(settings, Mapping, 'pass the settings by register name, as in {"GAIN": 512}.')
    for name in (*settings, *arguments):
        _check_name(name, registers)

    words: dict[str, Any] = {}
    for name, register in registers.items():
        words[name] = arguments.get(name, register.reset)
        _check_length(register, words[name], symbols)
        if name in settings:
            written = _whole_words(register, settings[name])
            _check_length(register, written, symbols)
            _check_agreement(register, written, words[name])
            words[name] = written

    bypass = words.pop(CONTROL.name)
    for name, register in registers.items():
        if register.bypassed is not None and np.any(bypass):
            words[name] = np.where(bypass, register.bypassed, words[name])
    return words


def gain_word(gain: float | Array) -> Array:
    """Return a gain in the unit of the GAIN register, without rounding it."""
    return np.asarray(gain, float) * UNIT_GAIN


def _check_name(name: object, registers: Mapping[str, Setting]) -> None:
    if name in registers:
        return
    message = f"{name!r:.60} is not a register that this model can set: it has {', '.join(registers)}."
    if str(name).startswith(_SOURCE_PREFIXES):
        message += " A core's source replaces the input, so pass the symbols that it plays."
    raise InputError(message)


def _whole_words(register: Setting, value: Any) -> Array:
    highest = 2**register.bits - 1
    words = np.asarray(value)
    if words.dtype.kind not in "biuf" or not np.all((words >= 0) & (words <= highest) & (np.floor(words) == words)):
        raise InputError(
            f"{register.name} = {value!r:.60} is not a word of that register: use whole numbers from 0 to {highest}. "
            f"After a reset it holds {register.reset}."
        )
    return words.astype(np.int64)


def _check_length(register: Setting, words: Any, symbols: int | None) -> None:
    if np.shape(words) in ((), (1,)):
        return
    if symbols is None:
        raise InputError(f"{register.name} is an array, and a stream takes one value: pass a number.")
    count = math.ceil(symbols * register.rate)
    if np.shape(words) != (count,):
        row = "symbol" if register.rate == 1 else "sample"
        raise InputError(
            f"{register.name} has shape {np.shape(words)}: pass one value, or {count:,} values, one for each {row}."
        )


def _check_agreement(register: Setting, written: Array, argument: Any) -> None:
    if np.any(argument != register.reset) and np.any(np.rint(argument) != written):
        raise InputError(
            f"{register.name} is given both in `settings` and by another argument, and the two differ: keep one."
        )
