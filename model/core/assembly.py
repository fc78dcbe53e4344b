"""Putting stages behind a predistorter, each made for the format of the words before it."""

from dataclasses import replace

from fiberdpd.model.core.fixed_model import FixedModel, check_loadable
from fiberdpd.model.core.float_model import FloatModel
from fiberdpd.model.core.optional_stage import OptionalStage
from fiberdpd.model.core.order import STAGES
from fiberdpd.model.core.row_format import input_format
from fiberdpd.model.core.stage import Fitted, Stage, StageArithmetic
from fiberdpd.model.design.hardware import Hardware
from fiberdpd.model.design.sections import WordLengths


def whole_core(predistorter: FixedModel, fitted: Fitted) -> FixedModel:
    """Return the predistorter with every stage that has been fitted behind it."""
    stages: list[Stage] = [predistorter.stages[0]]
    for kind in STAGES:
        stage = kind.of(fitted, stages[-1].gives)
        if stage:
            stages.append(stage)
    return replace(predistorter, later_stages=tuple(stages[1:])) if stages[1:] else predistorter


def in_floating_point(model: FixedModel, predistorter: FloatModel) -> FloatModel:
    """Return the floating-point predistorter with the model's later stages behind it, and nothing rounded."""
    steps: list[StageArithmetic] = [predistorter.stages[0]]
    for stage in model.later_stages:
        steps.append(stage.in_floating_point(steps[-1].gives))
    return replace(predistorter, later_stages=tuple(steps[1:])) if steps[1:] else predistorter


def resized(model: FixedModel, predistorter: FixedModel, formats: WordLengths) -> FixedModel:
    """Return a copy of the model that uses another predistorter and the given word lengths."""
    stages: list[Stage] = [predistorter.stages[0]]
    for stage in model.later_stages:
        stages.append(stage.resized(formats, stages[-1].gives))
    return replace(predistorter, later_stages=tuple(stages[1:]))


def hardware_stages(model: FixedModel, hardware: Hardware) -> tuple[Stage, ...]:
    """Return the stages of the datapath: the model's, and the accessories that `hardware` asks for."""
    if hardware.loadable:
        check_loadable(model, [word.value for word in model.values])
    of_model = {type(stage): stage for stage in model.stages}
    stages: list[Stage] = []
    given = input_format(model.alphabet)
    for kind in STAGES:
        stage = (
            kind.of_hardware(hardware, model.alphabet, given) if issubclass(kind, OptionalStage) else of_model.get(kind)
        )
        if stage:
            stages.append(stage)
            given = stage.gives
    assert set(of_model) <= set(STAGES), "the model has a stage that order.py does not list"
    return tuple(stages)
