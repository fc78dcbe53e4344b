"""The base class of the results that public functions return.

It holds the one rule that turns a result into JSON, so manifests and `--json` use the names of the fields as keys.
"""

import copy
import dataclasses
from collections.abc import Mapping
from typing import Any, TypeVar, cast

import attrs

_KEY_PATTERN = "key_pattern"  # the entry in a field's metadata that marks it as flattened

Value = TypeVar("Value")


class Record(dict[str, Any]):
    """A result with typed attributes, which is also a dictionary of its JSON, as SciPy's results are.

    So `result.gain_db` and `result["gain_db"]` are the same number, and `json.dumps(result)` works.
    """

    # A subclass is decorated with `attrs.frozen(slots=False)`. If it were a dataclass, pandas would read its fields and
    # ignore its items. A public subclass also defines `__repr__`, as a short summary.

    def __attrs_post_init__(self) -> None:
        self.update(self._fields_as_json())

    def to_dict(self) -> dict[str, Any]:
        """Return the record as a plain dictionary for JSON. An optional field is left out if it is None."""
        return copy.deepcopy(dict(self))

    def _fields_as_json(self) -> dict[str, Any]:
        data: dict[str, Any] = {}
        for field in attrs.fields(type(self)):  # type: ignore[arg-type]
            value = _as_json(getattr(self, field.name))
            is_optional = field.default is None
            if is_optional and value is None:
                continue
            if _KEY_PATTERN in field.metadata:
                key_pattern = field.metadata[_KEY_PATTERN]
                data |= {key_pattern.format(name): item for name, item in value.items()}
            else:
                data[field.name] = value
        return data


def flattened(key_pattern: str = "{}") -> dict[str, str]:
    """Return the metadata for a field whose items are to stand beside the other fields in the JSON.

    The field may be a dictionary, a record or a dataclass. With the pattern "{}_loss_db", its item "dac" becomes the
    key "dac_loss_db".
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


def _as_json(value: Any) -> Any:
    """Return a copy that holds only dictionaries, lists and single values."""
    if isinstance(value, Record):
        return value.to_dict()
    if dataclasses.is_dataclass(value):
        return {field.name: _as_json(getattr(value, field.name)) for field in dataclasses.fields(value)}
    if isinstance(value, Mapping):
        return {name: _as_json(item) for name, item in value.items()}
    if isinstance(value, list | tuple):
        return [_as_json(item) for item in value]
    return value
