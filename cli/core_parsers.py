"""The options and the help of the commands that work on a built core: `apply`, `cosim`, `retarget` and `synth`.

Each function adds one command to the parser. The file `<name>_command.py` runs it.
"""

import argparse

from fiberdpd.cli import shared_options as shared
from fiberdpd.cli.shared_options import Subparsers, add_command, comma_list_of

_MAX_SEEDS = 10_000

_APPLY = """\
Pass a file of symbols through a built core, and write the predistorted symbols or a transmitter's DAC codes.

Examples:

  fiberdpd apply core symbols.mat -o predistorted.npy
  fiberdpd apply core symbols.npy -o expected.hex --input-hex input.hex

The symbols must lie on the core's constellation, at any scale. At unit power they may be rounded to two decimals. A row
of zeros is silence, and so is everything before the first symbol and after the last.

Row k of the result belongs to row k of the input. The result keeps the input's scale and layout: its orientation, its
order of columns, its complex or real form, its header and the name of its variable. A transmitter writes its DAC codes
instead, with one row per sample.

The command warns if the symbols' mean energy is not what the core was built for, or if a word saturates more often than
the fit expected."""


def add_apply(commands: Subparsers) -> None:
    parser = add_command(commands, "apply", "Predistort a file of symbols.", _APPLY)
    shared.add_built_folder(parser)
    parser.add_argument(
        "input", metavar="IN", help="The symbols, in a .npy, .npz, .mat, HDF5, SigMF, raw or text file."
    )
    shared.add_output(
        parser,
        "The file to write, whose ending gives its format. A .hex or .mem file is for $readmemh: it has one line per "
        "beat of m_axis_tdata, and silence fills the last beat.",
        required=True,
    )
    parser.add_argument(
        "--engine",
        choices=("float", "fixed", "rtl"),
        default="fixed",
        help="Run the floating-point model, the bit-accurate model or the Verilog itself. With rtl, the command exits "
        "with 1 if the Verilog differs from the model. Default: fixed.",
    )
    shared.add_simulator(parser)
    shared.add_image(parser)
    shared.add_launch_power(parser, "the power that the tables were made for")
    parser.add_argument(
        "--stage",
        choices=("symbols", "samples"),
        help="For a transmitter, write the predistorter's output (symbols) or the DAC's codes (samples). Default: "
        "samples.",
    )
    parser.add_argument(
        "--input-hex",
        metavar="FILE",
        help="Also write the beats of s_axis_tdata to this file, if OUT ends in .hex or .mem. Default: no such file.",
    )
    parser.add_argument(
        "--mat-version",
        choices=("4", "5", "7.3"),
        help="The version of a .mat result. Default: that of the input, or else 5.",
    )
    shared.add_json(parser)
    shared.add_symbol_reading(parser, "IN")


_COSIM = """\
Simulate a built folder's Verilog, and compare every output bit with the bit-accurate model. The Verilog's output then
passes through the simulated link, which gives its SNR gain.

Examples:

  fiberdpd cosim core
  fiberdpd cosim core --test channel,reset --seed 0-9 --coverage

Tests:

  channel          Random symbols or --input, and their SNR gain.
  impulse          Lone symbols and triplets, the latency, and silence.
  worst_case       Patterns that drive the filters to their limits.
  gaps_and_stalls  Gaps at the input, crossed with stalls at the output.
  axi_stream       Both streams, driven by cocotbext-axi.
  reset            One clock of reset in mid-stream.
  bypass           CONTROL.BYPASS, changed in mid-frame.
  gain             The correction gain, changed in mid-frame.
  swap             New values for a loadable core, in mid-frame.
  registers        Identity, byte strobes, stalls and unmapped addresses.
  dac              A transmitter's level, signs and channel swaps.
  channel_streams  Each converter's own stream.
  settings         The registers and counters of a stage that you added.
  weights          A loadable filter's extreme weights and delays.
  source           The test source: every PRBS, patterns, tones, the trigger.
  clocks           Registers on their own clock, with resets and stops.

The command exits with 1 if a test fails, the Verilog does not compile, an output is X, the core or the simulator hangs
or dies, or no test ran. The SNR gain does not affect the exit status. A run that cannot start or finish replaces an
earlier junit.xml with one that reports the error.

A mismatch names the first wrong symbol, the first word inside the core that differs, and the command that repeats the
failure. Each seed's first failure runs again, and leaves its waves in a file such as seed0-failure.vcd.

The Verilog is compiled as it stands in the folder, and Verilog can start programs, so simulate only folders that you
trust. A folder whose tables/, include/ or driver/ differ from its manifest is refused. A run that will take more than
about a minute prints an estimate first."""


