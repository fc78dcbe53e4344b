"""What captures show: their mean error against the sent symbols, in stretches to fit, to validate and to hold back."""

import itertools
import math
from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from fiberdpd.common.arrays import Array, Symbols
from fiberdpd.common.progress import waiting
from fiberdpd.luts.fit import Fit
from fiberdpd.model.design.link import power_ratio
from fiberdpd.model.predistorter.formats import TOP_GAIN
from fiberdpd.model.predistorter.tables import Tables
from fiberdpd.model.receiver.synchronise import Synchronised
from fiberdpd.studies.lab.calibration.capture_fields import Normal, normal_equations, values_of

MOST_SYMBOLS = 2**17


@dataclass(frozen=True)
class Capture:
    laid: Synchronised
    launch_dbm: float


@dataclass(frozen=True)
class CalibrationData:
    sent: Symbols
    error: Symbols  # as it would be at `launch_dbm` with no predistortion
    weights: Array  # of each symbol: 0 where no capture has it
    launch_dbm: float
    stretches: list[range]

    @classmethod
    def of(cls, sent: Symbols, captures: Sequence[Capture], played: Fit | None, period: int) -> "CalibrationData":
        """The distortion grows with the power, so a weaker capture counts for less. `played` had each one's gain."""
        launch_dbm = max(each.launch_dbm for each in captures)
        total = np.zeros_like(sent)
        weights = np.zeros(len(sent))
        for each in captures:
            strength = power_ratio(each.launch_dbm, launch_dbm)
            total += strength * (each.laid.total - each.laid.count[:, None] * launched(played, sent, each.launch_dbm))
            weights += strength**2 * each.laid.count
        # The captures may cover only some of the symbols. A quarter of those is held back.
        seen = np.flatnonzero(weights)[:MOST_SYMBOLS]
        edges = [edge - edge % period for edge in seen[[0, len(seen) // 2, 3 * len(seen) // 4]].tolist()]
        stretches = [range(*ends) for ends in itertools.pairwise([*edges, seen[-1] + 1])]
        return cls(sent, total / np.where(weights, weights, 1)[:, None], weights / weights.max(), launch_dbm, stretches)

    def conjugated(self, subcarriers: int) -> "CalibrationData":
        sent, error, weights = (conjugated(each, subcarriers) for each in (self.sent, self.error, self.weights))
        return replace(self, sent=sent, error=error, weights=weights)

    def equations(self, fit: Fit, tables: Tables) -> list[Normal]:
        """Of each stretch, in the values at the positions of `tables`, for the γ of `fit`."""
        model = replace(fit.floating, tables=tables, kappa_per_km=fit.design.link.kappa_per_km(self.launch_dbm))
        with waiting("fields"):
            return [normal_equations(model, self.sent, self.error, self.weights, each) for each in self.stretches]

    def left_db(self, held: Normal, start: Fit, fit: Fit) -> float:
        """The held-back error that a fit's whole-number values leave. `held` is of `equations` for `start`."""
        unit = fit.floating.alphabet.energy / 2**fit.fixed.formats.coefficient.fraction_bits
        at_capture = start.design.link.kappa_per_km(self.launch_dbm) / fit.gain_for(self.launch_dbm)
        return self.over_signal_db(held.left(values_of(fit.fixed.tables.triplet_operator) * unit / at_capture))

    def over_signal_db(self, energy: float, rows: range | None = None) -> float:
        """An error's energy in those rows, or in the held-back ones."""
        rows = rows or self.stretches[-1]
        return 10 * math.log10(energy / float(np.sum(np.abs(self.sent[rows]) ** 2 * self.weights[rows, None])))

    def held_back(self, fit: Fit | None) -> Symbols:
        """Those received symbols, less the first-order distortion that `fit` expects."""
        received = self.sent + self.error
        if fit:
            model = replace(fit.floating, tables=fit.floating.tables.first_order())
            received += model(self.sent, fit.gain_for(self.launch_dbm), periodic=True, check=False) - self.sent
        return received[self.stretches[-1]][self.weights[self.stretches[-1]] > 0]


def conjugated(rows: Array, subcarriers: int) -> Array:
    """As a modulator of the other sign sends them. It mirrors the spectrum, and so the order of the subcarriers."""
    return rows.reshape(-1, subcarriers, *rows.shape[1:])[:, ::-1].reshape(rows.shape).conj()


def launched(played: Fit | None, sent: Symbols, launch_dbm: float) -> Symbols:
    """The symbols as that core's predistorter gives them at that power, if one was playing."""
    if played is None:
        return sent
    return played.fixed(sent, min(played.gain_for(launch_dbm), TOP_GAIN), periodic=True, check=False)
