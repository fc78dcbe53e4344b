"""Make the contents of every file of a built folder or a load image, apart from the manifest.

This is where the block graph is exported as Verilog, and where the templates in `templates/` are filled in. Nothing is
written to the disk here: `writing.py` does that.

rtl/fiberdpd.v is made in two steps. `hdl/verilog/export.py` elaborates the core and gives the text of each module. The
template `fiberdpd.v.j2` then joins those texts below the file's opening comment.
"""

import dataclasses
import functools
import importlib.resources
import math
from typing import Any

import jinja2

from fiberdpd.common.arrays import Symbols
from fiberdpd.common.outputs import json_bytes
from fiberdpd.hdl.board.buses import bus_attributes
from fiberdpd.hdl.board.driver_text import driver_texts
from fiberdpd.hdl.bus.core import Core, register_constants
from fiberdpd.hdl.bus.interface import Interface, hex_lines
from fiberdpd.hdl.folder.descriptions import Descriptions, as_plain_text
from fiberdpd.hdl.folder.manifest import Manifest
from fiberdpd.hdl.folder.module_list import ListedModule, module_list_bytes
from fiberdpd.hdl.folder.paths import INTERFACE, MODULES, VERILOG
from fiberdpd.hdl.folder.table_files import table_files
from fiberdpd.hdl.folder.template_values import core_template_values, image_template_values
from fiberdpd.hdl.folder.vendor_files import vendor_template_values, vendor_templates
from fiberdpd.hdl.verilog.export import WrittenModule, write_modules
from fiberdpd.luts.fit import Fit

# The template of each file that every core has, by the file's path. `vendor_files.py` lists those for the FPGA tools.
_CORE_TEMPLATES = {
    VERILOG: "fiberdpd.v.j2",
    "fiberdpd.f": "fiberdpd.f.j2",
    "fiberdpd.core": "fiberdpd.core.j2",
    "datasheet.html": "datasheet.html",
    "include/fiberdpd_regs.h": "fiberdpd_regs.h.j2",
    "include/fiberdpd_regs_pkg.sv": "fiberdpd_regs_pkg.sv.j2",
    "tb/fiberdpd_tb.v": "fiberdpd_tb.v.j2",
}
# These size the frame of the folder's own testbench. A longer one would check more, and take longer to simulate.
_MIN_TESTBENCH_SYMBOLS = 256
_EXTRA_TESTBENCH_BEATS = 8


def core_files(fit: Fit, core: Core, manifest: Manifest) -> dict[str, bytes]:
    """Export the core as Verilog, and return all files of its folder but the manifest, by their paths."""
    interface = core.interface
    testbench_levels = _testbench_frame(fit, interface)
    input_beats = interface.pack_input(testbench_levels)
    constants = register_constants(core.datapath, interface)
    descriptions = Descriptions(core)

    values = core_template_values(fit, core, manifest, descriptions, constants)
    values["output_beat_count"] = len(testbench_levels) // interface.lanes
    values["input_beat_count"] = len(input_beats)
    modules = _export_verilog(core)
    values["modules"] = modules
    values |= vendor_template_values(fit.design, core)  # only after the export, which names the core's instances

    templates = _CORE_TEMPLATES | vendor_templates(fit.design, core)
    texts = {path: _render(template, values) for path, template in templates.items()}
    texts |= driver_texts(fit, interface, descriptions.registers, constants)
    texts["tb/input.hex"] = hex_lines(input_beats)
    texts["tb/expected.hex"] = hex_lines(interface.pack_output(fit.model.words(testbench_levels)))

    files = {path: text.encode() for path, text in texts.items()}
    files[MODULES] = module_list_bytes(_list_entry(module) for module in modules)
    files |= table_files(fit)
    files[INTERFACE] = json_bytes(dataclasses.asdict(interface))
    return files


def image_files(fit: Fit) -> dict[str, bytes]:
    """Return all files of a load image but the manifest, by their paths."""
    header = _render("image.h.j2", image_template_values(fit))
    return {"include/fiberdpd_image.h": header.encode()} | table_files(fit)


def _testbench_frame(fit: Fit, interface: Interface) -> Symbols:
    """Return the testbench's random symbols, N × 2 complex, in levels.

    They fill whole beats. They span at least twice the model's reach, which is the furthest distance at which an input
    changes an output.
    """
    min_symbols = max(2 * fit.model.reach, _MIN_TESTBENCH_SYMBOLS)
    beats = math.ceil(min_symbols / interface.lanes) + _EXTRA_TESTBENCH_BEATS
    return interface.as_sent(fit.model.alphabet.draw(beats * interface.lanes, seed=0))


def _export_verilog(core: Core) -> list[WrittenModule]:
    """Return the core's Verilog modules. The top module's ports get the attributes by which Vivado finds its buses."""
    for port_name, attributes in bus_attributes(core.interface).items():
        getattr(core, port_name).attrs.update(attributes)
    return write_modules(core, core.interface.top)


def _list_entry(module: WrittenModule) -> ListedModule:
    """Return what rtl/modules.json says of a module."""
    return ListedModule(
        name=module.name,
        instances=module.instances,
        characters=len(module.text),
        is_wiring=module.is_wiring,
        inputs=module.inputs,
        has_parameters=module.has_parameters,
    )


def _render(template_name: str, values: dict[str, Any]) -> str:
    """Fill in one of the Jinja templates. It is an error if the template uses a name that `values` lacks."""
    return _template(template_name).render(values)


@functools.cache
def _template(template_name: str) -> jinja2.Template:
    """Compile a template, once for all the folders that this process writes."""
    environment = jinja2.Environment(
        loader=jinja2.FileSystemLoader(str(importlib.resources.files("fiberdpd.hdl.folder") / "templates")),
        autoescape=template_name.endswith((".html", ".xml.j2")),
        trim_blocks=True,
        keep_trailing_newline=True,
        undefined=jinja2.StrictUndefined,
    )
    environment.filters["as_plain_text"] = as_plain_text
    return environment.get_template(template_name)
