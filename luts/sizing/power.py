"""The launch power and the paper's two scales, found on the split-step channel."""

import itertools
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
from fiberdpd.model.design.link import Link
from fiberdpd.model.design.propagation import linear_snr_db, transceiver_noise
from fiberdpd.model.design.signal import Signal
from fiberdpd.model.fibre.samples import Samples
from fiberdpd.model.fibre.transceiver import Simulation, Transceiver, block_symbols
from fiberdpd.model.symbols.alphabet import Alphabet
from fiberdpd.model.symbols.metrics import snr_db

LOWEST_DBM = -30.0
HIGHEST_DBM = 25.0
FIT_SYMBOLS = 2**14


@dataclass(frozen=True)
class Trial:
    """One block of symbols with its noise and PMD, the same at every power."""

    link: Link
    signal: Signal
    levels: Symbols
    simulation: Simulation

    @classmethod
    def draw(cls, link: Link, signal: Signal, symbols: int = FIT_SYMBOLS, seed: int = FIT_SEED) -> "Trial":
        levels = Alphabet.of(signal).draw(block_symbols(link, signal, symbols), seed)
        return cls(link, signal, levels, Simulation(seed=seed))

    @classmethod
    def for_tables(cls, link: Link, signal: Signal) -> "Trial":
        """What tables are fitted on. Their last bits follow the FFT's rounding, so this trial must keep its FFT."""
        return replace(cls.draw(link, signal), simulation=Simulation(seed=FIT_SEED, scipy_fft=True))

    def received(self, sent: Symbols | Samples, launch_dbm: float) -> Symbols:
        """`sent` stands for `levels`."""
        system = Transceiver(self.link, self.signal, launch_dbm, len(self.levels), self.simulation)
        return system.receive_as_needed(system.send(system.shape(sent)), sent, self.levels)

    def snr_db(self, sent: Symbols | Samples, launch_dbm: float) -> float:
        return snr_db(self.received(sent, launch_dbm), self.levels)

    def best_power_dbm(
        self, sent_at: Callable[[float], Symbols | Samples] | None = None, start_dbm: float | None = None
    ) -> float:
        """For the symbols that `sent_at` gives at each power, or for no predistortion."""
        # The transceiver's noise moves no peak, and would only flatten it.
        quiet = replace(self, signal=replace(self.signal, transceiver_snr_db=None))
        return best_power_dbm(
            lambda dbm: quiet.snr_db(sent_at(dbm) if sent_at else self.levels, dbm), self.link, quiet.signal, start_dbm
        )


def best_power_dbm(
    snr_at: Callable[[float], float], link: Link, signal: Signal, start_dbm: float | None = None
) -> float:
    """Where `snr_at` peaks, to 0.01 dB."""
    if start_dbm is None:
        start_dbm = 10 * math.log10(0.5 / max(link.kerr_phase_rad(0), 1e-9))
    dbm = _bounded(start_dbm)
    with progress("launch power", None, "run") as bar:
        # At the peak, distortion that grows as P³ is half the amplifiers' noise.
        for _ in range(6):
            linear_db = linear_snr_db(link, signal, dbm)
            excess = 10 ** ((linear_db - snr_at(dbm)) / 10) - 1 - transceiver_noise(signal) * 10 ** (linear_db / 10)
            if any(span.booster for span in link.each_span):  # their noise rises with the power, and moves no peak
                falling = sum(span.noise_w_per_hz for span in link.each_span)
                excess *= 1 + sum(link.booster_noise_w_per_hz(span, dbm) for span in link.each_span) / max(
                    falling, 1e-30
                )
            step_db = float(np.clip(10 / 3 * math.log10(0.5 / max(excess, 1e-6)), -8, 4))
            dbm = _bounded(dbm + step_db)
            bar.update()
            if abs(step_db) < 1.5 or dbm in (LOWEST_DBM, HIGHEST_DBM):
                break
        # Higher orders move the peak, so a parabola settles it.
        for _ in range(12):
            low, middle, high = thread_map(snr_at, [dbm - 0.7, dbm, dbm + 0.7])
            curvature = 2 * middle - low - high
            step_db = 0.35 * (high - low) / curvature if curvature > 1e-4 else math.copysign(2, high - low)
            dbm = _bounded(dbm + float(np.clip(step_db, -2, 2)))
            bar.update(3)
            if abs(step_db) < 0.7 or dbm in (LOWEST_DBM, HIGHEST_DBM):
                break
    return round(dbm, 2)


def fit_scales(
    trial: Trial,
    fields: list[Symbols],
    start_dbm: float,
    *,
    free_power: bool = True,
    near: tuple[float, ...] = (0.5, -0.5),
) -> tuple[tuple[float, ...], float]:
    """The ε of each order, and the power, that give a + Σ ε_i·κ^i·fields[i−1] the best SNR.

    The search starts from `start_dbm`, and from the scales `near`.
    """
    # In these units a step of 1 costs about the same in each direction.
    start = np.array(near[: len(fields)])
    unit = np.array([0.15, 0.25][: len(fields)])

    def unpack(x: Array) -> tuple[Array, float]:
        return start + unit * x[: len(fields)], _bounded(start_dbm + x[-1]) if free_power else start_dbm

    def loss(x: Array) -> float:
        scales, dbm = unpack(x)
        return -trial.snr_db(perturbed(trial.levels, fields, tuple(scales), trial.link.kappa_per_km(dbm)), dbm)

    with waiting("scales"):
        scales, dbm = unpack(_minimum(loss, len(fields) + free_power))
    return tuple(round(float(scale), 3) for scale in scales), round(dbm, 2) if free_power else dbm


def perturbed(levels: Symbols, fields: list[Symbols], scales: tuple[float, ...], kappa_per_km: float) -> Symbols:
    return levels + sum(e * kappa_per_km**i * field for i, (e, field) in enumerate(zip(scales, fields, strict=True), 1))


def _minimum(loss: Callable[[Array], float], size: int) -> Array:
    """Newton steps on a quadratic through a stencil of runs, which can all go at once.

    SciPy's derivative-free methods take one run at a time, and its best one locks out other threads.
    """
    axes = np.eye(size)
    pairs = list(itertools.combinations_with_replacement(range(size), 2))
    stencil = np.array([np.zeros(size), *axes, *-axes, *(axes[i] + axes[j] for i, j in pairs if i != j)])
    terms = np.array([[1, *point, *(point[i] * point[j] for i, j in pairs)] for point in stencil])
    x = np.zeros(size)
    radius = 0.5
    for _ in range(8):
        losses = thread_map(loss, x + radius * stencil)
        quadratic = np.linalg.solve(terms, losses)
        upper = np.zeros((size, size))
        upper[np.triu_indices(size)] = quadratic[1 + size :]
        curvatures, directions = np.linalg.eigh(upper + upper.T)
        step = -directions @ (directions.T @ quadratic[1 : 1 + size] / np.maximum(np.abs(curvatures), 1e-4))
        x = x + radius * step / max(1, np.abs(step).max() / 3)
        if np.abs(step).max() < 0.8:
            break
    return x


def _bounded(dbm: float) -> float:
    return float(min(max(dbm, LOWEST_DBM), HIGHEST_DBM))


def plain_power_dbm(link: Link, signal: Signal) -> float:
    """Return the best launch power with no predistortion. The result is cached."""
    signal = replace(signal, launch_dbm=None)
    entry = cache.entry("power", code_digest(__name__), link, signal)
    return float(cache.cached(entry, lambda: b"%r" % Trial.for_tables(link, signal).best_power_dbm()))
