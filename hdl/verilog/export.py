"""The writer's entry point, which turns an Amaranth component into Verilog-2005 modules.

`hierarchy.py` finds each module's ports and logic, and `modules.py` writes its text. Each block is written once,
however many lanes use it. The delay line alone comes from a template.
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
from fiberdpd.hdl.verilog.hierarchy import trace_design
from fiberdpd.hdl.verilog.modules import assign_names, module_text, opening_comment
from fiberdpd.hdl.verilog.scope import AnyModule, ModuleScope


@dataclass(frozen=True)
class WrittenModule:
    """The text of one Verilog module, and the facts about it that a built folder lists in `rtl/modules.json`."""

    name: str
    description: Description | None  # what the comment above the module says
    text: str
    inputs: tuple[str, ...]  # the names of its input ports
    instances: int  # how many the whole design has
    is_wiring: bool = False  # true for the top, and for a module that holds blocks
    has_parameters: bool = False
    renamed: tuple[str, ...] = ()  # the names in it that were not legal or not unique, as their author wrote them


def to_verilog(top: Any, name: str) -> str:
    """Write a component, and all modules below it, as one text."""
    return "\n".join(module.text for module in write_modules(top, name))


def write_modules(top: Any, name: str) -> list[WrittenModule]:
    """Write a component as the module `name`, and each module below it as `<name>_<title>`.

    Parents come before their children, and the delay module comes last.
    """
    top_scope = trace_design(top, name)

    def name_of(module: AnyModule) -> str:
        return name if module is top_scope else f"{name}_{module.title}"

    instantiated_modules = [top_scope, *_modules_below(top_scope)]  # one entry per instance
    instance_counts = Counter(map(name_of, instantiated_modules))
    scopes = [module for module in dict.fromkeys(instantiated_modules) if isinstance(module, ModuleScope)]
    # A parent's text names the ports of its children, so every module gets its names before any is written.
    identifiers = {scope: assign_names(scope) for scope in scopes}

    modules_by_name: dict[str, WrittenModule] = {}
    for scope in scopes:
        module_name = name_of(scope)
        module = WrittenModule(
            name=module_name,
            description=scope.description,
            text=module_text(scope, identifiers[scope], name_of),
            inputs=tuple(port.name for port in scope.ordered_ports() if port.direction == "input"),
            instances=instance_counts[module_name],
            is_wiring=scope is top_scope or _holds_blocks(scope),
            renamed=tuple(identifiers[scope].renamed),
        )
        if modules_by_name.setdefault(module_name, module) != module:
            raise ValueError(f"two different modules are called {module_name}")

    delay = next((module for module in instantiated_modules if isinstance(module, DelayInstance)), None)
    if delay:
        delay_name = name_of(delay)
        modules_by_name[delay_name] = _write_delay_module(delay, delay_name, instance_counts[delay_name])
    return list(modules_by_name.values())


def _modules_below(scope: ModuleScope) -> list[AnyModule]:
    """Return the module of every needed instance below a scope, depth first."""
    modules: list[AnyModule] = []
    for instance in scope.instances:
        if instance.is_needed:
            modules.append(instance.module)
            if isinstance(instance.module, ModuleScope):
                modules += _modules_below(instance.module)
    return modules


def _holds_blocks(scope: ModuleScope) -> bool:
    # Below the top, only the scope of a block has no parent.
    return any(isinstance(module, ModuleScope) and module.parent is None for module in _modules_below(scope))


def _write_delay_module(delay: DelayInstance, name: str, instances: int) -> WrittenModule:
    """Write the module of all delay lines from its template. It has parameters, which Amaranth cannot express."""
    flip_flop = VENDOR_ATTRIBUTES["flip_flop"]
    body = _delay_template().render(name=name, min_memory_clocks=delay.min_memory_clocks, flip_flop=flip_flop)
    return WrittenModule(
        name=name,
        description=delay.description,
        text="\n".join([*opening_comment(delay.description), body]),
        inputs=tuple(delay.inputs),
        instances=instances,
        has_parameters=True,
    )


@functools.cache
def _delay_template() -> jinja2.Template:
    text = (resources.files(__package__) / "templates/delay.v.j2").read_text()
    return jinja2.Template(text, keep_trailing_newline=True)
