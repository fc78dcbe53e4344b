"""One set of word lengths, or one budget, measured."""

import functools
import math
import threading
from collections.abc import Mapping
from dataclasses import replace
from typing import Any, NamedTuple

from fiberdpd.common.arrays import Symbols
from fiberdpd.hdl.stages.datapath import Datapath
from fiberdpd.luts.assessment.gain import measure_gain
from fiberdpd.luts.pipeline import fit_design, with_later_stages
from fiberdpd.luts.schemes.scheme import FIT_SEED
from fiberdpd.luts.sizing.front_end import through_exact_filter
from fiberdpd.luts.sizing.power import Trial
from fiberdpd.luts.sizing.widths import sizer_for
from fiberdpd.model.core.assembly import resized
from fiberdpd.model.core.filter import FilterStage
from fiberdpd.model.core.fixed_model import FixedModel
from fiberdpd.model.core.stage import find_stage
from fiberdpd.model.design.sections import Design
from fiberdpd.model.fibre.samples import Samples
from fiberdpd.model.fibre.transceiver import Simulation, Transceiver
from fiberdpd.model.front_end.light import launched, paths_of
from fiberdpd.model.predistorter.filter_kinds import filter_kind
from fiberdpd.model.symbols.metrics import align, error_db, gain_interval_db, snr_db
from fiberdpd.studies.pages.contents import Row

Changes = Mapping[str, Any]  # by `section.key`

_FOLLOWING_KEYS = ("transmitter.clip_db",)  # left out, they follow the words, and so they stay left out
_EXACT_DAC = {"transmitter.dac_bits": 16, "transmitter.clip_db": None}
_CONTEXT_LOCK = threading.Lock()


class WordTask(NamedTuple):
    design: Design
    changes: Changes
    symbols: int
    seed: int


def changed(design: Design, changes: Changes) -> Design:
    sections: dict[str, Any] = {}
    for path, value in changes.items():
        name, key = path.split(".")
        sections[name] = replace(sections.get(name) or getattr(design, name), **{key: value})
    return replace(design, **sections)


def pinned(design: Design) -> Design:
    """With all that `build` works out for it written down, so that one word can change alone."""
    sweep_parameters = (
        parameter for stage in fit_design(design).model.stages for parameter in stage.sweep_parameters(design)
    )
    return changed(
        design,
        {parameter.key: parameter.value for parameter in sweep_parameters if parameter.key not in _FOLLOWING_KEYS},
    )


