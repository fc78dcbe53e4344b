"""Measuring one set of formats: its loss of SNR, its error, its saturations and its estimated logic.

The workers run one of the `measure_` functions for each point of a study. Losses and errors are taken against a
*reference*: the best signal that any word lengths could give, which is the floating-point model's. The reference meets
the same symbols and noise, so the interval of a loss is that of a paired difference.
"""

import functools
import math
import threading
from typing import NamedTuple

import numpy as np

from fiberdpd.common.arrays import Symbols
from fiberdpd.luts.pipeline import fit_design
from fiberdpd.luts.schemes.scheme import FIT_SEED
from fiberdpd.luts.sizing.front_end import light_through_exact_filter
from fiberdpd.luts.sizing.power import Trial
from fiberdpd.model.core.filter import FilterStage
from fiberdpd.model.core.fixed_model import FixedModel
from fiberdpd.model.core.stage import find_stage
from fiberdpd.model.design.design import Design
from fiberdpd.model.fibre.samples import Samples
from fiberdpd.model.fibre.transceiver import Simulation, Transceiver
from fiberdpd.model.front_end.light import launched_light, paths_of
from fiberdpd.model.symbols.confidence import DB_PER_RELATIVE_CHANGE, confidence_half_width
from fiberdpd.model.symbols.snr import Loss, align, error_db, paired_loss
from fiberdpd.studies.pages.contents import Row
from fiberdpd.studies.words.changes import CLIP_LEVEL_KEY, DAC_BITS_KEY, KeyChanges
from fiberdpd.studies.words.variants import CoreVariants

_REFERENCE_DAC = {DAC_BITS_KEY: 16, CLIP_LEVEL_KEY: None}  # the widest DAC allowed, at its best clipping level
_CONTEXT_LOCK = threading.Lock()  # so that threads which start together make one context between them


class WordTask(NamedTuple):
    """One point of a word-length study."""

    design: Design
    changes: KeyChanges  # to the pinned design
    symbols: int  # symbol pairs to measure on
    seed: int


def measure_words(task: WordTask) -> Row:
    """Measure the design's own fit with the task's formats. `_SweepContext.measure_model` lists the columns.

    The row is empty if `build` would refuse those formats.
    """
    model = variants_for(task).possible_model(task.changes)
    return _context_for(task).measure_model(model, task.changes) if model else {}


def measure_as_built(task: WordTask) -> Row:
    """Measure as `measure_words` does, but fit the changed design anew, for the very bits that `build` would give."""
    model = fit_design(variants_for(task).design_with(task.changes)).model
    return _context_for(task).measure_model(model, task.changes)


def measure_losses(task: WordTask, model: FixedModel) -> Row:
    """Measure only the losses of a model with the task's changes. That is quick, since its logic is not estimated."""
    context = _context_for(task)
    return context.measure_losses(context.light_of(model, task.changes))


def measure_dac_loss(task: WordTask, dac_bits: int) -> Loss:
    """Return the SNR that a DAC of this width would lose at its best clipping level, if nothing else were rounded."""
    return _context_for(task).loss_of_dac_alone({DAC_BITS_KEY: dac_bits, CLIP_LEVEL_KEY: None})


