"""From an Amaranth component to Verilog-2005, with each block written once however many lanes use it.

The steps are in the files beside this one: `hierarchy.py` finds each module's ports and logic, `translation.py` turns
values into expressions, and `modules.py` lays out the text.
"""

import functools
from collections import Counter
from dataclasses import dataclass
from importlib import resources
from typing import Any

import jinja2

from fiberdpd.hdl.graph.description import Description
from fiberdpd.hdl.graph.placing import DelayInstance
from fiberdpd.hdl.verilog.declarations import VENDOR_ATTRIBUTES
from fiberdpd.hdl.verilog.hierarchy import ModuleScope, ModuleTree
from fiberdpd.hdl.verilog.modules import module_body, name_nets, opening_comment, ports_of


@dataclass(frozen=True)
class WrittenModule:
    name: str
    description: Description | None
    text: str
    inputs: tuple[str, ...]
    instances: int  # in the whole design
    is_wiring: bool = False  # the top, or a module that holds blocks
    has_parameters: bool = False
    renamed: tuple[str, ...] = ()  # names of its signals that were not legal or not unique


def to_verilog(top: Any, name: str) -> str:
    """Write a component, and all modules below it, as one text."""
    return "\n".join(module.text for module in write_modules(top, name))


def write_modules(top: Any, name: str) -> list[WrittenModule]:
    """Write a component as the module `name`, and what it holds as `<name>_<title>`. Parents come before children."""
    design = ModuleTree(top, name)

    def module_name(module: ModuleScope | DelayInstance) -> str:
        return name if module is design.top else f"{name}_{module.title}"

    placed = [design.top, *_modules_within(design.top)]
    instance_counts = Counter(map(module_name, placed))
    scopes = [module for module in dict.fromkeys(placed) if isinstance(module, ModuleScope)]
    names = {scope: name_nets(scope) for scope in scopes}
    written: dict[str, WrittenModule] = {}
    for scope in scopes:
        title = module_name(scope)
        lines = [*opening_comment(scope.description), f"module {title} ("]
        lines += module_body(scope, names[scope], module_name)
        module = WrittenModule(
            title,
            scope.description,
            "\n".join(lines) + "\n",
            tuple(port.name for port in ports_of(scope) if port.direction == "input"),
            instance_counts[title],
            is_wiring=scope is design.top or _holds_blocks(scope),
            renamed=tuple(names[scope].changed),
        )
        if written.setdefault(title, module) != module:
            raise ValueError(f"two different modules are called {title}")
    delay = next((module for module in placed if isinstance(module, DelayInstance)), None)
    if delay:
        written[module_name(delay)] = _delay_module(delay, module_name(delay), instance_counts[module_name(delay)])
    return list(written.values())


def _modules_within(scope: ModuleScope) -> list[ModuleScope | DelayInstance]:
    """Return the module of every instance below a scope, depth first."""
    found: list[ModuleScope | DelayInstance] = []
    for instance in scope.instances:
        if instance.is_needed:
            found.append(instance.module)
            if isinstance(instance.module, ModuleScope):
                found += _modules_within(instance.module)
    return found


def _holds_blocks(scope: ModuleScope) -> bool:
    return any(isinstance(module, ModuleScope) and module.parent is None for module in _modules_within(scope))


def _delay_module(delay: DelayInstance, name: str, instances: int) -> WrittenModule:
    """Write the one module that has parameters, which Amaranth cannot express."""
    flip_flop = VENDOR_ATTRIBUTES["flip_flop"]
    body = _delay_template().render(name=name, memory_from=delay.memory_from, flip_flop=flip_flop)
    text = "\n".join([*opening_comment(delay.description), body])
    return WrittenModule(name, delay.description, text, tuple(delay.inputs), instances, has_parameters=True)


@functools.cache
def _delay_template() -> jinja2.Template:
    text = (resources.files(__package__) / "templates/delay.v.j2").read_text()
    return jinja2.Template(text, keep_trailing_newline=True)