class Context:
    """What all word lengths of one design are measured with."""

    def __init__(self, design: Design, symbols: int, seed: int) -> None:
        self._fit = fit_design(design)
        self._design = pinned(design)
        self._sizer = sizer_for(self._fit)
        self._refitted = functools.cache(self._with_transmitter)
        self.trial = Trial.draw(design.link, design.signal, symbols, seed)
        self._fitted_levels = self._fit.fixed.alphabet.draw(len(self.trial.levels), FIT_SEED)
        self._exact_snr_db = self.trial.snr_db(self._exact(self.trial.levels), self._fit.launch_dbm)

    def dac_loss_db(self, changes: Changes) -> float:
        """If nothing else were rounded."""
        symbols = self._fit.floating(self.trial.levels, periodic=True)
        sent = through_exact_filter(changed(self._design, changes), symbols, self._fit.fit_snr_db)
        return self._exact_snr_db - self.trial.snr_db(sent, self._fit.launch_dbm)

    def resized(self, changes: Changes) -> FixedModel:
        """New words keep the filter's weights. Only a change of [transmitter] fits them again."""
        design = changed(self._design, changes)
        return resized(self._refitted(design.transmitter), self._sizer.fixed(design.formats), design.formats)

    def measured(self, model: FixedModel, changes: Changes) -> Row:
        """`changes` are those that made the model."""
        design = changed(self._design, changes)
        levels = self.trial.levels
        sent = launched(design, model.sent(levels))
        received = self.trial.received(sent, self._fit.launch_dbm)
        return {
            "loss_db": self._exact_snr_db - snr_db(received, levels),
            "extra_loss_db": snr_db(self._as_designed, levels) - snr_db(received, levels),
            "extra_loss_db_ci": gain_interval_db(received, self._as_designed, levels),
            "predicted_loss_db": self._predicted_loss_db(model, design),
            "error_db": self._error_db(sent, levels, self._exact_of_the_trial),
            "saturated": {word: 100 * share for word, share in model.saturated_shares(levels).items()},
            **vars(Datapath(model, design.hardware, self._datapath.network).cost),
        }

    def _with_transmitter(self, transmitter: Any) -> FixedModel:
        if transmitter == self._design.transmitter:
            return self._fit.model
        return with_later_stages(replace(self._fit, design=replace(self._design, transmitter=transmitter))).model

    def _exact(self, levels: Symbols) -> Samples:
        """What no word length could better: the floating-point symbols, and what cannot be undone of a front end."""
        symbols = self._fit.floating(levels, periodic=True)
        if not (find_stage(self._fit.model.stages, FilterStage) and paths_of(self._design)):
            return launched(self._design, Samples(symbols))
        return through_exact_filter(changed(self._design, _EXACT_DAC), symbols, self._fit.fit_snr_db)

    def _predicted_loss_db(self, model: FixedModel, design: Design) -> float:
        """The SNR lost if the error acts as noise, on the fit's own symbols: an estimate that needs no channel."""
        levels = self._fitted_levels
        error = self._error_db(launched(design, model.sent(levels)), levels, self._exact_of_the_fit)
        return 10 * math.log10(1 + 10 ** ((error + self._fit.fit_snr_db) / 10))

    def _error_db(self, sent: Samples, levels: Symbols, exact: Symbols) -> float:
        return error_db(align(self._back_to_back(sent, levels), exact), exact)

    def _back_to_back(self, sent: Samples, levels: Symbols) -> Symbols:
        return sent.values if sent.are_symbols else self._transceiver.back_to_back(sent, levels)

    @functools.cached_property
    def _transceiver(self) -> Transceiver:
        return Transceiver(self.trial.link, self.trial.signal, 0.0, len(self.trial.levels), Simulation())

    @functools.cached_property
    def _exact_of_the_trial(self) -> Symbols:
        return self._back_to_back(self._exact(self.trial.levels), self.trial.levels)

    @functools.cached_property
    def _exact_of_the_fit(self) -> Symbols:
        return self._back_to_back(self._exact(self._fitted_levels), self._fitted_levels)

    @functools.cached_property
    def _as_designed(self) -> Symbols:
        sent = launched(self._design, self._fit.model.sent(self.trial.levels))
        return self.trial.received(sent, self._fit.launch_dbm)

    @functools.cached_property
    def _datapath(self) -> Datapath:
        """Every point starts from its blocks."""
        return Datapath(self._fit.model, self._design.hardware)


_contexts = functools.lru_cache(4)(Context)


def sizing_context(task: WordTask) -> Context:
    with _CONTEXT_LOCK:
        return _contexts(task.design, task.symbols, task.seed)


def measure_words(task: WordTask) -> Row:
    context = sizing_context(task)
    return context.measured(context.resized(task.changes), task.changes)


def measure_as_built(task: WordTask) -> Row:
    """With the very bits that `build` gives for the changed design."""
    model = fit_design(changed(pinned(task.design), task.changes)).model
    return sizing_context(task).measured(model, task.changes)


def measure_budget(task: tuple[Design, int, int]) -> Row:
    design, symbols, seed = task
    fit = fit_design(design)
    trial = Trial.draw(design.link, design.signal, symbols, seed)
    gain = measure_gain(fit, trial, fit.model.sent(trial.levels))
    tables = fit.fixed.tables
    size = {design.predistorter.budget_key: design.predistorter.budget, filter_kind(tables).entries: tables.size}
    cost = Datapath(fit.model, design.hardware).cost
    return {**size, "gain_db": gain.gain_db, "gain_db_ci": gain.gain_db_ci, **vars(cost)}
