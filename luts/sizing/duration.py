"""Estimates of how long a fit or a study takes, so that the user hears of a long one before it starts.

Most of the time goes to the split-step channel: steps × samples × runs. The constants are processor times that were
measured on one x86 machine, so an estimate gives the order of magnitude on others.
"""

import math
from typing import NamedTuple

from fiberdpd.common.progress import format_duration, print_notice
from fiberdpd.common.threads import available_cpus
from fiberdpd.luts.sizing.power import FIT_SYMBOLS
from fiberdpd.model.design.design import Design
from fiberdpd.model.design.propagation import spread_symbols
from fiberdpd.model.fibre.steps import default_step_count, samples_per_symbol
from fiberdpd.model.fibre.transceiver import block_symbols

_MIN_ANNOUNCED_S = 120.0  # shorter work starts without an estimate

# The time of one operation of the channel, which is one FFT stage of one sample in one step.
_FIT_OPERATION_S = 1.9e-9  # with SciPy's FFT
_STUDY_OPERATION_S = 0.7e-9  # with the project's own FFT
_MAX_FIT_SPEEDUP = 1.5  # on two cores or more: most of a fit's runs wait for the one before


class _FitWork(NamedTuple):
    """The work that a fit of one scheme takes."""

    channel_runs: int  # to find the launch power and measure the gain
    table_s_per_symbol: float  # for the kernels, the table and its word lengths, per symbol of the pulse's spread


_DEFAULT_WORK = _FitWork(14, 0.005)
_WORK_BY_SCHEME = {"pyramid": _FitWork(23, 0.02), "paper": _FitWork(49, 0.005)}


def announce_fit(design: Design) -> None:
    """Say how long fitting this design will take, if that is long."""
    seconds = _fit_processor_s(design) / min(available_cpus(), _MAX_FIT_SPEEDUP)
    if seconds >= _MIN_ANNOUNCED_S:
        print_notice(
            f"fitting this link will take roughly {format_duration(seconds)}. {_explain_cost(design, FIT_SYMBOLS)}"
        )


def announce_study(design: Design, fits: int, runs: int, symbols: int) -> None:
    """Say how long a study will take, if that is long.

    The study makes at least `fits` fits, and at least `runs` runs of the channel with `symbols` symbols each.
    """
    channel_s = runs * _operations_per_run(design, symbols) * _STUDY_OPERATION_S
    seconds = (fits * _fit_processor_s(design) + channel_s) / available_cpus()
    if seconds >= _MIN_ANNOUNCED_S:
        print_notice(
            f"on this machine's cores, this study will take {format_duration(seconds)} or more, not counting any "
            f"points that are cached. {_explain_cost(design, symbols)}"
        )


def _fit_processor_s(design: Design) -> float:
    """Estimate the processor time to fit a design and measure its gain."""
    work = _WORK_BY_SCHEME.get(design.predistorter.scheme, _DEFAULT_WORK)
    channel_s = work.channel_runs * _operations_per_run(design, FIT_SYMBOLS) * _FIT_OPERATION_S
    return channel_s + work.table_s_per_symbol * spread_symbols(design.link, design.signal)


def _operations_per_run(design: Design, symbols: int) -> float:
    """Count steps × samples × FFT stages for one run of the channel."""
    samples = _samples_per_run(design, symbols)
    return _steps_per_run(design) * samples * math.log2(samples)


def _steps_per_run(design: Design) -> int:
    link = design.link
    signal = design.signal
    band_ghz = signal.baud_gbd * signal.width_bauds
    return sum(default_step_count(link, signal, span, signal.launch_dbm or 0.0, band_ghz) for span in link.each_span)


def _samples_per_run(design: Design, symbols: int) -> int:
    return block_symbols(design.link, design.signal, symbols) * samples_per_symbol(design.link, design.signal)


def _explain_cost(design: Design, symbols: int) -> str:
    """Return two sentences that give the size of a run, and the design keys that make it so large."""
    link = design.link
    steps = _steps_per_run(design)
    samples = _samples_per_run(design, symbols)
    return (
        f"Each run of the channel takes {steps:,} steps on {samples:,} samples. Both grow "
        f"with signal.baud_gbd ({design.signal.baud_gbd:g}), link.spans ({len(link.each_span)}) and the dispersion "
        f"({abs(link.ps_per_nm_km):.3g} ps/(nm·km))."
    )
