"""The commands of the lab. Each imports what it needs after its input is checked."""

import contextlib
from argparse import Namespace
from pathlib import Path
from typing import Any

from fiberdpd.cli.board_options import design_on_board
from fiberdpd.cli.inputs import MOST_SYMBOLS, READING, check_result, read_input, read_levels, save_symbols, tell
from fiberdpd.cli.reply import Reply, board_lines, drive_line, labelled, link_lines, noise_lines, precompensation_lines
from fiberdpd.common.arrays import Symbols
from fiberdpd.common.errors import InputError, warn
from fiberdpd.model.design.sections import Design
from fiberdpd.model.files.designs import load_design, load_front_end
from fiberdpd.model.files.instruments import instrument_name
from fiberdpd.model.files.reader import read_capture
from fiberdpd.model.files.waveforms import waveform_bits, waveform_paths
from fiberdpd.model.receiver.measurement import Measurement, measure
from fiberdpd.model.receiver.synchronise import synchronise
from fiberdpd.model.receiver.trace import Trace
from fiberdpd.model.receiver.trace_reader import read_traces
from fiberdpd.model.symbols.alphabet import Alphabet
from fiberdpd.model.symbols.mapper import Mapper, has_labels

_USUAL_SYMBOLS = 2**16


def symbols(options: Namespace) -> Reply:
    design = load_design(options.design, options.set)
    alphabet = Alphabet.of(design.signal)
    from fiberdpd.studies.pages.study import check_sampling

    if options.invert and not options.prbs:
        raise InputError("--invert is for the bits of a PRBS: give --prbs too.")
    period = _prbs_period(alphabet, options.prbs) if options.prbs else None
    count = options.symbols
    check_sampling(_USUAL_SYMBOLS if count is None else count, options.seed)
    count = count or (period if period and period <= MOST_SYMBOLS else _USUAL_SYMBOLS)
    mapper = Mapper(alphabet)
    if options.prbs:
        levels = mapper.prbs(options.prbs, count, options.invert)
    elif design.hardware.takes_bits:  # whose pilots are the mapper's own
        levels = mapper.with_pilots(alphabet.draw(count, options.seed)[~alphabet.is_pilot(count)], count)
    else:
        levels = alphabet.draw(count, options.seed)
    save_symbols(options, levels / (alphabet.scale * alphabet.turn))
    text = f"Wrote {count:,} symbol pairs to {options.output}."
    if period:
        text += f" PRBS-{options.prbs} repeats after {period:,}."
    return Reply({"output": options.output, "symbols": count} | ({"period_symbols": period} if period else {}), text)


def _prbs_period(alphabet: Alphabet, order: int) -> int:
    if not has_labels(alphabet):
        raise InputError(
            f"bits cannot choose among {len(alphabet.points)} points, which are no power of two: leave --prbs out."
        )
    if alphabet.probabilities:
        warn(["a PRBS sends every point equally often, and this design is shaped: leave --prbs out for its gain."])
    return Mapper(alphabet).prbs_period(order)


def waveform(options: Namespace) -> Reply:
    from fiberdpd import hdl

    core = hdl.open_core(options.folder)
    fit = hdl.open_image(core, options.image) if options.image else core.fit
    instrument = options.instrument and instrument_name(options.instrument)
    dac_bits = waveform_bits(options.dac_bits, fit.design.transmitter, instrument, Path(options.output))
    check_result(options, waveform_paths(Path(options.output), dac_bits, instrument, options.force), options.input)
    levels = read_levels(read_input(options, options.input, fit.fixed.alphabet))
    from fiberdpd import studies

    chosen = {name: getattr(options, name) for name in ("clip_db", "launch_dbm", "predistort", "conjugate", "baseline")}
    front_end = load_front_end(options.front_end) if options.front_end else None
    result = studies.waveform(
        fit, levels, options.sample_rate_gsa, dac_bits=dac_bits, instrument=instrument, front_end=front_end, **chosen
    )
    files = [str(path) for path in result.write(options.output, force=options.force)]
    figures = result.figures
    launch_dbm = fit.baseline_dbm if options.baseline else figures.get("launch_dbm")
    ps_per_nm = 0.0 if options.baseline else round(fit.design.link.precompensated_ps_per_nm, 1)
    lines = [
        (
            "one period",
            f"{len(result.codes):,} samples at {result.sample_rate_gsa:g} GSa/s, for {len(levels):,} symbol pairs",
        ),
        ("launch power", "any: it has no predistortion" if launch_dbm is None else f"{launch_dbm:.2f} dBm"),
        *precompensation_lines(ps_per_nm),
        ("peak", f"{figures['papr_db']:.2f} dB over the average"),
        (
            "clipping",
            f"{figures['clipped_percent']:.4f} % of the samples, at {figures['clip_db']:.1f} dB over the average",
        ),
        (f"{result.bits} bits", f"leave an SNR of {figures['quantisation_snr_db']:.1f} dB after the matched filter"),
    ]
    if "light_snr_db" in figures:
        lines += [("front end", f"leaves an SNR of {figures['light_snr_db']:.1f} dB in the light"), drive_line(figures)]
    data = {
        "files": files,
        "samples": len(result.codes),
        "symbols": len(levels),
        "dac_bits": result.bits,
        "launch_dbm": launch_dbm,
        "precompensation_ps_per_nm": ps_per_nm,
    }
    return Reply(data | figures, labelled(f"Wrote {', '.join(files)}", lines))


