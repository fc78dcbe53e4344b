"""Test whether refitting the runs' values gains more than taking them from the kernel, for the preset `balanced`.

The refit takes Gauss–Newton steps, with a Jacobian of the predistorter from finite differences at the kernel's values.
It aims at back-propagated symbols, or at cancelling the error that the noiseless split-step channel leaves. Every gain
is measured on unseen symbols.

    python bench/refit.py
"""

import functools
from collections.abc import Callable
from dataclasses import replace

import numpy as np

from fiberdpd.common.arrays import Array, Symbols
from fiberdpd.luts import fit_design
from fiberdpd.luts.assessment.gain import measure_gain
from fiberdpd.luts.fit import Fit
from fiberdpd.luts.sizing.power import Trial
from fiberdpd.model import Simulation, load_design
from fiberdpd.model.fibre.transceiver import Transceiver
from fiberdpd.model.symbols.snr import align

DIFFERENCE_STEP = 1e-3
GAUSS_NEWTON_STEPS = 3


class Refit:
    """A fit whose runs take other values, and the noiseless link that those values are trained on.

    Throughout, `values` holds the real and the imaginary part of each run in turn, and symbols are N × 2 complex.
    """

    def __init__(self, fit: Fit) -> None:
        link, signal = fit.design.link, fit.design.signal
        self._fit = fit
        self._operator = fit.floating.tables.triplet_operator
        self._levels = Trial.draw(link, signal, 2**15).levels
        simulation = Simulation(noise=False, pmd=False)
        self._transceiver = Transceiver(link, signal, fit.launch_dbm, len(self._levels), simulation)
        self.kernel_values = np.array([run.value for run in self._operator.runs]).view(float)

    def gain_db(self, values: Array) -> float:
        """Measure the SNR gain of these values on unseen symbols, with noise and PMD."""
        trial = Trial.draw(self._fit.design.link, self._fit.design.signal, 2**16, seed=0)
        return measure_gain(self._fit, trial, self._predistort(values, trial.levels)).gain_db

    def fitted_values(self, error_of: Callable[[Symbols], Symbols]) -> Array:
        """Return values that reduce an error, which `error_of` computes from the predistorted training symbols."""
        values = self.kernel_values
        for _ in range(GAUSS_NEWTON_STEPS):
            error = error_of(self._predistort(values, self._levels))
            values = values - self._inverse_jacobian @ np.ascontiguousarray(error).view(float).ravel()
        return values

    def error_from_backpropagation(self, predistorted: Symbols) -> Symbols:
        """Return how far predistorted symbols are from those that back-propagation would send."""
        return predistorted - align(self._backpropagated, predistorted)

    def error_after_channel(self, predistorted: Symbols) -> Symbols:
        """Send predistorted symbols through the link, and return the error of what arrives."""
        transceiver = self._transceiver
        received = transceiver.receive(transceiver.send(transceiver.launch_spectrum(predistorted)))
        return align(received, self._levels) - self._levels

    def _predistort(self, values: Array, levels: Symbols) -> Symbols:
        model = self._fit.floating
        operator = self._operator.with_values(list(values.view(complex)))
        return replace(model, tables=replace(model.tables, operators=(operator,)))(levels, periodic=True)

    @functools.cached_property
    def _inverse_jacobian(self) -> Array:
        """The Jacobian's pseudo-inverse: one row per value, and one column per real component of the symbols."""
        unchanged_output = self._predistort(self.kernel_values, self._levels)
        derivatives = []
        for direction in np.eye(len(self.kernel_values)):
            output = self._predistort(self.kernel_values + DIFFERENCE_STEP * direction, self._levels)
            derivatives.append((output - unchanged_output).view(float).ravel() / DIFFERENCE_STEP)
        jacobian = np.array(derivatives)
        return np.linalg.pinv(jacobian @ jacobian.T, 1e-9) @ jacobian

    @functools.cached_property
    def _backpropagated(self) -> Symbols:
        """The training symbols as they should arrive, taken back to the link's input."""
        transceiver = self._transceiver
        dispersion = transceiver.fibre.dispersion(transceiver.link.length_km)
        ideal_arrival = transceiver.launch_spectrum(self._levels) * dispersion
        return transceiver.receive_backpropagated(ideal_arrival, transceiver.span_kerr_points)


def main() -> None:
    refit = Refit(fit_design(load_design("balanced")))
    print(f"from the kernel: {refit.gain_db(refit.kernel_values):.3f} dB")
    errors_by_target = {
        "back-propagated symbols": refit.error_from_backpropagation,
        "the split-step channel": refit.error_after_channel,
    }
    for target, error_of in errors_by_target.items():
        print(f"refitted to {target}: {refit.gain_db(refit.fitted_values(error_of)):.3f} dB")


if __name__ == "__main__":
    main()
