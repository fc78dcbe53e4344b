"""How a section of a design declares its keys, and how their values are checked.

Each key is a dataclass field made by `setting`, which attaches a `Rule`: the key's type, range and meaning. That one
rule drives the check of a value, the comment in a design file and the key's row in the reference manual.
"""

import contextlib
import dataclasses
import math
import numbers
import os
import re
from typing import Any, ClassVar

import numpy as np

from fiberdpd.common.errors import InputError
from fiberdpd.common.summaries import summary, value_text
from fiberdpd.model.design.coefficient_table import CoefficientTable

MAX_POINTS = 1024  # in a constellation

# The kinds of value that a file may hold, and what a design may give in place of that file.
_FILE_CONTENTS = {complex: "a list of [I, Q]", tuple: "a list of rows", CoefficientTable: "arrays"}

# These bounds also refuse infinities and NaN.
_MAX_POINT_MAGNITUDE = 1e30
_MAX_NUMBER = 1e300

_BOOLEANS = {"true": True, "false": False}
_QPSK_SPELLINGS = ("4qam", "dpqpsk", "pmqpsk")


@dataclasses.dataclass(frozen=True)
class Rule:
    """The values that one key may take, and the words that explain it to a user.

    `kind` is bool, int, float or str for a plain value. Three more types stand for larger values: complex for a list
    of points, each [I, Q]; and tuple for tables of rows, and `CoefficientTable`, which their sections check themselves.
    """

    kind: type
    meaning: str  # full sentences for design files and the manual; messages show only the first, which gives the unit
    low: float = -math.inf
    high: float = math.inf
    choices: tuple[str, ...] = ()  # for text that is one of a few words
    pattern: str = ""  # for any other text: the regular expression that it must match
    pattern_meaning: str = ""  # that expression in words
    word: str = ""  # for a number: a word that may stand in its place, such as "auto"
    allow_zero: bool = False  # zero is allowed although it lies below `low`
    either_sign: bool = False  # `low` and `high` bound the magnitude
    allow_complex: bool = False  # a complex number is allowed too, and is kept as text such as "0.5-0.2j"
    allow_list: bool = False  # a list of such values is allowed too
    mistaken_units: tuple[tuple[str, float], ...] = ()  # a unit that users confuse with ours, and its factor to ours
    example: Any = None  # shown in a design file where the key is left out

    def admits(self, number: float) -> bool:
        """Return whether the number is within the key's range."""
        if self.allow_zero and number == 0:
            return True
        return self.low <= (abs(number) if self.either_sign else number) <= self.high

    @property
    def summary(self) -> str:
        """The first sentence of the meaning as a phrase, such as "the symbol rate, in GBd"."""
        sentence = self.meaning.partition(". ")[0].removesuffix(".")
        return sentence.replace("The ", "the ", 1)

    @property
    def words(self) -> tuple[str, ...]:
        """The words that the key takes as its value, such as its choices, for a shell to complete."""
        if self.kind is bool:
            return tuple(_BOOLEANS)
        return (self.word,) if self.word else self.choices

    @property
    def allowed(self) -> str:
        """The allowed values, in words for a message or the manual."""
        if self.kind in _FILE_CONTENTS:
            return f"a file's name, or {_FILE_CONTENTS[self.kind]}"
        if self.allow_complex:
            return f'a number other than 0, a complex one such as "0.5-0.2j", or "{self.word}"'
        if self.choices:
            return ", ".join(self.choices)
        if self.kind is bool:
            return "true, false"
        if self.kind is str:
            return self.pattern_meaning
        text = f"{self.low:g} to {self.high:g}"
        if self.allow_zero:
            text = f"0, or {text}"
        if self.either_sign:
            text += " of either sign"
        if self.word:
            text += f', or "{self.word}"'
        return text


class WorkedOut:
    """A mark on a key's value, which says that a design worked the value out from its other keys.

    Other code reads such a value as a plain one. But a design file gets what the user wrote, and a changed copy of the
    design works the value out again.
    """

    written: ClassVar[str | None] = None  # what the user wrote; None if the key was left out


class WorkedOutNumber(WorkedOut, int):
    """The number of a key that was left out."""


class WorkedOutText(WorkedOut, str):
    """The text of a key that was left out."""


def as_written(value: Any) -> Any:
    """Return a key's value as the user wrote it, which is None if they left the key out."""
    return value.written if isinstance(value, WorkedOut) else value


def setting(default: Any, kind: type, meaning: str, **rule_fields: Any) -> Any:
    """Declare a key of a section, as a dataclass field with a `Rule`. With a default of None, it may be left out."""
    return dataclasses.field(default=default, metadata={"rule": Rule(kind, meaning, **rule_fields)})


def rules(section: Any) -> dict[str, Rule]:
    """Return the rule of each key of a section, which may be the class or an instance."""
    return {field.name: field.metadata["rule"] for field in dataclasses.fields(section)}


class Section:
    """A section of a design. It prints as the keys that differ from their defaults."""

    def __repr__(self) -> str:
        return summary(type(self).__name__, changed_keys(self))


def changed_keys(section: Any) -> list[str]:
    """Return `key=value` for each key of a section that differs from its default. Long values are only described."""
    texts = []
    for field in dataclasses.fields(section):
        value = as_written(getattr(section, field.name))
        if value != as_written(field.default):
            texts.append(f"{field.name}={_describe_value(value, field.metadata['rule'])}")
    return texts


def _describe_value(value: Any, rule: Rule) -> str:
    if rule.kind is complex:
        return f"<{len(value):,} points>"
    if rule.kind is tuple:
        return f"<{' + '.join(str(len(table)) for table in value)} rows>"
    if rule.kind is CoefficientTable:
        return f"<{len(value):,} entries>"
    return value_text(value)


