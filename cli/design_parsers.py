"""The options and the help of the commands that lead to a core: `demo`, `init`, `import-gnpy`, `build` and `table`.

Each function adds one command to the parser. `entry.py` names the function that then runs it.
"""

from fiberdpd.cli import shared_options as shared
from fiberdpd.cli.completion import complete_design, completed_by
from fiberdpd.cli.preset_list import PRESET_SUMMARIES
from fiberdpd.cli.shared_options import Subparsers, add_command

_DEMO = """\
Run the whole flow on a preset: build a core, check its Verilog against the model, and write a report of its SNR gain.

Examples:

  fiberdpd demo
  fiberdpd demo --preset transmitter-small --set link.spans=10 -o short

OUT becomes a built folder, with the test results in OUT/cosim and the report in OUT/report. The demo builds the fewest
lanes, which give the same output bits and simulate fastest. It keeps the lanes of a design that sets hardware.lanes,
names a board or has an automatic budget."""


def add_demo(commands: Subparsers) -> None:
    parser = add_command(commands, "demo", "Build and check a small core, and report on it.", _DEMO)
    preset = parser.add_argument("--preset", metavar="NAME", help="The preset to build. Default: pyramid-small.")
    completed_by(complete_design, preset)
    shared.add_set(parser)
    shared.add_output(parser, "The folder to write. Default: fiberdpd-demo.", default="fiberdpd-demo")
    shared.add_simulator(parser)
    shared.add_json(parser)


_PRESET_TABLE = "\n".join(f"  {name:<22}{summary}" for name, summary in PRESET_SUMMARIES.items())
_INIT = f"""\
Print a design file to start from. It has the keys that you must think about, each with its meaning, and any others that
the preset or --set changes.

Examples:

  fiberdpd init > link.toml
  fiberdpd init transmitter-small --set link.spans=10 --all > link.toml

Presets:

{_PRESET_TABLE}

A transmitter ends at the DAC's codes, and a predistorter alone ends at the symbols. Every preset is for the paper's
link of 35 spans of 80 km. All but pyramid-direct, balanced, max and paper precompensate half of its dispersion. Without
a [transmitter] section, a filter of your own must do that after the core. The presets balanced, max and paper fit no
device at the line rate, so they have the fewest lanes."""


def add_init(commands: Subparsers) -> None:
    parser = add_command(commands, "init", "Print a design file to start from.", _INIT)
    preset = parser.add_argument(
        "preset", nargs="?", default="auto", metavar="PRESET", help="A preset, or a design file. Default: auto."
    )
    completed_by(complete_design, preset)
    shared.add_set(parser)
    shared.add_all_keys(parser)
    shared.add_json(parser)


_IMPORT_GNPY = """\
Print the design file of the path between two transceivers of a GNPy network. This needs the gnpy extra.

Example:

  fiberdpd import-gnpy net.json "trx Abilene" "trx Dallas" > link.toml

GNPy's own loader and auto-design set the amplifiers and the powers. An element that fiberdpd cannot model, such as a
Raman fibre or a short compensating module, is refused by name. A ROADM's add and drop noise, filtering, PMD and PDL
are not modelled, and a warning says so."""


