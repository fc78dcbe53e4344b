"""The command `calibrate`, which fits a design's table to captures from a real link.

This file reads the captures, as a scope's traces or as recovered symbols, and prints the summary. `studies.calibrate`
fits the table, and writes the built folder or the load image.
"""

import contextlib
from argparse import Namespace
from pathlib import Path
from typing import TYPE_CHECKING, Any

from fiberdpd.cli.front_end_choice import load_design_with_front_end
from fiberdpd.cli.manifest_lines import front_end_lines, noise_lines, precompensation_lines, snr_gain_lines
from fiberdpd.cli.reply import Reply, SummaryLine, format_summary, print_notes
from fiberdpd.cli.symbol_files import READING_OPTIONS, open_symbol_file, read_lab_levels
from fiberdpd.common.arrays import Symbols
from fiberdpd.common.options import naming_flags
from fiberdpd.model import Alphabet, Design, InputError, Measurement, Trace, measure, read_capture
from fiberdpd.model.receiver.synchronise import synchronise
from fiberdpd.model.receiver.trace_reader import read_traces

if TYPE_CHECKING:
    from fiberdpd.hdl.folder.manifest import CalibrationFigures

# A file with no more samples per symbol than this holds symbols, and is no trace.
_MAX_SYMBOL_FILE_OVERSAMPLING = 1.001
_CONJUGATION_PHRASES = {"both": ["conjugated"], "one": ["one polarisation conjugated"], "no": []}


def run_calibrate(options: Namespace) -> Reply:
    """Write a core, or with --core a load image, whose table is fitted to the captures."""
    # The imports in this function are slow, so each waits until it is needed.
    core = None
    if options.core:
        from fiberdpd.hdl import open_core

        core = open_core(options.core)
    design = load_design_with_front_end(
        options.design, options.set, core_front_end=core.fit.design.front_end if core else None
    )
    from fiberdpd import studies
    from fiberdpd.studies.lab.calibration.fitting import check_design

    check_design(design)
    sent = _read_sent_symbols(options, Alphabet.of(design.signal))
    captures = _read_captures(options, design, sent)
    manifest = studies.calibrate(
        design,
        sent,
        captures,
        options.launch_dbm,
        options.output,
        core=core,
        played=options.played or None,
        force=options.force,
    )

    assert manifest.calibration
    page = Path(options.output) / "report/index.html"
    # The gain is simulated and not measured on the link, so its line is labelled "predicted".
    predicted_lines = [(label.replace("gain", "predicted"), text) for label, text in snr_gain_lines(manifest)]
    lines = [
        *_calibration_lines(manifest.calibration),
        *predicted_lines,
        *noise_lines(manifest),
        *precompensation_lines(manifest.precompensation_ps_per_nm),
        *front_end_lines(manifest),
        ("report", str(page)),
    ]
    title = f"Wrote a {'load image' if core else 'core'} to {options.output}"
    return Reply(manifest | {"page": str(page)}, format_summary(title, lines))


def _read_sent_symbols(options: Namespace, alphabet: Alphabet) -> Symbols:
    """Return the symbols of SENT, N × 2 complex, in levels. Three of its reading options have flags of their own."""
    with naming_flags(variable="--sent-variable", raw="--sent-raw", columns="--sent-columns"):
        file = open_symbol_file(
            options,
            options.sent,
            alphabet,
            variable=options.sent_variable,
            raw=options.sent_raw,
            columns=options.sent_columns,
        )
    return read_lab_levels(file)


def _read_captures(options: Namespace, design: Design, sent: Symbols) -> list[Measurement] | list[Symbols]:
    """Return a measurement of each trace in RECEIVED, or the symbols of each file if the files hold no traces."""
    user_says_traces = options.sample_rate_gsa is not None or options.channels
    if user_says_traces:
        return _measure_traces(design, sent, _read_traces(options))

    traces = _detect_traces(options, design.signal.baud_gbd)
    if not traces:
        return _read_recovered_symbols(options)
    try:
        return _measure_traces(design, sent, traces)
    except InputError:
        # A file that states a sample rate may hold recovered symbols all the same. If those do not match the sent
        # symbols either, the error about the traces stands.
        with contextlib.suppress(InputError):
            captures = _read_recovered_symbols(options)
            synchronise(sent, captures[0])
            return captures
        raise


