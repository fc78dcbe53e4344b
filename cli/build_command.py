"""The command `build`, which turns a design into a built folder.

This file loads the design and prints the summary. `hdl/folder/building.py` fits the design and writes the folder.
"""

from argparse import Namespace
from pathlib import Path
from typing import TYPE_CHECKING

from fiberdpd.cli.front_end_choice import load_design_with_front_end
from fiberdpd.cli.manifest_lines import noise_lines, snr_gain_lines, transmitter_lines
from fiberdpd.cli.reply import Reply, SummaryLine, format_summary
from fiberdpd.model.design.design_warnings import clock_summary
from fiberdpd.model.design.devices import Device

if TYPE_CHECKING:
    from fiberdpd.hdl import Estimate


def run_build(options: Namespace) -> Reply:
    """Build the design into the folder that -o names, and return its manifest with a summary."""
    design = load_design_with_front_end(options.design, options.set, options.front_end)
    # These imports are slow, so they wait until the design is known to be valid.
    from fiberdpd.hdl.folder.building import build_with_manifest
    from fiberdpd.hdl.folder.paths import VERILOG

    core, manifest = build_with_manifest(design, options.output, force=options.force)

    predistorter = core.fit.fixed
    lines = [
        ("scheme", f"{manifest.scheme}, order {manifest.order}, {predistorter.tables.summary}"),
        *snr_gain_lines(manifest),
        *noise_lines(manifest),
        ("fixed point", f"loses {manifest.fixed_point_loss_db:.2f} dB; {predistorter.formats.output.bits}-bit symbols"),
        *transmitter_lines(manifest),
        _logic_line(core.figures, design.hardware.fpga),
        ("clock", clock_summary(design)),
    ]
    return Reply(manifest.to_dict(), format_summary(f"Built {Path(options.output) / VERILOG}", lines))


def _logic_line(figures: "Estimate", fpga: Device) -> SummaryLine:
    """State the core's timing and size, and its largest share of any one resource of the FPGA."""
    largest_share = max(getattr(figures, resource) / total for resource, total in fpga.capacity.items())
    timing = f"lanes: {figures.lanes}, latency {figures.latency_clocks} clocks"
    size = f"about {figures.luts:,} LUTs and {figures.dsps:,} DSPs"
    return "core", f"{timing}, {size}: {largest_share:.0%} of a {fpga.name}"
