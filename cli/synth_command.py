"""The command `synth`, which measures the resources of a built core with Yosys, and estimates its clock.

This file prints the report. `hdl/synthesis/` runs the tools.
"""

from argparse import Namespace
from collections import Counter

from fiberdpd.cli.manifest_lines import lanes_text
from fiberdpd.cli.reply import Reply, SummaryLine, format_summary
from fiberdpd.hdl import Synthesis, open_core, synthesise
from fiberdpd.hdl.synthesis.delays import DELAYS
from fiberdpd.model.logic.limits import RESOURCE_NAMES


def run_synth(options: Namespace) -> Reply:
    """Synthesise the folder's Verilog for the FPGA family that --target names, and return the report."""
    core = open_core(options.folder)
    report = synthesise(core, options.target)
    title = f"Synthesised {lanes_text(report.lanes)} for {report.target} with Yosys {report.yosys_version}"
    lines = [*_resource_lines(report), *_timing_lines(report), *_die_lines(report)]
    lines += _estimate_lines(report, needed_mhz=core.manifest["clock_mhz"])
    return Reply(report.to_dict(), format_summary(title, lines))


def _resource_lines(report: Synthesis) -> list[SummaryLine]:
    lines = [
        (name, f"{report[resource]:,} ({report.share_of_device[resource]:.1%} of the {report.device}'s {name})")
        for resource, name in RESOURCE_NAMES.items()
    ]
    return [*lines, ("block RAMs", str(report.block_rams))]


def _timing_lines(report: Synthesis) -> list[SummaryLine]:
    """State those figures of timing that the target's tools give, and the report's note if it has one."""
    value_by_label = {"LUT levels": report.lut_levels, "Fmax, MHz": report.fmax_mhz, "note": report.note}
    lines = [(label, str(value)) for label, value in value_by_label.items() if value is not None]
    if report.max_fanout is not None:
        lines.append(("fan-out", f"at most {report.max_fanout:,} loads, on the net {report.max_fanout_net}"))
    return lines


def _estimate_lines(report: Synthesis, needed_mhz: float) -> list[SummaryLine]:
    """State the estimated clock beside the one that the core needs, and the path that limits it."""
    if not (report.estimated_clock_mhz and report.worst_path_signals):
        return []
    comparison = "reaches" if report.estimated_clock_mhz >= needed_mhz else "is BELOW"
    source = DELAYS[report.target].source
    cells = ", ".join(f"{count} {cell}" for cell, count in Counter(report.worst_path_cells).items())
    first_register, *inner_nets, last_register = report.worst_path_signals
    return [
        (
            "clock",
            f"{report.estimated_clock_mhz:,g} MHz, which {comparison} the {needed_mhz:,g} MHz that the core needs",
        ),
        ("", f"This is an estimate from {source} cell delays and an allowance for each net."),
        ("", "No vendor's tool has confirmed it."),
        ("worst path", f"{report.worst_path_ns:.2f} ns: {cells}"),
        ("  from", first_register),
        *(("  through", net) for net in inner_nets),
        ("  to", last_register),
    ]


def _die_lines(report: Synthesis) -> list[SummaryLine]:
    """State the LUTs on each die and the wires across each boundary, if the core has several dies."""
    if not (report.die_luts and report.die_crossings):
        return []
    return [
        ("LUTs by die", " · ".join(f"{luts:,}" for luts in report.die_luts)),
        ("crossings", " · ".join(f"{wires:,}" for wires in report.die_crossings) + " wires between neighbouring dies"),
    ]
