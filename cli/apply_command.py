"""The command `apply`: a file of symbols through a built core."""

import math
from argparse import Namespace
from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path
from typing import Any

from fiberdpd.cli.inputs import all_levels, read_input
from fiberdpd.cli.reply import Reply
from fiberdpd.common.arrays import Symbols
from fiberdpd.common.progress import progress
from fiberdpd.common.threads import prefetched
from fiberdpd.model import Alphabet, InputError, write_symbols
from fiberdpd.model.core.dac import DacStage
from fiberdpd.model.core.stage import find_stage
from fiberdpd.model.files.symbol_file import SymbolFile

HEX_ENDINGS = (".hex", ".mem")


def apply(options: Namespace) -> Reply:
    from fiberdpd import hdl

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

            yield run_rtl(core, all_levels(file), gain, simulator=options.sim, image=image)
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
    text = f"Wrote {what} to {options.output}, for a launch power of {launch_dbm:.2f} dBm."
    if simulator:
        text += f" The Verilog ran on {simulator}."
    return Reply(data, text)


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
    ends_at_the_dac = find_stage(fit.model.stages, DacStage) is not None
    if options.stage == "samples" and not ends_at_the_dac:
        raise InputError(
            "this core ends at the symbols: build it with a [transmitter] section, or use `fiberdpd waveform`."
        )
    if options.stage == "symbols" and ends_at_the_dac and options.engine == "rtl":
        raise InputError("a transmitter's Verilog gives only its samples: use --engine fixed with --stage symbols.")
    return ends_at_the_dac and options.stage != "symbols"
