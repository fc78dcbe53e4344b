"""The commands that make and use a built folder. Each imports what it needs after its input is checked."""

import math
from argparse import Namespace
from collections import Counter
from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING, Any

from fiberdpd.cli.board_options import design_on_board
from fiberdpd.cli.inputs import READING, read_input
from fiberdpd.cli.reply import Reply, labelled, link_lines, noise_lines, transmitter_lines
from fiberdpd.common import cache as stored
from fiberdpd.common.arrays import Symbols
from fiberdpd.common.memory import keep_freed_memory
from fiberdpd.common.progress import progress
from fiberdpd.common.threads import prefetched
from fiberdpd.model import Alphabet, InputError, load_design, write_symbols
from fiberdpd.model import import_gnpy as imported
from fiberdpd.model.design.design_file import design_toml, to_dict
from fiberdpd.model.design.doubts import clock_summary
from fiberdpd.model.files.designs import override
from fiberdpd.model.files.symbol_file import SymbolFile

if TYPE_CHECKING:
    from fiberdpd.cosim import Regression

HEX_ENDINGS = (".hex", ".mem")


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
    from fiberdpd import hdl
    from fiberdpd.hdl.folder.paths import VERILOG

    core = hdl.build(design, options.output, force=options.force)
    manifest = core.manifest
    cost = core.manifest["estimated_cost"]
    fpga = design.hardware.fpga
    share = max(cost[resource] / total for resource, total in fpga.capacity.items())
    lines = [
        ("scheme", f"{manifest['scheme']}, order {manifest['order']}, {core.fit.fixed.tables.summary}"),
        *link_lines(manifest),
        *noise_lines(manifest),
        (
            "fixed point",
            f"loses {manifest['fixed_point_loss_db']:.2f} dB; {core.fit.fixed.formats.output.bits}-bit symbols",
        ),
        *transmitter_lines(manifest),
        (
            "core",
            f"lanes: {manifest['lanes']}, latency {manifest['latency_clocks']} clocks, about {cost['luts']:,} "
            f"LUTs and {cost['dsps']:,} DSPs: {share:.0%} of a {fpga.name}",
        ),
        ("clock", clock_summary(design)),
    ]
    return Reply(manifest, labelled(f"Built {Path(options.output) / VERILOG}", lines))


def apply(options: Namespace) -> Reply:
    from fiberdpd import hdl

    keep_freed_memory()
    core = hdl.open_core(options.folder)
    image = hdl.open_image(core, options.image) if options.image else None
    fit = image or core.fit
    launch_dbm = fit.launch_dbm if options.launch_dbm is None else options.launch_dbm
    gain = fit.register_gain(launch_dbm)
    file = read_input(options, options.input, fit.fixed.alphabet)

    to_samples = _gives_samples(options, fit)
    models = (fit.fixed, fit.floating) if options.stage == "symbols" else (fit.model, fit.float_model)

    def pieces() -> Iterator[Symbols]:
        if options.engine == "rtl":
            from fiberdpd.cosim import run_rtl

            yield run_rtl(core, _whole(file), gain, simulator=options.sim, image=image)
            return
        model = models[options.engine == "float"]
        with progress("predistorting", math.ceil(len(file) * model.rate), "sample" if to_samples else "symbol") as bar:
            for piece in prefetched(model.stream(prefetched(file.pieces()), gain)):
                bar.update(len(piece))
                yield piece

    simulator = None
    if options.engine == "rtl":
        from fiberdpd.cosim.simulators.finding import find_simulator

        simulator = f"{(found := find_simulator(options.sim)).name} {found.version}"
    like = _as_codes(file, core.interface.samples_per_symbol) if to_samples else file
    if Path(options.output).suffix.lower() in HEX_ENDINGS:
        _write_beats(options, core.interface, pieces(), file)
    elif options.input_hex:
        raise InputError("--input-hex goes with an output for $readmemh: give -o a name that ends in .hex or .mem.")
    else:
        write_symbols(options.output, pieces(), like, mat_version=options.mat_version, force=options.force)
    data = {
        "output": options.output,
        "engine": options.engine,
        "simulator": simulator,
        "symbols": len(file),
        "scale": file.unit,
        "launch_dbm": launch_dbm,
    }
    what = f"{len(file):,} symbol pairs"
    if to_samples:
        data["samples"] = core.interface.output_count(len(file))
        what = f"{data['samples']:,} samples of {core.interface.output_bits}-bit codes, from {what},"
    return Reply(
        data,
        f"Wrote {what} to {options.output}, for a launch power of {launch_dbm:.2f} dBm."
        + f" The Verilog ran on {simulator}." * bool(simulator),
    )


def _as_codes(file: SymbolFile, samples_per_symbol: float) -> SymbolFile:
    """Return the layout for a transmitter's result: the input's, but in whole codes and at the DAC's sample rate."""
    symbol_rate_hz = file.stored.sample_rate_hz
    stored = replace(file.stored, sample_rate_hz=symbol_rate_hz and symbol_rate_hz * samples_per_symbol)
    return replace(file, stored=stored, unit=1.0, alphabet=Alphabet(1))


def _write_beats(options: Namespace, interface: Any, outputs: Iterator[Symbols], file: Any) -> None:
    from fiberdpd.hdl.folder.beat_files import write_beats

    if options.engine == "float" or (options.stage == "symbols" and interface.samples_per_symbol > 1):
        raise InputError(
            "a file for $readmemh holds the beats of the core's port: leave --engine float and --stage out."
        )
    named = [Path(name).resolve() for name in (options.input, options.output, options.input_hex) if name]
    if len(set(named)) < len(named):
        raise InputError("the input, -o and --input-hex name one file twice: choose another name for the result.")
    inputs = (Path(options.input_hex), file.pieces()) if options.input_hex else None
    write_beats(interface, (Path(options.output), outputs), inputs, options.force)


