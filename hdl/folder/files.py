"""The files of a built folder, and of a load image."""

import dataclasses
import importlib.resources
from typing import Any

import jinja2

from fiberdpd.common.outputs import json_bytes
from fiberdpd.hdl.blocks.filter_kinds import FILTERS
from fiberdpd.hdl.board.buses import bus_attributes
from fiberdpd.hdl.board.driver_text import driver_text
from fiberdpd.hdl.bus.core import Core, register_constants
from fiberdpd.hdl.bus.interface import Interface, hex_lines
from fiberdpd.hdl.bus.port_list import top_ports
from fiberdpd.hdl.bus.register_map import reset_words, volatile_names
from fiberdpd.hdl.folder.following_fir import fir_files
from fiberdpd.hdl.folder.manifest import Manifest
from fiberdpd.hdl.folder.module_list import ListedModule, module_list_bytes
from fiberdpd.hdl.folder.paths import DESIGN, FIT, INTERFACE, MODULES, VERILOG
from fiberdpd.hdl.folder.profiles import link_profiles, spectrum_profile
from fiberdpd.hdl.folder.response_plots import response_plots
from fiberdpd.hdl.folder.vendor_files import vendor_context, vendor_templates
from fiberdpd.hdl.verilog.export import write_modules
from fiberdpd.luts.fit import Fit
from fiberdpd.model.core.dac import DacStage
from fiberdpd.model.core.registers import VALUES_OFFSET
from fiberdpd.model.core.stage import find_stage
from fiberdpd.model.design.design_file import design_toml
from fiberdpd.model.design.sections import link_summary
from fiberdpd.model.predistorter.filter_kinds import filter_kind
from fiberdpd.model.predistorter.formats import UNIT_GAIN
from fiberdpd.model.symbols.alphabet import Alphabet, given_and_words
from fiberdpd.model.transmitter.dac import UNIT_LEVEL

_TEMPLATES = {
    "fiberdpd.f": "fiberdpd.f.j2",
    "fiberdpd.core": "fiberdpd.core.j2",
    "datasheet.html": "datasheet.html",
    "include/fiberdpd_regs.h": "fiberdpd_regs.h.j2",
    "include/fiberdpd_regs_pkg.sv": "fiberdpd_regs_pkg.sv.j2",
    "tb/fiberdpd_tb.v": "fiberdpd_tb.v.j2",
}


