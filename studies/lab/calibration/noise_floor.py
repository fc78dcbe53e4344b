"""The noise in captures that the link's amplifiers and its own distortion do not account for.

It goes into the calibrated design, so that the best launch power and the predicted gain suit the bench. Every noise
here is a power over the signal's. A transceiver's does not depend on the launch power, whereas that of neighbouring
channels grows with its square. So it takes captures at two powers to tell them apart.
"""

import math
from collections.abc import Sequence
from dataclasses import replace
from functools import partial

import numpy as np
import scipy.optimize

from fiberdpd.common.arrays import Array, Symbols
from fiberdpd.common.options import option
from fiberdpd.common.threads import thread_map
from fiberdpd.luts.fit import Fit
from fiberdpd.luts.schemes.scheme import FIT_SEED
from fiberdpd.luts.sizing.power import Trial
from fiberdpd.model.design.design import Design
from fiberdpd.model.design.link import Link
from fiberdpd.model.design.physics import power_ratio
from fiberdpd.model.design.propagation import channel_spacing_ghz, transceiver_noise
from fiberdpd.model.fibre.neighbours import neighbour_noise
from fiberdpd.model.fibre.samples import Samples
from fiberdpd.model.fibre.transceiver import Simulation
from fiberdpd.model.front_end import light
from fiberdpd.model.receiver.synchronise import synchronise
from fiberdpd.studies.lab.calibration.capture_data import AlignedCapture, conjugate_signal, transmitted_symbols

# A difference below this share of a capture's noise is ignored, because the fitted length and γ are no more certain.
_NOISE_TOLERANCE = 0.06
_MIN_POWER_SPREAD_DB = 1.5  # captures that are closer in launch power count as being at one power
_MAX_SIMULATED_SYMBOLS = 2**16  # more would give a steadier figure for the noise, and take longer
_MAX_TRANSCEIVER_SNR_DB = 80

_CHANNEL_COUNTS = (3, 5, 9, 17, 33, 65, 129)  # tried in turn, until one can cause the noise
_MAX_CHANNELS = 257
_MAX_SPACING_GHZ = 5000
_SPACING_TOLERANCE_GHZ = 0.01


def with_captured_noise(
    design: Design, sent: Symbols, captures: Sequence[AlignedCapture], played: Fit | None, *, is_conjugated: bool
) -> tuple[Design, list[str]]:
    """Return the design with the transceiver's SNR and the neighbours that give the captures' noise, and any warnings.

    Args:
        design: The link and the precompensation as the captures had them.
        sent: One period of symbols, N × 2 complex, in levels.
        captures: The captures of those symbols.
        played: The core that was playing, if any.
        is_conjugated: Whether the transmitter has the other sign.
    """
    powers_dbm = np.array([capture.launch_dbm for capture in captures])
    measured = np.array([_noise_of(capture.received.found["snr_db"]) for capture in captures])
    quiet_design = replace(
        design,
        link=replace(design.link, channels=None, channel_spacing_ghz=None),
        signal=replace(design.signal, transceiver_snr_db=None),
    )

    def excess_over(bench: Design) -> Array:
        """Return the noise that each capture has beyond a simulation of this bench."""
        simulate = partial(_simulate_noise, bench, sent, played, is_conjugated=is_conjugated)
        return measured - thread_map(simulate, powers_dbm.tolist())

    min_plausible_excess = -2 * _NOISE_TOLERANCE * measured
    excess = excess_over(replace(quiet_design, transmitter=None, front_end=None))
    if light.paths_of(design) and not light.core_undoes_front_end(design):
        # The predicted gain counts this front end, so its error must not count as noise too. A capture that is
        # cleaner than the front end allows was made with a waveform that undid it.
        beyond_front_end = excess_over(replace(quiet_design, transmitter=None))
        if np.all(beyond_front_end > min_plausible_excess):
            excess = beyond_front_end

    designed_neighbours = np.array([neighbour_noise(design.link, design.signal, dbm) for dbm in powers_dbm])
    unexplained = excess - (transceiver_noise(design.signal) + designed_neighbours)
    if np.all(np.abs(unexplained) < _NOISE_TOLERANCE * measured):
        return design, []
    if np.any(excess < min_plausible_excess):
        shortfall_db = -10 * math.log10(np.min(measured / (measured - excess)))
        return quiet_design, [
            f"the capture has {shortfall_db:.1f} dB less noise than the design's amplifiers alone would leave, so the "
            f"predicted SNR and power are off: check link.noise_figure_db and {option('launch_dbm')}."
        ]
    if np.ptp(powers_dbm) < _MIN_POWER_SPREAD_DB:
        return _attribute_to_transceiver(design, float(np.mean(unexplained)), float(measured.mean()))
    return _split_excess(quiet_design, powers_dbm, excess, measured), []


