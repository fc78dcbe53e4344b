"""Designs and tables that many tests share."""

import itertools
import os
import re
from dataclasses import replace
from pathlib import Path

import attrs
import numpy as np

from fiberdpd.common import cache
from fiberdpd.hdl import build, open_core
from fiberdpd.hdl.folder.writing import Destination, write_core
from fiberdpd.luts import Fit
from fiberdpd.luts.assessment.figures import Assessment, Figures
from fiberdpd.model import Alphabet, FixedModel, FloatModel, Format, load_design
from fiberdpd.model.design.word_lengths import ROUNDINGS
from fiberdpd.model.predistorter.formats import Formats
from fiberdpd.model.predistorter.table_entries import Run, Tap
from fiberdpd.model.predistorter.tables import Operator, Tables

ROOT = Path(__file__).parent.parent
DATA = Path(__file__).parent / "data"
FEWEST_LANES = "hardware.lanes=min"
SMALL = ("link.spans=3", "predistorter.luts_per_lane=1800", "predistorter.near_lags=0", FEWEST_LANES)
SMALL_RUNS = ("link.spans=3", "predistorter.runs=4")
SMALL_FILTER = ("transmitter.hop=8", "transmitter.filter_loss_db=1", "signal.roll_off=0.25")
# These options give `small_design` and `small_runs` on the command line.
SET_SMALL = [word for change in SMALL for word in ("--set", change)]
SET_SMALL_RUNS = [word for change in SMALL_RUNS for word in ("--set", change)]
POLYNOMIALS = {7: 6, 9: 5, 11: 9, 15: 14, 23: 18, 31: 28}


def built(design):
    """Return the core of that design, built once for all tests and workers. Copy its folder before you change it."""
    folder = Path(os.environ["FIBERDPD_TEST_BUILDS"], cache.entry("core", design).name)
    with cache.locked(folder):
        if not folder.exists():
            build(design, folder)
    return open_core(folder)


def small_pyramid(*changes):
    return load_design("pyramid-small", ["link.spans=6", "predistorter.luts_per_lane=2200", FEWEST_LANES, *changes])


def small_design(*changes):
    """Return the preset `pyramid-small` on a short link. A test takes this design unless it needs another."""
    return load_design("pyramid-small", [*SMALL, *changes])


def tiny_design(*changes):
    """Return about the smallest pyramid that there is, for a test that compiles it several times."""
    return small_design("predistorter.order=1", "signal.modulation=qpsk", "predistorter.luts_per_lane=1200", *changes)


def small_runs(*changes):
    """Return a few runs of the unitary scheme, for the tests of that scheme."""
    return load_design("balanced", [*SMALL_RUNS, *changes])


def tiny_runs(*changes):
    """Return the smallest core of all, for a test that needs some core and runs it for long on Icarus."""
    return small_runs("predistorter.runs=1", "predistorter.order=1", "signal.modulation=qpsk", *changes)


