"""The command `measure`, which recovers the symbols in a scope's traces and reports their SNR, BER and GMI.

With --baseline it also gives the predistorter's SNR gain, and with --front-end the responses of the four analogue
paths. The receiver is in `model/receiver/`, and the wording of its results is in `measurement_lines.py`.
"""

import itertools
from argparse import Namespace
from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING, Any, NamedTuple

from fiberdpd.cli.measurement_lines import measured_front_end_lines, measured_gain_lines, trace_lines
from fiberdpd.cli.reply import Reply, format_summary, print_notes
from fiberdpd.cli.symbol_files import check_output_files, open_symbol_file, read_lab_levels, save_symbols
from fiberdpd.cli.trace_options import load_design_and_fit, refuse_options
from fiberdpd.common.arrays import Symbols
from fiberdpd.common.options import naming_flags
from fiberdpd.common.outputs import check_folder
from fiberdpd.model import Alphabet, Design, InputError, Measurement, Trace, measure, override
from fiberdpd.model.files.writer import check_ending
from fiberdpd.model.receiver.trace_reader import read_traces

# The packages `luts`, `hdl` and `studies` are slow to import, so functions import them after the input is checked.
if TYPE_CHECKING:
    from fiberdpd.luts.fit import Fit
    from fiberdpd.studies import Study


class _MeasuredOutput(NamedTuple):
    """What one of the three kinds of measurement gives."""

    measurements: list[Measurement]  # one for each trace, with those of --baseline last
    study: "Study"  # for the page
    extra_data: dict[str, Any]  # the gain or the front end, for the JSON
    extra_text: str  # the same in words


def run_measure(options: Namespace) -> Reply:
    """Measure the traces, and write the page and any recovered symbols."""
    _check_options(options)
    design, folder_fit = load_design_and_fit(options)
    alphabet = Alphabet.of(design.signal)
    sent = read_lab_levels(open_symbol_file(options, options.sent, alphabet))
    traces = _read_traces(options, options.traces)
    baseline_traces = _read_traces(options, options.baseline or [])
    _check_outputs(options, trace_count=len(traces) + len(baseline_traces))

    if options.front_end:
        results = _measure_front_end(options, design, sent, traces[0])
    elif baseline_traces:
        fit = _played_fit(options, design, folder_fit)
        results = _measure_gain(options, design, sent, fit=fit, traces=traces, baseline_traces=baseline_traces)
    else:
        results = _measure_quality(options, design, sent, traces)

    # The best trace, leaving out the baseline's, gives the top level of the JSON and the recovered symbols.
    best = max(results.measurements[: len(traces)], key=lambda measurement: measurement.quality.snr_db)
    return _write_and_summarise(options, results, best, alphabet)


def _check_options(options: Namespace) -> None:
    if not options.front_end:
        refuse_options(options, ["receiver_response"], missing="--front-end")
    if not (options.front_end or options.baseline):
        refuse_options(options, ["played"], missing="--front-end or --baseline")
    if not options.baseline:
        refuse_options(options, ["launch_dbm", "baseline_dbm"], missing="--baseline")
    if options.baseline and options.back_to_back:
        raise InputError("an SNR gain needs a fibre: leave --baseline or --back-to-back out.")


def _read_traces(options: Namespace, paths: list[str]) -> list[Trace]:
    """Read the traces in some files, and print what was assumed about them."""
    with naming_flags(raw="--trace-raw"):
        traces = list(read_traces(paths, options.sample_rate_gsa, options.channels, options.trace_raw))
    for trace in traces:
        print_notes(trace.notes)
    return traces


def _check_outputs(options: Namespace, trace_count: int) -> None:
    """Refuse, before any work, a file or a folder of results that cannot be written."""
    if trace_count > 1 and (options.output or options.front_end):
        flag = "-o" if options.output else "--front-end"
        raise InputError(f"{flag} is for one trace: give one at a time.")
    from fiberdpd.studies.lab.measured_front_end import FOLDER_KIND

    if options.output:
        check_ending(Path(options.output))
        check_output_files([Path(options.output)], [options.sent, *options.traces], force=options.force)
    paths = [Path(name).resolve() for name in (options.output, options.front_end, options.report) if name]
    if any(inner.is_relative_to(outer) for inner, outer in itertools.permutations(paths, 2)):
        raise InputError(
            "one of -o, --front-end and --report lies inside another, which would replace it: give them separate paths."
        )
    if options.front_end:
        check_folder(Path(options.front_end), FOLDER_KIND, options.force)
    if options.report:
        check_folder(Path(options.report), "study", options.force)