def add_cosim(commands: Subparsers) -> None:
    parser = add_command(commands, "cosim", "Check a core's Verilog against the model, bit for bit.", _COSIM)
    shared.add_built_folder(parser)
    shared.add_output(parser, "The folder for junit.xml, logs, waves and coverage. Default: DIR/cosim.")
    parser.add_argument(
        "--test",
        "--tests",
        dest="tests",
        type=comma_list_of(str),
        action="extend",
        metavar="NAMES",
        help="The tests to run, separated by commas. One that does not apply to the core is reported as skipped, and "
        "never as passed. If all would be skipped, the command exits with 2. Default: every test that applies.",
    )
    parser.add_argument(
        "--seed",
        "--seeds",
        dest="seeds",
        type=_parse_seeds,
        action="extend",
        metavar="SEEDS",
        help="Run the tests once for each of these seeds, written as 7, or 1,2,5, or 0-9. Default: 0.",
    )
    parser.add_argument(
        "--symbols",
        type=int,
        metavar="N",
        help="The symbol pairs in the channel test, up to 16,777,216 per seed. About the first 131,072 give the SNR "
        "gain. Default: 65,536, or 2,048 on Icarus, which is a hundred times slower.",
    )
    parser.add_argument(
        "--input", metavar="FILE", help="Send this file's symbols in the channel test. Default: random symbols."
    )
    shared.add_image(parser)
    shared.add_simulator(parser)
    shared.add_scheduler(parser)
    parser.add_argument(
        "--waves",
        action="store_true",
        help="Write VCD waves of every signal in every clock, which takes tens of MB per seed.",
    )
    parser.add_argument(
        "--vectors",
        action="store_true",
        help="Record every port in each test that passes, in OUT/vectors. The folder's tb/fiberdpd_tb.v replays such a "
        "file in any Verilog simulator, with +vectors=FILE.",
    )
    parser.add_argument(
        "--coverage", action="store_true", help="Write Verilator's line and toggle coverage to OUT/coverage.dat."
    )
    shared.add_json(parser)
    shared.add_symbol_reading(parser, "--input")


def _parse_seeds(text: str) -> list[int]:
    """Return the seeds in a list such as "1,2,5-9"."""
    try:
        seed_ranges = [_parse_seed_range(item) for item in text.split(",")]
    except ValueError:
        seed_ranges = []
    # Count from the ends, because `len` overflows on a huge range.
    count = sum(seeds.stop - seeds.start for seeds in seed_ranges)
    if not 1 <= count <= _MAX_SEEDS:
        raise argparse.ArgumentTypeError(f"{text!r} is not 1 to {_MAX_SEEDS:,} seeds: write 7, or 1,2,5, or 0-9")
    return [seed for seeds in seed_ranges for seed in seeds]


def _parse_seed_range(text: str) -> range:
    """Return the seeds of "7", or of "0-9" with both ends included."""
    first, _, last = text.partition("-")
    if int(first) > int(last or first):
        raise ValueError("the range runs backwards")
    return range(int(first), int(last or first) + 1)


_RETARGET = """\
Write a load image, which adapts a loadable core to another link or front end with no new Verilog.

Example:

  fiberdpd retarget core link.toml --set link.spans=25 -o image

The image is for the [link] and [signal] of DESIGN, and for any tables of your own that it names. A warning names every
other key that differs from the core's. The constellation, the pilots and the subcarriers must stay the same, and so
must a transmitter's symbol rate.

With constant weights, the transmit filter keeps its precompensation, its roll-off and its correction of the front end.
Another roll-off is refused. Another precompensation or front end gets a warning, and the figures are for the core as it
is.

With loadable weights, all three may change, up to the core's transmitter.max_precompensation_ps_per_nm and
transmitter.max_roll_off. If the core has too few weights, the image gets the best that fit, and the summary gives the
loss. The image is refused only if it would gain nothing."""


def add_retarget(commands: Subparsers) -> None:
    parser = add_command(commands, "retarget", "Write a loadable core's load image for another link.", _RETARGET)
    shared.add_built_folder(parser)
    shared.add_design(parser)
    shared.add_front_end(parser, "the design's own, or else the core's. An empty section means an ideal front end")
    shared.add_output(parser, "The folder to write the load image to.", required=True)
    shared.add_json(parser)


_SYNTH = """\
Synthesise a built core with Yosys, and report its resources and its clock.

Examples:

  fiberdpd synth core
  fiberdpd synth core --target ecp5

The command needs Yosys 0.69 or later on PATH, or else the synth extra, which also brings nextpnr. The extra's Yosys is
slower, and its 4 GB of memory are too few for transmitter-loadable at 64 lanes.

For an AMD target, Yosys maps each module once, so nothing is optimised across modules. The clock is an estimate from
published cell delays and an allowance for each net. Nothing is placed or routed, and no vendor's tool has confirmed it.

For ecp5, the core is flattened, and is placed and routed out of context on an ECP5-85 of speed grade 8, if it fits.
Each product's first register is moved into its multiplier first, which Yosys does not do."""


def add_synth(commands: Subparsers) -> None:
    parser = add_command(commands, "synth", "Count a core's resources with Yosys, and estimate its clock.", _SYNTH)
    shared.add_built_folder(parser)
    parser.add_argument(
        "--target",
        choices=("xcup", "xc7", "ecp5"),
        help="The FPGA family: AMD UltraScale+, AMD 7 series or Lattice ECP5. Default: that of the core's device.",
    )
    shared.add_json(parser)
