"""The options of the commands for the lab: `symbols`, `waveform`, `capture`, `measure` and `calibrate`.

Each function adds one command to the parser. The file `<name>_command.py` runs it.
"""

from argparse import ArgumentParser

from fiberdpd.cli import shared_options as shared
from fiberdpd.cli.shared_options import Subparsers, add_command, comma_list_of


def add_symbols(commands: Subparsers) -> None:
    parser = add_command(commands, "symbols", "random symbols of a design's signal, or those of a PRBS")
    shared.add_design(parser)
    shared.add_output_file(parser)
    shared.add_json(parser)
    parser.add_argument(
        "--symbols", type=int, metavar="N", help="symbol pairs (default: 65536, or a PRBS's period if it is not huge)"
    )
    parser.add_argument("--seed", type=int, default=0, help="(default: 0)")
    parser.add_argument(
        "--prbs", type=int, choices=(7, 9, 11, 15, 23, 31), help="what the core's source sends for this PRBS"
    )
    parser.add_argument(
        "--invert", action="store_true", help="the PRBS's bits inverted; O.150's own 15, 23 and 31 already are"
    )


def add_waveform(commands: Subparsers) -> None:
    parser = add_command(commands, "waveform", "one period of the DAC's samples, for a waveform generator")
    shared.add_built_folder(parser)
    shared.add_front_end(parser)
    shared.add_output_file(parser)
    shared.add_image(parser)
    shared.add_symbol_reading(parser)
    shared.add_json(parser)
    parser.add_argument(
        "input", metavar="IN", help="the symbols. OUT ends in .npy, .mat, or Keysight's .csv, .bin or .bin8"
    )
    parser.add_argument("--sample-rate-gsa", type=float, metavar="R", help="in GSa/s (default: a transmitter's own)")
    parser.add_argument(
        "--dac-bits",
        type=int,
        metavar="BITS",
        help="(default: a transmitter's own if they fit, or else the instrument's, or else 8)",
    )
    parser.add_argument(
        "--clip-db", type=float, metavar="DB", help="full scale over a channel's rms (default: for the least error)"
    )
    parser.add_argument(
        "--instrument",
        metavar="NAME",
        help="keep to its bits, and refuse what it cannot play: M8194A, M8195A, M8196A, M8199A, M8199B or AWG70000",
    )
    parser.add_argument("--launch-dbm", type=float, metavar="DBM", help="set the gain for this launch power")
    parser.add_argument("--no-predistortion", action="store_true", help="the same waveform without it")
    parser.add_argument(
        "--baseline",
        action="store_true",
        help="with neither predistortion nor precompensation: what gains are measured against",
    )
    parser.add_argument(
        "--conjugate", action="store_true", help="negate both Q channels, for a modulator of the other sign"
    )


def add_capture(commands: Subparsers) -> None:
    parser = add_command(commands, "capture", "simulate a scope's trace, or the symbols that a receiver recovers")
    _add_design_or_folder(parser)
    shared.add_output_file(parser)
    shared.add_symbol_reading(parser)
    shared.add_json(parser)
    parser.add_argument("sent", metavar="SENT", help="the symbols that are played")
    parser.add_argument("--launch-dbm", type=float, metavar="DBM", help="the launch power")
    parser.add_argument(
        "--linewidth-khz", type=float, default=100.0, metavar="KHZ", help="of each laser (default: 100)"
    )
    parser.add_argument(
        "--seed", type=int, default=0, help="of the noise, the PMD and the receiver's state (default: 0)"
    )
    parser.add_argument(
        "--sample-rate-gsa",
        type=float,
        metavar="R",
        help="write a scope's trace at this rate, as .mat, .h5, .csv, .npy or .sigmf-meta. The options below need it",
    )
    parser.add_argument("--back-to-back", action="store_true", help="with no fibre")
    parser.add_argument(
        "--played", metavar="WHAT", help="a built folder, a load image or a waveform's file (default: the plain pulse)"
    )
    parser.add_argument("--no-predistortion", action="store_true", help="that core's samples without it")
    parser.add_argument("--baseline", action="store_true", help="with neither predistortion nor precompensation")
    parser.add_argument("--samples", type=int, metavar="N", help="of each channel (default: those of 65536 symbols)")
    parser.add_argument("--offset-ghz", type=float, metavar="GHZ", help="between the two lasers (default: 0.5)")
    parser.add_argument("--clock-ppm", type=float, metavar="PPM", help="by which the scope is fast (default: 20)")
    parser.add_argument("--scope-bits", type=int, metavar="BITS", help="(default: 8)")
    parser.add_argument("--scope-bandwidth-ghz", type=float, metavar="GHZ", help="of a Bessel low-pass (default: none)")
    parser.add_argument(
        "--scope-skew-ps",
        type=comma_list_of(float),
        metavar="PS,…",
        help="of its four channels, as --scope-skew-ps=0,2,-1,3",
    )


