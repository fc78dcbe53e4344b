"""One set of word lengths, or one budget, measured."""

import functools
import math
import threading
from dataclasses import replace
from typing import Any

from fiberdpd.common.arrays import Symbols
from fiberdpd.hdl.stages.datapath import Datapath
from fiberdpd.luts.schemes.scheme import FIT_SEED
from fiberdpd.luts.tuning.fit import fit_design
from fiberdpd.luts.tuning.gain import measure_gain
from fiberdpd.luts.tuning.power import Trial
from fiberdpd.luts.tuning.widths import Sizer
from fiberdpd.model.design.sections import Design, WordLengths
from fiberdpd.model.dsp.filter_kinds import filter_kind
from fiberdpd.model.fibre.samples import Samples
from fiberdpd.model.fibre.transceiver import Simulation, Transceiver
from fiberdpd.model.front_end.light import launched
from fiberdpd.model.stages.chain import Chain
from fiberdpd.model.symbols.metrics import align, error_db
from fiberdpd.studies.pages.study import Row

_CONTEXT_LOCK = threading.Lock()
# A design, the changes to its [formats], and the symbols and seed to measure on.
WordTask = tuple[Design, dict[str, Any], int, int]


class Context:
    """What all word lengths of one design are measured with."""

    def __init__(self, design: Design, symbols: int, seed: int) -> None:
        self._fit = fit_design(design)
        self._sizer = Sizer(self._fit.floating, self._fit.fit_snr_db)
        self.launch_dbm = self._fit.launch_dbm
        self.trial = Trial.draw(design.link, design.signal, symbols, seed)
        self.exact_snr_db = self.trial.snr_db(self._fit.floating(self.trial.levels, periodic=True), self.launch_dbm)

    def model(self, formats: WordLengths) -> Chain:
        return self._fit.chain.resized(self._sizer.fixed(formats), formats)

    def sent(self, model: Chain, levels: Symbols) -> Samples:
        return launched(self._fit.design, model.sent(levels))

    def error_db(self, sent: Samples, levels: Symbols) -> float:
        """Of a model's output for `levels` against the floating-point symbols, after any matched filter."""
        exact = self._fit.floating(levels, periodic=True)
        if sent.are_symbols:
            return error_db(sent.values, exact)
        system = Transceiver(self.trial.link, self.trial.signal, 0.0, len(levels), Simulation())
        return error_db(align(system.back_to_back(sent, exact), exact), exact)

    def predicted_loss_db(self, model: Chain) -> float:
        """The SNR lost if that error acts as noise, on the fit's own symbols: an estimate that needs no channel."""
        if not model.behind_predistorter:
            return self._sizer.loss_db(model.predistorter)
        levels = model.alphabet.draw(len(self.trial.levels), FIT_SEED)
        error_over_noise_db = self.error_db(self.sent(model, levels), levels) + self._fit.fit_snr_db
        return 10 * math.log10(1 + 10 ** (error_over_noise_db / 10))


_contexts = functools.lru_cache(4)(Context)


def sizing_context(design: Design, symbols: int, seed: int) -> Context:
    with _CONTEXT_LOCK:
        return _contexts(design, symbols, seed)


def measure_words(task: WordTask) -> Row:
    design, changes, symbols, seed = task
    context = sizing_context(design, symbols, seed)
    model = context.model(replace(design.formats, **changes))
    levels = context.trial.levels
    sent = context.sent(model, levels)
    return {
        "loss_db": context.exact_snr_db - context.trial.snr_db(sent, context.launch_dbm),
        "predicted_loss_db": context.predicted_loss_db(model),
        "error_db": context.error_db(sent, levels),
        "saturated_percent": min(100 * sum(model.saturations(levels).values()) / len(levels), 100),
        **vars(Datapath(model, design.hardware).cost),
    }


def measure_budget(task: tuple[Design, int, int]) -> Row:
    design, symbols, seed = task
    fit = fit_design(design)
    trial = Trial.draw(design.link, design.signal, symbols, seed)
    gain = measure_gain(fit, trial, fit.chain.sent(trial.levels))
    tables = fit.fixed.tables
    size = {design.predistorter.budget_key: design.predistorter.budget, filter_kind(tables).entries: tables.size}
    cost = Datapath(fit.chain, design.hardware).cost
    return {**size, "gain_db": gain.gain_db, "gain_db_ci": gain.gain_db_ci, **vars(cost)}
