"""The data that a calibration fits: the captures' mean error against the sent symbols.

The captured rows are split into three stretches. The first half trains the fit, the next quarter validates it, and the
last quarter is held back to compare the new table with the old one.
"""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import NamedTuple

import numpy as np

from fiberdpd.common.arrays import Array, Symbols
from fiberdpd.common.progress import waiting
from fiberdpd.luts.fit import Fit
from fiberdpd.model.design.physics import power_ratio
from fiberdpd.model.predistorter.formats import MAX_GAIN
from fiberdpd.model.predistorter.tables import Tables
from fiberdpd.model.receiver.synchronise import SynchronisedCapture
from fiberdpd.studies.lab.calibration.capture_fields import real_values, table_equations
from fiberdpd.studies.lab.calibration.least_squares import NormalEquations

_MAX_SYMBOLS = 2**17  # in all three stretches; more would average away more noise, and take longer


@dataclass(frozen=True)
class AlignedCapture:
    """One capture that has been aligned with the sent symbols, and its launch power."""

    received: SynchronisedCapture
    launch_dbm: float


class SplitEquations(NamedTuple):
    """The equations of a table's values in each of the three stretches."""

    training: NormalEquations
    validation: NormalEquations
    held_back: NormalEquations


@dataclass(frozen=True)
class CalibrationData:
    """The sent symbols, and the error that all captures together show in each of them."""

    sent: Symbols  # one period, N × 2, in levels
    error: Symbols  # N × 2, in levels, as it would be at `launch_dbm` with no predistortion
    weights: Array  # N: at most 1, and 0 where no capture has the symbol
    launch_dbm: float  # the highest of the captures' powers
    training_rows: range
    validation_rows: range
    held_back_rows: range

    @classmethod
    def from_captures(
        cls, sent: Symbols, captures: Sequence[AlignedCapture], played: Fit | None, table_period: int
    ) -> "CalibrationData":
        """Average the captures' errors. The distortion grows with the power, so a weaker capture counts for less.

        The error is taken against the output of `played`, with its gain set for each capture's power, or against the
        sent symbols if `played` is None. Each stretch starts at a multiple of `table_period`.
        """
        launch_dbm = max(capture.launch_dbm for capture in captures)
        error_sum = np.zeros_like(sent)
        weights = np.zeros(len(sent))
        for capture in captures:
            received = capture.received
            relative_power = power_ratio(capture.launch_dbm, launch_dbm)
            transmitted = transmitted_symbols(played, sent, capture.launch_dbm)
            error_sum += relative_power * (received.total - received.count[:, None] * transmitted)
            weights += relative_power**2 * received.count

        # The captures may cover only some of the symbols, so it is the covered rows that are split.
        covered = np.flatnonzero(weights)[:_MAX_SYMBOLS]
        starts = covered[[0, len(covered) // 2, 3 * len(covered) // 4]].tolist()
        training_start, validation_start, held_back_start = (row - row % table_period for row in starts)
        return cls(
            sent=sent,
            error=error_sum / np.where(weights, weights, 1)[:, None],
            weights=weights / weights.max(),
            launch_dbm=launch_dbm,
            training_rows=range(training_start, validation_start),
            validation_rows=range(validation_start, held_back_start),
            held_back_rows=range(held_back_start, covered[-1] + 1),
        )

    @property
    def fitted_rows(self) -> range:
        """The training rows and the validation rows together."""
        return range(self.training_rows.start, self.validation_rows.stop)

    def conjugated(self, subcarriers: int) -> "CalibrationData":
        """Return the data for a transmitter of the other sign. See `conjugate_signal`."""
        return replace(
            self,
            sent=conjugate_signal(self.sent, subcarriers),
            error=conjugate_signal(self.error, subcarriers),
            weights=conjugate_signal(self.weights, subcarriers),
        )

    def equations(self, fit: Fit, tables: Tables) -> SplitEquations:
        """Set up each stretch's equations, for values at the positions of `tables` and for the γ of `fit`."""
        model = replace(fit.floating, tables=tables, kappa_per_km=fit.design.link.kappa_per_km(self.launch_dbm))
        stretches = self.training_rows, self.validation_rows, self.held_back_rows
        with waiting("modelling the distortion"):
            equations = [table_equations(model, self.sent, self.error, self.weights, rows) for rows in stretches]
        return SplitEquations(*equations)

    def held_back_error_db(self, held_back: NormalEquations, start: Fit, fit: Fit) -> float:
        """Return the held-back error that the whole-number values of `fit` leave, over the signal's power.

        `held_back` must have been set up for the γ of `start`, and for the positions of `fit`.
        """
        # A whole-number value includes κ at the fit's own launch power, whereas the equations' unknowns are in km.
        value_step = fit.floating.alphabet.energy / 2**fit.fixed.formats.coefficient.fraction_bits
        kappa_per_km = start.design.link.kappa_per_km(self.launch_dbm) / fit.gain_for(self.launch_dbm)
        values_km = real_values(fit.fixed.tables.triplet_operator) * value_step / kappa_per_km
        return self.relative_error_db(held_back.residual_energy(values_km), self.held_back_rows)

    def relative_error_db(self, error_energy: float, rows: range) -> float:
        """Return the ratio of an error's energy in these rows to the signal's weighted energy there."""
        signal_energy = float(np.sum(np.abs(self.sent[rows]) ** 2 * self.weights[rows, None]))
        return 10 * math.log10(error_energy / signal_energy)

    def held_back_symbols(self, fit: Fit | None) -> Symbols:
        """Return the received symbols that were held back, less the first-order distortion of `fit` if it is given."""
        received = self.sent + self.error
        if fit:
            model = replace(fit.floating, tables=fit.floating.tables.first_order())
            received += model(self.sent, fit.gain_for(self.launch_dbm), periodic=True, check=False) - self.sent
        is_captured = self.weights[self.held_back_rows] > 0
        return received[self.held_back_rows][is_captured]


def conjugate_signal(values: Array, subcarriers: int) -> Array:
    """Convert an array with one row per symbol pair to what a modulator of the other sign sends.

    Conjugation mirrors the spectrum, so it also reverses the order of the subcarriers.
    """
    by_subcarrier = values.reshape(-1, subcarriers, *values.shape[1:])
    return by_subcarrier[:, ::-1].reshape(values.shape).conj()


def transmitted_symbols(played: Fit | None, sent: Symbols, launch_dbm: float) -> Symbols:
    """Return the predistorter's N × 2 output at this launch power, or `sent` itself if no core was playing."""
    if played is None:
        return sent
    gain = min(played.gain_for(launch_dbm), MAX_GAIN)
    return played.fixed(sent, gain, periodic=True, check=False)