def _gives_samples(options: Namespace, fit: Any) -> bool:
    ends_at_the_dac = fit.model.rate > 1
    if options.stage == "samples" and not ends_at_the_dac:
        raise InputError(
            "this core ends at the symbols: build it with a [transmitter] section, or use `fiberdpd waveform`."
        )
    if options.stage == "symbols" and ends_at_the_dac and options.engine == "rtl":
        raise InputError("a transmitter's Verilog gives only its samples: use --engine fixed with --stage symbols.")
    return ends_at_the_dac and options.stage != "symbols"


def cosim(options: Namespace) -> Reply:
    from fiberdpd.cosim.regression.results_folder import running_into

    results = Path(options.output or Path(options.folder) / "cosim")
    with running_into(results, options.force):
        regression = _cosimulate(options)
        regression.write(results, force=options.force)
    return _regression_reply(regression, results, options.vectors)


def _cosimulate(options: Namespace) -> "Regression":
    from fiberdpd import hdl
    from fiberdpd.cosim import cosimulate

    core = hdl.open_core(options.folder)
    if options.input and options.symbols is not None:
        raise InputError("--input and --symbols both give the channel data: keep one of them.")
    given = [
        word
        for name in ("input", *READING)
        if getattr(options, name)
        for word in (f"--{name}", str(getattr(options, name)))
    ]
    return cosimulate(
        core,
        tests=options.test,
        seeds=options.seed or [0],
        symbols=options.symbols,
        image=options.image,
        simulator=options.sim,
        levels=_whole(read_input(options, options.input, core.fit.fixed.alphabet)) if options.input else None,
        waves=options.waves,
        coverage=options.coverage,
        scheduler=options.scheduler,
        repeat_with=given,
        vectors=options.vectors,
    )


def _regression_reply(regression: "Regression", results: Path, has_vectors: bool) -> Reply:
    summary = regression.summary
    failed = [test for test in regression.summary["tests"] if test["failure"]]
    lines = [("compared", f"{summary['symbols_compared']:,} symbol pairs, {summary['mismatches']:,} mismatches")]
    if summary["gain_db"] is not None:
        lines += [("against float", f"{summary['error_vs_float_db']:.1f} dB"), *link_lines(summary)]
    lines += [(f"{kind} coverage", f" {share:.1%}") for kind, share in summary.get("coverage", {}).items()]
    lines += [("note", "the Verilog has changed since it was built")] * (not summary["verilog_as_built"])
    lines += [("results", str(results / "junit.xml"))]
    lines += [("waves", str(results / name)) for name in summary["waves"][:10]]
    if has_vectors:
        lines.append(("vectors", str(results / "vectors")))
    for test in failed[:10]:
        lines += [
            ("FAILED", f"{test['name']}, seed {test['seed']}: {test['failure']}"),
            ("  repeat with", test["repeat"]),
        ]
    count = len(summary["tests"])
    simulator = f"{summary['simulator']} {summary['simulator_version']}"
    title = f"{'FAILED' if failed else 'Passed'}: {count - len(failed)} of {count} tests pass on {simulator}"
    return Reply(summary, labelled(title, lines), not regression.passed)


def retarget(options: Namespace) -> Reply:
    from fiberdpd import hdl

    core = hdl.open_core(options.folder)
    design = design_on_board(options.design, options.set, options.front_end, core_front_end=core.fit.design.front_end)
    manifest = hdl.write_image(core, design, options.output, force=options.force)
    lines = [
        *link_lines(manifest),
        *noise_lines(manifest),
        *transmitter_lines(manifest),
        ("table hash", manifest["table_hash"]),
    ]
    return Reply(manifest, labelled(f"Wrote {Path(options.output) / 'tables/values.hex'}", lines))


def synth(options: Namespace) -> Reply:
    from fiberdpd import hdl

    report = hdl.synthesise(hdl.open_core(options.folder), options.target)
    names = {"luts": "LUTs", "ffs": "flip-flops", "dsps": "DSPs"}
    lines = [
        (name, f"{report[key]:,} ({report['share_of_device'][key]:.1%} of the {report['device']})")
        for key, name in names.items()
    ]
    more = {"block_rams": "block RAMs", "lut_levels": "LUT levels", "fmax_mhz": "Fmax, MHz", "note": "note"}
    lines += [(name, str(report[key])) for key, name in more.items() if report.get(key) is not None]
    if "max_fanout" in report:
        cells = ", ".join(f"{count} {cell}" for cell, count in Counter(report["worst_path_cells"]).items())
        lines += [("fan-out", f"{report['max_fanout']:,} at most, on {report['max_fanout_net']}")]
        lines += [("worst path", f"{report['worst_path_ns']:.2f} ns of series 7 cells with no routing: {cells}")]
    for key, name in (
        {"die_luts": "LUTs by die", "die_crossings": "crossings"}.items() if report.get("die_crossings") else ()
    ):
        lines += [(name, " · ".join(f"{count:,}" for count in report[key]))]
    return Reply(
        report, labelled(f"{options.target} by Yosys {report['yosys_version']}, lanes: {report['lanes']}", lines)
    )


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


def _whole(file: Any) -> Symbols:
    from fiberdpd.cosim.regression.jobs import check_count

    check_count(len(file))
    return file.levels()
