"""Assembly of a whole core from its predistorter and the stages that follow it, in the order of `order.py`.

Each stage is made for the output format of the stage before it, so any change is passed down the whole sequence.
"""

from dataclasses import replace

from fiberdpd.model.core.fixed_model import FixedModel, check_loadable
from fiberdpd.model.core.float_model import FloatModel
from fiberdpd.model.core.optional_stage import OptionalStage
from fiberdpd.model.core.order import STAGES
from fiberdpd.model.core.row_format import port_format
from fiberdpd.model.core.stage import FitResults, Stage, floating_stages
from fiberdpd.model.design.hardware import Hardware
from fiberdpd.model.design.word_lengths import WordLengths


def assemble_core(predistorter: FixedModel, fitted: FitResults) -> FixedModel:
    """Return the model of the predistorter followed by every stage that has been fitted."""
    stages: list[Stage] = [predistorter.stages[0]]
    for stage_class in STAGES:
        stage = stage_class.from_fit(fitted, stages[-1].output_format)
        if stage:
            stages.append(stage)
    later_stages = tuple(stages[1:])
    return replace(predistorter, later_stages=later_stages) if later_stages else predistorter


def assemble_float_core(model: FixedModel, predistorter: FloatModel) -> FloatModel:
    """Return the floating-point `predistorter` followed by the later stages of `model`, with nothing rounded."""
    later_stages = tuple(floating_stages(predistorter.stages[0], model.later_stages)[1:])
    return replace(predistorter, later_stages=later_stages) if later_stages else predistorter


def resize_core(model: FixedModel, predistorter: FixedModel, formats: WordLengths) -> FixedModel:
    """Return a copy of the model that uses another predistorter and the given word lengths."""
    stages: list[Stage] = [predistorter.stages[0]]
    for stage in model.later_stages:
        stages.append(stage.resized(formats, stages[-1].output_format))
    return replace(predistorter, later_stages=tuple(stages[1:]))


def hardware_stages(model: FixedModel, hardware: Hardware) -> tuple[Stage, ...]:
    """Return the stages of the datapath: the model's, and the optional stages that `hardware` asks for."""
    if hardware.loadable:
        check_loadable(model, [word.value for word in model.values])
    model_stages = {type(stage): stage for stage in model.stages}
    assert set(model_stages) <= set(STAGES), "the model has a stage that order.py does not list"

    stages: list[Stage] = []
    row_format = port_format(model.alphabet)
    for stage_class in STAGES:
        stage: Stage | None
        if issubclass(stage_class, OptionalStage):
            stage = stage_class.from_hardware(hardware, model.alphabet, row_format)
        else:
            stage = model_stages.get(stage_class)
        if stage:
            stages.append(stage)
            row_format = stage.output_format
    return tuple(stages)
