"""The base class of the results that public functions return, and the one rule that turns them into JSON."""

import copy
import dataclasses
from collections.abc import Mapping
from typing import Any, TypeVar, cast

import attrs

_KEY_PATTERN = "key_pattern"

Value = TypeVar("Value")


class Record(dict[str, Any]):
    """A result with typed attributes, which is also a dictionary of its JSON, as SciPy's results are.

    So `result.gain_db` and `result["gain_db"]` are the same number, and `json.dumps(result)` works.
    """

    # A subclass is decorated with `attrs.frozen(slots=False)`. As a dataclass, pandas would read its fields and ignore
    # its items. A public subclass also defines `__repr__`, as a short summary.

    def __attrs_post_init__(self) -> None:
        self.update(self._fields_as_json())

    def to_dict(self) -> dict[str, Any]:
        """Return the record as a plain dictionary for JSON. An optional field is left out if it is None."""
        return copy.deepcopy(dict(self))

    def _fields_as_json(self) -> dict[str, Any]:
        data: dict[str, Any] = {}
        for field in attrs.fields(type(self)):  # type: ignore[arg-type]
            value = _plain(getattr(self, field.name))
            if value is None and field.default is None:
                continue
            if _KEY_PATTERN in field.metadata:
                data |= {field.metadata[_KEY_PATTERN].format(name): item for name, item in value.items()}
            else:
                data[field.name] = value
        return data


def flattened(key_pattern: str = "{}") -> dict[str, str]:
    """Return the metadata of a field whose items stand beside the other fields in the JSON.

    With the pattern "{}_loss_db", the field's item "dac" becomes the key "dac_loss_db".
    """
    return {_KEY_PATTERN: key_pattern}


def rounded(value: Value, decimals: int) -> Value:
    """Return a copy of a record, with the floats in its fields, lists and nested records rounded."""
    result: Any = value
    if isinstance(value, Record):
        result = type(value)(**rounded(vars(value), decimals))
    elif isinstance(value, Mapping):
        result = {name: rounded(item, decimals) for name, item in value.items()}
    elif isinstance(value, list):
        result = [rounded(item, decimals) for item in value]
    elif isinstance(value, float):
        result = round(float(value), decimals)
    return cast(Value, result)


def _plain(value: Any) -> Any:
    """Return a copy that holds only dictionaries, lists and single values."""
    if isinstance(value, Record):
        return value.to_dict()
    if dataclasses.is_dataclass(value):
        return {field.name: _plain(getattr(value, field.name)) for field in dataclasses.fields(value)}
    if isinstance(value, Mapping):
        return {name: _plain(item) for name, item in value.items()}
    if isinstance(value, list | tuple):
        return [_plain(item) for item in value]
    return value
