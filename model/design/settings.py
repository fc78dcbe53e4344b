"""Dataclass fields that know their range, their meaning and the units that they are mistaken for."""

import contextlib
import dataclasses
import math
import numbers
import os
import re
from typing import Any

import numpy as np

from fiberdpd.common.errors import InputError
from fiberdpd.common.summaries import summary, value_text

MAX_POINTS = 1024


@dataclasses.dataclass(frozen=True)
class Rule:
    kind: type
    meaning: str
    low: float = -math.inf
    high: float = math.inf
    choices: tuple[str, ...] = ()
    pattern: str = ""
    zero: bool = False  # zero is allowed although it lies below `low`
    signed: bool = False  # the range bounds the magnitude
    many: bool = False  # a list of such values is allowed too
    # A `kind` of complex is a list of points, each [I, Q]. One of tuple is a table, which its section checks.
    lookalikes: tuple[tuple[str, float], ...] = ()  # another unit, and the factor from it to ours
    example: Any = None  # shown in a design file where the key is left out

    def admits(self, number: float) -> bool:
        return (self.zero and number == 0) or self.low <= (abs(number) if self.signed else number) <= self.high

    @property
    def allowed(self) -> str:
        if self.kind is complex:
            return "a file's name, or a list of [I, Q]"
        if self.kind is tuple:
            return "a file's name, or a list of rows"
        if self.choices:
            return ", ".join(self.choices)
        if self.kind in (str, bool):
            return "true, false" if self.kind is bool else "letters, digits and _, a letter first, 64 at most"
        return f"{'0, or ' * self.zero}{self.low:g} to {self.high:g}{' of either sign' * self.signed}"


def setting(default: Any, kind: type, meaning: str, *limits: float, **rule: Any) -> Any:
    return dataclasses.field(default=default, metadata={"rule": Rule(kind, meaning, *limits, **rule)})  # type: ignore[arg-type]


def rules(section: Any) -> dict[str, Rule]:
    return {field.name: field.metadata["rule"] for field in dataclasses.fields(section)}


class Section:
    """A section of a design. It prints as the keys that differ from their defaults."""

    def __repr__(self) -> str:
        return summary(type(self).__name__, changed_keys(self))


def changed_keys(section: Any) -> list[str]:
    """Return `key=value` for each key of a section that differs from its default. Long values are only described."""
    texts = []
    for field in dataclasses.fields(section):
        value = getattr(section, field.name)
        if value != field.default:
            texts.append(f"{field.name}={_value_text(value, field.metadata['rule'])}")
    return texts


def _value_text(value: Any, rule: Rule) -> str:
    if rule.kind is complex:
        return f"<{len(value):,} points>"
    if rule.kind is tuple:
        return f"<{' + '.join(str(len(table)) for table in value)} rows>"
    return value_text(value)


def validate(section: Any, name: str) -> None:
    """Check every field of a frozen section, and store each in its one canonical form."""
    for field in dataclasses.fields(section):
        rule = field.metadata["rule"]
        value = getattr(section, field.name)
        key = f"{name}.{field.name}"
        if (value is None and field.default is None) or rule.kind is tuple:
            continue
        if isinstance(value, np.ndarray | np.generic):
            value = value.tolist()
        if rule.kind is complex:
            value = _points(value, key)
        elif rule.many and isinstance(value, list | tuple):
            value = tuple(_checked(item, rule, key) for item in value)
        else:
            value = _checked(value, rule, key)
        object.__setattr__(section, field.name, value)


def _checked(value: Any, rule: Rule, key: str) -> Any:
    if isinstance(value, str) and rule.kind is not str:  # a spreadsheet or a form quotes everything
        with contextlib.suppress(ValueError, KeyError):
            value = {"true": True, "false": False}[value.strip().lower()] if rule.kind is bool else float(value)
    if rule.kind is bool:
        if not isinstance(value, bool):
            raise InputError(f"{key} = {value!r:.60} is not a switch: write true or false.")
        return value
    return _text(value, rule, key) if rule.kind is str else _number(value, rule, key)


def _points(value: Any, key: str) -> tuple[tuple[float, float], ...]:
    if isinstance(value, str | os.PathLike):
        raise InputError(f"{key} names a file: `load_design` and `override` read one, and a Signal takes the points.")
    try:
        points = [complex(*each) if isinstance(each, list | tuple) else complex(each) for each in value]
    except (TypeError, ValueError):
        raise InputError(
            f"{key} = {value!r:.60} is not a list of points: write [[1, 0], [0, 1], …], or name a file."
        ) from None
    if not 1 <= len(points) <= MAX_POINTS or not all(abs(point) < 1e30 for point in points) or not any(points):
        raise InputError(f"{key} has {len(points)} points: give 1 to {MAX_POINTS}, all finite and not all zero.")
    if len(set(points)) < len(points):
        raise InputError(f"{key} has a point twice: list each once, and not the symbols that are sent.")
    return tuple((point.real, point.imag) for point in points)


def _text(value: Any, rule: Rule, key: str) -> str:
    if rule.pattern:
        if not isinstance(value, str) or not re.fullmatch(rule.pattern, value):
            raise InputError(f"{key} = {value!r:.80} is not a usable name: use {rule.allowed}.")
        return value
    spelling = re.sub(r"[\s_-]", "", str(value).lower())
    spelling = re.sub(r"^(?:dp|pm|pdm)?(?:qam(\d+)|(\d+)qam)$", r"\1\2qam", spelling)
    spelling = {"4qam": "qpsk", "dpqpsk": "qpsk", "pmqpsk": "qpsk"}.get(spelling, spelling)
    for choice in rule.choices:
        if choice.replace("_", "") in (spelling, f"xc{spelling}"):  # a device goes by its name without XC too
            return choice
    raise InputError(f"{key} = {value!r:.60} is not known: use one of {rule.allowed}.")


def _number(value: Any, rule: Rule, key: str) -> float:
    if isinstance(value, bool) or not isinstance(value, numbers.Real) or not abs(value) < 1e300:  # type: ignore[operator]
        raise InputError(f"{key} = {value!r:.60} is not a number: write a plain one, {rule.allowed}, without a unit.")
    number = float(value)
    if not rule.admits(number):
        for unit, factor in rule.lookalikes:
            if rule.admits(number * factor):
                raise InputError(
                    f"{key} = {number:g} looks like a value in {unit}: write {number * factor:.6g} ({rule.meaning})."
                )
        raise InputError(f"{key} = {number:g} is out of range: use {rule.allowed} ({rule.meaning}).")
    if rule.kind is int and not number.is_integer():
        raise InputError(f"{key} = {number:g} is not a whole number: use {rule.allowed}.")
    return rule.kind(number)
