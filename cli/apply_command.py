"""The command `apply`, which passes a file of symbols through a built core.

The engine is the core's floating-point model, its bit-accurate model or its Verilog. A model works on one piece of the
file at a time, so the file need not fit in memory.
"""

import math
from argparse import Namespace
from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path

from fiberdpd.cli.reply import Reply
from fiberdpd.cli.symbol_files import open_symbol_file, read_simulator_levels
from fiberdpd.common.arrays import Symbols
from fiberdpd.common.progress import progress
from fiberdpd.common.threads import prefetched
from fiberdpd.hdl import BuiltCore, Interface, open_core, open_image
from fiberdpd.hdl.folder.beat_files import BeatFile, write_beat_files
from fiberdpd.luts.fit import Fit
from fiberdpd.model import Alphabet, FixedModel, FloatModel, InputError, write_symbols
from fiberdpd.model.core.dac import DacStage
from fiberdpd.model.core.stage import find_stage
from fiberdpd.model.files.symbol_file import SymbolFile

_READMEMH_ENDINGS = (".hex", ".mem")


def run_apply(options: Namespace) -> Reply:
    """Write the core's output for the input file: predistorted symbols, or a transmitter's DAC codes."""
    core = open_core(options.folder)
    image = open_image(core, options.image) if options.image else None
    fit = image or core.fit
    launch_dbm = fit.launch_dbm if options.launch_dbm is None else options.launch_dbm
    correction_gain = fit.register_gain(launch_dbm)
    input_file = open_symbol_file(options, options.input, fit.fixed.alphabet)
    writes_samples = _writes_samples(options, fit)

    # `outputs` is a generator, so the engine starts only when the writer has checked its file and asks for a piece.
    if options.engine == "rtl":
        simulator = _describe_simulator(options.sim)
        outputs = _run_verilog(core, input_file, correction_gain, simulator=options.sim, image=image)
    else:
        simulator = None
        progress_unit = "sample" if writes_samples else "symbol"
        outputs = _run_model(_choose_model(options, fit), input_file, correction_gain, progress_unit)

    if Path(options.output).suffix.lower() in _READMEMH_ENDINGS:
        _write_for_readmemh(options, core.interface, outputs, input_file)
    elif options.input_hex:
        raise InputError("--input-hex needs an output for $readmemh: give -o a name that ends in .hex or .mem.")
    else:
        layout = _dac_code_layout(input_file, core.interface.samples_per_symbol) if writes_samples else input_file
        write_symbols(options.output, outputs, layout, mat_version=options.mat_version, force=options.force)

    data = {
        "output": options.output,
        "engine": options.engine,
        "simulator": simulator,
        "symbols": len(input_file),
        "scale": input_file.unit,
        "launch_dbm": launch_dbm,
    }
    contents = f"{len(input_file):,} symbol pairs"
    if writes_samples:
        data["samples"] = core.interface.output_count(len(input_file))
        contents = f"{data['samples']:,} samples of {core.interface.output_bits}-bit codes, from {contents},"
    text = f"Wrote {contents} to {options.output}, for a launch power of {launch_dbm:z.2f} dBm."
    if simulator:
        text += f" The Verilog ran on {simulator}."
    return Reply(data, text)


def _writes_samples(options: Namespace, fit: Fit) -> bool:
    """Tell whether the output is DAC codes and not symbols. Refuse a --stage that the core or the engine lacks."""
    has_dac = find_stage(fit.model.stages, DacStage) is not None
    if options.stage == "samples" and not has_dac:
        raise InputError(
            "this core ends at the symbols: build it with a [transmitter] section, or use `fiberdpd waveform`."
        )
    if options.stage == "symbols" and has_dac and options.engine == "rtl":
        raise InputError("a transmitter's Verilog gives only its samples: use --engine fixed with --stage symbols.")
    return has_dac and options.stage != "symbols"


def _choose_model(options: Namespace, fit: Fit) -> FixedModel | FloatModel:
    """Return the model that --engine names: of the predistorter alone for --stage symbols, or of the whole core."""
    if options.stage == "symbols":
        return fit.floating if options.engine == "float" else fit.fixed
    return fit.float_model if options.engine == "float" else fit.model


def _run_model(
    model: FixedModel | FloatModel, input_file: SymbolFile, correction_gain: float, progress_unit: str
) -> Iterator[Symbols]:
    """Yield the model's output in pieces of M × 2 complex. Reading and computing run ahead, on threads of their own."""
    output_count = math.ceil(len(input_file) * model.rate)
    with progress("predistorting", output_count, progress_unit) as bar:
        input_pieces = prefetched(input_file.pieces())
        for piece in prefetched(model.stream(input_pieces, correction_gain)):
            bar.update(len(piece))
            yield piece


def _run_verilog(
    core: BuiltCore, input_file: SymbolFile, correction_gain: float, *, simulator: str | None, image: Fit | None
) -> Iterator[Symbols]:
    """Yield the simulated Verilog's whole output as one piece of M × 2 complex."""
    from fiberdpd.cosim import run_rtl

    yield run_rtl(core, read_simulator_levels(input_file), correction_gain, simulator=simulator, image=image)


def _describe_simulator(name: str | None) -> str:
    """Return the name and the version of the simulator that will run."""
    from fiberdpd.cosim.simulators.finding import find_simulator

    simulator = find_simulator(name)
    return f"{simulator.name} {simulator.version}"


def _dac_code_layout(input_file: SymbolFile, samples_per_symbol: float) -> SymbolFile:
    """Return the layout for a transmitter's result: the input's, but in whole codes and at the DAC's sample rate."""
    stored = input_file.stored
    if stored.sample_rate_hz:
        stored = replace(stored, sample_rate_hz=stored.sample_rate_hz * samples_per_symbol)
    # With this unit and this alphabet, the writer neither scales nor rotates the codes.
    return replace(input_file, stored=stored, unit=1.0, alphabet=Alphabet(1))


def _write_for_readmemh(
    options: Namespace, interface: Interface, outputs: Iterator[Symbols], input_file: SymbolFile
) -> None:
    """Write the beats of the core's output stream, and with --input-hex also those of its input stream."""
    stops_inside_the_core = options.stage == "symbols" and interface.samples_per_symbol > 1
    if options.engine == "float" or stops_inside_the_core:
        raise InputError(
            "a file for $readmemh holds the beats of the core's port: leave --engine float and --stage out."
        )
    paths = [Path(name).resolve() for name in (options.input, options.output, options.input_hex) if name]
    if len(set(paths)) < len(paths):
        raise InputError("the input, -o and --input-hex name one file twice: choose another name for the result.")
    output_beats = BeatFile(Path(options.output), outputs)
    input_beats = BeatFile(Path(options.input_hex), input_file.pieces()) if options.input_hex else None
    write_beat_files(interface, output_beats, input_beats, force=options.force)
