"""The methods of sending and receiving that studies compare, and the measurement of one of them at one point.

A method is a predistorter of some order, back-propagation in the receiver, or neither. Each is tuned on the fit's own
symbols, and measured on others. A study's tables give a method's name in the column `scheme`.
"""

from dataclasses import dataclass, replace

from fiberdpd.common.arrays import Symbols
from fiberdpd.luts.pipeline import fit_design
from fiberdpd.luts.sizing.float_tables import fit_floating
from fiberdpd.luts.sizing.power import Trial, plain_power_dbm
from fiberdpd.model.design.design import Design
from fiberdpd.model.design.link import Link
from fiberdpd.model.design.physics import power_ratio
from fiberdpd.model.fibre.samples import Samples
from fiberdpd.model.front_end.light import launched_light
from fiberdpd.model.predistorter.formats import MAX_GAIN
from fiberdpd.model.symbols.alphabet import Alphabet
from fiberdpd.model.symbols.metrics import quality
from fiberdpd.model.symbols.snr import subcarrier_snrs_db
from fiberdpd.studies.link.backpropagation import BackpropagationTuning, backpropagate_trial, tune_backpropagation
from fiberdpd.studies.pages.contents import Row

# The names of the methods.
NO_PREDISTORTION = "no predistortion"  # the baseline of every gain
PRECOMPENSATION_ALONE = "precompensation alone"
FIRST_ORDER_FLOAT = "first order"
FIRST_ORDER_FIXED = "first order, fixed"
SECOND_ORDER_FLOAT = "second order, float"
SECOND_ORDER_FIXED = "second order, fixed"
BACKPROPAGATION_1_STEP = "back-propagation, 1 step"
BACKPROPAGATION_2_STEPS = "back-propagation, 2 steps"

_PREDISTORTER_ORDERS = {FIRST_ORDER_FLOAT: 1, FIRST_ORDER_FIXED: 1, SECOND_ORDER_FLOAT: 2, SECOND_ORDER_FIXED: 2}
_FIXED_POINT_METHODS = (FIRST_ORDER_FIXED, SECOND_ORDER_FIXED)
_BACKPROPAGATION_STEPS = {BACKPROPAGATION_1_STEP: 1, BACKPROPAGATION_2_STEPS: 2}  # per span


@dataclass(frozen=True)
class Method:
    """One way to send and receive on a design's link."""

    design: Design
    name: str  # one of the names above

    @property
    def link(self) -> Link:
        """The design's link. The baseline and back-propagation use it without precompensation."""
        if self.name == NO_PREDISTORTION or self.name in _BACKPROPAGATION_STEPS:
            return self.design.link.precompensating(0)
        return self.design.link

    @property
    def launch_dbm(self) -> float:
        """The method's best launch power. A predistorter takes the design's power instead, if the design gives one."""
        if self.name in (NO_PREDISTORTION, PRECOMPENSATION_ALONE):
            return plain_power_dbm(self.link, self.design.signal)
        if self.name in _BACKPROPAGATION_STEPS:
            return self._backpropagation_tuning.launch_dbm
        if self.name in _FIXED_POINT_METHODS and self.design.front_end:
            # A front end may move the best power, and only the whole fit allows for that.
            return fit_design(self._predistorter_design).launch_dbm
        return fit_floating(self._predistorter_design).launch_dbm

    def transmitter_output(self, levels: Symbols, launch_dbm: float) -> Samples:
        """Return what the transmitter sends for a periodic block of levels, N × 2 complex.

        The correction gain is set for the launch power, in fixed point as far as its register allows. A fixed-point
        method gives the core's output behind the design's front end: the DAC's codes, if the core is a transmitter.
        All other methods give symbols, for an ideal pulse and DAC.
        """
        if self.name not in _PREDISTORTER_ORDERS:
            return Samples(levels)
        correction_gain = power_ratio(launch_dbm, self.launch_dbm)
        if self.name in _FIXED_POINT_METHODS:
            fit = fit_design(self._predistorter_design)
            return launched_light(self.design, fit.model.sent(levels, min(correction_gain, MAX_GAIN)))
        floating_fit = fit_floating(self._predistorter_design)
        return Samples(floating_fit.floating(levels, correction_gain, periodic=True))

    def send_and_receive(self, trial: Trial, launch_dbm: float) -> Symbols:
        """Send the trial's symbols through its link, and return the received symbols, N × 2 complex."""
        if self.name in _BACKPROPAGATION_STEPS:
            kerr_scale = self._backpropagation_tuning.kerr_scale
            (received,) = backpropagate_trial(trial, launch_dbm, _BACKPROPAGATION_STEPS[self.name], [kerr_scale])
            return received
        return trial.received(self.transmitter_output(trial.levels, launch_dbm), launch_dbm)

    @property
    def _predistorter_design(self) -> Design:
        """The design, with its predistorter set to this method's order."""
        predistorter = replace(self.design.predistorter, order=_PREDISTORTER_ORDERS[self.name])
        return replace(self.design, predistorter=predistorter)

    @property
    def _backpropagation_tuning(self) -> BackpropagationTuning:
        return tune_backpropagation(self.link, self.design.signal, _BACKPROPAGATION_STEPS[self.name])


@dataclass(frozen=True)
class OperatingPoint:
    """One point of a study: a method, its launch power, and the symbols to measure it on."""

    method: Method
    launch_dbm: float | None  # None stands for `method.launch_dbm`
    symbols: int  # the least number of symbol pairs; a long link may need a longer block
    seed: int  # of the symbols, the noise and the PMD
    step_km: float | None = None  # the length of equal split steps; None gives the simulator's graded steps

    def draw_trial(self) -> Trial:
        """Draw the point's block of symbols, on the method's link."""
        trial = Trial.draw(self.method.link, self.method.design.signal, self.symbols, self.seed)
        return replace(trial, simulation=replace(trial.simulation, step_km=self.step_km))


def measure_point(point: OperatingPoint) -> Row:
    """Simulate one point, and return its method, its launch power and the fields of `Quality` as a row.

    If the signal has several subcarriers, the row also has the SNR of each.
    """
    trial = point.draw_trial()
    launch_dbm = point.method.launch_dbm if point.launch_dbm is None else point.launch_dbm
    received = point.method.send_and_receive(trial, launch_dbm)
    figures = quality(received, trial.levels, Alphabet.of(trial.signal))
    row = {"scheme": point.method.name, "launch_dbm": launch_dbm, **vars(figures)}
    subcarriers = trial.signal.subcarrier_count
    if subcarriers > 1:
        for index, snr_db in enumerate(subcarrier_snrs_db(received, trial.levels, subcarriers)):
            row[f"subcarrier_{index}_snr_db"] = snr_db
    return row


def with_spans(design: Design, spans: int) -> Design:
    """Return the design with this number of spans. Values that are listed per span repeat or are cut off."""
    return replace(design, link=design.link.with_spans(spans))