def add_measure(commands: Subparsers) -> None:
    parser = add_command(commands, "measure", "SNR, BER and GMI from a scope's trace; the gain; the front end")
    _add_design_or_folder(parser)
    shared.add_symbol_reading(parser)
    shared.add_json(parser)
    parser.add_argument(
        "sent", metavar="SENT", help="one period of the symbols that were played; --variable and its kin are for this"
    )
    parser.add_argument("traces", metavar="TRACE", nargs="+", help="XI, XQ, YI and YQ: in one file, or in a file each")
    _add_trace_reading(parser)
    parser.add_argument("--trace-raw", metavar="TYPE", help="--raw for TRACE")
    parser.add_argument("--back-to-back", action="store_true", help="there is no fibre")
    parser.add_argument(
        "-o", "--output", metavar="OUT", help="write the recovered symbols to this file, as `calibrate` takes them"
    )
    shared.add_force(parser)
    parser.add_argument(
        "--report", metavar="DIR", default="fiberdpd-measure", help="the page's folder (default: fiberdpd-measure)"
    )
    parser.add_argument("--no-report", dest="report", action="store_const", const=None, help="write no page")
    parser.add_argument(
        "--baseline", metavar="TRACE", nargs="+", action="extend", help="traces of `waveform --baseline`, for the gain"
    )
    parser.add_argument(
        "--launch-dbm", type=comma_list_of(float), metavar="DBM,…", help="of each TRACE (default: the core's own)"
    )
    parser.add_argument(
        "--baseline-dbm", type=comma_list_of(float), metavar="DBM,…", help="of each baseline (default: its best)"
    )
    parser.add_argument(
        "--front-end", metavar="DIR", help="find the four paths in a back-to-back trace, and write them here"
    )
    parser.add_argument(
        "--played", metavar="WHAT", help="the built folder, the load image or the waveform's file that was playing"
    )
    parser.add_argument(
        "--receiver-response", metavar="FILE", help="the receiver's own, to leave out of the four paths"
    )


def add_calibrate(commands: Subparsers) -> None:
    parser = add_command(commands, "calibrate", "fit a design's table to captures")
    shared.add_design(parser)
    shared.add_output_folder(parser)
    shared.add_symbol_reading(parser)
    shared.add_json(parser)
    parser.add_argument("sent", metavar="SENT", help="the symbols that were played")
    parser.add_argument(
        "received", metavar="RECEIVED", nargs="+", help="a scope's trace, or recovered symbols; several are averaged"
    )
    parser.add_argument(
        "--launch-dbm",
        type=comma_list_of(float),
        required=True,
        metavar="DBM",
        help="the launch power of the captures, or one for each, as --launch-dbm=0,3",
    )
    parser.add_argument(
        "--played", metavar="DIR", help="the built folder or load image whose predistortion was on in the captures"
    )
    parser.add_argument(
        "--core", metavar="DIR", help="write a load image for this loadable core, in place of a built folder"
    )
    parser.add_argument("--sent-variable", metavar="NAME", help="--variable for SENT")
    parser.add_argument("--sent-columns", metavar="LIST", help="--columns for SENT")
    parser.add_argument("--sent-raw", metavar="TYPE", help="--raw for SENT")
    _add_trace_reading(parser)


def _add_design_or_folder(parser: ArgumentParser) -> None:
    """Add an argument DESIGN that may also be a folder, and --set."""
    parser.add_argument("design", metavar="DESIGN", help="a TOML file, a preset, a built folder or a load image")
    shared.add_set(parser)


def _add_trace_reading(parser: ArgumentParser) -> None:
    """Add the options that say how to read a scope's trace."""
    parser.add_argument(
        "--sample-rate-gsa", type=float, metavar="R", help="of a scope's trace, in GSa/s (default: the file's own)"
    )
    parser.add_argument(
        "--channels", metavar="LIST", help="which of a trace's are XI, XQ, YI and YQ: 1,3,2,4, or their names"
    )
