"""The options and the help of the commands that make signals for the lab: `symbols`, `waveform` and `capture`.

Each function adds one command to the parser. The file `<name>_command.py` runs it.
"""

from fiberdpd.cli import shared_options as shared
from fiberdpd.cli.shared_options import Subparsers, add_command, comma_list_of

_SYMBOLS = """\
Write a file of symbols for a design's signal, with its shaping and its pilots. They are random, or come from a PRBS.

Examples:

  fiberdpd symbols link.toml --symbols 32768 -o sent.npy
  fiberdpd symbols link.toml --prbs 15 -o prbs15.csv"""


def add_symbols(commands: Subparsers) -> None:
    parser = add_command(commands, "symbols", "Write random or PRBS symbols for a design's signal.", _SYMBOLS)
    shared.add_design(parser)
    shared.add_output(parser, "The file to write, whose ending gives its format.", required=True)
    parser.add_argument(
        "--symbols",
        type=int,
        metavar="N",
        help="The number of symbol pairs. Default: one period of a PRBS if that is at most 4,194,304, and otherwise "
        "65,536.",
    )
    parser.add_argument("--seed", type=int, default=0, help="The seed of the random symbols. Default: 0.")
    parser.add_argument(
        "--prbs",
        type=int,
        choices=(7, 9, 11, 15, 23, 31),
        help="Write the symbols that the core's test source sends for this PRBS. Default: random symbols.",
    )
    parser.add_argument(
        "--invert",
        action="store_true",
        help="Invert the bits of the PRBS. Without it, PRBS 15, 23 and 31 are already inverted, as ITU-T O.150 says.",
    )
    shared.add_json(parser)


_WAVEFORM = """\
Write one period of DAC samples for an arbitrary waveform generator. The symbols pass through the core's bit-accurate
model, the pulse shaper and the design's precompensation.

Example:

  fiberdpd waveform core sent.npy --sample-rate-gsa 92 -o awg.csv

The ending of OUT gives its format:

  .npy   M x 2 complex samples, with each component from -1 to 1.
  .mat   The same as `waveform`, beside `sample_rate_hz`. For an AWG70000,
         Tektronix's variables, with a real waveform for each channel.
  .csv   Keysight's: SampleRate, and then XI, XQ, YI and YQ as Y1 to Y4.
  .bin8  Keysight's int8, in one file per channel, such as awg_XI.bin8.
  .bin   Keysight's little-endian int16, in one file per channel. The code
         has at most 14 bits, at the top, and both marker bits are 0.

The waveform loops without a break, so the symbols must last a whole number of samples. A transmitter's own codes also
need every subcarrier to end at its first phase. Otherwise the error names the nearest lengths and rate that work. A
period has at most 4,194,304 symbol pairs and, without --instrument, 67,108,864 samples.

The design's front end is corrected at any sample rate and for any core, in a baseline too. The printed SNR is that of
an ideal DAC, so an instrument's own noise comes on top. No file has been played on a real instrument."""


def add_waveform(commands: Subparsers) -> None:
    parser = add_command(commands, "waveform", "Write one period of samples for a waveform generator.", _WAVEFORM)
    shared.add_built_folder(parser)
    parser.add_argument("input", metavar="IN", help="One period of the symbols.")
    shared.add_output(parser, "The file to write.", required=True)
    parser.add_argument(
        "--sample-rate-gsa",
        type=float,
        metavar="R",
        help="The sample rate, in GSa/s. A core that ends at the symbols needs it. Default: a transmitter's own rate.",
    )
    parser.add_argument(
        "--instrument",
        metavar="NAME",
        help="Round the codes for this instrument, and refuse a waveform that it cannot play: M8194A, M8195A, M8196A, "
        "M8199A, M8199B or AWG70000. Give it for a .bin file if the instrument has 8 bits. Default: none.",
    )
    parser.add_argument(
        "--dac-bits",
        type=int,
        metavar="BITS",
        help="The DAC's resolution. More bits than the instrument or the file can hold are refused. Each marker of an "
        "AWG70000 takes one of its 10 bits. Default: a transmitter's own if they fit, or else the instrument's, or "
        "else 8.",
    )
    parser.add_argument(
        "--clip-db",
        type=float,
        metavar="DB",
        help="The DAC's full scale above a channel's rms, in dB, not counting silence. It is the same with and without "
        "predistortion, so both have one power. Default: the value with the least error.",
    )
    shared.add_image(parser)
    shared.add_front_end(parser)
    shared.add_launch_power(parser, "the core's best power, with the front end corrected")
    _add_plain_signal_options(parser)
    parser.add_argument(
        "--conjugate",
        action="store_true",
        help="Negate both Q channels, for a modulator that sends I cos(wt) - Q sin(wt). With the wrong sign, "
        "precompensation doubles the dispersion and predistortion doubles the distortion. `calibrate` detects that.",
    )
    shared.add_json(parser)
    shared.add_symbol_reading(parser, "IN")


