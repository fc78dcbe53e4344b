"""A TOML parser with a limit on how deeply the text nests.

Design files and the values of overrides both pass through it. Deep nesting gets a plain message here, before it can
exhaust the stack or the memory.
"""

import re
import tomllib
from typing import Any

from fiberdpd.common.errors import InputError

MAX_DEPTH = 16  # a design needs 5, for the rows of a list of responses

# The parser's time and memory grow with the square of a dotted key's parts, so such a key is refused beforehand.
_DEEP_KEY = re.compile(rf"""(?:\.[ \t]*+(?:[\w-]++|"[^"\n]*+"|'[^'\n]*+')[ \t]*+){{{MAX_DEPTH}}}""")


def parse_toml(text: str, source: str) -> dict[str, Any]:
    """Parse TOML, and refuse it if it nests too deeply. `source` names the text in that message."""
    too_deep_error = InputError(
        f"{source} nests sections, keys or lists more than {MAX_DEPTH} deep: a design has only [section] and "
        "key = value, as `fiberdpd init` prints them."
    )
    if _DEEP_KEY.search(text):
        raise too_deep_error
    try:
        data = tomllib.loads(text)
    except RecursionError:
        raise too_deep_error from None
    if _nests_too_deeply(data):
        raise too_deep_error
    return data


def _nests_too_deeply(data: dict[str, Any]) -> bool:
    """Return whether any table or list lies `MAX_DEPTH` levels down. The search goes by level, with no recursion."""
    containers: list[Any] = [data]
    for _ in range(MAX_DEPTH):
        children: list[Any] = []
        for container in containers:
            children += container.values() if isinstance(container, dict) else container
        containers = [child for child in children if isinstance(child, dict | list)]
    return bool(containers)
