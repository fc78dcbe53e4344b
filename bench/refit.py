"""Does refitting run values beat the kernel's? Gains of `balanced` on unseen symbols, for two targets.

Gauss–Newton steps with the exact Jacobian of the predistorter, towards back-propagated symbols, or
against what the noiseless split-step channel leaves.
"""

from dataclasses import replace

import numpy as np

from fiberdpd.common.arrays import Array, Symbols
from fiberdpd.luts import fit_design
from fiberdpd.luts.assessment.gain import measure_gain
from fiberdpd.luts.sizing.power import Trial
from fiberdpd.model import FloatModel, Simulation, load_design
from fiberdpd.model.fibre.transceiver import Transceiver
from fiberdpd.model.symbols.snr import align

FIT = fit_design(load_design("balanced"))
LINK, SIGNAL, OPERATOR = FIT.design.link, FIT.design.signal, FIT.floating.tables.triplet_operator
LEVELS = Trial.draw(LINK, SIGNAL, 2**15).levels
SYSTEM = Transceiver(LINK, SIGNAL, FIT.launch_dbm, len(LEVELS), Simulation(noise=False, pmd=False))


def model(values: Array) -> FloatModel:
    return replace(
        FIT.floating, tables=replace(FIT.floating.tables, operators=(OPERATOR.with_values(values.view(complex)),))
    )


def sent(values: Array) -> Symbols:
    return model(values)(LEVELS, periodic=True)


def gain_db(values: Array) -> float:
    trial = Trial.draw(LINK, SIGNAL, 2**16, seed=0)
    return measure_gain(FIT, trial, model(values)(trial.levels, periodic=True)).gain_db


if __name__ == "__main__":
    start = np.array([run.value for run in OPERATOR.runs]).view(float)
    base = sent(start)
    jacobian = np.array([(sent(start + 1e-3 * unit) - base).view(float).ravel() / 1e-3 for unit in np.eye(len(start))])
    step = np.linalg.pinv(jacobian @ jacobian.T, 1e-9) @ jacobian
    ideal = SYSTEM.receive_backpropagated(
        SYSTEM.launch_spectrum(LEVELS) * SYSTEM.fibre.dispersion(LINK.length_km), SYSTEM.span_kerr_points
    )
    errors = {
        "back-propagated symbols": lambda x: x - align(ideal, x),
        "the split-step channel": lambda x: (
            align(SYSTEM.receive(SYSTEM.send(SYSTEM.launch_spectrum(x))), LEVELS) - LEVELS
        ),
    }
    print(f"from the kernel: {gain_db(start):.3f} dB")
    for name, error in errors.items():
        values = start
        for _ in range(3):
            values = values - step @ np.ascontiguousarray(error(sent(values))).view(float).ravel()
        print(f"refitted to {name}: {gain_db(values):.3f} dB")