def calibrate(options: Namespace) -> Reply:
    core = None
    if options.core:
        from fiberdpd.hdl import open_core

        core = open_core(options.core)
    design = design_on_board(options.design, options.set, core_front_end=core.fit.design.front_end if core else None)
    from fiberdpd.studies.lab.calibration.fitting import check_design

    check_design(design)
    alphabet = Alphabet.of(design.signal)
    sent = read_levels(
        read_input(
            options,
            options.sent,
            alphabet,
            variable=options.sent_variable,
            raw=options.sent_raw,
            columns=options.sent_columns,
        )
    )
    captures = _captures(options, design, sent)
    from fiberdpd import studies

    played = options.played or None
    manifest = studies.calibrate(
        design, sent, captures, options.launch_dbm, options.output, core=core, played=played, force=options.force
    )
    found = manifest.calibration
    assert found
    page = Path(options.output) / "report/index.html"
    errors = (
        f"error {found.held_back_error_without_db:.2f} dB as received, {found.held_back_error_before_db:.2f} with the "
        f"old table, {found.held_back_error_after_db:.2f} with this one"
    )
    lines = [
        *(("trace", _told_of_trace(trace)) for trace in found.traces or ()),
        *((f"capture {number}", _told(capture)) for number, capture in enumerate(found.captures, 1)),
        ("it had", found.explanation),
        ("link", f"like {found.length_ratio:.2f} times the file's length, with {found.gamma_ratio:.2f} times its γ"),
        ("held back", errors),
        *((label.replace("gain", "predicted"), text) for label, text in link_lines(manifest)),
        *noise_lines(manifest),
        *precompensation_lines(manifest.precompensation_ps_per_nm),
        *board_lines(manifest),
        ("page", str(page)),
    ]
    return Reply(
        manifest | {"page": str(page)},
        labelled(f"Wrote a {'load image' if core else 'core'} to {options.output}", lines),
    )


def _captures(options: Namespace, design: Design, sent: Symbols) -> list[Measurement] | list[Symbols]:
    """Files that say a sample rate are tried as traces first. They may still hold symbols beside it."""

    def as_traces() -> list[Trace]:
        return list(read_traces(options.received, options.sample_rate_gsa, options.channels, options.raw))

    def measured(traces: list[Trace]) -> list[Measurement]:
        measurements = [measure(design, sent, trace) for trace in traces]
        tell(note for trace in traces for note in trace.notes)
        return measurements

    def as_symbols() -> list[Symbols]:
        reading = {name: getattr(options, name) for name in READING if name != "scale"}
        read = [read_capture(path, **reading) for path in options.received]
        tell(note for _, notes in read for note in notes)
        return [symbols for symbols, _ in read]

    if options.sample_rate_gsa is not None or options.channels:
        return measured(as_traces())
    try:
        traces = [] if options.variable or options.columns else as_traces()
    except InputError:
        traces = []
    if not traces or any(trace.sample_rate_gsa <= 1.001 * design.signal.baud_gbd for trace in traces):
        return as_symbols()
    try:
        return measured(traces)
    except InputError as of_traces:
        with contextlib.suppress(InputError):
            symbols = as_symbols()
            synchronise(sent, symbols[0])
            return symbols
        raise of_traces


def _told_of_trace(found: dict[str, Any]) -> str:
    return (
        f"{found['trace']}: {found['dispersion_ps_per_nm']:,.0f} ps/nm left, frequency offset "
        f"{found['frequency_offset_ghz']:.3f} GHz, clock {found['clock_error_ppm']:+.1f} ppm, "
        f"SNR {found['snr_db']:.2f} dB"
    )


def _told(found: dict[str, Any]) -> str:
    words = [f"delay {found['delay_symbols']}", *[f"Y {found['skew_symbols']} later"] * bool(found["skew_symbols"])]
    words += [f"polarisations {'swapped and ' * found['swapped']}rotated by {found['rotation_degrees']:.0f}°"]
    words += [f"phase {found['phase_degrees']:.0f}°", f"scale {found['scale']:g}"]
    words += {"both": ["conjugated"], "one": ["one polarisation conjugated"], "no": []}[found["conjugated"]]
    words += [f"frequency offset {found['frequency_offset_mhz']:g} MHz"] * bool(found["frequency_offset_mhz"])
    return ", ".join([*words, f"cycle slips: {found['cycle_slips']}", f"SNR {found['snr_db']:.1f} dB"])
