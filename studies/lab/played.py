"""The `played=` argument of the simulated bench, `measure_front_end` and `calibrate`: what plays on the bench.

A user may give a core, a fit or a waveform, as an object or as a path. This file opens it as a `Fit` or a `Waveform`.
"""

import os

from fiberdpd.common.arguments import PathName, as_path
from fiberdpd.common.errors import InputError
from fiberdpd.common.options import option
from fiberdpd.common.spelling import one_line
from fiberdpd.hdl.folder.opening import BuiltCore, open_fit
from fiberdpd.luts.fit import Fit
from fiberdpd.model.design.signal import Signal
from fiberdpd.model.files.waveforms import Waveform
from fiberdpd.model.receiver.played import read_waveform
from fiberdpd.studies.lab.playing import check_same_signal

Played = BuiltCore | Fit | Waveform | PathName


def open_played(played: Played, signal: Signal, period_symbols: int) -> Fit | Waveform:
    """Return the fit or the waveform that `played` stands for.

    Args:
        played: A built core, a `Fit` or a `Waveform`, or the path of a built folder, a load image or a waveform's file.
        signal: The signal that it must send.
        period_symbols: The symbol pairs in one period, which is how long a waveform must last.
    """
    if isinstance(played, str | os.PathLike) and not as_path(played).is_dir():
        played = read_waveform(as_path(played), period_symbols, signal)
    if isinstance(played, Waveform):
        played.check_period(period_symbols, signal)
        return played
    fit = played_fit(played, cure="pass a built core, a `Fit`, a `Waveform`, or the path of one.")
    check_same_signal(fit, signal)
    return fit


def played_fit(played: BuiltCore | Fit | PathName, cure: str = "pass a built core, a `Fit`, or a path.") -> Fit:
    """Return the fit of the core or the load image that played, from an object or from its folder.

    Anything else is refused, with a message that ends in `cure`.
    """
    if isinstance(played, str | os.PathLike):
        return open_fit(played)
    if isinstance(played, BuiltCore):
        return played.fit
    if not isinstance(played, Fit):
        raise InputError(f"{option('played')} cannot be {one_line(played)}: {cure}")
    return played