class _SweepContext:
    """The symbols and the reference signals that all points of one sweep share.

    Symbols and levels are N × 2 complex. The *trial* has the study's symbols, and the *fit's levels* are the ones that
    tables are fitted on.
    """

    def __init__(self, design: Design, symbols: int, seed: int) -> None:
        self._variants = _cached_variants(design)
        self._fit = self._variants.fit
        self._trial = Trial.draw(design.link, design.signal, symbols, seed)
        self._fit_levels = self._fit.fixed.alphabet.draw(len(self._trial.levels), FIT_SEED)
        reference = self._reference_output(self._trial.levels)
        self._received_reference = self._trial.received(reference, self._fit.launch_dbm)
        self._trial_reference = self._receive_back_to_back(reference, self._trial.levels)

    def measure_model(self, model: FixedModel, changes: KeyChanges) -> Row:
        """Measure a model, which must have been made with these changes.

        Returns:
            A row with the columns of `measure_losses`. `predicted_loss_db` estimates the loss without the channel.
            `error_db` is the relative power of the difference from the reference, `saturated` the saturations of each
            word in per cent, and the rest the cost.
        """
        levels = self._trial.levels
        sent = self.light_of(model, changes)
        back_to_back = align(self._receive_back_to_back(sent, levels), self._trial_reference)
        return {
            **self.measure_losses(sent),
            **_loss_columns("predicted_loss", self._predict_loss(model, self._variants.design_with(changes))),
            "error_db": error_db(back_to_back, self._trial_reference),
            "saturated": {word: 100 * share for word, share in model.saturated_shares(levels).items()},
            **vars(self._variants.cost_of(model)),
        }

    def light_of(self, model: FixedModel, changes: KeyChanges) -> Samples:
        """Return what a model, made with these changes, launches for the trial's symbols."""
        return launched_light(self._variants.design_with(changes), model.sent(self._trial.levels))

    def measure_losses(self, sent: Samples) -> Row:
        """Return `loss_db` against the reference and `extra_loss_db` against the design's words, with intervals."""
        received = self._trial.received(sent, self._fit.launch_dbm)
        return {
            **_loss_columns("loss", paired_loss(received, self._received_reference, self._trial.levels)),
            **_loss_columns("extra_loss", paired_loss(received, self._received_as_designed, self._trial.levels)),
        }

    def loss_of_dac_alone(self, dac_changes: KeyChanges) -> Loss:
        """Return the SNR that the changed DAC would lose behind a floating-point predistorter and an exact filter."""
        symbols = self._fit.floating(self._trial.levels, periodic=True)
        sent = light_through_exact_filter(self._variants.design_with(dac_changes), symbols, self._fit.fit_snr_db)
        received = self._trial.received(sent, self._fit.launch_dbm)
        return paired_loss(received, self._received_reference, self._trial.levels)

    def _reference_output(self, levels: Symbols) -> Samples:
        """Return the light of the floating-point model, with the flaws of a front end that the core cannot undo."""
        symbols = self._fit.floating(levels, periodic=True)
        if find_stage(self._fit.model.stages, FilterStage) and paths_of(self._fit.design):
            return light_through_exact_filter(self._variants.design_with(_REFERENCE_DAC), symbols, self._fit.fit_snr_db)
        return launched_light(self._fit.design, Samples(symbols))

    def _predict_loss(self, model: FixedModel, design: Design) -> Loss:
        """Return the SNR that is lost if the model's error, on the fit's levels, acts as noise."""
        sent = launched_light(design, model.sent(self._fit_levels))
        reference = self._fit_reference
        errors = align(self._receive_back_to_back(sent, self._fit_levels), reference) - reference
        error_energies = np.sum(np.abs(errors) ** 2, axis=1)
        noise_energies = np.sum(np.abs(reference) ** 2, axis=1) / 10 ** (self._fit.fit_snr_db / 10)
        noise_growth = 1 + float(error_energies.sum() / noise_energies.sum())
        half_width = confidence_half_width(error_energies, noise_energies)
        return Loss(10 * math.log10(noise_growth), DB_PER_RELATIVE_CHANGE * half_width / noise_growth)

    def _receive_back_to_back(self, sent: Samples, levels: Symbols) -> Symbols:
        """Return the symbols that a receiver would get with no fibre. `levels` train an equaliser, if one is needed."""
        if sent.are_symbols:
            return sent.values
        return self._transceiver.back_to_back(sent, levels)

    @functools.cached_property
    def _transceiver(self) -> Transceiver:
        return Transceiver(self._trial.link, self._trial.signal, 0.0, len(self._trial.levels), Simulation())

    @functools.cached_property
    def _fit_reference(self) -> Symbols:
        """The reference for the fit's levels, received back to back."""
        return self._receive_back_to_back(self._reference_output(self._fit_levels), self._fit_levels)

    @functools.cached_property
    def _received_as_designed(self) -> Symbols:
        """The trial's symbols at the end of the link, with the design's own words."""
        return self._trial.received(self.light_of(self._fit.model, {}), self._fit.launch_dbm)


def _loss_columns(name: str, loss: Loss) -> Row:
    return {f"{name}_db": loss.db, f"{name}_db_ci": loss.ci_db}


_cached_variants = functools.lru_cache(2)(CoreVariants)
_cached_context = functools.lru_cache(4)(_SweepContext)


def variants_for(task: WordTask) -> CoreVariants:
    """Return the variants of the task's design, which all its tasks in this process share."""
    with _CONTEXT_LOCK:
        return _cached_variants(task.design)


def _context_for(task: WordTask) -> _SweepContext:
    with _CONTEXT_LOCK:
        return _cached_context(task.design, task.symbols, task.seed)
