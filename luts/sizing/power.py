"""Searches on the split-step channel for the best launch power, and for the paper's two scales.

A `Trial` fixes the symbols and the noise, so that the SNR is a smooth function of what is searched. The assessment and
the studies measure their SNRs with it too.
"""

import math
from collections.abc import Callable
from dataclasses import dataclass, replace

import numpy as np

from fiberdpd.common import cache
from fiberdpd.common.arrays import Array, Symbols
from fiberdpd.common.code_digest import code_digest
from fiberdpd.common.progress import progress, waiting
from fiberdpd.common.threads import thread_map
from fiberdpd.luts.schemes.scheme import FIT_SEED
from fiberdpd.luts.sizing.newton import newton_minimum
from fiberdpd.model.design.link import Link
from fiberdpd.model.design.propagation import linear_snr_db, transceiver_noise
from fiberdpd.model.design.signal import Signal
from fiberdpd.model.fibre.samples import Samples
from fiberdpd.model.fibre.transceiver import Simulation, Transceiver, block_symbols
from fiberdpd.model.symbols.alphabet import Alphabet
from fiberdpd.model.symbols.snr import snr_db

# The range in which a launch power is searched.
LOWEST_DBM = -30.0
HIGHEST_DBM = 25.0
FIT_SYMBOLS = 2**14  # in a fit's trial. More place the peak more surely, and make every run slower

_STARTING_PHASE_RAD = 0.5  # with no better guess, the search starts at the power that has this mean Kerr phase
_MAX_COARSE_STEPS = 6
_COARSE_STEP_RANGE_DB = (-8, 4)
_COARSE_TOLERANCE_DB = 1.5  # a shorter step hands over to the parabolas
_MAX_FINE_STEPS = 12
_MAX_FINE_STEP_DB = 2
_PARABOLA_SPACING_DB = 0.7  # of its three powers. The search ends once the parabola's peak lies among them

START_SCALES = (0.5, -0.5)  # ε_FO and ε_SO, near the best ones on the paper's link
_SCALE_UNITS = (0.15, 0.25)  # changes of ε_FO and ε_SO that each cost about as much SNR as 1 dB of launch power


@dataclass(frozen=True)
class Trial:
    """One periodic block of symbols on a link, with noise and PMD that are the same at every power."""

    link: Link
    signal: Signal
    levels: Symbols  # N × 2 complex, in levels: the symbols that the receiver should get
    simulation: Simulation

    @classmethod
    def draw(cls, link: Link, signal: Signal, symbols: int = FIT_SYMBOLS, seed: int = FIT_SEED) -> "Trial":
        """Draw a trial of random symbols. It has more than `symbols` if the link or the subcarriers need that."""
        levels = Alphabet.of(signal).draw(block_symbols(link, signal, symbols), seed)
        return cls(link, signal, levels, Simulation(seed=seed))

    @classmethod
    def for_tables(cls, link: Link, signal: Signal) -> "Trial":
        """Draw the trial that tables are fitted on.

        The tables' last bits follow the rounding of the FFT, so this trial must use SciPy's FFT.
        """
        return replace(cls.draw(link, signal), simulation=Simulation(seed=FIT_SEED, scipy_fft=True))

    def received(self, sent: Symbols | Samples, launch_dbm: float) -> Symbols:
        """Launch `sent`, a core's output for `levels`, and return the N × 2 symbols that arrive."""
        transceiver = Transceiver(self.link, self.signal, launch_dbm, len(self.levels), self.simulation)
        arriving_field = transceiver.send(transceiver.launch_spectrum(sent))
        return transceiver.receive_as_needed(arriving_field, sent, self.levels)

    def snr_db(self, sent: Symbols | Samples, launch_dbm: float) -> float:
        """Launch `sent`, and return the SNR of what arrives, measured against `levels`."""
        return snr_db(self.received(sent, launch_dbm), self.levels)

    def best_power_dbm(
        self, sent_at: Callable[[float], Symbols | Samples] | None = None, start_dbm: float | None = None
    ) -> float:
        """Find the launch power with the highest SNR.

        `sent_at` returns what to send at a power in dBm. Without it, the symbols are sent with no predistortion.
        """
        # The transceiver's noise does not move the peak, and would only flatten it.
        quiet_trial = replace(self, signal=replace(self.signal, transceiver_snr_db=None))

        def snr_db_at(launch_dbm: float) -> float:
            sent = sent_at(launch_dbm) if sent_at else self.levels
            return quiet_trial.snr_db(sent, launch_dbm)

        return best_power_dbm(snr_db_at, self.link, quiet_trial.signal, start_dbm)


def plain_power_dbm(link: Link, signal: Signal) -> float:
    """Return the best launch power with no predistortion. The result is cached."""
    signal = replace(signal, launch_dbm=None)

    def search_as_text() -> bytes:
        return repr(Trial.for_tables(link, signal).best_power_dbm()).encode()

    entry = cache.entry("power", code_digest(__name__), link, signal)
    return float(cache.cached(entry, search_as_text))


