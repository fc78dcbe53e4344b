"""Gather the values that the templates in `templates/` show, under the names that the templates use.

All templates of a built folder get the same dictionary. `files.py` adds the Verilog's modules and the length of the
testbench's frame, and `vendor_files.py` adds the values for the FPGA tools.
"""

from typing import Any

from fiberdpd.hdl.blocks.filter_kinds import FILTERS
from fiberdpd.hdl.bus.core import Core
from fiberdpd.hdl.bus.interface import Interface
from fiberdpd.hdl.bus.port_list import top_ports
from fiberdpd.hdl.bus.register_map import reset_words, volatile_names
from fiberdpd.hdl.folder import heat_maps
from fiberdpd.hdl.folder.datasheet_plots import dac_spectrum_plot, link_plots
from fiberdpd.hdl.folder.descriptions import Descriptions
from fiberdpd.hdl.folder.manifest import Manifest
from fiberdpd.hdl.folder.response_plots import response_plots
from fiberdpd.hdl.folder.table_sentences import table_sentences
from fiberdpd.luts.fit import Fit
from fiberdpd.model.core.dac import DacStage
from fiberdpd.model.core.stage import find_stage
from fiberdpd.model.design.design import link_summary
from fiberdpd.model.predistorter.filter_kinds import filter_kind
from fiberdpd.model.predistorter.formats import UNIT_GAIN
from fiberdpd.model.symbols.alphabet import Alphabet
from fiberdpd.model.transmitter.dac import UNIT_LEVEL

# The random symbols per subcarrier on which saturations are counted. More would show rarer ones, and slow the build.
_SATURATION_SYMBOLS = 2**13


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
        "table_sentences": table_sentences(manifest, manifest.runs),
        "has_dac": find_stage(fit.model.stages, DacStage) is not None,
    }
    return (
        common_values
        | _port_values(fit, core.interface)
        | _register_values(core, descriptions, constants)
        | _datasheet_values(fit, core)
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
        "input_packing": _describe_input_packing(fit.model.alphabet, interface, fit.design.signal.subcarrier_count),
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


def _datasheet_values(fit: Fit, core: Core) -> dict[str, Any]:
    """Return the values that only the datasheet shows. Several of them run the bit-accurate model."""
    design = fit.design
    model = fit.model
    random_levels = model.alphabet.draw(_SATURATION_SYMBOLS * design.signal.subcarrier_count, seed=0)
    return {
        "filter_kind": filter_kind(fit.fixed.tables),
        "upsets_leave_with_data": FILTERS[fit.fixed.tables.filters].recovers_from_upsets(design.hardware),
        "heat_maps": heat_maps.heat_maps(fit),
        "heat_scale": {"reach": heat_maps.REACH, "step_db": heat_maps.STEP_DB, "colours": heat_maps.COLOURS},
        "link_plots": link_plots(design.link, fit.launch_dbm),
        "spectrum_plot": dac_spectrum_plot(fit),
        "response_plots": response_plots(fit),
        "word_lengths": fit.word_lengths,
        "saturated_shares": model.saturated_shares(random_levels),
        "cost": core.datapath.cost,
        "dies": core.datapath.dies,
    }


def _describe_flow_control(interface: Interface) -> list[str]:
    if not interface.backpressure:
        return ["Free-running: it never stalls, and a clock with s_axis_tvalid low is silence."]
    return [
        "The pipeline moves with the input, and tlast flushes it.",
        f"After tlast, s_axis_tready is low for {interface.gap_clocks} clocks so that frames do not meet.",
    ]


def _describe_input_packing(alphabet: Alphabet, interface: Interface, subcarriers: int) -> str:
    """Describe how the symbols lie in the input bus, for the Verilog's header and the datasheet."""
    sentences = [_describe_input_lane(alphabet, interface)]
    if subcarriers > 1:
        sentences.append(f"Lane k is on subcarrier k mod {subcarriers}, counted from the most negative frequency.")

    frame = "each subcarrier in a frame" if subcarriers > 1 else "a frame"
    pilot_positions = f"0, {alphabet.pilot_period}, ... of {frame}"
    if not interface.takes_bits:
        sentences.append("All zero is silence.")
        if not alphabet.pilots_predistorted:
            sentences.append(f"Symbols {pilot_positions} are pilots, and pass unchanged.")
    elif alphabet.pilots:
        sentences.append(f"The core puts pilots in as symbols {pilot_positions}, so more beats come out.")
    return " ".join(sentences)


def _describe_input_lane(alphabet: Alphabet, interface: Interface) -> str:
    if interface.takes_bits:
        return (
            f"{interface.input_lane_bits} bits per lane, with bit 0 the earliest: the labels of tables/points.csv, "
            "X's and then Y's, each from its top bit."
        )
    if alphabet.is_square and not alphabet.pilots:
        words = f"odd integers from -{alphabet.peak} to {alphabet.peak}"
    else:
        words = "the words of tables/points.csv"
    if interface.input_fraction_bits:
        words += f", which are levels times 2^{interface.input_fraction_bits}"
    return f"{4 * interface.input_bits} bits per lane, {interface.input_bits} per component: {words}."