def _noise_of(snr_db: float) -> float:
    """Convert an SNR in dB to the noise's power over the signal's."""
    return 10 ** (-snr_db / 10)


def _simulate_noise(
    bench: Design, sent: Symbols, played: Fit | None, launch_dbm: float, *, is_conjugated: bool
) -> float:
    """Simulate a capture, and measure its noise as that of a real one, so that the same slow phase is left out."""
    subcarriers = bench.signal.subcarrier_count
    levels = sent[: _MAX_SIMULATED_SYMBOLS // subcarriers * subcarriers]
    transmitted = transmitted_symbols(played, levels, launch_dbm)
    if is_conjugated:
        levels = conjugate_signal(levels, subcarriers)
        transmitted = conjugate_signal(transmitted, subcarriers)
    launched = light.launched_light(bench, Samples(transmitted))
    received = Trial(bench.link, bench.signal, levels, Simulation(seed=FIT_SEED)).received(launched, launch_dbm)
    return float(_noise_of(synchronise(levels, received).found["snr_db"]))


def _attribute_to_transceiver(design: Design, unexplained: float, measured: float) -> tuple[Design, list[str]]:
    """Add the unexplained noise, which may be negative, to the transceiver's. Warn that its source is uncertain."""
    noise = max(transceiver_noise(design.signal) + unexplained, 0)
    return _with_transceiver_noise(design, noise), [
        f"{abs(unexplained) / measured:.0%} of the capture's noise is "
        f"{'beyond' if unexplained > 0 else 'missing from'} what the design gives, and is taken as the transceiver's. "
        "If it comes from WDM neighbours, the best power and the SNR gain differ from those predicted, and one power "
        f"cannot tell: add a capture {2 * _MIN_POWER_SPREAD_DB:g} dB lower, and give both powers to "
        f"{option('launch_dbm')}."
    ]


def _split_excess(quiet_design: Design, powers_dbm: Array, excess: Array, measured: Array) -> Design:
    """Fit the excess noise as a + b·P², and return the design with a as its transceiver's and b·P² as its neighbours'.

    Each array has one value per capture. A term that is within the tolerance is left out.
    """
    highest_dbm = float(powers_dbm.max())
    terms = np.array([[1, power_ratio(dbm, highest_dbm) ** 2] for dbm in powers_dbm])
    (from_transceiver, from_neighbours), _ = scipy.optimize.nnls(terms / measured[:, None], excess / measured)

    min_noise = _NOISE_TOLERANCE / 2 * measured.min()
    design = quiet_design
    if from_neighbours > min_noise:
        design = replace(design, link=_link_with_neighbours(design, from_neighbours, highest_dbm))
    return _with_transceiver_noise(design, from_transceiver if from_transceiver > min_noise else 0)


def _with_transceiver_noise(design: Design, noise: float) -> Design:
    snr_db = None
    if noise > 0:
        snr_db = round(min(max(-10 * math.log10(noise), 0), _MAX_TRANSCEIVER_SNR_DB), 2)
    return replace(design, signal=replace(design.signal, transceiver_snr_db=snr_db))


def _link_with_neighbours(design: Design, noise: float, launch_dbm: float) -> Link:
    """Return the link with the fewest channels that can cause this noise, at the spacing at which they do.

    A capture shows only the noise, so these need not be the bench's real channels.
    """
    signal = design.signal
    usual_ghz = channel_spacing_ghz(design.link, signal)
    closest_ghz = math.ceil(10 * signal.baud_gbd * signal.width_bauds) / 10  # the signal's width, rounded up

    def surplus(spacing_ghz: float, channels: int) -> float:
        link = replace(design.link, channels=channels, channel_spacing_ghz=spacing_ghz)
        return neighbour_noise(link, signal, launch_dbm) - noise

    channels = next((count for count in _CHANNEL_COUNTS if surplus(closest_ghz, count) >= 0), _MAX_CHANNELS)
    spacing_ghz = closest_ghz
    if surplus(closest_ghz, channels) > 0:
        # Three channels are the fewest, so a very small noise can be matched only by a wide spacing.
        widest_ghz = min(8 * usual_ghz, _MAX_SPACING_GHZ) if channels == 3 else 2 * usual_ghz
        if surplus(widest_ghz, channels) < 0:
            spacing_ghz = scipy.optimize.brentq(
                surplus, closest_ghz, widest_ghz, args=(channels,), xtol=_SPACING_TOLERANCE_GHZ
            )
        else:
            spacing_ghz = widest_ghz
    return replace(design.link, channels=channels, channel_spacing_ghz=max(round(spacing_ghz, 1), closest_ghz))
