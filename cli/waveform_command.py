"""The command `waveform`, which writes one period of DAC samples for a waveform generator.

This file checks the output files, reads the symbols and prints the summary. `studies.waveform` makes the samples.
"""

from argparse import Namespace
from pathlib import Path

from fiberdpd.cli.manifest_lines import drive_line, precompensation_lines
from fiberdpd.cli.reply import Reply, SummaryLine, format_summary
from fiberdpd.cli.symbol_files import check_output_files, open_symbol_file, read_lab_levels
from fiberdpd.hdl import open_core, open_image
from fiberdpd.luts.fit import Fit
from fiberdpd.model.files.designs import load_front_end
from fiberdpd.model.files.instruments import parse_instrument_name
from fiberdpd.model.files.waveforms import Waveform, waveform_bits, waveform_paths


def run_waveform(options: Namespace) -> Reply:
    """Write the waveform that the core gives for one period of symbols, and return its figures."""
    core = open_core(options.folder)
    fit = open_image(core, options.image) if options.image else core.fit
    instrument = options.instrument and parse_instrument_name(options.instrument)
    dac_bits = waveform_bits(options.dac_bits, fit.design.transmitter, instrument, Path(options.output))
    output_paths = waveform_paths(Path(options.output), dac_bits, instrument, options.force)
    check_output_files(output_paths, [options.input], force=options.force)
    levels = read_lab_levels(open_symbol_file(options, options.input, fit.fixed.alphabet))
    from fiberdpd import studies  # slow to import, so it waits until the input is checked

    waveform = studies.waveform(
        fit,
        levels,
        options.sample_rate_gsa,
        dac_bits=dac_bits,
        instrument=instrument,
        front_end=load_front_end(options.front_end) if options.front_end else None,
        clip_db=options.clip_db,
        launch_dbm=options.launch_dbm,
        predistort=not options.no_predistortion,
        conjugate=options.conjugate,
        baseline=options.baseline,
    )
    files = [str(path) for path in waveform.write(options.output, force=options.force)]
    return _waveform_reply(waveform, fit, files, symbol_count=len(levels), is_baseline=options.baseline)


def _waveform_reply(waveform: Waveform, fit: Fit, files: list[str], *, symbol_count: int, is_baseline: bool) -> Reply:
    launch_dbm: float | None
    if is_baseline:
        launch_dbm = fit.baseline_dbm
        precompensation_ps_per_nm = 0.0
    else:
        launch_dbm = waveform.figures.get("launch_dbm")  # a waveform with no predistortion has none
        precompensation_ps_per_nm = round(fit.design.link.precompensated_ps_per_nm, 1)

    samples = f"{len(waveform.codes):,} samples at {waveform.sample_rate_gsa:g} GSa/s"
    lines = [
        ("one period", f"{samples}, for {symbol_count:,} symbol pairs"),
        ("launch power", "any, because there is no predistortion" if launch_dbm is None else f"{launch_dbm:z.2f} dBm"),
        *precompensation_lines(precompensation_ps_per_nm),
        *_quality_lines(waveform),
    ]
    data = {
        "files": files,
        "samples": len(waveform.codes),
        "symbols": symbol_count,
        "dac_bits": waveform.bits,
        "launch_dbm": launch_dbm,
        "precompensation_ps_per_nm": precompensation_ps_per_nm,
    }
    return Reply(data | waveform.figures, format_summary(f"Wrote {', '.join(files)}", lines))


def _quality_lines(waveform: Waveform) -> list[SummaryLine]:
    """State the waveform's peaks and clipping, and the SNR that the DAC and any front end leave."""
    figures = waveform.figures
    clipped_share = f"{figures['clipped_percent']:.4f} % of the samples"
    lines = [
        ("peak", f"{figures['papr_db']:.2f} dB above the average power"),
        ("clipping", f"{clipped_share}, at {figures['clip_db']:.1f} dB above the average power"),
        (
            "DAC",
            f"{waveform.bits} bits give an SNR of {figures['quantisation_snr_db']:.1f} dB after the matched filter",
        ),
    ]
    if "light_snr_db" in figures:
        lines.append(("front end", f"the optical signal behind it has an SNR of {figures['light_snr_db']:.1f} dB"))
        lines.append(drive_line(figures))
    return lines
