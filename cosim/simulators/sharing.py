"""Verilator rules that make the instances of a block share one copy of its C++.

Left alone, Verilator folds each instance's neighbours into its logic, so no two are alike and each is compiled. A block
that is not inlined, and whose inputs stay variables, gives equal functions for all instances, which are merged.
"""

import re
from collections import Counter

_MODULE = re.compile(r"(?ms)^module (\w+)\(.*?^endmodule")
_INSTANCE = re.compile(r"(?m)^  (\w+) \S+ +\($")
_INPUT = re.compile(r"(?m)^  input (?:\[\d+:0\] )?(\w+);")
_LEAST_CHARACTERS = 800  # of a block: below this, copying its inputs takes more code than it saves
_LEAST_SAVED_CHARACTERS = 700_000


def sharing_rules(verilog: str) -> list[str]:
    """For a configuration file, and for Verilog as we export it. A small design gets none."""
    texts = {match[1]: match[0] for match in _MODULE.finditer(verilog)}
    instances = Counter(_INSTANCE.findall(verilog))
    shared = [name for name, text in texts.items() if instances[name] > 1 and len(text) >= _LEAST_CHARACTERS]
    if sum((instances[name] - 1) * len(texts[name]) for name in shared) < _LEAST_SAVED_CHARACTERS:
        return []
    rules = [f'no_inline -module "{name}"' for name in shared]
    for name in shared:
        # A clock that stayed a variable would be an event of its own in every instance.
        inputs = (port for port in _INPUT.findall(texts[name]) if port != "clk")
        rules += [f'public_flat -module "{name}" -var "{port}"' for port in inputs]
    return rules