_CAPTURE = """\
Simulate a lab bench, so that you can try `measure` and `calibrate` with no instruments. DESIGN describes the bench's
real link and front end.

Examples:

  fiberdpd capture bench.toml sent.npy --launch-dbm 3 -o received.npy
  fiberdpd capture core sent.npy --back-to-back --sample-rate-gsa 80 -o b.mat

With --sample-rate-gsa, the command writes a scope's trace. The signal passes the front end, the fibre with its PMD,
and a receiver with a random polarisation and start. Each period has noise of its own, and the scope's full scale is 4.5
times the rms.

Without it, the command writes the symbols that a receiver recovers, with no predistortion. They pass the front end too,
which only the transmit filter of a built folder or a load image corrects. This receiver works at the symbol rate, so it
leaves more of a strong skew than that of `measure` does."""


def add_capture(commands: Subparsers) -> None:
    parser = add_command(commands, "capture", "Simulate a scope's trace, or the received symbols.", _CAPTURE)
    shared.add_design_or_folder(parser)
    parser.add_argument("sent", metavar="SENT", help="One period of the symbols to play, up to 4,194,304 pairs.")
    shared.add_output(parser, "The file to write. A trace ends in .mat, .h5, .csv, .npy or .sigmf-meta.", required=True)
    parser.add_argument(
        "--launch-dbm",
        type=float,
        metavar="DBM",
        help="The launch power, in dBm. It is required, except with --back-to-back.",
    )
    parser.add_argument(
        "--linewidth-khz",
        type=float,
        default=100.0,
        metavar="KHZ",
        help="The linewidth of each of the two lasers, in kHz. Default: 100.",
    )
    parser.add_argument(
        "--seed", type=int, default=0, help="The seed of the noise, the PMD and the receiver's state. Default: 0."
    )
    parser.add_argument(
        "--sample-rate-gsa",
        type=float,
        metavar="R",
        help="Write a scope's trace at this sample rate, in GSa/s. Default: write the recovered symbols.",
    )
    shared.add_json(parser)
    _add_trace_options(parser.add_argument_group("simulating a trace", "These options need --sample-rate-gsa."))
    shared.add_symbol_reading(parser, "SENT")


def _add_trace_options(group: shared.Options) -> None:
    """Add the options of `capture` that describe what plays, and the scope that records it."""
    group.add_argument("--back-to-back", action="store_true", help="Connect the receiver with no fibre.")
    group.add_argument(
        "--played",
        metavar="WHAT",
        help="What plays: a built folder or a load image, with its correction gain set for the launch power, or a file "
        "from `waveform`. A core that ends at the symbols corrects no front end, so name its waveform for that. "
        "Default: the core if DESIGN is a folder, and otherwise plain pulses with the design's precompensation.",
    )
    _add_plain_signal_options(group)
    group.add_argument(
        "--samples", type=int, metavar="N", help="The samples per channel. Default: enough for 65,536 symbols."
    )
    group.add_argument(
        "--offset-ghz",
        type=float,
        metavar="GHZ",
        help="The frequency offset between the two lasers, in GHz. Default: 0.5.",
    )
    group.add_argument(
        "--clock-ppm", type=float, metavar="PPM", help="How much too fast the scope's clock runs, in ppm. Default: 20."
    )
    group.add_argument("--scope-bits", type=int, metavar="BITS", help="The scope's resolution. Default: 8.")
    group.add_argument(
        "--scope-bandwidth-ghz",
        type=float,
        metavar="GHZ",
        help="The scope's 3 dB bandwidth as a Bessel low-pass, in GHz. Default: only an ideal anti-aliasing filter.",
    )
    group.add_argument(
        "--scope-skew-ps",
        type=comma_list_of(float),
        metavar="PS,...",
        help="The delays of the scope's four channels, in ps, as in --scope-skew-ps=0,2,-1,3. Default: none.",
    )


def _add_plain_signal_options(parser: shared.Options) -> None:
    """Add the two switches that turn the predistortion off."""
    parser.add_argument(
        "--no-predistortion", action="store_true", help="Turn the predistortion off, but keep the precompensation."
    )
    parser.add_argument(
        "--baseline",
        action="store_true",
        help="Turn both the predistortion and the precompensation off. Every SNR gain is measured against this signal.",
    )
