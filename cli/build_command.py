"""The command `build`, which turns a design into a built folder.

This file loads the design and prints the summary. `hdl/folder/building.py` fits the design and writes the folder.
"""

from argparse import Namespace
from pathlib import Path
from typing import TYPE_CHECKING

from fiberdpd.cli.front_end_choice import load_design_with_front_end
from fiberdpd.cli.manifest_lines import lanes_text, noise_lines, snr_gain_lines, transmitter_lines
from fiberdpd.cli.reply import Reply, SummaryLine, format_summary
from fiberdpd.common.errors import InputError
from fiberdpd.model.design.design import Design, with_lanes_and_scheme_written
from fiberdpd.model.design.design_file import to_dict
from fiberdpd.model.design.design_warnings import clock_summary
from fiberdpd.model.design.devices import Device
from fiberdpd.model.logic.limits import RESOURCE_NAMES

if TYPE_CHECKING:
    from fiberdpd.hdl.folder.manifest import HardwareFigures


def run_build(options: Namespace) -> Reply:
    """Build the design into the folder that -o names, or with --dry-run into none, and return its manifest."""
    if options.output is None and not options.dry_run:
        raise InputError("build needs a folder to write: give -o OUT, or --dry-run to print only the figures.")
    design = load_design_with_front_end(options.design, options.set, options.front_end)
    # These imports are slow, so they wait until the design is known to be valid.
    from fiberdpd.hdl.folder.building import build_with_manifest, dry_run
    from fiberdpd.hdl.folder.paths import VERILOG
    from fiberdpd.hdl.folder.table_sentences import table_sentences

    if options.dry_run:
        fit, manifest = dry_run(design)
        title = "This is a dry run, so nothing was written."
    else:
        core, manifest = build_with_manifest(design, options.output, force=options.force)
        fit = core.fit
        title = f"Built {Path(options.output) / VERILOG}"

    assert manifest.hardware
    output_bits = fit.fixed.formats.output.bits
    lines = [
        *_chosen_lines(design, fit.design),
        ("scheme", f"{manifest.scheme}, order {manifest.order}, {fit.fixed.tables.summary}"),
        *snr_gain_lines(manifest),
        *table_sentences(manifest, manifest.runs),
        *noise_lines(manifest),
        ("fixed point", f"{output_bits}-bit predistorted symbols; loses {manifest.fixed_point_loss_db:z.2f} dB"),
        *transmitter_lines(manifest),
        *_core_lines(manifest.hardware, design.hardware.fpga),
        ("clock", clock_summary(design)),
    ]
    return Reply(manifest.to_dict(), format_summary(title, lines))


def _chosen_lines(design: Design, fitted_design: Design) -> list[SummaryLine]:
    """State the keys that an automatic budget has set. The lanes and the dies have a line of their own."""
    if not design.predistorter.has_auto_budget:
        return []
    written_keys = to_dict(with_lanes_and_scheme_written(design))
    choices = [
        f"{section}.{key} = {value}"
        for section, keys in to_dict(fitted_design).items()
        for key, value in keys.items()
        if section != "hardware" and value != written_keys[section].get(key)
    ]
    return [("chosen", ", ".join(choices))]


def _core_lines(figures: "HardwareFigures", fpga: Device) -> list[SummaryLine]:
    """State the core's lanes, dies and latency, and its share of each resource of the FPGA."""
    shape = f"{lanes_text(figures.interface.lanes)}, with a latency of {figures.interface.latency_clocks} clocks"
    dies = len(figures.estimated_die_luts)
    lines = [("core", f"{shape}, on {dies} dies" if dies > 1 else shape)]
    for resource, count in figures.estimated_cost.items():
        name = RESOURCE_NAMES[resource]
        capacity = fpga.capacity[resource]
        share = "under 1%" if 0 < count < capacity / 100 else f"{count / capacity:.0%}"
        lines.append((name, f"about {count:,}, which is {share} of the {fpga.name}'s {capacity:,} {name}"))
    return lines
