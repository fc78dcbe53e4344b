"""Weights that no link would give, for a loadable filter."""

from collections.abc import Callable, Iterator
from dataclasses import replace

import numpy as np

from fiberdpd.model.core.filter import FilterStage
from fiberdpd.model.core.fixed_model import FixedModel
from fiberdpd.model.core.sine import SineStage
from fiberdpd.model.core.stage import Stage, find_stage
from fiberdpd.model.transmitter.loadable_filter import LoadableFilter, Loaded, Slot
from fiberdpd.model.transmitter.sine import CUBIC


def delay_cases(model: FixedModel, rng: np.random.Generator) -> Iterator[FixedModel]:
    """Every weight on its shortest delay, on its longest, and on any. They are small, so that no code clips."""
    built = _filter_of(model)
    largest = max(abs(each.real) for each in built.loaded(0)) // 2 + 1

    def part() -> int:
        return int(rng.integers(-largest, largest))

    choosers: list[Callable[[Slot], int]] = [
        lambda slot: 0,
        lambda slot: slot.blocks - 1,
        lambda slot: int(rng.integers(slot.blocks)),
    ]
    for choice in choosers:
        x, y = ([Loaded(part(), part(), choice(slot)) for slot in built.slots] for _ in "xy")
        yield _with(model, built.with_loaded(x, y), rng.integers(CUBIC.lowest, CUBIC.highest, 4).tolist())


def worst_weights(model: FixedModel, rng: np.random.Generator) -> FixedModel:
    """The ends of the words' range, with all of a bin's weights alike so that a tone adds up in them."""
    built = _filter_of(model)
    ends = [-(2 ** (built.weight_bits - 1)), 2 ** (built.weight_bits - 1) - 1]
    by_bin = rng.choice(ends, (2, 2 * built.block_samples, 2)).tolist()
    x, y = ([Loaded._make([*own[built.target(slot)], 0]) for slot in built.slots] for own in by_bin)
    return _with(model, built.with_loaded(x, y), [CUBIC.lowest, CUBIC.highest] * 2)


def _filter_of(model: FixedModel) -> LoadableFilter:
    stage = find_stage(model.stages, FilterStage)
    assert stage and isinstance(stage.filter, LoadableFilter)
    return stage.filter


def _with(model: FixedModel, loaded: LoadableFilter, cubics: list[int]) -> FixedModel:
    def changed(stage: Stage) -> Stage:
        if isinstance(stage, FilterStage):
            return replace(stage, filter=loaded)
        if isinstance(stage, SineStage):
            return replace(stage, cubics=tuple(cubics))
        return stage

    return replace(model, later_stages=tuple(map(changed, model.later_stages)))