def best_power_dbm(
    snr_db_at: Callable[[float], float], link: Link, signal: Signal, start_dbm: float | None = None
) -> float:
    """Find the launch power at which `snr_db_at` peaks, rounded to 0.01 dB.

    Coarse steps take one run each, and assume that the distortion grows as P³. Higher orders move the peak, so
    parabolas through three runs then settle it.
    """
    if start_dbm is None:
        start_dbm = 10 * math.log10(_STARTING_PHASE_RAD / max(link.kerr_phase_rad(0), 1e-9))
    launch_dbm = _clip_dbm(start_dbm)
    with progress("launch power", None, "run") as bar:
        for _ in range(_MAX_COARSE_STEPS):
            step_db = _cubic_law_step_db(link, signal, launch_dbm, snr_db_at(launch_dbm))
            launch_dbm = _clip_dbm(launch_dbm + step_db)
            bar.update()
            if abs(step_db) < _COARSE_TOLERANCE_DB or launch_dbm in (LOWEST_DBM, HIGHEST_DBM):
                break
        for _ in range(_MAX_FINE_STEPS):
            powers_dbm = [launch_dbm - _PARABOLA_SPACING_DB, launch_dbm, launch_dbm + _PARABOLA_SPACING_DB]
            step_db = _parabola_step_db(*thread_map(snr_db_at, powers_dbm))
            launch_dbm = _clip_dbm(launch_dbm + step_db)
            bar.update(len(powers_dbm))
            if abs(step_db) < _PARABOLA_SPACING_DB or launch_dbm in (LOWEST_DBM, HIGHEST_DBM):
                break
    return round(launch_dbm, 2)


def _cubic_law_step_db(link: Link, signal: Signal, launch_dbm: float, measured_snr_db: float) -> float:
    """Return the step towards the peak, where distortion that grows as P³ is half of the amplifiers' noise."""
    amplifier_snr_db = linear_snr_db(link, signal, launch_dbm)
    # These three are relative to the amplifiers' noise.
    total_noise = 10 ** ((amplifier_snr_db - measured_snr_db) / 10)
    transceiver_part = transceiver_noise(signal) * 10 ** (amplifier_snr_db / 10)
    distortion = total_noise - 1 - transceiver_part
    if any(span.booster for span in link.each_span):
        # A booster's noise rises with the power and does not move the peak, so compare with the other amplifiers alone.
        line_noise_w_per_hz = sum(span.noise_w_per_hz for span in link.each_span)
        booster_noise_w_per_hz = sum(link.booster_noise_w_per_hz(span, launch_dbm) for span in link.each_span)
        distortion *= 1 + booster_noise_w_per_hz / max(line_noise_w_per_hz, 1e-30)
    step_db = 10 / 3 * math.log10(0.5 / max(distortion, 1e-6))
    return float(np.clip(step_db, *_COARSE_STEP_RANGE_DB))


def _parabola_step_db(lower_snr_db: float, middle_snr_db: float, upper_snr_db: float) -> float:
    """Return the step from the middle of three powers towards the peak of the parabola through their SNRs."""
    rise_db = upper_snr_db - lower_snr_db
    curvature_db = 2 * middle_snr_db - lower_snr_db - upper_snr_db
    if curvature_db > 1e-4:
        step_db = _PARABOLA_SPACING_DB / 2 * rise_db / curvature_db
        return float(np.clip(step_db, -_MAX_FINE_STEP_DB, _MAX_FINE_STEP_DB))
    return math.copysign(_MAX_FINE_STEP_DB, rise_db)  # the parabola has no peak, so go uphill


def _clip_dbm(launch_dbm: float) -> float:
    return float(min(max(launch_dbm, LOWEST_DBM), HIGHEST_DBM))


def fit_scales(
    trial: Trial,
    fields: list[Symbols],
    start_dbm: float,
    *,
    free_power: bool = True,
    start_scales: tuple[float, ...] = START_SCALES,
) -> tuple[tuple[float, ...], float]:
    """Find the paper's scale ε of each order, and the launch power, that together give the best SNR.

    Args:
        trial: The symbols a, and their link.
        fields: What the first order, and perhaps the second, adds to the symbols at ε = 1 and κ = 1/km. Each is N × 2
            complex, in levels.
        start_dbm: The launch power that the search starts from.
        free_power: Whether to search the power too. If not, it stays at `start_dbm`.
        start_scales: The scales that the search starts from.

    Returns:
        One scale for each field, and the launch power in dBm.
    """
    orders = len(fields)
    initial_scales = np.array(start_scales[:orders])
    scale_units = np.array(_SCALE_UNITS[:orders])

    def scales_and_dbm_at(point: Array) -> tuple[Array, float]:
        scales = initial_scales + scale_units * point[:orders]
        launch_dbm = _clip_dbm(start_dbm + point[-1]) if free_power else start_dbm
        return scales, launch_dbm

    def negative_snr_db(point: Array) -> float:
        scales, launch_dbm = scales_and_dbm_at(point)
        sent = add_scaled_fields(trial.levels, fields, tuple(scales), trial.link.kappa_per_km(launch_dbm))
        return -trial.snr_db(sent, launch_dbm)

    with waiting("scaling the tables"):
        best_point = newton_minimum(negative_snr_db, orders + 1 if free_power else orders)
    best_scales, best_dbm = scales_and_dbm_at(best_point)
    if free_power:
        best_dbm = round(best_dbm, 2)
    return tuple(round(float(scale), 3) for scale in best_scales), best_dbm


def add_scaled_fields(
    levels: Symbols, fields: list[Symbols], scales: tuple[float, ...], kappa_per_km: float
) -> Symbols:
    """Return the predistorted symbols a + Σ ε_i·κ^i·field_i, over the orders i from 1. All are N × 2, in levels."""
    orders = enumerate(zip(scales, fields, strict=True), 1)
    return levels + sum(scale * kappa_per_km**order * field for order, (scale, field) in orders)
