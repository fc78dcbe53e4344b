"""Verilator rules that make the instances of a block share one copy of its C++.

Left alone, Verilator folds each instance's neighbours into its logic, so no two are alike and each is compiled. A block
that is not inlined, and whose inputs stay variables, gives equal functions for all instances, which are merged.
"""

from collections.abc import Iterable

from fiberdpd.hdl.folder.module_list import ListedModule

_LEAST_CHARACTERS = 800  # of a block: below this, copying its inputs takes more code than it saves
_LEAST_SAVED_CHARACTERS = 700_000


def sharing_rules(modules: Iterable[ListedModule]) -> list[str]:
    """Return the rules for a configuration file. A small design gets none."""
    repeated = [module for module in modules if module.instances > 1 and not module.has_parameters]
    shared = [module for module in repeated if module.characters >= _LEAST_CHARACTERS]
    if sum((module.instances - 1) * module.characters for module in shared) < _LEAST_SAVED_CHARACTERS:
        return []
    rules = [f'no_inline -module "{module.name}"' for module in shared]
    for module in shared:
        # A clock that stayed a variable would be an event of its own in every instance.
        inputs = (port for port in module.inputs if port != "clk")
        rules += [f'public_flat -module "{module.name}" -var "{port}"' for port in inputs]
    return rules
