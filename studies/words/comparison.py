"""Two built folders side by side."""

from collections.abc import Mapping
from typing import Any

from fiberdpd.common.errors import expect
from fiberdpd.hdl.bus.port_list import top_ports
from fiberdpd.hdl.bus.register_map import register_map
from fiberdpd.hdl.folder.opening import OPEN_IT, BuiltCore
from fiberdpd.hdl.stages.datapath import Cost, Datapath
from fiberdpd.model.core.assembly import hardware_stages
from fiberdpd.model.design.design_file import to_dict
from fiberdpd.studies.pages.contents import Row, heading
from fiberdpd.studies.pages.study import Study

_FIGURES = (
    "gain_db", "gain_db_ci", "snr_db", "launch_dbm", "fixed_point_loss_db", "filter_loss_db", "dac_loss_db",
    "latency_clocks", "clear_clocks", "gap_clocks",
)  # fmt: skip
_LONGEST_VALUE = 40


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
        expect(core, BuiltCore, OPEN_IT)
    study = Study("Two cores", f"A is {a.folder}, and B is {b.folder}.")
    differences = {"key": _keys, "word": _words, "port": _ports, "register": _registers}
    study.tables = {f"{name}s": _differences(name, of(a), of(b)) for name, of in differences.items()}
    study.tables |= {"figures": _figures(a, b), "logic": _logic(a, b), "images": [_images(a, b)]}
    same = [f"{name}s" for name in differences if not study.tables[f"{name}s"]]
    study.tables["same"] = [{"in_both": ", ".join(same)}] if same else []
    study.shown = {
        **{f"{name}s": f"{name.capitalize()}s that differ" for name in differences if f"{name}s" not in same},
        **({"same": "The same"} if same else {}),
        "figures": "Figures, as each build measured them",
        "logic": "Logic of each stage, estimated",
        "images": "Load images",
    }
    study.notes = ["The logic is this release's estimate for each folder's tables, whichever release built it."]
    study.notes += [f"The Verilog in {core.folder} has been edited." for core in (a, b) if not core.verilog_is_as_built]
    return study


def _differences(name: str, a: Mapping[str, Any], b: Mapping[str, Any]) -> list[Row]:
    return [
        {name: key, "a": _text(a.get(key)), "b": _text(b.get(key))} for key in {**a, **b} if a.get(key) != b.get(key)
    ]


def _text(value: Any) -> str:
    text = "–" if value is None else str(value)
    return text if len(text) <= _LONGEST_VALUE else f"{text[:_LONGEST_VALUE]}…"


def _keys(core: BuiltCore) -> dict[str, Any]:
    return {f"{name}.{key}": value for name, keys in to_dict(core.fit.design).items() for key, value in keys.items()}


def _words(core: BuiltCore) -> dict[str, str]:
    words = (word for stage in core.fit.model.stages for word in stage.word_lengths)
    return {word.word: f"{word.bits} bits, {word.fraction_bits} of fraction, {word.rounding}" for word in words}


def _ports(core: BuiltCore) -> dict[str, str]:
    ports = {port.name: f"{port.direction} {port.range}".strip() for port in top_ports(core.interface)}
    return {"module": core.interface.top} | ports


def _registers(core: BuiltCore) -> dict[str, str]:
    model = core.fit.model
    hardware = core.fit.design.hardware
    loadable = hardware.loadable
    declared = [register for stage in hardware_stages(model, hardware) for register in stage.registers]
    mapped = register_map(declared, loadable, hardware.has_register_clock)
    found = {name: f"{each.access} at {each.offset:#04x}" for name, each in mapped.items()}
    return found | ({"VALUES": f"{len(model.values):,} words"} if loadable else {})


def _figures(a: BuiltCore, b: BuiltCore) -> list[Row]:
    rows = []
    for key in _FIGURES:
        ours, theirs = (core.manifest.get(key) for core in (a, b))
        change = None if ours is None or theirs is None or key.endswith("_ci") else theirs - ours
        if ours is not None or theirs is not None:
            rows.append({"figure": heading(key), "a": ours, "b": theirs, "change": change})
    return rows


def _logic(a: BuiltCore, b: BuiltCore) -> list[Row]:
    ours, theirs = map(_cost_by_part, (a, b))
    parts = sorted({**ours, **theirs}, key=lambda part: part in ("shell and crossings", "whole core"))
    nothing = Cost(0, 0, 0)
    return [
        {"stage": part}
        | {
            f"{side}_{resource}": getattr(costs.get(part, nothing), resource)
            for resource in vars(nothing)
            for side, costs in (("a", ours), ("b", theirs))
        }
        for part in parts
    ]


def _cost_by_part(core: BuiltCore) -> dict[str, Cost]:
    datapath = Datapath(core.fit.model, core.fit.design.hardware)
    stages = datapath.cost_by_stage()
    whole = datapath.cost
    rest = Cost(*(total - sum(getattr(each, name) for each in stages.values()) for name, total in vars(whole).items()))
    return stages | {"shell and crossings": rest, "whole core": whole}


def _images(a: BuiltCore, b: BuiltCore) -> Row:
    constant = [name for name, core in (("A", a), ("B", b)) if not core.fit.design.hardware.loadable]
    same_layout = a.fit.model.layout_hash == b.fit.model.layout_hash
    if constant:
        why = f"{' and '.join(constant)} cannot be loaded"
    else:
        why = "they have one LAYOUT_HASH" if same_layout else "their positions or their words differ"
    same_bits = a.fit.model.table_hash == b.fit.model.table_hash
    return {"fit_each_other": same_layout and not constant, "why": why, "same_values_and_words": same_bits}
