"""The commands that make and size a built folder. Each imports what it needs after its input is checked."""

from argparse import Namespace
from collections import Counter
from pathlib import Path

from fiberdpd.cli.board_options import design_on_board
from fiberdpd.cli.reply import Reply, labelled, link_lines, noise_lines, transmitter_lines
from fiberdpd.common import cache as stored
from fiberdpd.model import import_gnpy as imported
from fiberdpd.model import load_design
from fiberdpd.model.design.design_file import design_toml, to_dict
from fiberdpd.model.design.design_warnings import clock_summary
from fiberdpd.model.files.designs import override


def init(options: Namespace) -> Reply:
    design = load_design(options.preset, options.set)
    return Reply(to_dict(design), design_toml(design).rstrip())


def import_gnpy(options: Namespace) -> Reply:
    ends = options.topology, options.source, options.destination
    equipment, *more = options.equipment or [None]
    chosen = {name: getattr(options, name) for name in ("frequency_thz", "insert_amplifiers", "channel_plan")}
    found = imported(*ends, equipment=equipment, extra_equipment=[*more, *options.extra_equipment], **chosen)
    design = override(found, *options.set)
    return Reply(to_dict(design), design_toml(design).rstrip())


def build(options: Namespace) -> Reply:
    design = design_on_board(options.design, options.set, options.front_end)
    from fiberdpd.hdl.folder.building import build_with_manifest
    from fiberdpd.hdl.folder.paths import VERILOG

    core, manifest = build_with_manifest(design, options.output, options.force)
    figures = core.figures
    predistorter = core.fit.fixed
    fpga = design.hardware.fpga
    share = max(getattr(figures, resource) / total for resource, total in fpga.capacity.items())
    lines = [
        ("scheme", f"{manifest.scheme}, order {manifest.order}, {predistorter.tables.summary}"),
        *link_lines(manifest),
        *noise_lines(manifest),
        ("fixed point", f"loses {manifest.fixed_point_loss_db:.2f} dB; {predistorter.formats.output.bits}-bit symbols"),
        *transmitter_lines(manifest),
        (
            "core",
            f"lanes: {figures.lanes}, latency {figures.latency_clocks} clocks, about {figures.luts:,} "
            f"LUTs and {figures.dsps:,} DSPs: {share:.0%} of a {fpga.name}",
        ),
        ("clock", clock_summary(design)),
    ]
    return Reply(manifest.to_dict(), labelled(f"Built {Path(options.output) / VERILOG}", lines))


def retarget(options: Namespace) -> Reply:
    from fiberdpd import hdl

    core = hdl.open_core(options.folder)
    design = design_on_board(options.design, options.set, options.front_end, core_front_end=core.fit.design.front_end)
    manifest = hdl.write_image(core, design, options.output, force=options.force)
    lines = [
        *link_lines(manifest),
        *noise_lines(manifest),
        *transmitter_lines(manifest),
        ("table hash", manifest.table_hash),
    ]
    return Reply(manifest.to_dict(), labelled(f"Wrote {Path(options.output) / 'tables/values.hex'}", lines))


def synth(options: Namespace) -> Reply:
    from fiberdpd import hdl

    report = hdl.synthesise(hdl.open_core(options.folder), options.target)
    shares = report.share_of_device
    lines = [
        ("LUTs", f"{report.luts:,} ({shares['luts']:.1%} of the {report.device})"),
        ("flip-flops", f"{report.ffs:,} ({shares['ffs']:.1%} of the {report.device})"),
        ("DSPs", f"{report.dsps:,} ({shares['dsps']:.1%} of the {report.device})"),
        ("block RAMs", str(report.block_rams)),
    ]
    optional = {"LUT levels": report.lut_levels, "Fmax, MHz": report.fmax_mhz, "note": report.note}
    lines += [(label, str(value)) for label, value in optional.items() if value is not None]
    if report.max_fanout is not None:
        cells = ", ".join(f"{count} {cell}" for cell, count in Counter(report.worst_path_cells).items())
        lines.append(("fan-out", f"{report.max_fanout:,} at most, on {report.max_fanout_net}"))
        lines.append(("worst path", f"{report.worst_path_ns:.2f} ns of series 7 cells with no routing: {cells}"))
    if report.die_luts and report.die_crossings:
        lines.append(("LUTs by die", " · ".join(f"{count:,}" for count in report.die_luts)))
        lines.append(("crossings", " · ".join(f"{count:,}" for count in report.die_crossings)))
    title = f"{report.target} by Yosys {report.yosys_version}, lanes: {report.lanes}"
    return Reply(report.to_dict(), labelled(title, lines))


def cache(options: Namespace) -> Reply:
    if options.action == "clear":
        stored.trim(0)
    folder = stored.cache_folder()
    used = sum(size for _, size in stored.entries())
    limit = stored.limit_bytes()
    return Reply(
        {"folder": str(folder), "bytes": used, "limit_bytes": limit},
        f"{folder}: {used / 1e6:.0f} MB of {limit / 1e6:.0f} MB",
    )
