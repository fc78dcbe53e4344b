"""The study `compare`: two built folders side by side.

It lists the design keys, words, ports and registers that differ, and sets the cores' figures and logic beside each
other. It reads the folders and estimates their logic, but simulates nothing.
"""

from collections.abc import Mapping
from typing import Any

from fiberdpd.common.errors import check_argument_type
from fiberdpd.hdl.bus.port_list import top_ports
from fiberdpd.hdl.bus.register_map import register_map
from fiberdpd.hdl.folder.opening import BUILT_CORE_HINT, BuiltCore
from fiberdpd.hdl.stages.datapath import Cost, Datapath
from fiberdpd.model.core.assembly import hardware_stages
from fiberdpd.model.design.design_file import to_dict
from fiberdpd.studies.pages.contents import Row, column_heading
from fiberdpd.studies.pages.study import Study

# The manifest's entries that the table `figures` shows.
_MANIFEST_FIGURES = (
    "gain_db",
    "gain_db_ci",
    "snr_db",
    "launch_dbm",
    "fixed_point_loss_db",
    "filter_loss_db",
    "dac_loss_db",
    "latency_clocks",
    "clear_clocks",
    "gap_clocks",
)
_MAX_VALUE_CHARACTERS = 40  # a longer value is cut short in a table of differences
# The two rows of the table `logic` that follow the stages.
_OUTSIDE_STAGES = "shell and crossings"
_WHOLE_CORE = "whole core"
_NO_COST = Cost(0, 0, 0)


def compare(a: BuiltCore, b: BuiltCore) -> Study:
    """Set two built cores side by side. Nothing is simulated: the figures are those that each build measured.

    Args:
        a: What `build` or `open_core` returned.
        b: The other core.

    Returns:
        A study. Its tables `keys`, `words`, `ports` and `registers` have a row for each difference, and `same` names
        those of them that are empty. `figures` has gain, losses and latency, `logic` the estimated cost of each
        stage, and `images` whether a load image for one core fits the other.
    """
    for core in (a, b):
        check_argument_type(core, BuiltCore, BUILT_CORE_HINT)
    differences = {
        "keys": _difference_rows("key", _design_keys(a), _design_keys(b)),
        "words": _difference_rows("word", _describe_words(a), _describe_words(b)),
        "ports": _difference_rows("port", _describe_ports(a), _describe_ports(b)),
        "registers": _difference_rows("register", _describe_registers(a), _describe_registers(b)),
    }
    empty_tables = [name for name, rows in differences.items() if not rows]

    study = Study("Two cores", f"A is {a.folder}, and B is {b.folder}.")
    study.tables = {
        **differences,
        "figures": _figure_rows(a, b),
        "logic": _logic_rows(a, b),
        "images": [_load_image_row(a, b)],
        "same": [{"in_both": ", ".join(empty_tables)}] if empty_tables else [],
    }
    study.shown = {name: f"{name.capitalize()} that differ" for name, rows in differences.items() if rows}
    if empty_tables:
        study.shown["same"] = "The same"
    study.shown |= {
        "figures": "Figures, as each build measured them",
        "logic": "Logic of each stage, estimated",
        "images": "Load images",
    }
    study.notes = ["The logic is this release's estimate for each folder's tables, whichever release built it."]
    study.notes += [f"The Verilog in {core.folder} has been edited." for core in (a, b) if not core.verilog_is_as_built]
    return study


def _difference_rows(name_column: str, a_values: Mapping[str, Any], b_values: Mapping[str, Any]) -> list[Row]:
    """Return a row for each name whose value differs between the cores, or that only one of them has."""
    rows = []
    for name in {**a_values, **b_values}:
        a_value = a_values.get(name)
        b_value = b_values.get(name)
        if a_value != b_value:
            rows.append({name_column: name, "a": _short_text(a_value), "b": _short_text(b_value)})
    return rows


def _short_text(value: Any) -> str:
    text = "–" if value is None else str(value)
    return text if len(text) <= _MAX_VALUE_CHARACTERS else f"{text[:_MAX_VALUE_CHARACTERS]}…"