def _measure_quality(options: Namespace, design: Design, sent: Symbols, traces: list[Trace]) -> _MeasuredOutput:
    """Measure each trace by itself."""
    from fiberdpd.studies import trace_study

    measurements = [measure(design, sent, trace, back_to_back=options.back_to_back) for trace in traces]
    return _MeasuredOutput(measurements, trace_study(measurements), extra_data={}, extra_text="")


def _measure_front_end(options: Namespace, design: Design, sent: Symbols, trace: Trace) -> _MeasuredOutput:
    """Find the four paths in a back-to-back trace, and write them into the folder that --front-end names."""
    from fiberdpd.studies import measure_front_end, trace_study

    front_end = measure_front_end(
        design, sent, trace, played=options.played or None, receiver_response=options.receiver_response
    )
    measurements = [front_end.measurement]
    study = trace_study(measurements)
    data = {"front_end": front_end.figures | {"folder": options.front_end, "caveats": front_end.caveats}}
    lines = measured_front_end_lines(front_end.figures, front_end.caveats)
    front_end.write(options.front_end, force=options.force)
    return _MeasuredOutput(
        measurements, study, data, format_summary(f"Wrote the four paths' responses to {options.front_end}", lines)
    )


def _played_fit(options: Namespace, design: Design, folder_fit: "Fit | None") -> "Fit":
    """Return the fit of the core that was playing, from which the gain is predicted, with --set applied to its link."""
    from fiberdpd.hdl.folder.opening import open_fit
    from fiberdpd.luts.pipeline import fit_design
    from fiberdpd.studies.lab.playing import check_same_signal

    fit = open_fit(options.played) if options.played else (folder_fit or fit_design(design))
    check_same_signal(fit, design.signal)

    # The core is as it was built, so --set changes only its surroundings, and not the dispersion that it undoes.
    changed_design = override(fit.design, *options.set)
    link = changed_design.link
    if options.set:
        link = link.precompensating_as(fit.design.link)
    return replace(fit, design=replace(fit.design, link=link, signal=changed_design.signal))


def _measure_gain(
    options: Namespace, design: Design, sent: Symbols, *, fit: "Fit", traces: list[Trace], baseline_traces: list[Trace]
) -> _MeasuredOutput:
    """Measure the traces with and without predistortion, and compare their gain with the predicted one."""
    from fiberdpd.studies.lab.measured_gain import gain_powers_dbm, measured_gain

    # This call only refuses wrong powers, before the slow receiver runs.
    gain_powers_dbm(fit, len(traces), len(baseline_traces), options.launch_dbm, options.baseline_dbm)
    predistorted = [measure(design, sent, trace) for trace in traces]
    baseline = [measure(design, sent, trace) for trace in baseline_traces]
    study = measured_gain(fit, predistorted, baseline, launch_dbm=options.launch_dbm, baseline_dbm=options.baseline_dbm)
    data = study.tables["gain"][0] | {"powers": study.tables["powers"]}
    return _MeasuredOutput(predistorted + baseline, study, data, format_summary("SNR gain", measured_gain_lines(data)))


def _write_and_summarise(options: Namespace, results: _MeasuredOutput, best: Measurement, alphabet: Alphabet) -> Reply:
    """Write the recovered symbols and the page where the options ask for them, and return the figures of all traces."""
    from fiberdpd.studies import write_study

    data = best.to_dict() | results.extra_data
    data["traces"] = [{"trace": measurement.name} | measurement.to_dict() for measurement in results.measurements]
    texts = [
        format_summary(measurement.name, trace_lines(measurement.to_dict())) for measurement in results.measurements
    ]
    if results.extra_text:
        texts.append(results.extra_text)

    if options.output:
        # The division turns levels back into the design's own points.
        save_symbols(options, best.symbols.astype(complex) / (alphabet.scale * alphabet.turn))
        data["output"] = options.output
        texts.append(f"Wrote {len(best.symbols):,} symbol pairs to {options.output}.")
    if options.report:
        data["page"] = str(write_study(results.study, options.report, force=options.force))
        texts.append(f"The report is {data['page']}")
    return Reply(data, "\n".join(texts))
