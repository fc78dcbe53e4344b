"""The command `capture`, which simulates what a lab would record, to try `measure` and `calibrate` on.

With --sample-rate-gsa it writes a scope's trace, and otherwise the symbols that a receiver recovers. The simulations
are in `studies/lab/`, which is slow to import, so it waits until the input is checked.
"""

from argparse import Namespace
from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING

from fiberdpd.cli.reply import Reply
from fiberdpd.cli.symbol_files import check_output_files, open_symbol_file, read_lab_levels, save_symbols
from fiberdpd.cli.trace_options import load_design_and_fit, refuse_options
from fiberdpd.common.arrays import Symbols
from fiberdpd.common.options import naming_flags
from fiberdpd.model import Alphabet, Design, InputError, Waveform
from fiberdpd.model.front_end.light import paths_of
from fiberdpd.model.receiver.trace_writer import trace_paths, write_trace

if TYPE_CHECKING:
    from fiberdpd.luts.fit import Fit
    from fiberdpd.studies import Scope

# The options that describe the simulated scope, and the field of `Scope` that each sets.
_SCOPE_FIELD_BY_OPTION = {
    "samples": "samples",
    "offset_ghz": "offset_ghz",
    "clock_ppm": "clock_ppm",
    "scope_bits": "bits",
    "scope_bandwidth_ghz": "bandwidth_ghz",
    "scope_skew_ps": "skew_ps",
}
_TRACE_ONLY_OPTIONS = (*_SCOPE_FIELD_BY_OPTION, "played", "back_to_back", "no_predistortion", "baseline")


def run_capture(options: Namespace) -> Reply:
    """Send a file of symbols over the design's simulated link, and write what is received."""
    _check_options(options)
    design, folder_fit = load_design_and_fit(options)
    sent = read_lab_levels(open_symbol_file(options, options.sent, Alphabet.of(design.signal)))
    if options.sample_rate_gsa is None:
        return _capture_symbols(options, design, sent, folder_fit)
    return _capture_trace(options, design, sent, folder_fit)


def _check_options(options: Namespace) -> None:
    if options.back_to_back and options.launch_dbm is not None:
        raise InputError("--back-to-back has no fibre to launch into: leave --launch-dbm out.")
    if options.launch_dbm is None and not options.back_to_back:
        raise InputError("capture needs the launch power: give --launch-dbm, or --back-to-back for no fibre.")
    if options.sample_rate_gsa is None:
        refuse_options(options, _TRACE_ONLY_OPTIONS, missing="--sample-rate-gsa")


def _capture_symbols(options: Namespace, design: Design, sent: Symbols, folder_fit: "Fit | None") -> Reply:
    """Write the symbols that a receiver recovers."""
    check_output_files([Path(options.output)], [options.sent], force=options.force)
    from fiberdpd.studies import simulated_capture
    from fiberdpd.studies.lab.playing import core_waveform

    waveform = None
    if folder_fit and paths_of(folder_fit.design):
        # The folder's design has a front end, so its core plays: with any correction of it, but no predistortion.
        waveform = core_waveform(folder_fit, sent, predistort=False)
    received = simulated_capture(
        design, sent, options.launch_dbm, seed=options.seed, linewidth_khz=options.linewidth_khz, played=waveform
    )
    save_symbols(options, received)
    data = {"output": options.output, "symbols": len(sent)}
    return Reply(data, f"Wrote a simulated capture of {len(sent):,} symbol pairs to {options.output}.")


def _capture_trace(options: Namespace, design: Design, sent: Symbols, folder_fit: "Fit | None") -> Reply:
    """Write the trace that a scope records."""
    output_paths = trace_paths(Path(options.output), options.force)
    check_output_files(output_paths, [options.sent, options.played], force=options.force)
    from fiberdpd.studies import simulated_trace

    scope = _make_scope(options)
    waveform = _played_waveform(options, design, sent, folder_fit)
    trace = simulated_trace(design, sent, scope, options.launch_dbm, played=waveform, seed=options.seed)
    files = [str(path) for path in write_trace(options.output, trace, force=options.force)]
    return Reply(
        {"output": options.output, "files": files, "samples": len(trace), "sample_rate_gsa": trace.sample_rate_gsa},
        f"Wrote a simulated trace of {len(trace):,} samples at {trace.sample_rate_gsa:g} GSa/s to {', '.join(files)}.",
    )


def _make_scope(options: Namespace) -> "Scope":
    """Return the simulated scope, with its own default for each option that was left out."""
    from fiberdpd.studies import Scope

    values = {field: getattr(options, name) for name, field in _SCOPE_FIELD_BY_OPTION.items()}
    fields = {field: value for field, value in values.items() if value is not None}
    with naming_flags(bits="--scope-bits", bandwidth_ghz="--scope-bandwidth-ghz", skew_ps="--scope-skew-ps"):
        return Scope(sample_rate_gsa=options.sample_rate_gsa, linewidth_khz=options.linewidth_khz, **fields)


def _played_waveform(options: Namespace, design: Design, sent: Symbols, folder_fit: "Fit | None") -> Waveform:
    """Return the generator's waveform, from --played or else from DESIGN's folder. With neither, it is plain pulses."""
    from fiberdpd.studies.lab.played import open_played
    from fiberdpd.studies.lab.playing import core_waveform, plain_waveform

    played = open_played(options.played, design.signal, len(sent)) if options.played else folder_fit
    if isinstance(played, Waveform):
        missing = "a core or an image as --played, since a file is played as it is"
        refuse_options(options, ["no_predistortion", "baseline"], missing=missing)
        return played
    if played is None:
        if options.baseline:
            design = replace(design, link=design.link.precompensating(0))
        return plain_waveform(design, sent)
    # The launch power sets the core's correction gain.
    return core_waveform(
        played, sent, options.launch_dbm, predistort=not options.no_predistortion, baseline=options.baseline
    )