def _detect_traces(options: Namespace, baud_gbd: float) -> list[Trace]:
    """Return the files as traces if all state a sample rate above the symbol rate, and otherwise an empty list."""
    if options.variable or options.columns:  # these options are for files of symbols
        return []
    try:
        traces = _read_traces(options)
    except InputError:
        return []
    if any(trace.sample_rate_gsa <= _MAX_SYMBOL_FILE_OVERSAMPLING * baud_gbd for trace in traces):
        return []
    return traces


def _read_traces(options: Namespace) -> list[Trace]:
    return list(read_traces(options.received, options.sample_rate_gsa, options.channels, options.raw))


def _measure_traces(design: Design, sent: Symbols, traces: list[Trace]) -> list[Measurement]:
    """Run the receiver on each trace. The reader's notes are printed only once the files have proved to be traces."""
    measurements = [measure(design, sent, trace) for trace in traces]
    for trace in traces:
        print_notes(trace.notes)
    return measurements


def _read_recovered_symbols(options: Namespace) -> list[Symbols]:
    """Return the noisy symbols of each file in RECEIVED, N × 2 complex, at the file's own scale."""
    reading_options = {name: getattr(options, name) for name in READING_OPTIONS if name != "scale"}
    symbols_and_notes = [read_capture(path, **reading_options) for path in options.received]
    for _, notes in symbols_and_notes:
        print_notes(notes)
    return [symbols for symbols, _ in symbols_and_notes]


def _calibration_lines(figures: "CalibrationFigures") -> list[SummaryLine]:
    """State what each capture showed, what link they imply, and how well the fitted table predicts unseen symbols."""
    lines = [("trace", _trace_text(trace)) for trace in figures.traces or ()]
    lines += [(f"capture {number}", _capture_text(capture)) for number, capture in enumerate(figures.captures, 1)]
    link = (
        f"behaves like {figures.length_ratio:.2f} times the design's length, with {figures.gamma_ratio:.2f} times its γ"
    )
    errors = (
        f"{figures.held_back_error_without_db:.2f} dB as received, "
        f"{figures.held_back_error_before_db:.2f} dB with the old table, "
        f"{figures.held_back_error_after_db:.2f} dB with the new one, on held-back symbols"
    )
    return [*lines, ("transmitter", figures.explanation), ("link", link), ("error", errors)]


def _trace_text(trace: dict[str, Any]) -> str:
    """State what the receiver found in a scope's trace."""
    return (
        f"{trace['trace']}: {trace['dispersion_ps_per_nm']:,.0f} ps/nm of dispersion, frequency offset "
        f"{trace['frequency_offset_ghz']:.3f} GHz, clock error {trace['clock_error_ppm']:+.1f} ppm, "
        f"SNR {trace['snr_db']:.2f} dB"
    )


def _capture_text(capture: dict[str, Any]) -> str:
    """State how a capture's symbols had to be changed to line up with the sent ones."""
    phrases = [f"delay {capture['delay_symbols']} symbols"]
    if capture["skew_symbols"]:
        phrases.append(f"Y {capture['skew_symbols']} symbols after X")
    movement = "swapped and rotated" if capture["swapped"] else "rotated"
    phrases.append(f"polarisations {movement} by {capture['rotation_degrees']:z.0f}°")
    phrases.append(f"phase {capture['phase_degrees']:z.0f}°")
    phrases.append(f"scale {capture['scale']:g}")
    phrases += _CONJUGATION_PHRASES[capture["conjugated"]]
    if capture["frequency_offset_mhz"]:
        phrases.append(f"frequency offset {capture['frequency_offset_mhz']:g} MHz")
    phrases.append(f"cycle slips: {capture['cycle_slips']}")
    phrases.append(f"SNR {capture['snr_db']:.1f} dB")
    return ", ".join(phrases)
