"""Gather the values that the templates in `templates/` show, under the names that the templates use.

All templates of a built folder get the same dictionary. `files.py` adds the Verilog's modules and the length of the
testbench's frame, `vendor_files.py` the values for the FPGA tools, and `datasheet_values.py` the datasheet's figures.
"""

from typing import Any

from fiberdpd.hdl.bus.core import Core
from fiberdpd.hdl.bus.interface import Interface
from fiberdpd.hdl.bus.port_list import top_ports
from fiberdpd.hdl.bus.register_map import reset_words, volatile_names
from fiberdpd.hdl.folder.datasheet_values import datasheet_values
from fiberdpd.hdl.folder.descriptions import Descriptions
from fiberdpd.hdl.folder.manifest import Manifest
from fiberdpd.luts.fit import Fit
from fiberdpd.model.core.dac import DacStage
from fiberdpd.model.core.stage import find_stage
from fiberdpd.model.design.design import link_summary
from fiberdpd.model.predistorter.formats import UNIT_GAIN
from fiberdpd.model.symbols.alphabet import Alphabet
from fiberdpd.model.transmitter.dac import UNIT_LEVEL


def core_template_values(
    fit: Fit, core: Core, manifest: Manifest, descriptions: Descriptions, constants: dict[str, int]
) -> dict[str, Any]:
    """Return the values for a built folder's templates. `constants` has the words of the read-only registers."""
    common_values = {
        "design": fit.design,
        "fit": fit,
        "manifest": manifest,
        "version": manifest.fiberdpd_version,
        "link_summary": link_summary(fit.design),
        "table_summary": fit.fixed.tables.summary,
        "has_dac": find_stage(fit.model.stages, DacStage) is not None,
    }
    return (
        common_values
        | _port_values(fit, core.interface)
        | _register_values(core, descriptions, constants)
        | datasheet_values(fit, core, manifest)
    )


def image_template_values(fit: Fit) -> dict[str, Any]:
    """Return the values for a load image's C header."""
    return {
        "top": fit.design.hardware.top,
        "link_summary": link_summary(fit.design),
        "launch_dbm": fit.launch_dbm,
        "layout_hash": fit.model.layout_hash,
        "table_hash": fit.model.table_hash,
        "values": [word.value for word in fit.model.values] or [0],  # C has no empty arrays
    }


def _port_values(fit: Fit, interface: Interface) -> dict[str, Any]:
    return {
        "interface": interface,
        "ports": top_ports(interface),
        "input_words": _describe_input_words(fit.model.alphabet, interface),
        "lane_order": _describe_lane_order(fit.model.alphabet, interface, fit.design.signal.subcarrier_count),
        "flow_control_sentences": _describe_flow_control(interface),
    }


def _register_values(core: Core, descriptions: Descriptions, constants: dict[str, int]) -> dict[str, Any]:
    return {
        "descriptions": descriptions,
        "registers": descriptions.registers.values(),
        "bank": descriptions.bank,
        "constants": constants,
        "reset_words": reset_words(core.register_map, constants),
        "volatile_names": volatile_names(core.register_map),
        "unit_gain": UNIT_GAIN,
        "unit_level": UNIT_LEVEL,
        "value_count": core.datapath.value_count,
    }


def _describe_flow_control(interface: Interface) -> list[str]:
    if not interface.backpressure:
        return ["Free-running: it never stalls, and a clock with s_axis_tvalid low is silence."]
    return [
        "The pipeline moves with the input, and tlast flushes it.",
        f"After tlast, s_axis_tready is low for {interface.gap_clocks} clocks so that frames do not meet.",
    ]


def _describe_input_words(alphabet: Alphabet, interface: Interface) -> str:
    """Say what the words of an input lane mean, for the Verilog's header and the datasheet."""
    if interface.takes_bits:
        return "The input is the labels of tables/points.csv. Bit 0 is the earliest, and is the top bit of X's label."
    if alphabet.is_square and not alphabet.pilots:
        words = f"odd integers from -{alphabet.peak} to {alphabet.peak}"
    else:
        words = "those of tables/points.csv"
    if interface.input_fraction_bits:
        words += f", which have {interface.input_fraction_bits} fraction bits"
    return f"The input words are {words}."


def _describe_lane_order(alphabet: Alphabet, interface: Interface, subcarriers: int) -> str:
    """Say where the subcarriers and the pilots lie among the symbols. It is empty if neither needs saying."""
    sentences = []
    if subcarriers > 1:
        sentences.append(f"Input lane k is on subcarrier k mod {subcarriers}, from the most negative frequency.")

    frame = "each subcarrier in a frame" if subcarriers > 1 else "a frame"
    pilot_positions = f"0, {alphabet.pilot_period}, ... of {frame}"
    if interface.takes_bits and alphabet.pilots:
        sentences.append(f"The core puts pilots in as symbols {pilot_positions}, so more beats come out.")
    elif not alphabet.pilots_predistorted:
        sentences.append(f"Symbols {pilot_positions} are pilots, and pass unchanged.")
    return " ".join(sentences)