def _design_keys(core: BuiltCore) -> dict[str, Any]:
    """Return the values of the core's design, by `section.key`."""
    sections = to_dict(core.fit.design)
    return {f"{name}.{key}": value for name, section in sections.items() for key, value in section.items()}


def _describe_words(core: BuiltCore) -> dict[str, str]:
    """Return the format of each word as text, by name."""
    words = (word for stage in core.fit.model.stages for word in stage.word_lengths)
    return {word.word: f"{word.bits} bits, {word.fraction_bits} of fraction, {word.rounding}" for word in words}


def _describe_ports(core: BuiltCore) -> dict[str, str]:
    """Return the name of the top module, and the direction and range of each port as text."""
    ports = {port.name: f"{port.direction} {port.range}".strip() for port in top_ports(core.interface)}
    return {"module": core.interface.top} | ports


def _describe_registers(core: BuiltCore) -> dict[str, str]:
    """Return the access and offset of each register as text, and the size of a loadable core's bank of values."""
    model = core.fit.model
    hardware = core.fit.design.hardware
    stage_registers = [register for stage in hardware_stages(model, hardware) for register in stage.registers]
    registers = register_map(stage_registers, hardware.loadable, hardware.has_register_clock)
    descriptions = {name: f"{register.access} at {register.offset:#04x}" for name, register in registers.items()}
    if hardware.loadable:
        descriptions["VALUES"] = f"{len(model.values):,} words"
    return descriptions


def _figure_rows(a: BuiltCore, b: BuiltCore) -> list[Row]:
    """Return a row for each figure that either manifest has, with the change from A to B where that has a meaning."""
    rows = []
    for key in _MANIFEST_FIGURES:
        a_value = a.manifest.get(key)
        b_value = b.manifest.get(key)
        if a_value is None and b_value is None:
            continue
        change = None
        if a_value is not None and b_value is not None and not key.endswith("_ci"):
            change = b_value - a_value
        rows.append({"figure": column_heading(key), "a": a_value, "b": b_value, "change": change})
    return rows


def _logic_rows(a: BuiltCore, b: BuiltCore) -> list[Row]:
    """Return the estimated cost of each stage that either core has, then of the rest, and then of the whole."""
    a_costs = _cost_by_part(a)
    b_costs = _cost_by_part(b)
    parts = sorted({**a_costs, **b_costs}, key=lambda part: part in (_OUTSIDE_STAGES, _WHOLE_CORE))
    rows = []
    for part in parts:
        row: Row = {"stage": part}
        for resource in vars(_NO_COST):
            row[f"a_{resource}"] = getattr(a_costs.get(part, _NO_COST), resource)
            row[f"b_{resource}"] = getattr(b_costs.get(part, _NO_COST), resource)
        rows.append(row)
    return rows


def _cost_by_part(core: BuiltCore) -> dict[str, Cost]:
    """Estimate the cost of each stage, of the logic outside the stages, and of the whole core."""
    datapath = Datapath(core.fit.model, core.fit.design.hardware)
    stage_costs = datapath.cost_by_stage()
    total = datapath.cost
    outside_stages = Cost(
        luts=total.luts - sum(cost.luts for cost in stage_costs.values()),
        ffs=total.ffs - sum(cost.ffs for cost in stage_costs.values()),
        dsps=total.dsps - sum(cost.dsps for cost in stage_costs.values()),
    )
    return stage_costs | {_OUTSIDE_STAGES: outside_stages, _WHOLE_CORE: total}


def _load_image_row(a: BuiltCore, b: BuiltCore) -> Row:
    """Return the row that says whether a load image for one core fits the other, and why."""
    constant_cores = [name for name, core in (("A", a), ("B", b)) if not core.fit.design.hardware.loadable]
    same_layout = a.fit.model.layout_hash == b.fit.model.layout_hash
    if constant_cores:
        reason = f"{' and '.join(constant_cores)} cannot be loaded"
    elif same_layout:
        reason = "they have one LAYOUT_HASH"
    else:
        reason = "their positions or their words differ"
    return {
        "fit_each_other": same_layout and not constant_cores,
        "why": reason,
        "same_values_and_words": a.fit.model.table_hash == b.fit.model.table_hash,
    }
