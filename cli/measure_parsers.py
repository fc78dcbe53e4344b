"""The options and the help of the commands that work on what a lab recorded: `measure` and `calibrate`.

Each function adds one command to the parser. The file `<name>_command.py` runs it.
"""

from argparse import ArgumentParser

from fiberdpd.cli import shared_options as shared
from fiberdpd.cli.shared_options import Subparsers, add_command, comma_list_of

_MEASURE = """\
Recover the symbols in a scope's trace, and report their SNR, BER and GMI. With --baseline the command also measures the
SNR gain, and with --front-end the transmitter's four analogue paths.

Examples:

  fiberdpd measure link.toml sent.npy trace.mat -o received.npy
  fiberdpd measure core sent.npy on.mat --baseline off.mat
  fiberdpd measure core sent.npy b2b.mat --back-to-back --front-end board

Only the signal of DESIGN must be right. The scope may run free, at any rate that holds the signal's band. SENT needs
512 symbols or more per subcarrier, with no silence. Y may be a copy of X that is 8 or more symbols later. A trace needs
about 4,000 symbols, and 1,200 per subcarrier, beyond the spread of the dispersion. It may be of any greater length.

The command measures the stretch of the trace in which the sent symbols run without a break, and says which samples it
excluded. So a preamble or a tail does no harm. If a loop holds a preamble that SENT lacks, one pass is measured. A dip
in SNR, or a glitch of under about 350 symbols, is included, with a warning.

A trace is refused, with the cause, if it has dropped samples or an interruption, an over-range sample, a spike, a dead
channel, swapped channels, a wrong sample rate, other symbols or only noise. It is also refused if 0.5 % of a channel's
samples are clipped, and gets a warning from 0.1 %.

The SNR gain is the best SNR with predistortion minus the best SNR of the baselines. Measure it on other symbols than
`calibrate` saw. The predicted gain beside it assumes ideal lasers and an ideal scope, so give their noise with
--set signal.transceiver_snr_db=DB. A warning says if the traces do not enclose a best launch power.

The measured front end ends at the signal's band, so play the widest roll-off that you will use. Tune the lasers 100 MHz
or more apart, and turn the polarisation by about 45 degrees, or the receiver's mismatch counts as the transmitter's. If
a correction was playing, the result is still the whole front end, so it replaces the earlier one."""


def add_measure(commands: Subparsers) -> None:
    parser = add_command(commands, "measure", "Measure SNR, SNR gain or the front end in a scope's trace.", _MEASURE)
    shared.add_design_or_folder(parser)
    _add_sent(parser)
    parser.add_argument(
        "traces",
        metavar="TRACE",
        nargs="+",
        help="One or more traces of XI, XQ, YI and YQ. Each is one file, or four files in that order.",
    )
    parser.add_argument("--back-to-back", action="store_true", help="The trace was recorded with no fibre.")
    shared.add_output(
        parser, "Write the first 4,194,304 recovered symbol pairs to this file, for `calibrate`. Default: no such file."
    )
    parser.add_argument(
        "--report",
        metavar="DIR",
        default="fiberdpd-measure",
        help="The folder for the report, which plots the spectra, the constellations, the phase and the SNR. Default: "
        "fiberdpd-measure.",
    )
    parser.add_argument("--no-report", dest="report", action="store_const", const=None, help="Write no report.")
    parser.add_argument(
        "--played",
        metavar="WHAT",
        help="What was playing: a built folder or a load image, or for --front-end also a file from `waveform`. "
        "Default: DESIGN's own core for --baseline, and plain pulses for --front-end, which cannot give "
        "front_end.drive_v_pi.",
    )
    shared.add_json(parser)
    _add_gain_options(parser.add_argument_group("measuring the SNR gain"))
    _add_front_end_options(parser.add_argument_group("measuring the front end"))
    trace_options = _add_trace_reading(parser)
    trace_options.add_argument(
        "--trace-raw",
        metavar="TYPE",
        help="Read the traces as raw binary of this type, as --raw does. Default: the file's own format.",
    )
    shared.add_symbol_reading(parser, "SENT")


def _add_gain_options(group: shared.Options) -> None:
    group.add_argument(
        "--baseline",
        metavar="TRACE",
        nargs="+",
        action="extend",
        help="Traces of the signal from `waveform --baseline`. Default: the SNR gain is not measured.",
    )
    group.add_argument(
        "--launch-dbm",
        type=comma_list_of(float),
        metavar="DBM,...",
        help="The launch power of each TRACE, in dBm. Default: for a single trace, the core's best power.",
    )
    group.add_argument(
        "--baseline-dbm",
        type=comma_list_of(float),
        metavar="DBM,...",
        help="The launch power of each baseline trace, as in --baseline-dbm=-1,0. Default: for a single trace, the "
        "baseline's best power.",
    )


