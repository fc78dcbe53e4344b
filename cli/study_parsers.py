"""The options and the help of the commands that run a study: `evaluate`, `wordlength`, `compare` and `paper`.

Each function adds one command to the parser. `study_commands.py` runs them.
"""

from argparse import ArgumentParser, ArgumentTypeError

from fiberdpd.cli import shared_options as shared
from fiberdpd.cli.shared_options import Subparsers, add_command, comma_list_of

_EVALUATE = """\
Simulate what a design gains: SNR and BER against launch power, reach, and the SNR gain that survives in a real system.

Examples:

  fiberdpd evaluate link.toml
  fiberdpd evaluate link.toml --powers=-2,0,2,4 --skip reach

The curves compare no predistortion, the first order, the second order in floating and in fixed point, and
back-propagation in the receiver at 1 and 2 steps per span. For the reach, the tables are fitted again at each length. A
table of your own is kept, and only its scale is fitted again.

The real system adds one impairment at a time, to the baseline too: an equaliser with carrier recovery and laser
linewidth, transceiver noise, a DAC, two WDM neighbours, a full band, and errors of power, length and dispersion."""


def add_evaluate(commands: Subparsers) -> None:
    parser = add_command(commands, "evaluate", "Simulate SNR and BER against launch power, and reach.", _EVALUATE)
    shared.add_design(parser)
    _add_sweep_options(parser, "fiberdpd-evaluate", default_symbols="32,768")
    parser.add_argument(
        "--powers",
        type=comma_list_of(float),
        metavar="DBM,...",
        help="The launch powers of the curves, in dBm. If the first is negative, use an equals sign, as in "
        "--powers=-2,0,2. Default: about ten, around the best powers.",
    )
    parser.add_argument(
        "--ber-threshold",
        type=float,
        default=2e-2,
        metavar="BER",
        help="The BER that defines the reach. --symbols must be enough to count 10 bit errors at it. Default: 0.02.",
    )
    parser.add_argument(
        "--skip",
        action="append",
        default=[],
        choices=("reach", "real-system"),
        help="Skip a part of the study, of which the reach is the slowest. Repeat it to skip both. Default: neither.",
    )
    shared.add_json(parser)


_WORDLENGTH = """\
Measure the SNR that each fixed-point word loses and the logic that it takes, and find the cheapest word lengths within
a given loss.

Examples:

  fiberdpd wordlength link.toml
  fiberdpd wordlength link.toml --max-loss-db 0.2 --dac-bits 8,10

The study changes one thing at a time: the width, the rounding and the binary point of every word. In a transmitter it
also changes the DAC's bits, the clipping level, the filter's block advance and its weights. Every loss is a difference
on the same symbols and noise, and has a 95 % confidence interval.

The search for the cheapest words adds up those single losses and costs, and counts a DSP slice as the device's LUTs
divided by its DSPs. It simulates the likeliest combinations, and then the winner on four times as many fresh symbols.
It never changes a binary point that the design gives, or the limits of a loadable filter. Another target reuses the
sweep.

The target is confirmed if the whole interval lies within it. If the interval reaches across the target, the command
still succeeds, and says which --symbols would settle it. If the target is missed, the command exits with 1, and writes
the nearest words to OUT/nearest.toml. It says at once if the DAC alone loses too much."""


def add_wordlength(commands: Subparsers) -> None:
    parser = add_command(commands, "wordlength", "Measure loss and cost against each word length.", _WORDLENGTH)
    shared.add_design(parser)
    _add_sweep_options(parser, "fiberdpd-wordlength", default_symbols="16,384")
    parser.add_argument(
        "--max-loss-db",
        type=float,
        metavar="DB",
        help="Find the cheapest words that lose at most this much SNR against floating point, and write them to "
        "OUT/design.toml for `build`. Default: no search.",
    )
    parser.add_argument(
        "--dac-bits",
        type=comma_list_of(int),
        metavar="N,...",
        help="The DAC resolutions that the search may choose from. Default: only the design's own.",
    )
    parser.add_argument(
        "--budgets",
        type=comma_list_of(int),
        metavar="N,...",
        help="The budgets for the plot of SNR gain against cost: LUTs per lane for the pyramid, and otherwise runs. "
        "Default: from a quarter of the design's budget to twice it.",
    )
    parser.add_argument(
        "--synth", action="store_true", help="Check the estimated logic against Yosys, as `fiberdpd synth` runs it."
    )
    shared.add_json(parser)