def validate(section: Any, section_name: str) -> None:
    """Check every key of a frozen section against its rule, and store its value in a canonical form.

    Lists become tuples, NumPy's numbers become Python's, and a choice gets our spelling. So two sections that mean the
    same compare equal and hash alike.
    """
    for field in dataclasses.fields(section):
        rule = field.metadata["rule"]
        value = getattr(section, field.name)
        key = f"{section_name}.{field.name}"
        if value is None and as_written(field.default) is None:
            object.__setattr__(section, field.name, field.default)
            continue
        if isinstance(value, WorkedOut) or rule.kind in (tuple, CoefficientTable):
            continue
        if isinstance(value, np.ndarray | np.generic):
            value = value.tolist()
        if rule.kind is complex:
            value = _parse_points(value, key)
        elif rule.allow_list and isinstance(value, list | tuple):
            value = tuple(_parse_scalar(item, rule, key) for item in value)
        else:
            value = _parse_scalar(value, rule, key)
        object.__setattr__(section, field.name, value)


def _parse_scalar(value: Any, rule: Rule, key: str) -> Any:
    """Return one value in its canonical form, or refuse it. `key` names it in the message."""
    if rule.kind is str:
        return _parse_name(value, rule, key) if rule.pattern else _parse_choice(value, rule, key)
    if rule.kind is bool:
        return _parse_switch(value, key)
    if rule.word and isinstance(value, str) and value.strip().lower() == rule.word:
        return rule.word
    if rule.allow_complex:
        return _parse_complex(value, rule, key)
    return _parse_number(value, rule, key)


def _parse_complex(value: Any, rule: Rule, key: str) -> float | str:
    """Return a real number as a float, and any other as text, because TOML and JSON have no complex numbers."""
    text = re.sub(r"\s", "", str(value)).lower().replace("−", "-").replace("i", "j")  # MATLAB writes 1 + 2i
    with contextlib.suppress(ValueError):
        number = complex(text)
        if rule.admits(abs(number)):
            return str(number).strip("()") if number.imag else number.real
    raise InputError(f"{key} = {value!r:.60} is not usable: write {rule.allowed}.")


def _parse_points(value: Any, key: str) -> tuple[tuple[float, float], ...]:
    """Return a constellation as pairs (I, Q), from a list of such pairs or of complex numbers."""
    if isinstance(value, str | os.PathLike):
        raise InputError(f"{key} names a file: `load_design` and `override` read one, and a Signal takes the points.")
    try:
        points = [complex(*point) if isinstance(point, list | tuple) else complex(point) for point in value]
    except (TypeError, ValueError):
        raise InputError(
            f"{key} = {value!r:.60} is not a list of points: write [[1, 0], [0, 1], …], or name a file."
        ) from None
    if not (
        1 <= len(points) <= MAX_POINTS and all(abs(point) < _MAX_POINT_MAGNITUDE for point in points) and any(points)
    ):
        raise InputError(f"{key} has {len(points)} points: give 1 to {MAX_POINTS}, all finite and not all zero.")
    if len(set(points)) < len(points):
        raise InputError(f"{key} has a point twice: list each once, and not the symbols that are sent.")
    return tuple((point.real, point.imag) for point in points)


def _parse_name(value: Any, rule: Rule, key: str) -> str:
    if not isinstance(value, str) or not re.fullmatch(rule.pattern, value):
        raise InputError(f"{key} = {value!r:.80} is not a usable name: use {rule.allowed}.")
    return value.strip()


def _parse_choice(value: Any, rule: Rule, key: str) -> str:
    """Return the choice that the value names, whatever its letter case, spaces, dashes and underscores."""
    spelling = re.sub(r"[\s_-]", "", str(value).lower())
    spelling = re.sub(r"^(?:dp|pm|pdm)?(?:qam(\d+)|(\d+)qam)$", r"\1\2qam", spelling)  # DP-16QAM and QAM16 are 16qam
    if spelling in _QPSK_SPELLINGS:
        spelling = "qpsk"
    for choice in rule.choices:
        if choice.replace("_", "") == spelling:
            return choice
    raise InputError(f"{key} = {value!r:.60} is not known: use one of {rule.allowed}.")


def _parse_switch(value: Any, key: str) -> bool:
    if isinstance(value, str):  # a spreadsheet or a form quotes everything
        value = _BOOLEANS.get(value.strip().lower(), value)
    if not isinstance(value, bool):
        raise InputError(f"{key} = {value!r:.60} is not a boolean: write true or false.")
    return value


def _parse_number(value: Any, rule: Rule, key: str) -> float:
    """Return the value as the rule's int or float. If it is out of range, see whether a wrong unit explains that."""
    if isinstance(value, str):  # a spreadsheet or a form quotes everything
        with contextlib.suppress(ValueError):
            value = float(value)
    is_real = isinstance(value, numbers.Real) and not isinstance(value, bool)
    if not (is_real and abs(value) < _MAX_NUMBER):
        raise InputError(f"{key} = {value!r:.60} is not a number: write a plain one, {rule.allowed}, without a unit.")
    number = float(value)
    if not rule.admits(number):
        reminder = f"The key gives {rule.summary}."
        for unit, factor in rule.mistaken_units:
            if rule.admits(number * factor):
                raise InputError(
                    f"{key} = {number:g} looks like a value in {unit}: write {number * factor:.6g}. {reminder}"
                )
        raise InputError(f"{key} = {number:g} is out of range: use {rule.allowed}. {reminder}")
    if rule.kind is int and not number.is_integer():
        raise InputError(f"{key} = {number:g} is not a whole number: use {rule.allowed}.")
    return rule.kind(number)
