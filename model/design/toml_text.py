"""Parsing TOML, with a limit on how deeply it nests."""

import re
import tomllib
from typing import Any

from fiberdpd.common.errors import InputError

MAX_DEPTH = 16  # a design needs 5, for the rows of a list of responses

# The parser's time and memory grow with the square of a dotted key's parts, so such a key is refused beforehand.
_DEEP_KEY = re.compile(rf"""(?:\.[ \t]*+(?:[\w-]++|"[^"\n]*+"|'[^'\n]*+')[ \t]*+){{{MAX_DEPTH}}}""")


def parse_toml(text: str, source: str) -> dict[str, Any]:
    """Parse TOML, and refuse it if it nests too deeply. `source` names the text in that message."""
    too_deep = InputError(
        f"{source} nests sections, keys or lists more than {MAX_DEPTH} deep: a design has only [section] and "
        "key = value, as `fiberdpd init` prints them."
    )
    if _DEEP_KEY.search(text):
        raise too_deep
    try:
        data = tomllib.loads(text)
    except RecursionError:
        raise too_deep from None

    containers: list[Any] = [data]
    for _ in range(MAX_DEPTH):
        items = (item for parent in containers for item in (parent.values() if isinstance(parent, dict) else parent))
        containers = [item for item in items if isinstance(item, dict | list)]
    if containers:
        raise too_deep
    return data
