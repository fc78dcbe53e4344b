"""Loadable values that no link would give, as stimuli for the suite's tests `swap` and `weights`.

Each function returns models that differ from the built one only in what a load image can change. Besides the
predistorter's values, that is the transmit filter's weights, and the *cubics* of the stage that corrects the sine.
"""

from collections.abc import Callable, Iterator
from dataclasses import replace

import numpy as np

from fiberdpd.model.core.filter import FilterStage
from fiberdpd.model.core.fixed_model import FixedModel
from fiberdpd.model.core.sine import SineStage
from fiberdpd.model.core.stage import Stage, find_stage
from fiberdpd.model.transmitter.loadable_filter import LoadableFilter, SlotFields, WeightSlot
from fiberdpd.model.transmitter.sine import CUBIC


def perturb_values(model: FixedModel, rng: np.random.Generator, spread: float) -> FixedModel:
    """Return a model whose loadable values each have Gaussian noise added, and are then saturated to their words.

    The noise's standard deviation is about `spread` times the value's own size, and is not zero for a value of zero.
    """
    values = []
    for word in model.values:
        perturbed = round(word.value + spread * (abs(word.value) + 2) * rng.standard_normal())
        limit = 1 << (word.bits - 1)
        values.append(min(max(perturbed, -limit), limit - 1))
    return model.with_values(values)


def delay_cases(model: FixedModel, rng: np.random.Generator) -> Iterator[FixedModel]:
    """Yield three models, with every filter weight on its shortest delay, on its longest, and on a random one.

    The weights and the sine's cubics are random. The weights are small, so that no code of the DAC clips.
    """
    built_filter = _loadable_filter_of(model)
    limit = max(abs(weight.real) for weight in built_filter.slot_fields(0)) // 2 + 1

    def random_weights(choose_delay: Callable[[WeightSlot], int]) -> list[SlotFields]:
        weights = []
        for slot in built_filter.slots:
            real = int(rng.integers(-limit, limit))
            imaginary = int(rng.integers(-limit, limit))
            weights.append(SlotFields(real, imaginary, choose_delay(slot)))
        return weights

    delay_choosers: list[Callable[[WeightSlot], int]] = [
        lambda slot: 0,
        lambda slot: slot.choice_count - 1,
        lambda slot: int(rng.integers(slot.choice_count)),
    ]
    for choose_delay in delay_choosers:
        x_weights = random_weights(choose_delay)
        y_weights = random_weights(choose_delay)
        cubics = rng.integers(CUBIC.lowest, CUBIC.highest, 4).tolist()
        yield _with_filter_and_cubics(model, built_filter.with_slot_fields(x_weights, y_weights), cubics)


def worst_weights(model: FixedModel, rng: np.random.Generator) -> FixedModel:
    """Return a model whose filter weights and cubics are all at the ends of their ranges.

    The weights that add into one bin are equal and have the shortest delay, so that a tone adds up in them.
    """
    built_filter = _loadable_filter_of(model)
    limit = 2 ** (built_filter.weight_bits - 1)
    # The axes are the polarisation, the bin of the inverse transform, and the real and the imaginary part.
    x_by_bin, y_by_bin = rng.choice([-limit, limit - 1], (2, 2 * built_filter.block_samples, 2)).tolist()

    def slot_weights(parts_by_bin: list[list[int]]) -> list[SlotFields]:
        parts = [parts_by_bin[built_filter.target_bin(slot)] for slot in built_filter.slots]
        return [SlotFields(real, imaginary, 0) for real, imaginary in parts]

    worst_filter = built_filter.with_slot_fields(slot_weights(x_by_bin), slot_weights(y_by_bin))
    return _with_filter_and_cubics(model, worst_filter, [CUBIC.lowest, CUBIC.highest] * 2)


def _loadable_filter_of(model: FixedModel) -> LoadableFilter:
    stage = find_stage(model.stages, FilterStage)
    assert stage and isinstance(stage.filter, LoadableFilter)
    return stage.filter


def _with_filter_and_cubics(model: FixedModel, new_filter: LoadableFilter, cubics: list[int]) -> FixedModel:
    """Return the model with another filter and, if it corrects the sine, other cubics for XI, XQ, YI and YQ."""

    def with_new_values(stage: Stage) -> Stage:
        if isinstance(stage, FilterStage):
            return replace(stage, filter=new_filter)
        if isinstance(stage, SineStage):
            return replace(stage, cubics=tuple(cubics))
        return stage

    return replace(model, later_stages=tuple(with_new_values(stage) for stage in model.later_stages))
