"""Verilator rules that make all instances of a block share one copy of its C++, so that a large core compiles faster.

By default, Verilator folds each instance's neighbours into its logic, so no two instances are alike and each is
compiled. A block that is not inlined, and whose inputs stay variables, gives equal functions for all its instances,
and Verilator merges those.
"""

from collections.abc import Iterable

from fiberdpd.hdl.folder.module_list import ListedModule

# Both sizes are in characters of Verilog.
_MIN_BLOCK_CHARACTERS = 800  # for a smaller block, copying its inputs takes more code than sharing saves
_MIN_SAVED_CHARACTERS = 700_000  # in all the repeated instances together; a design that would save less shares nothing


def sharing_rules(modules: Iterable[ListedModule]) -> list[str]:
    """Return the rules as lines of a Verilator configuration file. A small design gets none."""
    repeated = [module for module in modules if module.instances > 1 and not module.has_parameters]
    shared = [module for module in repeated if module.characters >= _MIN_BLOCK_CHARACTERS]
    saved_characters = sum((module.instances - 1) * module.characters for module in shared)
    if saved_characters < _MIN_SAVED_CHARACTERS:
        return []
    rules = [f'no_inline -module "{module.name}"' for module in shared]
    for module in shared:
        # `public_flat` keeps an input a variable. The clock is left out, or it would be an event in every instance.
        data_inputs = [port for port in module.inputs if port != "clk"]
        rules += [f'public_flat -module "{module.name}" -var "{port}"' for port in data_inputs]
    return rules
