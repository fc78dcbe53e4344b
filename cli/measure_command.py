"""The commands that make or take a scope's trace."""

from argparse import Namespace
from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING, Any

from fiberdpd.cli.inputs import check_result, read_input, read_levels, save_symbols, tell
from fiberdpd.cli.reply import Reply, labelled
from fiberdpd.cli.trace_reply import front_end_lines, gain_lines, measurement_lines
from fiberdpd.common.arrays import Symbols
from fiberdpd.common.errors import InputError
from fiberdpd.common.options import naming_flags
from fiberdpd.common.outputs import check_folder
from fiberdpd.model import Alphabet, Design, Measurement, Trace, Waveform, load_design, override
from fiberdpd.model.files.writer import check_ending
from fiberdpd.model.front_end.light import paths_of
from fiberdpd.model.receiver import measurement
from fiberdpd.model.receiver.trace_reader import read_traces
from fiberdpd.model.receiver.trace_writer import trace_paths, write_trace

if TYPE_CHECKING:
    from fiberdpd.luts.fit import Fit

# The options that describe the simulated scope, and the field of `Scope` that each sets.
_SCOPE_KEYS = {
    "samples": "samples",
    "offset_ghz": "offset_ghz",
    "clock_ppm": "clock_ppm",
    "scope_bits": "bits",
    "scope_bandwidth_ghz": "bandwidth_ghz",
    "scope_skew_ps": "skew_ps",
}


def capture(options: Namespace) -> Reply:
    if options.back_to_back and options.launch_dbm is not None:
        raise InputError("--back-to-back has no fibre to launch into: leave --launch-dbm out.")
    if options.launch_dbm is None and not options.back_to_back:
        raise InputError("capture needs the launch power: give --launch-dbm, or --back-to-back for no fibre.")
    if options.sample_rate_gsa is None:
        _refuse_without(options, "--sample-rate-gsa", *_SCOPE_KEYS, "played", "back_to_back", "plain", "baseline")
    design, own_fit = _design(options)
    sent = read_levels(read_input(options, options.sent, Alphabet.of(design.signal)))
    if options.sample_rate_gsa is None:
        return _capture_symbols(options, design, sent, own_fit)
    check_result(options, trace_paths(Path(options.output), options.force), options.sent, options.played)
    from fiberdpd.studies import Scope, simulated_trace
    from fiberdpd.studies.lab.played import open_played

    chosen = {key: getattr(options, flag) for flag, key in _SCOPE_KEYS.items() if getattr(options, flag) is not None}
    with naming_flags(bits="--scope-bits", bandwidth_ghz="--scope-bandwidth-ghz", skew_ps="--scope-skew-ps"):
        scope = Scope(sample_rate_gsa=options.sample_rate_gsa, linewidth_khz=options.linewidth_khz, **chosen)
    named = open_played(options.played, design.signal, len(sent)) if options.played else None
    played = _playing(options, design, sent, named or own_fit)
    trace = simulated_trace(design, sent, scope, options.launch_dbm, played=played, seed=options.seed)
    files = [str(path) for path in write_trace(options.output, trace, force=options.force)]
    return Reply(
        {"output": options.output, "files": files, "samples": len(trace), "sample_rate_gsa": trace.sample_rate_gsa},
        f"Wrote a simulated trace of {len(trace):,} samples at {trace.sample_rate_gsa:g} GSa/s to {', '.join(files)}.",
    )


def _capture_symbols(options: Namespace, design: Design, sent: Symbols, own_fit: "Fit | None") -> Reply:
    """A built folder or a load image plays with its correction of the front end, but with no predistortion."""
    check_result(options, [Path(options.output)], options.sent)
    from fiberdpd.studies import simulated_capture
    from fiberdpd.studies.lab.playing import played_by

    played = played_by(own_fit, sent, predistort=False) if own_fit and paths_of(own_fit.design) else None
    received = simulated_capture(
        design, sent, options.launch_dbm, seed=options.seed, linewidth_khz=options.linewidth_khz, played=played
    )
    save_symbols(options, received)
    return Reply(
        {"output": options.output, "symbols": len(sent)},
        f"Wrote a simulated capture of {len(sent):,} symbol pairs to {options.output}.",
    )


def _playing(options: Namespace, design: Design, sent: Symbols, played: "Fit | Waveform | None") -> Waveform:
    """A core's gain is set for the launch power."""
    from fiberdpd.studies.lab.playing import plain_waveform, played_by

    if isinstance(played, Waveform):
        _refuse_without(options, "a core or an image as --played, since a file is played as it is", "plain", "baseline")
        return played
    if played is None:
        return plain_waveform(
            replace(design, link=design.link.precompensating(0)) if options.baseline else design, sent
        )
    return played_by(played, sent, options.launch_dbm, predistort=not options.plain, baseline=options.baseline)


