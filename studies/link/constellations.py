"""What a method's signal looks like: its constellations, and the peak-to-average power ratio (PAPR) at the DAC.

`evaluate` shows both for the baseline and for the core as built.
"""

import math

import numpy as np
import scipy.fft

from fiberdpd.common.arrays import Symbols
from fiberdpd.luts.pipeline import fit_design
from fiberdpd.luts.sizing.power import Trial
from fiberdpd.model.fibre.samples import Samples
from fiberdpd.model.fibre.transceiver import Simulation, Transceiver
from fiberdpd.model.symbols.snr import align
from fiberdpd.studies.link.methods import NO_PREDISTORTION, OperatingPoint
from fiberdpd.studies.pages.contents import Row

_PLOTTED_SYMBOLS = 2500  # per constellation
_PAPR_SAMPLES_PER_SYMBOL = 4
_PAPR_QUANTILE = 0.9999  # the "peak" is the power that this share of the samples stays below


def measure_constellations(point: OperatingPoint) -> tuple[list[Row], Row]:
    """Return a method's rows of the table `constellation`, and its row of the table `papr`, at its own power."""
    method = point.method
    launch_dbm = method.launch_dbm
    trial = point.draw_trial()
    sent = method.transmitter_output(trial.levels, launch_dbm)
    received = align(method.send_and_receive(trial, launch_dbm), trial.levels)
    if method.name == NO_PREDISTORTION:
        rows = _constellation_rows("received without predistortion", received)
    else:
        # Samples for a DAC have no constellation, so take the predistorter's output in their place.
        sent_symbols = sent.values if sent.are_symbols else fit_design(method.design).fixed(trial.levels, periodic=True)
        rows = _constellation_rows("sent with predistortion", sent_symbols)
        rows += _constellation_rows("received with predistortion", received)
    return rows, {"scheme": method.name, "papr_db": _papr_db(trial, sent, launch_dbm)}


def _constellation_rows(label: str, symbols: Symbols) -> list[Row]:
    """Return one row for each of the first symbols on the X polarisation. `symbols` is N × 2 complex, in levels."""
    return [
        {"signal": label, "in_phase": round(symbol.real, 3), "quadrature": round(symbol.imag, 3)}
        for symbol in symbols[:_PLOTTED_SYMBOLS, 0]
    ]


def _papr_db(trial: Trial, sent: Samples, launch_dbm: float) -> float:
    """Return the PAPR of the four real components, after pulse shaping and precompensation."""
    simulation = Simulation(samples_per_symbol=_PAPR_SAMPLES_PER_SYMBOL)
    transceiver = Transceiver(trial.link, trial.signal, launch_dbm, len(trial.levels), simulation)
    waveform = scipy.fft.ifft(transceiver.launch_spectrum(sent))
    component_powers = np.ascontiguousarray(waveform).view(float) ** 2
    return 10 * math.log10(np.quantile(component_powers, _PAPR_QUANTILE) / component_powers.mean())