def core_files(fit: Fit, core: Core, manifest: Manifest) -> dict[str, bytes]:
    """Export the core as Verilog, and return all files of its folder but the manifest, by their paths."""
    design = fit.design
    model = fit.model
    interface = core.interface
    beats = -(-max(2 * model.reach, 256) // interface.lanes) + 8
    levels = interface.as_sent(model.alphabet.draw(beats * interface.lanes, 0))
    stimulus = interface.pack_input(levels)
    constants = register_constants(core.datapath, interface)
    context = {
        "d": design,
        "i": interface,
        "fit": fit,
        "version": manifest.fiberdpd_version,
        "link_summary": link_summary(design),
        "has_dac": find_stage(model.stages, DacStage) is not None,
        "table": fit.fixed.tables.summary,
        "kind": filter_kind(fit.fixed.tables),
        "heals": FILTERS[fit.fixed.tables.filters].heals(design.hardware),
        "input": _input_packing(model.alphabet, interface, design.signal.subcarrier_count),
        "profiles": link_profiles(design.link, fit.launch_dbm),
        "spectrum": spectrum_profile(fit),
        "responses": response_plots(fit),
        "words": [word for stage in model.stages for word in stage.word_lengths],
        "saturated": model.saturated_shares(model.alphabet.draw(2**13 * design.signal.subcarrier_count, 0)),
        "manifest": manifest,
        "cost": core.datapath.cost,
        "ports": top_ports(interface),
        "flow": [
            "The pipeline moves with the input, and tlast flushes it.",
            f"After tlast, s_axis_tready is low for {interface.gap_clocks} clocks so that frames do not meet.",
        ]
        if interface.backpressure
        else ["Free-running: it never stalls, and a clock with s_axis_tvalid low is silence."],
        "registers": core.register_map.values(),
        "constants": constants,
        "reset_words": reset_words(core.register_map, constants),
        "volatile": volatile_names(core.register_map),
        "dies": core.datapath.dies,
        "unit_gain": UNIT_GAIN,
        "unit_level": UNIT_LEVEL,
        "values_offset": VALUES_OFFSET,
        "value_count": core.datapath.value_count,
        "beats": len(levels) // interface.lanes,
        "input_beats": len(stimulus),
    }
    for port, attributes in bus_attributes(interface).items():
        getattr(core, port).attrs.update(attributes)
    context["modules"] = modules = write_modules(core, interface.top)
    context |= vendor_context(design, core)
    templates = _TEMPLATES | vendor_templates(design, core)
    texts = {name: _render(template, context) for name, template in templates.items()}
    texts[VERILOG] = _render("fiberdpd.v.j2", context)
    texts["driver/fiberdpd_driver.py"] = driver_text(fit, interface, core.register_map, constants)
    texts["tb/input.hex"] = hex_lines(stimulus)
    texts["tb/expected.hex"] = hex_lines(interface.pack_output(model.words(levels)))
    files = {name: text.encode() for name, text in texts.items()}
    files[MODULES] = module_list_bytes(
        ListedModule(each.name, each.instances, len(each.text), each.is_wiring, each.inputs, each.has_parameters)
        for each in modules
    )
    return files | _table_files(fit) | {INTERFACE: json_bytes(dataclasses.asdict(interface))}


def _input_packing(alphabet: Alphabet, interface: Interface, subcarriers: int) -> str:
    """Describe how the symbols lie in the input bus, for the Verilog's header and the datasheet."""
    sentences = [_lane_contents(alphabet, interface)]
    frame = "a frame"
    if subcarriers > 1:
        sentences.append(f"Lane k is on subcarrier k mod {subcarriers}, counted from the most negative frequency.")
        frame = "each subcarrier in a frame"
    pilot_positions = f"0, {alphabet.pilot_period}, ... of {frame}"
    if not interface.takes_bits:
        sentences.append("All zero is silence.")
        if not alphabet.pilots_predistorted:
            sentences.append(f"Symbols {pilot_positions} are pilots, and pass unchanged.")
    elif alphabet.pilots:
        sentences.append(f"The core puts pilots in as symbols {pilot_positions}, so more beats come out.")
    return " ".join(sentences)


def _lane_contents(alphabet: Alphabet, interface: Interface) -> str:
    if interface.takes_bits:
        return (
            f"{interface.input_lane_bits} bits a lane, with bit 0 the earliest: the labels of tables/points.csv, "
            "X's and then Y's, each from its top bit."
        )
    words = "the words of tables/points.csv"
    if alphabet.is_square and not alphabet.pilots:
        words = f"odd integers from -{alphabet.peak} to {alphabet.peak}"
    if interface.input_fraction_bits:
        words += f", which are levels times 2^{interface.input_fraction_bits}"
    return f"{4 * interface.input_bits} bits a lane, {interface.input_bits} a component: {words}."


def _points_csv(alphabet: Alphabet) -> str:
    rows = ["kind,label,probability,in_phase,quadrature,in_phase_word,quadrature_word"]
    kinds = [*(("data", *each) for each in zip(alphabet.labels, alphabet.priors, strict=True))]
    kinds += [("pilot", index, 1 / len(alphabet.pilots)) for index in range(len(alphabet.pilots))]
    for (kind, label, probability), given, word in zip(
        kinds, *given_and_words(alphabet, alphabet.all_points), strict=True
    ):
        rows.append(
            f"{kind},{label},{probability:.9g},{given.real:.9g},{given.imag:.9g},{word.real:.0f},{word.imag:.0f}"
        )
    return "\n".join(rows) + "\n"


def image_files(fit: Fit) -> dict[str, bytes]:
    """Return all files of a load image but the manifest, by their paths."""
    context = {
        "top": fit.design.hardware.top,
        "link_summary": link_summary(fit.design),
        "launch_dbm": fit.launch_dbm,
        "layout_hash": fit.model.layout_hash,
        "table_hash": fit.model.table_hash,
        "values": [word.value for word in fit.model.values] or [0],
    }
    return {"include/fiberdpd_image.h": _render("image.h.j2", context).encode()} | _table_files(fit)


def _table_files(fit: Fit) -> dict[str, bytes]:
    words = [f"{word.value % 2**32:08x}" for word in fit.model.values] or ["00000000"]
    kind = filter_kind(fit.fixed.tables)
    columns = ["lag", "source", "part", *kind.columns]
    if fit.fixed.tables.subcarriers > 1:
        columns.append("apart")
    rows = [f"operator,{','.join(columns)},real_km,imaginary_km,real_word,imaginary_word"]
    for index, operators in enumerate(zip(fit.floating.tables.operators, fit.fixed.tables.operators, strict=True)):
        for entry, fixed in zip(*(operator.entries for operator in operators), strict=True):
            values = (f"{axis:.9g}" for value in (entry.value, fixed.value) for axis in (value.real, value.imag))
            rows.append(",".join([str(index), *(str(getattr(entry, name)) for name in columns), *values]))
    texts = {
        DESIGN: design_toml(fit.design),
        f"tables/{kind.entries}.csv": "\n".join(rows) + "\n",
        "tables/points.csv": _points_csv(fit.fixed.alphabet),
        "tables/values.hex": "\n".join(words) + "\n",
        "tables/values.mem": "\n".join(["@00000000", *words]) + "\n",
        "tables/values.coe": "memory_initialization_radix=16;\nmemory_initialization_vector=\n"
        + ",\n".join(words)
        + ";\n",
    }
    for stage in fit.model.stages:
        texts |= stage.files()
    texts |= fir_files(fit)
    return {name: text.encode() for name, text in texts.items()} | {FIT: json_bytes(fit.to_dict())}


def _render(template: str, context: dict[str, Any]) -> str:
    environment = jinja2.Environment(
        loader=jinja2.FileSystemLoader(str(importlib.resources.files("fiberdpd.hdl.folder") / "templates")),
        autoescape=template.endswith((".html", ".xml.j2")),
        trim_blocks=True,
        keep_trailing_newline=True,
        undefined=jinja2.StrictUndefined,
    )
    return environment.get_template(template).render(context)
