"""The commands of the lab, and their options."""

from collections.abc import Callable
from typing import Any

FORCE_HELP = "replace files even if you edited them, or if fiberdpd did not write them"


def listed(kind: Callable[[str], Any]) -> Callable[[str], list[Any]]:
    def comma_list(text: str) -> list[Any]:
        return [kind(item.strip()) for item in text.split(",")]

    return comma_list


def add_lab_commands(command: Callable[..., Callable[..., Any]]) -> None:
    add = command("symbols", "random symbols of a design's signal, or those of a PRBS", "design", "file")
    add("--symbols", type=int, metavar="N", help="symbol pairs (default: 65536, or a PRBS's period if it is not huge)")
    add("--seed", type=int, default=0, help="(default: 0)")
    add("--prbs", type=int, choices=(7, 9, 11, 15, 23, 31), help="what the core's source sends for this PRBS")
    add("--invert", action="store_true", help="the PRBS's bits inverted; O.150's own 15, 23 and 31 already are")

    add = command(
        "waveform", "one period of the DAC's samples, for a waveform generator", "core", "reads", "file", "front end"
    )
    add("input", metavar="IN", help="the symbols. OUT ends in .npy, .mat, or Keysight's .csv, .bin or .bin8")
    add("--sample-rate-gsa", type=float, metavar="R", help="in GSa/s (default: a transmitter's own)")
    add(
        "--dac-bits",
        type=int,
        metavar="BITS",
        help="(default: a transmitter's own if they fit, or else the instrument's, or else 8)",
    )
    add("--clip-db", type=float, metavar="DB", help="full scale over a channel's rms (default: for the least error)")
    add(
        "--instrument",
        metavar="NAME",
        help="keep to its bits, and refuse what it cannot play: M8194A, M8195A, M8196A, M8199A, M8199B or AWG70000",
    )
    add("--launch-dbm", type=float, metavar="DBM", help="set the gain for this launch power")
    add("--no-predistortion", dest="predistort", action="store_false", help="the same waveform without it")
    add(
        "--baseline",
        action="store_true",
        help="with neither predistortion nor precompensation: what gains are measured against",
    )
    add("--conjugate", action="store_true", help="negate both Q channels, for a modulator of the other sign")

    _add_capture(command)
    _add_measure(command)

    add = command("calibrate", "fit a design's table to captures", "design", "reads", output="")
    add("sent", metavar="SENT", help="the symbols that were played")
    add("received", metavar="RECEIVED", nargs="+", help="a scope's trace, or recovered symbols; several are averaged")
    add(
        "--launch-dbm",
        type=listed(float),
        required=True,
        metavar="DBM",
        help="the launch power of the captures, or one for each, as --launch-dbm=0,3",
    )
    add("--played", metavar="DIR", help="the built folder or load image whose predistortion was on in the captures")
    add("--core", metavar="DIR", help="write a load image for this loadable core, in place of a built folder")
    add("--sent-variable", metavar="NAME", help="--variable for SENT")
    add("--sent-columns", metavar="LIST", help="--columns for SENT")
    add("--sent-raw", metavar="TYPE", help="--raw for SENT")
    _add_trace_reading(add)


def _add_capture(command: Callable[..., Callable[..., Any]]) -> None:
    add = command(
        "capture", "simulate a scope's trace, or the symbols that a receiver recovers", "bench", "reads", "file"
    )
    add("sent", metavar="SENT", help="the symbols that are played")
    add("--launch-dbm", type=float, metavar="DBM", help="the launch power")
    add("--linewidth-khz", type=float, default=100.0, metavar="KHZ", help="of each laser (default: 100)")
    add("--seed", type=int, default=0, help="of the noise, the PMD and the receiver's state (default: 0)")
    add(
        "--sample-rate-gsa",
        type=float,
        metavar="R",
        help="write a scope's trace at this rate, as .mat, .h5, .csv, .npy or .sigmf-meta. The options below need it",
    )
    add("--back-to-back", action="store_true", help="with no fibre")
    add("--played", metavar="WHAT", help="a built folder, a load image or a waveform's file (default: the plain pulse)")
    add("--no-predistortion", dest="plain", action="store_true", help="that core's samples without it")
    add("--baseline", action="store_true", help="with neither predistortion nor precompensation")
    add("--samples", type=int, metavar="N", help="of each channel (default: those of 65536 symbols)")
    add("--offset-ghz", type=float, metavar="GHZ", help="between the two lasers (default: 0.5)")
    add("--clock-ppm", type=float, metavar="PPM", help="by which the scope is fast (default: 20)")
    add("--scope-bits", type=int, metavar="BITS", help="(default: 8)")
    add("--scope-bandwidth-ghz", type=float, metavar="GHZ", help="of a Bessel low-pass (default: none)")
    add("--scope-skew-ps", type=listed(float), metavar="PS,…", help="of its four channels, as --scope-skew-ps=0,2,-1,3")


def _add_measure(command: Callable[..., Callable[..., Any]]) -> None:
    add = command("measure", "SNR, BER and GMI from a scope's trace; the gain; the front end", "bench", "reads")
    add("sent", metavar="SENT", help="one period of the symbols that were played; --variable and its kin are for this")
    add("traces", metavar="TRACE", nargs="+", help="XI, XQ, YI and YQ: in one file, or in a file each")
    _add_trace_reading(add)
    add("--trace-raw", metavar="TYPE", help="--raw for TRACE")
    add("--back-to-back", action="store_true", help="there is no fibre")
    add("-o", "--output", metavar="OUT", help="write the recovered symbols to this file, as `calibrate` takes them")
    add("--force", action="store_true", help=FORCE_HELP)
    add("--report", metavar="DIR", default="fiberdpd-measure", help="the page's folder (default: fiberdpd-measure)")
    add("--no-report", dest="report", action="store_const", const=None, help="write no page")
    add("--baseline", metavar="TRACE", nargs="+", action="extend", help="traces of `waveform --baseline`, for the gain")
    add("--launch-dbm", type=listed(float), metavar="DBM,…", help="of each TRACE (default: the core's own)")
    add("--baseline-dbm", type=listed(float), metavar="DBM,…", help="of each baseline (default: its best)")
    add("--front-end", metavar="DIR", help="find the four paths in a back-to-back trace, and write them here")
    add("--played", metavar="WHAT", help="the built folder, the load image or the waveform's file that was playing")
    add("--receiver-response", metavar="FILE", help="the receiver's own, to leave out of the four paths")


def _add_trace_reading(add: Callable[..., Any]) -> None:
    add("--sample-rate-gsa", type=float, metavar="R", help="of a scope's trace, in GSa/s (default: the file's own)")
    add("--channels", metavar="LIST", help="which of a trace's are XI, XQ, YI and YQ: 1,3,2,4, or their names")