def random_model(seed):
    """Return tables and formats that no link would give: either scheme's wiring, any source, any rounding."""
    rng = np.random.default_rng(seed)

    def operator(lags, hermitian=False, parts=("scalar", "vector"), detunings=(-2, 0, 1)):
        runs = []
        for lag in lags:
            for detuning in sorted({0, rng.choice(detunings)}):
                for part in parts[: rng.integers(1, 3) if lag else 2]:
                    edges = np.sort(rng.choice(np.arange(-14, 15), 3, replace=False)).tolist()
                    for start, stop in itertools.pairwise(edges):
                        runs.append(
                            Run(lag, lag + int(detuning), part, start, stop, complex(*rng.integers(-16, 16, 2)))
                        )
        first = 0j if hermitian else complex(*rng.integers(-900, 900, 2))
        return Operator(tuple(runs), hermitian, (first, complex(*rng.integers(-300, 300, 2)))[: 1 + (1 in lags)])

    if seed % 3 == 2:
        tables = Tables((operator([-1, 0, 2]), operator([0, 1]), operator([0], parts=("scalar",), detunings=(0,))))
    else:
        tables = Tables((operator([0, 1, 3], True),), [0, 1, None][seed // 3 % 3 if seed % 3 else 1])
    alphabet = Alphabet(1 + (seed + seed // 3) % 3)

    def word(bits, fraction_bits):
        return Format(int(bits), int(fraction_bits), str(rng.choice(ROUNDINGS)))

    output_bits = rng.integers(7, 13)
    formats = Formats(
        Format(5, 8 + 2 * alphabet.digits),
        word(rng.integers(5, 10), rng.integers(5, 9)),
        word(rng.integers(4, 9), 3),
        word(rng.integers(6, 11), 5),
        word(output_bits, output_bits - 2 - alphabet.digits),
    )
    return FixedModel(tables, alphabet, formats)


def random_pyramid(seed):
    """Return taps, strides and ranges that no link would give, in words narrow enough to saturate."""
    rng, base = np.random.default_rng(seed), random_model(3 * seed)
    strides, taps = [(2, 8), (1, 2), (4, 8), (4,)][seed % 4], {}
    for lag, part in ((0, "scalar"), (0, "vector"), (1, "vector"), (1, "scalar"), (3, "scalar")):
        for stride, source in itertools.product(strides, (lag, int(rng.integers(-2 * (lag > 0), 3)))):
            imaginary, value = bool(rng.integers(2)) and bool(lag or source), int(rng.integers(-16, 16))
            tap = Tap(lag, source, part, stride, int(rng.integers(-3, 4)), imaginary, 0)
            taps[tap] = replace(tap, value=value * (1j if imaginary else 1 + 0j))
    operator = Operator((), True, (0j, complex(*rng.integers(-300, 300, 2))), tuple(taps.values()))
    digits, bits = base.alphabet.digits, base.formats.operator.bits
    formats = replace(
        base.formats,
        operator=replace(
            base.formats.operator, rounding=ROUNDINGS[seed % 3], fraction_bits=bits + (1, 0, -1, 0)[seed % 4]
        ),
        decimated=Format(int(rng.integers(4, 7)), 0, ROUNDINGS[(seed + 1) % 3]),
        decimated_shifts=tuple(
            tuple((max(2 * digits - 4 + 3 * level // 2, 0) + rng.integers(2, size=4)).tolist()) for level in range(4)
        ),
        entry_bits=tuple(tuple((bits - rng.integers(3, size=2)).tolist()) for _ in range(4)),
    )
    return FixedModel(Tables((operator,), [1, 0, None][seed // 2 % 3]), base.alphabet, formats)


def random_subcarriers(seed, count):
    """Return a random pyramid, with a copy of some taps that reads each other subcarrier."""
    base, rng = random_pyramid(seed), np.random.default_rng(seed)
    operator = base.tables.triplet_operator
    crossing = [
        replace(tap, apart=apart, place=int(rng.integers(-4, 5)))
        for apart in range(1 - count, count)
        for tap in operator.taps
        if apart and rng.random() < 0.4
    ]
    operator = replace(operator, taps=(*operator.taps, *crossing))
    return replace(base, tables=replace(base.tables, operators=(operator,), subcarriers=count))


def fit_of(model, *changes):
    if (count := model.tables.subcarriers) > 1:
        changes = f"signal.subcarriers={count}", *changes
    modulation = ["qpsk", "16qam", "64qam"][model.alphabet.digits - 1]
    design = (small_pyramid if count > 1 else small_runs)(f"signal.modulation={modulation}", *changes)
    unit = model.alphabet.energy / design.link.kappa_per_km(0) / 2**model.formats.coefficient.fraction_bits
    operators = (op.scaled(unit, unit / model.alphabet.energy) for op in model.tables.operators)
    floating = FloatModel(
        replace(model.tables, operators=tuple(operators)), model.alphabet, design.link.kappa_per_km(0)
    )
    return Fit(design, floating, model, 0.0, 0.0, (), 20.0)


def unmeasured_core(fit, folder):
    """Build the folder of a fit with zeros for its figures: it is for no real link, or only its Verilog matters."""
    zeros = {field.name: 0 for field in attrs.fields(Figures) if field.default is attrs.NOTHING}
    losses_db = {stage.name: 0 for stage in fit.model.stages if stage.name != "predistorter"}
    figures = Figures(**zeros | {"stage_losses_db": losses_db, "noise_shares": {}, "front_end": None})
    return write_core(fit, Assessment(figures, []), Destination(folder)).core


def module_text(core, name):
    return re.search(rf"(?ms)^module {name} \(.*?^endmodule", core.verilog().decode())[0]


def damage(folder, pattern, replacement):
    """Replace the first match of a pattern in a folder's Verilog."""
    path = folder / "rtl/fiberdpd.v"
    text, count = re.subn(pattern, replacement, path.read_text(), count=1, flags=re.DOTALL)
    assert count == 1
    path.write_text(text)


def failures(regression):
    return [f"{test['name']}: {test['failure']}" for test in regression.summary["tests"] if test["failure"]]


def by(rows, key, value):
    return {row[key]: row[value] for row in rows}


def small_transmitter(*changes):
    """Return the preset `transmitter` on a short link, with a short hop and coarse words: a few hundred adders."""
    return load_design("transmitter", [*SMALL, "predistorter.order=1", *SMALL_FILTER, *changes])


def small_runs_transmitter(*changes):
    """Return the same transmitter behind two runs, in place of the pyramid."""
    return small_runs(
        "predistorter.runs=2", "predistorter.order=1", "link.precompensation=0.5", *SMALL_FILTER, *changes
    )


def small_board(*changes):
    """Return all that a board's core has, at the least size: 1 GBd in two lanes."""
    board = "hardware.board=zcu208", "signal.baud_gbd=1", "hardware.lanes=2", "transmitter.hop=4"
    weights = "transmitter.weights=loadable", "transmitter.weights_per_bin=1", "transmitter.mirror_weights_per_bin=0"
    return small_transmitter(*board, *weights, "hardware.pattern_symbols=128", "hardware.register_clock=own", *changes)


def shift_register(order, tap, count):
    """As ITU-T O.150 draws it: stages `tap` and `order` are added and fed to the first, and the last is the output."""
    stages, bits = [1] * order, []
    for _ in range(count):
        bits.append(stages[-1])
        stages = [stages[tap - 1] ^ stages[-1], *stages[:-1]]
    return np.array(bits) ^ (order in (15, 23, 31))


def without_progress(stderr):
    """Remove the lines in which a slow machine logs its progress."""
    return re.sub(r"(?m)^fiberdpd: [\d:]+: .*\n", "", stderr)


def stored_vectors(core):
    """Return the levels and the words that a folder's own test bench holds."""

    def beats(name):
        lines = (core.folder / f"tb/{name}.hex").read_text().split()
        return np.array([list(bytes.fromhex(line))[::-1] for line in lines], np.uint8)

    return core.interface.unpack_input(beats("input")), core.interface.unpack_output(beats("expected"))
