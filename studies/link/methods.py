"""The methods that studies compare, each tuned on the fit's own symbols and measured on others."""

import functools
import json
import math
from dataclasses import dataclass, replace

import numpy as np

from fiberdpd.common import cache
from fiberdpd.common.arrays import Symbols
from fiberdpd.common.code_digest import code_digest
from fiberdpd.luts.pipeline import fit_design
from fiberdpd.luts.sizing.float_tables import fit_floating
from fiberdpd.luts.sizing.power import Trial, best_power_dbm, plain_power_dbm
from fiberdpd.model.design.link import Link, power_ratio
from fiberdpd.model.design.sections import Design
from fiberdpd.model.fibre.samples import Samples
from fiberdpd.model.fibre.steps import kerr_points
from fiberdpd.model.fibre.transceiver import Transceiver
from fiberdpd.model.front_end.light import launched
from fiberdpd.model.predistorter.formats import TOP_GAIN
from fiberdpd.model.symbols.alphabet import Alphabet
from fiberdpd.model.symbols.metrics import quality, snr_db, subcarrier_snrs_db
from fiberdpd.studies.pages.contents import Row

NONE = "no predistortion"
PRECOMPENSATED = "precompensation alone"
FIRST = "first order"
FLOAT = "second order, float"
FIXED = "second order, fixed"
FIRST_FIXED = "first order, fixed"
_ORDERS = {FIRST: 1, FIRST_FIXED: 1, FLOAT: 2, FIXED: 2}
_FIXED_POINT = (FIRST_FIXED, FIXED)
BACKPROPAGATION = {"back-propagation, 1 step": 1, "back-propagation, 2 steps": 2}


@dataclass(frozen=True)
class Method:
    """One way to send and receive on a design's link. Receivers and the baseline get no precompensation."""

    design: Design
    name: str

    @property
    def link(self) -> Link:
        return self.design.link.precompensating(0) if self.name in (NONE, *BACKPROPAGATION) else self.design.link

    @property
    def launch_dbm(self) -> float:
        """The best power or, for a predistorter, the design's own if it gives one."""
        if self.name in (NONE, PRECOMPENSATED):
            return plain_power_dbm(self.link, self.design.signal)
        if self.name in BACKPROPAGATION:
            return self._receiver[0]
        if self.name in _FIXED_POINT and self.design.front_end:
            return fit_design(self._predistorting).launch_dbm
        return fit_floating(self._predistorting).launch_dbm

    def sent(self, levels: Symbols, launch_dbm: float) -> Samples:
        """A periodic block, with the gain set for that power as far as the register allows.

        A transmitter's fixed-point methods give the DAC's codes, behind the design's front end. All others give
        symbols, for an ideal pulse and DAC.
        """
        if self.name not in _ORDERS:
            return Samples(levels)
        gain = power_ratio(launch_dbm, self.launch_dbm)
        if self.name in _FIXED_POINT:
            return launched(self.design, fit_design(self._predistorting).model.sent(levels, min(gain, TOP_GAIN)))
        return Samples(fit_floating(self._predistorting).floating(levels, gain, periodic=True))

    def received(self, trial: Trial, launch_dbm: float) -> Symbols:
        if self.name in BACKPROPAGATION:
            return _backpropagated(trial, launch_dbm, BACKPROPAGATION[self.name], [self._receiver[1]])[0]
        return trial.received(self.sent(trial.levels, launch_dbm), launch_dbm)

    @property
    def _predistorting(self) -> Design:
        return replace(self.design, predistorter=replace(self.design.predistorter, order=_ORDERS[self.name]))

    @property
    def _receiver(self) -> tuple[float, float]:
        """The power, and the share of the Kerr phase that so few steps best undo."""
        steps = BACKPROPAGATION[self.name]
        link = self.link
        signal = self.design.signal

        def make() -> bytes:
            trial = Trial.draw(link, signal)
            found = {}
            scales = np.array([0.6, 0.8, 1.0])

            def snr_at(dbm: float) -> float:
                # The error's power is close to a parabola in the scale.
                errors = [
                    10 ** (-snr_db(block, trial.levels) / 10)
                    for block in _backpropagated(trial, dbm, steps, list(scales))
                ]
                curve = np.polyfit(scales, errors, 2)
                grid = np.linspace(0, 1.2, 121)
                found[dbm] = float(grid[np.argmin(np.polyval(curve, grid))])
                return -10 * math.log10(max(float(np.polyval(curve, found[dbm])), min(errors) / 2))

            dbm = best_power_dbm(snr_at, link, signal, plain_power_dbm(link, signal) + 1 + 1.7 * steps)
            return json.dumps([dbm, found[min(sorted(found), key=lambda tried: abs(tried - dbm))]]).encode()

        dbm, scale = json.loads(cache.cached(cache.entry("receiver", code_digest(__name__), link, signal, steps), make))
        return dbm, scale


@dataclass(frozen=True)
class OperatingPoint:
    method: Method
    launch_dbm: float | None  # None is the method's own
    symbols: int
    seed: int
    step_km: float | None = None

    @property
    def trial(self) -> Trial:
        trial = Trial.draw(self.method.link, self.method.design.signal, self.symbols, self.seed)
        return replace(trial, simulation=replace(trial.simulation, step_km=self.step_km))


def measure(point: OperatingPoint) -> Row:
    trial = point.trial
    dbm = point.method.launch_dbm if point.launch_dbm is None else point.launch_dbm
    received = point.method.received(trial, dbm)
    count = trial.signal.subcarrier_count
    row = {
        "scheme": point.method.name,
        "launch_dbm": dbm,
        **vars(quality(received, trial.levels, Alphabet.of(trial.signal))),
    }
    each_db = subcarrier_snrs_db(received, trial.levels, count) if count > 1 else []
    return row | {f"subcarrier_{index}_snr_db": own_db for index, own_db in enumerate(each_db)}


def with_spans(design: Design, spans: int) -> Design:
    """The same design on a link of that many spans; its lists repeat."""
    return replace(design, link=design.link.with_spans(spans))


def _backpropagated(trial: Trial, launch_dbm: float, steps: int, scales: list[float]) -> list[Symbols]:
    system = Transceiver(trial.link, trial.signal, launch_dbm, len(trial.levels), trial.simulation)
    spectrum = system.send(system.shape(trial.levels))
    points = functools.partial(kerr_points, steps=steps)
    return [system.receive_backpropagated(spectrum, points, scale) for scale in scales]