def measure(options: Namespace) -> Reply:
    _check_options(options)
    design, own_fit = _design(options)
    alphabet = Alphabet.of(design.signal)
    sent = read_levels(read_input(options, options.sent, alphabet))
    traces, baselines = (_traces(options, paths) for paths in (options.traces, options.baseline or []))
    if len(traces) + len(baselines) > 1 and (options.output or options.front_end):
        raise InputError(f"{'-o' if options.output else '--front-end'} is for one trace: give one at a time.")
    _check_results(options)
    from fiberdpd import studies

    data: dict[str, Any]
    if options.front_end:
        found = studies.measure_front_end(
            design, sent, traces[0], played=options.played or None, receiver_response=options.receiver_response
        )
        measurements = [found.measurement]
        study = studies.trace_study(measurements)
        data = {"front_end": found.figures | {"folder": options.front_end, "caveats": found.caveats}}
        more = labelled(f"Wrote the four paths to {options.front_end}", front_end_lines(found.figures, found.caveats))
        found.write(options.front_end, force=options.force)
    elif baselines:
        measurements, study = _gain(options, own_fit, design, sent, traces, baselines)
        data = study.tables["gain"][0] | {"powers": study.tables["powers"]}
        more = labelled("The gain", gain_lines(data))
    else:
        measurements = [measurement.measure(design, sent, each, back_to_back=options.back_to_back) for each in traces]
        study, data, more = studies.trace_study(measurements), {}, ""

    best = max(measurements[: len(traces)], key=lambda each: each.quality.snr_db)
    data = best.to_dict() | data | {"traces": [{"trace": each.name} | each.to_dict() for each in measurements]}
    texts = [*(labelled(each.name, measurement_lines(each.to_dict())) for each in measurements), more]
    if options.output:
        save_symbols(options, best.symbols.astype(complex) / (alphabet.scale * alphabet.turn))
        data["output"] = options.output
        texts.append(f"Wrote {len(best.symbols):,} symbol pairs to {options.output}.")
    if options.report:
        data["page"] = str(studies.write_study(study, options.report, force=options.force))
        texts.append(f"The page is {data['page']}")
    return Reply(data, "\n".join(filter(None, texts)))


def _check_options(options: Namespace) -> None:
    if not options.front_end:
        _refuse_without(options, "--front-end", "receiver_response")
    if not (options.front_end or options.baseline):
        _refuse_without(options, "--front-end or --baseline", "played")
    if not options.baseline:
        _refuse_without(options, "--baseline", "launch_dbm", "baseline_dbm")
    if options.baseline and options.back_to_back:
        raise InputError("there is no gain with no fibre: leave --baseline or --back-to-back out.")


def _check_results(options: Namespace) -> None:
    from fiberdpd.studies.lab.measured_front_end import FOLDER_KIND

    if options.output:
        check_ending(Path(options.output))
        check_result(options, [Path(options.output)], options.sent, *options.traces)
    results = [Path(each).resolve() for each in (options.output, options.front_end, options.report) if each]
    if any(one.is_relative_to(other) for at, one in enumerate(results) for other in results[:at] + results[at + 1 :]):
        raise InputError("one of -o, --front-end and --report lies within another, which would replace it: part them.")
    for folder, kind in ((options.front_end, FOLDER_KIND), (options.report, "study")):
        if folder:
            check_folder(Path(folder), kind, options.force)


def _gain(
    options: Namespace, fit: "Fit | None", design: Design, sent: Symbols, traces: list[Trace], baselines: list[Trace]
) -> tuple[list[Measurement], Any]:
    from fiberdpd.hdl.folder.opening import open_fit
    from fiberdpd.luts.pipeline import fit_design
    from fiberdpd.studies.lab.measured_gain import gain_powers_dbm, measured_gain
    from fiberdpd.studies.lab.playing import check_plays

    fit = open_fit(options.played) if options.played else fit or fit_design(design)
    check_plays(fit, design.signal)
    # The core is as it was built, so only its surroundings can change.
    changed = override(fit.design, *options.set)
    link = changed.link.precompensating_as(fit.design.link) if options.set else changed.link
    fit = replace(fit, design=replace(fit.design, link=link, signal=changed.signal))
    powers = {"launch_dbm": options.launch_dbm, "baseline_dbm": options.baseline_dbm}
    gain_powers_dbm(fit, len(traces), len(baselines), **powers)
    ours, theirs = ([measurement.measure(design, sent, each) for each in some] for some in (traces, baselines))
    return ours + theirs, measured_gain(fit, ours, theirs, **powers)


def _design(options: Namespace) -> tuple[Design, "Fit | None"]:
    """With its fit, if it is that of a built folder or of a load image."""
    if not (Path(options.design) / "manifest.json").is_file():
        return load_design(options.design, options.set), None
    from fiberdpd.hdl.folder.opening import open_fit

    fit = open_fit(options.design)
    return override(fit.design, *options.set), fit


def _traces(options: Namespace, paths: list[str]) -> list[Trace]:
    with naming_flags(raw="--trace-raw"):
        traces = list(read_traces(paths, options.sample_rate_gsa, options.channels, options.trace_raw))
    tell(note for trace in traces for note in trace.notes)
    return traces


def _refuse_without(options: Namespace, needed: str, *names: str) -> None:
    for name in names:
        if getattr(options, name) is not None and getattr(options, name) is not False:
            flag = "--no-predistortion" if name == "plain" else f"--{name.replace('_', '-')}"
            raise InputError(f"{flag} needs {needed}: give that, or leave it out.")
