"""Estimates of how long a fit or a study takes, so that the user hears of a long one before it starts.

Most of the time goes to the split-step channel: steps × samples × runs. The constants are processor times that were
measured on one x86 machine, so an estimate gives the order of magnitude on others.
"""

import math
from typing import NamedTuple

from fiberdpd.common.progress import notify
from fiberdpd.common.threads import cores
from fiberdpd.luts.sizing.power import FIT_SYMBOLS
from fiberdpd.model.design.propagation import spread_symbols
from fiberdpd.model.design.sections import Design
from fiberdpd.model.fibre.steps import samples_per_symbol, steps_for
from fiberdpd.model.fibre.transceiver import block_symbols

LONG_S = 120.0  # shorter work starts without an estimate

_FIT_STEP_S = 1.9e-9  # per sample and FFT stage, with SciPy's FFT
_STUDY_STEP_S = 0.7e-9  # the same with our own FFT
_FIT_SPEEDUP = 1.5  # on two cores or more: most of a fit's runs wait for the one before
_UNITS = (("days", 86_400), ("hours", 3600), ("minutes", 60))


class _FitWork(NamedTuple):
    runs: int  # of the channel, to find the launch power and measure the gain
    table_s: float  # for the kernels, the table and its word lengths, per symbol of the pulse's spread


_USUAL_WORK = _FitWork(14, 0.005)
_SCHEME_WORK = {"pyramid": _FitWork(23, 0.02), "paper": _FitWork(49, 0.005)}


def fit_processor_seconds(design: Design) -> float:
    """Estimate the processor time to fit a design and measure its gain."""
    work = _SCHEME_WORK.get(design.predistorter.scheme, _USUAL_WORK)
    channel_s = work.runs * _run_operations(design, FIT_SYMBOLS) * _FIT_STEP_S
    return channel_s + work.table_s * spread_symbols(design.link, design.signal)


def announce_fit(design: Design) -> None:
    """Say how long fitting this design will take, if that is long."""
    seconds = fit_processor_seconds(design) / min(cores(), _FIT_SPEEDUP)
    if seconds >= LONG_S:
        notify(f"fitting this link will take roughly {_in_words(seconds)}. {_causes(design, FIT_SYMBOLS)}")


def announce_study(design: Design, fits: int, runs: int, symbols: int) -> None:
    """Say how long a study will take, if that is long. It has at least this many fits, and runs of `symbols`."""
    processor_s = fits * fit_processor_seconds(design) + runs * _run_operations(design, symbols) * _STUDY_STEP_S
    seconds = processor_s / cores()
    if seconds >= LONG_S:
        notify(
            f"on this machine's cores, this study will take {_in_words(seconds)} or more, less any points that are "
            f"cached. {_causes(design, symbols)}"
        )


def _steps(design: Design) -> int:
    link = design.link
    signal = design.signal
    band_ghz = signal.baud_gbd * signal.width_bauds
    return sum(steps_for(link, signal, span, signal.launch_dbm or 0.0, band_ghz) for span in link.each_span)


def _samples(design: Design, symbols: int) -> int:
    return block_symbols(design.link, design.signal, symbols) * samples_per_symbol(design.link, design.signal)


def _run_operations(design: Design, symbols: int) -> float:
    """Count steps × samples × FFT stages for one run of the channel."""
    samples = _samples(design, symbols)
    return _steps(design) * samples * math.log2(samples)


def _causes(design: Design, symbols: int) -> str:
    link = design.link
    return (
        f"Each run of the channel takes {_steps(design):,} steps on {_samples(design, symbols):,} samples. Both grow "
        f"with signal.baud_gbd ({design.signal.baud_gbd:g}), link.spans ({len(link.each_span)}) and the dispersion "
        f"({abs(link.ps_per_nm_km):.3g} ps/(nm·km))."
    )


def _in_words(seconds: float) -> str:
    name, unit_s = next((unit for unit in _UNITS if seconds >= 2 * unit[1]), _UNITS[-1])
    return f"{seconds / unit_s:,.0f} {name}"
