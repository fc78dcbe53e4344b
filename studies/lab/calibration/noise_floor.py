"""The noise in captures that the link's amplifiers and its own distortion do not account for.

A transceiver's does not depend on the launch power, and the neighbours' grows with its square. So it takes captures at
two powers to tell them apart.
"""

import math
from collections.abc import Sequence
from dataclasses import replace
from functools import partial

import numpy as np
import scipy.optimize

from fiberdpd.common.arrays import Symbols
from fiberdpd.common.options import option
from fiberdpd.common.threads import thread_map
from fiberdpd.luts.fit import Fit
from fiberdpd.luts.schemes.scheme import FIT_SEED
from fiberdpd.luts.sizing.power import Trial
from fiberdpd.model.design.link import Link, power_ratio
from fiberdpd.model.design.propagation import channel_spacing_ghz, transceiver_noise
from fiberdpd.model.design.sections import Design
from fiberdpd.model.fibre.neighbours import neighbour_noise
from fiberdpd.model.fibre.samples import Samples
from fiberdpd.model.fibre.transceiver import Simulation
from fiberdpd.model.front_end import light
from fiberdpd.model.receiver.synchronise import synchronise
from fiberdpd.studies.lab.calibration.evidence import Capture, conjugated, launched

_NOTABLE = 0.06  # of a capture's noise. Less is within what a length and a γ that are only fitted leave open
_POWERS_APART_DB = 1.5
_MOST_SYMBOLS = 2**16


def with_captured_noise(
    design: Design, sent: Symbols, captures: Sequence[Capture], played: Fit | None, is_conjugated: bool = False
) -> tuple[Design, list[str]]:
    """`design` is the link as the captures had it. The result also has their noise, and says what that leaves open."""
    powers_dbm = np.array([each.launch_dbm for each in captures])
    measured = np.array([10 ** (-each.laid.found["snr_db"] / 10) for each in captures])
    quiet = replace(
        design,
        link=replace(design.link, channels=None, channel_spacing_ghz=None),
        signal=replace(design.signal, transceiver_snr_db=None),
    )

    def simulated(bench: Design, dbm: float) -> float:
        """Measured as a capture is, so that the same slow phase is left out."""
        count = design.signal.subcarrier_count
        levels = sent[: _MOST_SYMBOLS // count * count]
        symbols = launched(played, levels, dbm)
        if is_conjugated:
            levels, symbols = conjugated(levels, count), conjugated(symbols, count)
        field = light.launched(bench, Samples(symbols))
        received = Trial(quiet.link, quiet.signal, levels, Simulation(seed=FIT_SEED)).received(field, dbm)
        return float(10 ** (-synchronise(levels, received).found["snr_db"] / 10))

    untouched = replace(quiet, transmitter=None)
    ideal = replace(untouched, front_end=None)
    excess = measured - thread_map(partial(simulated, ideal), powers_dbm.tolist())
    if light.paths_of(design) and not light.core_undoes_front_end(design):
        # The predicted gain counts this front end, so its error must not count as noise too. A capture that is
        # cleaner than the front end allows was made with a waveform that undid it.
        beyond_front_end = measured - thread_map(partial(simulated, untouched), powers_dbm.tolist())
        if np.all(beyond_front_end > -2 * _NOTABLE * measured):
            excess = beyond_front_end
    stated = transceiver_noise(design.signal) + np.array(
        [neighbour_noise(design.link, design.signal, dbm) for dbm in powers_dbm]
    )
    if np.all(np.abs(excess - stated) < _NOTABLE * measured):
        return design, []
    if np.any(excess < -2 * _NOTABLE * measured):
        return quiet, [
            f"the capture has {-10 * math.log10(np.min(measured / (measured - excess))):.1f} dB less noise than the "
            "link file's amplifiers alone would leave, so the predicted SNR and power are off: check "
            f"link.noise_figure_db and {option('launch_dbm')}."
        ]
    if np.ptp(powers_dbm) < _POWERS_APART_DB:
        return _at_one_power(design, float(np.mean(excess - stated)), float(measured.mean()))

    top_dbm = float(powers_dbm.max())
    terms = np.array([[1, power_ratio(dbm, top_dbm) ** 2] for dbm in powers_dbm])
    floor, neighbours = scipy.optimize.nnls(terms / measured[:, None], excess / measured)[0]
    least = _NOTABLE / 2 * measured.min()
    link = _with_neighbours(quiet, neighbours, top_dbm) if neighbours > least else quiet.link
    return _with_floor(replace(quiet, link=link), floor * (floor > least)), []


def _at_one_power(design: Design, unexplained: float, measured: float) -> tuple[Design, list[str]]:
    return _with_floor(design, max(transceiver_noise(design.signal) + unexplained, 0)), [
        f"{abs(unexplained) / measured:.0%} of the capture's noise is "
        f"{'beyond' if unexplained > 0 else 'missing from'} what the link file gives, and is taken as the "
        "transceiver's. If it comes from WDM neighbours, the best power and the gain differ from those predicted, "
        f"and one power cannot tell: add a capture {2 * _POWERS_APART_DB:g} dB lower, and give both powers to "
        f"{option('launch_dbm')}."
    ]


def _with_floor(design: Design, noise: float) -> Design:
    snr_db = round(min(max(-10 * math.log10(noise), 0), 80), 2) if noise > 0 else None
    return replace(design, signal=replace(design.signal, transceiver_snr_db=snr_db))


def _with_neighbours(design: Design, noise: float, launch_dbm: float) -> Link:
    """The fewest channels that can cause that noise, at the spacing at which they do. A capture shows no more."""
    signal = design.signal
    usual_ghz = channel_spacing_ghz(design.link, design.signal)
    closest_ghz = math.ceil(10 * signal.baud_gbd * signal.width_bauds) / 10

    def surplus(spacing_ghz: float, channels: int) -> float:
        link = replace(design.link, channels=channels, channel_spacing_ghz=spacing_ghz)
        return neighbour_noise(link, signal, launch_dbm) - noise

    channels = next((count for count in (3, 5, 9, 17, 33, 65, 129) if surplus(closest_ghz, count) >= 0), 257)
    spacing_ghz = closest_ghz
    if surplus(closest_ghz, channels) > 0:
        widest_ghz = min(8 * usual_ghz, 5000) if channels == 3 else 2 * usual_ghz
        wide_enough = surplus(widest_ghz, channels) < 0
        spacing_ghz = (
            scipy.optimize.brentq(surplus, closest_ghz, widest_ghz, (channels,), 0.01) if wide_enough else widest_ghz
        )
    return replace(design.link, channels=channels, channel_spacing_ghz=max(round(spacing_ghz, 1), closest_ghz))