def add_import_gnpy(commands: Subparsers) -> None:
    parser = add_command(commands, "import-gnpy", "Print the design file of a path in a GNPy network.", _IMPORT_GNPY)
    parser.add_argument(
        "topology",
        metavar="TOPOLOGY",
        help="A .json, .xls or .xlsx file of GNPy, or the name of one of its examples, such as "
        "CORONET_CONUS_Topology.json.",
    )
    parser.add_argument("source", metavar="SOURCE", help="The transceiver at which the path starts.")
    parser.add_argument("destination", metavar="DESTINATION", help="The transceiver at which it ends.")
    parser.add_argument(
        "--equipment",
        action="append",
        metavar="FILE",
        help="The equipment library. If you repeat the option, later files add to the first. Default: GNPy's own.",
    )
    parser.add_argument(
        "--extra-equipment",
        action="extend",
        nargs="+",
        default=[],
        metavar="FILE",
        help="Add these files to the equipment library. Default: none.",
    )
    parser.add_argument(
        "--no-insert-edfas",
        dest="insert_amplifiers",
        action="store_false",
        help="Take the link as it is built. Otherwise GNPy may add amplifiers, and a warning names each.",
    )
    parser.add_argument(
        "--channel-plan",
        action="store_true",
        help="Fill the equipment's whole band with WDM channels. Otherwise the fibre carries one channel.",
    )
    parser.add_argument(
        "--frequency-thz",
        type=float,
        default=193.4,
        metavar="THZ",
        help="The channel's optical frequency, in THz. Default: 193.4.",
    )
    shared.add_set(parser)
    shared.add_all_keys(parser)
    shared.add_json(parser)


_BUILD = """\
Fit a design's tables to its link, and write a built folder with the core's Verilog, its datasheet and all that goes
with them.

Examples:

  fiberdpd build link.toml -o core
  fiberdpd build auto --set hardware.device=xcvu9p --dry-run

The command chooses the launch power, the word lengths, the lanes and the dies, unless the design gives them. It then
simulates the SNR gain on symbols and noise that the fit has not seen. The baseline has no predistortion and no
precompensation, and has its own best launch power. The manifest's `gain_from_core_alone_db` keeps the precompensation
on both sides.

It warns, but still builds, if the core gains under 0.3 dB, if neighbouring channels and transceiver noise leave little
to gain, or if the distortion is above -8 dB of the signal, where a perturbation model fails. It also warns of a core
that is unlikely to route, of an unusual fibre, which suggests a wrong sign or unit, and of keys that do not belong
together. It refuses a core that is larger than a device that the design names.

The time to fit grows as the fourth power of the symbol rate and the square of the spans. The paper's link takes
seconds. A fit that will take more than two minutes prints an estimate first.

The folder's design.toml lists every key, with the numbers that were chosen, so it gives the same core again. Editing it
changes nothing until you run `fiberdpd build core/design.toml -o core`, which keeps the file as you wrote it. A rebuild
removes the unchanged files in cosim/ and report/, because they describe the old Verilog."""


def add_build(commands: Subparsers) -> None:
    parser = add_command(commands, "build", "Make the tables and the Verilog of a design.", _BUILD)
    shared.add_design(parser)
    shared.add_front_end(parser)
    shared.add_output(parser, "The built folder to write. It is required, except with --dry-run.")
    parser.add_argument(
        "--dry-run", action="store_true", help="Print the SNR gain, the resources and the clock, and write nothing."
    )
    shared.add_json(parser)


_TABLE = """\
Write the perturbation coefficients of a design's link to a file, as a list.

Examples:

  fiberdpd table pyramid-small -o triplets.csv
  fiberdpd table paper --order 2 -o quintuplets.mat

For the pyramid and unitary schemes, the triplets are those of the real pulse, at every lag and detuning that the budget
could use. The list omits the smallest values, which together have a millionth of the power.

The paper's tables are truncated at predistorter.threshold_db, and its quintuplets are rounded. They do not include the
fitted scales epsilon. A signal with subcarriers has no such table."""


def add_table(commands: Subparsers) -> None:
    parser = add_command(commands, "table", "Write a design's perturbation coefficients to a file.", _TABLE)
    shared.add_design(parser)
    shared.add_output(parser, "The file to write, which ends in .csv, .npz or .mat.", required=True)
    parser.add_argument(
        "--order",
        type=int,
        choices=(1, 2),
        default=1,
        help="Write the triplets (1), or the paper's quintuplets (2). Default: 1.",
    )
    parser.add_argument(
        "--term",
        type=int,
        choices=(1, 2),
        default=1,
        help="With --order 2, write the paper's Term 1 or its Term 2. Default: 1.",
    )
    shared.add_json(parser)