_COMPARE = """\
Set two cores side by side, or check a new core against a baseline. The command shows the keys, words, ports and
registers that differ, the SNR gain, the latency, each stage's logic, and whether one core's load images fit the other.

Examples:

  fiberdpd compare old new
  fiberdpd compare baseline.json core --check

With --check, B fails if:

  ports      The module's name, a port or the meaning of a data bit differs.
  registers  A register, a field, a reset value or a memory's size differs.
  latency    The latency in clocks differs, in either direction.
  gain       The SNR gain falls by more than its tolerance.
  logic      The LUTs, flip-flops or DSPs grow by more than their tolerance.

More SNR gain and less logic pass. So do other coefficients, another clock, and other `clear_clocks` and `gap_clocks`.
Nothing is simulated or synthesised, and the Verilog is not read: the figures are those that each build recorded.

A manifest alone is enough for the check, but lacks the design keys, the words after the predistorter, and each stage's
logic. A manifest of a format before 9 lists no registers, so they are derived from its other keys, and a warning names
what could not be compared."""


def add_compare(commands: Subparsers) -> None:
    parser = add_command(commands, "compare", "Compare two cores, or check one against a baseline.", _COMPARE)
    parser.add_argument(
        "baseline", metavar="A", help="The baseline: a built folder, or a copy of its manifest.json under any name."
    )
    parser.add_argument("new_core", metavar="B", help="The new core, in either form.")
    parser.add_argument(
        "--check", action="store_true", help="List every way in which B fails, and exit with 1 if there is one."
    )
    parser.add_argument(
        "--gain-tolerance-db",
        type=float,
        metavar="DB",
        help="With --check, the SNR gain may fall by this much. Default: 0.1.",
    )
    parser.add_argument(
        "--logic-tolerance",
        type=_parse_fraction,
        metavar="FRACTION",
        help="With --check, the LUTs, flip-flops and DSPs may each grow by this fraction. Write it as 0.05 or as 5%%. "
        "Default: 0.05.",
    )
    shared.add_output(parser, "Also write the tables and a report to this folder. Default: nothing is written.")
    shared.add_json(parser)


def _parse_fraction(text: str) -> float:
    """Return the fraction that "0.05" or "5%" stands for."""
    try:
        return float(text.removesuffix("%")) / 100 if text.endswith("%") else float(text)
    except ValueError:
        raise ArgumentTypeError(f"{text!r} is not a fraction: write it as 0.05 or as 5%") from None


_PAPER = """\
Compute the figures of the quintuplet predistortion paper by Kumar, Amari, Dobre and Venkatesan, and set its numbers
beside ours. The plots also show the unitary presets.

Examples:

  fiberdpd paper --figures 10,14 --spans 20,35
  fiberdpd paper link.toml --figures 12a

Figures:

  7         SNR and multiplications against the truncation threshold.
  8, 9      The second-order coefficients, and their rounded values.
  10        Distinct coefficients against distance.
  11a, 11b  Term 1 against the general sum, and against both terms.
  12a, 12b  BER and SNR against launch power, and reach.
  13, 14    Multiplications and Q gain against distance.

The paper's second-order tables keep only the quintuplets whose inner triplet lands exactly on a symbol. The general sum
adds the others, to show what that costs. The scales epsilon are fitted again at every launch power.

A claim of the paper is not judged if the link, the signal or the window differs from the paper's, or if the spans do
not cover it. The output says why."""


def add_paper(commands: Subparsers) -> None:
    parser = add_command(commands, "paper", "Reproduce the paper's results, and set them beside ours.", _PAPER)
    shared.add_design(
        parser,
        "A design file or a preset, whose link and signal replace the paper's. Its precompensation, launch power and "
        "own tables are ignored, with a warning. Default: the paper's link.",
        nargs="?",
    )
    _add_sweep_options(parser, "fiberdpd-paper", default_symbols="16,384, or 65,536 with --full")
    parser.add_argument(
        "--full", action="store_true", help="Simulate the fibre in the paper's steps of 0.8 km, which takes hours."
    )
    parser.add_argument(
        "--figures",
        type=comma_list_of(str),
        metavar="N,...",
        help="Do only the work that these figures need, as in 7,12a. Default: all of them.",
    )
    parser.add_argument(
        "--spans",
        type=comma_list_of(int),
        metavar="N,...",
        help="The link lengths for figures 10, 12b, 13 and 14, in spans. The other figures are for the link's own "
        "length. Default: 10,20,35,50,70,95,125.",
    )
    shared.add_json(parser)


def _add_sweep_options(parser: ArgumentParser, default_folder: str, *, default_symbols: str) -> None:
    """Add the options of a study that simulates many points."""
    shared.add_output(
        parser,
        "The folder for the report index.html, results.json and a CSV file of each table. Finished points are cached, "
        f"so an interrupted study resumes. Default: {default_folder}.",
        default=default_folder,
    )
    parser.add_argument(
        "--symbols",
        type=int,
        metavar="N",
        help=f"The symbol pairs simulated for each point, from 256 to 4,194,304. Default: {default_symbols}.",
    )
    parser.add_argument(
        "--seed", type=int, default=0, help="The seed of the symbols, the noise and the PMD. Default: 0."
    )
    shared.add_scheduler(parser)