def _add_front_end_options(group: shared.Options) -> None:
    group.add_argument(
        "--front-end",
        metavar="DIR",
        help="Find the four paths' responses in one back-to-back trace, with the DAC's hold, and write them to this "
        "folder. `build`, `retarget` and `waveform` take it as their --front-end. Default: they are not measured.",
    )
    group.add_argument(
        "--receiver-response",
        metavar="FILE",
        help="The receiver's own frequency response, which is then divided out. Default: it stays in the paths.",
    )


_CALIBRATE = """\
Fit the values of a pyramid or unitary table to captures from a real link. The result is a built folder or a load image,
with a report in OUT/report.

Example:

  fiberdpd calibrate link.toml sent.npy link.mat --launch-dbm 3 -o fitted

A capture is a scope's trace if its file or --sample-rate-gsa gives a sample rate. Otherwise it holds equalised symbols
with the carrier recovered, as `measure -o` writes them. It may be shorter than SENT, or hold it many times. The command
finds each capture's delay, polarisation, phase and scale. It reads up to 524,288 symbols of a trace, and fits 131,072.

The fit starts from the link's own coefficients, and not from a table of yours. The last quarter of the symbols is held
back as a test. Unless the new table leaves 1 % less error there, the old one is kept, with a warning.

The result keeps the design's precompensation in ps/nm. Its design.toml has the length, the Kerr coefficient and the
noise that fit best, and the predicted SNR gain is simulated for that link. Building that file again gives a table for
that link, and not the fitted one.

The command warns if the capture has another precompensation than the design, a modulator of the other sign, Y as a
delayed copy of X, or a distortion with no memory, such as a driver adds. It refuses a capture that has only one
polarisation, shares under 4,096 symbols with SENT, matches them poorly, or shows too little distortion to measure to
5 %. It also refuses a link with 3.5 times the design's dispersion or more."""


def add_calibrate(commands: Subparsers) -> None:
    parser = add_command(commands, "calibrate", "Fit a design's table to captures from a real link.", _CALIBRATE)
    shared.add_design(parser)
    _add_sent(parser)
    parser.add_argument(
        "received",
        metavar="RECEIVED",
        nargs="+",
        help="The captures: scope traces, or recovered symbols. Several are averaged.",
    )
    shared.add_output(parser, "The built folder or the load image to write.", required=True)
    parser.add_argument(
        "--launch-dbm",
        type=comma_list_of(float),
        required=True,
        metavar="DBM,...",
        help="The launch power of the captures in dBm, or one for each, as in --launch-dbm=0,3. Two powers tell the "
        "neighbouring channels' noise from the transceiver's. With one, it all counts as the transceiver's.",
    )
    parser.add_argument(
        "--played",
        metavar="DIR",
        help="The built folder or load image whose predistortion was on in the captures. Default: it was off, and a "
        "predistorted capture is refused.",
    )
    parser.add_argument(
        "--core",
        metavar="DIR",
        help="Write a load image for this loadable core. The image keeps the core's front end unless the design has "
        "one. Default: build a new core.",
    )
    shared.add_json(parser)
    _add_trace_reading(parser)
    shared.add_symbol_reading(parser, "RECEIVED")
    group = parser.add_argument_group(
        "reading SENT", "By default the file itself decides. --scale, --polarisation and --layout also apply to SENT."
    )
    group.add_argument("--sent-variable", metavar="NAME", help="The array to read, as for --variable.")
    group.add_argument("--sent-columns", metavar="LIST", help="The columns to read, as for --columns.")
    group.add_argument("--sent-raw", metavar="TYPE", help="The type of raw binary, as for --raw.")


def _add_sent(parser: ArgumentParser) -> None:
    parser.add_argument(
        "sent", metavar="SENT", help="One period of the symbols that were played, up to 4,194,304 pairs."
    )


def _add_trace_reading(parser: ArgumentParser) -> shared.Options:
    """Add the options that say how to read a scope's trace, and return their group."""
    group = parser.add_argument_group("reading a trace")
    group.add_argument(
        "--sample-rate-gsa", type=float, metavar="R", help="The scope's sample rate, in GSa/s. Default: the file's own."
    )
    group.add_argument(
        "--channels",
        metavar="LIST",
        help="The channels that hold XI, XQ, YI and YQ, as numbers such as 1,3,2,4 or as names. Default: the file's "
        "own names or order.",
    )
    return group
